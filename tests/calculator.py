"""Keys a printed formula into Python, as a reader would into a calculator."""

import math
import re

# In SI. A temperature in °C counts from 0 °C, which serves for sums and differences.
UNITS = {
    **{"mm": 1e-3, "cm": 1e-2, "m": 1, "mm²": 1e-6, "cm²": 1e-4, "m²": 1, "%": 0.01},
    **dict.fromkeys(("K", "°C", "/K", "W", "A", "V", "Hz", "VA", "m/s", "m/s²", "kg/m³"), 1),
    **dict.fromkeys(("W/m", "W/K", "W/(m²·K)", "J/(m³·K)", "J/(kg·K)"), 1),
    **{"kW": 1e3, "kVA": 1e3, "mV": 1e-3, "mΩ/m": 1e-3, "m/(Ω·mm²)": 1e6, "m³/h": 1 / 3600},
}
_UNIT = "|".join(map(re.escape, sorted(UNITS, key=len, reverse=True)))
_QUANTITY = re.compile(rf"(\d+(?:\.\d+)?(?:e[-+]?\d+)?) ({_UNIT})(?![\w/²³·])")
_SIGNS = {
    "×": "*",
    "−": "-",
    "^": "**",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    " = ": " == ",
    "√": "sqrt",
}
_SIGNS |= {"⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")"}
_FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "exp", "ceil", "floor", "e")}
_FUNCTIONS |= {"ln": math.log, "min": min, "max": max, "abs": abs, "sum": lambda *terms: sum(terms)}


class NotANumber(Exception):
    """The text has a word, a name or a unit that the calculator has no key for."""


def quantity(number, unit):
    if unit not in (*UNITS, ""):
        raise NotANumber(unit)
    return number * UNITS.get(unit, 1)


def calculated(text, **names):
    """`2 × 500 mm` gives 1.0."""
    keyed = _QUANTITY.sub(lambda found: f"({quantity(float(found[1]), found[2])!r})", text)
    for sign, python in _SIGNS.items():
        keyed = keyed.replace(sign, python)
    try:
        value = eval(keyed, {"__builtins__": {}, **_FUNCTIONS, **names})
    except (NameError, SyntaxError, TypeError) as error:
        raise NotANumber(text) from error
    if not isinstance(value, int | float):
        raise NotANumber(text)
    return value
