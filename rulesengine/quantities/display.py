"""Base-unit floats as the numbers and text that people see."""

from rulesengine.quantities.units import Unit


def magnitude(value: float, unit: Unit) -> float:
    """The value in `unit`, without the noise that a conversion leaves in the last digits."""
    if unit.offset:
        shifted = (value - unit.offset) / unit.factor
        # Five times quicker than `round(shifted, 12)`.
        return round(shifted * 1e12) / 1e12 if -1e3 < shifted < 1e3 else shifted
    return value if unit.factor == 1 else float(f"{value / unit.factor:.15g}")


def number_text(number: float, digits: int = 6) -> str:
    text = "%.*g" % (digits, number + 0.0)  # noqa: UP031 - half the time of a nested format
    if "e" in text and 1 <= abs(number) < 1e15:
        return f"{number:.0f}"
    return text


def with_unit(number: float, unit_text: str, digits: int = 6) -> str:
    text = number_text(number, digits)
    return f"{text} {unit_text}" if unit_text else text


def quantity_text(value: float, unit: Unit, digits: int = 6) -> str:
    return with_unit(magnitude(value, unit), unit.text, digits)


def rounded_text(number: float, unit_text: str) -> str:
    """A number for a summary: one decimal, or enough digits that a small one keeps its sign."""
    size = abs(number)
    if size < 1e-9:
        return with_unit(0.0, unit_text)
    if size < 1e-4:
        return f"{float(f'{number:.1g}'):.9f}".rstrip("0") + f" {unit_text}".rstrip()
    if size < 1 or not unit_text:
        return with_unit(number, unit_text, 2 if unit_text else 4)
    return f"{number:.{0 if size >= 1000 else 1}f} {unit_text}"
