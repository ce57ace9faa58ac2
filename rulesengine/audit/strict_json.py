"""JSON that every reader takes the same way, and its digest."""

import hashlib
import json
import math
import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, NoReturn

from rulesengine.documents.json_text import unique_keys
from rulesengine.documents.problems import Place, ReadingError, refusal
from rulesengine.documents.wording import quoted

_COMPACT = json.JSONEncoder(separators=(",", ":"), allow_nan=False, check_circular=False).encode
_READABLE = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
SURROGATE = re.compile("[\ud800-\udfff]")
# Down to here each entry has a line of its own, which gives one line to each step.
_LEVELS_SPREAD = 3
_PARTS_AT_ONCE = 1000


def digest_of(data: object) -> str:
    """The SHA-256 of the data as JSON. Format 1 fixes: keys in order, no spaces, ASCII escapes."""
    return f"sha256:{hashlib.sha256(_COMPACT(data).encode()).hexdigest()}"


def read_json(text: str, file: str, hint: str) -> Any:
    """Reads JSON. Refuses a repeated key, and a number that is not finite or is too long.

    >>> read_json('{"a": [1, 2.5]}', "record.json", "")
    {'a': [1, 2.5]}
    """
    try:
        return json.loads(
            text.removeprefix("\ufeff"),
            object_pairs_hook=unique_keys,
            parse_constant=_no_number,
            parse_float=_finite,
            parse_int=_whole,
        )
    except json.JSONDecodeError as error:
        place = Place(file, error.lineno, error.colno)
        raise refusal(f"not valid JSON: {error.msg.lower()}", place, hint=hint) from None
    except ReadingError as error:
        raise refusal(error.cause, Place(file)) from None


def _no_number(text: str) -> NoReturn:
    raise ReadingError(f"{quoted(text)} is not a number that a record can hold")


def _finite(text: str) -> float:
    return number if math.isfinite(number := float(text)) else _no_number(text)


def _whole(text: str) -> int:
    return int(text) if len(text) < 100 else _no_number(text)


def json_pieces(data: object) -> Iterator[str]:
    parts = chain(_spread(data, 0), "\n")
    while text := "".join(islice(parts, _PARTS_AT_ONCE)):
        # A file name that is not Unicode has no UTF-8 form, and gets JSON's own escape.
        yield text.encode(errors="backslashreplace").decode()


def _spread(data: object, level: int) -> Iterator[str]:
    if not data or not isinstance(data, dict | list):
        yield _READABLE(data)
        return
    keyed = isinstance(data, dict)
    mark, margin = "{" if keyed else "[", "\n" + " " * level
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield f"{mark}{margin} {_READABLE(key)}: " if keyed else f"{mark}{margin} "
        if level + 1 == _LEVELS_SPREAD:
            yield _READABLE(value)
        else:
            yield from _spread(value, level + 1)
        mark = ","
    yield margin + ("}" if keyed else "]")
