"""Prints a tree with exactly the brackets that it needs."""

from collections.abc import Callable

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}

# Given a part of the tree and the precedence its position needs, a caller may supply its text.
Substitute = Callable[[Expression, int], str | None]


def print_expression(tree: Expression, substitute: Substitute | None = None, need: int = OR) -> str:
    """The tree as text that parses back to it, unless `substitute` replaces parts."""
    if substitute and (text := substitute(tree, need)) is not None:
        return text

    def show(part: Expression, at_least: int = OR) -> str:
        return print_expression(part, substitute, at_least)

    match tree:
        case syntax.Number():
            return bracketed_quantity(_literal(tree), need)
        case syntax.Word():
            return _quoted(tree.value) if isinstance(tree.value, str) else str(tree.value).lower()
        case syntax.Options():
            return "[" + ", ".join(map(_quoted, tree.values)) + "]"
        case syntax.Name():
            return tree.text
        case syntax.Call():
            return f"{tree.function}({', '.join(show(each) for each in tree.arguments)})"
        case syntax.Aggregate():
            where = f" where {show(tree.where)}" if tree.where else ""
            key = f" by {tree.key.text}" if tree.key else ""
            return f"{tree.function}({show(tree.body)} for {tree.collection.text}{key}{where})"
        case syntax.Unary(operator="not"):
            level, text = NOT, f"not {show(tree.operand, SUM)}"
        case syntax.Unary():
            operand = show(tree.operand, POWER)
            plain_literal = isinstance(tree.operand, syntax.Number) and operand[0] != "("
            level, text = SIGN, f"−({operand})" if plain_literal else f"−{operand}"
        case syntax.Arithmetic(operator="^"):
            level, text = POWER, f"{show(tree.left, ATOM)}^{show(tree.right, ATOM)}"
        case syntax.Arithmetic():
            level = SUM if tree.operator in "+-" else PRODUCT
            sign = _SIGNS.get(tree.operator, tree.operator)
            text = f"{show(tree.left, level)} {sign} {show(tree.right, level + 1)}"
        case syntax.Comparison():
            level, text = COMPARISON, show(tree.operands[0], SUM)
            for operator, right in zip(tree.operators, tree.operands[1:], strict=True):
                text += f" {_SIGNS.get(operator, operator)} {show(right, SUM)}"
        case syntax.Logic():
            level = OR if tree.operator == "or" else AND
            text = f" {tree.operator} ".join(show(each, NOT) for each in tree.operands)
        case _:
            raise TypeError(tree)
    return f"({text})" if level < need else text


def bracketed_quantity(text: str, need: int) -> str:
    """A number's text, in brackets where its sign or unit could be misread."""
    if text[0] == "−":
        return f"({text})" if need > SUM else text
    return f"({text})" if need >= POWER and " " in text else text


def _quoted(text: str) -> str:
    return f"'{text}'" if '"' in text else f'"{text}"'


def _literal(number: syntax.Number) -> str:
    digits = f"{'−' * (number.value < 0)}{abs(number.value)!r}".removesuffix(".0")
    return f"{digits} {number.unit}" if number.unit else digits


def formula_text(tree: Expression) -> str:
    """The formula with the standard's symbols in place of names."""

    def symbol(part: Expression, need: int) -> str | None:
        # `section.width` keeps its name, or it could not be told from the nearer `width`.
        if isinstance(part, syntax.Name) and part.text == part.target.node.written:
            return part.target.node.symbol or None
        return None

    return print_expression(tree, symbol)
