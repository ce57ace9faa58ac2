"""What an import would do: the items, the open questions, and the fate of every cell."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from rulesengine.documents.messages import joined, say
from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tables.table import Table
from rulesengine.documents.tree import Mapping, Scalar
from rulesengine.importing.accounts import CATALOGUE, TableAccount
from rulesengine.importing.answers import Answers

if TYPE_CHECKING:
    from rulesengine.importing.headed_table import HeadedTable


class Fate(StrEnum):
    """What becomes of a cell, and why."""

    READ = auto()
    CORRECTED = auto()
    HEADER = auto()
    # Passed over, because it cannot change the result.
    NOT_STATED = auto()
    OTHER_COLUMN = auto()
    OTHER_SHEET = auto()
    TITLE = auto()
    TOTAL = auto()
    NOTE = auto()
    HEADING = auto()
    SPARE_ROW = auto()
    UNUSED_PART = auto()
    # Passed over on the user's word.
    LEFT_OUT = auto()
    # Still open.
    ASKED = auto()
    BAD = auto()


# Why a row is not counted, for warnings and for the trail.
REASONS = {
    Fate.TITLE: say("above the header"),
    **dict.fromkeys((Fate.HEADER, Fate.NOT_STATED), say("a header, units or blanks")),
    Fate.LEFT_OUT: say("a row is left out, as the design asks"),
    Fate.SPARE_ROW: say("a row that holds only its number is not counted"),
    Fate.HEADING: say("a heading is not counted"),
    Fate.TOTAL: say("a row of totals is not counted"),
    Fate.NOTE: say("a note is not counted"),
}
# The catalogue's part that a text is the number of, or None.
PartOf: TypeAlias = Callable[[str], object]


@dataclass(eq=False)
class Source:
    """One file to take in. Bytes are an upload, whose trail is kept in the design."""

    name: str
    data: Path | bytes
    # The list that it is meant for, or `catalogue`; and the positions of the items that take it.
    gives: str = ""
    holders: tuple[int, ...] = ()
    # What the design says, where it names the file.
    answers: Answers = field(default_factory=Answers)
    # In the dialog each sheet has its own answers, and may give any list.
    by_sheet: dict[str, Answers] | None = None
    # What the browser has kept from other jobs, by the signature of a sheet's headers.
    remembered: dict[str, Answers] = field(default_factory=dict)

    @property
    def is_of_dialog(self) -> bool:
        return self.by_sheet is not None

    @property
    def gives_any(self) -> bool:
        return self.is_of_dialog and self.gives != CATALOGUE


class Choice(NamedTuple):
    """One answer to a question. `says` follows "If", and `answers` has all that is then said."""

    code: str
    says: str
    answers: Answers
    field: str = ""


class Question(NamedTuple):
    """A doubt that the user must settle. With no choices, a cell or the file must be corrected."""

    code: str
    problem: Problem
    choices: tuple[Choice, ...] = ()

    def with_lines(self, key: str) -> Problem:
        """The problem, with the line that a design would write under `key` for each choice."""
        start = f"{key}: " if key else ""
        lines = (
            say("If {case}: `{line}`", case=e.says, line=start + e.answers.as_yaml())
            for e in self.choices
        )
        return replace(self.problem, mend=joined("\n", filter(None, (self.problem.mend, *lines))))


@dataclass(eq=False)
class Item:
    """One row as it was read. Its cells carry their units, so that each can be read alone."""

    place: Place
    cells: dict[str, Scalar] = field(default_factory=dict)
    # The name of the item of the outer list that it belongs to.
    owner: str = ""
    problems: list[Problem] = field(default_factory=list)
    # What the file has for each field that the user has corrected.
    in_file: dict[str, str] = field(default_factory=dict)
    # What was assumed in reading it.
    remarks: list[str] = field(default_factory=list)


@dataclass(eq=False)
class SheetPlan:
    """What the import does with one sheet.

    A cell's own fate goes before its row's, and a row's before its column's.
    """

    source: Source
    table: Table
    answers: Answers
    signature: str = ""
    # A list's path or `catalogue`. Empty if it is not read.
    gives: str = ""
    items: list[Item] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    cell_fates: dict[tuple[int, int], Fate] = field(default_factory=dict)
    row_fates: dict[int, Fate] = field(default_factory=dict)
    column_fates: dict[int, Fate] = field(default_factory=dict)
    other_fate: Fate = Fate.OTHER_SHEET
    # Its header and columns, if it is read.
    grid: "HeadedTable | None" = None

    def fate(self, row: int, position: int) -> Fate:
        own = self.cell_fates.get((row, position)) or self.row_fates.get(row)
        return own or self.column_fates.get(position, self.other_fate)

    def ask(self, code: str, problem: Problem, *choices: Choice) -> None:
        _file, row, column, _sheet = problem.place
        if column and row != self.table.header.number:
            self.cell_fates[row, column - 1] = Fate.BAD if code == "bad" else Fate.ASKED
        elif code == "bad":
            self.row_fates[row] = Fate.BAD
        self.questions.append(Question(code, problem, choices))

    def reject(self, problem: Problem) -> None:
        """Reports a cell or a row that cannot be read as it stands."""
        self.ask("bad", problem)


class Change(NamedTuple):
    """How a revised table differs from the design. `id` is for the user's decision on it."""

    # `same`, `added`, `changed` or `moved`; `conflict` where the design has another value; `gone`
    # for an item that the table had before, and `others` for one that it never had; `merging` where
    # the table may be a further list, and no revision.
    code: str
    owner: str
    name: str
    field: str = ""
    old: str = ""
    new: str = ""
    id: str = ""


@dataclass
class Plan:
    """The outcome of an import.

    `document` is the design with the rows in it. It must not be used while `is_open`.
    """

    document: Mapping
    # The user's decisions by their ids, and the ids of those that are still to be made.
    decisions: dict[str, str]
    undecided: set[str] = field(default_factory=set)
    sheets: list[SheetPlan] = field(default_factory=list)
    # Problems that belong to no sheet, such as a file that cannot be opened.
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    # The accounts of files on disk. An upload's account is in the document.
    accounts: list[TableAccount] = field(default_factory=list)
    # The names of the outer list's items, such as the sections.
    holders: list[str] = field(default_factory=list)
    # By a name in the sheets, the holder of its rows: empty if they are left out, None if open.
    targets: dict[str, str | None] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    parts_found: int | None = None

    @property
    def is_open(self) -> bool:
        return bool(self.problems or self.undecided or any(e.questions for e in self.sheets))

    def note(self, *changes: Change) -> None:
        self.changes += changes
        asked = {each.id for each in changes if each.code in ("gone", "conflict", "merging")}
        self.undecided |= asked - self.decisions.keys()

    def all_problems(self) -> list[Problem]:
        """Every problem and question, each with the line that answers it in a design."""
        asked = (
            question.with_lines(sheet.source.gives.rpartition(".")[2] if sheet.answers.file else "")
            for sheet in self.sheets
            for question in sheet.questions
        )
        return [*asked, *self.problems]
