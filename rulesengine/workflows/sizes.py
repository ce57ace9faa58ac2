"""The values of a field that can be bought or built."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import count
from typing import NamedTuple


class Sizes(NamedTuple):
    """A field's sizes, in its unit: the multiples of `step`, or else a rising `series`."""

    step: Decimal | None = None
    series: tuple[Decimal, ...] = ()

    def onwards(self, number: Decimal, lowering: bool) -> Iterator[Decimal]:
        """The sizes from `number` upwards, or downwards if `lowering`, the nearest first.

        With no sizes declared, it gives only the number itself.

        >>> next(Sizes(step=Decimal(50)).onwards(Decimal(620), lowering=False))
        Decimal('650')
        """
        if self.step:
            first = (number / self.step).to_integral(ROUND_FLOOR if lowering else ROUND_CEILING)
            return (each * self.step for each in count(int(first), -1 if lowering else 1))
        if lowering:
            return (each for each in reversed(self.series or (number,)) if each <= number)
        return (each for each in self.series or (number,) if each >= number)
