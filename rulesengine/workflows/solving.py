"""Answers a design question: how far one field can go with the design still within limits."""

from collections.abc import Callable
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import groupby

from rulesengine.designs.facts import Facts
from rulesengine.documents.problems import ReadingError, refusal
from rulesengine.evaluation.verdicts import WITHIN_LIMITS, Verdict
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.results.findings import reasons_for
from rulesengine.results.paths import Target, every_path, find_fields, fitting_fields, why_ignored
from rulesengine.workflows.decimals import FINEST, SHOWN, rounded
from rulesengine.workflows.questions import Direction, question_for
from rulesengine.workflows.scanning import grid, possible_range, scan, settle
from rulesengine.workflows.solution import Gap, Limit, Solution, Status, reasons_among
from rulesengine.workflows.trials import Trial, Trials, troubled_items

_FINENESS = 24
# Trials that evaluate more items than this are made on a coarser grid.
_LARGE, _COARSE = 1000, 6
_TO_SAFETY = {Direction.MOST: ROUND_FLOOR, Direction.LEAST: ROUND_CEILING}


def solve(facts: Facts, field: str, find: Direction | None = None) -> Solution:
    """Finds the most or the least that a field can be.

    Raises `InputError` for a bad design, a bad field or a pack's malformed questions.
    """
    base = evaluate(facts)
    targets = _targets(base, field)
    node = targets[0].node
    question = question_for(facts.pack, node)
    own = {target.item.outermost.id for target in targets}
    trials = Trials(base, targets, question, set() if "" in own else troubled_items(base) - own)
    every = len(targets) > 1 and len(targets) == len(base.design.every(node.scope))
    path = targets[0].path if len(targets) == 1 else every_path(node) if every else field.strip()
    find = find or question.find
    unanswered = Solution(
        base, question, targets, path, find or Direction.MOST, Status.INCOMPLETE, Verdict.INCOMPLETE
    )
    supplied = {target.path for target in trials.texts(Decimal(1), SHOWN)}
    if missing := [each for each in base.missing if each not in supplied]:
        return replace(unanswered, missing=missing)
    trials.narrow(base)
    solution = _search(trials, unanswered, find)
    if solution is None and trials.narrowed:
        trials.widen()
        solution = _search(trials, unanswered, find)
    if solution is None:
        raise RuntimeError(f"a full check does not confirm the limit found for `{path}`")
    return solution


def _targets(base: Evaluation, field: str) -> list[Target]:
    facts = base.facts
    try:
        targets = fitting_fields(base.design, field)
        node = targets[0].node
        alike = all(target.node is node for target in targets)
        if not (alike and question_for(facts.pack, node).every_item):
            # `airflow` means the only fan, if there is but one.
            equipped = [target for target in targets if target.is_in_use]
            targets = equipped if alike and len(equipped) == 1 else find_fields(base.design, field)
    except ReadingError as error:
        raise refusal(error.cause, hint=error.hint) from None
    if not node.is_number:
        raise refusal(f"`{node.key}` is not a number, so it has no most or least")
    if reason := why_ignored(node):
        cause = f"{facts.pack.header.title} has no use for `{node.key}`"
        raise refusal(cause, hint=reason)
    return targets


def _search(trials: Trials, solution: Solution, find: Direction | None) -> Solution | None:
    """The solution, filled in by a scan of the field's range.

    None if a full check does not bear the scan out.
    """
    fineness = _COARSE if trials.size > _LARGE else _FINENESS
    tried = list(scan(trials, grid(trials, *possible_range(trials.node), fineness)))
    if not any(trial.within_limits for trial in tried):
        return _nothing_works(solution, tried)
    find = find or _direction(tried)
    # From the far end towards safety, so that the first window holds the answer.
    tried = tried[::-1] if find is Direction.MOST else tried
    limit = _limit(trials, tried, find, lambda trial: trial.within_limits)
    if limit is None:
        return None
    evaluation = limit.confirmed.evaluation
    solution = replace(solution, find=find, verdict=evaluation.verdict, gaps=_gaps(trials, tried))
    if evaluation.verdict not in WITHIN_LIMITS:
        obstacles = reasons_for(evaluation.findings)
        return replace(solution, status=Status.NONE, item_limit=limit, obstacles=obstacles)
    outright = None
    if evaluation.verdict is Verdict.CONDITIONAL:
        outright = _limit(trials, tried, find, lambda trial: trial.verdict is Verdict.PASS)
        if outright and outright.confirmed.evaluation.verdict is not Verdict.PASS:
            outright = None
    status = Status.FOUND if limit.beyond and limit.beyond.verdict else Status.UNBOUNDED
    return replace(solution, status=status, limit=limit, unconditional=outright)


def _limit(
    trials: Trials, tried: list[Trial], find: Direction, is_good: Callable[[Trial], bool]
) -> Limit | None:
    beyond = None
    for good, run in groupby(tried, is_good):
        window = list(run)
        if good:
            found = settle(trials, window[0].number, window[-1].number, _TO_SAFETY[find])
            return found and Limit(found, trials.targets[0], beyond)
        beyond = window[-1]
    return None


def _direction(tried: list[Trial]) -> Direction:
    """Guesses which way to search, from trials in rising order.

    It is towards the end where a limit is exceeded, or else where the method ends; upwards if both
    ends are alike.

    >>> _direction([Trial(Decimal(1), Verdict.FAIL), Trial(Decimal(2), Verdict.PASS)]).value
    'least'
    """
    good = [index for index, trial in enumerate(tried) if trial.within_limits]

    def firmness(outside: list[Trial]) -> tuple[bool, bool]:
        verdict = outside[0].verdict if outside else None
        return verdict is Verdict.FAIL, verdict is not None

    below, above = firmness(tried[: good[0]][::-1]), firmness(tried[good[-1] + 1 :])
    return Direction.LEAST if below > above else Direction.MOST


def _gaps(trials: Trials, tried: list[Trial]) -> list[Gap]:
    runs = [list(run) for _, run in groupby(tried, lambda trial: trial.within_limits)]

    def edge(window: list[Trial], gap: Trial) -> Decimal:
        """The window's end beside the gap, rounded into the window."""
        low, high = sorted((window[0].number, window[-1].number))
        end, rounding = (high, ROUND_FLOOR) if gap.number > high else (low, ROUND_CEILING)
        shorter = (rounded(end, n, rounding, trials.node) for n in range(SHOWN, FINEST + 1))
        return next(number for number in shorter if low <= number <= high)

    gaps = []
    for index, run in enumerate(runs):
        if index and not run[0].within_limits and any(trial.verdict for trial in run):
            ends = [edge(window, run[0]) for window in runs[index - 1 : index + 2 : 2]]
            above = next((float(end) for end in ends if end < run[0].number), None)
            below = next((float(end) for end in ends if end > run[0].number), None)
            gaps.append(Gap(above, below, run))
    return gaps


def _nothing_works(solution: Solution, tried: list[Trial]) -> Solution:
    undecided = [trial for trial in tried if trial.verdict is Verdict.INCOMPLETE]
    if undecided:
        missing = dict.fromkeys(path for trial in undecided for path in trial.missing)
        return replace(solution, missing=list(missing))
    judged = [trial for trial in tried if trial.verdict]
    failing = [trial for trial in judged if trial.verdict is Verdict.FAIL]
    # Rules that only extreme values break say nothing of why no value works.
    nearest = failing or judged
    rules = [{reason.rule for reason in trial.reasons} for trial in nearest]
    reasons = reasons_among(nearest)
    lasting = [each for each in reasons if all(each.rule in broken for broken in rules)]
    verdict = Verdict.FAIL if failing else Verdict.NOT_APPLICABLE
    return replace(solution, status=Status.NONE, verdict=verdict, obstacles=lasting or reasons)
