"""What is not read is a question if it could change the loss, and each answer does what it says."""

import re

import pytest
import yaml

from rulesengine import check
from rulesengine.importing.tags import count_tags
from tests.importing.support import loss, warnings
from tests.maker_files import bmecat, product
from tests.support import assert_problem, problems_of
from tests.workbooks import workbook

HEADER = "Tag;Description;Qty;Loss [W]\n"
PAGE = [["Tag", "Qty", "Loss [W]"], ["Q1", 2, 50]]
NESTED = "{};Description;Qty;Loss [W]\n{};Tray;8;2\n{};Breaker;1;30\n{};Switch;2;9\n{};Lamp;1;5\n"
CATALOGUE = {"catalogue": "parts.csv"}


@pytest.fixture(autouse=True)
def catalogue(tmp_path):
    (tmp_path / "parts.csv").write_text("Part number;Loss [W]\nMB-16;50\nOL-16;30\n")


# A table, words of its question, and the loss after each choice in turn.
QUESTIONS = {
    "rows above": (f"K1;Contactor;4;25\nQ1;Breaker;4;50\n{HEADER}U1;Drive;1;100\n", "above the header", [400, 100]),
    "a block above": (f"Drives\nUnit;Heat\nU1;150 W\nU2;150 W\n\n{HEADER}Q1;Breaker;2;50\n", "another in row 6", [100]),
    "a block with no tags": (f"Laite;Hukka [W]\nPuhallin;150\n\n{HEADER}Q1;Breaker;2;50\n", "another in row 4", [100]),
    "a second page": (workbook(One=PAGE, Two=[["Q2", 2, 50], ["Q3", 4, 50]]), "`Two` is not read", [400, 100]),
    "a second list": (workbook(One=PAGE, Two=[["Loss [kW]"], [0.3]]), "`Two` is not read", [400, 100]),
    "a false total": ("Tag;Qty;Loss [W]\nQ1;1;200\nSUM;1;250\nQ2;1;20\n", "do not add up", [470, 220]),
    "listed tags": ("Tag;Loss [W]\n1Q1, 1Q2, 1Q3, 1Q4;100\nK1;5\n", "names several", [405, 105]),
    "a range of tags": ("Tag;Loss [W]\n-10K1...-10K4;100\n", "names several", [400, 100]),
    "unread tags": ("Jel;Loss [W]\n-Q1,-Q2,-Q3,-Q4;50\nU1-4;50\n", "names several", [400, 100]),
    "levels": (NESTED.format("BOM Level", 1, 2, 2, 1), "nested", [405, 69, 69]),
    "levels under any header": (NESTED.format("Taso", 0, 1, 1, 0), "nested", [405, 69, 69]),
    "three levels": (NESTED.format("Ebene", ".1", "..2", "...3", "...3"), "nested", [440, 69, 69]),
    "an outline": (NESTED.format("Item no.", 1, 1.1, 1.2, 2), "nested", [405, 69, 69]),
    "an outline as the tag": (NESTED.format("Поз.", 1, 1.1, 1.2, 2), "nested", [405, 69]),
    "a unit": ("Tag;Qty;Loss [W];Unit\nQ1;2;50;W\nU1;1;0,3;kW\n", "unit of `loss`", [400, 100.3]),
    "an accessory": ("Tag;Qty;Part number;Extra\nQ1;4;MB-16;OL-16\nQ2;1;MB-16;\n", "catalogue has", [370, 250]),
    "a remark on a count": ("Tag;Qty (spare);Loss [W]\nQ1;4;50\n", "not in `spare`", [200, 50]),
    "no header": ("Tag;Loss [W];\nQ1;50;4\n", "could be `quantity`", [200, 50, 50]),
}  # fmt: skip


@pytest.mark.parametrize("name", QUESTIONS)
def test_it_is_asked_about_and_each_choice_gives_its_loss(board, name):
    table, words, losses = QUESTIONS[name]
    [problem] = problems_of(check, board(table, top=CATALOGUE))
    assert words in problem.cause
    offers = [yaml.safe_load(each) for each in re.findall(r"`devices: (.*)`", problem.mend)]
    answers = [{key: each[key] for key in each if key != "file"} for each in offers]
    found = [loss(board(table, top=CATALOGUE, **each)) for each in answers]
    assert found == pytest.approx(losses)


@pytest.mark.parametrize(
    "table",
    [
        f"Parts list E-104\nRev;;;2\nOrder:;;;4711\nDrawn by;Smith;Date;2026\n{HEADER}Q1;x;2;50\n",
        f"{HEADER}Total;;2;100\nQ1;x;2;50\n",
        f"{HEADER}Q1;x;1;40\nSubtotal;;;40\nQ2;x;2;30\nSubtotal;;;60\nTotal;;3;100\n",
        "Tag;Qty;Loss [W];Unit\nQ1;2;50;W\n",
        "Tag;Qty;Loss [W];Motor;Unit\nQ1;2;50;4;kW\n",
        "Tag;Loss [W]\nF1-2;50\nF1-3;50\n",
        "Tag;Loss [W];Curve\n=A1+S1-3Q1;50;C16/3\nK1.1;50;B10/1\n",
        "Level;Tag;Qty;Loss [W]\n1;A1;1;0\n2;Q1;2;50\n",
        "Page;Tag;Qty;Loss [W]\n1;Q1;2;10\n2;Q2;2;20\n2;Q3;2;20\n",
        "Tag;Part number;Order code;Qty\nQ1;MB-16;MB-16;2\n",
        "Tag;Quantity (per panel);Loss [W] (typ.)\nQ1;2;50\n",
        "Tag;Menge (gesamt);Pv [W]\nQ1;1;ca. 54\nQ2;1;~46\n",
        workbook(Cover=[["Order", 4711], ["Rated current", "1250 A"], ["Sections", 4]], Parts=PAGE),
        workbook(Parts=PAGE, Prices=[["Tag", "Supplier", "Price"], ["Q1", "Acme", "on request"]]),
    ],
    ids=lambda table: table[:25] if isinstance(table, str) else "workbook",
)
def test_what_cannot_change_the_loss_raises_no_question(board, table):
    assert loss(board(table, top=CATALOGUE)) == 100


@pytest.mark.parametrize(
    ("text", "count"),
    [
        *((text, 4) for text in ("1Q1…1Q4", "-10K1...-10K4", "U1-4", "U1/U2/U3/U4", "F1-F4", "QF1÷4")),
        *((text, 4) for text in ("=A1+S1-3Q1…=A1+S1-3Q4", "K1.1..K1.4", "Q1,2,3,4", "K1..3; Q7", "1Q1…4Q1")),
        *((text, 1) for text in ("=A1+S1-3Q1", "-K1-K2", "PLC1 DI16", "A1/Q1", "C16/3", "C1,6")),
    ],
)  # fmt: skip
def test_tags_are_counted_however_they_are_written(text, count):
    assert count_tags(text) == count


def test_a_count_below_the_tags_is_an_error_unless_it_is_one_for_all(board):
    [problem] = problems_of(check, board("Tag;Qty;Loss [W]\nF10..33;4;2\n"))
    assert_problem(problem, "names 24 devices, but the row counts 4", line=2, column=2)
    assert loss(board("Tag;Qty;Loss [W]\nF10..33;1;48\n")) == 48


def test_lists_side_by_side_are_told_to_go_below_each_other(board):
    [problem] = problems_of(check, board("Way,Loss [W],,Way,Loss [W]\nL1,100,,R1,120\n"))
    assert "put the right one below the left" in problem.mend


def test_a_rough_figure_is_read_with_a_warning_and_none_is_missing(board):
    path = board("Tag;Pv [W]\nQ1;ca. 54\nQ2;k.A.\n")
    assert check(path).missing == ("sections[a].devices[Q2].loss",)
    assert "approximate `loss`" in warnings(path)


def test_a_design_names_the_encoding(board):
    path = board("Tag;Loss [W]\nşalter;5\n".encode("cp1254"), encoding="windows-1254")
    assert "sections[a].devices[şalter].loss" in check(path).to_dict()["steps"]
    assert warnings(path) == ""


@pytest.mark.parametrize(("per", "watts"), [("device", 7.5), ("pole", 22.5)])
def test_a_design_says_what_a_catalogues_loss_is_for(board, tmp_path, per, watts):
    (tmp_path / "m.xml").write_text(bmecat(product("A", EF005387=7.5, EF008618=3)))
    (tmp_path / "m.csv").write_text("Part;Loss [W];Poles\nA;7,5;3\n")
    for file in ("m.xml", "m.csv"):
        path = board("Part\nA\n", top={"catalogue": {"file": file, "per": per}})
        assert (loss(path), warnings(path)) == (watts, "")
    [problem] = problems_of(
        check, board("Part\nA\n", top={"catalogue": {"file": file, "per": "x"}})
    )
    assert problem.mend == "Use device or pole."


@pytest.mark.parametrize("name", ["0173-1#02-XXX001#001", "Power loss"])
def test_an_eclass_feature_is_read_once_it_is_named(board, tmp_path, name):
    (tmp_path / "m.xml").write_text(
        """<BMECAT version="2005"><T_NEW_CATALOG><PRODUCT><SUPPLIER_PID>A</SUPPLIER_PID>
        <PRODUCT_FEATURES><REFERENCE_FEATURE_SYSTEM_NAME>eCl@ss-9.0</REFERENCE_FEATURE_SYSTEM_NAME>
        <FEATURE><FTEMPLATE><FT_ID>0173-1#02-XXX001#001</FT_ID><FT_NAME>Power loss</FT_NAME>
        </FTEMPLATE><FVALUE>50</FVALUE></FEATURE></PRODUCT_FEATURES></PRODUCT></T_NEW_CATALOG></BMECAT>"""
    )
    assert "ECLASS" in warnings(board("Part;Qty\nA;8\n", top={"catalogue": "m.xml"}))
    named = {"file": "m.xml", "columns": {"loss": f"{name} [W]"}}
    assert loss(board("Part;Qty\nA;8\n", top={"catalogue": named})) == 400
