"""Trials for a suggestion, which count as within limits only if they keep the margin."""

from collections.abc import Collection, Iterator
from decimal import ROUND_CEILING, Decimal

from rulesengine.designs.facts import Facts
from rulesengine.documents.problems import InputError
from rulesengine.documents.tree import Tree
from rulesengine.evaluation.verdicts import WITHIN_LIMITS, Verdict
from rulesengine.language.absent import TOLERANCE
from rulesengine.packs.nodes import Input, Node
from rulesengine.results.changes import with_changes
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Item, stated
from rulesengine.results.paths import Target, why_ignored
from rulesengine.workflows.decimals import rounded
from rulesengine.workflows.margins import terms_of
from rulesengine.workflows.questions import Question
from rulesengine.workflows.trials import Trials, number_of, tree_of, typed

_STRETCHED_DIGITS = 3


class SuggestionTrials(Trials):
    """Trials that must keep a margin.

    The margin is kept by the top-level item that holds the targets, or else by every item.
    """

    def __init__(
        self,
        base: Evaluation,
        targets: list[Target],
        question: Question,
        excused: Collection[str],
        margin: float | None,
    ) -> None:
        super().__init__(base, targets, question, excused)
        self.terms = terms_of(base.pack)
        self.margin = margin

    @property
    def voids_a_fact(self) -> bool:
        """Whether the design gives a fact that holds only at the field's present value."""
        facts = (node for node in self.terms.voids.get(self.node, ()) if not why_ignored(node))
        return any(
            Target(item, node).path in self.facts.given
            for node in facts
            for item in self._concerned(stated(self.facts), node)
        )

    def texts(self, number: Decimal, digits: int) -> dict[Target, str]:
        texts = super().texts(number, digits)
        for target in self.targets:
            if before := self.stated(target):
                texts |= self._stretched(
                    target.item, self.node.unit.to_base(float(number)) / before
                )
        return texts

    def _stretched(self, item: Item, ratio: float) -> dict[Target, str]:
        texts = {}
        for node in self.question.stretches:
            for target in (Target(inner, node) for inner in item.every(node.scope)):
                if value := self.stated(target):
                    longer = number_of(node, value * ratio)
                    texts[target] = typed(
                        node, rounded(longer, _STRETCHED_DIGITS, ROUND_CEILING, node)
                    )
        return texts

    def judged(self, facts: Facts, evaluation: Evaluation) -> Verdict:
        verdict = super().judged(facts, evaluation)
        if self.margin is None or verdict not in WITHIN_LIMITS:
            return verdict
        return verdict if self._keeps(self.margin, facts, evaluation) else Verdict.FAIL

    def _keeps(self, margin: float, facts: Facts, evaluation: Evaluation) -> bool:
        left = (value for node in self.terms.results for value in self._values(evaluation, node))
        if any(isinstance(each, float) and each < margin - TOLERANCE for each in left):
            return False
        if limits := self._tighter_limits(facts, margin):
            facts = with_changes(facts, limits)
            try:
                evaluation = self.evaluated(facts)
            except InputError:
                return False
        flags = (value for node in self.terms.never for value in self._values(evaluation, node))
        return super().judged(facts, evaluation) in WITHIN_LIMITS and True not in flags

    def _tighter_limits(self, facts: Facts, margin: float) -> dict[Target, Tree]:
        shifts: dict[Input, float] = dict.fromkeys(self.terms.limits, -margin)
        shifts |= dict.fromkeys(self.question.lower_limits, margin)
        limits = {}
        for node, shift in shifts.items():
            for target in (Target(item, node) for item in self._concerned(stated(facts), node)):
                value = self.stated(target)
                if shift and value is not None and not why_ignored(node):
                    limits[target] = tree_of(target, typed(node, number_of(node, value + shift)))
        return limits

    def _values(self, evaluation: Evaluation, node: Node) -> Iterator[object]:
        return (item.value(node) for item in self._concerned(evaluation.design, node))

    def _concerned(self, design: Item, node: Node) -> list[Item]:
        """The items that have the node, and that the suggestion is for."""
        every = design.every(node.scope)
        return [each for each in every if not self.top or each.outermost.id in ("", self.top.id)]
