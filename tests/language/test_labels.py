"""Inputs of type `label`, whose figures are read by a pack's patterns."""

import pytest

from rulesengine import check
from rulesengine.language.figures import take_out
from tests.support import assert_problem, problems_of, write_pack

PACK = """
inputs:
  plate:
    type: label
    absent: it has none
    passes_over: ["AC-# A"]
    figures:
      power: {clause: "1", unit: kW, several: highest, written: {1 kW: ["# kW"], 746 W: ["# hp"]}}
      voltage: {clause: "1", unit: V, several: lowest, written: {1 V: ["# V"]}}
      current: {clause: "1", unit: A, above: 0.5 A, written: {1 A: ["# A"]}}
      poles: {clause: "1", unit: 1, written: {1: ["# P", "/#"]}}
      marks: {clause: "1", unit: 1, any_of: [Ex, "+ # kW", ±]}
rules:
  some: {says: S., clause: "1", require: given(plate), otherwise: {effect: advise}}
"""


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("labels"), PACK)


@pytest.mark.parametrize(
    ("label", "figures"),
    [
        ("7,5kW 16 A 3P", {"power": 7.5, "current": 16, "poles": 3}),
        ("11/7.5 kW", {"power": 11}),
        ("1 hp 0.5 kW", {"power": 0.746}),
        ("100-240 V 24 V", {"voltage": 24}),
        ("24…230 V", {"voltage": 24}),
        ("40/0.03 A", {"current": 40}),
        ("AC-23A 63 A", {"current": 63}),
        ("S203-16 A", {"current": 16}),
        # Words take no number from another figure.
        ("16 A (ex)", {"current": 16, "marks": 1}),
        ("Ex2 ±24 V", {"voltage": 24, "marks": 2}),
        ("4+5,5kW", {"power": 5.5, "marks": 1}),
        ("Extra flex 16 A", {"current": 16}),
        # Open to two readings. The 1 is a current, so it is not read again as poles.
        ("400/1 A", {}),
        ("4-6.3 A", {}),
        ("400 A frame, 250 A trip", {}),
        ("1 600 A", {}),
    ],
)
def test_the_trace_has_a_step_for_each_figure_that_was_read(rules, label, figures):
    steps = check({"plate": label}, rules=rules).to_dict()["steps"]
    read = {key.removeprefix("plate."): step for key, step in steps.items() if "plate." in key}
    assert {name: step["value"] for name, step in read.items()} == pytest.approx(figures)
    assert all(step["uses"] == ["plate"] and label in step["substituted"] for step in read.values())


def test_a_label_that_is_left_out_has_no_figures(rules):
    assert [key for key in check({}, rules=rules).to_dict()["steps"] if "plate." in key] == []


def test_numbers_that_share_a_unit_are_taken_out_together():
    assert take_out("11/7.5 kW 3P", "# kW", with_ranges=True) == ([7.5, 11], "? 3P")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"# V"', '"V"', "needs one `#`"),
        ("1 V:", "1 kg:", "kg"),
        ("unit: 1, any_of", "unit: A, any_of", "counts words"),
        ("any_of", "several: lowest, any_of", "has no `several`"),
        ('[Ex, "+ # kW", ±]', "[]", "has no words"),
        ("several: lowest", "several: least", "not a known several"),
        ('voltage: {clause: "1", ', "voltage: {", "`clause` is missing"),
        (', written: {1 V: ["# V"]}', "", "`written` is missing"),
    ],
)
def test_a_faulty_figure_is_an_error_in_the_pack(tmp_path, old, new, cause):
    [problem] = problems_of(check, {}, rules=write_pack(tmp_path, PACK.replace(old, new)))
    assert_problem(problem, cause)
