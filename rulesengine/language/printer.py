"""Prints a tree with exactly the brackets that it needs."""

from collections.abc import Callable

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}

# Given a part of the tree and the precedence its position needs, a caller may supply its text.
Substitute = Callable[[Expression, int], str | None]


def print_expression(tree: Expression, substitute: Substitute | None = None, need: int = OR) -> str:
    """The tree as text that parses back to it, unless `substitute` replaces parts.

    >>> from rulesengine.language.parser import parse_expression
    >>> print_expression(parse_expression("((a + b) * c) - (d / 2)"))
    '(a + b) × c − d / 2'
    """
    if substitute and (text := substitute(tree, need)) is not None:
        return text
    match tree:
        case syntax.Name():
            return tree.text
        case syntax.Number():
            return bracketed_quantity(_literal(tree), need)
        case syntax.Word():
            return _quoted(tree.value) if isinstance(tree.value, str) else str(tree.value).lower()
        case syntax.Options():
            return "[" + ", ".join(map(_quoted, tree.values)) + "]"
        case syntax.Call():
            arguments = ", ".join([print_expression(each, substitute) for each in tree.arguments])
            return f"{tree.function}({arguments})"
        case syntax.Aggregate():
            return _aggregate(tree, substitute)
    level, text = _operation(tree, substitute)
    return f"({text})" if level < need else text


def _aggregate(tree: syntax.Aggregate, substitute: Substitute | None) -> str:
    where = f" where {print_expression(tree.where, substitute)}" if tree.where else ""
    key = f" by {tree.key.text}" if tree.key else ""
    body = print_expression(tree.body, substitute)
    return f"{tree.function}({body} for {tree.collection.text}{key}{where})"


def _operation(tree: Expression, substitute: Substitute | None) -> tuple[int, str]:
    """The precedence of the tree's operator, and the tree's text without outer brackets."""
    match tree:
        case syntax.Unary(operator="not"):
            return NOT, f"not {print_expression(tree.operand, substitute, SUM)}"
        case syntax.Unary():
            operand = print_expression(tree.operand, substitute, POWER)
            plain_literal = isinstance(tree.operand, syntax.Number) and operand[0] != "("
            return SIGN, f"−({operand})" if plain_literal else f"−{operand}"
        case syntax.Arithmetic(operator="^"):
            base = print_expression(tree.left, substitute, ATOM)
            return POWER, f"{base}^{print_expression(tree.right, substitute, ATOM)}"
        case syntax.Arithmetic():
            level = SUM if tree.operator in "+-" else PRODUCT
            left = print_expression(tree.left, substitute, level)
            right = print_expression(tree.right, substitute, level + 1)
            return level, f"{left} {_SIGNS.get(tree.operator, tree.operator)} {right}"
        case syntax.Comparison():
            text = print_expression(tree.operands[0], substitute, SUM)
            for operator, side in zip(tree.operators, tree.operands[1:], strict=True):
                sign = _SIGNS.get(operator, operator)
                text += f" {sign} {print_expression(side, substitute, SUM)}"
            return COMPARISON, text
        case syntax.Logic():
            operands = [print_expression(each, substitute, NOT) for each in tree.operands]
            return OR if tree.operator == "or" else AND, f" {tree.operator} ".join(operands)
    raise TypeError(tree)


def bracketed_quantity(text: str, need: int) -> str:
    """A number's text, in brackets where its sign or unit could be misread."""
    if text[0] == "−":
        return f"({text})" if need > SUM else text
    return f"({text})" if need >= POWER and " " in text else text


def _quoted(text: str) -> str:
    return f"'{text}'" if '"' in text else f'"{text}"'


def _literal(number: syntax.Number) -> str:
    sign = "−" if number.value < 0 else ""
    digits = f"{sign}{abs(number.value)!r}".removesuffix(".0")
    return f"{digits} {number.unit}" if number.unit else digits


def formula_text(tree: Expression) -> str:
    """The formula with the standard's symbols in place of names."""

    def symbol(part: Expression, need: int) -> str | None:
        # `section.width` keeps its name, or it could not be told from the nearer `width`.
        if isinstance(part, syntax.Name) and part.text == part.target.node.written:
            return part.target.node.symbol or None
        return None

    return print_expression(tree, symbol)
