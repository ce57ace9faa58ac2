"""How a pack wants its values laid out, with every name resolved.

A name is None where the pack leaves it out, or inherits it from a parent and has removed it.
"""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from rulesengine.packs.nodes import Binding, Input, Listing, Scope, Value
from rulesengine.packs.pack import Pack

Name: TypeAlias = Binding | None
FACES = ("top", "front", "rear", "left", "right")
MOST_COLUMNS = 8


class Labelled(NamedTuple):
    label: str
    name: Name


@dataclass
class RowOfBoxes:
    """Boxes that stand side by side. A face is covered where its value is the word `covered`.

    Without `items`, the design itself is the only box.
    """

    items: Name
    width: Name
    height: Name
    depth: Name
    faces: dict[str, Name]
    parts: Name
    partitions: Name
    openings: Name
    fan: Name
    shows: list[Name]


@dataclass(kw_only=True)
class Part:
    """A block of a sheet. It is about the first of `of` that has an item, if `when` holds."""

    title: str = ""
    when: list[Name] = field(default_factory=list)
    of: list[Name] = field(default_factory=list)
    # On paper it stands to the right of the block before it.
    beside: bool = False


@dataclass
class Pairs(Part):
    values: list[Labelled]


@dataclass
class Working(Part):
    values: list[Labelled]


@dataclass
class Grid(Part):
    """A table of fixed rows and columns. Each cell holds one name, or several that multiply."""

    columns: list[str]
    rows: list[tuple[str, list[list[Name]]]]
    total: Labelled | None


class Source(NamedTuple):
    """Rows of a list: one for each of `items`, or else a single one called `label`."""

    label: str
    items: Name
    # Texts, and numbers that multiply, as the sizes of a bar do.
    about: list[Name]
    cells: dict[str, Name]


@dataclass
class Items(Part):
    columns: list[str]
    sources: list[Source]
    largest_first: str = ""
    total: Labelled | None = None


class Point(NamedTuple):
    """Points of a plot: one for each of `items`, or else a single one.

    A point with no height stands at the top.
    """

    label: str
    items: Name
    height: Name
    value: Name
    limit: Name


@dataclass
class Plot(Part):
    """A quantity against height. Each line is `base` plus a rise, at shares of the height."""

    quantity: str
    height: Name
    base: Labelled
    limit: Labelled
    lines: Name
    through: list[tuple[Name | float, Name]]
    marks: list[tuple[Name | float, Name]]
    points: list[Point]


class Sheet(NamedTuple):
    """The layout of a calculation sheet for each of `items`, or else of one for the design."""

    items: Name
    parts: list[Part]


@dataclass
class Entry:
    """How the design, or each item of one list, is entered in a form."""

    # Inputs that are always on view, in the order of a grid's columns.
    shows: list[Input] = field(default_factory=list)
    # Optional inputs, each with the yes-or-no value that calls for it.
    asks: list[tuple[Input, Name]] = field(default_factory=list)
    results: list[Labelled] = field(default_factory=list)
    # If one of these is missing, the form asks for the same key in the enclosing item instead.
    defers: list[Input] = field(default_factory=list)


class Presentation(NamedTuple):
    title: str
    # Facts for the first page, and labels for those of the whole design.
    headline: list[Labelled]
    facts: list[Labelled]
    row: RowOfBoxes | None
    sheets: list[Sheet]
    form: dict[Scope, Entry]
    # For a method that is no standard, in place of "According to" and its title.
    subtitle: str = ""


def plain_sheets(pack: Pack) -> list[Sheet]:
    """The sheets of a pack that lays out none: what was given, what follows, each inner list."""
    root = pack.root
    sheets = [Sheet(None, [_working(root)])]
    for scope in root.children:
        if isinstance(scope.holder, Listing):
            parts: list[Part] = [Pairs(_given(scope), title="Given")]
            parts += [*(_listed(inner) for inner in scope.children), _working(scope)]
            sheets.append(Sheet(Binding(root, (scope.holder,)), parts))
    return sheets


def _given(scope: Scope) -> list[Labelled]:
    return [
        Labelled("", Binding(scope, (node,)))
        for node in scope.nodes.values()
        if isinstance(node, Input) and node.key != scope.named_by
    ]


def _numbers(scope: Scope) -> list[Value]:
    values = (node for node in scope.in_order if isinstance(node, Value))
    return [
        node
        for node in values
        if node in scope.results or (node.type and node.type.sort == "number")
    ]


def _working(scope: Scope) -> Part:
    values = [Labelled("", Binding(scope, (node,))) for node in _numbers(scope)]
    return Working(values, title="Calculation")


def _listed(scope: Scope) -> Part:
    assert scope.holder and scope.parent
    values = scope.results or [node for node in scope.nodes.values() if isinstance(node, Value)]
    names = [each.name for each in _given(scope) if each.name][: MOST_COLUMNS // 2]
    names += [Binding(scope, (node,)) for node in values[-MOST_COLUMNS // 2 :]]
    cells: dict[str, Name] = {name.node.heading: name for name in names}
    source = Source("", Binding(scope.parent, (scope.holder,)), [], cells)
    return Items(list(cells), [source], title=scope.holder.heading)
