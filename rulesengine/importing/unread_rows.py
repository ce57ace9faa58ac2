"""Rows that are not read are a question if they could change the result.

They stand above the header, or on another sheet.
"""

from collections import Counter

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Problem
from rulesengine.documents.tables.cells import FaultyCell, Row
from rulesengine.documents.wording import quoted, words_of
from rulesengine.importing.column_cells import figure_in, fits, is_unit_of
from rulesengine.importing.columns import read_as
from rulesengine.importing.headed_table import HeadedTable, row_text
from rulesengine.importing.headers import units_in
from rulesengine.importing.plan import Fate, PartOf
from rulesengine.importing.rows import row_choices
from rulesengine.importing.tags import is_tag
from rulesengine.importing.vocabulary import patterns
from rulesengine.packs.nodes import Input
from rulesengine.quantities.kinds import is_unit


def ask_about_rows_above(grid: HeadedTable, part_of: PartOf) -> None:
    """Asks about the rows above the header that could be items."""
    plan, noun, header = grid.plan, grid.terms.noun, grid.table.header.number
    above = [row for row in grid.above if plan.row_fates.get(row.number) is Fate.TITLE]
    rows = suspect_rows(grid, above, part_of)
    plan.row_fates |= {row.number: Fate.LEFT_OUT for row in rows}
    if not (rows := [row for row in rows if not grid.is_skipped(row)]):
        ask_about_heading(grid)
        return
    plan.row_fates |= {row.number: Fate.ASKED for row in rows}
    choices, place = row_choices(grid, rows, row_text), grid.table.place(rows[0].number)
    if all(fits_columns(grid, row, part_of) for row in rows):
        cause = say(
            "the row stands above the header in row {header}, but it could be a {noun}",
            header=header,
            noun=noun,
        )
        plan.ask("rows_above", Problem(cause, place), *choices)
    else:
        cause = say("a table starts here, and another in row {header}", header=header)
        hint = say("If it lists {noun}s too, put all the rows under one header.", noun=noun)
        plan.ask("second_table", Problem(cause, place, mend=hint), choices[1])


def suspect_rows(grid: HeadedTable, rows: list[Row], part_of: PartOf) -> list[Row]:
    """The rows that fit the columns that were read, or look like the items of another table."""
    listed, rows = {name.lstrip("-") for name in grid.names()}, _without_titles(grid, rows)
    # A main figure counts under a header for one, or where two rows have one with its unit.
    with_unit = _main_figures_with_unit(grid, rows)
    columns, found = {at for at, count in with_unit.items() if count > 1}, []
    # One line of a title may have something like a tag, as in `Panel | MCC1 | 400 V`.
    tagged = []
    for row in rows:
        filled, tags, figures = _classified_cells(row)
        has_figure = figures & columns or (tags and figures & with_unit.keys())
        if has_figure or fits_columns(grid, row, part_of):
            found.append(row)
        elif figures and any(tag.lstrip("-") not in listed for tag in tags):
            tagged.append(row)
        columns |= {
            at for at in filled.keys() - figures if _heads_main_figure(grid, at, filled[at])
        }
    if not found and len(tagged) < 2:
        return []
    return sorted(found + tagged, key=lambda row: row.number)


def _without_titles(grid: HeadedTable, rows: list[Row]) -> list[Row]:
    """Drops the lines of a title: `Rev. | 2` is one, but `Rev. starter | 1 | 90` is not."""
    plain = {key for key in grid.numbers if grid.columns[key].counts_by is None}
    return [e for e in rows if not grid.is_title(e) or len(_figures_in(grid, e) & plain) > 1]


def _main_inputs(grid: HeadedTable) -> list[Input]:
    """The field of the list's main figure, such as the loss, if it has one."""
    return [grid.terms.inputs[key] for key in grid.terms.alternatives[:1]]


def _main_figures_with_unit(grid: HeadedTable, rows: list[Row]) -> Counter[int]:
    """By position, how many cells could be a main figure by their own unit, as `12 W` could."""
    mains = _main_inputs(grid)
    cells = ((at, cell) for row in rows for at, cell in enumerate(row.cells) if cell)
    return Counter(at for at, cell in cells if any(fits(cell, "", each) for each in mains))


def _classified_cells(row: Row) -> tuple[dict[int, str], set[str], set[int]]:
    """A row's filled cells by position, its tags, and the positions of what may be figures."""
    filled = {at: cell for at, cell in enumerate(row.cells) if cell}
    tags = {cell for cell in filled.values() if is_tag(cell)}
    figures = {at for at, cell in filled.items() if figure_in(cell) and cell not in tags}
    figures |= {at for at, cell in filled.items() if isinstance(cell, FaultyCell)}
    return filled, tags, figures


def _heads_main_figure(grid: HeadedTable, position: int, cell: str) -> bool:
    """Whether a cell could be the header of a main figure, by its words or its unit."""
    column = grid.headers.column(position, cell)
    has_unit = any(is_unit_of(e, main) for e in units_in(cell) for main in _main_inputs(grid))
    return has_unit or (column is not None and column.key in grid.terms.main_keys)


def fits_columns(grid: HeadedTable, row: Row, part_of: PartOf = lambda _: None) -> bool:
    """Whether a row could be read under the table's header, and would give a figure or a part."""
    terms, figures = grid.terms, _figures_in(grid, row)
    needed = (key for key in (*terms.main_keys, terms.count_key) if key in grid.numbers)
    cells = (grid.columns[key].cell(row) for key in needed if key not in figures)
    if any(cell.casefold() not in grid.headers.blanks for cell in cells):
        return False
    number = grid.columns[terms.part_key].cell(row) if terms.part_key in grid.columns else ""
    is_part = bool(number and (figures or part_of(number)))
    return is_part or len(figures) > 1 or not figures.isdisjoint(terms.main_keys)


def _figures_in(grid: HeadedTable, row: Row) -> set[str]:
    """The fields that the row would give a number for."""
    cells = ((grid.columns[key].cell(row), grid.terms.inputs[key]) for key in grid.numbers)
    return {n.key for e, n in cells if isinstance(e, FaultyCell) or fits(e, n.unit.text, n)}


def ask_about_heading(grid: HeadedTable) -> None:
    """Asks about an unknown word above the main figure's header.

    It may be another language's `per pole`.
    """
    headers, terms, vocabulary = grid.headers, grid.terms, grid.headers.vocabulary
    above = next((row for row in grid.above if row.number == grid.top - 1), None)
    column = grid.columns.get(terms.alternatives[0]) if terms.alternatives[1:] else None
    if not above or not column or column.key in headers.mapped or grid.is_title(above):
        return
    filled = [at for at, cell in enumerate(above.cells[: column.position + 1]) if cell] or [0]
    heading, words = above.cells[filled[-1]], words_of(above.cells[filled[-1]])
    # Two of three signs tell it from a title: its column, an empty first cell, a column of poles.
    signs = filled[-1] == column.position, filled[0] > 0, any(map(terms.counts_parts, grid.columns))
    known = headers.column(0, heading)
    is_group = patterns(*vocabulary.groups).found_in(heading)
    harmless = (
        sum(signs) < 2 or not filled[-1],
        any(above.cells[at].endswith(":") for at in filled[-2:]),
        # `per 1 pole` has a digit too, but a date or a drawing's number has more.
        sum(map(str.isdigit, heading)) > 1 or not any(map(str.isalpha, words)),
        is_unit(heading.strip("[]() ")) or {*words} <= {*words_of(column.header)},
        known and known.key not in terms.alternatives[1:],
        is_group and not patterns(*vocabulary.pieces).found_in(heading),
    )
    if not any(harmless):
        name, place = quoted(column.header), grid.table.place(above.number, filled[-1])
        cause = say(
            "{heading} above {name} is not known, but could change its meaning",
            heading=quoted(heading),
            name=name,
        )
        choices = (read_as(headers, column.header, key) for key in terms.alternatives)
        grid.plan.ask("heading", Problem(cause, place), *choices)
