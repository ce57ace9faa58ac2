"""How a design's values read in the trace, and the steps of the inputs among them."""

from collections.abc import Collection
from typing import Any, TypeAlias

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.step_values import Steps, json_value, value_text
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.packs.model import (
    NAME,
    PREFIX,
    Field,
    Frame,
    Input,
    Node,
    Ordinal,
    Reuse,
    Scope,
    Value,
)
from rulesengine.quantities.display import magnitude, with_unit

# The id of its step if it has one, its text in a formula, its value, and its text in a product.
Operand: TypeAlias = tuple[str | None, str, Any, str]
AS_TERM, AS_FACTOR = 1, 3
# A frame's operands by slot, each filled when first read. The last entry is the frame itself.
View: TypeAlias = list[Any]
Views: TypeAlias = dict[Scope, View]


class Operands:
    def __init__(self, facts: Facts, missing: Collection[str], steps: Steps) -> None:
        self.given = facts.given
        self.missing = missing
        self.steps = steps
        self.views: dict[int, View] = {}

    def view(self, frame: Frame) -> View:
        view = self.views.get(id(frame))
        if view is None:
            view = self.views[id(frame)] = [None] * len(frame)
            view.append(frame)
        return view

    def read(self, node: Node, view: View) -> Operand:
        frame = view[-1]
        value, kind = frame[node.slot], node.__class__
        key: str | None = frame[PREFIX] + node.name
        digits = 6
        if kind is Value or kind is Reuse:
            key = None if value is NOT_RELEVANT else key
        elif kind is Ordinal:
            key = frame[PREFIX][: -len(frame[NAME]) - len("[].")]
        elif isinstance(node, Field):
            key = key if self.add_input(node, frame) else None
            # Inputs keep their digits, so that one just past a limit does not look like the limit.
            digits = 12
        if value.__class__ is float:
            text = factor = with_unit(magnitude(value, node.unit), node.unit.text, digits)
            if text[0] == "-":
                text = f"−{text[1:]}"
                factor = f"({text})"
        elif value is True or value is False:
            text = factor = "true" if value else "false"
        elif value.__class__ is Absent:
            text = factor = "–" if value is NOT_RELEVANT else "?"
        elif value.__class__ is str:
            text = factor = f'"{value}"'
        else:
            text = factor = value_text(json_value(node, value), node.unit.text)
        operand = view[node.slot] = (key, text, value, factor)
        return operand

    def add_input(self, node: Field, frame: Frame) -> bool:
        """Whether the field has a step. One that is left out and does not matter has none."""
        key, path, value = frame[PREFIX] + node.name, frame[PREFIX] + node.key, frame[node.slot]
        step: dict[str, Any] = {"kind": "input", "value": None, "unit": node.unit.text}
        if path in self.missing:
            del step["value"]
            step["missing"] = True
        elif given := self.given.get(path):
            step["value"], step["typed"] = json_value(node, value), given.typed
            if given.evidence:
                step["evidence"] = given.evidence
        elif node.absent or (isinstance(node, Input) and node.default_text):
            if value.__class__ is not Absent:
                step["value"] = json_value(node, value)
            step["default"] = True
            if node.absent:
                step["absent"] = node.absent
            if node.citation.clause:
                step["clause"], step["basis"] = node.citation.clause, node.citation.basis
            if node.citation.reason:
                step["reason"] = node.citation.reason
        else:
            return False
        if node.says:
            step["says"] = node.says
        if node.symbol:
            step["symbol"] = node.symbol
        if isinstance(node, Input) and node.vouched:
            step["vouched"] = True
        if key != path:
            step["field"] = path
        self.steps[key] = step
        return True
