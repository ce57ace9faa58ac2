"""Lists as spreadsheets, in a real browser."""

import pytest

from tests.benchmarks.cases import large_design
from tests.support import design
from tests.web.workbench import expect

MARKUP = '<img src=x onerror="window.hacked=1">'


def board(*devices, **more):
    return design({"power_loss": None, "devices": list(devices) or None, **more})


def lumps(*watts):
    return board(*({"tag": f"Q{n}", "loss": loss} for n, loss in enumerate(watts, 1)))


def devices(bench, section=0):
    return bench.saved()["sections"][section].get("devices")


def tags(bench):
    return bench.grid().locator('[data-pointer$="/tag"]')


def heading(bench, name):
    return bench.grid().get_by_role("columnheader", name=name, exact=True)


def test_rows_are_typed_as_in_a_spreadsheet(bench):
    bench.open(board()).button("Add device").click()
    bench.page.keyboard.type("Q1")
    bench.press("Tab", "Tab", "2", "Tab", *"60,5", "Enter")
    bench.press(*"Q2", "ArrowRight", "ArrowRight", "ArrowRight", *"0.179 kW", "Enter")
    bench.press("x", "Escape")
    assert devices(bench) == [
        {"tag": "Q1", "quantity": "2", "loss": "60,5 W"},
        {"tag": "Q2", "loss": "0.179 kW"},
    ]
    expect(bench.button("18.2 K")).to_be_visible()
    bench.grid().get_by_role("gridcell", name="121.0 W").click()
    expect(bench.page.get_by_label("Where this comes from")).to_contain_text("G.2")
    expect(bench.press("Escape").grid()).to_be_focused()


def test_a_row_shows_its_margin_and_that_it_fails(bench):
    limits = ({"loss": "150 W", "max_air_temperature": f"{limit} °C"} for limit in (60, 50))
    rows = bench.open(board(*limits)).grid().get_by_role("row")
    # Annex A, Example 1 has 53.2 °C at the top.
    expect(rows.nth(1)).to_contain_text("6.8 K")
    expect(rows.nth(2)).to_contain_text("−3.2 K")
    expect(bench.grid().get_by_role("rowheader", name="Fail")).to_have_text("2")


def test_excels_rows_are_pasted_with_commas_units_and_quotes(bench):
    bench.open(lumps("1 W")).cell("0/devices/0/tag").click()
    bench.paste(
        '=A1-Q1\t"two\nlines"\t2\t12,5\r\n'
        f'007\t"\t\t0,1 kW\r\n\t\t\t\r\n{MARKUP}\t"\t1\t1 200\t\t\t\t\t\t\t\r\n'
    )
    assert devices(bench) == [
        {"tag": "=A1-Q1", "description": "two\nlines", "quantity": "2", "loss": "12,5 W"},
        {"tag": "007", "description": '"', "loss": "0,1 kW"},
        {"tag": MARKUP, "description": '"', "quantity": "1", "loss": "1 200 W"},
    ]
    expect(bench.button("1325 W").first).to_be_visible()
    assert bench.page.locator("img[src=x]").count() == 0
    bench.press("Control+z")
    assert devices(bench) == [{"tag": "Q1", "loss": "1 W"}]


def test_a_paste_that_does_not_fit_loses_no_column(bench):
    bench.open(lumps("1 W")).cell("0/devices/0/height").click()
    bench.paste("100\t60\t7\r\n")
    expect(bench.page.locator("#notice")).to_contain_text("Nothing was pasted: 3 columns")
    assert devices(bench) == [{"tag": "Q1", "loss": "1 W"}]


def test_rows_with_headings_go_by_their_headings(bench):
    bench.open(board()).button("Add device").click()
    bench.paste("Loss [kW]\tTag\r\n0,3\tQ1\r\n")
    bench.page.get_by_role("dialog").get_by_role("button", name="Take in 1 row").click()
    expect(bench.button("18.2 K")).to_be_visible()


def test_rows_are_copied_to_another_section(bench):
    first = [{"tag": '"A"', "kind": "mcb", "fixed_loss": "2 W"}, {"tag": "B", "loss": "1 kW"}]
    two = board(*first)
    two["sections"].append(design({"name": "second"})["sections"][0])
    bench.open(two).cell("0/devices/1/tag").click()
    bench.press("Control+a", "Control+c").page.get_by_role("tab", name="second").click()
    bench.button("Add device").click()
    assert devices(bench.press("Control+v"), 1) == first


def test_cells_are_filled_down_and_cleared_and_rows_removed(bench):
    bench.open(lumps("1 W", "2 W", "3 W", "4 W")).cell("0/devices/0/loss").click()
    bench.press("Shift+ArrowDown", "Shift+ArrowDown", "Control+d")
    assert [each["loss"] for each in devices(bench)] == ["1 W", "1 W", "1 W", "4 W"]
    bench.cell("0/devices/1/loss").click()
    bench.press("Delete")
    expect(bench.cell("0/devices/1/loss")).to_have_attribute("data-empty", "needed")
    bench.press("Shift+ArrowDown", "Control+Delete")
    expect(bench.grid()).to_be_focused()
    assert devices(bench) == [{"tag": "Q1", "loss": "1 W"}, {"tag": "Q4", "loss": "4 W"}]


def test_sorting_goes_by_value_and_moves_no_item_error_or_reference(bench):
    cable = {"circuit": "Q1", "cross_section": "6 mm²", "conductors": "3", "length": "1 m"}
    given = lumps("0.1 kW", "much", "20 W", "3 W")
    given["sections"][0]["cables"] = [cable]
    before = bench.open(given).saved()
    heading(bench, "Loss W").click()
    expect(tags(bench)).to_have_text(["Q4", "Q3", "Q1", "Q2"])
    heading(bench, "Loss W").click()
    expect(tags(bench)).to_have_text(["Q1", "Q3", "Q4", "Q2"])
    wrong = bench.grid().get_by_role("row").filter(has=bench.page.locator("[aria-invalid]"))
    expect(wrong).to_contain_text("Q2")
    assert bench.saved() == before

    bench.button("Section a › Device Q2 › Loss").click()
    expect(bench.group("Devices").locator(".about")).to_contain_text("much")
    bench.press("5", "ArrowUp", "Control+Delete")
    expect(tags(bench)).to_have_text(["Q1", "Q3", "Q2"])
    assert [each["loss"] for each in devices(bench)] == ["0.1 kW", "5 W", "20 W"]
    assert bench.saved()["sections"][0]["cables"] == [cable]


def test_what_is_found_is_all_that_is_changed(bench):
    bench.open(lumps(*["1 W"] * 30)).field("Find in Devices").fill("q3")
    bench.cell("0/devices/2/loss").click()
    bench.press("Control+Space").paste("9")
    assert [each["tag"] for each in devices(bench) if each["loss"] == "9 W"] == ["Q3", "Q30"]


def test_an_error_far_down_another_section_is_reached(bench):
    large = large_design(2, 500)
    large["sections"][1]["devices"][240] |= {"current": "4 W", "colour": "red"}
    expect(bench.open(large).verdict).to_have_text("2 errors")
    bench.button("Section S2 › Device Q482 › Current").click()
    expect(bench.cell("1/devices/240/current")).to_be_in_viewport()
    assert bench.grid().get_by_role("row").count() < 25
    bench.press("4", "Enter").button("Section S2 › Device Q482 › colour").click()
    bench.press("Delete")
    expect(bench.verdict).to_have_text("Fail")


@pytest.mark.parametrize("odd", ["b", ["x"], {"loss": ["1 W"]}])
def test_what_no_cell_can_hold_is_kept_until_it_is_typed_over(bench, odd):
    bench.open(board(odd, {"loss": {"value": "1 W", "evidence": "Sheet 4"}}))
    bench.cell("0/devices/1/loss").click()
    assert devices(bench.press("2", "Enter")) == [
        odd,
        {"loss": {"value": "2 W", "evidence": "Sheet 4"}},
    ]
    bench.cell("0/devices/0/loss").click()
    expect(bench.press("3", "Enter").verdict).to_have_text("Pass")


def test_estimates_ask_for_kind_and_rating_and_are_marked(bench):
    bench.open(board({"tag": "F1"}, {"loss": "5 W"})).enter({"Estimates": True})
    bench.cell("0/devices/0/kind").click()
    bench.press(*"MCB", "Tab", *"B16", "Enter")
    expect(bench.verdict).to_have_text("Conditional")
    rows = bench.grid().get_by_role("row")
    expect(rows.nth(1).locator(".estimated")).to_contain_text("≈")
    expect(rows.nth(2)).not_to_contain_text("≈")


def test_a_column_is_added_and_the_grid_can_be_tabbed_past(bench):
    bench.open(lumps("1 W")).button("Add a column to Devices").click()
    bench.page.get_by_role("dialog").get_by_role("button", name="In hot unit").click()
    bench.press(*"no", "Enter", "Escape", "Tab")
    expect(bench.page.locator(".sums button").first).to_be_focused()
    assert devices(bench)[0]["in_hot_unit"] == "false"
