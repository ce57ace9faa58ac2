"""What stands against a design, and the verdict that it adds up to."""

from collections.abc import Iterable
from typing import NamedTuple

from rulesengine.evaluation.verdicts import Verdict, worst
from rulesengine.language.absent import Absent
from rulesengine.packs.nodes import Node, Rule, Value
from rulesengine.results.items import Item, Step


class Finding(NamedTuple):
    """A rule that is violated or undecided, or a result that has no value."""

    node: Node
    item: Item
    # What it alone would make of the design.
    verdict: Verdict

    @property
    def key(self) -> str:
        return self.item.prefix + self.node.name

    @property
    def step(self) -> Step:
        step = self.item.own(self.node)
        assert step
        return step

    @property
    def is_violation(self) -> bool:
        return isinstance(self.node, Rule) and self.item.value(self.node) is False

    @property
    def fault(self) -> str:
        """Why it cannot be computed, if no missing fact explains that."""
        return str(getattr(self.item.value(self.node), "fault", ""))

    @property
    def missing(self) -> tuple[str, ...]:
        """The paths of the missing facts that it waits for."""
        if self.verdict is not Verdict.INCOMPLETE:
            return ()
        absences = [self.item.value(self.node)]
        if isinstance(self.node, Rule) and self.is_violation:
            absences = [self.item.value(node) for node in self.node.asks_for]
        return next((each.missing for each in absences if isinstance(each, Absent)), ())


def remedies_for(rule: Rule, item: Item) -> list[str]:
    """A rule's remedies for one item, without those that the design has taken already."""
    apt = (each for each in rule.remedies if not each.when or item.compute(each.when) is not False)
    return [each.says for each in apt]


class Reason(NamedTuple):
    """A finding that gives the verdict, as JSON states it."""

    rule: str
    step: str
    effect: str
    clause: str
    says: str


def verdict_from(findings: Iterable[Finding]) -> Verdict:
    return worst(each.verdict for each in findings)


def reasons_for(findings: list[Finding]) -> list[Reason]:
    """The findings that give the verdict, as reasons.

    A pass has none. Whatever a violated rule withholds is a finding too, but no reason.
    """
    verdict = verdict_from(findings)
    deciding = [
        each for each in findings if each.verdict is verdict and verdict is not Verdict.PASS
    ]
    violated = [each for each in deciding if each.is_violation]
    rules = [each for each in deciding if isinstance(each.node, Rule)]
    return list(map(_reason, violated or [each for each in deciding if each.fault] or rules))


def _reason(finding: Finding) -> Reason:
    node, fault = finding.node, finding.fault
    if isinstance(node, Rule) and finding.is_violation:
        return Reason(node.name, finding.key, node.effect.value, node.violated_clause, node.says)
    clause = node.every_clause if isinstance(node, Value) else node.citation.clause
    says = f"It cannot be computed: {fault}." if fault else node.says
    return Reason(node.name, finding.key, "uncomputable" if fault else "unknown", clause, says)
