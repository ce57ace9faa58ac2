import pytest

from rulesengine.documents.problems import ReadingError
from rulesengine.documents.tables.cells import DateCell, MergedCell, NumberCell
from rulesengine.quantities.columns import NumberColumn
from rulesengine.quantities.reading import read_quantity


def first_of(*cells, **options):
    column = NumberColumn("W", "W", **options)
    for cell in cells:
        column.see(cell)
    return read_quantity(column.text(cells[0]), "W")


@pytest.mark.parametrize(
    ("cells", "watts"),
    [
        (["3,3"], 3.3),
        (["3,3 kW"], 3300),
        (["1,220", "3,3"], 1.22),
        (["1,225", "0,125"], 1.225),
        (["1,220", "3.3"], 1220),
        (["1.200", "3,3 W"], 1200),
        (["1.200", "1.234,5"], 1200),
        (["1,200", "1,234,567"], 1200),
        (["1.000", "3.3"], 1),
        (["1.234 kW", "3.3"], 1234),
        ([NumberCell("1.234"), "3,3"], 1.234),
    ],
)
def test_the_other_cells_settle_both_marks(cells, watts):
    assert first_of(*cells) == (pytest.approx(watts), "")


def test_an_unsettled_point_is_a_decimal_with_a_warning():
    value, warning = first_of("1.200", "7")
    assert value == 1.2
    assert "1200" in warning


@pytest.mark.parametrize(
    ("cells", "options"),
    [
        (["1,220", "7"], {}),
        (["1,220", NumberCell("3.3")], {}),
        (["1.200", "3,3", "3.3"], {}),
        (["1.200", "7"], {"table_marks": {","}}),
    ],
)
def test_what_stays_in_doubt_is_refused(cells, options):
    with pytest.raises(ReadingError, match="two ways"):
        first_of(*cells, **options)


def test_a_unit_in_the_cells_format_is_the_one_that_people_see():
    cell = NumberCell("1.5")
    cell.suffix = "kW"
    assert first_of(cell).value == 1500


@pytest.mark.parametrize("cell", [DateCell("2026-05-03"), MergedCell("3")])
def test_dates_and_merged_cells_are_no_numbers(cell):
    with pytest.raises(ReadingError, match=r"date|merged"):
        first_of(cell)
