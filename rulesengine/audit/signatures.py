"""Checks a record's signatures. Who signed is for the auditor's list to say, never the record."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Literal, NamedTuple

from rulesengine.audit.records import Record, Signature
from rulesengine.audit.ssh import sshsig
from rulesengine.audit.ssh.allowed_signers import AllowedSigners
from rulesengine.audit.ssh.keys import Key
from rulesengine.audit.ssh.revocations import Revocations
from rulesengine.audit.ssh.wire import Uncheckable
from rulesengine.documents.messages import say
from rulesengine.documents.wording import listed, printable, quoted

TIME_FORMAT = "%Y-%m-%dT%H:%M:%SZ"
CLAIM_CHARACTERS = 200
NOT_ACCEPTED = "the allowed signers do not accept the key"
EXPIRED = say("the key is not valid today, and only the signer vouches for the time")
_ADDRESS = re.compile(r"[\w+-][\w.+'&%=#-]*@[\w-]+(?:\.[\w-]+)*")


class SignatureCheck(NamedTuple):
    """The outcome of checking one signature.

    Name, role and time are the signer's own claims. Only a `verified` one has `principals`.
    """

    name: str
    role: str
    time: str
    status: Literal["verified", "unchecked", "not_allowed", "invalid", "uncheckable"]
    principals: tuple[str, ...] = ()
    # The fingerprint of the key that made it.
    key: str = ""
    remark: str = ""
    # An SSH key signs the record. A certificate signs a PDF.
    kind: Literal["key", "certificate"] = "key"
    # Whom the certificate names. Anyone can make one that names anybody.
    certificate: str = ""
    # Another signature was made with this key, so the two are not by two people.
    same_key: bool = False

    @property
    def failed(self) -> bool:
        return self.status not in ("verified", "unchecked")


def is_plain_claim(text: str) -> bool:
    r"""Whether a name or role is one plain line, so that no two claims make the same statement.

    >>> is_plain_claim("Anna Meier"), is_plain_claim("Anna\nrole: Approver")
    (True, False)
    """
    breaks = any(unicodedata.category(sign) in ("Cc", "Zl", "Zp") for sign in text)
    fits = 0 < len(text) <= CLAIM_CHARACTERS and text == text.strip()
    return fits and not breaks and printable(text) == text


def check_signatures(
    record: Record, allowed: AllowedSigners | None, revoked: Revocations | None = None
) -> tuple[SignatureCheck, ...]:
    return with_same_keys_marked(list(_checks(record, allowed, revoked)))


def with_same_keys_marked(checks: Sequence[SignatureCheck]) -> tuple[SignatureCheck, ...]:
    keys = [each.key for each in checks if each.key]
    return tuple(each._replace(same_key=keys.count(each.key) > 1) for each in checks)


def _checks(
    record: Record, allowed: AllowedSigners | None, revoked: Revocations | None
) -> Iterator[SignatureCheck]:
    seen = set()
    for signature in record.signatures:
        claims = SignatureCheck(signature.name, signature.role, signature.time, "invalid")
        if flaw := _flaw(signature, record.digest):
            yield claims._replace(remark=flaw)
            continue
        try:
            key = sshsig.signing_key(signature.statement, signature.signature)
        except Uncheckable as why:
            yield claims._replace(status="uncheckable", remark=f"it cannot be checked: {why}")
            continue
        if key is None:
            yield claims._replace(remark=say("the name, role, time or signature has been changed"))
        elif (key.plain, signature.statement) in seen:
            yield claims._replace(remark=say("it is a copy of an earlier signature"))
        else:
            seen.add((key.plain, signature.statement))
            intact = claims._replace(status="unchecked", key=key.fingerprint)
            if revoked and revoked.bars(key):
                what = "key, its certificate or its authority" if key.certificate else "key"
                yield intact._replace(status="not_allowed", remark=f"the {what} is revoked")
            else:
                yield intact if allowed is None else _signer(intact, key, allowed)


def _flaw(signature: Signature, digest: str) -> str:
    if signature.digest != digest:
        return say("it signs other content than this record's")
    if not is_plain_claim(signature.name) or not is_plain_claim(signature.role):
        return say("its name or role is not one line of plain text")
    if not _is_time(signature.time):
        return f"{quoted(signature.time)} is not a time in UTC"
    return (
        "" if sshsig.is_well_formed(signature.signature) else say("it is not an OpenSSH signature")
    )


def _is_time(text: str) -> bool:
    """Whether the text is a time in UTC, written exactly as signatures write it.

    >>> _is_time("2026-03-01T09:30:00Z"), _is_time("2026-3-1T09:30:00Z")
    (True, False)
    """
    try:
        time = datetime.strptime(text, TIME_FORMAT)
    except ValueError:
        return False
    return time.year > 1970 and time.strftime(TIME_FORMAT) == text


def _signer(check: SignatureCheck, key: Key, allowed: AllowedSigners) -> SignatureCheck:
    time = datetime.fromisoformat(check.time).timestamp()
    if not (own := allowed.principals_of(key, time)):
        remark = f"{NOT_ACCEPTED} {check.key} at the time of signing"
        return check._replace(status="not_allowed", remark=remark)
    # Word and Outlook curl an apostrophe.
    addresses = _ADDRESS.findall(check.name.replace("’", "'"))
    # The list may know this signer by another name. It must only not give the name to another key.
    for other in (*filter(allowed.covers, addresses), *filter(allowed.lists, [check.name])):
        if not allowed.gives(key, other, time):
            owner = listed(map(quoted, own), "and")
            remark = f"it claims to be by {quoted(other)}, but the key is that of {owner}"
            return check._replace(status="not_allowed", remark=remark)
    is_valid_today = allowed.principals_of(key, datetime.now(UTC).timestamp())
    return check._replace(
        status="verified", principals=own, remark="" if is_valid_today else EXPIRED
    )
