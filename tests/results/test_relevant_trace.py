"""The relevant trace, held against the full one on every example of the shipped packs."""

import json
import re
from itertools import pairwise
from math import isclose

import pytest

from rulesengine import check
from rulesengine.documents.problems import InputError
from rulesengine.packs.library import layers_of, load_pack, pack_of, shipped_source
from rulesengine.results.evaluation import evaluate
from rulesengine.results.result import result_dict
from rulesengine.validation.examples import read_suite
from rulesengine.validation.testing import facts_of
from tests.calculator import NotANumber, calculated, quantity
from tests.support import EXAMPLES, assert_problem, design, problems_of, write_pack

PACKS = ["iec-tr-60890:2022", "iec-tr-60890:2014", "heat-balance", "iec-62610-5:2016", "supplement"]
TEXTS = ("formula", "substituted", "when", "when_substituted")
A = "sections[a]."


def relevant(source, **options):
    return check(source, **options).to_dict(trace="relevant")["steps"]


@pytest.fixture(scope="module", params=PACKS)
def traces(request):
    """The result with the full trace, and the relevant trace, of every third example.

    Together they take hundreds of megabytes, so only one pack's are kept at a time.
    """
    name = request.param
    if name == "supplement":
        pack = pack_of(layers_of(None, None), [shipped_source("iec-61439-1:2011")])
    else:
        pack = load_pack(name)
    found = {}
    for title, example in list(read_suite(pack).designs.items())[:: 1 if name == PACKS[3] else 3]:
        try:
            evaluation = evaluate(facts_of(example, pack))
        except InputError:
            continue
        found[title] = result_dict(evaluation), result_dict(evaluation, trace="relevant")["steps"]
    assert len(found) > 20
    return found


@pytest.mark.parametrize(("name", "most"), [("annex-a-example-1", 80), ("main-board", 450)])
def test_it_is_short(name, most):
    assert len(relevant(EXAMPLES / f"{name}.yaml")) <= most


def test_each_step_stands_after_all_that_it_uses(traces):
    for title, (_, steps) in traces.items():
        earlier = set()
        for key, step in steps.items():
            assert {*step.get("uses", ())} <= earlier, (title, key)
            assert {*step.get("gated_by", ())} <= steps.keys(), (title, key)
            assert {*step.get("chosen_by", ())} <= {*step.get("uses", ())}, (title, key)
            earlier.add(key)


def test_it_has_what_was_typed_the_rules_that_apply_and_the_results(traces):
    same = ("kind", "value", "outcome", "clause", "basis", "status", "provisional", "estimated")
    for title, (full, steps) in traces.items():
        wanted = {*full["results"]}
        for key, step in full["steps"].items():
            is_repeat = step.get("outcome") == "met" and re.search("if_closed|without_unit", key)
            if (
                (step.get("outcome", "not_relevant") != "not_relevant" and not is_repeat)
                or "missing" in step
                or step.get("typed", "given") != "given"
            ):
                wanted.add(key)
        assert wanted <= steps.keys(), title
        for key, step in steps.items():
            assert [*map(step.get, same)] == [*map(full["steps"][key].get, same)], (title, key)


def test_it_has_no_helper_no_copy_no_absent_input_and_no_idle_rule(traces):
    for title, (_, steps) in traces.items():
        for key, step in steps.items():
            # A helper that is still undecided is all that can be shown of what waits for it.
            assert step.get("basis") != "helper" or "status" in step, (title, key)
            assert not {"same_as", "absent"} & step.keys(), (title, key)
            assert step.get("outcome") != "not_relevant", (title, key)


def test_neither_trace_has_a_riddle(traces):
    for title, (full, steps) in traces.items():
        for key, step in (*steps.items(), *full["steps"].items()):
            for text in filter(None, map(step.get, TEXTS)):
                assert not re.search(r"\bnot (false|true)\b|\?", text), (title, key, text)
        for key, step in steps.items():
            is_bare = step["kind"] == "rule" and step.get("formula") in ("true", "false")
            assert not is_bare, (title, key)


def holds_but_for_rounding(text):
    """Many examples stand exactly on a limit, and a formula shows six digits."""
    for test in (each for each in text.split(" and ") if not each.endswith(" is met")):
        sides = [calculated(each) for each in re.split(" [<>≤≥=≠] ", test)]
        if not calculated(test) and not any(isclose(*e, rel_tol=1e-5) for e in pairwise(sides)):
            return False
    return True


def test_the_numbers_that_are_shown_give_the_value_and_make_true_statements(traces):
    count = 0
    for title, (_, steps) in traces.items():
        for key, step in steps.items():
            for field in ("substituted", "when_substituted"):
                try:
                    found = calculated(step.get(field, "nothing"))
                except NotANumber:
                    continue
                count += 1
                if isinstance(found, bool):
                    assert found or holds_but_for_rounding(step[field]), (title, key, step[field])
                elif "value" in step:
                    value = quantity(step["value"], step["unit"])
                    assert found == pytest.approx(value, rel=2e-3, abs=0.01), (title, key)
    assert count > 150


def test_the_full_trace_is_the_default_and_only_the_steps_differ():
    result = check(design())
    full, short = result.to_dict(), result.to_dict(trace="relevant")
    assert full == result.to_dict(trace="full")
    assert len(full.pop("steps")) > 2 * len(short.pop("steps"))
    assert full == short


def test_each_call_gives_a_copy():
    result = check(design())
    before = json.dumps(result.to_dict(trace="relevant"))
    for step in result.to_dict(trace="relevant")["steps"].values():
        step.get("uses", []).clear()
        step.clear()
    assert json.dumps(result.to_dict(trace="relevant")) == before


def test_an_unknown_kind_of_trace_is_refused():
    with pytest.raises(ValueError, match="not 'short'"):
        check(design()).to_dict(trace="short")


def test_a_case_shows_the_facts_that_chose_it_and_the_last_one_says_otherwise():
    steps = relevant(design())
    assert steps[A + "k"]["when"] == "is_large and not given(ventilation)"
    assert steps[A + "parts[1].is_large"]["substituted"] == "6.64 m² > 1.25 m²"
    for trace in (steps, check(design()).to_dict()["steps"]):
        assert trace[A + "parts[1].x"]["when"] == "otherwise"
        assert "when_substituted" not in trace[A + "parts[1].x"]


def test_a_broken_rule_shows_the_test_that_broke_it():
    step = relevant(design(supply={"current": "2000 A"}))["ac_current"]
    assert (step["formula"], step["substituted"]) == ("supply.current ≤ 1600 A", "2000 A > 1600 A")
    assert (step["when"], step["chosen_by"]) == ('supply.kind = "ac"', ["supply.kind"])


def test_a_helper_is_written_into_the_formula_that_uses_it():
    steps = relevant(design({"covered": ["rear"]}))
    assert steps[A + "margin"]["formula"] == "max_air_temperature − air_top"
    assert steps[A + "b_rear"]["formula"] == 'side_factor(face = "covered")'
    assert steps[A + "b_rear"]["uses"] == [A + "covered"]


def test_a_supposition_shows_only_what_it_changes():
    device = {"tag": "Q", "loss": "5 W", "rating": "C32 3P"}
    steps = relevant(design({"power_loss": None, "devices": [device]}))
    assert steps[A + "cautious.power_loss"]["formula"].endswith(" + assumed_wiring_loss")
    assert A + "k" in steps[A + "cautious.parts[1].rise_mid"]["uses"]
    assert [key for key in steps if "cautious.devices" in key] == []


def test_reading_a_label_cites_no_clause_as_the_standards_word():
    steps = check(EXAMPLES / "consumer-board.yaml").to_dict()["steps"]
    read = [step for key, step in steps.items() if ".rating." in key]
    assert {(step["basis"], step["clause"]) for step in read} == {("helper", "")}
    rating = relevant(EXAMPLES / "consumer-board.yaml")[
        "sections[board].devices[F3].rating_current"
    ]
    assert (rating["value"], rating["basis"]) == (32, "interpreted")


OWN = """
inputs: {a: {unit: m}}
values:
  twice: {basis: helper, unit: m, formula: 2 * a}
  y: {clause: "1", unit: m, formula: twice + 1 m}
results: [y]
rules:
  short: {says: S., clause: "2", require: y < 9 m, otherwise: {effect: fail}}
"""


def test_a_pack_of_ones_own_may_have_helpers_and_leave_the_basis_out(tmp_path):
    steps = relevant({"a": "3 m"}, rules=write_pack(tmp_path, OWN))
    assert sorted(steps) == ["a", "short", "y"]
    assert (steps["y"]["substituted"], steps["y"]["basis"]) == ("2 × 3 m + 1 m", "stated")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("basis: helper,", 'basis: helper, clause: "1",', "a `helper` cites no clause"),
        ('clause: "2",', 'clause: "2", basis: helper,', "only a value can be a `helper`"),
    ],
)
def test_a_helper_is_a_value_with_no_clause(tmp_path, old, new, cause):
    problems = problems_of(check, {"a": "3 m"}, rules=write_pack(tmp_path, OWN.replace(old, new)))
    assert_problem(next(each for each in problems if cause in each.cause), cause)


@pytest.mark.parametrize(
    ("header", "amendment", "cited"),
    [
        ("company: Own", "{says: Ours.}", ("Own", "user")),
        ("company: Own", "{clause: A.1}", ("Own, changing A.1", "user")),
        (
            "extends: iec-tr-60890:2022",
            "{basis: interpreted, reason: Ours.}",
            ("Own", "interpreted"),
        ),
        ("extends: iec-tr-60890:2022", "{clause: A.1}", ("", "helper")),
    ],
)
def test_a_pack_that_amends_what_has_since_become_a_helper_loads(
    tmp_path, header, amendment, cited
):
    header = f"id: own\ntitle: Own\nversion: 1\n{header}\n"
    rules = write_pack(tmp_path, f"amend:\n  is_ac: {amendment}\n", header)
    step = check(design(standard=None), rules=rules).to_dict()["steps"]["is_ac"]
    assert (step["clause"], step["basis"]) == cited


def test_the_command_prints_it_as_json_or_as_text(run):
    board = EXAMPLES / "annex-a-example-1.yaml"
    printed = run("check", board, "--format", "json", "--trace", "relevant").json()
    assert printed["steps"].keys() == relevant(board).keys()
    text = run("check", board, "--trace", "relevant").out
    assert re.findall(r"^([\w.\[\]]+)(?: =|:) ", text.partition("\nTrace\n")[2], re.M) == list(
        printed["steps"]
    )
    assert "Add `--format json`." in run("check", board, "--trace", "full").err


def test_a_limit_and_a_reading_stay_where_their_number_is_a_constant():
    steps = relevant(EXAMPLES / "consumer-board.yaml", rules=EXAMPLES / "house-rules")
    incomer = "sections[board].devices[Q0]."
    [rule] = [
        e
        for k, e in steps.items()
        if k.startswith(incomer) and e.get("effect") == "fail" and e["basis"] == "user"
    ]
    assert rule["substituted"] == "1 > 80 %"
    assert "may draw the whole supply" in steps[incomer + "applied_loading"]["reason"]


@pytest.mark.parametrize("name", ["b_top", "effective_surface"])
def test_house_rules_cannot_hide_a_change_as_a_helper(tmp_path, name):
    header = "id: own\ntitle: Own\nversion: 1\ncompany: Own\n"
    formula = {"b_top": "5", "effective_surface": "11 m², unit: m², same_as: ~"}[name]
    change = f"for sections:\n  amend:\n    {name}: {{basis: helper, formula: {formula}}}\n"
    step = relevant(design(standard=None), rules=write_pack(tmp_path, change, header))[A + name]
    assert (step["basis"], step["clause"].partition(",")[0]) == ("user", "Own")
