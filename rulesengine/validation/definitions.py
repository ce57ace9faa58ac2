"""A pack as its author wrote it: a reused calculation counts once, however many copies it has."""

from collections.abc import Iterator
from typing import NamedTuple

from rulesengine.language.syntax import Expression
from rulesengine.packs.model import Case, Condition, Node, Pack, Reuse, Value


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


def definitions(pack: Pack) -> dict[Node, list[Node]]:
    """The first copy of each definition, with all its copies."""
    groups: dict[object, list[Node]] = {}
    for node in pack.nodes():
        groups.setdefault((node.place, node.name), []).append(node)
    return {copies[0]: copies for copies in groups.values()}


def sites_of(node: Node) -> Iterator[Site]:
    sites = []
    if isinstance(node, Value | Condition | Reuse):
        sites.append(Site(node, "when"))
    if isinstance(node, Value):
        sites += [Site(case, key) for case in node.cases for key in ("when", "formula")]
    elif isinstance(node, Condition):
        sites.append(Site(node, "require"))
    elif isinstance(node, Reuse):
        sites.append(Site(node, "count"))
    return (site for site in sites if site.tree is not None)


def own_id(pack: Pack) -> str:
    """The id of the topmost layer: the house rules if there are any, or else the standard."""
    return pack.sources[-1].header.id


def answers_for(pack: Pack, origin: str) -> bool:
    """A standard answers for all that it inherits. House rules answer only for their own items."""
    return not pack.house_rules or origin == own_id(pack)
