"""The facts that were given, and that no rule and no result rests on."""

from rulesengine.packs.nodes import Input
from rulesengine.results.items import Item
from rulesengine.results.trace.step_values import Steps


def unused_facts(design: Item, steps: Steps) -> dict[str, tuple[Input, Item]]:
    """Each unused input with its item, by path. A text never counts as unused."""
    used = _used(design, steps)
    idle = [key for key, step in steps.items() if "typed" in step and key not in used]
    if not (paths := {steps[key].get("field", key) for key in idle}):
        return {}
    return {
        path: (node, item)
        for item in design.walk()
        for node in item.scope.inputs
        if (path := item.prefix + node.key) in paths and node.form != "text"
    }


def _used(design: Item, steps: Steps) -> set[str]:
    fresh = {key for key, step in steps.items() if "outcome" in step}
    fresh.update(item.prefix + node.name for item in design.walk() for node in item.scope.results)
    used: set[str] = set()
    while fresh:
        used |= fresh
        uses = [steps[key].get("uses", ()) for key in fresh if key in steps]
        fresh = set().union(*uses) - used
    return used
