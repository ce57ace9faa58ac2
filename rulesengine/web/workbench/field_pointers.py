"""From a field's path, `sections[incomer].height`, to its place in the page's data and form."""

from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.packs.nodes import Field, Group, Listing
from rulesengine.packs.scopes import DESIGN_KEYS, SUPPLEMENTS
from rulesengine.render.phrases import capital, form_label, said
from rulesengine.render.translations import _
from rulesengine.results.items import Item, stated


class FieldPointer(NamedTuple):
    """A field's place in the data, `sections/0/height`, and its label, `Section a › Height`."""

    pointer: str = ""
    label: str = ""

    def inner(self, key: str | int, label: str) -> "FieldPointer":
        pointer = f"{self.pointer}/{key}" if self.pointer else str(key)
        return FieldPointer(pointer, f"{self.label} › {label}" if self.label else label)


class FieldPointers:
    """Finds the pointer for a path. An item's fields are added when one is first asked for."""

    def __init__(self, facts: Facts | None = None) -> None:
        self.by_path = {
            key: FieldPointer(key, _(key.replace("_", " ").capitalize()))
            for key in (*DESIGN_KEYS, SUPPLEMENTS)
        }
        # By their ids, the items whose fields are not yet added.
        self._waiting: dict[str, Item] = {}
        if facts:
            self._add(facts.pack.root.fields, stated(facts), FieldPointer())

    def _add(self, fields: dict[str, Field], item: Item, above: FieldPointer) -> None:
        for key, node in fields.items():
            own = self.by_path[item.prefix + node.key] = above.inner(key, form_label(node))
            if isinstance(node, Group):
                self._add(node.members, item, own)
            elif isinstance(node, Listing):
                kind = capital(said(node.inner.item))
                for index, inner in enumerate(item.inner(node.inner)):
                    self.by_path[inner.id] = above.inner(f"{key}/{index}", f"{kind} {inner.name}")
                    self._waiting[inner.id] = inner

    def of(self, path: str) -> FieldPointer:
        """The pointer for a path. An unknown key stands under the nearest field that is known."""
        known = path
        while known and known not in self.by_path:
            known = known.rpartition(".")[0]
        if known != path and (item := self._waiting.pop(known, None)):
            self._add(item.scope.fields, item, self.by_path[known])
            return self.of(path)
        nearest = self.by_path.get(known, FieldPointer())
        unknown = path[len(known) + 1 :] if known else path
        return nearest.inner(unknown, unknown) if unknown else nearest
