from concurrent.futures import ThreadPoolExecutor

import pytest

import rulesengine
from rulesengine import check
from tests import reference
from tests.support import EXAMPLES, assert_problem, design, problems_of


def test_the_steps_of_the_contract():
    result = check(design(site={"ambient": "95 °F"})).to_dict()
    assert [result[key] for key in ("format", "standard", "verdict", "missing")] == [
        1,
        "iec-tr-60890:2022",
        "pass",
        [],
    ]
    assert result["results"]["sections[a].rise_top"] == {
        "value": pytest.approx(18.2348608839013, rel=1e-14),
        "unit": "K",
    }
    expected = {
        "sections[a].rise_top": {
            "kind": "value",
            "unit": "K",
            "clause": "5.3.4, Formula (3)",
            "basis": "stated",
            "formula": "c × Δt0.5",
            "substituted": "1.44375 × 12.6302 K",
        },
        "ambient_range": {
            "kind": "rule",
            "outcome": "met",
            "effect": "refuse",
            "clause": "1",
            "formula": "10 °C ≤ Ta ≤ 50 °C",
            "substituted": "10 °C ≤ 35 °C ≤ 50 °C",
            "uses": ["site.ambient"],
        },
        "site.ambient": {"kind": "input", "value": 35, "unit": "°C", "typed": "95 °F"},
    }
    for key, step in expected.items():
        assert result["steps"][key].items() >= step.items()
    assert "ambient_range" in result["steps"]["sections[a].rise_top"]["gated_by"]


def test_defaults_interpretations_and_overrides_are_marked():
    tested = {"value": 1.2, "evidence": "Test report 17"}
    section = {"covered": ["front"], "devices": [{"loss": "5 W"}], "tested_d": tested}
    steps = check(design(section)).to_dict()["steps"]
    assert steps["sections[a].devices[1].quantity"]["default"] is True
    assert steps["sections[a].legend_curve"]["basis"] == "interpreted"
    assert (steps["sections[a].d"]["basis"], steps["sections[a].d"]["evidence"]) == (
        "user",
        "Test report 17",
    )
    assert check(design()).to_dict()["steps"]["sections[a].legend_curve"]["basis"] == "derived"


def test_each_section_has_its_own_verdict_and_the_worst_is_the_designs():
    one = design({"power_loss": "100 W"})["sections"][0]
    changes = [{}, {"power_loss": "900 W"}, {"covered": None}, {"partitions": 6}]
    sections = [one | {"name": None} | change for change in changes]
    verdicts = ["pass", "fail", "incomplete", "not_applicable"]
    result = check(design(sections=sections)).to_dict()
    assert result["verdicts"] == {f"sections[{n}]": each for n, each in enumerate(verdicts, 1)}
    assert result["verdict"] == "not_applicable"
    assert "sections[2].rise_top" in result["results"]
    assert check(design(sections=sections[:3])).verdict == "fail"


def test_evidence_is_recorded_and_does_not_make_a_pass():
    data = design(supply={"frequency": "400 Hz"}, further_verification={"Frequency": "Report 9"})
    result = check(data).to_dict()
    assert result["verdict"] == "conditional"
    assert result["obligations"] == [
        {"rule": "frequency", "step": "frequency", "evidence": "Report 9"}
    ]


def test_a_result_is_immutable():
    result = check(design())
    with pytest.raises(AttributeError):
        result.verdict = rulesengine.Verdict.FAIL
    with pytest.raises(TypeError):
        result.results["sections[a].k"] = None
    before = check(design()).to_dict()
    for step in result.to_dict()["steps"].values():
        step.get("uses", []).clear()
        step.get("gated_by", []).clear()
        step.clear()
    assert result.to_dict() == check(design()).to_dict() == before


def test_threads_each_get_their_own_answer_and_nothing_is_printed(capfd):
    def rise(power):
        result = check(design({"power_loss": f"{power} W"}), second_gate=True)
        return result.to_dict()["steps"]["sections[a].rise_top"]["value"]

    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(rise, range(1, 65)))
    assert found == pytest.approx(
        [reference.section(2.2, 1, 0.5, (), p)["rise_top"] for p in range(1, 65)]
    )
    assert capfd.readouterr() == ("", "")


def test_explain_goes_from_a_number_down_to_what_was_typed():
    text = check(design({"height": "2,2 m"})).explain("rise_top")
    for part in (
        "sections[a].rise_top = 18.2349 K  [5.3.4, Formula (3)]",
        "c × Δt0.5 = 1.44375 × 12.6302 K",
        "height = 2200 mm (h)  [typed `2,2 m`]",
        "ambient_range: met  [1]",
    ):
        assert part in text


def test_explain_says_why_openings_were_ignored():
    text = check(design({"ventilation": {}}, enclosure={"ip": "IP54"})).explain("k")
    assert "dust_protection: violated  [5.1, Annex E]" in text


def test_short_names():
    result = check(EXAMPLES / "main-board.yaml")
    assert result.explain("feeders.rise_top") == result.explain("sections[feeders].rise_top")
    assert result.explain("A1.air").startswith("sections[controls].devices[A1].air = ")
    [ambiguous] = problems_of(result.explain, "rise_top")
    assert_problem(ambiguous, "could be several steps", hint="`sections[incomer].rise_top`")
    [unknown] = problems_of(result.explain, "rise_tpo")
    assert_problem(unknown, "no step `rise_tpo`", hint="`rise_top`")
