"""Calculation sheets: the blocks that a pack lays out, filled with one item's steps."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from rulesengine.presentation import layout
from rulesengine.presentation.layout import Labelled, Presentation
from rulesengine.render.document.formula_cells import working_cell
from rulesengine.render.document.model import (
    Bar,
    Beside,
    Block,
    Cell,
    Chapter,
    Column,
    Drawing,
    Heading,
    Row,
    Span,
    Table,
    fitted,
    joined,
    pairs_table,
    plain,
)
from rulesengine.render.document.step_text import (
    abridged,
    cell_of,
    citation_of,
    span_of,
    step_label,
    text_of,
    verdict_cell,
    with_symbol,
)
from rulesengine.render.drawings.enclosure.profile import plot_drawing
from rulesengine.render.phrases import ROUNDED, SHORT, capital, cited, said, title_of
from rulesengine.render.translations import _, language
from rulesengine.results.items import Item, Step
from rulesengine.results.outline import Outline

_FEW = 20
# A sheet with more rows than these begins a page.
_SHORT_SHEET = 12
# And one with as many as these cannot be fitted on one.
_LONG_SHEET = 75


def sheet_chapters(outline: Outline, presentation: Presentation, caption: str) -> Iterator[Chapter]:
    for item, parts in sheets_of(outline, presentation):
        if blocks := _laid_out(item, parts):
            name = abridged(title_of(item), 80)
            title = _("Calculation sheet: {item}").format(item=name)
            yield Chapter(
                title if name else _("Calculation sheet"),
                blocks,
                verdict_cell(item),
                _rows_in(blocks) > _SHORT_SHEET,
                caption,
                capital(abridged(name, 30)),
                may_shrink=_SHORT_SHEET < _rows_in(blocks) < _LONG_SHEET,
            )


def sheets_of(
    outline: Outline, presentation: Presentation
) -> Iterator[tuple[Item, list[layout.Part]]]:
    for sheet in presentation.sheets:
        items = outline.root.items(sheet.items) if sheet.items else [outline.root]
        for item in items:
            yield item, sheet.parts


def subject_of(item: Item, part: layout.Part) -> Item | None:
    """The item that a block is about, or None where the block does not apply."""
    if not all(map(item.holds, part.when)):
        return None
    return (
        next((found for name in part.of for found in item.items(name)), None) if part.of else item
    )


def _laid_out(item: Item, parts: list[layout.Part]) -> list[Block]:
    """The blocks of one item's sheet."""
    runs: list[list[layout.Part]] = []
    for part in parts:
        if part.beside and runs:
            runs[-1].append(part)
        else:
            runs.append([part])
    blocks = [block for first, *others in runs for block in _side_by_side(item, first, others)]
    _clear_repeated_titles(blocks)
    return blocks


def _side_by_side(item: Item, first: layout.Part, others: list[layout.Part]) -> list[Block]:
    """`others` to the right of `first`, or below it if either side is long."""
    left, right = _blocks(item, first), [b for part in others for b in _blocks(item, part)]
    if not left or not right or max(_rows_in(left), _rows_in(right)) > _FEW:
        return left + right
    if isinstance(right[-1], Drawing):
        return [Beside(_blocks(item, first, across=1), right, 0.35)]
    left, right = (
        [fitted(e) if isinstance(e, Table) else e for e in side] for side in (left, right)
    )
    return [Beside(left, right, 0.52)]


def _clear_repeated_titles(blocks: list[Block]) -> None:
    """Tables that follow one another with the same columns name them once."""
    tables = [block for block in blocks if not isinstance(block, Heading)]
    for above, below in reversed(list(pairwise(tables))):
        if isinstance(above, Table) and isinstance(below, Table) and above.columns == below.columns:
            below.columns = [column._replace(title="") for column in below.columns]


def _rows_in(blocks: list[Block]) -> int:
    tables = (b for e in blocks for b in ([*e.left, *e.right] if isinstance(e, Beside) else [e]))
    return sum(len(block.rows) for block in tables if isinstance(block, Table))


def _blocks(item: Item, part: layout.Part, across: int = 3) -> list[Block]:
    if (subject := subject_of(item, part)) is None:
        return []
    block: Block | None
    if isinstance(part, layout.Pairs):
        found = labelled_entries(subject, part.values)
        pairs = [(with_symbol(label, e, "quiet"), [span_of(e, SHORT)]) for label, e in found]
        # Pairs that do not fill one line share it by the length of their text.
        is_few = 0 < len(pairs) < across
        block = (
            fitted(pairs_table(pairs, across=len(pairs)))
            if is_few
            else pairs_table(pairs, 0.68, across)
        )
    elif isinstance(part, layout.Working):
        block = _working(labelled_entries(subject, part.values))
    elif isinstance(part, layout.Grid):
        block = _grid(subject, part)
    elif isinstance(part, layout.Items):
        block = _items(subject, part)
    else:
        assert isinstance(part, layout.Plot)
        block = plot_drawing(subject, part)
    if block is None or (isinstance(block, Table) and not block.rows):
        return []
    title = ", ".join(filter(None, (said(part.title), title_of(subject) if part.of else "")))
    if title and isinstance(part, layout.Items) and (clauses := _clauses_of(subject, part)):
        title += f" ({clauses})"
    return [Heading(capital(title)), block] if title else [block]


def _clauses_of(item: Item, part: layout.Items) -> str:
    """The clauses of the column that a list is sorted by, or else of its last.

    The chapter of workings has those of the others.
    """
    column = part.largest_first or part.columns[-1]
    entries = (
        _stated(each.find(source.cells.get(column)))
        for source in part.sources
        for each in _members(item, source)
    )
    clauses = {one: None for each in entries if each for one in each.clause.split(", ") if one}
    return cited(", ".join(sorted(clauses)))


def labelled_entries(item: Item, values: list[Labelled]) -> list[tuple[str, Step]]:
    found = ((label, item.find(name)) for label, name in values)
    return [(said(label) if label else step_label(entry), entry) for label, entry in found if entry]


def _working(pairs: list[tuple[str, Step]]) -> Table:
    # German and Russian names are about twice as long.
    names = 18.5 if language() == "en" else 25
    columns = [
        Column(_("Quantity"), names),
        Column(_("Working"), 74.5 - names),
        Column(_("Value"), 9, True),
        Column(_("Clause"), 16.5),
    ]
    rows = [
        Row(
            [
                with_symbol(label, entry),
                working_cell(entry),
                [span_of(entry, SHORT, "strong")],
                citation_of(entry),
            ]
        )
        for label, entry in pairs
    ]
    return Table(columns, rows)


def _grid(item: Item, grid: layout.Grid) -> Table:
    rows = []
    clauses: list[dict[str, None]] = [{} for _ in grid.columns]
    for label, cells in grid.rows:
        row = Row([plain(said(label))])
        for names, citing in zip(cells, clauses, strict=True):
            entries = [item.find(name) for name in names]
            row.cells.append(joined((cell_of(each, SHORT) for each in entries), Span(" × ")))
            citing |= {
                cited(each.clause): None
                for each in entries
                if each and len(names) == 1 and each.clause
            }
        rows.append(row)
    columns = [Column("", 0), *(Column(said(title), 0, True) for title in grid.columns)]
    rows.append(
        Row([plain(_("Clause"), "small"), *(plain("; ".join(each), "small") for each in clauses)])
    )
    return fitted(Table(columns, [*rows, *_total(item, grid.total, SHORT)]))


def _total(item: Item, total: Labelled | None, digits: int) -> list[Row]:
    if not total or not (entry := item.find(total.name)):
        return []
    label = with_symbol(said(total.label), entry, "strong")
    return [Row([label, [span_of(entry, digits, "strong")]], "total")]


class _ItemLine(NamedTuple):
    """One row of a list, before it is laid out."""

    # The number that the list is sorted by.
    size: float | None
    name: Cell
    entries: list[Step | None]


def _item_lines(item: Item, part: layout.Items) -> list[_ItemLine]:
    lines = []
    for source in part.sources:
        for each in _members(item, source):
            entries = [_stated(each.find(source.cells.get(title))) for title in part.columns]
            if any(entries):
                title = capital(title_of(each) or each.name) if source.items else said(source.label)
                name = plain(title) + plain(_about(each, source.about), "quiet")
                size = each.number(source.cells.get(part.largest_first))
                lines.append(_ItemLine(size, name, entries))
    if part.largest_first:
        # What is not known yet may be the largest of all.
        lines.sort(key=lambda line: (line.size is not None, -(line.size or 0)))
    return lines


def _members(item: Item, source: layout.Source) -> list[Item]:
    return item.items(source.items) if source.items else [item]


def _items(item: Item, part: layout.Items) -> Table:
    """The table of a list, without empty columns. A sorted one has bars, if there is room."""
    lines = _item_lines(item, part)
    filled = [at for at in range(len(part.columns)) if any(line.entries[at] for line in lines)]
    if not filled:
        return Table([], [])
    width = min(13, 86 / len(filled))
    columns = [Column(said(part.columns[at]), width, True) for at in filled]
    rows = [Row([line.name, *(cell_of(line.entries[at]) for at in filled)]) for line in lines]
    if part.largest_first and width * len(columns) <= 55:
        largest = max(line.size or 0 for line in lines)
        columns.insert(0, Column("", 18))
        for line, row in zip(lines, rows, strict=True):
            row.cells.insert(1, Bar(line.size / largest) if line.size and line.size > 0 else [])
    columns.insert(0, Column("", 100 - sum(column.width for column in columns)))
    return Table(columns, [*rows, *_total(item, part.total, ROUNDED)], len(rows) > _FEW)


def _about(item: Item, names: list[layout.Name]) -> str:
    """What follows an item's name: texts, then sizes as the trade writes them, `2 × 50 × 10 mm`."""
    entries = list(filter(None, (_stated(item.find(name)) for name in names)))
    texts = [text_of(each) for each in entries if each.number is None]
    sizes = [text_of(each).partition("\u00a0") for each in entries if each.number is not None]
    factors = [
        size[0] if size[2] == following[2] else "".join(size)
        for size, following in zip(sizes, [*sizes[1:], ("", "", None)], strict=False)
    ]
    about = ", ".join(filter(None, (*texts, "\u00a0×\u00a0".join(factors))))
    return about and f"  {about}"


def _stated(entry: Step | None) -> Step | None:
    is_blank = not entry or "absent" in entry.data or entry.data.get("outcome") == "not_relevant"
    return None if is_blank else entry
