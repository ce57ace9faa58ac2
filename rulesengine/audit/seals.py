"""A seal: an SSH signature on every byte of a finished report, written at the end of that file.

Checking one needs no typesetter. The layout is fixed, because every later release must read it.
"""

import hashlib
import re
from typing import NamedTuple

from rulesengine.audit import pdf_updates
from rulesengine.audit.ssh import sshsig

# In both formats the seal is a comment, so no viewer shows it or is disturbed by it.
_OPENINGS = {"pdf": b"\n%rulesengine seal 1\n", "html": b"\n<!--rulesengine seal 1\n"}
_SIGNATURE = re.compile(
    rb"%?-----BEGIN SSH SIGNATURE-----\n[%A-Za-z0-9+/=\n]+-----END [A-Z ]+-----\n"
)


class Parts(NamedTuple):
    """A report file, cut into the report as it was made and what came after."""

    pages: bytes
    # The SSH signature. None if there is no seal, and empty if the seal is damaged.
    seal: str | None
    added: bytes


def statement(pages: bytes) -> str:
    r"""The text that a seal signs.

    >>> statement(b"")[:40]
    'rulesengine seal 1\nfile: sha256:e3b0c442'
    """
    return f"rulesengine seal 1\nfile: sha256:{hashlib.sha256(pages).hexdigest()}\n"


def sealed(kind: str, pages: bytes, signature: str) -> bytes:
    if kind == "html":
        return pages + _OPENINGS[kind] + signature.encode() + b"-->\n"
    comment = "".join(f"%{line}\n" for line in signature.splitlines()).encode()
    # A PDF reader begins at the end of the file, so the PDF's last lines stand there again.
    return pages + _OPENINGS[kind] + comment + pages[pages.rfind(b"startxref") :].rstrip() + b"\n"


def parts_of(kind: str, data: bytes) -> Parts:
    r"""Cuts a report file into its pages, its seal and whatever follows them.

    >>> parts_of("html", b"<p>\r\n")
    Parts(pages=b'<p>\n', seal=None, added=b'')
    >>> parts_of("html", b"<p>\n<!--rulesengine seal 1\ndamaged")
    Parts(pages=b'<p>', seal='', added=b'')
    """
    if kind == "html":
        # A browser reads either line end alike, and mail or git may change them.
        data = data.replace(b"\r\n", b"\n")
    pages, opening, rest = data.partition(_OPENINGS[kind])
    if not opening:
        end = pdf_updates.end_of_first_version(data) if kind == "pdf" else len(data)
        return Parts(data[:end], None, data[end:])
    found = _SIGNATURE.match(rest)
    signature = found[0].decode().replace("%", "") if found else ""
    whole = sealed(kind, pages, signature).rstrip()
    if not data.startswith(whole):
        return Parts(pages, "", b"")
    return Parts(pages, signature, data[len(whole) :])


def key_of(parts: Parts) -> str:
    """The fingerprint of the key that sealed these very pages. Empty if none did.

    Raises `Uncheckable` for a kind of key that cannot be checked here.
    """
    key = sshsig.signing_key(statement(parts.pages), parts.seal or "")
    return key.fingerprint if key else ""
