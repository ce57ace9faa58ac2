"""Reads an input of type `label`: the figures that it may name, and the words for each."""

from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import quoted
from rulesengine.language.labels import SEVERAL, Figure, LabelReader
from rulesengine.packs.citations import CITATION_KEYS
from rulesengine.packs.fields import Fields
from rulesengine.quantities.reading import read_quantity

FIGURE_KEYS = ("says", "label", *CITATION_KEYS, "unit", "written", "above", "several", "any_of")


def read_label(fields: Fields) -> LabelReader:
    group = fields.group("figures")
    figures = [_figure(name, group.group(name)) for name in group.mapping.entries]
    return LabelReader(_patterns(fields, "passes_over"), figures)


def _figure(name: str, fields: Fields) -> Figure:
    fields.required("unit", "`unit: 1` is a plain number.")
    known = fields.unit("unit")
    unit = known.text if known else ""
    if "any_of" in fields:
        for key in filter(fields.__contains__, ("written", "above", "several")):
            fields.complain(key, f"a figure with `any_of` counts words, so it has no `{key}`")
        if unit:
            fields.complain("unit", "a figure with `any_of` counts words", "Give `unit: 1`.")
        if not (words := fields.texts("any_of")):
            fields.complain("any_of", "`any_of` has no words")
        return Figure(name, (), False, 0.0, "", words)

    def quantity(holder: Fields, key: str, text: str) -> float:
        try:
            return read_quantity(text, unit).value
        except ReadingError as error:
            holder.complain(key, error.cause, error.hint)
            return 0.0

    written = fields.group("written")
    if not written.mapping.entries:
        fields.complain("", "`written` is missing", 'Give patterns, as in `{1 kW: ["# kW"]}`.')
    patterns = tuple(
        (pattern, quantity(written, worth, worth))
        for worth in written.mapping.entries
        for pattern in _patterns(written, worth)
    )
    above = quantity(fields, "above", fields.text("above")) if "above" in fields else 0.0
    several = fields.choice("several", SEVERAL, "highest") if "several" in fields else ""
    return Figure(name, patterns, bool(unit), above, several)


def _patterns(fields: Fields, key: str) -> tuple[str, ...]:
    patterns = fields.texts(key)
    for pattern in patterns:
        if pattern.count("#") != 1:
            fields.complain(key, f"{quoted(pattern)} needs one `#` for its number")
    return patterns
