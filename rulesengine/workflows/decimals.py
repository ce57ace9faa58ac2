"""The numbers that a search tries. They are decimals, so that what is printed is what was tried."""

from decimal import Context, Decimal

from rulesengine.packs.nodes import Input

# Digits of an answer, and of the search behind it.
SHOWN, FINEST = 4, 7
_SMALLEST = -6
_ROOMY = Context(prec=400)


def last_place(number: Decimal, digits: int, node: Input) -> Decimal:
    """The step between neighbours that have so many digits. Whole numbers are never rounded."""
    if node.form == "integer":
        return Decimal(1)
    # On a scale such as °C, being near zero is no reason for more decimals.
    least = 1 if node.unit.absolute else _SMALLEST
    size = max(number.adjusted(), least) if number else least
    return Decimal(1).scaleb(min(size - digits + 1, 0))


def rounded(number: Decimal, digits: int, rounding: str, node: Input) -> Decimal:
    return number.quantize(last_place(number, digits, node), rounding, _ROOMY)


def plain_text(number: Decimal) -> str:
    """A number with no exponent, no trailing zeros, and no sign on zero.

    >>> [plain_text(Decimal(each)) for each in ("1.2E+3", "2.50", "-0")]
    ['1200', '2.5', '0']
    """
    return f"{number.normalize(_ROOMY):f}" if number else "0"
