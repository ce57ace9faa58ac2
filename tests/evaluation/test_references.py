"""Inputs that name an item of a list."""

import json

import jsonschema
import pytest

from rulesengine import check
from tests.support import assert_problem, problems_of, write_pack

BOARD = """
inputs:
  sections:
    item: section
    named_by: name
    fields:
      name: {type: text, example: a}
      fed_from: {refers_to: sections, absent: it has its own supply}
      cables:
        item: cable
        absent: none
        fields:
          circuit: {refers_to: devices, absent: it is a spare, example: Q0}
          rating: {unit: A, min: 1 A, example: 80 A}
      devices:
        item: device
        named_by: tag
        absent: none
        fields:
          tag: {type: text, absent: unnamed}
          rated: {unit: A, min: 1 A, example: 10 A}
          setting: {unit: A, min: 1 A, absent: fixed}
          behind: {refers_to: devices, absent: on the bars}
for sections:
  values:
    share: {clause: "1", unit: 1, formula: "0.5"}
    total: {clause: "1", unit: A, formula: sum(current for devices)}
    upstream: {clause: "1", unit: A, when: given(fed_from), formula: fed_from.total}
  suppose:
    full: {clause: "4", with: {share: "1"}}
  rules:
    holds_in_full:
      {says: S., clause: "4", require: verdict(full) != "fail", otherwise: {effect: advise, remedy: R.}}
  results: [upstream]
for sections.devices:
  values:
    current: {clause: "1", unit: A, formula: rated * share}
    ahead: {clause: "1", unit: A, when: given(behind), formula: behind.current}
    wires: {clause: "2", unit: 1, formula: count(given(circuit) and circuit == device for cables)}
    wired: {clause: "2", unit: A, formula: sum(load for cables where given(circuit) and not circuit != device)}
  results: [ahead, wires, wired]
for sections.cables:
  values:
    load: {clause: "3", unit: A, when: given(circuit), formula: circuit.current}
    is_set: {clause: "3", formula: given(circuit.setting)}
  rules:
    carries:
      says: S.
      clause: "3"
      when: given(circuit)
      require: load <= rating
      otherwise: {effect: fail, remedy: R.}
  results: [load, is_set]
"""
DEVICES = [
    {"tag": "Q1", "rated": "20 A", "behind": "Q0"},
    {"tag": "Q0", "rated": "100 A", "setting": "90 A"},
]


@pytest.fixture
def rules(tmp_path):
    return write_pack(tmp_path / "board", BOARD)


def board(*circuits, devices=DEVICES, rating="60 A"):
    cables = [{"circuit": circuit, "rating": rating} for circuit in circuits]
    return {"sections": [{"name": "a", "devices": devices, "cables": cables}]}


def values(result):
    return {key.removeprefix("sections[a]."): each.value for key, each in result.results.items()}


def test_formulas_read_through_a_reference_and_compare_it(rules):
    result = check(board("Q0", " q0", "Q1", None), rules=rules, second_gate=True)
    found = values(result)
    assert [found.get(f"cables[{n}].load") for n in (1, 2, 3, 4)] == [50, 50, 10, None]
    assert [found[f"cables[{n}].is_set"] for n in (1, 3, 4)] == [True, False, False]
    assert (found["devices[Q0].wires"], found["devices[Q1].wires"]) == (2, 1)
    assert (found["devices[Q0].wired"], found["devices[Q1].wired"]) == (100, 10)
    assert result.verdict == "pass"
    assert check(board("Q0", rating="49 A"), rules=rules, second_gate=True).verdict == "fail"


def test_an_item_reads_a_value_of_a_later_item_of_its_own_list(rules):
    design = board()
    design["sections"].insert(0, {"name": "b", "fed_from": "a"})
    found = values(check(design, rules=rules))
    assert (found["devices[Q1].ahead"], found["sections[b].upstream"]) == (50, 60)


def test_an_item_reads_a_late_value_of_the_item_that_its_holder_picked(tmp_path):
    body = """
    inputs: {boxes: {item: box, fields: {mass: {unit: kg}}}}
    values: {heaviest: {clause: "1", formula: item_with_greatest(mass for boxes)}}
    rules: {any: {says: S., clause: "1", require: "true", otherwise: {effect: fail}}}
    for boxes:
      values:
        gap: {clause: "1", unit: kg, formula: heaviest.mass - mass}
        beyond: {clause: "1", unit: kg, formula: heaviest.gap + gap}
      results: [beyond]
    """
    result = check(
        {"boxes": [{"mass": "1 kg"}, {"mass": "5 kg"}]}, rules=write_pack(tmp_path, body)
    )
    assert result.results["boxes[1].beyond"].value == 4


def test_a_reference_follows_into_a_supposition(rules):
    steps = check(board("Q0"), rules=rules).to_dict()["steps"]
    assert steps["sections[a].full"]["value"] == "fail"
    supposed = steps["sections[a].full.cables[1].load"]
    assert supposed["value"] == 100
    assert "sections[a].full.devices[Q0].current" in supposed["uses"]
    assert steps["sections[a].cables[1].load"]["value"] == 50


def test_the_trace_names_the_item_and_every_step_that_it_uses(rules):
    result = check(board("Q0"), rules=rules)
    steps = result.to_dict()["steps"]
    assert steps["sections[a].cables[1].circuit"]["value"] == "Q0"
    assert steps["sections[a].cables[1].load"]["uses"] == [
        "sections[a].cables[1].circuit",
        "sections[a].devices[Q0].current",
    ]
    assert {used for step in steps.values() for used in step.get("uses", ())} <= steps.keys()
    assert "100 A" in result.explain("sections[a].cables[1].load")


@pytest.mark.parametrize(
    ("typed", "devices", "cause", "hint"),
    [
        ("QO", DEVICES, "no device of `sections[a].devices` is named `QO`", "Did you mean `Q0`?"),
        ("-Q1", DEVICES, "is named `-Q1`", "Did you mean `Q1`?"),
        ("pump", DEVICES, "is named `pump`", "`Q1` and `Q0`"),
        ("Q0", DEVICES[1:] * 2, "2 items of `sections[a].devices` are named `Q0`", "of its own"),
        ("1", [{"rated": "1 A"}], "is named `1`", "give it its name"),
        ("Q0", [], "is named `Q0`", "Add that device"),
    ],
)
def test_a_name_must_be_that_of_one_item(rules, typed, devices, cause, hint):
    [problem] = problems_of(check, board(typed, devices=devices), rules=rules)
    assert_problem(problem, cause, field="sections[a].cables[1].circuit", hint=hint)


def test_a_reference_stays_within_its_own_section(rules):
    design = board()
    design["sections"].append({"name": "b", "cables": [{"circuit": "Q0", "rating": "1 A"}]})
    [problem] = problems_of(check, design, rules=rules)
    assert_problem(problem, "no device of `sections[b].devices`")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("circuit: {refers_to: devices", "circuit: {refers_to: device", "is not a list beside"),
        ("circuit: {refers_to: devices", "circuit: {refers_to: cables", "have no names"),
        ("circuit == device", 'circuit == "Q0"', "cannot compare an item with text"),
        ("circuit == device", "circuit == section", "items of different lists"),
        ("formula: behind.current", "formula: behind.ahead", "depends on itself"),
    ],
)
def test_mistakes_in_a_pack(tmp_path, old, new, cause):
    problems = problems_of(check, board(), rules=write_pack(tmp_path, BOARD.replace(old, new)))
    assert_problem(problems[0], cause)


def test_schedules_solve_batch_and_reports_take_references(rules, tmp_path, run, saved):
    design = board()
    design["sections"][0]["cables"] = "cables.csv"
    path = saved(design)
    table = path.parent / "cables.csv"
    table.write_text("Circuit,Rating [A]\nQ0,60\nQO,60\n", encoding="utf-8")
    [problem] = problems_of(check, path, rules=rules)
    assert (problem.place.file, problem.place.line) == (str(table), 3)
    table.write_text("Circuit,Rating [A]\nQ0,60\n", encoding="utf-8")
    solved = run("solve", path, "--for", "devices[Q0].rated", "--rules", rules)
    assert "120 A" in solved.out
    rows = tmp_path / "rows.csv"
    rows.write_text("circuit,rating\nQ0,20 A\nQ1,20 A\nQ7,20 A\n", encoding="utf-8")
    out = tmp_path / "out.jsonl"
    answer = run("batch", rows, "--base", path, "--rules", rules, "-o", out)
    assert out.exists(), answer.err
    lines = out.read_text(encoding="utf-8").splitlines()
    assert [json.loads(line)["verdict"] for line in lines] == ["fail", "pass", "error"]
    record, report = tmp_path / "record.json", tmp_path / "report.html"
    assert run("check", path, "--rules", rules, "--record", record, "--report", report).code == 0
    assert run("verify", record, "--rules", rules).code == 0


def test_the_schema_and_a_new_design_describe_a_reference(rules, run):
    jsonschema.validate(board("Q0"), json.loads(run("rules", "schema", "--rules", rules).out))
    assert "Give the `tag` of one of the `devices`." in run("init", "-", "--rules", rules).out


def test_the_probe_makes_designs_with_references(rules, run):
    (rules / "examples").mkdir()
    example = {"examples": {"one": {"design": board("Q0"), "verdict": "pass"}}}
    (rules / "examples" / "one.yaml").write_text(json.dumps(example), encoding="utf-8")
    answer = run("rules", "probe", rules, "--designs", 30, "--format", "json")
    # A cable that names no circuit is not judged, which only a design with a reference shows.
    [pack] = json.loads(answer.out)["packs"]
    assert "circuit" in json.dumps(pack["broken"])
