"""`rulesengine explain`"""

from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.common import DesignFile, RulesOption, StandardOption
from rulesengine.render.terminal.console import console
from rulesengine.render.translations import speaking
from rulesengine.results.evaluation import evaluate


@app.command()
def explain(
    file: DesignFile,
    step: Annotated[str, typer.Argument(metavar="STEP", help="An id, or a short name: rise_top.")],
    standard: StandardOption = None,
    rules: RulesOption = None,
    full: Annotated[
        bool, typer.Option("--full", help="Also follow the facts that chose each case.")
    ] = False,
    language: common.LanguageOption = None,
) -> None:
    """Show why a number has its value, down to what was typed."""
    from rulesengine.render.explanation import explanation_of
    from rulesengine.render.terminal.result import print_explanation

    design = common.read_design(file)
    evaluation = evaluate(design.facts(design.pack(standard, rules)))
    common.print_problems(evaluation.facts.warnings, "warning")
    with speaking(language or "en", evaluation.pack.sources):
        print_explanation(console(), explanation_of(evaluation, step, full))
