"""Tells a table's items from its totals, notes and headings."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise, takewhile

from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import Problem
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import folded, normal_key, quoted, some_of, words_of
from rulesengine.importing.counting import apply_further_counts, check_counts
from rulesengine.importing.figures import figures_of, main_figure_of
from rulesengine.importing.headed_table import HeadedTable, is_among, row_name
from rulesengine.importing.nesting import settle_nesting
from rulesengine.importing.plan import REASONS, Choice, Fate, Item
from rulesengine.importing.totals import WHOLE, TotalLabels, adds_up

_NUMBERING = re.compile(r"[0-9]{1,4}(\.[0-9]{1,3})*\.?")
_ZERO = re.compile(r"[$€£]? ?0([.,]0+)? ?[$€£₽]?")
# Only so many totals are held against the whole table, since each takes a pass through it.
_WIDE_TOTALS = 200


def row_choices(grid: HeadedTable, rows: list[Row], name: Callable[[Row], str]) -> list[Choice]:
    """The two answers about doubtful rows: count them, or leave them out."""
    answers, noun = grid.plan.answers, grid.terms.noun
    are, have = say("it is a {noun}", noun=noun), say("it has no bearing on the result")
    if rows[1:]:
        are, have = say("they are {noun}s", noun=noun), say("they have no bearing on the result")
    return [
        Choice("count", are, answers.plus(count=map(row_name, rows))),
        Choice("leave_out", have, answers.plus(skip=map(name, rows))),
    ]


def _groups_to_add_up(
    pairs: list[tuple[Row, Item]], at: int, suspects: dict[int, bool], is_wide: bool
) -> list[list[int]]:
    """The groups of rows, by index, that the row at index `at` could be the total of.

    They are the runs just above and below it. With `is_wide` they are also all rows, all rows
    above it, and the rows of an owner that it names.
    """
    row, item = pairs[at]
    sides = range(at - 1, -1, -1), range(at + 1, len(pairs))
    groups = [[*takewhile(lambda e: e not in suspects, side)] for side in sides]
    if is_wide:
        owners = {n: folded(e.owner) for n, (_, e) in enumerate(pairs) if n not in suspects}
        label = folded(item.owner + row_name(row))
        alike = [n for n, owner in owners.items() if owner and owner in label]
        groups += [[*owners], [n for n in owners if n < at], alike]
    return groups


class RowReader:
    def __init__(self, grid: HeadedTable) -> None:
        self.grid, self.plan, self.terms = grid, grid.plan, grid.terms
        self.answers, self.vocabulary = grid.plan.answers, grid.headers.vocabulary

    def read(self) -> list[tuple[Row, Item]]:
        """The rows that are items. Every other row gets its fate."""
        grid, fates = self.grid, self.plan.row_fates
        pairs = [*self._possible_items()]
        self._find_totals(pairs)
        pairs = [pair for pair in pairs if pair[0].number not in fates]
        # A row that is skipped may still be the assembly or the heading of those below it.
        pairs += ((row, grid.item(row)) for row in map(grid.widened, grid.skipped))
        pairs.sort(key=lambda pair: pair[0].number)
        apply_further_counts(grid, pairs)
        settle_nesting(grid, pairs)
        left_out = {*map(normal_key, self.answers.leave_out)} - {""}
        self._inherit_owners([item for _, item in pairs], left_out)
        if left_out:
            for row, item in pairs:
                names = (item.owner, *self._names(item, self.terms.labels))
                if any(normal_key(name) in left_out for name in names):
                    fates[row.number] = Fate.LEFT_OUT
        pairs = [pair for pair in pairs if pair[0].number not in fates]
        self.plan.items = [e for row, item in pairs for e in (item, *self._accessories(row, item))]
        check_counts(grid, pairs)
        self._warn(pairs)
        return pairs

    def _inherit_owners(self, items: list[Item], left_out: set[str]) -> None:
        """Where no owner is named twice, a row with no owner takes that of the row above it."""
        named = [normal_key(item.owner) for item in items if item.owner]
        if len(named) != len({*named}):
            return
        for above, item in pairwise(items):
            if above.owner and not item.owner and normal_key(above.owner) not in left_out:
                item.owner, noun = above.owner, from_pack(self.grid.headers.outer_key)
                item.remarks.append(
                    say("a row names no {noun}, so it takes the one above it", noun=noun)
                )

    def _possible_items(self) -> Iterator[tuple[Row, Item]]:
        grid, fates = self.grid, self.plan.row_fates
        last_item, headings = grid.table.header.number, {*map(folded, self.vocabulary.headings)}
        for row in (*(e for e in grid.above if is_among(e, self.answers.count)), *grid.rows):
            fates.pop(row.number, None)
            filled = [cell for cell in row.cells if cell.casefold() not in grid.headers.blanks]
            if self._is_only_numbered(row, filled):
                fates[row.number] = Fate.SPARE_ROW
            elif len(filled) == 1 and not row.fault and folded(filled[0]) in headings:
                fates[row.number] = Fate.HEADING
            elif self._is_header(row):
                fates[row.number] = Fate.ASKED
                cause = say("another header stands here, so the rows below may mean something else")
                hint = say("Put all rows under one header, or these on a sheet of their own.")
                place = grid.table.place(row.number)
                self.plan.ask("second_header", Problem(cause, place, mend=hint))
            elif self._is_note(row, stands_apart=row.number > last_item + 1):
                fates[row.number] = Fate.NOTE
            else:
                last_item = row.number
                yield row, grid.item(row)

    def _find_totals(self, pairs: list[tuple[Row, Item]]) -> None:
        """Marks the rows of totals.

        A total has both the label and the figures of one. With only one, it is a question.
        """
        terms, suspects = self.terms, self._named_like_totals(pairs)
        if not suspects:
            return
        cells = [item.cells for _, item in pairs]
        figures = [figures_of(e, terms) | {WHOLE: main_figure_of(e, terms)} for e in cells]
        for number, (at, is_labelled) in enumerate(suspects.items()):
            row, item = pairs[at]
            own = figures_of(item.cells, terms)
            main = {key: figure for key, figure in own.items() if key in terms.main_keys} or own
            groups = _groups_to_add_up(pairs, at, suspects, is_wide=number < _WIDE_TOTALS)
            groups = [group for group in groups if is_labelled or len(group) > 1]
            count = own.get(terms.count_key, 1)
            summed = [e for e in groups if adds_up(main, count, [figures[n] for n in e], terms)]
            # `Total harmonic filter` is a device if it has a count, or stands above the others.
            is_below = any(max(group) < at for group in summed)
            is_plain = (
                is_labelled or not self._names(item) or (is_below and terms.count_key not in own)
            )
            self._judge_total(row, item, main, is_labelled, bool(summed), is_plain)

    def _judge_total(
        self,
        row: Row,
        item: Item,
        main: dict[str, float],
        is_labelled: bool,
        is_sum: bool,
        is_plain: bool,
    ) -> None:
        """Passes over a row that is named like a total, asks about it, or lets it count.

        `main` has its figures, `is_sum` says that other rows add up to them, and `is_plain` that
        nothing suggests an item.
        """
        fates = self.plan.row_fates
        is_empty = is_labelled and not any(main.values())
        if is_empty or (is_sum and is_plain):
            fates[row.number] = Fate.TOTAL
        elif (is_labelled or is_sum) and is_among(row, self.answers.skip):
            fates[row.number] = Fate.LEFT_OUT
        elif is_labelled or is_sum:
            fates[row.number], name = Fate.ASKED, quoted(row_name(row))
            cause = say("{name} is named like a total, but the rows do not add up to it", name=name)
            if is_sum:
                cause = say(
                    "{name} may be a {noun}, or the total of other rows",
                    name=name,
                    noun=self.terms.noun,
                )
            place = item.cells[next(iter(main))].place
            choices = row_choices(self.grid, [row], row_name)
            self.plan.ask("sum" if is_sum else "total", Problem(cause, place), *choices)
        elif self._names(item):
            item.remarks.append(say("a row is named like a total, but it is counted"))

    def _named_like_totals(self, pairs: list[tuple[Row, Item]]) -> dict[int, bool]:
        """By the index of each such row, whether its label is that of a total and nothing more."""
        grid, terms = self.grid, self.terms
        context = {*grid.titles, *terms.inputs, terms.listing.key, *map(grid.owner, grid.rows)}
        context |= {node.unit.text for node in terms.inputs.values()}
        labels, suspects = TotalLabels(self.vocabulary.totals, context), {}
        for at, (row, item) in enumerate(pairs):
            names, texts = self._names(item), [e for e in row.cells if e and not e[0].isdigit()]
            is_unnamed_last = not texts and at == len(pairs) - 1 and self._names(pairs[0][1])
            is_suspect = is_unnamed_last or any(map(labels.resembles, names[:1] or texts))
            if is_suspect and not row.fault and not is_among(row, self.answers.count):
                suspects[at] = bool(texts) and all(map(labels.is_one, names or texts[:1]))
        return suspects

    def _names(self, item: Item, but: list[str] | tuple[()] = ()) -> list[str]:
        """The texts that tell items apart, the tag first."""
        keys = (k for k, node in self.terms.inputs.items() if node.form == "text" and k not in but)
        return [str(item.cells[key].text) for key in keys if key in item.cells]

    def _is_only_numbered(self, row: Row, filled: list[str]) -> bool:
        """Whether it is a form's spare row, which holds only its number.

        Where items go by number alone, such a row is an item with its figures missing.
        """
        if row.fault or not filled or not _NUMBERING.fullmatch(filled[0]):
            return False
        position, inputs = row.cells.index(filled[0]), self.terms.inputs
        read = [each for each in self.grid.read if each.key in inputs]
        is_read = any(e.position == position and e.key != self.terms.listing.named_by for e in read)
        lacks_text = any(not each.cell(row) for each in read if inputs[each.key].form == "text")
        return lacks_text and not is_read and all(map(_ZERO.fullmatch, filled[1:]))

    def _is_header(self, row: Row) -> bool:
        figures = (self.grid.columns[key].cell(row) for key in self.grid.numbers)
        return any(cell[:1].isalpha() for cell in figures) and self.grid.is_header(row)

    def _is_note(self, row: Row, stands_apart: bool) -> bool:
        """Whether the row is a note or a comment.

        A lone name such as `Source changeover` is an item whose figures are missing.
        """
        first, *others = [*filter(None, row.cells)] or [""]
        figures = (self.grid.columns[key].cell(row) for key in self.grid.numbers)
        if (others and not row.fault) or any(cell[:1].isdigit() for cell in figures):
            return False
        words, openings = words_of(first), map(words_of, self.vocabulary.notes)
        begins = first.startswith("*") or any(words[: len(each)] == each for each in openings)
        is_comment = not words or first.startswith(("# ", "// "))
        return is_comment or (begins and (stands_apart or ": " in first))

    def _accessories(self, row: Row, item: Item) -> Iterator[Item]:
        """The further items that a row's columns of accessories name.

        Each has its row's count, and is otherwise known by its part number alone.
        """
        for position in self.grid.accessories:
            if (cell := row.cells[position]).casefold() not in self.grid.headers.blanks:
                number = Scalar(shown_text(cell), self.grid.table.place(row.number, position))
                count = {key: e for key, e in item.cells.items() if key == self.terms.count_key}
                yield replace(item, cells={self.terms.part_key: number} | count, problems=[])

    def _warn(self, pairs: list[tuple[Row, Item]]) -> None:
        """Warns of uncounted rows and of assumptions. What holds for many rows is said once."""
        rows: dict[str, list[int]] = defaultdict(list)
        for number, fate in sorted(self.plan.row_fates.items()):
            if fate in REASONS and fate not in (Fate.TITLE, Fate.HEADER, Fate.NOT_STATED):
                rows[REASONS[fate]].append(number)
        defaults = {key: self.terms.inputs[key].default_text for key in self.grid.numbers}
        for row, item in pairs:
            if row.hidden:
                item.remarks.append(say("a hidden row is counted like any other"))
            for key, default in defaults.items():
                if default and key not in item.cells and not item.problems:
                    item.remarks.append(
                        say(
                            "a row gives no `{key}`, so it is taken as {default}",
                            key=key,
                            default=default,
                        )
                    )
            for remark in item.remarks:
                rows[remark].append(row.number)
        for cause, (first, *others) in rows.items():
            numbers = some_of([str(number) for number in others])
            hint = say("The same holds for row {numbers}.", numbers=numbers) if others else ""
            if others[1:]:
                hint = say("The same holds for rows {numbers}.", numbers=numbers)
            self.plan.warnings.append(Problem(cause, self.grid.table.place(first), mend=hint))
