"""Compares an evaluation with what its example expects."""

import re
from collections.abc import Callable, Collection, Iterator
from functools import lru_cache

from rulesengine.documents.problems import Problem, ReadingError
from rulesengine.documents.wording import guess_at, quoted
from rulesengine.packs.nodes import Effect, Field, Node, Value
from rulesengine.quantities.reading import read_quantity
from rulesengine.quantities.units import Unit
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Item
from rulesengine.results.paths import matches, the_outermost
from rulesengine.results.trace.step_values import json_value, value_text
from rulesengine.validation.examples import Example

# Six significant digits always meet this.
TOLERANCE = 1e-5
LOOSEST = 0.1
_NOISE = 1e-9
_ABSENCES = ("not_relevant", "withheld", "unknown", "uncomputable")
# The ids that a name in an example could mean.
_Meaning = Callable[[str], list[str]]
_POINTS = re.compile(r"(.+?) ?points?")
_PLUS_MINUS = re.compile(r"±|\+/?-")


def differences(example: Example, evaluation: Evaluation) -> Iterator[Problem]:
    design = evaluation.design

    def steps(name: str) -> list[str]:
        return [each.item.prefix + each.node.name for each in matches(design, name)]

    def fields(name: str) -> list[str]:
        found = matches(design, name, by_key=True)
        return [each.item.prefix + each.node.key for each in found if isinstance(each.node, Field)]

    violated = [each.key for each in evaluation.violations(*Effect)]
    yield from verdict_differences(example, evaluation.verdict, violated, steps)
    yield from _listing_differences(example, "missing", example.missing, evaluation.missing, fields)
    for expected, compare in (
        (example.expect, _value_difference),
        (example.cases, _case_difference),
    ):
        for name, scalar in expected.items():
            try:
                if cause := compare(*_step(design, name), str(scalar.text).strip()):
                    yield Problem(f"`{name}` {cause}", scalar.place, example.name)
            except ReadingError as error:
                yield error.at(scalar.place, example.name)


def verdict_differences(
    example: Example, verdict: str, violated: list[str], meant: _Meaning
) -> Iterator[Problem]:
    if verdict != example.verdict:
        cause = f"the verdict is {verdict}, not {example.verdict}"
        yield Problem(cause, example.place, example.name)
    yield from _listing_differences(example, "violated", example.violated, violated, meant)


def _listing_differences(
    example: Example, key: str, names: tuple[str, ...], steps: Collection[str], meant: _Meaning
) -> Iterator[Problem]:
    listed = {name: set(meant(name)) for name in names}
    for name in (name for name in names if listed[name].isdisjoint(steps)):
        yield Problem(f"{quoted(name)} is not {key}", example.place, example.name)
    unlisted = [step for step in steps if not any(step in each for each in listed.values())]
    # One item stands for all that have the same fault.
    for step in {step.rpartition("].")[2]: step for step in unlisted}.values():
        cause = f"`{step}` is {key}, but not listed under `{key}`"
        yield Problem(cause, example.place, example.name)


def _step(design: Item, name: str) -> tuple[Item, Node]:
    if not (found := matches(design, name)):
        hint = guess_at(name.rpartition(".")[2], design.scope.nodes_by_last_word)
        raise ReadingError(f"there is no step {quoted(name)}", hint)
    return the_outermost(found, name)[:2]


def _case_difference(item: Item, node: Node, expected: str) -> str:
    case = item.case(node) if isinstance(node, Value) else None
    taken = case.name if case else None
    if taken == expected:
        return ""
    return f"takes {f'the case `{taken}`' if taken else 'no case'}, not {quoted(expected)}"


def _value_difference(item: Item, node: Node, expected: str) -> str:
    value, found = item.value(node), item.outcome(node)
    if not found and isinstance(value, float) and expected not in _ABSENCES:
        middle, slack = _band(expected, node.unit)
        if abs(value - middle) <= slack:
            return ""
    found = found or value_text(json_value(node, value), node.unit.text, 8)
    return "" if found == expected else f"is {found}, not {expected}"


@lru_cache(maxsize=8192)
def _band(text: str, unit: Unit) -> tuple[float, float]:
    """An expected value as a middle and the deviation allowed from it, in base units.

    >>> from rulesengine.quantities.units import unit
    >>> [round(each, 6) for each in _band("20 K ± 1 %", unit("K"))]
    [20.0, 0.2]
    """
    number, *tolerance = (part.strip() for part in _PLUS_MINUS.split(text, maxsplit=1))
    middle = read_quantity(number, unit.text).value
    size = abs(middle - unit.offset)
    if not tolerance:
        return middle, TOLERANCE * size or _NOISE * unit.factor
    if tolerance[0].endswith("%") and "%" in (unit.text, number[-1:]):
        share = tolerance[0].removesuffix("%").strip()
        hint = f"Write `± {share} points`, or `± {share} % of it`."
        raise ReadingError(f"{quoted(text)} could mean points, or a share of the value", hint)
    if tolerance[0].endswith(("%", "% of it")):
        slack = read_quantity(tolerance[0].removesuffix(" of it"), "").value * size
    elif not unit.dimension and (points := _POINTS.fullmatch(tolerance[0])):
        slack = read_quantity(f"{points[1]} %", "").value
    else:
        slack = read_quantity(tolerance[0], "K" if unit.absolute else unit.text).value
    if not 0 <= slack <= LOOSEST * size * (1 + _NOISE):
        cause = (
            f"the tolerance of {quoted(text)} is not from 0 % to {LOOSEST * 100:g} % of the value"
        )
        raise ReadingError(cause, "A tolerance so loose would hide a fault.")
    return middle, slack * (1 + _NOISE)
