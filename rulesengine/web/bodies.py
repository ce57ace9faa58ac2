"""A job's body, made a design that can name no file."""

import base64
import json
from typing import Any, TypeVar

from rulesengine.designs.loading import Design, open_design
from rulesengine.documents import limits
from rulesengine.documents.json_text import untyped_json
from rulesengine.documents.problems import Place, ReadingError, refusal
from rulesengine.documents.wording import quoted

_KINDS: dict[type, str] = {dict: "an object", list: "a list", str: "text"}
_Part = TypeVar("_Part")


def design_of(body: bytes) -> Design:
    data = strict_json(body)
    if not isinstance(data, dict):
        raise refusal("the body must be a JSON object that holds a design")
    return open_design(data)


def part_of(holder: object, key: str, kind: type[_Part], default: _Part | None = None) -> _Part:
    """One entry of a body's object. With no `default`, it must be there.

    >>> part_of({"name": "a.csv"}, "name", str), part_of({}, "sheets", dict, {})
    ('a.csv', {})
    """
    found = holder.get(key) if isinstance(holder, dict) else None
    found = default if found is None and isinstance(holder, dict) else found
    if not isinstance(found, kind):
        raise refusal(f"the body must hold {quoted(key)}, as {_KINDS[kind]}")
    return found


def file_in(holder: object, key: str) -> bytes:
    text = part_of(holder, key, str)
    try:
        return base64.b64decode(text)
    except ValueError:
        raise refusal(f"the body must hold {quoted(key)}, as Base64") from None


def strict_json(body: bytes) -> Any:
    """Reads a body as JSON. Numbers stay text, as in a design file.

    >>> strict_json(b'{"height": 2.20}')
    {'height': '2.20'}
    """
    try:
        return untyped_json(body)
    except ReadingError as error:
        raise refusal(error.cause, hint=error.hint) from None
    except json.JSONDecodeError as error:
        place = Place("", error.lineno, error.colno)
        raise refusal(f"the body is not JSON: {error.msg.lower()}", place) from None
    except UnicodeError:
        raise refusal("the body is not Unicode text", hint="Send it as UTF-8.") from None
    except RecursionError:
        raise refusal(f"the body is nested more than {limits.NESTING} levels deep") from None
