"""The work behind each route of the API. A job may run in another process."""

from dataclasses import replace
from typing import Literal

from rulesengine.audit import verification
from rulesengine.audit.carriers import Carrier, carrier_of
from rulesengine.audit.records import Record, make_record
from rulesengine.audit.ssh.allowed_signers import AllowedSigners
from rulesengine.audit.ssh.revocations import Revocations
from rulesengine.documents.problems import InputError, Problem
from rulesengine.render.translations import Language
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.result import Trace, result_dict
from rulesengine.web.bodies import design_of
from rulesengine.web.replies import Reply, json_reply, text_reply
from rulesengine.web.standards import Standards
from rulesengine.workflows import solving
from rulesengine.workflows.comparison import compare_packs
from rulesengine.workflows.questions import Direction

MEDIA_TYPES = {"pdf": "application/pdf", "html": "text/html"}


def check(
    standards: Standards,
    body: bytes,
    *,
    standard: str = "",
    second_gate: bool = False,
    trace: Trace = "full",
) -> Reply:
    evaluation = standards.evaluate(design_of(body), standard, second_gate)
    return json_reply(result_dict(evaluation, trace=trace))


def solve(
    standards: Standards,
    body: bytes,
    *,
    for_: str,
    find: Direction | None = None,
    standard: str = "",
) -> Reply:
    design = design_of(body)
    facts = design.facts(standards.pack_for(design, standard))
    return json_reply(solving.solve(facts, for_, find).to_dict())


def compare(standards: Standards, body: bytes, *, standard: str = "") -> Reply:
    design = design_of(body)
    pack = standards.pack_for(design, standard)
    return json_reply(compare_packs(design, pack, standards.editions_for(design)).to_dict())


def record(
    standards: Standards, body: bytes, *, standard: str = "", second_gate: bool = False
) -> Reply:
    made = make_record(standards.evaluate(design_of(body), standard, second_gate))
    return text_reply(made.to_json(), "application/json")


def verify(standards: Standards, body: bytes, *, second_gate: bool = False) -> Reply:
    return json_reply(verification_of(standards, body, second_gate).to_dict())


def report(
    standards: Standards,
    body: bytes,
    *,
    format: Literal["pdf", "html"] = "pdf",
    detail: Literal["full", "short"] | None = None,
    language: Language | None = None,
) -> Reply:
    carrier = carrier_of(body)
    return report_reply(
        standards, carrier, verified(standards, carrier.record), format, detail, language
    )


def report_reply(
    standards: Standards,
    carrier: Carrier,
    found: verification.Verification,
    format: str,
    detail: str | None,
    language: str | None,
) -> Reply:
    from rulesengine.render.document import ReportOptions, render_html, render_pdf
    from rulesengine.render.document.recipe import recipe_of

    evaluation = evaluation_of(found, "the record does not verify, so it has no report")
    render = render_pdf if format == "pdf" else render_html
    is_record = carrier.kind == "json"
    own = ReportOptions(letterhead=standards.letterhead)
    options = own if is_record else recipe_of(carrier).options
    options = replace(options, detail=detail or options.detail, made_on=own.made_on)
    spoken = language or options.language
    options = replace(options, language=spoken, translated=standards.sources)
    document = render(evaluation, found.record, found, options)
    headers = {"Content-Disposition": f'attachment; filename="report.{format}"'}
    content = document.encode() if isinstance(document, str) else document
    return Reply(content, MEDIA_TYPES[format], headers=headers)


def evaluation_of(found: verification.Verification, otherwise: str) -> Evaluation:
    if not found.ok or not found.evaluation:
        problems = (Problem(each.cause, field=each.place) for each in found.problems[:200])
        raise InputError([Problem(otherwise), *problems])
    return found.evaluation


def verification_of(
    standards: Standards, body: bytes, second_gate: bool = False
) -> verification.Verification:
    carrier = carrier_of(body)
    return with_pages(standards, carrier, verified(standards, carrier.record, second_gate))


def with_pages(
    standards: Standards, carrier: Carrier, found: verification.Verification
) -> verification.Verification:
    if carrier.kind == "json":
        return found
    from rulesengine.render.document.page_check import with_pages_checked

    return with_pages_checked(carrier, found, standards.sources)


def verified(
    standards: Standards,
    record: Record,
    second_gate: bool = False,
    allowed: AllowedSigners | None = None,
    revoked: Revocations | None = None,
) -> verification.Verification:
    """A caller cannot ask for trust: only released rules and the server's own are ever run."""
    own = {source.digest for source in standards.sources}
    return verification.verify(
        record, trusted=own, allowed_signers=allowed, revoked=revoked, second_gate=second_gate
    )
