"""Schedules, pasted and uploaded, in a real browser."""

import io

import openpyxl

import rulesengine
from tests.support import EXAMPLES, design
from tests.web.workbench import expect


def test_a_schedule_is_uploaded_to_a_list(bench):
    bench.open(design({"power_loss": None})).button("Paste or upload: Devices").click()
    bench.upload(
        "Upload a CSV file or a workbook", "list.csv", "Tag;Loss [W]\nQ1;120,5\nQ2;179,5\n"
    )
    bench.button("Take in 2 rows").click()
    expect(bench.button("18.2 K")).to_be_visible()
    expect(bench.page.locator(".table-read")).to_contain_text("2 pieces from 2 of 2 rows")
    expect(bench.group("Devices")).not_to_contain_text("$origin")
    sources = rulesengine.check(bench.download("Save")).to_dict()["provenance"]["sources"]
    assert sources["sections[a].devices[Q2].loss"] == "list.csv:3:2"


def test_hundreds_of_pasted_devices_stay_usable(bench):
    bench.open(design({"power_loss": None})).button("Paste or upload: Devices").click()
    pasted = bench.field("Paste rows from a spreadsheet")
    pasted.fill("Tag\tLoss [W]\nQ1\tmuch")
    expect(bench.page.get_by_role("dialog")).to_contain_text("much")
    pasted.fill("Tag\tLoss [W]\n" + "".join(f"Q{n}\t1\n" for n in range(300)))
    bench.button("Take in 300 rows").click()
    expect(bench.button("18.2 K")).to_be_visible()
    devices = bench.group("Devices")
    assert devices.get_by_role("row").count() < 25
    bench.field("Find in Devices").press_sequentially("q287")
    bench.cell("0/devices/287/loss").click()
    bench.press(*"301", "Enter")
    expect(bench.verdict).to_have_text("Fail")
    expect(bench.button("600.0 W").first).to_be_visible()


def test_a_section_column_shares_the_rows_out_and_loses_none(bench):
    board = design({"power_loss": None, "devices": [{"tag": "old", "loss": "1 W"}]})
    board["sections"].append(design({"name": "b", "power_loss": None})["sections"][0])
    bench.open(board).button("Paste or upload: Devices").click()
    rows = "Section\tTag\tLoss [W]\n+A\tQ1\t5\nb\tQ2\t6\nc\tQ3\t7\nspare\tQ4\t8\nb\tQ5\t9\n"
    bench.field("Paste rows from a spreadsheet").fill(rows)
    expect(bench.button("Take in 5 rows")).to_be_visible()
    bench.page.get_by_label("Rows of spare").select_option(label="Leave them out")
    bench.button("Take in 4 rows").click()
    expect(bench.verdict).to_have_text("Incomplete")
    tags = {s["name"]: [d["tag"] for d in s["devices"]] for s in bench.saved()["sections"]}
    assert tags == {"a": ["old", "Q1"], "b": ["Q2", "Q5"], "c": ["Q3"]}


def test_a_named_file_leaves_no_verdict_until_it_is_uploaded(bench):
    workbook, data = openpyxl.Workbook(), io.BytesIO()
    for row in (["Tag", "Loss [W]"], ["Q1", 120], ["Q2", 179]):
        workbook.active.append(row)
    workbook.save(data)
    bench.open(design({"power_loss": "1 W", "devices": "devices.xlsx"}))
    expect(bench.verdict).to_have_text("1 error")
    assert bench.saved()["sections"][0]["devices"] == "devices.xlsx"
    bench.button("Upload the files").click()
    bench.upload("Choose devices.xlsx", "wrong.csv", "Tag,Loss [W]\nQ1,5,6,7\nQ2,1\n")
    expect(bench.page.get_by_role("dialog").locator(".problems")).to_be_visible()
    expect(bench.button("Take in the rows")).to_have_count(0)
    bench.upload("Choose devices.xlsx", "devices.xlsx", data.getvalue())
    bench.button("Take in the rows").click()
    expect(bench.button("18.2 K")).to_be_visible()


def test_a_shared_schedule_and_a_catalogue_give_the_command_lines_result(bench):
    example = EXAMPLES / "motor-centre.yaml"
    bench.open(example.read_text(encoding="utf-8")).button("Upload the files").click()
    for name in ("motor-centre-devices.csv", "catalogue.csv"):
        bench.upload(f"Choose {name}", name, (EXAMPLES / name).read_bytes())
    bench.button("Take in the rows").click()
    saved, first = rulesengine.check(bench.download("Save")), rulesengine.check(example)
    assert (saved.verdict, saved.results) == (first.verdict, first.results)


def test_a_question_about_a_table_is_answered_in_the_dialog(bench):
    bench.open(design({"power_loss": None})).button("Paste or upload: Devices").click()
    bench.field("Paste rows from a spreadsheet").fill("Tag\tUnits ordered\tLoss [W]\nQ1\t3\t100\n")
    bench.field("Read Units ordered as").select_option(label="Quantity")
    bench.button("Take in 1 row").click()
    expect(bench.button("18.2 K")).to_be_visible()
