"""The answer to a design question."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.findings import Reason, reasons_for
from rulesengine.results.paths import Target
from rulesengine.results.result import FORMAT, results_dict, standard_dict
from rulesengine.workflows.questions import Direction, Question
from rulesengine.workflows.trials import Confirmed, Trial


class Status(StrEnum):
    FOUND = "found"
    # Within limits at the very end of what the field accepts.
    UNBOUNDED = "unbounded"
    NONE = "none"
    INCOMPLETE = "incomplete"


class Limit(NamedTuple):
    """The furthest value that is within limits.

    `beyond` is the next value that was tried, if the field accepts one.
    """

    confirmed: Confirmed
    target: Target
    beyond: Trial | None

    @property
    def text(self) -> str:
        return self.confirmed.texts[self.target.path]

    @property
    def obligations(self) -> list[Reason]:
        evaluation = self.confirmed.evaluation
        return reasons_for(evaluation.findings) if evaluation.verdict is Verdict.CONDITIONAL else []

    def to_dict(self) -> dict[str, Any]:
        evaluation = self.confirmed.evaluation
        return {
            "value": float(self.confirmed.number),
            "unit": self.target.node.unit.text,
            "text": self.text,
            "set": self.confirmed.texts,
            "verdict": evaluation.verdict.value,
            "obligations": [each._asdict() for each in self.obligations],
            "beyond": self.beyond and _trials_dict([self.beyond]),
            "results": results_dict(evaluation),
        }


class Gap(NamedTuple):
    """Values on the safe side of the answer that are not within limits.

    Its ends are themselves within limits. One is None where the gap runs to the end of the range.
    """

    above: float | None
    below: float | None
    trials: list[Trial]

    def to_dict(self) -> dict[str, Any]:
        return {"above": self.above, "below": self.below} | _trials_dict(self.trials)


def reasons_among(trials: list[Trial]) -> list[Reason]:
    return list(
        {(each.rule, each.clause): each for trial in trials for each in trial.reasons}.values()
    )


def _trials_dict(trials: list[Trial]) -> dict[str, Any]:
    verdict = next((trial.verdict for trial in trials if trial.verdict), None)
    return {
        "verdict": verdict and verdict.value,
        "rules": [each._asdict() for each in reasons_among(trials)],
        "missing": list(dict.fromkeys(path for trial in trials for path in trial.missing)),
        "problem": None if verdict else trials[0].problem,
    }


@dataclass(frozen=True)
class Solution:
    base: Evaluation
    question: Question
    targets: list[Target]
    path: str
    find: Direction
    status: Status
    # The verdict at the limit; or, with no limit, the best that any value gives.
    verdict: Verdict
    limit: Limit | None = None
    # Where the limit is conditional: the limit of an outright pass.
    unconditional: Limit | None = None
    # Where other items stand in the way whatever the value: the limit of the field's own item.
    item_limit: Limit | None = None
    gaps: list[Gap] = field(default_factory=list)
    obstacles: list[Reason] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            **standard_dict(self.base.pack),
            "name": self.base.facts.name,
            "field": self.path,
            "find": self.find.value,
            "status": self.status.value,
            "verdict": self.verdict.value,
            "limit": self.limit and self.limit.to_dict(),
            "unconditional": self.unconditional and self.unconditional.to_dict(),
            "item_limit": self.item_limit and self.item_limit.to_dict(),
            "exceptions": [gap.to_dict() for gap in self.gaps],
            "obstacles": [each._asdict() for each in self.obstacles],
            "missing": self.missing,
        }
