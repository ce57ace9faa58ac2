"""Scans a field's range, and closes in on every value at which the method takes another case.

Bisection alone would miss a window between two jumps. So neighbouring values are compared by the
cases that they take and the rules that they break, and wherever those differ the gap is halved.
"""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal

from rulesengine.documents import limits
from rulesengine.language import syntax
from rulesengine.packs.nodes import Condition, Input, Reuse, Value
from rulesengine.packs.pack import Pack
from rulesengine.quantities.display import magnitude
from rulesengine.quantities.units import Unit, unit
from rulesengine.workflows.decimals import FINEST, SHOWN, rounded
from rulesengine.workflows.trials import Confirmed, Trial, Trials

# A pack could switch cases at every value. Past this many trials, only verdicts are told apart.
_MOST_FINE_TRIALS = 2000
_MOST_THRESHOLDS = 200
_DECADES_BELOW_ONE = 3


def possible_range(node: Input) -> tuple[Decimal, Decimal]:
    """The lowest and the highest value that a field accepts, in its unit."""

    def end(bound: float | None, otherwise: float, rounding: str) -> Decimal:
        number = otherwise if bound is None else magnitude(bound, node.unit)
        return rounded(Decimal(repr(number)), FINEST, rounding, node)

    return (
        end(node.lowest, -limits.MAGNITUDE, ROUND_CEILING),
        end(node.highest, limits.MAGNITUDE, ROUND_FLOOR),
    )


def grid(trials: Trials, low: Decimal, high: Decimal, fineness: int) -> list[Decimal]:
    """The values to try first.

    They are both ends, `fineness` steps in every decade and over the whole, and the pack's
    thresholds.
    """
    node = trials.node
    numbers = [float(low + (high - low) * step / (2 * fineness)) for step in range(2 * fineness)]
    if not node.unit.absolute or node.lowest is None or node.highest is None:
        top = max(abs(low), abs(high), Decimal(1)).adjusted() + 1
        steps = range(-_DECADES_BELOW_ONE * fineness, top * fineness)
        # Far from 1 in its own unit, a field needs no more than a coarse look.
        sizes = [10 ** (n / fineness) for n in steps if 0 <= n <= 6 * fineness or n % 4 == 0]
        numbers += [0.0, *sizes, *(-size for size in sizes)]
    points = {rounded(Decimal(each), SHOWN, ROUND_HALF_EVEN, node) for each in numbers}
    exact = [Decimal(repr(each)) for each in _thresholds(trials.facts.pack, node)]
    if trials.present is not None:
        exact.append(trials.present)
    points |= {rounded(each, FINEST, ROUND_HALF_EVEN, node) for each in exact}
    return sorted({low, high} | {point for point in points if low < point < high})


def scan(trials: Trials, numbers: list[Decimal], digits: int = FINEST) -> Iterator[Trial]:
    """Trials in the order of `numbers`, with those between them, each made only when asked for."""
    last: Trial | None = None
    made = 0
    for number in numbers:
        ahead = [trials.attempt(number, digits)]
        while ahead:
            middle = None
            if last and _differ(last, ahead[-1], made):
                middle = _between(last.number, ahead[-1].number, digits, trials.node)
            if middle is None:
                last = ahead.pop()
                yield last
            else:
                ahead.append(trials.attempt(middle, digits))
                made += 1


def _differ(one: Trial, other: Trial, made: int) -> bool:
    if one.verdict is not other.verdict:
        return made < 5 * _MOST_FINE_TRIALS
    return made < _MOST_FINE_TRIALS and one.pattern != other.pattern


def _between(one: Decimal, other: Decimal, digits: int, node: Input) -> Decimal | None:
    """A number near the middle, with as few digits as will do: thresholds are mostly round."""
    low, high = sorted((one, other))
    for count in range(1, digits + 1):
        middle = rounded((low + high) / 2, count, ROUND_HALF_EVEN, node)
        if low < middle < high:
            return middle
    return None


def settle(trials: Trials, edge: Decimal, inner: Decimal, rounding: str) -> Confirmed | None:
    """The edge of a window that reaches to `inner`, rounded into it and checked in full."""
    low, high = sorted((edge, inner))
    for digits in range(SHOWN, FINEST + 1):
        number = rounded(edge, digits, rounding, trials.node)
        if low <= number <= high and (found := trials.confirm(number, digits)):
            return found
    return None


def _thresholds(pack: Pack, node: Input) -> list[float]:
    """The numbers of the field's kind that the pack compares with or lists in a table."""

    def is_alike(other: Unit) -> bool:
        return (other.dimension, other.absolute) == (node.unit.dimension, node.unit.absolute)

    key = (_thresholds, node)
    if key not in pack.compiled:
        values = {
            operand.base_value
            for tree in _conditions(pack)
            for part in syntax.walk(tree)
            if isinstance(part, syntax.Comparison)
            for operand in part.operands
            if isinstance(operand, syntax.Number) and is_alike(unit(operand.unit))
        }
        listed = {
            row.keys[index]
            for table in pack.tables.values()
            for index, column in enumerate(table.keys)
            if column.between and column.unit and is_alike(column.unit)
            for row in table.rows
        }
        chosen = [*sorted(values), *sorted(listed - values)][:_MOST_THRESHOLDS]
        pack.compiled[key] = [magnitude(value, node.unit) for value in chosen]
    found: list[float] = pack.compiled[key]
    return found


def _conditions(pack: Pack) -> Iterator[syntax.Expression]:
    for node in pack.nodes():
        if isinstance(node, Condition | Value | Reuse) and node.when:
            yield node.when
        if isinstance(node, Condition):
            yield node.require
        if isinstance(node, Value):
            for case in node.cases:
                yield from filter(None, (case.when, case.formula))
