"""The changes that would bring a failing design within limits, as the page lists them."""

from typing import Any

from rulesengine.evaluation.evaluation import Evaluation
from rulesengine.web.workbench.spots import Spots
from rulesengine.workflows.mending import mends


def mends_of(evaluation: Evaluation) -> dict[str, Any]:
    spots, outcome = Spots(evaluation.facts), mends(evaluation)
    found = [
        {
            "item": mend.item,
            "changes": [
                {**spots.of(path)._asdict(), "text": text} for path, text in mend.texts.items()
            ],
            "isConditional": bool(mend.obligations),
        }
        for mend in outcome.found
    ]
    return {"found": found, "unmended": outcome.unmended, "untried": outcome.untried}
