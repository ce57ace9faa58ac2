"""Headers that take more than one row: two rows of words, a row of units, a row of numbers."""

from dataclasses import replace
from itertools import zip_longest

from rulesengine.documents.tables.cells import MergedCell, Row
from rulesengine.documents.tables.table import Table, split_unit
from rulesengine.documents.wording import folded
from rulesengine.importing.headers import Headers
from rulesengine.quantities.kinds import is_unit


def headed(table: Table, headers: Headers) -> tuple[Table, list[Row]]:
    """A copy of the table with one header for each column, and the rows that those came from."""
    table = replace(table).find_header(headers.is_header)
    rows = [table.header]
    above = [row for row in table.opening if row.number == table.header.number - 1]
    # A row with a number in it may be an item.
    above = [row for row in above if not any(cell[:1].isdigit() for cell in row.cells)]
    if above and (cells := _with_row_above(above[0], table.header, headers)) != rows[0].cells:
        table.header = table.header._replace(cells=cells)
        rows += above
    for below in table.opening_rows()[:2]:
        if not (cells := _with_row_below(table.header, below, headers)):
            break
        table.header = Row(below.number, cells)
        rows.append(below)
    return table, rows


def column_numbers(rows: list[Row]) -> list[Row]:
    """The row `1 2 3 …` that printed forms have below the header, if it cannot be an item.

    >>> column_numbers([Row(2, ["1", "2", "3"]), Row(3, ["Q1", "4", "12"])])[0].number
    2
    """
    if not rows:
        return []
    first = rows[0]
    filled = {at: cell.strip("().") for at, cell in enumerate(first.cells) if cell}
    if len(filled) > 2 and [*filled.values()] == [str(n + 1) for n in range(len(filled))]:
        others = [row for row in rows if row.cells != first.cells]
        for position in filled:
            cells = [cell for row in others for cell in row.cells[position:][:1] if cell]
            if cells and not any(cell[0].isdigit() for cell in cells):
                return [first]
    return []


def _with_row_above(above: Row, header: Row, headers: Headers) -> list[str]:
    """The header's cells, joined with the row above where that gives a known header.

    Nothing else is taken from that row, since it may be a title.
    """
    cells = list(header.cells)
    for position, (top, own) in enumerate(_pairs(above, header)):
        if top and (known := _known_join(top, own, headers)):
            cells += [""] * (position + 1 - len(cells))
            cells[position] = known
    return cells


def _with_row_below(header: Row, below: Row, headers: Headers) -> list[str]:
    """The header's cells, joined with the row below.

    Empty unless that row adds to a header, and holds nothing that an item could.
    """
    cells, adds = [], False
    for position, (top, low) in enumerate(_pairs(header, below)):
        if low.strip("[]() ").casefold() in headers.blanks:
            cells.append("".join(header.cells[position:][:1]))
            continue
        column, unit = headers.column(position, top), low.strip("[]() ")
        is_label = column is not None and not headers.terms.is_number(column.key)
        if known := _known_join(top, low, headers):
            cell, adds = known, True
        elif headers.is_header(low) and (is_label or not column):
            cell, adds = low, adds or not is_label
        elif is_label or low.lstrip("+-")[:1].isdigit() or below.fault:
            return []
        elif is_unit(unit) or folded(unit) in headers.pieces or unit != low:
            has_it = unit in (split_unit(top)[1], column and column.unit)
            cell = top if has_it else f"{top} [{unit}]"
            adds |= is_unit(unit) or column is not None
        else:
            cell = _joined(top, low)
        cells.append(cell.strip())
    return cells if adds else []


def _pairs(upper: Row, lower: Row) -> list[tuple[str, str]]:
    """Each cell of the upper row with the one below it.

    A heading spans the empty cells to its right, as long as each has one below it.

    >>> _pairs(Row(1, ["Loss", ""]), Row(2, ["fixed", "per pole"]))
    [('Loss', 'fixed'), ('Loss', 'per pole')]
    """
    pairs: list[tuple[str, str]] = []
    for top, low in zip_longest(upper.cells, lower.cells, fillvalue=""):
        own = "" if isinstance(low, MergedCell) else low
        spans = not top and own and pairs and pairs[-1][1]
        pairs.append((pairs[-1][0] if spans else top, own))
    return pairs


def _known_join(top: str, low: str, headers: Headers) -> str:
    """The two texts joined in whichever order gives a known header, or an empty string."""
    if not top:
        return ""
    for text in (_joined(top, low), _joined(low, top)):
        column = None if text.endswith(":") else headers.column(0, text)
        # A label takes any bracket, so `Tag` above `(spare)` would be known.
        is_sound = column and (headers.terms.is_number(column.key) or not split_unit(text)[1])
        if is_sound or (low and headers.is_total(text)):
            return text
    return ""


def _joined(first: str, second: str) -> str:
    """Two parts of a header as one, with the unit last.

    >>> _joined("Loss [W]", "per pole")
    'Loss per pole [W]'
    """
    name, unit = split_unit(first)
    head, comma, tail = name.rpartition(",")
    if not unit and comma and is_unit(tail):
        name, unit = head, tail.strip()
    if unit and second and not split_unit(f"_ {second}")[1]:
        return f"{name} {second} [{unit}]"
    return f"{first} {second}".strip()
