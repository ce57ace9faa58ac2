"""The tables that size wiring, against the standard's tables that they turn round."""

import pytest

from rulesengine.packs.library import load_pack
from tests.rules.boards import EDITIONS

every_edition = pytest.mark.parametrize("standard", EDITIONS)


@every_edition
def test_the_least_cable_is_the_smallest_that_carries_the_current(standard):
    tables = load_pack(standard).tables
    most = {}
    for row in tables["cable_current"].rows:
        most[row.keys[0]] = max(most.get(row.keys[0], 0), row.cells[0] or 0)
    assert [(*row.keys, *row.cells) for row in tables["least_cable"].rows] == sorted(
        (current, area) for area, current in most.items()
    )


@every_edition
@pytest.mark.parametrize(("supply", "column"), [("ac", 2), ("dc", 3)])
def test_the_least_bar_loses_most_among_those_that_carry_the_current(standard, supply, column):
    tables = load_pack(standard).tables

    def resistance(row):
        area, k3, *_ = row.cells
        return (k3 if supply == "ac" else 1) / (area * row.keys[2])

    least = [row for row in tables["least_bar"].rows if row.keys[0] == supply]
    for current in range(433, int(max(row.cells[column] for row in tables["bar"].rows)) + 1):
        permitted = [row for row in tables["bar"].rows if row.cells[column] >= current]
        chosen = next(row.cells for row in least if row.keys[1] >= current)
        [row] = [each for each in permitted if each.keys == tuple(chosen)]
        assert resistance(row) == pytest.approx(max(map(resistance, permitted))), current
