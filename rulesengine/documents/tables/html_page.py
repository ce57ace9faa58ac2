"""The tables of an HTML page, read as a stream.

They are laid one below the other as one sheet, as Excel does, since a report often starts a new
table on each page. Only LibreOffice's own marks start another sheet.
"""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from html.parser import HTMLParser

from rulesengine.documents import limits
from rulesengine.documents.decoding import encoding_of, named_encoding
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, Problem, refusal
from rulesengine.documents.tables.cells import faulty
from rulesengine.documents.tables.damage import damage_refused
from rulesengine.documents.tables.html_cells import html_value
from rulesengine.documents.tables.sheets import Book, Opener, RowBuilder, sheets_in_sequence

_CHARSET = re.compile(rb"""(?i)<(?:meta|\?xml)[^<>]*?(?:charset|encoding)=["']?([\w-]{1,30})""")
_HIDDEN = re.compile(r"(?i)display\s*:\s*none|visibility\s*:\s*(hidden|collapse)")
_UNDRAWN = re.compile(r"(?i)display\s*:\s*none")
_LAST_CLASS = re.compile(r"\.([\w-]++)\s*+(?:,|$)")
_SPACE = re.compile(r"[ \t\r\n\f]+")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_SKIPPED = ("script", "style", "comment", "xml")
_BREAKS = ("br", "p", "div", "li")
_GROUPS = ("thead", "tbody", "tfoot")
_SAVE_AGAIN = say("Open it in a spreadsheet program, and save it as XLSX.")


def open_html(opener: Opener, file: str, named: str) -> Book:
    encoding, warnings, size = _encoding(opener, file, named)

    def read() -> Iterator[list[RowBuilder]]:
        page = _Page(file)
        with (
            damage_refused(file, say("an HTML table"), "html"),
            io.TextIOWrapper(opener(), encoding) as text,
        ):
            while chunk := text.read(2**14):
                page.feed(chunk)
                if len(page.rawdata) > 4 * limits.TABLE_LINE_CHARACTERS:
                    raise page.sheet.long_cell()
                yield page.sheets
        if page.tables:
            raise page.sheet.refusal(say("the page ends inside a table"), say("Export it again."))

    sheets = sheets_in_sequence(read, file, size)
    if not any(sheet.estimated_rows for sheet in sheets):
        # Excel's own web page keeps its sheets in a folder beside it.
        raise refusal(say("this is a web page with no table in it"), Place(file), hint=_SAVE_AGAIN)
    return Book(sheets, size, tuple(warnings))


def _encoding(opener: Opener, file: str, named: str) -> tuple[str, list[Problem], int]:
    """The page's encoding, the warnings about it, and the file's size in bytes.

    Unicode shows in the bytes. For any other text, the page's own word beats a guess.
    """
    warnings: list[Problem] = []
    with opener() as stream:
        declared = _CHARSET.search(stream.read(2**14))
        size = stream.seek(0, io.SEEK_END)
        stream.seek(0)
        if named and not declared:
            return named_encoding(stream, file, named), [], size
        encoding = encoding_of(stream, file, warnings)
    if declared and not encoding.startswith("utf"):
        with suppress(LookupError):
            name = codecs.lookup(declared[1].decode()).name
            if not name.startswith(("utf", "ascii")):
                return "cp1252" if name == "iso8859-1" else name, [], size
    return encoding, warnings, size


@dataclass
class _Table:
    is_hidden: bool
    group_is_hidden: bool = False
    # Of its open row: the cells so far, and those that hold text or a table with text.
    cells: int = 0
    has_text: bool = False
    frames: int | None = None


class _Page(HTMLParser):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.sheet = RowBuilder(file, "1")
        self.sheets = [self.sheet]
        self.tables: list[_Table] = []
        self.is_in_row = self.is_raised = self.is_doubtful = False
        self.column = 0
        # As in `Row`. A column under a merged cell keeps the bit from the row above.
        self.undrawn = 0
        self.undrawn_classes: set[str] = set()
        self.row_is_drawn = False
        self.cell: dict[str, str] | None = None
        self.text = ""
        # The open element whose text is passed over, is hidden or struck out, or names a sheet.
        self.skipped_tag = self.hidden_tag = self.naming_tag = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        is_hidden = "hidden" in attributes or bool(_HIDDEN.search(attributes.get("style", "")))
        if tag == "table":
            self.start_table(is_hidden)
        elif not self.tables:
            self.outside_tables(tag, attributes)
        elif tag in ("td", "th"):
            self.end_cell()
            if not self.is_in_row:
                self.start_row(False)
            self.tables[-1].cells += 1
            self.cell = attributes
        elif tag == "tr":
            self.end_row()
            self.tables[-1].has_text, self.tables[-1].frames = False, None
            self.start_row(is_hidden)
        elif tag in _GROUPS:
            self.end_group()
            self.tables[-1].group_is_hidden = is_hidden
        elif tag in _SKIPPED:
            self.skipped_tag = self.skipped_tag or tag
        elif tag in _BREAKS and not is_hidden:
            self.add("\n")
        elif tag == "sup":
            self.is_raised = True
        elif is_hidden or tag in ("s", "del", "strike"):
            self.hidden_tag = tag

    def outside_tables(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("tr", "td", "th"):
            raise self.sheet.refusal(say("a row stands outside any table"), _SAVE_AGAIN)
        if tag == "a" and re.fullmatch(r"table\d+", attributes.get("name", "")):
            if self.sheet.row.number:
                self.sheet = RowBuilder(self.sheet.file, str(len(self.sheets) + 1))
                self.sheets.append(self.sheet)
            self.naming_tag = tag
        elif tag == "em" and self.naming_tag:
            self.naming_tag = tag

    def handle_endtag(self, tag: str) -> None:
        if tag == self.skipped_tag:
            self.skipped_tag = ""
        elif tag == self.hidden_tag:
            self.hidden_tag = ""
        elif not self.tables:
            self.naming_tag = ""
        elif tag in ("td", "th"):
            self.end_cell()
        elif tag == "tr":
            self.end_row()
        elif tag == "table" or tag in _GROUPS:
            self.end_group()
            if tag == "table":
                self.tables.pop()
        elif tag == "sup":
            self.is_raised = False
        elif tag in _BREAKS:
            self.add("\n")

    def handle_data(self, data: str) -> None:
        if self.cdata_elem == "style":
            for rule in data.split("}"):
                selectors, _, body = rule.rpartition("{")
                if _UNDRAWN.search(body):
                    self.undrawn_classes.update(_LAST_CLASS.findall(selectors))
        elif self.naming_tag == "em":
            self.sheet.name = data.strip()[:100] or self.sheet.name
        elif not self.skipped_tag:
            self.is_doubtful |= bool(self.hidden_tag and re.search(r"\d", data))
            self.add(_SPACE.sub(" ", data.translate(_RAISED) if self.is_raised else data))

    def add(self, text: str) -> None:
        if self.cell is not None:
            self.text += text
            if len(self.text) > limits.TABLE_LINE_CHARACTERS:
                raise self.sheet.long_cell()

    def start_table(self, is_hidden: bool) -> None:
        if len(self.tables) == limits.NESTING:
            raise self.sheet.refusal(
                say("tables are nested more than {most} levels deep", most=limits.NESTING)
            )
        # Text above a table, in the cell that frames it, is its title.
        if self.text.strip() and not self.sheet.row.cells:
            self.end_row()
            self.tables[-1].has_text = False
        self.end_group()
        self.naming_tag = ""
        self.tables.append(_Table(is_hidden))

    def start_row(self, is_hidden: bool) -> None:
        is_hidden |= any(each.is_hidden or each.group_is_hidden for each in self.tables)
        self.sheet.start_row(None, is_hidden)
        self.is_in_row, self.row_is_drawn, self.column = True, False, 0

    def end_cell(self) -> None:
        if self.cell is None:
            return
        lines = (_SPACE.sub(" ", line).strip() for line in self.text.split("\n"))
        value = html_value("\n".join(filter(None, lines)), self.cell)
        if self.is_doubtful and value[:1].isdigit():
            cause = say("some of the cell's digits are hidden or struck out")
            value = faulty(value, cause, say("Leave only the number that counts."))
        if value:
            self.check_framing()
        while self.sheet.is_covered(self.column):
            self.column += 1
        across, down = max(1, _span(self.cell, "colspan", 1000)), _span(self.cell, "rowspan", 65534)
        self.sheet.put(self.column, value)
        self.note_drawing(self.cell, across)
        if down != 1:
            # 0 reaches to the end of the group of rows.
            below = (down or 65534) - 1
            for step in range(across):
                self.sheet.merge_down(self.column + step, below, "" if step else value)
        self.column += across
        self.cell, self.text, self.skipped_tag, self.hidden_tag = None, "", "", ""
        self.is_raised = self.is_doubtful = False

    def note_drawing(self, cell: dict[str, str], across: int) -> None:
        """Notes whether a browser would give the cell any room.

        A hidden cell keeps its column, since leaving it out could lose a count or a loss.
        """
        is_drawn = not (
            "hidden" in cell
            or _UNDRAWN.search(cell.get("style", ""))
            or self.undrawn_classes.intersection(cell.get("class", "").split())
        )
        self.row_is_drawn |= is_drawn
        bits = (2**across - 1) << min(self.column, limits.TABLE_COLUMNS)
        self.undrawn = self.undrawn & ~bits if is_drawn else self.undrawn | bits

    def check_framing(self) -> None:
        """Refuses a table that stands among other cells, since its columns are not clear.

        A table that only frames another is allowed.
        """
        *outer, inner = self.tables
        inner.has_text = True
        if inner.frames is not None or any(
            each.has_text or each.frames not in (None, each.cells) for each in outer
        ):
            raise self.sheet.refusal(
                say("a table stands in a cell, beside other cells"), _SAVE_AGAIN
            )
        for each in outer:
            each.frames = each.cells

    def end_row(self) -> None:
        self.end_cell()
        if self.is_in_row:
            row = self.sheet.row
            # Hiding every cell hides the row, and moves nothing.
            self.sheet.row = (
                row._replace(undrawn=self.undrawn)
                if self.row_is_drawn
                else row._replace(hidden=True)
            )
            self.sheet.end_row()
        self.is_in_row = False

    def end_group(self) -> None:
        self.end_row()
        self.sheet.merged.clear()


def _span(attributes: dict[str, str], name: str, most: int) -> int:
    """A cell's `colspan` or `rowspan`, as browsers read it.

    >>> _span({"colspan": " 3px"}, "colspan", 1000), _span({}, "colspan", 1000)
    (3, 1)
    """
    found = re.match(r"\s*([0-9]{1,9})", attributes.get(name, ""))
    return min(int(found[1]), most) if found else 1
