"""What the page needs after each change: the result, and what to say at which field."""

import contextlib
from collections.abc import Collection, Iterable
from typing import Any

from rulesengine.designs.loading import Design
from rulesengine.documents.problems import InputError, Problem
from rulesengine.packs.nodes import Effect, Input
from rulesengine.presentation.reading import presentation_of
from rulesengine.render.messages import shown, translated
from rulesengine.render.phrases import breach_text, cited, remedy_text, said
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.results.items import stated
from rulesengine.results.summary import Summary
from rulesengine.web.standards import Standards, despite_errors
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.web.workbench.front_view import fronts_of
from rulesengine.web.workbench.on_view import items_on_view, numbers_of, results_of
from rulesengine.web.workbench.summary import headline_of, is_large, questions_of, summary_of
from rulesengine.web.workbench.tables import with_tables


def verdict_alone(design: Design, standards: Standards) -> dict[str, Any]:
    """The headline, or else the count of errors. With no trace, it is far quicker than a view."""
    try:
        pack = standards.pack_for(design)
        facts = with_tables(design, pack, {})[0].facts(pack)
        return {"headline": headline_of(evaluate(facts)), "warnings": len(facts.warnings)}
    except InputError as error:
        return {"errors": len(error.problems)}


def view_of(design: Design, standards: Standards, chosen: Collection[str] = ()) -> dict[str, Any]:
    """All that the page shows of a design.

    A design with errors has no `summary`. Only the `chosen` items have their rows and plots.
    """
    try:
        pack = standards.pack_for(design)
        design, lacking = with_tables(design, pack, {})
        facts = design.facts(pack)
    except InputError as error:
        return {"errors": _placed(error.problems, FieldPointers()), "warnings": []}
    pointers = FieldPointers(facts)
    view: dict[str, Any] = {
        "errors": [],
        "warnings": _placed(facts.warnings, pointers),
        "files": lacking,
        "numbers": numbers_of(items_on_view(stated(facts), pointers, chosen)),
    }
    try:
        evaluation = _for_the_view(evaluate(facts))
    except InputError as error:
        view["errors"] = _placed(error.problems, pointers)
        # The form goes on asking while a field is wrong.
        with contextlib.suppress(InputError):
            view |= _what_matters(_for_the_view(despite_errors(facts)), pointers, chosen)
        return view
    items = items_on_view(evaluation.design, pointers, chosen)
    plotted = {evaluation.design.id, *(items[each].id for each in chosen if each in items)}
    view["summary"] = summary_of(evaluation, pointers, plotted)
    view["results"] = results_of(evaluation, items)
    view["fronts"] = fronts_of(evaluation, pointers, plotted)
    return view | _what_matters(evaluation, pointers, chosen)


def _for_the_view(evaluation: Evaluation) -> Evaluation:
    if is_large(evaluation.facts):
        evaluation.write_steps_on_demand()
    return evaluation


def _placed(problems: Iterable[Problem], pointers: FieldPointers) -> list[dict[str, str]]:
    return [
        {**pointers.of(each.field)._asdict(), "cause": each.cause, "mend": each.mend}
        | {"file": shown(each.place.worded()) if each.place.file else ""}
        for each in map(translated, problems)
    ]


def _what_matters(
    evaluation: Evaluation, pointers: FieldPointers, chosen: Collection[str]
) -> dict[str, Any]:
    """For the form: which inputs are used, asked for or missing, and the obligations."""
    steps, design = evaluation.steps, evaluation.design
    items = (design, *items_on_view(design, pointers, chosen).values())
    # A grid's rows do not ask which of their fields are used, and a large design has many.
    in_forms = (design, *design.listed) if is_large(evaluation.facts) else items
    form = presentation_of(evaluation.pack).form
    obligations = {
        each.rule: f"{breach_text(each)} {remedy_text(each)}".strip()
        for each in Summary(evaluation).violated(Effect.VERIFY)
    }
    return {
        "used": [
            pointers.of(item.prefix + node.key).pointer
            for item in in_forms
            for node in item.scope.nodes.values()
            if isinstance(node, Input) and item.prefix + node.name in steps
        ],
        "asked": [
            pointers.of(path)._asdict()
            for item in items
            if item.scope in form
            for node, condition in form[item.scope].asks
            if item.holds(condition)
            and (path := item.prefix + node.key) not in evaluation.facts.given
        ],
        "missing": questions_of(evaluation, pointers),
        "obligations": [
            {"rule": rule.name, "says": says, "clause": cited(rule.violated_clause)}
            | {"title": said(rule.says).replace("`", "")}
            for rule, says in obligations.items()
        ],
    }
