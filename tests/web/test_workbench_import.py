"""A whole workbook, a kept catalogue and the suggestions, in a real browser."""

from pathlib import Path

import rulesengine
from tests.support import design
from tests.web.workbench import expect
from tests.web.workbooks import NAMES, four_sections

PARTS = "Tag;Part number;Qty\nQ1;MB-16;100\n"
CATALOGUE = "Part number;Loss [W]\nMB-16;3\n"
NO_STORAGE = """for (const name of ["indexedDB", "localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });"""


def serious(bench):
    from axe_playwright_python.sync_playwright import Axe

    found = Axe().run(bench.page).response["violations"]
    grave = (each for each in found if each["impact"] in ("serious", "critical"))
    return [(each["id"], each["nodes"][0]["html"]) for each in grave]


def dismiss_soak(bench):
    bench.button("It has no bearing").click()


def test_a_workbook_gives_four_sections_and_its_answers_are_remembered(bench):
    bench.page.set_viewport_size({"width": 1366, "height": 768})
    bench.open(design() | {"sections": [{}]})
    bench.upload("Import a workbook", "board.xlsx", four_sections())
    dialog = bench.page.get_by_role("dialog")
    expect(dialog).to_contain_text("“Soak [°C]” is not read, but it could change the result")
    assert serious(bench) == []
    dismiss_soak(bench)
    bench.field("Max air temperature: All").fill("55")
    bench.field("Max air temperature: Fans").fill("50")
    bench.field("Partitions: All").fill("0")
    bench.field("Covered: All").get_by_label("Rear").check()
    assert serious(bench) == []
    bench.button("Take in 32 rows").click()
    expect(bench.verdict).to_have_text("Pass")
    limits = {each["name"]: each["max_air_temperature"] for each in bench.saved()["sections"]}
    assert limits == dict.fromkeys(NAMES, "55 °C") | {"Fans": "50 °C"}

    bench.page.reload()
    bench.settle().upload("Import a workbook", "next.xlsx", four_sections())
    expect(dialog).to_contain_text("0 new, 0 changed, 0 gone, 32 as before")
    expect(bench.button("Take in 32 rows")).to_be_enabled()
    bench.button("Take in 32 rows").click()
    expect(bench.results).to_contain_text("remembered from an earlier file")
    saved = rulesengine.check(bench.download("Save")).to_dict()
    assert "remembered" in str(saved["warnings"])
    assert {each["file"] for each in saved["provenance"]["tables"]} == {"next.xlsx"}


def import_revision(bench, letter):
    name = f"main-board-rev-{letter}.xlsx"
    bench.upload("Import a workbook", name, (Path(__file__).with_name("data") / name).read_bytes())
    return bench.page.get_by_role("dialog")


def test_two_revisions_of_a_workbook_go_in_with_no_trip_back_to_excel(bench):
    bench.page.set_viewport_size({"width": 1366, "height": 768})
    dialog = import_revision(bench.open(design() | {"sections": [{}]}), "a")
    expect(dialog.get_by_role("tab", name="Deckblatt")).to_contain_text("Not read")
    expect(dialog).to_contain_text("J24 This row is named like a total")
    assert serious(bench) == []
    bench.button("Leave it out").click()
    expect(bench.button("Take in 23 rows")).to_be_enabled()
    # 205 + 3 × 7.5 + 8 + 162 + 96 + 2 × 48 + 6 × 54 + 2 × 155 + 4 × 9.6 + 17.
    expect(dialog).to_contain_text(
        "15 rows · 172 pieces · 1,278.9 W as listed · 5 rows give no figure"
    )
    dialog.locator("tr", has_text="-Q18").locator("td").nth(9).click()
    bench.field("Cell J16").fill("48")
    bench.press("Enter")
    expect(dialog).to_contain_text("1,326.9 W as listed")
    bench.button("Take in 23 rows").click()
    bench.settle().cell("0/devices/3/loss").dblclick()
    bench.page.keyboard.type("2")
    first = bench.press("Enter").saved()["sections"]
    assert [(each["width"], len(each["devices"]), len(each["busbars"])) for each in first] == [
        *(("800 mm", 4, 1), ("600 mm", 3, 1), ("800 mm", 3, 1), ("600 mm", 5, 1))
    ]

    dialog = import_revision(bench, "b")
    expect(dialog).to_contain_text("0 new, 1 changed, 0 gone, 22 as before")
    expect(dialog.get_by_role("row", name="Feld 2 -Q4 Quantity: 2 → 3")).to_be_attached()
    assert serious(bench) == []
    bench.button("Take in 23 rows").click()
    second = bench.settle().saved()["sections"]
    assert [len(each["devices"]) for each in second] == [4, 3, 3, 5]
    assert (second[0]["devices"][3]["loss"], second[2]["devices"][2]["loss"]) == ("2 W", "48 W")
    assert second[1]["devices"][2]["quantity"] == "3"


def test_pasted_rows_with_any_headings_go_the_same_way_and_a_bad_cell_is_corrected_in_place(bench):
    rows = "".join(f"-Q{n}\tSchalter\t1\t{'1,5' if n else 'viel'}\n" for n in range(200))
    bench.open(design({"power_loss": None, "devices": [{"tag": "T1", "loss": "0 W"}]}))
    bench.cell("0/devices/0/tag").click()
    bench.paste(f"Stückliste\nBMK\tBezeichnung\tStk.\tPv [W]\n{rows}")
    expect(bench.page.get_by_role("dialog")).to_contain_text("D3 viel is not a number")
    bench.field("Cell D3").fill("1,5")
    bench.press("Enter").button("Take in 200 rows").click()
    expect(bench.button("18.2 K")).to_be_visible()


def import_parts(bench):
    bench.open(design({"power_loss": None})).upload("Import a workbook", "parts.csv", PARTS)


def take_with_catalogue(bench):
    expect(bench.page.get_by_role("dialog")).to_contain_text("1 part found")
    bench.button("Take in 1 row").click()
    expect(bench.button("18.2 K")).to_be_visible()


def test_a_catalogue_is_kept_for_the_next_job_until_it_is_forgotten(bench):
    import_parts(bench)
    bench.upload("Load a catalogue", "own.csv", CATALOGUE)
    take_with_catalogue(bench)
    bench.page.reload()
    import_parts(bench.settle())
    take_with_catalogue(bench)
    typed = {"power_loss": None, "devices": [{"part_number": "MB-16", "quantity": 100}]}
    bench.open(design(typed)).button("Catalogue").click()
    expect(bench.button("Fill in")).to_be_visible()
    assert serious(bench) == []
    bench.button("Fill in").click()
    expect(bench.button("18.2 K")).to_be_visible()
    bench.button("Catalogue").click()
    bench.button("Forget it").click()
    expect(bench.button("Load a catalogue")).to_be_visible()
    bench.page.reload()
    bench.settle().button("Catalogue").click()
    expect(bench.button("Load a catalogue")).to_be_visible()


def test_with_no_storage_a_catalogue_lasts_as_long_as_the_page(bench):
    bench.page.add_init_script(NO_STORAGE)
    bench.page.reload()
    import_parts(bench.begin())
    bench.upload("Load a catalogue", "own.csv", CATALOGUE)
    take_with_catalogue(bench)
    expect(bench.page.locator("#notice")).to_contain_text("cannot keep the catalogue")
    import_parts(bench)
    take_with_catalogue(bench)


def test_a_suggestion_is_applied_with_its_assumptions_and_can_be_undone(bench):
    bench.page.set_viewport_size({"width": 1366, "height": 768})
    before = bench.open(design({"power_loss": "500 W"})).saved()
    bench.button("What would bring it within limits?").click()
    openings = bench.results.get_by_role("listitem").filter(has_text="Inlet")
    expect(openings).to_contain_text("Assumes Filter: No, IP: IP31.")
    assert serious(bench) == []
    openings.scroll_into_view_if_needed()
    openings.get_by_role("button", name="Apply").click()
    expect(bench.verdict).to_have_text("Pass")
    expect(bench.page.locator("#notice")).to_contain_text("for you to check: Filter: No, IP: IP31")
    expect(bench.field("IP")).to_have_value("IP31")
    assert bench.saved()["statements"] == before["statements"]
    bench.button("Undo").click()
    expect(bench.verdict).to_have_text("Fail")
    assert bench.saved() == before
