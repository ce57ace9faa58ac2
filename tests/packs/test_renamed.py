"""House rules that use a value's old name keep their effect."""

import pytest

from rulesengine import check
from rulesengine.packs.library import load_pack
from tests.support import assert_problem, design, problems_of, write_pack

HOUSE = "id: own\ntitle: Own\nversion: 1\ncompany: Own\n"
OLD, NEW = "unlightened_loss", "full_load_loss"
# At full load the device loses 100 W, so its wiring loses 30 W.
DEVICE = {"tag": "Q1", "loss": "100 W", "rated_current": "250 A"}
BOARD = design(
    {"power_loss": None, "wiring_allowance": "30 %", "loading": 0.5, "devices": [DEVICE]}
)

both_names = pytest.mark.parametrize("name", [OLD, NEW])


def house_rules(folder, change, header=HOUSE):
    return write_pack(folder, f"for sections.devices:\n  {change}\n", header)


def limit(name, watts):
    return f"rules: {{low: {{says: S., clause: '1', require: {name} <= {watts} W, otherwise: {{effect: fail}}}}}}"


def doubled(name):
    return f"amend: {{{name}: {{cases: {{square_law: {{formula: 2 * rated_loss}}}}}}}}"


def steps(rules, standard=None):
    return check(BOARD, standard, rules=rules).to_dict("full")["steps"]


def wiring_loss(rules, standard=None):
    """The loss in W of wiring at its rated current, which is the highest in any reading."""
    found = steps(rules, standard)
    return max(step["value"] for key, step in found.items() if key.endswith(".wiring_loss"))


def outcome_of_limit(rules):
    [step] = [
        step for key, step in steps(rules).items() if key.endswith("].low") and key.count(".") == 2
    ]
    return step["outcome"]


def test_the_standard_has_only_the_new_name():
    names = {node.name for node in load_pack().nodes()}
    assert NEW in names and OLD not in names
    assert wiring_loss(None) == pytest.approx(30)


@both_names
@pytest.mark.parametrize(("watts", "outcome"), [(100, "met"), (99, "violated")])
def test_house_rules_read_it(tmp_path, name, watts, outcome):
    assert outcome_of_limit(house_rules(tmp_path, limit(name, watts))) == outcome


@both_names
@pytest.mark.parametrize("standard", ["iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"])
def test_an_amendment_reaches_the_wiring(tmp_path, name, standard):
    assert wiring_loss(house_rules(tmp_path, doubled(name)), standard) == pytest.approx(60)


@both_names
def test_a_replacement_reaches_the_wiring(tmp_path, name):
    rules = house_rules(tmp_path, f"replace: {{{name}: {{clause: '1', unit: W, formula: 500 W}}}}")
    assert wiring_loss(rules) == pytest.approx(150)
    assert [change.name for change in load_pack(rules=rules).changes] == [name]


@pytest.mark.parametrize(("changed", "read"), [(OLD, NEW), (NEW, OLD)])
def test_both_names_mean_one_value(tmp_path, changed, read):
    rules = house_rules(tmp_path, f"{doubled(changed)}\n  {limit(read, 199)}")
    assert outcome_of_limit(rules) == "violated"
    assert wiring_loss(rules) == pytest.approx(60)


def test_an_own_value_with_the_new_name_stays_apart(tmp_path):
    own = f"values: {{{NEW}: {{clause: '1', unit: W, formula: 1 W}}}}"
    rules = house_rules(tmp_path, f"{own}\n  {doubled(OLD)}\n  {limit(NEW, 1)}")
    assert outcome_of_limit(rules) == "met"
    assert wiring_loss(rules) == pytest.approx(60)


def test_a_child_standard_cannot_take_over_the_new_name(tmp_path):
    header = "id: own\ntitle: Own\nversion: 1\nextends: iec-tr-60890:2022\n"
    own = f"values: {{{NEW}: {{clause: '1', unit: W, formula: {OLD} / 2}}}}"
    [problem] = problems_of(load_pack, rules=house_rules(tmp_path, own, header))
    assert_problem(problem, f"`{NEW}` is already defined")


def test_a_new_name_must_be_a_value(tmp_path):
    header = "id: own\ntitle: Own\nversion: 1\nextends: iec-tr-60890:2022\n"
    rules = write_pack(tmp_path, "retired: {renamed: {sections.old: nothing}}\n", header)
    [problem] = problems_of(load_pack, rules=rules)
    assert_problem(problem, "`nothing` a value")


@pytest.mark.parametrize("in_rules", [None, OLD, NEW])
@both_names
def test_either_name_finds_the_step(tmp_path, in_rules, name):
    rules = in_rules and house_rules(tmp_path, limit(in_rules, 100))
    assert "100 W" in check(BOARD, rules=rules).explain(f"devices[Q1].{name}")
