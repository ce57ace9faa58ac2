"""The flat trace: one step for each input, value and rule, saying what it used."""

from collections.abc import Collection
from typing import Any, TypeAlias

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.frames import Frames
from rulesengine.evaluation.step_plans import Plan, plan_of
from rulesengine.language import syntax
from rulesengine.language.absent import NOT_RELEVANT, WITHHELD, Absent
from rulesengine.packs.model import (
    NAME,
    PREFIX,
    Binding,
    Field,
    Frame,
    Input,
    Node,
    Ordinal,
    Reuse,
    Rule,
    Scope,
    Value,
)
from rulesengine.quantities.display import magnitude, with_unit

Step: TypeAlias = dict[str, Any]
Steps: TypeAlias = dict[str, Step]

_CITATION = ("clause", "basis", "reason", "note", "evidence")
_WORKING = ("formula", "substituted", "case", "when", "when_substituted")


def trace(
    facts: Facts,
    items: list[tuple[Scope, Frames]],
    missing: Collection[str],
    evidence: dict[str, str],
) -> Steps:
    tracer = _Tracer(facts, missing)
    for scope, frames in items:
        tracer.visit(scope, frames)
    steps = tracer.steps
    for alias in list(tracer.aliases):
        tracer.take_over(alias)
    for key, text in evidence.items():
        steps[key]["evidence"] = text
    if tracer.undecided:
        _mark_provisional(steps)
    return steps


def json_value(node: Node, value: Any) -> Any:
    """A known value as the result states it: in its declared unit, an item by its name."""
    if value.__class__ is float:
        number = magnitude(value, node.unit)
        return int(number) if isinstance(node, Input) and node.form == "integer" else number
    if value.__class__ is list:
        return value[NAME] if node.type and node.type.sort == "item" else len(value)
    return list(value) if value.__class__ is tuple else value


def value_text(value: Any, unit: str, digits: int = 6) -> str:
    """A step's value, for people."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return with_unit(value, unit, digits)
    return f"[{', '.join(value)}]" if isinstance(value, list) else str(value)


class _Tracer:
    def __init__(self, facts: Facts, missing: Collection[str]) -> None:
        self.facts = facts
        self.missing = missing
        self.steps: Steps = {}
        self.texts: dict[str, str] = {}
        self.aliases: dict[str, str] = {}
        self.undecided = False

    def visit(self, scope: Scope, frames: Frames) -> None:
        frame = frames[scope]
        prefix = frame[PREFIX]
        for node in scope.nodes.values():
            if isinstance(node, Value | Reuse):
                if frame[node.slot] is not NOT_RELEVANT:
                    self.steps[prefix + node.name] = self.value_step(node, frames)
            elif isinstance(node, Rule):
                self.steps[prefix + node.name] = self.rule_step(node, frames)
            elif isinstance(node, Field):
                path = prefix + node.key
                if path in self.facts.given or path in self.missing:
                    self.add_input(node, frame)

    def add_input(self, node: Field, frame: Frame) -> bool:
        """Whether the field has a step. One that is left out and does not matter has none."""
        key, path, value = frame[PREFIX] + node.name, frame[PREFIX] + node.key, frame[node.slot]
        if key in self.steps:
            return True
        step = plan_of(self.facts.pack, node).fixed.copy()
        if path in self.missing:
            del step["value"]
            step["missing"] = True
        elif given := self.facts.given.get(path):
            step["value"], step["typed"] = json_value(node, value), given.typed
            if given.evidence:
                step["evidence"] = given.evidence
        elif node.absent or (isinstance(node, Input) and node.default_text):
            step["value"] = None if value.__class__ is Absent else json_value(node, value)
            step["default"] = True
            if node.absent:
                step["absent"] = node.absent
            if node.citation.clause:
                step["clause"], step["basis"] = node.citation.clause, node.citation.basis
            if node.citation.reason:
                step["reason"] = node.citation.reason
        else:
            return False
        if key != path:
            step["field"] = path
        self.steps[key] = step
        return True

    def read(self, binding: Binding, frames: Frames, uses: dict[str, None]) -> tuple[Any, str]:
        value = frames[binding.anchor]
        for node in binding.steps:
            frame, value = value, value[node.slot]
            key = frame[PREFIX] + node.name
            if isinstance(node, Field):
                if self.add_input(node, frame):
                    uses[key] = None
            elif isinstance(node, Ordinal):
                uses[frame[PREFIX][: -len(frame[NAME]) - 3]] = None
            elif value is not NOT_RELEVANT or isinstance(node, Rule):
                uses[key] = None
            if value.__class__ is Absent:
                return value, "–" if value is NOT_RELEVANT else "?"
        if key not in self.texts:
            # Inputs keep their digits, so that one just past a limit does not look like the limit.
            digits = 12 if isinstance(node, Input) else 6
            text = value_text(json_value(node, value), node.unit.text, digits)
            self.texts[key] = f'"{text}"' if isinstance(value, str) else text
        return value, self.texts[key]

    def worked(self, plan: Plan, frames: Frames, applies: bool = True) -> Step:
        """The plan's step with this design's numbers in its formula and its condition."""
        step = plan.fixed.copy()
        uses: dict[str, None] = {}
        if plan.formula:
            step["substituted"] = plan.formula.substituted(self, frames, uses) if applies else ""
        in_formula = len(uses)
        if plan.when:
            step["when_substituted"] = plan.when.substituted(self, frames, uses)
        step["uses"] = list(uses)
        if len(uses) > in_formula:
            step["chosen_by"] = step["uses"][in_formula:]
        return step

    def rule_step(self, node: Rule, frames: Frames) -> Step:
        outcome = frames[node.scope][node.slot]
        step = self.worked(plan_of(self.facts.pack, node), frames, outcome is not NOT_RELEVANT)
        if outcome is True:
            step["outcome"] = "met"
        elif outcome is NOT_RELEVANT:
            step["outcome"] = "not_relevant"
        elif outcome is False:
            step["outcome"], step["remedy"] = "violated", node.remedy
            step["clause"] = ", ".join(filter(None, (step["clause"], node.otherwise_clause)))
        else:
            step["outcome"] = "unknown"
            self.undecided = True
            _explain_absence(step, outcome)
        return step

    def value_step(self, node: Value | Reuse, frames: Frames) -> Step:
        frame = frames[node.scope]
        value = frame[node.slot]
        case = frame[node.slot + 1] if isinstance(node, Value) else None
        step = self.worked(plan_of(self.facts.pack, node, case), frames)
        gates = node.gated_by if isinstance(node, Value) else ()
        step["gated_by"] = [
            frames[rule.scope][PREFIX] + rule.name
            for rule in gates
            if frames[rule.scope][rule.slot] is not NOT_RELEVANT
        ]
        if value.__class__ is Absent:
            del step["value"]
            _explain_absence(step, value)
            if value is WITHHELD or case is None:
                step.pop("substituted", None)
                step.pop("when_substituted", None)
        else:
            step["value"] = json_value(node, value)
        if step["basis"] == "user":
            given = (self.steps.get(key, {}).get("evidence") for key in step["uses"])
            step["evidence"] = "; ".join(filter(None, given))
        if isinstance(node, Value) and node.same_as and "value" in step:
            name = node.cases[0].formula
            assert isinstance(name, syntax.Name)
            self.aliases[frame[PREFIX] + node.name] = step["uses"][len(name.target.steps) - 1]
        return step

    def take_over(self, alias: str) -> None:
        """A `same_as` value shows the working of the value that it stands for."""
        if (key := self.aliases.pop(alias, None)) is None:
            return
        self.take_over(key)
        step, original = self.steps[alias], self.steps[key]
        taken = _WORKING if step["basis"] == "user" else (*_CITATION, *_WORKING)
        step |= {name: original[name] for name in taken if name in original}
        step["same_as"] = key
        own = [used for used in step["uses"] if used != key and used not in original["uses"]]
        step["uses"] = [*original["uses"], *own]
        step["chosen_by"] = [*original.get("chosen_by", ()), *own]
        step["gated_by"] = list(dict.fromkeys((*step["gated_by"], *original["gated_by"])))


def _explain_absence(step: Step, absent: Absent) -> None:
    if absent is WITHHELD:
        step["status"] = "withheld"
    elif absent.missing:
        step["status"] = "unknown"
    else:
        step["status"], step["fault"] = "uncomputable", absent.fault


def _mark_provisional(steps: Steps) -> None:
    users: dict[str, list[str]] = {}
    pending = []
    for key, step in steps.items():
        for used in step.get("uses", ()):
            users.setdefault(used, []).append(key)
        if any(steps[rule]["outcome"] == "unknown" for rule in step.get("gated_by", ())):
            pending.append(key)
    while pending:
        step = steps[key := pending.pop()]
        if "provisional" not in step and "status" not in step:
            step["provisional"] = True
            pending += users.get(key, ())
