"""Sections, undo, the other methods and accessibility, in a real browser."""

import yaml

from tests.benchmarks.cases import large_design
from tests.support import EXAMPLES, design
from tests.web.test_workbench_replies import HOLD_REPLIES, RELEASE
from tests.web.workbench import expect


def row(*names):
    return design(sections=[design({"name": name})["sections"][0] for name in names])


def tab(bench, name):
    return bench.page.get_by_role("tab", name=name)


def test_one_section_shows_and_its_size_goes_to_the_others(bench):
    bench.open(row("one", "two", "three"))
    tab(bench, "one").press("ArrowLeft")
    expect(tab(bench, "three")).to_be_focused()
    expect(bench.page.get_by_role("tabpanel")).to_have_count(1)
    bench.enter({"Height": "1,8 m", "Depth": "", "Power loss": "7"})
    bench.button("Copy size to the others").click()
    keys = ("height", "depth", "power_loss")
    assert [[each.get(key) for key in keys] for each in bench.saved()["sections"]] == [
        ["1,8 m", "500 mm", "300 W"],
        ["1,8 m", "500 mm", "300 W"],
        ["1,8 m", None, "7 W"],
    ]


def test_every_step_is_undone_and_redone_where_it_was_taken(bench):
    states = [bench.open(row("one", "two")).saved()]
    steps = [
        lambda: bench.field("Ambient").press_sequentially("00"),
        lambda: (tab(bench, "two").click(), bench.enter({"Width": "800"})),
        lambda: (bench.button("Add device").click(), bench.press(*"Q1", "Enter")),
        lambda: bench.enter({"Standard": "iec-62610-5:2016"}),
        lambda: (bench.button("New").click(), bench.card("Empty form").click()),
    ]
    for step in steps:
        step()
        states.append(bench.saved())
    for state in reversed(states[:-1]):
        assert bench.press("Control+z").saved() == state
    expect(bench.field("Ambient")).to_have_value("35")
    bench.press("Control+y", "Control+Shift+z")
    expect(bench.field("Width")).to_be_focused()
    expect(bench.field("Width")).to_have_value("800")
    for state in states[3:]:
        bench.button("Redo").click()
        assert bench.saved() == state
    bench.press("Control+z").enter({"Heat load": "5"})
    expect(bench.button("Redo")).to_be_disabled()


def test_history_gives_back_any_text_at_any_depth(bench):
    wrong = bench.page.evaluate(
        """async () => {
          const { History } = await import("./static/history.js");
          let seed = 1;
          const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
          const texts = ["aaab😀"];
          const history = new History(texts[0]);
          while (texts.length < 3000) {
            const [text, at] = [texts.at(-1), below(texts.at(-1).length + 1)];
            const piece = ["", "a", "ab", "😁", "aaaa"][below(5)];
            const next = text.slice(0, at) + piece + text.slice(at + below(3));
            if (next !== text) texts.push(next);
            history.record(next, null);
          }
          const misses = (all, move) => all.filter((text) => (move(), history.text !== text));
          return [
            ...misses(texts.toReversed().slice(1), () => history.undo()),
            ...misses(texts.slice(1), () => history.redo()),
          ];
        }"""
    )
    assert wrong == []


def test_ctrl_s_saves_what_is_still_being_typed(bench):
    bench.open(design({"devices": [{"loss": "1 W"}]})).cell("0/devices/0/loss").click()
    with bench.page.expect_download() as download:
        bench.press("7", "Control+s")
    saved = yaml.safe_load(download.value.path().read_bytes())
    assert saved["sections"][0]["devices"] == [{"loss": "7 W"}]


def test_the_gland_plate_is_asked_for_above_200_a_ac(bench):
    bench.open(design(statements={"eddy_losses_negligible": True})).enter({"Current": "200"})
    expect(bench.field("Gland plate")).to_have_count(0)
    bench.enter({"Current": "201"}).button("Enclosure › Gland plate").click()
    expect(bench.field("Gland plate")).to_be_focused()
    expect(bench.enter({"Gland plate": "separate_holes"}).verdict).to_have_text("Conditional")
    expect(bench.button("Enclosure › Gland plate")).to_have_count(0)


def test_the_supplement_and_the_heat_balance_are_reached(bench):
    bench.open(design({"power_loss": None, "devices": [{"loss": "300 W"}]}))
    bench.group("Supplements").get_by_label("61439").check()
    expect(bench.field("Assessment conditions checked")).to_be_visible()
    expect(bench.grid()).to_contain_text("Thermal current")
    bench.enter({"Standard": "heat-balance"})
    expect(bench.page.locator("#verdict")).to_contain_text("Heat balance")
    expect(bench.grid()).to_contain_text("300.0 W")


def test_a_large_designs_early_verdict_goes_with_the_next_change(bench):
    page = bench.open(large_design(12, 100)).page
    page.evaluate(HOLD_REPLIES)

    def held(count):
        page.wait_for_function("count => window.held.length === count", arg=count)

    bench.field("Power loss").fill("9000")
    held(1)
    assert page.locator(".boxes .tag").count() == 0
    page.evaluate(RELEASE, 0)
    assert bench.verdict.inner_text() == "Fail"
    assert bench.results.evaluate("results => results.inert")
    held(2)
    bench.field("Power loss").fill("1")
    page.evaluate(RELEASE, 1)
    assert bench.verdict.inner_text() == "Checking"


def test_axe_finds_nothing_serious(bench):
    from axe_playwright_python.sync_playwright import Axe

    def serious():
        found = Axe().run(bench.settle().page).response["violations"]
        grave = (each for each in found if each["impact"] in ("serious", "critical"))
        return [(each["id"], each["nodes"][0]["html"]) for each in grave]

    bench.page.set_viewport_size({"width": 1366, "height": 768})
    assert serious() == []
    bench.open((EXAMPLES / "main-board.yaml").read_text(encoding="utf-8"))
    bench.cell("0/devices/0/max_air_temperature").click()
    bench.press(*"30", "Enter", "Shift+ArrowLeft")
    assert serious() == []
    bench.press("x", "Enter", "F2")
    assert serious() == []
    bench.press("Escape").button("Add a column to Devices").click()
    assert serious() == []
