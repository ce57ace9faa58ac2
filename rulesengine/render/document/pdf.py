"""The report as an A4 PDF. The template is fixed, and the report reaches it as JSON data."""

import json
import re
import sys
from dataclasses import replace
from importlib.resources import files
from typing import Any, TypeAlias

from rulesengine.documents.letterheads.logos import DAMAGED, SAVE_AGAIN, Logo
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import printable
from rulesengine.render.document import colours
from rulesengine.render.document.bulk import Lines, packed
from rulesengine.render.document.clause_index import index_chapter
from rulesengine.render.document.links import linked_steps, relinked
from rulesengine.render.document.model import (
    PAGE_WIDTH,
    Bar,
    Notice,
    Paragraph,
    Report,
    Row,
    Span,
    Table,
)
from rulesengine.render.document.step_text import shortened
from rulesengine.render.document.typesetting import Job, TypesettingError, typeset
from rulesengine.render.document.working import printed_entries, working_chapter
from rulesengine.render.document.wrapping import Wrapping
from rulesengine.render.maths.notation import Maths, is_tall, linear
from rulesengine.render.translations import _, language
from rulesengine.results.outline import Outline

# Characters that are sure to fit across the page, and the pieces that a longer word is cut into.
_ACROSS, _DENSE_ACROSS = 110, 138
_WORD_PIECE = re.compile(r"[^_.]{1,7}[_.]*|[_.]+")
_LONG_WORD = re.compile(r"\W?(?:[^\W\d_]{2,26}[-/]){0,2}[^\W\d_]{1,32}\W{0,2}")
_DIGEST = re.compile(r"sha256:[0-9a-f]{64}|SHA256:\S{43}")
# A row with more characters or lines than these may run on over the end of a page.
_UNBROKEN_ROW, _UNBROKEN_LINES = 600, 10
# Characters of a formula between brackets that grow, which no line can break.
_WIDEST_FENCE = 56
# With more steps, or more sheets, one run of typst would take over 500 MiB.
_STEPS_AT_ONCE, _CHAPTERS_AT_ONCE = 16_000, 16
_FOR_SCREENS = ("face", "tooltip")
# The label of each row that links lead to: by its `id`, and by each step that it shows.
_LinkTargets: TypeAlias = dict[Any, str]


def pdf_of(report: Report, outline: Outline, wrapping: Wrapping) -> bytes:
    # Typst's build for browsers cannot write PDF/A.
    if sys.platform == "emscripten":
        text = _("A browser made this PDF.")
        note = Paragraph([Span(f"{_('Not PDF/A.')} {text}", style="quiet")])
        report = replace(report, summary=[*report.summary, note])
    count = len(report.chapters)
    sheets = (index for index, each in enumerate(report.chapters) if each.caption)
    apart = slice(next(sheets, count), count)
    if report.is_full:
        relevant = outline.evaluation.relevant
        report = relinked(report, relevant.standing_for)
        steps = relevant.closure([*outline.steps, *linked_steps(report)])
        printed = printed_entries(steps.values())
        rules = (entry for entry in outline.steps.values() if entry.kind == "rule")
        appendices = (
            working_chapter(outline, printed),
            index_chapter(outline.pack, [*printed.values(), *rules]),
        )
        chapters = [*report.chapters, *(each for each in appendices if each.blocks)]
        report = replace(report, chapters=chapters)
        if appendices[0].blocks:
            apart = slice(apart.start, count + 1)
    try:
        return _typeset(report, outline, wrapping, apart, archival=True)
    except TypesettingError as error:
        if wrapping.letterhead and wrapping.letterhead.logo:
            _check_drawable(wrapping.letterhead.logo)
        # PDF/A allows no character without a glyph.
        if not error.is_about_archiving:
            raise
    text = _("The PDF’s fonts lack some characters of this design. The HTML report shows them all.")
    notice = Notice("conditional", _("Missing characters."), text)
    report = replace(report, summary=[notice, *report.summary])
    return _typeset(report, outline, wrapping, apart, archival=False)


def _typeset(
    report: Report, outline: Outline, wrapping: Wrapping, apart: slice, archival: bool
) -> bytes:
    """The PDF, from one run of typst or several. `apart` selects the chapters for separate runs."""
    data = _report_data(report)
    if len(outline.steps) <= _STEPS_AT_ONCE and apart.stop - apart.start <= _CHAPTERS_AT_ONCE:
        return typeset(_job_of(data, wrapping), archival)
    from rulesengine.render.document.pdf_chunks import in_chunks

    empty = wrapping._replace(attachments={name: lambda: ["{}"] for name in wrapping.attachments})

    def run(part: dict[str, Any]) -> bytes:
        return typeset(_job_of(part, empty)._replace(is_one_of_many=True), archival)

    return in_chunks(data, apart, wrapping.attachments, run)


def _job_of(report: dict[str, Any], wrapping: Wrapping) -> Job:
    head = wrapping.letterhead
    around = {
        "letterhead": head and {"company": head.company, "details": head.details},
        "logo": head and head.logo and _logo_data(head.logo),
        "numbering": [printable(each) for each in wrapping.numbering],
        "attachments": list(wrapping.attachments),
    }
    inputs = {
        "report": json.dumps(report, ensure_ascii=False, separators=(",", ":")),
        "wrapping": json.dumps(around),
        **{name: "".join(pieces()) for name, pieces in wrapping.attachments.items()},
    }
    return Job((files(__package__) / "templates" / "report.typ").read_bytes(), inputs)


def _logo_data(logo: Logo) -> dict[str, Any]:
    """A logo as JSON. Inputs are text, and typst makes bytes of a list of numbers."""
    return {"format": logo.format, "data": list(logo.data)}


def _check_drawable(logo: Logo) -> None:
    source = b"""#set document(date: datetime(year: 1970, month: 1, day: 1))
        #let logo = json(bytes(sys.inputs.logo))
        #image(bytes(logo.data), format: logo.format, width: 1cm, height: 1cm)"""
    try:
        typeset(Job(source, {"logo": json.dumps(_logo_data(logo))}), archival=True)
    except TypesettingError:
        raise refusal(DAMAGED, Place(logo.file), hint=SAVE_AGAIN) from None


def _report_data(report: Report) -> dict[str, Any]:
    tables = (
        block for each in report.chapters for block in each.blocks if isinstance(block, Table)
    )
    rows = enumerate(row for table in tables for row in table.rows if row.targets)
    link_targets: _LinkTargets = {
        key: f"row-{number}" for number, row in rows for key in (id(row), *row.targets)
    }
    data: dict[str, Any] = _data(report, link_targets) | {
        "short_name": printable(shortened(report.name, 40)),
        # PDF/A wants a date, and the clock's would give each copy other bytes.
        "date": {"year": 1970, "month": 1, "day": 1},
        "contents": _("Contents"),
        "language": language(),
        "words": {
            "record": _("Record"),
            "page": _("Page {number} of {count}"),
        },
        "drawing_units": PAGE_WIDTH,
        "colours": {name.lower(): value for name, value in vars(colours).items() if name.isupper()},
    }
    return data


def _breakable(text: str, room: int) -> str:
    """The text with break points in each word that is wider than its column.

    A digest stays whole, since it is there to be copied.
    """
    text = printable(text)
    if len(text) <= room or _DIGEST.fullmatch(text):
        return text
    return re.sub(rf"\S{{{room + 1},}}", lambda word: _with_break_points(word[0]), text)


def _with_break_points(word: str) -> str:
    r"""A word with zero-width spaces in it, unless typst can hyphenate it.

    >>> _with_break_points("rated_current").split("\u200b")
    ['rated_', 'current']
    """
    is_hyphenated = language() != "en" and _LONG_WORD.fullmatch(word)
    return word if is_hyphenated else "\u200b".join(_WORD_PIECE.findall(word))


def _is_long(row: Row) -> bool:
    text = "".join(span.text for cell in row.cells if isinstance(cell, list) for span in cell)
    return len(text) > _UNBROKEN_ROW or text.count("\n") > _UNBROKEN_LINES


def _data(part: Any, link_targets: _LinkTargets, room: int = _ACROSS // 3) -> Any:
    """Any part of a report as the JSON data that the template reads."""
    if isinstance(part, float | int):
        return part
    if isinstance(part, Table):
        return _table(part, link_targets)
    if isinstance(part, Span):
        text = maths_data(part.maths) if part.maths else _breakable(part.text, room)
        return [text, link_targets.get(part.step, ""), part.style]
    if isinstance(part, Bar):
        return part.share
    if isinstance(part, list | tuple):
        return [_data(each, link_targets, room) for each in part]
    if hasattr(part, "__dataclass_fields__"):
        fields = (each for each in vars(part).items() if each[0] not in _FOR_SCREENS)
        data = {key: _data(value, link_targets) for key, value in fields}
        step = link_targets.get(getattr(part, "step", ""), "")
        return data | {"step": step, "kind": getattr(part, "kind", "")}
    return _breakable(part, room) if isinstance(part, str) else part


def _has_plain_brackets(maths: Maths) -> bool:
    return maths.kind == "fence" and not (is_tall(maths) and len(linear(maths)) <= _WIDEST_FENCE)


def maths_data(maths: Maths) -> list[Any]:
    """A formula as the template reads it.

    Brackets that need not grow are plain, so that a line may break between them.
    """
    kind, text, parts = maths
    if kind == "scripts" and _has_plain_brackets(base := parts[0]):
        *start, end = maths_data(base)[2]
        return ["row", "", [*start, [kind, "", [end, *map(maths_data, parts[1:])]]]]
    if _has_plain_brackets(maths):
        return ["row", "", [["words", text[0], []], maths_data(parts[0]), ["words", text[1], []]]]
    return [kind, printable(text), list(map(maths_data, parts))]


def _table(table: Table, link_targets: _LinkTargets) -> dict[str, Any]:
    whole = sum(column.width for column in table.columns)
    across = _DENSE_ACROSS if table.is_dense else _ACROSS
    rooms = [max(int(across * column.width / whole), 14) for column in table.columns]
    rows: list[Any] = []
    for row in packed(table, across) if table.is_bulk else table.rows:
        if isinstance(row, Lines):
            rows.append([[printable(each) for each in row.columns], "lines", "", False])
            continue
        spanned = len(rooms) - len(row.cells) + 1
        cells = zip(row.cells, (sum(rooms[:spanned]), *rooms[spanned:]), strict=True)
        data = [_data(cell, link_targets, room) for cell, room in cells]
        rows.append([data, row.style, link_targets.get(id(row), ""), _is_long(row)])
    columns = _data(table.columns, {})
    return {"kind": table.kind, "columns": columns, "rows": rows, "is_dense": table.is_dense}
