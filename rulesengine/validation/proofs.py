"""Proves that a value's cases leave no gap and never overlap.

Each condition is broken into unknowns with a few states each, and every combination is decided. The
unknowns are taken as independent, which can only add combinations. So finding no fault is a proof,
but a faulty combination may be one that no design reaches.
"""

import math
import operator
from collections.abc import Callable, Hashable, Iterable
from functools import cached_property
from itertools import combinations, pairwise
from typing import Any, NamedTuple, TypeAlias

from rulesengine.language import syntax
from rulesengine.language.absent import TOLERANCE
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Input, Node, Reuse, Value
from rulesengine.results.items import constant

MOST_COMBINATIONS = 50_000
_MOST_EXPANSIONS = 200
_SIGNS = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne},
}
# By the number of each unknown, as an expression is slow to hash.
State: TypeAlias = dict[int, Any]


class Claim(NamedTuple):
    """A condition. `holds` gives None while it depends on an unknown that the state leaves open."""

    holds: Callable[[State], bool | None]
    unknowns: frozenset[int] = frozenset()


def _all(claims: Iterable[Claim]) -> Claim:
    parts = list(claims)

    def holds(state: State) -> bool | None:
        answer: bool | None = True
        for part in parts:
            if (own := part.holds(state)) is None:
                answer = None
            elif not own:
                return False
        return answer

    return Claim(holds, frozenset(unknown for part in parts for unknown in part.unknowns))


def _any(claims: Iterable[Claim]) -> Claim:
    return _not(_all(map(_not, claims)))


def _not(claim: Claim) -> Claim:
    return Claim(
        lambda state: None if (holds := claim.holds(state)) is None else not holds, claim.unknowns
    )


def _can_hold(claim: Claim, state: State, rest: list[tuple[int, list[Any]]]) -> bool:
    """Settles one unknown after another, and turns back as soon as the claim is false."""
    if claim.holds(state) is False:
        return False
    if not rest:
        return True
    unknown, states = rest[0]
    return any(_can_hold(claim, state | {unknown: each}, rest[1:]) for each in states)


class CaseLogic:
    """The conditions of one value's cases."""

    def __init__(self, value: Value) -> None:
        # The smallest conditions, which a search for a faulty design tries to make true and false.
        self.atoms: list[Expression] = []
        self.states: dict[Hashable, list[Any]] = {}
        self.numbering: dict[Hashable, int] = {}
        self.thresholds: dict[Hashable, tuple[Node | None, set[float]]] = {}
        self.expansions = 0
        self.has_default = any(case.when is None for case in value.cases)
        holders = [scope.holder for scope in value.scope.lineage()]
        context = [value.when, *(each.when for each in holders if isinstance(each, Reuse))]
        self.context = [self.claim(tree) for tree in context if tree]
        # A copy, because `implied_by` adds atoms.
        for atom in tuple(self.atoms):
            if implied := self.implied_by(atom):
                self.context.append(implied)
        self.cases = [self.claim(case.when) for case in value.cases if case.when]
        for unknown, (node, thresholds) in self.thresholds.items():
            self.states[unknown] = _representatives(node, thresholds)

    @cached_property
    def possible_faults(self) -> set[str]:
        """Of `gap` and `overlap`, those that cannot be ruled out."""
        faults = [("overlap", list(pair)) for pair in combinations(self.cases, 2)]
        if not self.has_default:
            faults.append(("gap", [_not(case) for case in self.cases]))
        return {
            kind
            for kind, claims in faults
            if not self.is_impossible(_all(claims))
            and not self.is_impossible(_all([*claims, *self.context]))
        }

    def implied_by(self, flag: Expression) -> Claim | None:
        """What a flag's definition implies, if its last case is a plain `false`.

        Such a flag is true only where one of its other cases holds.
        """
        if not isinstance(flag, syntax.Name) or len(flag.target.steps) > 1:
            return None
        node = flag.target.node
        if not isinstance(node, Value) or node.cases[-1].when:
            return None
        rest = node.cases[-1].formula
        if not isinstance(rest, syntax.Word) or rest.value is not False:
            return None
        cases = (self.claim(case.when) for case in node.cases if case.when)
        return _any([_not(self.about(_identity(flag), [False, True], bool)), *cases])

    def is_impossible(self, claim: Claim) -> bool:
        states = {n: self.states[each] for each, n in self.numbering.items() if n in claim.unknowns}
        if math.prod(map(len, states.values())) > MOST_COMBINATIONS:
            return False
        # Those with no choice are settled at once, so that the search is never deep.
        settled = {n: states.pop(n)[0] for n in list(states) if len(states[n]) == 1}
        return not all(states.values()) or not _can_hold(claim, settled, list(states.items()))

    def claim(self, tree: Expression) -> Claim:
        match tree:
            case syntax.Word():
                return Claim(lambda _: tree.value is True)
            case syntax.Unary():
                return _not(self.claim(tree.operand))
            case syntax.Logic():
                return (_all if tree.operator == "and" else _any)(map(self.claim, tree.operands))
            case syntax.Comparison(numeric=True):
                pairs = zip(tree.operators, pairwise(tree.operands), strict=True)
                return _all(self.numbers(sign, *sides) for sign, sides in pairs)
        if (formula := _lone_formula(tree)) and self.expansions < _MOST_EXPANSIONS:
            self.expansions += 1
            return self.claim(formula)
        self.atoms.append(tree)
        if isinstance(tree, syntax.Comparison) and (choice := self.choice(tree)):
            return choice
        return self.about(_identity(tree), [False, True], bool)

    def about(self, unknown: Hashable, states: list[Any], test: Callable[[Any], bool]) -> Claim:
        self.states[unknown] = list(dict.fromkeys((*self.states.get(unknown, ()), *states)))
        n = self.numbering.setdefault(unknown, len(self.numbering))
        return Claim(lambda state: test(state[n]) if n in state else None, frozenset([n]))

    def choice(self, tree: syntax.Comparison) -> Claim | None:
        """The claim for a comparison of a named text with literal texts. None for any other."""
        name, other = sorted(tree.operands, key=lambda each: not isinstance(each, syntax.Name))
        (sign,) = tree.operators
        is_written = isinstance(other, syntax.Word | syntax.Options)
        if not isinstance(name, syntax.Name) or not is_written:
            return None
        if (kind := name.target.node.type).sort != "text":
            return None
        texts = (other.value,) if isinstance(other, syntax.Word) else getattr(other, "values", ())
        states = list(kind.options or (*texts, None))
        return self.about(_identity(name), states, lambda text: (text in texts) != (sign == "!="))

    def numbers(self, sign: str, left: Expression, right: Expression) -> Claim:
        self.atoms += [syntax.Comparison((each,), (left, right)) for each in ("<", "<=")]
        if _constant(left) is not None:
            sign, left, right = syntax.MIRRORED[sign], right, left
        if (limit := _constant(right)) is None:
            # Of two sides that both vary, only their order is known.
            if (_identity(right), _identity(left)) in self.states:
                sign, left, right = syntax.MIRRORED[sign], right, left
            unknown = (_identity(left), _identity(right))
            return self.about(unknown, [-1, 0, 1], lambda order: _SIGNS[sign](order, 0))
        if (constant := _constant(left)) is not None:
            return Claim(lambda _: _compare(constant, sign, limit))
        node = left.target.node if isinstance(left, syntax.Name) else None
        self.thresholds.setdefault(_identity(left), (node, set()))[1].add(limit)
        return self.about(_identity(left), [], lambda number: _compare(number, sign, limit))


def _compare(number: float, sign: str, limit: float) -> bool:
    is_equal = abs(number - limit) <= TOLERANCE * abs(limit)
    return bool(_SIGNS[sign](0.0 if is_equal else number - limit, 0.0))


def _identity(tree: Expression) -> Hashable:
    """A key that is equal for expressions that read alike and whose names mean the same."""
    if isinstance(tree, syntax.Name):
        return ("name", tree.target)
    return tree, tuple(part.target for part in syntax.walk(tree) if isinstance(part, syntax.Name))


def _lone_formula(tree: Expression) -> Expression | None:
    """What a name stands for, if that is always the same formula."""
    if not isinstance(tree, syntax.Name) or len(tree.target.steps) > 1:
        return None
    node = tree.target.node
    return node.cases[0].formula if isinstance(node, Value) and len(node.cases) == 1 else None


def _constant(tree: Expression) -> float | None:
    if isinstance(tree, syntax.Number):
        return tree.base_value
    if any(isinstance(part, syntax.Name) for part in syntax.walk(tree)):
        return None
    number = constant(tree)
    return number if isinstance(number, float) and math.isfinite(number) else None


def _representatives(node: Node | None, thresholds: set[float]) -> list[float]:
    """One number on each threshold and one in each stretch between, as far as the node can go."""
    if isinstance(node, Value):
        constants = [_constant(case.formula) for case in node.cases]
        if None not in constants:
            return [each for each in constants if each is not None]
    low, high = (node.lowest, node.highest) if isinstance(node, Input) else (None, None)
    marks = sorted(thresholds | {each for each in (low, high) if each is not None})
    numbers = {marks[0] - abs(marks[0]) - 1, *marks, marks[-1] + abs(marks[-1]) + 1}
    numbers |= {(one + other) / 2 for one, other in pairwise(marks)}
    if isinstance(node, Input) and node.form == "integer":
        numbers = {float(whole(each)) for each in numbers for whole in (math.floor, math.ceil)}
    return [n for n in numbers if (low is None or n >= low) and (high is None or n <= high)]
