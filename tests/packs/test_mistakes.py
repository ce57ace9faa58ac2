"""One broken pack for each mistake that an author can make."""

import pytest

from rulesengine.packs.library import load_pack
from tests.support import assert_problem, problems_of, write_pack

SOUND = """\
inputs:
  t: {unit: °C}
  h: {unit: mm}
  kind: {choices: [ac, dc]}
  items: {item: item, fields: {v: {unit: W}}}
rules:
  ok: {says: S., clause: "1", require: h > 0 m, otherwise: {effect: fail}}
"""


def only_problem(tmp_path, body):
    [problem] = problems_of(load_pack, rules=write_pack(tmp_path, SOUND + body))
    assert problem.place.file == str(tmp_path / "rules.yaml")
    return problem


@pytest.mark.parametrize(
    ("formula", "unit", "cause", "offset"),
    [
        ("t + t", "°C", "cannot add a temperature to a temperature", 2),
        ("5 K - t", "K", "cannot take a temperature from a temperature difference", 4),
        ("2 * t", "K", "`t` is a temperature, not a difference", 4),
        ("t - 20 °C", "°C", "is a temperature difference, not a temperature", 2),
        ("h + 1", "m", "cannot add a plain number to a length", 2),
        ("h * h", "m", "is an area, not a length", 2),
        ("h ^ 1.35", "1", "`h` is a length, not a plain number", 0),
        ("2 ^ h", "1", "`h` is a length, not a plain number", 4),
        ("ln(h)", "1", "`h` is a length, not a plain number", 3),
        ("min(h, 1 W)", "m", "`1 W` is a power, not a length", 7),
        ("t > 50", "", "cannot compare a temperature with a plain number", 2),
        ("t > 50 K", "", "cannot compare a temperature with a temperature difference", 2),
        ('kind == "AC"', "", "`AC` is not one of the choices", 8),
        ("h and true", "", "`h` is a length, not a yes or no", 0),
        ("not ok", "", "`ok` is a rule, not a yes or no", 4),
        ("given(h)", "", "`given` takes an input that declares `absent`", 6),
        ("1 m + hh", "m", "`hh` is not defined here", 6),
        ("h.__class__", "m", "is not defined here", 0),
        ("open(h)", "m", "there is no function or table `open`", 0),
        ("items.v", "W", "`items` has many items", 0),
        ("sum(v for h)", "W", "`h` is a length, not a collection", 10),
        ("2 ^ 1000", "1", "an exponent is at most", 4),
    ],
)
def test_a_faulty_formula_is_shown_at_its_line_and_column(tmp_path, formula, unit, cause, offset):
    body = f"values:\n  x:\n    clause: '1'\n    unit: {unit}\n    formula: {formula}\n"
    assert_problem(only_problem(tmp_path, body), cause, field="x", line=12, column=14 + offset)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("values: {x: {unit: m, formula: h}}", "`clause` is missing"),
        (
            "values: {x: {clause: A, formula: h}}",
            "`unit` is missing, and the formula gives a length",
        ),
        ("values: {x: {clause: A, unit: m}}", "exactly one of"),
        ("values: {x: {clause: A, unit: m, formula: h, sais: S}}", "`sais` is not a known key"),
        ("values: {x: {clause: A, unit: m, formula: h, basis: interpreted}}", "needs a `reason`"),
        ("values: {h: {clause: A, unit: m, formula: 1 m}}", "`h` is already defined at"),
        ("values: {My Value: {clause: A, unit: m, formula: h}}", "cannot be a name"),
        (
            "values: {x: {clause: A, unit: m, cases: {p: {formula: h}, q: {formula: h}}}}",
            "only one case",
        ),
        ("results: [nothing]", "`nothing` is not a value here"),
        ("remove: [nothing]", "there is no `nothing` here to be removed"),
        ("amend: {ok: {otherwise: {effect: explode}}}", "`explode` is not a known effect"),
        ("amend: {ok: {gates: [nothing]}}", "no value that this rule can gate"),
        ("amend: {h: {min: 3 W}}", "`W` is not a unit for a length"),
        ("amend: {kind: {default: hf}}", "`hf` is not one of the choices"),
        (
            "for itmes: {values: {x: {clause: A, unit: W, formula: v}}}",
            "no list or reused calculation",
        ),
        (
            "for items: {values: {x: {clause: A, unit: W, formula: sum(v for items)}}}",
            "its own collection",
        ),
        ("reuse: {again: {clause: A, calculation: nothing}}", "there is no calculation `nothing`"),
        (
            "tables: {z: {clause: A, keys: {n: 1}, unit: 1, rows: [[2, 1], [1, 1]]}}",
            "not in rising order",
        ),
        (
            "tables: {z: {clause: A, keys: {n: 1}, unit: 1, rows: [[1, 1], [1, 2]]}}",
            "the same keys",
        ),
        (
            "tables: {z: {clause: A, keys: {n: 1}, unit: 1, rows: [[0, 1], [1, 1,5]]}}",
            "a list of 2 entries",
        ),
    ],
)
def test_a_faulty_definition(tmp_path, body, cause):
    assert_problem(only_problem(tmp_path, body), cause, line=8)


@pytest.mark.parametrize(("unit", "a", "b"), [("m", "b + h", "2 * c"), ("", "b and true", "not c")])
def test_a_cycle_is_reported_as_a_path(tmp_path, unit, a, b):
    values = {"a": a, "b": b, "c": "a"}
    lines = (
        f"  {name}: {{clause: A, unit: {unit or '~'}, formula: {text}}}\n"
        for name, text in values.items()
    )
    assert_problem(only_problem(tmp_path, "values:\n" + "".join(lines)), "a → b → c → a", line=9)


def test_a_rule_cannot_gate_its_own_operand(tmp_path):
    body = (
        "values: {x: {clause: A, unit: m, formula: h}}\namend: {ok: {require: x > 0 m, gates: x}}"
    )
    assert_problem(only_problem(tmp_path, body), "depends on itself")


def test_a_calculation_that_uses_itself_is_refused(tmp_path):
    again = "reuse: {again: {clause: A, calculation: loop}}"
    assert_problem(only_problem(tmp_path, f"{again}\ncalculation loop: {{{again}}}"), "at most")


def test_every_mistake_is_reported_at_once(tmp_path):
    body = "values:\n  x: {clause: A, unit: m, formula: t}\n  y: {unit: m, formula: h}\n  z: {clause: A, unit: m, formula: (}"
    problems = problems_of(load_pack, rules=write_pack(tmp_path, SOUND + body))
    assert [(each.field, each.place.line) for each in problems] == [("x", 9), ("y", 10), ("z", 11)]


def test_a_pack_with_no_rule_is_refused(tmp_path):
    [problem] = problems_of(load_pack, rules=write_pack(tmp_path, "inputs: {h: {unit: m}}"))
    assert_problem(problem, "would pass every design")
