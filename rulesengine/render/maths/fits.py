"""Finds where a formula divides by the unit that it was fitted in, as in `(power / 1 W) ^ x`.

A standard prints such a formula with bare numbers, and names the units beside it.
"""

from collections.abc import Iterator
from typing import NamedTuple

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression
from rulesengine.quantities.units import PLAIN, Unit, unit


class Fit(NamedTuple):
    """A formula without its division by a unit.

    `tree` has the same value, if each quantity in it is a bare number in `unit`.
    """

    tree: Expression
    unit: Unit


def fit_of(tree: Expression) -> Fit | None:
    """The formula as a `Fit`, or None if it does not divide by the unit of all its quantities."""
    if not isinstance(tree, syntax.Arithmetic) or tree.operator != "/":
        return None
    rest, assumed = (None, _one(tree.right)) if _one(tree.right) else times_one(tree.right)
    if assumed is None or (rest and any(quantities_in(rest))):
        return None
    degree = _degree(tree.left)
    if degree == 2 and assumed.text.endswith("²") and assumed.text[:-1].isalpha():
        assumed = unit(assumed.text[:-1])
    elif degree != 1:
        return None
    units = map(unit_of, quantities_in(tree.left))
    if any(each.dimension != assumed.dimension or each.absolute for each in units):
        return None
    return Fit(syntax.Arithmetic("/", tree.left, rest) if rest else tree.left, assumed)


def times_one(tree: Expression) -> tuple[Expression, Unit | None]:
    """`… * 1 K` as the number, and the unit that it is in."""
    if isinstance(tree, syntax.Arithmetic) and tree.operator == "*" and (one := _one(tree.right)):
        return tree.left, one
    return tree, None


def unit_of(tree: Expression) -> Unit:
    found: Unit = PLAIN
    if isinstance(tree, syntax.Number):
        found = unit(tree.unit)
    elif isinstance(tree, syntax.Name):
        found = tree.target.node.unit
    elif isinstance(tree, syntax.Call) and tree.table:
        found = tree.table.table.columns[tree.table.name]
    return found


def quantities_in(tree: Expression) -> Iterator[Expression]:
    """A formula's names, numbers and look-ups that have a dimension."""
    if unit_of(tree).dimension:
        yield tree
    elif not (isinstance(tree, syntax.Call) and tree.table):
        for part in syntax.children(tree):
            yield from quantities_in(part)


def _one(tree: Expression) -> Unit | None:
    is_one = isinstance(tree, syntax.Number) and tree.value == 1
    found = unit_of(tree)
    return found if is_one and found.dimension and not found.absolute else None


def _degree(tree: Expression) -> int | None:
    """The power to which a formula raises its quantities. None where that is not plain to see."""
    if not any(quantities_in(tree)):
        return 0
    match tree:
        case syntax.Name() | syntax.Number():
            return 1
        case syntax.Call(function="min" | "max" | "abs") | syntax.Arithmetic(operator="+" | "-"):
            degrees = set(map(_degree, syntax.children(tree)))
            return degrees.pop() if len(degrees) == 1 else None
        case syntax.Arithmetic(operator="*" | "/"):
            left, right = _degree(tree.left), _degree(tree.right)
            if left is not None and right is not None:
                return left + right if tree.operator == "*" else left - right
    return None
