"""The working of every number as a table, for paper, and the index by clause."""

import re
from collections.abc import Collection, Iterable

from rulesengine.packs.citations import parts_of
from rulesengine.packs.model import Group, Listing, Pack
from rulesengine.reports.document.items import Entry, Outline
from rulesengine.reports.document.model import (
    Cell,
    Chapter,
    Column,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    plain,
)
from rulesengine.reports.document.sheets import working_cell


def printed_entries(outline: Outline, linked: Collection[str]) -> dict[str, Entry]:
    """Every number and every fact given, and whichever other steps the report leads to."""
    return {
        key: entry
        for key, entry in outline.entries.items()
        if key in linked
        or (entry.step["kind"] == "value" and entry.number is not None)
        or ("typed" in entry.step and not isinstance(entry.node, Group | Listing))
    }


def working_chapter(outline: Outline, printed: Collection[str]) -> Chapter:
    columns = [
        Column("Step", 20),
        Column("Formula and substitution", 49),
        Column("Value", 13, True),
        Column("Clause", 18),
    ]
    tables: list[Table] = []
    for item, entries in outline.items.items():
        entries = [entry for entry in entries if entry.key in printed]
        if not entries:
            continue
        rows = [Row([plain(item.heading, "strong")], "group")]
        if inputs := [entry for entry in entries if entry.step["kind"] == "input"]:
            given = joined(map(_given, inputs), Span(";  "))
            rows.append(Row([given], targets=[entry.key for entry in inputs]))
        for entry in entries:
            if entry.step["kind"] != "input":
                value = plain(entry.text(), "strong")
                rows.append(
                    Row(
                        [plain(entry.name), _working(entry), value, entry.citation()],
                        targets=[entry.key],
                    )
                )
        # A table for each outermost item keeps the typesetter's work linear.
        if len(item.scope.lineage()) <= 2:
            tables.append(Table(columns, []))
        tables[-1].rows += rows
    remark = (
        "Every number, after the numbers that it is made of. Nothing is rounded but for display."
    )
    return Chapter("Working", [Paragraph(plain(remark, "quiet")), *tables])


def _given(entry: Entry) -> Cell:
    step = entry.step
    cell = [Span(f"{entry.name} ", style="quiet"), Span(step.get("absent") or entry.text())]
    remark = "default" if step.get("default") else step.get("evidence")
    return cell + plain(f" ({remark})" if remark else "", "small")


def _working(entry: Entry) -> Cell:
    step = entry.step
    if step["kind"] == "value":
        return joined([working_cell(entry), plain(step.get("fault", ""), "small")])
    keys = (
        ("when", "when_substituted")
        if step["outcome"] == "not_relevant"
        else ("formula", "substituted")
    )
    formula, here = (step.get(key, "") for key in keys)
    return [
        *plain("only when " * (keys[0] == "when"), "quiet"),
        Span(formula),
        *plain(here and f", here {here}", "quiet"),
    ]


def clauses_of(pack: Pack, citation: str) -> list[str]:
    """A house rule's citation stays whole: its numbers are the company's, not the standard's."""
    owners = [each.company for each in pack.house_rules] + [
        each.header.title for each in pack.sources
    ]
    cited = []
    for part in citation.split("; "):
        cited += [part] if part.startswith(tuple(f"{each}," for each in owners)) else parts_of(part)
    return cited


def _natural(clause: str) -> list[tuple[int, str]]:
    """So that 5.10 follows 5.9."""
    return [
        (len(part), part) if part.isdigit() else (100, part)
        for part in re.findall(r"[0-9]+|[^0-9]+", clause)
    ]


def index_chapter(pack: Pack, entries: Iterable[Entry]) -> Chapter:
    citing: dict[str, dict[str, Entry]] = {}
    for entry in entries:
        if entry.step["kind"] != "input" and entry.step.get("outcome") != "not_relevant":
            citing.setdefault(entry.step["clause"], {}).setdefault(entry.node.name, entry)
    index: dict[str, dict[str, Entry]] = {}
    for citation, named in citing.items():
        for clause in clauses_of(pack, citation):
            index[clause] = named | index.get(clause, {})
    rows = []
    for clause in sorted(index, key=_natural):
        title = pack.clauses[clause].title if clause in pack.clauses else ""
        steps = ([Span(name, entry.key)] for name, entry in sorted(index[clause].items()))
        rows.append(
            Row([plain(clause, "clause"), plain(title, "quiet"), joined(steps, Span(", "))])
        )
    columns = [Column("Clause", 16), Column("Subject", 30), Column("Steps that cite it", 54)]
    if not pack.clauses:
        columns = [Column("Clause", 22), Column("Steps that cite it", 78)]
        rows = [Row(row.cells[::2]) for row in rows]
    return Chapter("Index by clause", [Table(columns, rows)], new_page=False)
