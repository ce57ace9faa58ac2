"""An outcome as a line of JSON, or as the cells of a row."""

import json
from collections.abc import Iterable
from typing import TypeAlias

from rulesengine.designs.facts import Facts
from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import printable
from rulesengine.packs.nodes import Listing, Scope
from rulesengine.results.items import Item, stated
from rulesengine.results.result import FORMAT, estimates_entry, results_dict, standard_dict
from rulesengine.results.trace.step_values import value_text
from rulesengine.workflows.batch.judging import Outcome

Cell: TypeAlias = str | float | None

_LEADING = ("row", "id", "verdict", "decided_by", "clauses")
_TRAILING = (
    "provisional",
    "also_violated",
    "missing",
    "problems",
    "warnings",
    "standard",
    "estimated",
)


class Layout:
    """The columns of a batch's output.

    The base design settles the columns, since a row cannot add or remove an item.
    """

    def __init__(self, base: Facts, standard_text: str) -> None:
        design = stated(base)
        self.standard_text = standard_text
        self.standard = standard_dict(base.pack)
        self.encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
        items = [item.id for item in design.listed]
        self.items = items if len(items) > 1 else []
        self.units = dict(_result_units(design.scope, design, ""))

    @property
    def headings(self) -> list[str]:
        verdicts = (f"{item}.verdict" for item in self.items)
        results = (f"{key} [{unit}]" if unit else key for key, unit in self.units.items())
        return [*_LEADING, *verdicts, *results, *_TRAILING]

    def cells(self, outcome: Outcome) -> list[Cell]:
        evaluation = outcome.evaluation
        results = evaluation.results if evaluation else {}
        verdicts = evaluation.verdicts if evaluation and self.items else {}
        return [
            outcome.row,
            printable(outcome.id),
            outcome.verdict,
            "; ".join(rule for rule, _ in outcome.decided_by),
            "; ".join(clause for _, clause in outcome.decided_by),
            *(str(verdicts.get(item, "")) for item in self.items),
            *[_cell(results[key].value) if key in results else None for key in self.units],
            "; ".join([key for key, result in results.items() if result.provisional]),
            "; ".join(f"{rule} ({clause})" for rule, clause in outcome.also_violated),
            "; ".join(evaluation.missing) if evaluation else "",
            _problems_text(outcome.problems),
            _problems_text(outcome.warnings),
            self.standard_text,
            "; ".join(item.id for item, _ in evaluation.estimates) if evaluation else "",
        ]

    def line(self, outcome: Outcome) -> str:
        evaluation = outcome.evaluation
        line = {
            "format": FORMAT,
            "row": outcome.row,
            "id": outcome.id or None,
            **self.standard,
            "verdict": outcome.verdict,
            "verdicts": evaluation.verdicts if evaluation else {},
            "decided_by": _rules(outcome.decided_by),
            "also_violated": _rules(outcome.also_violated),
            "missing": list(evaluation.missing) if evaluation else [],
            "results": results_dict(evaluation) if evaluation else {},
            "problems": [problem.to_dict() for problem in outcome.problems],
            "warnings": [warning.to_dict() for warning in outcome.warnings],
        }
        if evaluation:
            line |= estimates_entry(evaluation)
        if evaluation and evaluation.second_gate != "not run":
            line["second_gate"] = evaluation.second_gate
        # Some readers end a line at these, which JSON lets stand in a string.
        text = self.encode(line).replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")
        return text.replace("\x85", "\\u0085") + "\n"


def _result_units(scope: Scope, item: Item | None, prefix: str) -> Iterable[tuple[str, str]]:
    """The id and unit of each result.

    Repeated calculations are left out, since their number may change from row to row.
    """
    for node in scope.results:
        yield prefix + node.name, node.unit.text
    for inner in scope.reporting:
        if isinstance(inner.holder, Listing) and item:
            for each in item.inner(inner):
                yield from _result_units(inner, each, each.prefix)
        elif inner.holder and not getattr(inner.holder, "repeated", True):
            yield from _result_units(inner, None, f"{prefix}{inner.holder.name}.")


def _cell(value: object) -> Cell:
    return value if isinstance(value, float) else printable(value_text(value, ""))


def _rules(rules: Iterable[tuple[str, str]]) -> list[dict[str, str]]:
    return [{"rule": rule, "clause": clause} for rule, clause in rules]


def _problems_text(problems: tuple[Problem, ...]) -> str:
    return printable(" ".join(map(_problem_text, problems))) if problems else ""


def _problem_text(problem: Problem) -> str:
    field = f"{problem.field}: " if problem.field else ""
    return f"{field}{problem.cause}. {problem.mend}".strip()
