"""Reads a pack's laws: what must hold between two designs that differ by one known change."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rulesengine.documents.problems import NOWHERE, InputError, Place, Problem
from rulesengine.documents.tree import Sequence
from rulesengine.documents.wording import did_you_mean, listed, quoted
from rulesengine.language.checker import check, expect
from rulesengine.language.parser import parse_expression
from rulesengine.language.syntax import Expression, ExpressionError
from rulesengine.language.types import FLAG, Type
from rulesengine.packs.declarations import Declaration
from rulesengine.packs.fields import Fields
from rulesengine.packs.names import linked_names
from rulesengine.packs.nodes import Field, Input, Listing, Rule, Scope
from rulesengine.packs.pack import Pack

LAW_KEYS = ("says", "change", "when", "verdict", "values", "except", "adds_to")
EXCEPTION_KEYS = ("says", "clause", "fields", "when", "differs", "remark")
VERDICT_TRENDS = ("never better", "never worse", "same", "keeps a pass", "gains no pass")
SILENCE, DEFAULTS, USED = "silence", "defaults", "facts_are_used"
# They hold for every pack. It may only list exceptions to the first.
BUILT_IN = {
    SILENCE: "Leaving out a fact never improves the verdict.",
    DEFAULTS: "Writing out a default changes nothing.",
    USED: "Every fact that is given is used, or reported as unused.",
}
_MOVES = ("more", "less", "added", "left out")
_VALUE_TRENDS = ("never lower", "never higher", "higher", "same")
_WITHIN = re.compile(r"within (\d+(?:\.\d+)?) ?%")


class Move(NamedTuple):
    """A change to one field.

    `how` is one of `_MOVES`, or `=` for the value of `formula` in the first design.
    """

    field: Field
    how: str
    formula: Expression | None = None


class Change(NamedTuple):
    text: str
    moves: tuple[Move, ...]


class Trend(NamedTuple):
    """How a number may move. With `same`, it may still differ by the fraction `share`."""

    name: str
    formula: Expression
    how: str
    share: float = 0.0


@dataclass(frozen=True)
class Exemption:
    """An exception to a law. It excuses a pair of designs for which all that it states holds."""

    name: str
    scope: Scope
    says: str
    clause: str
    place: Place
    origin: str
    fields: tuple[Field, ...]
    # Holds in either design.
    when: Expression | None
    differs: Expression | None
    # Where one design fails and the other passes, one of them must violate one of these.
    remarks: tuple[str, ...]


@dataclass
class Law:
    name: str
    says: str
    scope: Scope
    changes: list[Change] = field(default_factory=list)
    # Holds in both designs.
    when: Expression | None = None
    verdict: str = ""
    trends: list[Trend] = field(default_factory=list)
    exemptions: list[Exemption] = field(default_factory=list)
    # Empty for those that hold for every pack.
    origin: str = ""
    place: Place = NOWHERE


def laws_of(pack: Pack) -> list[Law]:
    """The pack's laws, with the built-in ones. Raises `InputError` with every problem in them."""
    problems: list[Problem] = []
    laws = read_laws(pack, problems)
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.place))
    return laws


def read_laws(pack: Pack, problems: list[Problem]) -> list[Law]:
    """The pack's laws. A faulty change or exception is left out, and added to `problems`."""
    built_in = {name: Law(name, says, pack.root) for name, says in BUILT_IN.items()}
    built_in[SILENCE].verdict = "never better"
    built_in[DEFAULTS].verdict = "same"
    own: dict[tuple[Scope, str], Law] = {}
    # An addition may stand in an earlier file than its law.
    for scope, declaration in sorted(pack.laws, key=lambda each: _is_addition(each[1])):
        reader = _Reader(pack, scope, declaration, problems)
        if _is_addition(declaration):
            fields = declaration.fields(["adds_to", "except"], problems)
            name = fields.text("adds_to", declaration.written)
            laws = {each: law for (at, each), law in own.items() if at in scope.lineage()}
            laws[SILENCE] = built_in[SILENCE]
            if name in laws:
                laws[name].exemptions += reader.exemptions(fields)
            elif name in BUILT_IN:
                fields.complain("", "this law holds for every pack")
            elif not (declaration.layer.supplement and scope.path_of(name) in pack.removed_paths):
                cause = f"there is no law {quoted(name)} here"
                fields.complain(
                    "adds_to" if "adds_to" in fields else "", cause, did_you_mean(name, laws)
                )
        elif declaration.written in BUILT_IN:
            problems.append(
                Problem("this law holds for every pack", declaration.place, declaration.name)
            )
        else:
            own[scope, declaration.name] = reader.law(declaration.fields(LAW_KEYS, problems))
    return [*own.values(), *built_in.values()]


def _is_addition(declaration: Declaration) -> bool:
    """Whether it only adds exceptions: to the law under `adds_to`, or to that of its own name."""
    keys = declaration.body.entries.keys()
    return "adds_to" in keys or keys <= {"except"} or declaration.written == SILENCE


def _written_path(node: Field) -> str:
    return f"{node.scope.path}.{node.written if node.name == node.key else node.key}"


class _Reader:
    def __init__(
        self, pack: Pack, scope: Scope, declaration: Declaration, problems: list[Problem]
    ) -> None:
        self.pack = pack
        self.scope = scope
        self.declaration = declaration
        self.problems = problems
        self.author = pack.author(declaration.layer)
        # The author's own and the nearest scope's go last, and so win.
        self.fields = {
            _written_path(node).removeprefix(outer.path).removeprefix("."): node
            for layer in reversed(self.author.layers)
            for outer in reversed(scope.lineage())
            for inner in (outer.descendants() if outer is scope else [outer])
            for node in inner.nodes.values()
            if isinstance(node, Field) and node.layer == layer
        }

    def law(self, fields: Fields) -> Law:
        law = Law(self.declaration.name, fields.required("says"), self.scope)
        law.origin, law.place = self.declaration.layer.id, fields.place
        if any(not isinstance(each.holder, Listing) for each in self.scope.lineage()[:-1]):
            fields.complain("", "a law stands at the top level, or under `for` a list of inputs")
            return law
        written = fields.mapping.entries.get("change")
        trees = [written] if written else []
        if isinstance(written, Sequence):
            trees = written.items
        changes = (self.change(Fields(tree, None, law.name, self.problems)) for tree in trees)
        law.changes = [change for change in changes if change]
        law.when = self.expression(fields, "when", fields.text("when"), FLAG)
        if "when" in fields and law.when is None:
            law.changes = []
        if "verdict" in fields:
            law.verdict = fields.choice("verdict", VERDICT_TRENDS, "same")
        values = fields.group("values")
        trends = (self.trend(values, name) for name in values.mapping.entries)
        law.trends = [trend for trend in trends if trend]
        if not trees or not ("verdict" in fields or "values" in fields):
            fields.complain("", "a law needs a `change`, and a `verdict` or `values` to hold it to")
        law.exemptions = self.exemptions(fields)
        return law

    def expression(
        self, fields: Fields, key: str, text: str, wanted: Type | None, scope: Scope | None = None
    ) -> Expression | None:
        names = linked_names(self.pack.tables, (scope or self.scope).lineage(), self.author)
        try:
            if text:
                tree = parse_expression(text)
                return expect(tree, wanted, names) if wanted else check(tree, names)[0]
        except ExpressionError as error:
            fields.complain(key, error.cause, error.hint)
        return None

    def field(self, fields: Fields, key: str, path: str) -> Field | None:
        if path not in self.fields:
            cause = f"{quoted(path)} is not an input here"
            fields.complain(key, cause, did_you_mean(path, self.fields))
        return self.fields.get(path)

    def change(self, fields: Fields) -> Change | None:
        before = len(self.problems)
        moves = []
        for path in fields.mapping.entries:
            how, node = fields.required(path), self.field(fields, path, path)
            if how.startswith("=") and isinstance(node, Input) and not node.refers_to:
                scope = max(node.scope, self.scope, key=lambda each: len(each.lineage()))
                formula = self.expression(fields, path, how[1:] or "?", node.type, scope)
                moves.append(Move(node, "=", formula))
            elif node and how in _MOVES:
                if how in ("more", "less") and not (isinstance(node, Input) and node.is_number):
                    fields.complain(path, f"`{path}` is not a number")
                moves.append(Move(node, how))
            elif node:
                hint = f"Use {listed(_MOVES)}. An input of one value may also take `= FORMULA`."
                fields.complain(path, f"{quoted(how)} is not a change", hint)
        text = ", ".join(f"{path}: {fields.text(path)}" for path in fields.mapping.entries)
        return Change(text, tuple(moves)) if moves and len(self.problems) == before else None

    def trend(self, values: Fields, name: str) -> Trend | None:
        how, formula = values.required(name), self.expression(values, name, name, None)
        names = linked_names(self.pack.tables, self.scope.lineage(), self.author)
        if formula and check(formula, names)[1].sort != "number":
            values.complain(name, f"{quoted(name)} is not a number")
        elif formula and (within := _WITHIN.fullmatch(how)):
            return Trend(name, formula, "same", float(within[1]) / 100)
        elif formula and how in _VALUE_TRENDS:
            return Trend(name, formula, how)
        elif formula:
            hint = f"Use {listed((*_VALUE_TRENDS, 'within 1 %'))}."
            values.complain(name, f"{quoted(how)} is not a way for a number to move", hint)
        return None

    def exemptions(self, law: Fields) -> list[Exemption]:
        group, found = law.group("except"), []
        rules = {
            node.written: node.name
            for layer in reversed(self.author.layers)
            for node in self.pack.nodes()
            if isinstance(node, Rule) and node.layer == layer
        }
        for name in group.mapping.entries:
            before, fields = len(self.problems), group.group(name, EXCEPTION_KEYS)
            nodes = [self.field(fields, "fields", path) for path in fields.texts("fields")]
            exemption = Exemption(
                name=name,
                scope=self.scope,
                says=fields.required("says", "Say why the law does not hold here."),
                clause=self.declaration.citation(fields).clause,
                place=fields.place,
                origin=self.declaration.layer.id,
                fields=tuple(node for node in nodes if node),
                when=self.expression(fields, "when", fields.text("when"), FLAG),
                differs=self.expression(fields, "differs", fields.text("differs"), None),
                remarks=tuple(rules.get(each, each) for each in fields.texts("remark")),
            )
            fields.required("clause", "Name the clause that breaks the law.")
            if not any(key in fields for key in ("fields", "when", "differs")):
                hint = "Narrow it with `fields`, `when` or `differs`."
                fields.complain("", "this exception would excuse every design", hint)
            if len(self.problems) == before:
                found.append(exemption)
            for remark in fields.texts("remark"):
                if remark not in rules:
                    cause = f"there is no rule {quoted(remark)}"
                    fields.complain("remark", cause, did_you_mean(remark, rules))
        return found
