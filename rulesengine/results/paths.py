"""The one grammar of paths: `sections[incomer].rise_top`, `sections[2].width`, `Q1.loss`.

A path may leave out any part but its last. In brackets stand an item's name, its position, or `*`.
"""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import did_you_mean, listed, normal_key, quoted
from rulesengine.packs.nodes import Field, Group, Input, Listing, Node, Reuse, Scope
from rulesengine.packs.ownership import first_names
from rulesengine.packs.pack import Pack
from rulesengine.results.items import Item

EVERY = "*"
# An item's name may hold dots and brackets of its own.
_PART = re.compile(r"\[(.*?)\](?=\s*(?:\.|$))|([^.\[]+|\[)")
_LONGEST = 1000
_SHOWN = 4


class Part(NamedTuple):
    """One part of a typed path: a word between dots, or what stands in brackets."""

    text: str
    bracketed: bool


class Target(NamedTuple):
    """One field of one design, whether or not the design states it."""

    item: Item
    node: Input

    @property
    def path(self) -> str:
        return self.item.prefix + self.node.key

    @property
    def is_in_use(self) -> bool:
        """False for a field of an optional group that the design leaves out."""
        return all(self.item.value(each) for each in groups_around(self.node) if each.absent)


class _Name(NamedTuple):
    """The ways in which a path can name one item.

    `folded` is its name in normal form, or None where only the spelling tells it from another's.
    """

    name: str
    folded: str | None
    in_brackets: tuple[str, ...]


_Segments: TypeAlias = tuple[str | _Name, ...]


class Match(NamedTuple):
    """A node of an item that a path could mean.

    `closeness` is 0 for a full path, 1 for the end of one, and 2 with parts left out.
    """

    item: Item
    node: Node
    closeness: int
    length: int


@lru_cache(maxsize=4096)
def parts_of_path(typed: str) -> tuple[Part, ...]:
    """A typed path, taken apart.

    >>> [tuple(part) for part in parts_of_path("sections[no. 1].width")]
    [('sections', False), ('no. 1', True), ('width', False)]
    """
    return tuple(
        Part(" ".join((found[1] or found[2] or "").split()), found[1] is not None)
        for found in _PART.finditer(typed if len(typed) <= _LONGEST else "")
        if found[0].strip()
    )


def general_path(node: Field, item: str = "") -> str:
    """A field's path with `item` in place of each item: `sections.ventilation.inlet`."""
    holder = node.scope.holder
    return (
        f"{general_path(holder, item)}{item}.{node.key}" if isinstance(holder, Field) else node.key
    )


def every_path(node: Field) -> str:
    return general_path(node, f"[{EVERY}]")


def groups_around(node: Field) -> list[Group]:
    """The groups that the field stands in within its item, the outermost first."""
    group = node.scope.nodes.get(node.key.rpartition(".")[0])
    return [*groups_around(group), group] if isinstance(group, Group) else []


def why_ignored(node: Input) -> str:
    """Why the pack has no use for the field or its group; empty if it has."""
    return next((each.ignored for each in (node, *groups_around(node)) if each.ignored), "")


def inputs_of(pack: Pack) -> list[Input]:
    return [node for node in pack.nodes() if isinstance(node, Input)]


def inputs_named(root: Scope, typed: str) -> list[Input]:
    """The inputs that have the name which the path ends in."""
    return [node for node in _named(root, typed, by_key=True) if isinstance(node, Input)]


def nodes_named(pack: Pack, typed: str) -> list[Node]:
    """The nodes that a path could mean in a pack, where there are no items."""
    parts = tuple(part for part in parts_of_path(typed) if not part.bracketed)
    found = _named(pack.root, typed, by_key=False)
    return [node for node in found if _closeness(parts, tuple(node.path.split("."))) in (0, 1)]


def matches(design: Item, typed: str, by_key: bool = False) -> list[Match]:
    """All that a path could mean. A field goes by its key in the design, or by its step's id."""
    parts, found = parts_of_path(typed), []
    words = {normal_key(part.text) for part in parts[:-1]}
    # A supposed number must be asked for by name, or it could be taken for the design's.
    starts = [design]
    for scope in design.scope.descendants():
        for supposition in scope.suppositions:
            if supposition.name in words:
                for item in design.every(supposition.scope):
                    starts += item.within(supposition)
    for node in _named(design.scope, typed, by_key):
        own = _name_typed(node, parts[-1], by_key).split(".")
        for start in (each for each in starts if each.scope in node.scope.lineage()):
            for item in start.every(node.scope):
                segments = (*_segments(item), *own)
                if (closeness := _closeness(parts, segments)) is not None:
                    found.append(Match(item, node, closeness, len(segments)))
    return found


def _name_typed(node: Node, last: Part, by_key: bool) -> str:
    """The node's key or name, whichever a path that ends in `last` calls it by."""
    if by_key and isinstance(node, Field):
        return node.key
    word = normal_key(last.text)
    return word if word == node.other_name else node.name


def the_outermost(found: list[Match], typed: str) -> Match:
    """The match with the shortest path, so a section's own value goes before those of its parts.

    Raises `ReadingError` if there are several.
    """
    least = min((each.length, each.closeness) for each in found)
    best = [each for each in found if (each.length, each.closeness) == least]
    if len(best) > 1:
        ids = _some_paths(each.item.prefix + each.node.name for each in best)
        raise ReadingError(f"{quoted(typed)} could be several steps", f"Name {ids}.")
    return best[0]


def fitting_fields(design: Item, typed: str) -> list[Target]:
    """The fields that fit a typed path best. Raises `ReadingError` if none fits."""
    found = [
        (each.closeness, Target(each.item, each.node))
        for each in matches(design, typed, by_key=True)
        if isinstance(each.node, Input)
    ]
    if not found:
        raise _no_field(design, typed)
    best = min((closeness, not target.is_in_use) for closeness, target in found)
    close = [target for closeness, target in found if closeness == best[0]]
    # A group that one item lacks must not drop that item from the choice.
    chosen = {target.node for target in close if target.is_in_use != best[1]}
    if len(chosen) > 1:
        chosen = _first_released(chosen, design.scope) or chosen
    return sorted(
        (target for target in close if target.node in chosen),
        key=lambda target: [item.position for item in target.item.lineage[-2::-1]],
    )


def _first_released(nodes: set[Input], root: Scope) -> set[Input]:
    """Those of the inputs that a pack's first release had, or that a later layer adds.

    So a name keeps its meaning when a later release gives it to another field too.
    """
    names = [first_names(standard) for standard in {node.origin for node in root.inputs}]
    if not any(names):
        return nodes
    return {
        node
        for node in nodes
        if node.layer or any(node.name in each.get(node.scope.path, ()) for each in names)
    }


def find_fields(design: Item, typed: str) -> list[Target]:
    """The one field that `typed` names, or with `[*]` the same field of several items."""
    found = fitting_fields(design, typed)
    same_field = len({target.node for target in found}) == 1
    if len(found) == 1 or (same_field and Part(EVERY, True) in parts_of_path(typed)):
        return found
    hint = f"Name {_some_paths(target.path for target in found)}"
    if same_field:
        hint += f"; `{every_path(found[0].node)}` names them all"
    raise ReadingError(f"{quoted(typed)} could be several fields", f"{hint}.")


def _some_paths(paths: Iterable[str]) -> str:
    shown = [f"`{path}`" for path in paths]
    if len(shown) > _SHOWN:
        shown[_SHOWN:] = ["…"]
    return listed(shown)


def _named(root: Scope, typed: str, by_key: bool) -> list[Node]:
    last = [normal_key(part.text) for part in parts_of_path(typed)[-1:]]
    known = root.fields_by_last_word if by_key else root.nodes_by_last_word
    return known.get(last[0], []) if last else []


def _segments(item: Item) -> _Segments:
    """The segments of an item's full path.

    They are worked out for all the items of a list at once, since each name depends on the others.
    """
    if item.segments is None and item.parent and (holder := item.scope.holder):
        above = (*_segments(item.parent), holder.key if isinstance(holder, Field) else holder.name)
        siblings = item.parent.inner(item.scope)
        folded = Counter(normal_key(each.name) for each in siblings)
        for each in siblings:
            # A name goes before a position.
            key, number = normal_key(each.name), str(each.position)
            numbers = () if number in folded else (number,)
            name = _Name(each.name, key if folded[key] == 1 else None, (EVERY, *numbers))
            is_single = isinstance(holder, Reuse) and not holder.repeated
            each.segments = above if is_single else (*above, name)
    if item.segments is None:
        item.segments = (*_segments(item.owner), item.supposition.name) if item.supposition else ()
    return item.segments


def _fits(part: Part, segment: str | _Name) -> bool:
    if isinstance(segment, str):
        return not part.bracketed and normal_key(part.text) == segment
    if part.bracketed and part.text in segment.in_brackets:
        return True
    return part.text == segment.name or normal_key(part.text) == segment.folded


def _closeness(parts: tuple[Part, ...], segments: _Segments) -> int | None:
    """How closely a typed path fits a full one, as in `Match`. None if it does not fit.

    >>> full = ("sections", "ventilation", "inlet")
    >>> typed = ("sections.ventilation.inlet", "inlet", "sections.inlet", "fan.inlet")
    >>> [_closeness(parts_of_path(each), full) for each in typed]
    [0, 1, 2, None]
    """
    if len(parts) <= len(segments) and all(map(_fits, reversed(parts), reversed(segments))):
        return 0 if len(parts) == len(segments) else 1
    earlier = iter(segments[:-1])
    for index, part in enumerate(parts[:-1]):
        # What stands in brackets is an item of the list just before it.
        candidates = [next(earlier, "")] if part.bracketed and index else earlier
        if not any(_fits(part, segment) for segment in candidates):
            return None
    return 2


def _not_an_input(root: Scope, typed: str) -> ReadingError:
    """The error for a path that ends in a group, a list or a word that the pack does not have."""
    for node in _named(root, typed, by_key=True):
        if isinstance(node, Group | Listing):
            members = node.members if isinstance(node, Group) else node.inner.fields
            hint = f"Name one of its fields: {listed(members)}."
            return ReadingError(f"{quoted(typed)} is not a single value", hint)
    parts = parts_of_path(typed)
    known = (word for word, each in root.fields_by_last_word.items() if isinstance(each[0], Input))
    hint = did_you_mean(parts[-1].text if parts else "", known)
    return ReadingError(f"{quoted(typed)} is not a field of a design", hint)


def _no_field(design: Item, typed: str) -> ReadingError:
    """The error for a path that fits no field of this design."""
    if not (nodes := inputs_named(design.scope, typed)):
        return _not_an_input(design.scope, typed)
    targets = [Target(item, node) for node in nodes for item in design.every(node.scope)]
    for before, part in pairwise(parts_of_path(typed)):
        pairs = (pair for target in targets for pair in pairwise(_segments(target.item)))
        names = [n for key, n in pairs if key == normal_key(before.text) and isinstance(n, _Name)]
        if names and not any(_fits(part, name) for name in names):
            cause = f"the design has no {quoted(part.text)} among its {normal_key(before.text)}"
            return ReadingError(cause, did_you_mean(part.text, (each.name for each in names)))
    paths = _some_paths(target.path for target in targets[:_SHOWN])
    hint = f"Did you mean {paths}?" if paths else "It has no item with such a field."
    return ReadingError(f"{quoted(typed)} is not a field of this design", hint)
