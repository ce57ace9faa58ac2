"""Finds the places where a design names a file in place of a list."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree
from rulesengine.documents.wording import normal_key
from rulesengine.packs.model import Listing, Scope

TABLE_FILE = re.compile(r"\.(csv|tsv|txt|xlsx|xlsm|xls)\s*$", re.IGNORECASE)
# The keys of the long form.
OPTIONS = {
    "file": "A CSV or XLSX file in the design's folder, or below it.",
    "sheet": "The sheet to read, where the workbook leaves a doubt.",
    "columns": "The header of a field's column, as in `field: Header [unit]`, or `none`.",
    "catalogue": "A table that gives the figures by part number.",
    "leave_out": "Names in the table whose rows are no part of this design.",
}
CATALOGUE_OPTIONS = ("file", "sheet", "columns")


class Mention(NamedTuple):
    listing: Listing
    # The group of fields that names the file, and the key as typed.
    holder: Mapping
    key: str


def takes_schedule(listing: Listing) -> bool:
    """A table is flat, and stands in the design itself or in an item of an outermost list."""
    has_lists = any(isinstance(node, Listing) for node in listing.inner.fields.values())
    return not has_lists and len(listing.scope.lineage()) <= 2


def shared_lists(root: Scope) -> dict[str, Listing]:
    """The inner lists that a design may name once, at its top, for all of an outermost list."""
    return {
        key: node
        for outer in root.fields.values()
        if isinstance(outer, Listing)
        for key, node in outer.inner.fields.items()
        if isinstance(node, Listing) and takes_schedule(node) and key not in root.fields
    }


def mentions(holder: Mapping, scope: Scope) -> Iterator[Mention]:
    for key, tree in holder.entries.items():
        name = normal_key(key)
        node = scope.fields.get(name)
        if node is None and scope.parent is None and _names_file(tree):
            node = shared_lists(scope).get(name)
        if not isinstance(node, Listing):
            continue
        if _names_file(tree) and takes_schedule(node):
            yield Mention(node, holder, key)
        elif isinstance(tree, Sequence) and scope.parent is None:
            for item in tree.items:
                if isinstance(item, Mapping):
                    yield from mentions(item, node.inner)


def _names_file(tree: Tree) -> bool:
    if isinstance(tree, Scalar):
        return bool(TABLE_FILE.search(tree.text or ""))
    return isinstance(tree, Mapping) and any(normal_key(key) in OPTIONS for key in tree.entries)
