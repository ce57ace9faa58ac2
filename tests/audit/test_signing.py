import os
import re
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import pytest

from rulesengine.audit import openssh
from rulesengine.audit.records import load_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from tests.audit.support import (
    HEAVY,
    allowed,
    by_hand,
    edited,
    new_key,
    places,
    record_of,
    resealed,
)
from tests.support import ROOT, assert_problem, design, problems_of

posix = pytest.mark.skipif(os.name == "nt", reason="needs a POSIX terminal, socket or script")


def status_of(record, signers):
    return verify(record, allowed_signers=signers).signatures[0].status


def test_several_people_sign(record, stored, sign_as, approver, signers, run, tmp_path):
    path = stored(record)
    assert "SIGNED" in sign_as(path).out
    second = sign_as(
        path, "--format", "json", key=approver, name="Главный инженер", role="Approver"
    )
    assert second.json()["signed"]
    # As PowerShell's `>` writes it.
    (tmp_path / "allowed").write_text(signers, encoding="utf-16", newline="\r\n")
    answer = run("verify", path, "--allowed-signers", tmp_path / "allowed", "--format", "json")
    assert (answer.code, answer.json()["digest"]) == (0, record.digest)
    checks = answer.json()["signatures"]
    assert [(each["principals"], each["name"], each["role"]) for each in checks] == [
        (["checker@example.com"], "Design office", "Checker"),
        (["approver@example.com"], "Главный инженер", "Approver"),
    ]
    assert abs(datetime.fromisoformat(checks[0]["time"]) - datetime.now(UTC)) < timedelta(
        minutes=30
    )


def test_unchecked_signatures_are_called_so(signed, stored, run):
    answer = run("verify", stored(signed))
    assert answer.code == 0
    assert "NOT CHECKED" in answer.out.splitlines()[1]
    assert verify(signed).signatures[0].principals == ()


def test_a_key_is_not_trusted_on_the_records_word(signed, approver, record, signers):
    assert status_of(signed, allowed("checker@example.com", approver)) == "not_allowed"
    assert status_of(signed, "") == "not_allowed"
    assert places(verify(record, allowed_signers=signers)) == ["signatures"]


def test_one_stranger_among_the_signers_fails_the_record(signed, signers, tmp_path):
    both = by_hand(signed, new_key(tmp_path / "stranger"))
    assert places(verify(both, allowed_signers=signers)) == ["signatures[2]"]


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("approver@example.com", "not_allowed"),
        ("Approver <APPROVER@example.com>", "not_allowed"),
        ("Chief engineer", "not_allowed"),
        ("Checker <Checker@Example.com>", "verified"),
        ("second@example.com", "verified"),
        ("Checker <anna@elsewhere.example>", "verified"),
    ],
)
def test_an_allowed_signer_cannot_pass_as_another(record, checker, approver, signers, name, status):
    signers += allowed('"Chief engineer"', approver) + allowed("second@example.com", checker)
    assert status_of(by_hand(record, checker, name), signers) == status


def test_a_signature_does_not_move_or_count_twice(signed, signers):
    moved = record_of().with_signature(signed.signatures[0])
    assert status_of(moved, signers) == "invalid"
    twice = signed.with_signature(signed.signatures[0])
    assert places(verify(twice, allowed_signers=signers)) == ["signatures[2]"]


def test_the_namespace_counts(record, signed, checker, signers, monkeypatch):
    for namespace, status in (("git", "not_allowed"), ("rulesengine-record", "verified")):
        assert status_of(signed, allowed("c", checker, f'namespaces="{namespace}"')) == status
    with monkeypatch.context() as patch:
        patch.setattr(openssh, "NAMESPACE", "git")
        for_git = by_hand(record, checker)
    assert status_of(for_git, signers) == "invalid"


def test_a_key_is_judged_at_the_time_of_signing(record, signed, checker):
    retired = allowed("checker@example.com", checker, 'valid-before="20200601120100Z"')
    [check] = verify(by_hand(record, checker), allowed_signers=retired).signatures
    assert check.status == "verified"
    assert "not valid today" in check.remark
    assert (
        status_of(by_hand(record, checker, time="2020-06-01T12:02:00Z"), retired) == "not_allowed"
    )
    assert status_of(signed, retired) == "not_allowed"


def test_a_certificate_names_its_principal(record, approver, tmp_path):
    key = new_key(tmp_path / "member")
    certify = ["-q", "-s", approver, "-I", "id", "-n", "member@example.com", f"{key}.pub"]
    subprocess.run(["ssh-keygen", *certify], check=True)
    signed = sign(verify(record), tmp_path / "member-cert.pub", "Design office", "Checker")
    authority = allowed("*@example.com", approver, "cert-authority")
    [check] = verify(signed, allowed_signers=authority).signatures
    assert check.principals == ("member@example.com",)


@pytest.mark.parametrize(
    ("facts", "code", "cause"),
    [
        (design({"power_loss": "900 W"}), 1, "`fail`"),
        (design(site={"ambient": "55 °C", "ambient_peak": "60 °C"}), 3, "`not_applicable`"),
        (design(site={"sun": None}), 4, "`incomplete`"),
        (design(**HEAVY), 5, "no evidence for `ac_current`"),
        (design(**HEAVY, further_verification={"ac_current": " "}), 5, "no evidence"),
    ],
)
def test_only_what_may_be_signed_is_signed(stored, sign_as, checker, facts, code, cause):
    record = record_of(facts)
    assert verify(record).ok
    answer = sign_as(path := stored(record))
    assert answer.code == code
    assert cause in answer.err
    assert not load_record(path).signatures
    assert_problem(*problems_of(sign, verify(record), checker, "A", "B"), cause)
    assert places(verify(by_hand(record, checker))) == ["signatures"]


def test_a_conditional_with_evidence_is_signed_and_stays_conditional(stored, sign_as):
    facts = design(**HEAVY, further_verification={"ac_current": "Test report 117"})
    answer = sign_as(stored(record_of(facts)))
    assert answer.code == 0
    assert "CONDITIONAL" in answer.out
    assert "ac_current: Test report 117" in answer.out


def test_signing_replays_first(stored, sign_as):
    hot = record_of(design({"power_loss": "900 W"}))
    answer = sign_as(path := stored(resealed(edited(hot, ("result", "verdict"), "pass"))))
    assert answer.code == 1
    assert "result.verdict: the record has `pass`, but the replay gives `fail`" in answer.out
    assert not load_record(path).signatures


@pytest.mark.parametrize(
    "name", ["", " ", "A\nrole: Approver", "A\x1b[2J", "A\u202eB", "A" * 201], ids=len
)
def test_a_name_is_one_plain_line(record, checker, name):
    assert_problem(*problems_of(sign, verify(record), checker, name, "B"), "one line", field="name")
    assert verify(by_hand(record, checker, name)).signatures[0].status == "invalid"


def test_a_key_signs_once_in_each_role(signed, stored, sign_as):
    path = stored(signed)
    assert "already signed" in sign_as(path).err
    assert sign_as(path, role="Approver").code == 0


def test_a_key_that_cannot_sign_changes_nothing(record, stored, sign_as, tmp_path):
    path = stored(record)
    for key, cause in ((tmp_path / "absent", "no such key file"), (path, "could not sign")):
        answer = sign_as(path, key=key)
        assert answer.code == 2
        assert cause in answer.err
    assert path.read_bytes() == record.to_json().encode()


def test_only_signing_needs_ssh_keygen(record, signed, signers, checker, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert_problem(*problems_of(sign, verify(record), checker, "A", "B"), "PATH", hint="OpenSSH")
    assert status_of(signed, signers) == "verified"
    assert status_of(signed, None) == "unchecked"
    renamed = record.with_signature(signed.signatures[0]._replace(name="Somebody else"))
    assert status_of(renamed, None) == "invalid"
    assert not verify(renamed).ok


def test_a_signature_that_cannot_be_checked_fails_the_record(signed, signers, monkeypatch):
    monkeypatch.setitem(sys.modules, "cryptography.exceptions", None)
    for known in (None, signers):
        found = verify(signed, allowed_signers=known)
        assert (found.ok, found.signatures[0].status) == (False, "uncheckable")
        assert "`cryptography` is not installed" in found.problems[0].cause


@posix
def test_a_public_key_signs_through_an_agent(record, tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("a")
    key = new_key(folder / "key")
    monkeypatch.chdir(folder)
    # A socket's path is short, so this one is relative.
    monkeypatch.setenv("SSH_AUTH_SOCK", "agent")
    with subprocess.Popen(["ssh-agent", "-D", "-a", "agent"], stdout=subprocess.PIPE) as agent:
        try:
            agent.stdout.readline()
            subprocess.run(["ssh-add", "-q", key], check=True)
            key.unlink()
            signed = sign(verify(record), folder / "key.pub", "Design office", "Checker")
        finally:
            agent.terminate()
    assert status_of(signed, allowed("c", key)) == "verified"


@posix
def test_the_passphrase_prompt_reaches_the_terminal(record, stored, tmp_path):
    key, path = new_key(tmp_path / "key", passphrase="open sesame"), stored(record)
    arguments = ["sign", path, "--key", key, "--name", "A", "--role", "B"]
    arguments += ["--trust", record.sources[0].digest]
    on_terminal = "import os; os.login_tty(0); from rulesengine.cli import main; main()"
    ours, theirs = os.openpty()
    command = [sys.executable, "-c", on_terminal, *arguments]
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, cwd=ROOT) as child:
        os.close(theirs)
        with os.fdopen(ours, "r+b", buffering=0) as terminal:
            assert b"passphrase" in terminal.read(1000)
            terminal.write(b"open sesame\n")
            assert child.wait(60) == 0
    assert status_of(load_record(path), allowed("c", key)) == "verified"


def test_the_guides_check_needs_no_software_of_ours(signed, signers, tmp_path):
    guide = (ROOT / "docs/auditing.md").read_text(encoding="utf-8")
    script = re.search(r'title="statements.py"\n(.*?)```', guide, re.DOTALL)[1]
    command, statement = re.search(r"\$ (ssh-keygen -Y verify .*) < (statement.*)", guide).groups()
    (tmp_path / "allowed_signers").write_text(signers, encoding="utf-8")

    def is_good(text):
        (tmp_path / "r.json").write_text(text, encoding="utf-8")
        # With -I and -S nothing can be imported but the standard library.
        python = [sys.executable, "-I", "-S", "-c", script, "r.json"]
        if subprocess.run(python, cwd=tmp_path, capture_output=True).returncode:
            return False
        message = (tmp_path / statement).read_bytes()
        return not subprocess.run(command.split(), cwd=tmp_path, input=message).returncode

    text = signed.to_json()
    assert is_good(text)
    assert not is_good(text.replace('"300 W"', '"200 W"', 1))
    assert not is_good(text.replace('"Checker"', '"Approver"', 1))
    assert not is_good(text.replace('"facts": {', '"facts": {"name": "Another",', 1))
