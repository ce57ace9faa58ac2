"""`rulesengine rules lint`, `rules test` and `rules probe`: validating packs."""

from pathlib import Path
from typing import Annotated, Any

import typer

from rulesengine.cli import common
from rulesengine.cli.commands.rules import is_folder, named_pack, rules_app
from rulesengine.cli.common import Format, FormatOption, RulesOption, StandardOption
from rulesengine.cli.workers import JobsOption, stopping_tidily
from rulesengine.documents.problems import InputError, Place, refusal
from rulesengine.packs import library
from rulesengine.packs.sources import HEADER_FILE
from rulesengine.render.terminal.console import console

_EXIT_CODES = "Exit codes: 0 clean, 1 findings, 2 bad usage."
_DESIGNS, _SECONDS = 200, 60
Packs = Annotated[
    list[str] | None,
    typer.Argument(metavar="[PACK]...", help="Ids or folders. The default is every shipped pack."),
]


def chosen_packs(
    names: list[str] | None, standard: str | None, rules: list[Path] | None
) -> list[tuple[str | None, str | None]]:
    """Names and standards for `named_pack`. Refuses those that name no pack at all."""
    folders = [Path(n) for n in names or () if is_folder(n)]
    for folder in rules or folders:
        if not (folder / HEADER_FILE).is_file():
            cause = f"there is no `{HEADER_FILE}` here"
            raise refusal(cause, Place(str(folder)), hint="Name a pack's folder.")
    for name in names or ():
        if not is_folder(name):
            library.shipped_source(name)
    if standard and not rules and not folders:
        library.shipped_source(standard)
    if standard or rules:
        return [(name, standard) for name in names] if names else [(None, standard)]
    every = names or [*library.shipped_ids(), *library.supplement_ids()]
    return [(name, beneath) for name in every for beneath in _standards_beneath(name)]


def _standards_beneath(name: str) -> list[str | None]:
    """The standards to test a pack over: for a shipped supplement, all that it applies to."""
    if is_folder(name) or not library.is_supplement(name):
        return [None]
    return [*library.shipped_source(name).header.applies_to]


def _not_finished() -> str:
    return "the run was not finished"


def _finish(entries: list[dict[str, Any]], format: Format) -> None:
    clean = all(entry["clean"] for entry in entries)
    if format is Format.JSON:
        is_partial = any(entry.get("partial") for entry in entries)
        common.print_json({"format": 1, "clean": clean, "partial": is_partial, "packs": entries})
    raise typer.Exit(0 if clean else 1)


@rules_app.command(epilog=_EXIT_CODES)
def lint(
    names: Packs = None,
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Find mistakes in a pack.

    It checks units, names, citations, and gaps and overlaps between cases.
    """
    from rulesengine.presentation.reading import presentation_of
    from rulesengine.presentation.templates import templates_of
    from rulesengine.render.terminal.pack import identity
    from rulesengine.render.terminal.validation import print_lint
    from rulesengine.validation.lint import lint_pack, unloadable
    from rulesengine.workflows.margins import terms_of
    from rulesengine.workflows.questions import questions_of

    screen = console()
    screen.quiet = format is Format.JSON
    entries = []
    for name, beneath in chosen_packs(names, standard, rules):
        label = str(rules[-1] if rules else name or standard)
        try:
            loaded = named_pack(name, beneath, rules)
        except InputError as error:
            if not any(problem.place.file for problem in error.problems):
                raise
            pack, report = None, unloadable(error)
        else:
            readers = (presentation_of, questions_of, templates_of, terms_of)
            pack, report = loaded, lint_pack(loaded, readers)
        print_lint(screen, label, pack, report)
        entry = identity(pack) if pack else {"pack": label, "title": None, "changes": []}
        entries.append({**entry, "clean": not report.findings, **report.to_dict()})
    _finish(entries, format)


@rules_app.command(epilog=_EXIT_CODES)
def test(
    names: Packs = None,
    mutate: Annotated[
        bool,
        typer.Option("--mutate", help="Shift each number and flip each comparison in turn."),
    ] = False,
    tables: Annotated[
        bool, typer.Option("--mutate-tables", help="As --mutate, and shift each table cell too.")
    ] = False,
    only_names: Annotated[
        list[str] | None,
        typer.Option(
            "--only",
            metavar="NAME",
            help="Only this file, rule, value, table or example. Repeat it for more.",
        ),
    ] = None,
    jobs: JobsOption = None,
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Run a pack's examples, and list what they miss."""
    from rulesengine.render.terminal import validation as view
    from rulesengine.render.terminal.pack import identity
    from rulesengine.render.terminal.progress import progress
    from rulesengine.validation.examples import read_suite
    from rulesengine.validation.mutation import run_mutants
    from rulesengine.validation.selection import Selection, packs_to_test
    from rulesengine.validation.testing import run_examples

    mutate, only = mutate or tables, Selection(tuple(only_names or ()))
    packs = [named_pack(*each, rules) for each in chosen_packs(names, standard, rules)]
    screen = console()
    screen.quiet = format is Format.JSON
    entries = []
    for pack, suite in packs_to_test([(pack, read_suite(pack)) for pack in packs], only, mutate):
        view.print_heading(screen, pack)
        view.print_selection(screen, only)
        with stopping_tidily(_not_finished), progress("examples") as show:
            report = run_examples(pack, suite, only=only, jobs=jobs, on_progress=show)
        view.print_examples(screen, pack, report, only)
        clean = not report.failures and not report.uncovered
        entry = {**identity(pack), "clean": clean, "partial": bool(only.names), "only": only.names}
        entry |= report.to_dict()
        if mutate and report.failures:
            screen.print("  Nothing was mutated, because the examples must pass first.")
        elif mutate:
            with stopping_tidily(_not_finished), progress("mutants") as show:
                mutation = run_mutants(pack, suite, tables, only=only, jobs=jobs, on_progress=show)
            view.print_mutation(screen, pack, mutation)
            entry["clean"] = clean and not mutation.survivors and not mutation.stale
            entry["mutation"] = mutation.to_dict()
        entries.append(entry)
    _finish(entries, format)


@rules_app.command(epilog=_EXIT_CODES)
def probe(
    names: Packs = None,
    designs: Annotated[
        int | None,
        typer.Option(
            "--designs",
            metavar="N",
            min=1,
            help=f"How many designs to start from, for each pack. The default is {_DESIGNS}.",
        ),
    ] = None,
    seconds: Annotated[
        int | None,
        typer.Option(
            "--time",
            metavar="SECONDS",
            min=1,
            max=1_000_000,
            help="Stop after about this long, for all packs together. "
            f"The default is {_SECONDS}, or no limit with --designs.",
        ),
    ] = None,
    only_names: Annotated[
        list[str] | None,
        typer.Option(
            "--only", metavar="NAME", help="Only this law, or file of laws. Repeat it for more."
        ),
    ] = None,
    jobs: JobsOption = None,
    seed: Annotated[int, typer.Option("--seed", metavar="N", help="Search another way.")] = 0,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="Save each pair of designs here."),
    ] = None,
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Search for designs that break a pack's laws."""
    from rulesengine.documents.files import write_bytes
    from rulesengine.render.terminal import validation as view
    from rulesengine.render.terminal.pack import identity
    from rulesengine.render.terminal.progress import progress
    from rulesengine.validation.examples import read_suite
    from rulesengine.validation.probe.running import packs_to_probe, run_probe, time_shares
    from rulesengine.validation.selection import Selection

    if output and not output.is_dir():
        raise refusal("there is no such folder", Place(str(output)), hint="Make it first.")
    if designs is None:
        designs, seconds = _DESIGNS, seconds or _SECONDS
    only = Selection(tuple(only_names or ()))
    packs = [named_pack(*each, rules) for each in chosen_packs(names, standard, rules)]
    work = [(pack, read_suite(pack)) for pack in packs_to_probe(packs, only)]
    screen = console()
    screen.quiet = format is Format.JSON
    entries, count = [], 0
    for (pack, suite), share in zip(work, time_shares(seconds, len(work)), strict=True):
        view.print_heading(screen, pack)
        view.print_selection(screen, only)
        with stopping_tidily(_not_finished), progress("designs", estimate=not seconds) as show:
            report = run_probe(
                pack, suite, designs, seed, only=only, seconds=share, jobs=jobs, on_progress=show
            )
        files = []
        for found in report.broken:
            count += 1
            files.append((f"{count}-{found.law}-a.yaml", f"{count}-{found.law}-b.yaml"))
            for name, design in zip(files[-1], (found.first, found.second), strict=True):
                if output:
                    write_bytes(output / name, view.design_text(design).encode())
        view.print_probe(screen, report, files)
        extent = {"partial": report.timed_out or bool(only.names), "only": only.names}
        entries.append({**identity(pack), "clean": report.is_clean, **extent, **report.to_dict()})
    if any(entry["timed_out"] for entry in entries):
        screen.print(f"To try every design, give more `--time`, or `--designs {designs}` alone.")
    _finish(entries, format)
