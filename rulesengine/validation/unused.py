"""What a pack defines and never uses."""

import re
from collections.abc import Iterator
from typing import Any

from rulesengine.documents.problems import Problem
from rulesengine.documents.tree import Mapping, Scalar
from rulesengine.documents.wording import did_you_mean
from rulesengine.language import syntax
from rulesengine.language.parser import parse_expression
from rulesengine.packs.declarations import Declarations
from rulesengine.packs.merging import Merger
from rulesengine.packs.nodes import Field, Group, Input, Listing, Node, Reuse, Rule, Value
from rulesengine.packs.pack import Pack
from rulesengine.validation.definitions import EXPRESSION_KEYS, answers_for, definitions, sites_of

_PLACEHOLDER = re.compile(r"\{([\w.]+)")


def unused_items(pack: Pack) -> Iterator[Problem]:
    yield from pack.idle_changes
    yield from _unused_nodes(pack)
    for table in pack.tables.values():
        if not table.used and answers_for(pack, table.origin):
            yield Problem("no formula looks into this table", table.place, table.name, "Remove it.")
    # Linking leaves no trace of parameters, gates' groups, or a calculation that is not reused.
    written = Merger(pack.sources, []).definitions
    yield from _unused_calculations(pack, written)
    yield from _unused_gates(pack, written)


def _nodes_read(pack: Pack) -> set[Node]:
    """Every node that an expression names, or passes through on the way to another."""
    trees = (site.tree for node in pack.nodes() for site in sites_of(node))
    names = (part for tree in trees for part in syntax.walk(tree) if isinstance(part, syntax.Name))
    return {step for name in names for step in name.target.steps}


def _names_shown(pack: Pack) -> set[str]:
    """The names that the pack's presentation puts in a report."""
    # To be asked for in a form is not to be shown in a report.
    reported = [each for key, each in pack.presentation.items() if not key.endswith("form")]
    return set(_presented(reported))


def _unused_nodes(pack: Pack) -> Iterator[Problem]:
    read, shown = _nodes_read(pack), _names_shown(pack)
    results = {value for scope in pack.root.descendants() for value in scope.results}
    for node, copies in definitions(pack).items():
        is_read = not read.isdisjoint(copies)
        is_shown = node.written in shown or not results.isdisjoint(copies)
        if not answers_for(pack, node.origin):
            continue
        if isinstance(node, Field) and _is_ignored(node):
            if is_read:
                cause = "this input is `ignored`, but a rule or a value uses it"
                yield Problem(cause, node.place, node.path, "Remove `ignored`.")
        elif isinstance(node, Input) and not is_read and node.form != "text":
            # Showing an input is not using it: a design would be asked for it in vain.
            hint = "Use it, remove it, or say under `ignored` why the pack has no use for it."
            yield Problem("no rule or value uses this input", node.place, node.path, hint)
        elif isinstance(node, Value) and not (is_read or is_shown):
            hint = "Use it, list it under `results`, or remove it."
            yield Problem("nothing uses this value", node.place, node.path, hint)


def _is_ignored(node: Node | None) -> bool:
    """Whether the field is marked `ignored`, or stands in a group or a list that is."""
    if not isinstance(node, Field):
        return False
    holder = node.scope.nodes.get(node.key.rpartition(".")[0], node.scope.holder)
    return bool(node.ignored) or (isinstance(holder, Group | Listing) and _is_ignored(holder))


def _presented(data: Any) -> Iterator[str]:
    """The names that a presentation holds, alone or as placeholders in its prose."""
    if isinstance(data, str):
        for name in (data, *_PLACEHOLDER.findall(data)):
            yield name.rpartition(".")[2]
    elif data:
        parts = [*data, *data.values()] if isinstance(data, dict) else data
        for part in parts:
            yield from _presented(part)


def _unused_calculations(pack: Pack, written: Declarations) -> Iterator[Problem]:
    """Calculations that nothing reuses, and parameters that their calculation does not read."""
    reused = {node.calculation for node in pack.nodes() if isinstance(node, Reuse)}
    for heading, block in written.blocks.items():
        name = heading.removeprefix("calculation ")
        if name == heading:
            continue
        if name not in reused:
            if any(
                answers_for(pack, declaration.layer.id)
                for declaration in block.declarations.values()
            ):
                hint = "Name it under `reuse`, or remove it."
                yield Problem("nothing reuses this calculation", block.place, name, hint)
            continue
        names = {
            each
            for declaration in block.declarations.values()
            for each in _names_in(declaration.body)
        }
        for parameter in block.parameters:
            if parameter not in names and not pack.top.is_overlay:
                cause = f"the calculation does not use its parameter `{parameter}`"
                yield Problem(cause, block.place, name, "Remove it.")


def _unused_gates(pack: Pack, written: Declarations) -> Iterator[Problem]:
    """Groups under `gates` that no rule names, and members of them that are no value."""
    values = [node.written for node in pack.nodes() if isinstance(node, Value)]
    gates = {gate for node in pack.nodes() if isinstance(node, Rule) for gate in node.gates}
    place = pack.sources[-1].header.place
    for gate, members in written.gates.items():
        if gate not in gates and not pack.top.is_overlay:
            yield Problem("no rule gates this group", place, f"gates.{gate}", "Remove it.")
        for member in members:
            if member not in values:
                cause = f"`{member}` is no value, so nothing of that name is gated"
                yield Problem(cause, place, f"gates.{gate}", did_you_mean(member, values))


def _names_in(body: Mapping, arguments: bool = False) -> Iterator[str]:
    for key, tree in body.entries.items():
        if isinstance(tree, Mapping):
            yield from _names_in(tree, key == "with")
        elif isinstance(tree, Scalar) and tree.text and (arguments or key in EXPRESSION_KEYS):
            parts = syntax.walk(parse_expression(tree.text))
            yield from (part.text.split(".")[0] for part in parts if isinstance(part, syntax.Name))
