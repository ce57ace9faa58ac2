"""Definitions as written, grouped by scope, before any name or unit is resolved."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rulesengine.documents.problems import NOWHERE, Place, Problem
from rulesengine.documents.tree import Mapping, Scalar, Tree
from rulesengine.packs.citations import HELPER, NO_CITATION, Citation, read_citation
from rulesengine.packs.fields import Fields
from rulesengine.packs.ownership import OF_STANDARD, STANDARD, Author
from rulesengine.packs.sources import Header


@dataclass(frozen=True)
class Declaration:
    """One definition as a pack writes it, with its expressions still as text.

    `kind` is input, value, rule, check, reuse, supposition, table or law. `key` is an input's path
    in a design.
    """

    kind: str
    name: str
    body: Mapping
    place: Place
    layer: Header
    key: str = ""
    # It takes the place of a parent's item, wholly or (`amended`) in part.
    inherited: bool = False
    amended: bool = False
    # The overlay that first defined it, if the standard did not.
    owner: Header | None = None
    # What its author calls it. `name` differs only where two layers use the same.
    written: str = ""
    # For a value that a release renamed: whichever of its two names `name` is not.
    other_name: str | None = None
    # Later overlays that declare the very same input.
    shared_with: tuple[str, ...] = ()
    # For an input whose key another layer uses too: what to tell a design that gives it.
    contested: str = ""
    # It amends a helper, which had a clause when some released packs were written.
    amends_helper: bool = False
    # Of a value's cases: those that described choices gave, and those whose `when` is an
    # amendment's. The first give way to the second.
    chosen_cases: frozenset[str] = frozenset()
    amended_cases: frozenset[str] = frozenset()

    @property
    def layers(self) -> tuple[str, ...]:
        """The layers to which its name belongs."""
        return (self.owner.id if self.owner else STANDARD, *self.shared_with)

    @property
    def has_items(self) -> bool:
        return self.kind == "reuse" or (self.kind == "input" and "item" in self.body.entries)

    def fields(self, allowed: Collection[str] | None, problems: list[Problem]) -> Fields:
        body = Mapping(self.body.entries, self.place, self.body.key_places)
        return Fields(body, allowed, self.name, problems)

    def citation(self, fields: Fields, fallback: Citation = NO_CITATION) -> Citation:
        """The citation in `fields`. What house rules add or change is cited as the company's."""
        citation = read_citation(fields, fallback)
        company = self.layer.company
        # A helper is not shown, so a company's change to the standard can never be one.
        is_change = self.amends_helper or bool(company and self.inherited)
        if citation.basis == HELPER and not is_change:
            if "clause" in fields and not self.amended:
                fields.complain("clause", "a `helper` cites no clause", "Remove one of the two.")
            return citation
        if is_change and not citation.clause and (company or citation.basis != HELPER):
            citation = replace(citation, clause=fields.text("clause", company or self.layer.title))
        if self.layer.supplement and "clause" in fields:
            return replace(citation, clause=f"{self.layer.title}, {citation.clause}")
        if not company:
            return citation
        clause = citation.clause
        if "clause" in fields:
            if self.amended and self.owner and self.owner is not self.layer:
                clause = f"{self.owner.cited_as}, {clause}"
            clause = f"{company}, changing {clause}" if self.amended else f"{company}, {clause}"
        reason = fields.text("reason", f"A house rule of {company}.")
        return replace(citation, clause=clause, basis="user", reason=reason)


@dataclass
class Block:
    """The definitions for one scope, or of one named calculation."""

    place: Place = NOWHERE
    declarations: dict[str, Declaration] = field(default_factory=dict)
    parameters: dict[str, str] = field(default_factory=dict)
    results: list[Scalar] = field(default_factory=list)
    summary: list[Scalar] = field(default_factory=list)
    # The names that this block had in the first release. Known only under house rules.
    first_names: frozenset[str] = frozenset()

    def meaning(self, name: str, author: Author, with_items: bool = False) -> str:
        """The final name of what `author` calls `name`."""
        declared = self.declarations.values()
        alike = (e for e in declared if e.other_name == name or (author.own and e.written == name))
        found = [each for each in alike if each.has_items or not with_items]
        return next((e.name for layer in author.layers for e in found if layer in e.layers), name)


class Referral(NamedTuple):
    """Another standard to try on a design that this one fails or refuses."""

    standard: str
    says: str
    place: Place


@dataclass
class Declarations:
    """The blocks of all layers, merged, and what the packs say outside any block.

    Scopes are keyed by path (the root's is empty), calculations as `calculation NAME`.
    """

    blocks: dict[str, Block] = field(default_factory=lambda: {"": Block()})
    # Named lists of values, for a rule's `gates`.
    gates: dict[str, tuple[str, ...]] = field(default_factory=dict)
    presentation: dict[str, Any] = field(default_factory=dict)
    rule_names: set[str] = field(default_factory=set)
    # What an edition or house rules have removed. A supplement may still name these.
    removed_paths: set[str] = field(default_factory=set)
    # Files of earlier releases that may still be borrowed, each with the names that it defined.
    retired_topics: dict[str, tuple[str, ...]] = field(default_factory=dict)
    referrals: dict[str, Referral] = field(default_factory=dict)
    # Who wrote each piece of an overlay's text, by its identity: an amended item has two authors.
    authors: dict[int, Author] = field(default_factory=dict)
    # An overlay's `calculation NAME` or `gates NAME` that needed another name, by its layer.
    renamed: dict[tuple[str, str], str] = field(default_factory=dict)

    def author(self, tree: Tree | None) -> Author:
        return self.authors.get(id(tree), OF_STANDARD)

    def final(self, kind: str, name: Scalar) -> str:
        """The name that a `calculation` or a group of `gates` has after any renaming."""
        return self.renamed.get((self.author(name).own, f"{kind} {name.text}"), str(name.text))
