"""The report as an A4 PDF. The template is fixed, and the report reaches it as JSON data."""

import json
import re
from dataclasses import replace
from importlib.resources import files
from typing import Any

from rulesengine.documents.wording import printable
from rulesengine.reports.document import colours
from rulesengine.reports.document.appendices import index_chapter, printed_entries, working_chapter
from rulesengine.reports.document.items import Outline, shortened
from rulesengine.reports.document.model import Bar, Notice, Report, Row, Span, anchor

_LONG_WORD = re.compile(r"\S{15,}")
_JOINT = re.compile(r"[^_.]{1,14}[_.]*|[_.]+")
# Longer texts than this may run on over the end of a page.
_UNBROKEN_ROW = 900
_LACKING = Notice(
    "conditional",
    "Missing characters.",
    "The PDF’s fonts lack some characters of this design. The HTML report shows them all.",
)


def pdf_of(report: Report, outline: Outline) -> bytes:
    import typst

    printed = printed_entries(outline, set(report.links()))
    appendices = working_chapter(outline, printed), index_chapter(outline.pack, printed.values())
    report = replace(report, chapters=[*report.chapters, *appendices])
    try:
        return _typeset(report, archival=True)
    except typst.TypstError:
        # PDF/A allows no character without a glyph. Any other error comes again.
        return _typeset(replace(report, summary=[_LACKING, *report.summary]), archival=False)


def _typeset(report: Report, archival: bool) -> bytes:
    import typst

    data = _data(report) | {
        "short_name": printable(shortened(report.name, 60)),
        "colours": {name.lower(): value for name, value in vars(colours).items() if name.isupper()},
    }
    return typst.compile(
        (files(__package__) / "templates" / "report.typ").read_bytes(),
        format="pdf",
        ignore_system_fonts=True,
        sys_inputs={"report": json.dumps(data, ensure_ascii=False, separators=(",", ":"))},
        pdf_standards=["a-2b"] if archival else [],
    )


def _breakable(text: str) -> str:
    """A word that is wider than its column would run into the next."""
    return _LONG_WORD.sub(lambda word: "\u200b".join(_JOINT.findall(word[0])), printable(text))


def _data(part: Any) -> Any:
    if isinstance(part, Span):
        text = printable(part.text) if part.style == "code" else _breakable(part.text)
        return [text, part.step and anchor(part.step), part.style]
    if isinstance(part, Row):
        length = sum(
            len(span.text) for cell in part.cells if isinstance(cell, list) for span in cell
        )
        targets = [anchor(step) for step in part.targets]
        return [_data(part.cells), part.style, targets, length > _UNBROKEN_ROW]
    if isinstance(part, Bar):
        return part.share
    if isinstance(part, list | tuple):
        return [_data(each) for each in part]
    if hasattr(part, "__dataclass_fields__"):
        data = {key: _data(value) for key, value in vars(part).items() if key != "face"}
        link = {"step": anchor(part.step)} if getattr(part, "step", "") else {}
        return data | link | {"kind": getattr(part, "kind", "")}
    return printable(part) if isinstance(part, str) else part
