"""What differs between two records, on the terminal."""

from collections.abc import Iterator, Sequence

from rich.console import Console
from rich.text import Text

from rulesengine.audit.comparison import Change, Comparison
from rulesengine.audit.differences import is_number, one_line
from rulesengine.audit.records import Record
from rulesengine.quantities.display import with_unit
from rulesengine.render import wording
from rulesengine.render.terminal.result import Row, labelled, print_block, print_trimmed, rest_row
from rulesengine.results.trace.step_values import StepData, value_text

_SHOWN = 40


def print_comparison(
    screen: Console, comparison: Comparison, records: Sequence[Record], everything: bool
) -> None:
    rows: list[Row] = []
    for letter, record in zip("AB", records, strict=True):
        verdict, standard = (
            wording.verdict_text(record.result["verdict"]),
            record.result["standard"],
        )
        rows.append((letter, one_line(f"{record.file}: {verdict} under {standard}")))
    print_trimmed(screen, labelled("Records, as they state themselves", rows))
    blocks = (
        ("Packs changed", comparison.packs),
        ("Verdicts changed", comparison.verdicts),
        ("Inputs changed", comparison.inputs),
        ("Rules flipped", comparison.rules),
        ("Results moved", comparison.results),
        ("Other values moved", comparison.values if everything else []),
    )
    for heading, changes in blocks:
        print_block(
            screen, heading, list(change_rows(changes, len(changes) if everything else _SHOWN))
        )
    if not any(comparison):
        screen.print()
        screen.print("No input, rule or number differs.")
    elif not everything and (comparison.values or max(map(len, comparison)) > _SHOWN):
        screen.print()
        screen.print(f"Other values moved: {len(comparison.values)}. Add --all to list everything.")


def change_rows(changes: Sequence[Change], most: int) -> Iterator[Row]:
    for change in changes[:most]:
        step = change.after or change.before or {}
        text = Text(one_line(" → ".join(side_texts(change))))
        if delta := delta_text(change):
            text.append(one_line(f"  ({delta})"), "dim")
        if "outcome" in step:
            text.append(one_line(f"  [{step.get('clause', '')}]"), "cyan")
        yield one_line(change.id), text
    yield from rest_row(len(changes) - most)


def side_texts(change: Change, digits: int = 6) -> tuple[str, str]:
    sides = _side(change.before, digits), _side(change.after, digits)
    return sides if sides[0] != sides[1] else (_side(change.before, 12), _side(change.after, 12))


def delta_text(change: Change) -> str:
    step = change.after or change.before or {}
    if not (delta := change.delta) or "typed" in step:
        return ""
    # A difference of two temperatures is in kelvins.
    unit = str(step.get("unit", "")).replace("°C", "K")
    sign = "+" if delta > 0 else ""
    return sign + with_unit(delta, unit, 3)


def _side(step: StepData | None, digits: int) -> str:
    """One side of a change as text. Nothing here assumes that a record's step is well formed."""
    if step is None:
        return "–"
    if "digest" in step:
        return f"version {step['version']} ({step['digest'][:19]})"
    if "outcome" in step:
        effect = f" ({step.get('effect')})" if step["outcome"] == "violated" else ""
        return f"{step['outcome']}{effect}".replace("_", " ")
    value = step.get("value")
    if "typed" in step:
        text = (
            f"list of {value}" if step["typed"] == "given" and is_number(value) else step["typed"]
        )
    elif value is None:
        text = step.get("status", "missing" if step.get("missing") else "not given")
    else:
        plain = [str(each) for each in value] if isinstance(value, list) else value
        text = value_text(plain, str(step.get("unit", "")), digits)
    marks = [
        f"({mark})"
        for mark in ("default", "provisional", "estimated")
        if step.get(mark) and value is not None
    ]
    evidence = [f"(evidence: {step['evidence']})"] if "evidence" in step else []
    return " ".join((str(text), *marks, *evidence))
