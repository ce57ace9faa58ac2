"""What is the same in a node's step for every design, worked out once a pack."""

from dataclasses import replace
from typing import Any, NamedTuple

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression
from rulesengine.packs.citations import HELPER, Citation
from rulesengine.packs.nodes import Case, Field, Node, Reuse, Rule, Scope, Supposition, Value
from rulesengine.packs.pack import Pack
from rulesengine.results.trace.conditions import ConditionTemplate, template_of
from rulesengine.results.trace.step_values import OTHERWISE, SUPPOSED, StepData, present
from rulesengine.results.trace.templates import Template


class Plan(NamedTuple):
    """The entries of a step that no design changes, and the templates for the others."""

    fixed: dict[str, Any]
    formula: Template | None = None
    # What had to hold for the formula to be used.
    when: ConditionTemplate | None = None
    # Its step takes evidence, or its whole working, from the steps that it uses.
    borrows: bool = False


class _ByCase(dict[int | None, Plan]):
    """A value's plans by the position of the case taken, or None. Each is made when first used."""

    def __init__(self, node: Node) -> None:
        self.node = node

    def __missing__(self, case: int | None) -> Plan:
        plan = self[case] = _complete(_plan(self.node, case), self.node)
        return plan


class ScopePlan:
    def __init__(self, scope: Scope) -> None:
        nodes = scope.nodes.values()
        self.fields = [(node, node.key) for node in nodes if isinstance(node, Field)]
        self.rules = [(node, _ByCase(node)[None]) for node in nodes if isinstance(node, Rule)]
        computed = [node for node in nodes if isinstance(node, Value | Reuse)]
        gated_by = {node: tuple(getattr(node, "gated_by", ())) for node in computed}
        # Many values share their gates, so each has the position of its own among these.
        self.gates: list[tuple[Rule, ...]] = list(dict.fromkeys(gated_by.values()))
        self.computed = [
            (node, node.slot, self.gates.index(gated_by[node]), _ByCase(node)) for node in computed
        ]
        self._by_node: dict[Node, _ByCase] = {
            node: by_case for node, _, _, by_case in self.computed
        }
        self._of_rules: dict[Node, Plan] = dict(self.rules)

    def plan_of(self, node: Node, case: int | None) -> Plan:
        return self._of_rules.get(node) or self._by_node[node][case]


class SuppositionPlan:
    def __init__(self, node: Supposition) -> None:
        self.own = _complete(_plan(node, None), node)
        self.settings = {value: _setting_plan(node, value) for value in node.settings}


def supposition_plan(pack: Pack, node: Supposition) -> SuppositionPlan:
    if node not in pack.compiled:
        pack.compiled[node] = SuppositionPlan(node)
    plan: SuppositionPlan = pack.compiled[node]
    return plan


def _setting_plan(node: Supposition, value: Value) -> Plan:
    formula = Template(node.settings[value].formula)
    fixed = {"kind": "value", "value": "", "unit": value.unit.text, **_cited(node.citation)}
    return _complete(Plan(fixed | _described(value, formula) | {"case": SUPPOSED}, formula), value)


def _complete(plan: Plan, node: Node) -> Plan:
    """The plan with a key for each entry that its steps will get."""
    # Steps are copies of `fixed`, and filling a dict is quicker if it need not grow.
    keys = {
        "substituted": plan.formula,
        "when_substituted": plan.when and plan.fixed.get("when") != OTHERWISE,
        "uses": True,
        "gated_by": not isinstance(node, Rule),
    }
    fixed = plan.fixed | {key: "" for key, wanted in keys.items() if wanted}
    borrows = fixed["basis"] == "user" or (isinstance(node, Value) and node.same_as)
    return plan._replace(fixed=fixed, borrows=borrows)


def scope_plan(pack: Pack, scope: Scope) -> ScopePlan:
    if scope not in pack.compiled:
        pack.compiled[scope] = ScopePlan(scope)
    plan: ScopePlan = pack.compiled[scope]
    return plan


def _plan(node: Node, index: int | None) -> Plan:
    if isinstance(node, Value):
        return _value_plan(node, None if index is None else node.cases[index])
    if isinstance(node, Rule):
        formula, when = template_of(node.require), _all_of(node.when)
        fixed = {"kind": "rule", "outcome": "", "effect": node.effect.value}
        fixed |= _cited(_citation(node.citation, node.require, node.when))
        return Plan(fixed | _described(node, formula, when), formula, when)
    if isinstance(node, Supposition):
        when = _all_of(node.when)
        fixed = {"kind": "value", "value": "", "unit": "", **_cited(node.citation)}
        return Plan(fixed | _described(node, None, when), None, when)
    assert isinstance(node, Reuse)
    formula, when = Template(node.count or syntax.Word(True)), _all_of(node.when)
    fixed = {"kind": "value", "value": "", "unit": "", **_cited(node.citation)}
    return Plan(fixed | _described(node, formula, when), formula, when)


def _value_plan(node: Value, case: Case | None) -> Plan:
    fixed = {"kind": "value", "value": "", "unit": node.unit.text}
    if case is None:
        when = _all_of(node.when, *(each.when for each in node.cases))
        formula = Template(node.cases[0].formula) if len(node.cases) == 1 else None
        fixed |= _cited(replace(node.citation, clause=node.every_clause))
        return Plan(fixed | _described(node, formula), formula, when)
    formula = template_of(case.formula)
    others = [syntax.Unary("not", each.when) for each in node.cases if each.when]
    when = _all_of(node.when, *([case.when] if case.when else others))
    citation = case.citation
    if citation.basis != HELPER:
        citation = _citation(citation, case.formula)
        citation = replace(citation, clause=citation.clause or node.every_clause)
    fixed |= _cited(citation) | _described(node, formula, when)
    if others and not case.when:
        fixed["when"] = OTHERWISE
    if case.name:
        fixed["case"] = case.says or case.name.replace("_", " ")
    return Plan(fixed, formula, when)


def _all_of(*trees: Expression | None) -> ConditionTemplate | None:
    present = tuple(tree for tree in trees if tree)
    if len(present) > 1:
        return ConditionTemplate(syntax.Logic("and", present))
    return ConditionTemplate(present[0]) if present else None


def _citation(own: Citation, *trees: Expression | None) -> Citation:
    """A node's citation, combined with those of the tables that its formulas read.

    A number from a derived table counts as derived, and one from a company's as the company's.
    """
    for part in (part for tree in trees if tree for part in syntax.walk(tree)):
        if isinstance(part, syntax.Call) and part.table:
            table: Citation = part.table.table.citation
            if table.basis == "user":
                return replace(table, note=own.note)
            if own.basis == "stated":
                own = replace(own, basis=table.basis, reason=table.reason or own.reason)
            elif table.basis != "stated" and table.reason not in own.reason:
                own = replace(own, reason=f"{own.reason} {table.reason}")
            own = replace(own, note=own.note or table.note, source=own.source or table.source)
    return own


def _cited(citation: Citation) -> StepData:
    remarks = present(reason=citation.reason, note=citation.note, source=citation.source)
    return {"clause": citation.clause, "basis": citation.basis, **remarks}


def _described(
    node: Node, formula: Template | None = None, when: Template | None = None
) -> StepData:
    return present(
        says=node.says,
        symbol=node.symbol,
        formula=formula and formula.formula,
        when=when and when.formula,
    )
