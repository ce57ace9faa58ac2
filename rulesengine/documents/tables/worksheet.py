"""The rows of each sheet of an XLSX workbook, read as a stream."""

import re
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tables.cells import (
    UNCALCULATED,
    Bounds,
    DateCell,
    Row,
    error_cell,
    is_zero,
)
from rulesengine.documents.tables.damage import required_at
from rulesengine.documents.tables.number_formats import GENERAL, number_cell
from rulesengine.documents.tables.package import Package, open_package, parse_in_steps
from rulesengine.documents.tables.sheets import Book, Opener, RowBuilder, Sheet
from rulesengine.documents.tables.workbook import (
    SheetPart,
    TextHandler,
    Workbook,
    is_set,
    read_workbook,
)
from rulesengine.documents.xml_parser import Attributes

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']""")
_RANGE = re.compile(r"\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)")


class Survey(NamedTuple):
    """What a quick look at a sheet's bytes tells, before any row is parsed."""

    filled_rows: int
    # Ranges merged downwards, which a sheet lists after its rows: (row, column) to the last row.
    merged: dict[tuple[int, int], int]


def open_xlsx(package: Package, opener: Opener, bounds: Bounds) -> Book:
    book, file = read_workbook(package), package.file

    def rows(sheet: SheetPart, seen: Survey) -> Iterator[Row]:
        builder = RowBuilder(file, sheet.name)
        handler = _Rows(book, builder, seen.merged)
        with open_package(opener, file, bounds.unpacked_bytes) as package:
            for _ in parse_in_steps(package.chunks(sheet.part), handler, file):
                yield from (run.row for run in builder.take_runs())

    sheets = []
    for sheet in book.sheets:
        seen = _survey(package, sheet, 2 * bounds.rows)
        sheets.append(Sheet(sheet.name, sheet.hidden, partial(rows, sheet, seen), seen.filled_rows))
    return Book(sheets, package.size)


def _survey(package: Package, sheet: SheetPart, most_rows: int) -> Survey:
    """Scans a sheet's bytes. It stops beyond `most_rows`, since such a sheet is not read."""
    filled_rows, covered, tail = 0, 0, b""
    merged = {}
    for chunk in package.chunks(sheet.part):
        filled_rows += sum(b"v>" in row or b"is>" in row for row in chunk.split(b"row>")[:-1])
        for left, top, _, bottom in _MERGE.findall(tail + chunk):
            corner = int(top), _column_index(left.decode())
            if int(bottom) > int(top) and corner not in merged:
                merged[corner] = int(bottom)
                covered += int(bottom) - int(top)
        if covered > limits.MERGED_CELLS:
            cause = say("the sheet has more than {most} merged cells", most=limits.MERGED_CELLS)
            raise refusal(cause, Place(package.file, sheet=sheet.name))
        if filled_rows > most_rows:
            break
        tail = chunk[-100:]
    return Survey(filled_rows, merged)


@lru_cache(maxsize=4096)
def _column_index(letters: str) -> int:
    """The index of the column with these letters.

    >>> _column_index("A"), _column_index("AB")
    (0, 27)
    """
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("not a column")
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - 64
    return number - 1


class _Rows(TextHandler):
    def __init__(
        self, book: Workbook, sheet: RowBuilder, merged: dict[tuple[int, int], int]
    ) -> None:
        super().__init__()
        self.book = book
        self.sheet = sheet
        self.merged = merged
        self.column = -1
        self.cell: Attributes = {}
        self.has_formula = False
        # The text of the cell's `v` and `is`. Some writers give both.
        self.stored: str | None = None
        self.inline: str | None = None

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = _column_index(letters) if letters else self.column + 1
            self.cell, self.gathered, self.stored, self.inline = attributes, "", None, None
            self.has_formula = self.sheet.is_in_array(self.column)
        elif name == "row":
            number = int(attributes["r"]) if "r" in attributes else None
            self.sheet.start_row(number, is_set(attributes, "hidden"))
            self.column = -1
        elif name == "f":
            is_array = attributes.get("t") in ("array", "dataTable") and not self.has_formula
            if is_array and (found := _RANGE.fullmatch(attributes.get("ref", ""))):
                columns = _column_index(found[3]) - self.column + 1
                rows = int(found[4]) - self.sheet.row.number + 1
                self.sheet.start_array(self.column, columns, rows)
            self.has_formula = True
        else:
            super().start(name, attributes)

    def end(self, name: str) -> None:
        super().end(name)
        if name == "v":
            self.stored = self.take()
        elif name == "c":
            value = self.value()
            self.sheet.put(self.column, value)
            if self.merged and (last := self.merged.get((self.sheet.row.number, self.column))):
                self.sheet.merge_down(self.column, last - self.sheet.row.number, value)
        elif name == "is":
            self.inline = self.take()
        elif name == "row":
            self.sheet.end_row()

    def value(self) -> str:
        kind, stored = self.cell.get("t", "n"), self.stored
        if self.inline is not None and (not stored or (kind == "inlineStr" and self.inline)):
            kind, stored = "str", self.inline
        elif kind == "s" and stored:
            kind, stored = "str", required_at(self.book.texts, int(stored))
        if self.has_formula and (
            stored is None
            or (not stored and kind != "str")
            or (self.book.awaits_calculation and is_zero(stored))
        ):
            return UNCALCULATED
        if not stored:
            return ""
        if kind == "n":
            shown_as = self.book.formats.get(self.cell.get("s", "0"), GENERAL)
            return number_cell(stored, shown_as, self.book.epoch)
        if kind == "b":
            return "false" if stored in ("0", "false") else "true"
        if kind == "e":
            return error_cell(stored)
        return DateCell(stored) if kind == "d" else stored
