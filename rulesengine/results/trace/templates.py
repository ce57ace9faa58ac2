"""An expression prepared for the trace: its formula, and the holes that numbers go into."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any, TypeAlias

from rulesengine.evaluation.expressions import probe
from rulesengine.evaluation.frames import Frames
from rulesengine.language import printer, syntax
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.language.printer import formula_text, print_expression
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Binding, Node, Scope
from rulesengine.results.trace.operands import (
    AS_FACTOR,
    AS_TERM,
    Operand,
    Operands,
    Views,
    absence_text,
)

_ITEMS_SHOWN = 8
# Their argument is no number to show: the answer takes the place of the whole call.
_QUESTIONS = ("given", "violated", "relevant")

# The ids of the steps used so far, in order. None stands for operands that have no step.
Uses: TypeAlias = dict[str | None, None]
Substitution: TypeAlias = Callable[[Operands, Views, Uses], str]
# Which text of an operand to take, or a function that words it.
Wording: TypeAlias = int | Callable[[Operand], str]
# An operand's scope, node and wording; or else no node, and a function for the whole hole.
Hole: TypeAlias = tuple[Any, Node | None, Any]


class Template:
    def __init__(self, tree: Expression, need: int = printer.OR) -> None:
        self.tree = tree
        self.holes: list[Hole] = []
        self.text = print_expression(tree, self._hole, need)
        self.pattern = self.text.replace("%", "%%").replace("\0", "%s")
        self.substituted: Substitution = self._for_any_holes
        if len(self.holes) == 1 and self.holes[0][1] is not None:
            self.substituted = _for_one_operand(self.pattern, *self.holes[0])

    @cached_property
    def formula(self) -> str:
        return formula_text(self.tree)

    def read_every_operand(self, operands: Operands, views: Views, uses: Uses) -> None:
        """Notes what it uses, as `substituted` does, but makes no text."""
        for scope, node, wording in self.holes:
            if node is None:
                wording(operands, views, uses)
            else:
                uses[(views[scope][node.slot] or operands.read(node, views[scope]))[0]] = None

    def _for_any_holes(self, operands: Operands, views: Views, uses: Uses) -> str:
        texts = []
        for scope, node, wording in self.holes:
            if node is None:
                texts.append(wording(operands, views, uses))
                continue
            operand = views[scope][node.slot] or operands.read(node, views[scope])
            uses[operand[0]] = None
            texts.append(operand[wording] if wording.__class__ is int else wording(operand))
        return self.pattern % tuple(texts)

    def _hole(self, part: Expression, need: int) -> str | None:
        if isinstance(part, syntax.Name):
            if need >= printer.POWER and part.target.node.type.sort == "number":
                self._name(part.target, partial(_bracketed, need))
            else:
                self._name(part.target, AS_FACTOR if need > printer.SUM else AS_TERM)
        elif isinstance(part, syntax.Aggregate):
            self.holes.append((None, None, _Spread(part, need)))
        elif isinstance(part, syntax.Call) and part.function in _QUESTIONS:
            name = part.arguments[0]
            assert isinstance(name, syntax.Name)
            self._name(name.target, partial(_answer, part.function, name.target.node.type.sort))
        elif isinstance(part, syntax.Call) and part.function == "verdict" and not part.table:
            return self._hole(part.arguments[0], need)
        elif isinstance(part, syntax.Word | syntax.Options):
            # A pack's text must not be taken for a hole.
            return print_expression(part).replace("\0", " ")
        else:
            return None
        return "\0"

    def _name(self, binding: Binding, wording: Wording) -> None:
        def through_items(operands: Operands, views: Views, uses: Uses) -> str:
            operand = _follow(binding, operands, views, uses)
            return wording(operand) if callable(wording) else str(operand[wording])

        direct = len(binding.steps) == 1
        self.holes.append(
            (binding.anchor, binding.node, wording) if direct else (None, None, through_items)
        )


def _for_one_operand(pattern: str, scope: Scope, node: Any, wording: Any) -> Substitution:
    """A quicker substitution for a template with a single operand, as half of them have."""
    slot, is_plain = node.slot, not callable(wording)

    def substituted(operands: Operands, views: Views, uses: Uses) -> str:
        operand = views[scope][slot] or operands.read(node, views[scope])
        uses[operand[0]] = None
        text: str = pattern % (operand[wording] if is_plain else wording(operand))
        return text

    return substituted


def _follow(binding: Binding, operands: Operands, views: Views, uses: Uses) -> Operand:
    """The operand that a name such as `hottest.k` leads to. Each step on the way counts as used."""
    view = views[binding.anchor]
    for node in binding.steps:
        operand: Operand = view[node.slot] or operands.read(node, view)
        uses[operand[0]] = None
        if node is binding.steps[-1]:
            break
        if (held := operand[2]).__class__ is Absent:
            # A supposition's own text is its verdict, which is not what is read here.
            text = absence_text(held, binding.node)
            return operand[0], text, held, text
        view = operands.view(operand[2])
    return operand


def _bracketed(need: int, operand: Operand) -> str:
    return printer.bracketed_quantity(operand[1], need)


def _answer(question: str, sort: str, operand: Operand) -> str:
    """The answer to `given(x)`, `violated(x)` or `relevant(x)`, as text."""
    value = operand[2]
    absent = value.__class__ is Absent
    if question == "given":
        holds = not absent and (bool(value) or sort not in ("group", "collection"))
    elif absent and value is not NOT_RELEVANT:
        return f"{question}({operand[AS_TERM]})"
    else:
        holds = value is False if question == "violated" else not absent
    return "true" if holds else "false"


class _Spread:
    """`sum(loss for devices)` becomes `12 W + 30 W + …`, with the items that count."""

    def __init__(self, tree: syntax.Aggregate, need: int) -> None:
        self.tree = tree
        self.need = need
        self.scope: Scope = tree.collection.target.node.inner
        self.term = Template(tree.body, printer.PRODUCT if tree.function == "sum" else printer.OR)
        self.count: Callable[[Frames], Any] | None = None
        self.alone = Template(tree.body, need)
        self.where = Template(tree.where) if tree.where else None
        self.chosen: Callable[[Frames], Any] | None = None

    def __call__(self, operands: Operands, views: Views, uses: Uses) -> str:
        items = _follow(self.tree.collection.target, operands, views, uses)[2]
        function = self.tree.function
        if matching := self.tree.matching:
            items = matching(items, views[matching.scope][-1])
            for view in map(operands.view, items):
                uses[(view[matching.key.slot] or operands.read(matching.key, view))[0]] = None
        if items.__class__ is Absent:
            return formula_text(self.tree)
        if not items:
            return {"sum": "0", "min": "–", "max": "–"}.get(function) or f"{function}()"
        insides = [{**views, self.scope: operands.view(item)} for item in items]
        if len(items) == 1 and not self.where and function in ("sum", "min", "max", "any", "all"):
            return self.alone.substituted(operands, insides[0], uses)
        counted = (inside for inside in insides if self.counts(operands, inside, uses))
        terms = [self.term.substituted(operands, inside, uses) for inside in counted]
        if function == "count":
            return self._count_text(views)
        return self._joined(terms)

    def _count_text(self, views: Views) -> str:
        self.count = self.count or probe([self.tree], list(views))
        [count] = self.count({scope: view[-1] for scope, view in views.items()})
        return formula_text(self.tree) if count.__class__ is Absent else f"{count:.0f}"

    def _joined(self, terms: list[str]) -> str:
        """The items' terms as a sum or a call, without those that are not relevant."""
        function = self.tree.function
        terms = [term for term in terms if term != "–"]
        if len(terms) > _ITEMS_SHOWN:
            terms[_ITEMS_SHOWN - 1 :] = [f"{len(terms) - _ITEMS_SHOWN + 1} more"]
        if not terms and function in ("min", "max"):
            return "–"
        if function != "sum":
            return f"{function}({', '.join(terms)})"
        text = " + ".join(terms) or "0"
        return f"({text})" if len(terms) > 1 and self.need > printer.SUM else text

    def counts(self, operands: Operands, views: Views, uses: Uses) -> bool:
        if self.where is None:
            return True
        self.where.substituted(operands, views, uses)
        self.chosen = self.chosen or probe([self.where.tree], list(views))
        return self.chosen({scope: view[-1] for scope, view in views.items()})[0] is not False
