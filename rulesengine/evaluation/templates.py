"""An expression prepared for the trace: its formula, and the holes that numbers go into."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Protocol

from rulesengine.evaluation.expressions import probe
from rulesengine.evaluation.frames import Frames
from rulesengine.language import printer, syntax
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.language.printer import print_expression
from rulesengine.language.syntax import Expression
from rulesengine.packs.model import Binding, Scope

_ITEMS_SHOWN = 8
# Their argument is no number to show: the answer takes the place of the whole call.
_QUESTIONS = ("given", "violated", "relevant")


class Reader(Protocol):
    def read(self, binding: Binding, frames: Frames, uses: dict[str, None]) -> tuple[Any, str]:
        """A name's value and its text. Adds the steps that it stands on to `uses`."""


Hole = Callable[[Reader, Frames, dict[str, None]], str]


def formula_text(tree: Expression) -> str:
    """The formula with the standard's symbols in place of names."""

    def symbol(part: Expression, need: int) -> str | None:
        # `section.width` keeps its name, or it could not be told from the nearer `width`.
        if isinstance(part, syntax.Name) and part.text == part.target.node.name:
            return part.target.node.symbol or None
        return None

    return print_expression(tree, symbol)


class Template:
    def __init__(self, tree: Expression, need: int = printer.OR) -> None:
        self.tree = tree
        self.holes: list[Hole] = []
        text = print_expression(tree, self._hole, need)
        self.pattern = text.replace("%", "%%").replace("\0", "%s")

    @cached_property
    def formula(self) -> str:
        return formula_text(self.tree)

    def substituted(self, reader: Reader, frames: Frames, uses: dict[str, None]) -> str:
        return self.pattern % tuple([hole(reader, frames, uses) for hole in self.holes])

    def _hole(self, part: Expression, need: int) -> str | None:
        if isinstance(part, syntax.Name):
            self.holes.append(_name(part.target, need))
        elif isinstance(part, syntax.Aggregate):
            self.holes.append(_Spread(part, need))
        elif isinstance(part, syntax.Call) and part.function in _QUESTIONS:
            self.holes.append(_question(part))
        elif isinstance(part, syntax.Word | syntax.Options):
            text = print_expression(part)
            self.holes.append(lambda *_: text)
        else:
            return None
        return "\0"


def _name(binding: Binding, need: int) -> Hole:
    kind = binding.node.type
    if kind and kind.sort == "number":
        bracket = printer.bracketed_quantity
        return lambda reader, frames, uses: bracket(reader.read(binding, frames, uses)[1], need)
    return lambda reader, frames, uses: reader.read(binding, frames, uses)[1]


def _question(call: syntax.Call) -> Hole:
    name = call.arguments[0]
    assert isinstance(name, syntax.Name)

    def answer(reader: Reader, frames: Frames, uses: dict[str, None]) -> str:
        value, _ = reader.read(name.target, frames, uses)
        absent = value.__class__ is Absent
        if call.function == "given":
            sort = name.target.node.type.sort
            holds = bool(value) if sort in ("group", "collection") else not absent
        elif absent and value is not NOT_RELEVANT:
            return "?"
        else:
            holds = value is False if call.function == "violated" else not absent
        return "true" if holds else "false"

    return answer


class _Spread:
    """`sum(loss for devices)` becomes `12 W + 30 W + …`, with the items that count."""

    def __init__(self, tree: syntax.Aggregate, need: int) -> None:
        self.tree = tree
        self.need = need
        self.scope: Scope = tree.collection.target.node.inner
        self.term = Template(tree.body, printer.PRODUCT if tree.function == "sum" else printer.OR)
        self.alone = Template(tree.body, need)
        self.where = Template(tree.where) if tree.where else None
        self.chosen: Callable[[Frames], Any] | None = None

    def __call__(self, reader: Reader, frames: Frames, uses: dict[str, None]) -> str:
        items, _ = reader.read(self.tree.collection.target, frames, uses)
        function = self.tree.function
        if items.__class__ is Absent:
            return "?"
        if len(items) == 1 and not self.where and function in ("sum", "min", "max", "any", "all"):
            return self.alone.substituted(reader, {**frames, self.scope: items[0]}, uses)
        terms = []
        for item in items:
            inside = {**frames, self.scope: item}
            if self.counts(reader, inside, uses):
                terms.append(self.term.substituted(reader, inside, uses))
        terms = [term for term in terms if term != "–"]
        if len(terms) > _ITEMS_SHOWN:
            terms[_ITEMS_SHOWN - 1 :] = [f"{len(terms) - _ITEMS_SHOWN + 1} more"]
        if function != "sum":
            return f"{function}({', '.join(terms)})" if terms or function[:1] != "m" else "–"
        text = " + ".join(terms) or "0"
        return f"({text})" if len(terms) > 1 and self.need > printer.SUM else text

    def counts(self, reader: Reader, frames: Frames, uses: dict[str, None]) -> bool:
        if self.where is None:
            return True
        self.where.substituted(reader, frames, uses)
        self.chosen = self.chosen or probe([self.where.tree], list(frames))
        return self.chosen(frames)[0] is not False
