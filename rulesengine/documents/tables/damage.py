"""Refusals of a workbook that cannot be opened."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers import expat

from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, refusal

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError),
    *(LookupError, ValueError, OverflowError, RuntimeError),
)


@contextmanager
def damage_refused(file: str, kind: str, *more: type[Exception]) -> Iterator[None]:
    """Whatever goes wrong inside the block is reported as damage to the file."""
    errors: tuple[type[Exception], ...] = (*_DAMAGE, *more)
    try:
        yield
    except InputError:
        raise
    except errors:
        cause = say("the file is damaged, or is not {kind}", kind=kind)
        raise refusal(cause, Place(file), mend=say("Save it again as XLSX or CSV.")) from None


def password_refusal(file: str) -> InputError:
    mend = say("Save it with no password, or as CSV.")
    return refusal(say("the workbook has a password"), Place(file), mend=mend)
