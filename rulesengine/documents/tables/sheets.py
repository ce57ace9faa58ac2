"""What every kind of workbook comes down to: sheets, and rows put together from cells."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import BinaryIO, NamedTuple, TypeAlias

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.documents.tables.cells import UNCALCULATED, FaultyCell, MergedCell, Row

Opener: TypeAlias = Callable[[], BinaryIO]
# More than are searched for a header, so that a sheet which is not chosen is parsed only once.
_KEPT_ROWS = 100


class Sheet(NamedTuple):
    name: str
    hidden: bool
    # Every row that is not empty, from the top, each time it is called.
    rows: Callable[[], Iterator[Row]]
    estimated_rows: int


class Book(NamedTuple):
    sheets: list[Sheet]
    # The bytes of the whole file, unpacked.
    size: int
    warnings: tuple[Problem, ...] = ()


class Run(NamedTuple):
    """A row, and how many times it stands in its sheet, one below the other."""

    row: Row
    times: int


class RowBuilder:
    """Lays the cells of one sheet out in rows. Rows that are not empty gather in `runs`."""

    def __init__(self, file: str, name: str, hidden: bool = False) -> None:
        self.file, self.name, self.hidden = file, name, hidden
        self.runs: list[Run] = []
        self.row = Row(0, [])
        # By column: the first and last row that a merged cell covers, and its text.
        self.merged: dict[int, tuple[int, int, str]] = {}
        self.merged_cells = 0
        # By column: the last row of an array formula.
        self.arrays: dict[int, int] = {}
        self.array_columns = 0
        # The columns in which this row has a cell, even an empty one.
        self.answered: set[int] = set()

    def start_row(self, number: int | None = None, hidden: bool = False) -> None:
        """Begins the row with this number, or else the next one."""
        self.row = Row(self.row.number + 1 if number is None else number, [], hidden)

    def put(self, column: int, value: str, times: int = 1) -> None:
        if self.arrays:
            self.answered.update(range(column, min(column + times, limits.TABLE_COLUMNS)))
        if not value:
            return
        if column + times > limits.TABLE_COLUMNS:
            cause = say(
                "the sheet has a value beyond its first {most} columns", most=limits.TABLE_COLUMNS
            )
            raise self.refusal(cause, say("Delete it."))
        if len(value) > limits.TABLE_LINE_CHARACTERS:
            raise self.long_cell()
        cells = self.row.cells
        cells += [""] * (column - len(cells))
        cells[column : column + times] = [value] * times

    def merge_down(self, column: int, rows: int, value: str) -> None:
        """Notes that the cell is merged with so many `rows` below it."""
        self.merged_cells += rows
        if self.merged_cells > limits.MERGED_CELLS:
            raise self.refusal(
                say("the sheet has more than {most} merged cells", most=limits.MERGED_CELLS)
            )
        if rows > 0:
            copy = value if isinstance(value, FaultyCell) else MergedCell(value)
            self.merged[column] = self.row.number + 1, self.row.number + rows, copy

    def is_covered(self, column: int) -> bool:
        first, last, _ = self.merged.get(column, (0, -1, ""))
        return first <= self.row.number <= last

    def start_array(self, column: int, columns: int, rows: int) -> None:
        columns = min(columns, limits.TABLE_COLUMNS - column)
        self.array_columns += max(0, columns - 1)
        if self.array_columns > limits.SCHEDULE_CELLS:
            cause = say(
                "the sheet's array formulas span more than {most} columns",
                most=limits.SCHEDULE_CELLS,
            )
            raise self.refusal(cause, say("Save it as CSV."))
        for each in range(column, column + columns):
            if self.is_in_array(each):
                raise ValueError("array formulas do not overlap")
            self.arrays[each] = self.row.number + rows - 1

    def is_in_array(self, column: int) -> bool:
        return self.arrays.get(column, -1) >= self.row.number

    def end_row(self, times: int = 1) -> None:
        own, last = self.row, self.row.number + times - 1
        if not own.cells:
            self.answered.clear()
            self.row = Row(last, [])
            return
        if times == 1 and not (self.merged or self.arrays):
            self.runs.append(Run(own, 1))
            return
        while self.row.number <= last:
            self._complete_row()
            # Rows are alike only as far as a merged cell or an array reaches.
            number = self.row.number
            ends = [end for _, end, _ in self.merged.values()] + [*self.arrays.values()]
            starts = any(first > number for first, _, _ in self.merged.values())
            end = number if starts else min([last, *ends])
            self.runs.append(Run(self.row, end - number + 1))
            self.row = own._replace(number=end + 1)
        self.answered.clear()
        self.row = Row(last, [])

    def _complete_row(self) -> None:
        self.row = self.row._replace(cells=self.row.cells.copy())
        for column, last in list(self.arrays.items()):
            if last < self.row.number:
                del self.arrays[column]
            elif column not in self.answered:
                self.put(column, UNCALCULATED)
        for column, (first, last, value) in list(self.merged.items()):
            if last < self.row.number:
                del self.merged[column]
            elif first <= self.row.number:
                self.put(column, value)

    def take_runs(self) -> list[Run]:
        runs, self.runs = self.runs, []
        return runs

    def refusal(self, cause: str, hint: str = "") -> InputError:
        return refusal(cause, Place(self.file, self.row.number, sheet=self.name), hint=hint)

    def long_cell(self) -> InputError:
        return self.refusal(
            say("a cell is longer than {most} characters", most=limits.TABLE_LINE_CHARACTERS)
        )


def rows_of(runs: Iterable[Run]) -> Iterator[Row]:
    for row, times in runs:
        for number in range(row.number, row.number + times):
            yield Row(number, row.cells.copy(), row.hidden, undrawn=row.undrawn)


def check_sheet_count(count: int, file: str) -> None:
    if count > limits.SHEETS:
        raise refusal(
            say("the workbook has more than {most} sheets", most=limits.SHEETS), Place(file)
        )


def too_many_cells(file: str) -> InputError:
    cause = say(
        "the workbook has more than {most} cells, empty ones included", most=limits.SCHEDULE_CELLS
    )
    return refusal(
        cause, Place(file), hint=say("Delete the sheets and columns that are not needed.")
    )


@dataclass
class _Survey:
    builder: RowBuilder
    opening: list[Run] = field(default_factory=list)
    rows: int = 0


def _survey_sheets(
    read: Callable[[], Iterator[list[RowBuilder]]], file: str, size: int
) -> list[_Survey]:
    """Reads the whole stream once, to count each sheet's rows and keep its first ones."""
    surveys: list[_Survey] = []
    kept = laid_out = 0
    for builders in read():
        check_sheet_count(len(builders), file)
        surveys += map(_Survey, builders[len(surveys) :])
        for survey in surveys:
            for row, times in survey.builder.take_runs():
                wanted = min(times, _KEPT_ROWS - survey.rows)
                if wanted > 0:
                    survey.opening.append(Run(row, wanted))
                    kept += wanted * len(row.cells)
                survey.rows += times
                laid_out += len(row.cells)
        # Only cells that are repeated or left out take less than four bytes each.
        if kept > limits.SCHEDULE_CELLS or laid_out > max(limits.SCHEDULE_CELLS, size // 4):
            raise too_many_cells(file)
    return surveys


def sheets_in_sequence(
    read: Callable[[], Iterator[list[RowBuilder]]], file: str, size: int
) -> list[Sheet]:
    """The sheets of a format that has them all in one stream.

    `read` yields the sheets met so far, step by step.
    """
    surveys = _survey_sheets(read, file, size)

    def runs(index: int) -> Iterator[Run]:
        for builders in read():
            for at, builder in enumerate(builders):
                taken = builder.take_runs()
                if at == index:
                    yield from taken
            if len(builders) > index + 1:
                return

    def rows(index: int) -> Iterator[Row]:
        yield from rows_of(surveys[index].opening)
        if surveys[index].rows > _KEPT_ROWS:
            yield from islice(rows_of(runs(index)), _KEPT_ROWS, None)

    return [
        Sheet(each.builder.name, each.builder.hidden, partial(rows, index), each.rows)
        for index, each in enumerate(surveys)
    ]
