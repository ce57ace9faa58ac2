"""What a cell's number format says about the meaning of its number."""

import math
import re
from datetime import datetime, timedelta
from typing import NamedTuple

from rulesengine.documents.tables.cells import DateCell, NumberCell, faulty

_LITERALS = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]')
_BUILT_IN_DATES = frozenset((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)))


class NumberFormat(NamedTuple):
    is_date: bool = False
    is_percent: bool = False
    # It shows thousands or millions, so that the stored number is not the one seen.
    is_scaled: bool = False
    suffix: str = ""


GENERAL = NumberFormat()


def number_format(identifier: int, code: str | None) -> NumberFormat:
    """`code` is None for a format that is built in."""
    if code is None:
        return NumberFormat(identifier in _BUILT_IN_DATES, identifier in (9, 10))
    positive = code[:255].split(";")[0]
    bare = re.sub("(?i)general|e[+-]", "0", _LITERALS.sub("", positive))
    return NumberFormat(
        is_date=bool(re.search("(?i)[dmyhs]", bare)),
        is_percent="%" in bare,
        is_scaled=bool(re.search("[0#],+(?![0#?,])", bare)),
        suffix="".join(
            quoted or escaped for quoted, escaped in _LITERALS.findall(positive)
        ).strip(),
    )


def number_cell(stored: str, shown_as: NumberFormat, epoch: datetime) -> str:
    try:
        number = float(stored)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        return faulty(stored, "the cell's number is damaged", "Type it again.")
    if shown_as.is_date:
        try:
            moment = epoch + timedelta(seconds=round(number * 86400))
        except OverflowError:
            return DateCell(stored)
        return DateCell(moment.isoformat(" ").removesuffix(" 00:00:00"))
    # Spreadsheets show 15 digits. The rest is noise, as in 3.3000000000000003.
    if shown_as.is_percent:
        return NumberCell(f"{number * 100:.15g} %")
    if shown_as.is_scaled:
        cause = "the cell's format shows its number in thousands"
        return faulty(f"{number:.15g}", cause, "Format the cell as a plain number.")
    cell = NumberCell(f"{number:.15g}")
    if shown_as.suffix:
        cell.suffix = shown_as.suffix
    return cell
