"""The work behind each of the page's helper routes. A job may run in another process."""

import re

from starlette.responses import Response

from rulesengine.designs.loading import design_from_text
from rulesengine.documents.decoding import decode
from rulesengine.reports.document.fragments import trace_html
from rulesengine.web.bodies import design_of
from rulesengine.web.jobs import verification_of
from rulesengine.web.replies import json_reply
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.auditing import audit_of
from rulesengine.web.workbench.drafts import draft_of, yaml_of
from rulesengine.web.workbench.view import view_of


def view(standards: Standards, body: bytes) -> Response:
    return json_reply(view_of(design_of(body), standards))


def trace(standards: Standards, body: bytes) -> Response:
    return json_reply({"trace": trace_html(standards.evaluate(design_of(body)))})


def open_file(standards: Standards, body: bytes, name: str) -> Response:
    text = decode(body, name)
    draft = draft_of(design_from_text(text, name), standards)
    has_comments = bool(re.search(r"(?m)^[^\"'\n]*(?<!\S)#", text))
    return json_reply({"design": draft, "hasComments": has_comments})


def save_file(_: Standards, body: bytes) -> Response:
    return Response(yaml_of(design_of(body).document), media_type="application/yaml")


def schedule(standards: Standards, body: bytes, standard: str, path: str, name: str) -> Response:
    raise NotImplementedError


def audit(standards: Standards, body: bytes) -> Response:
    return json_reply(audit_of(verification_of(standards, body)))
