"""`rulesengine rules diff`"""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.commands.rules import is_folder, named_pack, rules_app
from rulesengine.cli.common import Format, FormatOption
from rulesengine.packs import library
from rulesengine.packs.building import build_pack
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import read_source
from rulesengine.render.terminal.console import console


def _pack(name: str, standard: str | None) -> Pack:
    if not is_folder(name):
        return named_pack(name, standard if library.is_supplement(name) else None)
    source = read_source(Path(name))
    if source.header.is_overlay:
        return library.load_pack(standard, Path(name))
    # No verdict comes of a comparison, so an edited copy of a standard may keep its id here.
    return build_pack(library.lineage(source))


@rules_app.command(epilog="Exit codes: 0 compared, whether or not they differ; 2 bad input.")
def diff(
    first: Annotated[str, typer.Argument(metavar="A", help="A standard or a folder.")],
    second: Annotated[str, typer.Argument(metavar="B", help="Another.")],
    everything: Annotated[
        bool, typer.Option("--all", help="Show changes to words and citations too.")
    ] = False,
    standard: Annotated[
        str | None,
        typer.Option(
            "--standard",
            metavar="ID",
            help="Lay house rules over this standard, not over the other argument.",
        ),
    ] = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Compare two packs: rules, formulas, table cells and inputs."""
    from rulesengine.render.terminal.pack import identity
    from rulesengine.render.terminal.pack_diff import print_pack_diff
    from rulesengine.validation.pack_diff import differences

    shipped = filter(library.is_shipped, (first, second))
    standard = standard or next((each for each in shipped if not library.is_supplement(each)), None)
    before, after = _pack(first, standard), _pack(second, standard)
    found = differences(before, after)
    if format is Format.JSON:
        head = {"format": 1, "before": identity(before), "after": identity(after)}
        listing = [each.to_dict() for each in found]
        common.print_json(head | {"same": not found, "differences": listing})
    else:
        print_pack_diff(console(), [(first, before), (second, after)], found, everything)
