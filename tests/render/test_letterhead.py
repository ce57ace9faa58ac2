"""The sender's letterhead, and the document's number and people."""

import pytest
from pypdf import PdfReader

from rulesengine.documents.letterheads.letterhead import load_letterhead
from rulesengine.documents.letterheads.logos import logo_of
from tests.audit.support import allowed, new_key
from tests.render.logos import jpeg, png, svg, write_letterhead
from tests.render.reading import Html, pages, squeezed
from tests.support import design, problems_of

PROJECT = {"customer": "Acme", "Document": "TR-104", "revision": "B", "date": "2026-03-01"}
PEOPLE = "prepared_by: A. Berg\nchecked_by: C. Dahl\napproved_by: E. Falk\n"


def summary(path):
    return Html(path.read_text(encoding="utf-8")).parts["summary"]


@pytest.mark.parametrize("logo", [png(), jpeg(), svg(), svg(box="0 0 1 900"), svg(box="0 0 900 1")])
def test_a_logo_of_any_kind_or_shape_leaves_the_verdict_in_place(run, saved, tmp_path, logo):
    write_letterhead(tmp_path, logo, PEOPLE)
    assert run("check", saved(design(project=PROJECT)), "--report", tmp_path / "r.pdf").code == 0
    reader = PdfReader(tmp_path / "r.pdf")
    first, *others = pages(reader)
    for words in ("Nordwerk GmbH", "Tel: 040 0000", "every limit is kept", "Draft: not signed"):
        assert squeezed(words) in first
    assert all("DocumentTR-104·RevisionB·Date2026-03-01" in page for page in (first, *others))
    assert b"<pdfaid:part>3<" in reader.root_object["/Metadata"].get_data()
    assert run("verify", tmp_path / "r.pdf").code == 0


def test_one_letterhead_serves_the_jobs_below_it(run, saved, tmp_path):
    assert run("letterhead", tmp_path).code == 0
    assert run("letterhead", tmp_path).code == 2
    (tmp_path / "2026" / "job").mkdir(parents=True)
    checking = "check", saved(design(), "2026/job/design.yaml"), "--report", tmp_path / "r.html"
    assert str(tmp_path / "letterhead.yaml") in run(*checking).err
    assert "Your company" in summary(tmp_path / "r.html")
    run(*checking, "--no-letterhead")
    assert "Your company" not in summary(tmp_path / "r.html")
    run(*checking, "--letterhead", write_letterhead(tmp_path / "2026"))
    assert "Nordwerk" in summary(tmp_path / "r.html")


def test_anothers_report_does_not_take_the_readers_letterhead(run, saved, tmp_path):
    run("check", saved(design()), "--report", tmp_path / "theirs.html")
    write_letterhead(tmp_path)
    assert run("report", tmp_path / "theirs.html", "-o", tmp_path / "new.html").code == 0
    assert "Nordwerk" not in summary(tmp_path / "new.html")


def test_a_line_is_done_only_by_that_person_in_that_role(run, saved, tmp_path):
    write_letterhead(tmp_path, more=PEOPLE)
    out, key, signers = tmp_path / "r.html", new_key(tmp_path / "key"), tmp_path / "allowed"
    other = new_key(tmp_path / "other")
    signers.write_text(allowed("dahl@example.com", key) + allowed("some", other), encoding="utf-8")
    run("check", saved(design(project={"approved by": "C. Dahl"})), "--report", out)
    assert "To be approved by not signed C. Dahl" in summary(out)
    assert "Approved by" not in summary(out)
    run("sign", out, "--key", key, "--name", "C. Dahl", "--role", "Checker")
    assert "To be checked by signature not checked C. Dahl" in summary(out)
    signing = "--key", other, "--allowed-signers", signers
    assert run("sign", out, *signing, "--name", "Somebody", "--role", "Approver").code == 0
    assert "Checked by signed 20" in summary(out)
    assert "To be approved by not signed C. Dahl" in summary(out)
    run(
        "sign",
        out,
        "--key",
        key,
        "--allowed-signers",
        signers,
        "--name",
        "C. Dahl",
        "--role",
        "Approver",
    )
    assert "Approved by same key C. Dahl" in summary(out)


def test_its_text_stays_text(run, saved, tmp_path):
    markup = "</address><script>x</script> #panic() *a*"
    (tmp_path / "letterhead.yaml").write_text(f"company: '{markup}'", encoding="utf-8")
    for name in ("r.html", "r.pdf"):
        run("check", saved(design(project={"document": "</script>"})), "--report", tmp_path / name)
        assert run("verify", tmp_path / name).code == 0
    assert markup in summary(tmp_path / "r.html")
    assert squeezed(markup) in pages(PdfReader(tmp_path / "r.pdf"))[0]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("details: x", "name is missing"),
        ("compny: x", "Did you mean `company`"),
        ("company: x\nrevision: B", "under `project`"),
        ("company: x\nstatus: Signed", "has no `status`"),
        ("company: x\ndetails: [a, b, c, d, e]", "room for 4"),
        (f"company: {'x' * 81}", "longer than 80"),
        ("company: x\nlogo: ../logo.png", "only its name"),
        ("company: x\nlogo: absent.png", "no file `absent.png`"),
        ("just words", "not a letterhead"),
    ],
)
def test_a_mistake_is_named(tmp_path, text, said):
    (tmp_path / "letterhead.yaml").write_text(text, encoding="utf-8")
    [problem] = problems_of(load_letterhead, tmp_path / "letterhead.yaml")
    assert said in str(problem)
    assert "letterhead.yaml" in problem.place.file


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (svg("<script>x</script>"), "a script"),
        (svg('<g onload="x"/>'), "a script"),
        (svg('<use xlink:href="other.svg#a"/>'), "outside it"),
        (svg('<image href="other.png"/>'), "`image`"),
        (svg("<g fill=\"URL( 'other.svg#a')\"/>"), "outside it"),
        (svg("<style>@import 'other.css';</style>"), "in a style"),
        (svg("<style>.a{fill:u\\72l(other.svg)}</style>"), "in a style"),
        (svg("<style>*{mask:url(#a)}</style>"), "too involved"),
        (svg('<g id="a"><use href="#a"/></g>'), "more than 20000 shapes"),
        (svg('<style>.m{mask:url(#a)}</style><mask id="a"><g class="m"/></mask>'), "20000 shapes"),
        (svg("<foreignObject/>"), "only shapes"),
        (svg('<p xmlns="http://www.w3.org/1999/xhtml"/>'), "only shapes"),
        (svg("<text>Approved</text>"), "holds text"),
        (svg(before='<!DOCTYPE svg [<!ENTITY a "b">]>'), "entities"),
        (svg(before='<?xml-stylesheet href="other.css"?>'), "instruction"),
        (svg("<g>"), "damaged"),
        (png()[:40], "damaged"),
        (png()[:12], "damaged"),
        (jpeg()[:9], "damaged"),
        (jpeg(60_000, 8), "60000 × 8 pixels"),
        (b"GIF89a", "not a PNG, JPEG or SVG"),
        (b"<html/>", "not a PNG, JPEG or SVG"),
    ],
)
def test_an_unfit_logo_is_refused(data, cause):
    [problem] = problems_of(logo_of, data, "logo.x")
    assert cause in problem.cause
    assert (problem.place.file, bool(problem.mend)) == ("logo.x", True)


def test_what_drawing_programs_export_is_taken():
    doctype = '<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'
    body = """<style>/* made */ .a, .b {fill:url(#g)} path {stroke:none}</style>
        <s:namedview xmlns:s="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" s:file="C:\\a"/>
        <linearGradient id="g"><stop stop-color="red"/></linearGradient>
        <path id="p" class="a" d="M0 0h5v5z"/><use xlink:href="#p" x="5"/>"""
    assert logo_of(svg(body, before=doctype)).format == "svg"


def test_a_logo_that_cannot_be_drawn_is_named(run, saved, tmp_path):
    write_letterhead(tmp_path, png(pixels=b"not pixels"))
    ran = run("check", saved(design()), "--report", tmp_path / "r.pdf")
    assert (ran.code, (tmp_path / "r.pdf").exists()) == (2, False)
    assert "logo: the logo is damaged" in ran.err
