"""A value as the result states it, and as people read it."""

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from rulesengine.language.absent import WITHHELD, Absent
from rulesengine.packs.frames import NAME
from rulesengine.packs.nodes import Input, Node
from rulesengine.quantities.display import magnitude, with_unit

StepData: TypeAlias = dict[str, Any]
Steps: TypeAlias = Mapping[str, StepData]
WrittenSteps: TypeAlias = dict[str, StepData]
# The condition of the case that applies if no other does.
OTHERWISE = "otherwise"
# The case of a value that a supposition sets.
SUPPOSED = "supposed"


def json_value(node: Node, value: Any) -> Any:
    """A known value in its declared unit. An item is its name, and a collection its count."""
    if value.__class__ is float:
        if node.__class__ is Input and node.form == "integer":
            return int(value)
        return magnitude(value, node.unit)
    if value.__class__ is list:
        return value[NAME] if node.type and node.type.sort == "item" else len(value)
    return list(value) if value.__class__ is tuple else value


def value_text(value: Any, unit: str, digits: int = 6) -> str:
    """A step's value, for people."""
    if value is True or value is False:
        return "true" if value else "false"
    if isinstance(value, float | int):
        return with_unit(value, unit, digits)
    return f"[{', '.join(value)}]" if isinstance(value, list) else str(value)


def status_of(absent: Absent) -> str:
    """Why a step that is relevant has no value."""
    return "withheld" if absent is WITHHELD else "unknown" if absent.missing else "uncomputable"


def present(**entries: object) -> StepData:
    """The entries that are not empty, since a step has no key for those."""
    return {key: entry for key, entry in entries.items() if entry}


def outcome_text(step: StepData, _: Callable[[str], str] = str) -> str:
    """What a step came to: its value, its outcome, or why it has neither."""
    if step["kind"] == "rule":
        text = _(step["outcome"].replace("_", " "))
    elif step.get("missing"):
        text = _("missing")
    elif "absent" in step:
        text = f"{_('not given')}: {step['absent']}"
    elif "value" in step:
        text = value_text(step["value"], step["unit"], 12 if step["kind"] == "input" else 6)
    else:
        text = _(step["status"])
    marks = []
    if "provisional" in step:
        marks.append(_("provisional"))
    if "estimated" in step:
        marks.append(_("estimated"))
    return f"{text} ({', '.join(marks)})" if marks else text
