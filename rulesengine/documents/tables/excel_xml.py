"""A workbook saved as "XML Spreadsheet 2003", read as a stream."""

import re
from functools import partial

from rulesengine.documents.messages import say
from rulesengine.documents.tables.cells import ERROR_TEXT, UNCALCULATED, error_cell, is_zero
from rulesengine.documents.tables.markup import (
    SheetsHandler,
    check_style_count,
    count_of,
    open_document,
)
from rulesengine.documents.tables.number_formats import (
    GENERAL,
    NumberFormat,
    date_cell,
    number_cell,
    number_format,
)
from rulesengine.documents.tables.sheets import Book, Opener, RowBuilder
from rulesengine.documents.xml_parser import Attributes

_NAMED_FORMATS = {
    **dict.fromkeys(("General Number", "Standard", "Scientific", "Currency", "Euro Currency"), ""),
    **dict.fromkeys(("Yes/No", "True/False", "On/Off"), ""),
    **dict.fromkeys(("General Date", "Long Date", "Medium Date", "Short Date"), "d"),
    **dict.fromkeys(("Long Time", "Medium Time", "Short Time"), "h"),
    **{"Percent": "0%", "Fixed": "0.00"},
}
_LAST_CELL = re.compile(r"R(?:\[(\d+)\]|(\d+))?C(?:\[(\d+)\]|(\d+))?$")


def open_excel_xml(opener: Opener, file: str) -> Book:
    return open_document(opener, file, say("an Excel 2003 XML workbook"), partial(_Workbook, file))


class _Workbook(SheetsHandler):
    passed_over = ("Comment", "PhoneticText", "PivotTable", "PivotCache", "SupBook", "QueryTable")

    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.formats: dict[str, NumberFormat] = {}
        self.style = self.table_style = ""
        # Spreadsheet programs write their settings. Other writers store 0 for a formula.
        self.was_calculated = False
        self.row: Attributes = {}
        self.cell: Attributes = {}
        self.kind = self.stored = ""

    def open(self, name: str, attributes: Attributes) -> None:
        if name == "Cell":
            self.cell, self.kind, self.stored = attributes, "", ""
        elif name in ("Data", "Visible", "Calculation"):
            self.kind, self.gathered = attributes.get("Type", "String"), ""
        elif name == "Row":
            sheet, self.row, self.column = self.sheet, attributes, 0
            number = count_of(attributes, "Index", sheet.row.number + 1)
            sheet.start_row(number, attributes.get("Hidden") in ("1", "true"))
        elif name == "Column":
            known = len(self.column_styles)
            self.style_columns("", max(0, int(attributes.get("Index", 0)) - 1 - known))
            self.style_columns(attributes.get("StyleID", ""), 1 + count_of(attributes, "Span", 0))
        elif name == "Table":
            self.table_style = attributes.get("StyleID", "")
        elif name == "Worksheet":
            self.start_sheet(attributes.get("Name", ""))
        elif name == "Style":
            # Excel for Mac writes styles with no ID. They get one that nothing can refer to.
            self.style = attributes.get("ID", "\0")
            self.formats[self.style] = self.formats.get(attributes.get("Parent", ""), GENERAL)
            check_style_count(len(self.formats), self.file)
        elif name == "NumberFormat":
            code = attributes.get("Format", "")
            self.formats[self.style] = number_format(_NAMED_FORMATS.get(code, code))
        elif name in ("ExcelWorkbook", "Uncalced"):
            self.was_calculated = name == "ExcelWorkbook"

    def close(self, name: str) -> None:
        if name == "Data":
            self.stored = self.take()
        elif name == "Cell":
            self.put(self.cell, self.sheet)
        elif name == "Row":
            self.sheet.end_row(1 + count_of(self.row, "Span", 0))
        elif name == "Visible":
            self.sheet.hidden = "Hidden" in self.take()
        elif name == "Calculation" and self.take() == "ManualCalculation":
            self.was_calculated = False

    def put(self, cell: Attributes, sheet: RowBuilder) -> None:
        column = count_of(cell, "Index", self.column + 1) - 1
        self.column = column + 1 + count_of(cell, "MergeAcross", 0)
        if last := _LAST_CELL.search(cell.get("ArrayRange", "")[:100]):
            down, row, across, right = (int(each or 0) for each in last.groups())
            rows = row - sheet.row.number if row else down
            sheet.start_array(column, right - column if right else across + 1, rows + 1)
        value = self.value(column, bool(cell.get("Formula")) or sheet.is_in_array(column))
        if value and sheet.is_covered(column) and "Index" not in cell:
            cause = say(
                "a cell stands under a merged one, so it is not clear which column it is in"
            )
            raise sheet.refusal(cause, say("Open the file in Excel, and save it as XLSX."))
        sheet.put(column, value)
        sheet.merge_down(column, count_of(cell, "MergeDown", 0), value)

    def value(self, column: int, is_formula: bool) -> str:
        kind, stored = self.kind, self.stored
        if is_formula and (
            (not stored and kind != "String") or (not self.was_calculated and is_zero(stored))
        ):
            return UNCALCULATED
        if not stored:
            return ""
        if kind == "Number":
            style = self.cell.get("StyleID") or self.row.get("StyleID") or self.column_style(column)
            shown_as = self.formats.get(style or self.table_style or "Default", GENERAL)
            return number_cell(stored, shown_as)
        if kind == "Boolean":
            return "false" if is_zero(stored) else "true"
        if kind == "Error" or (is_formula and ERROR_TEXT.fullmatch(stored)):
            return error_cell(stored)
        return date_cell(stored) if kind == "DateTime" else stored
