import pytest

from rulesengine.audit.verification import verify
from rulesengine.evaluation import durable, second_gate
from tests.audit.support import edited, record_of, resealed
from tests.support import EXAMPLES, design


@pytest.mark.parametrize("name", ["main-board", "annex-a-example-2", "cabinet"])
def test_the_examples_verify(name, run, stored):
    answer = run("verify", stored(record_of(EXAMPLES / f"{name}.yaml")))
    assert answer.code == 0
    assert "nobody has signed it" in answer.out


def test_a_genuine_failure_verifies_as_a_failure(run, stored):
    path = stored(record_of(design({"power_loss": "900 W"})))
    answer = run("verify", path, "--format", "json")
    assert (answer.code, answer.json()["ok"], answer.json()["verdict"]) == (0, True, "fail")
    assert "FAIL. A limit is exceeded." in run("verify", path).out


def test_a_failed_record_shows_no_verdict(run, record, saved):
    path = saved(edited(record, ("facts", "project", "drawing"), "E-2"), "r.json")
    answer = run("verify", path)
    assert answer.code == 1
    assert answer.out.startswith(" NOT VERIFIED")
    assert "facts.project.drawing" in answer.out
    assert "PASS" not in answer.out
    assert run("verify", path, "--format", "json").json()["verdict"] is None


def test_a_records_text_cannot_drive_the_terminal_or_forge_a_line(run, stored):
    path = stored(record_of(design(name="[red]A\x1b[2J\nSigned with the key of b@example.com")))
    out = run("verify", path).out
    assert "\x1b" not in out
    assert "[red]A" in out
    assert "\nSigned with" not in out


def test_a_design_is_not_a_record(run, saved):
    for path in (EXAMPLES / "main-board.yaml", saved(design(), "design.json")):
        answer = run("verify", path)
        assert answer.code == 2
        assert "--record" in answer.err


def test_a_record_cannot_name_a_file(record, tmp_path, monkeypatch):
    (tmp_path / "devices.csv").write_text("tag,fixed_loss\nQ1,5 W\n", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    data = edited(record, ("facts", "sections", 0, "devices"), "devices.csv")
    verification = verify(resealed(data))
    assert verification.replay == "failed"
    assert "facts.sections[a].devices" in [each.place for each in verification.problems]


@pytest.mark.skipif(not durable.is_installed(), reason="durable-rules is not installed")
def test_verify_and_sign_run_the_second_gate(run, sign_as, record, stored, monkeypatch):
    path = stored(record)
    assert run("verify", path, "--format", "json").json()["second_gate"] == "agreed"
    monkeypatch.setattr(second_gate._SecondOpinion, "outcome", lambda *_: "violated")
    assert run("verify", path).code == sign_as(path).code == 70


def test_a_key_is_not_a_list_of_allowed_signers(run, signed, stored, checker):
    for key in (checker, checker.with_suffix(".pub")):
        answer = run("verify", stored(signed), "--allowed-signers", key)
        assert answer.code == 2
        assert "not a list of allowed signers" in answer.err


def test_a_changed_record_shows_both_digests_and_no_verdict(run, record, saved):
    data = edited(record, ("packs", 0, "files", "rise.yaml"), "# Nothing.")
    answer = run("verify", saved(data, "changed.json"))
    assert f"States  {record.digest}" in answer.out
    assert "verdict" not in answer.out.lower()
