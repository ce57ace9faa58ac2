"""A formula of the relevant trace as text: with its names, and with its numbers."""

from typing import Any

from rulesengine.language import printer, syntax
from rulesengine.language.absent import Absent
from rulesengine.language.printer import print_expression
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Field, Node, Supposition
from rulesengine.quantities.display import magnitude, with_unit
from rulesengine.quantities.units import PLAIN, Unit
from rulesengine.results.items import Item
from rulesengine.results.relevant.terms import (
    Answered,
    More,
    Reference,
    Sentence,
    Shown,
    Spread,
    abridged,
    is_constant,
    references,
    rule_tested,
)
from rulesengine.results.trace.step_values import json_value, value_text

# Their argument is no number to show.
_QUESTIONS = ("given", "violated", "relevant")


def with_names(tree: Expression, item: Item, need: int = printer.OR) -> str:
    """A formula with names, as the step of `item` shows it.

    Examples are `Pn × load^2` and `total_loss + devices[Q2].total_loss`.
    """

    def named(part: Expression, need: int) -> str | None:
        if isinstance(part, Reference):
            return _name(part, item)
        if isinstance(part, Shown):
            [name] = references(part)
            return f"{_name(name, item)} = {_value(name, need) or str(name.value).lower()}"
        if isinstance(part, Sentence):
            words = f"“{part.about.node.says.removesuffix('.') or part.about.node.name}”"
            owner = _owner(part.about, item)
            return f"{words} ({owner[:-1]})" if owner else words
        if isinstance(part, syntax.Call) and part.function == "given":
            [name] = references(part)
            return f"given({_owner(name, item)}{name.node.name})"
        if tested := rule_tested(part):
            return f"{_name(tested, item)} is {'met' if tested.value is True else 'violated'}"
        if isinstance(part, Answered) and part.table:
            # A constant would not say which of the table's keys it is.
            texts = (
                f"{key.name} = {with_names(each, item)}"
                if is_constant(each)
                else with_names(each, item)
                for key, each in zip(part.table.table.keys, part.arguments, strict=True)
            )
            return f"{part.function}({', '.join(texts)})"
        if isinstance(part, Spread) and part.alike:
            listing, first = part.alike
            return f"{part.function}({with_names(part.arguments[0], first)} for {listing.name})"
        return _listed(part, need, named)

    return print_expression(tree, named, need)


def with_numbers(tree: Expression, item: Item) -> str:
    """A formula with values in place of names.

    A yes or no keeps its name, and so does whatever has no value.
    """

    def numbered(part: Expression, need: int) -> str | None:
        if isinstance(part, Reference):
            return _value(part, need) or _name(part, item)
        if isinstance(part, Answered) and isinstance(part.value, float):
            return printer.bracketed_quantity(_number(part.value, unit_of(part), 6), need)
        if rule_tested(part):
            return with_names(part, item, need)
        if isinstance(part, syntax.Call) and not part.table:
            if part.function in _QUESTIONS or isinstance(part, Shown | Sentence):
                return with_names(part, item, need)
            if part.function == "verdict":
                return numbered(part.arguments[0], need)
            if part.function == "listed" and isinstance(first := part.arguments[0], Answered):
                look_up = syntax.Call(first.function, first.arguments)
                return f"listed({print_expression(look_up, numbered)})"
        return _listed(part, need, numbered)

    return print_expression(tree, numbered)


def unit_of(answered: Answered) -> Unit:
    if answered.table:
        unit: Unit = answered.table.table.columns[answered.table.name]
        return unit
    first = answered.arguments[0]
    if answered.function == syntax.READ and isinstance(first, Reference):
        figure = answered.arguments[1]
        assert isinstance(figure, syntax.Word)
        return first.node.scope.nodes[f"{first.node.name}.{figure.value}"].unit
    return PLAIN


def is_shadowed(name: Reference, item: Item) -> bool:
    """Whether `item` has a different value under the same name or symbol as this outer one."""
    if name.node.scope is item.scope:
        return False
    return any(
        not isinstance(value := item.value(own), Absent) and value != name.value
        for own in item.scope.by_symbol.get(name.node.symbol or name.node.name, ())
    )


def _listed(part: Expression, need: int, substitute: printer.Substitute) -> str | None:
    if isinstance(part, syntax.Unary) and isinstance(part.operand, More):
        part = part.operand
    if isinstance(part, More):
        return f"{part.count} more"
    if not isinstance(part, Spread):
        return None
    inner = printer.PRODUCT if part.function == "sum" else printer.OR
    texts = [print_expression(each, substitute, inner) for each in abridged(part.arguments)]
    if part.function != "sum":
        return f"{part.function}({', '.join(texts)})"
    return f"({' + '.join(texts)})" if need > printer.SUM else " + ".join(texts)


def _name(name: Reference, item: Item) -> str:
    return _owner(name, item) + (name.node.symbol or name.node.name)


def _owner(name: Reference, item: Item) -> str:
    """As much of the start of a reference's id as tells it from the values around `item`."""
    owner, near = name.item, [*item.lineage, *item.real.lineage]
    if owner in near:
        return f"{owner.scope.item}." if owner.parent and is_shadowed(name, item) else ""
    while owner.parent and not owner.title:
        owner = owner.parent
    shared = (each.prefix for each in near if owner.prefix.startswith(each.prefix))
    return owner.prefix.removeprefix(max(shared, key=len, default=""))


def _value(name: Reference, need: int) -> str:
    node: Node = name.node
    value: Any = name.value
    if isinstance(node, Supposition):
        return f'"{name.item.verdict_under(node)}"'
    if isinstance(value, float):
        # Inputs keep their digits, so that one just past a limit does not look like the limit.
        digits = 12 if isinstance(node, Field) else 6
        return printer.bracketed_quantity(_number(value, node.unit, digits), need)
    if isinstance(value, str):
        return f'"{value}"'
    return value_text(json_value(node, value), "") if isinstance(value, tuple) else ""


def _number(value: float, unit: Unit, digits: int) -> str:
    text = with_unit(magnitude(value, unit), unit.text, digits)
    return f"−{text[1:]}" if text.startswith("-") else text
