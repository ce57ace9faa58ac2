"""The report as one HTML file that loads nothing."""

import base64
import hashlib
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from rulesengine.audit import html_blocks
from rulesengine.documents.wording import printable
from rulesengine.render.document.clause_index import clauses_of, index_chapter
from rulesengine.render.document.links import linked_steps, relinked
from rulesengine.render.document.model import PAGE_WIDTH, Bar, Report, anchor
from rulesengine.render.document.step_text import heading_of, name_of, supposed_from, text_of
from rulesengine.render.document.trace_steps import PageTrace, details_of
from rulesengine.render.document.working import printed_entries, working_chapter
from rulesengine.render.document.wrapping import Wrapping
from rulesengine.render.maths.mathml import mathml
from rulesengine.render.phrases import cited, said, title_of
from rulesengine.render.translations import _, language
from rulesengine.results.outline import Outline


@cache
def asset(name: str) -> str:
    return (files(__package__) / "assets" / name).read_text(encoding="utf-8")


def _printable(value: object) -> object:
    return printable(value) if value.__class__ is str else value


@cache
def macros(template: str) -> Any:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printable,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"anchor": anchor, "details": details_of, "mathml": mathml, "said": said}
    environment.filters["cited"] = cited
    environment.tests["bar"] = lambda cell: isinstance(cell, Bar)
    environment.globals |= {"_": _, "language": language, "title_of": title_of}
    environment.globals |= {"clauses_of": clauses_of, "PAGE_WIDTH": PAGE_WIDTH}
    environment.globals |= {f.__name__: f for f in (heading_of, name_of, supposed_from, text_of)}
    return environment.get_template(template).module


def _policy_hash(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _with_trace(report: Report, outline: Outline) -> tuple[Report, PageTrace]:
    """The report with its appendices and its links resolved, and the trace that they lead to.

    A copy's link leads to the step that it repeats. A helper has no step, and so no link.
    """
    relevant = outline.evaluation.relevant
    targets = {key: relevant.standing_for(key) for key in set(linked_steps(report))}
    trace = PageTrace(outline, sorted(filter(None, targets.values())))
    tables = working_chapter(outline, printed_entries(trace.tabulated))
    index = index_chapter(outline.pack, trace.all_steps.values())
    report = replace(
        report, chapters=[*report.chapters, *([tables] if tables.blocks else []), index]
    )

    def target(key: str) -> str:
        found = targets.get(key, key)
        return found if found in trace.steps else ""

    return relinked(report, target), trace


def html_of(report: Report, outline: Outline, wrapping: Wrapping) -> str:
    style, script = asset("report.css") + asset("trace.css"), asset("trace.js")
    # Even if some text did become markup, it could neither run nor fetch anything.
    policy = (
        f"default-src 'none'; style-src {_policy_hash(style)}; script-src {_policy_hash(script)}"
    )
    logo = ""
    if wrapping.letterhead and (picture := wrapping.letterhead.logo):
        logo = f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"
        policy += "; img-src data:"
    attachments = Markup(
        "\n".join(html_blocks.written(name, each()) for name, each in wrapping.attachments.items())
    )
    around = Markup(style), Markup(script), wrapping, logo, attachments
    trace = None
    if report.is_full:
        report, trace = _with_trace(report, outline)
    else:
        report = relinked(report, lambda _key: "")
    return str(macros("report.html").page(report, trace, policy, *around))
