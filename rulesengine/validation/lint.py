"""Finds the mistakes in a pack that need no example to show."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeAlias

from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import Mapping
from rulesengine.documents.wording import quoted
from rulesengine.importing.catalogues.terms import catalogue_terms_of
from rulesengine.importing.vocabulary import vocabulary_of
from rulesengine.language import syntax
from rulesengine.packs.citations import HELPER
from rulesengine.packs.library import is_shipped, shipped_source
from rulesengine.packs.nodes import Condition, Node, Rule, Value
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.validation.cases import Fault, Search
from rulesengine.validation.cited_clauses import citations
from rulesengine.validation.definitions import answers_for, definitions
from rulesengine.validation.examples import read_suite
from rulesengine.validation.generation.samples import Sample, sample_of
from rulesengine.validation.laws import laws_of
from rulesengine.validation.proofs import CaseLogic
from rulesengine.validation.testing import facts_of
from rulesengine.validation.unused import unused_items

Reader: TypeAlias = Callable[[Pack], object]

_CASE_HINTS = {
    "gap": "Widen a condition, add a case, or leave one case without `when`.",
    "overlap": "Narrow a condition, so that only one case holds at a time.",
}


class Finding(NamedTuple):
    """One mistake in a pack.

    `kind` is invalid, unused, citation, basis, index, remedy, sentence, gap or overlap.
    """

    kind: str
    problem: Problem
    # For a gap or an overlap, a design on which the evaluator stops with it.
    example: dict[str, Any] | None = None


class Sampled(NamedTuple):
    """A value whose cases could not be proved, and had no fault in any design that was tried."""

    value: str
    designs: int
    # In how many of them it took a case.
    reached: int


@dataclass
class LintReport:
    findings: list[Finding] = field(default_factory=list)
    proved: list[str] = field(default_factory=list)
    sampled: list[Sampled] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {
            "findings": [
                {"kind": kind, **problem.to_dict(), "example": example}
                for kind, problem, example in self.findings
            ],
            "proved": self.proved,
            "sampled": [each._asdict() for each in self.sampled],
        }


def unloadable(error: InputError) -> LintReport:
    """The report on a pack that does not load, as with wrong units, undefined names or cycles."""
    return LintReport([Finding("invalid", problem) for problem in error.problems])


def _words(pack: Pack) -> object:
    return pack.words.meanings


def lint_pack(pack: Pack, readers: Iterable[Reader] = ()) -> LintReport:
    """Runs every check on the pack.

    `readers` read those parts of a pack that higher layers of this package own.
    """
    checks: dict[str, Callable[[Pack], Iterable[Problem]]] = {
        "invalid": partial(
            _unreadable,
            (vocabulary_of, catalogue_terms_of, _words, laws_of, _referred_standards, *readers),
        ),
        "unused": unused_items,
        "citation": _faulty_citations,
        "basis": _faulty_bases,
        "index": _faulty_index_entries,
        "remedy": _missing_remedies,
        "sentence": _faulty_sentences,
    }
    findings = (Finding(kind, problem) for kind, check in checks.items() for problem in check(pack))
    report = LintReport(list(dict.fromkeys(findings)))
    _CaseCheck(pack, report).run()
    return report


def _unreadable(readers: Iterable[Reader], pack: Pack) -> Iterator[Problem]:
    """The problems in those parts of a pack that are otherwise read only on demand."""
    for read in readers:
        try:
            read(pack)
        except InputError as error:
            yield from error.problems


def _referred_standards(pack: Pack) -> list[PackSource]:
    return [shipped_source(each.standard, each.place) for each in pack.referrals]


def _missing_remedies(pack: Pack) -> Iterator[Problem]:
    for node in definitions(pack):
        if isinstance(node, Condition) and not node.remedy and answers_for(pack, node.origin):
            hint = "Say what to do about a violation."
            yield Problem("`remedy` is missing", node.place, node.path, hint)


def _faulty_sentences(pack: Pack) -> Iterator[Problem]:
    for node in definitions(pack):
        if isinstance(node, Rule) and answers_for(pack, node.origin):
            yield from node.wording_faults
            if not node.breach and not node.wording_faults:
                hint = "Say under `otherwise` what is wrong when the rule is broken."
                yield Problem("`otherwise.says` is missing", node.place, node.path, hint)


def _faulty_citations(pack: Pack) -> Iterator[Problem]:
    for name, clause, place in pack.uncited:
        cause = f"this inherited item cites {clause}, and no clause of {pack.header.title}"
        yield Problem(cause, place, name, "Renumber it under `recite`, or `amend` its `clause`.")
    reported = {clause for _, clause, _ in pack.uncited}
    indexed = {clause.origin for clause in pack.clauses.values()}
    # An edition's index serves for all that it inherits.
    indexes = {
        each.id: each if each.is_overlay else pack.header
        for each in (source.header for source in pack.sources)
    }
    lent = tuple(f"{each.title}, " for each in pack.lenders)
    for each in citations(pack):
        index = indexes[each.origin]
        if each.citation.clause.startswith(lent):
            continue
        if index.id in indexed and each.citation.clause not in reported:
            for part in pack.clauses_in(each.citation.clause):
                if part not in pack.clauses:
                    number = part.removeprefix(f"{index.title}, ")
                    cause = f"{quoted(number)} is not in the index of {index.title}"
                    hint = "Correct the citation, or add it under `clauses`."
                    yield Problem(cause, each.place, each.name, hint)


def _faulty_bases(pack: Pack) -> Iterator[Problem]:
    """Shipped items with no `basis`, and helpers that need a clause.

    In a user's pack, an item with no `basis` counts as stated by the standard.
    """
    for each in citations(pack):
        if is_shipped(each.origin) and not each.citation.is_declared:
            hint = "Say whose word it is: `stated`, `interpreted`, `derived` or `helper`."
            yield Problem("`basis` is missing", each.place, each.name, hint)
    for node in definitions(pack):
        if isinstance(node, Value):
            for case in node.cases:
                if case.citation.basis == HELPER and (
                    cause := _why_not_a_helper(node, case.formula)
                ):
                    yield Problem(
                        cause, case.place, node.path, "Give it a `clause` and its `basis`."
                    )


def _why_not_a_helper(node: Node, formula: syntax.Expression) -> str:
    """Why the value cannot be a helper, or an empty string. No shown number may lack a clause."""
    if node in node.scope.results:
        return "a result cannot be a `helper`"
    looks_up = any(isinstance(part, syntax.Call) and part.table for part in syntax.walk(formula))
    is_flag = node.type is not None and node.type.sort == "flag"
    return "a `helper` cannot take its value from a table" if looks_up and not is_flag else ""


def _faulty_index_entries(pack: Pack) -> Iterator[Problem]:
    cited = {p: each for each in citations(pack) for p in pack.clauses_in(each.citation.clause)}
    source, own = pack.sources[-1], pack.top.key_prefix
    places = {
        own + number: index.place_of(number)
        for index in source.parts("clauses")
        if isinstance(index, Mapping)
        for number in index.entries
    }
    for number in places:
        clause = pack.clauses[number]
        if number not in cited and not clause.no_rule:
            hint = "Cite it, or say under `no_rule` why it needs no rule."
            yield Problem("nothing cites this clause", places[number], number, hint)
        elif number in cited and clause.no_rule:
            cause = f"it is said to need no rule, but `{cited[number].name}` cites it"
            yield Problem(cause, places[number], number, "Remove `no_rule`.")


@dataclass
class _CaseCheck:
    pack: Pack
    report: LintReport

    @cached_property
    def seeds(self) -> list[Sample]:
        """The designs of its examples and its parents', which lead a search deep into the pack."""
        try:
            designs = read_suite(self.pack).designs.values()
        except InputError:
            # `rules test` reports those.
            return []
        read = (facts_of(design, self.pack) for design in designs)
        return [sample_of(each) for each in read if not each.problems]

    def run(self) -> None:
        for node, copies in definitions(self.pack).items():
            if isinstance(node, Value) and any(case.when for case in node.cases):
                self.check(node, [copy for copy in copies if isinstance(copy, Value)])

    def check(self, value: Value, copies: list[Value]) -> None:
        searches = []
        faults: dict[str, Fault] = {}
        for copy in copies:
            logic = CaseLogic(copy)
            if logic.possible_faults - faults.keys():
                search = Search(self.pack, copy, logic, self.seeds)
                searches.append(search)
                search.run()
                faults = search.faults | faults
        for kind, fault in sorted(faults.items()):
            cause = fault.cause
            for case in value.cases:
                cause = cause.replace(f" ({case.place})", "")
            problem = Problem(cause, value.place, value.path, _CASE_HINTS[kind])
            self.report.findings.append(Finding(kind, problem, fault.design))
        if not searches:
            self.report.proved.append(value.path)
        elif not faults:
            tried, reached = (sum(s.tried for s in searches), sum(s.reached for s in searches))
            self.report.sampled.append(Sampled(value.path, tried, reached))
