"""One edit in the workbench, in Chromium, against the library's check of the same design."""

import time
from typing import NamedTuple

import yaml

import rulesengine
from tests.benchmarks import cases, commands
from tests.browser import find_browser
from tests.support import EXAMPLES
from tests.web.servers import running
from tests.web.workbench import Workbench

# From the key's press until the frame with the verdict has been painted, and that with all the rest.
_WATCH = """() => {
  const [verdict, outcome] = ["verdict", "outcome"].map((id) => document.getElementById(id));
  const shown = (holds) => new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (!holds()) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(performance.now())));
    });
    observer.observe(outcome, {subtree: true, childList: true, attributes: true});
  });
  window.times = new Promise((done) => addEventListener("keydown", async ({timeStamp}) => {
    const ends = await Promise.all([
      shown(() => !verdict.querySelector("[data-kind=waiting], [data-kind=error]")),
      shown(() => outcome.dataset.state === "current"),
    ]);
    done(ends.map((end) => (end - timeStamp) / 1000));
  }, {capture: true, once: true}));
}"""
# The worker reports a progress of 0.5 once Pyodide has started, before any of our code is loaded.
_WATCH_START = """(() => {
  window.marks = {};
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      marks.worker ??= performance.now();
      this.addEventListener("message", ({data}) => (marks[data.progress] ??= performance.now()));
    }
  };
  new MutationObserver(() => {
    if (document.getElementById("outcome")?.dataset.state === "current") marks.verdict ??= performance.now();
  }).observe(document, {subtree: true, attributes: true});
})()"""


class Times(NamedTuple):
    check: float
    verdict: float
    whole: float


def measure(folder, rounds):
    from playwright.sync_api import sync_playwright

    text = yaml.safe_dump(cases.large_design(12, 500), allow_unicode=True)
    design, page = folder / "board.yaml", folder / "workbench.html"
    design.write_text(text, encoding="utf-8")
    commands.timed(*commands.RULESENGINE, "standalone", "-o", str(page))
    with running() as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser())
        found = {}
        for name, url in {"serve": address, "The standalone file": page.as_uri()}.items():
            tab = browser.new_page(viewport={"width": 1366, "height": 768})
            bench = Workbench(tab).visit(url).open(text)
            each = [_round(bench, design, amperes) for amperes in range(21, 21 + rounds)]
            found[name] = Times(*map(min, zip(*each, strict=True)))
            tab.close()
        return found


def first_verdict(folder, rounds):
    """Seconds from the worker's start until Pyodide runs, and from opening until the verdict."""
    from playwright.sync_api import sync_playwright

    commands.timed(
        *commands.RULESENGINE, "standalone", "-o", str(page := folder / "workbench.html")
    )
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser())
        tab = browser.new_page(viewport={"width": 1366, "height": 768})
        Workbench(tab).visit(page.as_uri()).open((EXAMPLES / "main-board.yaml").read_text("utf-8"))
        tab.add_init_script(_WATCH_START)
        times = []
        for _ in range(rounds):
            tab.reload()
            tab.wait_for_selector("#outcome[data-state=current]", timeout=120_000)
            marks = tab.evaluate("marks")
            times.append(((marks["0.5"] - marks["worker"]) / 1000, marks["verdict"] / 1000))
        return tuple(map(min, zip(*times, strict=True)))


def _round(bench, design, amperes):
    bench.cell("0/devices/0/current").click()
    bench.page.keyboard.type(str(amperes))
    # Processor time: on a busy machine, a check that had to wait would flatter the ratio.
    start = time.thread_time()
    rulesengine.check(design)
    check = time.thread_time() - start
    bench.page.evaluate(_WATCH)
    bench.page.keyboard.press("Enter")
    return Times(check, *bench.page.evaluate("window.times"))
