"""`rulesengine rules`: looking at packs."""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.common import Format, FormatOption, RulesOption, StandardOption
from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import listed
from rulesengine.packs import library
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import HEADER_FILE, read_source
from rulesengine.render.terminal.console import console

rules_app = typer.Typer(help="Look at the rules, and validate them.", no_args_is_help=True)
app.add_typer(rules_app, name="rules")


def is_folder(name: str) -> bool:
    """Whether an argument is meant as a path, even if there is nothing at that path.

    >>> is_folder("./gost-35224-2024"), is_folder("iec-tr-60890:2022")
    (True, False)
    """
    # A standard's name matches loosely, but `./gost-35224-2024` is never the shipped one.
    if "/" in name or "\\" in name:
        return True
    try:
        return not library.is_shipped(name) and Path(name).is_dir()
    except OSError:
        return False


def supplemented(standard: str | None, rules: list[Path] | None, names: list[str] | None) -> Pack:
    supplements = [library.supplement_source(name) for name in names or ()]
    return library.pack_of(library.layers_of(standard, rules), supplements)


def named_pack(
    name: str | None, standard: str | None = None, rules: list[Path] | None = None
) -> Pack:
    """The pack that an argument names: a standard's or a supplement's id, or a folder."""
    if name and is_folder(name):
        if rules:
            raise refusal("name a folder as an argument or with `--rules`, not both")
        if not standard:
            source = read_source(Path(name))
            if source.header.supplement:
                standard = library.usual_standard(source)
        return library.load_pack(standard, Path(name))
    if name and library.is_supplement(name):
        usual = library.usual_standard(library.shipped_source(name))
        return supplemented(standard or usual, rules, [name])
    if name and standard:
        raise refusal("name a standard as an argument or with `--standard`, not both")
    return library.load_pack(name or standard, rules)


@rules_app.command("list")
def list_standards(format: FormatOption = Format.TEXT) -> None:
    """List the standards and their supplements."""
    from rulesengine.render.terminal.result import labelled, print_trimmed

    headers = [library.shipped_source(each).header for each in library.shipped_ids()]
    supplements = [library.shipped_source(each).header for each in library.supplement_ids()]
    if format is Format.JSON:
        keys = ("id", "title", "version", "says", "extends", "supplement", "applies_to")
        every = (*headers, *supplements)
        common.print_json([{key: getattr(header, key) for key in keys} for header in every])
        return
    default = library.default_standard()
    rows = []
    for header in headers:
        title = f"{header.title} (default)" if header.id == default else header.title
        rows.append((header.id, f"{title}\n{header.says}"))
    print_trimmed(console(), labelled("Standards", rows))
    if supplements:
        rows = [
            (each.id, f"{each.title}\n{each.says}\nOver {listed(each.applies_to)}.")
            for each in supplements
        ]
        console().print()
        print_trimmed(console(), labelled("Supplements, for a design's `supplements`", rows))


@rules_app.command()
def show(
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PACK] [NAME]",
            help="A standard or a folder; a rule, value, input or table in it; or both.",
        ),
    ] = None,
    standard: StandardOption = None,
    rules: RulesOption = None,
) -> None:
    """Show a pack's rules, or one of its items in full."""
    from rulesengine.render.terminal.pack import print_items, print_rules

    names = list(names or ())
    is_pack = names and (len(names) > 1 or ":" in names[0] or library.is_shipped(names[0]))
    is_own = names and is_folder(names[0]) and Path(names[0], HEADER_FILE).is_file()
    pack = named_pack(names.pop(0) if is_pack or is_own else None, standard, rules)
    for name in names:
        print_items(console(), pack, name)
    if not names:
        print_rules(console(), pack)
