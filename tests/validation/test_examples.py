"""`rules test`"""

import pytest

from rulesengine.packs.library import shipped_ids
from tests.support import EXAMPLES
from tests.validation.lifts import lifts, overlay


@pytest.fixture
def tested(run):
    def tested(pack):
        answer = run("rules", "test", pack, "--format", "json")
        (report,) = answer.json()["packs"]
        assert answer.code == (1 if report["failures"] or report["uncovered"] else 0)
        return report

    return tested


def causes(problems):
    return [f"{each['field']}: {each['cause']}" for each in problems]


@pytest.mark.parametrize(
    "pack", [*shipped_ids(), EXAMPLES / "house-rules"], ids=lambda each: getattr(each, "name", each)
)
def test_a_shipped_pack_has_every_rule_met_and_violated_and_every_case_taken(tested, pack):
    report = tested(pack)
    assert (causes(report["failures"]), causes(report["uncovered"])) == ([], [])
    assert report["coverage"]["rules"]["covered"] > 0


def test_coverage_is_counted(tested, tmp_path):
    report = tested(lifts(tmp_path))
    assert (report["examples"], report["clean"]) == (4, True)
    assert report["coverage"] == {
        "rules": {"covered": 2, "total": 2},
        "cases": {"covered": 3, "total": 3},
    }


@pytest.mark.parametrize(
    ("old", "new", "failure"),
    [
        ("verdict: fail", "verdict: pass", "fast: the verdict is fail, not pass"),
        ("    violated: [rope_strength]\n", "", "fast: `rope_strength` is violated, but not listed under `violated`"),
        ("[rope_strength]", "[rope_strength, speed_limit]", "fast: `speed_limit` is not violated"),
        ("force: 30 kN", "force: 30.001 kN", "slow: `force` is 30 kN, not 30.001 kN"),
        ("force: 30 kN", "force: 31 kN ± 2 %", "slow: `force` is 30 kN, not 31 kN ± 2 %"),
        ("force: 30 kN", "force: 31 kN ± 20 %", "slow: the tolerance of `31 kN ± 20 %` is not from 0 % to 10 % of the value"),
        ("force: 30 kN", "force: withheld", "slow: `force` is 30 kN, not withheld"),
        ("force: 30 kN", "forse: 30 kN", "slow: there is no step `forse`"),
        ("force: 30 kN", "speed_limit: violated", "slow: `speed_limit` is met, not violated"),
        ("force: withheld", "force: 45 kN", "too fast: `force` is withheld, not 45 kN"),
        ("expect: {force: 30 kN}", "cases: {factor: fast}", "slow: `factor` takes the case `slow`, not `fast`"),
        ("expect: {force: 30 kN}", "missing: [load]", "slow: `load` is not missing"),
    ],
)  # fmt: skip
def test_each_wrong_expectation(tested, tmp_path, old, new, failure):
    assert causes(tested(lifts(tmp_path, examples={old: new}))["failures"]) == [failure]


@pytest.mark.parametrize("expected", ["30000 N", "30.0001 kN", "31 kN ± 1 kN", "31 kN +- 4 %"])
def test_a_number_in_any_unit_and_within_its_tolerance(tested, tmp_path, expected):
    assert tested(lifts(tmp_path, examples={"force: 30 kN": f"force: {expected}"}))["clean"]


def test_a_bad_design_fails_even_where_bad_input_is_expected(tested, tmp_path):
    more = "  typo: {change: {sped: 1 m/s}, verdict: bad_input}"
    (failure,) = causes(tested(lifts(tmp_path, more_examples=more))["failures"])
    assert "`sped`" in failure


def test_a_failed_example_covers_nothing(tested, tmp_path):
    report = tested(lifts(tmp_path, examples={"verdict: fail": "verdict: pass"}))
    assert causes(report["uncovered"]) == ["rope_strength: no example has it violated"]


def test_a_case_that_no_example_takes(tested, tmp_path):
    still = {
        "      fast:": '      still: {when: speed < 0.1 m/s, formula: "5"}\n      fast:',
        "speed <= 1 m/s": "0.1 m/s <= speed <= 1 m/s",
    }
    assert causes(tested(lifts(tmp_path, still))["uncovered"]) == [
        "factor: no example takes the case `still`"
    ]


def test_a_schedule_lies_beside_the_example(tested, tmp_path):
    folder = overlay(tmp_path, "{}") / "examples"
    folder.mkdir()
    (folder / "devices.csv").write_text("tag,loss [W]\nQ1,20\n", encoding="utf-8")
    example = "{from: example 1, change: {section.devices: devices.csv}, verdict: pass, expect: {power_loss: 320 W}}"
    (folder / "all.yaml").write_text(f"examples: {{listed: {example}}}", encoding="utf-8")
    assert tested(tmp_path)["failures"] == []


def test_a_pack_with_no_examples_is_not_clean(tested, tmp_path):
    (lifts(tmp_path) / "examples" / "all.yaml").unlink()
    assert tested(tmp_path)["coverage"]["rules"] == {"covered": 0, "total": 2}


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("  a: {expect: {force: 30 kN}}", "`verdict` is missing"),
        ("  a: {verdict: pass, expects: {force: 1 kN}}", "Did you mean `expect`?"),
        ("  a: {verdict: pass, from: slo}", "Did you mean `slow`?"),
        ("  a: {verdict: pass, from: b}\n  b: {verdict: pass, from: a}", "circle"),
        ("  a: {verdict: pass, from: slow, design: {ropes: 1}}", "not both"),
        ("  a: {verdict: pass, change: {'ropes[1]': 1}}", "is not a list"),
        ("rerun: [fans]", "no file of examples named `fans`"),
        ("survivors: {factor: {a -> b: ~}}", "Say why"),
    ],
)
def test_each_mistake_in_a_file_of_examples(run, tmp_path, more, cause):
    answer = run("rules", "test", lifts(tmp_path, more_examples=more))
    assert (answer.code, answer.out) == (2, "")
    assert "all.yaml:" in answer.err
    assert cause in answer.err


def test_a_pack_reruns_its_parents_examples(tested, tmp_path):
    pack = overlay(tmp_path, "amend: {frequency: {require: supply.frequency <= 55 Hz}}")
    (pack / "examples").mkdir()

    def failed(text):
        (pack / "examples" / "all.yaml").write_text(
            f"rerun: [conditions]\n{text}", encoding="utf-8"
        )
        return {each["field"] for each in tested(pack)["failures"]}

    assert failed("") == {"60 Hz"}
    assert failed("except: [60 Hz]") == set()
    assert failed("examples: {60 Hz: {verdict: conditional, violated: [frequency]}}") == set()
