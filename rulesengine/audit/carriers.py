"""A file that holds a record: the record's own JSON, or a report that carries it."""

import re
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Literal

from rulesengine.audit import html_blocks, pdf_attachments
from rulesengine.audit.records import RECORD_BYTES, Record, Signature, parse_record
from rulesengine.documents import limits
from rulesengine.documents.decoding import decode
from rulesengine.documents.files import read_bytes
from rulesengine.documents.problems import Place, refusal

Kind = Literal["json", "pdf", "html"]
# Of a PDF's attachments, and of the data blocks in HTML.
RECORD_NAME, RECIPE_NAME = "record.json", "report-recipe.json"
REPORT_SUFFIXES: dict[str, Kind] = {".pdf": "pdf", ".html": "html", ".htm": "html"}
REPORT_BYTES = 768 * 2**20
# An upload must not unpack to more than a server or a browser can hold.
_UPLOADED_RECORD_BYTES = 256 * 2**20
# Nor may a small file on disk. A true report is more than a fiftieth the size of its record.
_UNPACKED_TIMES = 200
_RECIPE_BYTES = 2 * limits.LOGO_BYTES
_UNSIGNED = re.compile(rb'\{(?:\s*"\w+": (?:\d+|"[\w :-]*"),){3}\s*"signatures": \[\],')


@dataclass(frozen=True, eq=False, repr=False)
class Carrier:
    """Nothing in it is to be believed yet."""

    kind: Kind
    record: Record
    # Of a report: the whole file, and what it says is needed to make it again.
    data: bytes = b""
    recipe: bytes = b""


def load_carrier(path: Path) -> Carrier:
    data = read_bytes(path, REPORT_BYTES)
    return carrier_of(data, str(path), _record_bytes_in(data))


def _record_bytes_in(report: bytes) -> int:
    return min(RECORD_BYTES, max(_UPLOADED_RECORD_BYTES, _UNPACKED_TIMES * len(report)))


def carrier_of(data: bytes, file: str = "", record_bytes: int = _UPLOADED_RECORD_BYTES) -> Carrier:
    kind, record, recipe = _unpacked(data, file, record_bytes)
    parsed = parse_record(decode(record, file), file)
    return Carrier(kind, parsed) if kind == "json" else Carrier(kind, parsed, data, recipe)


def signatures_in(data: bytes, file: str) -> tuple[Signature, ...]:
    """Without parsing a record that begins by saying it has none: no key may stand twice."""
    _kind, record, _recipe = _unpacked(data, file, _record_bytes_in(data))
    return () if _UNSIGNED.match(record) else parse_record(decode(record, file), file).signatures


def _unpacked(data: bytes, file: str, record_bytes: int) -> tuple[Kind, bytes, bytes]:
    kind = _kind_of(data)
    # A viewer goes by the name, and could show text within a true record as if it were pages.
    if (named := REPORT_SUFFIXES.get(PurePath(file).suffix.lower(), kind)) != kind:
        cause = f"the file is named as {named.upper()}, but it is not {named.upper()}"
        raise refusal(cause, Place(file), mend="Do not rely on what a viewer shows of it.")
    if kind == "json":
        return kind, data, b""
    sizes = {RECORD_NAME: record_bytes, RECIPE_NAME: _RECIPE_BYTES}
    found = (pdf_attachments if kind == "pdf" else html_blocks).read(data, sizes, file)
    for name, most in sizes.items():
        if len(found[name]) > 1:
            cause = f"the report carries more than one `{name}`, so it has been changed"
            raise refusal(cause, Place(file), mend="Ask its sender for the original.")
        if any(len(each) > most for each in found[name]):
            raise refusal(f"its `{name}` is larger than {most // 2**20} MiB", Place(file))
    if not found[RECORD_NAME]:
        mend = (
            "Printing or converting a report drops its record, and early releases attached none. "
            "Ask its sender for the original, or for the record."
        )
        raise refusal(f"this {kind.upper()} file carries no record", Place(file), mend=mend)
    return kind, found[RECORD_NAME][0], b"".join(found[RECIPE_NAME])


def _kind_of(data: bytes) -> Kind:
    if re.match(rb"(?:\xef\xbb\xbf)?\s*<", data):
        return "html"
    # Viewers look this far for a PDF's first line.
    return "pdf" if b"%PDF-" in data[:1024] else "json"
