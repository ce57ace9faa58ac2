"""A sheet as the import dialog shows it: what became of each cell, and its questions."""

from itertools import islice
from typing import Any

from rulesengine.documents.tables.table import split_unit
from rulesengine.importing.accounts import CATALOGUE
from rulesengine.importing.column_cells import figure_in, fits
from rulesengine.importing.columns import dismiss, read_as
from rulesengine.importing.figures import main_figure_of, pieces_of
from rulesengine.importing.headed_table import HeadedTable, row_key, row_text
from rulesengine.importing.headers import SIZE_JOINT, UNIT_KEY
from rulesengine.importing.plan import Choice, Fate, SheetPlan
from rulesengine.importing.vocabulary import Terms
from rulesengine.quantities.display import magnitude
from rulesengine.render.messages import translated
from rulesengine.render.phrases import form_label, said
from rulesengine.render.translations import _

# Beyond these rows, only those are shown that are asked about or not counted.
_ROWS, _COLUMNS, _LONGEST_CELL = 300, 60, 200


def sheet_view(sheet: SheetPlan) -> dict[str, Any]:
    grid, table = sheet.grid, sheet.table
    asked = {each.problem.place.line for each in sheet.questions[:_ROWS]}
    notable = (n for n, fate in sheet.row_fates.items() if fate is not Fate.UNUSED_PART)
    shown = asked | {*islice(notable, _ROWS)}
    every = enumerate(table.source() if grid else islice(table.source(), _ROWS))
    rows = [row for count, row in every if count < _ROWS or row.number in shown]
    width = min(_COLUMNS, max(len(row.cells) for row in (table.header, *rows)))
    return {
        **{"name": table.sheet, "isHidden": table.hidden, "signature": sheet.signature},
        **{"use": sheet.gives, "fate": sheet.other_fate, "answers": sheet.answers.plain()},
        "isOfCatalogue": sheet.source.gives == CATALOGUE,
        "headerRow": table.header.number if grid else 0,
        "rows": [
            {"number": row.number, "key": row_key(row), "text": row_text(row)}
            | {"cells": [cell[:_LONGEST_CELL] for cell in row.cells[:_COLUMNS]]}
            | {"fates": [sheet.fate(row.number, at) for at in range(width)]}
            for row in rows
        ],
        "columns": [_column(grid, e) for e in range(len(grid.titles[:_COLUMNS]))] if grid else [],
        "questions": [
            translated(problem).to_dict()
            | {"code": code, "choices": [_choice(e, grid) for e in choices]}
            for code, problem, choices in sheet.questions[:_ROWS]
        ],
        **_totals(sheet),
    }


def _totals(sheet: SheetPlan) -> dict[str, Any]:
    """A sheet's count of items and pieces, and the sum of their main figure before loading."""
    items = [e.cells for e in sheet.items if sheet.row_fates.get(e.place.line) is not Fate.LEFT_OUT]
    if not sheet.grid or sheet.gives == CATALOGUE or not sheet.grid.terms.alternatives:
        return {"items": len(items)}
    terms = sheet.grid.terms
    unit, pieces = terms.inputs[terms.alternatives[0]].unit, [pieces_of(e, terms) for e in items]
    total = sum(n * main_figure_of(cells, terms) for n, cells in zip(pieces, items, strict=True))
    unstated = sum(cells.keys().isdisjoint(terms.main_keys) for cells in items)
    foot = {"pieces": sum(pieces), "total": magnitude(total, unit), "unit": unit.text}
    return {"items": len(items), "unstated": unstated, **foot}


def _column(grid: HeadedTable, position: int) -> dict[str, Any]:
    headers, title = grid.headers, grid.titles[position]
    is_read = grid.plan.column_fates.get(position) is Fate.READ
    read = [each.key for each in grid.read if each.position == position and is_read]
    cells = [*headers.filled(grid.rows[:_ROWS], position).values()]
    keys = (key for key in headers.keys if key not in read and _could_give(grid, title, cells, key))
    choices = [read_as(headers, title, key) for key in keys]
    if is_read:
        choices.append(dismiss(headers, title))
    if (unanswered := headers.answers.without_column(title)) != headers.answers:
        choices.append(Choice("forget", "", unanswered))
    field = " × ".join(field_label(key, grid.terms) for key in read)
    return {"header": title, "field": field, "choices": [_choice(each, grid) for each in choices]}


def _could_give(grid: HeadedTable, title: str, cells: list[str], key: str) -> bool:
    """Whether to offer the field `key` for a column: tables usually have it, and most cells fit."""
    node, terms = grid.terms.inputs.get(key), grid.terms
    if node and terms.asked and not terms.headers[key][2:] and key not in terms.by_cells:
        return False
    if not node or node.form in ("text", "reference"):
        may_be_number = not node or key in (terms.part_key, terms.listing.named_by)
        has_words = 2 * sum(not figure_in(cell) for cell in cells) > len(cells)
        return has_words or (may_be_number and not split_unit(title)[1])
    unit = split_unit(title)[1] or node.unit.text
    return 2 * sum(fits(cell, unit, node) for cell in cells) > len(cells)


def _choice(choice: Choice, grid: HeadedTable | None) -> dict[str, Any]:
    header, keys = choice.answers.columns.get(choice.field, ""), choice.field.split(SIZE_JOINT)
    field = " × ".join(field_label(key, grid.terms) for key in keys if grid and key)
    unit = split_unit(header)[1] if grid and header not in grid.titles else ""
    words = {"code": choice.code, "field": field, "header": header, "unit": unit}
    return words | {"answers": choice.answers.plain()}


def field_label(key: str, terms: Terms) -> str:
    if not (node := terms.inputs.get(key)):
        return _("Unit") if key == UNIT_KEY else said(key).capitalize()
    group = key.rpartition(".")[0].replace("_", " ").capitalize()
    return " › ".join(filter(None, (group, form_label(node))))
