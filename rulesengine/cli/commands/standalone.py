"""`rulesengine standalone`"""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.cli.app import app
from rulesengine.cli.commands.letterhead import (
    LetterheadOption,
    NoLetterheadOption,
    chosen_letterhead,
)
from rulesengine.cli.common import RulesOption
from rulesengine.documents.files import replacing
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import printable


@app.command()
def standalone(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE.html", help="The file to write.")
    ],
    rules: RulesOption = None,
    letterhead: LetterheadOption = None,
    no_letterhead: NoLetterheadOption = False,
) -> None:
    """Write the workbench as one file, which needs only a browser."""
    from rulesengine.web.settings import Settings
    from rulesengine.web.standalone.building import build
    from rulesengine.web.standards import Standards

    if output.suffix.lower() not in (".html", ".htm"):
        cause = "the workbench is an HTML file"
        raise refusal(cause, Place(str(output)), hint="End its name in `.html`.")
    head = chosen_letterhead(letterhead, no_letterhead, Path())
    standards, settings = Standards(rules, head), Settings()
    # Opened first, so that a wrong folder shows before the long work.
    with replacing(output) as scratch:
        built = build(standards, settings)
        scratch.write_bytes(built.page)
    print(f"Wrote {printable(str(output))}, {len(built.page) / 1e6:.0f} MB. Open it in a browser.")
    if not built.is_compiled:
        print("It would start sooner if made with Node.js 20 or later, which compiles its Python.")
