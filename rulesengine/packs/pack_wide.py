"""Reads the keys of a pack's file that belong to no scope, such as `gates` and `clauses`."""

from collections.abc import Container
from typing import Any

from rulesengine.documents.tree import Mapping, to_plain
from rulesengine.packs.amending import ChangeLog
from rulesengine.packs.declarations import Declarations, Referral
from rulesengine.packs.fields import Fields
from rulesengine.packs.ownership import qualified
from rulesengine.packs.pack import Clause
from rulesengine.packs.sources import Header


def read_gates(
    file: Fields, layer: Header, definitions: Declarations, first: Container[str], log: ChangeLog
) -> None:
    """Reads the named groups under `gates`. `first` has the groups of the first release."""
    gates = file.group("gates")
    for name in gates.mapping.entries:
        final = name
        if layer.is_overlay and name not in first:
            final = _own_group_name(name, layer, definitions)
        elif name in definitions.gates and layer.supplement:
            gates.complain(name, f"a supplement only adds, so it cannot replace `{name}`")
        elif name in definitions.gates:
            log.note(layer, "replaced", "gate", name)
        definitions.gates[final] = gates.texts(name)


def _own_group_name(name: str, layer: Header, definitions: Declarations) -> str:
    """A free name for an overlay's group of gates.

    A group that is named like a lower layer's value would take that value's place too.
    """
    declared = (each.declarations for each in definitions.blocks.values())
    taken = {*definitions.gates, *(each for names in declared for each in names)}
    final = qualified(name, layer.id, taken) if name in taken else name
    return definitions.renamed.setdefault((layer.id, f"gates {name}"), final)


def refuse_keys_of_standards(file: Fields) -> None:
    """Reports each key in a file of house rules that only a standard may have."""
    for key in ("recite", "clauses", "presentation", "see_also"):
        if key in file:
            file.complain(key, f"`{key}` belongs to a standard, not to house rules")


def read_referrals(file: Fields) -> dict[str, Referral]:
    """The standards under `see_also`, by their ids."""
    group, referrals = file.group("see_also"), {}
    for standard, _, place in file.entries("see_also"):
        says = group.required(standard, "Say what that standard offers.")
        referrals[standard] = Referral(standard, says, place)
    return referrals


def read_presentation(file: Fields, layer: Header) -> dict[str, Any]:
    """What stands under `presentation`, as plain data."""
    presentation = to_plain(file.group("presentation").mapping)
    return {layer.key_prefix + key: each for key, each in presentation.items()}


def read_clauses(file: Fields, layer: Header) -> dict[str, Clause]:
    """The entries of the index under `clauses`, by their numbers."""
    group, clauses = file.group("clauses"), {}
    for number, tree in group.mapping.entries.items():
        if isinstance(tree, Mapping):
            entry = group.group(number, ("title", "no_rule"))
            title, no_rule = entry.required("title"), entry.text("no_rule")
        else:
            title, no_rule = group.required(number), ""
        clauses[layer.key_prefix + number] = Clause(title, no_rule, layer.id)
    return clauses
