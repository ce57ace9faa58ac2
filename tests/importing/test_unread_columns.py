"""A column that would raise the temperature, or lower a limit, is never passed over."""

import pytest

from rulesengine import check
from tests.importing.support import loss, warnings
from tests.support import problems_of
from tests.workbooks import workbook


@pytest.mark.parametrize("header", ["No. off", "Nos", "Шт."])
def test_these_are_quantities(board, header):
    assert loss(board(f"Ref,{header},Power loss (W)\nF1,12,30\nF2,6,20\n")) == 12 * 30 + 6 * 20


@pytest.mark.parametrize(
    ("header", "cell", "field"),
    [
        *((header, "12", "quantity") for header in ("Off", "Amount", "Units", "Number")),
        *(
            (header, "200", "fixed_loss")
            for header in ("Aux loss [W]", "Electronics loss [W]", "Pv Spule [W]")
        ),
        *(
            (header, "40", "max_air_temperature")
            for header in ("Operating temperature [°C]", "Temp. rating", "Ambient [°C]")
        ),
        ("Operating temperature", "-25...+40 °C", "max_air_temperature"),
    ],
)
def test_a_column_that_may_matter_is_an_error_until_it_is_dismissed(board, header, cell, field):
    table = f"Tag,Power loss [W],{header}\nQ1,50,{cell}\n"
    [problem] = problems_of(check, board(table))
    assert f"could be `{field}`" in problem.cause
    assert loss(board(table, ignore=[header])) == 50


def test_a_line_total_shows_a_missing_quantity(board):
    [problem] = problems_of(check, board("Ref,Power loss (W),Total loss (W)\nF1,30,360\n"))
    assert "no column gives `quantity`" in problem.cause


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Line number", "1,2,3"),
        ("Serial number", "20451,20977,31002"),
        ("Amount", "12.50,3.20,8"),
        ("Price", "12,45,7"),
        ("Motor power [kW]", "4,11,22"),
        ("Total heat loss [W]", "10,10,10"),
        ("Template", "A,B,C"),
    ],
)
def test_an_ordinary_extra_column_is_only_listed(board, header, cells):
    rows = "".join(f"Q{n},10,{cell}\n" for n, cell in enumerate(cells.split(",")))
    path = board(f"Tag,Power loss [W],{header}\n{rows}")
    assert loss(path) == 30
    assert header in warnings(path)


def test_a_unit_a_pole_makes_it_a_loss_a_pole(board):
    assert loss(board("Tag,Poles,Power loss [W/pole]\nQ1,3,100\n")) == 300


def test_a_range_is_named_as_one(board):
    [problem] = problems_of(check, board("Tag,Power loss [W],Max ambient\nF1,3,-25...+55 °C\n"))
    assert "is a range" in problem.cause


def table_with(header, cells, known="Tag;Power loss [W]", row="Q{};10"):
    rows = (f"{row.format(n)};{cell}\n" for n, cell in enumerate(cells.split("|")))
    return f"{known};{header}\n{''.join(rows)}"


@pytest.mark.parametrize(
    ("header", "cells", "field"),
    [
        *((header, "12|8", "quantity") for header in ("Darab", "No.", "#", "", "数量", "Panel A")),
        *(("Darab", cells, "quantity") for cells in ("12 db|8 db", "x12|x8", "12|2,5|8", "1|2|3")),
        pytest.param("Darab", "1|" * 80 + "12", "quantity", id="far down"),
        *(
            ("Darab", cells, "quantity")
            for cells in ("12|klt|klt", "012|008", "12ST|8ST", "2+1|4+4")
        ),
        *(("Hukka [W]", cell, "fixed_loss") for cell in ("3x20", "approx. 20", "20 (max)")),
        ("Hukka W max", "2,5", "fixed_loss"),
        ("Raja", "от -25 до +30 °C", "max_air_temperature"),
        ("Antal per line", "12|8", "quantity"),
        ("Hukka [W]", "3|4", "fixed_loss"),
        ("Hukka", "3 W|4,5 W", "fixed_loss"),
        ("Virta, A", "3,5|4,5", "current"),
        *(
            ("Raja", cell, "max_air_temperature")
            for cell in ("max. 40 °C", "-5/+40°C", "0 to 40 °C")
        ),
        ("Raja (°F)", "104", "max_air_temperature"),
    ],
)
def test_a_column_is_judged_by_its_cells_and_its_unit(board, header, cells, field):
    [problem] = problems_of(check, board(table_with(header, cells)))
    assert f"`{field}`" in problem.cause
    assert f"(`{cells.split('|')[0]}`" in problem.cause


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        *((header, "12|45|7") for header in ("Stückpreis", "Cena", "Poids", "Folio", "Xyz, mm")),
        *((header, "12|45|7") for header in ("Xyz €", "Discount", "Icu [kA]", "Power [kW]")),
        *(
            ("Xyz", cells)
            for cells in ("1|1|1", "||", "24 V|230 V|24 V", "3P|1P|4P", "2 kg|3 kg|4 kg")
        ),
        *(("Xyz", cells) for cells in ("1.20|4.70|3.15", "6 kA|10 kA|6 kA", "C16|B10|C6")),
        ("Nr.", "1|2|3"),
        ("Item no.", "7|2|4"),
        ("Xyz [W]", "10|10|10"),
    ],
)
def test_what_counts_nothing_raises_no_alarm(board, header, cells):
    assert loss(board(table_with(header, cells))) == 30


def test_a_column_gives_nothing_for_the_rows_in_which_it_is_empty(board):
    for counts in ("|", "2|"):
        table = "Tag;Qty;Loss [W];Darab\nQ1;{};9;\nQ2;{};20;8\n".format(*counts.split("|"))
        assert "`quantity`" in problems_of(check, board(table))[0].cause
    assert loss(board("Tag;Qty;Loss [W];Darab\nQ1;2;9;8\nTotal;;18;8\n")) == 18


def test_no_answer_loses_the_counts_that_are_read(board):
    table = "Tag;Qty;Loss [W];Darab\nQ1;2;9;\nQ2;;20;8\n"
    assert "move its figures to the column `Qty`" in problems_of(check, board(table))[0].mend
    [problem] = problems_of(check, board(table, columns={"quantity": "Darab"}))
    assert "the column `Qty`" in problem.cause


def test_the_question_has_the_whole_line_for_each_answer(board):
    [problem] = problems_of(check, board(table_with("Darab", "12|8"), ignore=["Old"]))
    assert problem.mend.splitlines() == [
        'If it gives how many there are: `devices: {file: list.csv, columns: {quantity: "Darab"}, ignore: ["Old"]}`',
        'If it gives the number of loaded poles: `devices: {file: list.csv, columns: {poles: "Darab"}, ignore: ["Old"]}`',
        'If it has no bearing on the result: `devices: {file: list.csv, ignore: ["Old", "Darab"]}`',
    ]


@pytest.mark.parametrize(
    ("table", "options", "cause"),
    [
        ('Tag;Name;Qty;Loss [W]\nQ1;Drive;1;1\nQ2;";1;900\nQ3;";1;1\n', {}, "lines 3 to 4"),
        ('Tag,Loss [W],Name\nQ1,1,"rack\nQ2,900,rack 19"\n', {}, "lines 2 to 3"),
        ("sep=,\nTag,Loss [kW],Supplier\nQ1,0.1,Stock\nT1,0,9,\n", {}, "4 cells"),
        ("Tag;Loss [W]\nK1...K12;9\n", {}, "names several devices"),
        ("Tag;Qty;Loss [W]\nK1, K2;;9\n", {}, "names several devices"),
        ("Tag;Description;Loss [W]\nF;12 x MCB;9\n", {}, "names several devices"),
        ("Tag;Description;Loss [W]\nK;Реле, 8 шт.;9\n", {}, "names several devices"),
        ("Tag;Loss [W];Loss [W]\nK1;9;9\n", {}, "each give `loss`"),
        ("Tag;Qty;Loss [W];Total loss [W]\nK1;1;0;90\n", {}, "has more in row 2"),
        ("Tag;Qty;Total quantity;Loss [W]\nK1;1;12;9\n", {}, "each give `quantity`"),
        ("Tag;Qty;Coil loss [W];Total loss [W]\nK1;1;2;90\n", {}, "has more in row 2"),
        ("Tag;Length [m];Darab\nW1;2;10\n", {"key": "cables"}, "could count several cables"),
        ("Tag;Length [m];Fém\nW1;2;Al\n", {"key": "cables"}, "could be `material`"),
        (workbook([["Tag", "Loss [W]", "Darab"], ["Q1", 5, "=2*3"]]), {}, "could be `quantity`"),
        (
            workbook(A=[["Loss [W]"], [5]], B=[["Hukka [W]"], [900]]),
            {},
            "is not read, but its rows",
        ),
        (
            workbook(A=[["Loss [W]"], [5]], Panel=[["Loss [W]"], [900]]),
            {},
            "is not read, but its rows",
        ),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_no_loss_is_lost_without_a_question(board, table, options, cause):
    [problem] = problems_of(check, board(table, **options))
    assert cause in problem.cause


def test_an_ordinary_name_is_one_device(board):
    rows = ["-K1-K2;Relay 24 VDC", "=A1+B2-K1;MCB 3 pole", "PLC1 DI16;3x400 V", "1Q1;2 NO 2 NC"]
    assert loss(board("Tag;Description;Loss [W]\n" + "".join(f"{r};1\n" for r in rows))) == 4


def test_a_cell_may_still_have_several_lines(board):
    assert loss(board('Tag,Description,Loss [W]\nQ1,"Breaker, 3P,\n16 A, curve C",5\n')) == 5


def test_a_hidden_sheet_with_losses_is_a_question(board):
    def hide(sheet):
        sheet.sheet_state = "hidden"
        sheet.parent.active = 1

    rows = [["Tag", "Loss [W]"], ["Q1", 100]]
    [problem] = problems_of(check, board(workbook(edit=hide, Old=rows, Parts=rows)))
    assert "`Old` (hidden)" in problem.cause
    assert loss(board(workbook(edit=hide, Lookup=[[1, "x"], [2, "y"]], Parts=rows))) == 100


@pytest.mark.parametrize("page", ["cp850", "mac_roman", "gbk", "cp949"])
def test_a_degree_sign_is_found_in_any_code_page(board, page):
    [problem] = problems_of(check, board("Tag;Qty;Loss [W];Raja in °C\nQ1;2;5;40\n".encode(page)))
    assert "could be `max_air_temperature`" in problem.cause
