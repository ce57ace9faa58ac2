"""How a design's values read in the trace, and the steps of the inputs among them."""

from collections.abc import Collection
from typing import Any, TypeAlias

from rulesengine.designs.facts import Facts
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.packs.frames import NAME, PREFIX, Frame
from rulesengine.packs.nodes import Field, Node, Ordinal, Reuse, Scope, Supposition, Value
from rulesengine.quantities.display import magnitude, with_unit
from rulesengine.results.trace.step_values import (
    StepData,
    WrittenSteps,
    json_value,
    present,
    value_text,
)

# The id of its step if it has one, its text in a formula, its value, and its text in a product.
Operand: TypeAlias = tuple[str | None, str, Any, str]
AS_TERM, AS_FACTOR = 1, 3
# A frame's operands by slot, each filled when first read. The last entry is the frame itself.
View: TypeAlias = list[Any]
Views: TypeAlias = dict[Scope, View]


def absence_text(value: Absent, node: Node) -> str:
    """What a formula shows for a node without a value: its name, or a dash if not relevant."""
    return "–" if value is NOT_RELEVANT else node.symbol or node.name


class Operands:
    """Makes each operand when it is first read, and adds the step of each input to `steps`."""

    def __init__(self, facts: Facts, missing: Collection[str], steps: WrittenSteps) -> None:
        self.given = facts.given
        self.missing = missing
        self.steps = steps
        self.views: dict[int, View] = {}
        self.plans: dict[Field, tuple[StepData, StepData]] = facts.pack.compiled.setdefault(
            Operands, {}
        )

    def view(self, frame: Frame) -> View:
        view = self.views.get(id(frame))
        if view is None:
            view = self.views[id(frame)] = [None] * len(frame)
            view.append(frame)
        return view

    def read(self, node: Node, view: View) -> Operand:
        frame = view[-1]
        value, kind = frame[node.slot], node.__class__
        if len(frame) > node.scope.size and node not in frame[-1].supposition.changed:
            return self.read_original(node, view)
        key: str | None = frame[PREFIX] + node.name
        digits = 6
        if kind is Value or kind is Reuse or kind is Supposition:
            key = None if value is NOT_RELEVANT else key
        elif isinstance(node, Ordinal):
            key = frame[PREFIX][: -len(frame[NAME]) - len("[].")]
            if isinstance(holder := node.scope.holder, Field):
                key = key.removesuffix(holder.key) + holder.name
        elif isinstance(node, Field):
            key = key if self.add_input(node, frame, value) else None
            # Inputs keep their digits, so that one just past a limit does not look like the limit.
            digits = 12
        if kind is Supposition:
            text = factor = f'"{frame[node.slot + 1]}"'
        elif value.__class__ is float:
            text = factor = with_unit(magnitude(value, node.unit), node.unit.text, digits)
            if text[0] == "-":
                text = f"−{text[1:]}"
                factor = f"({text})"
        elif value is True or value is False:
            text = factor = "true" if value else "false"
        elif value.__class__ is Absent:
            text = factor = absence_text(value, node)
        elif value.__class__ is str:
            text = factor = f'"{value}"'
        else:
            text = factor = value_text(json_value(node, value), node.unit.text)
        operand = view[node.slot] = (key, text, value, factor)
        return operand

    def read_original(self, node: Node, view: View) -> Operand:
        """The operand of a node that a supposition leaves alone.

        It keeps the step that it has in the real item.
        """
        original = self.view(view[-1][-1].original)
        key, text, _, factor = original[node.slot] or self.read(node, original)
        operand = view[node.slot] = (key, text, view[-1][node.slot], factor)
        return operand

    def add_input(self, node: Field, frame: Frame, value: Any) -> bool:
        """Adds a field's step, and says whether it has one.

        A field that is left out and does not matter has none.
        """
        described, if_left_out = self.plans.get(node) or self.plan(node)
        path, unit = frame[PREFIX] + node.key, node.unit.text
        step: StepData
        if path in self.missing:
            step = {"kind": "input", "unit": unit, "missing": True, **described}
        elif given := self.given.get(path):
            stated = json_value(node, value)
            step = {
                "kind": "input",
                "value": stated,
                "unit": unit,
                "typed": given.typed,
                **described,
            }
            if stated == 0 and (statement := getattr(node, "vouched_zero", "")):
                step |= present(says=statement, vouched=True, clause=node.citation.clause)
            if given.evidence:
                step["evidence"] = given.evidence
        elif if_left_out:
            step = if_left_out.copy()
            if value.__class__ is not Absent:
                step["value"] = json_value(node, value)
        else:
            return False
        if node.name == node.key:
            self.steps[path] = step
        else:
            self.steps[frame[PREFIX] + node.name] = step | {"field": path}
        return True

    def plan(self, node: Field) -> tuple[StepData, StepData]:
        """What describes the field, and its step where leaving it out has a meaning."""
        citation = node.citation
        described = present(
            says=node.says, symbol=node.symbol, vouched=getattr(node, "vouched", False)
        )
        if_left_out: StepData = {}
        if node.absent or getattr(node, "default_text", ""):
            if_left_out = {"kind": "input", "value": None, "unit": node.unit.text, "default": True}
            basis = citation.clause and citation.basis
            if_left_out |= present(absent=node.absent, clause=citation.clause, basis=basis)
            if_left_out |= present(reason=citation.reason) | described
        self.plans[node] = described, if_left_out
        return described, if_left_out
