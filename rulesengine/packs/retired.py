"""Definitions and names that a pack has dropped, and keeps for the packs that use them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from rulesengine.documents.tree import Mapping, Scalar, Tree
from rulesengine.packs.declarations import Block, Declaration
from rulesengine.packs.fields import Fields

_WORD = re.compile(r"\w+")
_PLACEHOLDER = re.compile(r"\{[^}]*\}")
_PROSE = ("says", "label", "note", "reason", "remedy", "source", "title", "scope", "absent")


def names_used(files: Iterable[Tree]) -> set[str]:
    """Every word in the files that may be the name of a definition."""
    return {name for file in files for name in _names_in(file)}


def still_named(
    retired: Sequence[tuple[str, Declaration]], used: set[str]
) -> list[tuple[str, Declaration]]:
    """The retired definitions whose names are `used`, and all that those name in turn."""
    names = set(used)
    named: list[tuple[str, Declaration]] = []
    while True:
        found = [each for each in retired if each[1].name in names]
        if len(found) == len(named):
            return named
        named = found
        names.update(name for _, each in named for name in _names_in(each.body))


def add_old_names(renamed: Fields, blocks: dict[str, Block], used: set[str]) -> None:
    """Lets each renamed value answer to both its names. It goes by the old one if that is `used`.

    It stays one value, so a change under either name reaches every formula that reads it.
    """
    for old_path in renamed.mapping.entries:
        path, _, old = old_path.rpartition(".")
        new, block = renamed.text(old_path), blocks.get(path, Block())
        value = block.declarations.get(new)
        if value is None or value.kind != "value" or old in block.declarations:
            renamed.complain(old_path, f"`{old_path}` must be a free name, and `{new}` a value")
            continue
        name, other = (old, new) if old in used else (new, old)
        named = replace(value, name=name, written=name, other_name=other)
        declarations = (named if e is value else e for e in block.declarations.values())
        block.declarations = {each.name: each for each in declarations}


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
