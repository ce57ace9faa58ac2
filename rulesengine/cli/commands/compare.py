"""`rulesengine compare`"""

from rulesengine.api import functions
from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.common import DesignFile, Format, FormatOption, RulesOption, StandardOption
from rulesengine.render.terminal.console import console


@app.command(epilog="A comparison is no verdict: it exits with 0, or with 2 for bad input.")
def compare(
    file: DesignFile,
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Show a design under each edition, and why they differ."""
    found = functions.compare(common.read_design(file), standard, rules=rules)._detail
    evaluations = (each.evaluation for each in found.editions if each.evaluation)
    warnings = (warning for each in evaluations for warning in each.facts.warnings)
    common.print_problems(dict.fromkeys(warnings), "warning")
    if format is Format.JSON:
        common.print_json(found.to_dict())
    else:
        from rulesengine.render.terminal.comparison import print_comparison

        print_comparison(console(), found, file)
