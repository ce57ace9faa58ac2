"""A result as JSON, and the explanation of one of its steps."""

from typing import Any, Literal, TypeAlias

from rulesengine.designs.facts import Facts
from rulesengine.documents.wording import printable
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.explanation import Line, explanation, find_step
from rulesengine.results.steps import data_of
from rulesengine.results.summary import Summary
from rulesengine.results.table_rows import rows_of
from rulesengine.results.trace.step_values import StepData, Steps, json_value
from rulesengine.results.unused_facts import unused_facts
from rulesengine.version import __version__

FORMAT = 1
Trace: TypeAlias = Literal["full", "relevant"]


def explain(evaluation: Evaluation, step: str, full: bool = False) -> list[Line]:
    key = find_step(evaluation, step)
    steps = data_of(evaluation.relevant.closure([key]))
    lines = explanation(steps, key, input_sources(evaluation.facts, steps), full)
    by = printable(f"By {evaluation.pack.title}.")
    return [*lines, Line("", "", "detail"), Line("", by, "detail")]


def result_dict(
    evaluation: Evaluation,
    shares_trace: bool = False,
    trace: Trace = "full",
    portable: bool = False,
) -> dict[str, Any]:
    """The result as JSON.

    `portable` names files from the design's folder, and not as the user did.
    """
    pack, facts = evaluation.pack, evaluation.portable_facts if portable else evaluation.facts
    if trace == "full" and not shares_trace:
        steps = evaluation.trace()
        unused = unused_facts(evaluation.design, steps)
    else:
        steps, unused = evaluation.steps, evaluation.unused
    if trace == "relevant":
        steps = {key: _copied(step.data) for key, step in evaluation.relevant.steps.items()}
    return {
        "format": FORMAT,
        "standard": pack.id,
        **house_rules_entry(pack),
        "name": facts.name,
        "verdict": evaluation.verdict.value,
        "verdicts": {item: verdict.value for item, verdict in evaluation.verdicts.items()},
        "missing": list(evaluation.missing),
        "obligations": [
            {"rule": rule.name, "step": step, "evidence": evidence or None}
            for step, rule, evidence in evaluation.obligations
        ],
        "faults": [each.key for each in evaluation.faults],
        "warnings": [{"field": each.field, "cause": each.cause} for each in facts.warnings],
        **estimates_entry(evaluation),
        **see_also_entry(evaluation),
        "unused": list(unused),
        "results": results_dict(evaluation),
        "steps": steps,
        "provenance": {
            "version": __version__,
            "packs": [pack_entry(source) for source in pack.sources],
            "second_gate": evaluation.second_gate,
            "sources": input_sources(facts, steps),
            "tables": [account.to_dict() for account in facts.tables],
            "rows": rows_of(facts, evaluation.missing),
        },
    }


def _copied(step: StepData) -> StepData:
    return {key: entry[:] if entry.__class__ is list else entry for key, entry in step.items()}


def results_dict(evaluation: Evaluation) -> dict[str, dict[str, Any]]:
    return {
        key: {"value": value, "unit": unit}
        | ({"provisional": True} if provisional else {})
        | ({"estimated": True} if evaluation.is_estimated(key) else {})
        for key, (value, unit, provisional) in evaluation.results.items()
    }


def estimates_entry(evaluation: Evaluation) -> dict[str, Any]:
    """The result's `estimates` entry. Empty where nothing is estimated."""
    estimates = [
        {"step": item.prefix + node.name, "item": item.id, "unit": node.unit.text}
        | {"value": json_value(node, item.value(node))}
        for item, node in evaluation.estimates
    ]
    return {"estimates": estimates} if estimates else {}


def see_also_entry(evaluation: Evaluation) -> dict[str, Any]:
    """The result's `see_also` entry. Empty where there is no other standard to point to."""
    pointers = [e._asdict() | {"command": e.command()} for e in Summary(evaluation).pointers]
    return {"see_also": pointers} if pointers else {}


def house_rules_entry(pack: Pack) -> dict[str, Any]:
    """The result's entries for supplements and house rules. Empty for a plain standard."""
    entry: dict[str, Any] = {}
    if pack.supplements:
        entry["supplements"] = [{"id": each.id, "title": each.title} for each in pack.supplements]
    if pack.house_rules:
        packs = [{"id": each.id, "company": each.company} for each in pack.house_rules]
        entry["house_rules"] = {"packs": packs, "changes": pack.change_entries()}
    return entry


def pack_entry(source: PackSource) -> dict[str, str]:
    return {"id": source.header.id, "version": source.header.version, "digest": source.digest}


def input_sources(facts: Facts, steps: Steps) -> dict[str, str]:
    """Where each input was typed, for those that came from a file."""
    given = facts.given
    if not any(each.place.file for each in given.values()):
        return {}
    return {
        key: str(place)
        for key, step in steps.items()
        if "typed" in step and (place := given[step.get("field", key)].place).file
    }


def standard_dict(pack: Pack) -> dict[str, Any]:
    """Names the pack as a result does, so that house rules never look like the plain standard."""
    return {"standard": pack.id, "title": pack.title, **house_rules_entry(pack)}
