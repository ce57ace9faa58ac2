"""Formulas as the standard prints them. Figures are those of IEC TR 60890:2022, Annex A."""

import json
import math
from xml.etree import ElementTree

import pytest

from rulesengine.render.maths.formulas import equation_of, substitution_of
from rulesengine.render.maths.mathml import mathml
from rulesengine.render.maths.notation import linear
from rulesengine.results.outline import Outline
from tests.render.boards import evaluated, report_of
from tests.render.reading import html, pages, pdf, squeezed
from tests.render.test_markup import MARKUP
from tests.support import design, write_pack

HEADER = "id: own\ntitle: Own\nversion: 1\n"
PART = "sections[a].parts[1]."


def typeset(evaluation, key):
    step = evaluation.step(key)
    return *map(linear, equation_of(step)), linear(substitution_of(step, 4))


def own(folder, formula, unit="1", **more):
    pack = {
        "inputs": {"a": {"unit": "mm"}, "b": {"unit": "mm"}, "n": {"unit": "1"}},
        "values": {"y": {"clause": "1", "unit": unit, "formula": formula, **more}},
        "results": ["y"],
        "rules": {"r": {"says": "S.", "clause": "2", "require": "n < 9", "otherwise": {"effect": "fail"}}},
    }  # fmt: skip
    facts = {"a": "500 mm", "b": "2000 mm", "n": -3}
    return evaluated(facts, rules=write_pack(folder, json.dumps(pack), HEADER))


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("k", ("0.58 × Ae^−0.795", "Ae in m²", "0.58 × 6.64^−0.795")),
        ("f", ("h^1.35 / Ab", "h in m; Ab in m²", "2.2^1.35 / 0.5")),
        ("d", ("Table 4 (n)", "", "1")),
        ("rise_mid", ("k × d × P^x", "P in W; Δt0.5 in K", "0.1288 × 1 × 300^0.804")),
    ],
)
def test_a_fit_has_bare_numbers_and_names_its_units_once(name, expected):
    assert typeset(evaluated(design())[0], PART + name) == expected


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("a / 1 m * 1 mm", "mm", ("a", "a in m; y in mm", "0.5")),
        # Bare, these would be in another unit than the value, or than their neighbours.
        ("n * 1 m", "mm", ("n × 1 m", "", "−3 × 1 m")),
        ("a * b / 1 m + a", "mm", ("(a × b) / 1 m + a", "", "(500 mm × 2000 mm) / 1 m + 500 mm")),
        ("max(a, 30 cm) / 1 m", "1", ("max(a, 0.3)", "a in m", "max(0.5, 0.3)")),
        ("n ^ 2 - n * n", "1", ("n^2 − n × n", "", "(−3)^2 − (−3) × (−3)")),
        ("(n ^ 2) ^ 3", "1", ("(n^2)^3", "", "((−3)^2)^3")),
        ("a - (b - a)", "mm", ("a − (b − a)", "", "500 mm − (2000 mm − 500 mm)")),
        ("(a / b) ^ 2", "1", ("(a / b)^2", "", "(500 mm / 2000 mm)^2")),
    ],
)  # fmt: skip
def test_no_unit_or_bracket_is_dropped_that_changes_the_meaning(formula, unit, expected, tmp_path):
    assert typeset(own(tmp_path, formula, unit)[0], "y") == expected


def as_python(maths):
    """What a reader would key into a calculator. Raises `KeyError` at a unit or a word."""
    kind, text, parts = maths
    inner = [as_python(part) for part in parts]
    if kind == "number":
        return {True: text.replace("−", "-")}[" " not in text]
    if kind == "scripts":
        return f"{inner[0]}**({inner[2]})"
    if kind in ("sign", "words"):
        signs = {"×": "*", "−": "-"} | {
            each: each for each in ["+", "/", ",", "(", ")", "e", "ln", "min", "max"]
        }
        return signs[text]
    around = {"row": "{}", "root": "sqrt({})", "()": "({})", "⌈⌉": "ceil({})", "fraction": "(({}))"}
    return around[text or kind].format((")/(" if kind == "fraction" else "").join(inner))


@pytest.mark.parametrize("name", ["pass", "divided", "hot_unit", "fan", "2014", "gost"])
def test_the_numbers_that_are_shown_give_the_value(name):
    recalculated = set()
    for step in Outline(report_of(name)[0]).steps.values():
        if step.number is not None and (numbers := substitution_of(step, 12)):
            try:
                keyed = as_python(numbers)
            except KeyError:
                continue
            assert eval(keyed, vars(math) | {"ln": math.log}) == pytest.approx(step.number), (
                step.key
            )
            recalculated.add(step.node.name)
    assert {"k", "c", "f"} <= recalculated


def test_mathml_has_fractions_powers_and_subscripts():
    evaluation = evaluated(design())[0]
    f, k = (
        ElementTree.fromstring(
            f"<p>{mathml(equation_of(evaluation.step(PART + name)).formula)}</p>"
        )
        for name in "fk"
    )
    assert [each.text for each in f.find("math/mfrac/msup")] == ["h", "1.35"]
    assert [each.text for each in k.find("math/msubsup")] == ["A", "e", "−0.795"]


@pytest.mark.parametrize("markup", MARKUP.values(), ids=MARKUP)
def test_a_symbol_stays_text(markup, tmp_path):
    made = own(tmp_path / "marked", "a / b", symbol=f"y{markup}", label=f"z{markup}")
    page, harmless = html(*made), html(*own(tmp_path / "plain", "a / b", symbol="yy", label="z"))
    assert f"z{markup} y {markup}" in page.chapter("Calculation sheet")
    assert {tag for tag, _ in page.elements} == {tag for tag, _ in harmless.elements}
    assert squeezed(f"z{markup}y{markup}") in "".join(pages(pdf(*made)))
