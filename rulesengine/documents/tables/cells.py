"""A cell is text. These kinds of text also say what a workbook knew about the cell."""

import re
from typing import NamedTuple, Self

from rulesengine.documents import limits
from rulesengine.documents.messages import say


class NumberCell(str):
    """A stored number, so its point is a decimal point. A percent cell reads `60 %`."""

    __slots__ = ("pattern", "suffix")
    # What its format prints after the number, which may be a unit.
    suffix: str
    # How its format lays out the digits, for `shown_text`: `0`, `#`, `.`, and text behind a quote.
    pattern: tuple[str, ...]

    def __new__(cls, text: str, suffix: str = "", pattern: tuple[str, ...] = ()) -> Self:
        cell = str.__new__(cls, text)
        cell.suffix, cell.pattern = suffix, pattern
        return cell


class DateCell(str):
    """A date or a time. A spreadsheet may make one of `3.5` or `1/2` as it is typed."""


class FaultyCell(str):
    """A cell with no usable value, such as `#N/A`."""

    cause = ""
    hint = ""


class MergedCell(str):
    """A cell covered by one in a row above. Its text is that cell's."""


def faulty(text: str, cause: str, hint: str) -> FaultyCell:
    cell = FaultyCell(text)
    cell.cause, cell.hint = cause, hint
    return cell


UNCALCULATED = faulty(
    "=…",
    say("the cell holds a formula that was never calculated"),
    say(
        "Open the workbook in a spreadsheet program, set calculation to "
        "automatic, recalculate all and save it."
    ),
)
# As spreadsheets show errors, in any language.
ERROR_TEXT = re.compile(r"#[^\W\d][\w/]{1,15}[!?]|#(N/[AD]|NV|Н/Д)|(Err|Fehler|Ошибка): ?\d{3}")


def error_cell(text: str) -> FaultyCell:
    return faulty(
        text, say("the cell holds the error `{text}`", text=text[:20]), say("Correct its formula.")
    )


def is_zero(result: str) -> bool:
    """Whether a formula's stored result is what a writer that does not calculate would put."""
    try:
        return float(result or 0) == 0
    except ValueError:
        return result.lower() == "false"


class Row(NamedTuple):
    # The row of a sheet, or the line of a text file on which the row starts.
    number: int
    # Trimmed, and empty where the cell is.
    cells: list[str]
    # Hidden or filtered out in its sheet.
    hidden: bool = False
    # Why its cells cannot be trusted to stand under their headers.
    fault: str = ""
    # In HTML, a bit for each column whose cell takes no room, so that a browser moves the rest up.
    undrawn: int | None = None


class Bounds(NamedTuple):
    """The limits on one file of tables."""

    file_bytes: int
    unpacked_bytes: int
    rows: int
    # None where rows are not kept.
    cells: int | None = None


HELD = Bounds(
    limits.FILE_BYTES, limits.SCHEDULE_UNPACKED_BYTES, limits.SCHEDULE_ROWS, limits.SCHEDULE_CELLS
)
STREAMED = Bounds(limits.BATCH_BYTES, limits.BATCH_UNPACKED_BYTES, limits.BATCH_ROWS)


def column_letters(index: int) -> str:
    """`A` for 0, `AA` for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
