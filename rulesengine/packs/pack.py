"""A linked pack as a whole: its layers, its root scope, and what house rules have changed."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.wording import listed
from rulesengine.packs.citations import parts_of
from rulesengine.packs.declarations import Declaration, Referral
from rulesengine.packs.nodes import Node, Scope, Supposition
from rulesengine.packs.ownership import Author, author_of
from rulesengine.packs.sources import Header, PackSource
from rulesengine.packs.tables import Table
from rulesengine.packs.words import Words


class Change(NamedTuple):
    """House rules `replaced`, `amended` or `removed` a rule, value, input or table beneath."""

    action: str
    kind: str
    name: str
    # The id of those house rules.
    by: str


class Clause(NamedTuple):
    """An entry in a pack's index of its standard."""

    title: str
    # Why no rule or value cites it.
    no_rule: str
    # The id of the pack whose index lists it.
    origin: str


@dataclass(eq=False, repr=False)
class Pack:
    """A standard with its supplements and house rules, checked and ready to evaluate."""

    # The standard's parents first, then the standard, any supplements, and any house rules.
    sources: tuple[PackSource, ...]
    header: Header
    supplements: tuple[Header, ...]
    # Supplements to a lender, of which only the inputs are merged.
    set_aside: tuple[Header, ...]
    # The standard that it borrows from, with that one's parents.
    lenders: tuple[Header, ...]
    referrals: tuple[Referral, ...]
    house_rules: tuple[Header, ...]
    changes: tuple[Change, ...]
    # Changes that are written, but have no effect.
    idle_changes: tuple[Problem, ...]
    root: Scope
    tables: dict[str, Table]
    # Every node, each after all that it needs.
    order: list[Node]
    # What each node reads, without the rules that only gate it.
    operands: dict[Node, list[Node]]
    clauses: dict[str, Clause]
    # Inherited items that cite a parent standard: (item, citation, place).
    uncited: tuple[tuple[str, str, Place], ...]
    # Rule names that a design may give evidence for, which include those of other editions.
    rule_names: frozenset[str]
    # The final names of house rules' obligations that had to be renamed, by their written names.
    rule_aliases: dict[str, str]
    # What an edition or house rules have removed.
    removed_paths: frozenset[str]
    # How reports lay this pack's values out; plain data that evaluation never reads.
    presentation: dict[str, Any]
    words: Words
    # What must hold between designs, as written, by scope. Evaluation never reads it either.
    laws: "tuple[tuple[Scope, Declaration], ...]"
    # The evaluation layer keeps what it compiles here, so that it lives as long as the pack.
    program: Any = None
    compiled: dict[Any, Any] = field(default_factory=dict)

    @property
    def id(self) -> str:
        """The standard's id, joined with those of the house rules if any of them change it."""
        return "+".join((self.header.id, *(each.id for each in self.house_rules if self.changes)))

    @property
    def title(self) -> str:
        by = {change.by for change in self.changes}
        changing = dict.fromkeys(each.company for each in self.house_rules if each.id in by)
        adding = {each.company: None for each in self.house_rules if each.company not in changing}
        added = [each.title for each in self.supplements]
        if adding:
            added.append(f"the house rules of {listed(adding, 'and')}")
        title = f"{self.header.title} with {listed(added, 'and')}" if added else self.header.title
        if not changing:
            return title
        comma = "," if added else ""
        return f"{title}{comma} as changed by {listed(changing, 'and')}"

    @property
    def scope(self) -> str:
        """What a result claims: the standard's sentence, then each supplement's."""
        return " ".join(filter(None, (each.scope for each in (self.header, *self.supplements))))

    @property
    def top(self) -> Header:
        """The topmost layer."""
        return self.sources[-1].header

    @property
    def overlays(self) -> tuple[PackSource, ...]:
        return tuple(source for source in self.sources if source.header.is_overlay)

    def author(self, header: Header) -> Author:
        return author_of(header, (source.header for source in self.sources))

    @cached_property
    def last_supposition(self) -> dict[Node, int]:
        """For each node, the place in `order` of the latest supposition that it is or rests on."""
        latest: dict[Node, int] = {}
        for place, node in enumerate(self.order):
            earlier = (latest.get(each, -1) for each in self.operands[node])
            latest[node] = place if isinstance(node, Supposition) else max(earlier, default=-1)
        return latest

    def change_entries(self) -> list[dict[str, str]]:
        """The changes as JSON. `by` is given only where there are several sets of house rules."""
        keys = Change._fields if len(self.house_rules) > 1 else Change._fields[:-1]
        return [dict(zip(keys, change, strict=False)) for change in self.changes]

    def clauses_in(self, citation: str) -> list[str]:
        """The clauses that a citation names, as the keys of `clauses` spell them.

        A company's or a parent standard's citation stays whole.
        """
        for start in (f"{each.title}, " for each in self.supplements):
            if citation.startswith(start):
                return [start + part for part in parts_of(citation.replace(start, ""))]
        owners = (each.header.company or each.header.title for each in self.sources)
        is_whole = citation.startswith(tuple(f"{owner}," for owner in owners))
        return [citation] if is_whole else parts_of(citation)

    def nodes(self) -> Iterator[Node]:
        """Every node, scope by scope in the order written."""
        for scope in self.root.descendants():
            yield from scope.nodes.values()
