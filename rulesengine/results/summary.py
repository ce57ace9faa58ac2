"""What the terminal, the reports and the workbench show of a result, selected and grouped once."""

import re
import shlex
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.language.absent import NOT_RELEVANT
from rulesengine.packs.nodes import Condition, Effect, Group, Input, Node, Rule, Value
from rulesengine.results.evaluation import Evaluation, evaluation_of
from rulesengine.results.findings import remedies_for
from rulesengine.results.items import Item, Step
from rulesengine.results.paths import why_ignored
from rulesengine.results.steps import grouped
from rulesengine.results.table_rows import row_of
from rulesengine.results.trace.step_values import value_text


class Breach(NamedTuple):
    """What is wrong where a rule is violated.

    `sentence` is empty where the pack has none. It has a `{name}` for each of `figures`.
    """

    sentence: str
    figures: dict[str, Step | None]
    # Whose figures they are, where the rule is broken in other places too.
    item: Item | None


class Ruling(NamedTuple):
    """One rule with one outcome, and its step in each place where it has that."""

    rule: Rule
    steps: list[Step]

    @property
    def first(self) -> Step:
        return self.steps[0]

    @property
    def places(self) -> list[Step]:
        """One step for each listed item, and the furthest from its limit first."""
        steps = [step for step, *_ in grouped(self.steps, lambda each: each.item.owner)]
        apart = gaps(steps) if len(steps) > 1 else {}
        return sorted(steps, key=lambda step: -apart.get(step.key, 0))

    @property
    def breach(self) -> Breach:
        """What is wrong, in the worst place."""
        places = self.places
        item = places[0].item
        figures = {name: item.find(binding) for name, binding in self.rule.figures.items()}
        return Breach(
            self.rule.breach, figures, item.owner if figures and len(places) > 1 else None
        )

    @property
    def remedies(self) -> list[str]:
        """The rule's remedies. An obligation that has its evidence needs none."""
        is_settled = self.rule.effect is Effect.VERIFY and not self.lacks_evidence
        return [] if is_settled else remedies_for(self.rule, self.first.item)

    @property
    def evidence(self) -> str:
        return "; ".join(dict.fromkeys(step.evidence for step in self.steps if step.evidence))

    @property
    def lacks_evidence(self) -> bool:
        return self.rule.effect is Effect.VERIFY and not all(step.evidence for step in self.steps)


class Pointer(NamedTuple):
    """Another standard to try. It carries no number, since this one may have withheld its own."""

    standard: str
    says: str

    def command(self, file: str = "FILE") -> str:
        """The command that checks the design by that standard.

        Leave out `file` where the same facts must give the same text, as in a record.
        """
        return (
            f"rulesengine check {_shell_argument(file)} --standard {_shell_argument(self.standard)}"
        )


def _shell_argument(text: str) -> str:
    """The text, quoted for a shell if it needs to be.

    Double quotes suit the shells of Windows too, unless the text has what they expand.

    >>> print(*map(_shell_argument, ["board.yaml", "main board.yaml", "$5.yaml"]))
    board.yaml "main board.yaml" '$5.yaml'
    """
    if re.fullmatch(r"[\w.:/-]+", text):
        return text
    return shlex.quote(text) if re.search(r'["$`!]', text) else f'"{text}"'


def definition_of(step: Step) -> tuple[str, ...]:
    """A key that is the same for all copies of one rule.

    The name alone would not do, since two rules may share it.
    """
    node, data = step.node, step.data
    return node.name, node.says, node.citation.clause, data["formula"], data["effect"]


def rulings(steps: Iterable[Step]) -> list[Ruling]:
    """The steps of rules, grouped by rule and outcome.

    Places that need different remedies stand apart.
    """
    groups = grouped(steps, lambda e: (definition_of(e), e.outcome, e.clause, e.data.get("remedy")))
    return [Ruling(rule, each) for each in groups if isinstance(rule := each[0].node, Rule)]


def actual_values(rule: Step) -> list[Step]:
    """The steps whose values a rule was decided on.

    A calculated yes or no is left out, since the rule's sentence says as much.
    """
    return [
        step
        for step in evaluation_of(rule.item).relevant.compared_in(rule)
        if not step.holds_items
        if isinstance(step.node, Input) or (step.node.type and step.node.type.sort != "flag")
        if not isinstance(step.node, Group | Condition) and not _is_of_nothing(step)
    ]


def _is_of_nothing(step: Step) -> bool:
    """Whether it is a 0 that rests on no input, as the highest current is where none is stated."""
    if step.number != 0 or isinstance(step.node, Input):
        return False
    behind = evaluation_of(step.item).relevant.closure([step.key]).values()
    return not any(isinstance(each.node, Input) and each.number is not None for each in behind)


def compared(rules: list[Step], count: int) -> dict[str, list[float]]:
    """The numbers that each rule was decided on, by the id of its step.

    It is empty unless every rule has exactly `count` of them, all in one unit.
    """
    numbers, units = {}, set()
    for rule in rules:
        operands = [each for each in actual_values(rule) if each.number is not None]
        numbers[rule.key] = [each.value for each in operands]
        units |= {each.data["unit"] for each in operands}
    return (
        numbers if len(units) == 1 and {len(each) for each in numbers.values()} == {count} else {}
    )


def gaps(rules: list[Step]) -> dict[str, float]:
    """How far apart the two numbers of each rule are. Empty unless every rule has two."""
    return {key: abs(one - other) for key, (one, other) in compared(rules, 2).items()}


def _is_provisional(step: Step | None) -> bool:
    return step is not None and step.is_provisional


def headline_values(item: Item) -> list[Value]:
    return item.scope.summary or item.scope.results


def result_text(item: Item, node: Node) -> str:
    """A result rounded, and marked if it is provisional or estimated.

    One without a value gives the reason, or an empty text if it is not relevant.
    """
    evaluation = evaluation_of(item)
    key = item.prefix + node.name
    if (result := evaluation.results.get(key)) is None:
        return item.outcome(node).removeprefix("not_relevant")
    if isinstance(result.value, float):
        text = evaluation.figures.text(result.value, result.unit)
    else:
        text = value_text(result.value, result.unit)
    if isinstance(result.value, float) and evaluation.is_estimated(key):
        text = f"≈ {text}"
    return f"{text}*" if result.provisional else text


class Summary:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation

    def violated(self, effect: Effect) -> list[Ruling]:
        return rulings(each.step for each in self.evaluation.violations(effect))

    @property
    def faults(self) -> list[list[Step]]:
        """What cannot be computed, grouped by what it is and why."""
        steps = (each.step for each in self.evaluation.faults)
        return grouped(steps, lambda each: (each.node, each.data.get("fault")))

    @cached_property
    def rules(self) -> list[list[Ruling]]:
        """Each rule with its outcomes. `not_relevant` is among them only if there is no other."""
        items = self.evaluation.design.walk()
        steps = (
            item.own(rule)
            for item in items
            for rule in item.scope.rules
            if not (item.scope.is_recalculation and item.outcome(rule) in ("met", "not_relevant"))
        )
        every = (rulings(each) for each in grouped(filter(None, steps), definition_of))
        return [[r for r in each if r.first.outcome != "not_relevant"] or each for each in every]

    @property
    def met(self) -> list[Step]:
        """The first step of each rule that is met wherever it applies, and never provisionally."""
        design, firsts, unmet = self.evaluation.design, [], set()
        is_undecided = self.evaluation.has_undecided_rule
        for scope in design.scope.descendants():
            items = design.every(scope)
            if not items:
                continue
            for rule in scope.rules:
                outcomes = [item.value(rule) for item in items]
                where = [
                    e
                    for e, outcome in zip(items, outcomes, strict=True)
                    if outcome is not NOT_RELEVANT
                ]
                if where and (first := where[0].own(rule)):
                    if any(each is not True and each is not NOT_RELEVANT for each in outcomes):
                        unmet.add(definition_of(first))
                    elif not scope.is_recalculation:
                        firsts.append(first)
                        if is_undecided and any(_is_provisional(e.own(rule)) for e in where):
                            unmet.add(definition_of(first))
        alike = grouped(firsts, definition_of)
        return [first for first, *_ in alike if definition_of(first) not in unmet]

    @property
    def unused(self) -> dict[Input, list[Item]]:
        """The fields that were given but not needed, each with its items.

        Those that the pack ignores altogether are left out, since they have their own warning.
        """
        found: dict[Input, list[Item]] = {}
        for node, item in self.evaluation.unused.values():
            if not why_ignored(node):
                found.setdefault(node, []).append(item)
        return found

    def row_of(self, path: str) -> str:
        """The file and row of the item that holds a field, if it came from a table."""
        return row_of(self.evaluation.facts, path)

    @property
    def estimates(self) -> list[Step]:
        return list(filter(None, (item.own(node) for item, node in self.evaluation.estimates)))

    @property
    def pointers(self) -> list[Pointer]:
        if self.evaluation.verdict not in (Verdict.FAIL, Verdict.NOT_APPLICABLE):
            return []
        return [Pointer(each.standard, each.says) for each in self.evaluation.pack.referrals]

    @property
    def is_provisional(self) -> bool:
        return any(result.provisional for result in self.evaluation.results.values())
