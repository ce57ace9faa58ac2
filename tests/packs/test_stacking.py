"""Several layers at once: supplements, house rules, and a pack of one's own."""

import json

import pytest

from rulesengine import check
from rulesengine.audit.records import load_record
from rulesengine.designs.loading import open_design
from rulesengine.packs.library import load_pack
from rulesengine.validation.laws import laws_of
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.startup import catalogue_of
from tests.packs.supplement import BODY, EXAMPLES, HEADER, ID, TITLE, ship
from tests.support import assert_problem, design, problems_of, write_pack

STANDARD = "iec-tr-60890:2022"


def house(folder, name, body):
    return write_pack(
        folder / name, body, f"id: {name}\ntitle: T\nversion: 1\ncompany: {name} Ltd\n"
    )


def rule(name, require, effect="fail"):
    return f"{name}: {{says: S., clause: R-1, require: {require}, otherwise: {{effect: {effect}}}}}"


def supplemented(duty="80 %", **changes):
    devices = [{"tag": "Q1", "fixed_loss": "1 W", "duty": duty}]
    changes = {"supplements": [ID], "statements": {"code_compared": True}} | changes
    return design({"devices": devices}, **changes)


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    ship(monkeypatch, tmp_path / "code")
    return tmp_path / "code"


def test_house_rules_stack_and_each_layer_is_named(tmp_path, run, saved):
    first = house(tmp_path, "a", f"rules: {{{rule('cool', 'site.ambient <= 30 °C')}}}")
    second = house(tmp_path, "b", f"rules: {{{rule('shaded', 'not site.sun')}}}")
    result = check(design(), rules=[first, str(second)]).to_dict()
    assert (result["verdict"], result["standard"]) == ("fail", STANDARD)
    assert [result["steps"][name]["clause"] for name in ("cool", "shaded")] == [
        "a Ltd, R-1",
        "b Ltd, R-1",
    ]
    assert [each["id"] for each in result["provenance"]["packs"]] == [STANDARD, "a", "b"]
    both, record = ["--rules", first, "--rules", second], tmp_path / "record.json"
    answer = run("check", saved(design()), *both, "--record", record)
    assert "with the house rules of a Ltd and b Ltd" in answer.out
    assert run("verify", record, *both).code == 0
    assert run("verify", record, "--rules", second).code == 1
    assert "cool" in run("rules", "show", *both).out
    assert run("compare", saved(design()), *both).code == 0
    assert Standards([first, second]).evaluate(open_design(design())).verdict == "fail"


def test_a_layer_that_changes_an_earlier_one_says_so(tmp_path, run, saved):
    first = house(tmp_path, "a", f"rules: {{{rule('cool', 'site.ambient <= 30 °C')}}}")
    second = house(tmp_path, "b", "amend: {cool: {require: site.ambient <= 40 °C}}")
    result = check(design(), rules=[first, second]).to_dict()
    assert (result["verdict"], result["standard"]) == ("pass", f"{STANDARD}+a+b")
    assert result["house_rules"]["changes"] == [
        {"action": "amended", "kind": "rule", "name": "cool", "by": "b"}
    ]
    assert result["steps"]["cool"]["clause"] == "b Ltd, changing a Ltd, R-1"
    out = " ".join(run("check", saved(design()), "--rules", first, "--rules", second).out.split())
    assert "with the house rules of a Ltd, as changed by b Ltd" in out
    assert "The house rules `b` have amended rule cool." in out


def test_house_rules_lie_over_a_pack_of_ones_own(tmp_path):
    body = f"inputs: {{span: {{unit: m}}}}\nrules: {{{rule('short', 'span <= 5 m')}}}"
    own = write_pack(tmp_path / "own", body)
    over = house(tmp_path, "a", f"rules: {{{rule('shorter', 'span <= 3 m')}}}")
    for rules, verdict in (([own], "pass"), ([own, over], "fail"), ([over, own], "fail")):
        assert check({"span": "4 m"}, rules=rules).verdict == verdict
    assert Standards([own, over]).ids == ["test"]
    assert_problem(problems_of(check, {}, rules=[own, own])[0], "are both standards")
    assert_problem(problems_of(check, {}, rules=[own, over, over])[0], "have the id `a`")


def test_a_design_names_a_supplement(shipped):
    assert check(supplemented(), second_gate=True).verdict == "pass"
    result = check(supplemented("81 %")).to_dict()
    assert (result["verdict"], result["standard"]) == ("fail", STANDARD)
    assert result["supplements"] == [{"id": ID, "title": TITLE}]
    assert "house_rules" not in result
    step = result["steps"]["sections[a].devices[Q1].duty_limit"]
    assert (step["clause"], step["basis"]) == (f"{TITLE}, 7.1, Table 9", "derived")
    assert "sections[a].air_top" in result["results"]
    assert check(supplemented(statements={}, supplements=TITLE)).missing == (
        "statements.code_compared",
    )


def test_house_rules_lie_over_a_supplement_and_may_use_its_names(shipped, tmp_path):
    over = house(
        tmp_path, "a", f"for sections.devices: {{rules: {{{rule('low', 'duty < 50 %')}}}}}"
    )
    result = check(supplemented(), rules=over).to_dict()
    assert [each["id"] for each in result["provenance"]["packs"]] == [STANDARD, ID, "a"]
    assert result["verdict"] == "fail"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"supplements": ["wiring"]}, "`wiring` is not a known supplement"),
        ({"supplements": [STANDARD]}, "is not a known supplement"),
        ({"supplements": [{"a": "b"}]}, "expected a supplement's id"),
        ({"supplements": [ID], "standard": "iec-tr-60890:2014"}, "does not apply to"),
        ({"standard": ID}, "is a supplement, not a standard"),
    ],
)
def test_a_supplement_that_cannot_be_laid_is_bad_input(shipped, changes, cause):
    assert_problem(problems_of(check, design(**changes))[0], cause)


def test_no_pack_without_the_supplement_takes_the_design(shipped):
    [problem] = open_design(design(supplements=[ID])).facts(load_pack()).problems
    assert_problem(problem, "is not among these rules")


def test_a_pack_keeps_its_own_input_called_supplements(tmp_path):
    body = f"inputs: {{supplements: {{unit: 1}}}}\nrules: {{{rule('few', 'supplements < 3')}}}"
    assert check({"supplements": 4}, rules=write_pack(tmp_path, body)).verdict == "fail"


@pytest.mark.parametrize(
    "body",
    [
        "remove: [coating]",
        "amend: {coating: {otherwise: {effect: advise}}}",
        "for sections: {replace: {margin: {clause: '1', unit: K, formula: 1 K}}}",
        "gates: {method: [rise_top]}",
    ],
)
def test_a_supplement_only_adds(tmp_path, body):
    problems = problems_of(check, design(), rules=write_pack(tmp_path, body, HEADER))
    assert any("a supplement only adds" in each.cause for each in problems)


def test_records_and_reports_show_the_supplement(shipped, tmp_path, monkeypatch, run, saved):
    record, report = tmp_path / "record.json", tmp_path / "report.html"
    answer = run("check", saved(supplemented()), "--record", record, "--report", report)
    assert f"IEC TR 60890:2022 with {TITLE}" in answer.out
    page = report.read_text(encoding="utf-8")
    for text in (
        "conditions on devices are checked too",
        "Duties by the code",
        f"{TITLE}, Table 9",
    ):
        assert text in page
    verified = run("verify", record, "--format", "json").json()
    assert (verified["ok"], verified["today"]["status"]) == (True, "same_rules")
    assert [each["status"] for each in verified["packs"]] == ["released", "released"]
    assert load_record(record).sources[-1].header.supplement
    stricter = BODY.replace("duty <= 80 %", "duty <= 70 %"), HEADER.replace('"1"', '"2"')
    ship(monkeypatch, tmp_path / "later", *stricter)
    verified = run("verify", record, "--format", "json").json()
    assert (verified["replay"], verified["today"]["verdict"]) == ("agrees", "fail")


def test_the_tools_take_a_supplement_by_its_id(shipped, run, saved):
    (shipped / "examples").mkdir()
    examples = EXAMPLES.replace("DESIGN", json.dumps(supplemented()))
    (shipped / "examples" / "duty.yaml").write_text(examples, encoding="utf-8")
    for command in (["lint"], ["test", "--mutate"]):
        answer = run("rules", *command, ID, "--format", "json")
        assert (answer.code, answer.json()["packs"][0]["pack"]) == (0, ID), answer.out
    probed, gost = run("rules", "probe", ID, "--designs", 5, "--format", "json").json()["packs"]
    assert gost["title"].startswith("GOST")
    assert probed["pairs"]["more_duty"]
    assert not probed["broken"]
    shown = run("rules", "show", ID).out
    assert "duty_limit" in shown
    assert "ambient_range" not in shown
    page = run("rules", "export", ID, "--format", "markdown").out
    assert page.startswith(f"# {TITLE}")
    assert "more_duty" in page
    assert "ambient_range" not in page
    assert "4 only in B" in run("rules", "diff", STANDARD, ID).out
    listed = run("rules", "list", "--format", "json").json()
    assert ID in [each["id"] for each in listed if each["supplement"]]
    assert ID in run("rules", "list").out.partition("Supplements")[2]
    assert f"supplements: [{ID}]" in run("init", "-", "--supplement", ID).out
    compared = run("compare", saved(supplemented("81 %")), "--format", "json").json()
    assert [each["verdict"] for each in compared["editions"] if "supplements" in each] == [
        "fail"
    ] * 2


def test_a_supplement_adds_exceptions_to_a_law_of_the_standard(tmp_path):
    law = (
        "for sections: {laws: {more_loss: {except: {odd: {says: S., clause: '1', when: 'true'}}}}}"
    )
    pack = load_pack(STANDARD, write_pack(tmp_path / "adds", law, HEADER))
    [found] = [each for each in laws_of(pack) if each.name == "more_loss"]
    origins = {each.name: each.origin for each in found.exemptions}
    assert (origins["next_size"], origins["odd"]) == (STANDARD, ID)


def test_an_example_runs_only_under_the_standards_that_it_names(shipped, run):
    (shipped / "examples").mkdir()
    examples = EXAMPLES.replace("DESIGN", json.dumps(supplemented())) + "    under: [BENEATH]\n"
    (file := shipped / "examples" / "duty.yaml").write_text(
        examples.replace("BENEATH", STANDARD), encoding="utf-8"
    )
    packs = run("rules", "test", ID, "--format", "json").json()["packs"]
    assert [(each["examples"], each["clean"]) for each in packs] == [(2, True), (1, False)]
    file.write_text(examples.replace("BENEATH", "gost"), encoding="utf-8")
    assert "`gost` is not in the pack's `applies_to`" in run("rules", "test", ID).err


def test_lint_holds_a_supplement_to_its_own_index(tmp_path, run):
    folder = write_pack(tmp_path, BODY.replace('clause: "7.2"', 'clause: "5.1"'), HEADER)
    [pack] = run("rules", "lint", folder, "--format", "json").json()["packs"]
    assert [each["cause"] for each in pack["findings"]] == [
        f"`5.1` is not in the index of {TITLE}",
        "nothing cites this clause",
    ]


def test_a_server_lays_the_supplements_that_a_design_names(shipped):
    standards = Standards()
    assert standards.evaluate(open_design(supplemented("81 %"))).verdict == "fail"
    forms = catalogue_of(standards)["supplemented"]
    fitting = {form["standard"] for form in forms if form["supplements"][-1]["id"] == ID}
    assert fitting == {STANDARD, "gost-35224:2024"}
