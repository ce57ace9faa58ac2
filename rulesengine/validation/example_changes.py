"""Lays an example's changes over the design that it starts from."""

from dataclasses import replace

from rulesengine.designs.reader import item_name
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tree import Mapping, Sequence, Tree, is_blank
from rulesengine.documents.wording import quoted
from rulesengine.packs.nodes import Listing, Scope
from rulesengine.results.paths import EVERY, parts_of_path


def changed(design: Mapping, changes: Mapping, scope: Scope | None) -> Mapping:
    """The design with the changes made: groups merge, anything else replaces, a null removes.

    A key may be a path. `sections[b]` is one item of a list, and `section` is each of them.
    """
    entries, places = dict(design.entries), dict(design.key_places)
    lists = [each for each in scope.fields.values() if isinstance(each, Listing)] if scope else []
    for path, change in changes.entries.items():
        place = changes.place_of(path)
        key, item, tree = _first_step(path, change, place)
        listing = next((each for each in lists if key in (each.key, each.inner.item)), None)
        if listing and (item or key != listing.key):
            items = _with_items_changed(entries.get(listing.key), listing, item, tree)
            if items is None:
                raise refusal(f"the design has no item {quoted(path)} to change", place)
            entries[listing.key] = items
        elif item is not None:
            raise refusal(f"{quoted(key)} is not a list", place)
        elif is_blank(tree):
            entries.pop(key, None)
        else:
            if isinstance(tree, Mapping):
                before = entries.get(key)
                tree = changed(before if isinstance(before, Mapping) else Mapping({}), tree, None)
            entries[key], places[key] = tree, place
    return Mapping(entries, changes.place, places)


def _first_step(path: str, change: Tree, place: Place) -> tuple[str, str | None, Tree]:
    """The path's first key, the item named after it if any, and the change under the rest.

    >>> key, item, change = _first_step("sections[b].fan.airflow", Mapping({}), Place(""))
    >>> key, item, list(change.entries)
    ('sections', 'b', ['fan.airflow'])
    """
    parts = list(parts_of_path(path))
    if not parts or parts[0].bracketed:
        raise refusal(f"{quoted(path)} is not the path of a field", place)
    key = parts.pop(0).text
    item = parts.pop(0).text if parts and parts[0].bracketed else None
    if rest := "".join(f"[{text}]" if bracketed else f".{text}" for text, bracketed in parts):
        change = Mapping({rest[1:]: change}, place)
    return key, item, change


def _with_items_changed(
    items: Tree | None, listing: Listing, name: str | None, changes: Tree
) -> Sequence | None:
    """The list with the item `name` changed, or every item if it is None. None if no item fits."""
    if not isinstance(items, Sequence):
        return None
    if not isinstance(changes, Mapping):
        raise refusal(f"a {listing.inner.item} is changed by a group of fields", changes.place)
    names = [item_name(listing, item) for item in items.items]
    after: list[Tree] = []
    for position, (item, its_name) in enumerate(zip(items.items, names, strict=True), 1):
        # A name goes before a position.
        is_meant = name in (None, EVERY, its_name) or (name not in names and name == str(position))
        if is_meant and isinstance(item, Mapping):
            item = changed(item, changes, listing.inner)
        after.append(item)
    touched = any(one is not other for one, other in zip(after, items.items, strict=True))
    return replace(items, items=after) if touched else None
