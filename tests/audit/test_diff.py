import pytest

from tests.audit.support import HEAVY, HOUSE_HEADER, HOUSE_RULES, edited, record_of, resealed
from tests.support import design, write_pack


@pytest.fixture
def diff(run, stored):
    def diff(first, second, *options):
        records = (record_of(each) if isinstance(each, dict) else each for each in (first, second))
        answer = run("diff", *map(stored, records, ("a.json", "b.json")), *options)
        assert answer.code == 0
        return answer

    return diff


def ids(changes):
    return [change["id"] for change in changes]


def test_inputs_rules_and_numbers(diff):
    answer = diff(design(), design({"power_loss": "600 W"}), "--format", "json").json()
    [loss] = answer["inputs"]
    assert (loss["id"], loss["before"]["typed"], loss["delta"]) == (
        "sections[a].power_loss",
        "300 W",
        300,
    )
    [rule] = answer["rules"]
    assert (rule["before"]["outcome"], rule["after"]["outcome"]) == ("met", "violated")
    assert (answer["before"]["verdict"], answer["after"]["verdict"]) == ("pass", "fail")
    moved = {change["id"]: change for change in answer["results"]}
    # Annex A gives 18.2 K for 300 W, and the rise goes with the loss to the power of 0.804.
    assert moved["sections[a].rise_top"]["delta"] == pytest.approx(
        18.235 * (2**0.804 - 1), abs=1e-3
    )
    assert "sections[a].k" not in moved


def test_as_text(diff):
    hot = design({"power_loss": "600 W"})
    text = " ".join(diff(design(), hot).out.split())
    assert "sections[a].power_loss 300 W → 600 W" in text
    assert "met → violated (fail)" in text
    assert "parts[1].rise_top" not in text
    assert "parts[1].rise_top" in diff(design(), hot, "--all").out


def test_another_unit_or_a_signature_is_no_difference(diff, record, signed):
    assert diff(design(), design(site={"ambient": "95 °F"}), "--format", "json").json()["same"]
    assert "No input, rule or number differs" in diff(record, signed).out


def test_free_text_and_evidence_are_inputs(diff):
    vouched = {"even_losses": {"value": True, "evidence": "Drawing 2"}}
    second = design(**HEAVY, project={"drawing": "B"}, further_verification={"ac_current": "T-1"})
    second["statements"] |= vouched
    answer = diff(design(**HEAVY, project={"drawing": "A"}), second, "--format", "json").json()
    expected = ["project.drawing", "further_verification.ac_current", "statements.even_losses"]
    assert ids(answer["inputs"]) == expected


def test_items_pair_up_by_name(diff):
    old, new = ({"tag": tag, "fixed_loss": "5 W"} for tag in ("Q1", "Q0"))
    designs = design({"devices": [old]}), design({"devices": [new, old]})
    changed = ids(diff(*designs, "--format", "json").json()["inputs"])
    assert "sections[a].devices[Q0].fixed_loss" in changed
    assert not any("Q1" in key for key in changed)


def test_the_order_of_a_row_is_an_input(diff):
    row = [design({"name": name})["sections"][0] for name in "abc"]
    designs = design(sections=row), design(sections=[row[1], row[0], row[2]])
    assert ids(diff(*designs, "--format", "json").json()["inputs"]) == ["order"]


def test_a_withheld_number_is_shown_as_withheld(diff):
    refused = design(site={"ambient": "55 °C", "ambient_peak": "60 °C"})
    assert "18.2349 K → withheld" in diff(design(), refused).out


def test_other_rules_are_named(diff, tmp_path):
    house = record_of(rules=write_pack(tmp_path / "house", HOUSE_RULES, HOUSE_HEADER))
    answer = diff(design(), house, "--format", "json").json()
    assert (ids(answer["packs"]), ids(answer["rules"])) == (["house"], ["cool_site"])
    assert "Packs changed" in diff(design(), house).out


@pytest.mark.parametrize("value", [None, [1, {}], {"a": 1}, "\x1b[2J"])
@pytest.mark.parametrize("key", ["value", "unit", "typed", "evidence", "field"])
def test_an_odd_step_is_only_shown(diff, record, key, value):
    odd = resealed(edited(record, ("result", "steps", "sections[a].rise_top", key), value))
    assert "\x1b" not in diff(record, odd, "--all").out


def test_an_altered_record_is_not_compared(run, record, stored, saved):
    altered = saved(edited(record, ("result", "verdict"), "fail"), "altered.json")
    answer = run("diff", stored(record), altered)
    assert answer.code == 2
    assert "altered.json: digest: the content has changed" in answer.err
