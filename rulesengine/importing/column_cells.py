"""What the cells of a column could be, whatever its header says."""

import re
from collections.abc import Container
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rulesengine.documents.problems import ReadingError
from rulesengine.documents.tables.cells import DateCell, FaultyCell, NumberCell
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.wording import folded, normal_key
from rulesengine.packs.input_values import read_value
from rulesengine.packs.nodes import Input
from rulesengine.quantities.kinds import is_unit, typed_unit
from rulesengine.quantities.numbers import read_number, tidied

# A limit is often the end of a range or follows a short word: `-25...+55 °C`, `max. 40 °C`.
_LEAD = re.compile(
    r"(?:(?:[^\W\d_]{1,4} )?[-+−–]? ?[0-9]+ ?(?:°[^\W\d]?)? ?(?:\.{2,3}|[…÷~/–-]|[^\W\d_]{1,3} )"
    r"|[<≤~≈=x×*]+|[^\W\d_][a-zа-я]{1,3}\.? |[^\W\d_][a-zа-я]{1,3}\.) ?(?=[-+]?[0-9])"
)
_SUM = re.compile(r"[0-9]{1,4}(?: ?\+ ?[0-9]{1,4})+")
_DECIMAL = re.compile(r"([0-9]{1,4})[.,]([0-9]{1,20})")
_TIMES = re.compile(r"^([0-9]{1,4}) ?[xх×]( ?)(?=[^\W\d])|(?<=[^\W\d])\w* [xх×] ?([0-9]{1,4})$")
_COUNTED = re.compile(r"(?<![\w.,-])([0-9]{1,4}) ?([^\W\d_]{3,8}|[^\W\da-zA-Z_]{2})\b")
_SURE_RUN = 5
_LONG_LIST = 10


class Figure(NamedTuple):
    value: float
    # What follows the number, in the cell or in its format.
    unit: str
    # False for the end of a range, such as the 55 of `-25...+55 °C`.
    is_plain: bool


def figure_in(cell: str) -> Figure | None:
    """The number that a cell seems to hold, read more loosely than a field's, or None.

    >>> figure_in("max. 40 °C")
    Figure(value=40.0, unit='°C', is_plain=True)
    >>> figure_in("-25...+55 °C").is_plain, figure_in("2+3").value, figure_in("Fan")
    (False, 5.0, None)
    """
    if isinstance(cell, DateCell) or len(cell) > 40 or not (figure := _figure(str(cell))):
        return None
    if isinstance(cell, NumberCell) and cell.suffix:
        return figure._replace(unit=cell.suffix)
    return figure


@lru_cache(maxsize=4096)
def _figure(cell: str) -> Figure | None:
    if cell.isascii() and cell.isdigit() and len(cell) < 10:
        return Figure(float(cell), "", True)
    whole = tidied(cell).strip("()'")
    if _SUM.fullmatch(whole):
        return Figure(float(sum(map(int, whole.split("+")))), "", True)
    lead = _LEAD.match(whole)
    text = whole[lead.end() :] if lead else whole
    try:
        value, rest, _ = read_number(text, max(".,", key=text.rfind) if "," in text else "")
    except ReadingError:
        return None
    is_led = bool(lead and re.search("[0-9]", lead[0]))
    return Figure(value, rest, not is_led)


def count_in(text: str, pieces: Container[str], is_label: bool = False) -> int:
    """The count that a text states, or 0. A relay whose label is `2xCO` is one.

    >>> [count_in(each, {"pcs"}) for each in ("12 x MCB", "MCB C16 x 12", "Relay (8 pcs)", "4 x 2")]
    [12, 12, 8, 0]
    """
    times = _TIMES.search(text[:200])
    if times and not (is_label and not times[2]):
        return int(times[1] or times[3])
    found = _COUNTED.findall(text[:200])
    return max((int(number) for number, word in found if folded(word) in pieces), default=0)


def is_designation(cell: str) -> bool:
    """Whether a text has both digits and letters, so is no mistyped number or lone word.

    >>> is_designation("B16"), is_designation("1,6"), is_designation("spare")
    (True, False, False)
    """
    return type(cell) is str and any(map(str.isdigit, cell)) and any(map(str.isalpha, cell))


def choice_in(cell: str, node: Input) -> object:
    """The choice or flag that a cell gives the field, or None if it gives none."""
    if node.form == "text" or (node.form == "choice" and not _may_be_choice(cell, node)):
        return None
    try:
        return read_value(node, cell)[0]
    except ReadingError:
        return None


def _may_be_choice(cell: str, node: Input) -> bool:
    """A quick test of whether the cell is one of the field's choices.

    A refusal looks for the nearest choice, which is too slow for each cell of a column.
    """
    is_translated = node.words and node.words.meaning(cell, node.choices)
    return normal_key(cell) in node.aliases or bool(is_translated)


def numbers_the_rows(values: list[float], is_likely: bool, is_first: bool) -> bool:
    """Whether a column's values only number its rows, rising by 1 or by 10.

    A few such values may well be counts, unless the header suggests row numbers (`is_likely`) or
    the column is the first.

    >>> numbers_the_rows([1, 2, 3], True, False), numbers_the_rows([1, 2, 3], False, False)
    (True, False)
    """
    step = 10 if values[:1] == [10] else 1
    if len(values) < (_SURE_RUN if is_likely else _LONG_LIST):
        is_likely = is_likely or (is_first and len(values) >= _SURE_RUN)
        is_even = all(after == before + step for before, after in pairwise(values))
        return is_likely and len(values) > 1 and values[0] <= step and is_even
    # A long list may skip a number, and begin again.
    steps, run = [], 1
    for before, after in pairwise(values):
        if after > before:
            steps.append(after - before)
            run += 1
        elif run >= 3 and after == values[0]:
            run = 1
        else:
            return False
    return 3 * steps.count(step) > 2 * len(steps)


def has_decimals_of_a_measure(cells: list[str]) -> bool:
    """Whether the cells' decimals look like those of a measure, such as a loss.

    Prices show two decimals, weights three, and `1.1`, `1.2`, `2.1` number the rows.

    >>> has_decimals_of_a_measure(["4.5", "12"]), has_decimals_of_a_measure(["4.50", "12.00"])
    (True, False)
    """
    parts = [found.groups() for cell in cells if (found := _DECIMAL.fullmatch(shown_text(cell)))]
    places = {len(decimals) for _, decimals in parts}
    if 1 not in places or max(places) > 2 or not any(int(each) for _, each in parts):
        return False
    outline = [(int(whole), int(decimals)) for whole, decimals in parts]
    steps = (b in ((a[0], a[1] + 1), (a[0] + 1, 1)) for a, b in pairwise(outline))
    return not (outline[1:] and outline[0] == (1, 1) and all(steps))


def value_of(figure: Figure, unit: str, node: Input) -> float | None:
    """The figure in base units. None unless its own unit, or else `unit`, suits the field."""
    try:
        spelling = figure.unit or unit
        return typed_unit(spelling, node.unit.text).to_base(figure.value) if spelling else None
    except ReadingError:
        return None


def is_unit_of(spelling: str, node: Input) -> bool:
    return bool(node.unit.text and value_of(Figure(1, "", True), spelling, node))


def fits(cell: str, unit: str, node: Input) -> bool:
    """Whether the field could take the cell, under a header with this unit."""
    if isinstance(cell, FaultyCell) or not node.is_number:
        return not isinstance(cell, FaultyCell) and choice_in(cell, node) is not None
    if not (figure := figure_in(cell)) or not figure.is_plain:
        return False
    if node.form == "integer":
        word = (figure.unit or unit).rstrip(".")
        return figure.value.is_integer() and (not word or (word.isalpha() and not is_unit(word)))
    value = value_of(figure, unit or ("" if node.unit.text else "1"), node)
    low, high = node.lowest, node.highest
    return value is not None and (low is None or value >= low) and (high is None or value <= high)
