"""`rulesengine init`"""

import itertools
import os
import re
from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli.app import app
from rulesengine.cli.commands.rules import supplemented
from rulesengine.cli.common import RulesOption, StandardOption, SupplementOption
from rulesengine.documents.files import write_bytes
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import printable
from rulesengine.packs.pack import Pack
from rulesengine.render.terminal.console import write_utf8


@app.command()
def init(
    file: Annotated[
        Path, typer.Argument(metavar="[FILE]", help="Where to write it, or - to print it.")
    ] = Path("design.yaml"),
    standard: StandardOption = None,
    rules: RulesOption = None,
    supplements: SupplementOption = None,
) -> None:
    """Write a commented design to fill in.

    Beside it goes the schema that editors complete from.
    """
    from rulesengine.designs.template import design_template, json_template
    from rulesengine.schemas.design import design_schema
    from rulesengine.schemas.parts import schema_text

    pack = supplemented(standard, rules, supplements)
    if str(file) == "-":
        write_utf8(design_template(pack))
        return
    if os.path.lexists(file):
        raise refusal("the file already exists", Place(str(file)), hint="Name another file.")
    schema = schema_text(design_schema(pack)).encode()
    beside = _schema_path(file.parent, pack, schema)
    template = json_template if file.suffix.lower() == ".json" else design_template
    write_bytes(file, template(pack, f"./{beside.name}").encode())
    if not beside.exists():
        write_bytes(beside, schema)
    name = printable(str(file))
    print(f"Wrote {name}. Editors complete it from {beside.name}.")
    print(f"Fill it in, then run: rulesengine check {name}")


def _schema_path(folder: Path, pack: Pack, schema: bytes) -> Path:
    """A file that holds this very schema already, or else a free name."""
    stem = re.sub("[^a-z0-9]+", "-", pack.id.lower())[:80]
    suffixes = itertools.chain([""], (f"-{number}" for number in itertools.count(2)))
    return next(
        path
        for path in (folder / f"{stem}{suffix}.schema.json" for suffix in suffixes)
        if not os.path.lexists(path) or _holds(path, schema)
    )


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.stat().st_size == len(content) and path.read_bytes() == content
    except OSError:
        return False
