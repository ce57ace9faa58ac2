"""The library's functions give what the commands give, and its results travel."""

import itertools
import json
import pickle
import subprocess
import sys
from types import MappingProxyType

import pytest

import rulesengine
from rulesengine import InputError, check, check_many
from rulesengine.packs import library
from tests.audit.support import HEAVY, HOUSE_HEADER, HOUSE_RULES
from tests.render.reading import Html
from tests.support import EXAMPLES, ROOT, design, write_pack

HOT = design({"power_loss": "900 W"})
BY_VERDICT = {
    "pass": design(),
    "fail": HOT,
    "conditional": design(**HEAVY),
    "incomplete": design(site={"sun": None}),
    "not_applicable": design(site={"ambient": "55 °C", "ambient_peak": "60 °C"}),
}
EFFECTS = {"fail": "fail", "conditional": "verify", "incomplete": "unknown"}
WITH_A_TABLE = ROOT / "tests" / "project" / "packs_2" / "design.yaml"


@pytest.mark.parametrize("verdict", BY_VERDICT)
def test_the_first_finding_gives_the_verdict(verdict):
    result = check(BY_VERDICT[verdict])
    effects = [each.effect for each in result.findings]
    assert result.verdict == verdict
    if verdict == "pass":
        assert {*effects} <= {"advise", "reroute"}
    else:
        assert effects[0] == EFFECTS.get(verdict, "refuse")
        assert all((result.findings[0].says, result.findings[0].clause, result.findings[0].remedy))


@pytest.mark.parametrize("source", [*BY_VERDICT.values(), {}, *sorted(EXAMPLES.glob("*.yaml"))])
def test_findings_hold_each_violated_rule_with_the_clause_of_its_step(source):
    result = check(source)
    steps = result.to_dict()["steps"]
    decided = [each for each in result.findings if each.effect not in ("unknown", "uncomputable")]
    assert result.findings or result.verdict == "pass"
    assert all(
        e.clause == steps[e.step].get("clause", "") for e in result.findings if e.step in steps
    )
    for each in decided:
        step = steps[each.step]
        assert (step["outcome"], step["effect"], step["clause"]) == (
            "violated",
            each.effect,
            each.clause,
        )
        assert each.step == f"{each.item}.{each.rule}".lstrip(".")
    assert {each["step"] for each in result.to_dict()["obligations"]} <= {e.step for e in decided}


def test_a_result_that_cannot_be_computed_is_a_finding(tmp_path):
    body = 'inputs: {n: {unit: 1}}\nresults: [share]\nvalues: {share: {clause: "7", unit: 1, formula: 1 / n}}\n'
    body += 'rules: {any: {says: S., clause: "1", require: n >= 0, otherwise: {effect: fail}}}'
    [finding] = check({"n": 0}, rules=write_pack(tmp_path, body)).findings
    assert (finding.rule, finding.effect, finding.clause) == ("share", "uncomputable", "7")


def test_a_record_is_plain_data_that_verifies(tmp_path):
    record = check(HOT).record()
    (tmp_path / "a.json").write_text(json.dumps(record, indent=1), "utf-8")
    for given in (record, tmp_path / "a.json", (tmp_path / "a.json").read_bytes()):
        found = rulesengine.verify(given)
        assert (found.ok, found.verdict, found.signers) == (True, "fail", ())
    record["result"]["verdict"] = "pass"
    assert not rulesengine.verify(record)
    assert rulesengine.verify(record).verdict is None


def test_a_report_is_the_one_that_the_command_writes(run, saved, tmp_path):
    (tmp_path / "letterhead.yaml").write_text("company: Boards Ltd\n", "utf-8")
    file, own, theirs = saved(design()), tmp_path / "a.html", tmp_path / "b.html"
    check(file, second_gate=True).report(own, detail="short", language="de")
    run("check", file, "--report", theirs, "--detail", "short", "--language", "de")
    assert own.read_bytes() == theirs.read_bytes()
    assert b"Boards Ltd" in own.read_bytes()
    check(file).report(own, letterhead=False)
    assert b"Boards Ltd" not in own.read_bytes()
    assert rulesengine.verify(own).ok


def test_verify_names_only_signers_that_were_checked(office):
    file = office.file("sealed_then_certified.pdf")
    found = rulesengine.verify(file, allowed_signers=office.signers, trust_roots=office.root)
    assert found.signers == ("checker@example.com", "Anna Meier")
    assert rulesengine.verify(file).signers == ()
    twice = rulesengine.verify(office.file("same_key_twice.pdf"), allowed_signers=office.signers)
    assert twice.signers == ("checker@example.com",)
    assert (
        rulesengine.verify(office.file("edited.html"), allowed_signers=office.signers).signers == ()
    )


def test_solve_finds_the_loss_at_the_limit():
    solution = rulesengine.solve(design({"max_air_temperature": "55 °C"}), "sections[a].power_loss")
    # Example 1 rises by 18.2349 K at 300 W, and the rise goes with the loss to the power 0.804.
    assert solution.value == pytest.approx(300 * (20 / 18.2349) ** (1 / 0.804), rel=1e-3)
    assert (solution.status, solution.unit, solution.verdict) == ("found", "W", "pass")


def test_a_suggestion_can_be_typed_in():
    suggestions = rulesengine.suggest(design({"power_loss": "400 W"}), margin=1)
    [lower] = (each for each in suggestions if [*each.changes] == ["sections[a].power_loss"])
    result = check(design({"power_loss": lower.changes["sections[a].power_loss"]}))
    assert (result.verdict, lower.is_target) == (lower.verdict, True)
    assert 1 <= result.results["sections[a].margin"].value < 3
    assert rulesengine.suggest(design()) == []


def test_the_functions_give_the_json_of_their_commands(run, saved):
    file = saved(HOT)
    found = rulesengine.compare(file)
    assert found.to_dict() == run("compare", file, "--format", "json").json()
    assert found.verdicts["iec-tr-60890:2022"] == "fail"
    printed = run("solve", file, "--for", "loading", "--format", "json")
    assert rulesengine.solve(file, "loading").to_dict() == printed.json()


@pytest.mark.parametrize(
    "call",
    [
        lambda: rulesengine.solve(HOT, "ambient", find="best"),
        lambda: rulesengine.suggest(HOT, margin=-1),
        lambda: rulesengine.verify({"kind": object()}),
        lambda: rulesengine.verify("absent.pdf"),
        lambda: check(HOT).report("a.docx"),
        lambda: check(HOT).report("a.pdf", language="fr"),
        lambda: check_many("a.yaml"),
        lambda: check(HOT, 5),
        lambda: check(HOT, rules=5),
        lambda: rulesengine.solve(HOT, None),
        lambda: rulesengine.verify(check(HOT)),
        lambda: check_many([HOT], jobs=0),
    ],
)
def test_a_bad_argument_is_bad_input(call):
    with pytest.raises(InputError):
        call()


@pytest.mark.parametrize("source", [*BY_VERDICT.values(), WITH_A_TABLE])
def test_a_pickled_result_is_the_same_result(source):
    result = check(source, second_gate=True)
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.verdict, copy.standard, copy.missing) == (
        result.verdict,
        result.standard,
        result.missing,
    )
    assert (copy.results, copy.findings) == (result.results, result.findings)
    assert pickle.loads(pickle.dumps(copy)).record() == result.record()


def test_a_pickled_result_needs_neither_its_files_nor_its_folder_of_rules(tmp_path, saved):
    folder, file = write_pack(tmp_path / "house", HOUSE_RULES, HOUSE_HEADER), saved(design())
    data = pickle.dumps(result := check(file, rules=folder))
    for each in (file, *folder.iterdir()):
        each.unlink()
    assert pickle.loads(data).to_dict() == result.to_dict()


def test_a_result_pickled_under_other_rules_keeps_its_verdict_and_gives_no_other_trace():
    digest = library.shipped_source("iec-tr-60890:2022").digest.encode()
    old = pickle.loads(pickle.dumps(check(HOT)).replace(digest, digest[::-1]))
    assert old.verdict == "fail"
    with pytest.raises(InputError, match="another version"):
        old.to_dict()


def test_a_notebook_shows_a_table_in_which_text_stays_text():
    page = Html(
        check(design({"name": "<i>a</i>", "power_loss": "900 W"}, name="<b>x"))._repr_html_()
    )
    assert "<table>" in page.source
    assert "<i>" not in page.source
    assert all(each in page.source for each in ("FAIL", "&lt;b&gt;x", "<td>900.0 W</td>"))


@pytest.mark.parametrize("jobs", [1, 2])
def test_check_many_keeps_the_order_and_goes_on_past_a_bad_design(jobs, saved, tmp_path):
    def designs():
        reused = design()
        for watts in range(100, 140):
            reused["sections"][0]["power_loss"] = f"{watts} W"
            yield reused
        yield from ("absent.yaml", {"site": {"ambient": lambda: 35}}, None, {"standard": "none"})
        yield from (
            MappingProxyType(HOT),
            saved(design(site={"ambient": "45 °C", "ambient_peak": "50 °C"})),
        )

    rules = write_pack(tmp_path / "house", HOUSE_RULES, HOUSE_HEADER)
    answers = list(check_many(designs(), rules=rules, jobs=jobs))
    assert [each.results["sections[a].power_loss"].value for each in answers[:40]] == [
        *range(100, 140)
    ]
    assert [type(each) for each in answers[40:44]] == [InputError] * 4
    assert answers[44].verdict == "fail"
    assert "cool_site" in [each.rule for each in answers[45].findings]


@pytest.mark.parametrize("jobs", [1, 2])
def test_check_many_streams(jobs):
    answers = check_many(itertools.repeat(HOT), jobs=jobs)
    assert [each.verdict for each in itertools.islice(answers, 3)] == ["fail"] * 3
    answers.close()


@pytest.mark.parametrize("jobs", [1, 2])
def test_check_many_answers_the_designs_that_came_before_the_callers_own_error(jobs):
    def designs():
        yield from (HOT, design())
        raise OSError("the database is gone")

    answers = check_many(designs(), jobs=jobs)
    assert [next(answers).verdict, next(answers).verdict] == ["fail", "pass"]
    with pytest.raises(OSError, match="database"):
        next(answers)


def test_a_report_keeps_to_its_designs_letterhead_in_another_folder(saved, tmp_path, monkeypatch):
    (other := tmp_path / "other").mkdir()
    (other / "letterhead.yaml").write_text("company: Another Ltd\n", "utf-8")
    monkeypatch.chdir(tmp_path)
    result = check(saved(design()).name)
    monkeypatch.chdir(other)
    result.report("a.html")
    assert b"Another Ltd" not in (other / "a.html").read_bytes()


def test_a_result_pickled_by_another_release_gives_no_trace(monkeypatch):
    data = pickle.dumps(check(HOT))
    monkeypatch.setattr("rulesengine.api.pickling.__version__", "9.0")
    with pytest.raises(InputError, match="another version"):
        pickle.loads(data).record()


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, rulesengine; print(*{name.partition('.')[0] for name in sys.modules})"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    heavy = {"babel", "cryptography", "fastapi", "jinja2", "multiprocessing", "networkx", "pint"}
    assert (heavy | {"pyhanko", "pypdf", "rich", "typer", "typst"}).isdisjoint(loaded)


def test_the_changelog_begins_with_this_release():
    headings = [
        e for e in (ROOT / "CHANGELOG.md").read_text("utf-8").splitlines() if e[:3] == "## "
    ]
    assert headings[0] == f"## {rulesengine.__version__}"
