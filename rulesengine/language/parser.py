"""A bounded recursive-descent parser. A pack's text is never handed to Python."""

from collections.abc import Callable
from functools import lru_cache

from rulesengine.documents import limits
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.language import syntax
from rulesengine.language.syntax import Expression, ExpressionError
from rulesengine.language.tokens import Token, tokenize
from rulesengine.quantities.units import unit

_COMPARISONS = frozenset(("<", "<=", ">", ">=", "==", "!=", "in", "has"))
_AFTER_A_FLAG = frozenset(("and", "or", ")", ",", "end"))


@lru_cache(maxsize=4096)
def parse_expression(source: str) -> Expression:
    """The tree of an expression. Raises `ExpressionError` where the text is not one.

    >>> parse_expression("width <= 2 m").operands
    (Name(text='width'), Number(value=2.0, unit='m'))
    """
    if len(source) > limits.EXPRESSION_CHARACTERS:
        cause = f"the expression is longer than {limits.EXPRESSION_CHARACTERS} characters"
        raise ExpressionError(cause, 0, "Split it into named values.")
    tokens = tokenize(source)
    parser = _Parser(tokens)
    tree = parser.expression()
    parser.expect("end", "an operator")
    # No tree is deeper than it has tokens.
    if len(tokens) > limits.EXPRESSION_DEPTH:
        _check_depth(tree)
    return tree


def _check_depth(tree: Expression) -> None:
    """Refuses a tree that is too deep, as a long sum can be without any bracket."""
    level = [tree]
    for _ in range(limits.EXPRESSION_DEPTH):
        level = [child for each in level for child in syntax.children(each)]
        if not level:
            return
    raise _too_deep(level[0].offset)


def _too_deep(offset: int) -> ExpressionError:
    cause = f"the expression is nested more than {limits.EXPRESSION_DEPTH} levels deep"
    return ExpressionError(cause, offset, "Split it into named values.")


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens[::-1]
        self.depth = 0

    def take(self, *kinds: str) -> Token | None:
        return self.tokens.pop() if self.tokens[-1].kind in kinds else None

    def expect(self, kind: str, wanted: str = "") -> Token:
        if token := self.take(kind):
            return token
        found = self.tokens[-1]
        what = "the end" if found.kind == "end" else quoted(found.text)
        raise ExpressionError(f"expected {wanted or f'`{kind}`'}, found {what}", found.offset)

    def nested(self, part: Callable[[], Expression]) -> Expression:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise _too_deep(self.tokens[-1].offset)
        tree = part()
        self.depth -= 1
        return tree

    def expression(self) -> Expression:
        return self.logic("or", lambda: self.logic("and", self.negation))

    def logic(self, operator: str, operand: Callable[[], Expression]) -> Expression:
        operands = [operand()]
        while self.take(operator):
            operands.append(operand())
        if len(operands) == 1:
            return operands[0]
        return syntax.Logic(operator, tuple(operands), offset=operands[0].offset)

    def negation(self) -> Expression:
        if token := self.take("not"):
            return syntax.Unary("not", self.nested(self.negation), offset=token.offset)
        if self.tokens[-1].kind == "name" and self.tokens[-2].kind in _AFTER_A_FLAG:
            # Most operands of a condition are a lone name, which need not go through every level.
            return self.atom()
        operands = [self.sum()]
        signs = []
        while self.tokens[-1].kind in _COMPARISONS:
            signs.append(self.tokens.pop())
            operands.append(self.sum())
        if not signs:
            return operands[0]
        operators = tuple(sign.kind for sign in signs)
        return syntax.Comparison(operators, tuple(operands), offset=signs[0].offset)

    def sum(self) -> Expression:
        tree = self.product()
        while token := self.take("+", "-"):
            tree = syntax.Arithmetic(token.kind, tree, self.product(), offset=token.offset)
        return tree

    def product(self) -> Expression:
        tree = self.signed()
        while token := self.take("*", "/"):
            tree = syntax.Arithmetic(token.kind, tree, self.signed(), offset=token.offset)
        return tree

    def signed(self) -> Expression:
        if token := self.take("-"):
            literal = self.tokens[-1].kind == "number"
            operand = self.nested(self.signed)
            # The sign belongs to the literal, because -5 °C is not the negative of 5 °C.
            if literal and isinstance(operand, syntax.Number):
                return syntax.Number(-operand.value + 0.0, operand.unit, offset=token.offset)
            return syntax.Unary("-", operand, offset=token.offset)
        base = self.atom()
        if token := self.take("^"):
            return syntax.Arithmetic("^", base, self.nested(self.signed), offset=token.offset)
        return base

    def atom(self) -> Expression:
        if token := self.take("number"):
            return self.number(token)
        if token := self.take("text"):
            return syntax.Word(token.text[1:-1], offset=token.offset)
        if token := self.take("true", "false"):
            return syntax.Word(token.kind == "true", offset=token.offset)
        if self.take("("):
            tree = self.nested(self.expression)
            self.expect(")")
            return tree
        if token := self.take("["):
            options = [self.expect("text", "quoted text")]
            while self.take(","):
                options.append(self.expect("text", "quoted text"))
            self.expect("]")
            return syntax.Options(tuple(each.text[1:-1] for each in options), offset=token.offset)
        name = self.expect("name", "a number, a name or `(`")
        if not self.take("("):
            return syntax.Name(name.text, offset=name.offset)
        tree = self.call(name)
        self.expect(")")
        return tree

    def number(self, token: Token) -> Expression:
        value = float(token.text)
        if value > limits.MAGNITUDE:
            raise ExpressionError(f"{quoted(token.text)} is too large a number", token.offset)
        if not (written := self.take("unit")):
            return syntax.Number(value, offset=token.offset)
        try:
            unit(written.text)
        except ReadingError as error:
            hint = error.hint or "A unit runs to the next space: put spaces around operators."
            raise ExpressionError(error.cause, written.offset, hint) from None
        return syntax.Number(value, written.text, offset=token.offset)

    def call(self, name: Token) -> Expression:
        arguments = [self.nested(self.expression)]
        if not self.take("for"):
            while self.take(","):
                arguments.append(self.nested(self.expression))
            return syntax.Call(name.text, tuple(arguments), offset=name.offset)
        if name.text not in syntax.AGGREGATES:
            hint = did_you_mean(name.text, sorted(syntax.AGGREGATES))
            raise ExpressionError(f"{quoted(name.text)} does not take `for`", name.offset, hint)
        over = self.expect("name", "the name of a collection")
        key = self.key()
        where = self.nested(self.expression) if self.take("where") else None
        collection = syntax.Name(over.text, offset=over.offset)
        return syntax.Aggregate(name.text, arguments[0], collection, where, key, offset=name.offset)

    def key(self) -> syntax.Name | None:
        """The name after `by`, if any. `by` is no keyword, so a pack may still use it as a name."""
        if self.tokens[-1].text != "by" or not self.take("name"):
            return None
        name = self.expect("name", "the name of an input")
        return syntax.Name(name.text, offset=name.offset)
