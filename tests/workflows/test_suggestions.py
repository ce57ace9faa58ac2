import io
import math

import pytest
from rich.console import Console

import rulesengine
from rulesengine.designs.loading import open_design
from rulesengine.documents.problems import ReadingError
from rulesengine.render.terminal.solution import print_suggestions
from rulesengine.results.evaluation import evaluate
from rulesengine.workflows import trials
from rulesengine.workflows.margins import read_margin
from rulesengine.workflows.suggestions import suggestions_for
from tests.support import design, write_pack
from tests.workflows import standard

SITED = {"enclosure": {"ip": "IP31"}, "site": {"altitude": "0 m"}}
FANS = (20, 25, 32, 40, 50, 63, 80, 100)


def evaluated(data, rules=None):
    opened = open_design(data)
    return evaluate(opened.facts(opened.pack(None, rules)))


def printed(evaluation, margin=None):
    screen = Console(file=io.StringIO(), width=200, markup=False)
    print_suggestions(screen, evaluation, margin)
    return screen.file.getvalue()


def hot():
    return design({"power_loss": "500 W"}, enclosure={"ip": "IP31"}, site={"altitude": "0 m"})


def offered(data, margin=None):
    """Each suggestion by the last word of the first path that it changes."""
    found = suggestions_for(evaluated(data), margin).found
    return {next(iter(suggestion.texts)).split(".")[-1]: suggestion for suggestion in found}


def numbers(data, margin=None):
    firsts = {key: next(iter(m.texts.values())) for key, m in offered(data, margin).items()}
    return {key: float(text.split()[0]) for key, text in firsts.items()}


@pytest.mark.parametrize(("margin", "rise"), [(None, 17), (0.0, 20), (5.0, 15)])
def test_each_suggestion_is_the_least_change_of_its_kind_that_keeps_the_margin(margin, rise):
    found = numbers(hot(), margin)
    deep_enough = standard.closed_rise_of(500, 2.2, 1.0, 1.0) <= rise
    assert found.pop("depth", None) == (1000 if deep_enough else None)
    assert found == {
        "power_loss": math.floor(standard.closed_loss(rise)),
        "inlet": math.ceil(standard.least_inlet(500, rise) / 10) * 10,
        "airflow": min(n for n in FANS if n >= standard.least_airflow(500, rise)),
        "ambient": math.floor((35 + rise - standard.closed_rise(500)) / 5) * 5,
    }
    assert offered(hot(), margin)["airflow"].verdict == "conditional"
    assert f"with a margin of {20 - rise} K" in printed(evaluated(hot()), margin)


def test_the_margin_is_kept_to_the_limit_of_a_device():
    device = {"fixed_loss": "500 W", "max_air_temperature": "55 °C"}
    data = design({"power_loss": None, "max_air_temperature": None, "devices": [device]}, **SITED)
    assert numbers(data)["airflow"] == min(n for n in FANS if n >= standard.least_airflow(500, 17))


@pytest.mark.parametrize("allowance", [None, "5 %"])
@pytest.mark.parametrize("edition", ["iec-tr-60890:2022", "heat-balance"])
def test_the_margin_is_kept_in_the_cautious_reading(edition, allowance):
    breaker = {"role": "incoming", "rating": "160 A 3P", "loss": "40 W"}
    section = {"power_loss": None, "devices": [breaker, {"fixed_loss": "700 W"}]}
    data = design(section | {"wiring_allowance": allowance}, standard=edition, **SITED)
    # The cautious reading takes each conductor to be as long as the section is high.
    told = design(section | {"wiring_length": "2.2 m"}, standard=edition, **SITED)
    none = design(section | {"wiring_length": "0 m"}, standard=edition, **SITED)
    key = "airflow" if edition == "heat-balance" else "inlet"
    assert numbers(data)[key] == numbers(told)[key] > numbers(none)[key]


@pytest.mark.parametrize("edition", ["iec-tr-60890:2014", "gost-35224:2024"])
def test_other_editions_keep_the_margin(edition):
    data = design({"power_loss": "400 W"}, standard=edition, **SITED)
    for suggestion in suggestions_for(evaluated(data)).found:
        lower = typed_in(
            design({"power_loss": "400 W", "max_air_temperature": "52 °C"}, **SITED), suggestion
        )
        assert rulesengine.check(lower | {"standard": edition}).verdict in ("pass", "conditional")
    assert "inlet" in offered(data)


def test_the_heat_balance_offers_a_cooling_unit_first():
    data = design({"power_loss": "1500 W"}, standard="heat-balance", **SITED)
    # The limit of 55 °C, less 3 K, is 12 K above the peak. Painted steel passes 5.5 W/(m²·K).
    needed = 1500 - 5.5 * standard.SURFACE * 12
    assert list(numbers(data).items())[:3] == [
        ("capacity", math.ceil(needed / 12 / 5) * 5),
        ("airflow", math.ceil(3.1 * needed / 12 / 10) * 10),
        ("power_loss", math.floor(1500 - needed)),
    ]
    first = suggestions_for(evaluated(data)).found[0]
    assert first.texts == {"sections[a].cooler.capacity": f"{math.ceil(needed / 100) * 100} W"}
    assert rulesengine.check(typed_in(data, first)).verdict == "conditional"


def test_a_heater_keeps_the_margin_above_the_lowest_limit():
    site = {"ambient_min": "-5 °C", "outdoors": False}
    data = design({"min_air_temperature": "5 °C"}, standard="heat-balance", site=site)
    assert numbers(data) == {"power": math.ceil(5.5 * standard.SURFACE * 13 / 50) * 50}


def sized(section=None, **changes):
    return design({"power_loss": "300 W", "width": "600 mm"} | (section or {}), **changes)


@pytest.mark.parametrize("margin", [0.0, 3.0])
def test_the_next_size_that_keeps_the_margin_is_offered(margin):
    def first(key, sizes):
        box = {"width": 0.6, "depth": 0.5}
        rises = {n: standard.closed_rise_of(300, 2.2, **box | {key: n / 1000}) for n in sizes}
        return next((n for n, rise in rises.items() if rise <= 20 - margin), None)

    found = numbers(sized(), margin)
    assert found["width"] == first("width", (800, 1000, 1200))
    assert found.get("depth") == first("depth", (600, 800, 1000))
    assert "height" not in found


def test_a_row_changes_its_depth_together_and_its_widths_one_by_one():
    data = sized({"power_loss": "230 W"})
    [section] = data["sections"]
    data["sections"].append(section | {"name": "b", "power_loss": "50 W"})
    found = offered(data, 0.0)
    assert (found["width"].item, list(found["width"].texts)) == ("a", ["sections[a].width"])
    assert list(found["depth"].texts) == ["sections[a].depth", "sections[b].depth"]
    assert found["depth"].item == ""
    assert printed(evaluated(data), 0.0).count("sections[*].depth: ") == 1
    data["sections"][1]["depth"] = "400 mm"
    assert "depth" not in offered(data, 0.0)


def test_bars_grow_with_the_width_and_wiring_with_the_height():
    bar = {"tag": "B", "height": "20 mm", "thickness": "5 mm", "bars": 1, "phases": 3}
    bar |= {"length": "0.6 m", "current": "20 A"}
    section = {"height": "1000 mm", "power_loss": "160 W", "wiring_length": "0.5 m"}
    found = offered(sized(section | {"busbars": [bar]}), 0.0)
    for key, path, ratio in (
        ("width", "sections[a].busbars[B].length", 0.6 / 600),
        ("height", "sections[a].wiring_length", 0.5 / 1000),
    ):
        size, length = (float(text.split()[0]) for text in found[key].texts.values())
        assert (found[key].assumed, length) == ((path,), pytest.approx(size * ratio))


@pytest.mark.parametrize(
    ("section", "changes"),
    [
        ({"tested_d": {"value": 1, "evidence": "Report 7"}}, {}),
        (
            {"stated_dissipation": {"power": "900 W", "rise": "20 K"}, "partitions": 1},
            {
                "supplements": ["iec-61439-1:2011"],
                "statements": {"assessment_conditions_checked": True},
            },
        ),
    ],
)
def test_no_size_is_offered_on_a_figure_that_is_for_the_present_one(section, changes):
    plain = {"partitions": section.get("partitions", 0)}
    assert "width" in offered(sized(plain, **changes), 0.0)
    assert offered(sized(section, **changes), 0.0).keys() & {"width", "depth", "ambient"} == {
        "ambient"
    }


def test_less_loss_is_only_a_target():
    assert [key for key, suggestion in offered(hot()).items() if suggestion.is_target] == [
        "power_loss"
    ]
    assert "W  (a target: " in printed(evaluated(hot()))


def test_where_nothing_keeps_the_margin_a_smaller_one_is_proposed():
    text = printed(evaluated(hot()), 60.0)
    assert "keeps a margin of 60 K. A smaller `--margin` may help." in text


@pytest.mark.parametrize("text", ["-1", "much", "3 W", "nan", ""])
def test_a_bad_margin_is_refused(text):
    with pytest.raises(ReadingError, match="margin"):
        read_margin(text)


def bare(partitions=2):
    return design({"power_loss": "500 W", "partitions": partitions})


def assumed(data):
    found = suggestions_for(evaluated(data)).found
    return {next(iter(m.texts)).split(".")[-1]: {p: m.texts[p] for p in m.assumed} for m in found}


def test_openings_and_a_fan_are_offered_with_just_the_facts_that_they_need():
    unfiltered = {"sections[a].ventilation.filter": "false"}
    open_enough = {"sections[a].partition_perforation": "50 %"}
    assert assumed(bare(0)) == {
        "power_loss": {},
        "inlet": unfiltered | {"enclosure.ip": "IP31"},
        "airflow": {"site.altitude": "1000 m"},
        "ambient": {},
    }
    assert assumed(bare())["inlet"] == unfiltered | {"enclosure.ip": "IP31"} | open_enough
    assert assumed(hot())["airflow"] == {}
    assert "assuming site.altitude: 1000 m, partition_perforation: 50 %" in printed(
        evaluated(bare())
    )


def test_a_fact_that_is_given_is_never_assumed_away():
    data = design({"power_loss": "500 W"}, enclosure={"ip": "IP54"}, site={"altitude": "3500 m"})
    assert assumed(data).keys() == {"power_loss", "ambient"}


def test_no_room_is_asked_to_be_cold():
    assert 55 - standard.closed_rise(760) < 20
    assert "ambient" not in assumed(design({"power_loss": "760 W"}))


def test_a_suggestion_offers_nothing_that_the_design_has():
    openings = {"inlet": "20 cm²", "outlet": "20 cm²", "filter": False}
    for own in ({"ventilation": openings}, {"fan": {"airflow": "20 m³/h"}}):
        evaluation = evaluated(design({"power_loss": "600 W"} | own, **SITED))
        found = suggestions_for(evaluation).found
        assert len(found) >= 2
        for path, text in (pair for suggestion in found for pair in suggestion.texts.items()):
            given = evaluation.facts.given.get(path)
            assert not given or given.typed != text


SPEED = """
presentation: {questions: {speed: {find: most, mends: true, %s}}}
inputs:
  speed: {says: Speed., unit: m/s}
  sober: {says: Sober., type: flag, vouched: true, absent: not said}
rules:
  slow:
    {says: S., clause: "1", require: speed <= 7.5 m/s and (speed > 6.5 m/s or speed < 5 m/s),
     otherwise: {effect: fail, remedy: Go.}}
"""


@pytest.mark.parametrize(
    ("sizes", "said"),
    [
        ("step: 1 m/s", "speed: 7 m/s"),
        ("step: 2 m/s", "speed: 4 m/s"),
        ("series: [36 km/h, 18 km/h, 9 km/h]", "speed: 2.5 m/s"),
        ("step: 0 m/s", "above zero"),
        ("step: 1 W", "is not a unit for a speed"),
        ("step: 1 m/s, next_sizes: 2", "speed: 7 m/s"),
        ("next_sizes: 2", "needs a `step` or a `series`"),
        ("step: 1 m/s, next_sizes: many", "takes a whole number"),
        ("stretches: [sober]", "not a quantity"),
        ("lower_limits: [sober]", "not a temperature"),
        ("if_missing: {sober: true}", "only a person can vouch"),
    ],
)
def test_a_rounded_value_is_checked_again(tmp_path, sizes, said):
    assert said in printed(evaluated({"speed": "9 m/s"}, write_pack(tmp_path, SPEED % sizes)))


@pytest.mark.parametrize(
    ("terms", "said"),
    [
        ("{}", "These rules define no margin"),
        ("{margin: 3 K}", "nothing keeps this margin"),
        ("{margin: 3 W}", "is not a margin"),
        ("{limits: [speed]}", "no field for a temperature `speed`"),
        ("{holds_only_for: {sober: [sped]}}", "no field `sped`"),
    ],
)
def test_what_a_pack_says_of_the_margin_is_checked(tmp_path, terms, said):
    body = (SPEED % "step: 1 m/s").replace("{questions:", f"{{suggestions: {terms}, questions:")
    assert said in printed(evaluated({"speed": "9 m/s"}, write_pack(tmp_path, body)), 2.0)


def typed_in(data, suggestion):
    for path, text in suggestion.texts.items():
        *groups, key = path.removeprefix("sections[a].").split(".")
        place = data["sections"][0] if path.startswith("sections") else data
        for group in groups:
            place = place.setdefault(group, {})
        place[key] = text
    return data


@pytest.mark.parametrize("make", [hot, bare, sized])
def test_each_suggestion_typed_into_the_design_gives_the_verdict_promised(make):
    for suggestion in suggestions_for(evaluated(make())).found:
        assert rulesengine.check(typed_in(make(), suggestion)).verdict == suggestion.verdict


@pytest.mark.parametrize(
    "data",
    [
        design(),
        design({"power_loss": "500 W"}, statements={"even_losses": None}),
        design({"power_loss": "500 W", "partitions": 6}),
    ],
    ids=["pass", "facts missing", "refused"],
)
def test_only_a_complete_failing_design_has_suggestions(data):
    assert printed(evaluated(data)) == ""


def test_a_section_that_nothing_solves_is_named():
    data = design({"power_loss": None, "devices": [{"fixed_loss": "90 kW"}]})
    assert suggestions_for(evaluated(data)) == ([], ["a"], [], 3)


def test_the_work_is_bounded_for_a_huge_design(monkeypatch):
    data = hot()
    devices = [{"loss": "10 W"}] * 42
    section = data["sections"][0] | {"devices": devices, "power_loss": "10 W"}
    data["sections"] = [section | {"name": f"s{n}"} for n in range(120)]
    evaluation, sizes = evaluated(data), []

    def counting(facts):
        sizes.append(len(facts.root[facts.pack.root.fields["sections"].slot]))
        return evaluate(facts)

    monkeypatch.setattr(trials, "evaluate", counting)
    found = suggestions_for(evaluation)
    solved = {suggestion.item for suggestion in found.found}
    assert len(solved) >= 2
    assert len(solved) + len(found.untried) == 120
    assert sum(sizes) <= 20 * 120


def test_a_design_with_no_sections_is_solved_as_a_whole():
    cabinet = {"width": "600 mm", "depth": "600 mm", "height": "2 m", "indoor": True}
    cabinet |= {"standalone": True, "sealed": False, "fans": "cabinet", "airflow": "100 m³/h"}
    data = {"standard": "iec-62610-5:2016", "cabinet": cabinet}
    found = numbers(data | {"temperature_rise": "10 K", "heat_load": "3 kW"})
    # At 7 K: the faces give off 8 W/(m²·K) at half the rise, and air takes 1206 J/(m³·K).
    faces, per_airflow = 8 * (2.4 * 2 + 0.36) * 3.5, 1206 * 7 / 3600
    assert found == {
        "airflow": math.ceil((3000 - faces) / per_airflow / 10) * 10,
        "heat_load": math.floor((faces + 100 * per_airflow) / 10) * 10,
    }


def test_malformed_questions_do_not_take_the_verdict_away(tmp_path):
    body = """
    presentation: {questions: {sped: {find: most}}}
    inputs: {speed: {says: Speed., unit: m/s}}
    rules:
      slow: {says: S., clause: "1", require: speed < 1 m/s, otherwise: {effect: fail, remedy: Go.}}
    """
    assert "no field `sped`" in printed(evaluated({"speed": "2 m/s"}, write_pack(tmp_path, body)))
