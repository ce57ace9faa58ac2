"""The facts that decided a condition, and which of them are worth telling."""

from collections.abc import Iterable
from typing import NamedTuple

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Ordinal, Rule
from rulesengine.results.relevant.terms import Reference, Sentence, Shown, abridged, references

# A helper that took more facts than these is told in its own sentence.
_FEW = 2


class Fact(NamedTuple):
    """A true statement that helped to decide a condition."""

    statement: Expression
    # It says only that something was left out.
    is_absence: bool = False
    # It is told only if there is nothing else to tell.
    is_minor: bool = False

    @property
    def is_about_presence(self) -> bool:
        """Whether it says only that something is given, or that it is not."""
        return self.is_absence or _is_presence(self.statement)


def through_helper(facts: list[Fact]) -> list[Fact]:
    """A helper's facts, as a step that uses the helper tells them.

    The reader gets the texts that a helper tested, but seldom needs what it found given.
    """
    is_slight = all(each.is_about_presence for each in facts)
    return [
        Fact(_text_tested(statement) or statement, is_absence, is_absence or is_slight)
        for statement, is_absence, _ in facts
    ]


def in_brief(flag: Reference, facts: list[Fact]) -> list[Fact]:
    """The facts that decided a helper's yes or no, or its sentence if they would not be clear."""
    facts = through_helper(facts)
    told = statements(each for each in facts if not each.is_absence)
    nodes = [[name.node for name in references(each)] for each in told]
    count = sum(not any(isinstance(node, Rule) for node in each) for each in nodes)
    if count <= _FEW and not any(isinstance(node, Ordinal) for each in nodes for node in each):
        return facts
    return [Fact(sentence(flag, told))]


def sentence(flag: Reference, behind: tuple[Expression, ...] = ()) -> Expression:
    """A yes-or-no value as its sentence in the pack, negated if the value is no."""
    words = Sentence("", behind, about=flag)
    return words if flag.value else syntax.Unary("not", words)


def worth_telling(facts: Iterable[Fact]) -> list[Fact]:
    """The facts that are not minor, or all of them if there are no others."""
    every = list(facts)
    told = [each for each in every if not each.is_minor]
    return told or [Fact(each.statement, each.is_absence) for each in every]


def statements(facts: Iterable[Fact]) -> tuple[Expression, ...]:
    """The statements worth telling, each once, and without `given(x)` beside a fact about `x`."""
    told = dict.fromkeys(each.statement for each in worth_telling(facts))
    if len(told) < 2:
        return tuple(told)
    named = {name for each in told if not _is_presence(each) for name in references(each)}
    kept = (each for each in told if not (_is_presence(each) and set(references(each)) <= named))
    return abridged(tuple(kept))


def as_found(statement: Expression) -> Expression:
    """A statement as it is shown with this design's values.

    A comparison of numbers stays as it is. A text or a yes or no is shown by its name and value.
    """
    if isinstance(statement, syntax.Logic):
        parts = tuple(dict.fromkeys(map(as_found, statement.operands)))
        return syntax.Logic(statement.operator, parts) if len(parts) > 1 else parts[0]
    flag = statement.operand if isinstance(statement, syntax.Unary) else statement
    if isinstance(flag, Reference) and isinstance(flag.value, bool):
        return Shown("", (flag,))
    return _text_tested(statement) or statement


def _is_presence(statement: Expression) -> bool:
    return isinstance(statement, syntax.Call) and statement.function in ("given", "relevant")


def _text_tested(statement: Expression) -> Expression | None:
    test = statement.operand if isinstance(statement, syntax.Unary) else statement
    compares_text = isinstance(test, syntax.Comparison) and not (test.numeric or test.of_items)
    if not compares_text and not (isinstance(test, syntax.Call) and test.function == "starts"):
        return None
    names = references(test)
    return Shown("", (names[0],)) if len(names) == 1 and names[0].is_known else None
