"""The first screen, the kinds of board, the next step and the front view, at 1366 × 768."""

import re

import pytest

from tests.benchmarks.cases import large_design
from tests.support import EXAMPLES, design
from tests.web.test_workbench_import import serious
from tests.web.workbench import Workbench, expect

KINDS = [
    "Distribution board",
    "Main switchboard",
    "Motor control centre",
    "Machine panel",
    "Outdoor kiosk",
]
DEVICES = [
    {"tag": "Q1", "loss": "100 W", "height": "500 mm", "max_air_temperature": "70 °C"},
    {"tag": "U1", "loss": "200 W", "max_air_temperature": "50 °C"},
]


@pytest.fixture
def bench(bench):
    bench.page.set_viewport_size({"width": 1366, "height": 768})
    return bench


def start(bench, kind):
    bench.button("Jobs").click()
    bench.card(kind).click()
    return bench.settle()


def test_a_new_tab_says_what_the_product_does(page, address):
    page.goto(address)
    expect(page.locator("#start h2").first).to_contain_text("temperature rise")
    expect(page.locator("#start .example b")).to_contain_text([*KINDS, "Import a workbook"])
    assert serious(Workbench(page)) == []


@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_marks_its_values_shows_its_columns_and_states_nothing(bench, kind):
    expect(start(bench, kind).verdict).to_have_text("Incomplete")
    expect(bench.grid().locator("thead")).to_contain_text(re.compile("Role.*Wiring length"))
    expect(bench.group("Site").locator(".typical:visible").first).to_be_visible()
    expect(bench.button("Section 1 › Devices")).to_be_visible()
    assert "statements" not in bench.saved()
    expect(bench.results).not_to_contain_text("Warnings")


def test_no_report_is_made_of_typical_values_until_they_are_checked(bench):
    start(bench, "Distribution board").enter({"Current": "100", "Ambient peak": "39"})
    bench.enter(dict.fromkeys(("Even losses", "Free circulation", "Loss data complete"), True))
    bench.enter({"Height": "2000", "Width": "1000", "Depth": "500", "Wiring length": "1"})
    bench.button("Add device").click()
    bench.press(*"Q1", *["Tab"] * 6, "9", "Enter")
    expect(bench.page.locator("#verdict")).to_contain_text("PassIEC")
    expect(bench.page.locator("#verdict")).to_contain_text("It rests on typical values")
    for action in ("Download PDF", "Download record", "Sign"):
        bench.button(action).click()
        dialog = bench.page.get_by_role("dialog", name="Check the typical values")
        expect(dialog).to_contain_text("Ambient: 35 °C")
        expect(dialog).not_to_contain_text("Ambient peak")
        bench.press("Escape")
    bench.button("They are right for this job").click()
    expect(bench.settle().page.locator(".typical:visible")).to_have_count(0)
    assert bench.download("Download PDF").read_bytes().startswith(b"%PDF")
    bench.button("Add section").click()
    expect(bench.page.locator("[data-pointer='sections/1/partitions'] .typical")).to_be_visible()


@pytest.mark.parametrize(
    ("board", "action"),
    [
        ((EXAMPLES / "machine-panel.yaml").read_text("utf-8"), "Switch to Heat balance"),
        (design({"power_loss": "900 W"}), "What would bring it within limits?"),
        (design({"width": None}), "Section a › Width"),
        (
            design({"power_loss": "200 W"}, standard="heat-balance"),
            "Enter evidence",
        ),
        (large_design(12, 24), "Sign the report"),
    ],
    ids=["not applicable", "fail", "incomplete", "conditional", "twelve sections"],
)
def test_the_figures_and_the_next_step_need_no_scrolling(bench, board, action):
    step = bench.open(board).page.get_by_role("region", name="Next step")
    expect(bench.button(action, step)).to_be_in_viewport(ratio=1)
    expect(bench.results.locator("details[open]")).to_have_count(0)


def test_the_front_view_marks_the_tightest_device_and_sets_heights(bench):
    bench.open(design({"power_loss": None, "wiring_length": "0 m", "devices": DEVICES}))
    low, high = (bench.page.get_by_role("slider", name=f"Height of {e}") for e in ("Q1", "U1"))
    # Example 1: 35 °C and 18.2 K at the top.
    expect(high).to_have_text("▲ U153.2 °C")
    expect(bench.verdict).to_have_text("Fail")
    assert serious(bench) == []
    low.click()
    bench.press("ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown")
    expect(low).to_be_focused()
    high.hover()
    box = bench.page.locator(".front-box:visible").bounding_box()
    bench.page.mouse.down()
    bench.page.mouse.move(box["x"] + 50, box["y"] + box["height"] / 2, steps=4)
    bench.page.mouse.up()
    # And 12.6 K at mid-height.
    expect(high).to_have_text("▲ U147.6 °C")
    heights = [each["height"] for each in bench.saved()["sections"][0]["devices"]]
    assert heights == ["700 mm", "1100 mm"]
    expect(bench.press("Control+z").verdict).to_have_text("Fail")


def test_the_plots_text_is_as_large_as_the_pages(bench):
    bench.open(design({"power_loss": None, "devices": DEVICES}))
    sizes = bench.results.locator(".figure text").evaluate_all(
        "all => all.map((text) => text.getScreenCTM().a * text.getAttribute('font-size'))"
    )
    assert min(sizes) >= 11


def test_no_number_in_the_grid_is_clipped(browser, address):
    device = {"tag": "Q1", "description": "Leistungsschalter", "kind": "acb", "role": "incoming"}
    device |= {"part_number": "3WL1", "rated_current": "1250 A", "current": "1250 A", "poles": "3"}
    device |= {"loss": "12345,678 W", "fixed_loss": "1250 W", "height": "1250 mm"}
    clipped = """(scroller) => [...scroller.querySelectorAll("td.numeric, td.result")].filter((cell) => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        const { left, right, top, height } = range.getBoundingClientRect();
        const ends = [left + 1, right - 1].map((x) => document.elementFromPoint(x, top + height / 2));
        return right > left && ends.some((each) => each !== cell);
    }).map((cell) => cell.textContent)"""
    with browser.new_context(locale="de", viewport={"width": 1366, "height": 768}) as context:
        bench = Workbench(context.new_page()).visit(address)
        bench.upload("Öffnen", "board.json", str(design({"devices": [device]})))
        scroller = bench.page.locator(".cells").first
        expect(scroller.locator("td.result").first).to_contain_text("W")
        scroller.evaluate("each => each.scrollIntoView({block: 'center'})")
        for left in range(0, 400, 9):
            scroller.evaluate(
                "(each, left) => (each.scrollLeft = left, new Promise(requestAnimationFrame))", left
            )
            assert scroller.evaluate(clipped) == []
        expect(bench.cell("0/devices/0/max_air_temperature")).not_to_have_attribute(
            "data-cut", "right"
        )


def test_the_page_is_dark_where_the_system_is(bench):
    bench.page.emulate_media(color_scheme="dark")
    bench.open((EXAMPLES / "main-board.yaml").read_text("utf-8")).results.locator(
        ".number"
    ).first.click()
    expect(bench.page.locator(".trace-panel")).to_be_visible()
    colour = bench.page.evaluate("getComputedStyle(document.documentElement).backgroundColor")
    assert max(map(int, re.findall(r"\d+", colour))) < 60
    assert serious(bench) == []
