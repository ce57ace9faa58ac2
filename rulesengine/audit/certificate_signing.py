"""Signs a PDF with a certificate (PAdES), by an update that keeps its earlier bytes."""

import io
from datetime import UTC, datetime
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from rulesengine.audit.certificates import KEY_USAGES, fingerprint_of, run_pyhanko, subject_of
from rulesengine.audit.records import Signature
from rulesengine.audit.signatures import SignatureCheck
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import quoted

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

_TIME_STAMP_SECONDS = 30
_NOTHING_SIGNED = "Nothing was signed."


def load_signer(data: bytes, file: str, passphrase: str) -> "SimpleSigner | None":
    """The key and certificate in a PKCS #12 file, or None if the passphrase does not open it."""
    from asn1crypto.pkcs12 import Pfx
    from cryptography.hazmat.primitives.serialization import pkcs12

    hint = "Export the certificate with its private key, as a `.p12` or `.pfx` file."
    try:
        Pfx.load(data)["auth_safe"]
    except ValueError:
        raise refusal("this is not a PKCS #12 file", Place(file), hint=hint) from None
    secret = passphrase.encode("utf-8", "replace") or None
    try:
        key, certificate, _chain = pkcs12.load_key_and_certificates(data, secret)
    except ValueError:
        return None
    if key is None or certificate is None:
        raise refusal("this file lacks the certificate or its private key", Place(file), hint=hint)

    def load() -> "SimpleSigner":
        from pyhanko.sign.signers import SimpleSigner

        signer: SimpleSigner = SimpleSigner.load_pkcs12_data(data, [], secret)
        return signer

    signer = run_pyhanko(load)
    _check_usable(signer, file)
    return signer


def shown_on_pages(signer: "SimpleSigner", claims: Signature) -> SignatureCheck:
    """The signature that is about to be made, as the report's pages will list it."""
    key, subject = fingerprint_of(signer.signing_cert), subject_of(signer.signing_cert)
    return SignatureCheck(
        *claims[:3], "unchecked", key=key, kind="certificate", certificate=subject
    )


def signed_pdf(
    data: bytes, file: str, signer: "SimpleSigner", claims: Signature, timestamp_url: str | None
) -> bytes:
    """The PDF with a signature added. It has no box on the pages, and shows in a reader's panel."""
    if timestamp_url is not None:
        _check_address(timestamp_url)
    return run_pyhanko(lambda: _signed(data, file, signer, claims, timestamp_url))


def _signed(
    data: bytes, file: str, signer: "SimpleSigner", claims: Signature, timestamp_url: str | None
) -> bytes:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.sign import PdfSignatureMetadata, sign_pdf
    from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
    from pyhanko.sign.general import SigningError
    from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError

    stamper = HTTPTimeStamper(timestamp_url, timeout=_TIME_STAMP_SECONDS) if timestamp_url else None
    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(data))
        taken = {name for name, _value, _field in enumerate_sig_fields(writer)}
        names = (f"Signature{number}" for number in range(1, len(taken) + 2))
        about = PdfSignatureMetadata(
            field_name=next(each for each in names if each not in taken),
            name=claims.name,
            reason=claims.role,
            subfilter=SigSeedSubFilter.PADES,
        )
        out = io.BytesIO()
        sign_pdf(writer, about, signer, timestamper=stamper, output=out)
    except (PdfError, SigningError) as error:
        cause = f"the PDF cannot take this signature: {error}"
        raise refusal(cause, Place(file), hint=_NOTHING_SIGNED) from None
    except (TimestampRequestError, ValueError):
        # A reply that is no time stamp gives a ValueError.
        if timestamp_url is None:
            raise
        cause = f"{quoted(timestamp_url)} gave no time stamp"
        hint = f"{_NOTHING_SIGNED} Check the address of the RFC 3161 service, and try again."
        raise refusal(cause, field="--timestamp", hint=hint) from None
    return out.getvalue()


def _check_address(url: str) -> None:
    try:
        parts = urlsplit(url)
    except ValueError:
        parts = urlsplit("")
    if parts.scheme not in ("http", "https") or not parts.netloc:
        hint = "Give the address of an RFC 3161 service, with its `http://` or `https://`."
        raise refusal(f"{quoted(url)} is not a web address", field="--timestamp", hint=hint)


def _check_usable(signer: "SimpleSigner", file: str) -> None:
    certificate = signer.signing_cert
    assert certificate
    first, last = certificate.not_valid_before, certificate.not_valid_after
    if not first <= datetime.now(UTC) <= last:
        cause = f"the certificate is valid only from {first:%Y-%m-%d} to {last:%Y-%m-%d}"
        raise refusal(cause, Place(file), hint="Ask its issuer for a new one.")
    if (usage := certificate.key_usage_value) and KEY_USAGES.isdisjoint(usage.native):
        hint = "Ask its issuer for one that is made for signing."
        raise refusal("the certificate may not be used to sign", Place(file), hint=hint)
