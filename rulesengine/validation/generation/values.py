"""Values made up for a pack's inputs."""

import math
import re
from contextlib import suppress
from random import Random
from typing import Any

from rulesengine.language import syntax
from rulesengine.language.types import number_type
from rulesengine.packs.input_values import read_value
from rulesengine.packs.nodes import Input, Listing, Node
from rulesengine.quantities.display import magnitude
from rulesengine.quantities.units import unit
from rulesengine.validation.definitions import sites_of

_WILDCARD = re.compile(r"\[([^\]!])[^\]]*\]|[*?]")


def name_of(listing: Listing, number: int) -> str:
    return f"{listing.inner.item} {number + 1}"


def naming(listing: Listing, number: int) -> dict[str, str]:
    """The field that names a made-up item. Empty unless something may refer to the item."""
    return {listing.named_by: name_of(listing, number)} if listing.inner.is_referred_to else {}


def in_own_unit(node: Input, value: Any) -> Any:
    return magnitude(value, node.unit) if isinstance(value, float) else value


def as_typed(node: Input, value: Any) -> Any:
    if node.refers_to:
        value = name_of(node.refers_to, value)
    elif isinstance(value, float) and node.form == "integer":
        value = round(value)
    elif isinstance(value, float):
        text = f"{value:.15g} {node.unit.text}"
        value = text if node.unit.text else float(text)
    value = list(value) if isinstance(value, tuple) else value
    return {"value": value, "evidence": "any"} if node.needs_evidence else value


class ValuePicker:
    """Draws values for inputs, favouring the numbers and texts in the expressions of `nodes`."""

    def __init__(self, nodes: list[Node], random: Random) -> None:
        self.random = random
        trees = [site.tree for node in nodes for site in sites_of(node)]
        parts = [part for tree in trees for part in syntax.walk(tree)]
        self.numbers = [part for part in parts if isinstance(part, syntax.Number)]
        words = (part.value for part in parts if isinstance(part, syntax.Word))
        self.texts = [word for word in words if isinstance(word, str)]

    def typical(self, node: Input) -> Any:
        text = node.default_text or node.example
        with suppress(ValueError):
            if text and node.form not in ("choices", "reference"):
                return in_own_unit(node, read_value(node, text)[0])
        return self.value(node, None)

    def value(self, node: Input, now: Any) -> Any:
        choose = self.random.choice
        if node.refers_to:
            return choose((0, 0, 1, 2))
        if node.form == "flag":
            return choose((False, True))
        if node.form == "choice":
            return choose(node.choices)
        if node.form == "choices":
            return tuple(each for each in node.choices if choose((False, True)))
        if node.form in ("code", "text"):
            codes = [_WILDCARD.sub(lambda found: found[1] or "0", each) for each in node.patterns]
            code = choose(codes or ["other"])
            if codes:
                # A text of the pack may be only the start of a code.
                return choose([code, *(text + code[len(text) :] for text in self.texts)])
            return choose([code, *self.texts])
        low = -math.inf if node.lowest is None else magnitude(node.lowest, node.unit)
        high = math.inf if node.highest is None else magnitude(node.highest, node.unit)
        number = min(max(self.number(node, now, low, high), low), high)
        return float(round(number)) if node.form == "integer" else number

    def number(self, node: Input, now: float | None, low: float, high: float) -> float:
        written = [
            magnitude(each.base_value, node.unit)
            for each in self.numbers
            if number_type(unit(each.unit)) == node.type
        ]
        spread = 10 ** self.random.uniform(-2, 4) * self.random.choice((1, 1, -1 if low < 0 else 1))
        near = (now or self.random.choice(written or [1.0])) * 2 ** self.random.gauss(0, 1)
        anywhere = self.random.uniform(low, high) if math.isfinite(high - low) else spread
        drawn = [float(f"{each:.3g}") for each in (spread, near, near, anywhere)]
        return self.random.choice([*drawn, self.random.choice(written or drawn)])
