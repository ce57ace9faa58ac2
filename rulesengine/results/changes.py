"""A design with some facts changed, for solving, suggestions and batches. The original stays."""

from collections.abc import Mapping as Changes
from dataclasses import replace
from typing import Any

from rulesengine.designs.facts import Facts, Given
from rulesengine.designs.reader import read_facts, read_field
from rulesengine.documents.tree import Mapping, Sequence, Tree, is_blank
from rulesengine.documents.wording import normal_key
from rulesengine.results.items import Item
from rulesengine.results.paths import Target, groups_around, why_ignored


def with_changes(facts: Facts, changes: Changes[Target, Tree | None]) -> Facts:
    """The facts that reading the changed design would give.

    A change to None leaves a field out, and with it any group that it leaves empty. Evidence for
    the old value goes with the old value.
    """
    document = facts.document
    for (item, node), tree in changes.items():
        keys = [key for listing, index in item.route for key in (listing.key, index)]
        changed = _changed(document, [*keys, *node.key.split(".")], tree)
        document = changed if isinstance(changed, Mapping) else Mapping({}, document.place)
    # Text may name an item, what is left out may take its group along, and a group may warn.
    if facts.problems or any(
        not tree or node.form in ("text", "reference") or why_ignored(node)
        for (_, node), tree in changes.items()
    ):
        return read_facts(document, facts.pack)
    paths = {target.path for target in changes}
    warnings = [each for each in facts.warnings if each.field not in paths]
    root, given = facts.root.copy(), facts.given.copy()
    facts = replace(
        facts, document=document, root=root, given=given, warnings=warnings, problems=[]
    )
    copies = {id(root)}
    for (item, node), tree in changes.items():
        frame = root
        for listing, index in item.route:
            frame = _own_copy(_own_copy(frame, listing.slot, copies), index, copies)
        for group in groups_around(node):
            frame[group.slot] = True
            given.setdefault(item.prefix + group.key, Given("given", document.place))
        read_field(facts, frame, node, tree)
    return facts


def alone(facts: Facts, item: Item) -> Facts:
    """The facts without the other items of `item`'s outermost list.

    The item keeps its name and its place in the row.
    """
    ((listing, index),) = item.route
    root = facts.root.copy()
    root[listing.slot] = [root[listing.slot][index]]
    return replace(facts, root=root)


def _own_copy(holder: list[Any], index: int, copies: set[int]) -> list[Any]:
    """The list at `holder[index]`, first replaced by a copy unless it is among `copies`."""
    if id(holder[index]) not in copies:
        holder[index] = holder[index].copy()
        copies.add(id(holder[index]))
    held: list[Any] = holder[index]
    return held


def _changed(old: Tree | None, keys: list[str | int], new: Tree | None) -> Tree | None:
    """A copy of `old` with `new` at the path `keys`. None if that leaves it empty."""
    if not keys:
        return new
    key = keys[0]
    if isinstance(key, int):
        assert isinstance(old, Sequence)
        items = old.items.copy()
        items[key] = _changed(items[key], keys[1:], new) or Mapping({}, items[key].place)
        return Sequence(items, old.place)
    group = old if isinstance(old, Mapping) else Mapping({})
    entries = group.entries.copy()
    if key not in entries:
        key = next((typed for typed in entries if normal_key(typed) == key), key)
    inner = _changed(entries.get(key), keys[1:], new)
    if inner is not None:
        entries[key] = inner
    else:
        entries.pop(key, None)
        if all(map(is_blank, entries.values())):
            return None
    return Mapping(entries, group.place, group.key_places)
