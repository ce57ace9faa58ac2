"""The full trace: one step for each input, value and rule, saying what it used."""

from collections.abc import Collection
from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.frames import items_of, origin_of
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.nodes import Node, Scope, Supposition, Value
from rulesengine.results.trace import step_writer
from rulesengine.results.trace.operands import Views
from rulesengine.results.trace.step_plans import scope_plan, supposition_plan
from rulesengine.results.trace.step_values import StepData, WrittenSteps


class Findings(NamedTuple):
    """What a trace takes from the findings of an evaluation."""

    # The paths of the missing facts.
    missing: Collection[str]
    # What is added to the steps of violated rules, by their ids: a remedy, and any evidence.
    additions: dict[str, StepData]
    # The values that are estimates, by their ids.
    estimates: dict[str, Node]


def trace(facts: Facts, root: Frame, findings: Findings) -> WrittenSteps:
    tracer = _Tracer(facts, findings.missing)
    tracer.visit(facts.pack.root, root, {})
    steps = tracer.steps
    for alias in list(tracer.aliases):
        tracer.take_working(alias)
    for step in tracer.supposed:
        step_writer.keep_uses_among(step, steps)
    for key, addition in findings.additions.items():
        steps[key] |= addition
    if tracer.is_undecided:
        gates = ((key, gate) for key, step in steps.items() for gate in step.get("gated_by", ()))
        ungated = [key for key, gate in gates if steps[gate]["outcome"] == "unknown"]
        _mark(steps, "provisional", ungated)
    if findings.estimates:
        _mark(steps, "estimated", list(findings.estimates), by_choice=False)
    return steps


class _Tracer:
    def __init__(self, facts: Facts, missing: Collection[str]) -> None:
        self.pack = facts.pack
        self.stated = facts.given.keys() | missing
        self.steps: WrittenSteps = {}
        self.writer = step_writer.StepWriter(facts, missing, self.steps)
        self.operands = self.writer.operands
        # The id of each `same_as` value, with that of its original.
        self.aliases: dict[str, str] = {}
        self.is_undecided = False
        self.supposed: list[StepData] = []

    def visit(self, scope: Scope, frame: Frame, outer: Views) -> None:
        """Writes the steps of an item, and of all that are within it."""
        view = self.operands.view(frame)
        views = {**outer, scope: view}
        plans, prefix, steps = scope_plan(self.pack, scope), frame[PREFIX], self.steps
        for field, key in plans.fields:
            if prefix + key in self.stated and view[field.slot] is None:
                self.operands.read(field, view)
        gates = [step_writer.relevant_gates(rules, views) if rules else [] for rules in plans.gates]
        write_value, write_rule = self.writer.value, self.writer.rule
        for node, slot, gate, by_case in plans.computed:
            if frame[slot] is not NOT_RELEVANT:
                plan = by_case[frame[slot + 1] if node.__class__ is Value else None]
                step = write_value(node, plan, frame, views, gates[gate][:])
                steps[prefix + node.name] = step
                if plan.borrows:
                    self.borrow(node, prefix + node.name, step)
        for rule, plan in plans.rules:
            step = steps[prefix + rule.name] = write_rule(rule, plan, frame, views)
            if "status" in step:
                self.is_undecided = True
        for inner in scope.children:
            for item in items_of(inner, frame):
                self.visit(inner, item, views)
        for supposition in scope.suppositions:
            self.visit_supposition(supposition, scope, frame, views)

    def visit_supposition(
        self, node: Supposition, scope: Scope, frame: Frame, views: Views
    ) -> None:
        """Writes a supposition's own step, and the steps of the copy that it calculates."""
        copy, key = frame[node.slot], frame[PREFIX] + node.name
        if copy is not NOT_RELEVANT:
            self.steps[key] = self.writer.supposition(node, frame, views)
            if copy.__class__ is not Absent:
                self.visit_supposed(node, key, scope, copy, views, views)

    def visit_supposed(
        self, node: Supposition, name: str, scope: Scope, frame: Frame, outer: Views, real: Views
    ) -> None:
        """Writes the steps that a supposition changes in an item.

        `name` is the id of the supposition's own step. Its settings read the `real` items.
        """
        views = {**outer, scope: self.operands.view(frame)}
        if origin := origin_of(scope, frame):
            real = {**real, scope: self.operands.view(origin.original)}
        plans, settings = scope_plan(self.pack, scope), supposition_plan(self.pack, node).settings
        for each, slot, _, by_case in plans.computed:
            if each in node.settings:
                # Written even if it is not relevant, since the inputs that it reads have steps.
                step = self.writer.supposed(each, settings[each], frame, real)
                if frame[slot] is not NOT_RELEVANT:
                    self.add_supposed(frame[PREFIX] + each.name, step, name)
            elif each in node.recomputed and frame[slot] is not NOT_RELEVANT:
                plan = by_case[step_writer.case_of(each, frame)]
                step = self.writer.value(each, plan, frame, views, [])
                self.add_supposed(frame[PREFIX] + each.name, step, name)
                if plan.borrows:
                    self.borrow(each, frame[PREFIX] + each.name, step)
        for rule, plan in plans.rules:
            if rule in node.recomputed and frame[rule.slot] is not NOT_RELEVANT:
                step = self.writer.supposed(rule, plan, frame, views)
                self.add_supposed(frame[PREFIX] + rule.name, step, name)
        for inner in scope.children:
            for item in items_of(inner, frame):
                self.visit_supposed(node, name, inner, item, views, real)

    def add_supposed(self, key: str, step: StepData, supposition: str) -> None:
        step["supposed"] = supposition
        self.supposed.append(step)
        self.steps[key] = step

    def borrow(self, node: Node, key: str, step: StepData) -> None:
        if "value" in step:
            step_writer.take_evidence(step, self.steps)
            if original := step_writer.original_of(node, step):
                self.aliases[key] = original

    def take_working(self, alias: str) -> None:
        if (key := self.aliases.pop(alias, None)) is not None:
            self.take_working(key)
            step_writer.take_working(self.steps[alias], key, self.steps[key])


def _mark(steps: WrittenSteps, mark: str, pending: list[str], by_choice: bool = True) -> None:
    """Marks the `pending` steps, and all that are made of them.

    With `by_choice`, it also marks those whose case they chose.
    """
    users: dict[str, list[str]] = {}
    for key, step in steps.items():
        for used in step_writer.sources_of(step, by_choice):
            users.setdefault(used, []).append(key)
    while pending:
        key = pending.pop()
        step = steps[key]
        if mark not in step and "status" not in step:
            step[mark] = True
            pending += users.get(key, ())
