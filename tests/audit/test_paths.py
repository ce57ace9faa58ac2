"""A record and a report tell nothing of where the design lay, and do not depend on it."""

import base64
import json
import shutil

import pytest
from pypdf import PdfReader

from rulesengine.web.standards import Standards
from rulesengine.web.workbench.tables import taken_in
from tests.audit.support import HOUSE_HEADER, record_of
from tests.render.logos import png
from tests.support import design, write_pack

FOLDER = "private-jobs"
# Q2 has no loss, so the report says where it is listed. `Price` gives a warning.
PARTS = "Tag;Part number;Loss [W];Price\nQ1;MB-16;;9\nQ2;;;9\n"
DESIGN = design({"power_loss": None, "devices": "lists\\parts.csv"}, catalogue="catalogue.csv")


@pytest.fixture
def job(tmp_path):
    """A design with two tables, a letterhead, and house rules that give a warning."""
    job = tmp_path / FOLDER / "job"
    (job / "lists").mkdir(parents=True)
    write_pack(job / "house", "replace: {site.ambient: {unit: °C}}", HOUSE_HEADER)
    for name, text in {
        "a.yaml": json.dumps(DESIGN, indent=1),
        "lists/parts.csv": PARTS,
        "catalogue.csv": "Part number;Loss [W]\nMB-16;3\n",
        "house/a.yaml": "amend: {site.ambient: {max: 50 °C}}",
        "head.yaml": "company: Example Ltd\nlogo: logo.png",
    }.items():
        (job / name).write_text(text, encoding="utf-8")
    (job / "logo.png").write_bytes(png())
    return job


def check(run, folder, *options):
    given = f"{folder}a.yaml", "--rules", f"{folder}house"
    return run("check", *given, *options)


def test_the_record_is_the_same_however_the_design_is_named(job, run, tmp_path, monkeypatch):
    copy = shutil.copytree(job, tmp_path / "elsewhere")
    monkeypatch.chdir(job)
    records = set()
    for folder in ("", "./", "../job/", "lists/../", f"{job}/", f"{copy}/"):
        check(run, folder, "--record", tmp_path / "record.json")
        records.add((tmp_path / "record.json").read_text(encoding="utf-8"))
        (tmp_path / "record.json").unlink()
    [text] = records
    result = json.loads(text)["result"]
    trail = result["provenance"]
    assert [each["file"] for each in trail["tables"]] == ["lists/parts.csv", "catalogue.csv"]
    assert trail["rows"] == {"sections[a].devices[Q2]": "lists/parts.csv:3"}
    files = {each.partition(":")[0] for each in trail["sources"].values()}
    assert files == {"a.yaml", "lists/parts.csv", "catalogue.csv"}
    assert "this undoes the change at a.yaml:1:9" in [each["cause"] for each in result["warnings"]]


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_so_is_the_report_which_is_made_again(kind, job, run, tmp_path, monkeypatch):
    monkeypatch.chdir(job)
    far, near = tmp_path / f"far.{kind}", tmp_path / f"near.{kind}"
    for folder, report in ((f"{job}/", far), ("", near)):
        check(run, folder, "--report", report, "--letterhead", f"{folder}head.yaml")
    assert far.read_bytes() == near.read_bytes()
    if kind == "pdf":
        pdf = PdfReader(far)
        pages = " ".join(page.extract_text() for page in pdf.pages)
        text = pages + str(dict(pdf.attachments))
    else:
        text = far.read_text(encoding="utf-8")
    assert "Listed in lists/parts.csv:3" in text
    assert FOLDER not in text
    pages = run("verify", far, "--rules", job / "house", "--format", "json").json()["pages"]
    assert (pages["status"], pages["shown_by"]) == ("agrees", "making_again")


def test_the_sender_still_sees_paths_as_given(job, run, tmp_path):
    ran = check(run, f"{job}/", "--format", "json", "--record", tmp_path / "record.json")
    trail, parts = ran.json()["provenance"], job / "lists" / "parts.csv"
    assert trail["rows"] == {"sections[a].devices[Q2]": f"{parts}:3"}
    assert trail["sources"]["site.ambient"].startswith(f"{job / 'a.yaml'}:")
    assert str(parts) in ran.err


@pytest.mark.parametrize("folder", [f"/home/{FOLDER}/", f"C:\\{FOLDER}\\", f"../{FOLDER}/"])
def test_a_table_from_outside_the_folder_keeps_only_its_name(folder, run, saved):
    name = f"{folder}parts.csv"
    facts = design({"power_loss": None, "devices": name})
    assert "outside the design's folder" in run("check", saved(facts)).err
    body = {"design": facts, "files": {name: base64.b64encode(PARTS.encode()).decode()}}
    record = record_of(taken_in(json.dumps(body).encode(), Standards())["design"])
    assert [each["file"] for each in record.result["provenance"]["tables"]] == ["parts.csv"]
    assert FOLDER not in record.to_json()
