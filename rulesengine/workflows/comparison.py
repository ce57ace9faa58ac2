"""One design under every edition of its standard, and what makes the editions differ."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from rulesengine.designs.loading import Design
from rulesengine.documents.problems import InputError, Problem
from rulesengine.language.absent import TOLERANCE
from rulesengine.packs.library import (
    lineage,
    load_pack,
    pack_of,
    shipped_ids,
    shipped_source,
)
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource, lenders_among
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.results.findings import reasons_for
from rulesengine.results.result import FORMAT, results_dict, standard_dict
from rulesengine.results.trace.step_values import StepData, Steps

_SHOWN = (
    *("outcome", "effect", "value", "unit", "status", "fault", "default", "provisional"),
    *("estimated", "clause", "basis", "says", "formula", "substituted"),
)


class Edition(NamedTuple):
    """A design under one edition.

    One that cannot take the design, or the house rules, has `problems` and no evaluation.
    """

    pack: Pack
    evaluation: Evaluation | None
    problems: tuple[Problem, ...] = ()

    @property
    def steps(self) -> Steps:
        return self.evaluation.steps if self.evaluation else {}

    def to_dict(self) -> dict[str, Any]:
        found = self.evaluation
        return standard_dict(self.pack) | {
            "verdict": found.verdict.value if found else None,
            "verdicts": {key: each.value for key, each in found.verdicts.items()} if found else {},
            "decided_by": [each._asdict() for each in reasons_for(found.findings)] if found else [],
            "missing": list(found.missing) if found else [],
            "results": results_dict(found) if found else {},
            "problems": [problem.to_dict() for problem in self.problems],
        }


class Difference(NamedTuple):
    """A step as each evaluated edition has it, by the edition's id. None where it has none."""

    step: str
    editions: dict[str, StepData | None]

    @property
    def name(self) -> str:
        return self.step.rpartition(".")[2]

    def to_dict(self) -> dict[str, Any]:
        editions = {
            edition: step and {key: step[key] for key in _SHOWN if key in step}
            for edition, step in self.editions.items()
        }
        return {"step": self.step, "name": self.name, "editions": editions}


@dataclass(frozen=True)
class Comparison:
    name: str
    # The design's own edition comes first.
    editions: list[Edition]
    # Rules that are violated or undecided in some editions, but not alike in all.
    rules: list[Difference]
    # Values that differ in themselves, and not merely through what they are computed from.
    values: list[Difference]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "name": self.name,
            "editions": [edition.to_dict() for edition in self.editions],
            "rules": [each.to_dict() for each in self.rules],
            "values": [each.to_dict() for each in self.values],
        }


def compare_with_shipped(design: Design, own: Pack) -> Comparison:
    """Compares a design under the shipped editions of its standard.

    The editions are the packs that share a root through `extends`. Overlays lie over each.

    Raises `InputError` if the design is bad input under its own edition.
    """
    offered, unfit = [], []
    for other in shipped_ids():
        if _are_siblings(lineage(shipped_source(other)), own):
            try:
                offered.append(pack_of([*lineage(shipped_source(other)), *own.overlays]))
            except InputError as error:
                unfit.append(Edition(load_pack(other), None, error.problems))
    comparison = compare_packs(design, own, offered)
    return replace(comparison, editions=[*comparison.editions, *unfit])


def compare_packs(design: Design, pack: Pack, offered: Iterable[Pack]) -> Comparison:
    """Compares `pack` with those of the offered packs that are its other editions."""
    own = evaluate(design.facts(pack))
    siblings = (other for other in offered if _are_siblings(other.sources, pack))
    editions = [Edition(pack, own), *(_edition(design, other) for other in siblings)]
    evaluated = {each.pack.id: each.evaluation for each in editions if each.evaluation}
    traces = {key: evaluation.steps for key, evaluation in evaluated.items()}
    keys = dict.fromkeys(key for steps in traces.values() for key in steps)
    every = {key: Difference(key, {e: s.get(key) for e, s in traces.items()}) for key in keys}
    differing_rules = [each for each in every.values() if _rule_differs(each)]
    results = [key for evaluation in evaluated.values() for key in evaluation.results]
    origins = set(_origins(every, [*results, *(each.step for each in differing_rules)]))
    # A section's own `k` says all that the `k` of its hottest part would.
    origins -= {step.get("same_as", "") for key in origins for step in _present(every[key])}
    values = [each for key, each in every.items() if key in origins]
    return Comparison(own.facts.name, editions, differing_rules, values)


def _are_siblings(sources: Sequence[PackSource], pack: Pack) -> bool:
    standards = [source.header for source in sources if not source.header.is_overlay]
    # A pack that borrows begins a family of its own.
    root = standards[len(lenders_among(standards))]
    own_root = pack.sources[len(pack.lenders)].header
    return root.id == own_root.id and standards[-1].id != pack.header.id


def _edition(design: Design, pack: Pack) -> Edition:
    try:
        return Edition(pack, evaluate(design.facts(pack)))
    except InputError as error:
        return Edition(pack, None, error.problems)


def _present(difference: Difference) -> list[StepData]:
    return [step for step in difference.editions.values() if step]


def _rule_differs(difference: Difference) -> bool:
    steps = list(difference.editions.values())
    # A rule that waits for a withheld number only echoes the refusal.
    heard = [step for step in steps if not step or step.get("status") != "withheld"]
    return len({_consequence(step) for step in heard}) > 1


def _consequence(step: StepData | None) -> tuple[str, str] | None:
    """A rule's outcome and effect, if it is violated or undecided."""
    if step and step.get("outcome") in ("violated", "unknown"):
        return step["outcome"], step["effect"]
    return None


def _value_differs(difference: Difference) -> bool:
    steps = [step for step in _present(difference) if step["kind"] != "rule"]
    known = [step["value"] for step in steps if step.get("value") is not None]
    if known and any("fault" in step for step in steps):
        return True
    return any(not _alike(known[0], other) for other in known[1:])


def _alike(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=TOLERANCE)
    return bool(one == other)


def _working(step: StepData) -> tuple[frozenset[str], str]:
    """A formula's operands, numbers and signs. Naming what is not relevant changes none of them."""
    operands = frozenset(step["uses"]) - set(step.get("chosen_by", ()))
    return operands, re.sub(r"[^\W\d]\w*|[\s,]", "", step["formula"])


def _origins(every: dict[str, Difference], starts: list[str]) -> Iterator[str]:
    """Follows each difference back to the values where it begins."""
    differing = {key for key, each in every.items() if _value_differs(each) or _rule_differs(each)}
    pending = [key for key in starts if key in differing]
    seen = set(pending)
    while pending:
        key = pending.pop()
        steps = _present(every[key])
        inherited = {used for step in steps for used in step.get("uses", ())} & differing
        pending += inherited - seen
        seen |= inherited
        formulas = {_working(step) for step in steps if "formula" in step}
        if steps[0]["kind"] != "rule" and (len(formulas) > 1 or not inherited):
            yield key
