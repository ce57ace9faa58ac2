"""A real browser for tests. Import both fixtures: `from tests.browser import browser, page`."""

import os
import re
import shutil

import pytest

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_OFFLINE = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]
# Each new window would load the address bar's own pages, which takes longer than most tests.
_UNSEEN = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "PreloadTopChromeWebUI"]
_disabled = []


def unavailable(reason):
    if os.environ.get("RULESENGINE_REQUIRE_BROWSER") == "1":
        pytest.fail(f"RULESENGINE_REQUIRE_BROWSER is set, but {reason}", pytrace=False)
    pytest.skip(reason)


def find_browser():
    if named := os.environ.get("RULESENGINE_CHROMIUM"):
        return shutil.which(named) or unavailable(f"RULESENGINE_CHROMIUM is no program: {named}")
    found = next(filter(None, map(shutil.which, _NAMES)), None)
    return found or unavailable("no Chromium or Chrome is on PATH or in RULESENGINE_CHROMIUM")


def _launch(chromium, program):
    """Only the last `--disable-features` counts, so ours has to repeat Playwright's."""
    if not _disabled:
        with chromium.launch(executable_path=program, args=_OFFLINE) as plain:
            command = plain.new_browser_cdp_session().send("SystemInfo.getInfo")["commandLine"]
        _disabled.extend([*re.findall(r"--disable-features=([\w,]+)", command), *_UNSEEN])
    features = f"--disable-features={','.join(_disabled)}"
    return chromium.launch(executable_path=program, args=[*_OFFLINE, features])


# Playwright keeps an event loop running while it lives, which would break later asyncio tests.
@pytest.fixture(scope="module")
def browser():
    program = find_browser()
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        unavailable("Playwright is not installed")
    with sync_playwright() as playwright:
        launched = _launch(playwright.chromium, program)
        yield launched
        launched.close()


@pytest.fixture
def page(browser):
    """A fresh page. An uncaught script error fails the test."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(str(error)))
    yield page
    context.close()
    assert errors == []
