"""What is wrong with a file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from rulesengine.documents.messages import say


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1; 0 means not known."""

    file: str = ""
    line: int = 0
    column: int = 0
    sheet: str = ""

    def __str__(self) -> str:
        if self.sheet:
            row = f", row {self.line}" if self.line else ""
            return f"{self.file}, sheet {self.sheet}{row}"
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)

    def worded(self) -> str:
        """The same text, as a message where it has words."""
        if not self.sheet:
            return str(self) if self.line or self.column else self.file
        file, sheet, row = self.file, self.sheet, self.line
        if row:
            return say("{file}, sheet {sheet}, row {row}", file=file, sheet=sheet, row=row)
        return say("{file}, sheet {sheet}", file=file, sheet=sheet)


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing wrong with an input: the cause, where it is, and a hint on what to do."""

    cause: str
    place: Place = NOWHERE
    field: str = ""
    # The hint. Programs know it by this name.
    mend: str = ""

    def __str__(self) -> str:
        line = ": ".join(part for part in (str(self.place), self.field, self.cause) if part)
        hint = self.mend.replace("\n", "\n        ")
        return f"{line}\n  help: {hint}" if self.mend else line

    def to_dict(self) -> dict[str, str | int | None]:
        return {
            "file": self.place.file or None,
            "line": self.place.line or None,
            "column": self.place.column or None,
            **({"sheet": self.place.sheet} if self.place.sheet else {}),
            "field": self.field,
            "cause": self.cause,
            "mend": self.mend,
        }


class InputError(ValueError):
    """A design, pack or argument cannot be used. `problems` holds every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class ReadingError(ValueError):
    """A piece of text cannot be read. The caller knows the place and makes the `Problem`."""

    def __init__(self, cause: str, hint: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.hint = hint

    def at(self, place: Place, field: str = "") -> Problem:
        return Problem(self.cause, place, field, self.hint)


def refusal(cause: str, place: Place = NOWHERE, field: str = "", hint: str = "") -> InputError:
    """An `InputError` with a single problem."""
    return InputError([Problem(cause, place, field, hint)])
