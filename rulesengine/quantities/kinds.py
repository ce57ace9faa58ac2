"""Kinds of quantity, and the spellings of their units."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from rulesengine.documents.files import read_text, shipped
from rulesengine.documents.messages import say
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.tree import to_plain
from rulesengine.documents.wording import listed, quoted
from rulesengine.quantities.units import Dimension, Unit, unit

_NOISE = re.compile(r"[\s^]|\*\*|\.$")
_DIGITS = str.maketrans("²³", "23")


@dataclass(frozen=True)
class Kind:
    name: str
    units: tuple[str, ...]
    spellings: dict[str, str]


def _tidy(spelling: str) -> str:
    return _NOISE.sub("", spelling).translate(_DIGITS)


@cache
def _kinds() -> dict[tuple[Dimension, bool], list[Kind]]:
    path = shipped("units") / "kinds.yaml"
    kinds: dict[tuple[Dimension, bool], list[Kind]] = {}
    for name, units in to_plain(parse(read_text(path), str(path))).items():
        first = unit(next(iter(units)))
        spellings = {_tidy(each): text for text, more in units.items() for each in (text, *more)}
        kind = Kind(name, tuple(units), spellings)
        kinds.setdefault((first.dimension, first.absolute), []).append(kind)
    return kinds


def kind_of(dimension: Dimension, absolute: bool = False, unit_text: str = "") -> Kind | None:
    """Of the kinds with one dimension, the one that lists the unit, or else the first."""
    kinds = _kinds().get((dimension, absolute), [])
    listing = (each for each in kinds if _tidy(unit_text) in each.spellings)
    return next(listing, kinds[0] if kinds else None)


def is_unit(spelling: str) -> bool:
    """Whether the text is spelt like a unit of any kind.

    >>> is_unit("mm2"), is_unit("Tag")
    (True, False)
    """
    return any(_tidy(spelling) in kind.spellings for kind in every_kind())


def every_kind() -> list[Kind]:
    return [kind for kinds in _kinds().values() for kind in kinds]


def with_article(kind: Kind) -> str:
    """The kind's name with its article, as in `an area`. Each such text is translated whole."""
    return say(" ".join(("an" if kind.name[0] in "aeiou" else "a", kind.name)))


def describe(dimension: Dimension, absolute: bool = False, unit_text: str = "") -> str:
    """The kind in words, with its article: `a length`."""
    if not dimension:
        return say("a plain number")
    if kind := kind_of(dimension, absolute, unit_text):
        return with_article(kind)
    powers = (name if power == 1 else f"{name}^{power}" for name, power in dimension)
    return say("a quantity of {names}", names=" × ".join(powers))


@lru_cache(maxsize=1024)
def typed_unit(spelling: str, field_unit: str) -> Unit:
    """The unit that `spelling` means in a field whose declared unit is `field_unit`.

    >>> typed_unit("kw", "W").text
    'kW'
    """
    expected = unit(field_unit)
    kind = kind_of(expected.dimension, expected.absolute, field_unit)
    tidy = _tidy(spelling)
    if kind:
        if tidy in kind.spellings:
            return unit(kind.spellings[tidy])
        alike = {to for each, to in kind.spellings.items() if each.casefold() == tidy.casefold()}
        if len(alike) == 1:
            return unit(alike.pop())
        if alike:
            cause = say(
                "{spelling} could mean {names}",
                spelling=quoted(spelling),
                names=listed(sorted(alike)),
            )
            raise ReadingError(cause, say("Mind the capital letters."))
    try:
        found = unit(tidy)
    except ReadingError:
        found = None
    if found and (found.dimension, found.absolute) == (expected.dimension, expected.absolute):
        # `V·A` and watts stood for one another before there was a kind for it.
        is_compound = "·" in tidy + field_unit
        if is_compound or kind is kind_of(found.dimension, found.absolute, tidy):
            return found
    what = describe(expected.dimension, expected.absolute, field_unit)
    choices = listed(each for each in kind.units if each != "rankine") if kind else field_unit
    raise ReadingError(
        say("{spelling} is not a unit for {what}", spelling=quoted(spelling), what=what),
        say("Use {names}.", names=choices),
    )
