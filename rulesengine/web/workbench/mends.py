"""The changes that would bring a failing design within limits, as the page lists them."""

from typing import Any

from rulesengine.results.evaluation import Evaluation
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.workflows.mending import mends


def mends_of(evaluation: Evaluation, margin: float | None) -> dict[str, Any]:
    pointers, outcome = FieldPointers(evaluation.facts), mends(evaluation, margin)

    def fact(path: str, text: str) -> dict[str, str]:
        return {**pointers.of(path)._asdict(), "text": text}

    found = [
        {
            "item": mend.item,
            "changes": [
                fact(path, text) for path, text in mend.texts.items() if path not in mend.assumed
            ],
            "assumed": [fact(path, mend.texts[path]) for path in mend.assumed],
            "isConditional": bool(mend.obligations),
            "isTarget": mend.is_target,
        }
        for mend in outcome.found
    ]
    return {
        "found": found,
        "unmended": outcome.unmended,
        "untried": outcome.untried,
        "margin": outcome.margin,
    }
