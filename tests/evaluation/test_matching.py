"""`for cables by circuit`, and `by` over an item's own list."""

import pytest

from rulesengine import check
from rulesengine.documents import limits
from tests.support import assert_problem, problems_of, write_pack

PACK = """
inputs:
  devices: {item: device, named_by: tag, fields: {tag: {type: text}}}
  cables:
    item: cable
    fields:
      circuit: {refers_to: devices, absent: it is a spare}
      bundle: {type: text, absent: it lies with the rest}
      length: {unit: m}
values:
  factor: {clause: "1", unit: 1, formula: "1"}
suppose:
  doubled: {says: Twice as long., clause: "1", with: {factor: "2"}}
for cables:
  values:
    together: {clause: "2", unit: m, formula: sum(run for cables by bundle where length > 1 m)}
    run: {clause: "1", unit: m, formula: factor * length}
  results: [together]
for devices:
  values:
    wired: {clause: "3", unit: m, formula: sum(run for cables by circuit)}
  results: [wired]
  rules:
    short: {says: Short., clause: "3", require: wired <= 10 m, otherwise: {effect: fail}}
"""
DESIGN = {
    "devices": [{"tag": "Q1"}, {"tag": "Q2"}, {"tag": "Q3"}],
    "cables": [
        {"circuit": "Q1", "bundle": "Left  duct", "length": "2 m"},
        {"circuit": "Q2", "bundle": "left duct", "length": "3 m"},
        {"circuit": "Q1", "length": "4 m"},
        {"length": "1 m"},
    ],
}


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("matching"), PACK)


def test_each_item_sums_only_those_that_match_it(rules):
    results = check(DESIGN, rules=rules).results
    assert [results[f"devices[Q{n}].wired"].value for n in (1, 2, 3)] == [6, 3, 0]
    assert [results[f"cables[{n}].together"].value for n in (1, 2, 3, 4)] == [5, 5, 4, 4]


def test_the_step_uses_only_those_items(rules):
    step = check(DESIGN, rules=rules).to_dict()["steps"]["devices[Q1].wired"]
    assert (step["formula"], step["substituted"]) == ("sum(run for cables by circuit)", "2 m + 4 m")
    assert {key.partition(".")[0] for key in step["uses"]} == {"cables", "cables[1]", "cables[3]"}


def test_a_supposition_sums_its_own_copies(rules):
    steps = check(DESIGN, rules=rules).to_dict()["steps"]
    assert (steps["doubled"]["value"], steps["doubled.devices[Q1].wired"]["value"]) == ("fail", 12)


def test_a_missing_operand_is_asked_for(rules):
    design = DESIGN | {"cables": [{"circuit": "Q1"}]}
    assert check(design, rules=rules).missing == ("cables[1].length",)


def test_too_many_items_with_one_text_give_no_pass(rules):
    cables = [{"bundle": "a", "length": "2 m"}] * (limits.MATCHING_ITEMS + 1)
    result = check(DESIGN | {"cables": cables}, rules=rules).to_dict()
    assert result["verdict"] == "not_applicable"
    assert "more than 200" in result["steps"]["cables[1].together"]["fault"]


@pytest.mark.parametrize(("old", "new"), [("by bundle", "by length"), ("by circuit", "by bundle")])
def test_any_other_key_is_an_error_in_the_pack(tmp_path, old, new):
    [problem] = problems_of(check, DESIGN, rules=write_pack(tmp_path, PACK.replace(old, new)))
    assert_problem(problem, "`by` takes a reference")
