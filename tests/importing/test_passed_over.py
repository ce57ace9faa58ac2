"""What is not read is a question if it could change the loss, and each answer does what it says."""

import math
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
    "a unit further on": ("Tag;Loss [W];Price;Unit\nU1;2;9;kW\nQ1;5;9;W\n", "unit of `loss`", [2005, 7]),
    "a parent's code": ("Parent ID;Tag;Qty;Loss [W]\n;-A1;4;0\nA1;-K1;2;5\n;-G1;1;20\n", "nested", [60, 30, 30]),
    "a level's code": (NESTED.format("Level code", 1, 2, 2, 1), "nested", [405, 69, 69]),
    "counts in two texts": ("Tag;Description;Loss [W]\nK1…K8;Relay;5\nF1;MCB (12 off);30\n", "names several", [400, 35]),
    "an equal second count": ("Tag;Qty;Loss [W];Qty door\nF1;6;3;6\nK1;2;5;\n", "further devices", [118, 46, 28]),
    "a lone row above": ("U1;200 W\nTag;Qty;Description;Loss [W]\nQ1;1;x;12\n", "another in row 2", [12]),
    "a unit in a title": ("All values in kW\nTag;Loss [W]\nQ1;12\n", "what the figures mean", [12]),
    "an accessory": ("Tag;Qty;Part number;Extra\nQ1;4;MB-16;OL-16\nQ2;1;MB-16;\n", "catalogue has", [370, 250]),
    "a remark on a count": ("Tag;Qty (spare);Loss [W]\nQ1;4;50\n", "not in `spare`", [200, 50]),
    "a total in a section": ("Section;Tag;Qty;Loss [W]\na;Q1;1;900\na;Q2;1;800\na;Total;;50\n", "do not add up", [1750, 1700]),
    "a namesake above": (f"Q1;x;1;5\n{HEADER}Q1;x;1;200\n", "above the header", [205, 200]),
    "a title's word": (f"Customer transformer;x;1;200\n{HEADER}Q1;x;1;5\n", "above the header", [205, 5]),
    "a total's count": ("Tag;Qty;Loss [W]\nQ1;1;100\nSUM;9;100\nQ2;1;5\n", "do not add up", [1005, 105]),
    "a device like a total": ("Tag;Loss [W]\nTotal harmonic filter;600\nU1;300\nU2;300\n", "or the total", [1200, 600]),
    "levels with a gap": (NESTED.format("Level", "L1", "L2", "L2", ""), "nested", [405, 69, 69]),
    "levels as dots": (NESTED.format("Level", ".", "..", "..", "."), "nested", [405, 69, 69]),
    "a parent": ("Parent;Tag;Qty;Loss [W]\n;A1;4;0\nA1;K1;2;5\n;G1;1;20\n", "nested", [60, 30, 30]),
    "a second count": ("Tag;Qty;Loss [W];Qty door\nF1;12;3;6\nK1;2;5;\n", "further devices", [226, 64, 46]),
    "a count of feeders": ("No. of feeders;Qty;Loss [W]\n1;1;30\n6;2;5\n", "further devices", [90, 100, 40]),
    "a count in a text": ("Description;Loss [W]\nMCB C16 (12 off);3\nRelay x 4;1\nFan;9\n", "names several", [49, 13]),
    "a count in a remark": ("Tag;Loss [W];Bemerkung\nQ0;30;Einspeisung\nF1;3;12 Stück\n", "could count", [66, 33]),
    "per pole in a title": ("Losses are per pole\nTag;Poles;Loss [W]\nQ1;3;12\n", "what the figures mean", [36, 12]),
    "per pole in a note": ("Tag;Poles;Loss [W]\nQ1;3;12\nNote: Verluste je Pol\n", "what the figures mean", [36, 12]),
    "per pole in a remark": ("Tag;Loss [W];Basis\nQ1;12;per pole\n", "what a figure means", [12]),
    "a unit in a remark": ("Tag;Loss [W];Comment\nU1;0,2;value in kW\n", "what a figure means", [0.2]),
    "a loss in a remark": ("Tag;Loss [W];Comment\nT1;35;another 110 W of loss on load\n", "what a figure means", [35]),
    "a count in a title": ("Anzahl Baugruppen:;4\nTag;Qty;Loss [W]\nQ1;1;7\n", "what the figures mean", [7]),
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
        "Tag;Loss [W]\nQ1;41,2\nQ2;58,8\nQ3;0\nTotal;100\n",
        "Tag;Qty;Loss [W];Coil loss [W]\nQ1;2;45;5\nTotal;;100;\n",
        "Row;Tag;Qty;Loss [W]\n1;Q1;2;10\n2;Q2;2;20\n2;Q3;1;20\n1;Q4;1;20\n",
        "Tag;Qty;Loss [W];Stock level;Order qty\nQ1;2;10;3;5\nQ2;2;40;12;5\n",
        f"Panel;MCC1;400 V\nNumber of pages:;4\nAnzahl Felder:;4\nLosses in W\n{HEADER}Q1;x;2;50\n",
        "Tag;Qty;Loss [W];Remark\nQ1;2;50;2 pcs for a motor of 7.5 kW\n",
        "Rated current per phase: 630 A\nTag;Qty;Loss [W];Remark\nT1;2;25;one per phase\nP1;1;50;kW meter\n",
        "Tag;Qty;Loss [W];No. of phases;Contacts;Fed from\nQ1;3;20;3;2 x CO;\nK1;1;40;2;4 x CO;Q1\n",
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
        *((text, 4) for text in ("Q1.1-Q1.4", "(Q1…Q4)", "Q1-Q4.", "CB-01..CB-04", "QF1—QF4", "Q1~Q4")),
        *((text, 4) for text in ("CB-1, CB-2, CB-3, CB-4", "K1A, K1B, K1C, K1D", "MOTOR1…MOTOR4", "Q1_1…Q1_4")),
        *((text, math.inf) for text in ("-F1 bis -F12", "K1A…K1D", "Pumpenmotor1…4")),
        *((text, 1) for text in ("=A1+S1-3Q1", "-K1-K2", "PLC1 DI16", "A1/Q1", "C16/3", "C1,6")),
    ],
)  # fmt: skip
def test_tags_are_counted_however_they_are_written(text, count):
    assert count_tags(text) == count


def test_a_count_below_the_tags_is_an_error_unless_it_is_one_for_all(board):
    [problem] = problems_of(check, board("Tag;Qty;Loss [W]\nF10..33;4;2\n"))
    assert_problem(problem, "names 24 devices, but the row counts 4", line=2, column=2)
    assert loss(board("Tag;Qty;Loss [W]\nF10..33;1;48\n")) == 48


def test_an_unnamed_last_row_with_a_count_of_its_own_is_no_total(board):
    assert loss(board("Tag;Qty;Loss [W]\nQ1;1;100\nQ2;1;100\n;8;200\n")) == 1800


def test_a_skipped_row_is_still_the_assembly_or_heading_of_those_below(board):
    nested = "Level;Description;Qty;Loss [W]\n1;Incomer;1;20\n1;Starter;4;\n2;Contactor;2;50\n"
    assert loss(board(nested, nested="per_assembly", skip=["1 Starter 4"])) == 420
    signed = "Tag;Qty;Loss [W]\nQ1;1;20\nName;Function;Location\n"
    assert loss(board(signed, skip=["Name Function Location"])) == 20


def test_a_total_may_be_rounded(board):
    assert loss(board("Tag;Loss [W]\nQ1;4,2\nQ2;8,2\nTotal;12\n")) == pytest.approx(12.4)


def test_a_row_with_no_section_is_not_left_out_with_the_one_above(board):
    table = "Section;Tag;Loss [W]\na;Q1;5\nfield;M1;5\n;U1;2000\n"
    assert loss(board(table, leave_out=["field"])) == 2005


def test_a_second_header_with_another_unit_cannot_be_skipped(board):
    table = "Tag;Loss [W]\nQ0;30\nTag;Loss [kW]\nU1;0,22\n"
    [problem] = problems_of(check, board(table, skip=["Tag Loss [kW]"]))
    assert_problem(problem, "another header stands here", line=3)


def test_a_named_count_may_have_any_word_for_pieces(board):
    table = "Tag;Määrä;Loss [W]\nQ0;1 kpl;30\nF1;12 kpl;3\n"
    assert loss(board(table, columns={"quantity": "Määrä"})) == 66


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
