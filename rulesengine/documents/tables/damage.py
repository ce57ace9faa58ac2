"""Refusals of a workbook that cannot be opened."""

import struct
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TypeVar

from rulesengine.documents.blame import is_raised_by, is_unknown_encoding
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, refusal

# Our own readers, and `XmlParser`, say with a `ValueError` that a file breaks its format.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, struct.error, EOFError, OSError),
    *(ValueError, OverflowError),
)
_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


def required(holder: Mapping[_Key, _Value], key: _Key) -> _Value:
    """`holder[key]`, which a sound file has. Its lack is damage, unlike a bare `KeyError`."""
    if key not in holder:
        raise ValueError("a part or an attribute is missing")
    return holder[key]


def required_at(entries: Sequence[_Value], position: int) -> _Value:
    """The entry that the file refers to by its position."""
    if not 0 <= position < len(entries):
        raise ValueError("a reference leads nowhere")
    return entries[position]


@contextmanager
def damage_refused(file: str, kind: str, library: str = "") -> Iterator[None]:
    """Turns the errors that a damaged file causes within the block into a refusal.

    Any error raised inside `library` counts, since it may meet damage with an error of any kind.
    """
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        is_damage = isinstance(error, _DAMAGE) or is_unknown_encoding(error)
        if not (is_damage or is_raised_by(library, error)):
            raise
        cause = say("the file is damaged, or is not {kind}", kind=kind)
        raise refusal(cause, Place(file), hint=say("Save it again as XLSX or CSV.")) from None


def password_refusal(file: str) -> InputError:
    hint = say("Save it with no password, or as CSV.")
    return refusal(say("the workbook has a password"), Place(file), hint=hint)
