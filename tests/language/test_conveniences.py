"""Trigonometry, apparent power, and help for a new author."""

import math

import pytest

from rulesengine import check
from tests.support import assert_problem, problems_of, write_pack

RULE = 'rules: {any: {says: S., clause: "1", require: "true", otherwise: {effect: fail}}}\n'
INPUTS = "inputs: {tilt: {unit: °}, rating: {unit: kVA}, loss: {unit: W}}\n"


def pack(folder, formula, unit="1", more=""):
    value = f'values: {{x: {{clause: "1", unit: "{unit}", formula: "{formula}"}}}}\nresults: [x]\n'
    return write_pack(folder, RULE + INPUTS + value + more)


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("sin(tilt)", "1", 0.5),
        ("cos(2 * tilt)", "1", 0.5),
        ("tan(45°) + tan(tilt + 15 deg)", "1", 2),
        ("cos(90 °) + sin(180 °)", "1", 0),
        ("asin(0.5) + acos(0.5) + atan(1)", "°", 135),
        ("acos(0.1 * 3 / 0.3)", "°", 0),
        ("180 °", "rad", math.pi),
        ("rating / 400 V", "A", 5),
        ("rating * cos(60 °)", "W", 1000),
        ("tan(90 °)", "1", None),
        ("asin(1.01)", "°", None),
    ],
)
def test_formulas(tmp_path, formula, unit, value):
    results = check(
        {"tilt": "30°", "rating": "2000 VA"}, rules=pack(tmp_path, formula, unit)
    ).results
    expected = [] if value is None else [pytest.approx(value, rel=1e-12, abs=0)]
    assert [each.value for each in results.values()] == expected


def test_an_angle_needs_its_unit(tmp_path):
    assert_problem(problems_of(check, {}, rules=pack(tmp_path, "sin(30)"))[0], "not an angle")
    assert check({}, rules=pack(tmp_path, "sin(tilt)")).missing == ("tilt",)


def test_a_packs_own_table_goes_before_a_new_function(tmp_path):
    table = "tables: {sin: {clause: T, keys: {n: 1}, unit: 1, rows: [[1, 7]]}}"
    assert check({}, rules=pack(tmp_path, "sin(1)", more=table)).results["x"].value == 7


def test_watts_and_volt_amperes_do_not_stand_for_one_another(tmp_path):
    rules = pack(tmp_path, "rating", "VA")
    for typed in ("0,63 кВА", "630 va", "0.63 kVA"):
        assert check({"rating": typed}, rules=rules).results["x"].value == 630
    assert_problem(problems_of(check, {"loss": "630 VA"}, rules=rules)[0], "not a unit for a power")
    [problem] = problems_of(check, {"rating": "1 kW"}, rules=rules)
    assert_problem(problem, "for an apparent power", hint="kVA")


@pytest.mark.parametrize(
    "value", ["formula: min(1, 2, 3)", "formula: '1', says: Small, but not nothing."]
)
def test_a_comma_that_splits_a_value_gets_a_hint(tmp_path, value):
    rules = write_pack(tmp_path, f'{RULE}values: {{x: {{clause: "1", {value}, unit: 1}}}}')
    assert all("in quotes" in each.mend for each in problems_of(check, {}, rules=rules))


def test_show_lists_the_fields_of_a_list_and_of_a_group(run):
    assert "rated_current [A]" in run("rules", "show", "devices").out
    assert "ambient [°C]" in run("rules", "show", "site").out


@pytest.mark.parametrize(
    ("unit", "expected", "complaint"),
    [
        ("%", "50.4 % ± 0.5 points", ""),
        ("1", "50.4 % ± 0.5 points", ""),
        ("%", "50.2 % ± 0.5 % of it", ""),
        ("1", "0.502 ± 0.5 %", ""),
        ("%", "50.6 % ± 0.5 points", "is 50 %, not"),
        ("%", "50.4 % ± 0.5 % of it", "is 50 %, not"),
        ("%", "50 % ± 0.5 %", "could mean points"),
        ("1", "50 % ± 0.5 %", "could mean points"),
    ],
)
def test_a_tolerance_on_a_percentage_says_which_it_is(tmp_path, run, unit, expected, complaint):
    rules = pack(tmp_path, "0.5", unit)
    (rules / "examples").mkdir()
    example = (
        f"examples: {{a: {{design: {{tilt: 1 °}}, verdict: pass, expect: {{x: {expected}}}}}}}"
    )
    (rules / "examples" / "a.yaml").write_text(example, encoding="utf-8")
    [report] = run("rules", "test", rules, "--format", "json").json()["packs"]
    assert [complaint in each["cause"] for each in report["failures"]] == [True] * bool(complaint)
