"""An XLSX workbook: its sheets, and what their cells share.

The usual readers give a cell's value alone. They turn an error or an uncalculated formula into an
empty cell and 60 % into 0.6, and some fill the memory for one far cell. So the XML is read here.
"""

import re
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from rulesengine.documents import limits
from rulesengine.documents.tables.damage import required
from rulesengine.documents.tables.number_formats import (
    EPOCH,
    EPOCH_1904,
    GENERAL,
    NumberFormat,
    numbered_format,
)
from rulesengine.documents.tables.package import Handler, Package
from rulesengine.documents.tables.sheets import check_sheet_count
from rulesengine.documents.xml_parser import Attributes

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


class SheetPart(NamedTuple):
    name: str
    part: str
    hidden: bool


class TextList(Sequence[str]):
    """Texts by their number. Millions of short ones take a tenth of the memory of a list."""

    def __init__(self) -> None:
        self._bytes, self._ends = bytearray(), array("I", [0])

    def append(self, text: str) -> None:
        self._bytes += text.encode("utf-8", "surrogatepass")
        self._ends.append(len(self._bytes))

    def __len__(self) -> int:
        return len(self._ends) - 1

    def __getitem__(self, number: int) -> str:  # type: ignore[override]
        start, end = self._ends[number], self._ends[number + 1]
        return self._bytes[start:end].decode("utf-8", "surrogatepass")


@dataclass
class Workbook:
    sheets: list[SheetPart] = field(default_factory=list)
    texts: TextList = field(default_factory=TextList)
    # By a cell's style, for the styles that matter.
    formats: dict[str, NumberFormat] = field(default_factory=dict)
    epoch: datetime = EPOCH
    # Programs that write formulas without calculating them store 0. They ask for a calculation on
    # loading, or set it to manual, or say nothing about it.
    awaits_calculation: bool = True


def read_workbook(package: Package) -> Workbook:
    main = required(dict(package.relations("").values()), "officeDocument")
    related = package.relations(main)
    book = Workbook()

    def visitor(tag: str, attributes: Attributes) -> None:
        if tag == "workbookPr" and is_set(attributes, "date1904"):
            book.epoch = EPOCH_1904
        elif tag == "calcPr":
            book.awaits_calculation = (
                is_set(attributes, "fullCalcOnLoad")
                or attributes.get("calcMode") == "manual"
                or attributes.get("calcCompleted") in ("0", "false")
            )
        elif tag == "sheet":
            link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
            kind, part = related.get(link, ("", ""))
            if kind == "worksheet":
                hidden = attributes.get("state", "visible") != "visible"
                name = _unescaped(required(attributes, "name"))
                book.sheets.append(SheetPart(name, part, hidden))
            check_sheet_count(len(book.sheets), package.file)

    package.visit(main, visitor)
    if len({sheet.part.lower() for sheet in book.sheets}) < len(book.sheets):
        raise ValueError("each sheet has a part of its own")
    parts = {kind: part for kind, part in related.values() if part.lower() in package.parts}
    if "sharedStrings" in parts:
        package.parse(parts["sharedStrings"], _SharedTexts(book.texts))
    if "styles" in parts:
        package.parse(parts["styles"], _Styles(book.formats))
    return book


def is_set(attributes: Attributes, name: str) -> bool:
    return attributes.get(name) in ("1", "true")


class TextHandler(Handler):
    """Gathers the text of a cell from its runs, without their phonetic readings."""

    def __init__(self) -> None:
        self.gathered = ""
        self.is_gathering = False
        self.is_phonetic = False

    def start(self, name: str, attributes: Attributes) -> None:
        if name in ("v", "t"):
            self.is_gathering = not self.is_phonetic
        elif name == "rPh":
            self.is_phonetic = True

    def end(self, name: str) -> None:
        self.is_gathering = False
        if name == "rPh":
            self.is_phonetic = False

    def text(self, text: str) -> None:
        if self.is_gathering:
            self.gathered += text
            if len(self.gathered) > limits.TABLE_LINE_CHARACTERS:
                raise ValueError("no spreadsheet holds a text this long")

    def take(self) -> str:
        text, self.gathered = self.gathered, ""
        return _unescaped(text).strip()


def _unescaped(text: str) -> str:
    """The text with XLSX's escapes undone.

    >>> _unescaped("Q_x0031_")
    'Q1'
    """
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).replace("\r\n", "\n")
    # A character beyond 16 bits is escaped as two halves.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


class _SharedTexts(TextHandler):
    def __init__(self, texts: TextList) -> None:
        super().__init__()
        self.texts = texts

    def end(self, name: str) -> None:
        super().end(name)
        if name == "si":
            self.texts.append(self.take())


class _Styles(Handler):
    def __init__(self, formats: dict[str, NumberFormat]) -> None:
        self.formats = formats
        self.codes: dict[int, str] = {}
        self.list_name = ""
        self.styles = 0

    def start(self, name: str, attributes: Attributes) -> None:
        if name in ("numFmts", "cellXfs"):
            self.list_name = name
        elif (self.list_name, name) == ("numFmts", "numFmt"):
            code = _unescaped(required(attributes, "formatCode"))
            self.codes[int(required(attributes, "numFmtId"))] = code
        elif (self.list_name, name) == ("cellXfs", "xf"):
            identifier = int(attributes.get("numFmtId", 0))
            if (found := numbered_format(identifier, self.codes.get(identifier))) != GENERAL:
                self.formats[str(self.styles)] = found
            self.styles += 1

    def end(self, name: str) -> None:
        if name == self.list_name:
            self.list_name = ""
