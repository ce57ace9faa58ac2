"""One list for a row of sections, and a catalogue for all."""

import pytest

import rulesengine
from tests.importing.support import loss, warnings
from tests.support import EXAMPLES, assert_problem, design, problems_of
from tests.workbooks import workbook

LIST = "Section,Tag,Loss [W]\nleft,Q1,100\n+RIGHT,Q2,30\nLeft,Q3,20\nleft Total,,120\n"
PARTS = "Part no.,Loss [W],In [A],Qty\nA 1,40,100,12\nB2,7,10,3\nC3,broken,,\nD4,1,,\nD4,2,,\n"


@pytest.fixture
def row(tmp_path, saved):
    def row(table=LIST, left=None, right=None, **top):
        (tmp_path / "list.csv").write_bytes(table.encode() if isinstance(table, str) else table)
        (tmp_path / "parts.csv").write_text(PARTS, encoding="utf-8")
        sections = [
            design({"name": name, "power_loss": None, **(own or {})})["sections"][0]
            for name, own in (("left", left), ("right", right))
        ]
        return saved(design(sections=sections, **top))

    return row


NAMED = {"devices": "list.csv"}


@pytest.mark.parametrize("where", [NAMED, {"left": NAMED, "right": NAMED}])
def test_a_section_column_shares_the_rows_out(row, where):
    assert (loss(row(**where), "left"), loss(row(**where), "right")) == (120, 30)


def test_a_merged_section_cell_covers_its_rows(row):
    rows = [["Panel", "Loss [W]"], ["left", 100], [None, 20], ["right", 30]]
    assert (
        loss(row(workbook(rows, lambda sheet: sheet.merge_cells("A2:A3")), **NAMED), "left") == 120
    )


def test_shared_rows_add_to_typed_ones(row):
    assert loss(row(right={"devices": [{"loss": "5 W"}]}, **NAMED), "right") == 35


def test_sections_that_are_one_yaml_alias_each_get_their_own_rows(saved, tmp_path):
    (tmp_path / "list.csv").write_text("Section,Loss [W]\n1,100\n2,30\n", encoding="utf-8")
    path = saved("devices: list.csv\nsections:\n- &s {devices: [{loss: 1 W}]}\n- *s\n")
    assert (loss(path, "1"), loss(path, "2")) == (101, 31)


@pytest.mark.parametrize(
    ("table", "where", "cause"),
    [
        (LIST + "rigth,Q4,5\n", NAMED, "no section `rigth`"),
        (LIST + "rigth,Q4,5\n", {"left": NAMED, "right": NAMED}, "no section `rigth`"),
        (LIST + ",Q4,5\n", NAMED, "names no section"),
        (LIST, {"left": NAMED}, "belongs to `right`, which does not name this table"),
        ("Tag,Loss [W]\nQ1,5\n", NAMED, "no column says which section"),
    ],
)
def test_no_row_is_lost(row, table, where, cause):
    (problem,) = problems_of(rulesengine.check, row(table, **where))
    assert_problem(problem, cause)


def test_rows_are_left_out_on_request(row):
    path = row(LIST + "field,M1,900\n", devices={"file": "list.csv", "leave_out": ["Field", "Q3"]})
    assert loss(path, "left") == 100
    assert "left out" in warnings(path)


def test_a_section_with_no_rows_has_no_known_loss(row):
    path = row("Section,Loss [W]\nleft,5\n", **NAMED)
    assert rulesengine.check(path).missing == ("sections[right].power_loss",)


def test_a_location_that_is_no_section_loses_no_row(board):
    path = board("Location,Loss [W]\nDoor,100\nPlate,200\n")
    assert loss(path) == 300
    assert "every one is counted here" in warnings(path)


@pytest.mark.parametrize(
    ("device", "watts"),
    [
        ({"part_number": "a1"}, 40),
        ({"Part Number": "A 1", "quantity": 2, "current": "50 A", "Loss": None}, 20),
        ({"part_number": "A1", "loss": "50 W"}, 50),
        ({"part_number": "A1", "loss_per_pole": "20 W", "poles": 3}, 60),
        ({"part_number": "A1", "loss": "0 W"}, 40),
    ],
)
def test_a_catalogue_fills_in_what_a_device_leaves_out(row, device, watts):
    assert loss(row(left={"devices": [device]}, catalogue="parts.csv"), "left") == watts


def test_a_part_that_is_not_in_the_catalogue_has_no_loss(row):
    path = row("Section,Tag,Part\nleft,Q1,B2\nright,Q2,Z9\n", catalogue="parts.csv", **NAMED)
    assert rulesengine.check(path).missing == ("sections[right].devices[Q2].loss",)
    assert "`Z9` is not in the catalogue" in warnings(path)


@pytest.mark.parametrize(
    ("part", "cause", "line"), [("C3", "not a number", 4), ("D4", "also in row 5", 6)]
)
def test_a_catalogue_is_faulted_for_the_parts_in_use(row, part, cause, line):
    path = row(left={"devices": [{"part_number": part}]}, catalogue="parts.csv")
    (problem,) = problems_of(rulesengine.check, path)
    assert_problem(problem, cause, line=line)


def test_one_workbook_holds_list_and_catalogue(board):
    book = workbook(
        Parts=[["Part", "Qty"], [123, 3]], Catalogue=[["Part", "Loss [W]"], ["123", 100]]
    )
    assert loss(board(book, "all.xlsx", top={"catalogue": "all.xlsx"})) == 300


def test_the_example_adds_up():
    results = rulesengine.check(EXAMPLES / "motor-centre.yaml").to_dict()["steps"]
    starters = 4 * 6.3 * (15 / 16) ** 2 + 4 * (2.1 * (15 / 18) ** 2 + 2.1)
    starters += 2 * 9.6 * (29 / 32) ** 2 + 2 * (6.6 * (29 / 32) ** 2 + 2.1)
    assert results["sections[starters].device_losses"]["value"] == pytest.approx(starters)
    assert results["sections[supply].device_losses"]["value"] == pytest.approx(
        38.4 * (130 / 160) ** 2 + 19 + 12.5
    )


def test_a_section_that_is_named_on_its_groups_first_row_has_the_rows_below(row):
    path = row("Section,Loss [W]\nleft,100\n,20\nSubtotal,120\nright,25\n,5\n", **NAMED)
    assert (loss(path, "left"), loss(path, "right")) == (120, 30)


def test_sheets_go_to_the_sections_of_their_names(row):
    book = workbook(right=[["Loss [W]"], [30]], left=[["Loss [W]"], [120]])
    path = row(book, devices={"file": "list.csv", "sheet": ["left", "right"]})
    assert (loss(path, "left"), loss(path, "right")) == (120, 30)
