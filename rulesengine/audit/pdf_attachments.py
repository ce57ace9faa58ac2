"""Reads what is attached to a PDF, which is untrusted. No page is drawn or decoded."""

import io
import logging
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from rulesengine.documents import limits
from rulesengine.documents.blame import is_raised_by
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal

if TYPE_CHECKING:
    from pypdf import PdfReader

_ORIGINAL = "Ask its sender for the original."
# For the PDF's own tables. An attachment has its own limit.
_TABLE_BYTES = 16 * 2**20
# Or pypdf's remarks on a damaged file would reach the terminal.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def read(data: bytes, most_bytes: Mapping[str, int], file: str) -> dict[str, list[bytes]]:
    """For each name, up to two attachments that go by it."""
    found: dict[str, list[bytes]] = {name: [] for name in most_bytes}
    with opened(data, file) as reader:
        for each in reader.attachment_list:
            for name in found.keys() & {each.name, each.alternative_name}:
                if len(found[name]) < 2:
                    with _unpacking(most_bytes[name]):
                        found[name].append(each.content)
    return found


def addition(data: bytes, expected: Collection[str], file: str) -> str:
    """Describes something in the PDF that no report of any release has.

    Empty if nothing is found, which proves nothing.
    """
    with opened(data, file) as reader:
        if b"/Linearized" in data[:1024]:
            return say("it was saved again by another program, for fast viewing on the web")
        if any(each.name not in expected for each in reader.attachment_list):
            return say("another file was attached to it")
        for page in reader.pages:
            if any(of_kind(dict, e).get("/Subtype") != "/Link" for e in page.annotations or ()):
                return say("a comment, a stamp or a form field was put on its pages")
    return ""


def of_kind(kind: Any, value: Any) -> Any:
    """The object that `value` is or refers to.

    Raises `PdfReadError` unless it is a `kind`, and `opened` reports that as a damaged PDF.
    """
    from pypdf.errors import PdfReadError
    from pypdf.generic import IndirectObject

    found = value.get_object() if isinstance(value, IndirectObject) else value
    if not isinstance(found, kind):
        raise PdfReadError("an object is of the wrong kind")
    return found


@contextmanager
def _unpacking(most: int) -> Iterator[None]:
    from pypdf import apply_configuration

    filters = ("zlib", "lzw", "run_length", "brotli", "ascii85", "jbig2", "array_based_stream")
    with apply_configuration(
        **{f"{name}_maximum_output_length": most for name in filters},  # type: ignore[arg-type]
        stream_filters_maximum_length=2,
        embedded_files_maximum_count=limits.REPORT_ATTACHMENTS,
        page_tree_maximum_entries=limits.REPORT_PAGES,
        jbig2dec_binary=None,
    ):
        yield


@contextmanager
def opened(data: bytes, file: str) -> Iterator["PdfReader"]:
    """A strict, size-limited reader of the PDF. pypdf's errors within become `InputError`."""
    from pypdf import PdfReader
    from pypdf.errors import DependencyError, LimitReachedError, PdfReadError

    locked = refusal("the PDF is encrypted, which no report is", Place(file), hint=_ORIGINAL)
    with _unpacking(_TABLE_BYTES):
        try:
            # Strictly, because repairing a damaged file is slow, and no two readers repair alike.
            reader = PdfReader(io.BytesIO(data), strict=True)
            if reader.is_encrypted:
                raise locked
            yield reader
        except DependencyError:
            raise locked from None
        except (LimitReachedError, RecursionError, MemoryError):
            cause = "the PDF holds more than a report can, or unpacks to more"
            raise refusal(cause, Place(file), hint=_ORIGINAL) from None
        except Exception as error:
            # pypdf meets a malformed file with errors of many kinds.
            if not (isinstance(error, PdfReadError) or is_raised_by("pypdf", error)):
                raise
            raise refusal("the PDF is damaged", Place(file), hint=_ORIGINAL) from None
