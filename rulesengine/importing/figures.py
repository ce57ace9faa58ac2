"""The numbers in an item's fields, before the design's reader has its say on them."""

import math

from rulesengine.documents.problems import ReadingError
from rulesengine.documents.tree import Scalar, Tree
from rulesengine.importing.vocabulary import Terms
from rulesengine.packs.nodes import Input
from rulesengine.quantities.reading import read_quantity


def figure_of(tree: Tree | None, node: Input) -> float | None:
    """A field's value in base units, or None if it is no valid number.

    It raises nothing, since the design's reader reports such a value.
    """
    try:
        if isinstance(tree, Scalar) and tree.text:
            return read_quantity(tree.text, node.unit.text).value
    except ReadingError:
        pass
    return None


def figures_of(cells: dict[str, Scalar], terms: Terms) -> dict[str, float]:
    numbers = (key for key in cells if terms.is_number(key))
    found = ((key, figure_of(cells[key], terms.inputs[key])) for key in numbers)
    return {key: figure for key, figure in found if figure is not None}


def pieces_of(cells: dict[str, Scalar], terms: Terms) -> int:
    """How many pieces a row stands for. It is 0 if its count cannot be read."""
    if not (key := terms.count_key):
        return 1
    node = terms.inputs[key]
    return int((figure_of(cells[key], node) if key in cells else node.default) or 0)


def main_figure_of(cells: dict[str, Scalar], terms: Terms) -> float:
    """What one piece has of the list's main quantity, such as its loss, as the table states it."""
    figures = figures_of(cells, terms)
    # A count with no default, as of poles, multiplies the figure that is stated for each of them.
    parts = math.prod(n for key, n in figures.items() if terms.counts_parts(key))
    return sum(
        figures.get(key, 0) * (parts if key in terms.alternatives[1:] else 1)
        for key in terms.main_keys
    )


def drop_unstated(cells: dict[str, Scalar], terms: Terms) -> None:
    """Removes the zeros that makers print for a figure stated another way, or not at all."""

    def is_zero(key: str) -> bool:
        return figure_of(cells[key], terms.inputs[key]) == 0

    given = [key for key in terms.alternatives if key in cells]
    zeros = [key for key in given if is_zero(key)] if len(given) > 1 else []
    if len(zeros) == len(given):
        # Where all of them are 0, the first stays.
        zeros = zeros[1:]
    for key in zeros:
        del cells[key]
    for key in terms.zero_is_empty:
        if key in cells and is_zero(key):
            del cells[key]
