"""An authority for tests, and its time stamps and revocation list on a server of the test's own."""

import io
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.x509.oid import NameOID

from rulesengine.audit.certificates import run_pyhanko

NOW = datetime.now(UTC).replace(microsecond=0)
YEAR = timedelta(days=365)
_USAGES = (
    *("digital_signature", "content_commitment", "key_encipherment", "data_encipherment"),
    *("key_agreement", "key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
)


class Holder(NamedTuple):
    key: rsa.RSAPrivateKey
    certificate: x509.Certificate

    def p12(self, passphrase=b""):
        lock = serialization.NoEncryption()
        if passphrase:
            lock = serialization.BestAvailableEncryption(passphrase)
        return pkcs12.serialize_key_and_certificates(
            b"Anna", self.key, self.certificate, None, lock
        )

    def pem(self):
        return self.certificate.public_bytes(Encoding.PEM)

    def signer(self):
        from pyhanko.sign.signers import SimpleSigner

        return SimpleSigner.load_pkcs12_data(self.p12(), [])


def holder(name, issuer=None, usages=("digital_signature",), until=NOW + YEAR, extension=None):
    key = rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    builder = (
        x509.CertificateBuilder(
            issuer.certificate.subject if issuer else subject,
            subject,
            key.public_key(),
            x509.random_serial_number(),
            NOW - 20 * YEAR,
            until,
        )
        .add_extension(x509.BasicConstraints("key_cert_sign" in usages, None), critical=True)
        .add_extension(x509.KeyUsage(**{each: each in usages for each in _USAGES}), critical=True)
    )
    if extension:
        builder = builder.add_extension(extension, isinstance(extension, x509.ExtendedKeyUsage))
    return Holder(key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))


def authority(name="Example authority", until=NOW + YEAR):
    return holder(name, usages=("key_cert_sign", "crl_sign"), until=until)


def time_stamper(issuer, time=None):
    from pyhanko.sign.timestamps import DummyTimeStamper

    purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    signer = holder("Example clock", issuer, extension=purpose).signer()
    return DummyTimeStamper(signer.signing_cert, signer.signing_key, fixed_dt=time)


def revocation_list(issuer, *revoked):
    builder = x509.CertificateRevocationListBuilder(
        issuer.certificate.subject, NOW - timedelta(hours=1), NOW + YEAR
    )
    for each in revoked:
        entry = x509.RevokedCertificateBuilder(each.certificate.serial_number, NOW - YEAR)
        builder = builder.add_revoked_certificate(entry.build())
    return builder.sign(issuer.key, hashes.SHA256()).public_bytes(Encoding.DER)


def signed_in_a_reader(pdf, by, box=None, field="Reader", stamper=None, **about):
    """As a PDF reader signs: by an update, with the older kind of signature, and maybe a box."""

    def sign():
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import PdfSignatureMetadata, fields, sign_pdf

        return sign_pdf(
            IncrementalPdfFileWriter(io.BytesIO(pdf)),
            PdfSignatureMetadata(field, **about),
            by.signer(),
            stamper,
            fields.SigFieldSpec(field, box=box),
        ).getvalue()

    return run_pyhanko(sign)


def time_stamped(pdf, stamper):
    def stamp():
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign.signers import PdfTimeStamper

        writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
        return PdfTimeStamper(stamper).timestamp_pdf(writer, "sha256").getvalue()

    return run_pyhanko(stamp)


def with_empty_field(pdf, box):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields

    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    fields.append_signature_field(writer, fields.SigFieldSpec("Empty", box=box))
    writer.write(out := io.BytesIO())
    return out.getvalue()


@contextmanager
def serving(answer):
    """Its address and the paths asked for. `answer` gives a media type and a body for a body."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            media_type, body = answer(self.rfile.read(int(self.headers.get("Content-Length", 0))))
            self.send_response(200)
            self.send_header("Content-Type", media_type)
            self.end_headers()
            self.wfile.write(body)

        do_POST = do_GET

        def log_message(self, *_arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/", asked
        finally:
            server.shutdown()
