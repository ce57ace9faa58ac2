"""The inputs, values and rules of a linked pack, and the scopes that hold them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from rulesengine.documents.problems import NOWHERE, Place, Problem
from rulesengine.language.absent import NOT_RELEVANT
from rulesengine.language.labels import LabelReader
from rulesengine.language.syntax import Expression, Name, Word
from rulesengine.language.types import NOT_SUPPOSED, Type
from rulesengine.packs.citations import Citation
from rulesengine.packs.frames import FRAME_HEAD, NAME, Frame
from rulesengine.packs.ownership import OF_STANDARD, STANDARD, Author
from rulesengine.packs.words import Words
from rulesengine.quantities.units import PLAIN, Unit


class Effect(StrEnum):
    """What follows when a rule is violated."""

    REFUSE = "refuse"
    VERIFY = "verify"
    REROUTE = "reroute"
    FAIL = "fail"
    ADVISE = "advise"
    ASK = "ask"


@dataclass(eq=False, kw_only=True, repr=False)
class Node:
    """Anything that has a name in a scope: an input, a value, a rule or a reused calculation."""

    name: str
    scope: "Scope"
    slot: int
    place: Place = NOWHERE
    # The id of the pack that last defined or changed it.
    origin: str = ""
    # The layer that first defined it, and what that calls it. `name` is unique in its scope.
    layer: str = STANDARD
    written: str = ""
    # For a value that a release renamed: whichever of its two names `name` is not.
    other_name: str | None = None
    says: str = ""
    label: str = ""
    # What a formula or a sentence calls it, where its label only suits a column's heading.
    term: str = ""
    symbol: str = ""
    citation: Citation = field(default_factory=Citation)
    type: Type | None = None
    unit: Unit = PLAIN
    # What must be evaluated first, in the order met. A dict serves as an ordered set.
    needs: "dict[Node, None]" = field(default_factory=dict)
    # What it reads in other items of a list, each with that list's scope. These must be
    # evaluated in every item of the list first.
    needs_in_all: "set[tuple[Scope, Node]]" = field(default_factory=set)
    # The number of slots that it takes.
    width: ClassVar[int] = 1

    @property
    def path(self) -> str:
        """Its name with its scope: `sections.parts.k`."""
        return self.scope.path_of(self.name)

    @property
    def names(self) -> tuple[str, ...]:
        """Its name, and any other name of its own that no node beside it has taken."""
        if self.other_name and self.other_name not in self.scope.nodes:
            return self.name, self.other_name
        return (self.name,)

    @property
    def heading(self) -> str:
        return self.label or self.name.replace("_", " ").capitalize()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.path}>"


@dataclass(eq=False, kw_only=True, repr=False)
class Field(Node):
    """Something that a design may state. `key` is its dotted path within its scope."""

    key: str
    # What leaving it out means. Without this or a default, leaving it out makes it missing.
    absent: str = ""
    # Why this pack has no use for it.
    ignored: str = ""
    # What to tell a design that gives it, where another layer has a field with the same key.
    contested: str = ""
    # Shown in a new design file.
    example: str = ""


@dataclass(eq=False, kw_only=True, repr=False)
class Input(Field):
    """A single fact that a design may state.

    `form` is quantity, integer, flag, choice, choices, code, text or reference.

    A reference's slot holds an item's name in the facts, and that item's frame once evaluated.
    """

    form: str
    lowest: float | None = None
    highest: float | None = None
    default: Any = None
    default_text: str = ""
    choices: tuple[str, ...] = ()
    aliases: dict[str, str] = field(default_factory=dict)
    # How people read a choice, where that is not its name with spaces.
    spellings: dict[str, str] = field(default_factory=dict)
    # The pack's words for choices in other languages.
    words: Words | None = None
    patterns: tuple[str, ...] = ()
    # Only a person can say that it is so.
    vouched: bool = False
    # What a person states by giving 0.
    vouched_zero: str = ""
    needs_evidence: bool = False
    label_reader: LabelReader | None = None
    refers_to: "Listing | None" = None

    @property
    def is_number(self) -> bool:
        return self.form in ("quantity", "integer")


@dataclass(eq=False, kw_only=True, repr=False)
class Group(Field):
    """Fields under one key, such as `site`. Its slot says whether the design gave it."""

    members: dict[str, Field] = field(default_factory=dict)


@dataclass(eq=False, kw_only=True, repr=False)
class Listing(Field):
    """A list in the design. Its slot holds the frames of its items."""

    inner: "Scope"
    named_by: str = ""


@dataclass(eq=False, kw_only=True, repr=False)
class Ordinal(Node):
    """`position`, `is_first` or `is_last` of an item."""


@dataclass(eq=False, kw_only=True, repr=False)
class Itself(Ordinal):
    """The current item, as in `circuit == device`. It is none of its scope's `nodes`."""


@dataclass(eq=False)
class Case:
    """One formula of a value, with the condition under which it applies.

    `when` is None for a lone formula, and for the case that applies if no other does.
    """

    name: str
    when: Expression | None
    formula: Expression
    citation: Citation
    says: str = ""
    place: Place = NOWHERE
    # How people read the text that it gives, with `{value}` for that text.
    shown_as: str = ""


@dataclass(eq=False, kw_only=True, repr=False)
class Value(Node):
    """Something that the pack calculates. The slot after its own holds the case taken."""

    width = 2
    when: Expression | None = None
    cases: list[Case] = field(default_factory=list)
    # It stands for another value, and shows that value's formula and clause.
    same_as: bool = False
    # Where this holds, the value is an estimate.
    estimate: Expression | None = None
    gated_by: "list[Rule]" = field(default_factory=list)

    @property
    def has_one_way(self) -> bool:
        """It has no condition and a single formula, so a blank frame already names its case."""
        return self.when is None and self.cases[0].when is None

    @property
    def every_clause(self) -> str:
        """The clause to cite where no case was taken: its own, or else those of all its cases."""
        formula = self.cases[0].formula
        if not self.citation.clause and self.same_as and isinstance(formula, Name):
            original: Value = formula.target.node
            return original.every_clause
        clauses = dict.fromkeys(case.citation.clause for case in self.cases)
        return self.citation.clause or "; ".join(filter(None, clauses))


@dataclass(eq=False, kw_only=True, repr=False)
class Condition(Node):
    """A rule or a check. Its slot holds True if met, False if violated, or else an `Absent`."""

    when: Expression | None = None
    require: Expression = field(default_factory=Expression)
    remedy: str = ""

    @property
    def is_never_met(self) -> bool:
        """`require: false` is a caveat on every design that it concerns."""
        return self.require == Word(False)


class Remedy(NamedTuple):
    """Advice on a violated rule. It is not offered where `when` is false."""

    says: str
    when: Expression | None


@dataclass(eq=False, kw_only=True, repr=False)
class Rule(Condition):
    """A requirement on a design, with the effect that its violation has on the verdict."""

    effect: Effect = Effect.REFUSE
    # Where the standard says what follows from a violation.
    otherwise_clause: str = ""
    # What is wrong when it is violated, and what each `{name}` in that sentence means.
    breach: str = ""
    figures: "dict[str, Binding]" = field(default_factory=dict)
    # `remedy` is all of them together.
    remedies: list[Remedy] = field(default_factory=list)
    wording_faults: list[Problem] = field(default_factory=list)
    gates: tuple[str, ...] = ()
    gates_author: Author = OF_STANDARD
    # With the effect `ask`: the inputs that would settle it, the easiest first.
    asks_for: list[Input] = field(default_factory=list)

    @property
    def violated_clause(self) -> str:
        return ", ".join(filter(None, (self.citation.clause, self.otherwise_clause)))


@dataclass(eq=False, kw_only=True, repr=False)
class Check(Condition):
    """A condition between inputs. A design that violates it is bad input, not a verdict."""

    about: str = ""


@dataclass(eq=False, kw_only=True, repr=False)
class Reuse(Node):
    """A named calculation used here: once, or for `count` items. Its slot holds the frames."""

    inner: "Scope"
    calculation: str = ""
    when: Expression | None = None
    count: Expression | None = None
    repeated: bool = False


@dataclass(eq=False, kw_only=True, repr=False)
class Supposition(Node):
    """A what-if: the item is calculated once more, with some values set otherwise.

    Its slot holds a copy of the item's frame, and the next one the verdict on that copy.
    """

    width = 2
    when: Expression | None = None
    settings: dict[Value, Case] = field(default_factory=dict)
    # It looks only for what is not wrong with the real item already.
    new_findings_only: bool = False
    # The rules that are decided in the real item first, so that old findings can be told from new.
    compared: frozenset[Node] = frozenset()
    # House rules outside the item cannot be judged on its copy. With this flag it gives no pass
    # where it changes something that they read, which is `read_from_outside`.
    covers_house_rules: bool = False
    read_from_outside: tuple[Node, ...] = ()
    # What formulas read through it, each with the nodes that read it.
    read: dict[Node, set[Node]] = field(default_factory=dict)
    # The nodes that may differ from the real item's, and those of them that are calculated.
    changed: frozenset[Node] = frozenset()
    recomputed: frozenset[Node] = frozenset()

    @property
    def title(self) -> str:
        return self.label or self.name.replace("_", " ")


@dataclass(eq=False, repr=False)
class Scope:
    """The root, the items of a list, or the items of a reused calculation."""

    path: str
    index: int
    parent: "Scope | None" = None
    holder: Listing | Reuse | None = None
    # What one item is called, so that `section.width` can reach past a nearer `width`.
    item: str = ""
    nodes: dict[str, Node] = field(default_factory=dict)
    # The nodes by layer, and by what that layer calls them.
    names: dict[tuple[str, str], Node] = field(default_factory=dict)
    # The names of the first release. Known only where there is an overlay.
    first_names: frozenset[str] = frozenset()
    # The fields that stand directly in an item, by key.
    fields: dict[str, Field] = field(default_factory=dict)
    children: "list[Scope]" = field(default_factory=list)
    results: list[Value] = field(default_factory=list)
    summary: list[Value] = field(default_factory=list)
    size: int = FRAME_HEAD

    def __repr__(self) -> str:
        return f"<Scope {self.path}>"

    def path_of(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path else name

    def meanings(self, name: str, author: Author) -> list[Node]:
        """What `name` can mean here for `author`, the likeliest first."""
        return [self.names[layer, name] for layer in author.layers if (layer, name) in self.names]

    @property
    def named_by(self) -> str:
        """The key of the field that names an item, if there is one."""
        return self.holder.named_by if isinstance(self.holder, Listing) else ""

    @cached_property
    def is_recalculation(self) -> bool:
        """It repeats the calculation of the item that holds it, with something changed."""
        holder, outer = self.holder, self.parent and self.parent.holder
        if isinstance(holder, Reuse) and isinstance(outer, Reuse):
            return holder.calculation == outer.calculation
        return False

    @cached_property
    def lists(self) -> list[Listing]:
        """The lists that a design may give in an item."""
        return [child.holder for child in self.children if isinstance(child.holder, Listing)]

    @cached_property
    def inputs(self) -> list[Input]:
        return [node for node in self.nodes.values() if isinstance(node, Input)]

    @cached_property
    def references(self) -> list[Input]:
        return [node for node in self.inputs if node.refers_to]

    @cached_property
    def is_referred_to(self) -> bool:
        scopes = self.parent.descendants() if self.parent else ()
        return any(node.refers_to is self.holder for each in scopes for node in each.references)

    @cached_property
    def itself(self) -> Itself:
        return Itself(name=self.item, scope=self, slot=NAME, type=Type("item", scope=self))

    @cached_property
    def rules(self) -> list[Rule]:
        return [node for node in self.nodes.values() if isinstance(node, Rule)]

    @cached_property
    def nodes_by_last_word(self) -> dict[str, list[Node]]:
        """The nodes here and further in, by the last part of each of their dotted names."""
        found: dict[str, list[Node]] = {}
        for node in (node for scope in self.descendants() for node in scope.nodes.values()):
            for name in node.names:
                found.setdefault(name.rpartition(".")[2], []).append(node)
        return found

    @cached_property
    def fields_by_last_word(self) -> dict[str, list[Node]]:
        """The fields here and further in, by the last part of their key in a design."""
        found: dict[str, list[Node]] = {}
        for node in (node for scope in self.descendants() for node in scope.nodes.values()):
            if isinstance(node, Field):
                found.setdefault(node.key.rpartition(".")[2], []).append(node)
        return found

    @cached_property
    def by_symbol(self) -> dict[str, list[Node]]:
        """Its nodes by what a formula shows for them: the symbol, or else the name."""
        found: dict[str, list[Node]] = {}
        for node in self.nodes.values():
            found.setdefault(node.symbol or node.name, []).append(node)
        return found

    @cached_property
    def in_order(self) -> list[Node]:
        """Inputs, values and rules as the pack writes them, but each value after those it needs."""
        ordered: dict[Node, None] = {n: None for n in self.nodes.values() if isinstance(n, Field)}
        seen: set[Node] = set(ordered)
        pending = [(node, False) for node in reversed(self.nodes.values())]
        while pending:
            node, is_ready = pending.pop()
            if is_ready and node.scope is self:
                ordered[node] = None
            elif node not in seen:
                seen.add(node)
                needs = (each for each in reversed(node.needs) if not isinstance(each, Rule))
                pending += [(node, True), *((each, False) for each in needs)]
        return sorted(ordered, key=lambda node: isinstance(node, Rule))

    @cached_property
    def estimating(self) -> list[Value]:
        """The values here or further in that may be estimates."""
        nodes = (node for scope in self.descendants() for node in scope.nodes.values())
        return [node for node in nodes if isinstance(node, Value) and node.estimate]

    @cached_property
    def suppositions(self) -> list[Supposition]:
        return [node for node in self.nodes.values() if isinstance(node, Supposition)]

    @cached_property
    def reporting(self) -> "list[Scope]":
        """The children that have results, in themselves or further in."""
        return [child for child in self.children if child.results or child.reporting]

    @cached_property
    def result_layout(self) -> list[tuple[Value, int, str, str, bool]]:
        """Each result with its slot, name and unit, and whether it needs converting."""
        return [
            (node, node.slot, node.name, node.unit.text, _converts(node)) for node in self.results
        ]

    @cached_property
    def blank(self) -> Frame:
        """The frame of an only item before evaluation, when nothing in it is relevant yet."""
        frame: Frame = ["", "1", 1.0, True, True, *[NOT_RELEVANT] * (self.size - FRAME_HEAD)]
        for node in self.nodes.values():
            if isinstance(node, Value):
                frame[node.slot + 1] = 0 if node.has_one_way else None
            elif isinstance(node, Supposition):
                frame[node.slot + 1] = NOT_SUPPOSED
        return frame

    def frame(self, prefix: str, name: str, position: int, count: int) -> Frame:
        frame = self.blank[:]
        frame[:FRAME_HEAD] = prefix, name, float(position), position == 1, position == count
        return frame

    def lineage(self) -> "list[Scope]":
        """This scope, then each that encloses it."""
        return [self, *self.parent.lineage()] if self.parent else [self]

    def descendants(self) -> "Iterator[Scope]":
        """This scope, then all within it."""
        yield self
        for child in self.children:
            yield from child.descendants()


def _converts(node: Node) -> bool:
    """Whether a result differs from what its slot holds: an item, or a number in another unit."""
    is_item = node.type is not None and node.type.sort == "item"
    return is_item or (node.unit.factor, node.unit.offset) != (1, 0)


class Binding(NamedTuple):
    """What a name means: start at the current item of `anchor`, and follow `steps`."""

    anchor: Scope
    steps: tuple[Node, ...]

    @property
    def node(self) -> Node:
        return self.steps[-1]
