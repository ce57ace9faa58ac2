"""The work behind each route of the API. A job may run in another process."""

from dataclasses import replace
from typing import Literal

from rulesengine.api import functions
from rulesengine.api.verifying import Trust, verify_file, verify_record
from rulesengine.audit import verification
from rulesengine.audit.records import make_record
from rulesengine.audit.report_file import ReportFile, read_report_file
from rulesengine.documents.problems import InputError, Problem
from rulesengine.render.translations import Language
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.result import Trace
from rulesengine.web.bodies import design_of
from rulesengine.web.replies import Reply, json_reply, text_reply
from rulesengine.web.standards import Standards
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
    result = functions.check(design_of(body), standard, rules=standards, second_gate=second_gate)
    return json_reply(result.to_dict(trace))


def solve(
    standards: Standards,
    body: bytes,
    *,
    for_: str,
    find: Direction | None = None,
    standard: str = "",
) -> Reply:
    solution = functions.solve(design_of(body), for_, standard, find=find, rules=standards)
    return json_reply(solution.to_dict())


def compare(standards: Standards, body: bytes, *, standard: str = "") -> Reply:
    return json_reply(functions.compare(design_of(body), standard, rules=standards).to_dict())


def record(
    standards: Standards, body: bytes, *, standard: str = "", second_gate: bool = False
) -> Reply:
    made = make_record(standards.evaluate(design_of(body), standard, second_gate))
    return text_reply(made.to_json(), "application/json")


def verify(standards: Standards, body: bytes, *, second_gate: bool = False) -> Reply:
    found = verify_file(read_report_file(body), trust_of(standards), second_gate)
    return json_reply(found.to_dict())


def report(
    standards: Standards,
    body: bytes,
    *,
    format: Literal["pdf", "html"] = "pdf",
    detail: Literal["full", "short"] | None = None,
    language: Language | None = None,
) -> Reply:
    report_file = read_report_file(body)
    found = verify_record(report_file.record, trust_of(standards), second_gate=False)
    return report_reply(standards, report_file, found, format, detail, language)


def report_reply(
    standards: Standards,
    report_file: ReportFile,
    found: verification.Verification,
    format: Literal["pdf", "html"],
    detail: str | None,
    language: str | None,
    is_sealed: bool = False,
) -> Reply:
    from rulesengine.render.document import ReportOptions, report_bytes
    from rulesengine.render.document.render_options import render_options_of

    evaluation = evaluation_of(found, "the record does not verify, so it has no report")
    is_record = report_file.kind == "json"
    own = ReportOptions(letterhead=standards.letterhead)
    options = own if is_record else render_options_of(report_file).options
    options = replace(options, detail=detail or options.detail, made_on=own.made_on)
    spoken = language or options.language
    options = replace(options, language=spoken, translated=standards.sources)
    content = report_bytes(format, evaluation, found.record, found, options, is_sealed=is_sealed)
    headers = {"Content-Disposition": f'attachment; filename="report.{format}"'}
    return Reply(content, MEDIA_TYPES[format], headers=headers)


def evaluation_of(found: verification.Verification, otherwise: str) -> Evaluation:
    if not found.ok or not found.evaluation:
        problems = (Problem(each.cause, field=each.place) for each in found.problems[:200])
        raise InputError([Problem(otherwise), *problems])
    return found.evaluation


def trust_of(standards: Standards) -> Trust:
    """What the server trusts: released rules and its own. A caller cannot ask for more."""
    return Trust(house_rules=standards.sources)
