"""Puts a report together, from the first page to the last calculation sheet."""

from collections.abc import Iterator

from rulesengine.audit.records import Record
from rulesengine.audit.verification import Verification
from rulesengine.designs.reader import read_facts
from rulesengine.documents.problems import Place
from rulesengine.documents.tree import Mapping, from_plain
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.nodes import Input, Scope
from rulesengine.packs.pack import Pack
from rulesengine.presentation.layout import MOST_COLUMNS, Presentation
from rulesengine.presentation.reading import presentation_of
from rulesengine.render import wording
from rulesengine.render.document.assumptions import Assumptions
from rulesengine.render.document.calculation_sheets import labelled_entries, sheet_chapters
from rulesengine.render.document.conditions import conditions_chapter
from rulesengine.render.document.findings import findings, obligations_cell
from rulesengine.render.document.model import (
    Block,
    Chapter,
    Column,
    Drawing,
    Heading,
    Notice,
    Paragraph,
    Report,
    Row,
    Table,
    fitted,
    pairs_table,
    plain,
)
from rulesengine.render.document.options import ReportOptions
from rulesengine.render.document.references import references_chapter
from rulesengine.render.document.sign_off import SignOff
from rulesengine.render.document.step_text import (
    cell_of,
    shortened,
    span_of,
    step_label,
    verdict_cell,
    with_symbol,
)
from rulesengine.render.document.tables_read import tables_chapter
from rulesengine.render.document.title_block import other_lines
from rulesengine.render.drawings.enclosure.row import row_drawings
from rulesengine.render.messages import shown
from rulesengine.render.phrases import ROUNDED, capital, said, words
from rulesengine.render.translations import N_, _, language
from rulesengine.results.items import Item
from rulesengine.results.outline import Outline

# What the first page has room for. "The design" has the rest.
_ITEMS, _PROJECT_LINES, _CHARACTERS = 14, 6, 120
_USUAL_KEYS = (
    *(N_("Customer"), N_("Project"), N_("Order"), N_("Drawing"), N_("Engineer"), N_("Site")),
    *(N_("Document"), N_("Revision"), N_("Date")),
)
_NO_SCOPE = N_("This checks the design against the named rules, and no more.")


def _warnings(record: Record, pack: Pack) -> list[tuple[str, str]]:
    """The record's warnings in the reader's language, as a field and a cause each.

    A record has only the English, so its facts are read again to get the messages. Nothing but the
    record may shape the pages, or `verify` could not make them again. So what was said of a file
    beside the design stays English.
    """
    if language() == "en" or not record.warnings:
        return record.warnings
    # A blank is remarked on only in a file.
    document = from_plain(record.facts, Place("record"))
    assert isinstance(document, Mapping)
    again = {(e.field, e.cause): shown(e.cause) for e in read_facts(document, pack).warnings}
    return [(field, again.get((field, cause), str(cause))) for field, cause in record.warnings]


def compose(
    outline: Outline, record: Record, verification: Verification | None, options: ReportOptions
) -> Report:
    is_full = options.detail == "full"
    evaluation, pack = outline.evaluation, outline.pack
    presentation = presentation_of(pack)
    sign_off = SignOff(evaluation, record, verification)
    assumptions = Assumptions(outline, _warnings(record, pack))
    verdict, name = evaluation.verdict, evaluation.facts.name or _("Unnamed design")
    project = [
        (_project_label(key), text) for key, text in other_lines(evaluation.facts.project).items()
    ]
    brief = [
        (shortened(label, 40), shortened(text, _CHARACTERS))
        for label, text in project[:_PROJECT_LINES]
    ]
    drawings = row_drawings(outline, presentation.row)

    summary: list[Block] = [
        *_headline(outline, presentation, brief),
        Notice(verdict, capital(wording.verdict_text(verdict)), _(wording.MEANINGS[verdict]), True),
        *sign_off.notices(),
        *_results(outline, outline.root.listed),
        *findings(outline, is_full),
    ]
    is_cut_short = brief != project or shortened(name, _CHARACTERS) != name
    uncut = [(_("Name"), name), *project] if is_cut_short else []

    facts = [
        (_("Obligations"), obligations_cell(outline)),
        (_("Rests on"), assumptions.tally(is_full)),
        (_("Scope"), plain(said(pack.scope) if pack.scope else _(_NO_SCOPE))),
        *sign_off.facts(),
    ]
    rows = [Row([plain(label, "quiet"), cell]) for label, cell in facts]
    chapters = [
        *sign_off.chapters(),
        _design_chapter(outline, uncut, drawings),
        *([tables_chapter(outline)] if is_full else []),
        conditions_chapter(outline, is_full),
        assumptions.chapter(is_full),
        *([references_chapter(outline, assumptions.used)] if is_full else []),
        *sheet_chapters(outline, presentation, _sheet_caption(outline, name, brief)),
    ]
    return Report(
        title=said(presentation.title),
        name=shortened(name, _CHARACTERS),
        standard=wording.standard_title(pack),
        subtitle=_subtitle(pack, presentation),
        status=sign_off.status,
        digest=record.digest,
        summary=summary,
        picture=[*drawings] if len(drawings) == 1 else [],
        closing=[Table([Column("", 13), Column("", 87)], rows), *sign_off.blocks(options.made_on)],
        chapters=[chapter for chapter in chapters if chapter.blocks],
        is_full=is_full,
    )


def _headline(
    outline: Outline, presentation: Presentation, project: list[tuple[str, str]]
) -> list[Block]:
    """The table above the verdict: the project's lines, and the facts that the pack puts first."""
    pairs = [(plain(label, "quiet"), plain(text)) for label, text in project]
    for label, entry in labelled_entries(outline.root, presentation.headline):
        if not entry.data.get("default"):
            pairs.append((plain(label, "quiet"), [span_of(entry)]))
        elif entry.data.get("value") not in (None, False):
            remark = plain(f" ({_('default')})", "small")
            pairs.append((plain(label, "quiet"), [span_of(entry), *remark]))
    return [pairs_table(pairs, 0.4)] if pairs else []


def _design_chapter(
    outline: Outline, uncut: list[tuple[str, str]], drawings: list[Drawing]
) -> Chapter:
    """The design's facts, and all that the first page has no room for.

    `uncut` holds the name and the project's lines in full, if the first page cuts any short.
    """
    blocks: list[Block] = []
    if uncut:
        rows = [Row([plain(label, "quiet"), plain(text)]) for label, text in uncut]
        blocks.append(Table([Column("", 27), Column("", 73)], rows))
    blocks += _facts(outline)
    if len(drawings) > 1:
        blocks += drawings
    items = outline.root.listed
    if len(items) > _ITEMS:
        blocks += [Heading(_("All results")), *_item_tables(outline, items)]
    return Chapter(_("The design"), blocks, new_page=False)


def _sheet_caption(outline: Outline, name: str, project: list[tuple[str, str]]) -> str:
    """The line under a sheet's title, so that a sheet filed by itself still says whose it is."""
    caption = "  ·  ".join((shortened(name, 60), *(f"{key}: {text}" for key, text in project)))
    caption = shortened(caption, 2 * _CHARACTERS)
    if any(entry.data.get("provisional") for entry in outline.steps.values()):
        caption += f"  ·  {_(wording.PROVISIONAL)}"
    if outline.evaluation.estimates:
        caption += f"  ·  {_(wording.ESTIMATED)}"
    return caption


def _subtitle(pack: Pack, presentation: Presentation) -> str:
    if presentation.subtitle and not pack.overlays:
        return said(presentation.subtitle)
    return _("According to {standard}").format(standard=wording.standard_title(pack))


def _project_label(key: str) -> str:
    """The label for a key of `project`.

    The keys are the design's own words, so only those that the manual suggests are translated.
    """
    label = capital(key.replace("_", " "))
    return _(label) if label in _USUAL_KEYS else label


def _results(outline: Outline, items: list[Item]) -> list[Block]:
    root = outline.pack.root
    own = list(filter(None, map(outline.root.own, root.summary or root.results)))
    blocks: list[Block] = []
    for start in range(0, len(own), MOST_COLUMNS):
        some = own[start : start + MOST_COLUMNS]
        columns = [Column(said(entry.node.heading), 1) for entry in some]
        blocks.append(Table(columns, [Row([[span_of(each, ROUNDED, "strong")] for each in some])]))
    rank = list(Verdict).index
    gravest = sorted(items, key=lambda item: rank(outline.evaluation.verdicts[item.id]))
    kept = set(gravest[:_ITEMS])
    blocks += _item_tables(outline, [item for item in items if item in kept])
    if len(items) > _ITEMS:
        remark = _("These are {shown} of {count}, with the gravest verdicts. “The design” has all.")
        blocks.append(Paragraph(plain(remark.format(shown=_ITEMS, count=len(items)), "small")))
    if any(result.provisional for result in outline.evaluation.results.values()):
        blocks.append(Paragraph(plain(_(wording.PROVISIONAL), "small")))
    return [Heading(_("Results")), *blocks] if blocks else []


def _item_tables(outline: Outline, items: list[Item]) -> Iterator[Table]:
    by_scope: dict[Scope, list[Item]] = {}
    for item in items:
        by_scope.setdefault(item.scope, []).append(item)
    for scope, members in by_scope.items():
        shown = scope.summary or scope.results
        nodes = [node for node in shown if any(each.own(node) for each in members)]
        for start in range(0, len(nodes) or 1, MOST_COLUMNS):
            some = nodes[start : start + MOST_COLUMNS]
            columns = [Column(capital(words(scope.item)), 0), Column(_("Verdict"), 0)]
            for node in some:
                is_number = node.type is not None and node.type.sort == "number"
                columns.append(Column(said(node.heading), 0, is_number))
            rows = []
            for item in members:
                cells = (cell_of(item.own(node)) for node in some)
                rows.append(Row([plain(item.name, "strong"), verdict_cell(item), *cells]))
            yield fitted(Table(columns, rows))


def _facts(outline: Outline) -> list[Block]:
    """A table of the facts given for the whole design. Statements stand with the conditions."""
    entries = filter(None, map(outline.root.own, outline.pack.root.nodes.values()))
    pairs = [
        (with_symbol(step_label(entry), entry, "quiet"), [span_of(entry)])
        for entry in entries
        if isinstance(entry.node, Input) and not entry.node.vouched and "default" not in entry.data
    ]
    return [pairs_table(pairs, 0.6, across=3)] if pairs else []
