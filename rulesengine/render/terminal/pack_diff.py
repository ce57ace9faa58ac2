"""The differences between two packs, in the terminal."""

from collections import Counter
from collections.abc import Iterator

from rich.console import Console
from rich.text import Text

from rulesengine.documents.wording import printable
from rulesengine.packs.pack import Pack
from rulesengine.render import wording
from rulesengine.render.terminal.result import labelled, print_trimmed
from rulesengine.validation.pack_diff import Difference

_SIDES = {"removed": ("A", "red"), "added": ("B", "green")}


def print_pack_diff(
    screen: Console, packs: list[tuple[str, Pack]], found: list[Difference], everything: bool
) -> None:
    """Prints how two packs differ. `packs` holds A and B, each after the argument that named it."""
    for letter, (name, pack) in zip("AB", packs, strict=True):
        heading = f"{letter}: {pack.title} ({name}, version {pack.sources[-1].header.version})"
        screen.print(printable(heading), style="bold")
        if pack.changes:
            screen.print(printable(wording.changes_text(pack)), style="yellow")
    shown = [each for each in found if everything or each.decides]
    blocks = [
        labelled(f"Changed {each.kind} {each.name}", _edit_rows(each, everything))
        for each in shown
        if each.action == "changed"
    ]
    for action, (letter, style) in _SIDES.items():
        lone = [each for each in shown if each.action == action]
        rows = [(Text(f"{each.kind} {each.name}", style), _summary(each)) for each in lone]
        if rows:
            blocks.append(labelled(f"Only in {letter}", rows))
    for block in blocks:
        screen.print()
        print_trimmed(screen, block)
    screen.print()
    screen.print(_totals(found, everything))


def _edit_rows(difference: Difference, everything: bool) -> Iterator[tuple[Text, Text]]:
    for key, before, after, decides in difference.edits:
        if decides or everything:
            sides = zip(_SIDES.values(), (before, after), strict=True)
            lines = [
                Text(printable(f"{letter}: {'(none)' if text is None else text}"), style)
                for (letter, style), text in sides
            ]
            yield Text(printable(key), "dim"), Text("\n").join(lines)


def _summary(difference: Difference) -> str:
    texts = {edit.key: edit.before or edit.after or "" for edit in difference.edits}
    clause = ", ".join(filter(None, (texts.get("company"), texts.get("clause"))))
    return " ".join(filter(None, (texts.get("says"), clause and f"[{clause}]")))


def _totals(found: list[Difference], everything: bool) -> str:
    if not found:
        return "The packs define the same rules, values, tables and inputs."
    counts = Counter(each.action if each.decides else "reworded" for each in found)
    totals = (
        f"{counts['changed']} changed, {counts['removed']} only in A, {counts['added']} only in B, "
        f"{counts['reworded']} different only in words or citations."
    )
    is_cut = any(not edit.decides for e in found if e.action == "changed" for edit in e.edits)
    return (
        f"{totals} `--all` shows words and citations too." if is_cut and not everything else totals
    )
