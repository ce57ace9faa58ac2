"""Two results side by side: which inputs changed, which rules flipped, which numbers moved."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from rulesengine.audit.differences import NOTHING, differ, differences, is_number
from rulesengine.audit.records import Record
from rulesengine.documents.wording import normal_key
from rulesengine.results.trace.step_values import StepData

# The fields of a design that are free text, and have no step.
_WITHOUT_STEPS = ("name", "project", "further_verification")
_STATE = {
    "input": ("value", "unit", "evidence", "default", "missing"),
    "rule": ("outcome", "effect"),
    "value": ("value", "unit", "status", "provisional", "estimated"),
}


class Change(NamedTuple):
    """One step's state in two results. A side is None if that result has no such step."""

    id: str
    before: StepData | None
    after: StepData | None

    @property
    def delta(self) -> float | None:
        before, after = self.before or {}, self.after or {}
        numbers = is_number(before.get("value")) and is_number(after.get("value"))
        if not numbers or before.get("unit") != after.get("unit"):
            return None
        delta = float(f"{after['value'] - before['value']:.12g}")
        return delta if math.isfinite(delta) else None

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | ({} if self.delta is None else {"delta": self.delta})


class Comparison(NamedTuple):
    packs: list[Change]
    verdicts: list[Change]
    inputs: list[Change]
    rules: list[Change]
    results: list[Change]
    # The values on the way to the results.
    values: list[Change]

    def to_dict(self) -> dict[str, Any]:
        return {part: [each.to_dict() for each in found] for part, found in self._asdict().items()}


def compare(first: Record, second: Record) -> Comparison:
    """Compares what the records state. Items pair up by name, so an inserted one moves no other."""
    before, after = _packs_by_id(first), _packs_by_id(second)
    results = compare_results(first.result, second.result)
    return results._replace(
        packs=list(_changes(before, after, ("digest",))),
        inputs=[*_text_changes(first, second), *_reordering(first, second), *results.inputs],
    )


def _packs_by_id(record: Record) -> dict[str, StepData]:
    return {
        pack["id"]: {"version": pack["version"], "digest": source.digest}
        for pack, source in zip(record.content["packs"], record.sources, strict=True)
    }


def compare_results(first: dict[str, Any], second: dict[str, Any]) -> Comparison:
    def steps(kind: str) -> Iterator[Change]:
        return _changes(_states(first, kind), _states(second, kind), _STATE[kind])

    before, after = (
        {
            key: {"value": verdict}
            for key, verdict in {"verdict": each["verdict"], **each["verdicts"]}.items()
        }
        for each in (first, second)
    )
    reported = first["results"].keys() | second["results"].keys()
    values = list(steps("value"))
    return Comparison(
        packs=[],
        verdicts=list(_changes(before, after, ("value",))),
        inputs=[each for each in steps("input") if not _only_came_to_matter(each)],
        rules=[each for each in steps("rule") if _applies(each.before) or _applies(each.after)],
        results=[each for each in values if each.id in reported],
        values=[each for each in values if each.id not in reported],
    )


def _states(result: dict[str, Any], kind: str) -> dict[str, StepData]:
    kept = (*_STATE[kind], "typed", "clause")
    return {
        str(step.get("field", key)): {name: step[name] for name in kept if name in step}
        for key, step in result["steps"].items()
        if step["kind"] == kind
    }


def _changes(
    first: dict[str, StepData], second: dict[str, StepData], keys: tuple[str, ...]
) -> Iterator[Change]:
    for key in second | first:
        before, after = first.get(key), second.get(key)
        if (
            before is None
            or after is None
            or any(differ(before.get(k), after.get(k)) for k in keys)
        ):
            yield Change(key, before, after)


def _only_came_to_matter(change: Change) -> bool:
    """Whether this is an input that neither design gives, and that only one of them uses."""
    sides = [side for side in (change.before, change.after) if side]
    return len(sides) == 1 and "typed" not in sides[0]


def _applies(step: StepData | None) -> bool:
    return step is not None and step.get("outcome") != "not_relevant"


def _reordering(first: Record, second: Record) -> Iterator[Change]:
    """A change in the order of the outermost items. They stand in a row, so it is an input too."""
    one, other = first.result["verdicts"], second.result["verdicts"]
    before, after = [key for key in one if key in other], [key for key in other if key in one]
    if before != after:
        yield Change("order", {"value": before}, {"value": after})


def _text_changes(first: Record, second: Record) -> Iterator[Change]:
    def texts(record: Record) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for typed, value in record.facts.items():
            if (key := normal_key(typed)) in _WITHOUT_STEPS and isinstance(value, dict):
                found |= {f"{key}.{name}": text for name, text in value.items() if text}
            elif key in _WITHOUT_STEPS and value:
                found[key] = value
        return found

    for each in differences(texts(first), texts(second)):
        before, after = (None if side is NOTHING else {"value": side} for side in each[1:])
        yield Change(str(each.path[0]), before, after)
