"""A part as any catalogue gives it."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import normal_key
from rulesengine.importing.figures import figure_of
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.packs.nodes import Input


@dataclass(eq=False)
class Part:
    # Its part numbers, as the catalogue writes them. The first is the main one.
    numbers: list[str]
    place: Place
    cells: dict[str, Scalar] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # To be said where an item relies on the catalogue for its main figure.
    remarks: list[Problem] = field(default_factory=list)
    # It has a main figure that the catalogue does not give, so the others must not stand alone.
    is_incomplete: bool = False
    # Of a maker's record: what gave each field, and the figures that were not read.
    sources: dict[str, str] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)


class Catalogue(NamedTuple):
    place: Place
    # How many parts it lists, and those that the design may use.
    size: int
    parts: list[Part]
    # Its key under `$uploads`, if it was uploaded.
    upload: str
    # None for a maker's XML.
    grid: HeadedTable | None = None


def agree(node: Input, one: Scalar | None, other: Scalar | None) -> bool:
    """Whether two cells give the field the same value. Free texts always agree."""
    if one is None or other is None:
        return one is other or node.form == "text"
    if not node.is_number:
        return node.form == "text" or normal_key(str(one.text)) == normal_key(str(other.text))
    first, second = figure_of(one, node), figure_of(other, node)
    if first is None or second is None:
        return one.text == other.text
    return math.isclose(first, second)
