"""Checks the signatures that were made on a PDF with certificates (PAdES), through pyHanko."""

import base64
import hashlib
import io
import logging
import sys
import warnings
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any, TypeVar

from rulesengine.audit.pdf_signatures import SignatureField
from rulesengine.audit.signatures import (
    CLAIM_CHARACTERS,
    TIME_FORMAT,
    SignatureCheck,
    with_same_keys_marked,
)
from rulesengine.documents.messages import joined, say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import printable

if TYPE_CHECKING:
    from pyhanko.sign.validation import EmbeddedPdfSignature, PdfSignatureStatus

_Answer = TypeVar("_Answer")
KEY_USAGES = {"digital_signature", "non_repudiation"}
# If a certificate names its purposes, one must be these. A web server's signs no report.
_PURPOSES = {
    *("any_extended_key_usage", "email_protection", "client_auth"),
    *("microsoft_document_signing", "adobe_authentic_documents_trust", "1.3.6.1.5.5.7.3.36"),
}
_SUBJECT_PARTS = ("common_name", "organization_name", "email_address")
_WHY_NOT_TRUSTED = {
    "NO_CERTIFICATE_CHAIN_FOUND": say("its certificate comes from none of your trusted roots"),
    "CHAIN_CONSTRAINTS_FAILURE": say("its certificate may not be used to sign documents"),
    "OUT_OF_BOUNDS_NO_POE": say("its certificate was not valid at the time of signing"),
    "NOT_YET_VALID": say("its certificate was not valid at the time of signing"),
    "EXPIRED": say("its certificate was not valid at the time of signing"),
}
_REVOKED = say("its certificate is revoked")
_UNKNOWN = say("its issuer did not say whether its certificate is revoked")


def check_certificates(
    data: bytes, fields: Sequence[SignatureField], roots: Sequence[Any], online: bool = False
) -> tuple[SignatureCheck, ...]:
    """One check for each field. With no `roots`, a sound signature is only `unchecked`."""
    return with_same_keys_marked([_check(data, each, roots, online) for each in fields])


def read_roots(data: bytes, file: str) -> list[Any]:
    """The certificates in a PEM or DER file."""
    from asn1crypto.x509 import Certificate
    from cryptography import x509
    from cryptography.hazmat.primitives.serialization import Encoding

    try:
        if b"-----BEGIN" in data:
            found = x509.load_pem_x509_certificates(data)
        else:
            found = [x509.load_der_x509_certificate(data)]
    except ValueError:
        hint = "Give the certificate of the signer's authority, as a PEM or DER file."
        raise refusal("this file holds no certificate", Place(file), hint=hint) from None
    return [Certificate.load(each.public_bytes(Encoding.DER)) for each in found]


def subject_of(certificate: Any) -> str:
    """Whom a certificate names, such as `Anna Meier, Example Ltd`."""
    named = certificate.subject.native
    parts = [str(named[each]) for each in _SUBJECT_PARTS if each in named]
    text = ", ".join(parts) or certificate.subject.human_friendly or "?"
    return printable(" ".join(text.split()))[:CLAIM_CHARACTERS].strip()


def fingerprint_of(certificate: Any) -> str:
    """The fingerprint of a certificate's public key, written as OpenSSH writes one."""
    digest = hashlib.sha256(certificate.public_key.dump()).digest()
    return "SHA256:" + base64.b64encode(digest).decode().strip("=")


def run_pyhanko(work: Callable[[], _Answer]) -> _Answer:
    """Runs `work` with pyHanko's logging and warnings silenced.

    It runs in a thread, because pyHanko starts an event loop and a notebook has one running.
    """
    for name in ("pyhanko", "pyhanko_certvalidator"):
        if not (logger := logging.getLogger(name)).handlers:
            logger.addHandler(logging.NullHandler())
    warnings.filterwarnings("ignore", module="pyhanko")
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(work).result()


def _check(
    data: bytes, field: SignatureField, roots: Sequence[Any], online: bool
) -> SignatureCheck:
    claims = SignatureCheck(field.name, field.role, field.time, "invalid", kind="certificate")
    if not field.signed_length:
        return claims._replace(remark=say("it does not cover the whole file as it then was"))
    if sys.platform == "emscripten":
        remark = say(
            "the standalone file cannot check a certificate's signature; "
            "a PDF reader or `rulesengine verify` can"
        )
        return claims._replace(status="unchecked", remark=remark)
    try:
        return run_pyhanko(lambda: _validated(data, field, claims, roots, online))
    except Exception as error:
        # This may be the file's fault or the library's, so the remark blames neither.
        remark = say("pyHanko could not check it ({error})", error=type(error).__name__)
        return claims._replace(status="uncheckable", remark=remark)


def _validated(
    data: bytes, field: SignatureField, claims: SignatureCheck, roots: Sequence[Any], online: bool
) -> SignatureCheck:
    from pyhanko.pdf_utils.reader import PdfFileReader

    # Only the bytes that it signs are read. What came after them is for `pdf_updates` to judge.
    # Not strictly, or pyHanko would refuse the updates that poppler writes.
    reader = PdfFileReader(io.BytesIO(data[: field.signed_length]), strict=False)
    [signature] = (e for e in reader.embedded_regular_signatures if e.field_name == field.field)
    certificate, now = signature.signer_cert, datetime.now(UTC)
    time = min(now, _time_stamped(signature) or signature.self_reported_timestamp or now)
    subject = subject_of(certificate)
    claims = claims._replace(
        name=claims.name or subject,
        time=time.astimezone(UTC).strftime(TIME_FORMAT),
        key=fingerprint_of(certificate),
        certificate=subject,
    )
    status = _status(signature, roots, time)
    stamp = status.timestamp_validity
    if not (status.intact and status.valid and tuple(signature.byte_range) == field.byte_range):
        return claims._replace(remark=say("the file or the signature has been changed"))
    if stamp and not (stamp.intact and stamp.valid):
        return claims._replace(remark=say("its time stamp has been changed"))
    if not roots:
        return claims._replace(status="unchecked")
    is_stamped = bool(stamp and stamp.trusted)
    if not status.trusted:
        return claims._replace(status="not_allowed", remark=_why_not_trusted(status))
    if online:
        # A thief can state any time, so only a time stamp shows that it came before a revocation.
        moment = time if is_stamped else min(now, certificate.not_valid_after)
        status = _status(signature, roots, moment, online=True)
        if not status.trusted:
            return claims._replace(
                status="not_allowed", remark=_REVOKED if status.revoked else _UNKNOWN
            )
    remark = _remark(is_stamped, bool(stamp), certificate.not_valid_after < now, online)
    return claims._replace(status="verified", principals=(subject,), remark=remark)


def _time_stamped(signature: "EmbeddedPdfSignature") -> datetime | None:
    for attribute in signature.signer_info["unsigned_attrs"] or ():
        if attribute["type"].native == "signature_time_stamp_token":
            stamp = attribute["values"][0]["content"]["encap_content_info"]["content"].parsed
            time: datetime = stamp["gen_time"].native
            return time
    return None


def _status(
    signature: "EmbeddedPdfSignature", roots: Sequence[Any], moment: datetime, online: bool = False
) -> "PdfSignatureStatus":
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    # An empty list of roots trusts nobody, where None would trust those of the system.
    offline = ValidationContext(trust_roots=list(roots), moment=moment)
    for_signer = offline
    if online:
        for_signer = ValidationContext(
            trust_roots=list(roots),
            moment=moment,
            allow_fetching=True,
            revocation_mode="require",
            retroactive_revinfo=True,
        )
    certificate = signature.signer_cert
    usage = KeyUsageConstraints(
        key_usage=KEY_USAGES if certificate.key_usage_value else (),
        extd_key_usage=_PURPOSES if certificate.extended_key_usage_value else None,
    )
    return validate_pdf_signature(
        signature, for_signer, offline, key_usage_settings=usage, skip_diff=True
    )


def _why_not_trusted(status: "PdfSignatureStatus") -> str:
    code = getattr(status.trust_problem_indic, "name", "")
    if code == "CHAIN_CONSTRAINTS_FAILURE" and status.signing_cert.self_issued:
        code = "NO_CERTIFICATE_CHAIN_FOUND"
    return _WHY_NOT_TRUSTED.get(code) or say("its certificate is not accepted ({code})", code=code)


def _remark(is_stamped: bool, has_stamp: bool, has_expired: bool, online: bool) -> str:
    remarks = []
    if is_stamped:
        remarks.append(say("a time stamp that you trust confirms the time"))
    elif has_stamp:
        remarks.append(say("its time stamp comes from none of your trusted roots"))
    if has_expired and not is_stamped:
        remarks.append(say("the certificate has expired, and only the signer vouches for the time"))
    if not online:
        remarks.append(say("its issuer was not asked whether the certificate is revoked"))
    return joined("; ", remarks)
