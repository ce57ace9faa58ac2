"""What the installed rules make of an earlier record, and when that is cause for alarm."""

import shutil
from pathlib import Path

import pytest

from rulesengine.audit.records import load_record, make_record
from rulesengine.audit.verification import verify
from rulesengine.designs.loading import open_design
from rulesengine.packs.building import build_pack
from rulesengine.render.document import render_html
from rulesengine.render.outdated_pass import HEADLINE, outdated_pass_lines
from rulesengine.results.evaluation import evaluate
from rulesengine.web.workbench.auditing import audit_of
from tests.audit.support import HEAVY, edited, from_data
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
    assert outdated_pass_lines(found) == []


def test_nothing_is_said_of_a_record_that_was_edited():
    changed = from_data(edited(load_record(RECORD), ("facts", "heat_load"), "5000 W"))
    assert outdated_pass_lines(verify(changed)) == []


def test_a_missing_fact_is_named(monkeypatch):
    silent = design(statements={"even_losses": None})
    record = under_changed_rules("require: statements.even_losses", "require: 1 < 2", silent)
    release(monkeypatch, record)
    verdict, reason = outdated_pass_lines(verify(record))
    assert verdict.endswith("is incomplete.")
    assert reason.startswith("Missing: statements.even_losses")


AC_LIMIT = "supply.current <= 1600 A and conductor_current <= 1600 A"
CAST_IRON = 'require: enclosure.material != "cast_iron"'
HIGH_SITE = design(site={"altitude": "2500 m"})
HEAVY_IRON = design(**HEAVY, enclosure={"material": "cast_iron"})
TOO_HOT = design({"power_loss": "3000 W"}, **HEAVY)
# The earlier rule, in place of the installed one; the facts; both verdicts; what is said.
EARLIER = {
    "a new remark": ("site.altitude <= 2000 m", "1 < 2", HIGH_SITE, "pass pass", "decide alike"),
    "a remark gone": (AC_LIMIT + "\n    gates: method\n    otherwise:\n      effect: verify", "1 > 2\n    otherwise:\n      effect: advise", design(), "pass pass", "decide alike"),
    "an obligation gone": (CAST_IRON, "require: 1 > 2", design(**HEAVY), "conditional conditional", "decide alike"),
    "a better verdict": (AC_LIMIT, "1 > 2", design(), "conditional pass", "less strict"),
    "a new obligation": (CAST_IRON, "require: 1 < 2", HEAVY_IRON, "conditional conditional", "DECIDE OTHERWISE"),
    "a worse verdict": ("require: statements.even_losses", "require: 1 < 2", design(**HEAVY | {"statements": {"eddy_losses_negligible": True, "even_losses": None}}), "conditional incomplete", "DECIDE OTHERWISE"),
}  # fmt: skip


@pytest.mark.parametrize("case", EARLIER)
def test_only_a_worse_verdict_or_a_new_obligation_is_an_alarm(case, monkeypatch, run, stored):
    old, new, facts, verdicts, said = EARLIER[case]
    release(monkeypatch, record := under_changed_rules(old, new, facts))
    found, is_alarm = verify(record), said.isupper()
    assert [record.result["verdict"], found.today.verdict] == verdicts.split()
    assert found.today.status == ("agrees" if said == "decide alike" else "decides_otherwise")
    assert found.to_dict()["today"]["is_stricter"] is is_alarm
    assert found.today.changes
    assert said in tidy(run("verify", stored(record)).out)
    assert ("Superseded rules" in render_html(found.evaluation, record, found)) is is_alarm
    assert bool(audit_of(found)["cautions"]) is is_alarm


def test_a_worse_section_is_an_alarm_though_the_design_keeps_its_verdict():
    """Its feeders passed, and now have a cable to be verified."""
    record = load_record(RECORD.with_name("format-1.json"))
    today = verify(record, trusted=[each.digest for each in record.sources]).today
    assert (record.result["verdict"], today.verdict) == ("conditional", "conditional")
    assert (today.status, today.is_stricter) == ("decides_otherwise", True)


@pytest.mark.parametrize(
    ("recorded", "is_alarm"),
    [("not_applicable", True), ("incomplete", True), ("no verdict", True), ("fail", False)],
)
def test_a_new_failure_is_never_good_news(recorded, is_alarm):
    record = under_changed_rules("<= 1600 A", "<= 1601 A", TOO_HOT)
    today = verify(from_data(edited(record, ("result", "verdicts", "sections[a]"), recorded))).today
    assert (today.verdict, today.is_stricter) == ("fail", is_alarm)
