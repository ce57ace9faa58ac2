"""How a design's values read in the trace, and the steps of the inputs among them."""

from collections.abc import Collection
from typing import Any, TypeAlias

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.step_values import Steps, json_value, value_text
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.packs.model import NAME, PREFIX, Field, Frame, Input, Node, Ordinal, Rule, Scope

# The id of its step if it has one, its text in a formula, and its value.
Operand: TypeAlias = tuple[str | None, str, Any]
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
        value, key = frame[node.slot], frame[PREFIX] + node.name
        digits = 6
        if isinstance(node, Field):
            key = key if self.add_input(node, frame, key) else None
            # Inputs keep their digits, so that one just past a limit does not look like the limit.
            digits = 12
        elif node.__class__ is Ordinal:
            key = frame[PREFIX][: -len(frame[NAME]) - len("[].")]
        elif value is NOT_RELEVANT and node.__class__ is not Rule:
            key = None
        if value is True or value is False:
            text = "true" if value else "false"
        elif value.__class__ is Absent:
            text = "–" if value is NOT_RELEVANT else "?"
        elif value.__class__ is str:
            text = f'"{value}"'
        else:
            text = value_text(json_value(node, value), node.unit.text, digits)
            text = f"−{text[1:]}" if text[0] == "-" and value.__class__ is float else text
        operand = view[node.slot] = (key, text, value)
        return operand

    def add_input(self, node: Field, frame: Frame, key: str) -> bool:
        """Whether the field has a step. One that is left out and does not matter has none."""
        path, value = frame[PREFIX] + node.key, frame[node.slot]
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
