"""Counts the tags in a cell, however they are written."""

import math
import re
from collections import Counter
from collections.abc import Iterable

_NUMBERS = r"[0-9]{1,4}(?:[._][0-9]{1,3}){0,2}"
_TAG = re.compile(rf"(?:[=+\-\w.]*[=+\-.])?[0-9]{{0,4}}([^\W\d_]{{1,8}})-?{_NUMBERS}[^\W\d_]?")
_GAP = re.compile(r"(\s*(?:…|\.{2,3}|÷|~)\s*|\s+[-–—]\s+|\s*[,;/&]\s*|\s+)")
_DASHED = re.compile(
    rf"(?<![^\W_])([0-9]*[^\W\d_]{{1,8}}-?)({_NUMBERS})([-–—]{{1,2}})(\1)?({_NUMBERS})(?!\w)"
)
_SUB_NUMBER = re.compile(r"(?<=[0-9])-[0-9]+$")


def is_tag(cell: str) -> bool:
    """Whether the cell is one tag or several, and nothing else.

    >>> is_tag("-Q1"), is_tag("K1, K2"), is_tag("Fan 1")
    (True, True, False)
    """
    first, *others = _GAP.split(_with_plain_gaps(cell))[::2]
    return bool(_TAG.fullmatch(first)) and all(_TAG.fullmatch(e) or e.isdecimal() for e in others)


def count_tags(cell: str) -> float:
    """How many tags a cell names. Infinite for what may be a range, but cannot be counted.

    >>> [count_tags(each) for each in ("1Q1…1Q4", "-T1..3", "K1, Q1", "F1-4", "=A1+S1-3Q1", "Fan")]
    [4, 3, 2, 4, 1, 0]
    >>> count_tags("F1 bis F12")
    inf
    """
    pieces = _GAP.split(_with_plain_gaps(cell))
    count: float = 0
    letters, numbers, follows_word = "", list[int](), False
    for gap, piece in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        is_range = bool(numbers) and gap.strip()[:1] in ("…", ".", "÷", "~", "-", "–", "—")
        if tag := _TAG.fullmatch(piece):
            own = _numbers_in(piece)
            if follows_word and tag[1] == letters and _steps(numbers, own) > 1:
                return math.inf
            # `PLC1 DI16` and `A1/Q1` are each one name.
            is_another = not count or tag[1] == letters or gap.strip() in (",", ";", "&")
            letters, follows_word = tag[1], False
        elif numbers and piece.isdecimal():
            # `C16/3` and `C1,6` are no lists.
            own = [*numbers[:-1], int(piece)]
            is_another = gap == ", " or (bool(gap.strip()) and own[-1] == numbers[-1] + 1)
        else:
            follows_word = True
            continue
        if is_range:
            count += _steps(numbers, own)
        elif is_another:
            count += 1
        numbers = own
    has_dots = re.search(r"[0-9]\w?\s?(…|\.\.).{0,20}[0-9]", cell[:2000])
    return math.inf if has_dots and count < 2 else count


def tag_counts(cells: Iterable[str]) -> dict[str, float]:
    """How many tags each cell of a column names.

    `F1-4` is a range, unless the column also has an `F1-3`.

    >>> tag_counts(["F1-4"])["F1-4"], tag_counts(["F1-3", "F1-4"])["F1-4"]
    (4, 1)
    """
    distinct = {*cells}
    stems = Counter(_SUB_NUMBER.sub("", cell) for cell in distinct if _SUB_NUMBER.search(cell))
    return {c: 1 if stems[_SUB_NUMBER.sub("", c)] > 1 else count_tags(c) for c in distinct}


def _numbers_in(text: str) -> list[int]:
    return [int(each) for each in re.findall("[0-9]+", text)]


def _steps(first: list[int], last: list[int]) -> float:
    """How far two tags' numbers lie apart. Infinite unless just one number differs, and rises."""
    steps = [b - a for a, b in zip(first[::-1], last[::-1], strict=False) if a != b]
    return steps[0] if len(steps) == 1 and steps[0] > 0 else math.inf


def _with_plain_gaps(cell: str) -> str:
    """The cell without brackets, and with `…` in each range that a dash wrote.

    After a leading `=`, `+` or `-`, signs separate the levels of one name: in `-K1-K2`, K2 is
    within K1.

    >>> _with_plain_gaps("(K1-K4)"), _with_plain_gaps("-K1-K2")
    ('K1…4', '-K1-K2')
    """
    text = re.sub(r"[()\[\]#*]", " ", cell[:2000]).strip(" .:")
    has_levels = text.startswith(("=", "+", "-"))

    def as_range(found: re.Match[str]) -> str:
        stem, first, dash, repeated, last = found.groups()
        start, end = _numbers_in(first), _numbers_in(last)
        if (has_levels and repeated and dash == "-") or end <= start[-len(end) :]:
            return found[0]
        return f"{stem}{first}…{last if last.isdecimal() else stem + last}"

    return _DASHED.sub(as_range, text if has_levels else text.replace("+", ","))
