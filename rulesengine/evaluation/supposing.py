"""Calculates an item again, on a copy of its frames, with some of its values set otherwise."""

from collections.abc import Callable
from functools import cached_property
from operator import itemgetter
from typing import Any, TypeAlias

from rulesengine.evaluation.expressions import probe
from rulesengine.evaluation.frames import Finding, Frames, Origin, items_of, origin_of, walk_frames
from rulesengine.evaluation.verdicts import WITHIN_LIMITS, Verdict, consequence, verdict_of
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.packs.frames import NAME, PREFIX, Frame
from rulesengine.packs.nodes import Reuse, Scope, Supposition, Value

# Takes whether anything may be withheld, then the frames from the item outwards.
Recalculation: TypeAlias = Callable[..., list[Finding]]
# Picks each slot from a blank frame and a real one, laid end to end.
Clearing: TypeAlias = Callable[[Frame], tuple[Any, ...]]


class Supposing:
    """Evaluates one supposition when called. Nothing is prepared until a design needs it."""

    def __init__(self, node: Supposition, compiler: Callable[[], Recalculation]) -> None:
        self.node = node
        self.compiler = compiler

    @cached_property
    def recalculate(self) -> Recalculation:
        return self.compiler()

    @cached_property
    def plans(self) -> dict[Scope, tuple[Clearing, list[Value], Callable[[Frames], Any] | None]]:
        """For each scope: what clears a frame, the values to set, and what gives their settings."""
        node, plans = self.node, {}
        for scope in node.scope.descendants():
            changed = [each for each in scope.nodes.values() if each in node.changed]
            slots = {slot for each in changed for slot in range(each.slot, each.slot + each.width)}
            size = len(scope.blank)
            clear: Clearing = itemgetter(
                *(slot if slot in slots else size + slot for slot in range(size))
            )
            values = [value for value in node.settings if value.scope is scope]
            trees = [node.settings[value].formula for value in values]
            plans[scope] = clear, values, probe(trees, scope.lineage()) if trees else None
        return plans

    @cached_property
    def has_references(self) -> bool:
        return any(scope.references for scope in self.node.scope.descendants())

    def __call__(self, findings: list[Finding], frame: Frame, *outer: Frame) -> Frame | Absent:
        node = self.node
        frames = dict(zip(node.scope.lineage(), (frame, *outer), strict=True))
        if node.compared and findings and not self.is_within_limits(frame):
            return NOT_RELEVANT
        copy = self.copied(node.scope, frames, frame[PREFIX])
        if self.has_references:
            self.refer_to_copies(copy)
        copy[NAME] = ", ".join(filter(None, (frame[NAME], node.title)))
        found = self.recalculate(bool(findings), copy, *outer)
        verdict = verdict_of([each for each in found if self.counts(each)])
        if verdict is Verdict.PASS and node.read_from_outside and self.is_seen_outside(copy):
            verdict = Verdict.CONDITIONAL
        frame[node.slot + 1] = verdict.value
        return copy

    def is_seen_outside(self, copy: Frame) -> bool:
        """Whether the copy differs from the real item in what house rules read from outside."""
        for scope, frames in walk_frames(self.node.scope, {self.node.scope: copy}):
            frame, origin = frames[scope], origin_of(scope, frames[scope])
            for node in self.node.read_from_outside:
                # Items that were made anew have no origin, but then their list differs.
                if origin and node.scope is scope:
                    supposed, real = frame[node.slot], origin.original[node.slot]
                    if supposed is not real and (isinstance(real, list) or supposed != real):
                        return True
        return False

    def is_within_limits(self, real: Frame) -> bool:
        """Whether the real item passes the compared rules. If not, there is nothing new to find."""
        for scope, frames in walk_frames(self.node.scope, {self.node.scope: real}):
            frame = frames[scope]
            for rule in scope.rules:
                outcome = frame[rule.slot]
                if outcome is True or outcome is NOT_RELEVANT or rule not in self.node.compared:
                    continue
                if consequence(rule, frame) not in WITHIN_LIMITS:
                    return False
        return True

    def counts(self, finding: Finding) -> bool:
        """Whether a finding in the copy is new, and not a violation that the real item has too."""
        rule, frame, _ = finding
        origin = origin_of(rule.scope, frame) if rule in self.node.compared else None
        return not (origin and origin.original[rule.slot] is frame[rule.slot] is False)

    def refer_to_copies(self, copy: Frame) -> None:
        """Points references within the copy at the copied items. Others keep the real item."""
        walked = walk_frames(self.node.scope, {self.node.scope: copy})
        copied = [(scope, frames[scope]) for scope, frames in walked]
        copies = {id(frame[-1].original): frame for _, frame in copied}
        for scope, frame in copied:
            for node in scope.references:
                frame[node.slot] = copies.get(id(frame[node.slot]), frame[node.slot])

    def copied(self, scope: Scope, frames: Frames, prefix: str) -> Frame:
        original = frames[scope]
        clear, values, settings = self.plans[scope]
        copy = [*clear(scope.blank + original), Origin(self.node, original)]
        copy[PREFIX] = f"{prefix}{self.node.name}.{original[PREFIX][len(prefix) :]}"
        if settings:
            for value, setting in zip(values, settings(frames), strict=True):
                copy[value.slot] = setting
        for inner in scope.children:
            holder = inner.holder
            if holder and holder not in self.node.changed and (items := items_of(inner, original)):
                copies = [self.copied(inner, {**frames, inner: item}, prefix) for item in items]
                is_single = isinstance(holder, Reuse) and not holder.repeated
                copy[holder.slot] = copies[0] if is_single else copies
        return copy
