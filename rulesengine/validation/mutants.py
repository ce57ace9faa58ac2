"""The small changes to a pack that its examples ought to notice."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rulesengine.documents.problems import Place
from rulesengine.evaluation.editable import EditableProgram
from rulesengine.language import syntax
from rulesengine.language.printer import print_expression
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Input, Node
from rulesengine.packs.pack import Pack
from rulesengine.packs.tables import Column, Table
from rulesengine.validation.definitions import (
    Site,
    cells_of,
    definitions,
    item_name,
    own_id,
    sites_of,
)

SHIFT = 0.01
_FLIPS = {
    **{"<": ("<=", ">"), "<=": ("<", ">="), ">": (">=", "<"), ">=": (">", "<=")},
    **{"==": ("!=",), "!=": ("==",)},
}
# A mutant's name is typed into a file, so it keeps to the signs of a keyboard.
_TYPED = str.maketrans({"≤": "<=", "≥": ">=", "=": "==", "≠": "!=", "×": "*", "−": "-"})


class Edit(NamedTuple):
    """Another expression for one site of a node."""

    node: Node
    site: Site
    tree: Expression


@dataclass
class Mutant:
    """One change as written. In a reused calculation, it edits every copy."""

    item: str
    change: str
    place: Place
    edits: list[Edit] = field(default_factory=list)

    @contextmanager
    def applied(self, program: EditableProgram) -> Iterator[None]:
        """Changes the program's pack in place, so it must be one that nothing else uses."""
        undoing = [edit._replace(tree=edit.site.tree) for edit in self.edits]
        try:
            _edit(self.edits)
            with program.following(edit.node for edit in self.edits):
                yield
        finally:
            _edit(undoing)


def _edit(edits: list[Edit]) -> None:
    for _, site, tree in edits:
        setattr(site.holder, site.key, tree)


def mutants_of(pack: Pack, tables: bool = False) -> list[Mutant]:
    """The mutants of all that the pack's topmost layer defines or changes."""
    own = own_id(pack)
    mutants = [
        mutant
        for node, copies in definitions(pack).items()
        if node.origin == own
        for mutant in _node_mutants(node, copies)
    ]
    if tables:
        for table in pack.tables.values():
            if table.origin == own:
                mutants += _table_mutants(pack, table)
    # The same change at a second place in an item is numbered.
    seen: Counter[tuple[str, str]] = Counter()
    for mutant in mutants:
        name = (mutant.item, mutant.change)
        seen[name] += 1
        if seen[name] > 1:
            mutant.change += f" ({seen[name]})"
    return mutants


def _node_mutants(node: Node, copies: list[Node]) -> list[Mutant]:
    mutants: dict[object, Mutant] = {}
    for copy in copies:
        for site in sites_of(copy):
            item = item_name(node, site.case)
            # Copies differ only in their leaves, so a position means the same in each.
            for position, change, tree in _variants(site.tree, None):
                mutant = Mutant(item, change, site.holder.place)
                mutant = mutants.setdefault((item, site.key, site.holder is copy, position), mutant)
                mutant.edits.append(Edit(copy, site, tree))
    return list(mutants.values())


def _variants(
    tree: Expression, parent: Expression | None
) -> Iterator[tuple[tuple[object, ...], str, Expression]]:
    """Each mutation of the tree: a key that identifies it, the change in words, the new tree."""
    if isinstance(tree, syntax.Number):
        for number in _shifted(tree.value, _compares_integer(parent)):
            shifted = replace(tree, value=number)
            yield (number,), _change(tree, shifted), shifted
    if isinstance(tree, syntax.Comparison):
        for index, operator in enumerate(tree.operators):
            for flip in _FLIPS.get(operator, ()):
                flipped = replace(tree, operators=_with(tree.operators, index, flip))
                yield (index, flip), _change(tree, flipped), flipped
            if operator not in _FLIPS:
                negated = syntax.Unary("not", tree)
                yield ("not",), _change(tree, negated), negated
    children = syntax.children(tree)
    for index, child in enumerate(children):
        for position, change, variant in _variants(child, tree):
            whole = _rebuilt(tree, _with(children, index, variant))
            is_threshold = isinstance(tree, syntax.Comparison) and isinstance(child, syntax.Number)
            yield (index, *position), _change(tree, whole) if is_threshold else change, whole


def _compares_integer(parent: Expression | None) -> bool:
    """Whether a number here is compared with a whole number, which only a whole step can pass."""
    operands = parent.operands if isinstance(parent, syntax.Comparison) else ()
    nodes = (each.target.node for each in operands if isinstance(each, syntax.Name))
    return any(isinstance(node, Input) and node.form == "integer" for node in nodes)


def _shifted(number: float, whole: bool = False) -> tuple[float, ...]:
    step = 1.0 if whole else SHIFT * (abs(number) or 1.0)
    return tuple(float(f"{each:.12g}") for each in (number + step, number - step))


def _change(before: Expression, after: Expression) -> str:
    return " -> ".join(print_expression(tree).translate(_TYPED) for tree in (before, after))


def _with(items: tuple[Any, ...], index: int, item: object) -> tuple[Any, ...]:
    return (*items[:index], item, *items[index + 1 :])


def _rebuilt(tree: Expression, children: tuple[Expression, ...]) -> Expression:
    match tree:
        case syntax.Unary():
            return replace(tree, operand=children[0])
        case syntax.Arithmetic():
            return replace(tree, left=children[0], right=children[1])
        case syntax.Comparison() | syntax.Logic():
            return replace(tree, operands=children)
        case syntax.Call():
            return replace(tree, arguments=children)
        case syntax.Aggregate():
            return replace(tree, body=children[0], where=children[2] if tree.where else None)
    raise TypeError(tree)


def _table_mutants(pack: Pack, table: Table) -> Iterator[Mutant]:
    """A mutant for each cell, shifted up. Columns cache their cells, so each gets a new column."""
    every_site = ((node, site) for node in pack.nodes() for site in sites_of(node))
    sites = [(node, site) for node, site in every_site if _reads(site.tree, table)]
    units = list(table.columns.values())
    for cell in cells_of(table):
        row, after = table.rows[cell.row], _shifted(cell.number)[0]
        cells = _with(row.cells, cell.column, units[cell.column].to_base(after))
        rows = _with(tuple(table.rows), cell.row, row._replace(cells=cells))
        other = replace(table, rows=list(rows))
        edits = [Edit(node, site, _reading(site.tree, other)) for node, site in sites]
        yield Mutant(table.name, f"{cell.name} {cell.number:g} -> {after:g}", table.place, edits)


def _reads(tree: Expression, table: Table) -> bool:
    calls = (part for part in syntax.walk(tree) if isinstance(part, syntax.Call))
    return any(call.table and call.table.table is table for call in calls)


def _reading(tree: Expression, table: Table) -> Expression:
    """The tree, looking into `table` in place of its namesake."""
    if children := syntax.children(tree):
        tree = _rebuilt(tree, tuple(_reading(child, table) for child in children))
    if isinstance(tree, syntax.Call) and tree.table and tree.table.table.name == table.name:
        return replace(tree, table=Column(table, tree.table.name))
    return tree
