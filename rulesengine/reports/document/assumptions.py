"""What the result rests on besides the design's facts and the standard's word."""

from collections.abc import Callable, Hashable, Iterable

from rulesengine.packs.model import Field
from rulesengine.reports.document.conditions import places, titled
from rulesengine.reports.document.items import Entry, Outline, capital
from rulesengine.reports.document.model import (
    Block,
    Chapter,
    Column,
    Paragraph,
    Row,
    Span,
    joined,
    plain,
)


def _groups(entries: Iterable[Entry], same: Callable[[Entry], Hashable]) -> list[list[Entry]]:
    groups: dict[Hashable, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(same(entry), []).append(entry)
    return list(groups.values())


def _named(entry: Entry) -> str:
    """`Device quantity`, so that fields of one name in different lists can be told apart."""
    item, label = entry.item.scope.item, entry.label
    return f"{capital(item)}: {label[:1].lower()}{label[1:]}" if item else label


def _reasons(entries: Iterable[Entry], key: str = "reason") -> list[Row]:
    rows = []
    for group in _groups(
        entries,
        lambda each: (
            each.node.name,
            each.step.get(key),
            each.step.get("case"),
            each.step.get("evidence"),
        ),
    ):
        first, step = group[0], group[0].step
        subject = step.get("says") or first.label
        evidence = f"Evidence: {step['evidence']}" if step.get("evidence") else ""
        why = [plain(step.get(key) or capital(step.get("case", ""))), plain(evidence)]
        rows.append(
            Row(
                [plain(step.get("clause", "")), plain(subject, "quiet"), joined(why), places(group)]
            )
        )
    return rows


def assumptions_chapter(outline: Outline) -> Chapter:
    entries = outline.entries.values()
    used = [
        entry
        for entry in entries
        if "same_as" not in entry.step or entry.step["basis"] == "user"
        if entry.step.get("outcome") != "not_relevant" and "status" not in entry.step
    ]
    columns = [
        Column("Clause", 13),
        Column("Subject", 29),
        Column("Reason", 38),
        Column("Where", 20),
    ]
    blocks: list[Block] = []
    for basis, title, remark in (
        ("user", "Overrides", "Figures and rules that come from the design or from house rules."),
        (
            "interpreted",
            "Interpretations",
            "Where the standard is silent or unclear, and how it was read.",
        ),
        ("derived", "Derived data", "Recovered from another source, and not the standard’s word."),
    ):
        rows = _reasons(entry for entry in used if entry.step.get("basis") == basis)
        blocks += titled(title, remark, columns, rows)
    notes = _reasons((entry for entry in used if "note" in entry.step), "note")
    blocks += titled(
        "Notes on the standard", "", [*columns[:2], Column("Note", 38), columns[3]], notes
    )

    defaults = _groups(
        (entry for entry in used if entry.step.get("default")), lambda each: each.node
    )
    defaults.sort(key=lambda group: "absent" in group[0].step)
    rows = []
    for group in defaults:
        first = group[0]
        taken = Span(first.step.get("absent") or first.text(), first.key)
        rows.append(
            Row([plain(first.step.get("clause", "")), plain(_named(first)), [taken], places(group)])
        )
    columns = [columns[0], Column("Not given", 25), Column("Taken as", 26), Column("Where", 36)]
    blocks = [*titled("Defaults", "", columns, rows), *blocks]

    ignored = (
        each
        for each in entries
        if isinstance(each.node, Field) and each.node.ignored and "typed" in each.step
    )
    rows = [
        Row([plain(_named(group[0])), plain(node.ignored), places(group)])
        for group in _groups(ignored, lambda each: each.node)
        if isinstance(node := group[0].node, Field)
    ]
    columns = [Column("Field", 26), Column("Why", 44), Column("Where", 30)]
    blocks += titled("Given, but not used by this standard", "", columns, rows)
    rows = [
        Row([plain(each.field), plain(capital(each.cause))])
        for each in outline.evaluation.facts.warnings
    ]
    blocks += titled(
        "Warnings on reading the design", "", [Column("Field", 42), Column("Warning", 58)], rows
    )
    none = Paragraph(plain("The result rests on no default, override or interpretation."))
    return Chapter("Defaults, overrides and interpretations", blocks or [none], new_page=False)
