"""`rulesengine check`"""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.app import EXIT_CODES_HELP, app
from rulesengine.cli.common import DesignFile, Format, FormatOption, RulesOption, StandardOption
from rulesengine.documents.wording import printable
from rulesengine.evaluation.evaluation import Evaluation, evaluate
from rulesengine.evaluation.result import result_dict
from rulesengine.evaluation.verdicts import EXIT_CODES, Verdict
from rulesengine.reports.console import console


@app.command(epilog=EXIT_CODES_HELP)
def check(
    file: DesignFile,
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: FormatOption = Format.TEXT,
    record: Annotated[
        Path | None,
        typer.Option("--record", metavar="OUT.json", help="Save a record to verify and sign."),
    ] = None,
    report: Annotated[
        Path | None,
        typer.Option("--report", metavar="OUT.html|OUT.pdf", help="Write the report."),
    ] = None,
) -> None:
    """Check a design: the verdict, the temperatures, and whatever stands in the way."""
    design = common.read_design(file)
    evaluation = evaluate(design.facts(design.pack(standard, rules)), second_gate=True)
    common.print_problems(evaluation.facts.warnings, "warning")
    if record or report:
        _write(evaluation, record, report)
    if format is Format.JSON:
        common.print_json(result_dict(evaluation))
    else:
        _print(evaluation, file, [path for path in (record, report) if path])
    raise typer.Exit(EXIT_CODES[evaluation.verdict])


def _write(evaluation: Evaluation, record_path: Path | None, report_path: Path | None) -> None:
    from rulesengine.audit.records import check_replaceable, make_record, save_record

    record = make_record(evaluation)
    if record_path:
        # Before the report is written: it would name a record that was never saved.
        check_replaceable(record_path)
    if report_path:
        from rulesengine.reports.document import write_report

        write_report(evaluation, record, report_path)
    if record_path:
        save_record(record, record_path)


def _print(evaluation: Evaluation, file: str, written: list[Path]) -> None:
    from rulesengine.reports.terminal import print_result

    screen = console()
    print_result(screen, evaluation, file)
    if evaluation.verdict is Verdict.FAIL:
        from rulesengine.reports.solution_view import print_mends

        print_mends(screen, evaluation)
    if written:
        screen.print()
        screen.print(printable(f"Wrote {' and '.join(map(str, written))}."), soft_wrap=True)
