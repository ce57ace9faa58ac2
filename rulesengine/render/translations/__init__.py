"""The reader's language. It changes what people see, and never a digest or the JSON.

English needs no catalogue and no Babel.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Literal, NamedTuple, TypeAlias, get_args

from rulesengine.documents import wording
from rulesengine.packs.sources import PackSource
from rulesengine.render.translations import shipped
from rulesengine.render.translations.keys import key_of

Language: TypeAlias = Literal["en", "de", "ru"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
_POINT = re.compile(r"(?<=\d)\.(?=\d)")


class _Speech(NamedTuple):
    language: str
    # From the catalogues of house rules.
    own: Mapping[str, str]


_ENGLISH = _Speech("en", {})
_speech = ContextVar("speech", default=_ENGLISH)


@contextmanager
def speaking(language: str, sources: Iterable[PackSource] = ()) -> Iterator[None]:
    """Sets the reader's language within a `with` block.

    Those of `sources` that bring a catalogue add its sentences to ours.
    """
    token = _speech.set(_Speech(language, own_sentences(language, sources)))
    try:
        yield
    finally:
        _speech.reset(token)


def own_sentences(language: str, sources: Iterable[PackSource]) -> dict[str, str]:
    """The translations that house rules bring.

    Sentences that we translate ourselves are left out, so that no company rewords the standard.
    """
    found: dict[str, str] = {}
    for source in sources:
        if language != "en" and language in source.translations:
            from rulesengine.render.translations.catalogues import sentences_in

            found |= sentences_in(source.translations[language], source.catalogue_file(language))
    return {key: text for key, text in found.items() if key not in shipped.of_packs(language)}


def language() -> str:
    return _speech.get().language


def _(message: str) -> str:
    """Translates a whole sentence, with `{named}` places to fill in afterwards."""
    return pgettext("", message)


def pgettext(context: str, message: str) -> str:
    """Translates a short text that means different things in different contexts."""
    if (spoken := language()) == "en":
        return message
    return shipped.of_program(spoken).forms.get(key_of(context, message), [message])[0]


def ngettext(singular: str, plural: str, count: int) -> str:
    spoken = language()
    catalogue = shipped.of_program(spoken) if spoken != "en" else None
    if catalogue and singular in catalogue.forms:
        return catalogue.forms[singular][catalogue.form_for(count)]
    return singular if count == 1 else plural


def N_(message: str) -> str:
    """Marks a constant, which `_` translates where it is shown."""
    return message


def of_pack(text: str, context: str = "") -> str | None:
    """The translation of a pack's text. None in English, and where no catalogue has it."""
    spoken, own = _speech.get()
    key = key_of(context, text)
    return None if spoken == "en" else shipped.of_packs(spoken).get(key) or own.get(key)


def decimal_mark() -> str:
    spoken = language()
    return "." if spoken == "en" else _decimal_mark(spoken)


def with_decimal_mark(number: str) -> str:
    """A figure with the reader's decimal mark.

    It is only for figures: clauses, versions and names keep their points.
    """
    mark = decimal_mark()
    return number if mark == "." else _POINT.sub(mark, number)


@cache
def _decimal_mark(language: str) -> str:
    from babel.numbers import get_decimal_symbol

    return get_decimal_symbol(language)


def all_of(names: Iterable[str]) -> str:
    return wording.listed(names, _("and"))


def some_of(names: list[str], most: int = 12) -> str:
    """A list that may be long, cut short."""
    if (rest := len(names) - most) > 1:
        names = [*names[:most], ngettext("{count} more", "{count} more", rest).format(count=rest)]
    return all_of(names)
