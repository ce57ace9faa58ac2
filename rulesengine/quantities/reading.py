"""A typed quantity to a float in base units."""

from functools import lru_cache
from typing import NamedTuple

from rulesengine.documents.messages import say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import quoted
from rulesengine.quantities.kinds import typed_unit
from rulesengine.quantities.numbers import read_number
from rulesengine.quantities.wire_gauge import gauge_area


class Reading(NamedTuple):
    value: float
    warning: str = ""


@lru_cache(maxsize=4096)
def read_quantity(text: str, field_unit: str) -> Reading:
    """`text` as a quantity of the same kind as `field_unit`, which is empty for a plain number.

    >>> read_quantity("2,5 %", "%")
    Reading(value=0.025, warning='')
    """
    if (area := gauge_area(text, field_unit)) is not None:
        return Reading(area)
    value, spelling, other_reading = read_number(text)
    if not spelling:
        if field_unit:
            hint = say("Give the unit, as in `{example}`.", example=f"{text.strip()} {field_unit}")
            if field_unit == "%" and 0 < value < 1:
                hint = say("Write it as a percentage, as in `{value} %`.", value=f"{value * 100:g}")
            raise ReadingError(say("{text} has no unit", text=quoted(text)), hint)
        # `2.000` may be a count of 2000, but `1.125` is an ordinary factor.
        if other_reading is None or not value.is_integer():
            return Reading(value)
        return Reading(value, _two_ways(text, value, other_reading, ""))
    if not field_unit and spelling != "%":
        raise ReadingError(
            say("{text} is not a plain number", text=quoted(text)), say("Give the number alone.")
        )
    warning = "" if other_reading is None else _two_ways(text, value, other_reading, f" {spelling}")
    return Reading(typed_unit(spelling, field_unit).to_base(value), warning)


def _two_ways(text: str, value: float, other: float, unit: str) -> str:
    return say(
        "{text} is read as {value}; if it means {other}, write it so",
        text=quoted(text),
        value=f"{value:g}{unit}",
        other=f"{other:g}{unit}",
    )
