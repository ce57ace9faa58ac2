import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulesengine
from rulesengine.designs.loading import open_design
from rulesengine.packs.library import load_pack
from rulesengine.results.items import stated
from rulesengine.results.paths import find_fields
from rulesengine.workflows.solving import solve
from tests.support import EXAMPLES, assert_problem, design, problems_of, write_pack
from tests.workflows import standard


def solved(data, field, edition=None, rules=None):
    opened = open_design(data)
    return solve(opened.facts(opened.pack(edition, rules)), field).to_dict()


def stopped_by(answer):
    return [each["rule"] for each in answer["limit"]["beyond"]["rules"]]


def ventilated(loss, inlet=100, outlet=110, limit=55):
    openings = {"inlet": f"{inlet} cm²", "outlet": f"{outlet} cm²", "filter": False}
    section = {"power_loss": f"{loss} W", "max_air_temperature": f"{limit} °C"}
    return design(section | {"ventilation": openings}, enclosure={"ip": "IP31"})


def pair(first, second):
    data = design(first)
    data["sections"].append(design({"name": "b"} | second)["sections"][0])
    return data


def test_the_most_loss_inverts_formula_2():
    answer = solved(design(), "power_loss")
    assert answer["limit"]["value"] == math.floor(standard.closed_loss(20) * 10) / 10
    assert (answer["status"], answer["verdict"], answer["exceptions"]) == ("found", "pass", [])
    assert stopped_by(answer) == ["top_temperature"]
    assert answer["limit"]["beyond"]["rules"][0]["clause"] == "5.4, 7"


@settings(max_examples=15)
@given(limit=st.integers(36, 120), loss=st.integers(0, 5000))
def test_the_printed_loss_passes_and_a_little_more_fails(limit, loss):
    def at(text):
        return design({"max_air_temperature": f"{limit} °C", "power_loss": text})

    found = solved(at(f"{loss} W"), "power_loss")["limit"]
    exact = standard.closed_loss(limit - 35)
    assert exact * 0.999 <= found["value"] <= exact
    result = rulesengine.check(at(found["text"]))
    assert (result.verdict, result.to_dict()["warnings"]) == ("pass", [])


def test_the_peak_moves_with_the_ambient():
    answer = solved(design(site={"ambient_peak": "38 °C"}), "ambient")
    hottest = math.floor((55 - standard.closed_rise(300)) * 100) / 100
    assert answer["limit"]["set"] == {
        "site.ambient": f"{hottest:g} °C",
        "site.ambient_peak": f"{hottest + 3:g} °C",
    }
    [cold] = answer["exceptions"]
    assert (cold["above"], cold["below"], cold["verdict"]) == (None, 10, "not_applicable")


def test_the_scope_stops_the_ambient_of_a_cool_design():
    answer = solved(design({"power_loss": "10 W"}), "site.ambient")
    assert (answer["limit"]["text"], stopped_by(answer)) == ("50 °C", ["ambient_range"])


def test_loading_follows_the_square_law_for_one_section_or_all():
    def loaded(loss):
        device = {"loss": f"{loss} W", "rated_current": "63 A", "fixed_loss": "20 W"}
        return {
            "power_loss": None,
            "devices": [device | {"kind": "switch"}],
            "wiring_length": "0 m",
        }

    data = pair(loaded(200), loaded(400))
    capacity = rulesengine.check(data).results["sections[a].power_capacity"].value
    for field, loss in (("sections[a].loading", 200), ("loading", 400)):
        exact = math.sqrt((capacity - 20) / loss)
        if loss == 200:
            data["sections"][1]["loading"] = 0.5
        assert exact - 0.001 < solved(data, field)["limit"]["value"] <= exact
    assert list(solved(data, "loading")["limit"]["set"]) == [f"sections[{n}].loading" for n in "ab"]


@pytest.mark.parametrize("loss", [400, 600, 900])
def test_the_least_inlet_matches_a_brute_force_scan(loss):
    answer = solved(ventilated(loss), "inlet")
    assert answer["limit"]["value"] == pytest.approx(standard.least_inlet(loss, 20), abs=0.1)
    assert standard.rise_with_inlet(loss, answer["limit"]["value"]) <= 20
    assert answer["verdict"] == "pass"
    assert answer["exceptions"] == []


@pytest.mark.parametrize("inlet", [999.5, 999.995])
def test_a_least_inlet_just_below_the_largest_that_counts_is_found(inlet):
    loss = standard.loss_with_inlet(20, inlet)
    assert inlet <= solved(ventilated(loss), "inlet")["limit"]["value"] <= 1000


def test_the_least_inlet_is_found_where_parts_share_it():
    data = ventilated(1, 2990, 3300)
    data["sections"][0]["width"] = "4000 mm"
    capacity = rulesengine.check(data).results["sections[a].power_capacity"].value
    data["sections"][0]["power_loss"] = f"{capacity} W"
    data["sections"][0]["ventilation"] |= {"inlet": "100 cm²", "outlet": "120 cm²"}
    answer = solved(data, "inlet")
    assert answer["limit"]["value"] == pytest.approx(2990, abs=1)


def test_small_openings_that_are_hotter_than_none_are_an_exception():
    assert standard.closed_rise(320) < 20 < standard.rise_with_inlet(320, 10)
    answer = solved(ventilated(320), "inlet")
    assert (answer["status"], answer["limit"]["value"]) == ("unbounded", 0)
    hump = answer["exceptions"][0]
    assert (hump["above"], hump["verdict"]) == (9.999, "fail")
    assert hump["below"] == pytest.approx(standard.least_inlet(320, 20), abs=0.011)


def test_new_openings_get_the_least_ratio_and_say_what_is_assumed():
    answer = solved(design({"power_loss": "600 W"}, enclosure={"ip": "IP31"}), "inlet")
    inlet, outlet, filtered = answer["limit"]["set"].values()
    assert float(outlet.split()[0]) / float(inlet.split()[0]) == pytest.approx(1.1, abs=0.001)
    assert (filtered, answer["verdict"]) == ("false", "pass")


def test_no_inlet_is_enough():
    answer = solved(ventilated(5000), "inlet")
    assert (answer["status"], answer["verdict"], answer["limit"]) == ("none", "fail", None)
    assert [each["rule"] for each in answer["obstacles"]] == ["top_temperature"]


def test_the_least_airflow_inverts_annex_k_and_is_conditional():
    data = design({"power_loss": "1500 W", "fan": {"airflow": "1 m³/h"}}, site={"altitude": "0 m"})
    answer = solved(data, "airflow")
    assert answer["limit"]["value"] == math.ceil(standard.least_airflow(1500, 20) * 10) / 10
    assert (answer["verdict"], answer["unconditional"]) == ("conditional", None)
    assert stopped_by(answer) == ["fan_airflow"]


def test_a_conditional_limit_comes_with_the_limit_of_an_outright_pass():
    answer = solved(
        design({"fan": {"airflow": "100 m³/h"}}, site={"altitude": "0 m"}), "power_loss"
    )
    closed = standard.closed_loss(20)
    assert answer["limit"]["value"] == pytest.approx(closed + 1160 * 20 * 100 / 3600, abs=0.1)
    assert answer["limit"]["obligations"][0]["rule"] == "natural_cooling"
    assert answer["unconditional"]["value"] == pytest.approx(closed, abs=0.1)


def test_an_incomplete_design_gets_no_number(run, saved):
    file = saved(design(statements={"even_losses": None}))
    ran = run("solve", file, "--for", "power_loss", "--format", "json")
    assert (ran.code, ran.json()["limit"]) == (4, None)
    assert ran.json()["missing"] == ["statements.even_losses"]
    text = run("solve", file, "--for", "power_loss").out
    assert "NO ANSWER" in text
    assert "pass" not in text.lower()


def test_the_field_asked_for_may_itself_be_missing():
    assert solved(design({"power_loss": None}), "power_loss")["status"] == "found"


def test_facts_that_only_other_values_need_are_asked_for():
    answer = solved(design({"power_loss": "600 W"}), "inlet")
    assert (answer["status"], answer["missing"]) == ("incomplete", ["enclosure.ip"])


def test_another_failing_section_leaves_the_design_without_an_answer(run, saved):
    file = saved(pair({}, {"power_loss": "5000 W"}))
    ran = run("solve", file, "--for", "a.power_loss", "--format", "json")
    answer = ran.json()
    assert (ran.code, answer["status"], answer["limit"]) == (1, "none", None)
    assert answer["obstacles"][0]["step"] == "sections[b].top_temperature"
    assert answer["item_limit"]["verdict"] == "fail"
    assert "once that is corrected" in run("solve", file, "--for", "a.power_loss").out


def test_a_refused_design_gets_no_answer(run, saved):
    ran = run("solve", saved(design(enclosure={"wall": "insulated"})), "--for", "power_loss")
    assert ran.code == 3
    assert "wall_construction" in ran.out


def test_an_undeclared_field_finds_its_own_direction():
    answer = solved(design(), "max_air_temperature")
    assert answer["find"] == "least"
    assert answer["limit"]["value"] == math.ceil((35 + standard.closed_rise(300)) * 100) / 100
    assert solved(design(), "partitions")["limit"]["text"] == "1"  # d = 1.05 fits, 1.15 does not
    exact = 20 / standard.closed_rise(300)
    assert exact - 0.001 < solved(design(), "tested_d")["limit"]["value"] <= exact


def test_the_other_end_can_be_asked_for(run, saved):
    ran = run("solve", saved(design()), "--for", "ambient", "--find", "least")
    assert "The least ambient: 10 °C" in ran.out


def test_house_rules_bind_and_are_named(run, saved):
    ran = run("solve", saved(design()), "--for", "power_loss", "--rules", EXAMPLES / "house-rules")
    assert f"{math.floor(standard.closed_loss(15) * 10) / 10} W" in ran.out
    assert "Example Ltd" in ran.out


def test_an_edition_inherits_the_questions():
    answer = solved(ventilated(600, 100, 120), "inlet", "iec-tr-60890:2014")
    assert (answer["find"], len(answer["limit"]["set"])) == ("least", 2)


@pytest.mark.parametrize(
    ("field", "cause"),
    [("sun", "not a number"), ("watts", "not a field"), ("readings.k", "has no use for")],
)
def test_a_field_that_cannot_be_solved_for(run, saved, field, cause):
    ran = run("solve", saved(design()), "--for", field)
    assert (ran.code, ran.out) == (2, "")
    assert cause in ran.err


OWN = """
inputs:
  speed: {says: Speed., unit: m/s}
  spare: {says: Spare., unit: m/s, absent: none}
  note: {says: Note., type: text, absent: none}
  loads:
    says: Loads.
    item: load
    absent: none
    fields:
      power: {says: Power., unit: W, min: 0 W}
rules:
  slow:
    says: It is slow.
    clause: "1"
    require: speed * 3 < 21 m/s
    otherwise: {effect: fail, remedy: Slow down.}
  total:
    says: The sum is small.
    clause: "2"
    require: sum(power for loads) <= 100 W
    otherwise: {effect: fail, remedy: Shed load.}
"""


def test_a_pack_of_ones_own_needs_no_questions(tmp_path):
    rules = write_pack(tmp_path, OWN)
    data = {"speed": "1 m/s", "loads": [{"power": "5 W"}, {"power": "30 W"}]}
    assert solved(data, "speed", rules=rules)["limit"]["value"] == 6.999
    assert solved(data, "loads[1].power", rules=rules)["limit"]["text"] == "70 W"
    assert solved(data, "spare", rules=rules)["status"] == "unbounded"


@pytest.mark.parametrize(
    ("questions", "cause"),
    [
        ("[speed]", "expected a group of fields"),
        ("{sped: {find: most}}", "no field `sped`"),
        ("{note: {find: most}}", "not a number"),
        ("{speed: {}}", "`find` is missing"),
        ("{speed: {find: up}}", "not a known find"),
        ("{speed: {find: most, mend: true}}", "not a known key"),
        ("{speed: {find: most, shifts: [note]}}", "not the same kind"),
        ("{speed: {find: most, shifts: [loads.power]}}", "same item"),
        ("{speed: {find: most, scales: {spare: 0}}}", "not above zero"),
        ("{speed: {find: most, scales: {spare: [1]}}}", "single value"),
        ("{speed: {find: most, assumes: {spare: fast}}}", "not a number"),
    ],
)
def test_malformed_questions_are_refused_at_their_line(tmp_path, questions, cause):
    rules = write_pack(tmp_path, f"presentation:\n  questions: {questions}\n{OWN}")
    [problem] = problems_of(solved, {"speed": "1 m/s"}, "speed", rules=rules)
    assert_problem(problem, cause, line=2)


def test_airflow_means_the_only_fan(run, saved):
    data = design({"power_loss": "900 W", "fan": {"airflow": "1 m³/h"}}, site={"altitude": "0 m"})
    data["sections"] += design({"name": "b", "power_loss": "50 W"})["sections"]
    assert (
        run("solve", saved(data), "--for", "airflow", "--format", "json").json()["field"]
        == "sections[a].fan.airflow"
    )


@pytest.mark.parametrize("standard", ["iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"])
@pytest.mark.parametrize(
    ("name", "path"), [("loading", "sections[a].loading"), ("kind", "supply.kind")]
)
def test_a_short_name_keeps_its_meaning_beside_a_later_field(standard, name, path):
    data = design({"devices": [{"loss": "5 W"}]})
    found = find_fields(stated(open_design(data).facts(load_pack(standard))), name)
    assert [each.path for each in found] == [path]
