"""What the page needs after each change: the result, and what to say at which field."""

import contextlib
from collections.abc import Iterable
from typing import Any

from rulesengine.designs.loading import Design
from rulesengine.documents.problems import InputError, Problem
from rulesengine.evaluation.evaluation import Evaluation, evaluate
from rulesengine.web.standards import Standards, despite_errors
from rulesengine.web.workbench.spots import Spots
from rulesengine.web.workbench.summary import questions_of, summary_of
from rulesengine.web.workbench.tables import with_tables


def view_of(design: Design, standards: Standards) -> dict[str, Any]:
    """A design with errors has no `summary`."""
    try:
        pack = standards.pack_for(design)
        design, lacking = with_tables(design, pack, {})
        facts = design.facts(pack)
    except InputError as error:
        return {"errors": _placed(error.problems, Spots()), "warnings": []}
    spots = Spots(facts)
    view: dict[str, Any] = {
        "errors": [],
        "warnings": _placed(facts.warnings, spots),
        "files": lacking,
    }
    try:
        evaluation = evaluate(facts)
    except InputError as error:
        view["errors"] = _placed(error.problems, spots)
        # The form goes on asking while a field is wrong.
        with contextlib.suppress(InputError):
            view |= _what_matters(despite_errors(facts), spots)
        return view
    return view | _what_matters(evaluation, spots) | {"summary": summary_of(evaluation, spots)}


def _placed(problems: Iterable[Problem], spots: Spots) -> list[dict[str, str]]:
    return [
        {**spots.of(each.field)._asdict(), "cause": each.cause, "mend": each.mend}
        for each in problems
    ]


def _what_matters(evaluation: Evaluation, spots: Spots) -> dict[str, Any]:
    steps = evaluation.steps
    rules = {each.rule.name: each.rule for each in evaluation.obligations}
    return {
        "used": [
            spots.of(step.get("field", key)).pointer
            for key, step in steps.items()
            if step["kind"] == "input"
        ],
        "missing": questions_of(evaluation, spots),
        "obligations": [
            {"rule": name, "says": rule.remedy or rule.says, "clause": rule.violated_clause}
            for name, rule in rules.items()
        ],
    }
