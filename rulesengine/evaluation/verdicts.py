"""What the findings of an evaluation add up to."""

from collections.abc import Iterable
from enum import StrEnum

from rulesengine.evaluation.frames import Finding
from rulesengine.packs.frames import Frame
from rulesengine.packs.nodes import Check, Effect, Node, Rule


class Verdict(StrEnum):
    """What a check concludes, worst first. A design's verdict is the worst that holds in it."""

    NOT_APPLICABLE = "not_applicable"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    CONDITIONAL = "conditional"
    PASS = "pass"


# Among many designs, what stands for the verdict of one that is bad input.
ERROR = "error"
EXIT_CODES = {
    Verdict.PASS: 0,
    Verdict.FAIL: 1,
    Verdict.NOT_APPLICABLE: 3,
    Verdict.INCOMPLETE: 4,
    Verdict.CONDITIONAL: 5,
}
WITHIN_LIMITS = (Verdict.PASS, Verdict.CONDITIONAL)
_RANK = {verdict: rank for rank, verdict in enumerate(Verdict)}
_IF_VIOLATED = {
    Effect.REFUSE: Verdict.NOT_APPLICABLE,
    Effect.FAIL: Verdict.FAIL,
    Effect.ASK: Verdict.INCOMPLETE,
    Effect.VERIFY: Verdict.CONDITIONAL,
    Effect.REROUTE: Verdict.PASS,
    Effect.ADVISE: Verdict.PASS,
}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=_RANK.__getitem__, default=Verdict.PASS)


def gravest(outcomes: Iterable[str]) -> str:
    """The worst of some verdicts, or `ERROR` if that is among them."""
    found = set(outcomes)
    return ERROR if ERROR in found else worst(map(Verdict, found)).value


def consequence(node: Node, frame: Frame) -> Verdict:
    """The verdict that one finding leads to by itself."""
    outcome = frame[node.slot]
    if isinstance(node, Check):
        return Verdict.PASS
    if isinstance(node, Rule) and (outcome is False or node.effect is Effect.ADVISE):
        return _IF_VIOLATED[node.effect]
    # What is withheld or cannot be computed lies outside the method.
    return Verdict.INCOMPLETE if outcome.missing else Verdict.NOT_APPLICABLE


def verdict_of(findings: list[Finding]) -> Verdict:
    if not findings:
        return Verdict.PASS
    return worst([consequence(node, frame) for node, frame, _ in findings])
