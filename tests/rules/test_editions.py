"""What the 2014 edition and GOST 35224-2024 share with the 2022 pack, and where they part."""

import re

import pytest

import rulesengine
from rulesengine.packs.citations import parts_of
from rulesengine.packs.library import load_pack
from rulesengine.packs.nodes import Field
from tests.support import EXAMPLES, design

IEC_2022, IEC_2014, GOST = EDITIONS = "iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"

OPENINGS = {"inlet": "300 cm²", "outlet": "360 cm²", "filter": False}
SUN = {"site": {"sun": True}, "enclosure": {"colour": "white", "ip": "IP31"}}
HOT_UNIT = {
    "height": "300 mm",
    "width": "600 mm",
    "depth": "400 mm",
    "top": "1200 mm",
    "power_loss": "40 W",
    "max_air_temperature": "90 °C",
}
CONDUCTORS = {
    "cables": [
        {
            "cross_section": "50 mm²",
            "conductors": 3,
            "length": "1 m",
            "current": "90 A",
            "laying": "spaced",
        },
        {
            "conductors": 3,
            "length": "1 m",
            "current": "90 A",
            "loss_per_metre": "3 W/m",
            "rated_current": "99 A",
        },
    ],
    "busbars": [
        {
            "height": "30 mm",
            "thickness": "5 mm",
            "bars": 1,
            "phases": 3,
            "length": "1 m",
            "current": "150 A",
        },
    ],
}
DESIGNS = {
    "closed": design(),
    "divided": design({"width": "3200 mm", "covered": ["rear"], "partitions": 3}),
    "small": design({"height": "500 mm", "width": "400 mm", "depth": "200 mm"}),
    "ventilated": design({"ventilation": OPENINGS}, enclosure={"ip": "IP31"}),
    "small outlets": design(
        {"ventilation": OPENINGS | {"outlet": "300 cm²"}}, enclosure={"ip": "IP31"}
    ),
    "sun": design(**SUN),
    "wall gap": design({"wall_gap": "100 mm"}, enclosure={"mounting": "floor"}),
    "hot unit": design({"hot_unit": HOT_UNIT}),
    "fan": design(
        {"power_loss": "900 W", "fan": {"airflow": "300 m³/h"}}, site={"altitude": "700 m"}
    ),
    "conductors": design(CONDUCTORS),
    "tested d": design({"partitions": 3, "tested_d": {"value": 1.1, "evidence": "Test 7"}}),
    "readings": design({"readings": {"k": 0.135, "c": 1.44}}),
    "empty": design({"power_loss": None}, empty_enclosure=True),
    "main board": EXAMPLES / "main-board.yaml",
}


def steps_of(data, standard):
    return rulesengine.check(data, standard).to_dict()["steps"]


def rise_top(data, standard):
    results = rulesengine.check(data, standard).results
    return next(each.value for key, each in results.items() if key.endswith(".rise_top"))


@pytest.mark.parametrize(("example", "printed"), [(1, 19.07), (2, 21.82)])
def test_2014_gives_its_printed_examples(example, printed):
    path = EXAMPLES / f"annex-a-example-{example}.yaml"
    assert rise_top(path, IEC_2014) == pytest.approx(printed, rel=0.015)


def test_2014_with_the_printed_readings_gives_the_printed_rise():
    assert rise_top(DESIGNS["readings"], IEC_2014) == pytest.approx(19.07, abs=0.005)
    assert steps_of(DESIGNS["readings"], IEC_2014)["sections[a].k"]["basis"] == "user"
    assert steps_of(DESIGNS["closed"], IEC_2014)["sections[a].k"]["basis"] == "derived"


@pytest.mark.parametrize("name", ["fan", "hot unit", "small outlets"])
def test_2014_refuses_what_only_the_annexes_allow(name):
    result = rulesengine.check(DESIGNS[name], IEC_2014)
    assert result.verdict == "not_applicable"
    assert set(result.results) <= {"sections[a].power_loss", "sections[a].effective_surface"}


@pytest.mark.parametrize(
    ("name", "plain"), [("wall gap", {"covered": ["rear"]}), ("tested d", {"partitions": 3})]
)
def test_2014_gives_no_credit(name, plain):
    assert rise_top(DESIGNS[name], IEC_2014) == rise_top(design(plain), IEC_2014)
    assert rise_top(DESIGNS[name], IEC_2022) < rise_top(design(plain), IEC_2022)


@pytest.mark.parametrize("name", DESIGNS)
def test_gost_gives_the_numbers_of_2022(name):
    theirs, ours = (rulesengine.check(DESIGNS[name], each) for each in (IEC_2022, GOST))
    assert (ours.verdict, dict(ours.results)) == (theirs.verdict, dict(theirs.results))


def test_gost_wants_the_makers_figure_for_a_ventilated_assembly_in_the_sun():
    data = design({"ventilation": OPENINGS, "max_air_temperature": "70 °C"}, **SUN)
    assert rulesengine.check(data, IEC_2022).verdict == "conditional"
    assert list(rulesengine.check(data, GOST).missing) == ["enclosure.solar_rise"]


@pytest.mark.parametrize(
    ("current", "outcomes"),
    [(600, ["met", "met"]), (630, ["violated", "met"]), (631, ["violated", "violated"])],
)
def test_gost_allows_a_slotted_plate_up_to_630_a(current, outcomes):
    data = design(supply={"current": f"{current} A"}, enclosure={"gland_plate": "slotted"})
    found = [steps_of(data, each)["slotted_plate"]["outcome"] for each in (IEC_2022, GOST)]
    assert found == outcomes


def test_gost_says_which_misprints_it_does_not_follow():
    ratio = steps_of(DESIGNS["ventilated"], GOST)["sections[a].parts[1].outlet_ratio"]
    assert ratio["outcome"] == "met"
    assert "swaps inlet and outlet" in ratio["note"]
    steps = steps_of(DESIGNS["conductors"], GOST)
    assert "µΩ/m" in steps["sections[a].cables[1].resistance"]["note"]
    assert 'stray "="' in steps["sections[a].cables[2].metre_loss"]["note"]


def test_only_gost_states_the_busbar_table():
    area = "sections[a].busbars[1].area"
    bases = [steps_of(DESIGNS["conductors"], each)[area]["basis"] for each in EDITIONS]
    assert bases == ["derived", "derived", "stated"]


@pytest.mark.parametrize(
    ("name", "step", "clauses"),
    [
        ("closed", "k", ("Table 6", "Figure 3", "Table 7")),
        ("closed", "c", ("Table 7", "Figure 4", "Table 1")),
        ("closed", "d", ("Table 4", "Table 4", "Table 10")),
        ("closed", "b_top", ("Table 3", "Table 3", "Table 6")),
        ("closed", "rise_top", ("5.3.4, Formula (3)", "5.2.4, Formula (3)", "5.3.4, Table 4")),
        ("closed", "top_temperature", ("5.4, 7", "6", "5.4, 7")),
        ("ventilated", "k", ("Table 8", "Figure 5", "Table 8")),
        ("ventilated", "c", ("Table 9", "Figure 6", "Table 2")),
        ("ventilated", "d", ("Table 5", "Table 5", "Table 11")),
        ("small", "k", ("Table 10", "Figure 7", "Table 9")),
        ("small", "c", ("Table 11", "Figure 8", "Table 3")),
        ("conductors", "busbars[1].area", ("Table I.3", "Table B.3", "Table E.2")),
    ],
)
def test_each_edition_cites_its_own_numbers(name, step, clauses):
    found = [steps_of(DESIGNS[name], each)[f"sections[a].{step}"]["clause"] for each in EDITIONS]
    assert tuple(found) == clauses


@pytest.mark.parametrize("standard", EDITIONS)
@pytest.mark.parametrize("name", DESIGNS)
def test_one_file_is_valid_under_each_edition_and_cites_only_its_index(standard, name):
    index = load_pack(standard).clauses
    for key, step in steps_of(DESIGNS[name], standard).items():
        assert step["kind"] == "input" or step["clause"] or step["basis"] == "helper", key
        for part in parts_of(step.get("clause", "").replace(";", ",")):
            assert part in index, key
            assert not index[part].no_rule, key


@pytest.mark.parametrize("standard", [IEC_2014, GOST])
def test_an_edition_adds_no_input_and_no_obligation(standard):
    """Either would make its design files invalid under the others."""
    parent, child = load_pack(IEC_2022), load_pack(standard)

    def fields(pack):
        return {node.path for node in pack.nodes() if isinstance(node, Field)}

    assert fields(child) == fields(parent)
    obligations = {node.name for node in child.nodes() if getattr(node, "effect", "") == "verify"}
    assert obligations <= parent.rule_names
    assert not child.uncited


@pytest.mark.parametrize("standard", [IEC_2014, GOST])
def test_no_inherited_sentence_names_a_clause(standard):
    """Citations are renumbered for a child, and prose is not."""
    pack = load_pack(standard)
    for node in pack.nodes():
        citations = [node.citation, *(case.citation for case in getattr(node, "cases", ()))]
        remarks = [text for each in citations for text in (each.reason, each.note)]
        prose = " ".join([node.says, getattr(node, "remedy", ""), *remarks])
        assert not re.search(r"(Clause|Annex|Table|Figure|Formula) \(?[A-Z\d]", prose), node.path
