"""Figures in a table that are only part of what their header says, such as a coil's loss.

Where a table's headers are the names of a maker's format, what is known of that format applies.
"""

from collections.abc import Iterator

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.tables.table import split_unit
from rulesengine.documents.wording import folded, quoted
from rulesengine.importing.catalogues.maker_parts import PartReader
from rulesengine.importing.catalogues.maker_records import Record, Stated
from rulesengine.importing.catalogues.parts import Part
from rulesengine.importing.catalogues.terms import Case, CatalogueTerms, catalogue_terms_of
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.plan import Choice, Item
from rulesengine.packs.pack import Pack


def partial_figures(
    grid: HeadedTable, row: Row, terms: CatalogueTerms
) -> Iterator[tuple[Case, str, str]]:
    """Each field whose column gives something else in this row, and the field that it does give."""
    keys = {column.position: key for key, column in grid.columns.items()}
    for format in terms.formats.values():
        record = Record(grid.table.place(row.number), {})
        for at, cell in enumerate(row.cells):
            names = split_unit(grid.titles[at])[0], *format.fields.get(keys.get(at, ""), ())
            record.values.update({name: [Stated(str(cell), "", Place())] for name in names if cell})
        case = PartReader(terms, format, {}).case_of(record)
        yield from ((case, key, home) for key, home in _misplaced(grid, case).items())


def part_in(grid: HeadedTable, row: Row, terms: CatalogueTerms, main_key: str) -> Part:
    """A row of a catalogue. `main_key` is the field that the design says its main figure gives."""
    item, number = grid.item(row), shown_text(grid.columns[terms.key].cell(row))
    part, moves = Part([str(number)], item.place, item.cells, item.problems), []
    for case, key, home in partial_figures(grid, row, terms):
        moves.append((key, home))
        part.is_incomplete = True
        part.remarks.append(Problem(case.says, item.place, mend=case.remedy))
    if main_key:
        moves.append((terms.of_list.alternatives[0], main_key))
    for key, home in moves:
        if (cell := part.cells.pop(key, None)) and home:
            part.cells.setdefault(home, cell)
    return part


def ask_about_partial_figures(grid: HeadedTable, pairs: list[tuple[Row, Item]], pack: Pack) -> None:
    """Asks about each partial figure in a schedule, where it would pass for the whole."""
    terms = catalogue_terms_of(pack).get(grid.terms.listing.path)
    if not terms:
        return
    cases = (case for each in terms.formats.values() for case in each.cases)
    if not any(_misplaced(grid, case) for case in cases):
        return
    for row, item in pairs:
        for case, key, home in partial_figures(grid, row, terms):
            if key in grid.headers.mapped or key not in item.cells or home in item.cells:
                continue
            header, cell = grid.columns[key].header, item.cells[key]
            says = say("each figure there is that of a whole {noun}", noun=grid.terms.noun)
            hint = home and say(
                "If it is not, move it to a column `{home}` and put the rest here.", home=home
            )
            cause = say(
                "{cell} may not be the whole `{key}`: {says}",
                cell=quoted(str(cell.text)),
                key=key,
                says=case.says,
            )
            choice = Choice("whole", says, grid.plan.answers.plus(columns={key: header}))
            grid.plan.ask("partial", Problem(cause, cell.place, header, hint), choice)


def _misplaced(grid: HeadedTable, case: Case) -> dict[str, str]:
    """For this kind of part, each field whose column really gives another field, or none."""
    if not case.incomplete or case.doubts:
        return {}
    homes = dict.fromkeys(map(folded, case.withholds), "")
    homes |= {folded(name): key for key, names in case.fields.items() for name in names}
    names = {key: folded(split_unit(column.header)[0]) for key, column in grid.columns.items()}
    return {key: homes[name] for key, name in names.items() if homes.get(name, key) != key}
