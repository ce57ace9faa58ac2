"""The third truth value: a number, flag or text that is not there, and why.

`Absent` takes part in arithmetic, comparison and logic, so compiled formulas need no checks of
their own: an absent operand makes an absent result that keeps the reason.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NoReturn

# Comparisons allow this much, relatively, so that a limit holds in any unit.
TOLERANCE = 1e-9


class Absent:
    """A value that is not there.

    `missing` names the fields that would settle it; `fault` says why it cannot be computed.
    """

    __slots__ = ("fault", "missing")

    def __init__(self, missing: tuple[str, ...] = (), fault: str = "") -> None:
        self.missing = missing
        self.fault = fault

    def _with(self, other: Any = None) -> "Absent":
        return merged((self, other))

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = _with
    __truediv__ = __rtruediv__ = __pow__ = __rpow__ = __neg__ = __abs__ = _with
    __lt__ = __le__ = __gt__ = __ge__ = _with

    def __and__(self, other: Any) -> Any:
        return False if other is False else merged((self, other))

    def __or__(self, other: Any) -> Any:
        return True if other is True else merged((self, other))

    __rand__ = __and__
    __ror__ = __or__

    def __getitem__(self, slot: int) -> "Absent":
        """A value of an absent item is absent."""
        return self

    def __iter__(self) -> Iterator[Any]:
        """An absent collection has no items to evaluate."""
        return iter(())

    def __reduce__(self) -> str | tuple[Any, ...]:
        """The constants below are told by identity, so each is unpickled as itself."""
        names = ("NOT_RELEVANT", "WITHHELD", "_MISUSED")
        own = (name for name in names if globals()[name] is self)
        return next(own, (Absent, (self.missing, self.fault)))

    def __bool__(self) -> NoReturn:
        raise TypeError("an absent value is neither true nor false")


# A value, rule or calculation whose `when` is false.
NOT_RELEVANT = Absent()
# A value behind a violated `refuse` rule, and whatever is computed from it.
WITHHELD = Absent()
_MISUSED = Absent(fault="it needs a value that is not relevant to this design")


def merged(operands: Iterable[Any]) -> Absent:
    """The absence of a result whose operands include at least one absent value."""
    missing: list[str] = []
    fault = None
    for operand in operands:
        if operand.__class__ is Absent:
            if operand is WITHHELD:
                return WITHHELD
            missing += operand.missing
            if operand.fault and fault is None:
                fault = operand
    if missing:
        return Absent(tuple(dict.fromkeys(missing)))
    return _MISUSED if fault is None else fault
