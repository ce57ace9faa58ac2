"""The standalone file for tests: built once a session, and opened from disk with no network."""

import os
import shutil
from contextlib import contextmanager

import pytest
from filelock import FileLock

from rulesengine.cli import main
from tests.browser import find_browser, unavailable
from tests.web.workbench import Workbench

_CALL = """async ([path, query, body]) => {
    const { blob } = await import("static/server.js");
    return blob(path, { query, body }).then(
        async (reply) => JSON.parse(await reply.text()),
        (error) => ({ refused: error.problems }),
    );
}"""


@pytest.fixture(scope="session")
def standalone_file(tmp_path_factory):
    find_browser()
    if not shutil.which("npm"):
        unavailable("npm is not on PATH")
    base = tmp_path_factory.getbasetemp()
    path = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "workbench.html"
    with FileLock(f"{path}.lock"):
        if not path.exists():
            with pytest.raises(SystemExit) as exited:
                main(["standalone", "-o", str(path)])
            assert not exited.value.code
    return path


@contextmanager
def opened(browser, path, script="", shows_form=True):
    """It may ask for nothing outside itself, break no policy and throw no error."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, offline=True)
    context.add_init_script(script)
    page, faults = context.new_page(), []
    own = ("data:", "blob:", path.as_uri())
    context.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url))
    page.on("console", lambda said: "Content Security" in said.text and faults.append(said.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    try:
        bench = Workbench(page)
        page.goto(path.as_uri())
        page.wait_for_selector("#start:visible, #design:visible")
        if shows_form:
            page.locator("#show-design").click()
        yield bench
    finally:
        context.close()
    assert faults == []


def call(bench, path, body, **query):
    """A job's JSON, by the page's own way to the engine."""
    return bench.page.evaluate(_CALL, [path, query, body])
