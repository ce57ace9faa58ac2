"""Single boards whose description is too kind, or whose honest details must cost nothing."""

from pathlib import Path

import pytest
import yaml
from pytest import approx

from rulesengine import check
from rulesengine.workflows.solving import solve
from rulesengine.workflows.suggestions import suggestions_for
from tests.render.boards import evaluated
from tests.render.reading import html, squeezed
from tests.rules.boards import Outcome, board
from tests.support import EXAMPLES, design, problems_of

FILE = Path(__file__).parent / "data" / "hard_boards.yaml"
BOARDS = yaml.safe_load(FILE.read_text(encoding="utf-8"))
BREAKER = {"tag": "Q1", "rating": "100 A 3P", "loss": "20 W"}


@pytest.mark.parametrize("name", BOARDS)
def test_each_board_gets_its_outcome(name):
    wanted = BOARDS[name]
    found = Outcome(wanted["design"], None)
    assert found.verdict == wanted["verdict"]
    if "violates" in wanted:
        assert wanted["violates"] in found.violated
    if "asks_for" in wanted:
        assert wanted["asks_for"] in [path.rpartition(".")[2] for path in found.result["missing"]]


def test_a_drive_with_two_powers_is_estimated_by_the_higher():
    found = Outcome(BOARDS["drive with two powers"]["design"])
    assert found.steps["sections[s].power_loss"]["value"] == approx(0.75 * 781)


def test_the_heat_balance_takes_the_consumer_board():
    assert check(EXAMPLES / "consumer-board.yaml", "heat-balance").verdict == "conditional"


def test_an_efficiency_typed_as_a_share_is_shown_as_a_percentage():
    device = {"output_power": "480 W", "efficiency": 0.94}
    [problem] = problems_of(check, design({"devices": [device]}))
    assert "`94 %`" in problem.mend


def test_a_loading_is_never_suggested_and_a_solved_one_holds_with_the_incomer_at_full_load():
    data = BOARDS["distribution board"]["design"]
    [section] = data["sections"]
    unloaded = {key: value for key, value in section.items() if key != "loading"}
    failing, _ = evaluated(data | {"sections": [unloaded]})
    assert failing.verdict == "fail"
    paths = [path for each in suggestions_for(failing, 0.0).found for path in each.texts]
    assert paths
    assert not any(path.endswith(("loading", "current")) for path in paths)
    incomer, *others = section["devices"]
    told = {
        "loading": solve(failing.facts, "loading").limit.text,
        "devices": [incomer | {"role": "incoming"}, *others],
    }
    assert check(data | {"sections": [section | told]}).verdict in ("pass", "conditional")


def report_of(**section):
    data = board({"power_loss": None, "devices": [BREAKER]} | section)
    return squeezed(html(*evaluated(data)).text)


def test_the_report_gives_both_margins_and_the_assumed_length():
    text = report_of()
    assert squeezed("Cautious reading, with what is left out at its worst") in text
    assert squeezed("Length assumed for each conductor") in text


def test_the_report_prints_the_least_cross_section():
    text = report_of(wiring_length="1 m")
    # Table I.1: spaced, 25 mm² carries 89 A and 35 mm² 110 A.
    assert squeezed("Least wiring to build with") in text
    assert squeezed("35 mm²") in text
    assert squeezed("Cautious reading, with") not in text


def test_no_wiring_length_stands_among_the_signers_statements():
    statement = squeezed("wiring is counted elsewhere in the design")
    assert statement in report_of(wiring_length="0 m")
    assert statement not in report_of(wiring_length="1 m")


def workshop_board(incomer, outgoing, length):
    devices = [{"tag": "Q0", "role": "incoming"} | incomer, {"tag": "F1", "quantity": 5} | outgoing]
    size = {"height": "1400 mm", "width": "800 mm", "depth": "300 mm", "covered": ["rear"]}
    section = size | {"power_loss": None, "devices": devices, "wiring_length": length}
    data = board(section | {"max_air_temperature": "55 °C"})
    return data | {"supply": {"kind": "ac", "current": "160 A", "frequency": "50 Hz"}}


@pytest.mark.parametrize(
    "label",
    [
        "3x1P 160 A",
        "160 A 1x70 mm²",
        "1x160 A",
        "160 A IP2X",
        "160 A TPN 1x aux",
        "160 A Ir 0.8/1",
        "160 A 1P x3",
    ],
)
def test_a_figure_that_may_count_something_else_does_not_settle_the_poles(label):
    def checked(rating):
        outgoing = {"role": "outgoing", "rating": "C32 3P", "loss": "10 W"}
        return check(workshop_board({"rating": rating, "loss_per_pole": "25 W"}, outgoing, "0.5 m"))

    assert checked("160 A 3P").verdict == "fail"
    assert checked("160 A 1P").verdict != "fail"
    assert checked(label).missing == ("sections[a].devices[Q0].poles",)


def test_poles_show_a_circuit_whose_wiring_needs_a_current():
    incomer = {"rating": "160 A 3P", "loss": "42 W"}
    found = check(workshop_board(incomer, {"loss_per_pole": "3.3 W", "poles": 3}, "1.4 m"))
    assert found.missing == ("sections[a].devices[F1].rated_current",)


def test_an_inlet_larger_than_the_walls_is_no_pass():
    ventilation = {"inlet": "9 m²", "outlet": "10 m²", "filter": False}
    found = Outcome(design({"ventilation": ventilation}, enclosure={"ip": "IP31"}))
    assert (found.verdict, "openings_fit" in found.violated) == ("conditional", True)


def test_a_breaking_capacity_beside_a_curve_is_no_rated_current():
    device = {"tag": "Q1", "rating": "D160 1500 A", "loss": "40 W", "current": "160 A"}
    assert check(design({"devices": [device]})).missing == (
        "sections[a].devices[Q1].rated_current",
    )


def test_wiring_for_125_per_cent_takes_the_bars_factor_once_it_needs_bars():
    device = {"tag": "Q1", "loss": "20 W", "rated_current": "630 A", "current": "350 A"}
    section = {"devices": [device], "wiring_length": "1 m", "max_air_temperature": "60 °C"}
    found = Outcome(design(section, supplements=["iec-61439-1:2011"]), None)
    air = found.steps["sections[a].air_top"]["value"]
    assert 55 < air < 60
    # Table I.4 falls from 1.00 at 55 °C to 0.77 at 60 °C.
    wanted = 1.25 * 350 / (1 - 0.23 * (air - 55) / 5)
    assert found.steps["sections[a].devices[Q1].wire_sizing_current"]["value"] == approx(wanted)


EARTH_BAR = {"height": "40 mm", "thickness": "10 mm", "bars": 1, "phases": 1}


@pytest.mark.parametrize(("length", "current"), [("0.8 m", "0 A"), ("50 mm", "100 A")])
def test_a_token_bar_does_not_stand_for_the_main_bars(length, current):
    data = BOARDS["a row with no main bars"]["design"]
    first, middle, last = data["sections"]
    bars = {"busbars": [EARTH_BAR | {"length": length, "current": current}]}
    found = check(data | {"sections": [first, middle | bars, last]})
    assert found.missing == ("sections[mid].main_bars",)


def test_no_main_bars_stands_among_the_signers_statements():
    assert squeezed("has no main busbars") in report_of(main_bars=False)


def test_a_pinhole_does_not_excuse_an_impossible_dissipation():
    data = BOARDS["a stated dissipation that no closed box has"]["design"]
    hole = {"ventilation": {"inlet": "1 cm²", "outlet": "1.2 cm²", "filter": False}}
    data = data | {"enclosure": data["enclosure"] | {"ip": "IP31"}}
    found = Outcome(data | {"sections": [data["sections"][0] | hole]}, None)
    assert "dissipation_is_possible" in found.violated


def test_wiring_that_is_assumed_only_in_the_cautious_reading_is_asked_for():
    """The cable covers the wiring at the incomer's stated loading, but not at its full current."""
    devices = [
        {"loading": 0.5, "loss": "80 W", "rated_current": "100 A", "role": "incoming"},
        {"quantity": 10, "loss": "2 W", "rated_current": "10 A", "role": "outgoing"},
    ]
    cable = {"cross_section": "50 mm²", "conductors": 3, "length": "3 m", "current": "160 A"}
    section = {"width": "800 mm", "depth": "600 mm", "max_air_temperature": "50 °C"}
    section |= {"power_loss": None, "devices": devices, "cables": [cable | {"laying": "touching"}]}
    assert "wiring_known" in Outcome(design(section, supply={"current": "100 A"}), None).violated
