"""American Wire Gauge, which is a scale of areas and no unit."""

import math
import re

from rulesengine.quantities.units import unit

_NUMBER = r"(?:#|no\.?)? ?([1-4]/0|0{1,4}|[1-3]?[0-9]|40)"
_GAUGE = re.compile(rf"{_NUMBER} ?-?awg|awg ?-?{_NUMBER}", re.IGNORECASE)


def names_gauge(spelling: str, field_unit: str) -> bool:
    """Whether `spelling` is `AWG`, and the field is an area that a gauge can give."""
    return gauge_area(f"0 {spelling}", field_unit) is not None


def gauge_area(text: str, field_unit: str) -> float | None:
    """The area of a gauge such as `10 AWG` or `AWG 4/0`, or None if the text is no gauge.

    It is in base units, and has the three digits that tables print.

    >>> round(gauge_area("10 AWG", "mm²") / unit("mm²").factor, 2)
    5.26
    """
    found = "awg" in text.lower() and _GAUGE.fullmatch(" ".join(text.split()))
    if not found or unit(field_unit).dimension != unit("mm²").dimension:
        return None
    size = found[1] or found[2]
    if "/" in size:
        size = "0" * int(size[0])
    gauge = int(size) or 1 - len(size)
    # ASTM B258: 39 equal ratios lead from No. 36, of 0.005 in, to No. 0000, of 0.46 in.
    diameter = 0.127 * 92 ** ((36 - gauge) / 39)
    return unit("mm²").to_base(float(f"{math.pi / 4 * diameter**2:.3g}"))
