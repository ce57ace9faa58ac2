"""What a pack says of all its suggestions: the margin, and the facts that a change would void."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, Problem, ReadingError
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.packs.fields import Fields
from rulesengine.packs.nodes import Input, Node, Value
from rulesengine.packs.pack import Pack
from rulesengine.quantities.numbers import read_number
from rulesengine.quantities.reading import read_quantity
from rulesengine.quantities.units import unit
from rulesengine.results.paths import general_path, inputs_of

_KEYS = ("margin", "limits", "results", "never", "holds_only_for")
_Node = TypeVar("_Node", bound=Node)


@dataclass
class Terms:
    """What a pack asks of every suggestion."""

    # In kelvin, unless the user names another. None if the pack keeps none.
    margin: float | None = None
    # A change must also hold with each of these lower by the margin.
    limits: list[Input] = field(default_factory=list)
    # Each of these must be at least the margin.
    results: list[Value] = field(default_factory=list)
    # None of these may be true with the lower limits.
    never: list[Value] = field(default_factory=list)
    # For a field, the facts that hold only at its present value.
    voids: dict[Input, list[Input]] = field(default_factory=dict)


def read_margin(text: str) -> float:
    """A typed margin in kelvin, which is also the unit of a plain number. Raises `ReadingError`.

    >>> read_margin("2.5"), read_margin("5 K")
    (2.5, 5.0)
    """
    hint = say("Give a temperature difference of 0 K or more, as in `3 K`.")
    try:
        number, spelling, _ = read_number(text)
        margin = read_quantity(text, "K").value if spelling else number
    except ReadingError:
        raise ReadingError(say("{text} is not a margin", text=quoted(text)), hint) from None
    if margin < 0:
        raise ReadingError(say("the margin {text} is below zero", text=quoted(text)), hint)
    return abs(margin)


def is_temperature(node: Input | Value, absolute: bool) -> bool:
    """Whether a node is a temperature (if `absolute`), or else a difference between two."""
    own = node.unit
    return own is not None and (own.dimension, own.absolute) == (unit("K").dimension, absolute)


def terms_of(pack: Pack) -> Terms:
    """A pack's terms for suggestions.

    Each layer adds to those beneath it. Raises `InputError` if they are malformed.
    """
    if Terms not in pack.compiled:
        terms = Terms()
        problems: list[Problem] = []
        own = [each for each in pack.sources if each.header not in (*pack.lenders, *pack.set_aside)]
        for source in own:
            for tree in source.parts("presentation"):
                fields = Fields(tree, None, "suggestions", problems).group("suggestions", _KEYS)
                _Reader(pack, fields, inherited=source is not own[-1]).add_to(terms)
        if problems:
            raise InputError(problems)
        pack.compiled[Terms] = terms
    found: Terms = pack.compiled[Terms]
    return found


class _Reader:
    def __init__(self, pack: Pack, fields: Fields, inherited: bool) -> None:
        self.inputs = {general_path(node): node for node in inputs_of(pack)}
        self.values = {node.path: node for node in pack.nodes() if isinstance(node, Value)}
        self.fields = fields
        self.inherited = inherited

    def add_to(self, terms: Terms) -> None:
        fields, inputs, values = self.fields, self.inputs, self.values
        if "margin" in fields:
            try:
                terms.margin = read_margin(fields.text("margin"))
            except ReadingError as error:
                fields.complain("margin", error.cause, error.hint)
        limits = {path: node for path, node in inputs.items() if is_temperature(node, True)}
        results = {path: node for path, node in values.items() if is_temperature(node, False)}
        flags = {
            path: node for path, node in values.items() if node.type and node.type.sort == "flag"
        }
        terms.limits += self.every(fields, "limits", limits, "field for a temperature")
        terms.results += self.every(fields, "results", results, "value in K")
        terms.never += self.every(fields, "never", flags, "true-or-false value")
        ties = fields.group("holds_only_for")
        for path, _, place in fields.entries("holds_only_for"):
            if fact := self.one(path, place, inputs, "field"):
                for node in self.every(ties, path, inputs, "field"):
                    terms.voids.setdefault(node, []).append(fact)
        if "margin" in fields and not (terms.limits or terms.results):
            fields.complain("margin", "nothing keeps this margin", "Name `limits` or `results`.")

    def every(self, fields: Fields, key: str, known: Mapping[str, _Node], what: str) -> list[_Node]:
        found = (self.one(str(each.text), each.place, known, what) for each in fields.scalars(key))
        return [node for node in found if node]

    def one(self, path: str, place: Place, known: Mapping[str, _Node], what: str) -> _Node | None:
        # A later layer may have removed it.
        if path not in known and not self.inherited:
            cause = f"there is no {what} {quoted(path)}"
            self.fields.problems.append(
                Problem(cause, place, "suggestions", did_you_mean(path, known))
            )
        return known.get(path)
