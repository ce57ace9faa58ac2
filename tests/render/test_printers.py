"""Every way of printing a formula is read back, and must give the formula's value."""

import json
import math
import operator
import random
from xml.etree import ElementTree

import pytest

from rulesengine import check
from rulesengine.render.document.pdf import maths_data
from rulesengine.render.maths.formulas import equation_of, requirement_text, substitution_of
from rulesengine.render.maths.mathml import mathml
from rulesengine.render.maths.notation import linear
from tests.calculator import UNITS, calculated
from tests.render.boards import evaluated
from tests.support import design, write_pack

# Long names make a quotient too wide for a fraction bar.
LENGTHS = {"a": 0.5, "b": 2.0, "lengthwithaverylongnameindeedsoverylong": 0.125}
NUMBERS = {"n": -3.0, "q": 1.5}
OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
NAMES = LENGTHS | NUMBERS
FACTS = {name: f"{value * 1000} mm" for name, value in LENGTHS.items()} | NUMBERS


def number(chance, depth):
    """A formula with every bracket, and its value."""
    if depth == 0:
        return chance.choice([*NUMBERS.items(), ("2", 2), ("0.25", 0.25), ("(-4)", -4)])
    kind = chance.choice(["+", "-", "*", "/", "/", "^", "ratio", "fit", "minus", "max", "sum"])
    if kind == "fit":
        (text, value), unit = length(chance, depth - 1), chance.choice(["mm", "m"])
        return f"({text} / 1 {unit})", value / UNITS[unit]
    part = length if kind == "ratio" else number
    (left, one), (right, other) = (part(chance, chance.randrange(depth)) for _ in range(2))
    if kind == "minus":
        return f"(-{left})", -one
    if kind == "^":
        power = chance.choice([2, 3, -1])
        return f"({left} ^ {power})", one**power
    if kind in ("max", "sum"):
        return f"{kind}({left}, {right})", max(one, other) if kind == "max" else one + other
    sign = "/" if kind == "ratio" else kind
    return f"({left} {sign} {right})", OPERATIONS[sign](one, other)


def length(chance, depth):
    if depth == 0:
        return chance.choice([*LENGTHS.items(), ("30 cm", 0.3)])
    sign = chance.choice("+-*/")
    left, one = length(chance, chance.randrange(depth))
    right, other = (length if sign in "+-" else number)(chance, chance.randrange(depth))
    return f"({left} {sign} {right})", OPERATIONS[sign](one, other)


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    """Each formula stands in a value of its own, and in a helper that another value divides by."""
    chance, values, expected = random.Random(20), {}, {}
    while len(expected) < 600:
        try:
            formula, value = number(chance, 5)
        except ZeroDivisionError:
            continue
        if 1e-3 < abs(value) < 1e6:
            name = f"y{len(expected)}"
            values[name] = {"clause": "1", "unit": "1", "formula": formula}
            values[f"h{name}"] = {"basis": "helper", "unit": "1", "formula": formula}
            values[f"z{name}"] = {"clause": "1", "unit": "1", "formula": f"q / h{name}"}
            expected |= {name: value, f"z{name}": 1.5 / value}
    inputs = {name: {"unit": "mm" if name in LENGTHS else "1"} for name in NAMES}
    rule = {"says": "S.", "clause": "2", "require": "n < 9", "otherwise": {"effect": "fail"}}
    pack = {"inputs": inputs, "values": values, "results": [*expected], "rules": {"r": rule}}
    rules = write_pack(tmp_path_factory.mktemp("pack"), json.dumps(pack))
    return evaluated(FACTS, rules=rules)[0], check(FACTS, rules=rules), expected


def from_mathml(element):
    parts = [from_mathml(each) for each in element]
    patterns = {"mfrac": "(({})/({}))", "msup": "(({})**({}))", "msqrt": "sqrt({})"}
    if element.tag in patterns:
        return patterns[element.tag].format(*parts)
    return "".join(parts) or f" {element.text or ''} ".replace("\u00a0", " ")


def from_pdf_data(data):
    kind, text, parts = data
    inner = [from_pdf_data(each) for each in parts]
    if kind == "fraction":
        return "(({})/({}))".format(*inner)
    if kind == "scripts":
        # An open bracket stands before it in the row, so the base gets none of its own.
        return f"{inner[0]}**({inner[2]})"
    return f"{text[0]}{inner[0]}{text[1]}" if kind == "fence" else "".join(inner) or f" {text} "


READERS = {
    "one line": linear,
    "MathML": lambda maths: from_mathml(ElementTree.fromstring(f"<p>{mathml(maths)}</p>")),
    "PDF": lambda maths: from_pdf_data(maths_data(maths)),
}


@pytest.mark.parametrize("reader", READERS)
def test_typeset_numbers_give_the_value(generated, reader):
    evaluation, _, expected = generated
    for key, value in expected.items():
        text = READERS[reader](substitution_of(evaluation.step(key), 12))
        assert calculated(text.strip()) == pytest.approx(value), (key, text)


@pytest.mark.parametrize("reader", READERS)
def test_a_typeset_formula_gives_the_value_in_the_units_that_it_names(generated, reader):
    evaluation, _, expected = generated
    for key, value in expected.items():
        formula, units = equation_of(evaluation.step(key))
        names = dict(NAMES)
        for group in filter(None, linear(units).split("; ")):
            listed, _, unit = group.rpartition(" in ")
            names |= {name: NAMES[name] / UNITS[unit] for name in listed.split(", ")}
        text = READERS[reader](formula)
        assert calculated(text.strip(), **names) == pytest.approx(value), (key, text)


@pytest.mark.parametrize("trace", ["full", "relevant"])
def test_the_texts_of_a_trace_give_the_value(generated, trace):
    _, result, expected = generated
    steps = result.to_dict(trace=trace)["steps"]
    helpers = {key: step["value"] for key, step in steps.items() if key.startswith("hy")}
    for key, value in expected.items():
        assert calculated(steps[key]["formula"], **NAMES, **helpers) == pytest.approx(value), key
        assert math.isclose(calculated(steps[key]["substituted"]), value, rel_tol=1e-3), key


WIDE = """
for sections:
  values:
    mixed: {clause: P, unit: 1, formula: width / 1 mm + width / 1 m}
  rules:
    wide:
      says: S.
      clause: P
      require: (max_air_temperature - site.ambient + margin + margin + margin) / (height / width) <= 5 K
      otherwise: {effect: fail}
"""


def test_a_long_quotient_keeps_its_brackets_and_a_name_in_two_units_shows_both(tmp_path):
    rules = write_pack(tmp_path, WIDE, "id: own\ntitle: Own\nversion: 1\ncompany: Own\n")
    evaluation = evaluated(design(), rules=rules)[0]
    assert requirement_text(evaluation.step("sections[a].wide")).endswith(") / (h / w) ≤ 5 K")
    formula, _ = equation_of(evaluation.step("sections[a].mixed"))
    assert linear(formula) == "w / 1 mm + w / 1 m"
