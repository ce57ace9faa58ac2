"""Puts a report together, from the first page to the last calculation sheet."""

from collections.abc import Iterator

from rulesengine.audit.records import Record
from rulesengine.audit.verification import Verification
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.model import Input, Scope
from rulesengine.reports import wording
from rulesengine.reports.document.assumptions import assumptions_chapter
from rulesengine.reports.document.conditions import conditions_chapter, findings
from rulesengine.reports.document.items import ROUNDED, Item, Outline, capital, cell_of
from rulesengine.reports.document.model import (
    Block,
    Cell,
    Chapter,
    Column,
    Heading,
    Notice,
    Paragraph,
    Report,
    Row,
    Table,
    plain,
)
from rulesengine.reports.document.presentation import MOST_COLUMNS
from rulesengine.reports.document.presentation_reading import presentation_of
from rulesengine.reports.document.row import row_drawings
from rulesengine.reports.document.sheets import pairs_table, sheet_chapters
from rulesengine.reports.document.sign_off import SignOff

# The first page has room for this many items; and for the drawing, if it has few rows of any kind.
_FIRST_PAGE_ITEMS = 14
_ROWS_BESIDE_DRAWING = 10
_NO_SCOPE = "This checks the design against the named rules, and no more."


def compose(outline: Outline, record: Record, verification: Verification | None) -> Report:
    evaluation, pack = outline.evaluation, outline.pack
    presentation = presentation_of(pack)
    sign_off = SignOff(record, verification)
    verdict = evaluation.verdict
    summary: list[Block] = []
    if project := evaluation.facts.project:
        summary.append(
            pairs_table(
                [(capital(key.replace("_", " ")), plain(text)) for key, text in project.items()]
            )
        )
    summary.append(
        Notice(
            verdict, capital(wording.verdict_text(verdict)), wording.MEANINGS[verdict], large=True
        )
    )
    if pack.changes:
        summary.append(Notice(Verdict.CONDITIONAL, "House rules.", wording.changes_text(pack)))
    summary += sign_off.notices()

    items = list(outline.top_items())
    design = _design(outline)
    summary += _results(outline, _gravest(outline, items))
    if len(items) > _FIRST_PAGE_ITEMS:
        remark = (
            f"These are the {_FIRST_PAGE_ITEMS} with the gravest verdicts. “The design” lists all."
        )
        summary.append(Paragraph(plain(remark, "small")))
        design += _results(outline, items)
    obstacles = list(findings(outline))
    drawings = row_drawings(outline, presentation.row)
    if _lines(summary) + 3 * _lines(obstacles) + 2 * len(record.signatures) <= _ROWS_BESIDE_DRAWING:
        summary += drawings
    else:
        design[:0] = drawings

    facts = [("Scope", plain(pack.header.scope or _NO_SCOPE)), *sign_off.facts()]
    rows = [Row([plain(label, "quiet"), cell]) for label, cell in facts]
    return Report(
        title=presentation.title,
        name=evaluation.facts.name or "Unnamed design",
        standard=pack.title,
        status=sign_off.status,
        digest=record.digest,
        summary=[*summary, *obstacles],
        closing=[Table([Column("", 10), Column("", 90)], rows), *sign_off.blocks()],
        chapters=[
            *([Chapter("The design", design)] if design else []),
            conditions_chapter(outline),
            assumptions_chapter(outline),
            *sheet_chapters(outline, presentation),
        ],
    )


def _lines(blocks: list[Block]) -> int:
    return sum(
        len(each.rows) if isinstance(each, Table) else 2 * isinstance(each, Notice)
        for each in blocks
    )


def _gravest(outline: Outline, items: list[Item]) -> list[Item]:
    rank = list(Verdict).index
    by_verdict = sorted(items, key=lambda item: rank(outline.evaluation.verdicts[item.id]))
    kept = set(by_verdict[:_FIRST_PAGE_ITEMS])
    return [item for item in items if item in kept]


def _results(outline: Outline, items: list[Item]) -> list[Block]:
    root = outline.pack.root
    own = filter(None, map(outline.root.own, root.summary or root.results))
    pairs = [(entry.label, [entry.span(ROUNDED, "strong")]) for entry in own]
    tables = [pairs_table(pairs)] if pairs else []
    for scope in dict.fromkeys(item.scope for item in items):
        tables += _item_tables(outline, scope, [item for item in items if item.scope is scope])
    blocks: list[Block] = [Heading("Results"), *tables] if tables else []
    if any(result.provisional for result in outline.evaluation.results.values()):
        remark = "* Provisional: a condition for using the method is still undecided."
        blocks.append(Paragraph(plain(remark, "small")))
    return blocks


def _item_tables(outline: Outline, scope: Scope, items: list[Item]) -> Iterator[Table]:
    nodes = [
        node for node in scope.summary or scope.results if any(each.own(node) for each in items)
    ]
    for start in range(0, len(nodes) or 1, MOST_COLUMNS):
        some = nodes[start : start + MOST_COLUMNS]
        width = min(12, 72 / max(len(some), 1))
        columns = [Column(capital(scope.item), 86 - width * len(some)), Column("Verdict", 14)]
        columns += (Column(wording.label_of(node), width, True) for node in some)
        rows = [
            Row(
                [
                    plain(item.name, "strong"),
                    outline.badge(item),
                    *(cell_of(item.own(node)) for node in some),
                ]
            )
            for item in items
        ]
        yield Table(columns, rows)


def _design(outline: Outline) -> list[Block]:
    """The facts that hold for the whole design. Statements stand with the conditions."""
    pairs: list[tuple[str, Cell]] = [
        (entry.label, [entry.span()])
        for entry in filter(None, map(outline.root.own, outline.pack.root.nodes.values()))
        if isinstance(entry.node, Input) and not entry.node.vouched and "default" not in entry.step
    ]
    return [pairs_table(pairs)] if pairs else []
