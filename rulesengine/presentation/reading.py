"""Reads and checks a pack's `presentation`. Packs are untrusted: nothing is taken as it comes."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from typing import Any

from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.language import syntax
from rulesengine.packs.fields import Fields
from rulesengine.packs.names import linked_names
from rulesengine.packs.nodes import Input, Listing, Scope
from rulesengine.packs.ownership import OF_STANDARD, Author
from rulesengine.packs.pack import Pack
from rulesengine.presentation import layout
from rulesengine.presentation.layout import FACES, Labelled, Name, Presentation

_MOST_ENTRIES = 60
_SHOWN = ("number", "flag", "text", "options", "item", "collection", "group")
_CELL = (*_SHOWN, "rule")
_NUMBER, _MANY, _FLAG = ("number",), ("collection",), ("flag", "group")
_LENGTHS = ("width", "height", "depth")
# What a supplement may add to.
_ADDED_KEYS = ("headline", "facts", "sheets", "form", "suggestions")
_ROW_KEYS = ("for", *_LENGTHS, "faces", "input", "parts", "partitions", "openings", "fan", "shows")


def presentation_of(pack: Pack) -> Presentation:
    """A pack's presentation. Raises `InputError` with every fault, each at its file and line."""
    if Presentation not in pack.compiled:
        pack.compiled[Presentation] = _read(pack)
    presentation: Presentation = pack.compiled[Presentation]
    return presentation


def _read(pack: Pack) -> Presentation:
    problems: list[Problem] = []
    # `questions`, `suggestions` and `templates` have readers of their own.
    known = ("title", "subtitle", "row", "questions", "templates", *_ADDED_KEYS)
    readers = dict.fromkeys(known, _Reader(Fields(Mapping({}), None, "", problems), [pack.root]))
    # `pack.presentation` is the same data without its lines, and without who wrote which key.
    additions = []
    own = [each for each in pack.sources if each.header not in (*pack.lenders, *pack.set_aside)]
    for source in own:
        for tree in source.parts("presentation"):
            adds = source.header.supplement
            fields = Fields(tree, _ADDED_KEYS if adds else known, "presentation", problems)
            reader = _Reader(fields, [pack.root], source is not own[-1], pack.author(source.header))
            if adds:
                additions.append(reader)
            else:
                readers |= dict.fromkeys(fields.mapping.entries, reader)
    title = readers["title"].fields.text("title", "Verification by calculation")
    headline, facts = (readers[key].labelled(key) for key in ("headline", "facts"))
    row = _row(readers["row"].group("row", _ROW_KEYS)) if "row" in readers["row"].fields else None
    sheets = [_sheet(each) for each in readers["sheets"].groups("sheets", ("for", "blocks"))]
    sheets = sheets or layout.plain_sheets(pack)
    for reader in additions:
        headline += reader.labelled("headline")
        facts += reader.labelled("facts")
        for sheet in map(_sheet, reader.groups("sheets", ("for", "blocks"))):
            if same := [each for each in sheets if each.items == sheet.items]:
                same[-1].parts.extend(sheet.parts)
            else:
                sheets.append(sheet)
    form: dict[Scope, layout.Entry] = {}
    for reader in (readers["form"], *additions):
        for each in reader.groups("form", ("for", "shows", "asks", "results", "defers")):
            _enter(each, form)
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.place))
    subtitle = readers["subtitle"].fields.text("subtitle")
    return Presentation(title, headline, facts, row, sheets, form, subtitle)


@dataclass
class _Reader:
    """One group of keys, and the scopes in which its names are looked up."""

    fields: Fields
    visible: list[Scope]
    inherited: bool = False
    author: Author = OF_STANDARD

    def over(self, tree: Tree, allowed: Collection[str] | None) -> "_Reader":
        return replace(self, fields=Fields(tree, allowed, "presentation", self.fields.problems))

    def group(self, key: str, allowed: Collection[str] | None = None) -> "_Reader":
        group = self.fields.group(key, allowed)
        if len(group.mapping.entries) > _MOST_ENTRIES:
            self.fields.complain(key, f"`{key}` holds at most {_MOST_ENTRIES} entries")
        return replace(self, fields=group)

    def trees(self, key: str, most: int = _MOST_ENTRIES) -> list[Tree]:
        tree = self.fields.mapping.entries[key] if key in self.fields else Sequence([])
        trees: list[Tree] = tree.items if isinstance(tree, Sequence) else [tree]
        if len(trees) > most:
            self.fields.complain(key, f"`{key}` holds at most {most} entries")
        return trees[:most]

    def groups(self, key: str, allowed: Collection[str] | None) -> "Iterator[_Reader]":
        return (self.over(tree, allowed) for tree in self.trees(key))

    def inside(self, name: Name) -> "_Reader":
        if name is None or name.node.type is None:
            return self
        return replace(self, visible=name.node.type.scope.lineage())

    def complain(self, tree: Tree, cause: str, hint: str = "") -> None:
        # A child pack may remove or change what its parent's presentation names.
        if not self.inherited:
            self.fields.problems.append(Problem(cause, tree.place, "presentation", hint))

    def resolve(self, tree: Tree, sorts: tuple[str, ...] = _SHOWN) -> Name:
        if not isinstance(tree, Scalar) or not tree.text:
            self.complain(tree, "expected the name of a value or an input")
            return None
        try:
            found, kind = linked_names({}, self.visible, self.author).resolve(
                syntax.Name(tree.text)
            )
        except syntax.ExpressionError as error:
            self.complain(tree, error.cause, error.hint)
            return None
        if kind.sort not in sorts:
            wanted = "a value or an input" if sorts in (_SHOWN, _CELL) else _WANTED[sorts[0]]
            self.complain(tree, f"{quoted(tree.text)} is {kind}, but this takes {wanted}")
            return None
        assert isinstance(found, syntax.Name)
        name: Name = found.target
        return name

    def name(self, key: str, sorts: tuple[str, ...] = _SHOWN, required: bool = False) -> Name:
        if required and key not in self.fields:
            self.fields.complain(key, f"`{key}` is missing")
        return self.resolve(self.fields.mapping.entries[key], sorts) if key in self.fields else None

    def names(self, key: str, sorts: tuple[str, ...] = _SHOWN, most: int = 4) -> list[Name]:
        return [self.resolve(tree, sorts) for tree in self.trees(key, most)]

    def own_input(self, tree: Tree) -> Input | None:
        """The input that `tree` names.

        It must be this very item's, since a form shows it nowhere else.
        """
        if not (name := self.resolve(tree)):
            return None
        if isinstance(name.node, Input) and name.node.scope is self.visible[0]:
            return name.node
        self.complain(tree, f"{quoted(name.node.name)} is not an input that is entered here")
        return None

    def outer_list(self) -> Name:
        name = self.name("for", _MANY)
        if name and not (len(name.steps) == 1 and isinstance(name.node, Listing)):
            self.fields.complain("for", "`for` takes one of the design's outermost lists")
            return None
        return name

    def labelled(self, key: str, sorts: tuple[str, ...] = _SHOWN) -> list[Labelled]:
        """The `label: name` pairs under a key."""
        group = self.group(key)
        return [Labelled(label, group.name(label, sorts, True)) for label in group.labels()]

    def single(self, key: str, sorts: tuple[str, ...] = _SHOWN) -> Labelled | None:
        pairs = self.labelled(key, sorts)
        if len(pairs) > 1:
            self.fields.complain(key, f"`{key}` takes one `label: name`")
        return pairs[0] if pairs else None

    def labels(self) -> list[str]:
        return list(self.fields.mapping.entries)[:_MOST_ENTRIES]

    def columns(self) -> list[str]:
        columns = list(self.fields.texts("columns"))
        if not 0 < len(columns) <= layout.MOST_COLUMNS:
            self.fields.complain("columns", f"`columns` takes 1 to {layout.MOST_COLUMNS} titles")
        return columns

    def level(self) -> Name | float:
        """A share of the height: a number from 0 to 1, or the name of one."""
        try:
            level = float(self.fields.text("level"))
        except ValueError:
            return self.name("level", _NUMBER, True)
        if not 0 <= level <= 1:
            self.fields.complain("level", "`level` is a share of the height, from 0 to 1")
        return level

    def alike(self, what: str, names: list[Name]) -> None:
        """Complains unless all the names are of one kind of quantity."""
        kinds = {
            (name.node.type.dimension, name.node.type.absolute): name.node.name
            for name in names
            if name and name.node.type
        }
        if len(kinds) > 1:
            first, second, *_ = kinds.values()
            cause = f"{what} must be of one kind, but `{first}` and `{second}` are not"
            self.fields.complain("", cause)


_WANTED = {
    "number": "a number",
    "flag": "a yes or no",
    "text": "text",
    "options": "a list of choices",
    "item": "an item or a list",
    "collection": "a list",
}


def _row(outer: _Reader) -> layout.RowOfBoxes | None:
    items = outer.outer_list()
    if "for" in outer.fields and items is None:
        return None
    row = outer.inside(items)
    width, height, depth = (row.name(key, _NUMBER, True) for key in _LENGTHS)
    row.alike("width, height and depth", [width, height, depth])
    row.name("input", ("options",))
    faces = row.group("faces", FACES)
    return layout.RowOfBoxes(
        items,
        width,
        height,
        depth,
        faces={face: faces.name(face, ("text",)) for face in FACES if face in faces.fields},
        parts=row.name("parts", _NUMBER),
        partitions=row.name("partitions", _NUMBER),
        openings=row.name("openings", _FLAG),
        fan=row.name("fan", _FLAG),
        shows=row.names("shows", most=2),
    )


def _enter(entry: _Reader, form: dict[Scope, layout.Entry]) -> None:
    """Adds one entry of the pack's `form` to the layout of its list."""
    for key in filter(None, entry.fields.text("for").split(".")):
        tree = Scalar(key, entry.fields.mapping.entries["for"].place)
        if not (items := entry.resolve(tree, _MANY)):
            return
        if not isinstance(items.node, Listing):
            entry.complain(tree, f"{quoted(key)} is not a list that a design gives")
            return
        entry = entry.inside(items)
    found, asks = form.setdefault(entry.visible[0], layout.Entry()), entry.group("asks")
    found.shows += filter(None, map(entry.own_input, entry.trees("shows")))
    for key in asks.labels():
        if node := entry.own_input(Scalar(key, asks.fields.mapping.place_of(key))):
            found.asks.append((node, asks.name(key, _FLAG, True)))
    for typed in entry.trees("defers"):
        node, around = entry.own_input(typed), entry.visible[0].parent
        if node and around and isinstance(around.nodes.get(node.key), Input):
            found.defers.append(node)
        elif node:
            entry.complain(typed, f"the item around this one has no input {quoted(node.key)}")
    found.results += (each for each in entry.labelled("results") if each.name)


def _sheet(outer: _Reader) -> layout.Sheet:
    items = outer.outer_list()
    if "for" in outer.fields and items is None:
        return layout.Sheet(None, [])
    parts = []
    for block in outer.inside(items).groups("blocks", None):
        if block.fields.required("kind") and (kind := block.fields.choice("kind", _KINDS, "")):
            read, keys = _KINDS[kind]
            block = block.over(
                block.fields.mapping, ("kind", "title", "when", "of", "beside", *keys)
            )
            of = block.names("of", ("item", "collection"))
            if len({name.node.type.scope for name in of if name and name.node.type}) > 1:
                block.fields.complain("of", "the names under `of` lead to different kinds of item")
            elif any(of) or not of:
                common = {"title": block.fields.text("title"), "when": block.names("when", _FLAG)}
                beside = block.fields.flag("beside")
                inner = block.inside(next(filter(None, of), None))
                parts.append(read(inner, {**common, "of": of, "beside": beside}))
    return layout.Sheet(items, parts)


def _grid(block: _Reader, common: dict[str, Any]) -> layout.Part:
    columns, group, rows = block.columns(), block.group("rows"), []
    for label in group.labels():
        cells = [
            each.items if isinstance(each, Sequence) else [each] for each in group.trees(label)
        ]
        if len(cells) != len(columns) or any(len(cell) > 3 for cell in cells):
            cause = f"{quoted(label)} needs {len(columns)} cells of at most three names each"
            group.fields.complain(label, cause)
        rows.append((label, [[block.resolve(tree, _CELL) for tree in cell] for cell in cells]))
    return layout.Grid(columns, rows, block.single("total"), **common)


def _sources(block: _Reader, key: str, allowed: tuple[str, ...]) -> Iterator[tuple[Name, _Reader]]:
    """Entries that stand for each item of a list (`for`), or for one thing with a `label`."""
    for entry in block.groups(key, ("for", "label", *allowed)):
        if "for" not in entry.fields:
            entry.fields.required("label", "Give it a `label`, or name a list under `for`.")
            yield None, entry
        elif items := entry.name("for", _MANY):
            yield items, entry.inside(items)


def _items(block: _Reader, common: dict[str, Any]) -> layout.Part:
    columns, sources = block.columns(), []
    for items, source in _sources(block, "rows", ("about", "cells")):
        cells = source.group("cells", columns)
        named = {title: cells.name(title, _CELL) for title in cells.labels()}
        sources.append(
            layout.Source(source.fields.text("label"), items, source.names("about"), named)
        )
    if (order := block.fields.text("largest_first")) and order not in columns:
        cause = f"{quoted(order)} is not one of the columns"
        block.fields.complain("largest_first", cause, did_you_mean(order, columns))
    block.alike("the values that are sorted", [each.cells.get(order) for each in sources])
    return layout.Items(columns, sources, order, block.single("total"), **common)


def _plot(block: _Reader, common: dict[str, Any]) -> layout.Part:
    lines = block.name("lines", _MANY)
    base, limit = (block.single(key, _NUMBER) or Labelled("", None) for key in ("base", "limit"))
    if "base" not in block.fields:
        block.fields.complain("base", "`base` is missing")
    corners = block.inside(lines).groups("through", ("level", "rise"))
    marks = block.groups("marks", ("level", "value"))
    plot = layout.Plot(
        block.fields.text("quantity", "Value"),
        block.name("height", _NUMBER, True),
        base,
        limit,
        lines,
        through=[(each.level(), each.name("rise", _NUMBER, True)) for each in corners],
        marks=[(each.level(), each.name("value", _NUMBER, True)) for each in marks],
        points=[
            layout.Point(
                each.fields.text("label"),
                items,
                *(each.name(key, _NUMBER, key == "value") for key in ("height", "value", "limit")),
            )
            for items, each in _sources(block, "points", ("height", "value", "limit"))
        ],
        **common,
    )
    across = [base.name, limit.name, *(value for _, value in plot.marks)]
    across += [name for point in plot.points for name in (point.value, point.limit)]
    block.alike("the values of a plot", across)
    block.alike("the heights of a plot", [plot.height, *(point.height for point in plot.points)])
    for _, rise in plot.through:
        kinds = [name.node.type for name in (base.name, rise) if name and name.node.type]
        if len(kinds) == 2 and (kinds[0].dimension != kinds[1].dimension or kinds[1].absolute):
            block.fields.complain("through", "a `rise` must be something to add to `base`")
    return plot


_KINDS: dict[str, tuple[Callable[[_Reader, dict[str, Any]], layout.Part], tuple[str, ...]]] = {
    "pairs": (lambda block, common: layout.Pairs(block.labelled("values"), **common), ("values",)),
    "working": (
        lambda block, common: layout.Working(block.labelled("values"), **common),
        ("values",),
    ),
    "grid": (_grid, ("columns", "rows", "total")),
    "list": (_items, ("columns", "rows", "largest_first", "total")),
    "plot": (_plot, ("quantity", "height", "base", "limit", "lines", "through", "marks", "points")),
}
