"""The effect `ask`, and a supposition that looks only for new findings."""

import pytest

from rulesengine import check
from tests.support import assert_problem, problems_of, write_pack

PACK = """
inputs:
  load: {unit: kg}
  weighed: {type: flag, absent: it is a guess}
  ticket: {type: text, absent: there is none}
values:
  factor: {clause: "1", unit: 1, formula: "1"}
  mass: {clause: "1", unit: kg, formula: factor * load}
suppose:
  heavier: {says: Half as much again., clause: "1", new_findings_only: true, with: {factor: "1.5"}}
rules:
  liftable: {says: Liftable., clause: "2", require: mass <= 30 kg, otherwise: {effect: verify}}
  carried: {says: Carried., clause: "3", require: mass <= 90 kg, otherwise: {effect: fail}}
  known:
    says: The load is weighed, or has room to spare.
    clause: "4"
    when: verdict(heavier) == "fail"
    require: given(ticket)
    otherwise: {effect: ask, for: [weighed, ticket], says: It may be too heavy.}
"""


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("asking"), PACK)


@pytest.mark.parametrize(
    ("design", "verdict", "supposed", "missing"),
    [
        ({"load": "20 kg"}, "pass", "pass", []),
        ({"load": "25 kg"}, "pass", "conditional", []),
        # The real load has that obligation too.
        ({"load": "40 kg"}, "conditional", "pass", []),
        ({"load": "70 kg"}, "incomplete", "fail", ["weighed"]),
        ({"load": "70 kg", "weighed": True}, "incomplete", "fail", ["ticket"]),
        ({"load": "70 kg", "ticket": "17"}, "conditional", "fail", []),
        # Nothing is asked of a design that fails anyway, or is undecided.
        ({"load": "95 kg"}, "fail", None, []),
        ({}, "incomplete", None, ["load"]),
    ],
)
def test_a_fact_is_asked_for_only_where_it_matters(rules, design, verdict, supposed, missing):
    result = check(design, rules=rules).to_dict()
    found = result["verdict"], result["steps"].get("heavier", {}).get("value"), result["missing"]
    assert found == (verdict, supposed, missing)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("for: [weighed, ticket], ", "", "`for` is missing"),
        ("[weighed, ticket]", "mass", "`mass` is not an input here"),
        ("effect: ask", "effect: verify", "only the effect `ask`"),
    ],
)
def test_a_faulty_question_is_an_error_in_the_pack(tmp_path, old, new, cause):
    [problem] = problems_of(check, {}, rules=write_pack(tmp_path, PACK.replace(old, new)))
    assert_problem(problem, cause)
