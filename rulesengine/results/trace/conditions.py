"""A condition in the full trace, cut down to the tests that decided it."""

from collections.abc import Callable
from typing import Any

from rulesengine.evaluation.expressions import probe
from rulesengine.evaluation.frames import Frames
from rulesengine.language import deciding, syntax
from rulesengine.language.printer import formula_text
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Scope
from rulesengine.results.trace.operands import Operands, Views
from rulesengine.results.trace.templates import Template, Uses


class ConditionTemplate(Template):
    """A template that shows only the tests which decided a condition.

    `is_large and not (a > 2 m or given(b))` reads `is_large and 1 m ≤ 2 m and not given(b)`.

    It uses every step that it names, whether or not that decided it.
    """

    def __init__(self, tree: Expression) -> None:
        super().__init__(tree)
        self.formula = formula_text(_without_constants(tree))
        self.substituted = self._deciding_part
        self.tests = list(deciding.tests_in(tree))
        # Most conditions test only flags, whose outcomes need no compiled code.
        self.flags = [_flag_in(each) for each in self.tests]
        self.has_only_flags = all(self.flags)
        self.evaluate: Callable[[Frames], list[Any]] | None = None
        self.by_outcomes: dict[tuple[Any, ...], Template] = {}

    def _deciding_part(self, operands: Operands, views: Views, uses: Uses) -> str:
        self.read_every_operand(operands, views, uses)
        if self.has_only_flags:
            found = [views[scope][-1][slot] for scope, slot in filter(None, self.flags)]
        else:
            self.evaluate = self.evaluate or probe(self.tests, list(views))
            found = self.evaluate({scope: view[-1] for scope, view in views.items()})
        outcomes = tuple([each if each.__class__ is bool else None for each in found])
        if (cut_down := self.by_outcomes.get(outcomes)) is None:
            cut_down = self.by_outcomes[outcomes] = _NamedTests(self._cut_down(outcomes))
        return cut_down.substituted(operands, views, uses) if cut_down.holes else cut_down.text

    def _cut_down(self, outcomes: tuple[bool | None, ...]) -> Expression:
        """The part of the condition that decided it, which has the value of the whole."""
        by_test = dict(zip(map(id, self.tests), outcomes, strict=True))

        def outcome(test: Expression) -> bool | None:
            return by_test[id(test)]

        if (holds := deciding.outcome_of(self.tree, outcome)) is None:
            return deciding.undecided_part(self.tree, outcome, lambda test: test)
        tests = deciding.deciding_tests(self.tree, holds, outcome)
        facts = [deciding.statement(*e) for e in tests if not isinstance(e[0], syntax.Word)]
        return deciding.statement(deciding.joined("and", facts or [syntax.Word(True)]), holds)


def _flag_in(test: Expression) -> tuple[Scope, int] | None:
    """The scope and slot of a test's outcome, if the test is just a value's or an input's name."""
    if isinstance(test, syntax.Name) and len(test.target.steps) == 1:
        return test.target.anchor, test.target.node.slot
    return None


def _without_constants(tree: Expression) -> Expression:
    """A condition without its tests that are plain `true` or `false`.

    A reused calculation has those where it is given one for a parameter.
    """

    def outcome(test: Expression) -> bool | None:
        return bool(test.value) if isinstance(test, syntax.Word) else None

    if all(outcome(each) is None for each in deciding.tests_in(tree)):
        return tree
    if (holds := deciding.outcome_of(tree, outcome)) is not None:
        return syntax.Word(holds)
    return deciding.undecided_part(tree, outcome, lambda test: test)


class _NamedTests(Template):
    """A template in which only comparisons get their numbers.

    Other tests keep their names, since `true` and `false` would not say what was tested.
    """

    def _hole(self, part: Expression, need: int) -> str | None:
        is_test = any(part is each for each in deciding.tests_in(self.tree))
        if is_test and not isinstance(part, syntax.Comparison):
            return formula_text(part).replace("\0", " ")
        return super()._hole(part, need)


def template_of(tree: Expression) -> Template:
    """The template for a formula or a requirement, which may be made of several tests."""
    is_compound = next(deciding.tests_in(tree)) is not tree
    asks_items = isinstance(tree, syntax.Aggregate) and tree.function in ("any", "all")
    return ConditionTemplate(tree) if is_compound or asks_items else Template(tree)
