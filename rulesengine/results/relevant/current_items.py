"""Evaluates parts of a pack's formulas for the items that a step stands in."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from rulesengine.language import deciding, syntax
from rulesengine.language.absent import NOT_RELEVANT
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Scope
from rulesengine.results.items import Item


class CurrentItems(NamedTuple):
    """The item that a name means in each scope."""

    by_scope: dict[Scope, Item]

    def value(self, tree: Expression) -> Any:
        if isinstance(tree, syntax.Name):
            holder = self.by_scope[tree.target.anchor].holder_of(tree.target)
            return holder.value(tree.target.node) if holder else NOT_RELEVANT
        first, *others = self.by_scope.values()
        return first.compute(tree, *others)

    def outcome(self, test: Expression) -> bool | None:
        found = self.value(test)
        return found if isinstance(found, bool) else None

    def holds(self, condition: Expression) -> bool | None:
        return deciding.outcome_of(condition, self.outcome)

    def counted(self, tree: syntax.Aggregate) -> "Iterator[tuple[Item, CurrentItems]]":
        """The items that an aggregate ranges over, unless its `where` rules them out."""
        collection = tree.collection.target
        if tree.matching:
            members = self.by_scope[tree.matching.scope].matching(tree)
        else:
            members = self.by_scope[collection.anchor].items(collection)
        for item in members:
            inside = CurrentItems({**self.by_scope, item.scope: item})
            if not tree.where or inside.holds(tree.where) is not False:
                yield item, inside


def around(item: Item) -> CurrentItems:
    return CurrentItems({each.scope: each for each in item.lineage})
