"""The expression tree. One tree is checked, evaluated and printed.

Trees are shared and hashed, so none is ever changed. Frozen classes would slow every start.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rulesengine.documents.problems import ReadingError
from rulesengine.quantities.units import unit

AGGREGATES = frozenset(
    ("sum", "min", "max", "any", "all", "count", "item_with_greatest", "item_with_least")
)
# The comparison that says the same with its sides swapped.
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
# The function behind each figure of a label. Only the linker writes it.
READ = "read"
KEYWORDS = frozenset(("and", "or", "not", "for", "where", "in", "has", "true", "false"))


class ExpressionError(ReadingError):
    """A fault at `offset` characters into an expression's text."""

    def __init__(self, cause: str, offset: int, hint: str = "") -> None:
        super().__init__(cause, hint)
        self.offset = offset


@dataclass(slots=True, unsafe_hash=True)
class Expression:
    offset: int = field(default=0, compare=False, kw_only=True, repr=False)


@dataclass(slots=True, unsafe_hash=True)
class Number(Expression):
    value: float
    unit: str = ""

    @property
    def base_value(self) -> float:
        return unit(self.unit).to_base(self.value)


@dataclass(slots=True, unsafe_hash=True)
class Word(Expression):
    """Quoted text or a flag: `"ac"`, `true`."""

    value: str | bool


@dataclass(slots=True, unsafe_hash=True)
class Options(Expression):
    """A list of texts: `["steel", "aluminium"]`."""

    values: tuple[str, ...]


@dataclass(slots=True, unsafe_hash=True)
class Name(Expression):
    """A dotted name. The checker fills `target` with whatever its environment resolves it to."""

    text: str
    target: Any = field(default=None, compare=False, repr=False)


@dataclass(slots=True, unsafe_hash=True)
class Unary(Expression):
    """`-` or `not`."""

    operator: str
    operand: Expression


@dataclass(slots=True, unsafe_hash=True)
class Arithmetic(Expression):
    operator: str
    left: Expression
    right: Expression


@dataclass(slots=True, unsafe_hash=True)
class Comparison(Expression):
    """`a <= b <= c` holds when each neighbouring pair does. The checker sets the flags."""

    operators: tuple[str, ...]
    operands: tuple[Expression, ...]
    numeric: bool = field(default=True, compare=False)
    of_items: bool = field(default=False, compare=False)


@dataclass(slots=True, unsafe_hash=True)
class Logic(Expression):
    """`and` or `or`."""

    operator: str
    operands: tuple[Expression, ...]


@dataclass(slots=True, unsafe_hash=True)
class Call(Expression):
    """A built-in function, or a look-up; the checker then fills `table`."""

    function: str
    arguments: tuple[Expression, ...]
    table: Any = field(default=None, compare=False, repr=False)


@dataclass(slots=True, unsafe_hash=True)
class Aggregate(Expression):
    """`sum(loss for devices where …)`, or `sum(loss for cables by circuit)`.

    For a `key` after `by`, the checker fills `matching` with what picks the items.
    """

    function: str
    body: Expression
    collection: Name
    where: Expression | None = None
    key: Name | None = None
    matching: Any = field(default=None, compare=False, repr=False)


def children(tree: Expression) -> tuple[Expression, ...]:
    match tree:
        case Unary():
            return (tree.operand,)
        case Arithmetic():
            return (tree.left, tree.right)
        case Comparison() | Logic():
            return tree.operands
        case Call():
            return tree.arguments
        case Aggregate():
            return (tree.body, tree.collection, *filter(None, (tree.where, tree.key)))
    return ()


def walk(tree: Expression) -> Iterator[Expression]:
    """The tree and everything in it, in reading order."""
    pending = [tree]
    while pending:
        current = pending.pop()
        yield current
        pending += reversed(children(current))
