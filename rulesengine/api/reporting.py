"""Writes a checked design's record and its report."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from rulesengine.audit.records import check_replaceable, make_record, save_record
from rulesengine.documents.letterheads.letterhead import (
    Letterhead,
    find_letterhead,
    load_letterhead,
)
from rulesengine.results.evaluation import Evaluation

if TYPE_CHECKING:
    from rulesengine.render.document.options import ReportOptions


def write_files(
    evaluation: Evaluation,
    record_path: Path | None,
    report_path: Path | None,
    options: "ReportOptions | None",
) -> None:
    record = make_record(evaluation, shares_trace=True)
    if record_path and report_path:
        # Saving checks this too, but by then the report would name a record that was never saved.
        check_replaceable(record_path)
    if report_path:
        from rulesengine.render.document import write_report

        write_report(evaluation, record, report_path, options=options)
    if record_path:
        save_record(record, record_path)


def letterhead_for(
    evaluation: Evaluation, wanted: str | os.PathLike[str] | bool | None
) -> Letterhead | None:
    """The letterhead in the `wanted` file or, for True, the one nearest to the design's file."""
    if isinstance(wanted, str | os.PathLike):
        return load_letterhead(Path(wanted))
    folder = evaluation.facts.folder
    nearest = find_letterhead(folder) if wanted and folder else None
    return load_letterhead(nearest) if nearest else None
