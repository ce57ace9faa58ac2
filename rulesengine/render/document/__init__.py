"""The report: one model, as a self-contained HTML file or as an A4 PDF. Each carries its record.

Without a `verification`, a record's signatures are shown as not checked.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path

from rulesengine.audit.carriers import (
    RECIPE_NAME,
    RECORD_NAME,
    REPORT_BYTES,
    REPORT_SUFFIXES,
    Kind,
    signatures_in,
)
from rulesengine.audit.records import Record, Signature, readable_pieces, write_guarded
from rulesengine.audit.verification import Verification, unverified
from rulesengine.documents.files import read_bytes
from rulesengine.documents.problems import InputError, Place, refusal
from rulesengine.render.document import title_block
from rulesengine.render.document.composition import compose
from rulesengine.render.document.html import html_of
from rulesengine.render.document.options import ReportOptions
from rulesengine.render.document.pdf import pdf_of
from rulesengine.render.document.recipe import Recipe, signers_of, this_maker, translations_digest
from rulesengine.render.document.wrapping import Attachments, Wrapping
from rulesengine.render.translations import _, language, speaking
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.outline import Outline

__all__ = [
    "ReportOptions",
    "check_suffix",
    "render_html",
    "render_pdf",
    "report_bytes",
    "write_report",
]


def render_html(
    evaluation: Evaluation,
    record: Record,
    verification: Verification | None = None,
    options: ReportOptions | None = None,
) -> str:
    return report_bytes("html", evaluation, record, verification, options).decode()


def render_pdf(
    evaluation: Evaluation,
    record: Record,
    verification: Verification | None = None,
    options: ReportOptions | None = None,
) -> bytes:
    return report_bytes("pdf", evaluation, record, verification, options)


def report_bytes(
    kind: Kind,
    evaluation: Evaluation,
    record: Record,
    verification: Verification | None = None,
    options: ReportOptions | None = None,
    maker: str = "",
) -> bytes:
    """The record and the recipe must decide every byte, or `verify` takes a true report for edited.

    `maker` is for making another's report again.
    """
    options = options or ReportOptions(language=language())
    verification = verification or unverified(record, evaluation)
    checks, project = verification.signatures, evaluation.facts.project
    own = translations_digest(options, evaluation.pack)
    recipe = Recipe(maker or this_maker(kind), options, signers_of(checks), own)
    attachments: Attachments = {
        RECORD_NAME: lambda: readable_pieces(record),
        RECIPE_NAME: lambda: [recipe.to_json()],
    }
    with speaking(options.language, options.sources_for(evaluation.pack)):
        outline = Outline(evaluation, record.input_sources if kind == "html" else {})
        report = compose(outline, record, verification, options)
        duties = title_block.duty_blocks(project, options.letterhead, checks)
        report = replace(report, closing=[*report.closing, *duties])
        wrapping = Wrapping(options.letterhead, title_block.numbering(project), attachments)
        if kind == "pdf":
            return pdf_of(report, outline, wrapping)
        return html_of(report, outline, wrapping).encode()


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in REPORT_SUFFIXES:
        mend = "End its name in `.html` or `.pdf`."
        raise refusal("a report is an HTML or a PDF file", Place(str(path)), mend=mend)


def write_report(
    evaluation: Evaluation,
    record: Record,
    path: Path,
    verification: Verification | None = None,
    options: ReportOptions | None = None,
) -> None:
    """The suffix of `path` decides the format."""
    check_suffix(path)
    kind = REPORT_SUFFIXES[path.suffix.lower()]
    # Unpacking the old report takes memory, so it is done first, and again only if that changes.
    held = cache(lambda old: signatures_in(old, str(path)))
    _check_no_signature_is_lost(path, record, held)
    data = report_bytes(kind, evaluation, record, verification, options)
    if len(data) > REPORT_BYTES:
        cause = _("the report would be larger than {size} MiB, which cannot be verified")
        raise refusal(cause.format(size=REPORT_BYTES // 2**20), Place(str(path)))
    write_guarded(path, data, lambda: _check_no_signature_is_lost(path, record, held))


def _check_no_signature_is_lost(
    path: Path, by: Record, held: Callable[[bytes], Iterable[Signature]]
) -> None:
    """A report may hold the only copy of a signed record."""
    try:
        old = held(read_bytes(path, REPORT_BYTES)) if path.is_file() else ()
    except InputError:
        return
    if not {*old} <= {*by.signatures}:
        cause = _("this file holds signatures that the new report lacks, so it is not overwritten")
        raise refusal(cause, Place(str(path)), mend=_("Choose another name."))
