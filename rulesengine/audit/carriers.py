"""A file that holds a record: the record's own JSON, or a report that carries it."""

import base64
import hashlib
import re
import zlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Literal

from rulesengine.audit import pdf_attachments
from rulesengine.audit.records import RECORD_BYTES, Record, Signature, parse_record
from rulesengine.documents import limits
from rulesengine.documents.decoding import decode
from rulesengine.documents.files import read_bytes
from rulesengine.documents.problems import Place, refusal

Kind = Literal["json", "pdf", "html"]
# Of a PDF's attachments, and of the data blocks in HTML.
RECORD_NAME, RECIPE_NAME = "record.json", "report-recipe.json"
REPORT_SUFFIXES: dict[str, Kind] = {".pdf": "pdf", ".html": "html", ".htm": "html"}
# The HTML of earlier releases holds its record, and a trace of twice that size.
REPORT_BYTES = 3 * RECORD_BYTES
_MOST_BYTES = {RECORD_NAME: RECORD_BYTES, RECIPE_NAME: 2 * limits.LOGO_BYTES}
# In HTML, a longer text is packed with gzip, as Base64.
_PLAIN_BYTES, _GZIP = 4 * 2**20, 31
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
    return carrier_of(read_bytes(path, REPORT_BYTES), str(path))


def carrier_of(data: bytes, file: str = "") -> Carrier:
    kind, record, recipe = _unpacked(data, file)
    parsed = parse_record(decode(record, file), file)
    return Carrier(kind, parsed) if kind == "json" else Carrier(kind, parsed, data, recipe)


def signatures_in(data: bytes, file: str) -> tuple[Signature, ...]:
    """Without parsing a record that begins by saying it has none: no key may stand twice."""
    _kind, record, _recipe = _unpacked(data, file)
    return () if _UNSIGNED.match(record) else parse_record(decode(record, file), file).signatures


def _unpacked(data: bytes, file: str) -> tuple[Kind, bytes, bytes]:
    kind = _kind_of(data)
    # A viewer goes by the name, and could show text within a true record as if it were pages.
    if (named := REPORT_SUFFIXES.get(PurePath(file).suffix.lower(), kind)) != kind:
        cause = f"the file is named as {named.upper()}, but it is not {named.upper()}"
        raise refusal(cause, Place(file), mend="Do not rely on what a viewer shows of it.")
    if kind == "json":
        return kind, data, b""
    found = pdf_attachments.read(data, _MOST_BYTES, file) if kind == "pdf" else _blocks(data, file)
    for name, most in _MOST_BYTES.items():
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


def html_block(name: str, pieces: Iterable[str]) -> str:
    """In JSON, `<` stands only within strings, where an escape means the same."""
    data = "".join(pieces).encode()
    if len(data) <= _PLAIN_BYTES:
        return _opening(name) + data.decode().replace("<", "\\u003c") + "</script>"
    packer = zlib.compressobj(wbits=_GZIP)
    packed = base64.b64encode(packer.compress(data) + packer.flush()).decode()
    return f"{_opening(name, is_packed=True)}{packed}</script>"


def with_block_digests(html: bytes, file: str) -> bytes:
    """For comparing two reports, since another zlib may pack the same text otherwise."""
    for name in _MOST_BYTES:
        before, opening, rest = html.partition(_opening(name, is_packed=True).encode())
        packed, end, after = rest.partition(b"<")
        if opening:
            digest = hashlib.sha256(_inflated(packed, name, file)).hexdigest()
            html = b"".join((before, opening, digest.encode(), end, after))
    return html


def _opening(name: str, is_packed: bool = False) -> str:
    return f'<script type="application/{"gzip" if is_packed else "json"}" id="{name}">'


def _blocks(data: bytes, file: str) -> dict[str, list[bytes]]:
    def contents(opening: str) -> list[bytes]:
        return [rest.partition(b"<")[0] for rest in data.split(opening.encode(), 2)[1:]]

    return {
        name: contents(_opening(name))
        + [_inflated(each, name, file) for each in contents(_opening(name, is_packed=True))]
        for name in _MOST_BYTES
    }


def _inflated(packed: bytes, name: str, file: str) -> bytes:
    """One byte more than is allowed at most, so that a small block cannot fill the memory."""
    unpacker, most = zlib.decompressobj(wbits=_GZIP), _MOST_BYTES[name]
    with suppress(ValueError, zlib.error):
        data = unpacker.decompress(base64.b64decode(packed, validate=True), most + 1)
        if len(data) > most or (unpacker.eof and not unpacker.unused_data):
            return data
    raise refusal(f"its `{name}` is damaged", Place(file), mend="Ask its sender for the original.")


def _kind_of(data: bytes) -> Kind:
    if re.match(rb"(?:\xef\xbb\xbf)?\s*<", data):
        return "html"
    # Viewers look this far for a PDF's first line.
    return "pdf" if b"%PDF-" in data[:1024] else "json"
