"""Helpers for collections of steps."""

from collections.abc import Callable, Hashable, Iterable, Mapping

from rulesengine.results.items import Step
from rulesengine.results.trace.step_values import Steps


def data_of(steps: Mapping[str, Step]) -> Steps:
    return {key: step.data for key, step in steps.items()}


def grouped(steps: Iterable[Step], same: Callable[[Step], Hashable]) -> list[list[Step]]:
    """The steps in groups for which `same` gives the same key, in their first order."""
    groups: dict[Hashable, list[Step]] = {}
    for step in steps:
        groups.setdefault(same(step), []).append(step)
    return list(groups.values())
