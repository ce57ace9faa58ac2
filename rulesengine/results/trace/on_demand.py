"""The full trace of a large design, of which only the steps that are asked for are written.

Each step is the one that `tracer.trace` gives, with one exception: an input that is left out has
its default's step here even if no other step reads it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.evaluation.frames import Frames, every_frame, items_of, origin_of
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.nodes import Field, Node, Reuse, Rule, Scope, Supposition, Value
from rulesengine.results.trace import step_writer
from rulesengine.results.trace.operands import Views
from rulesengine.results.trace.step_plans import scope_plan, supposition_plan
from rulesengine.results.trace.step_values import StepData, WrittenSteps
from rulesengine.results.trace.tracer import Findings, trace


class _Place(NamedTuple):
    """An item: its frame and those around it, and the supposition under which it stands."""

    scope: Scope
    frames: Frames
    supposition: Supposition | None = None
    # The id of that supposition's step.
    supposed: str = ""


class StepsOnDemand(Mapping[str, StepData]):
    def __init__(self, facts: Facts, root: Frame, findings: Findings) -> None:
        self._facts, self._root, self._findings = facts, root, findings
        # Steps as they are written, before they are marked as provisional or estimated.
        self._written: WrittenSteps = {}
        self._finished: WrittenSteps = {}
        self._writer = step_writer.StepWriter(facts, findings.missing, self._written)
        self._places: dict[str, _Place] = {}
        self._add_places(_Place(facts.pack.root, {facts.pack.root: root}))

    def __getitem__(self, key: str) -> StepData:
        if key not in self._finished:
            marks = {name: True for name, mark in self._marks.items() if mark.reaches(key)}
            self._finished[key] = self._unmarked(key) | marks
        return self._finished[key]

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and self._locate(key) is not None

    def __iter__(self) -> Iterator[str]:
        return iter(self.whole)

    def __len__(self) -> int:
        return len(self.whole)

    @cached_property
    def whole(self) -> WrittenSteps:
        return trace(self._facts, self._root, self._findings)

    def _add_places(self, place: _Place) -> None:
        frame = place.frames[place.scope]
        self._places[frame[PREFIX]] = place
        for inner in place.scope.children:
            for item in items_of(inner, frame):
                self._add_places(_Place(inner, {**place.frames, inner: item}, *place[2:]))
        if place.supposition:
            return
        for node in place.scope.suppositions:
            if (copy := frame[node.slot]).__class__ is not Absent:
                frames = {**place.frames, place.scope: copy}
                self._add_places(_Place(place.scope, frames, node, frame[PREFIX] + node.name))

    def _locate(self, key: str) -> tuple[_Place, Node] | None:
        """The item and node of the step with this id, or None if there is no such step.

        An item's name may hold dots, and a node's too, so each dot is tried.
        """
        end = len(key)
        while end >= 0:
            end = key.rfind(".", 0, end)
            place = self._places.get(key[: end + 1])
            if place and (node := place.scope.nodes.get(key[end + 1 :])):
                return (place, node) if self._has_step(place, node) else None
        return None

    def _has_step(self, place: _Place, node: Node) -> bool:
        frame = place.frames[place.scope]
        is_relevant = frame[node.slot] is not NOT_RELEVANT
        if under := place.supposition:
            is_worked_out = node in under.recomputed or node in under.settings
            return is_relevant and is_worked_out and isinstance(node, Value | Reuse | Rule)
        if isinstance(node, Field):
            operands = self._writer.operands
            view = operands.view(frame)
            return (view[node.slot] or operands.read(node, view))[0] is not None
        return isinstance(node, Rule) or (
            is_relevant and isinstance(node, Value | Reuse | Supposition)
        )

    def _unmarked(self, key: str) -> StepData:
        if key not in self._written:
            if not (found := self._locate(key)):
                raise KeyError(key)
            # Locating an input has written its step.
            if key not in self._written:
                self._written[key] = self._write(*found) | self._findings.additions.get(key, {})
        return self._written[key]

    def _write(self, place: _Place, node: Node) -> StepData:
        frame, under = place.frames[place.scope], place.supposition
        views = self._views(place.frames)
        if isinstance(node, Supposition):
            return self._writer.supposition(node, frame, views)
        plan = scope_plan(self._facts.pack, place.scope).plan_of(
            node, step_writer.case_of(node, frame)
        )
        if under and node in under.settings:
            plan = supposition_plan(self._facts.pack, under).settings[node]
            step = self._writer.supposed(
                node, plan, frame, self._views(_original_frames(place.frames))
            )
        elif isinstance(node, Rule):
            write = self._writer.supposed if under else self._writer.rule
            step = write(node, plan, frame, views)
        else:
            rules = () if under else tuple(getattr(node, "gated_by", ()))
            gates = step_writer.relevant_gates(rules, views)
            step = self._writer.value(node, plan, frame, views, gates)
            if plan.borrows and "value" in step:
                self._borrow(node, step)
        if under:
            step["supposed"] = place.supposed
            step_writer.keep_uses_among(step, self)
        return step

    def _borrow(self, node: Node, step: StepData) -> None:
        """Gives a step the evidence and the working of the step that it takes its value from."""
        step_writer.take_evidence(
            step, {key: self._unmarked(key) for key in step["uses"] if key in self}
        )
        if original := step_writer.original_of(node, step):
            step_writer.take_working(step, original, self._unmarked(original))

    def _views(self, frames: Frames) -> Views:
        return {scope: self._writer.operands.view(frame) for scope, frame in frames.items()}

    @cached_property
    def _marks(self) -> "dict[str, _Mark]":
        def has_undecided_gate(_key: str, step: StepData) -> bool:
            return any(self._unmarked(e)["outcome"] == "unknown" for e in step.get("gated_by", ()))

        estimates, nodes = self._findings.estimates, self._facts.pack.order
        undecided = {each for each in nodes if isinstance(each, Rule) and self._is_undecided(each)}
        ungated = [e for e in nodes if not undecided.isdisjoint(getattr(e, "gated_by", ()))]
        marks = {
            "provisional": _Mark(self, ungated, has_undecided_gate, by_choice=True),
            "estimated": _Mark(self, estimates.values(), lambda key, _: key in estimates, False),
        }
        return {name: mark for name, mark in marks.items() if mark.nodes}

    def _is_undecided(self, rule: Rule) -> bool:
        outcomes = (frame[rule.slot] for frame in every_frame(rule.scope, self._root))
        return bool(rule.gates) and any(
            e.__class__ is Absent and e is not NOT_RELEVANT for e in outcomes
        )


class _Mark:
    """A flag such as `provisional`, which spreads to each value computed from a flagged step."""

    def __init__(
        self,
        steps: StepsOnDemand,
        flagged: Iterable[Node],
        is_flagged: Callable[[str, StepData], bool],
        by_choice: bool,
    ) -> None:
        self.steps, self.is_flagged, self.by_choice = steps, is_flagged, by_choice
        self.known: dict[str, bool] = {}
        # The steps of no other node can be reached, so the search need not write them.
        self.nodes = _with_dependents(set(flagged), steps._facts.pack.order)

    def reaches(self, key: str) -> bool:
        """Whether the step, or one that it is computed from, is flagged. Searches depth first."""
        path = [(key, self.sources(key))] if key not in self.known else []
        while path:
            current, sources = path[-1]
            source = None if self.known[current] else next(sources, None)
            if source is None:
                path.pop()
                if path and self.known[current]:
                    self.known[path[-1][0]] = True
            elif source not in self.known:
                path.append((source, self.sources(source)))
            elif self.known[source]:
                self.known[current] = True
        return self.known[key]

    def sources(self, key: str) -> Iterator[str]:
        """Notes whether the step itself is flagged, and gives those that could pass it the flag."""
        self.known[key] = False
        found = self.steps._locate(key)
        if not found or found[1] not in self.nodes:
            return iter(())
        step = self.steps._unmarked(key)
        if "status" in step:
            return iter(())
        self.known[key] = self.is_flagged(key, step)
        return iter(step_writer.sources_of(step, self.by_choice))


def _original_frames(frames: Frames) -> Frames:
    origins = {scope: origin_of(scope, frame) for scope, frame in frames.items()}
    return {scope: e.original if e else frames[scope] for scope, e in origins.items()}


def _with_dependents(nodes: set[Node], order: list[Node]) -> set[Node]:
    count = 0
    while len(nodes) > count:
        count = len(nodes)
        for node in order:
            if not nodes.isdisjoint(node.needs):
                nodes.add(node)
                # Its settings give these values other formulas.
                nodes.update(node.settings if isinstance(node, Supposition) else ())
    return nodes
