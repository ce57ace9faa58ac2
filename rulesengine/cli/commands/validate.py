"""`rulesengine rules lint`, `rules test` and `rules probe`: validating packs."""

from pathlib import Path
from typing import Annotated, Any

import typer

from rulesengine.cli import common
from rulesengine.cli.commands.rules import is_folder, named_pack, rules_app
from rulesengine.cli.common import Format, FormatOption, RulesOption, StandardOption
from rulesengine.documents.problems import InputError, Place, refusal
from rulesengine.packs import library
from rulesengine.packs.sources import HEADER_FILE
from rulesengine.render.terminal.console import console

_EXIT_CODES = "Exit codes: 0 clean, 1 findings, 2 bad usage."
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
            raise refusal(cause, Place(str(folder)), mend="Name a pack's folder.")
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
    """A shipped supplement has to hold over every standard that it applies to."""
    if is_folder(name) or not library.is_supplement(name):
        return [None]
    return [*library.shipped_source(name).header.applies_to]


def _finish(entries: list[dict[str, Any]], format: Format) -> None:
    clean = all(entry["clean"] for entry in entries)
    if format is Format.JSON:
        common.print_json({"format": 1, "clean": clean, "packs": entries})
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
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Run a pack's examples, and list what they miss."""
    from rulesengine.render.terminal import validation as view
    from rulesengine.render.terminal.pack import identity
    from rulesengine.validation.examples import read_suite
    from rulesengine.validation.mutation import run_mutants
    from rulesengine.validation.testing import run_examples

    packs = [named_pack(*each, rules) for each in chosen_packs(names, standard, rules)]
    screen = console()
    screen.quiet = format is Format.JSON
    entries = []
    for pack, suite in [(pack, read_suite(pack)) for pack in packs]:
        report = run_examples(pack, suite)
        view.print_heading(screen, pack)
        view.print_examples(screen, pack, report)
        clean = not report.failures and not report.uncovered
        entry = {**identity(pack), "clean": clean, **report.to_dict()}
        if (mutate or tables) and report.failures:
            screen.print("  Nothing was mutated, because the examples must pass first.")
        elif mutate or tables:
            mutation = run_mutants(pack, suite, tables)
            view.print_mutation(screen, pack, mutation)
            entry["clean"] = clean and not mutation.survivors and not mutation.stale
            entry["mutation"] = mutation.to_dict()
        entries.append(entry)
    _finish(entries, format)


@rules_app.command(epilog=_EXIT_CODES)
def probe(
    names: Packs = None,
    designs: Annotated[
        int, typer.Option("--designs", metavar="N", min=1, help="How many designs to start from.")
    ] = 200,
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
    from rulesengine.validation.examples import read_suite
    from rulesengine.validation.laws import laws_of
    from rulesengine.validation.probe.search import run_probe

    if output and not output.is_dir():
        raise refusal("there is no such folder", Place(str(output)), mend="Make it first.")
    packs = [named_pack(*each, rules) for each in chosen_packs(names, standard, rules)]
    screen = console()
    screen.quiet = format is Format.JSON
    entries, count = [], 0
    for pack, laws, suite in [(pack, laws_of(pack), read_suite(pack)) for pack in packs]:
        report = run_probe(pack, laws, suite, designs, seed)
        files = []
        for found in report.broken:
            count += 1
            files.append((f"{count}-{found.law}-a.yaml", f"{count}-{found.law}-b.yaml"))
            for name, design in zip(files[-1], (found.first, found.second), strict=True):
                if output:
                    write_bytes(output / name, view.design_text(design).encode())
        view.print_heading(screen, pack)
        view.print_probe(screen, report, files)
        clean = not report.broken and not report.untried
        entries.append({**identity(pack), "clean": clean, **report.to_dict()})
    _finish(entries, format)
