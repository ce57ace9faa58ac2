"""`rulesengine report`"""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.commands.letterhead import (
    LetterheadOption,
    NoLetterheadOption,
    chosen_letterhead,
)
from rulesengine.cli.commands.verify import (
    NOT_VERIFIED,
    AllowedSignersOption,
    RecordFile,
    RevokedOption,
    TrustedRulesOption,
    TrustOption,
)
from rulesengine.render.translations import speaking


@app.command(epilog="Exit codes: 0 written, whatever the verdict; 1 not verified; 2 bad input.")
def report(
    file: RecordFile,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="Ends in .html or .pdf.")
    ],
    allowed_signers: AllowedSignersOption = None,
    revoked: RevokedOption = None,
    trust: TrustOption = None,
    rules: TrustedRulesOption = None,
    detail: common.DetailOption = None,
    language: common.LanguageOption = None,
    letterhead: LetterheadOption = None,
    no_letterhead: NoLetterheadOption = False,
) -> None:
    """Verify a record, then write its report as HTML or PDF."""
    from rulesengine.api.verifying import read_trust, verify_record
    from rulesengine.audit.report_file import load_report_file
    from rulesengine.documents.problems import Place, Problem, refusal
    from rulesengine.render.document import ReportOptions, check_suffix, write_report
    from rulesengine.render.document.options import today
    from rulesengine.render.document.render_options import render_options_of
    from rulesengine.render.terminal.console import console
    from rulesengine.render.terminal.verification import (
        print_pages_ignored,
        print_reported,
        print_verification,
    )

    check_suffix(output)
    report_file = load_report_file(file)
    trusted = read_trust(rules or (), trust or (), allowed_signers, revoked)
    verification = verify_record(report_file.record, trusted)
    if not verification.ok or verification.evaluation is None:
        with speaking(language or "en"):
            print_verification(console(), verification)
        cause = "the record does not verify, so no report was written"
        common.print_problems([Problem(cause, Place(str(file)))])
        raise typer.Exit(NOT_VERIFIED)
    is_report = report_file.kind != "json"
    if not is_report and output.resolve() == file.resolve():
        cause = "the report would overwrite its own record"
        raise refusal(cause, Place(str(output)), hint="Choose another name.")
    if is_report and not letterhead and not no_letterhead:
        # Another company's report must not come out under the reader's own letterhead.
        options = replace(render_options_of(report_file).options, made_on=today())
    else:
        options = ReportOptions(
            letterhead=chosen_letterhead(letterhead, no_letterhead, file.parent)
        )
    if detail:
        options = replace(options, detail=detail.value)
    if language:
        options = replace(options, language=language.value)
    options = replace(options, translated=trusted.house_rules)
    write_report(verification.evaluation, verification.record, output, verification, options)
    with speaking(language or "en"):
        print_reported(console(), verification, str(output))
        if is_report and output.resolve() != file.resolve():
            console().print()
            print_pages_ignored(console(), str(file))
