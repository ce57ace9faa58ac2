"""Several fields in one cell, as in `2x50x10` or `3x2,5 mm²`."""

import re
from typing import NamedTuple

from rulesengine.documents.messages import from_pack, joined, say
from rulesengine.documents.problems import Place, ReadingError
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import listed, quoted
from rulesengine.importing.figures import figure_of
from rulesengine.importing.vocabulary import Terms
from rulesengine.packs.nodes import Input
from rulesengine.quantities.numbers import tidied

_NUMBER = r"[0-9]{1,5}(?:[.,][0-9]{1,2})?"
# The second x is Cyrillic. `G` says that one of the cores is the earth.
_TIMES = r" ?[xXхХ×*G] ?"
_SIZE = re.compile(rf"({_NUMBER}(?:{_TIMES}{_NUMBER})+) ?([^\d\s.,+].{{0,15}})?")


class Size(NamedTuple):
    cells: dict[str, Scalar]
    # The unit that was assumed, where neither cell nor header has one.
    assumed_unit: str


def is_size(cell: str) -> bool:
    """Whether the cell is numbers with `x` between them.

    >>> is_size("3x2,5 mm²"), is_size("2,5")
    (True, False)
    """
    return bool(_SIZE.fullmatch(tidied(cell)))


def size_parts(cell: str) -> list[str]:
    """The numbers of a size, each with the cell's unit if it has one.

    >>> size_parts("2000 x 800 mm")
    ['2000 mm', '800 mm']
    """
    found = _SIZE.fullmatch(tidied(cell))
    return [f"{e} {found[2] or ''}".strip() for e in re.split(_TIMES, found[1])] if found else []


def read_size(cell: str, header_unit: str, place: Place, terms: Terms) -> Size:
    """The fields that a cell such as `2x50x10` gives.

    `size_gives` has a count, which may be left out, and then measures, the largest first.
    """
    found = _SIZE.fullmatch(tidied(cell))
    assert found
    count, *measures = terms.size_gives
    numbers = [each.replace(",", ".") for each in re.split(_TIMES, found[1])]
    if len(numbers) == len(measures):
        numbers.insert(0, "1")
    times, *rest = numbers
    rest.sort(key=float, reverse=True)
    # In `20x10x2` the count stands last, or is no count.
    if len(rest) != len(measures) or (rest[1:] and float(times) >= float(rest[0])):
        cause = say(
            "{cell} is not a size of the form `{form}`",
            cell=quoted(cell),
            form=" x ".join(terms.size_gives),
        )
        raise ReadingError(
            cause, say("Write it so, or give {names} apart.", names=listed(terms.size_gives, "and"))
        )
    stated = found[2] or header_unit
    unit = stated or terms.inputs[measures[0]].unit.text
    texts = [times, *(f"{each} {unit}" for each in rest)]
    cells = {key: Scalar(text, place) for key, text in zip((count, *measures), texts, strict=True)}
    return Size(cells, "" if stated else unit)


def add_size(size: Size, cells: dict[str, Scalar], inputs: dict[str, Input]) -> None:
    """Adds a size's fields to a row's `cells`.

    A field's own column may repeat a figure, or multiply a count of 1, but not differ.
    """
    for key, cell in size.cells.items():
        own, node = cells.setdefault(key, cell), inputs[key]
        is_single = node.form == "integer" and cell.text == "1"
        if not is_single and figure_of(own, node) != figure_of(cell, node):
            raise ReadingError(
                say(
                    "the size gives `{key}` as {cell}, but its own column has {own}",
                    key=key,
                    cell=cell.text,
                    own=own.text,
                ),
                joined(" ", (say("Keep one of them."), from_pack(node.says))),
            )
