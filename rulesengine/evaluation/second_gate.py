"""Decides every rule a second time, in durable-rules, from its operands."""

from collections.abc import Callable
from typing import Any

from rulesengine.evaluation import durable
from rulesengine.evaluation.expressions import probe
from rulesengine.evaluation.frames import Frames, walk_frames
from rulesengine.evaluation.rulesets import conditions_of, ruleset_for
from rulesengine.language.absent import NOT_RELEVANT, TOLERANCE, Absent
from rulesengine.language.syntax import Expression
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.nodes import Node, Scope
from rulesengine.packs.pack import Pack


class GateDisagreement(RuntimeError):
    """The two gates decided a rule differently. That is a fault of ours, and never a verdict."""


class _SecondOpinion:
    def __init__(self, node: Node, when: Expression | None, require: Expression) -> None:
        ruleset = ruleset_for(when, require)
        self.names = list(ruleset.operands)
        self.operands: Callable[[Frames], list[Any]] = probe(
            list(ruleset.operands.values()), node.scope.lineage()
        )
        order = ("not_relevant", "violated", "met")
        self.tests = {each: ruleset.tests[each] for each in order if each in ruleset.tests}
        self.deciders: dict[str, durable.Decider] = {}

    def fires(self, outcome: str, message: dict[str, Any]) -> bool:
        """Whether the test for `outcome` matches. Each is built on first use, as few are needed."""
        if outcome not in self.deciders:
            self.deciders[outcome] = durable.Decider(self.tests[outcome])
        return self.deciders[outcome].fires(message)

    def outcome(self, operands: list[Any]) -> str:
        message = {}
        for name, value in zip(self.names, operands, strict=True):
            if value.__class__ is not Absent:
                message[name] = value
            if value.__class__ is float:
                message[f"{name}_slack"] = TOLERANCE * abs(value)
        return next((outcome for outcome in self.tests if self.fires(outcome, message)), "unknown")


def confirm(pack: Pack, root: Frame) -> str:
    """Checks that durable-rules decides every condition as the evaluator did.

    Raises `GateDisagreement`, or says for the provenance how far the check went.
    """
    if not durable.is_installed():
        return "not installed"
    conditions = conditions_of(pack)
    skipped = set()
    in_scope: dict[Scope, list[Node]] = {}
    for node in conditions:
        in_scope.setdefault(node.scope, []).append(node)
    # Items often agree in a rule's operands. Unlike equality, `repr` tells 1 from 1.0 and True.
    asked: dict[tuple[Node, str], str] = {}
    for scope, frames in walk_frames(pack.root, {pack.root: root}):
        for node in in_scope.get(scope, ()):
            own = frames[scope][node.slot]
            try:
                key = (_SecondOpinion, node)
                if key not in pack.compiled:
                    pack.compiled[key] = _SecondOpinion(node, *conditions[node])
                opinion = pack.compiled[key]
                operands = opinion.operands(frames)
                sent = [None if each.__class__ is Absent else each for each in operands]
                question = (node, repr(sent))
                if question not in asked:
                    asked[question] = opinion.outcome(operands)
                theirs = asked[question]
            except durable.Unsupported:
                skipped.add(node.name)
                continue
            ours = _outcome(own)
            if ours != theirs and not _may_differ(node, own, theirs):
                raise GateDisagreement(
                    f"the two gates disagree on `{frames[scope][PREFIX]}{node.name}`: "
                    f"the evaluator says {ours}, and durable-rules says {theirs}"
                )
    return f"agreed, but could not take {', '.join(sorted(skipped))}" if skipped else "agreed"


def _outcome(own: Any) -> str:
    if own.__class__ is Absent:
        return "not_relevant" if own is NOT_RELEVANT else "unknown"
    return "met" if own else "violated"


def _may_differ(node: Node, own: Any, theirs: str) -> bool:
    """Whether the gates differ only in a way that no message can convey, and that is no pass.

    One undefined operand leaves our whole condition undefined, though the others might settle it. A
    value that only repeats an irrelevant one is itself not relevant.
    """
    if own is NOT_RELEVANT:
        return theirs == "unknown" and getattr(node, "when", None) is None
    return own.__class__ is Absent and bool(own.fault)
