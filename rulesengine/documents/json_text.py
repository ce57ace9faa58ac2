"""JSON read as a design's YAML is: numbers stay text, and no key may stand twice."""

import json
from collections import Counter
from typing import Any, NoReturn

from rulesengine.documents.messages import say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import quoted


def untyped_json(text: str | bytes) -> Any:
    """The data of a JSON text, with its numbers left as text.

    Raises `ReadingError`, `JSONDecodeError`, `UnicodeError` or `RecursionError`.

    >>> untyped_json('{"loss": 1.50}')
    {'loss': '1.50'}
    """
    data = json.loads(
        text,
        object_pairs_hook=unique_keys,
        parse_float=str,
        parse_int=str,
        parse_constant=_no_number,
    )
    # An escape can give half of a surrogate pair, which no output could hold.
    json.dumps(data, ensure_ascii=False).encode()
    return data


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """An `object_pairs_hook` that refuses a repeated key, as readers disagree on which counts."""
    entries = dict(pairs)
    if len(entries) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ReadingError(
            say("the key {key} is given twice", key=quoted(key)), say("Remove one of them.")
        )
    return entries


def _no_number(word: str) -> NoReturn:
    raise ReadingError(say("this is not JSON: `{word}` is not a number", word=word))
