"""Reads the figures of a label such as `C32 3P`, by the words that a pack gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from rulesengine.language.absent import NOT_RELEVANT, Absent, merged
from rulesengine.language.figures import has_word, searchable, take_out

# Which value a figure takes where a label gives it several. Otherwise it takes none.
SEVERAL = {"highest": max, "lowest": min}


@dataclass(frozen=True)
class Figure:
    """One number that a label may name, such as its amperes, and how to find it."""

    name: str
    # Each pattern, with what a 1 in place of its `#` stands for, in base units.
    patterns: tuple[tuple[str, float], ...]
    has_unit: bool
    # A value up to this is something else, and is passed over.
    above: float
    several: str
    # In place of patterns: the figure is how many of these the label has.
    words: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class LabelReader:
    """Reads the figures of a label. Each number goes to the first figure with a pattern for it."""

    passes_over: Sequence[str]
    figures: Sequence[Figure]

    def figure(self, text: Any, name: str) -> Any:
        """The figure `name` of a label. Not relevant unless the label names it beyond doubt.

        >>> poles = Figure("poles", (("# P", 1.0),), has_unit=False, above=0.0, several="")
        >>> LabelReader(passes_over=(), figures=[poles]).figure("C32 3P", "poles")
        3.0
        """
        if text.__class__ is Absent:
            return merged((text,))
        return _read(self, text).get(name, NOT_RELEVANT)


@lru_cache(maxsize=4096)
def _read(reader: LabelReader, label: str) -> dict[str, float]:
    text = searchable(label)
    counts = {each.name: sum(has_word(text, w) for w in each.words) for each in reader.figures}
    found = {name: float(count) for name, count in counts.items() if count}
    for pattern in reader.passes_over:
        _, text = take_out(text, pattern, with_ranges=False)
    for figure in reader.figures:
        values: set[float] = set()
        for pattern, worth in figure.patterns:
            numbers, text = take_out(text, pattern, with_ranges=figure.has_unit)
            values.update(each * worth for each in numbers if each * worth > figure.above)
        if len(values) == 1:
            found[figure.name] = values.pop()
        elif values and figure.several:
            found[figure.name] = SEVERAL[figure.several](values)
    return found
