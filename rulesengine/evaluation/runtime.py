"""The functions that compiled packs call. Each lets an `Absent` operand through."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from rulesengine.documents import limits
from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import listed
from rulesengine.evaluation.frames import real_frame
from rulesengine.language.absent import NOT_RELEVANT, TOLERANCE, WITHHELD, Absent, merged
from rulesengine.language.figures import figure
from rulesengine.packs.frames import NAME, PREFIX, Frame
from rulesengine.packs.nodes import Reuse, Value

NO_CASE = "none of the cases holds"

UNDEFINED = Absent(fault="its formula has no value for these numbers")


def _of_one(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda operand: merged((operand,)) if operand.__class__ is Absent else function(operand)


def power(base: Any, exponent: Any) -> Any:
    # Unlike `**`, math.pow raises where the result would be complex.
    try:
        return math.pow(base, exponent)
    except TypeError:
        return merged((base, exponent))


def _exact(function: Callable[[float], float]) -> Callable[[float], float]:
    """Wraps sine or cosine so that cos 90° is zero, not 6e-17, and nothing is divided by it."""

    def apply(angle: float) -> float:
        ratio = function(angle)
        return 0.0 if abs(ratio) < 1e-14 * abs(angle) else ratio

    return apply


_sine, _cosine = _exact(math.sin), _exact(math.cos)


def _inverse(function: Callable[[float], float]) -> Callable[[float], float]:
    """Wraps asin or acos so that a ratio just beyond ±1, within the tolerance, counts as ±1."""
    return lambda ratio: function(round(ratio) if 1 < abs(ratio) <= 1 + TOLERANCE else ratio)


def _of_two(test: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    def apply(one: Any, other: Any) -> Any:
        if one.__class__ is Absent or other.__class__ is Absent:
            return merged((one, other))
        return test(one, other)

    return apply


def _over(combine: Callable[[Sequence[Any]], Any], empty: Any) -> Callable[[Sequence[Any]], Any]:
    """Combines the operands that are relevant. One that is unknown is never passed over."""

    def apply(operands: Sequence[Any]) -> Any:
        known = []
        for operand in operands:
            if operand.__class__ is not Absent:
                known.append(operand)
            elif operand is not NOT_RELEVANT:
                return merged(operands)
        return combine(known) if known else empty

    return apply


def _logic_over(decisive: bool) -> Callable[[Sequence[Any]], Any]:
    def apply(operands: Sequence[Any]) -> Any:
        unknown = False
        for operand in operands:
            if operand is decisive:
                return decisive
            unknown = unknown or operand.__class__ is Absent
        return merged(operands) if unknown else not decisive

    return apply


def _item_with(sign: float) -> Callable[[Sequence[tuple[Any, Any]]], Any]:
    """Picks among (key, frame) pairs. The first of those equal within the tolerance wins."""

    def apply(pairs: Sequence[tuple[Any, Any]]) -> Any:
        if len(pairs) == 1 and pairs[0][0] is not NOT_RELEVANT:
            return pairs[0][1]
        pairs = [pair for pair in pairs if pair[0] is not NOT_RELEVANT]
        if len(pairs) < 2:
            return pairs[0][1] if pairs else NOT_RELEVANT
        keys = [key for key, _ in pairs]
        if any(key.__class__ is Absent for key in keys):
            return merged(keys)
        best = max(sign * key for key in keys)
        return next(frame for key, frame in pairs if sign * key >= best - TOLERANCE * abs(best))

    return apply


def items(node: Reuse, count: Any, prefix: str) -> Any:
    """The frames of a calculation reused `count` times, or its one frame if that is None."""
    if count is None or (count.__class__ is float and count == 1.0):
        frame = node.inner.blank[:]
        if count is None:
            frame[PREFIX], frame[NAME] = f"{prefix}{node.name}.", node.name
            return frame
        frame[PREFIX] = f"{prefix}{node.name}[1]."
        return [frame]
    if count.__class__ is Absent:
        return merged((count,))
    if not 0 <= count <= limits.DERIVED_ITEMS or abs(count - round(count)) > TOLERANCE:
        return Absent(fault=f"{count:g} is not a whole number from 0 to {limits.DERIVED_ITEMS}")
    last = round(count)
    return [
        node.inner.frame(f"{prefix}{node.name}[{n}].", str(n), n, last) for n in range(1, last + 1)
    ]


def case_taken(node: Value, frame: Frame, conditions: tuple[Any, ...]) -> int | Absent:
    """The index of the case that holds, or an `Absent` if the conditions are unknown.

    A gap or an overlap between the cases is the pack's error, and raises `InputError`.
    """
    holding = [index for index, holds in enumerate(conditions) if holds is True]
    if len(holding) == 1:
        return holding[0]
    if not holding and any(holds is not False for holds in conditions):
        return merged(conditions)
    if not holding and len(node.cases) > len(conditions):
        return len(conditions)
    cases = [node.cases[index] for index in holding] or node.cases
    names = listed((f"`{case.name}` ({case.place})" for case in cases), "and")
    cause = f"more than one case holds: {names}" if holding else f"{NO_CASE}: {names}"
    hint = "This is a fault in the rules, not in the design. `rulesengine rules lint` finds it."
    raise refusal(cause, node.place, frame[PREFIX] + node.name, hint)


def in_full() -> NoReturn:
    """Hands the current node over to three-valued logic."""
    raise LookupError


def violated(outcome: Any) -> Any:
    if outcome is False:
        return True
    return False if outcome is True or outcome is NOT_RELEVANT else outcome


def relevant(value: Any) -> Any:
    if value is NOT_RELEVANT:
        return False
    return value if value.__class__ is Absent else True


NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    "Absent": Absent,
    "NOT_RELEVANT": NOT_RELEVANT,
    "WITHHELD": WITHHELD,
    "UNDEFINED": UNDEFINED,
    "MathError": (ArithmeticError, ValueError),
    "float": float,
    "merged": merged,
    "items": items,
    "case_taken": case_taken,
    "in_full": in_full,
    "OutOfTheOrdinary": (ArithmeticError, LookupError, TypeError, ValueError),
    "len": len,
    "pow": math.pow,
    "log": math.log,
    "exponential": math.exp,
    "root": math.sqrt,
    "power": power,
    "abs": abs,
    "ln": _of_one(math.log),
    "exp": _of_one(math.exp),
    "sqrt": _of_one(math.sqrt),
    "sin": _of_one(_sine),
    "cos": _of_one(_cosine),
    "tan": _of_one(lambda angle: _sine(angle) / _cosine(angle)),
    "asin": _of_one(_inverse(math.asin)),
    "acos": _of_one(_inverse(math.acos)),
    "atan": _of_one(math.atan),
    "ceil": _of_one(lambda number: float(math.ceil(number - TOLERANCE * abs(number)))),
    "floor": _of_one(lambda number: float(math.floor(number + TOLERANCE * abs(number)))),
    "name": _of_one(lambda frame: frame[NAME]),
    "size": _of_one(lambda frames: float(len(frames))),
    "same": _of_two(lambda one, other: one == other),
    "same_item": _of_two(lambda one, other: real_frame(one) is real_frame(other)),
    "by_name": lambda frames: {frame[NAME]: frame for frame in frames},
    "among": _of_two(lambda one, others: one in others),
    "starts": _of_two(str.startswith),
    "figure": _of_two(figure),
    "violated": violated,
    "relevant": relevant,
    "sum": _over(math.fsum, 0.0),
    "count": _over(math.fsum, 0.0),
    "min": _over(min, NOT_RELEVANT),
    "max": _over(max, NOT_RELEVANT),
    "any": _logic_over(True),
    "all": _logic_over(False),
    "item_with_greatest": _item_with(1.0),
    "item_with_least": _item_with(-1.0),
}
