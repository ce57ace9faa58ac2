"""The record and the render options within an HTML report, each as data in a `script` element."""

import base64
import hashlib
from collections.abc import Iterable
from contextlib import suppress

from rulesengine.documents.problems import Place, refusal

# A longer text is packed with xz, as Base64. The steps of one device are too long for gzip to see
# that the next device repeats them.
_PLAIN_BYTES = 4 * 2**20
_UNPACKING_MEMORY = 128 * 2**20


def written(name: str, pieces: Iterable[str]) -> str:
    """A `script` element that holds this JSON, packed if it is long.

    `<` is escaped. In JSON it stands only within strings, where an escape means the same.
    """
    data = b"".join(piece.encode() for piece in pieces)
    if len(data) <= _PLAIN_BYTES:
        return _opening(name) + data.decode().replace("<", "\\u003c") + "</script>"
    import lzma

    packed = base64.b64encode(lzma.compress(data, preset=1)).decode()
    return f"{_opening(name, is_packed=True)}{packed}</script>"


def read(html: bytes, most_bytes: dict[str, int], file: str) -> dict[str, list[bytes]]:
    """The blocks of each name. A packed one is cut off one byte beyond its limit.

    >>> read(b'<script type="application/json" id="a">[1]</script>', {"a": 9, "b": 9}, "r.html")
    {'a': [b'[1]'], 'b': []}
    """

    def contents(opening: str) -> list[bytes]:
        return [rest.partition(b"<")[0] for rest in html.split(opening.encode(), 2)[1:]]

    return {
        name: contents(_opening(name))
        + [_unpacked(each, name, most, file) for each in contents(_opening(name, is_packed=True))]
        for name, most in most_bytes.items()
    }


def with_digest_for(name: str, most_bytes: int, html: bytes, file: str) -> bytes:
    """The HTML with a packed block replaced by the digest of its text.

    Reports are compared in this form, since another version of xz may pack the same text otherwise.
    """
    before, opening, rest = html.partition(_opening(name, is_packed=True).encode())
    if not opening:
        return html
    packed, end, after = rest.partition(b"<")
    digest = hashlib.sha256(_unpacked(packed, name, most_bytes, file)).hexdigest()
    return b"".join((before, opening, digest.encode(), end, after))


def _opening(name: str, is_packed: bool = False) -> str:
    return f'<script type="application/{"x-xz" if is_packed else "json"}" id="{name}">'


def _unpacked(packed: bytes, name: str, most: int, file: str) -> bytes:
    import lzma

    unpacker = lzma.LZMADecompressor(lzma.FORMAT_XZ, _UNPACKING_MEMORY)
    with suppress(ValueError, lzma.LZMAError):
        data = unpacker.decompress(base64.b64decode(packed, validate=True), most + 1)
        if len(data) > most or (unpacker.eof and not unpacker.unused_data):
            return data
    raise refusal(f"its `{name}` is damaged", Place(file), hint="Ask its sender for the original.")
