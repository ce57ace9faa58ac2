"""A pack's conditions as rulesets that durable-rules' `Host` can load."""

from collections.abc import Iterator
from typing import Any

from rulesengine.evaluation.durable import is_too_large
from rulesengine.evaluation.rulesets import Ruleset, Test, conditions_of, ruleset_for
from rulesengine.language.absent import TOLERANCE
from rulesengine.language.printer import print_expression
from rulesengine.packs.nodes import Rule
from rulesengine.packs.pack import Pack
from rulesengine.validation.definitions import kind_of

# An event is spent on the first rule that it fires, and what is not relevant may also be met.
_PRIORITIES = {"not_relevant": 1, "violated": 2, "met": 3}


def durable_rulesets(pack: Pack) -> dict[str, Any]:
    """The pack's conditions for export.

    `rulesets` is durable-rules' own format. `legend` says what to post to each of them.
    """
    rulesets, legend, left_out = {}, {}, {}
    for node, condition in conditions_of(pack).items():
        ruleset = ruleset_for(*condition)
        ruleset.tests = {outcome: _without_slack(test) for outcome, test in ruleset.tests.items()}
        if reason := _obstacle(ruleset):
            left_out[node.path] = reason
            continue
        rulesets[node.path] = {
            outcome: {**rule, "pri": _PRIORITIES[outcome], "run": outcome}
            for outcome, rule in ruleset.definition().items()
        }
        legend[node.path] = {
            "kind": kind_of(node),
            "says": node.says,
            "clause": node.citation.clause,
            "basis": node.citation.basis,
            "effect": node.effect if isinstance(node, Rule) else None,
            "operands": {name: print_expression(tree) for name, tree in ruleset.operands.items()},
        }
    return {"rulesets": rulesets, "legend": legend, "left_out": left_out}


def _without_slack(test: Test) -> Test:
    """The test with the tolerance as a factor on each limit, both ways as its sign is unknown.

    The second gate posts each number's tolerance beside it, but that is too small for the host to
    write.
    """
    ((operator, operand),) = test.items()
    if operator in ("$and", "$or"):
        parts = [_without_slack(part) for part in operand]
        return {operator: [each for part in parts for each in part.get(operator, [part])]}
    if operator in ("$lt", "$lte", "$gt", "$gte"):
        ((actual, limit),) = operand.items()
        if isinstance(limit, dict):
            (terms,) = limit.values()
            factors = (1 - TOLERANCE, 1 + TOLERANCE)
            sides = [{operator: {actual: {"$mul": {"$l": terms["$l"], "$r": f}}}} for f in factors]
            return {"$or" if operator.endswith("e") else "$and": sides}
    return test


def _obstacle(ruleset: Ruleset) -> str:
    """Why the host cannot load the ruleset, or an empty string. One would block all the others."""
    if any(map(is_too_large, ruleset.tests.values())):
        return "The condition has more parts than durable-rules can hold."
    if any("e" in repr(number) for number in _numbers(ruleset.tests)):
        return "The host would write a limit with an exponent, which durable-rules cannot read."
    return ""


def _numbers(data: Any) -> Iterator[float]:
    if isinstance(data, float):
        yield data
    elif isinstance(data, dict | list):
        parts = data.values() if isinstance(data, dict) else data
        for part in parts:
            yield from _numbers(part)
