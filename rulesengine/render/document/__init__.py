"""The report: one model, as a self-contained HTML file or as an A4 PDF. Each carries its record.

Without a `verification`, a record's signatures are shown as not checked.
"""

from dataclasses import replace
from functools import cache
from pathlib import Path

from rulesengine.audit.pdf_signatures import may_be_signed
from rulesengine.audit.records import Record, readable_pieces, write_guarded
from rulesengine.audit.report_file import (
    OPTIONS_NAME,
    RECORD_NAME,
    REPORT_BYTES,
    REPORT_SUFFIXES,
    Kind,
    is_unsigned_report,
    report_file_on_disk,
)
from rulesengine.audit.verification import Verification, unverified
from rulesengine.documents.files import read_bytes
from rulesengine.documents.problems import InputError, Place, refusal
from rulesengine.render.document import title_block
from rulesengine.render.document.composition import compose
from rulesengine.render.document.html import html_of
from rulesengine.render.document.options import ReportOptions
from rulesengine.render.document.pdf import pdf_of
from rulesengine.render.document.render_options import (
    RenderOptions,
    signers_of,
    stated_signers,
    this_maker,
    translations_digest,
)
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
    is_sealed: bool = False,
) -> bytes:
    """A report's file.

    The record and the render options must decide every byte, or `verify` calls a draft edited.
    `maker` is for making another's report again. `is_sealed` says that the caller will seal it. The
    pages list a certificate of the `verification`, and the caller must then sign with it.
    """
    options = options or ReportOptions(language=language())
    verification = verification or unverified(record, evaluation)
    project = evaluation.facts.project
    render_options = RenderOptions(
        maker or this_maker(kind),
        options,
        signers_of(verification.signatures),
        translations_digest(options, evaluation.pack),
        is_sealed,
        next(iter(verification.certificates), None),
    )
    attachments: Attachments = {
        RECORD_NAME: lambda: readable_pieces(record),
        OPTIONS_NAME: lambda: [render_options.to_json()],
    }
    with speaking(options.language, options.sources_for(evaluation.pack)):
        outline = Outline(evaluation, record.input_sources if kind == "html" else {})
        report = compose(outline, record, verification, options)
        duties = title_block.duty_blocks(project, options.letterhead, verification.all_signatures)
        report = replace(report, closing=[*report.closing, *duties])
        wrapping = Wrapping(options.letterhead, title_block.numbering(project), attachments)
        if kind == "pdf":
            return pdf_of(report, outline, wrapping)
        return html_of(report, outline, wrapping).encode()


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in REPORT_SUFFIXES:
        hint = "End its name in `.html` or `.pdf`."
        raise refusal("a report is an HTML or a PDF file", Place(str(path)), hint=hint)


def write_report(
    evaluation: Evaluation,
    record: Record,
    path: Path,
    verification: Verification | None = None,
    options: ReportOptions | None = None,
) -> None:
    """Writes a report to a file. The suffix of `path` decides the format."""
    check_suffix(path)
    kind = REPORT_SUFFIXES[path.suffix.lower()]
    # Unpacking the old report takes memory, so it is done first, and again only if that changes.
    objection = cache(lambda old: _objection_to_replacing(old, str(path), record))

    def check_replaceable() -> None:
        if path.is_file() and (cause := objection(read_bytes(path, REPORT_BYTES))):
            hint = _("Choose another name, or delete the file if you no longer need it.")
            raise refusal(cause, Place(str(path)), hint=hint)

    check_replaceable()
    data = report_bytes(kind, evaluation, record, verification, options)
    check_size(data, str(path))
    write_guarded(path, data, check_replaceable)


def check_size(report: bytes, file: str) -> None:
    if len(report) > REPORT_BYTES:
        cause = _("the report would be larger than {size} MiB, which cannot be verified")
        raise refusal(cause.format(size=REPORT_BYTES // 2**20), Place(file))


def _objection_to_replacing(data: bytes, file: str, by: Record) -> str:
    """Why an existing file must not be overwritten, or an empty text if it may be.

    A report may hold the only copy of a signature.
    """
    try:
        if not data or is_unsigned_report(data, file):
            return ""
        old = report_file_on_disk(data, file)
        # The seal on pages that say Draft may go, since the draft is there to be replaced.
        is_final = (old.kind == "pdf" and may_be_signed(data)) or (
            old.parts.seal is not None and stated_signers(old)
        )
    except InputError:
        return _("this file cannot be shown to be an unsigned report, so it is not overwritten")
    if is_final or not set(old.record.signatures) <= set(by.signatures):
        return _("this file holds signatures that the new report lacks, so it is not overwritten")
    return ""
