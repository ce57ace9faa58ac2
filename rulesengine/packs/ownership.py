"""Which pack owns each name. House rules keep theirs, whatever a later standard adds."""

import re
from collections.abc import Container, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from rulesengine.documents.files import read_text, shipped
from rulesengine.documents.parsing import parse
from rulesengine.documents.tree import Mapping, Scalar, Tree, to_plain
from rulesengine.packs.sources import Header

# The layer of a standard and of all that it extends. An overlay's layer is its id.
STANDARD = ""


class Author(NamedTuple):
    """Who wrote a formula. It sees no layer that lies over its own."""

    own: str = STANDARD
    # The overlays beneath it, the nearest first.
    beneath: tuple[str, ...] = ()

    @property
    def layers(self) -> tuple[str, ...]:
        """The layers whose names it sees, in the order in which they are searched."""
        return (self.own, STANDARD, *self.beneath) if self.own else (STANDARD,)


OF_STANDARD = Author()


def author_of(header: Header, headers: Iterable[Header]) -> Author:
    if not header.is_overlay:
        return OF_STANDARD
    ids = [each.id for each in headers if each.is_overlay]
    return Author(header.id, tuple(reversed(ids[: ids.index(header.id)])))


def qualified(name: str, layer: str, taken: Container[str]) -> str:
    """A name that is not `taken`, made by putting the layer's id before its last part.

    >>> qualified("site.reach", "acme-rules", taken=())
    'site.acme_rules_reach'
    """
    start = "_".join(re.findall("[a-z0-9]+", layer.lower()))[:40] if layer else "standard"
    group, dot, last = name.rpartition(".")
    while True:
        last = f"{start or 'own'}_{last}"
        if group + dot + last not in taken:
            return group + dot + last


@cache
def first_names(family: str) -> dict[str, frozenset[str]]:
    """By block, the names that the first release had under the eldest pack `family`."""
    path = shipped("rules") / "first_names.yaml"
    blocks = to_plain(parse(read_text(path), str(path))).get(family, {})
    return {heading: frozenset(names.split()) for heading, names in blocks.items()}


def scalars_in(tree: Tree) -> Iterator[Scalar]:
    pending = [tree]
    while pending:
        tree = pending.pop()
        if isinstance(tree, Scalar):
            yield tree
        else:
            pending += tree.entries.values() if isinstance(tree, Mapping) else tree.items
