"""The standard's conditions, how the design meets them, and what stands in its way."""

from collections.abc import Iterable, Iterator

from rulesengine.packs.model import PREFIX, Effect, Listing
from rulesengine.reports import wording
from rulesengine.reports.document.items import Entry, Outline, capital
from rulesengine.reports.document.model import (
    BREAK,
    Block,
    Cell,
    Chapter,
    Column,
    Heading,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    plain,
)

_OPERANDS = 6
_PLACES = 6
_IF_VIOLATED = {
    "refuse": Span("not met", style="not_applicable"),
    "fail": Span("exceeded", style="fail"),
    "verify": Span("to verify", style="conditional"),
    "reroute": Span("other path", style="incomplete"),
    "advise": Span("advice", style="incomplete"),
}
_OUTCOMES = {"met": Span("met", style="pass"), "unknown": Span("undecided", style="incomplete")}


def _by_rule(entries: Iterable[Entry]) -> list[list[Entry]]:
    """One group for each rule and outcome, wherever it arose."""
    groups: dict[tuple[str, ...], list[Entry]] = {}
    for entry in entries:
        step = entry.step
        same = (step.get(key, "") for key in ("says", "formula", "outcome", "clause", "effect"))
        groups.setdefault((entry.node.name, *same), []).append(entry)
    return list(groups.values())


def _operands(outline: Outline, rule: Entry) -> list[Entry]:
    return [outline.entries[key] for key in rule.operands]


def _actual(outline: Outline, rule: Entry) -> Cell:
    operands = _operands(outline, rule)
    cells = []
    for entry in operands[:_OPERANDS]:
        name = entry.step.get("symbol") or entry.node.name.rpartition(".")[2].replace("_", " ")
        if entry.item.scope not in rule.item.frames:
            name = f"{entry.item.title} {name}".strip()
        cells.append([Span(f"{name} ", style="quiet"), entry.span()])
    cells.append([Span("…", rule.key)] if operands[_OPERANDS:] else [])
    return joined(cells, Span(", "))


def _found(outline: Outline, rules: list[Entry], most: int | None = None) -> Cell:
    """Each place's actual values and evidence."""
    lines = []
    for rule in rules[:most]:
        line = [Span(rule.item.where, rule.key), Span(": ")] if rule.item.where else []
        line += _actual(outline, rule)
        if evidence := rule.step.get("evidence"):
            line += [BREAK, Span("Evidence: ", style="quiet"), Span(evidence)]
        lines.append(line)
    if rest := len(rules) - len(lines):
        lines.append(plain(f"and {rest} more, listed with the conditions", "quiet"))
    return joined(lines)


def _requirement(rule: Entry) -> Cell:
    step = rule.step
    remedy = [Span("Remedy: ", style="quiet"), Span(step["remedy"])] if step.get("remedy") else []
    formula = [Span(step["formula"], style="small")]
    return joined([plain(step.get("says") or rule.label), formula, remedy])


def _outcome(rule: Entry) -> Cell:
    step = rule.step
    badge = _OUTCOMES.get(step["outcome"]) or _IF_VIOLATED[step["effect"]]
    return [badge._replace(text=badge.text + "*" * step.get("provisional", False), step=rule.key)]


def _condition_rows(outline: Outline, groups: list[list[Entry]]) -> list[Row]:
    rows = []
    for rules in groups:
        first = rules[0]
        lists = sum(isinstance(scope.holder, Listing) for scope in first.item.scope.lineage())
        # Hundreds of lines that all say "met" would hide the ones that matter.
        if first.step["outcome"] == "met" and lists > 1 and len(rules) > _PLACES:
            found = plain(f"Met in each of {len(rules)} places, such as", "quiet")
            found += [BREAK, *_found(outline, rules[:1])]
        else:
            found = _found(outline, rules)
        shown = next((rule for rule in rules if rule.step.get("provisional")), first)
        rows.append(Row([first.citation(), _requirement(first), found, _outcome(shown)]))
    return rows


def _vouched_rows(outline: Outline, rules: list[Entry]) -> list[Row]:
    """Each statement, with the rules that read it. One that a value reads is listed too."""
    readers: dict[str, list[Entry]] = {}
    for rule in rules:
        for entry in _operands(outline, rule):
            readers.setdefault(entry.key, []).append(rule)
    rows = []
    for entry in outline.entries.values():
        if entry.step.get("vouched"):
            evidence = plain(entry.step.get("evidence", "")) or plain("none given", "quiet")
            for group in _by_rule(readers.get(entry.key, ())) or [[]]:
                where = plain(f"{entry.item.where}: " * bool(entry.item.where))
                said = [[*where, entry.span()], evidence]
                if group:
                    rule = group[0]
                    rows.append(Row([rule.citation(), _requirement(rule), *said, _outcome(rule)]))
                else:
                    says = plain(entry.step.get("says") or entry.label)
                    rows.append(Row([plain(entry.node.citation.clause), says, *said, []]))
    return rows


def conditions_chapter(outline: Outline) -> Chapter:
    rules = [entry for entry in outline.entries.values() if entry.step["kind"] == "rule"]
    relevant = [rule for rule in rules if rule.step["outcome"] != "not_relevant"]
    vouching, calculated = [], []
    for rule in relevant:
        vouched = [entry.step.get("vouched", False) for entry in _operands(outline, rule)]
        vouching += [rule] * any(vouched)
        calculated += [rule] * (not vouched or not all(vouched) or "evidence" in rule.step)
    groups = sorted(_by_rule(calculated), key=lambda group: group[0].step["outcome"] == "met")
    arising = {rule.node.name for rule in relevant}
    idle = _by_rule(rule for rule in rules if rule.node.name not in arising)
    clause, outcome = Column("Clause", 13), Column("Outcome", 11)
    return Chapter(
        "Conditions",
        [
            *titled(
                "Vouched for by people",
                "No calculation can check these statements. Whoever signs answers for them.",
                [
                    clause,
                    Column("Statement", 42),
                    Column("Stated", 10),
                    Column("Evidence", 24),
                    outcome,
                ],
                _vouched_rows(outline, vouching),
            ),
            *titled(
                "Checked by calculation",
                "",
                [
                    clause,
                    Column("Requirement", 42),
                    Column("Actual value and evidence", 34),
                    outcome,
                ],
                _condition_rows(outline, groups),
            ),
            *titled(
                "Conditions that do not arise in this design",
                "",
                [clause, Column("Requirement", 87)],
                [
                    Row(
                        [
                            [Span(rule.step["clause"], rule.key)],
                            plain(rule.step.get("says") or rule.label, "quiet"),
                        ]
                    )
                    for rule, *_ in idle
                ],
            ),
        ],
        new_page=False,
    )


def titled(title: str, remark: str, columns: list[Column], rows: list[Row]) -> list[Block]:
    """A table under its heading, or nothing if it has no rows."""
    remarks = [Paragraph(plain(remark, "quiet"))] if remark else []
    return [Heading(title), *remarks, Table(columns, rows)] if rows else []


def findings(outline: Outline) -> Iterator[Block]:
    """For the first page: whatever keeps the design from a pass."""
    evaluation = outline.evaluation
    for effect in (Effect.REFUSE, Effect.FAIL, Effect.VERIFY):
        keys = (frame[PREFIX] + rule.name for rule, frame, _ in evaluation.violations(effect))
        rows = []
        for rules in _by_rule(outline.entries[key] for key in keys):
            first, found = rules[0], _found(outline, rules, most=2)
            if effect is Effect.VERIFY and not all("evidence" in rule.step for rule in rules):
                found += [BREAK, Span("Evidence is still needed.", style="strong")]
            says = [Span(first.step.get("says") or first.label, first.key)]
            remedy = plain(first.step["remedy"], "small")
            rows.append(Row([first.citation(), joined([says, remedy]), found]))
        title = "Open obligations" if effect is Effect.VERIFY else wording.CONSEQUENCES[effect]
        columns = [Column("Clause", 13), Column("Requirement not met", 49), Column("Found", 38)]
        yield from titled(title, "", columns, rows)
    faults = [outline.entries[frame[PREFIX] + node.name] for node, frame in evaluation.faults]
    yield from _grouped("What cannot be computed", faults, "fault")
    missing = [entry for entry in outline.entries.values() if entry.step.get("missing")]
    yield from _grouped("Missing facts", missing, "says")
    if not evaluation.obligations:
        yield Paragraph([Span("Open obligations: ", style="strong"), Span("none.")])


def _grouped(title: str, entries: list[Entry], key: str) -> list[Block]:
    groups: dict[tuple[str, str], list[Entry]] = {}
    for entry in entries:
        groups.setdefault((entry.label, entry.step.get(key, "")), []).append(entry)
    rows = [
        Row([[Span(label, found[0].key)], plain(capital(text)), places(found)])
        for (label, text), found in groups.items()
    ]
    return titled(title, "", [Column("What", 24), Column("", 48), Column("Where", 28)], rows)


def places(entries: list[Entry]) -> Cell:
    """Where some steps stand, each place leading to its step."""
    distinct: dict[str, Cell] = {}
    for entry in entries:
        distinct.setdefault(entry.item.where, [Span(entry.item.where or "whole design", entry.key)])
    cells = list(distinct.values())[:3]
    if rest := len(distinct) - len(cells):
        cells.append(plain(f"and {rest} more", "quiet"))
    return joined(cells, Span("; "))
