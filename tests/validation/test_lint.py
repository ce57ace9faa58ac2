"""`rules lint`: one broken pack for each mistake that an author can make."""

import pytest

import rulesengine
from rulesengine.packs.library import load_pack, shipped_ids
from rulesengine.validation.lint import lint_pack
from tests.support import EXAMPLES, problems_of, write_pack
from tests.validation.lifts import lifts, overlay

FORCE = 'force: {clause: "2", unit: kN, formula: factor * load / ropes}'
SPARE = 'spare: {clause: "2", unit: kN, formula: load / 2}'
TABLE = 'tables:\n  mass: {clause: "3", keys: {diameter: mm}, unit: 1, rows: [[8, 1]]}'
SHARE = """calculation share:
  parameters: {whole: The load., parts: Their number.}
  values: {part: {clause: "2", unit: kN, formula: whole / 2}}
results:"""
REUSED = {
    "results:": "reuse: {half: {clause: '2', calculation: share, with: {whole: load, parts: ropes}}}\n"
    + SHARE,
    "factor * load / ropes": "factor * half.part / ropes",
}
# The edits, the kind of finding, words of its cause, and the text of the line that it points to.
MISTAKES = {
    "unlike units compared": ({"speed <= 4 m/s": "speed <= 4 kN"}, "invalid", "cannot", "4 kN"),
    "a bare number": ({"speed <= 4 m/s": "speed <= 4"}, "invalid", "plain number", "speed <= 4"),
    "a wrongly declared unit": ({"factor * load / ropes": "factor * diameter"}, "invalid", "is a length", "force:"),
    "an undefined name": ({"factor * load": "factor * laod"}, "invalid", "`laod` is not defined", "laod"),
    "an undefined table": ({"<= strength(": "<= strenght("}, "invalid", "no function or table", "strenght"),
    "a cycle": ({'"12"': "force / load"}, "invalid", "factor → force → factor", "factor:"),
    "a rule with no clause": ({'    clause: "1"\n': ""}, "invalid", "`clause` is missing", "speed_limit:"),
    "a value with no clause": ({'force: {clause: "2", ': "force: {"}, "invalid", "`clause` is missing", "force:"),
    "a table with no clause": ({"    clause: Table 1\n": ""}, "invalid", "`clause` is missing", "strength:"),
    "an unordered table": ({"[[8, 30], [10, 50]]": "[[10, 50], [8, 30]]"}, "invalid", "rising order", "rows:"),
    "a row twice": ({"[10, 50]": "[8, 50]"}, "invalid", "same keys", "rows:"),
    "an interpretation with no reason": ({'"12"': '"12", basis: interpreted'}, "invalid", "needs a `reason`", "fast:"),
    "derived data with no reason": ({"    keys:": "    basis: derived\n    keys:"}, "invalid", "needs a `reason`", "basis:"),
    "an unused value": ({FORCE: f"{FORCE}\n  {SPARE}"}, "unused", "nothing uses this value", "spare:"),
    "an unused input": ({"inputs:": "inputs:\n  travel: {unit: m}"}, "unused", "uses this input", "travel:"),
    "an ignored input in use": ({"min: 1}": "min: 1, ignored: No use.}"}, "unused", "is `ignored`", "ropes:"),
    "an unused table": ({"tables:": TABLE}, "unused", "looks into this table", "mass:"),
    "an unused calculation": ({"results:": SHARE}, "unused", "nothing reuses", "calculation share"),
    "an unused parameter": (REUSED, "unused", "parameter `parts`", "calculation share"),
    "an unused gate": ({"results:": "gates: {all: [force]}\nresults:"}, "unused", "no rule gates", None),
    "a misspelt member of a gate": (
        {"results:": "gates: {all: [force, factr]}\nresults:", "<= 4 m/s": "<= 4 m/s\n    gates: all"},
        "unused", "`factr` is no value", None,
    ),
    "a clause that the standard lacks": ({"clause: 3, Table 1": "clause: 3, Table 7"}, "citation", "`Table 7` is not in the index", "rope_strength:"),
    "a clause that nothing cites": ({'  "3": Ropes': '  "3": Ropes\n  "5": Doors'}, "index", "nothing cites", "Doors"),
    "a cited clause said to need no rule": ({'"3": Ropes': '"3": {title: Ropes, no_rule: Prose.}'}, "index", "but `rope_strength` cites", "Prose"),
    "a report that shows nothing known": ({"results:": "presentation: {headline: {Force: forse}}\nresults:"}, "invalid", "`forse`", "presentation:"),
    "a question about no field": ({"results:": "presentation: {questions: {laod: {find: most}}}\nresults:"}, "invalid", "no field `laod`", "presentation:"),
    "a result that is a helper": ({'force: {clause: "2", ': "force: {basis: helper, "}, "basis", "a result cannot", "force:"),
    "a helper that reads a table": (
        {"<= strength(diameter)": "<= most", FORCE: f"{FORCE}\n  most: {{basis: helper, unit: kN, formula: strength(diameter)}}"},
        "basis", "from a table", "most:",
    ),
    "no remedy": ({", remedy: Use more ropes.": ""}, "remedy", "`remedy` is missing", "rope_strength:"),
    "a gap": ({"speed > 1 m/s": "speed > 1.5 m/s"}, "gap", "none of", "factor:"),
    "an overlap": ({"speed > 1 m/s": "speed > 0.5 m/s"}, "overlap", "`fast`", "factor:"),
}  # fmt: skip


@pytest.fixture
def lint(run):
    def lint(pack):
        answer = run("rules", "lint", pack, "--format", "json")
        (report,) = answer.json()["packs"]
        assert answer.code == (1 if report["findings"] else 0)
        return report

    return lint


@pytest.mark.parametrize("standard", shipped_ids())
def test_a_shipped_pack_is_clean_and_all_its_cases_are_proved(lint, standard):
    report = lint(standard)
    assert (report["findings"], report["sampled"]) == ([], [])
    assert report["proved"]


@pytest.mark.parametrize("standard", ["iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"])
def test_the_example_house_rules_are_clean(run, standard):
    answer = run("rules", "lint", EXAMPLES / "house-rules", "--standard", standard)
    assert answer.code == 0, answer.out


def test_the_unbroken_pack_is_clean(lint, tmp_path):
    report = lint(lifts(tmp_path))
    assert (report["findings"], report["proved"]) == ([], ["factor"])


@pytest.mark.parametrize("mistake", MISTAKES)
def test_each_mistake(lint, tmp_path, mistake):
    edits, kind, cause, line = MISTAKES[mistake]
    (finding,) = lint(lifts(tmp_path, edits))["findings"]
    assert finding["kind"] == kind
    assert cause in finding["cause"]
    if line:
        lines = (tmp_path / "rules.yaml").read_text(encoding="utf-8").splitlines()
        assert line in lines[finding["line"] - 1]


def test_a_mistake_in_the_headers_for_schedules(lint, tmp_path):
    (finding,) = lint(lifts(tmp_path, {"results:": "schedules: {nonsense: 1}\nresults:"}))[
        "findings"
    ]
    assert finding["kind"] == "invalid"
    assert "nonsense" in finding["cause"]


def test_an_inherited_item_needs_a_citation_of_the_childs_own(lint, tmp_path):
    header = "id: national\ntitle: National code\nversion: 1\nextends: iec-62610-5:2016\n"

    def uncited(body):
        findings = lint(write_pack(tmp_path, body, header))["findings"]
        return {each["field"] for each in findings if "inherited item" in each["cause"]}

    assert {"indoors", "cooling_capacity"} <= uncited("{}")
    assert uncited("{}") - uncited('recite: {"5.1": "7.1"}') == {"indoors", "cabinet.indoor"}


def test_house_rules_answer_for_their_own_items_only(lint, tmp_path):
    body = "remove: [wall_construction]\nvalues: {idle: {clause: DR-1, unit: K, formula: 1 K}}"
    assert [each["field"] for each in lint(overlay(tmp_path, body))["findings"]] == ["idle"]


@pytest.mark.parametrize(
    ("slow", "fast", "kind", "witness"),
    [
        ("speed < 1 m/s", "speed > 1 m/s", "gap", {"speed": "1 m/s"}),
        ("speed <= 1.37 m/s", "speed >= 1370 mm/s", "overlap", {"speed": "1.37 m/s"}),
        ("ropes <= 3", "ropes >= 5", "gap", {"ropes": 4}),
        ("speed <= 1 m/s and ropes > 1", "speed > 1 m/s", "gap", {"ropes": 1}),
        ("load / ropes < 7 kN", "load > 7.5 kN * ropes", "gap", {}),
        ("3 * speed < 1 m/s", "3 * speed > 1 m/s", "gap", {}),
        ("speed * speed <= 2 m/s * 1 m/s", "speed >= 1.4 m/s", "overlap", {}),
    ],
)
def test_a_fault_comes_with_a_design_on_which_check_stops(
    lint, tmp_path, slow, fast, kind, witness
):
    pack = lifts(tmp_path, {"speed <= 1 m/s,": f"{slow},", "speed > 1 m/s,": f"{fast},"})
    (finding,) = lint(pack)["findings"]
    assert finding["kind"] == kind
    assert finding["example"].items() >= witness.items()
    (problem,) = problems_of(rulesengine.check, finding["example"], rules=pack)
    assert ("none of" in problem.cause) == (kind == "gap")


def test_a_gap_deep_in_a_standard(lint, tmp_path):
    body = "calculation rise: {amend: {k: {cases: {very_small: {when: not is_large and effective_surface < 0.07 m²}}}}}"
    (finding,) = lint(overlay(tmp_path, body))["findings"]
    assert (finding["kind"], finding["field"]) == ("gap", "sections.parts.k")
    assert "none of" in problems_of(rulesengine.check, finding["example"], rules=tmp_path)[0].cause


@pytest.mark.parametrize(
    ("slow", "fast", "is_proved"),
    [
        ("ropes <= 3", "ropes >= 4", True),
        ("0 m/s <= speed <= 1 m/s", "not (speed <= 100 cm/s)", True),
        ("load / ropes <= 7 kN", "7 kN < load / ropes", True),
        ("load <= 7 kN * ropes", "7 kN * ropes < load", True),
        ("load / ropes <= 7 kN", "load > 7 kN * ropes", False),
    ],
)
def test_it_says_what_it_proved_and_what_it_only_sampled(run, tmp_path, slow, fast, is_proved):
    pack = lifts(tmp_path, {"speed <= 1 m/s,": f"{slow},", "speed > 1 m/s,": f"{fast},"})
    answer = run("rules", "lint", pack)
    assert answer.code == 0
    assert ("Proved:" in answer.out) == is_proved
    assert ("Only sampled: factor" in answer.out) != is_proved


def test_the_text_shows_the_place_and_the_design(run, tmp_path):
    answer = run("rules", "lint", lifts(tmp_path, {"speed <= 1 m/s,": "speed < 1 m/s,"}))
    assert answer.code == 1
    assert "rules.yaml:23:3: factor: " in answer.out
    assert "example, confirmed by the evaluator:\n      speed: 1 m/s\n" in answer.out


def test_broken_examples_do_not_stop_it(lint, tmp_path):
    edits = {"speed > 1 m/s": "speed > 1.5 m/s"}
    for broken in ({"ropes: 2,": "ropes: many,"}, {"from: slow": "form: slow"}):
        assert [each["kind"] for each in lint(lifts(tmp_path, edits, broken))["findings"]] == [
            "gap"
        ]


@pytest.mark.parametrize("command", ["lint", "test"])
def test_a_folder_with_no_pack_is_bad_usage(run, tmp_path, command):
    answer = run("rules", command, tmp_path)
    assert (answer.code, answer.out) == (2, "")
    assert "no `pack.yaml`" in answer.err


def test_a_shipped_pack_says_whose_word_each_item_is(tmp_path, monkeypatch):
    pack = load_pack(None, lifts(tmp_path, {'"12"': '"12", basis: stated'}))
    monkeypatch.setattr("rulesengine.validation.lint.is_shipped", lambda _id: True)
    findings = lint_pack(pack).findings
    assert {(each.kind, each.problem.cause) for each in findings} == {
        ("basis", "`basis` is missing")
    }
    assert {each.problem.field for each in findings} >= {"speed_limit", "force", "strength"}
