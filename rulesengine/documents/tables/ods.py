"""An OpenDocument spreadsheet, zipped or flat, read as a stream.

The libraries for it hold the whole document, and lose units in formats. One makes an error an
empty cell, and another shifts the cells beside a merged one. So the XML is read here.
"""

import re
from collections.abc import Iterator
from functools import partial
from itertools import groupby

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.tables.cells import (
    ERROR_TEXT,
    UNCALCULATED,
    Bounds,
    DateCell,
    NumberCell,
    error_cell,
    is_zero,
)
from rulesengine.documents.tables.damage import password_refusal
from rulesengine.documents.tables.markup import SheetsHandler, count_of, open_document
from rulesengine.documents.tables.number_formats import date_cell, number_cell, number_format
from rulesengine.documents.tables.ods_styles import Styles
from rulesengine.documents.tables.package import Package, open_package
from rulesengine.documents.tables.sheets import Book, Opener, RowBuilder, sheets_in_sequence
from rulesengine.documents.xml_parser import Attributes

_CALCULATORS = re.compile("(?i)office|gnumeric|calligra")
_CELLS = ("table-cell", "covered-table-cell")
_WORD_AFTER_NUMBER = re.compile(r"[-+−]?\d[\d.,\s]*+([^\W\d]\D*)")


def open_ods(package: Package, opener: Opener, bounds: Bounds) -> Book:
    file = package.file

    def check_password(name: str, _: Attributes) -> None:
        if name == "encryption-data":
            raise password_refusal(file)

    if "meta-inf/manifest.xml" in package.parts:
        package.visit("meta-inf/manifest.xml", check_password)

    def read() -> Iterator[list[RowBuilder]]:
        with open_package(opener, file, bounds.unpacked_bytes) as package:
            handler = _Spreadsheet(file)
            for part in ("meta.xml", "styles.xml"):
                if part in package.parts:
                    package.parse(part, handler)
            yield from handler.steps(package.chunks("content.xml"))

    return Book(sheets_in_sequence(read, file, package.size), package.size)


def open_flat_ods(opener: Opener, file: str) -> Book:
    return open_document(opener, file, say("an ODS workbook"), partial(_Spreadsheet, file))


def _date(cell: Attributes, shown: str) -> DateCell:
    return date_cell(cell["date-value"]) if "date-value" in cell else DateCell(shown)


class _Spreadsheet(SheetsHandler):
    passed_over = (
        *("annotation", "shapes", "frame", "custom-shape", "g", "caption", "rect", "ellipse"),
        *("line", "connector", "polygon", "polyline", "path", "circle", "measure", "ruby-text"),
        *("dde-links", "tracked-changes", "content-validations", "master-styles", "settings"),
    )

    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.styles = Styles(file)
        self.is_in_body = False
        # Whether a program that calculates wrote the file. Others store 0 for a formula.
        self.was_calculated = False
        self.row: Attributes = {}
        self.cell: Attributes | None = None
        self.paragraphs: str | None = None

    def open(self, name: str, attributes: Attributes) -> None:
        if not self.is_in_body:
            self.is_in_body = name == "spreadsheet"
            if name == "table":
                raise ValueError("a table in a text is no sheet")
            if self.styles.open(name, attributes) or name == "generator":
                self.gathered = ""
        elif self.cell is not None:
            self.open_in_cell(name, attributes)
        elif name in _CELLS:
            self.cell, self.paragraphs = attributes, None
        elif name == "table-row":
            self.row, self.column = attributes, 0
            self.sheet.start_row(None, attributes.get("visibility", "visible") != "visible")
        elif name == "table-column":
            count = count_of(attributes, "number-columns-repeated")
            self.style_columns(attributes.get("default-cell-style-name", ""), count)
        elif name == "table":
            hidden = attributes.get("style-name") in self.styles.hidden_tables
            self.start_sheet(attributes.get("name", ""), hidden)

    def open_in_cell(self, name: str, attributes: Attributes) -> None:
        if name in ("p", "h"):
            self.gathered = "" if self.paragraphs is None else self.paragraphs + "\n"
        elif name == "s":
            # A few bytes can ask for any number of spaces, and no reading depends on how many.
            self.text(" " * min(int(attributes.get("c", 1)), 10))
        elif name in ("tab", "line-break"):
            self.text("\t" if name == "tab" else "\n")
        elif name == "table" or name in _CELLS:
            raise ValueError("a cell of a spreadsheet holds no table")

    def close(self, name: str) -> None:
        if not self.is_in_body:
            text, self.gathered = self.gathered or "", None
            self.styles.close(name, text)
            if name == "generator":
                self.was_calculated = bool(_CALCULATORS.search(text))
        elif self.cell is None:
            if name == "table-row":
                self.sheet.end_row(count_of(self.row, "number-rows-repeated"))
        elif name in ("p", "h"):
            self.paragraphs = self.take()
        elif name in _CELLS:
            self.put(self.cell, self.sheet)
            self.cell = None

    def put(self, cell: Attributes, sheet: RowBuilder) -> None:
        column, times = self.column, count_of(cell, "number-columns-repeated")
        self.column += times
        if "number-matrix-rows-spanned" in cell:
            columns = count_of(cell, "number-matrix-columns-spanned")
            sheet.start_array(column, columns, count_of(cell, "number-matrix-rows-spanned"))
        if self.paragraphs is None and "value-type" not in cell and "formula" not in cell:
            return
        own = cell.get("style-name") or self.row.get("default-cell-style-name")
        below = count_of(cell, "number-rows-spanned") - 1
        is_formula = "formula" in cell or sheet.is_in_array(column)
        spans = [(own or "", times)]
        if not own and cell.get("value", "").strip():
            # A repeated number may run through columns of different formats.
            reach = range(column, column + min(times, limits.TABLE_COLUMNS + 1))
            spans = [(key, len([*group])) for key, group in groupby(map(self.column_style, reach))]
        for style, count in spans:
            value = self.value(cell, style, is_formula)
            sheet.put(column, value, count)
            if below:
                for step in range(count):
                    sheet.merge_down(column + step, below, value)
            column += count

    def value(self, cell: Attributes, style: str, is_formula: bool) -> str:
        kind, shown = cell.get("value-type", "string"), self.paragraphs or ""
        if kind == "error" or (is_formula and ERROR_TEXT.fullmatch(shown)):
            return error_cell(shown or "#ERROR")
        if kind in ("date", "time"):
            return _date(cell, shown)
        is_number = kind in ("float", "percentage", "currency")
        stored = cell.get("value" if is_number else f"{kind}-value", "").strip()
        if is_formula:
            if not self.was_calculated and is_zero(stored or shown):
                return UNCALCULATED
            if not stored and (is_number or self.paragraphs is None):
                return "" if "string-value" in cell else UNCALCULATED
        if not (is_number and stored):
            return stored or shown
        return self.number(stored, shown, kind, style)

    def number(self, stored: str, shown: str, kind: str, style: str) -> str:
        """The cell of a stored number, with the unit that the sheet shows after it."""
        shown_as = number_format("0%") if kind == "percentage" else self.styles.format_of(style)
        value = number_cell(stored, shown_as)
        # Conditional formatting can show a unit that the cell's own style does not.
        if isinstance(value, NumberCell) and (word := _WORD_AFTER_NUMBER.fullmatch(shown)):
            value.suffix = word[1]
        return value
