"""A pack as its author wrote it: a reused calculation counts once, however many copies it has."""

from collections.abc import Iterator
from typing import NamedTuple

from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import (
    Case,
    Check,
    Condition,
    Field,
    Node,
    Reuse,
    Rule,
    Supposition,
    Value,
)
from rulesengine.packs.pack import Pack
from rulesengine.packs.tables import Table
from rulesengine.quantities.display import magnitude, number_text

EXPRESSION_KEYS = ("when", "formula", "require", "count", "same_as", "estimate")
_KINDS = {
    Rule: "rule",
    Check: "check",
    Value: "value",
    Reuse: "calculation",
    Supposition: "supposition",
}


class Site(NamedTuple):
    """Where an expression stands: the attribute `key` of a node, or of one of its cases."""

    holder: Node | Case
    key: str

    @property
    def tree(self) -> Expression:
        tree: Expression = getattr(self.holder, self.key)
        return tree

    @property
    def case(self) -> str:
        return self.holder.name if isinstance(self.holder, Case) else ""


class Cell(NamedTuple):
    """A table's cell. `name` is as a formula would look it up; `number` is in the column's unit."""

    name: str
    row: int
    column: int
    number: float


def kind_of(node: Node) -> str:
    return "input" if isinstance(node, Field) else _KINDS.get(type(node), "")


def item_name(node: Node, case: str) -> str:
    """An item's name under `survivors`: `sections.rise`, or with a case `sections.rise/closed`."""
    return f"{node.path}/{case}" if case else node.path


def cells_of(table: Table) -> Iterator[Cell]:
    for row_index, row in enumerate(table.rows):
        keys = ", ".join(
            number_text(magnitude(entry, key.unit), 12) if key.unit else entry
            for entry, key in zip(row.keys, table.keys, strict=True)
        )
        for index, (column, unit) in enumerate(table.columns.items()):
            if (cell := row.cells[index]) is not None:
                yield Cell(f"{column}({keys})", row_index, index, magnitude(cell, unit))


def definitions(pack: Pack) -> dict[Node, list[Node]]:
    """The first copy of each definition, with all its copies."""
    groups: dict[object, list[Node]] = {}
    for node in pack.nodes():
        groups.setdefault((node.place, node.name), []).append(node)
    return {copies[0]: copies for copies in groups.values()}


def sites_of(node: Node) -> Iterator[Site]:
    sites = []
    if isinstance(node, Value | Condition | Reuse | Supposition):
        sites.append(Site(node, "when"))
    if isinstance(node, Value):
        sites += [Site(case, key) for case in node.cases for key in ("when", "formula")]
        sites.append(Site(node, "estimate"))
    elif isinstance(node, Condition):
        sites.append(Site(node, "require"))
    elif isinstance(node, Reuse):
        sites.append(Site(node, "count"))
    elif isinstance(node, Supposition):
        sites += [Site(setting, "formula") for setting in node.settings.values()]
    return (site for site in sites if site.tree is not None)


def own_id(pack: Pack) -> str:
    """The id of the topmost layer: the last overlay, or else the standard."""
    return pack.top.id


def answers_for(pack: Pack, origin: str) -> bool:
    """Whether lint and coverage hold the pack responsible for an item of the layer `origin`.

    A standard answers for all that it inherits, but not for what it borrows. An overlay answers
    only for its own items.
    """
    if any(origin == each.id for each in pack.lenders):
        return False
    return not pack.top.is_overlay or origin == own_id(pack)
