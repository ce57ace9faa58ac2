"""Opens a file of either kind, and finds the header of each table in it."""

import io
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path
from typing import BinaryIO, TypeAlias

from rulesengine.documents import limits
from rulesengine.documents.decoding import encoding_of, named_encoding
from rulesengine.documents.files import read_bytes
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.documents.tables.cells import HELD, Bounds, Row
from rulesengine.documents.tables.delimited import SEPARATORS, declared_separator, delimited_rows
from rulesengine.documents.tables.formats import open_book
from rulesengine.documents.tables.sheets import Book

Opener: TypeAlias = Callable[[], BinaryIO]
IsHeader: TypeAlias = Callable[[str], bool]

_OPENING_ROWS = 60
_UNIT = re.compile(r"(.*\S)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))")
# Brackets and the full-width forms of ASCII, as Chinese and Japanese keyboards type them.
_NARROW = str.maketrans("【】〔〕", "[][]") | {code + 0xFEE0: code for code in range(0x21, 0x7F)}


@dataclass(eq=False)
class Table:
    """A CSV file, or one sheet of a workbook."""

    file: str
    # Every row that is not empty, from the top, each time it is called.
    source: Callable[[], Iterator[Row]]
    bounds: Bounds
    # Empty for a CSV file.
    sheet: str = ""
    hidden: bool = False
    # Empty for a sheet.
    separator: str = ""
    # An upper bound for a CSV file, and close to the truth for a sheet.
    estimated_rows: int = 0
    # The bytes of the whole file, unpacked.
    size: int = 0
    header: Row = field(default_factory=lambda: Row(0, []))
    # The header as it was found, before a caller joined other rows to it.
    _found: Row = field(default_factory=lambda: Row(0, []))
    # How many of the header's cells the caller knew.
    recognised: int = 0
    # The first rows that are not empty: any title, the header, and some of those below.
    opening: list[Row] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def place(self, row: int = 0, column: int | None = None) -> Place:
        """The place of the table, a row or a cell. `column` is an index into a row's cells."""
        return Place(self.file, row, 0 if column is None else column + 1, self.sheet)

    def rows(self) -> Iterator[Row]:
        """The rows below the header that are not empty, each at least as wide as the header."""
        if self.sheet and self.estimated_rows > self.bounds.rows + _OPENING_ROWS:
            raise self._too_long()
        width = len(self.header.cells)
        # Some exports end every row with a separator, but not the header.
        usual = max(width, min((len(row.cells) for row in self.opening_rows()), default=0))
        below = (
            row for row in map(self._aligned, self.source()) if row.number > self.header.number
        )
        held = 0
        for count, row in enumerate(below):
            if count == self.bounds.rows:
                raise self._too_long()
            cells = row.cells
            held += len(cells) if len(cells) > width else width
            if self.bounds.cells and held > self.bounds.cells:
                cause = say(
                    "the table has more than {cells} cells, empty ones included",
                    cells=self.bounds.cells,
                )
                raise refusal(
                    cause, self.place(), hint=say("Delete the columns that are not needed.")
                )
            if len(cells) < width:
                cells += [""] * (width - len(cells))
            elif len(cells) > width and self.separator and not row.fault:
                is_shifted = self.separator == "," and len(cells) > usual
                if is_shifted or any(cells[width:]):
                    fault = say(
                        "the row has {count} cells, but the header has {width}",
                        count=len(cells),
                        width=width,
                    )
                    row = row._replace(fault=fault)
            yield row

    def opening_rows(self) -> list[Row]:
        return [row for row in self.opening if row.number > self.header.number]

    def find_header(self, is_header: IsHeader) -> "Table":
        """Sets the header, and returns the table.

        It is the first row with over half as many known headers as the best row has. If none is
        known, filled cells are counted instead.
        """
        self.opening = list(islice(self.source(), _OPENING_ROWS))
        if any(len(row.cells) > limits.TABLE_COLUMNS for row in self.opening):
            cause = say("the table has more than {most} columns", most=limits.TABLE_COLUMNS)
            raise refusal(cause, self.place(), hint=say("Delete the columns that are not needed."))
        known = [sum(map(is_header, {*row.cells} - {""})) for row in self.opening]
        scores = known if any(known) else [sum(map(bool, row.cells)) for row in self.opening]
        for row, score, recognised in zip(self.opening, scores, known, strict=True):
            if 2 * score > max(scores):
                self.header, self._found, self.recognised = row, row, recognised
                break
        return self

    def _aligned(self, row: Row) -> Row:
        """The row, refused if it hides other cells of an HTML table than the header does.

        The markup and a browser would then put its cells under different headers.
        """
        if row.undrawn is not None and row.number > self._found.number:
            shared = min(len(row.cells), len(self.header.cells))
            if (row.undrawn ^ (self._found.undrawn or 0)) % 2**shared:
                cause = say(
                    "the row and the header hide different cells, so its columns are not clear"
                )
                hint = say(
                    "Copy the table from a browser to a spreadsheet, check it and save as XLSX."
                )
                raise refusal(cause, self.place(row.number), hint=hint)
        return row

    def _too_long(self) -> InputError:
        return refusal(
            say("the table has more than {rows} rows", rows=self.bounds.rows), self.place()
        )


def open_tables(
    source: Path | bytes, file: str, is_header: IsHeader, bounds: Bounds = HELD, encoding: str = ""
) -> list[Table]:
    r"""The tables of a CSV file or a workbook, whatever its name ends in. There is at least one.

    `is_header` says whether a cell's text is a header that the caller knows. That tells the header
    from a title above it, and the separator from a decimal comma.

    `encoding` takes the place of a guess. A file whose format states its own is not affected.

    >>> [table] = open_tables(b"My list\nTag;Loss\nQ1;2,5", "a.csv", lambda text: text == "Tag")
    >>> table.separator, table.header.number
    (';', 2)
    """
    opener = _opener(source, file, bounds.file_bytes)
    if book := open_book(opener, file, bounds, encoding):
        found = _sheets(book, file, is_header, bounds)
    else:
        found = _delimited(opener, file, is_header, bounds, encoding)
    tables = [table for table in found if table.header.cells]
    if not tables:
        raise refusal(say("the file is empty"), Place(file))
    return tables


def split_unit(header: str) -> tuple[str, str]:
    """A header's name, and the unit in its brackets, which may be empty.

    >>> split_unit("Loss [W]"), split_unit("Loss (W)"), split_unit("Tag")
    (('Loss', 'W'), ('Loss', 'W'), ('Tag', ''))
    """
    text = " ".join(header[:300].split())
    found = _UNIT.fullmatch(text.translate(_NARROW))
    return (text[: found.end(1)], (found[2] or found[3] or "").strip()) if found else (text, "")


def _opener(source: Path | bytes, file: str, limit: int) -> Opener:
    opener: Opener
    try:
        if isinstance(source, Path) and source.is_file():
            source.open("rb").close()
            size, opener = source.stat().st_size, lambda: source.open("rb")
        else:
            # A pipe can be read only once.
            data = source if isinstance(source, bytes) else read_bytes(source)
            size, opener = len(data), lambda: io.BytesIO(data)
    except OSError as error:
        raise refusal(
            say("the file cannot be read: {reason}", reason=error.strerror), Place(file)
        ) from None
    if size > limit:
        raise refusal(say("the file is larger than {most} MiB", most=limit // 2**20), Place(file))
    return opener


def _delimited(
    opener: Opener, file: str, is_header: IsHeader, bounds: Bounds, named: str
) -> list[Table]:
    warnings: list[Problem] = []
    with opener() as stream:
        if named:
            encoding = named_encoding(stream, file, named)
        else:
            encoding = encoding_of(stream, file, warnings, partial(_known_headers, is_header))
        stream.seek(0)
        chunks = iter(partial(stream.read, 2**20), b"")
        lines = 1 + sum(max(chunk.count(b"\n"), chunk.count(b"\r")) for chunk in chunks)
        size = stream.tell()
    readings, errors = [], []
    for separator in declared_separator(opener, encoding) or SEPARATORS:
        source = partial(delimited_rows, opener, file, encoding, separator)
        table = Table(file, source, bounds, separator=separator, estimated_rows=lines, size=size)
        try:
            readings.append(table.find_header(is_header))
        except InputError as error:
            errors.append(error)
    best = max(readings, key=_fitness, default=None)
    if best is None or (errors and len(best.header.cells) < 2 and not best.recognised):
        # The right separator gets furthest. An error with no line is about the whole table.
        raise max(errors, key=lambda error: error.problems[0].place.line or math.inf)
    best.warnings = warnings
    return [best]


def _known_headers(is_header: IsHeader, text: str) -> int:
    """How many of the cells that depend on the code page are known headers, by any separator."""
    cells = {
        cell.strip('" ')
        for line in text.splitlines()[:_OPENING_ROWS]
        for separator in SEPARATORS
        for cell in line.split(separator)
    }
    return sum(is_header(cell) for cell in cells if not cell.isascii() and "\ufffd" not in cell)


def _fitness(table: Table) -> tuple[int, bool, int]:
    """The key by which the best separator is chosen: known headers first, then even rows."""
    width = len(table.header.cells)
    even_rows = sum(len(row.cells) == width for row in table.opening_rows())
    return table.recognised, width > 1 and even_rows > 0, even_rows


def _sheets(book: Book, file: str, is_header: IsHeader, bounds: Bounds) -> list[Table]:
    tables = []
    for sheet in book.sheets:
        table = Table(file, sheet.rows, bounds, sheet.name, sheet.hidden)
        table.estimated_rows, table.size = sheet.estimated_rows, book.size
        table.warnings += book.warnings
        tables.append(table.find_header(is_header))
    return tables
