"""The working of every number, for paper, where there is no trace to click through.

The items of one list share a table, which has each formula once.
"""

from collections.abc import Iterable, Iterator
from string import ascii_lowercase
from typing import NamedTuple

from rulesengine.packs.nodes import Input, Node, Scope, Supposition
from rulesengine.render.document.formula_cells import formula_cell
from rulesengine.render.document.model import (
    Block,
    Cell,
    Chapter,
    Column,
    Heading,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    plain,
    prose,
)
from rulesengine.render.document.step_text import (
    abridged,
    citation_of,
    step_label,
    text_of,
    with_symbol,
)
from rulesengine.render.phrases import capital, item_name, list_name, running, said, title_of
from rulesengine.render.translations import _
from rulesengine.results.items import Item, Step
from rulesengine.results.outline import Outline
from rulesengine.results.steps import grouped

# So many items have their values beside the formulas. More have a row each, in a table below.
_BESIDE = 4
_FEW_ROWS = 40
# Characters that fit across the page, and the most that one column takes.
_ACROSS, _WIDEST = 138, 26


class _Quantity(NamedTuple):
    """One input or value in all the items of a list, by the way that it was arrived at."""

    ways: list[list[Step]]

    @property
    def steps(self) -> list[Step]:
        return [step for way in self.ways for step in way]


def printed_entries(steps: Iterable[Step]) -> dict[str, Step]:
    """Every number and every fact given, and the texts that are worked out from them."""
    return {entry.key: entry for entry in steps if _is_printed(entry)}


def _is_printed(entry: Step) -> bool:
    node = entry.node
    if node.type is None:
        return False
    if isinstance(node, Input):
        # The whole design's facts stand at the start of the report.
        return entry.item.parent is not None and node.key != node.scope.named_by
    return node.type.sort in ("number", "text", "supposition")


def working_chapter(outline: Outline, printed: dict[str, Step]) -> Chapter:
    lists: dict[tuple[Scope, Supposition | None], dict[Item, list[Step]]] = {}
    for item, own in outline.by_item(printed.values()).items():
        lists.setdefault((item.scope, item.supposition), {})[item] = own
    remark = _(
        "Every number, with its formula and its clause. Nothing is rounded but for display. "
        "Where a quantity is found in several ways, a letter tells which an item takes."
    )
    blocks: list[Block] = []
    for (scope, supposition), items in sorted(lists.items(), key=lambda e: _order(*e[0])):
        steps = (step for own in items.values() for step in own)
        rank = {node: position for position, node in enumerate(scope.in_order)}
        by_node = sorted(grouped(steps, lambda each: each.node), key=lambda e: rank[e[0].node])
        quantities = [_Quantity(grouped(each, _way_of)) for each in by_node]
        title = capital(list_name(scope))
        if supposition:
            title = _("{items}, supposed: {supposition}").format(
                items=title, supposition=running(said(supposition.title))
            )
        tables = _beside if len(items) <= _BESIDE else _below
        blocks += [Heading(title), *tables(list(items), quantities)]
    return Chapter(_("Working"), [Paragraph(plain(remark, "quiet")), *blocks] if blocks else [])


def _order(scope: Scope, supposition: Supposition | None) -> tuple[str, int]:
    return supposition.path if supposition else "", scope.index


def _way_of(entry: Step) -> tuple[object, ...]:
    if entry.kind == "input":
        return entry.evidence, entry.clause
    keys = ["clause", "basis", "fault"]
    if _is_number(entry.node):
        keys += ["formula", "case"]
    return tuple(map(entry.data.get, keys))


def _name(item: Item) -> str:
    names = (
        item_name(each) if each.scope.named_by and not each.name.isdigit() else title_of(each)
        for each in reversed(item.lineage)
        if each.scope.holder and (each.scope.item and "position" in each.scope.nodes)
    )
    return ", ".join(filter(None, names)) or _("Value")


def _described(quantity: _Quantity, index: int, lettered: bool = False) -> list[Cell]:
    """The cells for one way of finding a quantity: its name, the formula and the clause."""
    way = quantity.ways[index]
    first, data = way[0], way[0].data
    meaning = prose(said(first.node.says), "small") if index == 0 and first.kind != "input" else []
    how: Cell = []
    if first.kind == "input":
        sources = dict.fromkeys(_("default") if "default" in e.data else _("given") for e in way)
        how = plain(" / ".join(sources), "quiet") + plain(first.evidence and f" ({first.evidence})")
    elif _is_number(first.node):
        how = formula_cell(first) + plain(f" {data['fault']}" if "fault" in data else "", "small")
    letter = plain(f"({_letter(index)}) ", "strong") if lettered and len(quantity.ways) > 1 else []
    label = capital(step_label(first)) if isinstance(first.node, Supposition) else step_label(first)
    name = with_symbol(label, first) if index == 0 else []
    return [name, letter + joined([how, meaning], Span("\u2002")), citation_of(first)]


def _letter(index: int) -> str:
    return ascii_lowercase[index] if index < len(ascii_lowercase) else str(index + 1)


def _columns(spare: float) -> list[Column]:
    formula = Column(_("Formula and meaning"), 69 - spare)
    return [Column(_("Quantity"), 18), formula, Column(_("Clause"), 13)]


def _beside(items: list[Item], quantities: list[_Quantity]) -> Iterator[Table]:
    """The table for a few items, which has a column of values for each beside the formulas."""
    rows = []
    for quantity in quantities:
        for index, way in enumerate(quantity.ways):
            own = {each.item: plain(text_of(each)) for each in way}
            cells = [*_described(quantity, index), *(own.get(item, []) for item in items)]
            rows.append(Row([*cells], targets=[each.key for each in way]))
    width = {3: 10, 4: 9}.get(len(items), 12)
    values = [Column(abridged(_name(item), 24), width, True) for item in items]
    yield Table([*_columns(width * len(items)), *values], rows, is_dense=True)


def _below(items: list[Item], quantities: list[_Quantity]) -> Iterator[Table]:
    """The tables for many items: the formulas, then a row of values for each item.

    What is the same for all the items stays beside its formula.
    """
    rows, varying = [], []
    for quantity in quantities:
        steps = quantity.steps
        texts = {each.item: text_of(each) for each in steps}
        is_shared = len(steps) == len(items) and len(set(texts.values())) == len(quantity.ways) == 1
        # A column's title says all that there is to say of a plain fact.
        is_plain = not is_shared and all(_way_of(each) == ("", "") for each in steps)
        ways = [] if is_plain else quantity.ways
        for index, way in enumerate(ways):
            value = plain(texts[items[0]]) if is_shared else plain(_("see below"), "small")
            cells = [*_described(quantity, index, lettered=True), value]
            rows.append(Row([*cells], targets=[each.key for each in way]))
            if len(quantity.ways) > 1:
                texts |= {each.item: f"{texts[each.item]}\u00a0({_letter(index)})" for each in way}
        if not is_shared:
            varying.append((steps[0], [texts.get(item, "–") for item in items]))
    yield Table([*_columns(11), Column(_("Value"), 11, True)], rows, is_dense=True)
    yield from _values([_name(item) for item in items], varying)


def _values(names: list[str], varying: list[tuple[Step, list[str]]]) -> Iterator[Table]:
    """A row for each item, in as many tables as its columns need."""
    first = Column("", _width("", names))
    groups: list[list[tuple[Column, list[str]]]] = []
    room = 0.0
    for entry, texts in varying:
        title = "".join(span.text for span in with_symbol(step_label(entry), entry))
        column = Column(title, _width(title, texts), _is_number(entry.node))
        if column.width > room:
            groups.append([])
            room = _ACROSS - first.width
        groups[-1].append((column, texts))
        room -= column.width
    for group in groups:
        lines = zip(names, *(texts for _column, texts in group), strict=True)
        rows = [Row([plain(text) for text in line]) for line in lines]
        columns = [first, *(column for column, _texts in group)]
        yield Table(columns, rows, is_bulk=len(rows) > _FEW_ROWS, is_dense=True)


def _is_number(node: Node) -> bool:
    return node.type is not None and node.type.sort == "number"


def _width(title: str, texts: list[str]) -> int:
    return min(max(5, *map(len, title.split()), *map(len, texts)), _WIDEST) + 3
