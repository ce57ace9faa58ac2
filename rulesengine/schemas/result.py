"""The schema of what `check --format json` prints. Later releases may add keys."""

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.importing.accounts import CATALOGUE, SCHEDULE
from rulesengine.packs.citations import BASES
from rulesengine.packs.nodes import Effect
from rulesengine.results.result import FORMAT
from rulesengine.schemas.parts import DIALECT, Schema, described

_TEXT: Schema = {"type": "string"}
_TEXTS: Schema = {"type": "array", "items": _TEXT}
_MARK: Schema = {"const": True}
_VALUE: Schema = {"type": ["number", "string", "boolean", "array", "null"], "items": _TEXT}


def result_schema() -> Schema:
    verdict = {"enum": [each.value for each in Verdict]}
    result = _record({"value": _VALUE, "unit": _TEXT}, {"provisional": _MARK, "estimated": _MARK})
    evidence = {"evidence": {"type": ["string", "null"]}}
    always = {
        "format": {"const": FORMAT},
        "standard": _TEXT,
        "name": _TEXT,
        "verdict": verdict,
        "verdicts": described("The verdict of each outermost item.", _by_id(verdict)),
        "missing": described("The facts that are missing and matter.", _TEXTS),
        "obligations": _list(_record(_texts("rule", "step") | evidence)),
        "faults": described("Steps that cannot be computed, though no fact is missing.", _TEXTS),
        "warnings": _list(_record(_texts("field", "cause"))),
        "results": described("What is withheld or unknown is absent.", _by_id(result)),
        "steps": described("The trace, each step once.", _by_id({"oneOf": _steps()})),
        "provenance": described(
            "All that may differ between two runs on the same facts.",
            _record(
                {
                    **_texts("version", "second_gate"),
                    "packs": _list(_record(_texts("id", "version", "digest"))),
                    "sources": described("Where each input was typed.", _by_id(_TEXT)),
                },
                {
                    "tables": described("What was read from each table.", _list(_table())),
                    "rows": described("The row of each item that lacks a fact.", _by_id(_TEXT)),
                },
            ),
        ),
    }
    house_rules = {
        "packs": _list(_record(_texts("id", "company"))),
        "changes": _list(_record(_texts("action", "kind", "name"), _texts("by"))),
    }
    estimate = _record(_texts("step", "item", "unit") | {"value": _VALUE})
    estimates = described(
        "Typical figures that stand in for true ones, largest first.", _list(estimate)
    )
    unused = described("The facts that were given, and that nothing rests on.", _TEXTS)
    head = {"$schema": DIALECT, "title": "The result of a check"}
    return head | _record(
        always,
        {
            "supplements": _list(_record(_texts("id", "title"))),
            "house_rules": _record(house_rules),
            "unused": unused,
            "estimates": estimates,
            "see_also": described(
                "Other standards to try, after a failure or a refusal.",
                _list(_record(_texts("standard", "says", "command"))),
            ),
        },
    )


def _table() -> Schema:
    count: Schema = {"type": "integer", "minimum": 0}
    always = {
        **_texts("file", "sheet", "gives", "counted_by"),
        "kind": {"enum": [SCHEDULE, CATALOGUE]},
        **dict.fromkeys(("rows_listed", "rows_read", "pieces"), count),
        "columns_read": _list(_record(_texts("header", "field") | {"column": count})),
        "columns_passed_over": _TEXTS,
        "rows_passed_over": _list(_record(_texts("why", "rows"))),
        "sheets_passed_over": _TEXTS,
        "uploaded": described("The design states this; no file was opened.", {"type": "boolean"}),
    }
    return _record(always, dict.fromkeys(("rows_changed", "pieces_now"), count))


def _steps() -> list[Schema]:
    cited = {"clause": _TEXT, "basis": {"enum": list(BASES)}}
    remarks = _texts("says", "symbol", "reason", "note", "source", "evidence")
    working = {
        **remarks,
        **_texts("formula", "substituted", "when", "when_substituted", "fault"),
        "chosen_by": _TEXTS,
        "provisional": _MARK,
        "estimated": _MARK,
        "status": {"enum": ["withheld", "unknown", "uncomputable"]},
    }
    as_input = _record(
        {"kind": {"const": "input"}, "unit": _TEXT},
        {"value": _VALUE, **cited, **remarks, **_texts("typed", "field", "absent")}
        | dict.fromkeys(("missing", "default", "vouched"), _MARK),
    )
    as_value = _record(
        {"kind": {"const": "value"}, "unit": _TEXT, **cited, "uses": _TEXTS, "gated_by": _TEXTS},
        {"value": _VALUE, **working, **_texts("case", "same_as", "supposed")},
    )
    as_rule = _record(
        {
            "kind": {"const": "rule"},
            "outcome": {"enum": ["met", "violated", "unknown", "not_relevant"]},
            "effect": {"enum": [effect.value for effect in Effect]},
            **cited,
            "uses": _TEXTS,
        },
        working | _texts("remedy"),
    )
    return [as_input, as_value, as_rule]


def _record(always: dict[str, Schema], sometimes: dict[str, Schema] | None = None) -> Schema:
    return {"type": "object", "properties": always | (sometimes or {}), "required": list(always)}


def _texts(*keys: str) -> dict[str, Schema]:
    return dict.fromkeys(keys, _TEXT)


def _list(each: Schema) -> Schema:
    return {"type": "array", "items": each}


def _by_id(each: Schema) -> Schema:
    return {"type": "object", "additionalProperties": each}
