"""`rulesengine rules translate`"""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli.commands.rules import named_pack, rules_app
from rulesengine.cli.common import Language, StandardOption
from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import printable
from rulesengine.packs.sources import read_source


@rules_app.command(epilog="Exit codes: 0 all is translated; 1 some is not; 2 bad input.")
def translate(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="House rules, or your own pack.")],
    language: Annotated[Language, typer.Option("--language", help="The catalogue's language.")],
    standard: StandardOption = None,
) -> None:
    """Start or update a pack's gettext catalogue, and list what it lacks."""
    from rulesengine.render.translations import catalogues, shipped
    from rulesengine.render.translations.pack_sentences import sentences_of

    if language is Language.EN:
        raise refusal("English shows a pack's own words", hint="Name another language.")
    path = Path(read_source(folder).catalogue_file(language))
    ours = shipped.of_packs(language.value)
    pack = named_pack(str(folder.absolute()), standard)
    sentences = [each for each in sentences_of(pack) if each.key not in ours]
    faults = list(catalogues.faults(catalogues.update(path, language.value, sentences), sentences))
    for line in (*faults, f"Wrote {path}, with {len(faults)} of {len(sentences)} entries to do."):
        print(printable(line))
    raise typer.Exit(1 if faults else 0)
