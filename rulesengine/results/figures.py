"""Numbers for people, with more digits wherever rounding would hide how a rule was decided."""

import math
from collections.abc import Callable, Container, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from rulesengine.evaluation.expressions import probe
from rulesengine.evaluation.frames import Frames, walk_frames
from rulesengine.language import syntax
from rulesengine.language.absent import NOT_RELEVANT, TOLERANCE
from rulesengine.language.syntax import Expression
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.nodes import Node, Rule, Scope, Value
from rulesengine.packs.pack import Pack
from rulesengine.quantities.display import magnitude, rounded_text, with_unit

# A number on its limit is written out if it has no more digits than these.
_TYPED_DIGITS = 8
_MOST_DECIMALS = 15


class Figures:
    """Writes numbers with enough digits to tell each from what it was compared with.

    Numbers are looked up by value and unit, so that one reads alike under each of its names.
    """

    def __init__(self) -> None:
        # How far each number is from one that it must not be taken for.
        self._gaps: dict[tuple[float, str], float] = {}

    def text(self, number: float, unit: str, digits: int = 0) -> str:
        """The number with its unit and at least `digits` significant digits.

        With 0 digits it is rounded as in a summary.
        """
        usual = with_unit(number, unit, digits) if digits else rounded_text(number, unit)
        gap = self._gaps.get((number, unit), math.inf)
        if abs(float(usual.partition(" ")[0]) - number) < gap / 2:
            return usual
        decimals = min(max(math.ceil(-math.log10(gap)), 0), _MOST_DECIMALS)
        text = f"{number:.{decimals}f}"
        return f"{text.rstrip('0').rstrip('.') if decimals else text} {unit}".rstrip()

    def keep_gap(self, number: float, unit: str, gap: float) -> None:
        """Notes that the number must not read like another that is `gap` away."""
        if gap > 0:
            self._gaps[number, unit] = min(gap, self._gaps.get((number, unit), gap))


def figures_of(pack: Pack, root: Frame, failing: Container[str]) -> Figures:
    """The figures of one design. `failing` holds the prefixes of the outermost items that fail."""
    figures = Figures()
    plans = _plans(pack)
    for scope, frames in walk_frames(pack.root, {pack.root: root}):
        if scope in plans:
            _separate_compared(figures, plans[scope], frames)
        if frames[scope][PREFIX] in failing:
            _separate_from_results(figures, scope, frames)
    return figures


class _Term(NamedTuple):
    """A side of a comparison, or a term of one."""

    # Where its value stands among those that the plan evaluates.
    position: int
    # The calculated value that it names, if any.
    node: Value | None
    # How many terms it has, and those of them that hold a calculated value.
    term_count: int
    terms: "list[_Term]"
    is_product: bool


class _Plan(NamedTuple):
    """The comparisons to make in each item of a scope: a node each, and the sides to compare."""

    comparisons: list[tuple[Node, _Term, _Term]]
    evaluate: Callable[[Frames], list[Any]]


def _plans(pack: Pack) -> dict[Scope, _Plan]:
    if Figures not in pack.compiled:
        found: dict[Scope, list[tuple[Node, syntax.Comparison]]] = {}
        seen: set[Node] = set()
        for rule in pack.nodes():
            if isinstance(rule, Rule):
                for tree in filter(None, (rule.require, rule.when)):
                    for scope, node, comparison in _comparisons(tree, rule, rule.scope, seen):
                        found.setdefault(scope, []).append((node, comparison))
        pack.compiled[Figures] = {scope: _plan(scope, each) for scope, each in found.items()}
    known: dict[Scope, _Plan] = pack.compiled[Figures]
    return known


def _plan(scope: Scope, comparisons: list[tuple[Node, syntax.Comparison]]) -> _Plan:
    parts: list[Expression] = []
    pairs = [
        (node, *sides)
        for node, each in comparisons
        for sides in pairwise(_term(side, parts) for side in each.operands)
    ]
    return _Plan(pairs, probe(parts, scope.lineage()))


def _term(tree: Expression, parts: list[Expression]) -> _Term:
    """The term for `tree`. It and its own terms are added to the `parts` to evaluate."""
    position = len(parts)
    parts.append(tree)
    is_call = isinstance(tree, syntax.Call) and not tree.table
    has_terms = is_call or isinstance(tree, syntax.Arithmetic | syntax.Unary)
    terms = [_term(each, parts) for each in syntax.children(tree)] if has_terms else []
    return _Term(
        position,
        _value_of(tree.body if isinstance(tree, syntax.Aggregate) else tree),
        len(terms),
        [each for each in terms if each.node or each.terms],
        isinstance(tree, syntax.Arithmetic) and tree.operator not in "+-",
    )


def _comparisons(
    tree: Expression, owner: Node, scope: Scope, seen: set[Node]
) -> Iterator[tuple[Scope, Node, syntax.Comparison]]:
    """The comparisons that decide a condition, including those within its yes-or-no values."""
    pending = [(tree, owner, scope)]
    while pending:
        tree, owner, scope = pending.pop()
        if isinstance(tree, syntax.Comparison):
            if tree.numeric and any(_value_of(part) for part in syntax.walk(tree)):
                yield scope, owner, tree
        elif isinstance(tree, syntax.Aggregate):
            inner = tree.collection.target.node.inner
            if scope in inner.lineage():
                pending.append((tree.body, owner, inner))
        elif isinstance(tree, syntax.Logic | syntax.Unary):
            pending += [(each, owner, scope) for each in syntax.children(tree)]
        elif (value := _value_of(tree)) and value not in seen:
            seen.add(value)
            pending += [(case.formula, value, value.scope) for case in value.cases]


def _value_of(tree: Expression) -> Value | None:
    """The calculated value that `tree` names, if any.

    Inputs are always shown with all their digits, so they do not count.
    """
    node = tree.target.node if isinstance(tree, syntax.Name) else None
    return node if isinstance(node, Value) else None


def _separate_compared(figures: Figures, plan: _Plan, frames: Frames) -> None:
    """Notes how far apart the sides of each comparison are in one item."""
    values = plan.evaluate(frames)
    for owner, left, right in plan.comparisons:
        one, other = values[left.position], values[right.position]
        are_numbers = isinstance(one, float) and isinstance(other, float)
        if are_numbers and frames[owner.scope][owner.slot] is not NOT_RELEVANT:
            gap = 0 if math.isclose(one, other, rel_tol=TOLERANCE) else abs(one - other)
            _share_gap(figures, left, gap, values)
            _share_gap(figures, right, gap, values)


def _share_gap(figures: Figures, side: _Term, gap: float, values: list[Any]) -> None:
    """Hands a side's gap, in base units, down to the values that it is made of."""
    whole = values[side.position]
    if side.node:
        unit = side.node.unit
        number = magnitude(whole, unit)
        figures.keep_gap(number, unit.text, gap / unit.factor or _last_digit(number))
    for term in side.terms:
        if isinstance(part := values[term.position], float):
            weight = abs(part / whole) if side.is_product and whole else 1
            _share_gap(figures, term, gap * weight / side.term_count, values)


def _last_digit(number: float) -> float:
    """The gap that makes a short number show all its digits.

    It is 0 for a long number, which no typed limit can equal.
    """
    if not number or not math.isclose(float(f"{number:.{_TYPED_DIGITS}g}"), number, rel_tol=1e-12):
        return 0
    return abs(number) * 10.0**-_TYPED_DIGITS


def _separate_from_results(figures: Figures, scope: Scope, frames: Frames) -> None:
    """Keeps a failing item's results from reading like its other numbers of the same unit.

    No rule need compare a capacity with its load, yet beside a fail they must not read alike.
    """
    frame = frames[scope]
    numbers = [
        (node, magnitude(value, node.unit))
        for node in scope.nodes.values()
        if node.unit.text and isinstance(value := frame[node.slot], float)
    ]
    for result, number in numbers:
        if result in scope.results:
            unit = result.unit.text
            for other in (other for node, other in numbers if node.unit.text == unit):
                reads_alike = rounded_text(number, unit) == rounded_text(other, unit)
                if reads_alike and not math.isclose(number, other, rel_tol=TOLERANCE):
                    figures.keep_gap(number, unit, abs(number - other))
                    figures.keep_gap(other, unit, abs(number - other))
