"""`rulesengine letterhead`, and the options of every command that makes reports."""

import os.path
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rulesengine.cli.app import app
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import printable

if TYPE_CHECKING:
    from rulesengine.documents.letterheads.letterhead import Letterhead

LetterheadOption = Annotated[
    Path | None,
    typer.Option(
        "--letterhead", metavar="FILE", help="Head reports with this, not the nearest letterhead."
    ),
]
NoLetterheadOption = Annotated[
    bool, typer.Option("--no-letterhead", help="Make reports without a letterhead.")
]


def chosen_letterhead(named: Path | None, none: bool, folder: Path) -> "Letterhead | None":
    """The letterhead that the options ask for, or else the one nearest to `folder`.

    One that was found, not named, is announced: it may lie many folders up.
    """
    import sys

    from rulesengine.documents.letterheads.letterhead import find_letterhead, load_letterhead

    if named and none:
        raise refusal("`--letterhead` and `--no-letterhead` exclude each other", hint="Give one.")
    if not named and not none:
        named = find_letterhead(folder)
        if named:
            print(printable(f"note: the letterhead is {named}"), file=sys.stderr)
    return load_letterhead(named) if named else None


@app.command()
def letterhead(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", help="The folder that holds all your jobs.")
    ] = Path(),
) -> None:
    """Write a letterhead to fill in, once for all reports."""
    from rulesengine.documents.files import write_bytes
    from rulesengine.documents.letterheads.letterhead import FILE_NAME, TEMPLATE

    if os.path.lexists(file := folder / FILE_NAME):
        raise refusal("the file already exists", Place(str(file)), hint="Edit it in a text editor.")
    write_bytes(file, TEMPLATE.encode())
    print(f"Wrote {printable(str(file))}. Fill it in with a text editor.")
    print("It heads the report of every job in that folder and in the folders below it.")
