"""Finds a number in a designation such as `C32 3P`, by the text that stands around it."""

import re
from functools import lru_cache

from rulesengine.documents import limits

# `1.600` and `1 600` may be a thousand and six hundred, and `D02` is a name: none is a figure.
_GROUPED = re.compile(r"(?<![\w.,])[1-9]\d{0,2}(?:[ '’]\d{3})+(?!\d)")
_NUMBER = r"(?<![\d.,])(?!0\d|[1-9]\d{0,2}[.,]\d{3}(?!\d))(\d{1,9}(?:[.,]\d{1,6})?)(?![.,]?\d)"
# In `100-240 V` and `11/7.5 kW`, the first number shares the unit of the second.
_JOINED = re.compile(rf"(?<!\w){_NUMBER} ?(?:[-–/…]|\.\.\.?) ?$")
_ANY_NUMBER = r"(?<![\d.,])[\d.,?]+(?![\d.,?])"
_LETTER = r"[^\W\d_]"


def figure(text: str, patterns: tuple[str, ...]) -> float:
    """The number that stands as `#` does in the patterns. 0 if none does, or several differ.

    >>> figure("C32 3P", ("B #", "C #")), figure("B16 or C32", ("B #", "C #"))
    (32.0, 0.0)
    """
    text = searchable(text)
    found = {_number(number) for each in patterns for number in _compiled(each).findall(text)}
    return found.pop() if len(found) == 1 else 0.0


def searchable(text: str) -> str:
    """The text with single spaces, and `?` for each number whose digits are grouped.

    >>> searchable("ACB   1 600 A")
    'ACB ? A'
    """
    return _GROUPED.sub("?", " ".join(text[: limits.QUANTITY_CHARACTERS].split()))


def take_out(text: str, pattern: str, with_ranges: bool) -> tuple[list[float], str]:
    """The numbers that stand as `#` does in the pattern, and the text with `?` in their place.

    >>> take_out("11/7.5 kW 3P", "# kW", with_ranges=True)
    ([7.5, 11.0], '? 3P')
    """
    numbers = []
    while match := _compiled(pattern).search(text):
        numbers.append(_number(match[1]))
        before = text[: match.start()]
        while with_ranges and pattern[0] == "#" and (joined := _JOINED.search(before)):
            numbers.append(_number(joined[1]))
            before = before[: joined.start()]
        text = f"{before}?{text[match.end() :]}"
    return numbers, text


def has_word(text: str, word: str) -> bool:
    """Whether a searchable text has the word, with no letters running on. `#` is any number.

    >>> has_word("NH00 160 A", "nh"), has_word("160 A gear", "aR")
    (True, False)
    """
    return _compiled_word(word).search(text) is not None


@lru_cache(maxsize=256)
def _compiled_word(word: str) -> re.Pattern[str]:
    start = f"(?<!{_LETTER})" if word[:1].isalpha() else ""
    end = f"(?!{_LETTER})" if word[-1:].isalpha() else ""
    parts = (re.escape(each).replace(r"\ ", " ?") for each in word.split("#"))
    return re.compile(start + _ANY_NUMBER.join(parts) + end, re.IGNORECASE)


def _number(digits: str) -> float:
    return float(digits.replace(",", "."))


@lru_cache(maxsize=256)
def _compiled(pattern: str) -> re.Pattern[str]:
    """The regular expression for a pattern such as `# kW`.

    A space is optional, and letters may not run on into others. A lone `#` is the whole text.
    """
    before, mark, after = pattern.partition("#")
    if not mark:
        return re.compile("(?!)")
    if not before and not after:
        return re.compile(f"^{_NUMBER}$")
    start = f"(?<!{_LETTER})" if before[:1].isalpha() else ""
    end = f"(?!{_LETTER})" if not after or after[-1].isalpha() else ""
    # In `C 10 kA`, the number belongs to what follows it.
    unclaimed = rf"(?!(?<= )[\d.,]+ {_LETTER})" if not after else ""
    before, after = (re.escape(each).replace(r"\ ", " ?") for each in (before, after))
    return re.compile(start + before + unclaimed + _NUMBER + after + end, re.IGNORECASE)
