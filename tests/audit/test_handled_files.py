"""The table of honestly handled and of changed reports, on the command line."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from rulesengine.audit.report_file import load_report_file
from tests.audit.handled_files import OUTCOMES, rewritten
from tests.render.reading import tidy
from tests.support import EXAMPLES, ROOT


@pytest.mark.parametrize("name", OUTCOMES)
def test_each_file_gets_its_outcome(office, run, name):
    file, expected = office.file(name), OUTCOMES[name]
    trusting = run("verify", file, "--allowed-signers", office.signers, "--trust-root", office.root)
    assert trusting.code == expected.trusting, trusting
    assert expected.says in tidy(trusting.out)
    alone = run("verify", file, "--format", "json")
    assert alone.code == expected.alone, alone
    assert alone.json()["ok"] == (expected.alone == 0)
    assert "verified" not in [each["status"] for each in alone.json()["signatures"]]


@pytest.mark.parametrize("name", ["sealed.pdf", "sealed.html", "sealed_then_certified.pdf"])
def test_a_seal_is_checked_with_no_typesetter(office, run, monkeypatch, name):
    file = office.file(name)
    monkeypatch.setattr("rulesengine.render.document.page_check.report_bytes", None)
    assert run("verify", file, "--allowed-signers", office.signers).code == 0


@pytest.mark.parametrize(
    "name", ["countersigned.pdf", "certified_twice.pdf", "sealed_then_certified.pdf"]
)
def test_countersigning_keeps_the_earlier_signature_good(office, run, name):
    options = "--allowed-signers", office.signers, "--trust-root", office.root, "--format", "json"
    found = run("verify", office.file(name), *options).json()["signatures"]
    assert [(each["role"], each["status"], each["same_key"]) for each in found] == [
        ("Checker", "verified", False),
        ("Approver", "verified", False),
    ]


def test_one_key_under_two_names_is_marked_on_the_page(office, run):
    file = office.file("same_key_twice.pdf")
    page = tidy(PdfReader(file).pages[0].extract_text())
    assert page.count("Same key as another signature") == 2
    assert "verified" not in page
    found = run("verify", file, "--format", "json").json()["signatures"]
    assert [each["same_key"] for each in found] == [True, True]


@pytest.mark.skipif(not shutil.which("qpdf"), reason="qpdf is not installed")
def test_a_linearised_copy_is_said_to_be_saved_again(office, run, tmp_path):
    subprocess.run(
        ["qpdf", "--linearize", office.file("draft.pdf"), tmp_path / "a.pdf"], check=True
    )
    ran = run("verify", tmp_path / "a.pdf")
    assert (ran.code, "saved again" in tidy(ran.out), "its end" in tidy(ran.out)) == (
        1,
        True,
        False,
    )


@pytest.mark.parametrize(
    "data",
    [
        lambda office: office.data("sealed.pdf"),
        lambda office: office.data("certified.pdf"),
        lambda office: office.data("draft_signed_in_a_reader.pdf"),
        lambda office: office.data("sealed.pdf")[:-2000],
        lambda office: rewritten(office.data("sealed.pdf"), lambda writer: writer.encrypt("x")),
        lambda office: b"a letter",
    ],
    ids=["sealed", "certified", "signed in a reader", "cut short", "encrypted", "no report"],
)
def test_no_file_that_may_be_signed_is_overwritten(office, run, tmp_path, data):
    (file := tmp_path / "a.pdf").write_bytes(before := data(office))
    for command in (
        ("check", EXAMPLES / "main-board.yaml", "--report", file),
        ("report", office.file("sealed.pdf"), "-o", file),
    ):
        ran = run(*command)
        assert (ran.code, "not overwritten" in ran.err) == (2, True)
    assert file.read_bytes() == before


def test_a_signer_seals_pages_that_were_made_after_signing(office, run, tmp_path):
    signers = "--allowed-signers", office.signers
    run("report", office.file("sealed.pdf"), "-o", file := tmp_path / "a.html", *signers)
    signing = "sign", file, "--key", office.checker, "--name", "Design office", "--role", "Checker"
    assert (
        run("verify", file, *signers, "--format", "json").json()["pages"]["shown_by"]
        == "making_again"
    )
    assert "pages say Draft" in run(*signing).out
    assert "already signed" in run(*signing).err
    assert run(*signing, *signers).code == 0
    assert "already signed" in run(*signing, *signers).err
    assert len(load_report_file(file).record.signatures) == 1
    assert b"Draft" not in file.read_bytes()
    assert "sealed them" in tidy(run("verify", file, *signers).out)


@pytest.mark.parametrize(
    ("name", "is_good"),
    [
        ("sealed_then_certified.pdf", True),
        ("other_line_ends.html", True),
        ("other_letterhead.html", False),
        ("sealed_again_by_a_stranger.html", False),
    ],
)
def test_the_manuals_check_with_ssh_keygen_covers_the_pages(office, tmp_path, name, is_good):
    guide = (ROOT / "docs/auditing.md").read_text(encoding="utf-8")
    script = re.search(r'title="seal.py"\n(.*?)```', guide, re.DOTALL)[1]
    command = re.search(r"\$ (ssh-keygen -Y verify .*) < seal.txt", guide)[1].split()
    shutil.copy(office.signers, tmp_path / "allowed_signers")
    # With -I and -S nothing can be imported but the standard library.
    python = [sys.executable, "-I", "-S", "-c", script, office.file(name)]
    subprocess.run(python, cwd=tmp_path, check=True)
    checked = subprocess.run(command, cwd=tmp_path, input=(tmp_path / "seal.txt").read_bytes())
    assert (checked.returncode == 0) == is_good


def test_a_key_does_not_destroy_a_certificates_signature(office, run, tmp_path):
    file = shutil.copy(office.file("certified.pdf"), tmp_path)
    ran = run("sign", file, "--key", office.checker, "--name", "A", "--role", "Approver")
    assert (ran.code, "must sign first" in ran.err) == (2, True)
    assert Path(file).read_bytes() == office.data("certified.pdf")
