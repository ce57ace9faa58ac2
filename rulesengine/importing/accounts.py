"""What was read from a table and what was passed over, for an auditor to reconcile."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from itertools import groupby
from typing import Any

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Scalar, Sequence, Tree
from rulesengine.packs.fields import Fields

SCHEDULE, CATALOGUE = "schedule", "catalogue"
# Where a design keeps its uploads' accounts, and an item the rows that it came from.
UPLOADS, ORIGIN = "$uploads", "$origin"
# Beside the English of an upload's warning: its templates and values, for other languages.
WORDING = "wording"


@dataclass(frozen=True)
class ReadColumn:
    header: str
    field: str
    # Counted from 1. It is 0 in a maker's XML, where the header is an attribute or a feature.
    column: int = 0


@dataclass(frozen=True)
class PassedRows:
    """Rows that were not counted, all for one reason."""

    why: str
    # As `4, 7-9`.
    rows: str

    @classmethod
    def of(cls, why: str, numbers: Iterable[int]) -> "PassedRows":
        """The rows with these numbers, with each run written as a range.

        >>> PassedRows.of("a note", [9, 4, 7, 8]).rows
        '4, 7-9'
        """
        runs = groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])
        spans = ([number for _, number in run] for _, run in runs)
        return cls(why, ", ".join(f"{e[0]}-{e[-1]}" if e[1:] else str(e[0]) for e in spans))


@dataclass(frozen=True)
class TableAccount:
    """What one table gave to a design, and what was passed over in it."""

    file: str
    sheet: str
    kind: str
    # The key of the list that it gives, and the field that counts pieces, if there is one.
    gives: str
    counted_by: str
    # The rows below the header, or a maker's parts; and those that the design took.
    rows_listed: int
    rows_read: int
    # A row counts as often as it was taken. A catalogue counts none.
    pieces: int
    columns_read: tuple[ReadColumn, ...] = ()
    columns_passed_over: tuple[str, ...] = ()
    rows_passed_over: tuple[PassedRows, ...] = ()
    sheets_passed_over: tuple[str, ...] = ()
    # An upload's rows stand in the design, and may have been edited or removed since.
    uploaded: bool = False
    rows_changed: int = 0
    pieces_now: int = 0

    def place(self, row: int = 0, field: str = "") -> Place:
        column = next((each.column for each in self.columns_read if each.field == field), 0)
        return Place(self.file, row, column, self.sheet)

    def to_dict(self) -> dict[str, Any]:
        found = {k: list(v) if isinstance(v, tuple) else v for k, v in asdict(self).items()}
        if not self.uploaded:
            del found["rows_changed"], found["pieces_now"]
        return found


def read_account(tree: Tree, path: str, problems: list[Problem]) -> TableAccount:
    """Reads what `to_dict` wrote into a design or a record. Later releases may add keys."""
    given = Fields(tree, None, path, problems)
    return TableAccount(
        file=_verbatim(given, "file"),
        sheet=_verbatim(given, "sheet"),
        kind=given.choice("kind", (SCHEDULE, CATALOGUE), SCHEDULE),
        gives=given.text("gives"),
        counted_by=given.text("counted_by"),
        rows_listed=count_of(given, "rows_listed"),
        rows_read=count_of(given, "rows_read"),
        pieces=count_of(given, "pieces"),
        columns_read=tuple(
            ReadColumn(each.text("header"), each.text("field"), count_of(each, "column"))
            for each in groups_of(given, "columns_read")
        ),
        columns_passed_over=given.texts("columns_passed_over"),
        rows_passed_over=tuple(
            PassedRows(each.text("why"), each.text("rows"))
            for each in groups_of(given, "rows_passed_over")
        ),
        sheets_passed_over=given.texts("sheets_passed_over"),
        uploaded=given.flag("uploaded"),
    )


def groups_of(given: Fields, key: str) -> list[Fields]:
    if key not in given:
        return []
    tree = given.mapping.entries[key]
    items = tree.items if isinstance(tree, Sequence) else [tree]
    return [Fields(item, None, given.name, given.problems) for item in items]


def count_of(given: Fields, key: str) -> int:
    text = given.text(key, "0")
    if text.isascii() and text.isdecimal() and len(text) < 16:
        return int(text)
    given.complain(key, say("`{key}` takes a whole number", key=key))
    return 0


def _verbatim(given: Fields, key: str) -> str:
    return str((given.scalar(key) or Scalar("")).text)
