"""What one upload makes of a design, by the job that the page calls."""

import base64
import json
import re
from unittest import mock

import pytest

import rulesengine
from rulesengine.web.workbench import importing
from tests.support import EXAMPLES, design
from tests.web.workbooks import DEVICES, HEADERS, NAMES, SECTION_WATTS, SIZES, workbook

BLANK = {"sections": [{}]}
LIST = [HEADERS, *DEVICES]
CABLES = [
    ["Tag", "Cross-section [mm²]", "Conductors", "Length [m]", "Current [A]"],
    ["W1", 16, 3, 2, 40],
]
EPLAN = """<partsmanagement><part P_ARTICLE_PARTNR="MB-16" P_ARTICLE_PRODUCTGROUP="6">
<variant P_ARTICLE_POWERDISSIPATION="3,3 W"/></part></partsmanagement>"""
BMECAT = """<BMECAT version="2005"><T_NEW_CATALOG><PRODUCT><SUPPLIER_PID>MB-16</SUPPLIER_PID>
<PRODUCT_FEATURES><FEATURE><FNAME>EF005387</FNAME><FVALUE>1.1</FVALUE></FEATURE>
<FEATURE><FNAME>EF008618</FNAME><FVALUE>3</FVALUE></FEATURE></PRODUCT_FEATURES>
</PRODUCT></T_NEW_CATALOG></BMECAT>"""


def upload(content, name="board.xlsx"):
    data = workbook(content) if isinstance(content, dict) else content
    data = data.encode() if isinstance(data, str) else data
    return {"name": name, "data": base64.b64encode(data).decode()}


@pytest.fixture
def read(client):
    def read(content, into=BLANK, answers=None, **more):
        file = content and upload(content) | {"sheets": answers or {}}
        body = {"design": into, "file": file} | more
        reply = client.post("/workbench/import", json=body)
        assert reply.status_code == 200, reply.text
        return reply.json()

    return read


def one_section():
    return design({"power_loss": None})


def checked(reading):
    """With everything that the sheets do not give."""
    rest = {key: value for key, value in one_section()["sections"][0].items() if value is not None}
    sections = [rest | each for each in reading["design"]["sections"]]
    return rulesengine.check(design() | reading["design"] | {"sections": sections}).to_dict()


def losses(reading):
    results, names = checked(reading)["results"], (s["name"] for s in reading["design"]["sections"])
    return {name: results[f"sections[{name}].power_loss"]["value"] for name in names}


@pytest.mark.parametrize(
    "sheets",
    [
        dict.fromkeys(NAMES, LIST),
        {f"{name} devices": LIST for name in NAMES},
        {"Parts": [["Feld", *HEADERS], *([name, *row] for name in NAMES for row in DEVICES)]},
        dict.fromkeys(reversed(NAMES), LIST) | {"Sizes": SIZES},
    ],
    ids=["by section", "by section and list", "a column", "ordered by the sizes"],
)
def test_each_layout_gives_four_sections_and_no_blank_one(read, sheets):
    reading = read(sheets)
    assert [*losses(reading).items()] == [(name, SECTION_WATTS) for name in NAMES]


def test_the_sections_are_asked_for_their_limits_and_not_the_devices(read):
    sizes = [[*SIZES[0], "Covered", "Partitions"], *([*row, "rear, left", 0] for row in SIZES[1:])]
    reading = read(dict.fromkeys(NAMES, LIST) | {"Sections": sizes}, design() | BLANK)
    assert reading["missing"] == [f"sections/{n}/max_air_temperature" for n in range(4)]
    first = reading["design"]["sections"][0]
    assert (first["width"], first["covered"]) == ("800 mm", ["rear", "left"])
    provenance = checked(reading)["provenance"]
    assert provenance["sources"]["sections[Fans].width"] == "board.xlsx, sheet Sections, row 4"
    assert [each["rows_changed"] for each in provenance["tables"]] == [0] * 5


def test_sheets_by_list_go_to_the_only_section(read):
    [section] = read({"Parts": LIST, "Tabelle2": CABLES}, one_section())["design"]["sections"]
    assert (len(section["devices"]), len(section["cables"])) == (7, 1)


def test_rows_with_no_section_wait_for_one(read):
    sheets = dict.fromkeys(NAMES, LIST) | {"Cables": CABLES}
    assert "design" not in read(sheets)
    assert len(read(sheets, decisions={"owner/": ""})["design"]["sections"]) == 4
    homes = read(sheets, decisions={"owner/": "Fans"})["design"]["sections"]
    assert ["cables" in each for each in homes] == [False, False, True, False]


def test_a_sheet_with_figures_is_never_passed_over_unasked(read):
    foreign = [["Jel", "Darab", "Hő"], ["Q9", 3, 50]]
    data = workbook({"Cover": [["Board"]], "Parts": LIST, "Lista": foreign, "Old": LIST}, ["Old"])
    reading = read(data, one_section())
    assert [each["use"] for each in reading["sheets"]] == ["", "sections.devices", "", ""]
    assert [len(each["questions"]) for each in reading["sheets"]] == [0, 0, 1, 1]
    assert "design" not in reading
    answers = {"Lista": {"gives": "none"}, "Old": {"gives": "none"}}
    result = checked(read(data, one_section(), answers=answers))
    [table] = result["provenance"]["tables"]
    assert table["sheets_passed_over"] == ["Cover", "Lista", "Old (hidden)"]
    assert str(result["warnings"]).count("the sheet is left out") == 2
    columns = {"tag": "Jel", "quantity": "Darab", "loss": "Hő [W]"}
    answers["Lista"] = {"gives": "sections.devices", "columns": columns}
    mapped = read(data, one_section(), answers, decisions={"owner/Parts": "a", "owner/Lista": "a"})
    assert losses(mapped) == {"a": SECTION_WATTS + 150}


@pytest.mark.parametrize(
    ("header", "cell", "order"),
    [
        ("H x B x T [mm]", "2000 x 800 x 600", 0),
        ("B×H×T", "800x2000x600 mm", 0),
        ("Size", "800 x 2000 x 600", 2),
    ],
)
def test_sizes_in_one_cell_go_by_their_header_or_the_users_word(read, header, cell, order):
    sheets = {"Felder": [["Feld", header], ["A1", cell]], "Parts": LIST}
    answers = {"Felder": {"gives": "sections"}}
    reading = read(sheets, answers=answers)
    if order:
        answers["Felder"] = reading["sheets"][0]["questions"][0]["choices"][order - 1]["answers"]
    [section] = read(sheets, answers=answers)["design"]["sections"]
    assert [section[key] for key in ("height", "width", "depth")] == ["2000 mm", "800 mm", "600 mm"]


def test_a_column_is_offered_only_the_fields_that_its_cells_could_give(read):
    [sheet] = read({"Parts": [[*HEADERS, "Soak [°C]"], ["Q1", 2, 5, 85]]})["sheets"]
    assert [each["field"] for each in sheet["columns"][3]["choices"]] == ["Max air temperature"]
    assert max(len(each["choices"]) for each in sheet["columns"]) <= 15
    assert (sheet["pieces"], sheet["total"], sheet["unit"]) == (2, 10, "W")


def test_a_sheet_of_sections_hides_no_loss(read):
    sizes = [[*SIZES[0], "Hő [W]"], *([*row, 90] for row in SIZES[1:])]
    assert "design" not in read({"Sections": sizes})
    assert "design" not in read({"Sections": [*SIZES, SIZES[1]]})
    nameless = [None, *SIZES[1][1:]]
    assert "name of its own" in str(
        read({"Sections": [*SIZES, nameless]})["sheets"][0]["questions"]
    )


def test_a_mapped_column_keeps_the_unit_of_its_header(read):
    sheets = {"Parts": [["Tag", "Hő, kW"], ["T1", 0.25]]}
    [question] = read(sheets, one_section())["sheets"][0]["questions"]
    assert losses(read(sheets, one_section(), {"Parts": question["choices"][0]["answers"]})) == {
        "a": 250
    }


NEXT = {"Other": [["Tag", "Darab", "Loss [W]"], ["Q1", 12, 10], ["Q2", 8, 10]]}
# As the workbench of version 2 of the packs kept it in the browser, for these headers.
SIGNATURE = "9152ef7c846fc267"


@pytest.mark.parametrize(
    ("kept", "watts"),
    [
        ({"gives": "sections.devices", "columns": {}, "ignore": ["Darab"]}, 20),
        ({"use": "sections.devices", "columns": {"Darab": ""}, "doubted": ["Darab"]}, 20),
        ({"use": "sections.devices", "columns": {"Darab": "quantity"}, "doubted": []}, 200),
    ],
)
def test_a_remembered_answer_holds_and_stays_a_warning(read, kept, watts):
    assert "design" not in read(NEXT, one_section())
    reading = read(NEXT, one_section(), remembered={SIGNATURE: kept})
    assert losses(reading) == {"a": watts}
    [warning] = [each for each in checked(reading)["warnings"] if "remembered" in str(each)]
    assert "`Darab`" in warning["cause"]


@pytest.mark.parametrize("columns", [{"Darab": ""}, {"Darab": "field_of_other_rules"}])
def test_an_answer_that_no_longer_fits_is_asked_for_again(read, columns):
    kept = {"use": "sections.devices", "columns": columns, "doubted": []}
    [sheet] = read(NEXT, one_section(), remembered={SIGNATURE: kept})["sheets"]
    assert "could be `quantity`" in sheet["questions"][0]["cause"]


def test_a_catalogue_keeps_the_answers_of_an_earlier_release(read):
    table = upload("Cikk;Hő\nMB-16;3,3\n", "own.csv") | {
        "earlierAnswers": {"columns": {"Cikk": "part_number", "Hő": "loss"}}
    }
    xml = upload(BMECAT, "m.xml") | {"earlierAnswers": {"lines": "columns: {loss: EF005387}"}}
    for catalogue, watts in ((table, 33), (xml, 11)):
        assert losses(read({"Parts": PARTS}, one_section(), catalogue=catalogue)) == {
            "a": pytest.approx(watts)
        }


PARTS = [["Tag", "Part number", "Qty"], ["Q1", "MB-16", 10]]


@pytest.mark.parametrize(
    "catalogue",
    [
        upload("Part number;Loss [W]\nMB-16;3,3\n", "own.csv"),
        upload({"Notes": [["Ours"]], "Catalogue": [["Part number", "Loss [W]"], ["MB-16", 3.3]]}),
        upload(EPLAN, "eplan.xml"),
        upload(BMECAT, "maker.xml"),
    ],
    ids=["CSV", "workbook", "EPLAN", "BMEcat"],
)
def test_a_catalogue_fills_in_losses_and_a_second_time_changes_nothing(read, catalogue):
    reading = read({"Parts": PARTS}, one_section(), catalogue=catalogue)
    assert losses(reading) == {"a": pytest.approx(33)}
    again = read(None, reading["design"], catalogue=catalogue)
    assert again["design"]["sections"] == reading["design"]["sections"]
    assert checked(again)["warnings"] == checked(reading)["warnings"]
    assert [each["kind"] for each in checked(again)["provenance"]["tables"]] == [
        "schedule",
        "catalogue",
    ]


def test_a_workbook_may_bring_its_own_catalogue(read):
    sheets = {"Parts": PARTS, "Katalog": [["Part number", "Loss [W]"], ["MB-16", 2]]}
    assert losses(read(sheets, one_section(), catalogue=upload(EPLAN, "e.xml"))) == {"a": 20}


@pytest.mark.parametrize(
    "body",
    [
        [],
        {"design": BLANK},
        {"design": BLANK, "file": {"name": 1}},
        {"design": BLANK, "file": upload(b"")},
        {"design": BLANK, "file": upload(b"PK\x03\x04broken")},
        {"design": {"sections": "x"}, "file": upload({"Parts": LIST})},
        {"design": {"sections": [{"devices": "a.csv"}]}, "file": upload({"Parts": LIST})},
        {"design": BLANK, "catalogue": upload("<a", "maker.xml")},
        {"design": BLANK, "file": "a.csv"},
        {"design": BLANK, "file": {"name": "a.csv", "data": "ü"}},
        {"design": BLANK, "file": upload("Tag"), "holder": "first"},
        {"design": BLANK, "file": upload("Tag"), "list": ["sections"]},
        {"design": BLANK, "file": upload("Tag"), "decisions": []},
        {"design": BLANK, "file": upload("Tag") | {"sheets": []}},
        {"design": BLANK, "file": upload("Tag") | {"earlierAnswers": {"lines": ""}}},
        {"design": BLANK, "catalogue": upload("Tag") | {"earlierAnswers": {"columns": {"a": []}}}},
    ],
)
def test_bad_input_is_told_why(client, body):
    reply = client.post("/workbench/import", json=body)
    assert reply.status_code in (200, 422)
    assert reply.json().get("errors") or reply.json()["problems"]


@pytest.mark.parametrize("kept", [[], {"gives": "pipes"}, {"use": "pipes"}, {"use": []}])
def test_what_the_browser_kept_under_other_rules_is_passed_over(read, kept):
    assert read({"Parts": LIST}, one_section(), remembered={SIGNATURE: kept})["problems"] == []


def test_a_fault_of_ours_is_not_blamed_on_the_request(monkeypatch):
    monkeypatch.setattr(importing, "Uses", lambda: None)
    body = json.dumps({"design": BLANK, "file": upload("Tag")}).encode()
    with pytest.raises(TypeError):
        importing.imported(body, mock.Mock())


def test_the_manuals_sheet_of_sections_is_read_whole(read):
    manual = (EXAMPLES.parent / "importing.md").read_text(encoding="utf-8")
    lines = manual.split("```text\n")[1].split("```")[0].splitlines()
    sheets = {"Felder": [re.split(" {2,}", line) for line in lines], "Incomer": LIST, "Pumps": LIST}
    reading = read(sheets, design() | BLANK)
    assert (reading["missing"], reading["warnings"]) == ([], [])
    assert [each["partitions"] for each in reading["design"]["sections"]] == ["0", "2"]
