"""The rows of one sheet of a workbook, read as a stream."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from rulesengine.documents import limits
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tables.cells import DateCell, FaultyCell, MergedCell, Row, faulty
from rulesengine.documents.tables.number_formats import GENERAL, number_cell
from rulesengine.documents.tables.package import Attributes, Package
from rulesengine.documents.tables.workbook import Sheet, TextHandler, Workbook, is_set

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']""")
_UNCALCULATED = faulty(
    "=…",
    "the cell holds a formula that was never calculated",
    "Open the workbook in a spreadsheet program, recalculate it and save it.",
)


class Survey(NamedTuple):
    """What a quick look at a sheet's bytes tells, before any row is parsed."""

    filled_rows: int
    # Ranges merged downwards, which a sheet lists after its rows: (row, column) to the last row.
    merged: dict[tuple[int, int], int]


def survey(package: Package, sheet: Sheet, most_rows: int) -> Survey:
    """It stops beyond `most_rows`, since such a sheet will not be read."""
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
            cause = f"the sheet has more than {limits.MERGED_CELLS} merged cells"
            raise refusal(cause, Place(package.file, sheet=sheet.name))
        if filled_rows > most_rows:
            break
        tail = chunk[-100:]
    return Survey(filled_rows, merged)


def sheet_rows(package: Package, book: Workbook, sheet: Sheet, seen: Survey) -> Iterator[Row]:
    """The rows that are not empty."""
    handler = _Rows(book, Place(package.file, sheet=sheet.name), seen.merged)
    for _ in package.parse_in_steps(sheet.part, handler):
        yield from handler.rows
        handler.rows.clear()


@lru_cache(maxsize=4096)
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("not a column")
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - 64
    return number - 1


class _Rows(TextHandler):
    def __init__(self, book: Workbook, place: Place, merged: dict[tuple[int, int], int]) -> None:
        super().__init__()
        self.book = book
        self.place = place
        self.merged = merged
        # By column: the last row that a merged cell covers, and its text.
        self.covering: dict[int, tuple[int, str]] = {}
        self.rows: list[Row] = []
        self.row = Row(0, [])
        self.column = -1
        self.cell: Attributes = {}
        self.has_formula = False

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = _column_index(letters) if letters else self.column + 1
            self.cell, self.has_formula, self.gathered = attributes, False, ""
        elif name == "row":
            number = int(attributes.get("r", self.row.number + 1))
            self.row, self.column = Row(number, [], is_set(attributes, "hidden")), -1
        elif name == "f":
            self.has_formula = True
        else:
            super().start(name, attributes)

    def end(self, name: str) -> None:
        super().end(name)
        if name == "c":
            if value := self.value():
                self.put(self.column, value)
                if last := self.merged.get((self.row.number, self.column)):
                    copy = value if isinstance(value, FaultyCell) else MergedCell(value)
                    self.covering[self.column] = last, copy
        elif name == "row" and self.row.cells:
            for column, (last, value) in list(self.covering.items()):
                if last < self.row.number:
                    del self.covering[column]
                elif (self.row.number, column) not in self.merged:
                    self.put(column, value)
            self.rows.append(self.row)

    def put(self, column: int, value: str) -> None:
        if column >= limits.TABLE_COLUMNS:
            cause = f"the sheet has a value beyond its first {limits.TABLE_COLUMNS} columns"
            raise refusal(cause, self.place._replace(line=self.row.number), mend="Delete it.")
        cells = self.row.cells
        cells += [""] * (column + 1 - len(cells))
        cells[column] = value

    def value(self) -> str:
        kind, stored = self.cell.get("t", "n"), self.take()
        if self.has_formula and (
            (not stored and kind != "str") or (stored == "0" and self.book.awaits_calculation)
        ):
            return _UNCALCULATED
        if not stored:
            return ""
        if kind == "n":
            shown_as = self.book.formats.get(self.cell.get("s", "0"), GENERAL)
            return number_cell(stored, shown_as, self.book.epoch)
        if kind == "s":
            return self.book.texts[int(stored)]
        if kind == "b":
            return "false" if stored in ("0", "false") else "true"
        if kind == "e":
            return faulty(stored, f"the cell holds the error `{stored[:20]}`", "Mend its formula.")
        return DateCell(stored) if kind == "d" else stored
