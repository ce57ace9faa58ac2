"""Where the numbers on a report's pages lead."""

from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from rulesengine.render.document.model import Label, Shape, Span

_Part = TypeVar("_Part")


def linked_steps(part: Any) -> Iterator[str]:
    """The ids of the steps that any part of a report links to."""
    if isinstance(part, Span | Label | Shape):
        if part.step:
            yield part.step
    elif isinstance(part, list):
        for each in part:
            yield from linked_steps(each)
    elif is_dataclass(part):
        yield from linked_steps([getattr(part, each.name) for each in fields(part)])


def relinked(part: _Part, target: Callable[[str], str]) -> _Part:
    """A copy of any part of a report with other links.

    `target` gives the step that each link leads to instead, or nothing to remove the link.
    """
    found: Any = part
    if isinstance(part, Span):
        found = part._replace(step=target(part.step)) if part.step else part
    elif isinstance(part, Label | Shape):
        found = replace(part, step=part.step and target(part.step))
    elif isinstance(part, list):
        found = [relinked(each, target) for each in part]
    elif is_dataclass(part) and not isinstance(part, type):
        found = replace(
            part, **{e.name: relinked(getattr(part, e.name), target) for e in fields(part)}
        )
    result: _Part = found
    return result
