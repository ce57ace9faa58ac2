"""Reads a design's catalogues for the part numbers that it may mean, and fills in its items.

Only the parts that a design may use are read, so a fault in another does no harm.
"""

from functools import cache
from itertools import compress

from rulesengine.documents.messages import say
from rulesengine.documents.problems import NOWHERE, Place, Problem, refusal
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.tables.table import split_unit
from rulesengine.documents.tree import Mapping, Sequence
from rulesengine.documents.wording import did_you_mean, listed, normal_key, quoted
from rulesengine.importing.accounts import CATALOGUE, ORIGIN, ReadColumn, TableAccount
from rulesengine.importing.answers import NONE, Answers
from rulesengine.importing.budget import Budget
from rulesengine.importing.catalogues.filling import Filler, numbers_of
from rulesengine.importing.catalogues.finding import Finder, split_prefix
from rulesengine.importing.catalogues.maker_parts import PartReader
from rulesengine.importing.catalogues.maker_records import Record, is_makers_xml, read_maker_file
from rulesengine.importing.catalogues.partial_figures import part_in
from rulesengine.importing.catalogues.parts import Catalogue, Part
from rulesengine.importing.catalogues.terms import CatalogueTerms, Format, catalogue_terms_of
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.merging import catalogue_origins, read_in
from rulesengine.importing.placing import items_of
from rulesengine.importing.plan import Change, Fate, Item, Plan, Source
from rulesengine.importing.trail import (
    keep_account,
    keep_trail,
    origins_of,
    sheet_key,
    text_in,
    upload_key,
    uploads_in,
)
from rulesengine.importing.unread_columns import ask_about_unread
from rulesengine.importing.unread_rows import ask_about_heading
from rulesengine.packs.pack import Pack


class LookUp:
    """The catalogues of one import, and the parts in them that the design may use."""

    # Set when the first catalogue is read. Nothing uses it before that.
    terms: CatalogueTerms

    def __init__(self, plan: Plan, pack: Pack, budget: Budget) -> None:
        self.plan, self.pack, self.budget = plan, pack, budget
        self.catalogues: list[Catalogue] = []
        self.wanted: set[str] = set()
        self.parts: dict[str, Part] = {}
        self.is_of_dialog = False

    def part_of(self, text: str) -> Part | None:
        return self.parts.get(self._plain(shown_text(text))) if self.parts else None

    def _plain(self, number: str) -> str:
        return split_prefix(number, self.terms.prefix_mark)[1]

    def _numbers(self) -> set[str]:
        items = items_of(self.plan.document, self.terms.of_list.listing)
        return {str(e.text) for each in items for e in numbers_of(each.item, self.terms).values()}

    def read(self, source: Source, grids: list[HeadedTable]) -> None:
        """Reads the catalogues in `source`, if it has any.

        Any text of a schedule may be a part number, so all such parts are kept.
        """
        own = [e for e in grids if e.plan.source is source and e.plan.gives == CATALOGUE]
        if not own and not is_makers_xml(source):
            return
        self.terms = next(iter(catalogue_terms_of(self.pack).values()))
        self.wanted = {*map(self._plain, self._numbers())}
        self.is_of_dialog = source.is_of_dialog
        schedules = (each for each in grids if each.plan.gives != CATALOGUE)
        for grid in (each for each in schedules if each.terms is self.terms.of_list):
            self.wanted |= self._possible_numbers(grid)
        catalogues = [self._of_table(grid) for grid in own] if own else [self._of_maker(source)]
        for catalogue in catalogues:
            self.budget.spend("parts", len(catalogue.parts), catalogue.place)
            self.catalogues.append(catalogue)
            parts = {self._plain(n): part for part in catalogue.parts for n in part.numbers}
            self.parts = parts | self.parts

    def _possible_numbers(self, grid: HeadedTable) -> set[str]:
        """Every text of a schedule outside its columns of figures, as a plain part number."""
        texts = {*range(len(grid.titles))} - {grid.columns[e].position for e in grid.numbers}
        cells = {row.cells[at] for row in (*grid.above, *grid.rows) for at in texts}
        return {self._plain(shown_text(cell)) for cell in cells if cell}

    def _of_table(self, grid: HeadedTable) -> Catalogue:
        sheet, main_key = grid.plan, self._main_key(grid.plan.source.answers)
        ask_about_unread(grid, grid.rows, lambda _: None)
        ask_about_heading(grid)
        column = grid.columns.get(self.terms.key)
        if (not column or len(grid.columns) < 2) and not sheet.questions:
            cause = say(
                "a catalogue needs a column for `{key}`, and one with figures", key=self.terms.key
            )
            sheet.ask(
                "no_items", Problem(cause, grid.place(), mend=say("Say what its columns give."))
            )
        numbers = (shown_text(column.cell(row)) if column else "" for row in grid.rows)
        rows = compress(grid.rows, (each and self._plain(each) in self.wanted for each in numbers))
        parts = [part_in(grid, row, self.terms, main_key) for row in rows]
        return Catalogue(grid.table.place(), len(grid.rows), parts, sheet_key(sheet), grid)

    def _of_maker(self, source: Source) -> Catalogue:
        terms, answers, main_key = self.terms, source.answers, self._main_key(source.answers)
        known = (terms.key, *terms.of_list.catalogue_gives)
        if unknown := [each for each in answers.columns if each not in known]:
            key = unknown[0]
            cause = say("{key} is not a field that a catalogue can give", key=quoted(key))
            place = answers.places.get(key, NOWHERE)
            raise refusal(cause, place, "columns", did_you_mean(key, known))
        named = {key: each for key, each in answers.columns.items() if normal_key(each) != NONE}
        mapped = {k: dict([split_unit(named[k])]) if k in named else {} for k in answers.columns}
        names = {name for each in mapped.values() for name in each}
        reader = cache(lambda format: PartReader(terms, format, mapped, main_key))

        def is_wanted(format: Format, record: Record) -> bool:
            return any(self._plain(each) in self.wanted for each in reader(format).numbers(record))

        formats, place = terms.formats.values(), answers.places.get("file", NOWHERE)
        format, records, count, size = read_maker_file(source, formats, names, is_wanted)
        self.budget.spend("streamed", size, Place(source.name))
        if records:
            for name in sorted(names.difference(*(e.values for e in records))):
                cause = say("none of the parts in use has {name}", name=quoted(name))
                self.plan.warnings.append(Problem(cause, place, "columns"))
        parts = [reader(format).part(record) for record in records]
        return Catalogue(Place(source.name), count, parts, upload_key(source, answers.plain()))

    def _main_key(self, answers: Answers) -> str:
        """The field that the catalogue's main figure gives, if the design says so under `per`."""
        per = normal_key(answers.per)
        if per and per not in self.terms.per:
            cause = say("{per} is not what a figure can be stated for", per=quoted(answers.per))
            hint = say("Use {names}.", names=listed(self.terms.per))
            raise refusal(cause, answers.places.get("file", NOWHERE), "per", hint)
        return self.terms.per.get(per, "")

    def _look_up_again(self, item: Mapping, owner: str, filler: Filler) -> None:
        """Asks the user where an earlier catalogue gave an item other figures than this one."""
        of_list = self.terms.of_list
        origins = catalogue_origins(item, uploads_in(self.plan.document))
        given = {k: e for k, e in read_in(origins).items() if e == text_in(item, k)}
        if given.keys().isdisjoint(of_list.main_keys):
            return
        others = Sequence([each for each in origins_of(item) if each not in origins])
        bare = {key: e for key, e in item.entries.items() if key not in given} | {ORIGIN: others}
        fresh = filler.completed(Mapping(bare, item.place))
        decision = f"{CATALOGUE}/{text_in(item, self.terms.key)}"
        old, new = ({k: text_in(e, k) for k in of_list.main_keys} for e in (item, fresh))
        for key in (key for key in old if old[key] != new[key] and any(new.values())):
            name = text_in(item, of_list.listing.named_by) or text_in(item, self.terms.key)
            self.plan.note(Change("conflict", owner, name, key, old[key], new[key], decision))
            if self.plan.decisions.get(decision) == "take":
                item.entries = bare

    def fill_in(self) -> None:
        """Completes the design's items, and records what each catalogue gave."""
        if not self.catalogues:
            return
        plan, terms, asked = self.plan, self.terms, self._numbers()
        filler = Filler(terms, [Finder(each, terms, asked) for each in self.catalogues])
        for item, _, owner, *_ in items_of(plan.document, terms.of_list.listing):
            if self.is_of_dialog:
                self._look_up_again(item, owner, Filler(terms, filler.finders))
            item.entries = self.budget.added(filler.completed(item), item).entries
        plan.parts_found, warnings = sum(map(len, filler.used.values())), [*filler.warnings()]
        for finder, used in filler.used.items():
            # The warnings about items go with the last catalogue.
            said = warnings if finder is filler.finders[-1] else []
            if grid := finder.catalogue.grid:
                grid.plan.items = [Item(part.place, part.cells) for part in used]
                unused = {row.number for row in grid.rows} - {part.place.line for part in used}
                grid.plan.row_fates |= dict.fromkeys(unused, Fate.UNUSED_PART)
                grid.plan.warnings += said
                grid.report(finder.faults)
                keep_trail(plan, grid, grid.plan.items)
                continue
            names = dict.fromkeys((n, key) for part in used for key, n in part.sources.items())
            read = {name for name, _ in names}
            unread = dict.fromkeys(n for part in used for n in part.unread if n not in read)
            account = TableAccount(
                file=finder.catalogue.place.file,
                sheet="",
                kind=CATALOGUE,
                gives=terms.of_list.listing.key,
                counted_by="",
                rows_listed=finder.catalogue.size,
                rows_read=len(used),
                pieces=0,
                columns_read=tuple(ReadColumn(*each) for each in names),
                columns_passed_over=tuple(unread),
            )
            plan.warnings += said
            keep_account(plan, finder.catalogue.upload, account, said)
