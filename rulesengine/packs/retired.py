"""Definitions that a pack has dropped since a release, and keeps for the packs that name them."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rulesengine.documents.tree import Mapping, Scalar, Tree
from rulesengine.packs.declarations import Declaration

_WORD = re.compile(r"\w+")
_PLACEHOLDER = re.compile(r"\{[^}]*\}")
_PROSE = ("says", "label", "note", "reason", "remedy", "source", "title", "scope", "absent")


def still_named(
    retired: Sequence[tuple[str, Declaration]], later: Iterable[Tree]
) -> list[tuple[str, Declaration]]:
    """The retired definitions that the `later` files name, and all that those name in turn."""
    names = {name for file in later for name in _names_in(file)}
    named: list[tuple[str, Declaration]] = []
    while True:
        found = [each for each in retired if each[1].name in names]
        if len(found) == len(named):
            return named
        named = found
        names.update(name for _, each in named for name in _names_in(each.body))


def _names_in(tree: Tree, is_prose: bool = False) -> Iterator[str]:
    """Every word in the tree that may be a name. In a sentence, only those in braces count.

    >>> list(_names_in(Mapping({"says": Scalar("Over {limit}."), "when": Scalar("a > b")})))
    ['says', 'limit', 'when', 'a', 'b']
    """
    if isinstance(tree, Scalar):
        text = tree.text or ""
        yield from _WORD.findall(" ".join(_PLACEHOLDER.findall(text)) if is_prose else text)
    elif isinstance(tree, Mapping):
        for key, each in tree.entries.items():
            yield from _WORD.findall(key)
            yield from _names_in(each, key in _PROSE)
    else:
        for each in tree.items:
            yield from _names_in(each, is_prose)
