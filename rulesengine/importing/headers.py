"""Tells which field each column of a table holds, and in which unit."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rulesengine.documents.messages import joined, say
from rulesengine.documents.problems import NOWHERE, ReadingError, refusal
from rulesengine.documents.tables.cells import Row, column_letters, faulty
from rulesengine.documents.tables.table import Table, split_unit
from rulesengine.documents.wording import did_you_mean, folded, normal_key, quoted, unaccented
from rulesengine.importing.answers import NONE, Answers
from rulesengine.importing.column_cells import count_in, figure_in, fits, is_designation, is_unit_of
from rulesengine.importing.sizes import size_parts
from rulesengine.importing.tags import count_tags
from rulesengine.importing.vocabulary import Vocabulary, patterns
from rulesengine.packs.nodes import Input, Listing
from rulesengine.quantities.kinds import is_unit, typed_unit
from rulesengine.quantities.wire_gauge import names_gauge

# Under `columns`: the column that has each row's unit, and what joins the fields of one cell.
UNIT_KEY, SIZE_JOINT = "unit", "_x_"
# `Loss in W`, `Loss / W`, `Loss, W`, `Loss W` and `loss_w`.
_UNIT_AFTER = re.compile(r"\s+in\s+|\s*[,/_]\s*|\s+")
# The second x is Cyrillic.
_TIMES = re.compile(r"\s+[xXхХ]\s+|\s*[×*]\s*|(?<=[^\W\da-zа-я])[xх](?=[^\W\da-zа-я])")
_BARE_COUNT = re.compile(r"[0-9.,]+ ?[^\W\d]*\.?")
_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]{1,30})[)\]]")


class Column(NamedTuple):
    """A column of a table, and the field that it gives."""

    position: int
    header: str
    # A field's key, or what an item of the outer list is called.
    key: str
    unit: str = ""
    # Its place among the field's known headers. The lowest is the likeliest.
    rank: int = 0
    # Why what stands in its brackets is no unit for the field.
    fault: ReadingError | None = None
    # `factors`, `sub_counts` or `sizes` for a column that is not the field's own.
    role: str = ""
    # Of a cell such as `2000 x 800 x 600`: the index of the field's number, and how many there are.
    part: tuple[int, int] | None = None
    # For a count that is taken from tags or texts: the words for pieces.
    counts_by: frozenset[str] | None = None

    def cell(self, row: Row) -> str:
        """The text that the column gives its field in this row."""
        cell = row.cells[self.position] if self.position < len(row.cells) else ""
        if self.counts_by is not None and type(cell) is str and any(map(str.isalpha, cell)):
            count = count_in(cell, self.counts_by) or count_tags(cell) or 1
            cause = say("the tags in {cell} cannot be counted", cell=quoted(cell))
            return faulty(cell, cause, say("List them.")) if math.isinf(count) else str(count)
        if not self.part or not any(map(str.isdigit, cell)):
            return cell
        (index, count), parts = self.part, size_parts(cell)
        cause = say(
            "{cell} is not {count} numbers with `x` between them", cell=quoted(cell), count=count
        )
        return parts[index] if len(parts) == count else faulty(cell, cause, "")


class Headers:
    """The headers that one list goes by, with what the user has said of a table's columns."""

    def __init__(
        self, vocabulary: Vocabulary, listing: Listing, answers: Answers, is_catalogue: bool
    ) -> None:
        self.terms = terms = vocabulary.of(listing)
        self.vocabulary, self.answers, self.is_catalogue = vocabulary, answers, is_catalogue
        self.blanks = {"", *(each.casefold() for each in vocabulary.blanks)}
        self.totals = {*map(folded, vocabulary.totals)}
        self.pieces = {*map(folded, vocabulary.pieces), "", "1"}
        # `3 poles` is no count of pieces.
        unrelated = patterns(*vocabulary.unrelated)
        self.piece_words = frozenset(e for e in self.pieces if not unrelated.fullmatch(e))
        known = dict(terms.headers)
        # The key of the column that shares the rows out, if the list stands in another.
        self.outer_key = ""
        if is_catalogue:
            known = {key: known[key] for key in (*terms.catalogue_key, *terms.catalogue_gives)}
        elif (outer := vocabulary.outer(listing)) and outer.listing.inner.item not in known:
            self.outer_key = outer.listing.inner.item
            known[self.outer_key] = outer.names
        self.keys = list(known)
        self.dismissed = {*map(folded, answers.ignore)}
        self.known = self._known_headers(known)
        self.by_cells = self._headers_decided_by_cells(known)
        self.mapped = {key: h for key, h in answers.columns.items() if not self.is_settled(key)}
        self._refuse_unknown_fields(known)

    def _known_headers(self, known: dict[str, list[str]]) -> dict[str, tuple[str, int, str]]:
        """By folded header, the `key`, `rank` and `role` of its column."""
        terms, answers = self.terms, self.answers
        found = {
            header: (key, rank, role)
            for role, by_field in (
                ("sizes", dict.fromkeys(terms.size_gives[1:2], terms.sizes)),
                ("factors", terms.factors),
                ("sub_counts", terms.sub_counts),
                ("", known),
            )
            for key, headers in reversed(by_field.items())
            if key in known and (role or key not in answers.columns)
            if not (role and self.is_settled(key))
            for rank, header in reversed(list(enumerate(headers)))
            if header not in terms.ignore and not self._is_left_to_another(key, header, known)
        }
        # `Référence` is a part number and `Reference` a tag, so accents count where they differ.
        found = {unaccented(each): to for each, to in found.items()} | found
        for header in (each for key in answers.columns for each in known.get(key, ())):
            if header in found and not found[header][2]:
                del found[header]
        return found

    def _headers_decided_by_cells(
        self, known: dict[str, list[str]]
    ) -> dict[str, tuple[str, int, str]]:
        """As `_known_headers`, for headers that mean a field only above cells that fit it."""
        return {
            spelling: (key, len(known[key]), "")
            for key, headers in self.terms.by_cells.items()
            if key in known and key not in self.answers.columns
            for header in headers
            for spelling in (header, unaccented(header))
        }

    def _refuse_unknown_fields(self, known: dict[str, list[str]]) -> None:
        for key in self.answers.columns:
            if {*key.split(SIZE_JOINT)} - {*known, UNIT_KEY}:
                cause = say("{key} is not a field that this table can give", key=quoted(key))
                hint = joined(" ", (say("Write `field: Header`."), did_you_mean(key, known)))
                raise refusal(cause, self.answers.places.get(key, NOWHERE), "columns", hint)

    def _is_left_to_another(self, key: str, header: str, known: dict[str, list[str]]) -> bool:
        """Whether the cells decide on this header, or the number's field takes the column."""
        number, text = self.terms.figure_or_text or ("", "")
        by_cells = self.terms.by_cells
        is_shared = key == text and header in (*known.get(number, ()), *by_cells.get(number, ()))
        return is_shared or header in by_cells.get(key, ())

    def text_key(self, column: Column, cell: str) -> str:
        """The field for a cell such as `B16` in a column of figures, or an empty string."""
        number, text = self.terms.figure_or_text or ("", "")
        if column.key != number or text not in self.keys or not is_designation(cell):
            return ""
        if not any(name in self.terms.headers[text] for name, _, _ in _readings(column.header)):
            return ""
        figure = figure_in(cell)
        is_figure = figure and not self.with_unit(column, figure.unit).fault
        return "" if is_figure else text

    def is_header(self, text: str) -> bool:
        """Whether a text is a known header. A title block's labels end in a colon, and are not."""
        return not text.endswith(":") and bool(self.column(0, text) or self.parts_of(0, text))

    def column(self, position: int, header: str, cells: Sequence[str] = ()) -> Column | None:
        """The column that a header stands for, or None if it is not known or not to be read.

        `cells` are some from below it, for a header that has two meanings.
        """
        if named := self._named_by_user(position, header):
            return named
        if self.is_dismissed(header):
            return None
        found = self._look_up(position, header, self.by_cells)
        if found and not found.fault:
            node = self.terms.inputs[found.key]
            fitting = (fits(cell, "", node) or self.text_key(found, cell) for cell in cells)
            if found.unit or (cells and all(fitting)):
                return found
        if folded(header) in self.terms.ignore:
            return None
        found = self._look_up(position, header, self.known)
        if not found or found.fault:
            # `Qty (total)` and `Loss [W] (typ.)` are read as if they had no remark.
            remarks = {*map(folded, self.vocabulary.remarks)}
            bare = _BRACKETS.sub(lambda e: "" if folded(e[1]) in remarks else e[0], header[:300])
            if bare != header and (plain := self._look_up(position, bare, self.known)):
                return plain._replace(header=header)
        return found

    def _named_by_user(self, position: int, header: str) -> Column | None:
        """The column, if the user has given this header under `columns`."""
        for key, wanted in self.mapped.items():
            if (unit := _unit_if_same(header, wanted)) is not None:
                column = self.with_unit(Column(position, header, key), unit)
                # A count has no unit, so a bracket that the user has typed too is only a remark.
                is_remark = column.fault and not self.terms.inputs[key].unit.text
                is_named = is_remark and split_unit(wanted)[1] and not is_unit(unit)
                return column._replace(fault=None) if is_named else column
        return None

    def _look_up(
        self, position: int, header: str, known: dict[str, tuple[str, int, str]]
    ) -> Column | None:
        for name, unit, in_brackets in _readings(header):
            if name in known:
                key, rank, role = known[name]
                column = Column(position, header, key, rank=2 * rank + bool(unit), role=role)
                if self.terms.is_number(key):
                    if names_gauge(header, self.terms.inputs[key].unit.text):
                        return self.with_unit(column, header)
                    is_plain = in_brackets and not self.terms.inputs[key].unit.text
                    if is_plain and known.get(folded(unit), ("",))[0] == key:
                        return column  # As in `Total quantity (number of units)`.
                if in_brackets or not unit:
                    return self.with_unit(column, unit)
                if self.terms.is_number(key):
                    column = self.with_unit(column, unit)
                    if not column.fault:
                        return column
        return None

    def is_settled(self, key: str) -> bool:
        """Whether the design says that no column gives the field."""
        return normal_key(self.answers.columns.get(key, "")) == NONE

    def is_dismissed(self, header: str) -> bool:
        return bool(header) and self.is_among(header, self.dismissed)

    def is_total(self, header: str) -> bool:
        """Whether the header is known as that of a line's total, which is never read."""
        names = (name for name, unit, _ in _readings(header) if not unit or is_unit(unit))
        fields = {*map(folded, self.terms.inputs)}
        return any(name in self.terms.ignore and name not in fields for name in names)

    @staticmethod
    def is_among(header: str, names: set[str] | list[str]) -> bool:
        return folded(header) in names or folded(split_unit(header)[0]) in names

    def with_unit(self, column: Column, unit: str) -> Column:
        """The column with this unit, or with a `fault` if the unit does not suit its field."""
        node = self.terms.inputs.get(column.key)
        if node is None or not node.is_number or not unit.strip("-– "):
            return column
        try:
            if node.unit.text:
                if not names_gauge(unit, node.unit.text):
                    typed_unit(unit, node.unit.text)
            elif unit != "%" or node.form == "integer":
                if folded(unit) in self.pieces and unit != "%":
                    return column
                cause = say(
                    "`{key}` is a plain number, so it is not in {unit}",
                    key=node.key,
                    unit=quoted(unit),
                )
                raise ReadingError(cause)
        except ReadingError as error:
            return column._replace(fault=error)
        return column._replace(unit=unit, fault=None)

    def parts_of(self, position: int, header: str) -> list[Column]:
        """A column for each field of a header such as `H x W x D [mm]`."""
        name, unit = split_unit(header)
        keys = [self.known.get(folded(each), ("",))[0] for each in _TIMES.split(name)]
        for sizes, wanted in self.mapped.items():
            if SIZE_JOINT in sizes and (stated := _unit_if_same(header, wanted)) is not None:
                keys, unit = sizes.split(SIZE_JOINT), stated
        count, are_numbers = len({*keys}), all(map(self.terms.is_number, keys))
        if count < max(2, len(keys)) or not are_numbers or self.is_dismissed(header):
            return []
        parts = (Column(position, header, key, part=(at, count)) for at, key in enumerate(keys))
        return [self.with_unit(each, unit) for each in parts]

    def found_in(self, table: Table) -> list[Column]:
        """Every column of the table whose header is known."""
        rows, found = table.opening_rows(), []
        for position, header in enumerate(headers_of(table, rows)):
            cells = [*self.filled(rows, position).values()]
            if parts := self.parts_of(position, header):
                found += parts
            elif column := self.column(position, header, cells):
                is_count = column.key == self.terms.count_key and column.key in self.mapped
                texts = [e for e in cells if is_count and not _BARE_COUNT.fullmatch(e)]
                several = (max(count_tags(e), count_in(e, self.piece_words)) > 1 for e in cells)
                if texts and 2 * len(texts) >= len(cells) and any(several):
                    # It gives the count, and may still give the tags themselves.
                    if usual := self._look_up(position, header, self.known):
                        found.append(usual)
                    column = column._replace(counts_by=self.piece_words)
                found.append(column)
        return found

    def filled(self, rows: list[Row], position: int) -> dict[int, str]:
        """By row, the cells of a column that state something."""
        cells = ((row.number, row.cells[position]) for row in rows if position < len(row.cells))
        return {number: cell for number, cell in cells if cell.casefold() not in self.blanks}


def headers_of(table: Table, rows: list[Row]) -> list[str]:
    """The header of each column, on one line. A column that has none is called `column D`."""
    width = max(len(row.cells) for row in (table.header, *rows))
    cells = [*table.header.cells, *[""] * (width - len(table.header.cells))]
    return [" ".join(c.split()) or f"column {column_letters(at)}" for at, c in enumerate(cells)]


def with_its_unit(header: str, node: Input) -> str:
    """The header as `columns` must give it for this field: `Heat` becomes `Heat [W]`."""
    fitting = (each for each in units_in(header) if is_unit_of(each, node))
    unit = next(fitting, node.unit.text)
    return f"{header} [{unit}]" if node.unit.text and unit != split_unit(header)[1] else header


def units_in(header: str) -> list[str]:
    """Whatever in a header may be its unit.

    >>> set(units_in("Heat [kW]"))
    {'kW'}
    """
    units = [unit for _, unit, _ in _readings(header) if unit]
    inner = re.findall(r"[\[(]([^\[\]()]{1,12})[\])]|(°[^\W\d])", header[:300])
    return [*units, *("".join(each) for each in inner), *filter(is_unit, header[:300].split())]


def _readings(header: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to split a header into a folded name and a unit, and whether brackets do so.

    >>> list(_readings("Loss in W"))
    [('lossinw', '', False), ('loss', 'W', False)]
    """
    # Folding drops a per cent sign, which is the header's unit wherever it stands.
    yield (folded(header), "%", True) if "%" in header else (folded(header), "", False)
    name, unit = split_unit(header)
    if unit:
        # `Power loss [W/pole]` is `Power loss/pole [W]`.
        above, slash, below = unit.partition("/")
        if slash:
            yield folded(f"{name} {below}"), above, True
        yield folded(name), unit, True
    for gap in _UNIT_AFTER.finditer(name):
        if not unit and gap.end() < len(name):
            yield folded(name[: gap.start()]), name[gap.end() :], False


def _unit_if_same(header: str, wanted: str) -> str | None:
    """The column's unit if `wanted` names this header, and else None.

    A design may add the unit that a header lacks, but it may not overrule one.

    >>> _unit_if_same("Heat", "heat [W]"), _unit_if_same("Heat [kW]", "Heat [W]")
    ('W', None)
    """
    (name, unit), (wanted_name, wanted_unit) = split_unit(header), split_unit(wanted)
    if (folded(name) or name) == (folded(wanted_name) or wanted_name):
        if not unit or not wanted_unit or unit == wanted_unit:
            return unit or wanted_unit
    elif wanted_unit and folded(header) == folded(wanted_name):
        return wanted_unit
    return None
