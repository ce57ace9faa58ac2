"""A table read as the items of a list: totals and notes are told apart, and named."""

import re
from collections import defaultdict
from collections.abc import Iterator

from rulesengine.designs.schedules.figures import figure_of
from rulesengine.designs.schedules.grid import Entry, Grid
from rulesengine.designs.schedules.headers import Headers
from rulesengine.designs.schedules.totals import Totals
from rulesengine.designs.schedules.vocabulary import words_of
from rulesengine.documents.problems import Problem, refusal
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.wording import normal_key, quoted, some_of

_ONE = re.compile(r"1([.,]0{1,2})?\D*")


class Schedule(Grid):
    def entries(self) -> list[Entry]:
        """The rows that are items. Each other row is named in `warnings`."""
        table, inputs = self.table, self.terms.inputs
        owners = {self.owner(row) for row in self.rows}
        context = [*table.header.cells, *inputs, self.terms.listing.key, self.headers.outer_key]
        units = (node.unit.text for node in inputs.values())
        totals = Totals(self.vocabulary.totals, (*context, *units, *owners))
        labels = [key for key in inputs if key in self.columns and inputs[key].form == "text"]
        left_out = {normal_key(name) for name in self.mention.leave_out} - {""}
        repeating = [at for at, name in self.unused() if Headers.is_among(name, self.terms.repeats)]
        entries: list[Entry] = []
        passed: dict[str, list[Row]] = defaultdict(list)
        for row in self.rows:
            if row.cells[: len(table.header.cells)] == table.header.cells:
                continue
            entry = self.entry(row)
            names = [str(entry.cells[key].text) for key in labels if key in entry.cells]
            figures, counts = self._figures(entry)
            remarks = [cell for cell in row.cells if cell and not cell[0].isdigit()]
            if not row.fault and totals.is_total(names, remarks, figures):
                passed["a row of totals is not counted"].append(row)
            elif self._is_note(row):
                passed["a note is not counted"].append(row)
            else:
                totals.add(bool(names), figures, counts)
                if left_out.isdisjoint(map(normal_key, (entry.owner, *names))):
                    entries.append(
                        entry._replace(problems=[*entry.problems, *self._repeats(row, repeating)])
                    )
                    for remark in self._remarks(row, entry, names, totals):
                        passed[remark].append(row)
                else:
                    passed["a row is left out, as the design asks"].append(row)
        if not entries:
            cause = f"the table lists no {self.terms.listing.inner.item} below its header"
            raise refusal(cause, table.place(table.header.number))
        self.warnings += self.ignored_columns()
        for cause, rows in passed.items():
            numbers = some_of([str(row.number) for row in rows[1:]])
            mend = (
                f"The same holds for {'rows' if rows[2:] else 'row'} {numbers}." if numbers else ""
            )
            self.warnings.append(Problem(cause, table.place(rows[0].number), mend=mend))
        return entries

    def _figures(self, entry: Entry) -> tuple[dict[str, float], dict[str, float]]:
        """The row's numbers, and those of them that are counts."""
        inputs = self.terms.inputs
        found = (
            (key, figure_of(entry.cells[key], inputs[key]))
            for key in self.numbers.keys() & entry.cells
        )
        figures = {key: figure for key, figure in found if figure is not None}
        return figures, {key: n for key, n in figures.items() if inputs[key].form == "integer"}

    def _is_note(self, row: Row) -> bool:
        first, *others = filter(None, row.cells)
        if others and not row.fault:
            return False
        words = words_of(first)
        begins = any(words[: len(each)] == each for each in map(words_of, self.vocabulary.notes))
        is_marked = first.startswith(("# ", "* ", "// ")) or not words
        is_prose = (begins and len(words) > 1) or is_marked
        return is_prose and not any(
            row.cells[self.columns[key].position][:1].isdigit() for key in self.numbers
        )

    def _remarks(self, row: Row, entry: Entry, names: list[str], totals: Totals) -> Iterator[str]:
        if row.hidden:
            yield "a hidden row is counted like any other"
        if names and totals.rest_of(names[0]) is not None:
            yield "a row is named like a total, but is not the sum of those above, so it is counted"
        for key in self.numbers:
            if (default := self.terms.inputs[key].default_text) and key not in entry.cells:
                yield f"a row gives no `{key}`, so it is taken as {default}"

    def _repeats(self, row: Row, positions: list[int]) -> Iterator[Problem]:
        for position in positions:
            cell, item = row.cells[position], self.terms.listing.inner.item
            if cell.casefold() not in self.blanks and not _ONE.fullmatch(cell):
                yield Problem(
                    f"the row counts {quoted(cell)}, but a row is read as one {item}",
                    self.table.place(row.number, position),
                    str(self.table.header.cells[position]),
                    f"Give each {item} a row, or name this column under `columns` or `ignore`.",
                )
