import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulesengine import check
from rulesengine.designs.loading import open_design
from rulesengine.evaluation import durable
from rulesengine.packs.library import load_pack
from rulesengine.packs.nodes import Field
from tests.evaluation.strategies import DESIGNS, changed, leaves, partial_designs

OTHER_UNITS = {
    "mm": (lambda v: f"{v / 25.4!r} in", lambda v: f"{v / 1000!r} m"),
    "m": (lambda v: f"{v / 0.3048!r} ft", lambda v: f"{v * 100!r} см"),
    "cm²": (lambda v: f"{v / 6.4516!r} sq in", lambda v: f"{v / 1e4!r} m2"),
    "mm²": (lambda v: f"{v / 100!r} cm²",),
    "W": (lambda v: f"{v / 1000!r} kW", lambda v: f"{v * 3600 / 1055.05585262!r} BTU/h"),
    "A": (lambda v: f"{v / 1000!r} kA",),
    "Hz": (lambda v: f"{v / 1000!r} kHz",),
    "°C": (lambda v: f"{v * 1.8 + 32!r} °F", lambda v: f"{v + 273.15!r} K"),
    "m³/h": (lambda v: f"{v / 60 / 0.3048**3!r} CFM", lambda v: f"{v / 3.6!r} l/s"),
}
# Leaving one of these out has a declared meaning, so it is a different design, not a gap in one.
HAS_DEFAULT = {
    node.path.replace(node.name, node.key)
    for node in load_pack().nodes()
    if isinstance(node, Field) and (node.absent or getattr(node, "default_text", ""))
}
GATED = (
    "k",
    "d",
    "c",
    "rise_mid",
    "rise_top",
    "air_top",
    "margin",
    "power_capacity",
    "airflow_min",
)


def outcomes(result):
    return {
        key: step["outcome"] for key, step in result.to_dict()["steps"].items() if "outcome" in step
    }


@given(DESIGNS, st.randoms(use_true_random=False))
def test_units_do_not_change_a_result(data, random):
    def convert(text):
        number, _, unit = str(text).partition(" ")
        return random.choice(OTHER_UNITS[unit])(float(number)) if unit in OTHER_UNITS else text

    converted = data
    for path in leaves(data):
        converted = changed(converted, path, convert)
    one, other = check(data), check(converted)
    assert (one.verdict, outcomes(one)) == (other.verdict, outcomes(other))
    values = [{key: q.value for key, q in each.results.items()} for each in (one, other)]
    assert values[1] == {
        key: value if isinstance(value, str) else pytest.approx(value, rel=1e-9, abs=1e-9)
        for key, value in values[0].items()
    }


@given(DESIGNS)
@settings(max_examples=60)
def test_removing_a_fact_never_turns_another_verdict_into_a_pass(data):
    before = check(data)
    for path in leaves(data):
        if ".".join(key for key in path if isinstance(key, str)) in HAS_DEFAULT:
            continue
        after = check(changed(data, path, lambda _: None))
        if after.verdict in ("pass", "conditional"):
            assert (after.verdict, after.results) == (before.verdict, before.results), path
        assert after.verdict != "incomplete" or after.missing


@given(partial_designs())
def test_what_a_violated_refuse_rule_gates_has_no_number(data):
    result = check(data).to_dict()
    steps = result["steps"]
    refusing = {
        k for k, s in steps.items() if (s.get("effect"), s.get("outcome")) == ("refuse", "violated")
    }
    assert bool(refusing) == (result["verdict"] == "not_applicable")
    withheld = {key for key, step in steps.items() if refusing & set(step.get("gated_by", ()))}
    for key, step in steps.items():
        made_of = set(step.get("uses", ())) - set(step.get("chosen_by", ()))
        is_number = isinstance(step.get("value"), float)
        assert not (is_number and (key in withheld or made_of & withheld)), key
    assert not withheld & set(result["results"])
    if any("." not in rule for rule in refusing):
        assert not [key for key in result["results"] if key.rpartition(".")[2] in GATED]


def test_no_output_holds_a_withheld_number(run, saved):
    from tests.support import design

    file = saved(design(enclosure={"coating": "none"}))
    outputs = [run("check", file), run("check", file, "--format", "json")]
    outputs += [run("explain", file, name, "--full") for name in ("margin", "power_capacity")]
    for output in outputs:
        assert "withheld" in output.out
        assert not [
            n for n in ("0.1287", "1.443", "12.6", "18.2", "53.2", "336.") if n in output.out
        ]


@pytest.mark.skipif(not durable.is_installed(), reason="durable-rules is not installed")
@given(partial_designs())
@settings(max_examples=200)
def test_both_gates_agree(data):
    assert check(data, second_gate=True).to_dict()["provenance"]["second_gate"] == "agreed"


@given(partial_designs())
def test_every_value_reaches_inputs_through_cited_steps(data):
    result = check(data).to_dict()
    steps = result["steps"]
    grounded = {key for key, step in steps.items() if step["kind"] == "input"}
    for key, step in steps.items():
        if step["kind"] != "input":
            assert bool(step["clause"]) is (step["basis"] != "helper")
            assert step["basis"] in ("stated", "user", "helper") or step["reason"]
            assert {*step["uses"], *step.get("gated_by", ())} <= set(steps), key
    while fresh := {k for k, s in steps.items() if k not in grounded and grounded & set(s["uses"])}:
        grounded |= fresh
    assert set(result["results"]) <= grounded
    assert all(steps[key]["value"] == found["value"] for key, found in result["results"].items())


@given(partial_designs())
@settings(max_examples=30)
def test_the_same_facts_give_the_same_bytes(data):
    def reversed_keys(value):
        if isinstance(value, dict):
            return {key: reversed_keys(value[key]) for key in reversed(value)}
        return [reversed_keys(item) for item in value] if isinstance(value, list) else value

    first, second = (
        json.dumps(check(each).to_dict(), allow_nan=False) for each in (data, reversed_keys(data))
    )
    assert first == second


@given(DESIGNS)
@settings(max_examples=20)
def test_evaluation_leaves_its_facts_unchanged(data):
    from rulesengine.results.evaluation import evaluate

    facts = open_design(data).facts(load_pack())
    before = repr(facts.root)
    assert evaluate(facts).results == evaluate(facts).results
    assert repr(facts.root) == before


@given(DESIGNS)
def test_a_section_is_within_its_capacity_exactly_when_it_has_a_margin(data):
    found = {key: each.value for key, each in check(data).results.items()}
    for section in (key.removesuffix("margin") for key in found if key.endswith("].margin")):
        loss, capacity = found[f"{section}power_loss"], found.get(f"{section}power_capacity")
        if capacity is not None and abs(loss - capacity) > 1e-6:
            assert (loss < capacity) == (found[f"{section}margin"] >= 0), section
