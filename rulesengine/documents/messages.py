"""English text that remembers how it was made, so that a front end can show it in another language.

A message is a `str`, and whatever handles text handles it. But `+`, `join` and f-strings give plain
text, which stays English: put a message into another as a value, or use `joined`.
"""

import json
import re
from collections.abc import Iterable, Mapping
from typing import Any

# A message is a sentence of the program, a text of a pack, or several texts in a row.
SENTENCE, OF_PACK, JOINED = "say", "pack", "join"
_PLACE = re.compile(r"\{(\w+)\}")
_MOST_PLACES, _DEEPEST = 12, 12


class Message(str):
    """English text, with the template and the values that it was made from.

    For a joined message, `template` is what stands between its `values`.
    """

    kind: str
    template: str
    values: Mapping[str, str]


def _message(english: str, kind: str, template: str, values: Mapping[str, str]) -> Message:
    message = Message(english)
    message.kind, message.template, message.values = kind, template, values
    return message


def say(template: str, /, **values: object) -> str:
    """A message that can be translated, with `values` in its template's places.

    The template must be a whole sentence, written out in the call, where the extractor finds it.

    >>> say("there is no file {name}", name="`parts.csv`")
    'there is no file `parts.csv`'
    """
    texts = {name: each if isinstance(each, str) else str(each) for name, each in values.items()}
    return _message(filled(template, texts), SENTENCE, template, texts)


def from_pack(text: str, english: str = "") -> str:
    """A message that the pack's own translations have. In English, `english` may stand for it."""
    return _message(english or text, OF_PACK, text, {})


def joined(between: str, parts: Iterable[str]) -> str:
    """Like `between.join(parts)`, but the parts can still be translated.

    It is for the items of a list, or for sentences that each stand alone.
    """
    values = {str(position): each for position, each in enumerate(parts)}
    text = between.join(values.values())
    has_messages = any(isinstance(each, Message) for each in values.values())
    return _message(text, JOINED, between, values) if has_messages else text


def filled(template: str, values: Mapping[str, str]) -> str:
    """The template with each `{name}` replaced by its value.

    Unlike `str.format`, it knows only `{name}`, so it is safe for a template from a design.
    """
    return (
        _PLACE.sub(lambda place: values.get(place[1], place[0]), template) if values else template
    )


def stored(texts: Mapping[str, str]) -> str:
    """How those of `texts` that are messages were made, as one line of JSON for `restored`."""

    def plain(text: str) -> object:
        if not isinstance(text, Message):
            return text
        return [text.kind, text.template, {name: plain(e) for name, e in text.values.items()}]

    found = {key: plain(text) for key, text in texts.items() if isinstance(text, Message)}
    return json.dumps(found, ensure_ascii=False, separators=(",", ":"))


def restored(english: str, line: str, key: str) -> str:
    """The message that `line` has under `key`, if it gives just this English. Else the English.

    The line comes from a design, so it may be damaged, or tell another story than the English.
    """

    def read(data: Any, depth: int) -> str:
        if isinstance(data, str):
            return data
        kind, template, parts = data
        if not isinstance(template, str) or depth > _DEEPEST or template.count("{") > _MOST_PLACES:
            raise ValueError("no message is so involved")
        values = {name: read(each, depth + 1) for name, each in parts.items()}
        if kind == JOINED and len(template) > 2:
            raise ValueError("no words stand between the parts")
        text = template.join(values.values()) if kind == JOINED else filled(template, values)
        if len(text) > len(line):
            raise ValueError("a message is longer than its parts")
        return _message(text, kind, template, values)

    try:
        found = read(json.loads(line)[key], 0)
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        return english
    if isinstance(found, Message) and found.split() == english.split():
        return _message(english, found.kind, found.template, found.values)
    return english
