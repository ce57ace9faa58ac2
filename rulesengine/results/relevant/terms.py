"""The parts of a formula that is written out for one item of one design."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rulesengine.language import syntax
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.language.printer import print_expression
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Binding, Node
from rulesengine.results.items import Item

# A longer sum or list of facts ends in "12 more".
TERMS_SHOWN = 8


@dataclass(slots=True, unsafe_hash=True)
class Reference(syntax.Name):
    """One node in one item. `text` is the id that its step has, or would have."""

    item: Item = field(kw_only=True, compare=False, repr=False)
    node: Node = field(kw_only=True, compare=False, repr=False)

    @property
    def value(self) -> Any:
        return self.item.value(self.node)

    @property
    def is_known(self) -> bool:
        return not isinstance(self.value, Absent)


@dataclass(slots=True, unsafe_hash=True)
class Answered(syntax.Call):
    """A look-up or a count, whose answer is shown where the numbers are."""

    value: Any = field(default=None, compare=False)


@dataclass(slots=True, unsafe_hash=True)
class Spread(syntax.Call):
    """`sum(loss for devices)`, with an argument for each item that counts."""

    # The list, and its first item, if every item counts and all have the same formula.
    alike: tuple[Node, Item] | None = field(default=None, compare=False)


@dataclass(slots=True, unsafe_hash=True)
class More(Expression):
    """Stands for so many further terms or facts."""

    count: int


@dataclass(slots=True, unsafe_hash=True)
class Shown(syntax.Call):
    """A name to be shown with its value, as in `kind = "mcb"`. The name is the only argument."""


@dataclass(slots=True, unsafe_hash=True)
class Sentence(syntax.Call):
    """A helper's yes or no in the pack's words. Its arguments are the facts that decided it."""

    about: Reference = field(kw_only=True)


def reference(item: Item, node: Node) -> Reference:
    return Reference(item.prefix + node.name, Binding(node.scope, (node,)), item=item, node=node)


def references(tree: Expression) -> list[Reference]:
    if isinstance(tree, Reference):
        return [tree]
    found: list[Reference] = []
    for part in syntax.children(tree):
        found += references(part)
    return found


def outside_sentences(tree: Expression) -> Iterator[Reference]:
    """The references that the reader sees in a formula: all but those behind a `Sentence`."""
    if isinstance(tree, Reference):
        yield tree
    elif not isinstance(tree, Sentence):
        for part in syntax.children(tree):
            yield from outside_sentences(part)


def rule_tested(tree: Expression) -> Reference | None:
    """The rule in `violated(rule)` or `not violated(rule)`, if that statement is true."""
    call = tree.operand if isinstance(tree, syntax.Unary) else tree
    if not (isinstance(call, syntax.Call) and call.function == "violated"):
        return None
    [rule] = references(call)
    is_negated = call is not tree
    # A rule's value is True where it is met.
    return rule if rule.value is is_negated else None


def is_constant(tree: Expression) -> bool:
    return not any(isinstance(part, Reference | Answered) for part in syntax.walk(tree))


def is_not_relevant(tree: Expression) -> bool:
    """Whether a term is not relevant, so that a sum, a minimum or a maximum passes over it."""
    if isinstance(tree, Spread):
        return not tree.arguments
    return isinstance(tree, Reference) and tree.value is NOT_RELEVANT


def abridged(terms: tuple[Expression, ...]) -> tuple[Expression, ...]:
    """The terms, with the end of a long list replaced by a `More`."""
    if len(terms) <= TERMS_SHOWN:
        return terms
    return (*terms[: TERMS_SHOWN - 1], More(len(terms) - TERMS_SHOWN + 1))


def shape_of(tree: Expression) -> str:
    """A text that is the same for two terms which differ only in whose values they read."""

    def unplaced(part: Expression, _need: int) -> str | None:
        if isinstance(part, More):
            return str(part.count)
        if isinstance(part, Sentence):
            part = part.about
        return part.node.path if isinstance(part, Reference) else None

    return print_expression(tree, unplaced)
