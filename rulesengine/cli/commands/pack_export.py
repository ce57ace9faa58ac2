"""`rulesengine rules export`"""

from enum import StrEnum
from typing import Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.commands.rules import named_pack, rules_app
from rulesengine.cli.common import RulesOption, StandardOption
from rulesengine.documents.problems import refusal
from rulesengine.render.terminal.console import write_utf8


class Export(StrEnum):
    DOT = "dot"
    MERMAID = "mermaid"
    DURABLE = "durable"
    MARKDOWN = "markdown"


@rules_app.command()
def export(
    name: Annotated[
        str | None, typer.Argument(metavar="[PACK]", help="A standard or a folder.")
    ] = None,
    format: Annotated[
        Export,
        typer.Option("--format", help="A graph, durable-rules' JSON, or a page by clause."),
    ] = Export.DOT,
    item: Annotated[
        str | None,
        typer.Option("--for", metavar="NAME", help="Draw only this item and what it needs."),
    ] = None,
    depth: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="With --for, go back at most N steps.")
    ] = None,
    standard: StandardOption = None,
    rules: RulesOption = None,
) -> None:
    """Print a pack as a graph, durable-rules JSON or Markdown."""
    from rulesengine.render.pack_page import pack_page
    from rulesengine.render.terminal.pack import identity
    from rulesengine.render.wording import changes_text
    from rulesengine.validation import graph_export as drawing
    from rulesengine.validation.durable_export import durable_rulesets

    if depth is not None and item is None:
        raise refusal("`--depth` counts from an item", hint="Name one with `--for`.")
    if item is not None and format not in (Export.DOT, Export.MERMAID):
        raise refusal("`--for` cuts down a graph", hint="Use `--format dot` or `--format mermaid`.")
    pack = named_pack(name, standard, rules)
    if format is Export.DURABLE:
        common.print_json({"format": 1, **identity(pack), **durable_rulesets(pack)})
    elif format is Export.MARKDOWN:
        write_utf8(pack_page(pack))
    else:
        draw = drawing.dot if format is Export.DOT else drawing.mermaid
        caption = [line for line in (pack.title, changes_text(pack)) if line]
        write_utf8(draw(drawing.graph_of(pack, item, depth), caption))
