"""Signs a record or a report that has just been verified, with an SSH key or a certificate."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rulesengine.api.verifying import Trust, verify_record
from rulesengine.audit import certificate_signing, openssh, seals, signing
from rulesengine.audit.certificates import check_certificates
from rulesengine.audit.pdf_signatures import signature_fields
from rulesengine.audit.records import Signature, save_record, write_guarded
from rulesengine.audit.report_file import REPORT_BYTES, Kind, ReportFile
from rulesengine.audit.ssh.wire import Uncheckable
from rulesengine.audit.verification import Verification
from rulesengine.documents.files import read_bytes
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.documents.wording import quoted
from rulesengine.render.document import ReportOptions, check_size, report_bytes
from rulesengine.render.document.render_options import render_options_of, stated_signers
from rulesengine.render.translations import _

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

_NOTHING_SIGNED = "Nothing was signed."


class Signed(NamedTuple):
    signature: Signature
    # The verification of the signed file. Its pages are not checked again.
    verification: Verification
    # The signature was added to a PDF whose pages stay as they were, and so do not list it.
    keeps_pages: bool = False


def sign_with_key(
    file: ReportFile, found: Verification, trust: Trust, key: Path, name: str, role: str
) -> Signed:
    """Signs the record with an SSH key. A report is then made anew, and sealed with that key."""
    _check_takes_a_key(file)
    path = Path(file.record.file)
    signature = signing.signature_by(found, key, name, role)
    signed = with_signature(file, found, trust, signature)
    if file.kind == "json":
        save_record(signed.record, path)
    else:
        pages = _pages(file.kind, signed, _options_of(file, trust), is_sealed=True)
        _replace(file, sealed(file.kind, pages, openssh.sign(seals.statement(pages), key)))
    is_new = len(signed.signatures) > len(found.signatures)
    earlier = (each for each in signed.record.signatures[::-1] if each.role == signature.role)
    return Signed(signature if is_new else next(earlier), signed)


def with_signature(
    file: ReportFile, found: Verification, trust: Trust, signature: Signature
) -> Verification:
    """Adds the signature to the record, and returns the verification of the result.

    One who has signed already may still seal the report's pages. The record then stays as it is.
    """
    _check_takes_a_key(file)
    earlier = signing.earlier_signature(found, signature)
    if earlier and file.kind != "json" and _needs_seal_by(earlier.key, file, trust):
        record = found.record
    else:
        record = signing.add(found, signature)
    signed = verify_record(record, trust)
    if not signed.ok:
        place = Place(record.file)
        raise InputError(Problem(e.cause, place, e.place, _NOTHING_SIGNED) for e in signed.problems)
    return signed


def sealed(kind: Kind, pages: bytes, signature: str) -> bytes:
    """The report with its seal.

    Refuses a signature that is not on these pages, since the file would never verify.
    """
    data = seals.sealed(kind, pages, signature)
    try:
        is_sound = bool(seals.key_of(seals.parts_of(kind, data)))
    except Uncheckable:
        is_sound = False
    if not is_sound:
        raise refusal(_("the seal is not a signature on these pages"))
    return data


def sign_with_certificate(
    file: ReportFile,
    found: Verification,
    trust: Trust,
    signer: "SimpleSigner",
    claims: Signature,
    timestamp_url: str | None = None,
) -> Signed:
    """Signs a PDF report with a certificate, and saves it.

    Pages that nobody has sealed or signed are made anew first, so that they list the signer.
    """
    signing.check_signable(found)
    name = file.record.file
    new = certificate_signing.shown_on_pages(signer, claims)
    if any((each.key, each.role) == (new.key, new.role) for each in found.certificates):
        raise refusal(f"this certificate has already signed as {quoted(new.role)}", Place(name))
    keeps_pages = file.parts.seal is not None or bool(found.certificates)
    pages = file.data
    if not keeps_pages:
        listing = replace(found, pages=None, certificates=(new,))
        pages = _pages("pdf", listing, _options_of(file, trust))
    data = certificate_signing.signed_pdf(pages, name, signer, claims, timestamp_url)
    checks = check_certificates(data, signature_fields(data, name), trust.roots)
    if failed := [each for each in checks if each.failed]:
        cause = f"the new signature is refused: {failed[-1].remark}"
        raise refusal(cause, Place(name), hint=_NOTHING_SIGNED)
    _replace(file, data)
    return Signed(claims, replace(found, pages=None, certificates=checks), keeps_pages)


def _check_takes_a_key(file: ReportFile) -> None:
    if file.certificate_fields:
        hint = "Countersign with a certificate. Those who sign with keys must sign first."
        raise refusal(signing.KEY_AFTER_CERTIFICATE, Place(file.record.file), hint=hint)


def _needs_seal_by(key: str, file: ReportFile, trust: Trust) -> bool:
    """Whether the report lacks this key's seal, or is a draft whose new pages would say Signed."""
    would_say_signed = trust.allowed_signers is not None
    return seals.key_of(file.parts) != key or (would_say_signed and not stated_signers(file))


def _options_of(file: ReportFile, trust: Trust) -> ReportOptions:
    return replace(render_options_of(file).options, translated=trust.house_rules)


def _pages(
    kind: Kind, signed: Verification, options: ReportOptions, is_sealed: bool = False
) -> bytes:
    assert signed.evaluation
    return report_bytes(kind, signed.evaluation, signed.record, signed, options, "", is_sealed)


def _replace(file: ReportFile, data: bytes) -> None:
    path = Path(file.record.file)

    def check_unchanged() -> None:
        if read_bytes(path, REPORT_BYTES) != file.data:
            cause = "the report changed while it was being signed"
            raise refusal(cause, Place(str(path)), hint="Look at it, and sign it again.")

    check_size(data, str(path))
    write_guarded(path, data, check_unchanged)
