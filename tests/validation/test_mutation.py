"""`rules test --mutate`. CI runs it on every shipped pack; here it runs on small ones."""

import pytest

from rulesengine.evaluation.editable import EditableProgram
from rulesengine.packs.building import build_pack
from rulesengine.packs.library import load_pack
from rulesengine.validation.examples import read_suite
from rulesengine.validation.mutants import mutants_of
from rulesengine.validation.testing import Trial
from tests.support import EXAMPLES
from tests.validation.lifts import lifts

OFF_THE_LIMIT = {"speed: 4 m/s": "speed: 3.99 m/s"}
STRICTER = "speed <= 4 m/s -> speed < 4 m/s"


@pytest.fixture
def mutated(run):
    def mutated(pack, option="--mutate"):
        answer = run("rules", "test", pack, option, "--format", "json")
        (report,) = answer.json()["packs"]
        return answer.code, report.get("mutation")

    return mutated


def changes(report):
    return [(each["item"], each["change"], each["reason"]) for each in report["survivors"]]


def test_each_number_is_shifted_both_ways_and_each_comparison_flipped(tmp_path):
    found = {(each.item, each.change) for each in mutants_of(load_pack(rules=lifts(tmp_path)))}
    flips = ("< 4 m/s", ">= 4 m/s", "<= 4.04 m/s", "<= 3.96 m/s")
    assert found >= {("speed_limit", f"speed <= 4 m/s -> speed {each}") for each in flips}
    assert found >= {("factor/fast", "12 -> 12.12"), ("factor/fast", "12 -> 11.88")}
    # Four comparisons and five numbers.
    assert len(found) == 2 * (4 + 5)


def test_a_whole_number_is_shifted_by_one(tmp_path):
    pack = load_pack(rules=lifts(tmp_path, {"speed <= 4 m/s": "ropes <= 6"}))
    assert {"ropes <= 6 -> ropes <= 7", "ropes <= 6 -> ropes <= 5"} <= {
        each.change for each in mutants_of(pack)
    }


def test_good_examples_notice_every_mutant(mutated, tmp_path):
    code, report = mutated(lifts(tmp_path))
    assert (code, report["mutants"], report["survivors"]) == (0, 18, [])


def test_with_no_example_on_a_limit_its_mutant_survives(mutated, tmp_path):
    code, report = mutated(lifts(tmp_path, examples=OFF_THE_LIMIT))
    assert (code, changes(report)) == (1, [("speed_limit", STRICTER, None)])


def test_a_loose_tolerance_lets_a_coefficient_survive(mutated, tmp_path):
    _, report = mutated(lifts(tmp_path, examples={"45 kN": "45 kN ± 2 %"}))
    assert [change for _, change, _ in changes(report)] == ["12 -> 12.12", "12 -> 11.88"]


def test_what_is_printed_can_be_pasted_and_given_a_reason(run, mutated, tmp_path):
    lines = run(
        "rules", "test", lifts(tmp_path, examples=OFF_THE_LIMIT), "--mutate"
    ).out.splitlines()
    pasted = "\n".join(line for line in lines if line.startswith("    "))
    code, report = mutated(
        lifts(tmp_path, (), OFF_THE_LIMIT, f"survivors:\n{pasted} No lift runs so.")
    )
    assert (code, changes(report)) == (0, [("speed_limit", STRICTER, "No lift runs so.")])


@pytest.mark.parametrize(
    ("change", "why"), [(STRICTER, "an example notices"), ("1 -> 2", "there is no mutant")]
)
def test_a_reason_that_nothing_needs_is_stale(mutated, tmp_path, change, why):
    code, report = mutated(
        lifts(tmp_path, more_examples=f"survivors: {{speed_limit: {{{change}: Old.}}}}")
    )
    assert code == 1
    assert why in report["stale"][0]["cause"]


def test_table_cells_on_request(mutated, tmp_path):
    code, report = mutated(lifts(tmp_path), "--mutate-tables")
    assert code == 1
    assert [change for _, change, _ in changes(report)] == ["(8) 30 -> 30.3", "(10) 50 -> 50.5"]


def test_nothing_is_mutated_while_an_example_fails(mutated, tmp_path):
    assert mutated(lifts(tmp_path, examples={"30 kN": "31 kN"})) == (1, None)


def test_any_number_of_processes_finds_the_same_in_the_same_order(run, tmp_path):
    command = ("rules", "test", lifts(tmp_path, examples=OFF_THE_LIMIT), "--mutate-tables")
    one, two = (run(*command, "--jobs", jobs) for jobs in (1, 2))
    assert STRICTER in one.out and "(10) 50 -> 50.5" in one.out
    assert one == two


@pytest.mark.parametrize(
    ("standard", "every"), [("iec-62610-5:2016", 5), ("iec-tr-60890:2022", 400)]
)
def test_an_edited_program_gives_what_compiling_the_mutant_gives(standard, every):
    pack = build_pack(load_pack(standard).sources)
    program = EditableProgram(pack)
    examples = list(read_suite(pack).examples.values())
    trials = [Trial(each, pack) for each in examples[:: max(1, len(examples) // 60)]]

    def failures():
        return [list(trial.failures()) for trial in trials]

    for mutant in mutants_of(pack, tables=True)[::every]:
        with mutant.applied(program):
            edited = failures()
            pack.program = None
            assert edited == failures(), mutant.change
    assert not any(failures())


def test_a_run_leaves_the_shipped_pack_as_it_was(run, mutated):
    before = run("check", EXAMPLES / "cabinet.yaml", "--format", "json").json()["steps"]
    assert mutated("iec-62610-5:2016")[0] == 0
    assert run("check", EXAMPLES / "cabinet.yaml", "--format", "json").json()["steps"] == before


def test_house_rules_are_mutated_without_their_standard(mutated):
    code, report = mutated(EXAMPLES / "house-rules")
    assert (code, report["mutants"], report["own_items_only"]) == (0, 8, True)
