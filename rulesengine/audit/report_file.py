"""A file that holds a record: the record's own JSON, or a report that carries it."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePath
from typing import Literal

from rulesengine.audit import html_blocks, pdf_attachments, seals
from rulesengine.audit.pdf_signatures import SignatureField, may_be_signed, signature_fields
from rulesengine.audit.records import RECORD_BYTES, Record, parse_record
from rulesengine.documents import limits
from rulesengine.documents.decoding import decode
from rulesengine.documents.files import read_bytes
from rulesengine.documents.problems import Place, refusal

Kind = Literal["json", "pdf", "html"]
# The names of a PDF's attachments, and of the data blocks in HTML.
RECORD_NAME, OPTIONS_NAME = "record.json", "report-recipe.json"
REPORT_SUFFIXES: dict[str, Kind] = {".pdf": "pdf", ".html": "html", ".htm": "html"}
REPORT_BYTES = 768 * 2**20
# An upload must not unpack to more than a server or a browser can hold.
_UPLOADED_RECORD_BYTES = 256 * 2**20
# Nor may a small file on disk. A true report is more than a fiftieth the size of its record.
_UNPACKED_TIMES = 200
_OPTIONS_BYTES = 2 * limits.LOGO_BYTES
_UNSIGNED = re.compile(rb'\{(?:\s*"\w+": (?:\d+|"[\w :-]*"),){3}\s*"signatures": \[\],')


@dataclass(frozen=True, eq=False, repr=False)
class ReportFile:
    """A report, or a record saved by itself. Nothing in it is to be believed yet."""

    kind: Kind
    record: Record
    # Of a report: the whole file, and what it says is needed to make it again.
    data: bytes = b""
    render_options: bytes = b""

    @cached_property
    def parts(self) -> seals.Parts:
        return seals.parts_of(self.kind, self.data)

    @cached_property
    def certificate_fields(self) -> list[SignatureField]:
        return signature_fields(self.data, self.record.file) if self.kind == "pdf" else []


def load_report_file(path: Path) -> ReportFile:
    return report_file_on_disk(read_bytes(path, REPORT_BYTES), str(path))


def report_file_on_disk(data: bytes, file: str) -> ReportFile:
    """Reads the bytes of a local file, whose record may be larger than that of an upload."""
    return read_report_file(data, file, _record_bytes_in(data))


def _record_bytes_in(report: bytes) -> int:
    return min(RECORD_BYTES, max(_UPLOADED_RECORD_BYTES, _UNPACKED_TIMES * len(report)))


def read_report_file(
    data: bytes, file: str = "", record_bytes: int = _UPLOADED_RECORD_BYTES
) -> ReportFile:
    kind, record, render_options = _unpacked(data, file, record_bytes)
    parsed = parse_record(decode(record, file), file)
    return (
        ReportFile(kind, parsed)
        if kind == "json"
        else ReportFile(kind, parsed, data, render_options)
    )


def is_unsigned_report(data: bytes, file: str) -> bool:
    """Whether the report has no signature of either kind.

    It is quick for a large draft, whose record begins by saying that it has no signatures.
    """
    kind, record, _options = _unpacked(data, file, _record_bytes_in(data))
    return bool(_UNSIGNED.match(record)) and not (kind == "pdf" and may_be_signed(data))


def _unpacked(data: bytes, file: str, record_bytes: int) -> tuple[Kind, bytes, bytes]:
    kind = _kind_of(data)
    # A viewer goes by the name, and could show text within a true record as if it were pages.
    if (named := REPORT_SUFFIXES.get(PurePath(file).suffix.lower(), kind)) != kind:
        cause = f"the file is named as {named.upper()}, but it is not {named.upper()}"
        raise refusal(cause, Place(file), hint="Do not rely on what a viewer shows of it.")
    if kind == "json":
        return kind, data, b""
    sizes = {RECORD_NAME: record_bytes, OPTIONS_NAME: _OPTIONS_BYTES}
    found = (pdf_attachments if kind == "pdf" else html_blocks).read(data, sizes, file)
    for name, most in sizes.items():
        if len(found[name]) > 1:
            cause = f"the report carries more than one `{name}`, so it has been changed"
            raise refusal(cause, Place(file), hint="Ask its sender for the original.")
        if any(len(each) > most for each in found[name]):
            raise refusal(f"its `{name}` is larger than {most // 2**20} MiB", Place(file))
    if not found[RECORD_NAME]:
        hint = (
            "Printing or converting a report drops its record, and early releases attached none. "
            "Ask its sender for the original, or for the record."
        )
        raise refusal(f"this {kind.upper()} file carries no record", Place(file), hint=hint)
    return kind, found[RECORD_NAME][0], b"".join(found[OPTIONS_NAME])


def _kind_of(data: bytes) -> Kind:
    """The kind of a file, guessed from its first bytes.

    >>> _kind_of(b"%PDF-1.7"), _kind_of(b" <!doctype html>"), _kind_of(b"{}")
    ('pdf', 'html', 'json')
    """
    if re.match(rb"(?:\xef\xbb\xbf)?\s*<", data):
        return "html"
    # Viewers look this far for a PDF's first line.
    return "pdf" if b"%PDF-" in data[:1024] else "json"
