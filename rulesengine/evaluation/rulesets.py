"""Translates conditions into durable-rules' JSON.

A ruleset gets a condition's operands as one message, and one of its rules fires: `met`, `violated`
or `not_relevant`. An absent operand is left out of the message, and then none may fire: unknown.
"""

from dataclasses import dataclass, field
from typing import Any, TypeAlias

from rulesengine.language import syntax
from rulesengine.language.absent import TOLERANCE
from rulesengine.language.printer import formula_text
from rulesengine.language.syntax import Expression
from rulesengine.language.types import FLAG
from rulesengine.packs.nodes import Condition, Node, Value
from rulesengine.packs.pack import Pack

Test: TypeAlias = dict[str, Any]

_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


@dataclass
class Ruleset:
    """One condition for durable-rules: the operands to send, and a test for each outcome.

    Each number `x1` in a message comes with `x1_slack`, its share of the tolerance.
    """

    operands: dict[str, Expression] = field(default_factory=dict)
    tests: dict[str, Test] = field(default_factory=dict)

    def definition(self) -> dict[str, Any]:
        return {outcome: {"all": [{"m": test}]} for outcome, test in self.tests.items()}

    def legend(self) -> dict[str, str]:
        return {name: formula_text(tree) for name, tree in self.operands.items()}

    def operand(self, tree: Expression) -> str:
        for name, known in self.operands.items():
            if known is tree:
                return name
        name = f"x{len(self.operands) + 1}"
        self.operands[name] = tree
        return name

    def test(self, tree: Expression, truth: bool) -> Test:
        """A test that matches where the expression is known to have this truth."""
        if isinstance(tree, syntax.Unary):
            return self.test(tree.operand, not truth)
        if isinstance(tree, syntax.Logic):
            parts = [self.test(each, truth) for each in tree.operands]
            return _joined(parts, every=(tree.operator == "and") == truth)
        if isinstance(tree, syntax.Comparison) and tree.numeric:
            pairs = zip(tree.operators, tree.operands, tree.operands[1:], strict=False)
            parts = [self.numbers(op if truth else _OPPOSITES[op], *sides) for op, *sides in pairs]
            return _joined(parts, every=truth)
        if isinstance(tree, syntax.Comparison) and (choices := _plain_choices(tree)):
            name = self.operand(tree.operands[0])
            if truth == (tree.operators[0] != "!="):
                return _joined([{name: choice} for choice in choices], every=False)
            return _joined([{"$neq": {name: choice}} for choice in choices], every=True)
        return {self.operand(tree): truth}

    def numbers(self, operator: str, left: Expression, right: Expression) -> Test:
        if isinstance(left, syntax.Number):
            operator, left, right = syntax.MIRRORED[operator], right, left
        if operator in ("==", "!="):
            sides = ("<=", ">=") if operator == "==" else ("<", ">")
            return _joined([self.numbers(side, left, right) for side in sides], operator == "==")
        actual, upwards = self.operand(left), operator in ("<=", ">")
        if isinstance(right, syntax.Number):
            slack = TOLERANCE * abs(right.base_value)
            return {
                _OPERATORS[operator]: {actual: right.base_value + (slack if upwards else -slack)}
            }
        name = self.operand(right)
        limit = {"$add" if upwards else "$sub": {"$l": {"$m": name}, "$r": {"$m": f"{name}_slack"}}}
        # In arithmetic durable-rules takes an absent property for zero, so it must exist first.
        return {"$and": [{"$ex": {name: 1}}, {_OPERATORS[operator]: {actual: limit}}]}


def _joined(tests: list[Test], every: bool) -> Test:
    key = "$and" if every else "$or"
    flat = [part for test in tests for part in test.get(key, [test])]
    return {key: flat} if len(flat) > 1 else flat[0]


def _plain_choices(tree: syntax.Comparison) -> tuple[str, ...]:
    """The choices compared with, if durable-rules' own JSON parser can be trusted with them."""
    left, right = tree.operands
    if not isinstance(left, syntax.Name) or tree.operators[0] == "has":
        return ()
    choices = (
        (str(right.value),) if isinstance(right, syntax.Word) else getattr(right, "values", ())
    )
    possible = left.target.node.type.options or ("",)
    return choices if all(each.isascii() and each.isidentifier() for each in possible) else ()


def ruleset_for(when: Expression | None, require: Expression) -> Ruleset:
    ruleset = Ruleset()
    met, violated = ruleset.test(require, True), ruleset.test(require, False)
    ruleset.tests = {"met": met, "violated": violated}
    if when is not None:
        ruleset.tests["violated"] = _joined([ruleset.test(when, True), violated], every=True)
        ruleset.tests["not_relevant"] = ruleset.test(when, False)
    return ruleset


def conditions_of(pack: Pack) -> dict[Node, tuple[Expression | None, Expression]]:
    """Every rule, and every yes-or-no value that a rule may lean on, as (when, require)."""
    conditions: dict[Node, tuple[Expression | None, Expression]] = {}
    for node in pack.nodes():
        if isinstance(node, Condition):
            conditions[node] = (node.when, node.require)
        elif isinstance(node, Value) and node.type == FLAG and not node.gated_by:
            case = node.cases[0]
            if case.when is None and node.when is None:
                conditions[node] = (None, case.formula)
    return conditions
