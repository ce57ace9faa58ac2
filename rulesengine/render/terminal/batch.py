"""A batch in a terminal: the count of each verdict."""

from pathlib import Path

from rich.text import Text

from rulesengine.documents.wording import printable
from rulesengine.evaluation.verdicts import ERROR, Verdict
from rulesengine.packs.pack import Pack
from rulesengine.render import wording
from rulesengine.render.terminal.console import console
from rulesengine.render.terminal.result import COLOURS
from rulesengine.workflows.batch.running import Tally


def standard_text(pack: Pack) -> str:
    return printable(". ".join(filter(None, (pack.title, wording.changes_text(pack)))))


def print_tally(tally: Tally, pack: Pack, out: Path) -> None:
    screen, total = console(), tally.verdicts.total()
    colours = {**{verdict.value: COLOURS[verdict] for verdict in reversed(Verdict)}, ERROR: "red"}
    counts = [
        Text(f"{tally.verdicts[word]} {wording.verdict_text(word)}", f"bold {colour}")
        for word, colour in colours.items()
        if tally.verdicts[word]
    ]
    rows = "1 row: " if total == 1 else f"{total} rows: "
    screen.print(Text.assemble((rows, "bold"), Text(", ").join(counts)))
    screen.print(printable(f"By {pack.title}. Written to {out}."), soft_wrap=True)
    if pack.changes:
        screen.print(printable(wording.changes_text(pack)), style="bold yellow")
    if tally.warned:
        screen.print(f"See `warnings` in {tally.warned} of the rows.", style="yellow")
