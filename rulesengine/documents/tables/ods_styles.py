"""The styles of an OpenDocument spreadsheet, with its number styles put as format codes."""

import re

from rulesengine.documents import limits
from rulesengine.documents.tables.damage import required
from rulesengine.documents.tables.markup import check_style_count, count_of
from rulesengine.documents.tables.number_formats import GENERAL, NumberFormat, number_format
from rulesengine.documents.xml_parser import Attributes

_NUMBER_STYLES = ("number-style", "currency-style", "percentage-style")
# Of these only the kind matters, so one code stands for each.
_OTHER_STYLES = {"text-style": "@", "date-style": "d", "time-style": "h"}
_TEXTS = ("text", "currency-symbol", "embedded-text")


class Styles:
    """Receives the elements that stand before the sheets."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.hidden_tables: set[str] = set()
        # Of each cell style, its parent and its number style.
        self.cells: dict[str, tuple[str, str]] = {}
        # Of each number style, its code, and the styles that replace it on a condition.
        self.codes: dict[str, str] = {}
        self.conditions: dict[str, list[tuple[str, str]]] = {}
        self.formats: dict[str, NumberFormat] = {}
        self.kind = self.name = self.digits = ""
        self.embedded_at = 0

    def open(self, name: str, attributes: Attributes) -> bool:
        """Takes in the start of an element, and returns whether its text is wanted."""
        if name == "style" or name.endswith("-style"):
            self.kind, self.name = name, attributes.get("name", "")
            if attributes.get("family") == "table-cell":
                parent = attributes.get("parent-style-name", "")
                self.cells[self.name] = parent, attributes.get("data-style-name", "")
            elif name in _NUMBER_STYLES:
                self.codes[self.name], self.conditions[self.name] = "", []
            elif name in _OTHER_STYLES:
                self.codes[self.name], self.conditions[self.name] = _OTHER_STYLES[name], []
            count = len(self.cells) + len(self.codes) + len(self.hidden_tables)
            check_style_count(count, self.file)
        elif name == "table-properties" and attributes.get("display") == "false":
            self.hidden_tables.add(self.name)
        elif name == "map" and self.kind in (*_NUMBER_STYLES, *_OTHER_STYLES):
            condition = required(attributes, "condition").removeprefix("value()")
            conditions = self.conditions[self.name]
            conditions[3:] = []
            conditions.append(
                (condition.replace("!=", "<>"), required(attributes, "apply-style-name"))
            )
        elif self.kind in _NUMBER_STYLES:
            if name == "number":
                self.digits = _digits(attributes)
            elif name in ("scientific-number", "fraction"):
                self._add("General")
            elif name == "embedded-text":
                self.embedded_at = count_of(attributes, "position", 0)
            return name in _TEXTS
        return False

    def close(self, name: str, text: str) -> None:
        if name == self.kind:
            self.kind = ""
        elif self.kind in _NUMBER_STYLES:
            literal = '"' + text.replace('"', '"\\""') + '"'
            if name == "number":
                self._add(self.digits)
            elif name == "embedded-text":
                marks = re.findall(r'"[^"]*"|.', self.digits[:1000].replace("General", "#"))
                point = marks.index(".") if "." in marks else len(marks)
                places = [at for at, mark in enumerate(marks[:point]) if mark in "0#"]
                if lacking := max(0, min(self.embedded_at, 30) - len(places)):
                    marks[:0] = literal, "#" * lacking
                else:
                    marks.insert([*places, point][-1 - min(self.embedded_at, 30)], literal)
                self.digits = "".join(marks)
            elif name in _TEXTS:
                is_percent = self.kind == "percentage-style"
                self._add(literal.replace("%", '"%"') if is_percent else literal)

    def _add(self, piece: str) -> None:
        self.codes[self.name] = (self.codes[self.name] + piece)[:1001]

    def format_of(self, style: str) -> NumberFormat:
        for _ in range(limits.NESTING):
            style, name = self.cells.get(style, ("", ""))
            if name or not style:
                break
        if name not in self.codes:
            return GENERAL
        if name not in self.formats:
            cases = [
                f"[{test}]{self.codes.get(other, 'General')}"
                for test, other in self.conditions[name]
            ]
            self.formats[name] = number_format(";".join([*cases, self.codes[name]]))
        return self.formats[name]


def _digits(attributes: Attributes) -> str:
    """The format code for the digits of a `number` element.

    >>> _digits({"min-integer-digits": "3", "decimal-places": "2", "min-decimal-places": "1"})
    '000.0#'
    """
    whole = min(count_of(attributes, "min-integer-digits", 0), 30)
    decimals = min(count_of(attributes, "decimal-places", 0), 30)
    zeros = min(int(attributes.get("min-decimal-places", decimals)), decimals)
    if float(attributes.get("display-factor", 1)) != 1:
        return "0,"
    if attributes.get("grouping") == "true" or ("decimal-places" not in attributes and whole < 2):
        return "General"
    return ("0" * whole or "#") + ("." + ("0" * zeros).ljust(decimals, "#") if decimals else "")
