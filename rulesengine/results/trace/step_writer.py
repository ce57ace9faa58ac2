"""Writes single steps of the full trace, from the plans and a design's evaluated frames."""

from collections.abc import Collection, Container, Iterator
from typing import Any

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.frames import items_of
from rulesengine.language import syntax
from rulesengine.language.absent import NOT_RELEVANT, WITHHELD, Absent
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.nodes import Node, Rule, Scope, Supposition, Value
from rulesengine.results.trace.operands import Operands, Views
from rulesengine.results.trace.step_plans import Plan, supposition_plan
from rulesengine.results.trace.step_values import (
    OTHERWISE,
    StepData,
    Steps,
    WrittenSteps,
    json_value,
    status_of,
)
from rulesengine.results.trace.templates import Uses

_CITATION = ("clause", "basis", "reason", "note", "source", "evidence")
_WORKING = ("formula", "substituted", "case", "when", "when_substituted")


class StepWriter:
    """Writes one step at a time.

    The step of each input that a written step reads is added to `steps`.
    """

    def __init__(self, facts: Facts, missing: Collection[str], steps: WrittenSteps) -> None:
        self.pack = facts.pack
        self.operands = Operands(facts, missing, steps)

    def value(
        self, node: Node, plan: Plan, frame: Frame, views: Views, gates: list[str]
    ) -> StepData:
        step = self.worked(plan, views)
        step["gated_by"] = gates
        value = frame[node.slot]
        if value.__class__ is Absent:
            _leave_without_value(step, value, case_of(node, frame))
        else:
            step["value"] = value if value.__class__ is bool else json_value(node, value)
        return step

    def rule(self, node: Rule, plan: Plan, frame: Frame, views: Views) -> StepData:
        outcome = frame[node.slot]
        step = self.worked(plan, views, applies=outcome is not NOT_RELEVANT)
        if outcome is True or outcome is NOT_RELEVANT:
            step["outcome"] = "met" if outcome is True else "not_relevant"
        elif outcome is False:
            step["outcome"] = "violated"
            step["clause"] = ", ".join(filter(None, (step["clause"], node.otherwise_clause)))
        else:
            step["outcome"] = "unknown"
            _explain_absence(step, outcome)
        return step

    def supposition(self, node: Supposition, frame: Frame, views: Views) -> StepData:
        """A supposition's step, which gives its verdict and uses the rules that decided that."""
        step = self.worked(supposition_plan(self.pack, node).own, views)
        step["gated_by"], copy = [], frame[node.slot]
        if copy.__class__ is Absent:
            _leave_without_value(step, copy, None)
        else:
            step["value"] = frame[node.slot + 1]
            step["uses"] = [*_conditions_under(node, node.scope, copy), *step["uses"]]
        return step

    def supposed(self, node: Node, plan: Plan, frame: Frame, views: Views) -> StepData:
        """The step of a setting or a rule under a supposition.

        A rule judges nothing there, and so is a yes-or-no value.
        """
        step = self.worked(plan, views)
        if isinstance(node, Rule):
            step |= {"kind": "value", "value": "", "unit": ""}
            del step["outcome"], step["effect"]
        step["gated_by"] = []
        if (value := frame[node.slot]).__class__ is Absent:
            _leave_without_value(step, value, 0)
        else:
            step["value"] = json_value(node, value)
        return step

    def worked(self, plan: Plan, views: Views, applies: bool = True) -> StepData:
        """The plan's step with this design's numbers in its formula and its condition."""
        fixed, formula, when, _ = plan
        step = fixed.copy()
        uses: Uses = {None: None}
        if applies and formula is not None:
            step["substituted"] = formula.substituted(self.operands, views, uses)
        if when is None:
            del uses[None]
            step["uses"] = [*uses]
            return step
        in_formula = len(uses) - 1
        if "when_substituted" in step:
            step["when_substituted"] = when.substituted(self.operands, views, uses)
        else:
            when.read_every_operand(self.operands, views, uses)
        del uses[None]
        step["uses"] = ids = [*uses]
        if len(ids) > in_formula:
            step["chosen_by"] = ids[in_formula:]
        return step


def case_of(node: Node, frame: Frame) -> int | None:
    """The position of the case that a value took. None if it took none."""
    return frame[node.slot + 1] if node.__class__ is Value else None


def relevant_gates(rules: tuple[Rule, ...], views: Views) -> list[str]:
    return [
        frame[PREFIX] + rule.name
        for rule in rules
        if (frame := views[rule.scope][-1])[rule.slot] is not NOT_RELEVANT
    ]


def take_evidence(step: StepData, steps: Steps) -> None:
    """Gives a value that rests on the user's word the evidence of the inputs that it uses."""
    if step["basis"] == "user":
        given = (steps.get(used, {}).get("evidence") for used in step["uses"])
        step["evidence"] = "; ".join(filter(None, given))


def original_of(node: Node, step: StepData) -> str:
    """The id of the step that a `same_as` value stands for. Empty for any other."""
    if not (isinstance(node, Value) and node.same_as):
        return ""
    name = node.cases[0].formula
    assert isinstance(name, syntax.Name)
    return str(step["uses"][len(name.target.steps) - 1])


def take_working(step: StepData, key: str, original: StepData) -> None:
    """Gives a `same_as` value the working of the value that it stands for."""
    taken = _WORKING if step["basis"] == "user" else (*_CITATION, *_WORKING)
    if original.get("when") == OTHERWISE:
        step.pop("when_substituted", None)
    step |= {name: original[name] for name in taken if name in original}
    step["same_as"] = key
    own = [used for used in step["uses"] if used != key and used not in original["uses"]]
    step["uses"] = [*original["uses"], *own]
    step["chosen_by"] = [*original.get("chosen_by", ()), *own]
    step["gated_by"] = list(dict.fromkeys((*step["gated_by"], *original["gated_by"])))


def keep_uses_among(step: StepData, steps: Container[str]) -> None:
    """Drops from a step's uses those that are not in `steps`.

    Under a supposition, a rule that is not relevant has no step.
    """
    for key in ("uses", "chosen_by"):
        if key in step:
            step[key] = [used for used in step[key] if used in steps]


def _conditions_under(node: Supposition, scope: Scope, frame: Frame) -> Iterator[str]:
    for rule in scope.rules:
        if rule in node.recomputed and frame[rule.slot] is not NOT_RELEVANT:
            yield frame[PREFIX] + rule.name
    for inner in scope.children:
        for item in items_of(inner, frame):
            yield from _conditions_under(node, inner, item)


def _leave_without_value(step: StepData, absent: Absent, case: int | None) -> None:
    del step["value"]
    _explain_absence(step, absent)
    if absent is WITHHELD or case is None:
        step.pop("substituted", None)
        step.pop("when_substituted", None)


def _explain_absence(step: StepData, absent: Any) -> None:
    step["status"] = status = status_of(absent)
    if status == "uncomputable":
        step["fault"] = absent.fault


def sources_of(step: StepData, by_choice: bool) -> list[str]:
    """The ids of a step's operands and, if `by_choice`, of those that only chose its case."""
    uses: list[str] = step.get("uses", [])
    if by_choice or not (chosen_by := step.get("chosen_by")):
        return uses
    return list(set(uses).difference(chosen_by))
