"""A step of the trace, with the node and the item that it belongs to."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from rulesengine.packs.model import Node
from rulesengine.results.trace.step_values import StepData, Steps, outcome_text

if TYPE_CHECKING:
    from rulesengine.results.evaluation import Evaluation
    from rulesengine.results.items import Item


class Step(NamedTuple):
    """`data` is the step as the JSON has it."""

    key: str
    data: StepData
    node: Node
    item: "Item"

    @property
    def evaluation(self) -> "Evaluation":
        assert self.item.evaluation
        return self.item.evaluation

    @property
    def kind(self) -> str:
        return str(self.data["kind"])

    @property
    def value(self) -> Any:
        """In its declared unit. None if it has none."""
        return self.data.get("value")

    @property
    def number(self) -> float | None:
        value = self.value
        return None if isinstance(value, bool) or not isinstance(value, int | float) else value

    @property
    def outcome(self) -> str:
        """Empty unless it is a rule's."""
        return str(self.data.get("outcome", ""))

    @property
    def clause(self) -> str:
        return str(self.data.get("clause", ""))

    @property
    def evidence(self) -> str:
        return str(self.data.get("evidence", ""))

    @property
    def is_provisional(self) -> bool:
        return "provisional" in self.data

    @property
    def says(self) -> str:
        return str(self.data.get("says") or self.node.heading)

    @property
    def holds_items(self) -> bool:
        """Its value is a count or an item's name, which says nothing by itself."""
        return self.node.type is not None and self.node.type.sort in ("collection", "item")

    @property
    def operands(self) -> list[str]:
        """The steps that it is made of, without those that only chose its case."""
        chosen_by = set(self.data.get("chosen_by", ()))
        return [key for key in self.data.get("uses", ()) if key not in chosen_by]

    @property
    def found(self) -> str:
        """The actual values that a rule was decided on: `Ta = 55 °C`."""
        texts = []
        for key, data, _, _ in self.evaluation.relevant.compared_in(self):
            name = key.rpartition("].")[2]
            if name not in self.data["formula"]:
                name = data.get("symbol", name)
            if data["kind"] == "value" and isinstance(number := data.get("value"), float):
                data = data | {"value": self.evaluation.figures.text(number, data["unit"], 6)}
            texts.append(f"{name} = {outcome_text(data)}")
        return ", ".join(texts[:8]) + (", …" if len(texts) > 8 else "")


def data_of(steps: Mapping[str, Step]) -> Steps:
    return {key: step.data for key, step in steps.items()}


def grouped(steps: Iterable[Step], same: Callable[[Step], Hashable]) -> list[list[Step]]:
    groups: dict[Hashable, list[Step]] = {}
    for step in steps:
        groups.setdefault(same(step), []).append(step)
    return list(groups.values())
