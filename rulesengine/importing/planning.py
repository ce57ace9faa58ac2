"""From tables, a design and the user's answers to a plan. Every way in goes through `plan`."""

from collections.abc import Iterator
from contextlib import contextmanager

from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import Mapping, copied
from rulesengine.documents.wording import listed, quoted, some_of
from rulesengine.importing.accounts import CATALOGUE
from rulesengine.importing.budget import Budget, TooMuch
from rulesengine.importing.catalogues.looking_up import LookUp
from rulesengine.importing.catalogues.maker_records import is_makers_xml
from rulesengine.importing.catalogues.partial_figures import ask_about_partial_figures
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.placing import Placer, drop_unused_uploads, items_of, name_of
from rulesengine.importing.plan import Plan, SheetPlan, Source
from rulesengine.importing.remarks import ask_about_remarks
from rulesengine.importing.rows import RowReader
from rulesengine.importing.sheets import Uses, pass_over, score, sheets_of
from rulesengine.importing.unread_columns import ask_about_unread
from rulesengine.importing.unread_rows import ask_about_rows_above, fits_columns
from rulesengine.packs.pack import Pack


def plan(
    document: Mapping, pack: Pack, sources: list[Source], decisions: dict[str, str] | None = None
) -> Plan:
    """Works out what importing `sources` into the design would do.

    It changes nothing, and opens no other file. It raises `InputError` only beyond a limit.
    `decisions` are the dialog's answers on where rows go, and on a revised table.
    """
    found = Plan(copied(document), decisions or {})
    try:
        _draw_up(found, pack, sources)
    except TooMuch as error:
        raise InputError([error.problem]) from None
    found.warnings[:0] = (warning for sheet in found.sheets for warning in sheet.warnings)
    return found


def _draw_up(plan: Plan, pack: Pack, sources: list[Source]) -> None:
    uses, budget = Uses(pack), Budget(plan.document)
    look_up = LookUp(plan, pack, budget)
    for source in (each for each in sources if not is_makers_xml(each)):
        with _collecting_problems(plan):
            plan.sheets += sheets_of(source, uses, plan.document)
            budget.spend("bytes", plan.sheets[-1].table.size, plan.sheets[-1].table.place())
    grids: list[HeadedTable] = []
    for sheet in sorted((each for each in plan.sheets if each.gives), key=uses.rank):
        with _collecting_problems(plan):
            grid = _with_columns(sheet, uses, grids, plan.document)
            grids.append(grid)
            budget.spend("rows", 0 if sheet.gives == CATALOGUE else len(grid.rows), grid.place())
    for source in sources:
        with _collecting_problems(plan):
            look_up.read(source, grids)
    schedules = [each for each in grids if each.plan.gives != CATALOGUE]
    for grid in schedules:
        _read_rows(grid, pack, look_up)
    for sheet in (each for each in plan.sheets if not each.gives):
        with _collecting_problems(plan):
            pass_over(sheet, uses, grids, look_up.part_of)
    Placer(plan, uses, schedules, budget).place_all()
    look_up.fill_in()
    drop_unused_uploads(plan.document, uses.listings.values())


@contextmanager
def _collecting_problems(plan: Plan) -> Iterator[None]:
    """Adds an `InputError` to the plan's problems, so that other faults are still found."""
    try:
        yield
    except InputError as error:
        plan.problems += error.problems


def _with_columns(
    sheet: SheetPlan, uses: Uses, grids: list[HeadedTable], document: Mapping
) -> HeadedTable:
    headers, continued = uses.headers(sheet.gives, sheet.answers), None
    # A sheet with no header of its own may go on with the list of the one before it.
    for grid in grids:
        is_alike = grid.plan.source is sheet.source and grid.plan.gives == sheet.gives
        if is_alike and any(fits_columns(grid, row) for row in sheet.table.opening):
            continued = None if score(sheet.table, headers) else grid.continued or grid
    names = set()
    for target in filter(None, (node.refers_to for node in headers.terms.inputs.values())):
        names |= {name_of(each.item, target) for each in items_of(document, target)}
        for grid in (each for each in grids if each.terms.listing is target):
            names |= grid.names()
    # Unless the design names the file, the items that a reference names may be yet to come.
    known = {each.casefold() for each in names if each} or (set() if sheet.answers.file else None)
    return HeadedTable(sheet, continued.headers if continued else headers, known, continued)


def _read_rows(grid: HeadedTable, pack: Pack, look_up: LookUp) -> None:
    sheet, terms, rows = grid.plan, grid.terms, grid.rows
    cause, hint = say("the table lists no {noun} below its header", noun=terms.noun), ""
    if any(terms.is_number(key) or key == terms.part_key for key in grid.columns):
        pairs = RowReader(grid).read()
        rows = [row for row, _ in pairs]
        ask_about_partial_figures(grid, pairs, pack)
        ask_about_remarks(grid)
        grid.report([problem for item in sheet.items for problem in item.problems])
        ask_about_rows_above(grid, look_up.part_of)
    else:
        found = some_of([quoted(cell) for cell in grid.table.header.cells if cell])
        cause = say(
            "none of the headers {found} names a figure of a {noun}", found=found, noun=terms.noun
        )
        hint = say(
            "Head a column {names}, or say what one gives.",
            names=listed(terms.asked or terms.inputs),
        )
    # A column that the design names in vain may be among those that are not read.
    if not any(question.code == "no_column" for question in sheet.questions):
        ask_about_unread(grid, rows, look_up.part_of)
    if not sheet.items and not sheet.questions:
        sheet.ask("no_items", Problem(cause, grid.place(), mend=hint))
