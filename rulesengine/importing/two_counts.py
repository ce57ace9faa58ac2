"""A count that an export spreads over two columns, such as an assembly's and its parts'."""

import re
from collections.abc import Iterator

from rulesengine.documents.messages import say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.wording import quoted
from rulesengine.importing.headers import Column
from rulesengine.quantities.columns import cell_text

_COUNT = re.compile(r"(\*?) ?([0-9]{1,9})(?:[.,]0{1,2})?")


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
    """A part's whole count, from its own cell `more` and its assembly's cell `outer`."""
    (is_each, count), (_, times) = _parsed(more), _parsed(outer or "1")
    if further.role == "factors" or is_each or (is_same_row and count == 1):
        return count * times
    if times > 1 and (is_same_row or count % times):
        raise ReadingError(
            say(
                "{more} may count the parts of one assembly, or of all {times}",
                more=quoted(more),
                times=times,
            ),
            say(
                "Write `*{count}` if each has so many. Else move the whole count to the "
                "main column.",
                count=count,
            ),
        )
    return count


def _parsed(cell: str) -> tuple[bool, int]:
    """Whether a count is marked with `*` as being for each assembly, and its number.

    >>> _parsed("*3"), _parsed("12,00")
    ((True, 3), (False, 12))
    """
    if not (found := _COUNT.fullmatch(cell_text(cell))):
        raise ReadingError(
            say("{cell} is not a whole number", cell=quoted(cell)), say("Give the count alone.")
        )
    return bool(found[1]), int(found[2])
