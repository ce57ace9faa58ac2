"""The meaning of each part of the language, on packs of a few lines."""

import itertools

import pytest

from rulesengine import check
from tests.support import assert_problem, problems_of, write_pack

INPUTS = """
inputs:
  a: {type: flag}
  b: {type: flag}
  x: {unit: 1}
  y: {unit: 1, absent: none}
  t: {unit: °C}
  items:
    item: item
    named_by: tag
    absent: none
    fields:
      tag: {type: text}
      v: {unit: 1}
tables:
  grid:
    clause: Table 1
    keys: {row: 1, column: 1}
    interpolate: [row, column]
    across: [0, 10]
    unit: 1
    rows: [[1, 0, 100], [2, 10, 210], [3, 20, ~]]
"""
TRUE_RULE = 'rules: {always: {says: S., clause: "1", require: "true", otherwise: {effect: fail}}}\n'


@pytest.fixture
def value(tmp_path):
    """A formula's value, or else its status, and the result."""

    def value(formula, unit="1", **facts):
        declared = f"    unit: {unit}\n" if unit else ""
        body = f"values:\n  v:\n    clause: '1'\n{declared}    formula: >-\n      {formula}\nresults: [v]\n"
        result = check(
            facts, rules=write_pack(tmp_path, INPUTS + TRUE_RULE + body), second_gate=True
        )
        step = result.to_dict()["steps"].get("v", {"status": "not relevant"})
        return step.get("value", step.get("status")), result

    return value


@pytest.mark.parametrize(("a", "b"), list(itertools.product([True, False, None], repeat=2)))
def test_three_valued_logic(value, a, b):
    def truth(options):
        return options.pop() if len(options) == 1 else "unknown"

    worlds = list(
        itertools.product(*([True, False] if each is None else [each] for each in (a, b)))
    )
    assert value("a and b", "", a=a, b=b)[0] == truth({p and q for p, q in worlds})
    assert value("a or b", "", a=a, b=b)[0] == truth({p or q for p, q in worlds})
    assert value("not a", "", a=a)[0] == truth({not p for p, _ in worlds})


def test_only_the_operand_that_could_decide_is_missing(value):
    assert value("(a and x > 1) or b", "", a=False)[1].missing == ("b",)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 4 ^ 2", 50),
        ("-2 ^ 2", -4),
        ("2 ^ 3 ^ 2", 512),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("ceil(0.1 * 3 / 0.3) + floor(0.3 / 0.1)", 4),
        ("sqrt(9 m²) / 50 cm", 6),
        ("abs(20 °C - 122 °F) / 1 K", 30),
        ("ln(exp(2)) + min(3, 1) + max(3, 1) + sum(1, 2)", 9),
        ("50 % * 4", 2),
        ("grid(1.5, 5)", 80),
        ("grid(3, 0)", 20),
    ],
)
def test_arithmetic(value, formula, expected):
    assert value(formula)[0] == pytest.approx(expected)


@pytest.mark.parametrize(
    "formula",
    [
        "1 / x",
        "ln(x)",
        "(x - 1) ^ 0.5",
        "exp(1000 + x)",
        "1e15 ^ 20 * 1e15 ^ 20",
        "grid(x, 0)",
        "grid(2.5, 5)",
    ],
)
def test_what_cannot_be_computed_is_never_a_pass(value, formula):
    found, result = value(formula, x=0)
    assert (found, result.verdict, dict(result.results)) == ("uncomputable", "not_applicable", {})
    assert result.to_dict()["faults"] == ["v"]


def test_a_missing_number_is_not_zero(value):
    for formula in ("0 * x", "sum(x, 1)", "min(x, 1)", "grid(x, 0)", "sum(v for items)"):
        found, result = value(formula, items=[{"v": 1}, {}])
        assert (found, result.verdict) == ("unknown", "incomplete")


@pytest.mark.parametrize(
    ("formula", "unit", "expected", "of_none"),
    [
        ("sum(v for items)", "1", 12, 0),
        ("sum(v * position for items where not is_last)", "1", 17, 0),
        ("max(v for items)", "1", 7, "not relevant"),
        ("count(items) + count(v > 2 for items)", "1", 5, 0),
        ("any(v > 6 for items)", "", True, False),
        ("all(v > 2 for items)", "", False, True),
        ("name(item_with_greatest(v for items))", "", "q", "uncomputable"),
        ("name(item_with_least(v for items where is_first))", "", "p", "uncomputable"),
        ("given(items) and not given(y)", "", True, False),
    ],
)
def test_collections(value, formula, unit, expected, of_none):
    items = [{"tag": "p", "v": 3}, {"tag": "q", "v": 7}, {"tag": "r", "v": 2}]
    assert value(formula, unit, items=items)[0] == expected
    assert value(formula, unit)[0] == of_none


def rule_pack(tmp_path, effect):
    return write_pack(
        tmp_path,
        INPUTS
        + f"""
values:
  gated: {{clause: "2", unit: 1, formula: 2 * x}}
  later: {{clause: "3", unit: 1, formula: gated + 1}}
  free: {{clause: "4", unit: 1, formula: x}}
results: [later, free]
rules:
  only: {{says: S., clause: "1", when: a, require: b, gates: gated, otherwise: {{effect: {effect}}}}}
""",
    )


@pytest.mark.parametrize(
    ("effect", "violated", "unknown"),
    [
        ("refuse", "not_applicable", "incomplete"),
        ("fail", "fail", "incomplete"),
        ("verify", "conditional", "incomplete"),
        ("reroute", "pass", "incomplete"),
        ("advise", "pass", "pass"),
    ],
)
def test_the_five_effects(tmp_path, effect, violated, unknown):
    rules = rule_pack(tmp_path, effect)
    for a, b, outcome, verdict in (
        (True, True, "met", "pass"),
        (None, True, "met", "pass"),
        (False, None, "not_relevant", "pass"),
        (True, False, "violated", violated),
        (None, False, "unknown", unknown),
        (True, None, "unknown", unknown),
    ):
        result = check({"a": a, "b": b, "x": 1}, rules=rules, second_gate=True)
        assert (result.to_dict()["steps"]["only"]["outcome"], result.verdict) == (outcome, verdict)
        assert ("later" in result.results) == (verdict != "not_applicable")
        assert not result.results["free"].provisional
        if "later" in result.results:
            assert result.results["later"] == (3, "", outcome == "unknown")


def test_a_refuse_rule_that_names_no_values_withholds_every_result(tmp_path):
    body = """
values:
  operand: {clause: "1", unit: 1, formula: x}
  answer: {clause: "2", unit: 1, formula: 2 * x}
results: [operand, answer]
rules: {small: {says: S., clause: "1", require: operand < 1, otherwise: {effect: refuse}}}
"""
    assert list(check({"x": 5}, rules=write_pack(tmp_path, INPUTS + body)).results) == ["operand"]


@pytest.mark.parametrize(
    ("x", "cause"), [(1, "more than one case holds"), (5, "none of the cases")]
)
def test_an_overlap_or_a_gap_between_cases_is_an_error_that_shows_both(tmp_path, x, cause):
    body = """
values:
  v: {clause: "1", unit: 1, cases: {low: {when: x <= 1, formula: "0"}, high: {when: 1 <= x < 2, formula: "1"}}}
"""
    [problem] = problems_of(check, {"x": x}, rules=write_pack(tmp_path, INPUTS + TRUE_RULE + body))
    assert_problem(problem, cause, field="v")
    assert "`low`" in problem.cause and "`high`" in problem.cause


def test_a_packs_text_is_never_code(value):
    text = "'); import os; os._exit(9) # %s {0} \\"
    found, result = value(f'"{text}"', "")
    assert found == text
    assert text in result.explain("v")
