"""Rows of delimited text, read as a stream."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from typing import BinaryIO, TextIO

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tables.cells import Row

# Where two fit equally well the earlier wins: commas also stand in numbers and in prose.
SEPARATORS = ("\t", ";", ",", "|")
# Exports from fixed-width fields fill a text up with zero bytes.
_PADDING = re.compile(r'(?<=[^\0-\x1f])\0++(?=[\t;,|"\n]|$)')
# Rows that are filled up with empty cells are cut to what the longest schedule may have.
_KEPT_COLUMNS = limits.SCHEDULE_CELLS // limits.SCHEDULE_ROWS
_FIGURE = re.compile(r"[0-9][0-9.,]*")
_DECLARATION = re.compile(r'"?sep=(.)"?[\t;,]*\s*', re.IGNORECASE)


def declared_separator(opener: Callable[[], BinaryIO], encoding: str) -> str:
    r"""The separator that a first line such as `sep=;` declares, or an empty string.

    >>> declared_separator(lambda: io.BytesIO(b"sep=;\nTag;Loss"), "utf-8")
    ';'
    """
    with io.TextIOWrapper(opener(), encoding) as text:
        return _declared(text)


def delimited_rows(
    opener: Callable[[], BinaryIO], file: str, encoding: str, separator: str
) -> Iterator[Row]:
    r"""The rows that are not empty, without any line that declares the separator.

    >>> rows = delimited_rows(lambda: io.BytesIO(b"Tag;Loss\n\nQ1; 5"), "a.csv", "utf-8", ";")
    >>> [(row.number, row.cells) for row in rows]
    [(1, ['Tag', 'Loss']), (3, ['Q1', '5'])]
    """
    with io.TextIOWrapper(opener(), encoding) as text:
        skipped = 1 if _declared(text) else 0
        if not skipped:
            text.seek(0)
        # Without `strict`, one stray quote would swallow the rows after it.
        lines = _lines(text, file, skipped + 1)
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
        number, width, spare = skipped + 1, 0, 0
        try:
            for cells in reader:
                if any(trimmed := [cell.strip() for cell in cells]):
                    if len(cells) > limits.TABLE_COLUMNS:
                        # Each row loses as many, so one that a decimal comma splits stays wider.
                        spare = spare or len(cells) - _KEPT_COLUMNS
                        while not trimmed[-1] and len(trimmed) > len(cells) - spare:
                            trimmed.pop()
                    last = skipped + reader.line_num
                    if last > number and _swallows_rows(cells, separator, width):
                        fault = say(
                            "a pair of quotes makes one row of lines {number} to {last}",
                            number=number,
                            last=last,
                        )
                        yield Row(number, trimmed, fault=fault)
                    else:
                        yield Row(number, trimmed)
                        width = len(cells)
                number = skipped + reader.line_num + 1
        except csv.Error:
            cause = say("a cell opens with a quote that does not close at the cell's end")
            hint = say(
                'Put the whole cell in quotes, and double each quote inside it: "19"" rack".'
            )
            raise refusal(cause, Place(file, number), hint=hint) from None


def _declared(text: TextIO) -> str:
    found = _DECLARATION.fullmatch(text.readline(100).lstrip("\ufeff"))
    return found[1] if found and found[1] not in '" ' else ""


def _swallows_rows(cells: list[str], separator: str, width: int) -> bool:
    """Whether the lines of a row would be rows themselves, as where `"` is a ditto mark."""
    lines = separator.join(cells).split("\n")
    full = sum(line.count(separator) + 1 >= min(width, len(cells)) for line in lines)
    if width <= 1:
        return False
    for cell in cells:
        if "\n" in cell and separator in cell:
            parts = [part.strip() for part in cell.replace("\n", separator).split(separator)]
            if not parts[0] or (full > 1 and any(map(_FIGURE.fullmatch, parts))):
                return True
    return False


def _lines(text: TextIO, file: str, number: int) -> Iterator[str]:
    while line := text.readline(limits.TABLE_LINE_CHARACTERS + 1):
        if len(line) > limits.TABLE_LINE_CHARACTERS:
            cause = say(
                "the line is longer than {most} characters", most=limits.TABLE_LINE_CHARACTERS
            )
            raise refusal(cause, Place(file, number))
        if "\0" in line:
            line = _PADDING.sub("", line)
            if "\0" in line:
                cause = say("the file is neither CSV text nor a workbook")
                raise refusal(cause, Place(file, number), hint=say("Save it as CSV or XLSX."))
        yield line.strip("\ufeff\x1a")
        number += 1
