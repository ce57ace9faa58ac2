"""The changes that would bring a failing design within limits, as the page lists them."""

from typing import Any

from rulesengine.results.evaluation import Evaluation
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.workflows.suggestions import suggestions_for


def suggestions_of(evaluation: Evaluation, margin: float | None) -> dict[str, Any]:
    pointers, outcome = FieldPointers(evaluation.facts), suggestions_for(evaluation, margin)

    def fact(path: str, text: str) -> dict[str, str]:
        return {**pointers.of(path)._asdict(), "text": text}

    found = [
        {
            "item": suggestion.item,
            "changes": [
                fact(path, text)
                for path, text in suggestion.texts.items()
                if path not in suggestion.assumed
            ],
            "assumed": [fact(path, suggestion.texts[path]) for path in suggestion.assumed],
            "isConditional": bool(suggestion.obligations),
            "isTarget": suggestion.is_target,
        }
        for suggestion in outcome.found
    ]
    return {
        "found": found,
        "unmended": outcome.unsolved,
        "untried": outcome.untried,
        "margin": outcome.margin,
    }
