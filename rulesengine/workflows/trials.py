"""One design with one field, and whatever moves with it, set to other values."""

from collections.abc import Collection, Hashable, Iterator
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.documents.problems import InputError
from rulesengine.documents.tree import Mapping, Scalar, Tree
from rulesengine.evaluation.verdicts import WITHIN_LIMITS, Verdict
from rulesengine.language import syntax
from rulesengine.packs.nodes import Input, Node, Reuse, Value
from rulesengine.quantities.display import magnitude
from rulesengine.results.changes import alone, with_changes
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.results.findings import Finding, Reason, reasons_for, verdict_from
from rulesengine.results.items import Item
from rulesengine.results.paths import Target, groups_around
from rulesengine.workflows.decimals import plain_text, rounded
from rulesengine.workflows.questions import Question
from rulesengine.workflows.sizes import Sizes

_SUPPOSED = Scalar("Supposed, to answer a design question")


class Trial(NamedTuple):
    """What came of one value. It has no verdict if the design is then bad input."""

    number: Decimal
    verdict: Verdict | None
    reasons: tuple[Reason, ...] = ()
    missing: tuple[str, ...] = ()
    # Two values with the same pattern took the same cases and broke the same rules.
    pattern: Hashable = None
    problem: str = ""

    @property
    def within_limits(self) -> bool:
        return self.verdict in WITHIN_LIMITS


class Confirmed(NamedTuple):
    """A full check of the design with exactly these texts."""

    number: Decimal
    texts: dict[str, str]
    evaluation: Evaluation


class Trials:
    """Evaluates a design with other values of one field.

    `excused` holds the ids of top-level items whose own findings are not to count.
    """

    def __init__(
        self, base: Evaluation, targets: list[Target], question: Question, excused: Collection[str]
    ) -> None:
        self.facts = base.facts
        self.targets = targets
        self.question = question
        self.node = question.node
        self.excused = excused
        tops = {target.item.outermost for target in targets if target.item.parent}
        # The top-level item that holds every target, if there is one.
        self.top = tops.pop() if len(tops) == 1 else None
        self.narrowed = False
        # Facts that the design lacks, and every trial is given.
        self.supposed: dict[Target, str] = {}
        # What the fields that keep their ratio are rounded up to.
        self.sizes = Sizes()
        # How many items the trials so far have evaluated.
        self.work = 0
        self.size = len(self.facts.item_places)

    @property
    def present(self) -> Decimal | None:
        """The design's own value, if the targets agree on one."""
        values = {self.stated(target) for target in self.targets}
        value = values.pop() if len(values) == 1 else None
        return None if value is None else Decimal(repr(magnitude(value, self.node.unit)))

    def stated(self, target: Target) -> float | None:
        value = target.item.value(target.node)
        return value if isinstance(value, float) else None

    def texts(self, number: Decimal, digits: int) -> dict[Target, str]:
        """What to type, for the field and for those that move with it."""
        value, question = self.node.unit.to_base(float(number)), self.question
        texts = {}
        for target in self.targets:
            texts[target] = typed(self.node, number)
            before = self.stated(target)
            for node in question.shifts:
                other = self.stated(Target(target.item, node))
                if before is not None and other is not None:
                    texts[Target(target.item, node)] = typed(
                        node, number_of(node, value + other - before)
                    )
            for node, ratio in question.scales.items():
                other = self.stated(Target(target.item, node))
                scaled = number_of(node, value * (other / before if before and other else ratio))
                # Upwards, so that a ratio which is just enough stays enough.
                scaled = rounded(scaled, digits, ROUND_CEILING, node)
                if node.unit == self.node.unit:
                    scaled = next(self.sizes.onwards(scaled, lowering=False), scaled)
                texts[Target(target.item, node)] = typed(node, scaled)
            for node, text in question.assumes.items():
                if before is None and Target(target.item, node).path not in self.facts.given:
                    texts[Target(target.item, node)] = text
        return texts | self.supposed

    def watched(self, evaluation: Evaluation) -> list[Finding]:
        return [each for each in evaluation.findings if each.item.outermost.id not in self.excused]

    def narrow(self, base: Evaluation) -> None:
        """From now on evaluates only the field's own top-level item, if no other is affected."""
        if not (top := self.top) or _reaches_root(base, self.question):
            return
        if top.scope.is_referred_to:
            return
        try:
            single = evaluate(alone(self.facts, top))
        except InputError:
            return
        [one] = single.design.inner(top.scope)
        pairs = ((one.value(node), top.value(node)) for node in top.scope.nodes.values())
        same_numbers = all(a == b for a, b in pairs if isinstance(a, float))
        if same_numbers and _outcomes(single.findings) == _outcomes(findings_of(base, top)):
            self.narrowed = True
            self.size = 1 + sum(item.owner is item for item in top.walk())

    def widen(self) -> None:
        self.narrowed, self.size = False, len(self.facts.item_places)

    def changed(self, texts: dict[Target, str]) -> Facts:
        return with_changes(self.facts, {each: tree_of(each, text) for each, text in texts.items()})

    def evaluated(self, facts: Facts) -> Evaluation:
        self.work += self.size
        return evaluate(alone(facts, self.top) if self.top and self.narrowed else facts)

    def judged(self, facts: Facts, evaluation: Evaluation) -> Verdict:
        """The verdict of a trial, without the excused items.

        `facts` are those of the whole design, even if only a part of it was evaluated.
        """
        return verdict_from(self.watched(evaluation))

    def attempt(self, number: Decimal, digits: int) -> Trial:
        try:
            facts = self.changed(self.texts(number, digits))
            evaluation = self.evaluated(facts)
        except InputError as error:
            return Trial(number, None, problem=error.problems[0].cause)
        findings = self.watched(evaluation)
        reasons = {(each.rule, each.clause): each for each in reversed(reasons_for(findings))}
        design = evaluation.design
        tops = [item for item in design.listed if self.top and item.id == self.top.id]
        return Trial(
            number,
            self.judged(facts, evaluation),
            tuple(reversed(reasons.values())),
            tuple(dict.fromkeys(path for each in findings for path in each.missing)),
            (_outcomes(findings), frozenset(c for item in (design, *tops) for c in _cases(item))),
        )

    def confirm(self, number: Decimal, digits: int) -> Confirmed | None:
        """Checks a value on the whole design.

        None unless all but the excused items are within limits.
        """
        self.work += len(self.facts.item_places)
        texts = self.texts(number, digits)
        try:
            evaluation = evaluate(self.changed(texts))
        except InputError:
            return None
        if self.judged(evaluation.facts, evaluation) not in WITHIN_LIMITS:
            return None
        return Confirmed(number, {target.path: text for target, text in texts.items()}, evaluation)


def troubled_items(evaluation: Evaluation) -> set[str]:
    """The ids of the top-level items that are not within limits on their own account."""
    troubles = (each for each in evaluation.findings if each.verdict not in WITHIN_LIMITS)
    return {each.item.outermost.id for each in troubles} - {""}


def findings_of(evaluation: Evaluation, top: Item) -> list[Finding]:
    """The findings of one top-level item and of the design as a whole.

    If `top` is the design, it gives them all.
    """
    found = evaluation.findings
    return [each for each in found if not top.id or each.item.outermost.id in ("", top.id)]


def number_of(node: Input, value: float) -> Decimal:
    return Decimal(f"{magnitude(value, node.unit):.12g}")


def typed(node: Input, number: Decimal) -> str:
    """A number with the field's unit, as a design would give it."""
    digits = plain_text(number)
    whole, _, decimals = digits.lstrip("-").partition(".")
    # `1.234 W` would be read with a warning that it may mean 1234 W.
    if node.unit.text and len(decimals) == 3 and len(whole) <= 3 and whole != "0":
        digits += "0"
    return f"{digits} {node.unit.text}".rstrip()


def tree_of(target: Target, text: str) -> Tree:
    if target.node.needs_evidence:
        return Mapping({"value": Scalar(text), "evidence": _SUPPOSED})
    return Scalar(text)


def _outcomes(findings: list[Finding]) -> frozenset[tuple[Node, bool]]:
    return frozenset((each.node, each.is_violation) for each in findings)


def _cases(item: Item) -> Iterator[tuple[Node, object]]:
    for node in item.scope.nodes.values():
        if isinstance(node, Value) and len(node.cases) > 1:
            yield node, item.case(node)
        elif isinstance(node, Reuse) and (inner := item.inner(node.inner)):
            yield node, len(inner)
            for each in inner:
                yield from _cases(each)


def _reaches_root(base: Evaluation, question: Question) -> bool:
    """Whether anything of the design as a whole depends on the fields that move."""
    moved = (question.node, *question.shifts, *question.scales, *question.assumes)
    moved += question.stretches
    reached: set[Node] = {*moved, *(group for node in moved for group in groups_around(node))}
    for node in base.pack.order:
        if not reached.isdisjoint(node.needs) and not _stays_irrelevant(base, node, reached):
            reached.add(node)
    return any(node.scope is base.pack.root for node in reached)


def _stays_irrelevant(base: Evaluation, node: Node, moving: set[Node]) -> bool:
    """Whether it is a value of the whole design whose `when` is false whatever moves."""
    if node.scope.parent or not isinstance(node, Value) or node.when is None:
        return False
    names = (each for each in syntax.walk(node.when) if isinstance(each, syntax.Name))
    is_fixed = all(moving.isdisjoint(name.target.steps) for name in names)
    return is_fixed and base.design.compute(node.when) is False
