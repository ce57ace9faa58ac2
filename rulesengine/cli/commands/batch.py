"""`rulesengine batch`"""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.common import RulesOption, StandardOption
from rulesengine.cli.workers import JobsOption, stopping_tidily
from rulesengine.documents.problems import Place, refusal


@app.command(
    epilog="It exits with 0 only if every row passes: with 2 if any row is bad input, "
    "and otherwise as `check` would for the gravest verdict."
)
def batch(
    table: Annotated[
        Path,
        typer.Argument(metavar="TABLE", help="CSV or workbook: field paths, and an optional id."),
    ],
    base: Annotated[
        str, typer.Option("--base", metavar="FILE", help="The design that each row changes.")
    ],
    out: Annotated[
        Path, typer.Option("--output", "-o", metavar="OUT", help="A .csv, .xlsx or .jsonl file.")
    ],
    standard: StandardOption = None,
    rules: RulesOption = None,
    sheet: Annotated[
        str | None, typer.Option("--sheet", metavar="NAME", help="The sheet that holds the rows.")
    ] = None,
    empty_keeps_base: Annotated[
        bool,
        typer.Option("--empty-keeps-base", help="An empty cell keeps the base's value."),
    ] = False,
    second_gate: Annotated[
        bool, typer.Option("--second-gate", help="Have durable-rules decide every rule again.")
    ] = False,
    jobs: JobsOption = None,
) -> None:
    """Check many variants of a design.

    Each row of a table overrides some of its fields.
    """
    from rulesengine.render.terminal import batch as batch_view
    from rulesengine.render.terminal.progress import progress
    from rulesengine.workflows.batch.running import Batch

    with stopping_tidily(lambda: _state_of(out)):
        design = common.read_design(base)
        facts = design.facts(design.pack(standard, rules))
        _refuse_overwriting_inputs(
            out, {str(table), base, *(each.place.file for each in facts.given.values())}
        )
        with progress("rows") as show:
            work = Batch(
                table,
                facts,
                out,
                batch_view.standard_text(facts.pack),
                sheet=sheet,
                empty_keeps_base=empty_keeps_base,
                second_gate=second_gate,
            )
            common.print_problems([*facts.warnings, *work.header.warnings], "warning")
            tally = work.run(jobs, lambda done: show(done, work.header.rows))
    common.print_problems(tally.problems)
    batch_view.print_tally(tally, facts.pack, out)
    raise typer.Exit(common.exit_code(tally.verdicts))


def _refuse_overwriting_inputs(out: Path, inputs: set[str]) -> None:
    for name in filter(None, inputs):
        try:
            is_input = out.samefile(name)
        except (OSError, ValueError):
            continue
        if is_input:
            cause = "the output would take the place of an input"
            raise refusal(cause, Place(str(out)), hint="Give it another name.")


def _state_of(out: Path) -> str:
    return f"{out} is as it was before this run" if out.exists() else f"{out} was not written"
