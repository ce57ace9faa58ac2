"""Picks the items that `for cables by circuit` ranges over, from an index of the list."""

from collections.abc import Iterable
from typing import Any

from rulesengine.documents import limits
from rulesengine.language.absent import Absent
from rulesengine.packs.frames import NAME, Frame
from rulesengine.packs.nodes import Input, Scope

_TOO_MANY = Absent(fault=f"more than {limits.MATCHING_ITEMS} items have the same text")


class Matching:
    """The items whose `key` names the current item of `scope`, or has the same text as it has."""

    def __init__(self, key: Input, scope: Scope) -> None:
        self.key = key
        self.scope = scope
        # The last list asked about, with its index. As one tuple, threads can share it.
        self._last: tuple[object, dict[str | None, list[Frame]]] = (None, {})

    def __call__(self, items: Any, current: Frame) -> Any:
        if items.__class__ is Absent:
            return items
        indexed, index = self._last
        if indexed is not items:
            index = self._index(items)
            self._last = items, index
        if self.key.refers_to:
            return index.get(current[NAME], [])
        found = index.get(self._key_of(current), [])
        # Each of them ranges over all the others, so the trace grows with the square.
        return found if len(found) <= limits.MATCHING_ITEMS else _TOO_MANY

    def _index(self, items: Iterable[Frame]) -> dict[str | None, list[Frame]]:
        index: dict[str | None, list[Frame]] = {}
        for item in items:
            index.setdefault(self._key_of(item), []).append(item)
        return index

    def _key_of(self, item: Frame) -> str | None:
        held = item[self.key.slot]
        if held.__class__ is Absent:
            return None
        return str(held[NAME]) if self.key.refers_to else " ".join(held.casefold().split())
