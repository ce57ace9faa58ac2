"""What a user says about a table, in a design's long form or in the workbench's dialog."""

import json
import re
from dataclasses import dataclass, field, fields, replace
from typing import Any

from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, Problem
from rulesengine.documents.tree import Mapping, Scalar, Tree, is_blank
from rulesengine.documents.wording import normal_key
from rulesengine.packs.fields import Fields

NONE = "none"
PER_ASSEMBLY, IN_ALL = "per_assembly", "in_all"
# The keys of the long form.
OPTIONS = {
    "file": "A CSV file or a workbook in the design's folder, or below it.",
    "sheet": "The sheet to read, or several, where the workbook leaves a doubt.",
    "encoding": "That of a CSV file, such as `windows-1254`.",
    "columns": "The header of a field's column, as in `field: Header [unit]`, or `none`.",
    "ignore": "Headers of columns that are not to be read.",
    "leave_out": "Names in the table whose rows are no part of this design.",
    "skip": "Rows that are no items, each by its cells with spaces between them.",
    "count": "Rows that are counted as they stand, each by its words.",
    "add": "Headers of columns whose counts add to the row's.",
    "multiply": "Headers of columns whose counts multiply the row's.",
    "nested": "In a nested list, whether a part's count is `per_assembly` or `in_all`.",
    "accessories": "Headers of columns with further part numbers, each a further item.",
    "per": "What the catalogue's main figure is stated for.",
}
SCHEDULE_OPTIONS = tuple(key for key in OPTIONS if key != "per")
CATALOGUE_OPTIONS = ("file", "sheet", "encoding", "columns", "ignore", "per")
_HEADER_LISTS = ("ignore", "accessories", "add", "multiply")
_BARE = re.compile(r"(?!null$)[a-z_][a-z0-9_./-]*")


@dataclass(frozen=True)
class Answers:
    """What the user has said about one table.

    `OPTIONS` says what each field means. Only the dialog gives `gives` and `corrections`.
    """

    file: str = ""
    sheet: tuple[str, ...] = ()
    encoding: str = ""
    columns: dict[str, str] = field(default_factory=dict)
    ignore: tuple[str, ...] = ()
    leave_out: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    count: tuple[str, ...] = ()
    add: tuple[str, ...] = ()
    multiply: tuple[str, ...] = ()
    nested: str = ""
    accessories: tuple[str, ...] = ()
    per: str = ""
    # A list's path, `catalogue` or `none`.
    gives: str = ""
    # The text to read in a cell's place, by `row_key` and the cell's position, as in `3fa0…:2`.
    corrections: dict[str, str] = field(default_factory=dict)
    # Where the design says `file`, and each field under `columns`.
    places: dict[str, Place] = field(default_factory=dict, compare=False, repr=False)

    def plus(self, **more: Any) -> "Answers":
        """A copy with further answers. Lists and groups are added to; single values replaced."""
        for key, value in more.items():
            own = getattr(self, key)
            if isinstance(own, dict):
                more[key] = own | value
            elif isinstance(own, tuple):
                more[key] = tuple(dict.fromkeys((*own, *value)))
        return replace(self, **more)

    def without_column(self, header: str) -> "Answers":
        """A copy with no answer about the column that has this header."""
        kept = {k: h for k, h in self.columns.items() if header not in (h, h.rpartition(" [")[0])}
        lists: dict[str, Any] = {
            key: tuple(e for e in getattr(self, key) if e != header) for key in _HEADER_LISTS
        }
        return replace(self, columns=kept, **lists)

    def plain(self) -> dict[str, Any]:
        given = ((each.name, getattr(self, each.name)) for each in fields(self) if each.compare)
        return {k: list(v) if isinstance(v, tuple) else v for k, v in given if v}

    def as_yaml(self) -> str:
        """The answers as one line of YAML, such as `{file: list.csv, ignore: ["Price"]}`."""
        return _flow(self.plain() | ({"sheet": self.sheet[0]} if len(self.sheet) == 1 else {}))


def read_answers(tree: Tree, path: str = "", options: tuple[str, ...] | None = None) -> Answers:
    """The answers in a file's bare name, or in the long form with its `OPTIONS`.

    With no `options`, it takes the dialog's keys too.

    >>> read_answers(Mapping({"file": Scalar("a.csv"), "Ignore": Scalar("Price")})).plain()
    {'file': 'a.csv', 'ignore': ['Price']}
    """
    if isinstance(tree, Scalar) and not is_blank(tree):
        return Answers(str(tree.text).strip(), places={"file": tree.place})
    problems: list[Problem] = []
    allowed = options or (*OPTIONS, "gives", "corrections")
    given = Fields(_normalised(tree, problems), allowed, path, problems)
    if options:
        given.required("file", say("Name the CSV file or the workbook."))
    columns = Fields(_normalised(given.group("columns").mapping, problems), None, path, problems)
    headers = {key: found for key in columns.mapping.entries if (found := columns.scalar(key))}
    corrections = given.group("corrections")
    lists: dict[str, Any] = {
        key: given.texts(key) for key in ("sheet", "leave_out", "skip", "count", *_HEADER_LISTS)
    }
    texts: dict[str, Any] = {key: given.text(key) for key in ("encoding", "per", "gives")}
    if (nested := normal_key(given.text("nested"))) not in ("", PER_ASSEMBLY, IN_ALL):
        given.complain(
            "nested",
            say(
                "`nested` takes `{per_assembly}` or `{in_all}`",
                per_assembly=PER_ASSEMBLY,
                in_all=IN_ALL,
            ),
        )
    answers = Answers(
        file=str((given.scalar("file") or Scalar("")).text).strip(),
        columns={key: str(header.text) for key, header in headers.items()},
        nested=nested,
        corrections={key: corrections.text(key) for key in corrections.mapping.entries},
        places={"file": given.place_of("file")} | {key: e.place for key, e in headers.items()},
        **(lists | texts),
    )
    if problems:
        raise InputError(problems)
    return answers


def _normalised(tree: Tree, problems: list[Problem]) -> Tree:
    if not isinstance(tree, Mapping):
        return tree
    found = Mapping({}, tree.place)
    for typed, value in tree.entries.items():
        key, place = normal_key(typed), tree.place_of(typed)
        if key in found.entries:
            problems.append(
                Problem(
                    say("`{key}` is given twice", key=key), place, mend=say("Remove one of them.")
                )
            )
        found.entries[key], found.key_places[key] = value, place
    return found


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key}: {_flow(each)}' for key, each in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return str(value) if _BARE.fullmatch(value) else json.dumps(value, ensure_ascii=False)
