"""A table whose header and columns are known, so that any of its rows can be read as an item."""

import hashlib
import re
from dataclasses import replace
from typing import Self

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, Problem, ReadingError
from rulesengine.documents.tables.cells import FaultyCell, Row
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.tables.table import Table
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import folded, normal_key, quoted
from rulesengine.importing.column_cells import fits, is_unit_of
from rulesengine.importing.columns import chosen_columns, dismiss, read_as, set_aside
from rulesengine.importing.figures import drop_unstated
from rulesengine.importing.header_rows import column_numbers, headed
from rulesengine.importing.headers import SIZE_JOINT, UNIT_KEY, Column, Headers, headers_of
from rulesengine.importing.plan import Choice, Fate, Item, SheetPlan
from rulesengine.importing.sizes import add_size, is_size, read_size
from rulesengine.importing.two_counts import further_counts
from rulesengine.importing.vocabulary import patterns
from rulesengine.quantities.columns import NumberColumn, cell_text
from rulesengine.quantities.numbers import read_number
from rulesengine.quantities.wire_gauge import gauge_area

_NO_UNIT = say("the number has no unit")


def row_key(row: Row) -> str:
    """A short hash of a row, which changes if any of its cells does."""
    filled = [(at, str(cell)) for at, cell in enumerate(row.cells) if cell]
    return hashlib.sha256(ascii(filled).encode()).hexdigest()[:10]


def row_text(row: Row) -> str:
    """A row's cells on one line, which is how `skip` names the row."""
    return " ".join(" ".join(row.cells).split())[:200].strip()


def row_name(row: Row) -> str:
    """A row's cells that have letters. They still name it when its figures change."""
    words = [cell for cell in row.cells if any(map(str.isalpha, cell))]
    return row_text(row._replace(cells=words or row.cells))


def is_among(row: Row, names: tuple[str, ...]) -> bool:
    """Whether `names` has the row's name."""
    return bool(names) and normal_key(row_name(row)) in map(normal_key, names)


class HeadedTable:
    """A table with its header found and its columns matched to fields.

    With `continued`, the sheet has no header of its own and goes on with that table's list.
    """

    table: Table

    def __init__(
        self, plan: SheetPlan, headers: Headers, names: set[str] | None, continued: Self | None
    ) -> None:
        plan.grid = self
        plan.warnings[:0] = plan.table.warnings
        self.plan, self.continued = plan, continued
        self.headers, self.terms = headers, headers.terms
        table, header_rows = headed(plan.table, headers)
        if continued:
            header_rows = [Row(0, continued.table.header.cells)]
            table = replace(table, header=header_rows[0])
        self.table = plan.table = table
        self.top = min(row.number for row in header_rows)
        self._uncorrected: dict[int, Row] = {}
        self.skipped: list[Row] = []
        rows = self._rows_below(header_rows)
        self.titles = headers_of(table, rows)
        self.rows = [self.widened(row) for row in rows]
        self.above = [self.widened(row) for row in table.opening if row.number < self.top]
        plan.row_fates |= {row.number: Fate.TITLE for row in self.above}
        found = headers.found_in(table)
        self.aside = set_aside(headers, found, self.rows, names)
        usable = [column for column in found if column not in self.aside]
        self.read = chosen_columns(plan, headers, usable, self.rows)
        self.columns = {column.key: column for column in self.read if not column.role}
        self.owners = self.columns.pop(headers.outer_key, None)
        self.units = None if UNIT_KEY in self.terms.inputs else self.columns.pop(UNIT_KEY, None)
        self.sizes = [c for c in self.read if c.key in self.terms.size_gives[1:] and not c.part]
        # By row: a count made of two columns, and the row of its assembly.
        self.counts = self._two_column_counts()
        rough = "|".join(map(re.escape, headers.vocabulary.approximate)) or "(?!)"
        self._rough = re.compile(rf"(?:{rough})\.?\s*(?=[0-9])", re.IGNORECASE)
        self.numbers = self._number_columns()
        self._texts: dict[tuple[str, str], str] = {}
        named = {*map(folded, headers.answers.accessories)}
        self.accessories = [at for at, title in enumerate(self.titles) if folded(title) in named]
        self._mark_columns()

    def _two_column_counts(self) -> dict[int, tuple[Column, Row, int | ReadingError]]:
        return {
            row.number: (column, assembly, count)
            for column in self.read
            if column.role in ("factors", "sub_counts")
            for row, assembly, count in further_counts(
                self.rows, self.columns.get(column.key), column, self.headers.blanks
            )
        }

    def widened(self, row: Row) -> Row:
        lacking = len(self.titles) - len(row.cells)
        return row._replace(cells=row.cells + [""] * lacking) if lacking > 0 else row

    def _rows_below(self, header_rows: list[Row]) -> list[Row]:
        """The rows below the header, corrected as the user asks, without repeated headers."""
        fates, rows = self.plan.row_fates, []
        fates |= {row.number: Fate.HEADER for row in header_rows}
        for row in self.table.rows():
            if self.headers.blanks.issuperset(cell.casefold() for cell in row.cells):
                fates[row.number] = Fate.NOT_STATED
            elif any(_repeats(row, header) for header in header_rows):
                fates[row.number] = Fate.HEADER
            elif self.is_skipped(row):
                fates[row.number] = Fate.LEFT_OUT
                self.skipped.append(self._corrected(row))
            else:
                rows.append(self._corrected(row))
        for numbers in column_numbers(rows):
            fates |= {row.number: Fate.HEADER for row in rows if _repeats(row, numbers)}
        return [row for row in rows if row.number not in fates]

    def is_skipped(self, row: Row) -> bool:
        """Whether the user has asked to skip the row.

        A second header cannot be skipped, since the rows below it may have other units.
        """
        if not self.plan.answers.skip or row_text(row) not in self.plan.answers.skip:
            return False
        return row.number < self.top or not self.is_header(row)

    def is_header(self, row: Row) -> bool:
        """Whether the row has two known headers, one of them for figures."""
        found = (self.headers.column(at, e) for at, e in enumerate(row.cells) if e[:1].isalpha())
        keys = [each.key for each in found if each]
        return len(keys) > 1 and any(map(self.terms.is_number, keys))

    def _corrected(self, row: Row) -> Row:
        if not (corrections := self.headers.answers.corrections):
            return row
        key, cells = row_key(row), list(row.cells)
        for position, cell in enumerate(row.cells):
            if (text := corrections.get(f"{key}:{position}")) is not None:
                cells[position], self._uncorrected[row.number] = text, row
                self.plan.cell_fates[row.number, position] = Fate.CORRECTED
                old, new = (quoted(each) if each else say("an empty cell") for each in (cell, text))
                cause = say("{old} was corrected to {new}", old=old, new=new)
                self.plan.warnings.append(Problem(cause, self.table.place(row.number, position)))
        return row._replace(cells=cells)

    def _mark_columns(self) -> None:
        fates, headers = self.plan.column_fates, self.headers
        self.plan.other_fate = Fate.OTHER_COLUMN
        fates |= {at: Fate.LEFT_OUT for at, e in enumerate(self.titles) if headers.is_dismissed(e)}
        fates |= dict.fromkeys(self.accessories, Fate.READ)
        for column in self.read:
            if column.role != "sizes" or any(is_size(column.cell(row)) for row in self.rows):
                fates[column.position] = Fate.READ

    def unread(self) -> list[int]:
        """The positions of the columns that are not yet read, dismissed or asked about."""
        return [at for at in range(len(self.titles)) if at not in self.plan.column_fates]

    def place(self, position: int | None = None) -> Place:
        """The place of the header's row, or of one cell in it."""
        return self.table.place(self.table.header.number, position)

    def ask(
        self, code: str, position: int, cause: str, choices: list[Choice], hint: str = ""
    ) -> None:
        """Adds a question about a column as a whole."""
        self.plan.column_fates[position] = Fate.ASKED
        self.plan.ask(code, Problem(cause, self.place(position), mend=hint), *choices)

    def has_header(self, position: int) -> bool:
        return any(self.table.header.cells[position:][:1])

    def has_lost_corrections(self) -> bool:
        """Whether a row that was corrected in an earlier revision has changed since."""
        found = sum(fate is Fate.CORRECTED for fate in self.plan.cell_fates.values())
        return found < len(self.plan.answers.corrections)

    def names(self) -> set[str]:
        """The tags or names that the rows give their items."""
        column = self.columns.get(self.terms.listing.named_by)
        if not column:
            return set()
        return {" ".join(shown_text(column.cell(row)).split()) for row in self.rows}

    def is_title(self, row: Row) -> bool:
        first = next(filter(None, row.cells), "")
        return first.endswith(":") or patterns(*self.headers.vocabulary.titles).found_in(first)

    def item(self, row: Row) -> Item:
        item = self._item(row)
        if row.number in self._uncorrected:
            stated = self._item(self.widened(self._uncorrected[row.number])).cells
            texts = {k: str(e.text) for k, e in item.cells.items()}
            own = {k: str(e.text) for k, e in stated.items()}
            item.in_file = {k: own.get(k, "") for k in texts | own if own.get(k) != texts.get(k)}
        return item

    def _item(self, row: Row) -> Item:
        item = Item(self.table.place(row.number), owner=self.owner(row))
        if row.fault:
            hint = say(
                "Put a cell that holds the separator or a quote in quotes, and double its own."
            )
            item.problems.append(Problem(row.fault, item.place, mend=hint))
            return item
        for key, column in self.columns.items():
            cell, place = column.cell(row), self.table.place(row.number, column.position)
            if self._states_nothing(key, cell):
                if cell:
                    self.plan.cell_fates.setdefault((row.number, column.position), Fate.NOT_STATED)
            elif other := self._text_key(row, column):
                item.cells[other] = Scalar(shown_text(cell), place)
            elif not (column in self.sizes and is_size(cell)):
                try:
                    item.cells[key] = Scalar(self._text(row, column, item), place)
                except ReadingError as error:
                    item.problems.append(error.at(place, column.header))
        self._add_sizes(row, item)
        self._add_count(row, item)
        drop_unstated(item.cells, self.terms)
        return item

    def owner(self, row: Row) -> str:
        """The name of the outer item, such as a section, that the row says it belongs to."""
        assembly = self.counts[row.number][1] if row.number in self.counts else row
        name = self.owners and (self.owners.cell(row) or self.owners.cell(assembly))
        return " ".join((name or "").split())

    def report(self, problems: list[Problem]) -> None:
        """Asks about bad cells. Numbers with no unit are one question for their column."""
        for at in sorted({each.place.column - 1 for each in problems if each.cause == _NO_UNIT}):
            title = self.titles[at]
            keys = SIZE_JOINT.join(e.key for e in self.columns.values() if e.position == at)
            choices = [read_as(self.headers, title, keys), dismiss(self.headers, title)]
            self.ask(
                "unit",
                at,
                say("the column {title} has numbers with no unit", title=quoted(title)),
                choices,
            )
        for problem in dict.fromkeys(each for each in problems if each.cause != _NO_UNIT):
            self.plan.reject(problem)

    def _states_nothing(self, key: str, cell: str) -> bool:
        if isinstance(cell, FaultyCell):
            return key in self.terms.labels
        may_be_blank = self.terms.inputs[key].form not in ("flag", "choices")
        return not cell or (may_be_blank and cell.casefold() in self.headers.blanks)

    def _text_key(self, row: Row, column: Column) -> str:
        key = self.headers.text_key(column, column.cell(row))
        return "" if key in self.columns and self.columns[key].cell(row) else key

    def _text(self, row: Row, column: Column, item: Item) -> str:
        cell, node = column.cell(row), self.terms.inputs[column.key]
        if not node.is_number:
            text = cell_text(cell)
            return shown_text(cell) if node.form == "text" else text
        if rough := self._rough.match(cell):
            item.remarks.append(
                say("an approximate `{key}` is taken as it is written", key=column.key)
            )
            cell = cell[rough.end() :]
        if self.units and is_unit_of(unit := self.units.cell(row), node):
            return NumberColumn(node.unit.text, unit, self.numbers[column.key].marks).text(cell)
        # Lists repeat their figures, so results are cached. Not for a workbook's cells: those
        # compare equal even where their formats differ.
        if type(cell) is not str:
            return self._number(cell, column)
        key = column.key, cell
        if key not in self._texts:
            self._texts[key] = self._number(cell, column)
        return self._texts[key]

    def _number(self, cell: str, column: Column) -> str:
        node, text = self.terms.inputs[column.key], self.numbers[column.key].text(cell)
        if column.unit or gauge_area(text, node.unit.text):
            return text
        value, rest, _ = read_number(text)
        # In a column that the user has named, the word may be another language's `pcs`.
        is_named = column.key in self.headers.mapped and fits(text, "", node)
        if (
            node.form == "integer"
            and rest
            and (is_named or folded(rest) in self.headers.pieces - {"", "1"})
        ):
            return " ".join(text.split()).removesuffix(rest).strip()
        if rest or not node.unit.text:
            return text
        if value or node.unit.absolute:
            raise ReadingError(_NO_UNIT)
        return f"{text} {node.unit.text}"

    def _add_sizes(self, row: Row, item: Item) -> None:
        for column in self.sizes:
            if not is_size(cell := column.cell(row)):
                continue
            place = self.table.place(row.number, column.position)
            # A cable of the type `5x2.5` may have three loaded conductors.
            is_spare = column.role and all(key in item.cells for key in self.terms.size_gives)
            try:
                size = read_size(cell, column.unit, place, self.terms)
                add_size(size, item.cells, self.terms.inputs)
            except ReadingError as error:
                if is_spare:
                    header = quoted(column.header)
                    item.remarks.append(
                        say("{header} differs from the row's figures, which stand", header=header)
                    )
                else:
                    item.problems.append(error.at(place, column.header))
                continue
            if size.assumed_unit and not is_spare:
                item.remarks.append(
                    say(
                        "a size has no unit, and is read in {assumed_unit}",
                        assumed_unit=size.assumed_unit,
                    )
                )

    def _add_count(self, row: Row, item: Item) -> None:
        if row.number in self.counts:
            column, _, count = self.counts[row.number]
            place = self.table.place(row.number, column.position)
            if isinstance(count, ReadingError):
                item.problems.append(count.at(place, column.header))
            else:
                item.cells[column.key] = Scalar(str(count), place)

    def _number_columns(self) -> dict[str, NumberColumn]:
        marks: set[str] = set()
        numbers = {}
        for key, column in self.columns.items():
            if (node := self.terms.inputs[key]).is_number:
                numbers[key] = NumberColumn(node.unit.text, column.unit, table_marks=marks)
                for row in self.rows:
                    is_sized = column in self.sizes and is_size(column.cell(row))
                    if not row.fault and not is_sized and not self._text_key(row, column):
                        numbers[key].see(column.cell(row))
        return numbers


def _repeats(row: Row, header: Row) -> bool:
    width = len(header.cells)
    return row.cells[:width] == header.cells and not any(row.cells[width:])
