"""`rules test --only`, its processes and its progress."""

import sys

import pytest

from tests.validation.lifts import lifts

DOORS = """
rules:
  doors: {says: It has ropes., clause: "4", require: ropes >= 1, otherwise: {effect: fail}}
"""


@pytest.fixture
def tested(run, tmp_path, monkeypatch):
    """The pack has a file `all.yaml` of rules that no example violates, and one of examples."""
    monkeypatch.chdir(tmp_path)

    def tested(*options, **changes):
        pack = lifts(tmp_path / "lifts", **changes)
        (pack / "all.yaml").write_text(DOORS, encoding="utf-8")
        return run("rules", "test", "lifts", *options)

    return tested


def entry(outcome):
    [pack] = outcome.json()["packs"]
    return pack


def test_a_whole_run_is_not_called_partial(tested):
    assert (entry(tested("--format", "json"))["partial"], tested().code) == (False, 1)
    assert "Partial" not in tested().out


@pytest.mark.parametrize(
    ("names", "rules", "cases", "mutants"),
    [
        (["speed_limit"], 1, 0, 4),
        (["factor"], 0, 2, 12),
        (["factor/fast"], 0, 1, 6),
        (["speed_limit", "factor/fast"], 1, 1, 10),
        (["all.yaml"], 1, 0, 4),
        (["./lifts/../lifts/all.yaml"], 1, 0, 4),
        (["strength"], 0, 0, 2),
    ],
)
def test_items_and_files_limit_coverage_and_mutation(tested, names, rules, cases, mutants):
    only = [word for name in names for word in ("--only", name)]
    found = entry(tested(*only, "--mutate-tables", "--format", "json"))
    assert (found["partial"], found["only"], found["examples"]) == (True, names, 4)
    assert [share["total"] for share in found["coverage"].values()] == [rules, cases]
    assert found["mutation"]["mutants"] == mutants


def test_it_says_that_the_coverage_is_of_a_part(tested):
    outcome = tested("--only", "speed_limit")
    assert outcome.code == 0
    assert "Partial run: limited to `speed_limit`." in outcome.out
    assert "Coverage of this part only: 1 of 1 rules" in outcome.out


@pytest.mark.parametrize(("name", "examples"), [("too fast", 1), ("examples/all.yaml", 4)])
def test_some_examples_alone_give_no_coverage(tested, name, examples):
    found = entry(tested("--only", name, "--format", "json"))
    assert (found["examples"], found["coverage"], found["uncovered"]) == (examples, None, [])
    assert "Coverage was not measured" in tested("--only", name).out


def test_a_reason_is_stale_only_if_its_mutant_was_tried(tested):
    reason = "survivors: {speed_limit: {speed <= 4 m/s -> speed < 4 m/s: Old.}}"
    assert tested("--only", "factor", "--mutate", more_examples=reason).code == 0
    assert "stale" in tested("--only", "speed_limit", "--mutate", more_examples=reason).out


@pytest.mark.parametrize(
    ("options", "hint"),
    [
        (["--only", "speed_limt"], "Did you mean `speed_limit`?"),
        (["--only", "factor", "--only", "al.yaml"], "Did you mean `all.yaml`?"),
        (["--only", "elsewhere/all.yaml"], "Did you mean `all.yaml`?"),
        (["--only", ""], "Use "),
        (["--only", "too fast", "--mutate"], "Name the rules to mutate"),
    ],
)
def test_a_name_that_picks_nothing_is_an_error(tested, options, hint):
    outcome = tested(*options)
    assert (outcome.code, outcome.out) == (2, "")
    assert hint in outcome.err


def test_any_number_of_processes_reports_the_same_failures(tested):
    more = "".join(f"  wrong {number}: {{verdict: fail}}\n" for number in range(45))
    one, two = (tested("--jobs", jobs, more_examples=more) for jobs in (1, 2))
    assert "49 examples, 45 failed." in one.out
    assert one == two


def test_progress_goes_to_standard_error_and_only_on_a_terminal(tested, monkeypatch):
    piped = tested("--mutate", "--format", "json")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    shown = tested("--mutate", "--format", "json")
    assert (piped.err, piped.out) == ("", shown.out)
    assert "22/22" in shown.err and "mutants" in shown.err
