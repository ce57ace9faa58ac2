"""Reads a piece of text as the value of an input that a pack declares."""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Any

from rulesengine.documents import limits
from rulesengine.documents.messages import joined, say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import did_you_mean, guess_at, listed, normal_key, quoted
from rulesengine.language.absent import TOLERANCE
from rulesengine.packs.nodes import Input
from rulesengine.quantities.display import quantity_text
from rulesengine.quantities.reading import read_quantity

_FLAGS = {
    **dict.fromkeys(("true", "yes", "y", "on", "да", "ja", "wahr", "истина", "1"), True),
    **dict.fromkeys(("false", "no", "n", "off", "нет", "nein", "falsch", "ложь", "0"), False),
}
# Codes are Latin, but a Cyrillic keyboard types letters that look the same.
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХ", "ABCEHKMOPTX", " -_\u00a0")


def read_value(node: Input, text: str) -> tuple[Any, str]:
    """The value, and a warning or an empty string. For `choices`, `text` is one of them."""
    form = node.form
    if node.is_number:
        value, warning = read_quantity(text, node.unit.text)
        if form == "integer" and not value.is_integer():
            raise ReadingError(say("{text} is not a whole number", text=quoted(text)))
        _check_bounds(node, value, text)
        return value, warning
    if form in ("text", "reference"):
        return text.strip(), ""
    if form == "code":
        return _code(node, text), ""
    key = normal_key(text)
    if form == "flag":
        if key not in _FLAGS:
            key = _translated(node, text, ("true", "false"))
        if not key:
            raise ReadingError(
                say("{text} is neither true nor false", text=quoted(text)),
                say("Write true or false."),
            )
        return _FLAGS[key], ""
    if key not in node.aliases:
        if meaning := node.words and node.words.meaning(text, node.choices):
            doubt = say(
                "{text} is taken as `{choice}`, the worst that it may mean",
                text=quoted(text),
                choice=meaning.choice,
            )
            return meaning.choice, doubt if meaning.is_worst else ""
        if guess := guess_at(text, node.choices):
            choices = say("The choices are {names}.", names=listed(node.choices, "and"))
            hint = joined(" ", (guess, choices))
        else:
            hint = did_you_mean(text, node.choices)
        raise ReadingError(say("{text} is not one of the choices", text=quoted(text)), hint)
    return node.aliases[key], ""


def choice_words(texts: Iterable[str]) -> list[str]:
    """The single choices in some texts, each of which may hold several.

    >>> choice_words(["[left, right]", "top; rear"])
    ['left', 'right', 'top', 'rear']
    """
    parts = (part for text in texts for part in re.split("[,;]", text.strip("[]")))
    return [word for part in parts if (word := part.strip())]


def read_choices(node: Input, words: list[str]) -> list[str]:
    """The choices that `words` name, in order. `none` alone gives none, unless it is a choice."""
    if len(words) == 1 and "none" not in node.aliases:
        key = normal_key(words[0])
        if key == "none" or (key not in node.aliases and _translated(node, key, ("none",))):
            return []
    return [read_value(node, word)[0] for word in words]


def is_same_value(node: Input, typed: str, read: str) -> bool:
    """Whether two texts give one value, as `Schütz` and `contactor` do."""
    try:
        if node.form == "choices":
            one, other = (read_choices(node, choice_words([each])) for each in (typed, read))
            return one == other
        return typed == read or bool(read_value(node, typed)[0] == read_value(node, read)[0])
    except ReadingError:
        return False


def _translated(node: Input, text: str, choices: tuple[str, ...]) -> str:
    meaning = node.words and node.words.meaning(text, choices)
    return meaning.choice if meaning else ""


def _check_bounds(node: Input, value: float, text: str) -> None:
    if node.lowest is not None and value < node.lowest - TOLERANCE * abs(node.lowest):
        bound = quantity_text(node.lowest, node.unit)
        cause = say("{text} is not possible: the least is {bound}", text=quoted(text), bound=bound)
    elif node.highest is not None and value > node.highest + TOLERANCE * abs(node.highest):
        bound = quantity_text(node.highest, node.unit)
        cause = say("{text} is not possible: the most is {bound}", text=quoted(text), bound=bound)
    else:
        return
    hint = say("Check the number and its unit.") if node.unit.text else say("Check the number.")
    raise ReadingError(cause, hint)


def _code(node: Input, text: str) -> str:
    code = text.strip().upper().translate(_LOOK_ALIKES)
    if len(code) <= limits.QUANTITY_CHARACTERS and any(
        fnmatchcase(code, pattern) for pattern in node.patterns
    ):
        return code
    hint = say("Write it like `{example}`.", example=node.example) if node.example else ""
    raise ReadingError(say("{text} is not a valid code", text=quoted(text)), hint)
