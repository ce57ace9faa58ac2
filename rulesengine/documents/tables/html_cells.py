"""The value of a cell in an HTML table, from its text and what a spreadsheet noted beside it."""

import re

from rulesengine.documents.messages import say
from rulesengine.documents.tables.cells import (
    ERROR_TEXT,
    UNCALCULATED,
    DateCell,
    NumberCell,
    error_cell,
    faulty,
)
from rulesengine.documents.tables.number_formats import GENERAL, number_cell, number_format

_SHOWN = re.compile(r"(\D*)(\d(?:[\d.,'’\s-]*\d)?)([eE][+-]?\d{1,2})?(.*)", re.DOTALL)
_DATE = re.compile(r"\d+[-./]\d+[-./]\d+.*|\d+[-./ ]+[^\W\d]{3,}.*|[^\W\d]{3,}[-. ]+\d+|\d+:\d+.*")


def html_value(text: str, attributes: dict[str, str]) -> str:
    """The cell for a `td` that shows `text`. A number stored in its attributes comes first.

    >>> cell = html_value("12.3 W", {"sdval": "12.34"})
    >>> cell, cell.suffix
    ('12.34', 'W')
    """
    # LibreOffice notes the number 0 beside an error.
    if ERROR_TEXT.fullmatch(text) or "x:err" in attributes:
        return error_cell(text or "#ERROR")
    if "x:fmla" in attributes and not text and "x:str" not in attributes:
        return UNCALCULATED
    if not (stored := attributes.get("sdval") or attributes.get("x:num")):
        return text
    # The format's code is in the writer's language, so it is the text that gives the unit.
    value, shown = number_cell(stored, GENERAL), _SHOWN.fullmatch(text[:300])
    if not isinstance(value, NumberCell):
        return value
    if not shown:
        return value if not text.strip("#-– ") else text
    before, digits, exponent, after = shown.groups("")
    if "%" in text and _agrees(float(value) * 100, digits, exponent):
        return number_cell(stored, number_format("0%"))
    if _agrees(float(value), digits, exponent):
        value.suffix, value.pattern = (before + after).strip("+-−()., \xa0"), (f'"{text}',)
        return value
    if _DATE.fullmatch(text[:300]):
        return DateCell(text)
    cause = say("the cell shows another number than the {value} that it holds", value=value)
    return faulty(text, cause, say("Format the cell as a plain number."))


def _agrees(number: float, digits: str, exponent: str) -> bool:
    """Whether a number rounds to the digits shown, with their last mark decimal or not."""
    whole = float(re.sub(r"\D", "", digits))
    found = re.search(r"[.,](\d+)$", digits)
    decimals = len(found[1]) if found else 0
    steps = (10.0 ** (int(exponent[1:] or 0) - places) for places in (0, decimals))
    return any(abs(abs(number) - whole * step) <= 0.51 * step for step in steps)
