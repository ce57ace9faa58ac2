"""One row of a batch: its cells laid over the base design, and the outcome."""

from collections.abc import Iterator
from typing import NamedTuple

from rulesengine.designs.reader import read_facts
from rulesengine.documents.problems import InputError, Place, Problem, ReadingError
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tree import Mapping, Scalar, Tree
from rulesengine.evaluation.verdicts import ERROR, Verdict
from rulesengine.packs.nodes import Effect, Input, Rule
from rulesengine.packs.pack import Pack
from rulesengine.quantities.columns import cell_text
from rulesengine.results.changes import with_changes
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.results.findings import reasons_for
from rulesengine.results.items import stated
from rulesengine.results.paths import Target, find_fields
from rulesengine.workflows.batch.columns import Column, Header

_LEFT_OUT = "none"


class Terms(NamedTuple):
    """All that the rows are judged by, except the pack. It can pass between processes."""

    # With its schedules already read in.
    base: Mapping
    header: Header
    table: Place
    empty_keeps_base: bool
    second_gate: bool


class Outcome(NamedTuple):
    """The result of one row. A bad row has problems and no evaluation."""

    row: int
    id: str
    evaluation: Evaluation | None
    # Each is a rule's name and its clause.
    decided_by: tuple[tuple[str, str], ...] = ()
    also_violated: tuple[tuple[str, str], ...] = ()
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()

    @property
    def verdict(self) -> str:
        return self.evaluation.verdict.value if self.evaluation else ERROR


class Judge:
    def __init__(self, pack: Pack, terms: Terms) -> None:
        self.pack = pack
        self.terms = terms
        self.base = read_facts(terms.base, pack)
        design = stated(self.base)
        self.targets = [find_fields(design, column.path) for column in terms.header.columns]
        self.limits = [
            (scope, rules)
            for scope in pack.root.descendants()
            if (rules := [rule for rule in scope.rules if rule.effect is Effect.FAIL])
        ]
        self.ignored = {each.path for found in self.targets for each in found if each.node.ignored}

    def outcome(self, row: Row) -> Outcome:
        terms, position = self.terms, self.terms.header.id_position
        label = "" if position is None else str(row.cells[position])
        if row.fault:
            hint = "Put a cell that holds the separator in quotes."
            problem = Problem(row.fault, terms.table._replace(line=row.number), mend=hint)
            return Outcome(row.number, label, None, problems=(problem,))
        problems: list[Problem] = []
        facts = with_changes(self.base, dict(self.changes(row, problems)))
        try:
            if problems:
                # With a cell unread, a conflict with the base's value would mean nothing.
                raise InputError([*problems, *facts.problems])
            evaluation = evaluate(facts, terms.second_gate)
        except InputError as error:
            return Outcome(row.number, label, None, problems=error.problems)
        # What holds for the base or for a whole column has been said once already.
        warnings = tuple(
            each
            for each in facts.warnings
            if each.place.file == terms.table.file and each.field not in self.ignored
        )
        decided_by = self.deciding(evaluation)
        rules = (each.node for each in evaluation.violations(*Effect))
        violated = ((rule.name, rule.violated_clause) for rule in rules if isinstance(rule, Rule))
        others = tuple(each for each in dict.fromkeys(violated) if each not in decided_by)
        return Outcome(row.number, label, evaluation, decided_by, others, (), warnings)

    def changes(self, row: Row, problems: list[Problem]) -> Iterator[tuple[Target, Tree | None]]:
        file, _, _, sheet = self.terms.table
        for column, targets in zip(self.terms.header.columns, self.targets, strict=True):
            cell = row.cells[column.position]
            if not cell and self.terms.empty_keeps_base:
                continue
            place = Place(file, row.number, column.position + 1, sheet)
            try:
                text = _text(cell, column, targets[0].node)
            except ReadingError as error:
                problems.append(error.at(place, column.path))
                continue
            for target in targets:
                yield target, None if text is None else Scalar(text, place)

    def deciding(self, evaluation: Evaluation) -> tuple[tuple[str, str], ...]:
        """The name and clause of each rule that gives the verdict. For a pass, the limits kept."""
        if evaluation.verdict is Verdict.PASS:
            kept = [rule for each in self.limits for rule in evaluation.met_anywhere(*each)]
            return tuple([(rule.name, rule.citation.clause) for rule in kept])
        reasons = reasons_for(evaluation.findings)
        return tuple(dict.fromkeys((each.rule, each.clause) for each in reasons))


def _text(cell: str, column: Column, node: Input) -> str | None:
    """A cell as the text that a design would give. None where the row leaves the field out."""
    if not cell:
        hint = f"Give a value or `{_LEFT_OUT}`, or use --empty-keeps-base."
        raise ReadingError("the cell is empty", hint)
    is_a_value = node.form in ("text", "choices") or _LEFT_OUT in node.aliases
    if not is_a_value and cell.casefold() == _LEFT_OUT:
        return None
    return column.numbers.text(cell) if column.numbers else cell_text(cell)
