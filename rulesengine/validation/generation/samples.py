"""A sample is a made-up design, held as a flat table of its facts so that it is cheap to vary."""

from typing import Any, TypeAlias

from rulesengine.designs.facts import Facts
from rulesengine.designs.loading import open_design
from rulesengine.documents.problems import InputError
from rulesengine.packs.nodes import Field, Group, Input, Listing, Scope
from rulesengine.packs.pack import Pack
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.results.items import Item, stated
from rulesengine.validation.generation.values import as_typed, in_own_unit, naming

# An item, by a number for it and for each item that holds it. Removals change no number.
Address: TypeAlias = tuple[int, ...]
# An input at its item's address, or a list at the address of one of its items.
FactKey: TypeAlias = tuple[Field, Address]
# Numbers are in their declared units. An item of a list is None. A reference is the last number
# of its item's address.
Sample: TypeAlias = dict[FactKey, Any]


def sample_of(facts: Facts) -> Sample:
    sample: Sample = {}
    for item in stated(facts).walk():
        address = tuple(each.position - 1 for each in item.lineage[-2::-1])
        if isinstance(item.scope.holder, Listing):
            sample[item.scope.holder, address] = None
        for node in item.scope.nodes.values():
            is_fact = isinstance(node, Input) and node.key != item.scope.named_by
            if isinstance(node, Input) and is_fact and item.prefix + node.key in facts.given:
                sample[node, address] = _stated_value(item, node)
    return sample


def _stated_value(item: Item, node: Input) -> Any:
    if not (listing := node.refers_to):
        return in_own_unit(node, item.value(node))
    holder = next(each for each in item.lineage if each.scope is listing.scope)
    return [each.name for each in holder.inner(listing.inner)].index(item.value(node))


def items_in(sample: Sample, scope: Scope, within: Address = ()) -> list[Address]:
    """The items of `scope` that are in the item `within`, or that hold it."""
    if scope.holder is None:
        return [()]
    found = (address for node, address in sample if node is scope.holder)
    return sorted(each for each in found if each[: len(within)] == within[: len(each)])


def referable(sample: Sample, listing: Listing, address: Address) -> list[int]:
    """What a reference to `listing` can be in the item at `address`."""
    holder = address[: len(listing.scope.lineage()) - 1]
    return [item[-1] for item in items_in(sample, listing.inner, holder)]


def holds(outer: FactKey, inner: FactKey) -> bool:
    """Whether `inner` is `outer`, or stands in that group or item."""
    (holder, where), (node, address) = outer, inner
    if address[: len(where)] != where:
        return False
    if isinstance(holder, Listing):
        return node is holder or holder.inner in node.scope.lineage()
    return node.scope is holder.scope and f"{node.key}.".startswith(f"{holder.key}.")


def without(sample: Sample, fact_key: FactKey) -> Sample:
    """The sample without a fact, group or item. A list at its holder's address means all items."""
    return {each: value for each, value in sample.items() if not holds(fact_key, each)}


def design_of(sample: Sample, scope: Scope, address: Address = ()) -> dict[str, Any]:
    def group(fields: dict[str, Field]) -> dict[str, Any]:
        design: dict[str, Any] = {}
        for key, node in fields.items():
            if isinstance(node, Input):
                if (node, address) in sample:
                    design[key] = as_typed(node, sample[node, address])
            elif isinstance(node, Group):
                if members := group(node.members):
                    design[key] = members
            elif isinstance(node, Listing) and (items := items_in(sample, node.inner, address)):
                design[key] = [
                    naming(node, item[-1]) | design_of(sample, node.inner, item) for item in items
                ]
        return design

    return group(scope.fields)


def evaluated(sample: Sample, pack: Pack) -> Evaluation | None:
    """The evaluation of the sample, or None if it is bad input."""
    try:
        return evaluate(open_design(design_of(sample, pack.root)).facts(pack))
    except InputError:
        return None


def item_at(sample: Sample, evaluation: Evaluation, scope: Scope, address: Address) -> Item | None:
    item = evaluation.design
    for depth, inner in enumerate(scope.lineage()[-2::-1]):
        siblings = items_in(sample, inner, address[:depth])
        if address[: depth + 1] not in siblings:
            return None
        item = item.inner(inner)[siblings.index(address[: depth + 1])]
    return item
