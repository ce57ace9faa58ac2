"""Signing a PDF with a certificate, and checking it. Only the tests' own server is ever asked."""

import asyncio
import shutil
import subprocess
import sys

import pytest
from cryptography import x509
from pypdf import PdfReader

from tests.audit.certificates import (
    NOW,
    YEAR,
    authority,
    holder,
    revocation_list,
    serving,
    signed_in_a_reader,
    time_stamper,
)
from tests.render.reading import tidy


@pytest.fixture
def draft(office, tmp_path):
    (tmp_path / "a.pdf").write_bytes(office.data("draft.pdf"))
    return tmp_path / "a.pdf"


@pytest.fixture
def sign(run, office, draft, tmp_path):
    def sign(*options, p12=None):
        (tmp_path / "own.p12").write_bytes(office.anna.p12() if p12 is None else p12)
        claims = "--name", "Anna Meier", "--role", "Checker"
        return run("sign", draft, "--certificate", tmp_path / "own.p12", *claims, *options)

    return sign


@pytest.fixture
def checked(run, office, draft):
    """The last signature, as `verify` finds it with the office's root."""

    def checked(data=None, *options):
        if data:
            draft.write_bytes(data)
        ran = run("verify", draft, "--trust-root", office.root, "--format", "json", *options)
        signature = ran.json()["signatures"][-1]
        assert ran.code == (0 if signature["status"] == "verified" else 1)
        return signature

    return checked


def test_the_signature_is_pades_and_the_pages_list_it_but_not_as_good(office):
    reader = PdfReader(office.file("certified.pdf"))
    [signature] = (each.value.get_object() for each in reader.get_fields().values())
    assert (signature["/SubFilter"], signature["/Name"]) == ("/ETSI.CAdES.detached", "Анна Майер")
    page = tidy(reader.pages[0].extract_text())
    assert "certificate of Anna Meier" in page
    assert "Draft" not in page
    assert "verified" not in page


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler is not installed")
@pytest.mark.parametrize(("name", "count"), [("certified_twice", 2), ("sealed_then_certified", 1)])
def test_poppler_finds_each_signature_valid(office, name, count):
    command = ["pdfsig", "-nocert", office.file(f"{name}.pdf")]
    said = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    assert said.count("Signature is Valid") == count


@pytest.mark.skipif(
    not all(map(shutil.which, ("pdfsig", "certutil", "pk12util"))),
    reason="poppler or NSS is missing",
)
@pytest.mark.parametrize("name", ["draft.pdf", "sealed.pdf"])
def test_a_report_that_poppler_signed_is_genuine(office, checked, tmp_path, name):
    (tmp_path / "own.p12").write_bytes(office.anna.p12(b"x"))
    for command in (
        ["certutil", "-N", "-d", ".", "--empty-password"],
        ["pk12util", "-i", "own.p12", "-d", ".", "-W", "x"],
        ["pdfsig", "-nssdir", ".", "-add-signature", "-nick", "Anna", office.file(name), "out.pdf"],
    ):
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert checked((tmp_path / "out.pdf").read_bytes())["principals"] == ["Anna Meier"]


def test_without_a_root_the_signer_is_named_but_not_good(office, run):
    said = tidy(run("verify", office.file("draft_signed_in_a_reader.pdf")).out)
    assert (
        "NOT CHECKED: anyone could have made this signature Its certificate names Anna Meier"
        in said
    )


def test_whoever_asks_for_signers_gets_one(office, run):
    for name, option, path, hint in (
        ("certified.pdf", "--allowed-signers", office.signers, "Add `--trust-root"),
        ("sealed.pdf", "--trust-root", office.root, "Add `--allowed-signers"),
        ("draft.pdf", "--trust-root", office.root, "not signed"),
    ):
        ran = run("verify", office.file(name), option, path)
        assert (ran.code, hint in tidy(ran.out)) == (1, True)


def test_a_changed_claim_or_signature_is_invalid(office, checked):
    data = office.data("certified.pdf")
    start = data.rindex(b"/Contents <") + len(b"/Contents <")
    end = start + len(data[start : data.index(b">", start)].rstrip(b"0")) - 10
    flipped = data[:end] + (b"1" if data[end : end + 1] == b"0" else b"0") + data[end + 1 :]
    assert checked(flipped)["status"] == "invalid"
    assert checked(data.replace(b"/Reason (Checker)", b"/Reason (Approve)"))["status"] == "invalid"
    assert checked(data[:start] + b"FF" + data[start + 2 :])["status"] == "uncheckable"


def test_a_web_servers_certificate_signs_no_report(office, checked):
    purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.SERVER_AUTH])
    server = holder("example.com", office.authority, extension=purpose)
    assert (
        "may not be used" in checked(signed_in_a_reader(office.data("draft.pdf"), server))["remark"]
    )


def test_the_passphrase_comes_from_the_environment_or_is_asked_for(
    office, sign, draft, monkeypatch
):
    locked, before = office.anna.p12("Щит".encode()), draft.read_bytes()
    assert "RULESENGINE_PASSPHRASE" in sign(p12=locked).err
    monkeypatch.setenv("RULESENGINE_PASSPHRASE", "wrong")
    assert "does not open" in sign(p12=locked).err
    assert draft.read_bytes() == before
    monkeypatch.setenv("RULESENGINE_PASSPHRASE", "Щит")
    assert sign(p12=locked).code == 0
    assert "already signed" in sign(p12=locked).err
    draft.write_bytes(before)
    monkeypatch.delenv("RULESENGINE_PASSPHRASE")
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr("getpass.getpass", lambda _prompt: "Щит")
    assert sign(p12=locked).code == 0


def test_bad_input_signs_nothing(office, sign, draft, run):
    expired = holder("Anna Meier", office.authority, until=NOW - YEAR)
    for_locks = holder("Anna Meier", office.authority, usages=("key_encipherment",))
    refusals = {
        "not a PKCS #12": sign(p12=office.anna.pem()),
        "is not a PKCS #12": sign(p12=b""),
        "valid only from": sign(p12=expired.p12()),
        "may not be used to sign": sign(p12=for_locks.p12()),
        "not a web address": sign("--timestamp", "clock"),
        "one key or one certificate": sign("--key", office.checker),
        "none of your trusted roots": sign("--trust-root", office.root, p12=holder("A").p12()),
        "holds no certificate": run("verify", draft, "--trust-root", office.signers),
        "is for certificates": run("verify", draft, "--online"),
    }
    assert {cause: (e.code, cause in e.err) for cause, e in refusals.items()} == dict.fromkeys(
        refusals, (2, True)
    )
    assert draft.read_bytes() == office.data("draft.pdf")


def test_a_time_stamp_comes_from_the_service_that_is_named(office, sign, checked):
    from asn1crypto.tsp import TimeStampReq

    stamper = time_stamper(office.authority)

    def answer(body):
        reply = asyncio.run(stamper.async_request_tsa_response(TimeStampReq.load(body)))
        return "application/timestamp-reply", reply.dump()

    with serving(answer) as (address, _asked):
        assert sign("--timestamp", address).code == 0
    assert "a time stamp that you trust confirms the time" in checked()["remark"]


@pytest.mark.parametrize("media_type", ["text/html", "application/timestamp-reply"])
def test_without_its_time_stamp_nothing_is_signed(office, sign, draft, media_type):
    with serving(lambda _body: (media_type, b"<p>Closed</p>")) as (address, _asked):
        ran = sign("--timestamp", address)
    assert (ran.code, "gave no time stamp" in ran.err) == (2, True)
    assert draft.read_bytes() == office.data("draft.pdf")


def test_a_signature_outlives_its_certificate(office, checked):
    expired, then = holder("Anna Meier", office.authority, until=NOW - 9 * YEAR), NOW - 10 * YEAR

    def stamped(issuer, time):
        data = signed_in_a_reader(
            office.data("draft.pdf"), expired, stamper=time_stamper(issuer, time)
        )
        return checked(data)

    found = stamped(office.authority, then)
    assert (found["status"], found["time"]) == ("verified", f"{then:%Y-%m-%dT%H:%M:%SZ}")
    assert "expired" not in found["remark"]
    assert "only the signer vouches for the time" in stamped(authority("Other"), then)["remark"]
    assert "not valid at the time of signing" in stamped(office.authority, NOW)["remark"]


def test_the_issuer_is_asked_only_on_request(office, checked):
    revoked = []

    def answer(_body):
        return "application/pkix-crl", revocation_list(office.authority, *revoked)

    with serving(answer) as (address, asked):
        point = x509.DistributionPoint([x509.UniformResourceIdentifier(address)], None, None, None)
        anna = holder("Anna", office.authority, extension=x509.CRLDistributionPoints([point]))
        data = signed_in_a_reader(office.data("draft.pdf"), anna)
        assert ("was not asked" in checked(data)["remark"], asked) == (True, [])
        assert checked(data, "--online")["status"] == "verified"
        revoked.append(anna)
        assert checked(data, "--online")["remark"] == "its certificate is revoked"
    assert "did not say whether" in checked(data, "--online")["remark"]


def test_pyhanko_is_loaded_only_for_a_certificate(office):
    code = (
        "import sys, rulesengine.cli as cli\n"
        "try: cli.main(['verify', sys.argv[1]])\n"
        "except SystemExit: print('pyhanko' in sys.modules)"
    )
    command = [sys.executable, "-c", code, office.file("sealed.pdf")]
    assert subprocess.run(command, capture_output=True, check=True).stdout.endswith(b"False\n")
