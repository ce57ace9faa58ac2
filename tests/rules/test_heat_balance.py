"""The heat balance beside IEC TR 60890: one file, one set of losses, and a pointer between them."""

import shlex

import pytest

import rulesengine
from rulesengine.packs.library import load_pack
from rulesengine.packs.nodes import Effect, Field, Rule
from tests.packs import supplement
from tests.support import EXAMPLES, design

BALANCE = "heat-balance"
EDITIONS = ("iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024")
BARE = design(enclosure={"material": "stainless_steel", "coating": "none"})


def fields(pack):
    return {(node.scope.path, node.key) for node in pack.nodes() if isinstance(node, Field)}


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_field_and_all_evidence_is_valid_under_both(edition):
    balance, other = load_pack(BALANCE), load_pack(edition)
    assert fields(balance) == fields(other)
    for one, another in ((balance, other), (other, balance)):
        rules = (node for node in one.nodes() if isinstance(node, Rule))
        assert {each.name for each in rules if each.effect is Effect.VERIFY} <= another.rule_names


@pytest.mark.parametrize("name", ["main-board.yaml", "motor-centre.yaml"])
def test_the_losses_are_those_of_60890(name):
    one, other = (rulesengine.check(EXAMPLES / name, each) for each in (EDITIONS[0], BALANCE))
    losses = {key: each for key, each in one.results.items() if key.endswith(".power_loss")}
    assert losses
    assert losses.items() <= other.results.items()


def test_evidence_does_not_make_it_a_pass():
    vouched = design(further_verification={"vendors_practice": "Test 7"})
    assert rulesengine.check(vouched, BALANCE).verdict == "conditional"


@pytest.mark.parametrize(("standard", "count"), [(EDITIONS[0], 3), (BALANCE, 1)])
def test_it_is_no_edition(run, saved, standard, count):
    answer = run("compare", saved(design()), "--standard", standard, "--format", "json").json()
    assert len(answer["editions"]) == count


def test_a_supplement_is_set_aside_with_its_inputs(run, saved, monkeypatch, tmp_path):
    supplement.ship(monkeypatch, tmp_path / "code")
    path = saved(design(supplements=[supplement.ID], statements={"code_compared": False}))
    record, report = tmp_path / "record.json", tmp_path / "report.html"
    answer = run("check", path, "--standard", BALANCE, "--record", record, "--report", report)
    assert "CONDITIONAL" in answer.out
    assert "is set aside" in answer.err
    assert supplement.TITLE not in answer.out
    assert run("verify", record).code == 0


@pytest.mark.parametrize("name", ["panel.yaml", "my panel.yaml", "it's $5.yaml"])
def test_a_refusal_gives_a_command_that_runs(run, saved, name):
    refused = run("check", saved(BARE, name))
    assert "withheld" in refused.out
    assert "°C" not in refused.out
    _, *arguments = shlex.split(refused.out.splitlines()[-1])
    assert "Heat balance." in run(*arguments).out


@pytest.mark.parametrize("edition", EDITIONS)
def test_only_a_failure_or_a_refusal_points_on(edition):
    hot = design({"power_loss": "3 kW"})
    [pointer] = rulesengine.check(hot, edition).to_dict()["see_also"]
    assert pointer["command"] == "rulesengine check FILE --standard heat-balance"
    assert "see_also" not in rulesengine.check(design(), edition).to_dict()
    assert "see_also" not in rulesengine.check(hot, BALANCE).to_dict()


def test_the_report_points_on(run, saved, tmp_path):
    run("check", saved(BARE), "--report", tmp_path / "report.html")
    assert "--standard heat-balance" in (tmp_path / "report.html").read_text(encoding="utf-8")
