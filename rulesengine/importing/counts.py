"""Counts that are not simply a number in one column: in two columns, in a text, or nested."""

import re
from collections.abc import Iterator
from itertools import pairwise

from rulesengine.documents.problems import ReadingError
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.wording import folded, quoted
from rulesengine.importing.headers import Column
from rulesengine.quantities.columns import cell_text

_COUNT = re.compile(r"(\*?) ?([0-9]{1,9})(?:[.,]0{1,2})?")
_OUTLINE = re.compile(r"[0-9]{1,4}(?:[.,][0-9]{1,3})*\.?")
_LEVEL = re.compile(r"[.·\-_ ]*([0-9]{1,2})")
_TIMES = re.compile(r"(?:[2-9]|[1-9][0-9]{1,3}) ?[xх×] ?[^\W\d]")
_COUNTED = re.compile(r"(?<![\w.,-])([0-9]{1,4}) ?([^\W\d_]{3,8}|[^\W\da-zA-Z_]{2})\b")


def holds_count(text: str, pieces: set[str], is_label: bool) -> bool:
    """As in `12 x MCB` or `Relay (8 pcs)`. A relay of the type `2xCO` is one."""
    counted = (word for number, word in _COUNTED.findall(text[:200]) if int(number) > 1)
    times = _TIMES.match(text)
    return bool(times and (" " in times[0] or not is_label)) or any(
        folded(word) in pieces for word in counted
    )


def further_counts(
    rows: list[Row], main: Column | None, further: Column, blanks: set[str]
) -> Iterator[tuple[Row, Row, int | ReadingError]]:
    """Each row that fills `further`, the row of its assembly, and its whole count."""

    def cell(row: Row, column: Column | None) -> str:
        text = row.cells[column.position] if column else ""
        return "" if text.casefold() in blanks else text

    assembly = None
    for row in rows:
        own, more = cell(row, main), cell(row, further)
        if own or not more or further.role == "factors" or assembly is None:
            assembly = row
        if more:
            try:
                yield row, assembly, _count(more, cell(assembly, main), further, bool(own))
            except ReadingError as error:
                yield row, assembly, error


def _count(more: str, outer: str, further: Column, is_same_row: bool) -> int:
    (is_each, count), (_, times) = _parsed(more), _parsed(outer or "1")
    if further.role == "factors" or is_each or (is_same_row and count == 1):
        return count * times
    if times > 1 and (is_same_row or count % times):
        raise ReadingError(
            f"{quoted(more)} may count the parts of one assembly, or of all {times}",
            f"Write `*{count}` if each has so many. Else move the whole count to the main column.",
        )
    return count


def _parsed(cell: str) -> tuple[bool, int]:
    if not (found := _COUNT.fullmatch(cell_text(cell))):
        raise ReadingError(f"{quoted(cell)} is not a whole number", "Give the count alone.")
    return bool(found[1]), int(found[2])


def outline_levels(cells: list[str]) -> list[int]:
    """Empty unless the cells number the rows of a nested list.

    >>> outline_levels(["1", "1.1", "1.2", "2"])
    [1, 2, 2, 1]
    """
    if not all(_OUTLINE.fullmatch(cell) for cell in cells if cell):
        return []
    paths = [[int(each) for each in re.findall("[0-9]+", cell)] for cell in cells]
    # Some lists head a group `1.0`.
    paths = [path[:-1] if path[1:] and not path[-1] else path for path in paths]
    has_parts = any(b in ([*a, 1], [*a, 10]) for a, b in pairwise(paths) if a)
    return [len(path) or 1 for path in paths] if has_parts else []


def numbered_levels(cells: list[str], is_headed_so: bool) -> list[int]:
    """Empty unless the cells may be levels, which only ever rise by one.

    >>> numbered_levels(["1", ".2", ".2", "1"], False)
    [1, 2, 2, 1]
    """
    found = [_LEVEL.fullmatch(cell) for cell in cells]
    levels = [int(each[1]) for each in found if each]
    steps = [after - before for before, after in pairwise(levels)]
    if len(levels) < len(cells) or not steps or max(steps) < 1:
        return []
    return levels if is_headed_so or (levels[0] <= 1 and max(steps) == 1 > min(steps)) else []
