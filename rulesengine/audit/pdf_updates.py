"""What was saved at the end of a PDF. A PDF reader signs a file by adding an update there.

pyHanko can judge updates too, but it does not run in a browser, and a file must get the same
answer everywhere.
"""

import math
import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from rulesengine.audit.pdf_attachments import of_kind, opened
from rulesengine.audit.pdf_signatures import is_signature_field, is_signed, is_visible
from rulesengine.audit.pdf_syntax import has_plain_updates

if TYPE_CHECKING:
    from pypdf import PdfReader

_ENDING = re.compile(rb"startxref\s+(\d{1,12})\s+%%EOF")
_TABLE_START = re.compile(rb"xref|\d+ \d+ obj")
# What signing may set, by the type of the object. None of it is drawn on a page.
_SET_BY_SIGNING = {
    "/Catalog": {
        *("/AcroForm", "/DSS", "/Extensions", "/Metadata", "/Perms", "/StructTreeRoot", "/Version")
    },
    "/Page": {"/Annots", "/Tabs"},
}
_FORM_KEYS = {"/Fields", "/SigFlags", "/DA", "/DR", "/Q", "/NeedAppearances"}


def end_of_first_version(data: bytes) -> int:
    """Where the PDF ended before any update. A linearised one has a false end near its start.

    >>> end_of_first_version(b"xref startxref 0 %%EOF an update")
    22
    """
    for ending in _ENDING.finditer(data):
        if int(ending[1]) < ending.start() and _TABLE_START.match(data, int(ending[1])):
            return ending.end()
    return len(data)


def adds_only_signatures(data: bytes, length: int, file: str) -> bool:
    """Whether the PDF is what its first `length` bytes were, apart from signature fields."""
    with opened(data[:length], file) as before, opened(data, file) as after:
        return (
            has_plain_updates(data, length, before, after)
            and _has_only_signature_fields(after)
            and _are_alike(before, after, is_signature_field)
        )


def looks_the_same(data: bytes, length: int, file: str) -> bool:
    """As `adds_only_signatures`, but no signature's box may have been added or changed either."""

    def is_hidden_signature(annotation: Any) -> bool:
        return is_signature_field(annotation) and not is_visible(annotation)

    with opened(data[:length], file) as before, opened(data, file) as after:
        return _are_alike(before, after, is_hidden_signature)


def _has_only_signature_fields(reader: "PdfReader") -> bool:
    form: Any = reader.root_object.get("/AcroForm")
    if form is None:
        return False
    form = of_kind(dict, form)
    if not form.keys() <= _FORM_KEYS:
        return False
    annotations = [each.get_object() for page in reader.pages for each in page.annotations or ()]
    boxes = {id(each) for each in annotations if is_signature_field(each) and is_visible(each)}
    fields = [each.get_object() for each in of_kind(list, form["/Fields"])]
    if not all(map(is_signature_field, fields)):
        return False
    # Each box is that of one signature, which is checked like any other.
    shown = [each for each in fields if is_visible(each)]
    names = {str(each.get("/T")) for each in fields}
    return boxes == set(map(id, shown)) and all(map(is_signed, shown)) and len(names) == len(fields)


def _are_alike(before: "PdfReader", after: "PdfReader", skips: Callable[[Any], bool]) -> bool:
    """Compares all that the two catalogues lead to, but for the annotations that it `skips`."""
    waiting: list[tuple[Any, Any]] = [(before.root_object, after.root_object)]
    compared = set()
    while waiting:
        old, new = (each.get_object() for each in waiting.pop())
        if isinstance(old, dict | list):
            if (id(old), id(new)) in compared:
                continue
            compared.add((id(old), id(new)))
            old_parts, new_parts = dict(_parts(old, skips)), dict(_parts(new, skips))
            if old_parts.keys() != new_parts.keys() or _content(old) != _content(new):
                return False
            waiting += ((part, new_parts[key]) for key, part in old_parts.items())
        elif not _is_same_value(old, new):
            return False
    return True


def _is_same_value(old: Any, new: Any) -> bool:
    """Compares single values. To Python a name equals a string, but not to a viewer."""
    if isinstance(old, float) and isinstance(new, int | float):
        # A reader may write a page's size again with fewer decimals.
        return math.isclose(old, new, rel_tol=1e-5)
    as_written = [getattr(each, "original_bytes", each) for each in (old, new)]
    return type(old) is type(new) and bool(as_written[0] == as_written[1])


def _parts(holder: Any, skips: Callable[[Any], bool]) -> Iterator[tuple[object, Any]]:
    if isinstance(holder, list):
        yield from enumerate(holder)
    elif isinstance(holder, dict):
        kind = str(holder.get("/Type"))
        ignored = _SET_BY_SIGNING.get(kind, set())
        yield from ((key, part) for key, part in holder.items() if key not in ignored)
        if kind == "/Page" and "/Annots" in holder:
            annotations = of_kind(list, holder["/Annots"])
            yield from enumerate(e for e in annotations if not skips(e.get_object()))


def _content(holder: Any) -> bytes | None:
    """A stream's bytes as they are stored, so that nothing is unpacked."""
    from pypdf.generic import StreamObject

    return StreamObject.get_data(holder) if isinstance(holder, StreamObject) else None
