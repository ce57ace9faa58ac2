"""`rulesengine check`"""

import typer

from rulesengine.cli import common
from rulesengine.cli.app import EXIT_CODES_HELP, app
from rulesengine.cli.common import DesignFile, Format, FormatOption, RulesOption, StandardOption
from rulesengine.evaluation.evaluation import evaluate
from rulesengine.evaluation.result import result_dict
from rulesengine.evaluation.verdicts import EXIT_CODES
from rulesengine.reports.console import console


@app.command(epilog=EXIT_CODES_HELP)
def check(
    file: DesignFile,
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Check a design: the verdict, the temperatures, and whatever stands in the way."""
    design = common.read_design(file)
    evaluation = evaluate(design.facts(design.pack(standard, rules)), second_gate=True)
    common.print_problems(evaluation.facts.warnings, "warning")
    if format is Format.JSON:
        common.print_json(result_dict(evaluation))
    else:
        from rulesengine.reports.terminal import print_result

        print_result(console(), evaluation, file)
    raise typer.Exit(EXIT_CODES[evaluation.verdict])
