"""The single changes that would bring a failing design within limits, with a margin to spare."""

import math
from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import islice
from typing import NamedTuple

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.input_values import read_value
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.findings import Reason, reasons_for, verdict_from
from rulesengine.results.items import Item
from rulesengine.results.paths import Target, why_ignored
from rulesengine.workflows.decimals import SHOWN, rounded
from rulesengine.workflows.margins import terms_of
from rulesengine.workflows.questions import Direction, Question, questions_of
from rulesengine.workflows.scanning import grid, possible_range, scan
from rulesengine.workflows.suggestion_trials import SuggestionTrials
from rulesengine.workflows.trials import Confirmed, Trials, findings_of, troubled_items

# Work is counted in items evaluated, not in seconds, so that the answer is the same everywhere.
_WORK = 60_000
_MOST_ITEMS = 6
_FINENESS = 4
_USUAL_TRIALS = 40
# The method has jumps, so the next size is not sure to be within limits.
_SIZES_TRIED = 4


class Suggestion(NamedTuple):
    """One change that brings a design within limits.

    `item` is the name of the top-level item that it is for, or empty for the whole design.
    """

    item: str
    texts: dict[str, str]
    # Pass or conditional: of that item, or of the whole design.
    verdict: Verdict
    obligations: list[Reason]
    # The paths among `texts` that are no change, but facts that the design does not give.
    assumed: tuple[str, ...] = ()
    # It is a figure to reach, and not one to enter.
    is_target: bool = False


class Suggestions(NamedTuple):
    found: list[Suggestion]
    # The names of failing items that no single change tried would bring within limits.
    unsolved: list[str]
    # The names of failing items that were left, to bound the work.
    untried: list[str]
    # What each of them keeps, in kelvin. None if the pack keeps no margin.
    margin: float | None = None


def suggestions_for(evaluation: Evaluation, margin: float | None = None) -> Suggestions:
    """The changes that would bring a failing design within limits.

    Empty unless the verdict is `fail`. Raises `InputError` if the pack's questions are bad.

    `margin` is in kelvin, and replaces the pack's own. While facts are missing no change can be
    confirmed, so none is offered.
    """
    if evaluation.verdict is not Verdict.FAIL or evaluation.missing:
        return Suggestions([], [], [])
    usual = terms_of(evaluation.pack).margin
    outcome = Suggestions([], [], [], usual if usual is None or margin is None else margin)
    design = evaluation.design
    questions = [
        q for q in questions_of(evaluation.pack) if q.is_suggested and not why_ignored(q.node)
    ]
    of_the_whole = [question for question in questions if _is_for_the_whole(question, design)]
    of_items = [question for question in questions if question not in of_the_whole]
    _add_for_items(outcome, evaluation, of_items)
    for question in of_the_whole:
        targets = [Target(item, question.node) for item in design.every(question.node.scope)]
        trials = SuggestionTrials(evaluation, targets, question, (), outcome.margin)
        outcome.found.extend(_nearest(trials, design))
    return outcome


def _add_for_items(outcome: Suggestions, evaluation: Evaluation, questions: list[Question]) -> None:
    """Adds the changes for each failing top-level item, as far as the work allowed goes."""
    troubled = troubled_items(evaluation)
    work = tried = 0
    for item in evaluation.design.listed:
        own = [q for q in questions if q.node.scope is item.scope]
        if item.id not in troubled or not own:
            continue
        found: list[Suggestion] = []
        if tried < _MOST_ITEMS and work < _WORK:
            for question in own:
                targets, others = [Target(item, question.node)], troubled - {item.id}
                trials = SuggestionTrials(evaluation, targets, question, others, outcome.margin)
                trials.narrow(evaluation)
                found += _nearest(trials, item)
                work += trials.work
        outcome.found.extend(found)
        if not found:
            left = tried >= _MOST_ITEMS or work >= _WORK
            (outcome.untried if left else outcome.unsolved).append(item.name)
        tried += 1


def _is_for_the_whole(question: Question, design: Item) -> bool:
    scope = question.node.scope
    is_shared = question.shared and scope.parent is design.scope and len(design.every(scope)) > 1
    return is_shared or scope is design.scope


def _nearest(trials: SuggestionTrials, item: Item) -> Iterator[Suggestion]:
    """The least change towards safety that can be had and keeps the margin, if there is one."""
    question = trials.question
    lowering = question.find is Direction.MOST
    needs_a_start = lowering or question.next_sizes or question.shared
    if (needs_a_start and trials.present is None) or trials.voids_a_fact:
        return
    if trials.size * _USUAL_TRIALS > _WORK:
        return
    trials.supposed = _lacking(trials, item)
    sizes_to_try = _next_sizes if question.next_sizes else _sizes_by_search
    for number in sizes_to_try(trials, lowering):
        # Rounding must not arrive at no loss or no load at all.
        is_nothing = not number and question.sizes.step and not trials.node.unit.absolute
        if not is_nothing and (confirmed := trials.confirm(number, SHOWN)):
            yield _suggestion(trials, item, _assuming_least(trials, item, confirmed))
            return


def _next_sizes(trials: Trials, lowering: bool) -> Iterator[Decimal]:
    """Those of the next few sizes that a trial finds within limits."""
    present = trials.present
    assert present is not None
    trials.sizes = trials.question.sizes
    others = (n for n in trials.sizes.onwards(present, lowering) if not math.isclose(n, present))
    nearest = islice(others, trials.question.next_sizes)
    return (number for number in nearest if trials.attempt(number, SHOWN).within_limits)


def _sizes_by_search(trials: Trials, lowering: bool) -> list[Decimal]:
    """The first few sizes from the nearest value that is within limits."""
    (low, high), present = possible_range(trials.node), trials.present
    if present is not None:
        start = rounded(present, SHOWN, ROUND_FLOOR if lowering else ROUND_CEILING, trials.node)
        low, high = (low, max(start, low)) if lowering else (min(start, high), high)
    numbers = grid(trials, low, high, _FINENESS)
    for trial in scan(trials, numbers[::-1] if lowering else numbers, SHOWN):
        if trials.work > 2 * _WORK:
            break
        if trial.within_limits:
            trials.sizes = trials.question.sizes
            sizes = islice(trials.sizes.onwards(trial.number, lowering), _SIZES_TRIED)
            return [number for number in sizes if number != present and low <= number <= high]
    return []


def _lacking(trials: Trials, item: Item) -> dict[Target, str]:
    """The facts that the question may assume and the design does not give, with their texts."""
    around = {each.scope: each for each in (item, *item.lineage)}
    wanted = trials.question.if_missing.items()
    facts = ((Target(around[node.scope], node), text) for node, text in wanted)
    return {
        target: text
        for target, text in facts
        if target.path not in trials.facts.given and not why_ignored(target.node)
    }


def _assuming_least(trials: Trials, item: Item, confirmed: Confirmed) -> Confirmed:
    """The confirmed change, without each assumption that its verdict does not need."""

    def verdict(each: Confirmed) -> Verdict:
        return verdict_from(findings_of(each.evaluation, item))

    for target, text in list(trials.supposed.items()):
        del trials.supposed[target]
        without = trials.confirm(confirmed.number, SHOWN)
        is_whole = (
            without and without.evaluation.missing.keys() <= confirmed.evaluation.missing.keys()
        )
        if without and is_whole and verdict(without) is verdict(confirmed):
            confirmed = without
        else:
            trials.supposed[target] = text
    return confirmed


def _suggestion(trials: Trials, item: Item, confirmed: Confirmed) -> Suggestion:
    own = findings_of(confirmed.evaluation, item)
    texts = {
        target: text
        for target, text in trials.texts(confirmed.number, SHOWN).items()
        if not _has_already(trials, target, text)
    }
    question = trials.question
    beside = (*question.assumes, *question.stretches)
    assumed = tuple(t.path for t in texts if t in trials.supposed or t.node in beside)
    by_path = {target.path: text for target, text in texts.items()}
    return Suggestion(
        item.name, by_path, verdict_from(own), reasons_for(own), assumed, question.target
    )


def _has_already(trials: Trials, target: Target, text: str) -> bool:
    stated = trials.stated(target) if target.path in trials.facts.given else None
    value = read_value(target.node, text)[0]
    return stated is not None and isinstance(value, float) and math.isclose(stated, value)
