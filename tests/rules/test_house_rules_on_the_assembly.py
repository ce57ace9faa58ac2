"""A house rule at the top level gives no pass on a guess about the wiring."""

import pytest

from rulesengine import check
from tests.rules.boards import EDITIONS
from tests.support import design, write_pack

HOUSE = "id: own\ntitle: Own\nversion: 1\ncompany: Own\n"
# 90 W in a section that could take about 330 W. One metre of wiring a conductor adds over 10 W.
# The top is 0.129 × 90^0.804 × 1.44 = 6.9 K warmer without that wiring, and over 7.5 K with it.
DEVICE = {"tag": "Q", "quantity": 3, "loss": "30 W", "rated_current": "100 A", "poles": 3}
OBLIGATION = "sections[a].ratings_hold_cautiously"


def judged(folder, require, standard=None, section=None, more="", effect="fail", **changes):
    rule = f"{{says: S., clause: '1', require: '{require}', otherwise: {{effect: {effect}}}}}"
    rules = write_pack(folder, f"rules: {{own: {rule}}}\n{more}", HOUSE)
    board = design({"power_loss": None, "devices": [DEVICE]} | (section or {}), **changes)
    return check(board, standard, rules=rules)


@pytest.mark.parametrize("standard", [*EDITIONS, "heat-balance"])
def test_a_limit_on_the_whole_loss_needs_the_wiring(tmp_path, standard):
    def verdict(limit, **section):
        require = f"sum(power_loss for sections) <= {limit} W"
        return judged(tmp_path, require, standard, section).verdict

    assert verdict(100, wiring_length="1 m") == "fail"
    assert verdict(100) == "conditional"
    assert verdict(89) == "fail"


@pytest.mark.parametrize("standard", EDITIONS)
@pytest.mark.parametrize(
    "require",
    [
        "max(air_top for sections) <= 50 °C",
        "all(margin >= 5 K for sections)",
        "all(all(air <= 50 °C for devices) for sections)",
        "all(all(rise_top <= 15 K for parts) for sections)",
        "all(hottest.rise_top <= 15 K for sections)",
    ],
)
def test_so_does_any_limit_that_follows_from_the_loss(tmp_path, standard, require):
    result = judged(tmp_path, require, standard).to_dict()
    assert result["verdict"] == "conditional"
    assert result["steps"][OBLIGATION]["outcome"] == "violated"
    assert "`own`" in result["steps"]["sections[a].cautious"]["note"]
    assert judged(tmp_path, require, standard, {"wiring_length": "0.5 m"}).verdict == "pass"


@pytest.mark.parametrize("covered", [[], ["rear", "left", "right", "top"]])
def test_also_in_a_box_that_its_maker_s_figure_may_verify(tmp_path, covered):
    """Built into a wall, the box is too warm by the calculated air."""
    box = {"height": "800 mm", "width": "600 mm", "depth": "120 mm", "covered": covered}
    box["stated_dissipation"] = {"power": "120 W", "rise": "20 K"}
    box["devices"] = [{"tag": "Q", "loss": "80 W", "rated_current": "100 A", "current": "80 A"}]
    changes = {
        "supplements": ["iec-61439-1:2011"],
        "statements": {"assessment_conditions_checked": True},
    }
    # 80 W × 0.8² = 51.2 W without the wiring.
    for require, outcome in (("true", "met"), ("sum(power_loss for sections) <= 52 W", "violated")):
        steps = judged(tmp_path, require, None, box, **changes).to_dict()["steps"]
        assert steps[OBLIGATION]["outcome"] == outcome


HEAT = "values: {heat: {clause: '1', unit: W, formula: sum(power_loss for sections)}}\n"
LIMIT = "rules: {low: {says: S., clause: '1', require: heat <= 100 W, otherwise: {effect: fail}}}"
WORST = "max(power_loss, cautious.power_loss)"


def section_value(formula):
    return f"for sections: {{values: {{x: {{clause: '1', unit: W, formula: '{formula}'}}}}}}"


@pytest.mark.parametrize(
    ("require", "more"),
    [
        ("heat <= 100 W", HEAT),
        ("true", f"{HEAT}for sections: {{{LIMIT}}}"),
        ("true", f"{HEAT}for sections.devices: {{{LIMIT}}}"),
        ("all(x >= 0 W for sections)", HEAT + section_value("100 W - heat")),
        (f"sum({WORST} for sections) <= 300 W and max(rise_top for sections) <= 7.2 K", ""),
        ('all(verdict(cautious) != "fail" and power_loss <= 100 W for sections)', ""),
        (
            "sum(x for sections) <= 100 W",
            section_value("max(power_loss, min(cautious.assumed_wiring_loss, 1 W))"),
        ),
    ],
)
def test_no_roundabout_way_to_the_loss_gives_a_pass(tmp_path, require, more):
    assert judged(tmp_path, require, None, {"wiring_length": "1 m"}, more).verdict == "fail"
    assert judged(tmp_path, require, more=more).verdict == "conditional"


def test_an_amendment_that_reads_no_loss_adds_no_obligation(tmp_path):
    more = "amend: {ambient_range: {require: site.ambient <= 45 °C}}"
    steps = judged(tmp_path, "true", more=more, supplements=["iec-61439-1:2011"]).to_dict()["steps"]
    assert "note" not in steps["sections[a].cautious"]


@pytest.mark.parametrize(
    "require",
    [
        "max(height for sections) <= 3 m",
        "sum(sum(total_loss for devices) for sections) <= 90 W",
        "conductor_current <= 1000 A",
    ],
)
def test_what_the_wiring_does_not_change_passes(tmp_path, require):
    assert judged(tmp_path, require).verdict == "pass"


def test_a_remark_costs_no_pass(tmp_path):
    result = judged(tmp_path, "sum(power_loss for sections) <= 100 W", effect="advise")
    assert result.verdict == "pass"


@pytest.mark.parametrize(("limit", "verdict"), [(100, "fail"), (300, "pass")])
def test_a_rule_may_judge_the_cautious_reading_itself(tmp_path, limit, verdict):
    assert judged(tmp_path, f"sum({WORST} for sections) <= {limit} W").verdict == verdict
    require = f"sum(x for sections) <= {limit} W"
    assert judged(tmp_path, require, more=section_value(WORST)).verdict == verdict
