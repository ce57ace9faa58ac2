"""A pack's rules and values in the terminal."""

from collections.abc import Iterator
from typing import Any

from rich.console import Console
from rich.text import Text

from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import did_you_mean, normal_key, printable, quoted
from rulesengine.language.printer import print_expression
from rulesengine.packs.citations import Citation
from rulesengine.packs.nodes import (
    Check,
    Condition,
    Field,
    Group,
    Input,
    Listing,
    Node,
    Reuse,
    Rule,
    Supposition,
    Value,
)
from rulesengine.packs.pack import Pack
from rulesengine.packs.tables import Table
from rulesengine.quantities.display import magnitude, number_text, quantity_text
from rulesengine.quantities.units import Unit
from rulesengine.render import wording
from rulesengine.render.terminal.result import labelled, print_trimmed
from rulesengine.results.paths import nodes_named

Row = tuple[str, str]
_BETWEEN = {
    "interpolate": "interpolated",
    "next_up": "the next row up",
    "next_down": "the next row down",
}
_HEADINGS = {
    "refuse": "Conditions for using the method (refuse)",
    "fail": "Limits (fail)",
    "ask": "Conditions that call for more facts (ask)",
    "verify": "Conditions that call for further verification (verify)",
    "reroute": "Conditions that choose the calculation (reroute)",
    "advise": "Advice (advise)",
}


def identity(pack: Pack) -> dict[str, Any]:
    """Which pack an answer in JSON is about, and what house rules have changed in it."""
    name = pack.top.id if pack.top.supplement else pack.id
    return {"pack": name, "title": pack.title, "changes": pack.change_entries()}


def print_rules(screen: Console, pack: Pack) -> None:
    header = pack.top if pack.top.supplement else pack.header
    title = f"{pack.title} ({identity(pack)['pack']}, version {header.version})"
    screen.print(printable(title), style="bold")
    screen.print(printable(f"{header.says} {wording.changes_text(pack)}".strip()))
    # A reused calculation has a copy of its rules wherever it is used.
    rules = {node.place: node for node in pack.nodes() if isinstance(node, Rule)}.values()
    for effect, heading in _HEADINGS.items():
        rows = [
            (rule.name, Text.assemble(printable(rule.says), _aside(rule)))
            for rule in rules
            if rule.effect == effect and (not header.supplement or rule.origin == header.id)
        ]
        if rows:
            screen.print()
            print_trimmed(screen, labelled(heading, rows))
    screen.print("\n`rulesengine rules show NAME` shows a rule, value, input or table in full.")


def _aside(rule: Rule) -> Text:
    basis = "" if rule.citation.basis == "stated" else f"; {rule.citation.basis}"
    return Text(printable(f" [{rule.violated_clause}{basis}]"), "cyan")


def print_items(screen: Console, pack: Pack, name: str) -> None:
    key = normal_key(name)
    nodes = nodes_named(pack, name)
    # The copies of a reused calculation read alike, so the first stands for all.
    blocks = {node.place: (node.path, list(_node_rows(node))) for node in reversed(nodes)}
    if table := pack.tables.get(key):
        blocks[table.place] = (table.name, list(_table_rows(table)))
    if not blocks:
        known = [*(node.name for node in pack.nodes()), *pack.tables]
        raise refusal(
            f"{pack.title} has nothing named {quoted(name)}", hint=did_you_mean(name, known)
        )
    screen.print(printable(f"{pack.title}. {wording.changes_text(pack)}".strip()))
    for heading, rows in reversed(blocks.values()):
        screen.print()
        print_trimmed(screen, labelled(heading, [(Text(a, "dim"), b) for a, b in rows if b]))


def _citation_rows(citation: Citation) -> Iterator[Row]:
    yield "Clause", citation.clause
    if citation.basis != "stated":
        yield "Basis", ": ".join(filter(None, (citation.basis, citation.reason)))
    yield "Note", citation.note


def _node_rows(node: Node) -> Iterator[Row]:
    yield "Says", node.says
    yield from _citation_rows(node.citation)
    yield "Symbol", node.symbol
    yield "Unit", node.unit.text
    if isinstance(node, Value | Condition | Reuse | Supposition) and node.when:
        yield "When", print_expression(node.when)
    if isinstance(node, Condition):
        yield "Requires", print_expression(node.require)
        if isinstance(node, Rule):
            yield "Otherwise", ", ".join(filter(None, (node.effect, node.otherwise_clause)))
        elif isinstance(node, Check):
            yield "Otherwise", "the design is bad input"
        yield "Remedy", node.remedy
    elif isinstance(node, Value):
        yield from _case_rows(node)
    elif isinstance(node, Reuse):
        yield "Calculation", node.calculation
        yield "Count", print_expression(node.count) if node.count else ""
    elif isinstance(node, Supposition):
        settings = node.settings.values()
        yield "Sets", "\n".join(f"{e.name} to {print_expression(e.formula)}" for e in settings)
    elif isinstance(node, Field):
        yield from _field_rows(node)


def _case_rows(node: Value) -> Iterator[Row]:
    for case in node.cases:
        if case.name:
            condition = f"when {print_expression(case.when)}" if case.when else "otherwise"
            yield "Case", f"{case.name}, {condition}"
        yield "  Formula" if case.name else "Formula", print_expression(case.formula)
        if case.citation != node.citation:
            yield from ((f"  {label}", text) for label, text in _citation_rows(case.citation))
    yield "Gated by", ", ".join(rule.name for rule in node.gated_by)


def _field_rows(node: Field) -> Iterator[Row]:
    if isinstance(node, Input):
        yield "Choices", ", ".join(node.choices)
        yield "Refers to", node.refers_to.path if node.refers_to else ""
        for label, bound in (("Least", node.lowest), ("Most", node.highest)):
            yield label, "" if bound is None else quantity_text(bound, node.unit)
        yield "Default", node.default_text
    yield "If absent", node.absent
    yield "Ignored", node.ignored
    if isinstance(node, Listing):
        yield "Named by", node.named_by
    if isinstance(node, Listing | Group):
        members = node.inner.fields if isinstance(node, Listing) else node.members
        yield "Fields", "\n".join(f"{key}{_form(each)}" for key, each in members.items())


def _form(node: Field) -> str:
    if not isinstance(node, Input):
        return " (list)" if isinstance(node, Listing) else " (group)"
    if node.form == "quantity":
        return f" [{node.unit.text}]" if node.unit.text else ""
    return f" ({', '.join(node.choices) or node.form})"


def _cell_text(entry: Any, unit: Unit | None) -> str:
    if entry is None:
        return "–"
    return number_text(magnitude(entry, unit)) if unit else str(entry)


def _table_rows(table: Table) -> Iterator[Row]:
    yield "Says", table.says
    yield from _citation_rows(table.citation)
    ways = (f"{key.name}: {_BETWEEN[key.between]}" for key in table.keys if key.between)
    yield "Between rows", "; ".join(ways)
    units = [*(key.unit for key in table.keys), *table.columns.values()]
    names = [*(key.name for key in table.keys), *(name or "value" for name in table.columns)]
    lines = [[f"{n} [{u.text}]" if u and u.text else n for n, u in zip(names, units, strict=True)]]
    for row in table.rows:
        entries = zip((*row.keys, *row.cells), units, strict=True)
        lines.append([_cell_text(entry, unit) for entry, unit in entries])
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    yield "Rows", "\n".join("  ".join(map(str.ljust, line, widths)) for line in lines)
