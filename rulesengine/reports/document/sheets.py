"""Calculation sheets: the blocks that a pack lays out, filled with one item's steps."""

from collections.abc import Iterator

from rulesengine.reports.document import presentation as layout
from rulesengine.reports.document.items import ROUNDED, Entry, Item, Outline, capital, cell_of
from rulesengine.reports.document.model import (
    Bar,
    Block,
    Cell,
    Chapter,
    Column,
    Heading,
    Row,
    Span,
    Table,
    joined,
    plain,
)
from rulesengine.reports.document.plot import plot_drawing
from rulesengine.reports.document.presentation import Labelled, Presentation

_DIGITS = 4


def sheet_chapters(outline: Outline, presentation: Presentation) -> Iterator[Chapter]:
    for item, parts in sheets_of(outline, presentation):
        if blocks := [block for part in parts for block in _blocks(item, part)]:
            title = f"Calculation sheet: {item.title}" if item.title else "Calculation sheet"
            yield Chapter(title, blocks, outline.badge(item), new_page=bool(item.title))


def sheets_of(
    outline: Outline, presentation: Presentation
) -> Iterator[tuple[Item, list[layout.Part]]]:
    for sheet in presentation.sheets:
        for item in outline.root.items(sheet.items) if sheet.items else [outline.root]:
            yield item, sheet.parts


def subject_of(item: Item, part: layout.Part) -> Item | None:
    """The item that a block is about, or None where the block does not apply."""
    if not all(map(item.holds, part.when)):
        return None
    return (
        next((found for name in part.of for found in item.items(name)), None) if part.of else item
    )


def _blocks(item: Item, part: layout.Part) -> list[Block]:
    if (subject := subject_of(item, part)) is None:
        return []
    block: Block | None
    if isinstance(part, layout.Pairs):
        found = _found(subject, part.values)
        block = pairs_table([(label, [entry.span(_DIGITS)]) for label, entry in found])
    elif isinstance(part, layout.Working):
        block = _working(_found(subject, part.values))
    elif isinstance(part, layout.Grid):
        block = _grid(subject, part)
    elif isinstance(part, layout.Items):
        block = _items(subject, part)
    else:
        assert isinstance(part, layout.Plot)
        block = plot_drawing(subject, part)
    if block is None or (isinstance(block, Table) and not block.rows):
        return []
    title = ", ".join(filter(None, (part.title, subject.title if part.of else "")))
    return [Heading(capital(title)), block] if title else [block]


def _found(item: Item, values: list[Labelled]) -> list[tuple[str, Entry]]:
    found = ((label, item.find(name)) for label, name in values)
    return [(label or entry.label, entry) for label, entry in found if entry]


def pairs_table(pairs: list[tuple[str, Cell]]) -> Table:
    """Labels and values, two pairs to a row."""
    cells: list[Cell | Bar] = []
    for label, cell in pairs:
        cells += [plain(label, "quiet"), cell]
    cells += [[], []] * (len(pairs) % 2)
    columns = [Column("", 27), Column("", 23)] * 2
    return Table(columns, [Row(cells[start : start + 4]) for start in range(0, len(cells), 4)])


def working_cell(entry: Entry) -> Cell:
    """The formula with its numbers; for an input, where it came from."""
    step = entry.step
    if step["kind"] == "input":
        return plain("default" if step.get("default") else "given" * ("typed" in step), "quiet")
    case = plain(f" ({step['case']})", "small") if "case" in step else []
    if not (sides := entry.equation):
        return plain(step.get("case", ""), "small")
    return [Span(sides[0]), *(Span(f" = {side}", style="quiet") for side in sides[1:]), *case]


def _working(pairs: list[tuple[str, Entry]]) -> Table:
    columns = [
        Column("Quantity", 22),
        Column("Working", 47),
        Column("Value", 13, True),
        Column("Clause", 18),
    ]
    rows = [
        Row([plain(label), working_cell(entry), [entry.span(_DIGITS, "strong")], entry.citation()])
        for label, entry in pairs
    ]
    return Table(columns, rows)


def _grid(item: Item, grid: layout.Grid) -> Table:
    rows = []
    clauses: list[dict[str, None]] = [{} for _ in grid.columns]
    for label, cells in grid.rows:
        row = Row([plain(label)])
        for names, cited in zip(cells, clauses, strict=True):
            entries = [item.find(name) for name in names]
            row.cells.append(joined((cell_of(each, _DIGITS) for each in entries), Span(" × ")))
            cited |= {
                each.step["clause"]: None
                for each in entries
                if each and len(names) == 1 and "clause" in each.step
            }
        rows.append(row)
    columns = [
        Column("", 22),
        *(Column(title, 78 / len(grid.columns), True) for title in grid.columns),
    ]
    rows.append(
        Row([plain("Clause", "small"), *(plain("; ".join(each), "small") for each in clauses)])
    )
    return Table(columns, [*rows, *_total(item, grid.total, _DIGITS)])


def _total(item: Item, total: Labelled | None, digits: int) -> list[Row]:
    if not total or not (entry := item.find(total.name)):
        return []
    return [Row([plain(total.label, "strong"), [entry.span(digits, "strong")]], "total")]


def _items(item: Item, part: layout.Items) -> Table:
    found: list[tuple[float | None, Row]] = []
    for source in part.sources:
        for each in item.items(source.items) if source.items else [item]:
            entries = [each.find(source.cells.get(title)) for title in part.columns]
            if source.items or any(entry and "absent" not in entry.step for entry in entries):
                name = plain(capital(each.title or each.name) if source.items else source.label)
                if (about := each.find(source.about)) and "absent" not in about.step:
                    name.append(Span(f"  {about.text()}", style="quiet"))
                size = each.number(source.cells.get(part.largest_first))
                found.append((size, Row([name, *map(cell_of, entries)])))
    width = min(13, 80 / len(part.columns))
    columns = [Column(title, width, True) for title in part.columns]
    if part.largest_first and found:
        # What is not known yet may be the largest of all.
        found.sort(key=lambda pair: (pair[0] is not None, -(pair[0] or 0)))
        if width * len(columns) <= 55:
            largest = max(size or 0 for size, _ in found)
            columns.insert(0, Column("", 18))
            for size, row in found:
                row.cells.insert(1, Bar(size / largest) if size and size > 0 else [])
    columns.insert(0, Column("", 100 - sum(column.width for column in columns)))
    rows = [row for _, row in found]
    return Table(columns, rows and [*rows, *_total(item, part.total, ROUNDED)])
