"""A result as the page shows it: every number as text, with the step that explains it."""

from collections.abc import Container
from typing import Any

from rulesengine.designs.facts import Facts
from rulesengine.packs.nodes import Effect
from rulesengine.presentation.reading import presentation_of
from rulesengine.render import wording
from rulesengine.render.document import fragments
from rulesengine.render.maths.formulas import requirement_text
from rulesengine.render.phrases import (
    breach_text,
    capital,
    cited,
    found_line,
    remedy_text,
    result_words,
    said,
)
from rulesengine.render.table_trail import trails_of
from rulesengine.render.translations import _
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Item, Step
from rulesengine.results.summary import Ruling, Summary, headline_values
from rulesengine.web.workbench.field_pointers import FieldPointers

# From here on, writing the whole trace after each edit takes long enough to notice.
_MANY_ITEMS = 50


def is_large(facts: Facts) -> bool:
    return len(facts.item_places) > _MANY_ITEMS


def headline_of(evaluation: Evaluation) -> dict[str, str]:
    return {
        "verdict": evaluation.verdict.value,
        "meaning": _(wording.MEANINGS[evaluation.verdict]),
        "title": wording.standard_title(evaluation.pack),
    }


def summary_of(
    evaluation: Evaluation, pointers: FieldPointers, plotted: Container[str] | None = None
) -> dict[str, Any]:
    """The result for the page. `plotted` has the ids of the items to plot, or None for all."""
    pack, summary, design = evaluation.pack, Summary(evaluation), evaluation.design
    plots = fragments.plot_svgs(evaluation, plotted)
    findings: list[dict[str, Any]] = []
    for effect, heading in wording.CONSEQUENCES.items():
        rules = [_violated(ruling) for ruling in summary.violated(effect)]
        findings.append({"heading": _(heading), "effect": effect.value, "rules": rules})
        if effect is Effect.REFUSE:
            faults = [_fault(steps) for steps in summary.faults]
            findings.append({"heading": _("What cannot be computed"), "rules": faults})
        elif effect is Effect.VERIFY:
            findings.append({"heading": _(wording.ESTIMATES), "rules": _estimates(summary)})
    return {
        **headline_of(evaluation),
        "changes": wording.changes_text(pack),
        "scope": said(pack.scope),
        "findings": [each for each in findings if each["rules"]],
        "seeAlso": [
            {"heading": _(wording.SEE_ALSO), "command": each.command(), **each._asdict()}
            | {"says": said(each.says)}
            for each in summary.pointers
        ],
        "missing": questions_of(evaluation, pointers),
        "numbers": [
            {
                "heading": pointers.of(item.id).label or _("Results"),
                "name": item.name,
                "item": capital(said(item.scope.item)),
                "pointer": pointers.of(item.id).pointer,
                "verdict": evaluation.verdicts.get(item.id),
                "values": values,
                "plot": plots.get(item.id),
            }
            for item in (design, *design.listed)
            if (values := _values(item)) or item.parent
        ],
        "provisional": summary.is_provisional,
        # Finding them takes the whole trace, so for a large design the page asks apart.
        "unused": None
        if plotted is not None and is_large(evaluation.facts)
        else wording.unused_text(summary),
        "tables": [each._asdict() for each in trails_of(evaluation.facts)],
        "row": fragments.row_svg(evaluation) if evaluation.results else "",
        "met": [
            {
                "says": said(each.says),
                "clause": cited(each.clause),
                "step": each.key,
            }
            for each in summary.met
        ],
    }


def questions_of(evaluation: Evaluation, pointers: FieldPointers) -> list[dict[str, str]]:
    """The missing facts that the form asks for, each with its pointer and label."""
    row_of, form = Summary(evaluation).row_of, presentation_of(evaluation.pack).form
    if not evaluation.missing:
        return []
    deferred = {
        item.prefix + node.key: item.parent.prefix + node.key
        for scope, entry in form.items()
        for node in entry.defers
        for item in evaluation.design.every(scope)
        if item.parent and item.parent.prefix + node.key not in evaluation.facts.given
    }
    paths = dict.fromkeys(deferred.get(path, path) for path in evaluation.missing)
    return [pointers.of(path)._asdict() | {"row": row_of(path)} for path in paths]


def _values(item: Item) -> list[dict[str, Any]]:
    return [
        {"label": said(node.heading), "text": text, "step": item.prefix + node.name}
        | {"isKnown": not item.outcome(node)}
        for node in headline_values(item)
        if (text := result_words(item, node))
    ]


def _violated(ruling: Ruling) -> dict[str, Any]:
    rule = ruling.rule
    return {
        "says": breach_text(ruling),
        "clause": cited(ruling.first.clause),
        "needs": requirement_text(ruling.first),
        "remedy": remedy_text(ruling),
        "places": [
            {"text": found_line(step) or _("Whole design"), "step": step.key}
            for step in ruling.places
        ],
        "evidence": ruling.evidence,
        "evidenceAt": f"further_verification/{rule.name}" if ruling.lacks_evidence else "",
    }


def _estimates(summary: Summary) -> list[dict[str, Any]]:
    steps = summary.estimates
    places = [
        {"text": f"{text}, {where}", "step": step.key}
        for (text, where), step in zip(wording.estimate_rows(summary), steps, strict=True)
    ]
    if not steps:
        return []
    return [{"says": said(steps[0].says), "clause": cited(steps[0].clause), "places": places}]


def _fault(steps: list[Step]) -> dict[str, Any]:
    places = [{"text": step.key, "step": step.key} for step in steps]
    return {"says": steps[0].data["fault"], "clause": cited(steps[0].clause), "places": places}
