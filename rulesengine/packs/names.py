"""What a name means where it stands: its author's own, or else the nearest scope's."""

from dataclasses import dataclass, field, replace
from typing import Protocol

from rulesengine.documents.wording import did_you_mean, guess_at, quoted
from rulesengine.language import syntax
from rulesengine.language.checker import FUNCTIONS, Checked, check
from rulesengine.language.syntax import Expression, ExpressionError
from rulesengine.language.types import TEXT, Type, number_type
from rulesengine.packs.matching import Matching
from rulesengine.packs.nodes import Binding, Field, Input, Node, Ordinal, Reuse, Scope, Supposition
from rulesengine.packs.ownership import OF_STANDARD, STANDARD, Author
from rulesengine.packs.tables import Column, Table


class Linking(Protocol):
    tables: dict[str, Table]
    # A reused calculation's `with`: by parameter, the expression and who wrote it.
    arguments: dict[Scope, dict[str, tuple[Expression, Author]]]

    def use(self, user: Node, used: Node, offset: int) -> Type:
        """Records that `user` needs `used`, and gives the type of `used`."""

    def use_supposed(self, supposition: Supposition, used: Node, offset: int) -> Type:
        """Records that `used` is read as it is under the supposition, and gives its type."""


@dataclass
class Names:
    """Looks up the names in one expression of the node `user`, and records what it needs.

    `visible` holds the items that enclosing `for`s range over, then the scope's lineage.
    """

    linking: Linking
    user: Node
    visible: list[Scope]
    author: Author = OF_STANDARD
    # The user's own list, within a `for` over it.
    siblings: Scope | None = None

    def resolve(self, name: syntax.Name) -> Checked:
        first, *rest = name.text.split(".")
        home = self.home_of(first) if self.author.own else None
        for scope in self.visible:
            # A nearer name that the author cannot have known does not go before its own.
            counts = home is None or first in scope.first_names
            node = scope.names.get((STANDARD, first))
            if scope is home or (node and (counts or isinstance(node, Ordinal))):
                return self.follow(name, scope, [first, *rest])
            if scope.parent and (passed := self.linking.arguments.get(scope, {}).get(name.text)):
                tree, author = passed
                if counts or author == self.author:
                    return check(tree, replace(self, visible=scope.parent.lineage(), author=author))
            if rest and first == scope.item:
                return self.follow(name, scope, rest)
        for scope in self.visible:
            if scope.meanings(first, self.author):
                return self.follow(name, scope, [first, *rest])
        for scope in self.visible:
            if name.text == scope.item:
                binding = Binding(scope, (scope.itself,))
                return replace(name, target=binding), Type("item", scope=scope)
        raise self.unknown(name, self.visible)

    def home_of(self, name: str) -> Scope | None:
        """The scope in which the overlay defines `name`.

        Within that definition itself, the name means what lies beneath.
        """
        own = ((scope, scope.names.get((self.author.own, name))) for scope in self.visible)
        return next((scope for scope, node in own if node and node is not self.user), None)

    def follow(self, name: syntax.Name, anchor: Scope, parts: list[str]) -> Checked:
        """Resolves the dotted `parts` of a name one by one, starting in the scope `anchor`."""
        scope = anchor
        steps: list[Node] = []
        lists: list[Scope] = [anchor] if anchor is self.siblings else []
        while True:
            meanings, length = self.longest_match(name, scope, parts)
            # Within its own definition, a name means what lies beneath it.
            is_itself = meanings[0] is self.user and not steps and len(meanings) > 1
            steps.append(meanings[1] if is_itself else meanings[0])
            found = self.use_last_step(steps, lists, name.offset)
            parts = parts[length:]
            if not parts:
                binding = Binding(anchor, tuple(steps))
                return syntax.Name(name.text, binding, offset=name.offset), found
            if found.sort == "collection":
                hint = f"Range over it, as in `sum({parts[-1]} for {steps[-1].name})`."
                raise ExpressionError(f"`{steps[-1].name}` has many items", name.offset, hint)
            if found.sort not in ("item", "supposition"):
                raise self.unknown(name, [scope])
            scope = found.scope
            if found.sort == "item" and not isinstance(steps[-1], Reuse):
                lists.append(scope)

    def longest_match(
        self, name: syntax.Name, scope: Scope, parts: list[str]
    ) -> tuple[list[Node], int]:
        """The meanings of the longest start of `parts` that `scope` knows, and its length."""
        # A field of a group has a dotted name of its own.
        for length in range(len(parts), 0, -1):
            if meanings := scope.meanings(".".join(parts[:length]), self.author):
                return meanings, length
        raise self.unknown(name, [scope])

    def use_last_step(self, steps: list[Node], lists: list[Scope], offset: int) -> Type:
        """Records that the last of `steps` is read in items of `lists`, and gives its type."""
        used = steps[-1]
        supposition = next((s for s in steps[:-1] if isinstance(s, Supposition)), None)
        # A supposition has all its copies' values by the time that it is read.
        real = [s for s in lists if not supposition or supposition.scope not in s.lineage()[1:]]
        self.user.needs_in_all.update((each, used) for each in real)
        if not supposition:
            return self.linking.use(self.user, used, offset)
        if real:
            self.linking.use(self.user, used, offset)
        supposition.read.setdefault(used, set()).add(self.user)
        return self.linking.use_supposed(supposition, used, offset)

    def unknown(self, name: syntax.Name, scopes: list[Scope]) -> ExpressionError:
        names = (key for scope in scopes for key in scope.names)
        hint = guess_at(name.text, (each for layer, each in names if layer in self.author.layers))
        cause = f"{quoted(name.text)} is not defined here"
        return ExpressionError(cause, name.offset, hint)

    def has_table(self, name: str) -> bool:
        return self.table_named(name) is not None

    def table_named(self, name: str) -> Table | None:
        alike = [each for each in self.linking.tables.values() if each.written == name]
        return next((e for layer in self.author.layers for e in alike if layer in e.layers), None)

    def table(self, call: syntax.Call) -> tuple[object, tuple[Type, ...], Type]:
        name, _, column = call.function.partition(".")
        table = self.table_named(name)
        if table is None or column not in table.columns:
            tables = self.linking.tables.values()
            known = [f"{each.written}.{col}".rstrip(".") for each in tables for col in each.columns]
            cause = f"there is no function or table {quoted(call.function)}"
            raise ExpressionError(
                cause, call.offset, did_you_mean(call.function, [*known, *FUNCTIONS])
            )
        table.used = True
        keys = tuple(TEXT if key.unit is None else number_type(key.unit) for key in table.keys)
        return Column(table, column), keys, number_type(table.columns[column])

    def inside(self, collection: syntax.Name, by_key: bool) -> "Names":
        inner = collection.target.node.inner
        is_own = inner in self.visible
        if is_own and not by_key:
            cause = f"an item cannot range over its own collection, `{collection.text}`"
            hint = "Define this value beside the collection, and use it from the item."
            raise ExpressionError(cause, collection.offset, hint)
        if len(collection.target.steps) > 1:
            hint = "Define this value inside the item, and use it from here."
            raise ExpressionError("cannot range through another item", collection.offset, hint)
        siblings = inner if is_own else self.siblings
        return replace(self, visible=[inner, *self.visible], siblings=siblings)

    def matching(self, collection: syntax.Name, key: Expression) -> Matching:
        inner = collection.target.node.inner
        node = key.target.node if isinstance(key, syntax.Name) else None
        if isinstance(node, Input) and node.scope is inner:
            if inner in self.visible and node.form == "text":
                return Matching(node, inner)
            if (
                inner not in self.visible
                and node.refers_to
                and node.refers_to.inner in self.visible
            ):
                return Matching(node, node.refers_to.inner)
        cause = "`by` takes a reference to the current item, or a text input of its own list"
        raise ExpressionError(cause, key.offset)

    def may_be_absent(self, name: syntax.Name) -> bool:
        """Whether the named field, and each reference on the way to it, declares `absent`."""
        return all(isinstance(node, Field) and node.absent for node in name.target.steps)


@dataclass
class _Linked:
    tables: dict[str, Table]
    arguments: dict[Scope, dict[str, tuple[Expression, Author]]] = field(default_factory=dict)

    def use(self, user: Node, used: Node, offset: int) -> Type:
        return used.type or TEXT

    def use_supposed(self, supposition: Supposition, used: Node, offset: int) -> Type:
        return used.type or TEXT


def name_for(node: Node) -> syntax.Name:
    """A checked name, for a formula in the node's scope or one within it."""
    return syntax.Name(node.written, Binding(node.scope, (node,)))


def linked_names(
    tables: dict[str, Table], visible: list[Scope], author: Author = OF_STANDARD
) -> Names:
    """Looks names up in a pack that is linked already."""
    return Names(_Linked(tables), Node(name="", scope=visible[0], slot=0), visible, author)
