"""Our reading of signatures, allowed signers and revocation lists, held against `ssh-keygen`."""

import base64
import hashlib
import random
import re
import subprocess
import textwrap

import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, utils

from rulesengine.audit.records import Signature
from rulesengine.audit.signatures import check_signatures
from rulesengine.audit.ssh.allowed_signers import read_allowed_signers
from rulesengine.audit.ssh.revocations import read_revocations
from rulesengine.audit.ssh.wire import packed
from rulesengine.audit.verification import verify
from rulesengine.documents.problems import InputError
from tests.audit.support import allowed, by_hand, certified, new_key

MEMBER = "member@example.com"


def check(signed, signers, revoked=None):
    barred = revoked and read_revocations(revoked.read_bytes())
    [found] = check_signatures(signed, read_allowed_signers(signers), barred)
    return found


@pytest.fixture
def both_accept(tmp_path):
    def both_accept(signed, signers, principal=MEMBER, revoked=None):
        [signature] = signed.signatures
        (tmp_path / "list").write_bytes(signers.encode())
        (tmp_path / "sig").write_bytes(signature.signature.encode())
        command = ["ssh-keygen", "-Y", "verify", "-n", "rulesengine-record", "-I", principal]
        command += [
            "-f",
            "list",
            "-s",
            "sig",
            f"-Overify-time={re.sub('[-:T]', '', signature.time)}",
        ]
        command += ["-r", revoked] if revoked else []
        done = subprocess.run(
            command, input=signature.statement.encode(), cwd=tmp_path, capture_output=True
        )
        ours = check(signed, signers, revoked)
        # ssh-keygen is asked about one address. We judge by the key if the list lacks that address.
        is_his = ours.status == "verified" and read_allowed_signers(signers).covers(principal)
        assert is_his == (done.returncode == 0), (ours, done.stderr)
        assert done.returncode or ours.key == done.stdout.split()[-1].decode()
        return not done.returncode

    return both_accept


def blob_of(signed):
    return base64.b64decode("".join(signed.signatures[0].signature.splitlines()[1:-1]))


def with_blob(record, claims, blob):
    lines = "\n".join(textwrap.wrap(base64.b64encode(blob).decode(), 70))
    text = f"-----BEGIN SSH SIGNATURE-----\n{lines}\n-----END SSH SIGNATURE-----\n"
    return record.with_signature(claims._replace(signature=text))


@pytest.mark.parametrize("kind", ["ed25519", "ecdsa 256", "ecdsa 384", "ecdsa 521", "rsa 2048"])
def test_each_type_of_key_signs_and_certifies(record, tmp_path, both_accept, kind):
    name, *bits = kind.split()
    key = tmp_path / "key"
    size = ["-b", *bits] if bits else []
    subprocess.run(["ssh-keygen", "-q", "-t", name, *size, "-N", "", "-f", key], check=True)
    for signer, options in ((key, ""), (certified(key, key), "cert-authority")):
        signed, signers = by_hand(record, signer), allowed(MEMBER, key, options)
        assert both_accept(signed, signers)
        [claims], blob = signed.signatures, blob_of(signed)
        assert not both_accept(record.with_signature(claims._replace(name="Other")), signers)
        for at in random.Random(1).sample(range(len(blob)), 60):
            for damaged in (blob[:at] + bytes([blob[at] ^ 1]) + blob[at + 1 :], blob[:at]):
                assert check(with_blob(record, claims, damaged), signers).failed


@pytest.mark.parametrize("kind", ["sk-ssh-ed25519", "sk-ecdsa-sha2-nistp256"])
def test_a_security_key_signs(record, both_accept, kind):
    """Made in software, as PROTOCOL.u2f says that the hardware does."""
    claims = Signature("A", "B", "2020-06-01T12:00:00Z", record.digest, "")
    name, head = f"{kind}@openssh.com".encode(), (b"rulesengine-record", b"", b"sha256")
    message = b"SSHSIG" + packed(*head, hashlib.sha256(claims.statement.encode()).digest())
    touched = b"\1\0\0\0\7"
    data = hashlib.sha256(b"ssh:").digest() + touched + hashlib.sha256(message).digest()
    if "ecdsa" in kind:
        key = ec.generate_private_key(ec.SECP256R1())
        form = serialization.Encoding.X962, serialization.PublicFormat.UncompressedPoint
        fields = b"nistp256", key.public_key().public_bytes(*form)
        both = utils.decode_dss_signature(key.sign(data, ec.ECDSA(hashes.SHA256())))
        value = packed(*(each.to_bytes(each.bit_length() // 8 + 1) for each in both))
    else:
        key = ed25519.Ed25519PrivateKey.generate()
        fields, value = (key.public_key().public_bytes_raw(),), key.sign(data)
    public = packed(name, *fields, b"ssh:")
    signers = f"{MEMBER} {name.decode()} {base64.b64encode(public).decode()}\n"
    for counter, is_good in ((touched, True), (b"\1\0\0\0\6", False)):
        blob = b"SSHSIG\0\0\0\1" + packed(public, *head, packed(name, value) + counter)
        assert both_accept(with_blob(record, claims, blob), signers) == is_good


def test_an_unknown_type_of_key_is_named_and_not_ok(record, signed):
    blob = blob_of(signed).replace(b"ssh-ed25519", b"ssh-ed99999")
    found = verify(with_blob(record, signed.signatures[0], blob))
    assert (found.ok, found.signatures[0].status) == (False, "uncheckable")
    assert "`ssh-ed99999` are not supported" in found.problems[0].cause


@pytest.mark.parametrize(
    ("lines", "address", "is_good"),
    [
        ("o'brien@example.com KEY", "o'brien@example.com", True),
        ("brien@example.com KEY", "o'brien@example.com", False),
        ('a@x.org namespaces="git" KEY\nb@x.org KEY', "b@x.org", True),
        ('a@x.org namespaces="git" KEY\nb@x.org KEY', "a@x.org", False),
        ("*@Example.com KEY", "anna@Example.com", True),
        ("*@Example.com KEY", "anna@example.org", False),
        ("!boss@x.org,*@x.org KEY", "anna@x.org", True),
        ("!boss@x.org,*@x.org KEY", "boss@x.org", False),
        ("ann?@x.org KEY", "anna@x.org", True),
        ("ann[a]@x.org KEY", "anna@x.org", False),
        ('# all\r\n\r\n\t"Anna Berg,a@x.org"\tKEY and "more\r\n', "a@x.org", True),
        ('a@x.org NAMESPACES="git,rulesengine-*" KEY', "a@x.org", True),
        ('a@x.org namespaces="*,!rulesengine-record" KEY', "a@x.org", False),
        ('a@x.org namespaces="" KEY', "a@x.org", False),
        ('a@x.org valid-after="20200601120000Z",valid-before="20200602" KEY', "a@x.org", True),
        ('a@x.org valid-after="20200601120001Z" KEY', "a@x.org", False),
        ('a@x.org valid-before="202006011200Z" KEY', "a@x.org", True),
        ('a@x.org valid-before="20200601115959Z" KEY', "a@x.org", False),
        ('a@x.org valid-before="99991231" KEY', "a@x.org", True),
        ("a@x.org cert-authority KEY", "a@x.org", False),
    ],
)
def test_allowed_signers(record, checker, both_accept, lines, address, is_good):
    signers = lines.replace("KEY", checker.with_suffix(".pub").read_text("ascii").strip())
    assert both_accept(by_hand(record, checker, f"A <{address}>"), signers, address) == is_good


@pytest.mark.parametrize("pattern", ["*@Example.com", "ann[a]@x.org"])
def test_a_listed_key_is_good_under_an_address_that_the_list_lacks(record, checker, pattern):
    """ssh-keygen refuses these. We judge by the key, and name the signer as the list does."""
    found = check(by_hand(record, checker, "A <anna@x.org>"), allowed(pattern, checker))
    assert (found.status, found.principals) == ("verified", (pattern,))


@pytest.mark.parametrize("name", ["O’Brien@example.com", "Pat 'o'brien@example.com'"])
def test_an_address_as_office_writes_it(record, checker, name):
    assert not check(by_hand(record, checker, name), allowed("o'brien@example.com", checker)).failed


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("a@x.org", "has no key"),
        ("a@x.org AAAAC3Nza", "has no key"),
        ("a@x.org ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI", "damaged or cut short"),
        ("Anna Berg KEY", "`Berg` is neither an option"),
        ('"a@x.org KEY', "not closed"),
        ('a@x.org namespaces="git KEY', "not closed"),
        ("a@x.org namespaces=git KEY", "`namespaces=git` cannot be read"),
        ("a@x.org namespaces KEY", "takes a value"),
        ('a@x.org namespaces="*",namespaces="*" KEY', "twice"),
        ('a@x.org valid-after="2020-01-01" KEY', "`2020-01-01` is not a time"),
        ('a@x.org valid-after="20201301" KEY', "is not a time"),
        ('a@x.org valid-after="20200102",valid-before="20200101" KEY', "not later"),
        ("KEY", "this is a key"),
    ],
)
def test_a_wrong_line_is_named_with_its_cause(signed, checker, stored, run, tmp_path, line, cause):
    line = line.replace("KEY", checker.with_suffix(".pub").read_text("ascii"))
    (tmp_path / "list").write_text(f"# Office\n{line}", "utf-8")
    answer = run("verify", stored(signed), "--allowed-signers", tmp_path / "list")
    assert answer.code == 2
    assert "list:2" in answer.err
    assert cause in " ".join(answer.err.split())


@pytest.mark.parametrize(
    ("options", "principals", "line", "is_good"),
    [
        ([], f"other@example.org,{MEMBER}", "cert-authority", True),
        ([], MEMBER, "", False),
        ([], "other@example.org", "cert-authority", False),
        ([], "", "cert-authority", False),
        (["-h"], MEMBER, "cert-authority", False),
        (["-V", "20200601120000Z:20200601120001Z"], MEMBER, "cert-authority", True),
        (["-V", "20200101Z:20200601120000Z"], MEMBER, "cert-authority", False),
        (["-V", "20200601120001Z:20300101Z"], MEMBER, "cert-authority", False),
    ],
)
def test_certificates(record, approver, tmp_path, both_accept, options, principals, line, is_good):
    key = new_key(tmp_path / "key")
    signed = by_hand(record, certified(key, approver, *options, principals=principals))
    assert both_accept(signed, allowed("*@example.com", approver, line)) == is_good
    assert not both_accept(signed, allowed("*@example.com", key, line))


def test_a_certificate_gives_only_its_own_address(record, approver, tmp_path):
    signed = by_hand(record, certified(new_key(tmp_path / "key"), approver), "boss@example.com")
    assert check(signed, allowed("*@example.com", approver, "cert-authority")).failed


@pytest.mark.parametrize(
    ("form", "entries", "is_barred"),
    [
        *(("text", each, True) for each in ("# lost\nKEY", "CERTIFICATE", "AUTHORITY")),
        *(("text", each, False) for each in ("", "OTHER")),
        *(("krl", each, True) for each in ("key: KEY", "sha1: KEY", "sha256: KEY", "CERTIFICATE")),
        *(("krl", each, True) for each in ("key: AUTHORITY", "id: key", "serial: 7")),
        *(("krl", each, True) for each in ("serial: 7-9000", "serial: 3\nserial: 5\nserial: 7")),
        *(("krl", each, False) for each in ("serial: 8-9000", "serial: 4\nserial: 6\nserial: 8")),
        *(("krl", each, False) for each in ("key: OTHER", "id: other", "serial: 6", "")),
        ("krl of any", "id: key", True),
        ("krl of another", "serial: 7", False),
    ],
)
def test_revocation(record, checker, approver, tmp_path, both_accept, form, entries, is_barred):
    certificate = certified(key := new_key(tmp_path / "key"), approver, "-z", "7")
    named = {"KEY": key, "CERTIFICATE": certificate, "AUTHORITY": approver, "OTHER": checker}
    if word := next((each for each in named if each in entries), None):
        entries = entries.replace(word, named[word].with_suffix(".pub").read_text("ascii"))
    (revoked := tmp_path / "entries").write_text(f"{entries}\n", "ascii")
    if form != "text":
        by = {"krl": f"{approver}.pub", "krl of any": "none"}.get(form, f"{checker}.pub")
        command = ["ssh-keygen", "-q", "-k", "-f", "krl", "-s", by, "entries"]
        subprocess.run(command, cwd=tmp_path, check=True)
        revoked = tmp_path / "krl"
    signers = allowed("*@example.com", approver, "cert-authority")
    assert both_accept(by_hand(record, certificate), signers, revoked=revoked) != is_barred


def test_a_list_that_is_not_understood_is_refused(checker, tmp_path):
    subprocess.run(["ssh-keygen", "-qkf", tmp_path / "krl", f"{checker}.pub"], check=True)
    whole = (tmp_path / "krl").read_bytes()
    for data, cause in (
        (whole[:-1], "damaged"),
        (whole + b"\x63" + packed(b""), "cannot read"),
        (whole + b"\xff" + packed(packed(b"new") + b"\1" + packed(b"")), "cannot read"),
        (b"\nserial: 7\n", "r:2: this line is not a public key"),
    ):
        with pytest.raises(InputError, match=cause):
            read_revocations(data, "r")


def test_every_command_heeds_a_revocation(record, signed, checker, stored, sign_as, run, tmp_path):
    revoked = "--revoked", checker.with_suffix(".pub")
    answer = run("verify", stored(signed), *revoked)
    assert (answer.code, "the key is revoked" in answer.out) == (1, True)
    assert run("report", stored(signed), "-o", tmp_path / "r.html", *revoked).code == 1
    assert "revoked" in sign_as(path := stored(record, "new.json"), *revoked).err
    assert path.read_text("utf-8") == record.to_json()
