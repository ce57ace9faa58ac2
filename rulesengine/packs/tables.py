"""Look-up and interpolated tables. None extrapolates."""

import math
from bisect import bisect_left
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from rulesengine.documents.problems import NOWHERE, Place
from rulesengine.documents.wording import listed, quoted
from rulesengine.language.absent import TOLERANCE, Absent, merged
from rulesengine.packs.citations import Citation
from rulesengine.quantities.display import quantity_text
from rulesengine.quantities.units import Unit

BETWEEN = ("interpolate", "next_up", "next_down")


class Key(NamedTuple):
    """One key of a table. `unit` is None for a key that is text.

    `between` is what a number between two rows takes: one of `BETWEEN`, or else nothing.
    """

    name: str
    unit: Unit | None
    between: str = ""

    def text(self, value: Any) -> str:
        shown = quoted(value) if self.unit is None else quantity_text(value, self.unit)
        return f"{self.name.replace('_', ' ')} {shown}"


class Row(NamedTuple):
    """Keys and cells in base units. A cell that the table leaves empty is None."""

    keys: tuple[Any, ...]
    cells: tuple[float | None, ...]


@dataclass(eq=False)
class Table:
    name: str
    says: str
    citation: Citation
    keys: tuple[Key, ...]
    # A table with a single column leaves it unnamed.
    columns: dict[str, Unit]
    rows: list[Row]
    origin: str = ""
    place: Place = NOWHERE
    # As for a node: the layers to which its name belongs, and what they call it.
    layers: tuple[str, ...] = ()
    written: str = ""
    # What a formula calls it, if not by its symbol or its clause.
    label: str = ""
    # What the standard calls its cells.
    symbol: str = ""
    used: bool = field(default=False, init=False)


@dataclass(eq=False)
class Column:
    """What a call such as `bars.area(height, thickness)` looks into."""

    table: Table
    name: str

    @cached_property
    def listed(self) -> dict[Any, float | None]:
        """The cells by their exact keys; a lone key stands without a tuple."""
        position = list(self.table.columns).index(self.name)
        lone = len(self.table.keys) == 1
        return {row.keys[0] if lone else row.keys: row.cells[position] for row in self.table.rows}

    @cached_property
    def _levels(self) -> Any:
        """One level a key: its sorted values, and what stands under each."""
        position = list(self.table.columns).index(self.name)

        def level(rows: list[Row], depth: int) -> Any:
            if depth == len(self.table.keys):
                return rows[0].cells[position]
            under: dict[Any, list[Row]] = {}
            for row in rows:
                under.setdefault(row.keys[depth], []).append(row)
            return sorted(under), {key: level(group, depth + 1) for key, group in under.items()}

        return level(self.table.rows, 0)

    def look_up(self, *keys: Any) -> float | Absent:
        for key in keys:
            if key.__class__ is Absent:
                return merged(keys)
        found = self._find(self._levels, keys, 0)
        return self._miss(keys) if found is None else found

    def lists(self, *keys: Any) -> bool | Absent:
        """Whether a look-up with these keys would find a value."""
        if any(key.__class__ is Absent for key in keys):
            return merged(keys)
        return self._find(self._levels, keys, 0) is not None

    def _miss(self, keys: tuple[Any, ...]) -> Absent:
        sought = listed(map(Key.text, self.table.keys, keys), "and")
        return Absent(fault=f"{self.table.citation.clause} has no entry for {sought}")

    def _find(self, level: Any, keys: tuple[Any, ...], depth: int) -> Any:
        if depth == len(keys):
            return level
        rising, under = level
        wanted = keys[depth]
        if wanted in under:
            return self._find(under[wanted], keys, depth + 1)
        if self.table.keys[depth].unit is None:
            return None
        above = bisect_left(rising, wanted)
        neighbours = rising[max(above - 1, 0) : above + 1]
        for key in neighbours:
            if abs(wanted - key) <= TOLERANCE * abs(key):
                return self._find(under[key], keys, depth + 1)
        between = self.table.keys[depth].between
        if between in ("next_up", "next_down"):
            row = above - 1 if between == "next_down" else above
            # NaN compares as less than no key, and would take the first row.
            is_there = 0 <= row < len(rising) and math.isfinite(wanted)
            return self._find(under[rising[row]], keys, depth + 1) if is_there else None
        if len(neighbours) < 2 or not between:
            return None
        low, high = (self._find(under[key], keys, depth + 1) for key in neighbours)
        if low is None or high is None:
            return None
        return low + (high - low) * (wanted - neighbours[0]) / (neighbours[1] - neighbours[0])
