"""What the workbooks that hold all their sheets in one XML document have in common."""

import io
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tables.damage import damage_refused
from rulesengine.documents.tables.package import Handler, parse_in_steps
from rulesengine.documents.tables.sheets import Book, Opener, RowBuilder, sheets_in_sequence
from rulesengine.documents.xml_parser import Attributes


class SheetsHandler(Handler):
    """Passes elements to `open` and `close`, with no prefix on their attributes."""

    # Elements such as comments, whose text is no part of the cell that holds them.
    passed_over: tuple[str, ...] = ()

    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[RowBuilder] = []
        self.skipped_depth = 0
        # None outside a cell's text.
        self.gathered: str | None = None
        self.column_styles: list[str] = []
        self.column = 0

    @property
    def sheet(self) -> RowBuilder:
        if not self.sheets:
            raise ValueError("a row stands outside any sheet")
        return self.sheets[-1]

    def open(self, name: str, attributes: Attributes) -> None:
        raise NotImplementedError

    def close(self, name: str) -> None:
        raise NotImplementedError

    def start(self, name: str, attributes: Attributes) -> None:
        if self.skipped_depth or name in self.passed_over:
            self.skipped_depth += 1
        else:
            self.open(name, unprefixed(attributes))

    def end(self, name: str) -> None:
        if self.skipped_depth:
            self.skipped_depth -= 1
        else:
            self.close(name)

    def text(self, text: str) -> None:
        if self.gathered is not None and not self.skipped_depth:
            self.gathered += text
            if len(self.gathered) > limits.TABLE_LINE_CHARACTERS:
                cause = say(
                    "a cell is longer than {most} characters", most=limits.TABLE_LINE_CHARACTERS
                )
                raise refusal(cause, Place(self.file))

    def take(self) -> str:
        text, self.gathered = self.gathered or "", None
        return text.strip()

    def start_sheet(self, name: str, hidden: bool = False) -> None:
        self.sheets.append(RowBuilder(self.file, name or str(len(self.sheets) + 1), hidden))
        self.column_styles = []

    def style_columns(self, style: str, count: int) -> None:
        self.column_styles += [style] * min(count, limits.TABLE_COLUMNS - len(self.column_styles))

    def column_style(self, column: int) -> str:
        return self.column_styles[column] if column < len(self.column_styles) else ""

    def steps(self, chunks: Iterable[bytes]) -> Iterator[list[RowBuilder]]:
        for _ in parse_in_steps(chunks, self, self.file):
            yield self.sheets


def unprefixed(attributes: Attributes) -> Attributes:
    plain: Attributes = {}
    for key, value in attributes.items():
        # LibreOffice marks an error by a second `value-type`, under a prefix of its own.
        if (name := key.rpartition(":")[2]) not in plain or value == "error":
            plain[name] = value
    return plain


def count_of(attributes: Attributes, name: str, least: int = 1) -> int:
    count = int(attributes.get(name, least))
    if not least <= count < 2**31:
        raise ValueError("not a count of rows or columns")
    return count


def check_style_count(count: int, file: str) -> None:
    if count > limits.STYLES:
        cause = say("the workbook has more than {most} styles", most=limits.STYLES)
        raise refusal(cause, Place(file), hint=say("Save the sheet as CSV."))


def open_document(opener: Opener, file: str, kind: str, new: Callable[[], SheetsHandler]) -> Book:
    def chunks() -> Iterator[bytes]:
        with opener() as stream:
            # Exports made from a template often begin with an empty line.
            yield stream.read(2**16).lstrip()
            yield from iter(partial(stream.read, 2**16), b"")

    def read() -> Iterator[list[RowBuilder]]:
        with damage_refused(file, kind):
            yield from new().steps(chunks())

    with opener() as stream:
        size = stream.seek(0, io.SEEK_END)
    return Book(sheets_in_sequence(read, file, size), size)
