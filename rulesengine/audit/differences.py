"""Where two pieces of plain data differ."""

import json
import math
from collections.abc import Iterator
from enum import Enum
from typing import Any, NamedTuple

from rulesengine.documents.wording import printable, quoted

RELATIVE_TOLERANCE = 1e-9
# A margin of zero is the difference of two temperatures, and keeps their rounding noise.
ABSOLUTE_TOLERANCE = 1e-11


class _Nothing(Enum):
    NOTHING = "nothing"


NOTHING = _Nothing.NOTHING


class Difference(NamedTuple):
    """A place where two values differ.

    A side that lacks the place holds `NOTHING`. Positions in lists count from 1.
    """

    path: tuple[str | int, ...]
    first: Any
    second: Any

    @property
    def place(self) -> str:
        parts = (f"[{part}]" if isinstance(part, int) else f".{part[:200]}" for part in self.path)
        return one_line("".join(parts).removeprefix("."))


class Finding(NamedTuple):
    """Something that `verify` found, and where in the record."""

    place: str
    cause: str
    # The hint. The JSON has it by this name.
    mend: str = ""


def one_line(text: str) -> str:
    """A record's text as one printable line.

    It then cannot drive a terminal, or start a line that looks like one of ours.
    """
    return " ".join(printable(text).splitlines())


def is_number(value: Any) -> bool:
    return type(value) in (int, float)


def differences(first: Any, second: Any, *path: str | int) -> Iterator[Difference]:
    """Each place where the two differ. Numbers within the tolerances count as equal.

    >>> [each.place for each in differences({"a": [1, 2]}, {"a": [1.0, 3], "b": 4})]
    ['a[2]', 'b']
    """
    if isinstance(first, dict) and isinstance(second, dict):
        for key in first | second:
            one, other = first.get(key, NOTHING), second.get(key, NOTHING)
            if type(one) is not str or one != other:
                yield from differences(one, other, *path, key)
    elif isinstance(first, list) and isinstance(second, list):
        for index in range(max(len(first), len(second))):
            one = first[index] if index < len(first) else NOTHING
            other = second[index] if index < len(second) else NOTHING
            if type(one) is not str or one != other:
                yield from differences(one, other, *path, index + 1)
    elif is_number(first) and is_number(second):
        if not math.isclose(first, second, rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE):
            yield Difference(path, first, second)
    elif type(first) is not type(second) or first != second:
        yield Difference(path, first, second)


def differ(first: Any, second: Any) -> bool:
    return next(differences(first, second), None) is not None


def shown(value: Any) -> str:
    if value is NOTHING:
        return "nothing"
    if is_number(value):
        return f"{value:.15g}"
    return quoted(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False))
