"""The types that the checker gives to expressions."""

from fractions import Fraction
from typing import Any, Literal, NamedTuple

from rulesengine.quantities.kinds import describe
from rulesengine.quantities.units import Dimension, Unit

Sort = Literal[
    "number", "flag", "text", "options", "item", "collection", "group", "rule", "supposition"
]

# Named sets of choices.
Groups = tuple[tuple[str, tuple[str, ...]], ...]

_WORDS = {
    "flag": "a yes or no",
    "text": "text",
    "options": "a list of choices",
    "item": "an item",
    "collection": "a collection",
    "group": "a group of fields",
    "rule": "a rule",
    "supposition": "a supposition",
}


class Type(NamedTuple):
    sort: Sort
    dimension: Dimension = ()
    absolute: bool = False
    # The texts that it can be, where they are known.
    options: tuple[str, ...] | None = None
    # Whose item it is, for an item or a collection.
    scope: Any = None
    groups: Groups = ()

    def is_like(self, other: "Type") -> bool:
        """Whether the two types are the same, apart from the texts that each can be."""
        return self[:3] == other[:3] and self.scope is other.scope

    def __str__(self) -> str:
        if self.sort == "number":
            return describe(self.dimension, self.absolute)
        return _WORDS[self.sort]


PLAIN = Type("number")
ANGLE = Type("number", (("angle", Fraction(1)),))
FLAG = Type("flag")
TEXT = Type("text")
NOT_SUPPOSED = "not_relevant"
VERDICT = Type(
    "text", options=("pass", "conditional", "incomplete", "fail", "not_applicable", NOT_SUPPOSED)
)


def number_type(unit: Unit) -> Type:
    return Type("number", unit.dimension, unit.absolute)
