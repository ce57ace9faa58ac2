"""`rulesengine diff`"""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.common import Format, FormatOption


@app.command(epilog="Exit codes: 0 compared, whether or not they differ; 2 bad input.")
def diff(
    first: Annotated[Path, typer.Argument(metavar="A", help="The earlier record or report.")],
    second: Annotated[Path, typer.Argument(metavar="B", help="The later record or report.")],
    everything: Annotated[
        bool, typer.Option("--all", help="Cut no list short, and add the intermediate values.")
    ] = False,
    format: FormatOption = Format.TEXT,
) -> None:
    """Compare two records: inputs, rules and numbers."""
    from rulesengine.audit.comparison import compare
    from rulesengine.audit.report_file import load_report_file
    from rulesengine.documents.problems import Place, refusal
    from rulesengine.render.terminal.console import console
    from rulesengine.render.terminal.record_diff import print_comparison
    from rulesengine.render.terminal.verification import print_pages_ignored

    report_files = load_report_file(first), load_report_file(second)
    records = report_files[0].record, report_files[1].record
    for record in records:
        if record.digest != record.stated_digest:
            cause = "the content has changed since the record was made"
            raise refusal(cause, Place(record.file), "digest", "`rulesengine verify` says where.")
    comparison = compare(*records)
    if format is Format.JSON:
        heads = [
            {"digest": each.digest} | {key: each.result[key] for key in ("standard", "verdict")}
            for each in records
        ]
        head = {"format": 1, "before": heads[0], "after": heads[1], "same": not any(comparison)}
        common.print_json(head | comparison.to_dict())
    else:
        for each in report_files:
            if each.kind != "json":
                print_pages_ignored(console(), each.record.file)
        print_comparison(console(), comparison, records, everything)
