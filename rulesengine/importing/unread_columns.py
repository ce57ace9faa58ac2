"""A column that is not read is a question if it could change the result.

A header in an unknown language says nothing, so a column is judged by its cells and its unit.
"""

import difflib
import math
from functools import cached_property
from typing import TypeAlias

from rulesengine.documents.messages import joined, say
from rulesengine.documents.problems import Problem
from rulesengine.documents.tables.cells import FaultyCell, Row, column_letters
from rulesengine.documents.tables.table import split_unit
from rulesengine.documents.wording import folded, listed, quoted, words_of
from rulesengine.importing import column_cells
from rulesengine.importing.column_cells import Figure, count_in, figure_in, is_unit_of, value_of
from rulesengine.importing.columns import count_by, dismiss, read_as
from rulesengine.importing.figures import main_figure_of, pieces_of
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.headers import SIZE_JOINT, UNIT_KEY, units_in
from rulesengine.importing.plan import Choice, PartOf
from rulesengine.importing.remarks import meaning_in
from rulesengine.importing.sizes import size_parts
from rulesengine.importing.tags import is_tag, tag_counts
from rulesengine.importing.vocabulary import patterns
from rulesengine.packs.nodes import Input
from rulesengine.quantities.kinds import is_unit

# What the column could be, and the choices besides dismissing it.
_Doubt: TypeAlias = tuple[str, list[Choice]]

_SHOWN_CELLS = 3
# A larger number in a list whose items have no count is a code.
_MOST_REPEATS = 100
# How far a line's total may exceed what its row gives, since totals are rounded.
_ROUNDING = 1.25
_PLAIN = "1"
_CURRENCIES = frozenset("$€£¥₽₴")


def ask_about_unread(grid: HeadedTable, rows: list[Row], part_of: PartOf) -> None:
    """A question for each column that could change what these rows give. The rest are named."""
    plan, headers, names = grid.plan, grid.headers, []
    # A second header for a text, or one that repeats another, is known though it is not read.
    found, strict = headers.found_in(grid.table), grid.terms.if_all_fit
    found = [e for e in found if e.key in strict or folded(e.header) not in headers.by_cells]
    known, rows = {each.position for each in found}, [row for row in rows if not row.fault]
    for position in grid.unread():
        column = _UnreadColumn(grid, position, rows, part_of)
        name = column.name
        if column.cells and position not in known and (doubt := column.doubt()):
            cause, hint = doubt[0], joined("\n", column.advice)
            grid.ask("column", position, cause, [*doubt[1], dismiss(headers, column.title)], hint)
        elif column.header or any(row.cells[position] for row in grid.rows):
            names.append(name if column.header else say("{name} (no header)", name=name))
    if names:
        every = joined(", ", names)
        cause = (
            say("ignored columns: {names}", names=every)
            if names[1:]
            else say("ignored column: {name}", name=every)
        )
        plan.warnings.append(Problem(cause, grid.place()))
    for aside, row in grid.aside.items():
        cause = say(
            "{header} is not read as `{key}`, as {value} does not fit",
            header=quoted(aside.header),
            key=aside.key,
            value=quoted(aside.cell(row)),
        )
        place, hint = (
            grid.table.place(row.number, aside.position),
            say("If it is meant so, correct it."),
        )
        plan.warnings.append(Problem(cause, place, mend=hint))


class _UnreadColumn:
    """A column that is not read. Each `_as_…` method tests one thing that it could be."""

    def __init__(self, grid: HeadedTable, position: int, rows: list[Row], part_of: PartOf) -> None:
        self.grid, self.headers, self.terms = grid, grid.headers, grid.terms
        self.position, self.title, self.part_of = position, grid.titles[position], part_of
        self.header = self.title if grid.has_header(position) else ""
        self.cells = self.headers.filled(rows, position)
        self.rows = {row.number: row for row in rows if row.number in self.cells}
        self.unrelated = patterns(*self.headers.vocabulary.unrelated)
        # What to do where no answer would serve.
        self.advice: list[str] = []

    @cached_property
    def figures(self) -> dict[int, Figure]:
        return {row: found for row, cell in self.cells.items() if (found := figure_in(cell))}

    @cached_property
    def units(self) -> set[str]:
        return {figure.unit for figure in self.figures.values()}

    @cached_property
    def with_digits(self) -> set[int]:
        return {row for row, cell in self.cells.items() if any(map(str.isdigit, cell))}

    @cached_property
    def faulty(self) -> set[int]:
        """The rows whose cell has no usable value, and so could be anything."""
        return {row for row, cell in self.cells.items() if isinstance(cell, FaultyCell)}

    def doubt(self) -> _Doubt | None:
        """How the column could change the result, or None if it could not."""
        if self.terms.alternatives and self._is_line_total():
            return self._excess()
        if self.headers.is_among(self.header, [*self.terms.ignore, *self.terms.repeats]):
            return None
        tests = [self._as_units, self._as_parts, self._as_tags, self._as_sizes]
        tests += [self._as_texts, self._as_figures, self._as_further_count]
        return next(filter(None, (test() for test in tests)), None)

    def _lacking(self, key: str) -> set[int]:
        """The rows that have no figure for the field. Makers print 0 for a loss that they lack."""
        is_main = key in self.terms.alternatives
        keys = self.terms.alternatives if is_main else [key]
        columns, blanks = [each for each in self.grid.read if each.key in keys], self.headers.blanks
        cells = {n: {each.cell(row).casefold() for each in columns} for n, row in self.rows.items()}
        return {n for n, own in cells.items() if own <= blanks or (is_main and self._has_zero(n))}

    def _is_open(self, key: str) -> bool:
        """Whether a column may give the field, as far as the design says."""
        return key in self.headers.keys and not self.headers.is_settled(key)

    def _has_zero(self, number: int) -> bool:
        mains = (each for each in self.grid.read if each.key in self.terms.alternatives)
        return any(e and not e.value for e in (figure_in(c.cell(self.rows[number])) for c in mains))

    @property
    def name(self) -> str:
        return quoted(self.header) if self.header else column_letters(self.position)

    @property
    def sample(self) -> str:
        """The column's name and its first cells, for a message."""
        shown = [quoted(cell) for cell in [*self.cells.values()][:_SHOWN_CELLS]]
        if len(self.cells) > _SHOWN_CELLS:
            shown.append("…")
        return f"{self.name} ({', '.join(shown)})"

    def _choices(self, keys: list[str]) -> list[Choice]:
        """The answers that read the column as one of these fields.

        An answer that would lose the figures of a column that is read already becomes advice
        instead.
        """
        choices = []
        for key in dict.fromkeys(keys):
            choice, own = read_as(self.headers, self.title, key), self.grid.columns.get(key)
            if own and any(own.cell(row) not in ("", "1") for row in self.grid.rows):
                self.advice.append(
                    say(
                        "If {case}: move its figures to the column {header}",
                        case=choice.says,
                        header=quoted(own.header),
                    )
                )
            else:
                choices.append(choice)
        return choices

    def _as_units(self) -> _Doubt | None:
        """A doubt if it holds units, and one differs from that assumed for its row's figure."""
        grid, left, one = self.grid, self.position - 1, Figure(1, "", True)
        # It is the unit of an unread figure to its left, unless that is a price or the like.
        is_beside = left in grid.unread() and not self.unrelated.found_in(grid.titles[left])
        if is_beside and any(figure_in(row.cells[left]) for row in self.rows.values()):
            return None
        for key in grid.numbers:
            if key not in self.terms.asked and grid.columns[key].position != left:
                continue
            node, column = self.terms.inputs[key], grid.columns[key]
            units = {cell for cell in {*self.cells.values()} if is_unit_of(cell, node)}
            other = {e for e in units if value_of(one, e, node) != value_of(one, column.unit, node)}
            cells = (column.cell(self.rows[n]) for n, cell in self.cells.items() if cell in other)
            if any(figure and not figure.unit for figure in map(figure_in, cells)):
                choices = self._choices([UNIT_KEY])
                return say(
                    "the column {column} is not read, but it could be the unit of `{key}`",
                    column=self.sample,
                    key=key,
                ), choices
        return None

    def _as_parts(self) -> _Doubt | None:
        """A doubt if it holds numbers of the catalogue's parts, other than the row's own."""
        key, grid = self.terms.part_key, self.grid
        found = {n: part for n, cell in self.cells.items() if (part := self.part_of(cell))}
        # A plain number may be in the catalogue by chance.
        if len(found) < len(self.cells):
            found = {n: part for n, part in found.items() if not self.cells[n].isdecimal()}
        if found and key not in grid.columns and self.terms.alternatives:
            found = {n: found[n] for n in self._lacking(self.terms.alternatives[0]) & found.keys()}
        texts = [column for each, column in grid.columns.items() if each not in grid.numbers]
        own = {n: [self.part_of(column.cell(self.rows[n])) for column in texts] for n in found}
        if all(part in own[n] for n, part in found.items()):
            return None
        answers = self.headers.answers.plus(accessories=[self.title])
        further = [Choice("accessories", say("it gives a further part in each row"), answers)]
        choices = further if key in grid.columns else self._choices([key])
        return say(
            "the column {column} is not read, but the catalogue has its numbers", column=self.sample
        ), choices

    def _as_tags(self) -> _Doubt | None:
        """A doubt if it names several tags in a row that has no count."""
        key = self.terms.count_key
        lacking = self._lacking(key) if self._is_open(key) else set()
        tags = [cell for cell in self.cells.values() if lacking and is_tag(cell)]
        counts = tag_counts(tags)
        if not self._are_most(len(tags)) or all(counts.get(self.cells[n], 0) < 2 for n in lacking):
            return None
        choices = [count_by(self.headers, self.title)] if self._choices([key]) else []
        return say(
            "the column {column} names several {noun}s, but the row gives no `{key}`",
            column=self.sample,
            noun=self.terms.noun,
            key=key,
        ), choices

    def _as_texts(self) -> _Doubt | None:
        """A doubt if a remark in it counts pieces, or says what the row's figure means."""
        key, texts = self.terms.count_key, {*self.cells.values()}
        unlike = patterns(*self.terms.unlike.get(key, ()))
        counting = (
            e for e in texts if self._is_open(key) and not unlike.found_in(f"{self.header} {e}")
        )
        counts = {each: count_in(each, self.headers.piece_words) for each in counting}
        for number, cell in self.cells.items():
            count = counts.get(cell, 0)
            if count > 1 and count != self._line_total(number)[0]:
                says = say(
                    "the column {column} is not read, but it could count the {noun}s in row "
                    "{number}",
                    column=self.sample,
                    noun=self.terms.noun,
                    number=number,
                )
                if key not in self.grid.columns:
                    return says, [count_by(self.headers, self.title)]
                self.advice.append(
                    say("If it does, correct the `{key}` of that row first.", key=key)
                )
                return says, []
        if remark := next((e for e in sorted(texts) if meaning_in(e, self.grid, True)), ""):
            self.advice.append(say("If it does, correct the figures of its rows first."))
            return say(
                "the column {column} is not read, but {remark} could change what a figure means",
                column=self.sample,
                remark=quoted(remark),
            ), []
        return None

    def _as_further_count(self) -> _Doubt | None:
        """A doubt if it is headed like a count, and differs from the count that is read."""
        key, answers = self.terms.count_key, self.headers.answers
        if not self._is_open(key) or not self._is_hinted(key) or self._is_unlike(key):
            return None
        # A column that repeats the count in several rows is that count again.
        is_copy = all(e.value == self._line_total(row)[0] for row, e in self.figures.items())
        figures = (
            {} if is_copy and len(self.figures) == len(self.grid.plan.items) > 1 else self.figures
        )
        counted = {row for row, figure in figures.items() if self._is_count(figure, math.inf)}
        if self._measures_something() or not any(self.figures[row].value for row in counted):
            return None
        return say(
            "the column {column} is not read, but it could count further {noun}s",
            column=self.sample,
            noun=self.terms.noun,
        ), [
            Choice(
                "multiply",
                say("it multiplies the `{key}`", key=key),
                answers.plus(multiply=[self.title]),
            ),
            Choice("add", say("it adds to the `{key}`", key=key), answers.plus(add=[self.title])),
        ]

    def _as_sizes(self) -> _Doubt | None:
        """A doubt if its cells hold sizes, whose order no header tells."""
        keys = self.terms.size_parts
        sized = (len(size_parts(cell)) == len(keys) for cell in self.cells.values())
        if not keys[1:] or keys[0] in self.grid.columns or not self._are_most(sum(sized)):
            return None
        orders = [SIZE_JOINT.join(each) for each in (keys, [keys[1], keys[0], *keys[2:]])]
        return say(
            "the column {column} has sizes, but does not tell their order", column=self.sample
        ), self._choices(orders)

    def _as_figures(self) -> _Doubt | None:
        """A doubt if its cells could give a field, or count several items in a row."""
        headers, terms, noun = self.headers, self.terms, self.terms.noun
        keys = [key for key in headers.keys if key in terms.inputs and not headers.is_settled(key)]
        watched = [key for key in dict.fromkeys((*terms.asked, *terms.hints)) if key in keys]
        fitting = [key for key in watched if self._could_give(terms.inputs[key])]
        fitting.sort(key=lambda key: not self._is_hinted(key))
        # Whole numbers may count something else, and the choices must offer that too.
        counts = self._unread_count_fields(keys)
        if fitting:
            choices = self._choices([*fitting, *(counts if terms.count_key in fitting else ())])
            return say(
                "the column {column} is not known, but it could be {names}",
                column=self.sample,
                names=listed(map(quoted, fitting)),
            ), choices
        is_hinted = any(word in terms.repeats for word in words_of(self.header) if word[3:])
        if terms.repeats and self._counts({*self.cells}, _MOST_REPEATS, is_hinted):
            self.advice.append(say("If it does, give each {noun} a row of its own.", noun=noun))
            cause = say(
                "the column {column} is not known, but it could count several {noun}s in a row",
                column=self.sample,
                noun=noun,
            )
            return cause, self._choices(counts)
        return None

    def _unread_count_fields(self, keys: list[str]) -> list[str]:
        """The fields of whole numbers that have no column yet, and could take all its numbers."""
        inputs = self.terms.inputs
        highest = max((figure.value for figure in self.figures.values()), default=0)
        unread = [key for key in keys if key not in self.grid.columns]
        counts = [key for key in unread if inputs[key].form == "integer"]
        return [key for key in counts if highest <= (inputs[key].highest or highest)]

    def _could_give(self, node: Input) -> bool:
        """Whether the column could give this field, in a row where that would matter."""
        is_hinted, lacking = self._is_hinted(node.key), self._lacking(node.key)
        if not is_hinted and node.key not in self.terms.asked:
            return False
        if node.form == "integer":
            return self._could_give_count(node, lacking, is_hinted)
        if not node.is_number:
            return self._chooses(node, lacking)
        return self._could_give_measure(node, lacking, is_hinted)

    def _could_give_count(self, node: Input, lacking: set[int], is_hinted: bool) -> bool:
        # Some exports count 1 in each row, and give the number of rows beside it.
        columns = (each for each in self.grid.read if each.key == node.key)
        own = {column.cell(row) for column in columns for row in self.grid.rows}
        is_idle = own <= {"", "1"} and node.key not in self.headers.mapped
        rows = {*self.cells} if is_hinted and is_idle else lacking
        return self._counts(rows, node.highest or math.inf, is_hinted)

    def _could_give_measure(self, node: Input, lacking: set[int], is_hinted: bool) -> bool:
        if not lacking or (not is_hinted and self._is_unlike(node.key)):
            return False
        if not is_hinted and self._could_give_bare(node, lacking):
            return True
        values = self._values(node, (node.unit.text or _PLAIN) if is_hinted else "")
        unknown = self.faulty if is_hinted else set()
        if self._header_unit(node):
            # The unit says enough, even where the cell is `3x20` or `about 20`.
            plain = {row for row, figure in self.figures.items() if not figure.unit}
            unknown = (self.with_digits - plain - {*values}) | self.faulty
        telling = {row for row, value in values.items() if value and value != node.default}
        is_enough = is_hinted or self._header_unit(node) or self._are_most(len(values))
        return bool(is_enough and lacking & (telling | unknown))

    def _could_give_bare(self, node: Input, lacking: set[int]) -> bool:
        """Whether numbers with no unit and no telling header look like those of the field."""
        terms, key = self.terms, node.key
        if (key not in terms.usual and key not in terms.fractional) or not self.bare:
            return False
        if not (rows := {row for row, value in self.bare.items() if value} & lacking):
            return False
        if key in terms.usual:
            usual = {each.value for text in terms.usual[key] if (each := figure_in(text))}
            return usual.issuperset(filter(None, self.bare.values()))
        # A row with only a further figure passes for whole, so there any number is suspect.
        further = terms.zero_is_empty if key in terms.alternatives else []
        is_partial = any(rows - self._lacking(other) for other in further)
        has_decimals = column_cells.has_decimals_of_a_measure([*self.cells.values()])
        if not is_partial and not has_decimals:
            return False
        return not terms.alternatives or not self._are_line_totals(self.bare)

    @cached_property
    def bare(self) -> dict[int, float]:
        """The column's numbers by row, if they are most of it and nothing says what they are."""
        words = {*words_of(self.header)}
        is_vague = patterns(*self.headers.vocabulary.vague).found_in(self.header)
        if is_vague or self._measures_something() or not self.headers.totals.isdisjoint(words):
            return {}
        if self._is_headed_as_numbers() or any(map(is_unit, units_in(self.header))):
            return {}
        values = {row: each.value for row, each in self.figures.items() if not each.unit}
        if column_cells.numbers_the_rows([*values.values()], False, not self.position):
            return {}
        return values if self._are_most(len(values)) else {}

    def _is_hinted(self, key: str) -> bool:
        """Whether the header suggests the field, or is nearly one of its known headers."""
        words = words_of(split_unit(self.header)[0])
        name = "".join(word for word in words if not self.unrelated.fullmatch(word))
        counts = key == self.terms.count_key and self.headers.vocabulary.counts
        is_count = counts and " ".join(words).startswith(tuple(f"{each} " for each in counts))
        if is_count or any(hint in name for hint in self.terms.hints.get(key, ())):
            return True
        known = self.terms.headers[key] if len(name) > 4 and key in self.terms.hints else []
        return bool(difflib.get_close_matches("".join(words), known, 1, 0.85))

    def _is_unlike(self, key: str) -> bool:
        """Whether the header or the cells' units are known to mean something else."""
        unlike = patterns(*self.terms.unlike.get(key, ()))
        units = {*map(folded, self.units)}
        return unlike.found_in(self.header) or bool(units and all(map(unlike.fullmatch, units)))

    def _are_most(self, count: int) -> bool:
        return 2 * count >= len(self.cells)

    def _header_unit(self, node: Input) -> str:
        return next((each for each in units_in(self.header) if is_unit_of(each, node)), "")

    def _values(self, node: Input, assumed_unit: str) -> dict[int, float]:
        """By row, the cells that the field could take."""
        unit = self._header_unit(node)
        if not unit and not is_unit(split_unit(self.header)[1]):
            unit = assumed_unit
        if not unit and not any(self.units):
            return {}
        low = -math.inf if node.lowest is None else node.lowest
        found = {each: value_of(each, unit, node) for each in {*self.figures.values()}}
        values = ((row, found[figure]) for row, figure in self.figures.items())
        return {row: value for row, value in values if value is not None and value >= low}

    def _chooses(self, node: Input, rows: set[int]) -> bool:
        chosen = {cell: column_cells.choice_in(cell, node) for cell in {*self.cells.values()}}
        fitting = [row for row, cell in self.cells.items() if chosen[cell] is not None]
        is_enough = self._is_hinted(node.key) or self._are_most(len(fitting))
        return is_enough and any(chosen[self.cells[r]] != node.default for r in rows & {*fitting})

    def _counts(self, rows: set[int], most: float, is_hinted: bool) -> bool:
        """Whether it could count more than one in any of `rows`."""
        if not rows or (not is_hinted and self._measures_something()):
            return False
        fitting = {each for each in {*self.figures.values()} if self._is_count(each, most)}
        counts = {row: each.value for row, each in self.figures.items() if each in fitting}
        if not is_hinted:
            # Words such as `set` may stand among counts.
            if 2 * (len(counts) + len(self.faulty)) < len(self.with_digits):
                return False
            is_likely, is_first = self._is_headed_as_numbers(), not self.position
            if column_cells.numbers_the_rows([*counts.values()], is_likely, is_first):
                return False
        return any(row in self.faulty or counts.get(row, 0) > 1 for row in rows)

    def _measures_something(self) -> bool:
        """Whether the header is that of a measure, a price, a position or the like."""
        name, unit = split_unit(self.header)
        is_measure = is_unit(unit or name.rpartition(",")[2] if unit or "," in name else "")
        is_money = not _CURRENCIES.isdisjoint(self.header)
        vocabulary = self.headers.vocabulary
        words = {*words_of(self.header)} - {*map(folded, vocabulary.numbering)}
        is_place = bool(words) and words <= {*map(folded, vocabulary.places)}
        return is_measure or is_money or is_place or self.unrelated.found_in(self.header)

    def _is_count(self, figure: Figure, most: float) -> bool:
        """Whether a figure could count pieces.

        An unknown word after the number may be another language's `pcs`.
        """
        if not (figure.is_plain and figure.value.is_integer() and 0 <= figure.value <= most):
            return False
        word = figure.unit.rstrip(".")
        if not word or word == "×":
            return True
        return word.isalpha() and not is_unit(word) and not self.unrelated.found_in(word)

    def _is_headed_as_numbers(self) -> bool:
        numbering = {*map(folded, self.headers.vocabulary.numbering)}
        return numbering.issuperset(words_of(self.header)) if self.header else not self.position

    def _line_total(self, number: int) -> tuple[int, float]:
        """A row's count, and the main figure of each piece."""
        cells = self.grid.item(self.rows[number]).cells
        return pieces_of(cells, self.terms), main_figure_of(cells, self.terms)

    def _line_values(self) -> dict[int, float]:
        node = self.terms.inputs[self.terms.alternatives[0]]
        is_named = self._is_hinted(node.key) or self.headers.is_total(self.header)
        return self._values(node, node.unit.text if is_named else "")

    def _is_line_total(self) -> bool:
        """Whether it holds each line's total: by its header, or as count times figure."""
        if not (values := self._line_values()):
            return False
        words = {*words_of(self.header)}
        if self.headers.is_total(self.header) or not self.headers.totals.isdisjoint(words):
            return True
        return self._are_line_totals(values)

    def _are_line_totals(self, values: dict[int, float]) -> bool:
        lines = [(value, *self._line_total(row)) for row, value in values.items()]
        is_proof = len(lines) > 2 or (len(lines) > 1 and any(times > 1 for _, times, _ in lines))
        return is_proof and all(math.isclose(v, n * each, rel_tol=0.02) for v, n, each in lines)

    def _excess(self) -> _Doubt | None:
        """A doubt if a line's total is more than its count and figure give."""
        key = self.terms.count_key
        for number, value in self._line_values().items():
            times, each = self._line_total(number)
            is_counted = times and self._is_open(key)
            if is_counted and (each or self._has_zero(number)) and value > _ROUNDING * times * each:
                cause = say(
                    "the column {column} has more in row {number} than the columns that are read",
                    column=self.sample,
                    number=number,
                )
                if number in self._lacking(key):
                    cause = say(
                        "the column {column} has more in row {number} than the columns that are "
                        "read, and no column gives `{key}` there",
                        column=self.sample,
                        number=number,
                        key=key,
                    )
                self.advice.append(
                    say("If it is right, that row lacks a count or a figure: add it.")
                )
                return cause, []
        return None
