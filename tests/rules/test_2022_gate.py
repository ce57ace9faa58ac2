"""Each limit of IEC TR 60890:2022: at it, just inside and just outside, in more than one unit."""

import pytest

from rulesengine import check
from tests import reference
from tests.support import design

# Each turns a number in the first unit of its kind into text.
TEMPERATURE = (
    lambda v: f"{v!r} °C",
    lambda v: f"{v * 1.8 + 32!r} °F",
    lambda v: f"{v + 273.15!r} K",
)
CURRENT = (lambda v: f"{v!r} A", lambda v: f"{v / 1000!r} kA")
FREQUENCY = (lambda v: f"{v!r} Hz", lambda v: f"{v / 1000!r} kHz")
LENGTH = (lambda v: f"{v!r} m", lambda v: f"{v * 1000!r} mm", lambda v: f"{v / 0.0254!r} in")
AREA = (lambda v: f"{v!r} cm²", lambda v: f"{v / 1e4!r} m²", lambda v: f"{v / 6.4516!r} in²")
SHARE = (lambda v: f"{v!r} %", lambda v: f"{v!r} percent")
AIRFLOW = (
    lambda v: f"{v!r} m³/s",
    lambda v: f"{v * 3600!r} m³/h",
    lambda v: f"{v * 60 / 0.3048**3!r} CFM",
)
EDDY = {"eddy_losses_negligible": True}
EXAMPLE_1 = reference.section(2.2, 1, 0.5, (), 300)
# Annex K for 900 W in Example 1's enclosure, at 20 K.
AIRFLOW_NEEDED = (900 - 300 * (20 / EXAMPLE_1["rise_top"]) ** (1 / 0.804)) / (1160 * 20)


def vented(inlet="300 cm²", outlet="2000 cm²", ip="IP31", filtered=False, **section):
    openings = {"inlet": inlet, "outlet": outlet, "filter": filtered}
    return design({"ventilation": openings, **section}, enclosure={"ip": ip})


def fanned(airflow="900 m³/h", altitude="0 m", current="160 A"):
    section = {"fan": {"airflow": airflow}, "power_loss": "900 W"}
    return design(
        section, site={"altitude": altitude}, supply={"current": current}, statements=EDDY
    )


def sized(height, width, depth):
    return design({"height": height, "width": width, "depth": depth, "power_loss": "1 W"})


def gapped(gap, mounting, width="1 m"):
    """With a loss that passes only while the rear counts as exposed."""
    loss = {"1 m": "320 W", "2 m": "560 W", "2.1 m": "585 W"}[width]
    section = {"wall_gap": gap, "width": width, "power_loss": loss}
    return design(section, enclosure={"mounting": mounting})


# The rule, its limit, the side on which it is violated, the verdict there, units, and the design.
LIMITS = [
    ("ambient_range", 10, -1, "not_applicable", TEMPERATURE,
     lambda t: design(site={"ambient": t, "ambient_peak": "12 °C"})),
    ("ambient_range", 50, 1, "not_applicable", TEMPERATURE,
     lambda t: design({"power_loss": "9 W"}, site={"ambient": t, "ambient_peak": "52 °C"})),
    ("ambient_swing", 40, 1, "not_applicable", TEMPERATURE, lambda t: design(site={"ambient_peak": t})),
    ("ac_current", 1600, 1, "conditional", CURRENT,
     lambda i: design(supply={"current": i}, statements=EDDY)),
    ("dc_current", 3200, 1, "conditional", CURRENT,
     lambda i: design(supply={"kind": "dc", "current": i, "frequency": None})),
    ("frequency", 60, 1, "conditional", FREQUENCY, lambda f: design(supply={"frequency": f})),
    ("eddy_losses", 200, 1, "not_applicable", CURRENT,
     lambda i: design(supply={"current": i}, statements={"eddy_losses_negligible": False})),
    ("gland_plate", 200, 1, "conditional", CURRENT,
     lambda i: design(supply={"current": i}, statements=EDDY, enclosure={"gland_plate": "separate holes"})),
    ("inlet_minimum", 10, -1, "pass", AREA, lambda s: vented(s, power_loss="50 W")),
    ("inlet_maximum", 1000, 1, "pass", AREA, vented),
    ("outlet_ratio", 110, -1, "conditional", AREA, lambda s: vented("100 cm²", s, power_loss="350 W")),
    ("outlet_minimum", 10 / 0.9, -1, "pass", AREA, lambda s: vented("100 cm²", s, power_loss="50 W")),
    ("perforation", 50, -1, "pass", SHARE, lambda p: vented(partitions=1, partition_perforation=p)),
    ("ventilated_size", (1.25 - 0.9 * 0.5) / (0.7 + 0.9), 0, "pass", LENGTH,
     lambda d: vented(height="0.5 m", width="0.5 m", depth=d, power_loss="9 W")),
    ("width_factor", 0.6, 1, "not_applicable", LENGTH, lambda h: sized(h, "0.2 m", "0.2 m")),
    ("base_factor_minimum", 0.3 ** (1 / 1.35), -1, "not_applicable", LENGTH, lambda h: sized(h, "1 m", "1 m")),
    ("base_factor_maximum", 4 ** (1 / 1.35), 1, "pass", LENGTH, lambda h: sized(h, "0.5 m", "0.5 m")),
    ("base_factor_drawn", 1.5 ** (1 / 1.35), -1, "pass", LENGTH, lambda h: vented(height=h, depth="1 m")),
    ("base_factor_drawn", 5 ** (1 / 1.35), 1, "pass", LENGTH, lambda h: vented(height=h)),
    ("top_temperature", 35 + EXAMPLE_1["rise_top"], -1, "fail", TEMPERATURE,
     lambda t: design({"max_air_temperature": t})),
    ("device_temperature", 35 + EXAMPLE_1["rise_mid"], -1, "fail", TEMPERATURE,
     lambda t: design({"devices": [{"loss": "0 W", "height": "1.1 m", "max_air_temperature": t}]})),
    ("wall_gap_credit", 0.05, 1, "conditional", LENGTH, lambda g: gapped(g, "floor", "2 m")),
    ("fan_current", 1600, 1, "not_applicable", CURRENT, lambda i: fanned(current=i)),
    ("fan_altitude", 3000, 1, "not_applicable", LENGTH, lambda h: fanned(altitude=h)),
    ("fan_airflow", AIRFLOW_NEEDED, -1, "fail", AIRFLOW, fanned),
]  # fmt: skip


def violated(result):
    steps = result.to_dict()["steps"]
    return {
        key.rpartition(".")[2] for key, step in steps.items() if step.get("outcome") == "violated"
    }


@pytest.mark.parametrize(("rule", "limit", "side", "verdict", "units", "build"), LIMITS)
def test_limit(rule, limit, side, verdict, units, build):
    # Side 0: the limit itself and all below it violate the rule.
    step = 1e-6 * (side or -1)
    for text in units:
        inside, at, outside = (
            check(build(text(limit * (1 + n * step))), second_gate=True) for n in (-1, 0, 1)
        )
        assert rule not in violated(inside)
        assert (rule in violated(at)) == (side == 0)
        assert rule in violated(outside)
        assert outside.verdict == verdict


@pytest.mark.parametrize("text", LENGTH)
def test_the_limits_at_which_a_section_is_divided(text):
    def parts(height, width, depth):
        steps = check(sized(text(height), text(width), text(depth))).to_dict()["steps"]
        return steps["sections[a].parts"]["value"]

    assert [parts(2.0, 1.5 * n, 0.4) for n in (0.999999, 1, 1.000001, 2, 2.000001)] == [
        1,
        1,
        2,
        2,
        3,
    ]
    depth = (11.5 - 2 * 2.5 * 1.4 * 0.9) / (1.4 * 1.4 + 2 * 2.5 * 0.9)
    assert [parts(2.5, 1.4, depth * n) for n in (0.999999, 1, 1.000001)] == [1, 1, 2]


@pytest.mark.parametrize("text", LENGTH)
@pytest.mark.parametrize(
    ("mounting", "width", "gap"), [("wall", "1 m", 0.05), ("floor", "2.1 m", 0.2)]
)
def test_a_wall_gap_counts_from_its_limit_on(text, mounting, width, gap):
    credited = [
        "wall_gap_credit" in violated(check(gapped(text(gap * n), mounting, width)))
        for n in (0.999999, 1, 1.000001)
    ]
    assert credited == [False, True, True]


@pytest.mark.parametrize(
    ("changes", "verdict", "rules"),
    [
        ({"section": {"partitions": 5, "power_loss": "100 W"}}, "pass", set()),
        ({"section": {"partitions": 6}}, "not_applicable", {"partition_count"}),
        ({"enclosure": {"coating": "outside"}}, "not_applicable", {"coating"}),
        ({"enclosure": {"coating": "anodised"}}, "not_applicable", {"coating"}),
        ({"enclosure": {"coating": "anodised", "material": "aluminium"}}, "pass", set()),
        ({"enclosure": {"coating": None, "material": "insulating"}}, "pass", set()),
        ({"enclosure": {"material": "cast iron"}}, "conditional", {"listed_material"}),
        ({"enclosure": {"wall": "layered"}}, "pass", set()),
        ({"enclosure": {"wall": "air_gap"}}, "not_applicable", {"wall_construction"}),
        ({"statements": {"even_losses": False}}, "not_applicable", {"even_losses"}),
        (
            {"statements": {"free_circulation": False, "loss_data_complete": False}},
            "not_applicable",
            {"free_circulation", "loss_data"},
        ),
        (
            {
                "section": {"power_loss": "50 W"},
                "site": {"sun": True},
                "enclosure": {"colour": "white"},
            },
            "conditional",
            {"no_sun"},
        ),
    ],
)
def test_condition(changes, verdict, rules):
    result = check(design(**changes), second_gate=True)
    assert (result.verdict, violated(result)) == (verdict, rules)


@pytest.mark.parametrize("ip", ["IP54", "ip 5x", "IP65", "IP69K"])
def test_dust_tight_openings_count_for_nothing_and_ask_nothing(ip):
    result = check(design({"ventilation": {}, "partitions": 1}, enclosure={"ip": ip}))
    assert (result.verdict, result.missing) == ("pass", ())
    assert result.results["sections[a].rise_top"].value == pytest.approx(
        EXAMPLE_1["rise_top"] * 1.05
    )


def test_a_filter_below_ip5x_needs_verifying():
    assert violated(check(vented(ip="IP43", filtered=True, power_loss="400 W"))) == {"no_filter"}


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"site": {"sun": None}}, ["site.sun"]),
        ({"site": {"sun": True}}, ["enclosure.colour"]),
        ({"supply": {"current": None}}, ["supply.current"]),
        ({"supply": {"current": "250 A"}}, ["statements.eddy_losses_negligible"]),
        ({"section": {"covered": None}}, ["sections[a].covered"]),
        ({"section": {"partitions": None}}, ["sections[a].partitions"]),
        ({"section": {"power_loss": None}}, ["sections[a].power_loss"]),
        ({"section": {"max_air_temperature": None}}, ["sections[a].max_air_temperature"]),
        ({"section": {"devices": [{"tag": "Q1"}]}}, ["sections[a].devices[Q1].loss"]),
        ({"section": {"fan": {"airflow": "500 m³/h"}, "power_loss": "900 W"}}, ["site.altitude"]),
        ({"sections": []}, ["sections"]),
    ],
)
def test_only_what_matters_is_asked_for(changes, missing):
    result = check(design(**changes), second_gate=True)
    assert (result.verdict, list(result.missing)) == ("incomplete", missing)
