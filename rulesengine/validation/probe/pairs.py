"""One change to one design, and whether the two designs keep a law."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Effect, Group, Input, Scope
from rulesengine.packs.pack import Pack
from rulesengine.results.evaluation import Evaluation
from rulesengine.validation.generation.design_generator import within_bounds
from rulesengine.validation.generation.samples import (
    Address,
    Sample,
    evaluated,
    item_at,
    items_in,
    without,
)
from rulesengine.validation.generation.values import in_own_unit
from rulesengine.validation.laws import DEFAULTS, SILENCE, USED, Exemption, Law, Move, Trend

# A refusal, a fail and an open question are all no pass, and none is better than another.
_RANKS = {Verdict.PASS: 2, Verdict.CONDITIONAL: 1}
_NOISE = 1e-9


class Edit(NamedTuple):
    """A move at one address. `drawn` is the share to move a number by, or the facts to add."""

    move: Move
    address: Address
    drawn: Any = None


class Side(NamedTuple):
    """One design of a pair, with its evaluation."""

    sample: Sample
    evaluation: Evaluation

    def value(self, tree: Expression, scope: Scope, address: Address) -> Any:
        item = item_at(self.sample, self.evaluation, scope, address)
        return item.compute(tree) if item else NOT_RELEVANT


class Breach(NamedTuple):
    first: Side
    second: Side
    cause: str


@dataclass
class Experiment:
    """One change to try a law with. It can be made on any design that has the items it names."""

    pack: Pack
    law: Law
    change: str
    address: Address
    edits: list[Edit]
    # What came of the last one, for the count of what was tried.
    applied: bool = False
    excused_by: Exemption | None = None

    def breach(self, sample: Sample, evaluation: Evaluation | None = None) -> Breach | None:
        self.applied, self.excused_by = False, None
        evaluation = evaluation or evaluated(sample, self.pack)
        if not evaluation:
            return None
        first = Side(sample, evaluation)
        changed = self.changed(first) if self.concerns(first) else None
        if not changed or changed == sample:
            return None
        other = evaluated(changed, self.pack)
        if not other:
            return None
        second = Side(changed, other)
        if not self.concerns(second):
            return None
        self.applied = True
        if not (causes := list(self.causes(first, second))):
            return None
        remarks: list[str] = []
        for exemption in self.law.exemptions:
            if self.fits(exemption, first, second):
                if _is_remarked(exemption, first, second):
                    self.excused_by = exemption
                    return None
                remarks += exemption.remarks
        silent = f", and neither design gets the remark `{remarks[0]}`" if remarks else ""
        return Breach(first, second, causes[0] + silent)

    def concerns(self, side: Side) -> bool:
        law = self.law
        return law.when is None or side.value(law.when, law.scope, self.address) is True

    def changed(self, first: Side) -> Sample | None:
        sample = first.sample
        for (node, how, formula), address, drawn in self.edits:
            fact_key = (node, address)
            if address not in items_in(sample, node.scope):
                return None
            if how == "left out":
                sample = without(sample, fact_key)
            elif how == "added":
                is_choice = getattr(node, "form", "") == "choices"
                if is_choice and fact_key in sample:
                    drawn = {fact_key: tuple(dict.fromkeys((*sample[fact_key], *drawn[fact_key])))}
                elif is_choice or drawn.keys() & sample.keys():
                    return None
                sample = sample | drawn
            elif isinstance(node, Input):
                if formula:
                    scope = max(node.scope, self.law.scope, key=lambda each: len(each.lineage()))
                    value = first.value(formula, scope, max(address, self.address, key=len))
                    value = in_own_unit(node, value)
                else:
                    value = drawn if how == "=" else _moved(node, sample.get(fact_key), how, drawn)
                if value is None or isinstance(value, Absent):
                    return None
                sample = sample | {fact_key: value}
        return sample

    def causes(self, first: Side, second: Side) -> Iterator[str]:
        law, one, other = self.law, first.evaluation, second.evaluation
        before, after = (_RANKS.get(each.verdict, 0) for each in (one, other))
        is_broken = {
            "never better": after > before,
            "never worse": after < before,
            "same": one.verdict != other.verdict,
            "keeps a pass": one.verdict is Verdict.PASS and other.verdict is not Verdict.PASS,
            "gains no pass": one.verdict is not Verdict.PASS and other.verdict is Verdict.PASS,
        }
        differs = f"the verdict goes from {one.verdict} to {other.verdict}"
        # Leaving out a whole group also removes the facts that were missing in it.
        is_withdrawn = (
            law.name == SILENCE
            and one.verdict is Verdict.INCOMPLETE
            and isinstance(self.edits[0].move.field, Group)
        )
        if is_broken.get(law.verdict) and not is_withdrawn:
            yield differs
        if law.name in (DEFAULTS, USED) and (one.verdict, one.results) != (
            other.verdict,
            other.results,
        ):
            node, address = self.edits[0].move.field, self.edits[0].address
            item = item_at(*first, node.scope, address)
            path = item.prefix + node.key if item else None
            if law.name == DEFAULTS:
                yield "the results change"
            elif path in one.unused:
                yield f"`{path}` is reported as unused, but it changes the result"
        for trend in law.trends:
            values = [
                side.value(trend.formula, law.scope, self.address) for side in (first, second)
            ]
            if all(isinstance(each, float) for each in values) and not _keeps(trend, *values):
                yield f"`{trend.name}` moves by {values[1] - values[0]:+.4g} in base units"

    def fits(self, exemption: Exemption, first: Side, second: Side) -> bool:
        if exemption.fields and not any(edit.move.field in exemption.fields for edit in self.edits):
            return False
        scope, when, differs = exemption.scope, exemption.when, exemption.differs
        within = max((self.address, *(edit.address for edit in self.edits)), key=len)
        for address in items_in(first.sample, scope, within) or [()]:
            sides = (first, second)
            if when and not any(side.value(when, scope, address) is True for side in sides):
                continue
            if not differs or _differ(*(side.value(differs, scope, address) for side in sides)):
                return True
        return False


def _moved(node: Input, now: float | None, how: str, share: float) -> float | None:
    if now is None and node.default is None:
        return None
    now = in_own_unit(node, node.default) if now is None else now
    assert now is not None
    step = max(abs(now) * share, 1.0 if node.form == "integer" or not now else 0.0)
    return within_bounds(node, float(f"{now + (step if how == 'more' else -step):.9g}"))


def _keeps(trend: Trend, before: float, after: float) -> bool:
    slack = (trend.share + _NOISE) * max(abs(before), abs(after)) + _NOISE
    return {
        "never lower": after >= before - slack,
        "never higher": after <= before + slack,
        "higher": after > before,
        "same": abs(after - before) <= slack,
    }[trend.how]


def _differ(one: Any, other: Any) -> bool:
    return not isinstance(one, Absent) and not isinstance(other, Absent) and bool(one != other)


def _is_remarked(exemption: Exemption, *sides: Side) -> bool:
    """Whether a design that passes only by the exception gets the remark that says so."""
    verdicts = {side.evaluation.verdict for side in sides}
    if not (exemption.remarks and verdicts == {Verdict.FAIL, Verdict.PASS}):
        return True
    violated = (each.node.name for side in sides for each in side.evaluation.violations(*Effect))
    return any(name in exemption.remarks for name in violated)
