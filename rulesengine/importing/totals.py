"""Tells whether a row is labelled as a total, and whether it is the sum of other rows."""

import math
from collections.abc import Iterable
from itertools import product

from rulesengine.documents.wording import words_of
from rulesengine.importing.vocabulary import Terms

# Totals are often rounded for show.
_ROUNDING = 0.005
# Among a row's figures: all that one piece has of the main quantity, such as its loss.
WHOLE = "*"


class TotalLabels:
    """Recognises the label of a row of totals.

    >>> labels = TotalLabels(["total"], ["Loss [W]"])
    >>> labels.is_one("Total loss"), labels.is_one("Total energy meter")
    (True, False)
    """

    def __init__(self, labels: Iterable[str], context: Iterable[str]) -> None:
        """`context` has what else a label may hold, as the headers do in `Total loss [W]`."""
        self.labels = [words for label in labels if (words := words_of(label))]
        self.edges = {word for words in self.labels for word in (words[0], words[-1])}
        self.context = {word for text in context for word in words_of(text)}

    def resembles(self, text: str) -> bool:
        """Whether a text begins or ends like a total's label, as `Total energy meter` does."""
        return self._rest_of(text) is not None

    def is_one(self, text: str) -> bool:
        """Whether a text is a total's label, with no other words than those of the context."""
        rest = self._rest_of(text)
        return rest is not None and self.context.issuperset(rest)

    def _rest_of(self, text: str) -> list[str] | None:
        """The other words of a text that begins or ends as a total's label does."""
        words = words_of(text)
        if not words or not (words[0] in self.edges or words[-1] in self.edges):
            return None
        rests = [words[len(each) :] for each in self.labels if words[: len(each)] == each]
        rests += [words[: -len(each)] for each in self.labels if words[-len(each) :] == each]
        return min(rests, key=len, default=None)


def adds_up(
    total: dict[str, float], count: float, rows: list[dict[str, float]], terms: Terms
) -> bool:
    """Whether each figure of `total` is the sum of its column in `rows`.

    The sum may be plain, or take each row as often as it counts.
    A `count` above 1 must be that of the rows, or of their pieces.
    """
    counts = [key for key, node in terms.inputs.items() if node.form == "integer"]

    def agrees(key: str, figure: float) -> bool:
        columns = (key, WHOLE) if key in terms.main_keys else (key,)
        ways = product(columns, ("", *counts))
        sums = (sum(row.get(each, 0) * row.get(by, 1) for row in rows) for each, by in ways)
        half = 0.5 if figure.is_integer() and figure >= 10 else 0
        return any(math.isclose(figure, each, rel_tol=_ROUNDING, abs_tol=half) for each in sums)

    pieces = sum(row.get(terms.count_key, 1) for row in rows)
    is_counted = count in (0, 1, len(rows), pieces)
    return is_counted and any(total.values()) and all(map(agrees, total, total.values()))
