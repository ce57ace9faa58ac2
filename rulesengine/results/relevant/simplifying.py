"""Drops from a formula the terms that make no difference in this design."""

from typing import Any

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Node, Reuse
from rulesengine.quantities.display import magnitude
from rulesengine.results.items import Item
from rulesengine.results.relevant.terms import Reference, Spread, is_not_relevant, shape_of

ZERO, _ONE = syntax.Number(0.0), syntax.Number(1.0)


def number_of(node: Node, value: float) -> Expression:
    return syntax.Number(float(f"{magnitude(value, node.unit):.12g}"), node.unit.text)


def arithmetic(tree: syntax.Arithmetic, left: Expression, right: Expression) -> Expression:
    """`tree` with new operands, simplified.

    A helper that came to 1 drops out of a product, and one that came to 0 out of a sum.
    """
    if tree.operator in "*/" and right == _ONE and right != tree.right:
        return left
    if tree.operator == "*" and left == _ONE and left != tree.left:
        return right
    if tree.operator in "+-" and _is_zero(right) and right != tree.right:
        return left
    if tree.operator == "+" and _is_zero(left) and left != tree.left:
        return right
    return syntax.Arithmetic(tree.operator, left, right)


def of_several(function: str, arguments: tuple[Expression, ...]) -> Expression:
    """A sum, a minimum or a maximum, without the terms that are not relevant."""
    kept = tuple(each for each in arguments if not _is_passed_over(function, each))
    kept = kept if function == "sum" else tuple(dict.fromkeys(kept))
    if len(kept) == 1:
        return kept[0]
    return ZERO if function == "sum" and not kept else Spread(function, kept)


def over_items(function: str, collection: Reference, terms: dict[Item, Expression]) -> Expression:
    """A sum, minimum or maximum over a list, given a term for each item.

    It also writes the choice of the item with the greatest or the least term.
    """
    terms = {item: term for item, term in terms.items() if not _is_passed_over(function, term)}
    arguments = tuple(terms.values())
    if not function.startswith("item_with"):
        fewer = of_several(function, arguments)
        if not isinstance(fewer, Spread) or fewer in arguments:
            return fewer
    elif len(terms) == 1 and isinstance(collection.node, Reuse):
        return syntax.Word(next(iter(terms)).name)
    is_alike = (
        len(terms) == len(collection.value) and len({shape_of(each) for each in arguments}) == 1
    )
    alike = (collection.node, next(iter(terms))) if is_alike else None
    return Spread(function, arguments, alike=alike)


def picked(arguments: tuple[Expression, ...], value: Any) -> Expression:
    """The argument that a minimum or a maximum came to, as a number."""
    for each in arguments:
        if isinstance(each, syntax.Number) and each.base_value == value:
            return each
        if isinstance(each, Reference) and isinstance(value, float) and each.value == value:
            return number_of(each.node, value)
    return arguments[0]


def _is_zero(tree: Expression) -> bool:
    return isinstance(tree, syntax.Number) and tree.value == tree.base_value == 0


def _is_passed_over(function: str, term: Expression) -> bool:
    return is_not_relevant(term) or (function == "sum" and _is_zero(term))
