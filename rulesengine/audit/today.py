"""What the installed edition of a record's standard makes of the same facts."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from rulesengine.audit.comparison import Change, compare_results
from rulesengine.audit.records import Record
from rulesengine.audit.replay import replay
from rulesengine.audit.trust import PackStanding
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError
from rulesengine.evaluation.verdicts import Verdict, worst
from rulesengine.packs import library
from rulesengine.packs.nodes import Effect
from rulesengine.packs.sources import PackSource
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.result import result_dict
from rulesengine.results.trace.step_values import StepData


class Reason(NamedTuple):
    """A violated rule, a missing fact, or a step that cannot be computed."""

    kind: Literal["rule", "missing", "fault"]
    id: str
    clause: str
    says: str


class Today(NamedTuple):
    status: Literal["same_rules", "agrees", "decides_otherwise", "cannot_decide", "not_compared"]
    verdict: str | None = None
    # The verdicts, rules and results that come out otherwise.
    changes: Sequence[Change] = ()
    remark: str = ""
    # The record states a pass, and the installed rules give none.
    no_longer_passes: bool = False
    # What gives today's verdict, unless that is a pass.
    decided_by: Sequence[Reason] = ()
    # A verdict is worse, there is a new obligation, or the facts are refused. Only this warns.
    is_stricter: bool = False


def today_of(record: Record, packs: Sequence[PackStanding]) -> Today:
    """Compares the record with what the installed version of its standard decides."""
    supplements = {pack.id for pack in packs if library.is_supplement(pack.id)}
    layers = _layers_of_standard(packs, supplements)
    if not layers:
        return Today("not_compared", remark=say("the record's standard is not one of this release"))
    sources = library.lineage(library.shipped_source(packs[layers - 1].id))
    for pack, source in zip(packs[layers:], record.sources[layers:], strict=True):
        sources.append(library.shipped_source(pack.id) if pack.id in supplements else source)
    if [each.digest for each in sources] == [each.digest for each in packs]:
        return Today("same_rules")
    if not all(pack.accepted or pack.id in supplements for pack in packs[layers:]):
        return Today(
            "not_compared", remark=say("the rules that lie over the standard are not trusted")
        )
    return _decided_again(record, sources)


def _layers_of_standard(packs: Sequence[PackStanding], supplements: set[str]) -> int:
    """How many of the packs there are up to the last shipped standard. 0 if none is one."""
    count = 0
    for position, pack in enumerate(packs, 1):
        if library.is_shipped(pack.id) and pack.id not in supplements:
            count = position
    return count


def _decided_again(record: Record, sources: Sequence[PackSource]) -> Today:
    """Runs `sources` on the record's facts, and compares the result with the recorded one."""
    passed = record.result["verdict"] == Verdict.PASS
    try:
        evaluation = replay(record, sources)
    except InputError as error:
        remark = str(error.problems[0]).partition("\n")[0]
        return Today("cannot_decide", remark=remark, no_longer_passes=passed, is_stricter=True)
    found = compare_results(record.result, result_dict(evaluation))
    # A new rule that is met, or one that was met and has gone, decides nothing.
    rules = [each for each in found.rules if _is_unmet(each.before) or _is_unmet(each.after)]
    is_stricter = any(map(_is_worse, found.verdicts)) or any(map(_is_new_obligation, rules))
    return Today(
        "decides_otherwise" if found.verdicts or is_stricter else "agrees",
        evaluation.verdict.value,
        [*found.verdicts, *rules, *found.results],
        no_longer_passes=passed and evaluation.verdict is not Verdict.PASS,
        decided_by=list(_reasons(evaluation)),
        is_stricter=is_stricter,
    )


def _is_unmet(rule: StepData | None) -> bool:
    return rule is not None and rule.get("outcome") in ("violated", "unknown")


def _is_worse(change: Change) -> bool:
    """Whether a verdict has become worse.

    A change from `not_applicable` to `fail` counts too, whatever their precedence.
    """
    before, after = ((side or {}).get("value") for side in (change.before, change.after))
    # An edited record may state any word.
    was = Verdict(before) if before in list(Verdict) else Verdict.PASS
    now = Verdict(after or Verdict.PASS)
    return now is not was and now in (Verdict.FAIL, worst((was, now)))


def _is_new_obligation(change: Change) -> bool:
    was, now = (
        (side or {}).get("outcome") == "violated" and (side or {}).get("effect") == Effect.VERIFY
        for side in (change.before, change.after)
    )
    return now and not was


def _reasons(evaluation: Evaluation) -> Iterator[Reason]:
    if (verdict := evaluation.verdict) is Verdict.PASS:
        return
    for each in evaluation.findings:
        if each.is_violation and each.verdict is verdict:
            yield Reason("rule", each.key, each.step.clause, each.node.says)
    for each in evaluation.faults:
        yield Reason("fault", each.key, each.step.clause, each.fault)
    if verdict is Verdict.INCOMPLETE:
        for path, field in evaluation.missing.items():
            yield Reason("missing", path, field.citation.clause, field.says)
