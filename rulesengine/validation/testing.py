"""Runs a pack's examples, and finds what they leave uncovered."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.designs.loading import Design
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import Mapping
from rulesengine.packs.model import Check, Condition, Node, Pack, Value
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.validation import expectations
from rulesengine.validation.definitions import answers_for, definitions
from rulesengine.validation.examples import BAD_INPUT, Example, Suite


def facts_of(design: Mapping, pack: Pack) -> Facts:
    """A schedule that an example names lies beside the example's file."""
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
        for item in self.evaluation.design.walk(supposed=True) if self.evaluation else ():
            for node in item.scope.nodes.values():
                if isinstance(node, Condition) and not item.supposition:
                    yield node, item.outcome(node)
                elif (
                    isinstance(node, Value) and not item.outcome(node) and (case := item.case(node))
                ):
                    yield node, case.name


class Share(NamedTuple):
    covered: int
    total: int


@dataclass
class ExampleReport:
    examples: int
    failures: list[Problem]
    # Rules and checks that are both met and violated.
    rules: Share
    # A value with a single formula counts as one case.
    cases: Share
    uncovered: list[Problem]

    def to_dict(self) -> dict[str, Any]:
        return {
            "examples": self.examples,
            "failures": [each.to_dict() for each in self.failures],
            "coverage": {"rules": self.rules._asdict(), "cases": self.cases._asdict()},
            "uncovered": [each.to_dict() for each in self.uncovered],
        }


def run_examples(pack: Pack, suite: Suite) -> ExampleReport:
    """Only an example that passes counts towards coverage."""
    failures: list[Problem] = []
    reached: set[tuple[Node, str]] = set()
    for example in suite.examples.values():
        trial = Trial(example, pack)
        failures += (found := list(trial.failures(second_gate=True)))
        reached.update(() if found else trial.reached())
    rules: list[bool] = []
    cases: list[bool] = []
    uncovered = []
    for node, copies in definitions(pack).items():
        if not answers_for(pack, node.origin):
            continue
        if isinstance(node, Condition):
            outcomes = ("violated",) if node.is_never_met else ("met", "violated")
            never = [each for each in outcomes if not _any(reached, copies, each)]
            rules.append(not never)
            if never:
                cause = f"no example has it {' or '.join(never)}"
                uncovered.append(Problem(cause, node.place, node.path))
        for case in node.cases if isinstance(node, Value) else ():
            cases.append(_any(reached, copies, case.name))
            if not cases[-1]:
                what = f"takes the case `{case.name}`" if case.name else "calculates it"
                uncovered.append(Problem(f"no example {what}", case.place, node.path))
    shares = (Share(sum(each), len(each)) for each in (rules, cases))
    return ExampleReport(len(suite.examples), failures, next(shares), next(shares), uncovered)


def _any(reached: set[tuple[Node, str]], copies: list[Node], outcome: str) -> bool:
    return any((copy, outcome) in reached for copy in copies)
