"""The flat trace: one step for each input, value and rule, saying what it used."""

from collections.abc import Collection
from typing import Any

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.frames import items_of, origin_of
from rulesengine.language import syntax
from rulesengine.language.absent import NOT_RELEVANT, WITHHELD, Absent
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.model import Node, Reuse, Rule, Scope, Supposition, Value
from rulesengine.results.trace.operands import Operands, Views
from rulesengine.results.trace.step_plans import Plan, scope_plan, supposition_plan
from rulesengine.results.trace.step_values import OTHERWISE, StepData, Steps, json_value, status_of
from rulesengine.results.trace.templates import Uses

_CITATION = ("clause", "basis", "reason", "note", "source", "evidence")
_WORKING = ("formula", "substituted", "case", "when", "when_substituted")


def trace(
    facts: Facts,
    root: Frame,
    missing: Collection[str],
    evidence: dict[str, str],
    estimates: list[str],
) -> Steps:
    tracer = _Tracer(facts, missing)
    tracer.visit(facts.pack.root, root, {})
    steps = tracer.steps
    for alias in list(tracer.aliases):
        tracer.take_over(alias)
    for step in tracer.supposed:
        # Under a supposition, a rule that is not relevant has no step.
        for key in {"uses", "chosen_by"} & step.keys():
            step[key] = [used for used in step[key] if used in steps]
    for key, text in evidence.items():
        steps[key]["evidence"] = text
    if tracer.undecided:
        gates = ((key, gate) for key, step in steps.items() for gate in step.get("gated_by", ()))
        _mark(
            steps,
            "provisional",
            [key for key, gate in gates if steps[gate]["outcome"] == "unknown"],
        )
    if estimates:
        _mark(steps, "estimated", estimates.copy(), by_choice=False)
    return steps


class _Tracer:
    def __init__(self, facts: Facts, missing: Collection[str]) -> None:
        self.pack = facts.pack
        self.stated = facts.given.keys() | missing
        self.steps: Steps = {}
        self.operands = Operands(facts, missing, self.steps)
        self.aliases: dict[str, str] = {}
        self.undecided = False
        self.supposed: list[StepData] = []

    def visit(self, scope: Scope, frame: Frame, outer: Views) -> None:
        view = self.operands.view(frame)
        views = {**outer, scope: view}
        plans, prefix, steps = scope_plan(self.pack, scope), frame[PREFIX], self.steps
        stated, read = self.stated, self.operands.read
        for field, key in plans.fields:
            if prefix + key in stated and view[field.slot] is None:
                read(field, view)
        gates = [_relevant(rules, views) if rules else [] for rules in plans.gates]
        for node, slot, gate, by_case in plans.computed:
            if (value := frame[slot]) is NOT_RELEVANT:
                continue
            key, case = prefix + node.name, frame[slot + 1] if node.__class__ is Value else None
            step = steps[key] = self.worked(plan := by_case[case], views)
            step["gated_by"] = gates[gate][:]
            if value.__class__ is Absent:
                _leave_without_value(step, value, case)
                continue
            if value is True or value is False:
                step["value"] = value
                view[slot] = (key, text := "true" if value else "false", value, text)
            else:
                step["value"] = json_value(node, value)
            if plan.borrows:
                self.borrow(node, key, step)
        for rule, plan in plans.rules:
            outcome = frame[rule.slot]
            step = steps[prefix + rule.name] = self.worked(plan, views, outcome is not NOT_RELEVANT)
            if outcome is True or outcome is NOT_RELEVANT:
                step["outcome"] = "met" if outcome is True else "not_relevant"
            else:
                self.object_to(rule, step, outcome)
        for inner in scope.children:
            for item in items_of(inner, frame):
                self.visit(inner, item, views)
        for supposition in scope.suppositions:
            if frame[supposition.slot] is not NOT_RELEVANT:
                self.suppose(supposition, frame, views)

    def suppose(self, node: Supposition, frame: Frame, views: Views) -> None:
        """Its own step gives its verdict, and uses the conditions that decided that."""
        plan = supposition_plan(self.pack, node).own
        step = self.steps[frame[PREFIX] + node.name] = self.worked(plan, views)
        step["gated_by"], copy = [], frame[node.slot]
        if copy.__class__ is Absent:
            _leave_without_value(step, copy, None)
            return
        step["value"] = frame[node.slot + 1]
        first = len(self.supposed)
        step["uses"] = [*self.visit_supposed(node, node.scope, copy, views, views), *step["uses"]]
        for each in self.supposed[first:]:
            each["supposed"] = frame[PREFIX] + node.name

    def visit_supposed(
        self, node: Supposition, scope: Scope, frame: Frame, outer: Views, real: Views
    ) -> list[str]:
        """Gives the ids of its conditions. They judge nothing, so each is a yes-or-no value."""
        views = {**outer, scope: self.operands.view(frame)}
        if origin := origin_of(scope, frame):
            real = {**real, scope: self.operands.view(origin.original)}
        plans, conditions = scope_plan(self.pack, scope), []
        settings = supposition_plan(self.pack, node).settings
        for each, slot, _, by_case in plans.computed:
            if each in node.settings:
                self.add_supposed(each, frame, self.worked(settings[each], real), 0)
            elif each in node.recomputed and frame[slot] is not NOT_RELEVANT:
                plan = by_case[case := frame[slot + 1] if each.__class__ is Value else None]
                step = self.add_supposed(each, frame, self.worked(plan, views), case)
                if plan.borrows and "value" in step:
                    self.borrow(each, frame[PREFIX] + each.name, step)
        for rule, plan in plans.rules:
            if rule in node.recomputed and frame[rule.slot] is not NOT_RELEVANT:
                step = self.worked(plan, views) | {"kind": "value", "value": "", "unit": ""}
                del step["outcome"], step["effect"]
                self.add_supposed(rule, frame, step, 0)
                conditions.append(frame[PREFIX] + rule.name)
        for inner in scope.children:
            for item in items_of(inner, frame):
                conditions += self.visit_supposed(node, inner, item, views, real)
        return conditions

    def add_supposed(self, node: Node, frame: Frame, step: StepData, case: int | None) -> StepData:
        if (value := frame[node.slot]) is NOT_RELEVANT:
            return step
        step["gated_by"] = []
        if value.__class__ is Absent:
            _leave_without_value(step, value, case)
        else:
            step["value"] = json_value(node, value)
        self.supposed.append(step)
        self.steps[frame[PREFIX] + node.name] = step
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

    def object_to(self, node: Rule, step: StepData, outcome: Any) -> None:
        """Completes the step of a rule that is violated or unknown."""
        if outcome is False:
            step["outcome"] = "violated"
            step["clause"] = ", ".join(filter(None, (step["clause"], node.otherwise_clause)))
        else:
            step["outcome"] = "unknown"
            self.undecided = True
            _explain_absence(step, outcome)

    def borrow(self, node: Value | Reuse, key: str, step: StepData) -> None:
        if step["basis"] == "user":
            given = (self.steps.get(used, {}).get("evidence") for used in step["uses"])
            step["evidence"] = "; ".join(filter(None, given))
        if isinstance(node, Value) and node.same_as:
            name = node.cases[0].formula
            assert isinstance(name, syntax.Name)
            self.aliases[key] = step["uses"][len(name.target.steps) - 1]

    def take_over(self, alias: str) -> None:
        """A `same_as` value shows the working of the value that it stands for."""
        if (key := self.aliases.pop(alias, None)) is None:
            return
        self.take_over(key)
        step, original = self.steps[alias], self.steps[key]
        taken = _WORKING if step["basis"] == "user" else (*_CITATION, *_WORKING)
        if original.get("when") == OTHERWISE:
            step.pop("when_substituted", None)
        step |= {name: original[name] for name in taken if name in original}
        step["same_as"] = key
        own = [used for used in step["uses"] if used != key and used not in original["uses"]]
        step["uses"] = [*original["uses"], *own]
        step["chosen_by"] = [*original.get("chosen_by", ()), *own]
        step["gated_by"] = list(dict.fromkeys((*step["gated_by"], *original["gated_by"])))


def _relevant(rules: tuple[Rule, ...], views: Views) -> list[str]:
    return [
        frame[PREFIX] + rule.name
        for rule in rules
        if (frame := views[rule.scope][-1])[rule.slot] is not NOT_RELEVANT
    ]


def _leave_without_value(step: StepData, absent: Absent, case: int | None) -> None:
    del step["value"]
    _explain_absence(step, absent)
    if absent is WITHHELD or case is None:
        step.pop("substituted", None)
        step.pop("when_substituted", None)


def _explain_absence(step: StepData, absent: Absent) -> None:
    step["status"] = status = status_of(absent)
    if status == "uncomputable":
        step["fault"] = absent.fault


def _mark(steps: Steps, mark: str, pending: list[str], by_choice: bool = True) -> None:
    """These steps, and all that are made of them or, `by_choice`, whose case they chose."""
    users: dict[str, list[str]] = {}
    for key, step in steps.items():
        for used in set(step.get("uses", ())).difference(
            () if by_choice else step.get("chosen_by", ())
        ):
            users.setdefault(used, []).append(key)
    while pending:
        step = steps[key := pending.pop()]
        if mark not in step and "status" not in step:
            step[mark] = True
            pending += users.get(key, ())
