"""The rows of tables that a design's items came from."""

from collections.abc import Iterable

from rulesengine.designs.facts import Facts
from rulesengine.documents.wording import printable


def row_of(facts: Facts, path: str) -> str:
    """The file and row of the item that holds a field, or an empty string."""
    return printable(str(facts.item_rows.get(_item_of(path), "")))


def rows_of(facts: Facts, paths: Iterable[str]) -> dict[str, str]:
    """The file and row of each item that holds one of these fields, by the item's path."""
    items = map(_item_of, paths)
    return {item: str(facts.item_rows[item]) for item in items if item in facts.item_rows}


def _item_of(path: str) -> str:
    """The path of the item that holds a field.

    >>> _item_of("sections[1].devices[Q1].loss"), _item_of("ambient")
    ('sections[1].devices[Q1]', '')
    """
    return path[: path.rfind("].") + 1]
