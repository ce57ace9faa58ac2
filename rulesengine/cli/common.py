"""What the commands share: options, reading a design, and reporting problems."""

import json
import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli import BAD_INPUT
from rulesengine.designs.loading import Design, design_from_bytes, open_design
from rulesengine.documents.files import read_stream
from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import printable
from rulesengine.evaluation.verdicts import ERROR, EXIT_CODES, Verdict, gravest
from rulesengine.render.terminal.console import write_utf8


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


DesignFile = Annotated[
    str, typer.Argument(metavar="FILE", help="A design in YAML or JSON, or - for standard input.")
]


class Language(StrEnum):
    EN = "en"
    DE = "de"
    RU = "ru"


class Detail(StrEnum):
    SHORT = "short"
    FULL = "full"


LanguageOption = Annotated[
    Language | None,
    typer.Option("--language", help="For the terminal and reports. JSON is the same in each."),
]
DetailOption = Annotated[
    Detail | None,
    typer.Option("--detail", help="A short report leaves the working out. A new one is full."),
]
StandardOption = Annotated[
    str | None,
    typer.Option("--standard", metavar="ID", help="Use this standard; `rules list` names them."),
]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        metavar="DIR",
        help="A folder with house rules, or a pack of your own. Repeat it to stack them.",
    ),
]
SupplementOption = Annotated[
    list[str] | None,
    typer.Option("--supplement", metavar="ID", help="With this supplement to the standard."),
]
FormatOption = Annotated[Format, typer.Option("--format", help="How to print the answer.")]


def read_design(file: str) -> Design:
    if file != "-":
        return open_design(file)
    name = "<stdin>"
    return design_from_bytes(read_stream(sys.stdin.buffer, name), name)


def exit_code(outcomes: Iterable[str]) -> int:
    """The exit code for many designs, which is that of the gravest outcome."""
    outcome = gravest(outcomes)
    return BAD_INPUT if outcome == ERROR else EXIT_CODES[Verdict(outcome)]


def print_json(data: object) -> None:
    write_utf8(json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False) + "\n")


def print_problems(problems: Iterable[Problem], level: str = "error") -> None:
    for problem in problems:
        print(f"{level}: {printable(str(problem))}", file=sys.stderr)
