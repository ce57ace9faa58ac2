import pytest

import rulesengine
from tests.support import EXAMPLES, design, write_pack
from tests.workflows import standard

NEW, OLD, GOST = "iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"


def compared(data, edition=None, rules=None):
    return rulesengine.compare(data, edition, rules=rules).to_dict()


def verdicts(answer):
    return {each["standard"]: each["verdict"] for each in answer["editions"]}


def named(differences):
    return {each["name"]: each["editions"] for each in differences}


def test_only_the_values_where_a_difference_begins_are_named():
    answer = compared(design())
    assert verdicts(answer) == {NEW: "pass", GOST: "pass", OLD: "pass"}
    assert answer["rules"] == []
    assert [each["step"] for each in answer["values"]] == ["sections[a].k", "sections[a].c"]
    k = named(answer["values"])["k"]
    assert k[NEW]["value"] == k[GOST]["value"] == pytest.approx(standard.K_CLOSED)
    # The 2014 chart reads 0.142 at 6 m² and 0.129 at 7 m².
    assert k[OLD]["value"] == pytest.approx(0.142 - 0.013 * (standard.SURFACE - 6))
    assert (k[NEW]["clause"], k[OLD]["clause"]) == ("Table 6", "Figure 3")


def test_a_rule_that_one_edition_breaks_is_named_with_each_clause():
    answer = compared(design({"partitions": 4, "power_loss": "100 W"}))
    assert verdicts(answer) == {NEW: "pass", GOST: "pass", OLD: "not_applicable"}
    rules = named(answer["rules"])
    assert list(rules) == ["partition_count"]
    outcomes = {key: step["outcome"] for key, step in rules["partition_count"].items()}
    assert outcomes == {NEW: "met", GOST: "met", OLD: "violated"}
    assert rules["partition_count"][OLD]["clause"] != rules["partition_count"][NEW]["clause"]
    old = next(each for each in answer["editions"] if each["standard"] == OLD)
    assert "sections[a].rise_top" not in old["results"]


def test_a_rule_that_one_edition_lacks(run, saved):
    data = design(site={"ambient": "5 °C", "ambient_peak": "5 °C"})
    assert named(compared(data)["rules"])["ambient_range"][OLD] is None
    ran = run("compare", saved(data))
    assert ran.code == 0
    assert "withheld" in ran.out
    assert "no such rule applies" in ran.out


def test_the_same_breach_with_another_effect_is_a_difference():
    openings = {"inlet": "300 cm²", "outlet": "300 cm²", "filter": False}
    rule = named(compared(design({"ventilation": openings}, enclosure={"ip": "IP31"}))["rules"])
    effects = {key: step["effect"] for key, step in rule["outlet_ratio"].items()}
    assert effects == {NEW: "verify", GOST: "verify", OLD: "refuse"}


def test_gost_parts_from_2022_in_the_sun():
    openings = {"inlet": "300 cm²", "outlet": "360 cm²", "filter": False}
    enclosure = {"ip": "IP31", "colour": "white"}
    data = design({"ventilation": openings, "power_loss": "50 W"}, enclosure=enclosure)
    data["site"]["sun"] = True
    answer = compared(data)
    assert verdicts(answer)[GOST] != verdicts(answer)[NEW]
    assert any(each["editions"][GOST] != each["editions"][NEW] for each in answer["rules"])


def test_the_edition_asked_for_comes_first():
    assert list(verdicts(compared(design(), OLD))) == [OLD, NEW, GOST]


def test_house_rules_lie_over_every_edition(run, saved):
    ran = run("compare", saved(design()), "--rules", EXAMPLES / "house-rules", "--format", "json")
    assert all("Example Ltd" in each["title"] for each in ran.json()["editions"])
    assert set(verdicts(ran.json()).values()) == {"fail"}


def test_an_edition_that_the_house_rules_do_not_fit_has_no_verdict(tmp_path, run, saved):
    header = f"id: house\ntitle: House\nversion: 1\ncompany: Example Ltd\napplies_to: ['{NEW}']\n"
    rules = write_pack(tmp_path / "rules", "remove: [ambient_range]", header)
    assert verdicts(compared(design(), rules=rules)) == {
        f"{NEW}+house": "pass",
        GOST: None,
        OLD: None,
    }
    text = run("compare", saved(design()), "--rules", rules).out
    assert "This is not the plain standard" in text
    assert "Not compared: IEC TR 60890:2014" in text


def test_a_standard_with_one_edition_says_so(run, saved):
    assert "no other edition" in run("compare", saved({"standard": "iec-62610-5:2016"})).out


def test_bad_input_is_an_error(run, saved):
    ran = run("compare", saved(design({"height": "2.2 mm"})))
    assert (ran.code, ran.out) == (2, "")


def test_a_result_that_stands_for_another_value_is_given_its_clause(tmp_path):
    body = """
        inputs: {x: {unit: 1}}
        values:
          inverse: {clause: "4.2", unit: 1, formula: 1 / x}
          shown: {same_as: inverse}
        results: [shown]
        rules: {always: {says: S., clause: "1", require: "true", otherwise: {effect: fail}}}
    """
    [edition] = rulesengine.compare({"x": 0}, rules=write_pack(tmp_path, body))._detail.editions
    [reason] = edition.to_dict()["decided_by"]
    assert (reason["rule"], reason["clause"]) == ("shown", "4.2")
