"""Designs that version 1 of the packs judged wrongly, in every edition that they apply to."""

import pytest
from pytest import approx

from tests import reference
from tests.rules.boards import (
    BAR,
    CABLE,
    CURRENT,
    EDITIONS,
    GOST,
    OLD,
    OPENINGS,
    WITH_ANNEXES,
    Outcome,
    board,
    judged,
    size,
)

every_edition = pytest.mark.parametrize("standard", EDITIONS)
with_annexes = pytest.mark.parametrize("standard", WITH_ANNEXES)
TOO_HOT = ("fail", "top_temperature")


def like_the_equations(rise, standard):
    """The 2014 edition's curves are up to 8 % from them."""
    return approx(rise, rel=0.08 if standard == OLD else 1e-9)


@every_edition
def test_a_lump_sum_needs_the_sections_limit_whatever_stands_beside_it(standard):
    terminal = {"fixed_loss": "1 W", "height": "200 mm", "max_air_temperature": "70 °C"}
    section = {"power_loss": "900 W", "devices": [terminal]}
    found = judged(section | {"max_air_temperature": None}, standard)
    assert found.verdict == "incomplete"
    assert found.result["missing"] == ["sections[a].max_air_temperature"]
    assert judged(section, standard).summary == TOO_HOT


@every_edition
def test_air_below_a_tables_first_row_takes_that_row(standard):
    cold = {"ambient": "20 °C", "ambient_peak": "25 °C"}
    found = judged({"power_loss": "50 W", "busbars": [BAR]}, standard, site=cold)
    assert found["air_top"] < 30
    assert found.summary == ("pass",)
    # Table I.3 gives 372 A, and Table I.4 starts with 1.82 at 30 °C.
    assert found["busbars[B].permitted_current"] == approx(372 * 1.82)


@every_edition
def test_a_cooler_curve_needs_verifying_where_the_verdict_leans_on_it(standard):
    section = {"covered": ["top", "rear"], "power_loss": "260 W"}
    assert judged(section, standard).summary == TOO_HOT
    section |= {"curve": 5}
    assert judged(section, standard).summary == ("conditional", "curve_outside_legend")
    assert judged(section | {"power_loss": "100 W"}, standard).summary == ("pass", "spare_credit")


@every_edition
def test_covered_ends_do_not_cool_the_middle_of_a_divided_section(standard):
    section = {"width": "4000 mm", "power_loss": "880 W"}
    covered = judged(section | {"covered": ["rear", "left", "right"]}, standard)
    assert covered.summary == TOO_HOT
    assert covered["rise_top"] == approx(judged(section, standard)["rise_top"])
    area = reference.surface(2, 4 / 3, 0.6, ["rear"], cut=("left", "right"))
    middle = reference.box(2, 4 / 3, 0.6, area, 880 / 3, curve=3)
    assert covered["rise_top"] == like_the_equations(middle["rise_top"], standard)


@every_edition
def test_a_section_whose_parts_count_as_small_is_calculated_whole_too(standard):
    found = judged(size(600, 1510, 250) | {"partitions": 3, "power_loss": "125 W"}, standard)
    assert found.summary == TOO_HOT
    area = reference.surface(0.6, 1.51, 0.25, ["rear"])
    whole = reference.box(0.6, 1.51, 0.25, area, 125, partitions=3, curve=3)
    assert (found["effective_surface"], found["d"]) == approx((area, 1.3))
    assert found["rise_top"] == like_the_equations(whole["rise_top"], standard)


UNIT = size(300, 790, 400) | {"top": "1200 mm", "power_loss": "100 W"}
UNIT |= {"max_air_temperature": "90 °C"}


@with_annexes
def test_a_device_level_with_a_narrower_hot_unit_is_inside_unless_the_design_says_not(standard):
    def with_device(**more):
        device = {"tag": "U", "fixed_loss": "1 W", "max_air_temperature": "50 °C", **more}
        return judged({"power_loss": "120 W", "hot_unit": UNIT, "devices": [device]}, standard)

    inside = with_device(height="1100 mm")
    assert inside.summary == ("fail", "device_temperature", "no_hot_unit")
    assert inside["devices[U].air"] == inside["unit_air"] > 80
    beside = with_device(height="1100 mm", in_hot_unit=False)
    assert beside.summary == ("conditional", "no_hot_unit")
    unplaced = with_device(max_air_temperature="60 °C")
    assert unplaced.result["missing"] == ["sections[a].devices[U].in_hot_unit"]


@with_annexes
@pytest.mark.parametrize(("kind", "item"), [("cables", CABLE), ("busbars", BAR)])
def test_a_conductor_runs_through_the_hot_unit_unless_the_design_says_not(standard, kind, item):
    air, unrated = f"{kind}[{item['tag']}].air", f"{kind[:-1]}_rating_known"
    through = judged({"hot_unit": UNIT, kind: [item]}, standard)
    assert through[air] == through["unit_air"] > 80
    assert unrated in through.violated
    beside = judged({"hot_unit": UNIT, kind: [item | {"in_hot_unit": False}]}, standard)
    assert beside[air] == beside["air_top"]
    assert unrated not in beside.violated


@every_edition
def test_a_filter_needs_verifying_only_where_the_verdict_leans_on_the_openings(standard):
    section = {"ventilation": OPENINGS | {"filter": True}}
    found = judged(section, standard)
    assert found.summary == ("pass", "spare_credit")
    assert found["without_credit.margin"] == approx(judged({}, standard)["margin"])
    leaning = judged(section | {"power_loss": "400 W"}, standard)
    assert leaning.summary == ("conditional", "no_filter")


@with_annexes
def test_a_closed_section_keeps_the_solar_table_beside_a_ventilated_one(standard):
    def row(closed):
        data = board(
            {"covered": [], "power_loss": "200 W"},
            site={"ambient": "30 °C", "ambient_peak": "35 °C", "sun": True},
            enclosure={"colour": "black", "solar_rise": "5 K"},
        )
        [section] = data["sections"]
        data["sections"] = [section | closed, section | {"name": "b", "ventilation": OPENINGS}]
        return Outcome(data, standard)

    found = row({})
    assert found.result["verdicts"] == {"sections[a]": "fail", "sections[b]": "conditional"}
    assert (found["solar_gain"], found.steps["sections[b].solar_gain"]["value"]) == (25, 5)
    stated = row({"solar_rise": "5 K"})
    assert (stated.verdict, stated["solar_gain"]) == ("conditional", 5)


@every_edition
def test_a_loading_does_not_hide_an_overloaded_conductor(standard):
    conductors = {"cables": [CABLE | {"current": "160 A"}], "busbars": [BAR | {"current": "630 A"}]}
    found = judged({"power_loss": "130 W", "loading": 0.6, **conductors}, standard)
    assert found.summary == ("conditional", "busbar_load", "cable_load", "rated_circuits")
    assert (found["cables[W].circuit_current"], found["busbars[B].circuit_current"]) == (160, 630)


@every_edition
def test_a_loading_leaves_alone_what_is_not_known_to_follow_a_current(standard):
    def loaded(**more):
        devices = [{"loss": "240 W", **more}, {"loss": "34 W"}, {"loss": "4 W", "quantity": 4}]
        return judged({"power_loss": None, "loading": 0.8, "devices": devices}, standard)

    found = loaded()
    assert (found.verdict, found["power_loss"]) == ("fail", 290)
    assert loaded(rated_current="63 A")["power_loss"] == approx(240 * 0.8**2 + 50)
    assert loaded(loss_law="linear")["power_loss"] == approx(240 * 0.8 + 50)


@every_edition
def test_the_table_still_bounds_a_listed_cable_with_a_makers_loss(standard):
    cable = CABLE | {"cross_section": "16 mm²", "length": "2 m", "laying": "trunking"}
    cable |= {"current": "63 A", "rated_current": "68 A", "loss_per_metre": "6.4 W/m"}
    found = judged({"power_loss": "220 W", "cables": [cable]}, standard)
    assert found.summary == ("conditional", "cable_load")
    # Table I.1 gives 34 A at 55 °C, and the air is within 1 K of that.
    assert found["cables[W].permitted_current"] == approx(34, rel=0.03)


@with_annexes
def test_more_loss_than_walls_and_chimney_can_carry_gets_a_remark(standard):
    openings = {"inlet": "1000 cm²", "outlet": "1100 cm²", "filter": False}
    section = size(600, 600, 350) | {"covered": [], "power_loss": "1500 W", "ventilation": openings}
    found = judged(section, standard)
    assert found.summary == ("pass", "heat_is_carried")
    expected = reference.section(0.6, 0.6, 0.35, [], 1500, inlet=1000)
    assert found["rise_top"] == approx(expected["rise_top"])
    assert 0.4 < found["parts[1].balanced_loss"] / 1500 < 0.7


@with_annexes
def test_a_needless_fan_does_not_fail_a_section(standard):
    device = {"fixed_loss": "10 W", "height": "500 mm", "max_air_temperature": "48 °C"}
    section = {"power_loss": "250 W", "devices": [device]}
    fan = {"fan": {"airflow": "20 m³/h", "flow_restricted": False}}
    found = judged(section | fan, standard, site={"altitude": "0 m"})
    assert (found.summary, found["fan_needed"]) == (("pass",), False)
    assert found["margin"] == judged(section, standard)["margin"]


@with_annexes
@pytest.mark.parametrize(
    ("section", "enclosure"), [({"covered": None}, {}), ({}, {"coating": "none"})]
)
def test_a_fan_is_not_called_needless_while_the_closed_section_has_no_number(
    standard, section, enclosure
):
    section = section | {"power_loss": "1500 W", "fan": {"airflow": "900 m³/h"}}
    found = judged(section, standard, site={"altitude": "0 m"}, enclosure=enclosure)
    assert "sections[a].airflow_min" not in found.result["results"]
    assert found.step("natural_cooling")["outcome"] == "unknown"


@pytest.mark.parametrize(("standard", "partitions"), [(CURRENT, 5), (GOST, 5), (OLD, 3)])
def test_a_pass_that_rests_on_the_step_at_1_25_m2_gets_the_other_sides_figure(standard, partitions):
    section = size(1000, 400, 300) | {"covered": ["rear", "top"], "partitions": partitions}
    found = judged(section | {"power_loss": "62 W"}, standard)
    assert found.summary == ("pass", "surface_step")
    assert found["air_top"] == approx(54.2, abs=0.05)
    large = reference.box(1, 0.4, 0.3, 1.25 + 1e-12, 62, partitions)
    assert found["across_the_step.air_top"] - 35 == approx(large["rise_top"], rel=0.1)
    assert "sections[a].across_the_step.air_top" in found.violated["surface_step"]["uses"]
    assert judged(section | {"power_loss": "20 W"}, standard).summary == ("pass",)


@every_edition
def test_a_tested_factor_above_the_tables_counts_in_a_small_enclosure(standard):
    tested = {"partitions": 3, "tested_d": {"value": 1.5, "evidence": "Test T-1"}}
    found = judged(size(600, 400, 250) | {"power_loss": "42 W"} | tested, standard)
    assert found.summary == TOO_HOT
    untested = reference.section(0.6, 0.4, 0.25, ["rear"], 42)
    assert found["rise_top"] == approx(1.5 * untested["rise_top"])


@every_edition
def test_an_unlisted_dc_bar_has_a_loss_and_only_its_rating_is_left_to_verify(standard):
    bar = BAR | {"height": "25 mm", "thickness": "3 mm", "phases": 2, "current": "100 A"}
    found = judged({"busbars": [bar]}, standard, supply={"kind": "dc", "frequency": None})
    assert found.summary == ("conditional", "busbar_rating_known")
    assert found["busbars[B].total_loss"] == approx(100**2 / (56 * 25 * 3) * 1.2 * 0.8 * 2)


@every_edition
@pytest.mark.parametrize(
    ("section", "remark"),
    [
        ({"loading": 0.5}, "loading_reaches"),
        ({"loading": 0.5, "devices": [{"fixed_loss": "5 W"}]}, "loading_reaches"),
        ({"devices": [{"loss": "500 W", "quantity": 0}]}, "quantity_stated"),
        ({"devices": [{"loss": "0 W"}]}, "loss_stated"),
        ({"devices": [{"fixed_loss": "0 W"}]}, "loss_stated"),
        ({"devices": [{"loss": "0 W", "fixed_loss": "2 W"}]}, "loss_stated"),
        ({"devices": [{"loss_per_pole": "0 W", "poles": 3}]}, "loss_stated"),
        ({"power_loss": "0 W"}, "lump_stated"),
        ({"cables": [CABLE | {"loss_per_metre": "0 W/m"}]}, "conductor_loss_stated"),
        ({"busbars": [BAR | {"loss_per_metre": "0 W/m"}]}, "conductor_loss_stated"),
        ({"cables": [CABLE | {"length": "0 m"}]}, "conductor_loss_stated"),
        ({"power_loss": None, "devices": [{"loss": "20 W"}]}, "bare_device_wired"),
    ],
)
def test_a_gap_in_the_data_does_not_pass_without_a_word(standard, section, remark):
    assert remark in judged(section, standard).violated


@every_edition
def test_sound_data_gets_no_remark(standard):
    section = {"power_loss": None, "devices": [{"loss": "20 W"}], "cables": [CABLE]}
    assert judged(section, standard).summary == ("pass",)


@with_annexes
@pytest.mark.parametrize(
    ("altitude", "remarks"),
    [(1000, ()), (1001, ("thin_air",)), (4000, ("altitude_unrated", "thin_air"))],
)
def test_natural_ventilation_in_thin_air_gets_a_remark(standard, altitude, remarks):
    found = judged({"ventilation": OPENINGS}, standard, site={"altitude": f"{altitude} m"})
    assert found.summary == ("pass", *remarks)


def test_the_2014_edition_says_that_it_has_no_use_for_the_altitude():
    found = judged({"ventilation": OPENINGS}, OLD, site={"altitude": "4000 m"})
    assert "site.altitude" in [each["field"] for each in found.result["warnings"]]


@every_edition
def test_an_absurd_distribution_factor_is_refused(standard):
    too_hot_closed = size(2200, 300, 300) | {"power_loss": "200 W"}
    found = judged(too_hot_closed | {"ventilation": OPENINGS}, standard)
    assert found.verdict == "not_applicable"
    assert standard == OLD or "distribution_maximum" in found.violated
    assert "sections[a].rise_top" not in found.result["results"]


def test_two_readings_are_judged_by_their_product():
    # Ae = 5.072 m² and f = 5.31, between the readings of Figure 3 and of curve 3 in Figure 4.
    k, c = 0.160 - 0.072 * 0.018, 1.339 + (2**1.35 / 0.48 - 4) / 2 * 0.078

    def read(k_share, c_share):
        return judged({"readings": {"k": k * k_share, "c": c * c_share}}, OLD).summary

    assert read(0.96, 1) == read(1, 0.96) == read(0.98, 0.98) == ("pass",)
    assert read(0.96, 0.96) == ("conditional", "readings_agree")


@every_edition
def test_bars_at_90_degrees_carry_more_and_lose_more(standard):
    def bars_at(temperature):
        bar = BAR | {"current": "550 A", "conductor_temperature": temperature}
        return judged({"busbars": [bar]}, standard)

    assert bars_at("70 °C").summary == ("conditional", "busbar_load")
    hot = bars_at("90 °C")
    assert hot.summary == ("conditional", "bar_temperature")
    assert hot["busbars[B].metre_loss"] == approx(550**2 * 1.05 / (56 * 299) * 1.28)
    # Table I.4 gives 1.91 at 45 °C and 1.77 at 50 °C.
    assert 45 < hot["air_top"] < 50
    factor = 1.91 - (hot["air_top"] - 45) / 5 * 0.14
    assert hot["busbars[B].permitted_current"] == approx(372 * factor)


HOT = {"power_loss": "400 W"}


@pytest.mark.parametrize(
    ("rule", "section", "groups"),
    [
        ("no_sun", {}, {"site": {"sun": True}, "enclosure": {"colour": "white"}}),
        ("no_hot_unit", {"hot_unit": UNIT}, {}),
        ("natural_cooling", HOT | {"fan": {"airflow": "200 m³/h"}}, {"site": {"altitude": "0 m"}}),
        ("wall_gap_credit", HOT | {"covered": [], "wall_gap": "300 mm"}, {}),
        ("no_filter", HOT | {"ventilation": OPENINGS | {"filter": True}}, {}),
        ("outlet_ratio", HOT | {"ventilation": OPENINGS | {"outlet": "300 cm²"}}, {}),
    ],
)
def test_only_gost_asks_for_comparative_tests(rule, section, groups):
    assert "comparative tests" in judged(section, GOST, **groups).violated[rule]["remedy"]
    assert "comparative" not in judged(section, CURRENT, **groups).violated[rule]["remedy"]


def test_gosts_rules_have_its_own_statements():
    theirs, ours = judged({}, GOST).steps, judged({}, CURRENT).steps
    assert "contact joints" in theirs["loss_data"]["says"]
    assert "contact joints" not in ours["loss_data"]["says"]
    assert "about" in ours["even_losses"]["says"]
    assert "about" not in theirs["even_losses"]["says"]


MAKERS = {"material": "aluminium", "loss_per_metre": "2 W/m", "rated_current": "250 A"}


@pytest.mark.parametrize(
    ("standards", "section", "name"),
    [
        (EDITIONS, {}, "has_top_limit"),
        (EDITIONS, {"cables": [CABLE | MAKERS]}, "cables[W].has_rating"),
        (EDITIONS, {"cables": [CABLE | MAKERS]}, "cables[W].permitted_current"),
        (EDITIONS, {"busbars": [BAR | MAKERS]}, "busbars[B].has_rating"),
        (EDITIONS, {"busbars": [BAR | MAKERS]}, "busbars[B].permitted_current"),
        (WITH_ANNEXES, HOT | {"fan": {"airflow": "200 m³/h"}}, "fan_altitude"),
        ([OLD], {"tested_d": {"value": 1.1, "evidence": "Test T-1"}}, "d_is_tested"),
    ],
)
def test_our_own_readings_are_not_given_as_the_standards_word(standards, section, name):
    for standard in standards:
        step = judged(section, standard, site={"altitude": "0 m"}).step(name)
        assert step["basis"] in ("interpreted", "user", "helper")
        assert step.get("reason") or not step["clause"]
        assert name == "fan_altitude" or standard == OLD or "Table" not in step["clause"]


@every_edition
@pytest.mark.parametrize("rating", ["C32 1P+N x6", "C32 2P x2"])
def test_a_count_on_a_label_hides_none_of_its_poles(standard, rating):
    device = {"tag": "F", "loss": "5 W", "rating": rating, "poles": 1}
    found = judged({"wiring_length": "1 m", "devices": [device]}, standard)
    assert found["devices[F].wire_count"] == 2


@every_edition
def test_assumed_main_bars_need_verifying_in_air_beyond_the_tables(standard):
    hot = {"power_loss": "650 W", "max_air_temperature": "90 °C"}
    assert judged(hot, standard).summary == ("pass",)
    found = judged(hot | {"main_bars": True}, standard)
    assert found["air_top"] > 60
    assert found.summary == ("conditional", "wiring_rating_known")
