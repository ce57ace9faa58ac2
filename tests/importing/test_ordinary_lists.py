"""Free text under a field's name harms no list, and figures with no unit hide no loss."""

import pytest

from rulesengine import check
from rulesengine.packs.library import load_pack
from rulesengine.web.workbench.importing import read_upload
from tests.importing.support import loss, warnings
from tests.maker_files import eplan, part
from tests.support import problems_of
from tests.workbooks import workbook

CABLE = "Cable;Size [mm²];Conductors;Length [m];Current [A];Laying;{}\nW1;2.5;3;2;10;trunking;{}\n"
Q1 = {"devices": [{"tag": "Q1", "loss": "10 W"}]}


def account(path):
    return check(path).to_dict()["provenance"]["tables"][0]


def table_with(header, cells):
    rows = (f"Q{n};2;10;{cell}\n" for n, cell in enumerate(cells.split("|")))
    return f"Tag;Qty;Loss [W];{header}\n{''.join(rows)}"


@pytest.mark.parametrize(
    "header", ["Kind", "Role", "Circuit", "Efficiency", "Efficiency (class)", "Loading"]
)
@pytest.mark.parametrize("cells", [("IE3", "heavy"), ("3", "7")])
def test_free_text_is_passed_over(board, header, cells):
    path = board("Tag;Loss [W];{}\nQ1;10;{}\nK1;5;{}\n".format(header, *cells))
    assert loss(path) == 15
    assert account(path)["columns_passed_over"] == [header]


def test_a_cell_far_down_sets_its_column_aside(board):
    path = board(table_with("Kind", "mcb|" * 80 + "gadget"))
    assert loss(path) == 81 * 20
    assert "`gadget` does not fit" in warnings(path)


def test_a_bad_cell_does_not_lose_the_other_loadings(board):
    assert "`heavy`" in problems_of(check, board(table_with("Loading", "1,2|heavy")))[0].cause


def test_a_type_is_no_count_and_no_name(board):
    table = "Tag;Loss [W];Type;Type\nK1;10;2xCO;a\nK2;5;field;b\nfield;100;;\n"
    assert loss(board(table, leave_out=["field"])) == 15


@pytest.mark.parametrize(
    ("header", "cell", "is_read"),
    [("Circuit", "Lighting", False), ("Circuit", "7", False), ("Circuit", "q1", True)],
)
def test_a_circuit_is_read_if_it_names_a_device(board, header, cell, is_read):
    path = board(CABLE.format(header, cell), key="cables", section=Q1)
    assert account(path)["columns_passed_over"] == ([] if is_read else [header])


def test_a_cables_own_columns_stand_against_its_type(board):
    plain = loss(board(CABLE.format("Note", "x"), key="cables"))
    assert loss(board(CABLE.format("Type", "5x2.5"), key="cables")) == plain


def test_uploaded_cables_may_name_their_circuits():
    data, pack = CABLE.format("Circuit", "Q1").encode(), load_pack("iec-tr-60890-2022")
    assert read_upload(data, "a.csv", pack, "sections.cables")["items"][0]["circuit"] == "Q1"


@pytest.mark.parametrize(
    ("table", "field"),
    [
        (table_with("Raja", "40|55|70"), "max_air_temperature"),
        (table_with("Raja", "-25...+55|-5...+40"), "max_air_temperature"),
        (table_with("Hukka", "2,5|4|0,75"), "fixed_loss"),
        ("Tag;Qty;Coil loss [W];Hukka\nK1;2;3;12\n", "loss"),
        ("Tag;Loss [W];Darab\n" + "".join(f"Q{n};9;{n}\n" for n in range(1, 7)), "quantity"),
        ("Darab;Tag;Loss [W]\n" + "".join(f"{n};Q{n};9\n" for n in (2, 3, 4, 5, 7)), "quantity"),
        ("Tag;Loss [W];Nombre\nQ1;9;12\nQ2;9;lot\nQ3;9;4\n", "quantity"),
    ],
)
def test_figures_with_no_unit_are_a_question(board, table, field):
    [problem] = problems_of(check, board(table))
    assert f"could be `{field}`" in problem.cause


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        *((header, "2,5|40|1,2") for header in ("Price", "Weight", "Page", "Amount", "Total")),
        *(("Xyz", each) for each in ("12,50|3,20|8", "0,125|1,5|2", "1.1|1.2|2.1", "12|40|7")),
        ("Width", "35|45|70"),
    ],
)
def test_prices_weights_pages_and_row_numbers_are_none(board, header, cells):
    assert loss(board(table_with(header, cells))) == 60


@pytest.mark.parametrize("above", [";;Napaa kohti;", "Laite;;Napaa kohti;", ";Napaa kohti;;"])
def test_an_unknown_word_above_the_loss_is_a_question(board, above):
    table = f"{above}\nTag;In [A];Loss [W];Poles\nQ1;16;10;3\n"
    [problem] = problems_of(check, board(table))
    assert 'columns: {loss_per_pole: "Loss [W]"}' in problem.mend
    assert loss(board(table, columns={"loss_per_pole": "Loss [W]"})) == 30
    assert loss(board(table, columns={"loss": "Loss [W]"})) == 10


@pytest.mark.parametrize(
    "above", ["Pump station", "Project;Acme;Rev;B", ";Site:;Acme", ";;Electrical data", ";;E-104"]
)
def test_a_title_is_none(board, above):
    assert loss(board(f"{above}\nTag;In [A];Loss [W];Poles\nQ1;16;10;3\n")) == 10


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("P_ARTICLE_DESCR1", ("Leistungsschütz", "MCB")),
        ("P_ARTICLE_PRODUCTGROUP", ("2", "6")),
        ("P_ARTICLE_COILVOLTAGE", ("24", "")),
    ],
)
def test_a_coils_loss_does_not_pass_for_the_contactors(board, header, cells):
    table = "Tag;{};P_ARTICLE_POWERDISSIPATION;Coil loss [W]\nK1;{};{{}}\nF1;{};3 W;\n"
    table = table.format(header, *cells)
    [problem] = problems_of(check, board(table.format("2 W;")))
    assert problem.place.line == 2 and "coil alone" in problem.cause
    assert loss(board(table.format("6 W;2"))) == 6 + 2 + 3
    assert loss(board(table.format("2 W;"), columns={"loss": "P_ARTICLE_POWERDISSIPATION"})) == 5


def test_the_trail_has_a_column_of_sub_counts_as_read(board):
    found = account(board("Tag;Qty;SUB;Loss [W]\nQ1;2;;10\nQ1a;;*3;1\n"))
    assert (found["pieces"], found["columns_passed_over"]) == (8, [])


def test_a_list_that_repeats_the_catalogues_coil_loss_is_incomplete(board, tmp_path):
    (tmp_path / "e.xml").write_text(eplan(part("CT-40", "2 W", group=2)), encoding="utf-8")
    table, top = "Tag;Part no;Loss [W];Coil loss [W]\nK1;CT-40;{}\n", {"catalogue": "e.xml"}
    assert check(board(table.format("2;"), top=top)).verdict == "incomplete"
    assert loss(board(table.format("2;2"), top=top)) == 4
    assert loss(board(table.format("6;"), top=top)) == 8


def test_a_hidden_sheet_with_watts_in_its_cells_is_a_question(board):
    def hide(sheet):
        sheet.sheet_state = "hidden"
        sheet.parent.active = 1

    old, rows = [["Laite", "Hukka"], ["T1", "900 W"]], [["Tag", "Loss [W]"], ["Q1", 100]]
    [problem] = problems_of(check, board(workbook(edit=hide, Old=old, Parts=rows)))
    assert "`Old` (hidden)" in problem.cause
