"""Walks over filled frames."""

from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from rulesengine.language.absent import Absent
from rulesengine.packs.frames import Frame
from rulesengine.packs.nodes import Node, Reuse, Scope, Supposition

# The current frame of a scope and of each scope that encloses it.
Frames: TypeAlias = dict[Scope, Frame]
# A rule that is violated or unknown, or a result or collection that is absent; its frame; and the
# frame of the top-level item that it stands in, or else the root's.
Finding: TypeAlias = tuple[Node, Frame, Frame]


class Origin(NamedTuple):
    """What a supposition's copy of a frame holds after its last slot."""

    supposition: Supposition
    original: Frame


def origin_of(scope: Scope, frame: Frame) -> Origin | None:
    """The supposition that copied the frame, and the original. None for a real frame."""
    return frame[-1] if len(frame) > scope.size else None


def real_frame(frame: Frame) -> Frame:
    """The frame itself, or for a supposition's copy, the frame that it was made from."""
    original: Frame = frame[-1].original if frame[-1].__class__ is Origin else frame
    return original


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


def every_frame(scope: Scope, root: Frame) -> list[Frame]:
    if scope.parent is None:
        return [root]
    return [item for outer in every_frame(scope.parent, root) for item in items_of(scope, outer)]
