"""A document as a tree of text. Nothing is typed until a pack says what a field is."""

from collections import abc
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias, TypeVar

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import NOWHERE, Place, refusal


@dataclass(slots=True)
class Scalar:
    """A single value. `text` is None where the file has a blank or a null."""

    text: str | None
    place: Place = NOWHERE
    # Columns from the place to the first character, or None if the text spans lines.
    indent: int | None = 0


@dataclass(slots=True)
class Sequence:
    items: "list[Tree]"
    place: Place = NOWHERE


@dataclass(slots=True)
class Mapping:
    entries: "dict[str, Tree]"
    place: Place = NOWHERE
    key_places: dict[str, Place] = field(default_factory=dict)

    def place_of(self, key: str) -> Place:
        return self.key_places.get(key, self.place)


Tree: TypeAlias = Scalar | Sequence | Mapping
_Tree = TypeVar("_Tree", bound=Tree)


def is_blank(tree: Tree) -> bool:
    return isinstance(tree, Scalar) and (tree.text is None or not tree.text.strip())


def shape_of(tree: Tree) -> str:
    """What the tree is, in words for an error."""
    if isinstance(tree, Scalar):
        return say("a single value")
    return say("a list") if isinstance(tree, Sequence) else say("a group of fields")


def from_plain(data: object, place: Place = NOWHERE) -> Tree:
    """The tree of Python or JSON data. Numbers and booleans become their text."""
    remaining = limits.NODES

    def convert(value: object, depth: int) -> Tree:
        nonlocal remaining
        remaining -= 1
        if remaining < 0:
            raise refusal(say("the data holds more than {most} values", most=limits.NODES), place)
        if value is None or isinstance(value, str):
            return Scalar(value, place)
        if isinstance(value, bool):
            return Scalar("true" if value else "false", place)
        if depth > limits.NESTING:
            raise refusal(
                say("the data is nested more than {most} levels deep", most=limits.NESTING), place
            )
        if isinstance(value, abc.Mapping):
            return Mapping({str(k): convert(v, depth + 1) for k, v in value.items()}, place)
        if isinstance(value, list | tuple | set | frozenset):
            items = sorted(value, key=str) if isinstance(value, set | frozenset) else value
            return Sequence([convert(item, depth + 1) for item in items], place)
        if isinstance(value, int) and value.bit_length() > 1024:
            raise refusal(say("a number is too large"), place)
        return Scalar(str(value), place)

    return convert(data, 1)


def copied(tree: _Tree) -> _Tree:
    """A copy that may be changed. What a YAML alias shares is copied for each place."""
    if isinstance(tree, Mapping):
        return replace(tree, entries={key: copied(each) for key, each in tree.entries.items()})
    if isinstance(tree, Sequence):
        return replace(tree, items=[copied(each) for each in tree.items])
    return tree


def to_plain(tree: Tree) -> Any:
    """The tree as dicts, lists, text and None."""
    if isinstance(tree, Scalar):
        return tree.text
    if isinstance(tree, Sequence):
        return [to_plain(item) for item in tree.items]
    return {key: to_plain(value) for key, value in tree.entries.items()}
