"""Numbers as people write them: decimal commas, grouped digits and fractions."""

import re
import unicodedata
from typing import NamedTuple

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import quoted

# As East Asian keyboards type digits and letters.
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+)[/⁄]([0-9]+)(?![0-9.,])")
_SIGN_FRACTION = re.compile(r"([0-9]*) ?([¼-¾⅐-⅞])")
_DIGITS = re.compile(r"([0-9.,](?:[0-9.,]|[ '’](?=[0-9]))*)([eE][+-]?[0-9]+)?")
# What nearly everybody types, and has only one reading.
_PLAIN = re.compile(r"([0-9]{1,9}(?:\.[0-9]{1,2})?)(?: (°?[A-Za-z]{1,3}²?))?")
_RANGE = re.compile(r"[0-9][^ .…]*(?: \S+)? ?(?:\.{2,3}|…) ?[-+−]? ?[0-9]")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ '’.,])[0-9]{3}(?:\1[0-9]{3})*")
_EITHER_MARK = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_DECIMALS = re.compile(r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}")


class Number(NamedTuple):
    value: float
    # What follows the number, such as its unit.
    rest: str
    # What `1.200` would be if its point grouped thousands.
    other_reading: float | None = None


def tidied(text: str) -> str:
    """The text with single plain spaces, and with ASCII in place of full-width characters."""
    return " ".join((text if text.isascii() else text.translate(_FULL_WIDTH)).split())


def read_number(text: str, decimal_mark: str = "") -> Number:
    """The number that `text` begins with. `decimal_mark` settles `1,220` where it is known.

    >>> read_number("1 234,5 W")
    Number(value=1234.5, rest='W', other_reading=None)
    >>> read_number("1 1/2 in").value, read_number("1,220", ",").value
    (1.5, 1.22)
    """
    if not decimal_mark and (plain := _PLAIN.fullmatch(text)):
        return Number(float(plain[1]), plain[2] or "")
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise ReadingError(say("{text} is too long to be a number", text=quoted(text)))
    body = tidied(text)
    sign = -1.0 if body[:1] in ("-", "−", "–") else 1.0
    if sign < 0 or body[:1] == "+":
        body = body[1:].lstrip()
    other = None
    if _RANGE.match(body):
        raise ReadingError(
            say("{text} is a range", text=quoted(text)), say("Give the one value that is meant.")
        )
    if found := _FRACTION.match(body):
        value = _fraction(found, text)
    elif found := _SIGN_FRACTION.match(body):
        value = int(found[1] or 0) + unicodedata.numeric(found[2])
    elif (found := _DIGITS.match(body)) and found[1].strip(".,"):
        digits = found[1]
        if _EITHER_MARK.fullmatch(digits) and not found[2] and not decimal_mark:
            other = sign * float(digits[:-4] + digits[-3:])
            if "," in digits:
                raise _two_readings(text, other, body[found.end() :])
        value = float(_plain_digits(digits, decimal_mark, text) + (found[2] or ""))
    else:
        raise ReadingError(
            say("{text} is not a number", text=quoted(text)),
            say("Begin it with digits, as in `0`."),
        )
    if value > limits.MAGNITUDE:
        raise ReadingError(say("{text} is too large a number", text=quoted(text)))
    return Number(sign * value + 0.0, body[found.end() :].strip(), other)


def _fraction(found: re.Match[str], text: str) -> float:
    """The value of a fraction such as `1 1/2`. `50/60 Hz` and `400/630 A` name two values."""
    whole, above, below = (int(part or 0) for part in found.groups())
    if not above < below <= 64 or (not whole and above >= 10 and below not in (16, 32, 64)):
        raise ReadingError(
            say("{text} is not one number", text=quoted(text)), say("Give a single value.")
        )
    return whole + above / below


def _two_readings(text: str, as_thousands: float, rest: str) -> ReadingError:
    """The error for a number such as `1,200`, whose comma may be a decimal mark or not."""
    decimal, thousands = f"{as_thousands / 1000:g}{rest}", f"{as_thousands:g}{rest}"
    return ReadingError(
        say(
            "{text} can be read two ways: {decimal} or {thousands}",
            text=quoted(text),
            decimal=decimal,
            thousands=thousands,
        ),
        say("Write `{decimal}` or `{thousands}`.", decimal=decimal, thousands=thousands),
    )


def _plain_digits(digits: str, decimal_mark: str, text: str) -> str:
    """The digits as `float` reads them. `text` is the whole quantity, for an error.

    >>> _plain_digits("1.234,5", "", "1.234,5 W")
    '1234.5'
    """
    if not decimal_mark:
        last = max(".,", key=digits.rfind)
        decimal_mark = last if digits.count(last) == 1 else "\0"
    whole, _, decimals = digits.partition(decimal_mark)
    whole_is_valid = not whole or whole.isdigit() or _GROUPED.fullmatch(whole)
    if not whole_is_valid or not _DECIMALS.fullmatch(decimals):
        raise ReadingError(
            say("{text} is not a number", text=quoted(text)),
            say("Use one decimal mark, and group digits only in threes."),
        )
    return f"{re.sub('[^0-9]', '', whole) or 0}.{decimals.replace(' ', '') or 0}"
