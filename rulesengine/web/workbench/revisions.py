"""Two verified revisions side by side, in the words of the form."""

from collections.abc import Mapping
from typing import Any, TypeAlias

from rulesengine.audit.comparison import Change, compare
from rulesengine.audit.records import Record
from rulesengine.render import wording
from rulesengine.render.phrases import cited, label_of, said, where_of
from rulesengine.render.terminal.record_diff import delta_text, side_texts
from rulesengine.render.translations import _
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Step

_Revision: TypeAlias = tuple[Record, Evaluation]
_ROWS = 500


def side_by_side(first: _Revision, second: _Revision) -> dict[str, Any]:
    found = compare(first[0], second[0])
    items = [item for _record, evaluation in (first, second) for item in evaluation.design.walk()]
    own = (item.own(node) for item in items for node in item.scope.nodes.values())
    steps = {(step.kind, str(step.data.get("field", step.key))): step for step in own if step}
    places = {item.id: where_of(item) for item in items}
    verdicts = [
        {"where": places.get(each.id, each.id), "what": _("Verdict")}
        | {"sides": [wording.verdict_text(side["value"]) if side else "–" for side in each[1:]]}
        for each in found.verdicts
        if each.id != "verdict"
    ]
    groups = [(_("Verdicts that changed"), verdicts)] + [
        (heading, [_row(each, kind, steps) for each in changes])
        for heading, kind, changes in (
            (_("Rules used"), "pack", found.packs),
            (_("Inputs that changed"), "input", found.inputs),
            (_("Rules that decide otherwise"), "rule", found.rules),
            (_("Results that moved"), "value", found.results),
        )
    ]
    return {
        "sides": [
            {
                "verdict": evaluation.verdict.value,
                "standard": wording.standard_title(evaluation.pack),
            }
            for _record, evaluation in (first, second)
        ],
        "groups": [
            {"heading": heading, "rows": rows[:_ROWS], "more": len(rows[_ROWS:])}
            for heading, rows in groups
            if rows
        ],
        "otherValues": len(found.values),
    }


def _row(change: Change, kind: str, steps: Mapping[tuple[str, str], Step]) -> dict[str, Any]:
    row = {"sides": side_texts(change, 4), "delta": delta_text(change)}
    if step := steps.get((kind, change.id)):
        what = said(step.says) if kind == "rule" else label_of(step.node, step.evaluation.pack)
        return row | {"where": where_of(step.item), "what": what, "clause": cited(step.clause)}
    what = change.id if kind == "pack" else change.id.replace("_", " ").replace(".", ": ", 1)
    return row | {"where": "", "what": what if kind == "pack" else what.capitalize()}
