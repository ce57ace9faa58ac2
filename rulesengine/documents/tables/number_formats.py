"""What a cell's number format says about the meaning of its number: ECMA-376 Part 1, 18.8.31."""

import math
import operator
import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from rulesengine.documents.messages import say
from rulesengine.documents.tables.cells import DateCell, NumberCell, faulty

EPOCH = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*\]")
_COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}
_DIGITS = ("0", "#", "?", "general")
_SIGNS = (*_DIGITS, *".,%/@dmyhs123456789", "e+", "e-")
_BUILT_IN = {
    **{2: "0.00", 9: "0%", 10: "0.00%"},
    **dict.fromkeys((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), "d"),
}


class Section(NamedTuple):
    """One of the parts that `;` divides a format into."""

    # The comparison that a number must meet. The last section takes what is left.
    condition: tuple[str, float] | None = None
    is_date: bool = False
    is_percent: bool = False
    # It shows thousands or millions, so that the stored number is not the one seen.
    is_scaled: bool = False
    suffix: str = ""
    pattern: tuple[str, ...] = ()
    shows_number: bool = True


NumberFormat: TypeAlias = tuple[Section, ...]
GENERAL: NumberFormat = (Section(),)


def numbered_format(identifier: int, code: str | None) -> NumberFormat:
    """A workbook's format by its number and its code. `code` is None for a built-in one."""
    return number_format(_BUILT_IN.get(identifier, "") if code is None else code)


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat:
    """The sections of a format code, each with what it says about a number.

    >>> number_format('0.0" kW"')[0].suffix, number_format("0%")[0].is_percent
    ('kW', True)
    """
    if len(code) > 1000:
        raise ValueError("no spreadsheet holds a format this long")
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    sections = [_section(part) for part in parts[:3] if "@" not in part]
    if len(sections) < 2:
        return tuple(sections) or GENERAL
    first, second, *_ = sections
    if not (first.condition or second.condition):
        # The sections for negatives and for zero often leave the unit out.
        sections = [each if each.suffix or each.is_percent else first for each in sections]
        sections[0] = first
    # A section that shows only a word, or `-` for zero, says nothing about a unit.
    usual = next((each for each in sections if each.shows_number), first)
    implied = [(">" if sections[2:] or second.condition else ">=", 0.0), ("<", 0.0), None]
    return tuple(
        (each if each.shows_number else usual)._replace(condition=each.condition or condition)
        for each, condition in zip(sections, implied, strict=False)
    )


def _section(tokens: list[str]) -> Section:
    condition = None
    # Signs of the format in lower case, and literal text behind a quote.
    marks = []
    for token in tokens:
        if found := _CONDITION.fullmatch(token):
            condition = found[1], float(found[2])
        elif token.startswith("[$"):
            marks.append('"' + token[2:-1].partition("-")[0])
        elif re.fullmatch(r"(?i)\[[hms]+\]", token):
            marks.append("h")
        elif token.lower() in _SIGNS:
            marks.append(token.lower())
        elif token[0] in '"\\':
            marks.append('"' + (token[1:] if token[0] == "\\" else token.strip('"')))
        elif token[0] not in "[_*":
            marks.append('"' + token)
    signs = "".join("0" if mark in _DIGITS else mark for mark in marks if mark[0] != '"')
    is_date = bool(re.search("[dmyhs]", signs))
    suffix = "".join(mark[1:] for mark in marks if mark[0] == '"').strip().lstrip("+-− ")
    is_pattern = all(mark[0] == '"' or mark in "0#." for mark in marks) and "0" in signs
    return Section(
        condition,
        is_date,
        is_percent="%" in signs,
        is_scaled=bool(re.search("0,+(?![0,])", signs)),
        suffix=suffix[1:-1].strip() if re.fullmatch(r"\(.*\)", suffix) else suffix,
        pattern=tuple(marks) if is_pattern else (),
        shows_number=is_date or "0" in signs,
    )


def number_cell(stored: str | float, shown_as: NumberFormat, epoch: datetime = EPOCH) -> str:
    """The cell for a stored number under its format: a number, a date or a faulty cell.

    >>> number_cell("0.6", number_format("0%")), number_cell(2, number_format("d"))
    ('60 %', '1900-01-01')
    """
    try:
        number = float(stored)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        return faulty(str(stored), say("the cell's number is damaged"), say("Type it again."))
    for section in shown_as:
        if not section.condition or _COMPARISONS[section.condition[0]](
            number, section.condition[1]
        ):
            break
    if section.is_date:
        try:
            return date_cell((epoch + timedelta(seconds=round(number * 86400))).isoformat())
        except OverflowError:
            return DateCell(stored)
    # Spreadsheets show 15 digits. The rest is noise, as in 3.3000000000000003.
    if section.is_percent:
        return NumberCell(f"{number * 100:.15g} %")
    if section.is_scaled:
        cause = say("the cell's format shows its number in thousands")
        return faulty(f"{number:.15g}", cause, say("Format the cell as a plain number."))
    return NumberCell(f"{number:.15g}", section.suffix, section.pattern)


def date_cell(iso: str) -> DateCell:
    return DateCell(iso.removesuffix(".000").replace("T", " ").removesuffix(" 00:00:00"))


def shown_text(cell: str) -> str:
    """A name as its sheet shows it, where it is stored as a number. No digit is lost.

    >>> shown_text(number_cell(123, number_format("00-000")))
    '00-123'
    """
    if not (isinstance(cell, NumberCell) and cell.pattern):
        return str(cell)
    pattern = cell.pattern
    if all(mark[0] == '"' for mark in pattern):
        return "".join(mark[1:] for mark in pattern)
    point = pattern.index(".") if "." in pattern else len(pattern)
    before, after = pattern[:point], pattern[point + 1 :]
    whole, _, decimals = cell.partition(".")
    if not (whole + decimals).isdigit() or len(decimals) > after.count("0") + after.count("#"):
        return str(cell)
    left = _filled(before[::-1], whole.lstrip("0")[::-1])[::-1]
    return "".join([*left, *pattern[point : point + 1], *_filled(after, decimals)]).strip()


def _filled(marks: tuple[str, ...], digits: str) -> list[str]:
    """The marks on one side of a format's decimal point, with `digits` in their places.

    Both run outwards from the point. The last place takes all the digits that are left.
    """
    places = [at for at, mark in enumerate(marks) if mark in ("0", "#")]
    pieces = ["0" if mark == "0" else mark[1:] for mark in marks]
    for at, digit in zip(places, digits, strict=False):
        pieces[at] = digit
    end = places[-1] + 1 if places else 0
    return [*pieces[:end], *digits[len(places) :], *pieces[end:]]
