"""Reads, checks and updates gettext catalogues, whoever wrote them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import UTC, datetime
from functools import lru_cache
from io import BytesIO, StringIO
from pathlib import Path
from typing import NamedTuple

from babel.core import UnknownLocaleError
from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import PoFileError, read_po, write_po

from rulesengine.documents.files import read_text, unwritable, write_bytes
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.documents.wording import quoted
from rulesengine.render.translations.keys import key_of

_LINE = re.compile(r'|#.*|(?:msg\w+(?:\[\d\])?\s+)?"(?:[^"\\]|\\.)*"')
_PLACEHOLDER = re.compile(r"\{[^{}]*\}|[{}]")
# A clock's date would change every catalogue at every update.
_NO_DATE = datetime(1970, 1, 1, tzinfo=UTC)


class Sentence(NamedTuple):
    text: str
    context: str = ""
    plural: str = ""
    # For whoever translates it.
    comment: str = ""

    @property
    def key(self) -> str:
        return key_of(self.context, self.text)


def parsed(text: str, file: str) -> Catalog:
    """The text of a `.po` file as Babel's catalogue. Raises `InputError` if it is not one."""
    # The text is decoded already, whatever its header says.
    lines = re.sub(r"charset=[\w-]*", "charset=utf-8", text, count=1).replace("\r\n", "\n")
    hint = "Each `msgid` and `msgstr` is followed by text in straight double quotes."
    for number, line in enumerate(lines.split("\n"), 1):
        # Babel would take any first and last character for the quotes.
        if not _LINE.fullmatch(line.strip()):
            raise refusal("this is not a gettext catalogue", Place(file, number), hint=hint)
    try:
        return read_po(StringIO(lines), abort_invalid=True)
    except PoFileError as error:
        place = Place(file, error.lineno + 1)
    except (ValueError, LookupError, UnknownLocaleError):
        place = Place(file)
    raise refusal("this is not a gettext catalogue", place, hint=hint)


@lru_cache(maxsize=32)
def sentences_in(text: str, file: str) -> dict[str, str]:
    r"""The translations in a `.po` file's text, by key, without those that are empty or `fuzzy`.

    >>> sentences_in('msgid "Fan"\nmsgstr "Lüfter"\n\nmsgid "Door"\nmsgstr ""\n', "de.po")
    {'Fan': 'Lüfter'}
    """
    done = [each for each in parsed(text, file) if each.id and _is_done(each)]
    if problems := [
        Problem(cause, Place(file, each.lineno or 0))
        for each in done
        for cause in _mismatches(each)
    ]:
        raise InputError(problems)
    return {_key(each): _forms(each.string)[0] for each in done}


def finished_entries(catalogue: Catalog) -> Iterator[tuple[str, list[str], list[str]]]:
    """The key, translations and comments of each entry that is translated and not `fuzzy`."""
    for entry in catalogue:
        if entry.id and _is_done(entry):
            yield _key(entry), _forms(entry.string), entry.auto_comments


def faults(catalogue: Catalog, sentences: Iterable[Sentence]) -> Iterator[str]:
    """All that keeps a catalogue from being a whole translation of just these sentences."""
    entries = {_key(each): each for each in catalogue if each.id}
    for sentence in sentences:
        entry = entries.pop(sentence.key, None)
        wanted = [sentence.text, sentence.plural] if sentence.plural else [sentence.text]
        if entry is None or _forms(entry.id) != wanted or not all(_forms(entry.string)):
            yield f"untranslated: {quoted(sentence.text)}"
        elif entry.fuzzy:
            yield f"fuzzy: {quoted(sentence.text)}"
        else:
            yield from _mismatches(entry)
    for entry in (*entries.values(), *catalogue.obsolete.values()):
        yield f"stale: {quoted(_forms(entry.id)[0])}"


def update(
    path: Path, language: str, sentences: Iterable[Sentence], known: Mapping[str, str] | None = None
) -> Catalog:
    """Makes the catalogue at `path` hold just these sentences.

    A reworded sentence gets its old translation, marked `fuzzy`, which is not shown.
    """
    template = Catalog(creation_date=_NO_DATE)
    for text, context, plural, comment in sentences:
        name = (text, plural) if plural else text
        template.add(name, context=context or None, auto_comments=[comment] if comment else [])
    catalogue = parsed(read_text(path), str(path)) if path.exists() else _new(language)
    catalogue.update(template)
    catalogue.obsolete.clear()
    for entry in catalogue:
        if known and entry.id and not _is_done(entry) and _key(entry) in known:
            entry.string, entry.flags = known[_key(entry)], set()
    save(catalogue, path)
    return catalogue


def save(catalogue: Catalog, path: Path) -> None:
    for entry in catalogue:
        # Babel takes `5 % of` for a format.
        entry.flags &= {"fuzzy"}
    # Sorted and unwrapped, so that changes from two sides merge.
    written = BytesIO()
    write_po(written, catalogue, width=0, no_location=True, sort_output=True)
    try:
        path.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None
    write_bytes(path, re.sub(rb'"Generated-By: .*\n', b"", written.getvalue()).rstrip() + b"\n")


def _new(language: str) -> Catalog:
    nobody = dict.fromkeys(
        ("version", "msgid_bugs_address", "last_translator", "language_team"), "-"
    )
    return Catalog(
        language,
        header_comment="",
        project="rulesengine",
        creation_date=_NO_DATE,
        revision_date=_NO_DATE,
        fuzzy=False,
        **nobody,
    )


def _forms(text: str | Iterable[str] | None) -> list[str]:
    return [text or ""] if text is None or isinstance(text, str) else list(text)


def _key(entry: Message) -> str:
    return key_of(entry.context or "", _forms(entry.id)[0])


def _is_done(entry: Message) -> bool:
    return all(each.strip() for each in _forms(entry.string)) and not entry.fuzzy


def _mismatches(entry: Message) -> Iterator[str]:
    """A message for each translation whose `{placeholders}` are not those of the original."""
    original = _forms(entry.id)[-1]
    for form in dict.fromkeys(_forms(entry.string)):
        if odd := set(_PLACEHOLDER.findall(original)) ^ set(_PLACEHOLDER.findall(form)):
            yield f"{quoted(original)} and its translation differ in {quoted(min(odd))}"
