"""`rulesengine init`"""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli.app import app
from rulesengine.cli.common import RulesOption, StandardOption
from rulesengine.documents.files import write_bytes
from rulesengine.documents.problems import Place, refusal
from rulesengine.packs.library import load_pack
from rulesengine.reports.console import write_utf8


@app.command()
def init(
    file: Annotated[
        Path, typer.Argument(metavar="[FILE]", help="Where to write it, or - to print it.")
    ] = Path("design.yaml"),
    standard: StandardOption = None,
    rules: RulesOption = None,
) -> None:
    """Write a commented design to fill in."""
    from rulesengine.designs.template import design_template

    text = design_template(load_pack(standard, rules))
    if str(file) == "-":
        write_utf8(text)
        return
    if file.exists():
        raise refusal("the file already exists", Place(str(file)), mend="Name another file.")
    write_bytes(file, text.encode())
    print(f"Wrote {file}. Fill it in, then run: rulesengine check {file}")
