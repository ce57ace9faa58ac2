"""Kinds of device: which labels give an estimate, and what other packs may do to the kinds."""

import pytest

from rulesengine import check
from rulesengine.packs.library import load_pack
from rulesengine.validation.proofs import CaseLogic
from tests.support import design, write_pack

HOUSE = "id: house\ntitle: House\nversion: 1\ncompany: Example Ltd\n"
# The released rules named these in their formulas, so no house rules could drop one.
NAMED = "mcb, rcbo, contactor, motor_breaker, terminal, drive, power_supply, transformer, other"
KINDS = f"{NAMED}, rcd, mccb, acb, switch, fuse"
OWN_ESTIMATE = """
for sections.devices:
  amend:
    has_typical_loss: {cases: {CASE: {when: 'kind == "KIND"', formula: has_current}}}
    typical_loss: {cases: {CASE: {when: 'kind == "KIND"', clause: DR-1, formula: 200 W}}}
"""


def checked(rules=None, **device):
    section = {"power_loss": None, "wiring_length": "0 m", "devices": [{"tag": "d", **device}]}
    return check(design(section, estimates=True), rules=rules)


def step(result, name):
    return result.to_dict()["steps"].get(f"sections[a].devices[d].{name}", {})


def with_kinds(folder, action, choices):
    own = "says: Its kind., clause: DR-1, absent: none, " if action == "replace" else ""
    body = f"for sections.devices: {{{action}: {{kind: {{{own}choices: [{choices}]}}}}}}"
    return write_pack(folder, body, HOUSE)


@pytest.mark.parametrize("choices", [KINDS, NAMED])
def test_a_replaced_kind_keeps_its_groups(tmp_path, choices):
    rules = with_kinds(tmp_path, "replace", choices)
    # Only a kind in the groups has a curve, and one pole.
    assert step(checked(rules, kind="mcb", rating="B16"), "typical_loss")["value"] == 3.5


@pytest.mark.parametrize("action", ["amend", "replace"])
def test_an_added_kind_has_the_highest_rating_of_any_other(tmp_path, action):
    rules = with_kinds(tmp_path, action, f"{KINDS}, house_special")
    result = checked(rules, kind="house_special", loss="5 W", rating="16 A")
    assert (result.verdict, step(result, "highest_current")["value"]) == ("pass", 2500)


@pytest.mark.parametrize(("kind", "case"), [("acb", "ours"), ("mccb", "ours"), ("fuse", "fuse")])
def test_house_rules_keep_their_own_estimate(tmp_path, kind, case):
    rules = write_pack(tmp_path, OWN_ESTIMATE.replace("KIND", kind).replace("CASE", case), HOUSE)
    result = checked(rules, kind=kind, rating="160 A 3P")
    assert (result.verdict, step(result, "typical_loss")["value"]) == ("conditional", 200)
    assert "quarter" not in str(step(result, "typical_loss"))
    assert step(result, "kind_has_estimate")["outcome"] != "violated"
    assert step(checked(rules, kind="mcb", rating="B16"), "typical_loss")["value"] == 3.5


def test_every_kind_that_is_estimated_provably_has_one_case():
    [value] = (each for each in load_pack().nodes() if each.name == "typical_loss")
    assert not CaseLogic(value).possible_faults


def test_house_rules_that_promise_an_estimate_and_give_none_leave_a_gap(tmp_path):
    body = OWN_ESTIMATE.replace("KIND", "acb", 1).replace("KIND", "mccb")
    pack = load_pack(rules=write_pack(tmp_path, body.replace("CASE", "ours"), HOUSE))
    [value] = (each for each in pack.nodes() if each.name == "typical_loss")
    assert CaseLogic(value).possible_faults == {"gap"}


def test_the_topic_of_typical_losses_can_still_be_borrowed(tmp_path):
    header = "id: own\ntitle: Own\nversion: 1\nborrows: iec-tr-60890:2022\n"
    body = 'values: {most: {clause: "1", unit: W, formula: breaker_loss(16 A)}}'
    pack = load_pack(rules=write_pack(tmp_path, body, f"{header}borrowed_topics: [typical_losses]"))
    assert {"breaker_loss", "drive_loss_by_motor", "drive_loss_by_output"} <= pack.tables.keys()


@pytest.mark.parametrize(
    ("kind", "rating"),
    [
        *(("fuse", each) for each in ("aR 160A", "160 A 690 V aR", "NH00 aR 690V 160A")),
        *(("fuse", each) for each in ("160 A (gR)", "160 A 1000 V gPV", "160 A ultra rapid")),
        *(("switch", each) for each in ("NH00 160 A 3P", "160 A fused")),
        *(("transformer", each) for each in ("250+250 VA", "250 VA + 250 VA")),
        *(("power_supply", each) for each in ("±15 V 3 A", "12+12 V 3 A", "24 V 2 A + 2 A")),
    ],
)
def test_a_label_that_may_mean_more_loss_gives_no_estimate(kind, rating):
    assert checked(kind=kind, rating=rating).verdict == "incomplete"


@pytest.mark.parametrize(
    ("kind", "rating"),
    [
        ("fuse", "NH00 gG 500 V 160 A"),
        ("switch", "63 Amp 3P+N"),
        ("transformer", "230/400 V ±15 V 400 VA"),
        ("power_supply", "+24 V ±1 % 5 A"),
    ],
)
def test_a_label_that_only_looks_like_one_keeps_its_estimate(kind, rating):
    assert checked(kind=kind, rating=rating).verdict == "conditional"


def test_a_reason_says_why_a_quarter_is_added_and_what_is_passed_over():
    said = str(step(checked(kind="mccb", rating="160 A 3P"), "typical_loss"))
    assert "they do not agree" in said
    assert "passed over" in said
