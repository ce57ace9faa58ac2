"""Shared folders, retired definitions, and a supplement's other route."""

import pytest

from rulesengine import check
from rulesengine.audit.records import load_record
from rulesengine.packs.building import build_pack
from rulesengine.packs.library import layers_of, pack_of, shipped_ids, shipped_source
from rulesengine.packs.nodes import Ordinal, Rule, Supposition, Value
from rulesengine.validation.laws import read_laws
from tests.audit.kept_record import RECORD_2
from tests.project.test_packs_2 import KEPT
from tests.rules.boards import CURRENT, EDITIONS
from tests.support import assert_problem, design, problems_of, write_pack

HOUSE = "id: own\ntitle: Own\nversion: 1\ncompany: Own\n"
OLD = "iec-tr-60890:2014"
SUPPLEMENT = shipped_source("iec-61439-1:2011")


def paths_in(pack):
    return {node.path for node in pack.nodes() if not isinstance(node, Ordinal)}


def todays(standard, rules=None):
    return pack_of(layers_of(standard, rules), [SUPPLEMENT])


def test_a_shared_folder_is_part_of_the_source_that_includes_it():
    assert "switchboard/cautious.yaml" in shipped_source(CURRENT).files
    assert "switchboard" not in shipped_ids()


@pytest.mark.parametrize("name", ["nowhere", "../units", "iec-tr-60890-2022"])
def test_only_a_shipped_folder_of_shared_rules_can_be_included(tmp_path, name):
    rules = write_pack(tmp_path, "", f"id: own\ntitle: Own\nversion: 1\nincludes: [{name}]\n")
    [problem] = problems_of(check, {}, rules=rules)
    assert_problem(problem, "is not a folder of shared rules", line=4, hint="switchboard")


@pytest.mark.parametrize("standard", EDITIONS)
def test_house_rules_get_back_every_name_of_version_2(tmp_path, standard):
    released = build_pack(load_record(RECORD_2).sources)
    dropped = paths_in(released) - paths_in(todays(CURRENT))
    assert "sections.cables.grouping" in dropped
    body = "".join(
        f"for {scope.path}:\n  amend:\n"
        + "".join(f"    {node.name}: {{note: Ours.}}\n" for node in nodes)
        for scope in released.root.descendants()
        if (nodes := [node for node in scope.nodes.values() if node.path in dropped])
    )
    rules = write_pack(tmp_path, body, HOUSE)
    assert dropped <= paths_in(todays(standard, rules))
    assert check(KEPT / "design.yaml", standard, rules=rules).verdict == "conditional"


def test_a_retired_value_comes_back_with_what_it_needs(tmp_path):
    body = """
    for sections.devices:
      rules:
        short: {says: S., clause: "1", require: short_poles == 3, otherwise: {effect: fail}}
    """
    rules = write_pack(tmp_path, body, HOUSE)
    for rating, verdict in (("B16/3", "pass"), ("B16/1", "fail")):
        assert (
            check(design({"devices": [{"loss": "1 W", "rating": rating}]}), rules=rules).verdict
            == verdict
        )


@pytest.mark.parametrize("standard", [*EDITIONS, "heat-balance"])
def test_no_shipped_pack_names_a_retired_definition(standard):
    places = {
        node.place.file for node in todays(standard).nodes() if isinstance(node, Value | Rule)
    }
    assert [each for each in places if each.endswith("retired.yaml")] == []


@pytest.mark.parametrize(
    ("says", "is_back"), [("Our grouping is small.", False), ("{curve_current}", True)]
)
def test_a_sentence_names_only_what_stands_in_its_braces(tmp_path, says, is_back):
    body = f"""
    for sections.devices:
      rules:
        own: {{says: S., clause: "1", require: quantity < 9, otherwise: {{effect: advise, says: "{says}"}}}}
    """
    paths = paths_in(todays(CURRENT, write_pack(tmp_path, body, HOUSE)))
    assert "sections.cables.grouping" not in paths
    assert ("sections.devices.curve_current" in paths) == is_back


def test_house_rules_that_forbid_unlisted_wiring_still_do(tmp_path):
    body = "for sections:\n  amend:\n    wiring_counted: {otherwise: {effect: fail}}\n"
    roomy = design({"power_loss": None, "devices": [{"rating": "B16 1P", "loss": "2 W"}]})
    assert check(roomy).verdict == "pass"
    assert check(roomy, rules=write_pack(tmp_path, body, HOUSE)).verdict == "fail"


def test_a_supposition_no_longer_sets_a_value_that_is_removed():
    def settings(standard):
        nodes = {node.path: node for node in todays(standard).nodes()}
        return {value.name for value in nodes["sections.cautious"].settings}

    assert settings(CURRENT) - settings("iec-tr-60890:2014") == {"fan_needed"}


@pytest.mark.parametrize("standard", [*EDITIONS, "heat-balance"])
def test_every_cautious_reading_fills_the_same_gaps(standard):
    pack = todays(standard) if standard in EDITIONS else pack_of(layers_of(standard, None), [])
    settings = {
        node.path: {value.name for value in node.settings}
        for node in pack.nodes()
        if isinstance(node, Supposition)
    }
    gaps = settings["sections.cautious"] - {"has_openings", "fan_needed", "passes_without_credit"}
    assert "is_cautious" in gaps
    assert [
        path for path, names in settings.items() if "is_cautious" in names and gaps - names
    ] == []


def test_evidence_for_a_retired_rule_leaves_a_design_valid():
    assert check(design(further_verification={"grouping": "Test 4"})).verdict == "pass"


ROUTE = """
for sections:
  rules:
    usual_route:
      says: The section is at most 900 mm wide.
      clause: "1"
      require: width <= 900 mm
      otherwise:
        effect: reroute
        says: It is wider.
        with: {air_top: 40 °C}
        without: [partition_count]
"""
OWN_SUPPLEMENT = (
    f"id: own\ntitle: Own\nversion: 1\nsupplement: true\nscope: S.\napplies_to: [{CURRENT}]\n"
)


def test_a_supplement_takes_its_route_only_where_its_rule_is_violated(tmp_path):
    rules = write_pack(tmp_path, ROUTE, OWN_SUPPLEMENT)
    hot = {"power_loss": "900 W"}
    assert check(design(hot | {"width": "900 mm"}), rules=rules).verdict == "fail"
    result = check(design(hot), rules=rules).to_dict()
    air, steps = result["steps"]["sections[a].air_top"], result["steps"]
    assert (result["verdict"], air["value"], air["clause"]) == ("pass", 40, "Own, 1")
    assert steps["sections[a].partition_count"]["outcome"] == "not_relevant"


@pytest.mark.parametrize(
    ("header", "body"), [(HOUSE, ROUTE), (OWN_SUPPLEMENT, ROUTE.replace("reroute", "advise"))]
)
def test_nothing_else_can_set_the_standard_aside_unannounced(tmp_path, header, body):
    [problem] = problems_of(check, design(), rules=write_pack(tmp_path, body, header))
    assert_problem(problem, "only a supplement's `reroute`")


def test_the_shipped_route_sets_aside_only_names_that_exist():
    rule = (
        SUPPLEMENT.document("one_compartment.yaml").entries["rules"].entries["verified_by_the_air"]
    )
    names = {each.text for each in rule.entries["otherwise"].entries["without"].items}
    assert names <= paths_in(todays(CURRENT))


@pytest.mark.parametrize(
    ("name", "standard", "is_sound"),
    [("coating", CURRENT, True), ("slotted_plate", OLD, True), ("slotted_plat", OLD, False)],
)
def test_a_route_sets_aside_only_what_an_edition_has_or_has_removed(
    tmp_path, name, standard, is_sound
):
    body = f"""
    rules:
      usual_route:
        says: S.
        clause: "1"
        require: not site.sun
        otherwise: {{effect: reroute, says: S., without: [{name}]}}
    """
    rules = write_pack(tmp_path, body, OWN_SUPPLEMENT.replace(CURRENT, standard))
    if is_sound:
        assert check(design(), standard, rules=rules).verdict == "pass"
    else:
        [problem] = problems_of(check, design(), standard, rules=rules)
        assert_problem(problem, "`slotted_plat` is not a value or a rule here")


@pytest.mark.parametrize(("law", "faults"), [("fan_cools", 0), ("fan_cool", 1)])
def test_a_supplement_adds_exceptions_only_to_a_law_that_an_edition_has_or_has_removed(
    tmp_path, law, faults
):
    body = f"""
    for sections:
      laws:
        own: {{adds_to: {law}, except: {{tall: {{says: S., clause: "1", when: height > 3 m}}}}}}
    """
    rules = write_pack(tmp_path, body, OWN_SUPPLEMENT.replace(CURRENT, OLD))
    problems = []
    read_laws(pack_of(layers_of(OLD, rules), []), problems)
    assert [each.cause for each in problems] == [f"there is no law `{law}` here"] * faults


def test_a_formula_amends_a_value_that_has_since_been_given_cases(tmp_path):
    body = "for sections:\n  amend:\n    fan_needed: {formula: given(fan)}\n"
    cool = design({"power_loss": "10 W", "fan": {"airflow": "50 m³/h"}}, site={"altitude": "0 m"})
    assert check(cool).verdict == "pass"
    assert check(cool, rules=write_pack(tmp_path, body, HOUSE)).verdict == "conditional"
