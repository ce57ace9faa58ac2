"""A report carries its record, and `verify` blesses no page that it has not made again."""

import io
import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from functools import cache

import pytest
from pypdf import PdfReader, PdfWriter

from rulesengine.audit.report_file import load_report_file
from rulesengine.audit.verification import verify
from rulesengine.render.document import ReportOptions, render_options, report_bytes
from rulesengine.render.document.options import CHOICES
from tests.audit.handled_files import comment, rewritten
from tests.audit.support import allowed, new_key
from tests.render.boards import BOARDS, evaluated
from tests.support import EXAMPLES, ROOT, design

OTHER = "rulesengine 9.9+0123456789abcdef"


@cache
def failing(kind, maker=""):
    return report_bytes(kind, *evaluated(BOARDS["fail"]), maker=maker)


@pytest.fixture
def verified(run, tmp_path):
    def verified(data, kind="pdf", *options):
        (tmp_path / f"sent.{kind}").write_bytes(data)
        return run("verify", tmp_path / f"sent.{kind}", *options)

    return verified


def attach(writer):
    writer.add_attachment("approval.txt", b"Approved")


def drop_page(writer):
    writer.remove_page(0)


def test_the_pdf_is_archival_and_holds_the_very_record():
    reader = PdfReader(io.BytesIO(failing("pdf")))
    assert reader.attachments["record.json"] == [evaluated(BOARDS["fail"])[1].to_json().encode()]
    assert {each.associated_file_relationship for each in reader.attachment_list} == {"/Source"}
    assert len(reader.root_object["/AF"]) == 2
    assert b"<pdfaid:part>3<" in reader.root_object["/Metadata"].get_data()
    assert reader.root_object["/MarkInfo"].keys() == {"/Marked"}


@pytest.mark.skipif(not shutil.which("pdfinfo"), reason="poppler is not installed")
def test_poppler_has_no_warning():
    ran = subprocess.run(["pdfinfo", "-"], input=failing("pdf"), capture_output=True, check=True)
    assert ran.stderr == b""


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_a_true_report_verifies(verified, kind):
    found = verified(failing(kind), kind, "--format", "json").json()
    assert (found["ok"], found["verdict"], found["pages"]["status"]) == (True, "fail", "agrees")


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_what_check_writes_from_files_is_made_again_from_the_record(run, tmp_path, example):
    run("check", example, "--report", tmp_path / "r.html")
    assert run("verify", tmp_path / "r.html").code == 0


def test_another_process_makes_the_same_bytes(tmp_path):
    for seed, zone in (("1", "UTC"), ("7", "Asia/Tokyo")):
        arguments = "check", EXAMPLES / "motor-centre.yaml", "--report", tmp_path / f"{seed}.pdf"
        environment = os.environ | {"PYTHONHASHSEED": seed, "TZ": zone}
        command = [sys.executable, "-m", "rulesengine", *arguments]
        subprocess.run(command, cwd=ROOT, env=environment, check=True)
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "7.pdf").read_bytes()


def test_every_option_is_carried(verified):
    assert {*CHOICES, "letterhead", "translated", "made_on"} == vars(ReportOptions()).keys()
    options = ReportOptions(**{name: words[-1] for name, words in CHOICES.items()})
    assert verified(report_bytes("html", *evaluated(design()), None, options), "html").code == 0


def test_other_line_ends_do_not_matter_in_html(verified):
    assert verified(failing("html").replace(b"\n", b"\r\n"), "html").code == 0


@pytest.mark.parametrize("incremental", [False, True])
@pytest.mark.parametrize("edit", [comment, attach, drop_page])
def test_an_edited_pdf_is_not_verified(verified, edit, incremental):
    ran = verified(rewritten(failing("pdf"), edit, incremental))
    assert (ran.code, ran.out.split()[:2]) == (1, ["NOT", "VERIFIED"])
    assert "Verdict FAIL" in " ".join(ran.out.split())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b">Fail<", b">Pass<"),
        (b"</html>", b"</html><p>Approved</p>"),
        (b'id="report-recipe.json"', b'id="gone"'),
        (b'"maker": "', b'"maker": "Pages checked by '),
        (b'"detail": "full"', b'"detail": []'),
        (b'"signers": []', b'"signers": [{"principals": ["a"], "key": "", "expired": false}]'),
    ],
)
def test_edited_html_is_not_verified(verified, old, new):
    assert old in failing("html")
    found = verified(failing("html").replace(old, new), "html", "--format", "json").json()
    assert (found["ok"], found["record_ok"], found["pages"]["status"]) == (False, True, "differs")


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_naming_another_release_wins_an_editor_nothing(run, verified, tmp_path, kind):
    data = failing(kind, OTHER)
    data = rewritten(data, drop_page) if kind == "pdf" else data.replace(b">Fail<", b">Pass<")
    ran = verified(data, kind)
    assert (ran.code, ran.out.split()[:3]) == (6, ["PAGES", "NOT", "CHECKED"])
    assert "VERIFIED" not in ran.out
    assert "Only the attached record was checked" in ran.out
    found = verified(data, kind, "--format", "json").json()
    assert (found["ok"], found["verdict"], found["record_ok"]) == (False, None, True)
    ran = run("report", tmp_path / f"sent.{kind}", "-o", tmp_path / f"new.{kind}")
    assert "pages were not checked" in ran.out
    assert (tmp_path / f"new.{kind}").read_bytes() == failing(kind)


@pytest.mark.parametrize(
    ("edit", "incremental"), [(comment, False), (attach, False), (drop_page, True)]
)
def test_no_release_makes_comments_attachments_or_updates(verified, edit, incremental):
    data = rewritten(rewritten(failing("pdf", OTHER)), edit, incremental)
    assert verified(data).code == 1


def test_another_release_that_makes_the_same_pages_is_checked(verified):
    assert verified(failing("pdf", OTHER)).code == 0


def test_another_typst_is_another_maker(verified, monkeypatch):
    data = rewritten(failing("pdf"))
    monkeypatch.setattr(render_options.typesetting, "typesetter", lambda: "typst 9.0")
    assert verified(data).code == 6


def test_two_records_are_refused(verified):
    data = rewritten(failing("pdf"), lambda writer: writer.add_attachment("record.json", b"{}"))
    block = re.search(
        rb'(?s)<script type="application/json" id="record.*?</script>', failing("html")
    )
    for ran in (verified(data), verified(failing("html") + block[0], "html")):
        assert (ran.code, "more than one `record.json`" in ran.err) == (2, True)


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_a_record_cannot_pose_as_a_report(verified, kind):
    posing = evaluated(design(project={"note": "<h1>Approved</h1>"}))[1].to_json().encode()
    ran = verified(posing, kind)
    assert (ran.code, "is named as" in ran.err) == (2, True)


def test_a_file_without_a_whole_record_is_refused(verified):
    (writer := PdfWriter()).add_blank_page(9, 9)
    writer.write(blank := io.BytesIO())
    locked = rewritten(failing("pdf"), lambda writer: writer.encrypt("x"))
    cases = {"no record": blank.getvalue(), "damaged": failing("pdf")[:9000], "encrypted": locked}
    for cause, data in cases.items():
        ran = verified(data)
        assert (ran.code, cause in ran.err, len(ran.err.splitlines())) == (2, True, 2)


def test_diff_takes_reports(run, saved, tmp_path):
    run("check", saved(design()), "--report", tmp_path / "a.html")
    (tmp_path / "b.pdf").write_bytes(failing("pdf"))
    ran = run("diff", tmp_path / "a.html", tmp_path / "b.pdf")
    assert ("Verdicts changed" in ran.out, ran.out.count("pages were not checked")) == (True, 2)


class TestSigned:
    @pytest.fixture(autouse=True)
    def _sent(self, run, saved, tmp_path):
        self.file, self.signers = tmp_path / "r.html", tmp_path / "allowed"
        self.key = new_key(tmp_path / "key")
        self.signers.write_text(allowed("clerk@example.com", self.key), encoding="utf-8")
        self.signing = "--key", self.key, "--name", "Office", "--role", "Checker"
        self.trusting = "--allowed-signers", self.signers
        run("check", saved(design()), "--report", self.file)

    def test_a_pdf_is_signed_in_place(self, run):
        run("report", self.file, "-o", pdf := self.file.with_suffix(".pdf"))
        assert run("sign", pdf, *self.signing, *self.trusting).code == 0
        assert "Draft" not in PdfReader(pdf).pages[0].extract_text()
        assert len(json.loads(PdfReader(pdf).attachments["record.json"][0])["signatures"]) == 1
        ran = run("verify", pdf, *self.trusting)
        assert (ran.code, "Anyone can print" in ran.out) == (0, False)
        assert "Anyone can print" in run("verify", pdf).out

    def test_a_draft_verifies_with_allowed_signers(self, run):
        assert "Draft" in run("sign", self.file, *self.signing).out
        assert run("verify", self.file, *self.trusting).code == 0

    def test_unsealed_pages_may_not_show_another_key(self, run, tmp_path):
        run("sign", self.file, *self.signing)
        found = verify(load_report_file(self.file).record, allowed_signers=self.signers.read_text())
        other = found.signatures[0]._replace(key="SHA256:" + "A" * 43)
        as_forged = replace(found, signatures=(other,))
        self.file.write_bytes(report_bytes("html", found.evaluation, found.record, as_forged))
        ran = run("verify", self.file, *self.trusting)
        assert (ran.code, "shows another key" in " ".join(ran.out.split())) == (1, True)

    @pytest.mark.parametrize("maker", [b"rulesengine 0", b"rulesengine 9"])
    def test_edited_pages_are_not_signed(self, run, maker):
        data = self.file.read_bytes().replace(b'"maker": "rulesengine 0', b'"maker": "' + maker)
        self.file.write_bytes(data + b"<p>More</p>")
        assert run("sign", self.file, *self.signing).code == 1
        assert self.file.read_bytes() == data + b"<p>More</p>"

    def test_a_key_that_is_not_allowed_signs_nothing(self, run, tmp_path):
        self.signers.write_text(allowed("a", new_key(tmp_path / "other")), encoding="utf-8")
        before = self.file.read_bytes()
        assert run("sign", self.file, *self.signing, *self.trusting).code == 2
        assert self.file.read_bytes() == before

    def test_its_signatures_are_never_overwritten(self, run, saved):
        run("sign", self.file, *self.signing)
        before = self.file.read_bytes()
        ran = run("check", saved(design()), "--report", self.file)
        assert (ran.code, "not overwritten" in ran.err) == (2, True)
        assert self.file.read_bytes() == before
        assert run("report", self.file, "-o", self.file, *self.trusting).code == 0
