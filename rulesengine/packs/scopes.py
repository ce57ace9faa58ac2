"""Lays definitions out as scopes of nodes, with a copy of a calculation wherever it is reused."""

from dataclasses import replace
from typing import Any

from rulesengine.documents import limits
from rulesengine.documents.problems import Problem, refusal
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.language.types import FLAG, PLAIN, Type
from rulesengine.packs import frames, nodes
from rulesengine.packs.citations import CITATION_KEYS
from rulesengine.packs.declarations import Block, Declaration, Declarations
from rulesengine.packs.fields import Fields
from rulesengine.packs.input_reading import (
    GROUP_KEYS,
    INPUT_KEYS,
    LISTING_KEYS,
    link_reference,
    read_input,
)
from rulesengine.packs.label_reading import FIGURE_KEYS
from rulesengine.packs.nodes import Node, Scope
from rulesengine.packs.ownership import STANDARD, qualified
from rulesengine.packs.table_reading import read_table

_DESCRIBED = ("says", "label", *CITATION_KEYS, "when")
ITEM_KEYS = {
    "value": (*_DESCRIBED, "term", "symbol", "unit", "formula", "cases", "same_as", "estimate"),
    "rule": (*_DESCRIBED, "require", "otherwise", "gates"),
    "check": ("says", "when", "require", "about", "remedy"),
    "reuse": (*_DESCRIBED, "calculation", "item", "count", "with"),
    "supposition": (*_DESCRIBED, "with", "new_findings_only", "covers_house_rules"),
    "figure": FIGURE_KEYS,
}
# The design file's own keys, which no pack may claim.
DESIGN_KEYS = (
    "format",
    "name",
    "standard",
    "project",
    "further_verification",
    "$schema",
    "$uploads",
)
# A design key that is newer than format 1, so a pack may have an input of this name.
SUPPLEMENTS = "supplements"
_ORDINALS = (
    ("position", frames.POSITION, PLAIN),
    ("is_first", frames.IS_FIRST, FLAG),
    ("is_last", frames.IS_LAST, FLAG),
)


class Layout:
    """The scopes and nodes of a pack before linking. Expressions are still text in `written`."""

    def __init__(self, definitions: Declarations, problems: list[Problem]) -> None:
        self.definitions = definitions
        self.blocks = definitions.blocks
        self.problems = problems
        self.written: dict[Node, tuple[Declaration, Fields]] = {}
        self.scopes: list[Scope] = []
        self.laws: list[tuple[Scope, Declaration]] = []
        self.tables = {
            name: read_table(declaration, problems)
            for name, declaration in self.blocks[""].declarations.items()
            if declaration.kind == "table"
        }
        self.root = self.new_scope("", None)
        self.fill(self.root, [self.blocks[""]])
        for node, (_, fields) in self.written.items():
            if isinstance(node, nodes.Input) and node.form == "reference" and "refers_to" in fields:
                link_reference(node, fields, definitions.author(fields.scalar("refers_to")))
        self.refuse_stray_blocks()

    def refuse_stray_blocks(self) -> None:
        """Reports each block whose heading names no list and no reused calculation.

        A rule under a misspelt heading would never be decided, and the design would pass.
        """
        paths = [scope.path for scope in self.scopes]
        reused = [node.calculation for node in self.written if isinstance(node, nodes.Reuse)]
        for path, block in self.blocks.items():
            name, declarations = path.removeprefix("calculation "), block.declarations.values()
            if name == path and declarations and path not in paths:
                cause = f"there is no list or reused calculation `{path}`"
                self.problems.append(
                    Problem(cause, block.place, mend=did_you_mean(path, paths[1:]))
                )
            # A standard may leave a calculation unused, for a pack that extends it.
            elif (
                name != path
                and name not in reused
                and any(d.layer.is_overlay for d in declarations)
            ):
                cause = f"nothing reuses the calculation `{name}`"
                self.problems.append(Problem(cause, block.place, mend=did_you_mean(name, reused)))

    def new_scope(self, name: str, parent: Scope | None) -> Scope:
        path = f"{parent.path}.{name}" if parent and parent.path else name
        scope = Scope(path, len(self.scopes), parent)
        self.scopes.append(scope)
        if parent:
            parent.children.append(scope)
        return scope

    def fill(self, scope: Scope, blocks: list[Block]) -> None:
        scope.first_names = scope.first_names.union(*(block.first_names for block in blocks))
        declarations = _with_unique_names(
            [e for block in blocks for e in block.declarations.values()]
        )
        for declaration in sorted(declarations, key=lambda each: each.kind != "input"):
            if len(self.written) > limits.PACK_ITEMS or len(scope.lineage()) > limits.SCOPE_DEPTH:
                cause = (
                    f"a pack holds at most {limits.PACK_ITEMS} items, "
                    f"in lists and calculations at most {limits.SCOPE_DEPTH} deep"
                )
                raise refusal(cause, declaration.place, declaration.name)
            if declaration.name in scope.nodes:
                cause = f"`{declaration.name}` is already defined in `{scope.path}`"
                self.problems.append(Problem(cause, declaration.place))
            elif declaration.kind == "law":
                self.laws.append((scope, declaration))
            elif declaration.kind != "table":
                self.add(scope, declaration)
        results = [name for block in blocks for name in block.results]
        scope.results = self.values_named(scope, results)
        scope.summary = self.values_named(scope, [name for b in blocks for name in b.summary])
        scope.results += [value for value in scope.summary if value not in scope.results]

    def values_named(self, scope: Scope, names: list[Scalar]) -> list[nodes.Value]:
        values = []
        for name in names:
            text = str(name.text)
            meanings = scope.meanings(text, self.definitions.author(name))
            if found := [each for each in meanings if isinstance(each, nodes.Value)]:
                values.append(found[0])
            else:
                known = (e.written for e in scope.nodes.values() if isinstance(e, nodes.Value))
                cause = f"{quoted(text)} is not a value here"
                self.problems.append(Problem(cause, name.place, mend=did_you_mean(text, known)))
        return list(dict.fromkeys(values))

    def add(self, scope: Scope, declaration: Declaration) -> None:
        entries = declaration.body.entries
        as_input = GROUP_KEYS if "fields" in entries else INPUT_KEYS
        keys = ITEM_KEYS.get(declaration.kind, LISTING_KEYS if "item" in entries else as_input)
        fields = declaration.fields(keys, self.problems)
        common: dict[str, Any] = {
            "name": declaration.name,
            "scope": scope,
            "slot": scope.size,
            "place": declaration.place,
            "origin": declaration.layer.id,
            "layer": declaration.layers[0],
            "written": declaration.written,
            "other_name": declaration.other_name,
            "says": fields.text("says"),
            "label": fields.text("label"),
            "term": fields.text("term"),
            "symbol": fields.text("symbol"),
            "citation": declaration.citation(fields),
        }
        scope.size += 2 if declaration.kind in ("value", "figure", "supposition") else 1
        node: Node
        if declaration.kind == "input":
            node = self.field(scope, declaration, fields, common)
        elif declaration.kind == "reuse":
            node = self.reuse(scope, declaration, fields, common)
        elif declaration.kind in ("value", "figure"):
            node = nodes.Value(**common)
        elif declaration.kind == "supposition":
            node = nodes.Supposition(**common, type=Type("supposition", scope=scope))
        else:
            node = (nodes.Rule if declaration.kind == "rule" else nodes.Check)(**common)
            node.type = Type("rule")
        scope.nodes[node.name] = node
        scope.names |= {(layer, node.written): node for layer in declaration.layers}
        if node.other_name:
            scope.names[node.layer, node.other_name] = node
        self.written[node] = (declaration, fields)
        if isinstance(node, nodes.Input) and node.label_reader:
            self.add_figures(scope, declaration, fields)

    def add_figures(self, scope: Scope, label: Declaration, fields: Fields) -> None:
        """Each figure of a label is a value, named like `rating.amperes`."""
        for key, tree, place in fields.entries("figures"):
            body = Fields(tree, None, key, self.problems).mapping
            name, written = f"{label.name}.{key}", f"{label.written}.{key}"
            figure = replace(label, kind="figure", name=name, written=written, key="")
            self.add(scope, replace(figure, body=body, place=place))

    def field(
        self, scope: Scope, declaration: Declaration, fields: Fields, common: dict[str, Any]
    ) -> Node:
        common |= {key: fields.text(key) for key in ("absent", "ignored", "example")}
        common |= {"key": declaration.key, "contested": declaration.contested}
        group_name, _, key = declaration.key.rpartition(".")
        node: nodes.Field
        if "item" in fields:
            inner = self.new_scope(declaration.name, scope)
            node = nodes.Listing(**common, inner=inner, named_by=fields.text("named_by"))
            self.open(node, fields, [])
            naming = inner.fields.get(node.named_by)
            if node.named_by and not (isinstance(naming, nodes.Input) and naming.form == "text"):
                fields.complain("named_by", f"{quoted(node.named_by)} is not a text field")
            if group_name:
                fields.complain("item", "a list cannot stand in a group")
        elif "fields" in fields:
            node = nodes.Group(**common, type=Type("group"))
        else:
            node = read_input(fields, common, declaration.amended)
        groups = (each for each in scope.nodes.values() if isinstance(each, nodes.Group))
        group = next((e for e in groups if e.key == group_name), scope.nodes.get(group_name))
        siblings = group.members if isinstance(group, nodes.Group) else scope.fields
        if group_name and not isinstance(group, nodes.Group):
            fields.complain("", f"there is no group `{group_name}`")
        elif key in siblings or (scope.parent is None and declaration.key in DESIGN_KEYS):
            fields.complain("", f"the key `{key}` is taken")
        siblings[key] = node
        return node

    def reuse(
        self, scope: Scope, declaration: Declaration, fields: Fields, common: dict[str, Any]
    ) -> Node:
        named = fields.scalar("calculation")
        name = self.definitions.final("calculation", named) if named else ""
        inner = self.new_scope(declaration.name, scope)
        node = nodes.Reuse(**common, inner=inner, calculation=name, repeated="count" in fields)
        holders = (each.holder for each in scope.lineage())
        if node.repeated and any(isinstance(h, nodes.Reuse) and h.repeated for h in holders):
            fields.complain("count", "a calculation with a `count` cannot stand within another")
        calculation = self.blocks.get(f"calculation {name}")
        if name and calculation is None:
            known = [key.split()[1] for key in self.blocks if key.startswith("calculation ")]
            cause = f"there is no calculation {quoted(name)}"
            fields.complain("calculation", cause, did_you_mean(name, known))
        self.open(node, fields, [calculation] if calculation else [])
        return node

    def open(self, node: nodes.Listing | nodes.Reuse, fields: Fields, more: list[Block]) -> None:
        inner = node.inner
        inner.holder, inner.item = node, fields.text("item")
        many = isinstance(node, nodes.Listing) or node.repeated
        node.type = Type("collection" if many else "item", scope=inner)
        if many:
            for name, slot, kind in _ORDINALS:
                ordinal = nodes.Ordinal(name=name, written=name, scope=inner, slot=slot, type=kind)
                inner.nodes[name] = inner.names[STANDARD, name] = ordinal
        self.fill(inner, [self.blocks.get(inner.path, Block()), *more])


def _with_unique_names(declarations: list[Declaration]) -> list[Declaration]:
    """The declarations, renamed where two layers use one name.

    A reused calculation and the block for one copy of it may be of different layers.
    """
    keepers: dict[str, Declaration] = {}
    for each in sorted(declarations, key=lambda each: each.owner is not None):
        keepers.setdefault(each.name, each)
    return [
        each
        if each.owner is keepers[each.name].owner
        else replace(each, name=qualified(each.name, each.layers[0], keepers))
        for each in declarations
    ]
