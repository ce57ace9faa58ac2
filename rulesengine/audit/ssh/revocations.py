"""What `ssh-keygen -Y verify -r` takes: public keys, one a line, or a KRL (PROTOCOL.krl)."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, field

from rulesengine.audit.ssh.allowed_signers import content_lines
from rulesengine.audit.ssh.keys import Certificate, Key, key_in, key_of
from rulesengine.audit.ssh.wire import Fields, Malformed, Uncheckable
from rulesengine.documents.decoding import decode
from rulesengine.documents.problems import Place, refusal

_MAGIC = b"SSHKRL\n\0"
_CERTIFICATES, _KEYS, _SHA_1, _SIGNATURE, _SHA_256, _EXTENSION = 1, 2, 3, 4, 5, 255
_SERIALS, _RANGE, _BITMAP, _IDS, _CERTIFICATE_EXTENSION = 0x20, 0x21, 0x22, 0x23, 0x39
_Test = Callable[[Certificate], bool]


@dataclass
class Revocations:
    # Keys, and hashes of keys.
    keys: set[bytes] = field(default_factory=set)
    # Each with its authority's key, or nothing for any authority.
    certificates: list[tuple[bytes, _Test]] = field(default_factory=list)

    def bars(self, key: Key) -> bool:
        """Whether the key, its certificate or that certificate's authority is revoked."""
        hashes = (hashlib.sha1(key.plain, usedforsecurity=False), hashlib.sha256(key.plain))
        if not self.keys.isdisjoint((key.plain, *(each.digest() for each in hashes))):
            return True
        if not (issued := key.certificate):
            return False
        own = (test for by, test in self.certificates if by in (b"", issued.authority.plain))
        return self.bars(issued.authority) or any(test(issued) for test in own)


def read_revocations(data: bytes, file: str = "") -> Revocations:
    """Reads a revocation list.

    A list that is not wholly understood is refused: the rest could bar any key.
    """
    hint = "Give public keys, one a line, or a list made by `ssh-keygen -k`."
    if data.startswith(_MAGIC):
        try:
            return _krl(Fields(data.removeprefix(_MAGIC)))
        except Malformed:
            raise refusal("the revocation list is damaged", Place(file), hint=hint) from None
        except Uncheckable:
            cause = "the revocation list has a part that this release cannot read"
            raise refusal(cause, Place(file), hint=hint) from None
    found = Revocations()
    for number, line in content_lines(decode(data, file)):
        # A line may have been moved here from the allowed signers, with its address.
        words = line.split()
        key = key_in(words) or key_in(words[1:3])
        if not key:
            raise refusal("this line is not a public key", Place(file, number), hint=hint)
        found.keys.add(key.plain)
    return found


def _krl(fields: Fields) -> Revocations:
    if fields.number(4) != 1:
        raise Uncheckable
    # Its own version, date and flags, a reserved field and a comment.
    fields.take(24)
    fields.string()
    fields.string()
    found = Revocations()
    while fields:
        kind, section = fields.number(1), Fields(fields.string())
        if kind in (_KEYS, _SHA_1, _SHA_256):
            found.keys.update(section.strings())
        elif kind == _CERTIFICATES:
            authority, _reserved = section.string(), section.string()
            if authority:
                authority = key_of(authority).plain
            while section:
                test = _certificate_test(section.number(1), Fields(section.string()))
                found.certificates.append((authority, test))
        elif kind == _SIGNATURE:
            # OpenSSH skips it too.
            fields.string()
        else:
            _skip_extension(kind == _EXTENSION, section)
    return found


def _certificate_test(kind: int, fields: Fields) -> _Test:
    if kind == _IDS:
        names = set(fields.strings())
        return lambda issued: issued.id in names
    if kind == _SERIALS:
        serials = set()
        while fields:
            serials.add(fields.number(8))
        return lambda issued: issued.serial in serials
    if kind == _RANGE:
        first, last = fields.number(8), fields.number(8)
        fields.end()
        if first > last:
            raise Malformed
        return lambda issued: first <= issued.serial <= last
    if kind == _BITMAP:
        first, bits = fields.number(8), int.from_bytes(fields.string())
        fields.end()
        return lambda issued: issued.serial >= first and bool(bits >> (issued.serial - first) & 1)
    _skip_extension(kind == _CERTIFICATE_EXTENSION, fields)
    return lambda _: False


def _skip_extension(is_extension: bool, fields: Fields) -> None:
    if not is_extension:
        raise Uncheckable
    _name, is_critical = fields.string(), fields.number(1)
    if is_critical:
        raise Uncheckable
