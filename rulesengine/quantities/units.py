"""Units resolved to a factor and a dimension. The only module that imports pint.

pint is asked about one symbol at a time and never sees a user's expression.
"""

import re
import sys
import threading
from fractions import Fraction
from functools import cache, lru_cache
from types import ModuleType
from typing import Any, NamedTuple, TypeAlias

from rulesengine.documents.files import shipped
from rulesengine.documents.messages import say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import quoted

Dimension: TypeAlias = tuple[tuple[str, Fraction], ...]

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = re.compile(r"(°?[A-Za-zµμΩ]+|%|°)(?:\^?(-?[1-9]))?")
_SIGNS = {"%": "percent", "°": "degree"}
_hidden_from_pint: set[str] = set()
_REGISTRY_LOCK = threading.Lock()


class Unit(NamedTuple):
    """`absolute` marks a point on a scale with an offset (°C), as against a difference (K)."""

    text: str
    factor: float = 1.0
    offset: float = 0.0
    dimension: Dimension = ()
    absolute: bool = False

    def to_base(self, magnitude: float) -> float:
        return magnitude * self.factor + self.offset


PLAIN = Unit("")
# What pint has said of each symbol. The cache of built packs keeps these between runs.
known_symbols: dict[str, Unit] = {}


def product(left: Dimension, right: Dimension, exponent: Fraction | int = 1) -> Dimension:
    """The dimension of left × right^exponent."""
    if not right:
        return left
    powers = dict(left)
    for name, power in right:
        powers[name] = powers.get(name, 0) + power * exponent
    return tuple(sorted((name, power) for name, power in powers.items() if power))


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """A unit such as `W`, `cm²`, `m^3/h` or `J/(m³·K)`. `1` is a plain number.

    >>> unit("kW").factor / unit("W").factor
    1000.0
    """
    if text in ("", "1"):
        return PLAIN
    above, slash, below = text.translate(_SUPERSCRIPTS).partition("/")
    terms = [] if above in ("", "1") else [(term, 1) for term in re.split("[·*]", above)]
    if below.startswith("(") and below.endswith(")"):
        terms += [(term, -1) for term in re.split("[·*]", below[1:-1])]
    elif slash:
        terms.append((below, -1))
    factor = 1.0
    dimension: Dimension = ()
    for term, sign in terms:
        found = _FACTOR.fullmatch(term)
        symbol = _symbol(found[1]) if found and len(terms) <= 6 and len(term) < 24 else None
        if found is None or symbol is None:
            raise ReadingError(say("{text} is not a known unit", text=quoted(text)))
        exponent = sign * int(found[2] or 1)
        if symbol.absolute:
            if len(terms) > 1 or exponent != 1:
                raise ReadingError(
                    say("{text} is not a unit", text=quoted(text)),
                    say("Use K inside a compound unit."),
                )
            return symbol._replace(text=text)
        factor *= symbol.factor**exponent
        dimension = product(dimension, symbol.dimension, exponent)
    if not 1e-100 < factor < 1e100:
        raise ReadingError(say("{text} is too large or too small a unit", text=quoted(text)))
    # Rounding drops the noise of repeated multiplication: 0.01² must be exactly 1e-4.
    return Unit(text, float(f"{factor:.15g}"), 0.0, dimension)


def _symbol(symbol: str) -> Unit | None:
    if symbol not in known_symbols and (found := _symbol_in_pint(symbol)):
        known_symbols[symbol] = found
    return known_symbols.get(symbol)


@lru_cache(maxsize=1024)
def _symbol_in_pint(symbol: str) -> Unit | None:
    with _REGISTRY_LOCK:
        pint, registry = _pint(), _registry()
        try:
            name = registry.get_name(_SIGNS.get(symbol, symbol))
            if not name:
                return None
            container = registry.UnitsContainer({name: 1})
            factor, _ = registry.get_root_units(container, check_nonmult=False)
            zero = registry.Quantity(0.0, container).to_root_units().magnitude
            powers = registry.get_dimensionality(container)
        except pint.PintError:
            return None
    dimension = tuple(sorted((key.strip("[]"), Fraction(power)) for key, power in powers.items()))
    return Unit(symbol, float(factor), float(zero), dimension, absolute=zero != 0)


@cache
def _pint() -> ModuleType:
    hides = _hidden_from_pint - sys.modules.keys()
    sys.modules.update(dict.fromkeys(hides))  # type: ignore[arg-type]
    try:
        import pint
    finally:
        for name in hides:
            del sys.modules[name]
    return pint


def own_the_process() -> None:
    """Lets pint start without Babel, which it loads for formats that we never use.

    Only for a process of our own, since a program that calls us may want those formats.
    """
    _hidden_from_pint.add("babel")


@cache
def _registry() -> Any:
    return _pint().UnitRegistry(str(shipped("units") / "definitions.txt"))
