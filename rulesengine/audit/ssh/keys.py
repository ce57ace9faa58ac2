"""Public keys and certificates (OpenSSH's PROTOCOL.certkeys and PROTOCOL.u2f)."""

import base64
import hashlib
from typing import NamedTuple

from rulesengine.audit.ssh import primitives
from rulesengine.audit.ssh.primitives import Question
from rulesengine.audit.ssh.wire import Fields, Malformed, Uncheckable, packed
from rulesengine.documents.wording import quoted

_VENDOR = "@openssh.com"
_CERTIFIED = f"-cert-v01{_VENDOR}"
_RSA = "ssh-rsa"
# How many fields each type of key has. Those that start with `sk-` are on a security key.
_FIELDS = {
    "ssh-ed25519": 1,
    f"sk-ssh-ed25519{_VENDOR}": 2,
    **{f"ecdsa-sha2-nistp{bits}": 2 for bits in (256, 384, 521)},
    f"sk-ecdsa-sha2-nistp256{_VENDOR}": 3,
    _RSA: 2,
}
# Each curve's hash, and the bytes of one coordinate.
_CURVES = {"256": ("SHA-256", 32), "384": ("SHA-384", 48), "521": ("SHA-512", 66)}
_RSA_HASHES = {"rsa-sha2-256": "SHA-256", "rsa-sha2-512": "SHA-512"}
_RSA_BITS = range(1024, 16385)


class Certificate(NamedTuple):
    serial: int
    is_for_user: bool
    id: bytes
    principals: tuple[str, ...]
    valid_after: int
    valid_before: int
    authority: "Key"
    # What the authority signed, and its signature.
    content: bytes
    signature: bytes


class Key(NamedTuple):
    # Neither of these includes the certificate.
    type: str
    plain: bytes
    certificate: Certificate | None = None

    @property
    def fingerprint(self) -> str:
        return "SHA256:" + base64.b64encode(hashlib.sha256(self.plain).digest()).decode().strip("=")

    def signed(self, message: bytes, signature: bytes) -> bool:
        """Whether this key made `signature` on `message`.

        Raises `Uncheckable` or `Malformed` where that cannot be told.
        """
        if self.type not in _FIELDS:
            raise Uncheckable(f"keys of the type {quoted(self.type)} are not supported")
        key, made = Fields(self.plain), Fields(signature)
        key.string()
        method, value = made.text(), made.string()
        if method in (_RSA, f"webauthn-{self.type}"):
            raise Uncheckable(f"signatures of the type {quoted(method)} are not supported")
        if method not in (_RSA_HASHES if self.type == _RSA else (self.type,)):
            return False
        if self.type == _RSA:
            question = _rsa(key, value, _RSA_HASHES[method])
        elif "ecdsa" in self.type:
            question = _ecdsa(key, Fields(value), self.type.removesuffix(_VENDOR)[-3:])
        else:
            question = Question("Ed25519", "", "", key.string(), b"", value, b"")
        if self.type.startswith("sk-"):
            application, flags_and_counter = hashlib.sha256(key.string()).digest(), made.take(5)
            message = application + flags_and_counter + hashlib.sha256(message).digest()
        made.end()
        return primitives.answer(question._replace(message=message))


def key_of(blob: bytes, may_be_certified: bool = True) -> Key:
    """Reads a key or a certificate from its bytes.

    A key of an unknown type is kept whole, so that it can stand in a list.
    """
    fields = Fields(blob)
    named = fields.text()
    is_certified = named.endswith(_CERTIFIED)
    kind = named.removesuffix(_CERTIFIED)
    if is_certified and named.startswith("sk-"):
        kind += _VENDOR
    if kind not in _FIELDS:
        return Key(named, blob)
    if is_certified and not may_be_certified:
        raise Malformed
    if is_certified:
        fields.string()
    plain = packed(kind.encode(), *(fields.string() for _ in range(_FIELDS[kind])))
    certificate = _certificate(fields, blob) if is_certified else None
    fields.end()
    return Key(kind, plain, certificate)


def key_in(words: list[str]) -> Key | None:
    """The key in the words of a `.pub` file (type, key, any comment), or None.

    >>> blob = base64.b64encode(packed(b"ssh-ed25519", bytes(32))).decode()
    >>> key_in(["ssh-ed25519", blob, "anna"]).type, key_in(["ssh-rsa", blob])
    ('ssh-ed25519', None)
    """
    try:
        blob = base64.b64decode(words[1], validate=True)
        return key_of(blob) if Fields(blob).text() == words[0] else None
    except (ValueError, IndexError):
        return None


def _certificate(fields: Fields, blob: bytes) -> Certificate:
    serial, is_for_user, name = fields.number(8), fields.number(4) == 1, fields.string()
    principals = tuple(each.decode(errors="replace") for each in Fields(fields.string()).strings())
    validity = fields.number(8), fields.number(8)
    # Options and extensions restrict logging in. OpenSSH does not heed them for signatures.
    for _ in range(3):
        fields.string()
    authority = key_of(fields.string(), may_be_certified=False)
    content = blob[: fields.position]
    return Certificate(
        serial, is_for_user, name, principals, *validity, authority, content, fields.string()
    )


def _ecdsa(key: Fields, value: Fields, bits: str) -> Question:
    digest, width = _CURVES[bits]
    curve, point, both = key.text(), key.string(), (value.integer(), value.integer())
    value.end()
    if curve != f"nistp{bits}" or point[:1] != b"\4" or max(both) >= 256**width:
        raise Malformed
    signature = b"".join(each.to_bytes(width) for each in both)
    return Question("ECDSA", f"P-{bits}", digest, point, b"", signature, b"")


def _rsa(key: Fields, value: bytes, digest: str) -> Question:
    both = key.integer(), key.integer()
    if (bits := both[1].bit_length()) not in _RSA_BITS:
        raise Uncheckable(f"RSA keys of {bits} bits are not supported")
    exponent, modulus = (each.to_bytes((each.bit_length() + 7) // 8) for each in both)
    return Question("RSA", "", digest, modulus, exponent, value.rjust(len(modulus), b"\0"), b"")
