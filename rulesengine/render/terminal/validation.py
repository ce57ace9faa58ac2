"""What validating a pack has found, in the terminal."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

import yaml
from rich.console import Console

from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import listed, printable, quoted
from rulesengine.packs.pack import Pack
from rulesengine.render import wording
from rulesengine.validation.definitions import own_id
from rulesengine.validation.lint import LintReport
from rulesengine.validation.mutation import MutationReport
from rulesengine.validation.probe.running import ProbeReport
from rulesengine.validation.selection import Selection
from rulesengine.validation.testing import ExampleReport


def _say(screen: Console, text: str, style: str = "", indent: int = 2) -> None:
    for line in printable(text).splitlines():
        screen.print(" " * indent + line, style=style, soft_wrap=True)


def _counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def _print_problems(screen: Console, label: str, problems: Iterable[Problem]) -> None:
    for problem in problems:
        _say(screen, f"{label}: {problem}", "red")


def print_heading(screen: Console, pack: Pack) -> None:
    _say(screen, pack.title, "bold", 0)
    _say(screen, wording.changes_text(pack), "yellow")


def print_selection(screen: Console, only: Selection) -> None:
    if only.names:
        names = listed(map(quoted, only.names), "and")
        _say(screen, f"Partial run: limited to {names}. It says nothing of the rest.", "yellow")


def print_lint(screen: Console, name: str, pack: Pack | None, report: LintReport) -> None:
    """Prints what linting found. `pack` is None where the pack called `name` does not load."""
    if pack:
        print_heading(screen, pack)
    else:
        _say(screen, name, "bold", 0)
    for kind, problem, example in report.findings:
        _print_problems(screen, kind, [problem])
        if example is not None:
            _say(screen, "example, confirmed by the evaluator:", indent=4)
            _say(screen, yaml.safe_dump(example, allow_unicode=True, sort_keys=False), indent=6)
    if pack is None:
        _say(screen, "The pack does not load, so nothing else was checked.")
    else:
        if report.proved:
            proved = _counted(len(report.proved), "value")
            _say(screen, f"Proved: no design has a gap or an overlap in the cases of {proved}.")
        for value, designs, reached in report.sampled:
            tried = f"no gap or overlap in {designs} designs, of which {reached} took a case"
            _say(screen, f"Only sampled: {value}: {tried}.", "yellow")
        if not pack.clauses:
            _say(
                screen, "Citations were not checked against an index: there is no `clauses`.", "dim"
            )
    _say(screen, f"{_counted(len(report.findings), 'finding')}.")


def print_examples(screen: Console, pack: Pack, report: ExampleReport, only: Selection) -> None:
    _print_problems(screen, "failed", report.failures)
    _print_problems(screen, "uncovered", report.uncovered)
    failed = len({failure.field for failure in report.failures})
    _say(screen, f"{_counted(report.examples, 'example')}, {failed} failed.")
    if report.coverage is None:
        _say(screen, "Coverage was not measured, because that takes every example.")
        return
    if only.names:
        heading = "Coverage of this part only"
    elif pack.house_rules:
        heading = "Coverage of the house rules"
    else:
        heading = "Coverage of the supplement" if pack.top.supplement else "Coverage"
    rules, cases = report.coverage
    _say(
        screen,
        f"{heading}: {rules.covered} of {rules.total} rules and checks both met and violated, "
        f"{cases.covered} of {cases.total} cases taken.",
    )


def print_mutation(screen: Console, pack: Pack, report: MutationReport) -> None:
    if report.survivors:
        _say(screen, "No example notices these. Add one, or give the reason under `survivors`:")
    for item, mutants in groupby(report.survivors, lambda mutant: (mutant.item, mutant.place)):
        _say(screen, f"{item[0]}:  # {item[1]}", indent=4)
        _say(screen, "\n".join(f"{mutant.change}:" for mutant in mutants), "red", 6)
    _print_problems(screen, "stale", report.stale)
    survived, excused = len(report.survivors), len(report.excused)
    _say(
        screen,
        f"{_counted(report.mutants, 'mutant')}: {report.mutants - survived - excused} noticed, "
        f"{excused} survived with a written reason, {survived} survived without one.",
    )
    if report.own_items_only:
        _say(screen, f"Only what `{own_id(pack)}` itself defines or changes was mutated.", "dim")
    if not report.tables:
        _say(screen, "Table cells were not mutated; `--mutate-tables` adds them.", "dim")


def print_probe(screen: Console, report: ProbeReport, files: list[tuple[str, str]]) -> None:
    """Prints what the probe found. `files` names the two designs of each broken law."""
    for found, names in zip(report.broken, files, strict=True):
        _say(screen, f"broken: {found.law}: {found.says}", "red")
        _say(screen, f"With `{found.change}`, {found.cause}.", indent=4)
        for name, design in zip(names, (found.first, found.second), strict=True):
            _say(screen, f"# {name}", "dim", 4)
            _say(screen, design_text(design), indent=4)
    if not report.timed_out:
        for name in report.untried:
            _say(screen, f"untried: {name}: no design that was made concerns it.", "red")
            hint = "Add an example that it applies to, or try more `--designs`."
            _say(screen, f"help: {hint}", indent=4)
    laws = _counted(len(report.pairs), "law")
    if report.timed_out:
        laws = f"{len(report.pairs) - len(report.untried)} of {laws} reached"
    _say(screen, f"{laws}, {len({each.law for each in report.broken})} broken.")
    pairs = (
        f"{_counted(sum(report.pairs.values()), 'pair')} from {_counted(report.designs, 'design')}"
    )
    _say(screen, f"{pairs}, seed {report.seed}; {report.excused.total()} fell under an exception.")
    if report.timed_out:
        tried = f"{report.designs_tried} of {report.designs_asked} designs"
        _say(screen, f"Partial run: the time ran out after {tried}.", "yellow")
        if report.untried:
            _say(screen, f"Not reached in that time: {listed(report.untried, 'and')}.", "yellow")


def design_text(design: dict[str, Any]) -> str:
    return yaml.safe_dump(
        design, allow_unicode=True, sort_keys=False, default_flow_style=None, width=96
    )
