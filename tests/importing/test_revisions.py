"""A revised table is merged by tag, and keeps what the user typed and answered."""

import base64
import json

import pytest

from rulesengine import check
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.importing import imported
from tests.support import design
from tests.workbooks import workbook

HEADER = "Section;Tag;Part number;Qty;Loss [W]\n"
FIRST = HEADER + "a;Q1;MB-16;2;10\na;Q2;MB-25;1;\na;K1;CT-40;4;5\n"


def upload(text, name="list.csv", **more):
    data = text.encode() if isinstance(text, str) else text
    return {"name": name, "data": base64.b64encode(data).decode(), **more}


def read(text, into, answers=None, **more):
    """Unless `decisions` say otherwise, the table is said to be a revision."""
    file = upload(text, sheets={"": answers} if answers else {})
    more["decisions"] = {"merging": "revise"} | more.get("decisions", {})
    return reading_of(file, into, **more)


def reading_of(file, into, **more):
    return imported(json.dumps({"design": into, "file": file, **more}).encode(), Standards(None))


def changes(reading):
    return [
        (e["code"], e["name"], e["old"], e["new"])
        for e in reading["changes"]
        if e["code"] not in ("same", "merging")
    ]


def loss(reading, section="a"):
    return check(reading["design"]).results[f"sections[{section}].power_loss"].value


@pytest.fixture
def job():
    """The first list, with a loss and a height typed since."""
    whole = read(FIRST, design({"power_loss": None}))["design"]
    whole["sections"][0]["devices"][1] |= {"loss": "30 W", "height": "500 mm"}
    return whole


def test_the_same_list_again_changes_nothing(job):
    reading = read(FIRST, job)
    assert (changes(reading), reading["design"]["sections"]) == ([], job["sections"])


def test_values_follow_the_table_and_typed_ones_stay(job):
    reading = read(FIRST.replace("MB-16;2", "MB-16;3") + "a;T1;;1;7\n", job)
    assert changes(reading) == [("changed", "Q1", "2", "3"), ("added", "T1", "", "")]
    assert loss(reading) == 3 * 10 + 30 + 4 * 5 + 7
    assert reading["design"]["sections"][0]["devices"][1]["height"] == "500 mm"
    [table] = check(reading["design"]).to_dict()["provenance"]["tables"]
    assert (table["rows_read"], table["rows_changed"]) == (4, 0)


@pytest.mark.parametrize(("decision", "watts"), [("remove", 50), ("keep", 70)])
def test_a_row_that_is_gone_waits_for_a_decision(job, decision, watts):
    revised = FIRST.replace("a;K1;CT-40;4;5\n", "")
    reading = read(revised, job)
    assert (changes(reading), "design" in reading) == ([("gone", "K1", "", "")], False)
    assert loss(read(revised, job, decisions={"gone": decision})) == watts


@pytest.mark.parametrize(("row", "taken"), [("MB-25;1;80", "80 W"), ("MB-63;1;", None)])
def test_a_typed_loss_is_questioned_once_its_row_has_one_or_another_part(job, row, taken):
    revised = FIRST.replace("MB-25;1;", row)
    reading = read(revised, job)
    [conflict] = [each["id"] for each in reading["changes"] if each["code"] == "conflict"]
    assert "design" not in reading
    for decision, wanted in (("keep", "30 W"), ("take", taken)):
        [section] = read(revised, job, decisions={conflict: decision})["design"]["sections"]
        assert section["devices"][1].get("loss") == wanted


def test_a_device_takes_what_was_typed_to_another_section(job):
    reading = read(FIRST.replace("a;Q2", "b;Q2"), job)
    first, second = reading["design"]["sections"]
    assert [each["tag"] for each in first["devices"]] == ["Q1", "K1"]
    assert (second["name"], second["devices"][0]["loss"]) == ("b", "30 W")


def test_a_section_that_was_renamed_keeps_its_rows(job):
    job["sections"][0]["name"] = "Incomer"
    assert loss(read(FIRST, job), "Incomer") == 70


def test_a_further_list_loses_no_row(job):
    assert loss(read(HEADER + "a;U1;;1;100\n", job)) == 170
    assert loss(read(HEADER + "a;Q1;;1;100\n", job, decisions={"merging": "add"})) == 170
    assert loss(read(HEADER + "a;U1;;1;100\n", job, decisions={"others": "remove"})) == 100
    untagged = read("Loss [W]\n100\n", job)["design"]
    assert loss(read("Loss [W]\n100\n", untagged)) == 270


def test_the_catalogues_figure_goes_with_its_part():
    catalogue = upload("Part number;Loss [W]\nA;3\nB;50\n", "own.csv")
    job = read("Tag;Part\nQ1;A\n", design({"power_loss": None}), catalogue=catalogue)["design"]
    assert loss(read("Tag;Part\nQ1;B\n", job, catalogue=catalogue)) == 50
    assert check(read("Tag;Part\nQ1;B\n", job)["design"]).verdict == "incomplete"
    assert loss(read("Tag;Part;Loss [W]\nQ1;A;9\n", job)) == 9


def blank():
    return design({"power_loss": None})


def corrected(table, row, position, text, **answers):
    [sheet] = read(table, blank())["sheets"]
    corrections = {f"{sheet['rows'][row]['key']}:{position}": text}
    return read(table, blank(), {"corrections": corrections, **answers})["design"]


def test_answers_and_corrections_go_with_the_design():
    table = "Tag;Qty;Loss [W]\nQ1;1;about ten\nQ2;{};5\nSum;;99\n"
    job = corrected(table.format(1), 1, 2, "10", skip=["Sum"])
    reading = read(table.format(3), job)
    assert loss(reading) == 25
    said = str(check(reading["design"]).to_dict()["warnings"])
    assert "was corrected to `10`" in said and "as remembered from an earlier file" in said
    assert "design" not in read(table.format(3).replace("ten", "sixty"), job)


def test_a_correction_is_a_typed_value_and_is_of_one_row():
    job = corrected("Tag;Qty;Loss [W]\nU1;1;20\n", 1, 2, "2000")
    assert loss(read("Tag;Qty;Loss [W];Remark\nU1;2;20;new\n", job)) == 4000
    two = corrected("Description;In [A];Loss [W]\nBreaker;16;\nBreaker;1600;\n", 1, 2, "3")
    assert [each.get("loss") for each in two["sections"][0]["devices"]] == ["3 W", None]


def typed(table, *losses):
    job = read(table, blank())["design"]
    for device, text in zip(job["sections"][0]["devices"], losses, strict=True):
        device["loss"] = text
    return job


def test_rows_that_share_a_tag_keep_their_own_losses():
    header, drive, keypad = "Tag;Description;Qty\n", "U1;Drive;4\n", "U1;Keypad;1\n"
    job = typed(header + drive + keypad, "120 W", "1 W")
    assert loss(read(header + keypad + drive, job)) == 481
    assert loss(read(header + drive, job, decisions={"gone": "remove"})) == 480


@pytest.mark.parametrize("row", ["U1;Drive 22 kW;16", "U1;Drive 2.2 kW;63"])
def test_a_typed_loss_is_questioned_once_its_row_describes_another_device(row):
    job = typed("Tag;Description;In [A]\nU1;Drive 2.2 kW;16\n", "70 W")
    reading = read(f"Tag;Description;In [A]\n{row}\n", job)
    assert "design" not in reading and ("conflict", "U1", "70 W", "") in changes(reading)


def test_another_device_keeps_no_current_of_the_old_one_unasked():
    job = read("Tag;Ib [A];In [A];Loss [W]\nQ1;10;16;4\n", blank())["design"]
    assert ("conflict", "Q1", "10 A", "") in changes(read("Tag;In [A];Loss [W]\nQ1;630;400\n", job))
    job = typed("Tag;Description;Qty\nK1;Relay;1\nU1;Drive;1\n", "1 W", "70 W")
    for tag, number in (("U9", ""), ("U1", "BIG")):
        table = f"Tag;Description;Qty;Part number\nK1;Relay;1;\n{tag};Drive;1;{number}\n"
        reading = read(table, job)
        assert ("conflict", tag, "70 W", "") in changes(reading)


def test_a_count_that_rested_on_a_correction_is_not_lowered_unasked():
    table = "Level;Tag;Qty;Loss [W];Remark\n1;A1;1;0;{}\n2;K1;2;50;\n"
    job = corrected(table.format("old"), 1, 2, "4", nested="per_assembly")
    assert ("conflict", "K1", "8", "2") in changes(read(table.format("new"), job))


def test_a_sheet_that_was_left_out_says_nothing_of_another_workbooks():
    first = upload(
        workbook(Parts=[["Tag", "Loss [W]"], ["Q1", 5]], Sheet2=[["Tag", "Loss [W]"], ["Q9", 9]]),
        "a.xlsx",
    )
    job = reading_of(first | {"sheets": {"Sheet2": {"gives": "none"}}}, blank())["design"]
    other = upload(workbook(Sheet2=[["Tag", "Qty", "Loss [W]"], ["U1", 2, 900]]), "b.xlsx")
    assert loss(reading_of(other, job)) == 1805


def test_a_typed_loss_follows_its_part_to_a_new_tag(job):
    assert loss(read(FIRST.replace("Q2", "Q20"), job)) == 70


def test_a_field_that_the_table_has_no_column_for_stays(job):
    assert loss(read("Tag;Loss [W]\nQ1;11\nQ2;\nK1;5\n", job)) == 2 * 11 + 30 + 4 * 5


def test_a_table_that_only_looks_alike_may_be_a_further_list(job):
    other = upload(HEADER + "a;Q1;;1;1\na;K1;;1;1\n")
    assert "design" not in reading_of(other, job)
    assert loss(reading_of(other, job, decisions={"merging": "add"})) == 72
    assert loss(reading_of(upload(FIRST.replace("CT-40;4", "CT-40;5")), job)) == 75


def test_a_renamed_sheet_doubles_no_row_unasked():
    rows = [["Tag", "Loss [W]"], ["Q1", 10], ["U1", 20]]
    job = reading_of(upload(workbook(a=rows[:2], Pumps=rows), "a.xlsx"), blank())["design"]
    revised = upload(workbook(a=rows[:2], Fans=rows), "b.xlsx")
    assert "design" not in reading_of(revised, job)
    sections = reading_of(revised, job, decisions={"merging": "revise"})["design"]["sections"]
    assert [len(each["devices"]) for each in sections] == [1, 0, 2]


def test_what_was_left_out_stays_out_and_old_accounts_go():
    def book(watts):
        rows = [["Section", "Tag", "Loss [W]"], ["a", "Q1", watts], ["field", "M1", 9]]
        return upload(workbook(Parts=rows, Spare=rows), "a.xlsx")

    first = book(5) | {"sheets": {"Spare": {"gives": "none"}}}
    job = reading_of(first, blank(), decisions={"owner/field": ""})["design"]
    whole = reading_of(book(6), job, decisions={"merging": "revise"})["design"]
    assert [[e["loss"] for e in each["devices"]] for each in whole["sections"]] == [["6 W"]]
    assert len(whole["$uploads"]) == 1


def test_a_revised_catalogue_waits_for_a_decision():
    old, new = (upload(f"Part number;Loss [W]\nA;{watts}\n", "own.csv") for watts in (20, 2000))
    job = read("Tag;Part\nQ1;A\n", blank(), catalogue=old)["design"]
    assert loss(read("Tag;Part\nQ1;A\n", job, catalogue=old)) == 20
    assert "design" not in read("Tag;Part\nQ1;A\n", job, catalogue=new)
    for decision, watts in (("keep", 20), ("take", 2000)):
        decisions = {"catalogue/A": decision}
        assert loss(read("Tag;Part\nQ1;A\n", job, catalogue=new, decisions=decisions)) == watts


def test_an_answer_on_one_row_says_nothing_of_a_new_one():
    table = "Tag;Loss [W]\nX1…X20;8\n"
    job = read(table, blank(), {"count": ["X1…X20"]})["design"]
    assert "design" not in read(table + "U1…U6;90\n", job)


def test_a_section_keeps_the_name_that_an_earlier_release_read():
    rows = [["Section", "Height [mm]", "Width [mm]"], ["a", 2200, 1000]]
    file = upload(workbook(Sections=rows, Devices=[["Tag", "Loss [W]"], ["Q1", 5]]), "a.xlsx")
    job = reading_of(file, blank())["design"]
    job["sections"][0]["$origin"][0]["read"]["name"] = "a"
    assert reading_of(file, job)["design"]["sections"][0]["name"] == "a"
