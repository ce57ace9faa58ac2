"""Signs a record that has just been verified."""

import os.path
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from rulesengine.audit import openssh
from rulesengine.audit.records import Record, Signature
from rulesengine.audit.shape import SIGNATURES
from rulesengine.audit.signatures import (
    CLAIM_CHARACTERS,
    TIME_FORMAT,
    SignatureCheck,
    check_signatures,
    is_plain_claim,
)
from rulesengine.audit.verification import Verification, why_not_to_sign
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import quoted

KEY_AFTER_CERTIFICATE = say(
    "it is signed with a certificate, and signing with a key makes new pages, "
    "which would destroy that signature"
)


def objection(verification: Verification) -> str:
    """Why the record may not be signed, or an empty string."""
    if verification.record_ok and not verification.ok:
        return "the pages that you have read cannot be shown to be those of the record"
    if not verification.ok or verification.evaluation is None:
        return "it does not verify"
    return why_not_to_sign(verification.evaluation)


def sign(verification: Verification, key: Path, name: str, role: str) -> Record:
    """The record with one more signature. `key` is private, or public and held by an agent."""
    return add(verification, signature_by(verification, key, name, role))


def signature_by(verification: Verification, key: Path, name: str, role: str) -> Signature:
    check_signable(verification)
    claims = claims_for(verification.record, name, role)
    if not os.path.isfile(key):  # noqa: PTH113 (Path.is_file raises on a name too long)
        hint = "Name a private key, or a public key that ssh-agent holds."
        raise refusal("there is no such key file", Place(str(key)), hint=hint)
    return claims._replace(signature=openssh.sign(claims.statement, key))


def claims_for(record: Record, name: str, role: str) -> Signature:
    """The name, role, present time and digest to be signed, with the signature still empty."""
    name, role = name.strip(), role.strip()
    for field, text in (("name", name), ("role", role)):
        if not is_plain_claim(text):
            cause = f"expected one line of plain text, of 1 to {CLAIM_CHARACTERS} characters"
            raise refusal(cause, field=field)
    return Signature(name, role, datetime.now(UTC).strftime(TIME_FORMAT), record.digest, "")


def add(verification: Verification, signature: Signature) -> Record:
    """The record with `signature` added, once that has been checked.

    A signed record cannot be replaced, so a bad signature must never get into one.
    """
    record = verification.record
    if earlier_signature(verification, signature):
        cause = f"this key has already signed the record as {quoted(signature.role)}"
        raise refusal(cause, Place(record.file))
    return record.with_signature(signature)


def earlier_signature(verification: Verification, new: Signature) -> SignatureCheck | None:
    """The signature that the same key made in the same role, if any. Refuses an unsound `new`."""
    check_signable(verification)
    record = verification.record
    [check] = check_signatures(replace(record, signatures=(new,)), None)
    if check.failed:
        raise refusal(f"the new signature is refused: {check.remark}", Place(record.file))
    alike = (e for e in verification.signatures if (e.key, e.role) == (check.key, check.role))
    return next(alike, None)


def check_signable(verification: Verification) -> None:
    place = Place(verification.record.file)
    if reason := objection(verification):
        raise refusal(f"the record may not be signed: {reason}", place)
    if len(verification.record.signatures) == SIGNATURES:
        raise refusal(f"a record holds at most {SIGNATURES} signatures", place)
