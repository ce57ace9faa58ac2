"""Checks an expression's names and units once, so that evaluation can run on plain floats."""

from dataclasses import replace
from fractions import Fraction
from typing import Protocol

from rulesengine.documents import limits
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.language import syntax
from rulesengine.language.printer import print_expression
from rulesengine.language.syntax import Expression, ExpressionError
from rulesengine.language.types import ANGLE, FLAG, PLAIN, TEXT, VERDICT, Type, number_type
from rulesengine.quantities.units import product, unit

Checked = tuple[Expression, Type]

_TRIGONOMETRY = {
    **dict.fromkeys(("sin", "cos", "tan"), ((ANGLE,), PLAIN)),
    **dict.fromkeys(("asin", "acos", "atan"), ((PLAIN,), ANGLE)),
}
_SIGNATURES: dict[str, tuple[tuple[Type, ...], Type]] = {
    "ln": ((PLAIN,), PLAIN),
    "exp": ((PLAIN,), PLAIN),
    "ceil": ((PLAIN,), PLAIN),
    "floor": ((PLAIN,), PLAIN),
    "starts": ((TEXT, TEXT), FLAG),
    "figure": ((TEXT, Type("options")), PLAIN),
    **_TRIGONOMETRY,
}
_OF_ONE_ARGUMENT = (
    "abs",
    "sqrt",
    "given",
    "relevant",
    "violated",
    "listed",
    "name",
    "count",
    "verdict",
)
# Packs of format 1 may have tables with these names, and such a table goes first.
_TABLES_MAY_SHADOW = ("figure", "verdict", *_TRIGONOMETRY)
FUNCTIONS = (*_SIGNATURES, *_OF_ONE_ARGUMENT, "min", "max", "sum")


class Environment(Protocol):
    """What names mean where an expression stands. Each method may raise `ExpressionError`."""

    def resolve(self, name: syntax.Name) -> Checked: ...

    def table(self, call: syntax.Call) -> tuple[object, tuple[Type, ...], Type]:
        """The table that the call names, the types of its keys and the type of its cells."""

    def has_table(self, name: str) -> bool: ...

    def inside(self, collection: syntax.Name, by_key: bool) -> "Environment": ...

    def matching(self, collection: syntax.Name, key: Expression) -> object:
        """What picks the items of `collection` that `by key` stands for."""

    def may_be_absent(self, name: syntax.Name) -> bool: ...


def check(tree: Expression, names: Environment) -> Checked:
    """The tree with its names resolved, and its type."""
    match tree:
        case syntax.Name():
            return names.resolve(tree)
        case syntax.Number() | syntax.Word() | syntax.Options():
            return tree, _literal_type(tree)
        case syntax.Unary(operator="not"):
            return replace(tree, operand=expect(tree.operand, FLAG, names)), FLAG
        case syntax.Unary():
            operand, found = _amount(tree.operand, names)
            return replace(tree, operand=operand), found
        case syntax.Logic():
            operands = tuple(expect(each, FLAG, names) for each in tree.operands)
            return syntax.Logic(tree.operator, operands, offset=tree.offset), FLAG
        case syntax.Arithmetic(operator="+" | "-"):
            return _addition(tree, names)
        case syntax.Arithmetic():
            return _multiplication(tree, names)
        case syntax.Comparison():
            return _comparison(tree, names)
        case syntax.Call():
            return _call(tree, names)
        case syntax.Aggregate():
            return _aggregate(tree, names)
    raise TypeError(tree)


def _literal_type(tree: syntax.Number | syntax.Word | syntax.Options) -> Type:
    if isinstance(tree, syntax.Number):
        return number_type(unit(tree.unit))
    if isinstance(tree, syntax.Options):
        return Type("options", options=tree.values)
    return Type("text", options=(tree.value,)) if isinstance(tree.value, str) else FLAG


def expect(tree: Expression, wanted: Type, names: Environment) -> Expression:
    checked, found = check(tree, names)
    if not found.is_like(wanted):
        raise _mismatch(tree, found, str(wanted), _unit_help(found, wanted))
    return checked


def _shown(tree: Expression) -> str:
    return quoted(print_expression(tree))


def _mismatch(tree: Expression, found: Type, wanted: str, hint: str = "") -> ExpressionError:
    return ExpressionError(f"{_shown(tree)} is {found}, not {wanted}", tree.offset, hint)


def _unit_help(one: Type, other: Type) -> str:
    if one.sort == other.sort == "number" and PLAIN in (one, other):
        return "A bare number takes no unit from its neighbour: write the unit, or divide by it."
    if {one.sort, other.sort} == {"item", "text"}:
        return "Compare it with another item, or take its `name(…)`."
    if "rule" in (one.sort, other.sort):
        return "Ask about a rule with `violated(…)`."
    return ""


def _number(tree: Expression, names: Environment) -> Checked:
    checked, found = check(tree, names)
    if found.sort != "number":
        raise _mismatch(tree, found, "a number")
    return checked, found


def _amount(tree: Expression, names: Environment) -> Checked:
    """A number that may be scaled or summed, which a point on a scale may not."""
    checked, found = _number(tree, names)
    if found.absolute:
        raise _mismatch(tree, found, "a difference", "Subtract another temperature from it first.")
    return checked, found


def _joining(tree: syntax.Arithmetic, left: Expression, right: Expression) -> Expression:
    return syntax.Arithmetic(tree.operator, left, right, offset=tree.offset)


def _addition(tree: syntax.Arithmetic, names: Environment) -> Checked:
    (left, one), (right, other) = _number(tree.left, names), _number(tree.right, names)
    adding = tree.operator == "+"
    # A temperature counts as 1 and a difference as 0. The result must be one or the other.
    scale_points = one.absolute + (other.absolute if adding else -other.absolute)
    if one.dimension != other.dimension or scale_points not in (0, 1):
        cause = f"cannot add {other} to {one}" if adding else f"cannot take {other} from {one}"
        same = one.dimension == other.dimension
        hint = "Write a temperature difference in K." if same else _unit_help(one, other)
        raise ExpressionError(f"{cause} in {_shown(tree)}", tree.offset, hint)
    return _joining(tree, left, right), one._replace(absolute=scale_points == 1)


def _multiplication(tree: syntax.Arithmetic, names: Environment) -> Checked:
    left, one = _amount(tree.left, names)
    if tree.operator != "^":
        right, other = _amount(tree.right, names)
        dimension = product(one.dimension, other.dimension, 1 if tree.operator == "*" else -1)
        return _joining(tree, left, right), Type("number", dimension)
    right = expect(tree.right, PLAIN, names)
    exponent = right.base_value if isinstance(right, syntax.Number) else None
    if exponent is not None and abs(exponent) > limits.EXPONENT:
        raise ExpressionError(f"an exponent is at most {limits.EXPONENT}", tree.right.offset)
    if one == PLAIN:
        return _joining(tree, left, right), PLAIN
    if exponent is None or not (exponent * 2).is_integer():
        hint = "Divide by the unit that the formula was fitted in, as in `(power / 1 W) ^ x`."
        raise _mismatch(tree.left, one, "a plain number", hint)
    dimension = product((), one.dimension, Fraction(exponent))
    return _joining(tree, left, right), Type("number", dimension)


def _comparison(tree: syntax.Comparison, names: Environment) -> Checked:
    tree = _with_group_listed(tree, names)
    operands, types = zip(*(check(each, names) for each in tree.operands), strict=True)
    for index, operator in enumerate(tree.operators):
        one, other = types[index : index + 2]
        if operator == "in":
            fits = one.sort == "text" and other.sort == "options"
        elif operator == "has":
            fits = one.sort == "options" and other.sort == "text"
        elif one.sort in ("text", "item") and operator in ("==", "!="):
            fits = one.is_like(other)
        else:
            fits = one.sort == "number" and one == other
        if not fits or (one.sort != "number" and len(operands) > 2):
            what = (
                "items of different lists"
                if one.sort == other.sort == "item" and not one.is_like(other)
                else f"{one} with {other}"
            )
            cause = f"cannot compare {what} in {_shown(tree)}"
            raise ExpressionError(cause, tree.offset, _unit_help(one, other))
    if types[0].sort != "number":
        _require_known_options(tree.operands[0], types[1])
        _require_known_options(tree.operands[1], types[0])
    sort = types[0].sort
    return replace(tree, operands=operands, numeric=sort == "number", of_items=sort == "item"), FLAG


def _with_group_listed(tree: syntax.Comparison, names: Environment) -> syntax.Comparison:
    """`wall in wall.thick` becomes `wall in ["double", "layered"]`."""
    match tree.operators, tree.operands:
        case ("in",), (syntax.Name() as chosen, syntax.Name() as group):
            holder, _, name = group.text.rpartition(".")
            if holder == chosen.text and (groups := dict(check(chosen, names)[1].groups)):
                if name not in groups:
                    cause = f"`{holder}` has no group {quoted(name)}"
                    raise ExpressionError(cause, group.offset, did_you_mean(name, groups))
                members = syntax.Options(groups[name], offset=group.offset)
                return replace(tree, operands=(chosen, members))
    return tree


def _require_known_options(literal: Expression, against: Type) -> None:
    """Refuses a text that is not among the choices, since the condition would be silently false."""
    texts: tuple[str, ...] = ()
    if isinstance(literal, syntax.Word):
        texts = (str(literal.value),)
    elif isinstance(literal, syntax.Options):
        texts = literal.values
    for text in texts:
        if against.options is not None and text not in against.options:
            hint = did_you_mean(text, against.options)
            raise ExpressionError(f"{quoted(text)} is not one of the choices", literal.offset, hint)


def _call(tree: syntax.Call, names: Environment) -> Checked:
    function, given = tree.function, tree.arguments
    if function in _TABLES_MAY_SHADOW and names.has_table(function):
        function = ""
    if function in ("min", "max", "sum"):
        first, found = (_amount if function == "sum" else _number)(given[0], names)
        rest = (expect(each, found, names) for each in given[1:])
        return replace(tree, arguments=(first, *rest)), found
    if function in _OF_ONE_ARGUMENT:
        _count_arguments(tree, 1)
        argument, found = _function_of_one(function, given[0], names)
        return replace(tree, arguments=(argument,)), found
    table = None
    if function in _SIGNATURES:
        wanted, found = _SIGNATURES[function]
    else:
        table, wanted, found = names.table(tree)
    _count_arguments(tree, len(wanted))
    arguments = tuple(expect(each, kind, names) for each, kind in zip(given, wanted, strict=True))
    return replace(tree, arguments=arguments, table=table), found


def _count_arguments(tree: syntax.Call, wanted: int) -> None:
    if len(tree.arguments) != wanted:
        values = "1 value" if wanted == 1 else f"{wanted} values"
        cause = f"`{tree.function}` takes {values}, not {len(tree.arguments)}"
        raise ExpressionError(cause, tree.offset)


def _function_of_one(function: str, tree: Expression, names: Environment) -> Checked:
    if function == "abs":
        return _amount(tree, names)
    if function == "sqrt":
        checked, found = _amount(tree, names)
        return checked, Type("number", product((), found.dimension, Fraction(1, 2)))
    checked, found = check(tree, names)
    named = checked if isinstance(checked, syntax.Name) else None
    fits, wanted, result = {
        "given": (named and names.may_be_absent(named), "an input that declares `absent`", FLAG),
        "relevant": (named and found.sort != "rule", "the name of a value", FLAG),
        "violated": (found.sort == "rule", "a rule", FLAG),
        "listed": (isinstance(checked, syntax.Call) and checked.table, "a look-up", FLAG),
        "name": (found.sort == "item", "an item", TEXT),
        "count": (found.sort == "collection", "a collection", PLAIN),
        "verdict": (named and found.sort == "supposition", "a supposition", VERDICT),
    }[function]
    if not fits:
        raise ExpressionError(f"`{function}` takes {wanted}, not {_shown(tree)}", tree.offset)
    return checked, result


def _aggregate(tree: syntax.Aggregate, names: Environment) -> Checked:
    collection, found = names.resolve(tree.collection)
    if found.sort != "collection" or not isinstance(collection, syntax.Name):
        raise _mismatch(tree.collection, found, "a collection")
    inside = names.inside(collection, tree.key is not None)
    if tree.key:
        key, _ = inside.resolve(tree.key)
        matching = names.matching(collection, key)
        assert isinstance(key, syntax.Name)
        tree = replace(tree, key=key, matching=matching)
    where = expect(tree.where, FLAG, inside) if tree.where else None
    if tree.function in ("any", "all", "count"):
        body = expect(tree.body, FLAG, inside)
        result = PLAIN if tree.function == "count" else FLAG
    else:
        body, result = (_amount if tree.function == "sum" else _number)(tree.body, inside)
        if tree.function.startswith("item_with"):
            result = Type("item", scope=found.scope)
    return replace(tree, body=body, collection=collection, where=where), result
