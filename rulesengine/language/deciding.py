"""Picks out the tests in a condition that decided it, and words them as true statements."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import TypeAlias

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression

# The outcome of one test in a condition. None where it is not known.
Outcome: TypeAlias = Callable[[Expression], bool | None]

# `not in` and `has no` are only printed. No pack can write them.
_OPPOSITES = {"<": ">=", "<=": ">", "==": "!=", "in": "not in", "has": "has no"}
_OPPOSITES |= {opposite: operator for operator, opposite in _OPPOSITES.items()}


def tests_in(tree: Expression) -> Iterator[Expression]:
    """The parts that `and`, `or` and `not` join."""
    if isinstance(tree, syntax.Logic) or _is_negation(tree):
        for part in syntax.children(tree):
            yield from tests_in(part)
    else:
        yield tree


def outcome_of(tree: Expression, outcome: Outcome) -> bool | None:
    """Whether a condition holds, given the outcome of each test in it. None if not known."""
    if isinstance(tree, syntax.Logic):
        decisive = tree.operator == "or"
        result: bool | None = not decisive
        for part in tree.operands:
            if (found := outcome_of(part, outcome)) is decisive:
                return decisive
            if found is None:
                result = None
        return result
    if isinstance(tree, syntax.Unary):
        found = outcome_of(tree.operand, outcome)
        return None if found is None else not found
    return outcome(tree)


def deciding_tests(
    tree: Expression, holds: bool, outcome: Outcome
) -> Iterator[tuple[Expression, bool]]:
    """The tests that together make the condition hold, or not hold, each with its outcome.

    For a false `a and b` that is the first false test. For a true one it is both.
    """
    if isinstance(tree, syntax.Logic):
        parts: Sequence[Expression] = tree.operands
        if holds == (tree.operator == "or"):
            parts = [next(part for part in parts if outcome_of(part, outcome) is holds)]
        for part in parts:
            yield from deciding_tests(part, holds, outcome)
    elif isinstance(tree, syntax.Unary):
        yield from deciding_tests(tree.operand, not holds, outcome)
    else:
        yield tree, holds


def parts_in_force(tree: Expression, outcome: Outcome) -> Expression:
    """The condition without the parts that do not apply to this design.

    `a and (not b or c)` asks for `c` only where `b` holds. Elsewhere it is just `a`.
    """

    def is_excused(part: Expression) -> bool:
        if not isinstance(part, syntax.Logic) or part.operator != "or":
            return False
        return any(outcome_of(each, outcome) for each in takewhile(_is_negation, part.operands))

    if not isinstance(tree, syntax.Logic) or tree.operator != "and":
        return tree
    in_force = [part for part in tree.operands if not is_excused(part)]
    return joined("and", in_force) if in_force else tree


def undecided_part(
    tree: Expression, outcome: Outcome, shown: Callable[[Expression], Expression]
) -> Expression:
    """An undecided condition without the tests that are decided. `shown` rewrites the others."""
    if isinstance(tree, syntax.Logic):
        open_parts = (part for part in tree.operands if outcome_of(part, outcome) is None)
        return joined(tree.operator, [undecided_part(part, outcome, shown) for part in open_parts])
    if isinstance(tree, syntax.Unary):
        return opposite(undecided_part(tree.operand, outcome, shown))
    return shown(tree)


def statement(test: Expression, holds: bool) -> Expression:
    """The test if it holds, and otherwise its opposite."""
    return test if holds else opposite(test)


def opposite(tree: Expression) -> Expression:
    """`a <= b` gives `a > b`, `not a` gives `a`, and `a and b` gives `not a or not b`."""
    match tree:
        case syntax.Unary(operator="not"):
            return tree.operand
        case syntax.Word(value=bool(flag)):
            return syntax.Word(not flag)
        case syntax.Comparison(operators=(operator,)):
            return replace(tree, operators=(_OPPOSITES[operator],))
        case syntax.Logic():
            other = "or" if tree.operator == "and" else "and"
            return syntax.Logic(other, tuple(map(opposite, tree.operands)))
    return syntax.Unary("not", tree)


def joined(operator: str, parts: Sequence[Expression]) -> Expression:
    return parts[0] if len(parts) == 1 else syntax.Logic(operator, tuple(parts))


def _is_negation(tree: Expression) -> bool:
    return isinstance(tree, syntax.Unary) and tree.operator == "not"
