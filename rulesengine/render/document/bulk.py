"""Packs the rows of a long table into runs of plain lines.

Typesetting costs time and memory for each cell, so many rows go into the cells of one.
"""

from collections.abc import Iterator
from textwrap import wrap
from typing import NamedTuple

from rulesengine.render.document.model import Row, Table

_LINES = 20
# The first rows of a sorted list keep their bars and their links.
_HEAD = 10
_PLAIN = ("", "quiet", "pass")


class Lines(NamedTuple):
    """Several rows as one text for each column. All have equally many lines, so they stay level."""

    columns: list[str]


def packed(table: Table, across: int) -> Iterator[Row | Lines]:
    """A table's rows, with the plain ones packed into `Lines`.

    A row that stands out, such as one with a limit exceeded, stays as it is.
    """
    whole = sum(column.width for column in table.columns)
    rooms = [max(int(across * column.width / whole), 12) for column in table.columns]
    pending: list[list[str]] = []
    for index, row in enumerate(table.rows):
        texts = _texts(row) if len(row.cells) == len(rooms) else None
        if texts is None or (index < _HEAD and not table.is_dense):
            yield from _runs(pending)
            pending = []
            yield row
        elif all(len(text) <= room for text, room in zip(texts, rooms, strict=True)):
            pending.append(texts)
        else:
            cells = [wrap(text, room) for text, room in zip(texts, rooms, strict=True)]
            for line in range(max(map(len, cells))):
                pending.append(["".join(cell[line : line + 1]) for cell in cells])
    yield from _runs(pending)


def _texts(row: Row) -> list[str] | None:
    cells = [cell if isinstance(cell, list) else [] for cell in row.cells]
    if row.style or any(span.style not in _PLAIN for cell in cells for span in cell):
        return None
    return [" ".join("".join(span.text for span in cell).splitlines()) for cell in cells]


def _runs(lines: list[list[str]]) -> Iterator[Lines]:
    for start in range(0, len(lines), _LINES):
        columns = zip(*lines[start : start + _LINES], strict=True)
        yield Lines(["\n".join(text or "\u00a0" for text in each) for each in columns])
