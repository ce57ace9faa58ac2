"""Reading the result, and working without a mouse, in a real browser."""

import json

import pytest

from tests.support import EXAMPLES, design
from tests.web.workbench import expect


def row_of(*watts):
    sections = [design({"name": f"s{n}", "power_loss": f"{w} W"}) for n, w in enumerate(watts, 1)]
    return design(sections=[each["sections"][0] for each in sections])


def test_a_row_has_one_table_and_the_plot_of_the_section_in_hand(bench):
    table = bench.open(row_of(100, 900, 100)).page.get_by_label("Results by section")
    expect(table.locator("tbody .tag")).to_have_text(["✓Pass", "✕Fail", "✓Pass"])
    plot = bench.results.locator(".panel:has(.figure) h2")
    expect(plot).to_have_text("Section s1")
    bench.button("s3", table).click()
    expect(plot).to_have_text("Section s3")
    expect(bench.field("Name", bench.group("Section 3"))).to_have_value("s3")
    bench.page.get_by_role("tab", name="s1").click()
    expect(plot).to_have_text("Section s1")
    bench.results.locator(".figure a[data-step$='air_top'] text").first.click()
    expect(bench.page.get_by_label("Where this comes from")).to_contain_text("air_top")


def test_a_number_leads_down_to_what_was_typed(bench):
    bench.open(design(site={"ambient": "95 °F"})).button("53.2 °C").click()
    why = bench.page.get_by_label("Where this comes from")
    why.get_by_role("link", name="ambient").first.click()
    expect(why).to_contain_text("95 °F")
    bench.field("Power loss").fill("100")
    expect(why).to_have_count(0)


def test_a_failing_design_is_told_what_to_change(bench):
    bench.open(design({"power_loss": "600 W"})).button("What would bring it within limits?").click()
    # 300 W × (17 K / 18.2349 K)^(1/0.804) = 274.94 W
    target = bench.results.get_by_role("listitem").filter(has_text="Power loss 274 W")
    expect(target).to_contain_text("This is a target.")
    expect(target.get_by_role("button", name="Apply")).to_have_count(0)
    bench.button("Section a › Power loss").click()
    expect(bench.field("Power loss")).to_be_focused()
    bench.enter({"Power loss": "274"})
    expect(bench.verdict).to_have_text("Pass")


def test_the_margin_of_the_suggestions_is_set_and_remembered(bench):
    bench.open(design({"power_loss": "600 W"})).button("What would bring it within limits?").click()
    suggestions, margin = (
        bench.results.locator(".suggestions"),
        bench.page.get_by_label("Margin to keep"),
    )
    expect(suggestions).to_contain_text("Each keeps a margin of 3 K.")
    # 300 W × (20 K / 18.2349 K)^(1/0.804) = 336.53 W
    for text, said in (("60", "smaller than 60 K"), ("0", "Power loss 336 W")):
        margin.fill(text)
        margin.press("Enter")
        expect(suggestions).to_contain_text(said)
    margin.fill("-1")
    margin.press("Enter")
    expect(suggestions).to_contain_text("is below zero")
    bench.page.reload()
    bench.button("What would bring it within limits?").click()
    expect(margin).to_have_value("0")
    expect(suggestions).to_contain_text("Each keeps a margin of 0 K.")


def test_the_first_suggestion_of_a_heat_balance_fits_a_cooling_unit(bench):
    bench.open(design({"power_loss": "1500 W"}, standard="heat-balance"))
    bench.button("What would bring it within limits?").click()
    # 1500 W − 5.5 W/(m²·K) × 6.64 m² × (55 − 3 − 40) K = 1062 W
    first = bench.results.locator(".suggestions li").first
    expect(first).to_contain_text("Cooler capacity 1100 W")
    first.get_by_role("button", name="Apply").click()
    expect(bench.verdict).to_have_text("Conditional")
    assert bench.saved()["sections"][0]["cooler"] == {"capacity": "1100 W"}


def test_a_cabinet_has_its_own_form_and_numbers(bench):
    bench.open((EXAMPLES / "cabinet.yaml").read_text(encoding="utf-8"))
    expect(bench.verdict).to_have_text("Pass")
    expect(bench.field("Ambient")).to_have_count(0)
    bench.enter({"Heat load": "30 kW"})
    expect(bench.verdict).to_have_text("Fail")


def test_example_1_is_entered_and_explained_by_keyboard_alone(bench):
    keyboard = bench.page.keyboard

    def tab_to(control):
        for _ in range(120):
            if control.evaluate("control => control.contains(document.activeElement)"):
                return
            keyboard.press("Tab")
        pytest.fail(f"Tab does not reach {control}")

    # Space answers Yes, and the arrow No.
    answers = {"Ambient": "35", "Ambient peak": "40", "Sun": "ArrowRight", "Kind": "AC"}
    answers |= {"Current": "160", "Frequency": "50", "Material": "Steel", "Coating": "Both"}
    answers |= {"Wall": "Single", "Even losses": "Space", "Free circulation": "Space"}
    answers |= {"Loss data complete": "Space", "Height": "2200", "Width": "1000", "Depth": "500"}
    answers |= {
        "None": "Space",
        "Partitions": "0",
        "Max air temperature": "55",
        "Power loss": "300",
    }
    for label, keys in answers.items():
        tab_to(bench.field(label))
        (keyboard.press if keys in ("Space", "ArrowRight") else keyboard.type)(keys)
        bench.settle()
    expect(bench.verdict).to_have_text("Pass")
    tab_to(bench.button("18.2 K"))
    keyboard.press("Enter")
    expect(bench.page.get_by_label("Where this comes from")).to_be_focused()
    keyboard.press("Escape")
    expect(bench.button("18.2 K")).to_be_focused()


@pytest.mark.parametrize("width", [768, 1024, 1100, 1366])
def test_the_verdict_stays_in_sight_and_nothing_overflows(bench, width):
    bench.page.set_viewport_size({"width": width, "height": 768})
    bench.open(row_of(100, 900, 100)).field("Power loss").focus()
    expect(bench.verdict).to_be_in_viewport()
    assert bench.page.evaluate("document.documentElement.scrollWidth") <= width
    assert bench.page.locator(".masthead").bounding_box()["height"] < 60


def test_a_file_that_is_too_large_is_refused_and_the_draft_stays(bench):
    bench.open(design(name="Board 7"))
    bench.upload("Open", "large.json", json.dumps({"name": "x" * 9 * 2**20}))
    expect(bench.page.get_by_role("dialog")).to_contain_text("larger than 8 MiB")
    bench.button("Close").click()
    assert bench.saved()["name"] == "Board 7"


def test_facts_that_are_not_needed_are_named_in_a_line(bench):
    bench.open(design(enclosure={"ip": "IP31"}))
    expect(bench.results.get_by_text("Given, but not needed here: enclosure.ip.")).to_be_visible()


def test_a_refusal_leads_on_to_the_heat_balance(bench):
    bench.open(design({"power_loss": "100 W"}, enclosure={"coating": "none"}))
    bench.button("Switch to Heat balance").click()
    expect(bench.verdict).to_contain_text("Conditional")
    expect(bench.results).to_contain_text("the top is hotter")
