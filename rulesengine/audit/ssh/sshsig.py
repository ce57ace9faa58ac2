"""A signature as `ssh-keygen -Y sign` writes it (OpenSSH's PROTOCOL.sshsig)."""

import base64
import hashlib
import re

from rulesengine.audit.ssh.keys import Key, key_of
from rulesengine.audit.ssh.wire import Fields, Malformed, packed

NAMESPACE = "rulesengine-record"
_ARMOUR = re.compile(
    r"-----BEGIN SSH SIGNATURE-----\n((?:[A-Za-z0-9+/=]{70}\n){0,400}[A-Za-z0-9+/=]{1,70})\n"
    r"-----END SSH SIGNATURE-----\n"
)
_MAGIC = b"SSHSIG"
_VERSION_1 = _MAGIC + b"\0\0\0\1"


def is_well_formed(signature: str) -> bool:
    """Whether the text is exactly as ssh-keygen writes it. ssh-keygen overlooks some changes."""
    return bool(_content(signature))


def signing_key(statement: str, signature: str) -> Key | None:
    """The key that signed `statement`, whoever owns it, or None. May raise `Uncheckable`."""
    try:
        blob, namespace, reserved, digest, value = Fields(_content(signature)).strings()
    except ValueError:
        return None
    if (namespace, reserved) != (NAMESPACE.encode(), b"") or digest not in (b"sha256", b"sha512"):
        return None
    hashed = hashlib.new(digest.decode(), statement.encode()).digest()
    try:
        key = key_of(blob)
        issued = key.certificate
        if issued and not issued.authority.signed(issued.content, issued.signature):
            return None
        return key if key.signed(_MAGIC + packed(namespace, b"", digest, hashed), value) else None
    except Malformed:
        return None


def _content(signature: str) -> bytes:
    if not (found := _ARMOUR.fullmatch(signature)):
        return b""
    text = found[1].replace("\n", "")
    try:
        blob = base64.b64decode(text, validate=True)
    except ValueError:
        return b""
    is_exact = blob.startswith(_VERSION_1) and base64.b64encode(blob).decode() == text
    return blob.removeprefix(_VERSION_1) if is_exact else b""
