"""The cells of a table's column as quantities that can be read alone."""

import re
from dataclasses import dataclass, field

from rulesengine.documents.messages import say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.tables.cells import DateCell, FaultyCell, MergedCell, NumberCell
from rulesengine.documents.wording import quoted
from rulesengine.quantities.kinds import typed_unit
from rulesengine.quantities.numbers import read_number, tidied
from rulesengine.quantities.wire_gauge import gauge_area

_MARKED = re.compile(r"[0-9 '’]*[.,][0-9.,]*[0-9]")
_TWO_WAYS = re.compile(r"([+−–-]?\s*[1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,]|[eE][+-]?[0-9])")


def cell_text(cell: str) -> str:
    """The cell as plain text. Raises `ReadingError` if its workbook says that it has no value."""
    if isinstance(cell, FaultyCell):
        raise ReadingError(cell.cause, cell.hint)
    return str(cell)


@dataclass
class NumberColumn:
    """A column of numbers, whose cells together settle what its decimal mark is.

    Show it every cell with `see`, then ask for each cell's `text`.

    >>> column = NumberColumn("W", header_unit="W")
    >>> column.see("2,5")
    >>> column.text("1,200")
    '1.2 W'
    """

    # The unit that the pack declares for the field; empty for a plain number.
    field_unit: str
    header_unit: str = ""
    # The decimal marks that its cells show beyond doubt.
    marks: set[str] = field(default_factory=set)
    # The same for the whole table. It settles nothing, but it can cast doubt on `1.200`.
    table_marks: set[str] = field(default_factory=set)

    def see(self, cell: str) -> None:
        """Notes the cell's decimal mark, if it shows one beyond doubt."""
        if type(cell) is not str or (cell.isascii() and "." not in cell and "," not in cell):
            return
        cell = tidied(cell)
        found = _MARKED.match(cell.lstrip("+-−– "))
        if found and not _TWO_WAYS.match(cell):
            last = max(".,", key=found[0].rfind)
            mark = last if found[0].count(last) == 1 else ".,".replace(last, "")
            if mark not in self.marks and _is_number(cell, mark):
                self.marks.add(mark)
                self.table_marks.add(mark)

    def text(self, cell: str) -> str:
        """A cell that is not empty, with its unit and with only one way to read its number."""
        text = cell_text(cell)
        if isinstance(cell, DateCell):
            cause = say("the cell holds a date, {text}, not a number", text=quoted(text))
            raise ReadingError(cause, say("Format the cell as a number, and type it again."))
        if isinstance(cell, MergedCell):
            cause = say(
                "the cell is merged with the one above, so it is not clear whose number it is"
            )
            raise ReadingError(cause, say("Unmerge the cells, and give each row its own number."))
        for gauge in (text, f"{text} {self.header_unit}"):
            if gauge_area(gauge, self.field_unit) is not None:
                return gauge
        if found := _TWO_WAYS.match(tidied(text)):
            marks = {"."} if isinstance(cell, NumberCell) else self.marks
            text = self._settled(found, marks) + found.string[found.end() :]
        unit = self._unit(cell)
        return f"{text} {unit}" if unit and not read_number(text).rest else text

    def _settled(self, found: re.Match[str], marks: set[str]) -> str:
        """A number such as `1,200`, rewritten so that it has only one reading."""
        whole, mark, rest = found.groups()
        # A fourth decimal cannot be taken for a group of thousands.
        decimals = rest.rstrip("0") if rest.endswith("0") else f"{rest}0"
        as_decimal, as_thousands = f"{whole}.{decimals}".rstrip("."), whole + rest
        if len(marks) == 1:
            return as_decimal if mark in marks else as_thousands
        if mark == "." and "," not in self.table_marks:
            return found[0]
        raise ReadingError(
            say(
                "{text} can be read two ways, and its column does not settle which",
                text=quoted(found.string),
            ),
            say("Write `{decimal}` or `{thousands}`.", decimal=as_decimal, thousands=as_thousands),
        )

    def _unit(self, cell: str) -> str:
        """The unit that the cell's format shows, or else the header's."""
        if not (isinstance(cell, NumberCell) and cell.suffix):
            return self.header_unit
        try:
            typed_unit(cell.suffix, self.field_unit)
        except ReadingError:
            if self.field_unit:
                raise
            return self.header_unit  # A count may be shown as `3 pcs`.
        return cell.suffix


def _is_number(text: str, decimal_mark: str) -> bool:
    try:
        read_number(text, decimal_mark)
    except ReadingError:
        return False
    return True
