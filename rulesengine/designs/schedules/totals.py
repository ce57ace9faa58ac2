"""Tells a row of totals from an item. In doubt it is an item, which errs on the safe side."""

import math
from collections import defaultdict
from collections.abc import Iterable

from rulesengine.designs.schedules.vocabulary import words_of

# Totals are often rounded for show.
_ROUNDING = 0.005


class Totals:
    """Show it the rows in order: `is_total` for each, then `add` for those that are items."""

    def __init__(self, labels: Iterable[str], context: Iterable[str]) -> None:
        """`context` has what else a label may hold, as the headers do in `Total loss [W]`."""
        self.labels = [words for label in labels if (words := words_of(label))]
        self.edges = {word for words in self.labels for word in (words[0], words[-1])}
        self.context = {word for text in context for word in words_of(text)}
        self.since_top, self.since_total = _Sums(), _Sums()

    def rest_of(self, text: str) -> list[str] | None:
        """The other words of a text that begins or ends as a total's label does."""
        words = words_of(text)
        if not words or not (words[0] in self.edges or words[-1] in self.edges):
            return None
        rests = [words[len(each) :] for each in self.labels if words[: len(each)] == each]
        rests += [words[: -len(each)] for each in self.labels if words[-len(each) :] == each]
        return min(rests, key=len, default=None)

    def is_total(self, names: list[str], remarks: list[str], figures: dict[str, float]) -> bool:
        """`names` are the texts that tell items apart, and `remarks` the row's other texts."""
        rests = [self.rest_of(text) for text in names]
        if None in rests and all(rest is None for rest in rests):
            return False
        labels = [rest for rest in (*rests, *map(self.rest_of, remarks)) if rest is not None]
        if labels and None not in rests and any(map(self.context.issuperset, labels)):
            found = all(self.context.issuperset(rest or ()) for rest in rests)
        else:
            found = False
        if not found and (labels or self.since_top.are_named):
            sums = (self.since_top, self.since_total)
            # A description such as `Total energy meter` beside a tag is an item's.
            may_be = rests[0] is not None if rests else True
            found = may_be and any(each.agree_with(figures) for each in sums)
        if found:
            self.since_total = _Sums()
        return found

    def add(self, is_named: bool, figures: dict[str, float], counts: dict[str, float]) -> None:
        self.since_top.add(is_named, figures, counts)
        self.since_total.add(is_named, figures, counts)


class _Sums:
    """Each column's sum: plain, and weighted by each column of counts."""

    def __init__(self) -> None:
        self.rows = 0
        self.are_named = True
        self.plain: dict[str, float] = defaultdict(float)
        self.added_by: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))

    def add(self, is_named: bool, figures: dict[str, float], counts: dict[str, float]) -> None:
        self.rows += 1
        self.are_named &= is_named
        for key, figure in figures.items():
            self.plain[key] += figure
            for name, count in counts.items():
                self.added_by[key][name] += figure * (count - 1)

    def agree_with(self, figures: dict[str, float]) -> bool:
        def agrees(key: str, figure: float) -> bool:
            sums = (self.plain[key] + more for more in (0, *self.added_by[key].values()))
            return any(math.isclose(figure, each, rel_tol=_ROUNDING) for each in sums)

        return (
            self.rows > 1 and any(figures.values()) and all(map(agrees, figures, figures.values()))
        )
