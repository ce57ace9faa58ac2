"""A revised table is merged by tag, and keeps what the user typed and answered."""

import base64
import json

import pytest

from rulesengine import check
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.importing import imported
from tests.support import design

HEADER = "Section;Tag;Part number;Qty;Loss [W]\n"
FIRST = HEADER + "a;Q1;MB-16;2;10\na;Q2;MB-25;1;\na;K1;CT-40;4;5\n"


def upload(text, name="list.csv", **more):
    return {"name": name, "data": base64.b64encode(text.encode()).decode(), **more}


def read(text, into, answers=None, **more):
    file = upload(text, sheets={"": answers} if answers else {})
    return imported(json.dumps({"design": into, "file": file, **more}).encode(), Standards(None))


def changes(reading):
    return [
        (e["code"], e["name"], e["old"], e["new"])
        for e in reading["changes"]
        if e["code"] != "same"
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


def test_answers_and_corrections_go_with_the_design():
    table = "Tag;Qty;Loss [W]\nQ1;{};about ten\nSum;;99\n"
    [sheet] = read(table.format(1), design({"power_loss": None}))["sheets"]
    assert [row["fates"][2] for row in sheet["rows"]] == ["header", "bad", "asked"]
    answers = {
        "leave_out": ["Sum"],
        "corrections": {f"{sheet['rows'][1]['key']}:2:about ten": "10"},
    }
    job = read(table.format(1), design({"power_loss": None}), answers)["design"]
    reading = read(table.format(3), job)
    assert loss(reading) == 30
    said = str(check(reading["design"]).to_dict()["warnings"])
    assert "was corrected to `10`" in said and "as remembered from an earlier file" in said
    assert "design" not in read(table.format(3).replace("ten", "sixty"), job)
