"""The design, its items and their steps, as the layers above the evaluator read them."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.expressions import probe
from rulesengine.evaluation.frames import items_of, origin_of
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.language.syntax import Aggregate, Expression
from rulesengine.packs.frames import IS_FIRST, IS_LAST, NAME, POSITION, PREFIX, Frame
from rulesengine.packs.nodes import (
    Binding,
    Case,
    Condition,
    Listing,
    Node,
    Scope,
    Supposition,
    Value,
)
from rulesengine.packs.pack import Pack
from rulesengine.results.trace.step_values import StepData, Steps, status_of


class Evaluated(Protocol):
    """What items and steps need of the `Evaluation` that they belong to.

    They cannot import that class, since it imports them. `evaluation_of` gives the whole of it.
    """

    pack: Pack

    @property
    def design(self) -> "Item": ...

    @property
    def items(self) -> "dict[str, Item]": ...

    @property
    def steps(self) -> Steps: ...

    def step(self, key: str) -> "Step": ...


class Item:
    """The whole design, or one item of a list or of a reused calculation.

    Each is made once, so items compare by identity. Those of bare facts have only their inputs.
    """

    def __init__(
        self, scope: Scope, frame: Frame, parent: "Item | None", evaluation: Evaluated | None
    ) -> None:
        self.scope = scope
        self.parent = parent
        self.evaluation = evaluation
        self.prefix: str = frame[PREFIX]
        self.name: str = frame[NAME]
        # Its path taken apart, once a path has been matched against it.
        self.segments: tuple[Any, ...] | None = None
        self._frame = frame
        self._inner: dict[Scope | Supposition, list[Item]] = {}

    @property
    def id(self) -> str:
        return self.prefix[:-1]

    @property
    def position(self) -> int:
        return int(self._frame[POSITION])

    def value(self, node: Node) -> Any:
        """The node's value in base units, or an `Absent`.

        The node may belong to an item that holds this one.
        """
        return self.enclosing(node.scope)._frame[node.slot]

    def case(self, node: Value) -> Case | None:
        """The case that a value took. None if it took none."""
        index = self._frame[node.slot + 1]
        return None if index is None else node.cases[index]

    def outcome(self, node: Node) -> str:
        """The word for a rule's outcome or for a value's absence; empty for a known value."""
        if (value := self._frame[node.slot]) is NOT_RELEVANT:
            return "not_relevant"
        if isinstance(node, Condition):
            return "unknown" if isinstance(value, Absent) else "met" if value else "violated"
        return status_of(value) if isinstance(value, Absent) else ""

    def compute(self, tree: Expression, *others: "Item") -> Any:
        """The value of an expression here.

        It must have been checked in this item's scope, or in a `for` over the `others`.
        """
        assert self.evaluation
        frames = {each.scope: each._frame for each in (*self.lineage, *others)}
        compiled, key = self.evaluation.pack.compiled, (id(tree), *frames)
        if key not in compiled:
            # The tree is kept, so that its id is never another's.
            compiled[key] = probe([tree], list(frames)), tree
        return compiled[key][0](frames)[0]

    @cached_property
    def lineage(self) -> "tuple[Item, ...]":
        """This item, then those that hold it, out to the design."""
        return (self, *self.parent.lineage) if self.parent else (self,)

    @cached_property
    def route(self) -> list[tuple[Listing, int]]:
        """The lists that lead to it, each with an index."""
        steps = ((each.scope.holder, each.position - 1) for each in reversed(self.lineage))
        return [(holder, index) for holder, index in steps if isinstance(holder, Listing)]

    def enclosing(self, scope: Scope) -> "Item":
        """The item of `scope` that holds this one, or this one itself."""
        return self if scope is self.scope or not self.parent else self.parent.enclosing(scope)

    @property
    def outermost(self) -> "Item":
        """The item of a top-level list that it stands in, or else the design."""
        return self.lineage[-2:][0]

    def inner(self, scope: Scope) -> "list[Item]":
        """The items of a scope that stand directly in this one."""
        if scope not in self._inner:
            frames = items_of(scope, self._frame)
            self._inner[scope] = [Item(scope, each, self, self.evaluation) for each in frames]
        return self._inner[scope]

    def within(self, node: Node) -> "list[Item]":
        """The items of a list, or the one item that a value or a supposition stands for."""
        held = self._frame[node.slot]
        if held.__class__ is Absent or node.type is None:
            return []
        if isinstance(node, Supposition):
            if node not in self._inner:
                self._inner[node] = [Item(self.scope, held, self.parent, self.evaluation)]
            return self._inner[node]
        scope = node.type.scope
        if node is scope.holder:
            return self.inner(scope)
        items, position = self.enclosing(scope.parent).inner(scope), int(held[POSITION])
        return [each for each in items[position - 1 : position] if each._frame is held]

    def walk(self, supposed: bool = False) -> "Iterator[Item]":
        """This item, then every item within it, then any `supposed` copies."""
        yield self
        for scope in self.scope.children:
            for item in self.inner(scope):
                yield from item.walk(supposed)
        if supposed:
            for node in self.scope.suppositions:
                for item in self.within(node):
                    yield from item.walk()

    def every(self, scope: Scope) -> "list[Item]":
        """The items of a scope at any depth within this one."""
        if scope is self.scope or scope.parent is None:
            return [self]
        return [item for outer in self.every(scope.parent) for item in outer.inner(scope)]

    @property
    def listed(self) -> "list[Item]":
        """The items that the design lists directly in this one."""
        return [item for listing in self.scope.lists for item in self.inner(listing.inner)]

    @cached_property
    def supposition(self) -> Supposition | None:
        """The supposition under which it is calculated. None for an item of the real design."""
        if origin := origin_of(self.scope, self._frame):
            return origin.supposition
        return self.parent.supposition if self.parent else None

    @cached_property
    def real(self) -> "Item":
        """The item of the real design that this one stands for under a supposition, or itself."""
        if origin := origin_of(self.scope, self._frame):
            assert self.evaluation
            return self.evaluation.items[origin.original[PREFIX]]
        if self.parent and self.parent.real is not self.parent:
            namesakes = self.parent.real.inner(self.scope)
            return namesakes[self.position - 1] if self.position <= len(namesakes) else self
        return self

    def home_of(self, node: Node) -> "Item":
        """The item that has the node's step: the real one, unless a supposition changes it."""
        return self if self.supposition and node in self.supposition.changed else self.real

    def verdict_under(self, node: Supposition) -> str:
        return str(self._frame[node.slot + 1])

    @property
    def is_alone(self) -> bool:
        return bool(self._frame[IS_FIRST] and self._frame[IS_LAST])

    @cached_property
    def owner(self) -> "Item":
        """The nearest item that the design itself lists, or else the whole design."""
        if self.parent and not isinstance(self.scope.holder, Listing):
            return self.parent.owner
        if self.supposition is None:
            return self
        if self.parent is None:
            assert self.evaluation
            return self.evaluation.design
        return self.parent.owner.inner(self.scope)[self.position - 1]

    @property
    def title(self) -> str:
        """Its kind and name, as in `device Q1`.

        It is empty for the design, and for the only item of a reused calculation.
        """
        if (holder := self.scope.holder) is None:
            return ""
        if holder.type and holder.type.sort == "item":
            return holder.label or holder.name.replace("_", " ")
        if not isinstance(holder, Listing) and self.is_alone:
            return ""
        return f"{self.scope.item} {self.name}".strip()

    @cached_property
    def where(self) -> str:
        """Its place in the design, for people: `feeders, device Q1`."""
        if self.parent is None:
            return ""
        if self.parent.parent is None and isinstance(self.scope.holder, Listing):
            return self.title if self.name.isdigit() else self.name
        return ", ".join(filter(None, (self.parent.where, self.title)))

    @property
    def aside(self) -> str:
        """What its place adds to its owner's: `part 2`."""
        return self.where.removeprefix(self.owner.where).removeprefix(", ")

    def own(self, node: Node) -> "Step | None":
        """The step of one of this item's own nodes, or None if it has none."""
        assert self.evaluation
        data = self.evaluation.steps.get(key := self.prefix + node.name)
        return Step(key, data, node, self) if data else None

    def holder_of(self, name: Binding | None) -> "Item | None":
        """The item in which the name's last node stands."""
        if not name:
            return None
        item: Item | None = self.enclosing(name.anchor)
        for node in name.steps[:-1]:
            item = item and next(iter(item.within(node)), None)
        return item

    def find(self, name: Binding | None) -> "Step | None":
        """The step that a name leads to. None if it is not relevant here, or not in this pack."""
        holder = self.holder_of(name)
        return holder.own(name.node) if name and holder else None

    def items(self, name: Binding | None) -> "list[Item]":
        """The items of the list that a name leads to."""
        holder = self.holder_of(name)
        return holder.within(name.node) if name and holder else []

    def matching(self, tree: Aggregate) -> "list[Item]":
        """The items that `for … by …` ranges over, where this is the current item."""
        collection = tree.collection.target
        frames = tree.matching(self.value(collection.node), self._frame)
        items = self.items(collection)
        return [items[int(frame[POSITION]) - 1] for frame in frames]

    def number(self, name: Binding | None) -> float | None:
        """The number that a name leads to, if any.

        It is in base units, so that a drawing may set it against any other of its kind.
        """
        holder = self.holder_of(name)
        value = holder.value(name.node) if name and holder else None
        return value if isinstance(value, float) else None

    def holds(self, name: Binding | None) -> bool:
        return (step := self.find(name)) is not None and step.value is True


class Step(NamedTuple):
    """A step of the trace, with its node and its item. `data` is the step as the JSON has it."""

    key: str
    data: StepData
    node: Node
    item: Item

    @property
    def evaluation(self) -> Evaluated:
        assert self.item.evaluation
        return self.item.evaluation

    @property
    def kind(self) -> str:
        return str(self.data["kind"])

    @property
    def value(self) -> Any:
        """Its value in its declared unit, or None."""
        return self.data.get("value")

    @property
    def number(self) -> float | None:
        value = self.value
        return None if isinstance(value, bool) or not isinstance(value, int | float) else value

    @property
    def outcome(self) -> str:
        """A rule's outcome, such as `met`. Empty for any other step."""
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
        """Whether it stands for a list or an item.

        Its value is then a count or a name, which says nothing by itself.
        """
        return self.node.type is not None and self.node.type.sort in ("collection", "item")

    @property
    def operands(self) -> list[str]:
        """The steps that it is made of, without those that only chose its case."""
        chosen_by = set(self.data.get("chosen_by", ()))
        return [key for key in self.data.get("uses", ()) if key not in chosen_by]


def stated(facts: Facts) -> Item:
    """The design as it was given, before evaluation."""
    return Item(facts.pack.root, facts.root, None, None)


def constant(tree: Expression) -> Any:
    """The value of an expression that has no names."""
    return probe([tree], [])({})[0]
