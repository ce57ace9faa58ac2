"""Runs a pack's examples, and finds what they leave uncovered."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress
from pathlib import Path
from typing import Any, NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.designs.loading import Design
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import Mapping
from rulesengine.packs.nodes import Check, Condition, Node, Value
from rulesengine.packs.pack import Pack
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.validation import expectations
from rulesengine.validation.definitions import answers_for, definitions, item_name
from rulesengine.validation.examples import BAD_INPUT, Example, Suite
from rulesengine.validation.selection import EVERYTHING, Selection, example_targets, item_targets
from rulesengine.validation.sharing import OnProgress, in_parts, jobs_for, no_progress, shared_out

# Starting a process costs about as much as running this many examples.
_LEAST_SHARE = 200
_PART = 20


def facts_of(design: Mapping, pack: Pack) -> Facts:
    """The facts of an example's design. A schedule that it names lies beside the example's file."""
    return Design(design, Path(design.place.file).parent).facts(pack)


class Trial:
    """An example whose design is read once, to be evaluated any number of times."""

    def __init__(self, example: Example, pack: Pack) -> None:
        self.example = example
        self.facts = facts_of(example.design, pack)
        self.evaluation: Evaluation | None = None
        self.violated_checks: list[Check] = []

    def failures(self, second_gate: bool = False) -> Iterator[Problem]:
        try:
            self.evaluation = evaluate(self.facts, second_gate)
        except InputError as error:
            return self.refused(error.problems)
        return expectations.differences(self.example, self.evaluation)

    def refused(self, problems: tuple[Problem, ...]) -> Iterator[Problem]:
        checks = {node.says: node for node in self.facts.pack.nodes() if isinstance(node, Check)}
        if faults := [problem for problem in problems if problem.cause not in checks]:
            for fault in faults:
                cause = ": ".join(filter(None, (fault.field, fault.cause)))
                place = fault.place if fault.place.file else self.example.place
                yield Problem(cause, place, self.example.name, fault.mend)
            return
        self.violated_checks = [checks[problem.cause] for problem in problems]
        names = [check.name for check in self.violated_checks]
        yield from expectations.verdict_differences(self.example, BAD_INPUT, names, lambda n: [n])

    def reached(self) -> Iterator[tuple[Node, str]]:
        """Each rule with its outcome, and each value with the case that gave it."""
        yield from ((check, "violated") for check in self.violated_checks)
        if not self.evaluation:
            return
        for item in self.evaluation.design.walk(supposed=True):
            for node in item.scope.nodes.values():
                if isinstance(node, Condition) and not item.supposition:
                    yield node, item.outcome(node)
                elif isinstance(node, Value) and not item.outcome(node):
                    case = item.case(node)
                    if case:
                        yield node, case.name


class Share(NamedTuple):
    covered: int
    total: int


class Coverage(NamedTuple):
    # Rules and checks that are both met and violated.
    rules: Share
    # A value with a single formula counts as one case.
    cases: Share


@dataclass
class ExampleReport:
    examples: int
    failures: list[Problem]
    # None where only some of the examples were run.
    coverage: Coverage | None = None
    uncovered: list[Problem] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        shares = self.coverage._asdict() if self.coverage else {}
        return {
            "examples": self.examples,
            "failures": [each.to_dict() for each in self.failures],
            "coverage": {key: share._asdict() for key, share in shares.items()} or None,
            "uncovered": [each.to_dict() for each in self.uncovered],
        }


def run_examples(
    pack: Pack,
    suite: Suite,
    *,
    only: Selection = EVERYTHING,
    jobs: int | None = None,
    on_progress: OnProgress = no_progress,
) -> ExampleReport:
    """Runs the examples and measures coverage, to which only those that pass count.

    If `only` picks items, every example runs, since any may cover them. If it picks nothing but
    examples, those run, and coverage is not measured.
    """
    examples = list(suite.examples.values())
    measures_coverage = only.picks_any(item_targets(pack))
    if not measures_coverage:
        examples = list(compress(examples, map(only.picks, example_targets(suite))))
    report = ExampleReport(len(examples), [])
    nodes = list(pack.nodes())
    reached: set[tuple[Node, str]] = set()
    jobs = jobs or jobs_for(len(examples), _LEAST_SHARE)
    with shared_out(pack, _Worker, in_parts(examples, _PART), jobs) as results:
        for count, (failures, outcomes) in enumerate(results, 1):
            report.failures += failures
            reached.update((nodes[position], outcome) for position, outcome in outcomes)
            on_progress(min(count * _PART, len(examples)), len(examples))
    if measures_coverage:
        report.coverage, report.uncovered = _coverage(pack, reached, only)
    return report


class _Worker:
    """Gives the failures of some examples, and what they reach. A node goes by its position."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.positions = {node: position for position, node in enumerate(pack.nodes())}

    def __call__(self, examples: Sequence[Example]) -> tuple[list[Problem], set[tuple[int, str]]]:
        failures: list[Problem] = []
        reached: set[tuple[int, str]] = set()
        for example in examples:
            trial = Trial(example, self.pack)
            if found := list(trial.failures(second_gate=True)):
                failures += found
            else:
                reached.update((self.positions[node], outcome) for node, outcome in trial.reached())
        return failures, reached


def _coverage(
    pack: Pack, reached: set[tuple[Node, str]], only: Selection
) -> tuple[Coverage, list[Problem]]:
    rules: list[bool] = []
    cases: list[bool] = []
    uncovered = []
    for node, copies in definitions(pack).items():
        if not answers_for(pack, node.origin):
            continue
        if isinstance(node, Condition) and only.picks_item(node.path, node.place.file):
            outcomes = ("violated",) if node.is_never_met else ("met", "violated")
            never = [each for each in outcomes if not _any(reached, copies, each)]
            rules.append(not never)
            if never:
                cause = f"no example has it {' or '.join(never)}"
                uncovered.append(Problem(cause, node.place, node.path))
        if isinstance(node, Value):
            for case in node.cases:
                if not only.picks_item(item_name(node, case.name), case.place.file):
                    continue
                cases.append(_any(reached, copies, case.name))
                if not cases[-1]:
                    what = f"takes the case `{case.name}`" if case.name else "calculates it"
                    uncovered.append(Problem(f"no example {what}", case.place, node.path))
    return Coverage(Share(sum(rules), len(rules)), Share(sum(cases), len(cases))), uncovered


def _any(reached: set[tuple[Node, str]], copies: list[Node], outcome: str) -> bool:
    return any((copy, outcome) in reached for copy in copies)
