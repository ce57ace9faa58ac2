"""`rulesengine solve`"""

from enum import StrEnum
from typing import Annotated

import typer

from rulesengine.api import functions
from rulesengine.cli import common
from rulesengine.cli.app import EXIT_CODES_HELP, app
from rulesengine.cli.common import DesignFile, Format, FormatOption, RulesOption, StandardOption
from rulesengine.evaluation.verdicts import EXIT_CODES
from rulesengine.render.terminal.console import console
from rulesengine.render.translations import speaking


class Find(StrEnum):
    MOST = "most"
    LEAST = "least"


@app.command(epilog=f"It exits with the verdict at the answer. {EXIT_CODES_HELP}")
def solve(
    file: DesignFile,
    field: Annotated[
        str,
        typer.Option(
            "--for",
            metavar="FIELD",
            help="A numeric field: ambient, loading, inlet, airflow, sections[incomer].power_loss.",
        ),
    ],
    find: Annotated[
        Find | None, typer.Option("--find", help="Which end to look for, if not the usual one.")
    ] = None,
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
    language: common.LanguageOption = None,
) -> None:
    """Find how far one field can go within limits, and what stops it."""
    design, end = common.read_design(file), find.value if find else None
    solution = functions.solve(design, field, standard, find=end, rules=rules)._detail
    facts = solution.base.facts
    common.print_problems(facts.warnings, "warning")
    if format is Format.JSON:
        common.print_json(solution.to_dict())
    else:
        from rulesengine.render.terminal.solution import print_solution

        with speaking(language or "en", facts.pack.sources):
            print_solution(console(), solution, file)
    raise typer.Exit(EXIT_CODES[solution.verdict])
