"""Walks over filled frames."""

from collections.abc import Iterator
from typing import Any, TypeAlias

from rulesengine.language.absent import Absent
from rulesengine.packs.model import Frame, Reuse, Scope

# The current frame of a scope and of each scope that encloses it.
Frames: TypeAlias = dict[Scope, Frame]


def items_of(scope: Scope, parent: Frame) -> list[Frame]:
    """The frames of `scope` that stand in one frame of its parent."""
    holder: Any = scope.holder
    held: Any = parent[holder.slot]
    if held.__class__ is Absent:
        return []
    return [held] if holder.__class__ is Reuse and not holder.repeated else held


def walk_frames(scope: Scope, frames: Frames) -> Iterator[tuple[Scope, Frames]]:
    """The current item of `scope`, then every item within it."""
    yield scope, frames
    for inner in scope.children:
        for frame in items_of(inner, frames[scope]):
            yield from walk_frames(inner, {**frames, inner: frame})
