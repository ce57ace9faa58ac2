"""The work behind each of the page's helper routes. A job may run in another process."""

import re

from rulesengine.audit.report_file import read_report_file
from rulesengine.designs.loading import design_from_bytes, open_design
from rulesengine.documents.decoding import decode
from rulesengine.documents.problems import ReadingError, refusal
from rulesengine.documents.wording import quoted
from rulesengine.render.document.fragments import step_html
from rulesengine.render.document.model import anchor
from rulesengine.render.messages import translated
from rulesengine.render.wording import unused_text
from rulesengine.results.summary import Summary
from rulesengine.web.bodies import design_of
from rulesengine.web.replies import Reply, json_reply, text_reply
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.design_data import draft_of, yaml_of
from rulesengine.web.workbench.importing import imported, read_upload
from rulesengine.web.workbench.parts import parts_in
from rulesengine.web.workbench.suggestions import suggestions_of
from rulesengine.web.workbench.tables import taken_in
from rulesengine.web.workbench.view import verdict_alone, view_of
from rulesengine.workflows.margins import read_margin


def verdict(standards: Standards, body: bytes) -> Reply:
    return json_reply(verdict_alone(design_of(body), standards))


def view(standards: Standards, body: bytes, *, chosen: str = "") -> Reply:
    """The result for the form. `chosen` has the pointers of the items on view, space-separated."""
    return json_reply(view_of(design_of(body), standards, chosen.split()))


def unused(standards: Standards, body: bytes) -> Reply:
    return json_reply({"text": unused_text(Summary(standards.evaluate(design_of(body))))})


def step(standards: Standards, body: bytes, *, id: str) -> Reply:
    """One step of the trace as HTML, by its id or anchor. A large whole trace takes seconds."""
    evaluation = standards.evaluate(design_of(body))
    key = next((key for key in evaluation.steps if id in (key, f"#{anchor(key)}")), None)
    if key is None:
        raise refusal(f"this design has no step {quoted(id)}")
    return json_reply({"html": step_html(evaluation, key)})


def suggestions(standards: Standards, body: bytes, *, margin: str = "") -> Reply:
    """Changes that bring a design within limits. `margin` is as typed, or empty for the pack's."""
    try:
        kelvin = read_margin(margin) if margin.strip() else None
    except ReadingError as error:
        raise refusal(error.cause, hint=error.hint) from None
    return json_reply(suggestions_of(standards.evaluate(design_of(body)), kelvin))


def open_file(standards: Standards, body: bytes, *, name: str) -> Reply:
    design = design_from_bytes(body, name)
    opened = {
        "design": draft_of(design, standards),
        "hasComments": bool(re.search(r"(?m)^[^\"'\n]*(?<!\S)#", decode(body, name))),
        "warnings": [translated(each).to_dict() for each in design.warnings],
    }
    return json_reply(opened)


def open_report(standards: Standards, body: bytes) -> Reply:
    """The design that a report or a record carries. Nothing of its result is taken over."""
    return json_reply(
        {"design": draft_of(open_design(read_report_file(body).record.facts), standards)}
    )


def parts(standards: Standards, body: bytes, *, name: str) -> Reply:
    return json_reply(parts_in(body, name, standards))


def save_file(_: Standards, body: bytes) -> Reply:
    return text_reply(yaml_of(design_of(body).document), "application/yaml")


def schedule(
    standards: Standards,
    body: bytes,
    *,
    standard: str,
    list_: str,
    name: str,
    supplements: str = "",
    answers: str = "",
) -> Reply:
    upload = read_upload(body, name, standards.pack(standard, supplements.split()), list_, answers)
    return json_reply(upload)


def import_file(standards: Standards, body: bytes) -> Reply:
    return json_reply(imported(body, standards))


def tables(standards: Standards, body: bytes) -> Reply:
    return json_reply(taken_in(body, standards))
