"""Small helpers for matching and quoting the words people type."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from rulesengine.documents.messages import joined, say

_SEPARATORS = re.compile(r"[\s_\-\u2010-\u2015]+")
_WORD = re.compile(r"[^\W_]+")
_PLAINER = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ё": "е"})
_ACCENTS = re.compile("(?<=[a-z])[\u0300-\u036f]+")
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


@lru_cache(maxsize=4096)
def normal_key(text: str) -> str:
    """A key or a choice as it is compared: lower case, with `_` for spaces and hyphens.

    >>> normal_key(" Max air-Temperature")
    'max_air_temperature'
    """
    return _SEPARATORS.sub("_", unicodedata.normalize("NFKC", text).strip()).casefold()


def words_of(text: str) -> list[str]:
    """The words and numbers at the start of a text, in lower case and with umlauts spelt out.

    >>> words_of("Stück (max. 3)")
    ['stueck', 'max', '3']
    """
    if text.isascii():
        return _WORD.findall(text[:300].lower())
    return _WORD.findall(unicodedata.normalize("NFKC", text[:300]).casefold().translate(_PLAINER))


def folded(text: str) -> str:
    """The text without letter case, spaces and punctuation.

    >>> folded("Power loss [W]")
    'powerlossw'
    """
    return "".join(words_of(text))


def unaccented(word: str) -> str:
    """A folded word as it is typed on a keyboard that lacks its accents."""
    if word.isascii():
        return word
    bare = _ACCENTS.sub("", unicodedata.normalize("NFD", word.replace("ł", "l")))
    return unicodedata.normalize("NFC", bare)


def printable(text: str) -> str:
    """The text with control characters shown as escapes, so it cannot drive a terminal."""
    return _CONTROLS.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def quoted(text: str) -> str:
    """A user's text in backticks, on one line and cut to a readable length."""
    line = printable(text).replace("\n", "\\n")
    return f"`{line[:77]}...`" if len(line) > 80 else f"`{line}`"


def listed(words: Iterable[str], last: str = "or") -> str:
    *first, final = [*words] or [""]
    if not first:
        return final
    others = joined(", ", first)
    if last == "and":
        return say("{others} and {last}", others=others, last=final)
    if last == "or":
        return say("{others} or {last}", others=others, last=final)
    return f"{others} {last} {final}"


def some_of(words: list[str], most: int = 12) -> str:
    """A list that may be long, cut short."""
    if len(words) > most + 1:
        words = [*words[:most], say("{count} more", count=len(words) - most)]
    return listed(words, "and")


def guess_at(typed: str, known: Iterable[str]) -> str:
    """A hint that names the known name nearest to an unknown one. Empty if none is near.

    >>> guess_at("hieght", ["width", "height"]), guess_at("colour", ["width", "height"])
    ('Did you mean `height`?', '')
    """
    import difflib

    names = list(dict.fromkeys(known))
    nearest = difflib.get_close_matches(normal_key(typed[:100]), names, n=1, cutoff=0.6)
    if not nearest and len(words := normal_key(typed[:100]).split("_")) > 1:
        # `max_temp` is short for `max_air_temperature`.
        nearest = [name for name in names if all(f"_{word}" in f"_{name}" for word in words)]
    return say("Did you mean {name}?", name=f"`{nearest[0]}`") if nearest else ""


def did_you_mean(typed: str, known: Iterable[str]) -> str:
    """A hint for an unknown name: the nearest known one, or else all that are known.

    >>> did_you_mean("colour", ["width", "height"])
    'Use width or height.'
    """
    names = list(dict.fromkeys(known))
    if guess := guess_at(typed, names):
        return guess
    if not names:
        return ""
    if len(names) > 30:
        return say("Use one of {names}, …", names=", ".join(names[:30]))
    return say("Use {names}.", names=listed(names))
