"""What each sheet of a file gives: by the user's answer, by its name, or by its headers."""

import hashlib
from collections import Counter
from dataclasses import replace
from itertools import islice

from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import Place, Problem, refusal
from rulesengine.documents.tables.cells import FaultyCell, Row
from rulesengine.documents.tables.table import Table, open_tables
from rulesengine.documents.tree import Mapping
from rulesengine.documents.wording import folded, listed, normal_key, quoted
from rulesengine.importing.accounts import CATALOGUE
from rulesengine.importing.answers import NONE, Answers
from rulesengine.importing.column_cells import figure_in, fits
from rulesengine.importing.columns import set_aside
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.header_rows import headed
from rulesengine.importing.headers import Headers
from rulesengine.importing.memory import recall_answers
from rulesengine.importing.plan import Choice, Fate, PartOf, SheetPlan, Source
from rulesengine.importing.unread_rows import suspect_rows
from rulesengine.importing.vocabulary import takes_schedule, vocabulary_of
from rulesengine.packs.nodes import Listing
from rulesengine.packs.pack import Pack

# How many rows of an unread sheet are searched for what could be items.
_ROWS_LOOKED_AT = 500


class Uses:
    """What a sheet can give under one pack: a list, by its path, or the catalogue."""

    def __init__(self, pack: Pack) -> None:
        self.vocabulary = vocabulary_of(pack)
        every = self.vocabulary.lists.values()
        self.lists = {e.listing.path: e.listing for e in every if takes_schedule(e.listing)}
        # A sheet may also have a row for each item of a list that holds these.
        holders = (each.scope.holder for each in self.lists.values())
        outer = {e.path: e for e in holders if isinstance(e, Listing) and e.named_by}
        parts = [(CATALOGUE, terms.listing) for terms in every if terms.part_key]
        self.listings = self.lists | outer | dict(parts[:1])

    def headers(self, use: str, answers: Answers | None = None) -> Headers:
        return Headers(self.vocabulary, self.listings[use], answers or Answers(), use == CATALOGUE)

    def rank(self, sheet: SheetPlan) -> tuple[bool, bool]:
        """The key by which sheets are sorted for reading.

        The outer list is first, as it gives its items' order. Lists that refer to others are last.
        """
        inputs = self.vocabulary.of(self.listings[sheet.gives]).inputs.values()
        return sheet.gives in self.lists, any(node.refers_to for node in inputs)

    def by_name(self, sheet: str) -> tuple[str, str]:
        """The use that a name such as `Cables` or `A1 Cables` states, and the rest of the name."""
        names = {use: self.vocabulary.of(listing).names for use, listing in self.lists.items()}
        names[CATALOGUE] = [folded(name) for name in self.vocabulary.catalogues]
        # A sheet named `Panel` may list that panel's items, so an outer list goes by its key alone.
        names = {use: names.get(use, [folded(each.key)]) for use, each in self.listings.items()}
        words = sheet.replace("_", " ").split()
        splits = [(words[:n], words[n:]) for n in range(len(words), 0, -1)]
        for stated, rest in (*splits, *((last, first) for first, last in splits)):
            for use, known in names.items():
                if folded(" ".join(stated)) in known and (use in self.lists or not rest):
                    return use, " ".join(rest).strip("-–—:,() ")
        return "", sheet

    def is_for_another(self, sheet: SheetPlan) -> bool:
        """Whether its file is named for one list, and the sheet's name is that of another."""
        stated, rest = self.by_name(sheet.table.sheet)
        return not sheet.source.gives_any and stated not in ("", sheet.source.gives) and not rest


def sheets_of(source: Source, uses: Uses, document: Mapping) -> list[SheetPlan]:
    """The sheets of a file, each with its use. Raises `InputError` if it cannot be opened."""
    wanted = uses.listings if source.gives_any else [source.gives]
    known = {use: uses.headers(use, source.answers) for use in wanted}

    def is_header(text: str) -> bool:
        return any(each.is_header(text) for each in known.values())

    tables = open_tables(source.data, source.name, is_header, encoding=source.answers.encoding)
    sheets = [SheetPlan(source, table, source.answers) for table in tables]
    if source.gives_any:
        _guess_uses(sheets, uses, known)
    else:
        for sheet in _chosen(sheets, uses, known[source.gives]):
            sheet.gives = source.gives
    for sheet in sheets:
        cells = (" ".join(cell.split()) for cell in sheet.table.header.cells)
        spelt = ascii([sheet.gives == CATALOGUE, *cells])
        sheet.signature = hashlib.sha256(spelt.encode()).hexdigest()[:16]
        recall_answers(sheet, document, uses.listings)
    return sheets


def _guess_uses(sheets: list[SheetPlan], uses: Uses, known: dict[str, Headers]) -> None:
    """For a file that may give any list: sets what each sheet gives, by its name or headers."""
    for sheet in sheets:
        meant = sheet.source.gives
        scores = {use: score(sheet.table, known[use]) for use in known if use != CATALOGUE}
        best = max(scores, key=lambda use: (scores[use], use == meant))
        named = uses.by_name(sheet.table.sheet)[0]
        if len(sheets) == 1:
            sheet.gives = named or meant or best
        elif sheet.table.opening_rows() and not sheet.table.hidden:
            sheet.gives = named or (best if scores[best] else "")


def _chosen(sheets: list[SheetPlan], uses: Uses, headers: Headers) -> list[SheetPlan]:
    """For a file that gives one list: the sheets that the design names, or else the likeliest."""
    source, by_name = sheets[0].source, {normal_key(each.table.sheet): each for each in sheets}
    if unknown := [each for each in source.answers.sheet if normal_key(each) not in by_name]:
        name = unknown[0]
        names = listed(quoted(each.table.sheet) for each in sheets if each.table.sheet)
        hint = say("Use {names}.", names=names) if names else say("A CSV file has no sheets.")
        raise refusal(
            say("there is no filled sheet {name}", name=quoted(name)), Place(source.name), hint=hint
        )

    def likelihood(sheet: SheetPlan) -> tuple[int, ...]:
        table, is_named = sheet.table, uses.by_name(sheet.table.sheet)[0] == source.gives
        fields = score(table, headers)
        return not uses.is_for_another(sheet), not table.hidden, is_named, fields, table.recognised

    named = [by_name[normal_key(name)] for name in source.answers.sheet]
    return named or [max(sheets, key=likelihood) if sheets[1:] else sheets[0]]


def pass_over(sheet: SheetPlan, uses: Uses, grids: list[HeadedTable], part_of: PartOf) -> None:
    """Asks about a sheet that is not read, if it could change the result."""
    table, answers = sheet.table, sheet.answers
    grids = [each for each in grids if each.plan.source is sheet.source]
    if answers.sheet or answers.gives == NONE:
        sheet.other_fate = Fate.LEFT_OUT
        if grids and answers.gives == NONE:
            grids[0].plan.warnings.append(
                Problem(say("the sheet is left out, as was asked"), table.place())
            )
        return
    rows = [] if uses.is_for_another(sheet) else [*islice(table.source(), _ROWS_LOOKED_AT)]
    if not rows:
        return
    for grid in grids:
        if use := _suspected_use(sheet, rows, grid, uses, part_of):
            _ask_about_sheet(sheet, uses, use, grid.table.sheet)
            return


def _suspected_use(
    sheet: SheetPlan, rows: list[Row], grid: HeadedTable, uses: Uses, part_of: PartOf
) -> str:
    """What an unread sheet could give, judged beside `grid`, which was read. Empty if nothing."""
    table, use = sheet.table, grid.plan.gives
    if use == CATALOGUE and uses.by_name(grid.table.sheet)[0] == use:
        return ""
    has_rows = use in uses.lists and suspect_rows(grid, rows, part_of)
    is_suspect = bool(has_rows or score(table, grid.headers))
    if sheet.source.gives_any:
        # Here it could give any list, whatever its headers are.
        known = [each for each in uses.lists if score(table, uses.headers(each))]
        stated = uses.by_name(table.sheet)[0]
        is_suspect |= bool(known or stated) or _has_columns_of_numbers(rows)
        use = stated or (use if use in known or not known else known[0])
    return use if is_suspect else ""


def _ask_about_sheet(sheet: SheetPlan, uses: Uses, use: str, read: str) -> None:
    """Asks whether the sheet gives `use`. `read` is the name of the sheet that was read."""
    table, answers = sheet.table, sheet.answers
    taken, left = (answers.plus(gives=each) for each in (use, NONE))
    if not sheet.source.is_of_dialog:
        taken, left = (replace(answers, sheet=e) for e in ((read, table.sheet), (read,)))
    name = quoted(table.sheet)
    name = say("{name} (hidden)", name=name) if table.hidden else name
    noun = from_pack(uses.listings[use].inner.item)
    cause = say("the sheet {name} is not read, but its rows could be {noun}s", name=name, noun=noun)
    choices = [
        Choice("read_sheet", say("it belongs to the list"), taken),
        Choice("ignore", say("it has no bearing on the result"), left),
    ]
    sheet.other_fate = Fate.ASKED
    sheet.ask("sheet", Problem(cause, table.place()), *choices)


def _has_columns_of_numbers(rows: list[Row]) -> bool:
    """Whether two rows have numbers in the same two columns, which a cover sheet has not."""
    shapes = Counter(tuple(at for at, e in enumerate(row.cells) if figure_in(e)) for row in rows)
    return any(shape[1:] and count > 1 for shape, count in shapes.items())


def score(table: Table, headers: Headers) -> int:
    """How many fields a table's header gives. It is 0 for a sheet that is no list, like a cover."""
    terms, table = headers.terms, headed(table, headers)[0]
    rows, found = table.opening_rows(), headers.found_in(table)
    aside = set_aside(headers, found, rows, None)
    keys = {each.key for each in found if each not in aside}
    numbers = [(each, terms.inputs[each.key]) for each in found if terms.is_number(each.key)]
    cells = ((column.cell(row), node) for column, node in numbers for row in rows)
    is_filled = any(isinstance(e, FaultyCell) or fits(e, node.unit.text, node) for e, node in cells)
    has_figures = any(map(terms.is_number, keys)) and (is_filled or len(keys) > 1)
    # In a cover's line `Rated current | 1250 A`, the figure stands beside its label.
    is_header = len(keys) > 2 or not any(map(figure_in, table.header.cells))
    is_named = takes_schedule(terms.listing) or terms.listing.named_by in keys
    is_list = rows and is_header and is_named and (has_figures or terms.part_key in keys)
    return len(keys) if is_list else 0
