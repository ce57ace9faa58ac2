"""What the page shows of each item: in a row of a grid, or in a box of the drawing."""

from collections.abc import Collection
from typing import Any

from rulesengine.evaluation.verdicts import Verdict, worst
from rulesengine.packs.nodes import Input
from rulesengine.presentation.layout import Entry, Name
from rulesengine.presentation.reading import presentation_of
from rulesengine.render.document.step_text import text_of
from rulesengine.render.phrases import ROUNDED, said
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Item
from rulesengine.web.workbench.field_pointers import FieldPointers


def items_on_view(
    design: Item, pointers: FieldPointers, chosen: Collection[str]
) -> dict[str, Item]:
    """By pointer, the items of the outermost lists, and those listed in a chosen one."""
    items: dict[str, Item] = {}
    for item in design.listed:
        pointer = pointers.of(item.id).pointer
        items[pointer] = item
        if pointer in chosen:
            items |= items_on_view(item, pointers, chosen)
    return items


def numbers_of(items: dict[str, Item]) -> dict[str, dict[str, float]]:
    """Each item's numeric inputs in base units, to sort and draw by whichever units were typed."""
    return {
        pointer: {
            key: value
            for key, node in item.scope.fields.items()
            if isinstance(node, Input) and isinstance(value := item.value(node), float)
        }
        for pointer, item in items.items()
    }


def results_of(evaluation: Evaluation, items: dict[str, Item]) -> dict[str, dict[str, Any]]:
    """Each item's results, by pointer. An inner item has a `verdict` only if it has a finding."""
    presentation = presentation_of(evaluation.pack)
    row, estimated = presentation.row, {item for item, _ in evaluation.estimates}
    against: dict[str, Verdict] = {}
    for _, item, verdict in evaluation.findings:
        if verdict is not Verdict.PASS:
            against[item.owner.id] = worst((verdict, against.get(item.owner.id, verdict)))
    verdicts = against | evaluation.verdicts

    def names(item: Item) -> list[Name]:
        if row and row.items and row.items.node is item.scope.holder:
            return row.shows
        return [name for _, name in presentation.form.get(item.scope, Entry()).results]

    def sums(item: Item) -> list[dict[str, Any]]:
        """A box of the row has no columns, so its results stand below its first list."""
        results = presentation.form.get(item.scope, Entry()).results if item.listed else []
        values = ((said(label), _value(item, name)) for label, name in results)
        return [each | {"label": label} for label, each in values if each and each["number"]]

    return {
        pointer: {
            "verdict": verdicts.get(item.id),
            "isEstimated": item in estimated,
            "values": [_value(item, name) for name in names(item)],
            "sums": sums(item),
        }
        for pointer, item in items.items()
    }


def _value(item: Item, name: Name) -> dict[str, Any] | None:
    step = item.find(name)
    return step and {"text": text_of(step, ROUNDED), "step": step.key, "number": step.number}
