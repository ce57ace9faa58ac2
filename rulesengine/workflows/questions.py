"""The design questions that a pack declares: which way to search, and what moves together."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from rulesengine.documents.problems import InputError, Place, Problem, ReadingError
from rulesengine.documents.tree import Mapping, Tree
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.packs.fields import Fields
from rulesengine.packs.input_values import read_value
from rulesengine.packs.nodes import Input
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.quantities.display import magnitude
from rulesengine.quantities.reading import read_quantity
from rulesengine.results.paths import general_path, inputs_of
from rulesengine.workflows.margins import is_temperature
from rulesengine.workflows.sizes import Sizes

_KEYS = (
    *("says", "find", "every_item", "mends", "shifts", "scales", "assumes"),
    *(
        "if_missing",
        "step",
        "series",
        "next_sizes",
        "shared",
        "stretches",
        "lower_limits",
        "target",
    ),
)
_MOST_NEXT_SIZES = 20


class Direction(StrEnum):
    MOST = "most"
    LEAST = "least"


@dataclass(frozen=True)
class Question:
    node: Input
    says: str = ""
    # Which way to search. If None, it is guessed from the trials.
    find: Direction | None = None
    # A name that fits several items means them all.
    every_item: bool = False
    # A failing check tries it as a suggestion.
    is_suggested: bool = False
    # Fields that keep their distance from this one.
    shifts: tuple[Input, ...] = ()
    # Fields that keep their ratio to it, each with the ratio for a design that has none.
    scales: dict[Input, float] = field(default_factory=dict)
    # What a design that lacks this field is taken to say about its neighbours.
    assumes: dict[Input, str] = field(default_factory=dict)
    # What a suggestion assumes of its item, or of one around it, if the change needs that fact.
    if_missing: dict[Input, str] = field(default_factory=dict)
    # What a suggestion is rounded to.
    sizes: Sizes = field(default_factory=Sizes)
    # A suggestion tries only this many sizes beyond the design's own. With 0, it searches them all.
    next_sizes: int = 0
    # The items of a list have one value between them, so a suggestion changes it in all.
    shared: bool = False
    # Fields of the item, or of those within it, that a suggestion lengthens in proportion.
    stretches: tuple[Input, ...] = ()
    # Lowest temperatures, above which a suggestion keeps the margin too.
    lower_limits: tuple[Input, ...] = ()
    # A suggestion is a figure to reach, and not one to enter.
    target: bool = False

    @property
    def field(self) -> str:
        return general_path(self.node)


def question_for(pack: Pack, node: Input) -> Question:
    return next((each for each in questions_of(pack) if each.node is node), Question(node))


def questions_of(pack: Pack) -> list[Question]:
    """A pack's design questions. Raises `InputError` if they are malformed."""
    if Question not in pack.compiled:
        standards = [source for source in pack.sources if not source.header.is_overlay]
        declared = [(source, tree) for source in standards for tree in _declarations(source)]
        questions = []
        if declared:
            source, tree = declared[-1]
            questions = _Reader(pack, inherited=source is not pack.sources[-1]).questions(tree)
        pack.compiled[Question] = questions
    found: list[Question] = pack.compiled[Question]
    return found


def _declarations(source: PackSource) -> list[Tree]:
    """The `questions` in a pack's files.

    `Pack.presentation` would have no line numbers for errors.
    """
    groups = source.parts("presentation")
    mappings = (group.entries for group in groups if isinstance(group, Mapping))
    return [entries["questions"] for entries in mappings if "questions" in entries]


class _Reader:
    def __init__(self, pack: Pack, inherited: bool) -> None:
        self.inputs = {general_path(node): node for node in inputs_of(pack)}
        self.inherited = inherited
        self.problems: list[Problem] = []

    def questions(self, tree: Tree) -> list[Question]:
        mapping = Fields(tree, None, "questions", self.problems).mapping
        questions = []
        for path, body in mapping.entries.items():
            node = self.input(path, mapping.place_of(path))
            fields = Fields(body, _KEYS, "questions", self.problems)
            if node and not node.is_number:
                self.complain(f"`{path}` is not a number", mapping.place_of(path))
            elif node:
                questions.append(self.question(node, fields))
        if self.problems:
            raise InputError(self.problems)
        return questions

    def complain(self, cause: str, place: Place, hint: str = "") -> None:
        self.problems.append(Problem(cause, place, "questions", hint))

    def input(self, path: str, place: Place) -> Input | None:
        # A later layer may have removed the field, and its question with it.
        if path not in self.inputs and not self.inherited:
            self.complain(
                f"there is no field {quoted(path)}", place, did_you_mean(path, self.inputs)
            )
        return self.inputs.get(path)

    def neighbour(self, node: Input, path: str, place: Place, moves: bool) -> Input | None:
        other = self.input(path, place)
        if other is None:
            return None
        if other is node or other.scope is not node.scope:
            self.complain(f"`{path}` is not another field of the same item", place)
        elif other.needs_evidence:
            self.complain(f"`{path}` needs evidence, so only a design can state it", place)
        elif moves and (other.form != "quantity" or other.type != node.type):
            self.complain(f"`{path}` is not the same kind of quantity as `{node.key}`", place)
        else:
            return other
        return None

    def question(self, node: Input, fields: Fields) -> Question:
        fields.required("find", "Write `find: most` or `find: least`.")
        shifted = fields.scalars("shifts")
        shifts = [self.neighbour(node, str(each.text), each.place, True) for each in shifted]
        scales: dict[Input, float] = {}
        assumes: dict[Input, str] = {}
        for key in ("scales", "assumes"):
            group = fields.group(key)
            for path, _, place in fields.entries(key):
                other, text = (
                    self.neighbour(node, path, place, key == "scales"),
                    group.required(path),
                )
                try:
                    if other and text and key == "scales":
                        scales[other] = _ratio(other, text)
                    elif other and text:
                        assumes[other] = _assumption(other, text)
                except ReadingError as error:
                    self.complain(error.cause, place, error.hint)
        return Question(
            node,
            says=fields.text("says"),
            find=Direction(fields.choice("find", [each.value for each in Direction], "most")),
            every_item=fields.flag("every_item"),
            is_suggested=fields.flag("mends"),
            shifts=tuple(filter(None, shifts)),
            scales=scales,
            assumes=assumes,
            if_missing=self.if_missing(node, fields),
            sizes=self.sizes(node, fields),
            next_sizes=self.next_sizes(fields),
            shared=fields.flag("shared"),
            stretches=self.within(
                node, fields, "stretches", _has_a_ratio, "a quantity with a ratio"
            ),
            lower_limits=self.within(node, fields, "lower_limits", _is_limit, "a temperature"),
            target=fields.flag("target"),
        )

    def next_sizes(self, fields: Fields) -> int:
        if "next_sizes" in fields and "step" not in fields and "series" not in fields:
            fields.complain("next_sizes", "`next_sizes` needs a `step` or a `series`")
        count = fields.text("next_sizes", "0")
        if count in map(str, range(_MOST_NEXT_SIZES + 1)):
            return int(count)
        fields.complain("next_sizes", f"`next_sizes` takes a whole number up to {_MOST_NEXT_SIZES}")
        return 0

    def within(
        self, node: Input, fields: Fields, key: str, fits: Callable[[Input], bool], what: str
    ) -> tuple[Input, ...]:
        """Other fields of the item, or of the items within it."""
        found = []
        for each in fields.scalars(key):
            if not (other := self.input(str(each.text), each.place)):
                continue
            if other is node or node.scope not in other.scope.lineage():
                cause = f"`{each.text}` is no other field of the item, or of one within it"
                self.complain(cause, each.place)
            elif not fits(other):
                self.complain(f"`{each.text}` is not {what}", each.place)
            else:
                found.append(other)
        return tuple(found)

    def if_missing(self, node: Input, fields: Fields) -> dict[Input, str]:
        found, group = {}, fields.group("if_missing")
        for path, _, place in fields.entries("if_missing"):
            other, text = self.input(path, place), group.required(path)
            if other is None or not text:
                continue
            if other is node or other.scope not in node.scope.lineage():
                self.complain(f"`{path}` is no other field of the item, or of one around it", place)
            elif other.needs_evidence:
                self.complain(f"`{path}` needs evidence, so only a design can state it", place)
            else:
                try:
                    found[other] = _assumption(other, text)
                except ReadingError as error:
                    # A later layer may have narrowed the field, and then nothing is assumed.
                    if not self.inherited:
                        self.complain(error.cause, place, error.hint)
        return found

    def sizes(self, node: Input, fields: Fields) -> Sizes:
        if "step" in fields and "series" in fields:
            fields.complain("step", "a question takes `step` or `series`, not both")
        found: dict[str, list[Decimal]] = {"step": [], "series": []}
        for key, numbers in found.items():
            for each in fields.scalars(key):
                try:
                    numbers.append(_size(node, str(each.text)))
                except ReadingError as error:
                    self.complain(error.cause, each.place, error.hint)
        if len(found["step"]) > 1 or any(step <= 0 for step in found["step"]):
            fields.complain("step", "`step` takes one value above zero")
        return Sizes(next(iter(found["step"]), None), tuple(sorted(found["series"])))


def _has_a_ratio(node: Input) -> bool:
    return node.form == "quantity" and not node.unit.absolute


def _is_limit(node: Input) -> bool:
    return is_temperature(node, absolute=True)


def _size(node: Input, text: str) -> Decimal:
    value = read_quantity(text, node.unit.text).value
    number = Decimal(f"{magnitude(value, node.unit):.12g}")
    if node.form == "integer" and number != number.to_integral():
        raise ReadingError(f"`{node.key}` takes a whole number")
    return number


def _ratio(node: Input, text: str) -> float:
    ratio = read_quantity(text, "").value
    if node.unit.absolute:
        raise ReadingError(f"a value in {node.unit.text} has no ratio", "Use `shifts`.")
    if ratio <= 0:
        raise ReadingError(f"the ratio {quoted(text)} is not above zero")
    return ratio


def _assumption(node: Input, text: str) -> str:
    if node.vouched:
        raise ReadingError(f"only a person can vouch for `{node.key}`")
    if node.form == "choices":
        raise ReadingError(f"`{node.key}` is a list, which cannot be assumed")
    if node.refers_to:
        raise ReadingError(f"`{node.key}` names an item of the design, which cannot be assumed")
    read_value(node, text)
    return text
