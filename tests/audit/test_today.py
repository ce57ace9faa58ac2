"""A recorded pass that the installed rules would not give."""

import shutil
from pathlib import Path

from rulesengine.audit.records import load_record, make_record
from rulesengine.audit.verification import verify
from rulesengine.designs.loading import open_design
from rulesengine.packs.building import build_pack
from rulesengine.render.lapsed import HEADLINE, lapsed_lines
from rulesengine.results.evaluation import evaluate
from rulesengine.web.workbench.auditing import audit_of
from tests.audit.support import edited, from_data
from tests.audit.test_rules import release, under_changed_rules
from tests.render.reading import Html, tidy
from tests.support import design

# Version 1 passed this cabinet with no word on its openings, though its air carries 884 W.
RECORD = Path(__file__).with_name("data") / "cabinet-version-1.json"
SAID = (
    f"{HEADLINE} Under the installed rules the verdict is conditional. "
    "Not met: openings_as_charted (A.1)."
)


def test_verify_says_so_first_and_still_verifies(run):
    answer = run("verify", RECORD)
    assert answer.code == 0
    assert tidy(answer.out.partition("\n")[2]).startswith(SAID)
    found = run("verify", RECORD, "--format", "json").json()
    today = found["today"]
    assert (found["ok"], found["verdict"]) == (True, "pass")
    assert (today["no_longer_passes"], today["verdict"]) == (True, "conditional")
    [reason] = today["decided_by"]
    assert (reason["kind"], reason["id"], reason["clause"]) == (
        "rule",
        "openings_as_charted",
        "A.1",
    )


def test_so_do_sign_the_report_and_the_workbench(run, sign_as, tmp_path):
    signed = sign_as(shutil.copy(RECORD, tmp_path))
    assert signed.code == 0
    assert SAID in tidy(signed.out)
    assert SAID in tidy(run("report", RECORD, "-o", tmp_path / "report.html").out)
    report = Html((tmp_path / "report.html").read_text(encoding="utf-8"))
    assert SAID in report.text
    assert "Not a pass today" in report.source
    assert " ".join(audit_of(verify(load_record(RECORD)))["lapsed"].values()).startswith(SAID)


def test_nothing_is_said_of_a_pass_that_stands():
    old = load_record(RECORD)
    opened = open_design(old.facts | {"heat_load": "200 W"})
    found = verify(make_record(evaluate(opened.facts(build_pack(old.sources)))))
    assert (found.ok, found.today.verdict, found.today.no_longer_passes) == (True, "pass", False)
    assert lapsed_lines(found) == []


def test_nothing_is_said_of_a_record_that_was_edited():
    changed = from_data(edited(load_record(RECORD), ("facts", "heat_load"), "5000 W"))
    assert lapsed_lines(verify(changed)) == []


def test_a_missing_fact_is_named(monkeypatch):
    silent = design(statements={"even_losses": None})
    record = under_changed_rules("require: statements.even_losses", "require: 1 < 2", silent)
    release(monkeypatch, record)
    verdict, reason = lapsed_lines(verify(record))
    assert verdict.endswith("is incomplete.")
    assert reason.startswith("Missing: statements.even_losses")
