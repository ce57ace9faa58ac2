from pathlib import Path

import pytest

from rulesengine import check

RULES = Path(__file__).parent / "beam"


def floor(timber="softwood", breadth="100 mm"):
    loads = [{"line_load": "3 kN/m"}, {"line_load": "2000 N/m"}]
    beam = {"mark": "B1", "span": "4 m", "breadth": breadth, "depth": "20 cm", "loads": loads}
    return {"timber": timber, "beams": [beam]}


def test_a_pack_from_another_field_runs_on_the_same_engine():
    # 5 kN/m over 4 m gives 10 kN·m, on a section modulus of 2/3 litre.
    result = check(floor(), rules=RULES, second_gate=True)
    assert result.results["beams[B1].stress"][:2] == (pytest.approx(15), "MPa")
    assert result.verdict == "fail"
    assert check(floor("hardwood"), rules=RULES).verdict == "pass"
    refused = check(floor(breadth="30 mm"), rules=RULES)
    assert (refused.verdict, dict(refused.results)) == ("not_applicable", {})


def test_the_commands_serve_it_too(run, saved):
    code, out, _ = run("check", saved(floor()), "--rules", RULES)
    assert code == 1
    assert "Use a deeper beam." in out and "15.0 MPa" in out
    assert (
        "(3 kN/m + 2 kN/m) × (4 m)^2 / 8"
        in run("explain", saved(floor()), "stress", "--rules", RULES).out
    )
    assert "beams:" in run("init", "-", "--rules", RULES).out
