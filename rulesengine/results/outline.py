"""The steps of the relevant trace, item by item and in the order of reading."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cached_property

from rulesengine.packs.nodes import Field, Scope
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Item, Step
from rulesengine.results.summary import Summary


class Outline:
    """What a report is written from: an evaluation's summary and its relevant steps.

    `sources` says where inputs were typed.
    """

    def __init__(self, evaluation: Evaluation, sources: Mapping[str, str] | None = None) -> None:
        self.evaluation = evaluation
        self.sources = sources or {}
        self.pack = evaluation.pack
        self.root = evaluation.design
        self.summary = Summary(evaluation)

    @cached_property
    def counts(self) -> Counter[Scope]:
        return Counter(item.scope for item in self.root.walk())

    @cached_property
    def steps(self) -> dict[str, Step]:
        return self.evaluation.relevant.steps

    @cached_property
    def inputs(self) -> list[Step]:
        """The step of every input, even of those left out, which the relevant trace lacks."""
        steps = (
            item.own(node)
            for item in self.root.walk()
            for node in item.scope.nodes.values()
            if isinstance(node, Field)
        )
        return list(filter(None, steps))

    def by_item(self, steps: Iterable[Step]) -> dict[Item, list[Step]]:
        """The steps grouped by item, with the items in the design's order."""
        found: dict[Item, list[Step]] = {item: [] for item in self.evaluation.items.values()}
        for step in steps:
            found[step.item].append(step)
        return {item: own for item, own in found.items() if own}
