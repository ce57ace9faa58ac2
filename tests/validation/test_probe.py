"""Laws, and the search for designs that break them."""

import itertools
from dataclasses import replace

import pytest
import yaml

from rulesengine import check
from rulesengine.audit.records import load_record
from rulesengine.packs.building import build_pack
from rulesengine.packs.library import load_pack, shipped_source
from rulesengine.validation.examples import read_suite
from rulesengine.validation.laws import read_laws
from rulesengine.validation.probe import running
from rulesengine.validation.probe.search import Search
from tests.support import ROOT, write_pack

STANDARD = "iec-tr-60890:2022"
SHELF = """
inputs:
  span: {unit: mm, min: 100 mm, max: 5 m, example: 800 mm}
  braced: {type: flag, absent: it is not braced}
  boxes:
    item: box
    fields:
      mass: {unit: kg, min: 0 kg, max: 500 kg, example: 20 kg}
values:
  load: {clause: "1", unit: kg, formula: sum(mass for boxes)}
  rating:
    clause: "2"
    unit: kg
    cases:
      short: {when: span <= 1 m, formula: 60 kg}
      long: {formula: %(long)s}
results: [load, rating]
rules:
  within_rating:
    says: The load is within the rating.
    clause: "2"
    require: load <= rating
    otherwise: {effect: fail, remedy: Take a box off.}
  bracing:
    says: The shelf is braced.
    clause: "3"
    when: %(asked)s
    require: %(needs)s
    otherwise: {effect: %(effect)s, remedy: Brace it.}
laws:
  longer:
    says: A longer shelf never carries more.
    change: {span: more}
    verdict: never better
%(more)s
"""
SOUND = {"long": "40 kg", "asked": "load > 10 kg", "effect": "verify", "more": ""}
SOUND["needs"] = "given(braced) and braced"


@pytest.fixture
def probed(tmp_path, run):
    def probed(*options, designs=40, **changes):
        pack = write_pack(tmp_path / "shelf", SHELF % (SOUND | changes))
        return run("rules", "probe", pack, "--designs", designs, *options)

    return probed


def broken(outcome):
    [pack] = outcome.json()["packs"]
    return {each["law"]: each for each in pack["broken"]}


def test_a_sound_pack_is_clean_and_the_search_repeats(probed):
    first = probed("--format", "json")
    assert (first.code, broken(first)) == (0, {})
    assert all(first.json()["packs"][0]["pairs"].values())
    assert (
        first.out == probed("--format", "json").out != probed("--format", "json", "--seed", 1).out
    )


def test_any_number_of_processes_finds_the_same_in_the_same_order(probed):
    faults = {"long": "60.5 kg", "asked": "given(braced)"}
    one, two = (probed("--format", "json", "--jobs", jobs, **faults) for jobs in (1, 2))
    assert set(broken(one)) == {"longer", "silence"}
    assert one == two


def test_one_law_alone_is_tried_as_in_a_whole_run_and_the_run_is_called_partial(probed):
    faults = {"long": "60.5 kg", "asked": "given(braced)"}
    [whole] = probed("--format", "json", **faults).json()["packs"]
    [part] = probed("--format", "json", "--only", "longer", **faults).json()["packs"]
    assert (whole["partial"], part["partial"], part["only"]) == (False, True, ["longer"])
    assert part["pairs"] == {"longer": whole["pairs"]["longer"]}
    assert part["broken"] == [each for each in whole["broken"] if each["law"] == "longer"]
    assert "Partial run: limited to `longer`" in probed("--only", "longer").out


def test_a_file_picks_its_laws_and_a_pack_without_them_is_left_out(run):
    packs = ("iec-62610-5:2016", STANDARD)
    options = ("--only", "loss_laws.yaml", "--designs", 1, "--format", "json")
    [pack] = run("rules", "probe", *packs, *options).json()["packs"]
    assert pack["pack"] == STANDARD
    assert "more_equipment" in pack["pairs"]
    assert not {"cooler_room", "silence"} & pack["pairs"].keys()


def test_an_unknown_law_is_an_error_with_a_suggestion(probed):
    outcome = probed("--only", "longer", "--only", "silense")
    assert (outcome.code, outcome.out) == (2, "")
    assert "Did you mean `silence`?" in outcome.err


@pytest.fixture
def quick_clock(monkeypatch):
    """A second passes whenever the probe looks at its clock."""
    monkeypatch.setattr(running, "monotonic", itertools.count().__next__)


def test_when_time_runs_out_it_says_so_and_blames_no_unreached_law(probed, quick_clock):
    outcome = probed("--time", 31, more="    when: span > 6 m")
    assert (outcome.code, outcome.err) == (0, "")
    assert "Partial run: the time ran out after 30 of 40 designs." in outcome.out
    assert "2 of 3 laws reached, 0 broken." in outcome.out
    assert "Not reached in that time: longer." in outcome.out
    assert "untried" not in outcome.out


def test_a_run_that_timed_out_can_be_repeated_by_its_count(probed, quick_clock):
    [cut] = probed("--format", "json", "--time", 20, long="70 kg").json()["packs"]
    assert cut["partial"] and cut["timed_out"] and cut["broken"] and not cut["clean"]
    again = probed("--format", "json", designs=cut["designs_tried"], long="70 kg")
    [whole] = again.json()["packs"]
    assert (whole["partial"], whole["pairs"], whole["broken"]) == (
        False,
        cut["pairs"],
        cut["broken"],
    )


def test_there_is_a_time_limit_unless_designs_are_asked_for(run, tmp_path, quick_clock):
    command = ("rules", "probe", write_pack(tmp_path / "shelf", SHELF % SOUND))
    assert "time ran out" in run(*command).out
    assert "Partial" not in run(*command, "--designs", 70).out


def test_time_that_one_pack_leaves_goes_to_the_others(monkeypatch):
    monkeypatch.setattr(running, "monotonic", iter([0, 0, 10, 35]).__next__)
    assert list(running.time_shares(60, 3)) == [20, 25, 25]


def test_a_fault_in_a_narrow_band_is_found_shrunk_and_saved(probed, tmp_path):
    outcome = probed("-o", tmp_path, long="60.5 kg")
    assert outcome.code == 1
    assert "With `span: more`, the verdict goes from fail to" in outcome.out
    files = [tmp_path / f"1-longer-{side}.yaml" for side in "ab"]
    first, second = (yaml.safe_load(file.read_text(encoding="utf-8")) for file in files)
    assert first["boxes"] == second["boxes"]
    assert 60 < sum(float(box["mass"].split()[0]) for box in first["boxes"]) <= 60.5
    verdicts = [check(file, rules=tmp_path / "shelf").verdict for file in files]
    assert verdicts[0] == "fail" != verdicts[1]


def test_silence_that_does_better_is_found_unasked(probed):
    found = broken(probed("--format", "json", asked="given(braced)"))
    assert found["silence"]["first"]["braced"] is False
    assert "braced" not in found["silence"]["second"]


def test_the_pack_may_say_why_silence_does_better(probed):
    more = "  silence: {except: {usual: {says: Most are., clause: '3', fields: [braced]}}}"
    outcome = probed("--format", "json", asked="given(braced)", more=more)
    assert outcome.code == 0
    assert outcome.json()["packs"][0]["excused"]["silence.usual"] > 0


@pytest.mark.parametrize(("asked", "code"), [("true", 0), ("false", 1)])
def test_an_exception_holds_only_where_the_design_gets_its_remark(probed, asked, code):
    more = "    except: {step: {says: It jumps., clause: '2', differs: rating, remark: bracing}}"
    pack = {
        "long": "70 kg",
        "effect": "advise",
        "asked": asked,
        "needs": "span <= 1 m",
        "more": more,
    }
    outcome = probed(**pack)
    if code:
        assert "neither design gets the remark `bracing`" in outcome.out
    assert outcome.code == code


def test_a_law_that_no_design_concerns_is_not_called_kept(probed):
    outcome = probed(more="    when: span > 6 m")
    assert outcome.code == 1
    assert "untried: longer" in outcome.out


@pytest.mark.parametrize(
    ("law", "cause"),
    [
        ("{says: S., change: {spam: more}, verdict: same}", "Did you mean `span`"),
        ("{says: S., change: {span: bigger}, verdict: same}", "`bigger` is not a change"),
        ("{says: S., change: {braced: more}, verdict: same}", "not a number"),
        ("{says: S., change: {span: = 3 kg}, verdict: same}", "not a length"),
        ("{says: S., change: {span: more}}", "needs a `change`, and a `verdict`"),
        ("{says: S., change: {span: more}, verdict: beter}", "not a known verdict"),
        ("{says: S., change: {span: more}, values: {load: down}}", "not a way for a number"),
        ("{says: S., change: {span: more}, verdict: same, except: {a: {says: S., clause: '1'}}}", "excuse every design"),
        ("{says: S., change: {span: more}, verdict: same, except: {a: {says: S., when: braced}}}", "`clause` is missing"),
    ],
)  # fmt: skip
def test_a_faulty_law_is_an_error_for_the_probe_and_for_lint(probed, run, tmp_path, law, cause):
    outcome = probed(more=f"  other: {law}")
    assert outcome.code == 2
    assert cause in outcome.err
    assert cause in run("rules", "lint", tmp_path / "shelf").out


def test_house_rules_add_a_law_of_their_own(run, tmp_path):
    body = """
    for sections:
      rules:
        narrow: {says: Narrow., clause: H1, require: width >= 700 mm, otherwise: {effect: fail}}
      laws:
        slimmer: {says: Slimmer is no worse., change: {width: less}, when: margin > 5 K, verdict: never worse}
    """
    rules = write_pack(tmp_path / "own", body, "id: own\ntitle: Own\nversion: 1\ncompany: Own\n")
    outcome = run("rules", "probe", rules, "--designs", 40, "--format", "json")
    assert "slimmer" in broken(outcome)


def test_the_laws_find_the_faults_of_version_1():
    """Its text is in the kept record. An exception that names a later rule excuses nothing there."""
    [released] = load_record(ROOT / "tests" / "audit" / "data" / "format-1.json").sources[:1]
    assert (released.header.id, released.header.version) == (STANDARD, "1")
    files = shipped_source(STANDARD).files
    laws = {"laws.yaml": files["laws.yaml"], "loss_laws.yaml": files["switchboard/loss_laws.yaml"]}
    # Version 1 has no ratings or circuits, and cannot tell a stated law from its default.
    in_its_words = {
        "not given(stated_law)": "true",
        "not given(rating)": "true",
        "assigned_current": "current",
        "applied_loading": "loading",
    }
    for later, earlier in in_its_words.items():
        laws = {name: text.replace(later, earlier) for name, text in laws.items()}
    pack = build_pack([replace(released, files=released.files | laws)])
    faults = {
        "a device's limit excuses the lump sum": ("more_equipment", "devices"),
        "a cool room makes conductors unrated": ("cooler_room", "site.ambient"),
        "covered ends cool the middle": ("covered_face", "covered"),
        "a jump passes a section with no remark": ("nearly_the_same_size", "width"),
        "a loading shrinks electronics": ("bare_losses", "loading"),
        "a loading hides an overload": ("circuit_ratings", "loading"),
        "a filter on a section that passes closed": ("openings_cool", "ventilation"),
        "a small fan fails a pass": ("fan_cools", "fan"),
        "a cooler curve goes unchecked": ("named_curves", "curve"),
        "a tested factor is ignored": ("tested_factors", "tested_d"),
        "the maker's loss drops the table": ("makers_figures", "cables.loss_per_metre"),
    }
    laws = read_laws(pack, [])
    search = Search(pack, laws, read_suite(load_pack(STANDARD)), seed=0)
    # It goes on until it has them all, since any new example changes when each comes up.
    for number in range(10_000):
        search.laws = [law for law in laws if any(law.name == name for name, _ in faults.values())]
        found = {(each.law, each.change.partition(":")[0]) for each in search(number).broken}
        if not (faults := {fault: key for fault, key in faults.items() if key not in found}):
            break
    assert list(faults) == []
