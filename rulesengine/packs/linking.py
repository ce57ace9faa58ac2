"""Parses and unit-checks every expression of a pack, and records what each node needs."""

from functools import partial

from rulesengine.documents import limits
from rulesengine.documents.problems import Problem
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.language import syntax
from rulesengine.language.checker import Checked, check, expect
from rulesengine.language.parser import parse_expression
from rulesengine.language.syntax import Expression, ExpressionError
from rulesengine.language.types import FLAG, PLAIN, Type, number_type
from rulesengine.packs import nodes, rerouting
from rulesengine.packs.breaches import read_breach
from rulesengine.packs.citations import CITATION_KEYS, HELPER
from rulesengine.packs.declarations import Declaration
from rulesengine.packs.fields import SPLIT_BY_COMMA, Fields
from rulesengine.packs.names import Names, linked_names, name_for
from rulesengine.packs.nodes import Case, Node, Scope, Value
from rulesengine.packs.ownership import STANDARD, Author
from rulesengine.packs.scopes import Layout

CASE_KEYS = ("when", "formula", "says", "shown_as", *CITATION_KEYS)
OTHERWISE_KEYS = ("effect", "clause", "says", "remedy", "for", "with", "without")
_CITE = "Name the clause that this comes from."


class _Untyped(Exception):
    """A needed value has no type, because of a cycle or of an error reported at that value."""


class Linker:
    """Links every node of `layout` when it is created, and adds to the layout's problems."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.tables = layout.tables
        self.arguments: dict[Scope, dict[str, tuple[Expression, Author]]] = {}
        self.started: set[Node] = set()
        self.breaches: list[tuple[nodes.Rule, Fields]] = []
        for node, (_, fields) in layout.written.items():
            if isinstance(node, nodes.Reuse):
                self.read_arguments(node, fields)
            elif isinstance(node, Value) and (unit := fields.unit("unit")) is not None:
                node.unit, node.type = unit, number_type(unit)
        for node in layout.written:
            self.link(node)
        for rule, otherwise in self.breaches:
            if "with" in otherwise or "without" in otherwise:
                self.link_reroute(rule, otherwise)
            read_breach(rule, otherwise, partial(self.names_for_wording, rule))

    def names_for_wording(self, rule: nodes.Rule, text: Scalar) -> Names:
        """Looks up the names that a rule's sentences quote.

        What is only quoted is not needed, so it orders nothing and makes no cycle.
        """
        names = linked_names(
            self.tables, rule.scope.lineage(), self.layout.definitions.author(text)
        )
        names.linking.arguments = self.arguments
        return names

    def use(self, user: Node, used: Node, offset: int) -> Type:
        user.needs[used] = None
        if used.type is None:
            self.link(used)
        if used.type is None:
            raise _Untyped
        return used.type

    def use_supposed(self, supposition: nodes.Supposition, used: Node, offset: int) -> Type:
        if used.type is None:
            self.link(used)
        if used.type is None or isinstance(used, nodes.Supposition):
            cause = f"`{used.name}` cannot be read through `{supposition.name}`"
            raise ExpressionError(cause, offset, "Read a number, or ask for its `verdict(…)`.")
        return used.type

    def author(self, fields: Fields, key: str) -> Author:
        return self.layout.definitions.author(fields.mapping.entries.get(key))

    def read_arguments(self, node: nodes.Reuse, fields: Fields) -> None:
        block = self.layout.blocks.get(f"calculation {node.calculation}")
        parameters = block.parameters if block else {}
        given = fields.group("with", parameters)
        self.arguments[node.inner] = {}
        for name in given.mapping.entries:
            author = self.author(given, name)
            if (author.own, name) in node.inner.names or (STANDARD, name) in node.inner.names:
                given.complain(name, f"`{name}` is both passed and defined in `{node.inner.path}`")
            try:
                tree = parse_expression(given.required(name) or "0")
            except ExpressionError as error:
                given.complain(name, error.cause, error.hint)
                continue
            if _is_argument(tree, given, name):
                self.arguments[node.inner][name] = tree, author

    def link(self, node: Node) -> None:
        if node in self.started:
            return
        self.started.add(node)
        if node.scope.holder:
            node.needs[node.scope.holder] = None
        declaration, fields = self.layout.written[node]
        if isinstance(node, nodes.Field):
            return
        assert isinstance(node, Value | nodes.Condition | nodes.Reuse | nodes.Supposition)
        if node.citation.basis == HELPER and not isinstance(node, Value):
            fields.complain("basis", "only a value can be a `helper`", _CITE)
        node.when = self.expression(node, fields, "when", FLAG)
        if isinstance(node, Value) and declaration.kind == "figure":
            self.link_figure(node, fields)
        elif isinstance(node, Value):
            self.link_value(node, declaration, fields)
        elif isinstance(node, nodes.Reuse):
            fields.required("clause", _CITE)
            node.count = self.expression(node, fields, "count", PLAIN)
        elif isinstance(node, nodes.Supposition):
            self.link_supposition(node, fields)
        else:
            self.link_condition(node, declaration, fields)

    def checked(
        self, node: Node, fields: Fields, key: str, wanted: Type | None, scope: Scope | None = None
    ) -> Checked | None:
        scalar = fields.scalar(key)
        if scalar is None:
            return None
        names = Names(self, node, (scope or node.scope).lineage(), self.author(fields, key))
        try:
            tree = parse_expression(scalar.text or "")
            return (expect(tree, wanted, names), wanted) if wanted else check(tree, names)
        except ExpressionError as error:
            place = scalar.place
            if scalar.indent is not None and place.column:
                place = place._replace(column=place.column + scalar.indent + error.offset)
            is_cut = error.offset == len(scalar.text or "") and key in fields.split_by_commas()
            hint = SPLIT_BY_COMMA if is_cut else error.hint
            fields.problems.append(Problem(error.cause, place, node.name, hint))
        except _Untyped:
            pass
        return None

    def expression(self, node: Node, fields: Fields, key: str, wanted: Type) -> Expression | None:
        found = self.checked(node, fields, key, wanted)
        return found[0] if found else None

    def link_supposition(self, node: nodes.Supposition, fields: Fields) -> None:
        fields.required("clause", _CITE)
        node.new_findings_only = fields.flag("new_findings_only")
        node.covers_house_rules = fields.flag("covers_house_rules")
        settings = fields.group("with")
        if not settings.mapping.entries:
            hint = "Name the values to set, each with a name or a constant."
            fields.complain("with", "`with` is missing", hint)
        node.settings = self.settings(node, settings)

    def settings(self, node: Node, settings: Fields) -> dict[Value, Case]:
        """The values that a `with` sets. A supposition needs what it sets them to."""
        found_settings = {}
        for name in settings.mapping.entries:
            within = _nodes_within(node.scope, self.author(settings, name))
            values = {path: each for path, each in within.items() if isinstance(each, Value)}
            if (value := values.get(name)) is None:
                cause = f"{quoted(name)} is not a value here"
                settings.complain(name, cause, did_you_mean(name, values))
                continue
            self.link(value)
            settings.required(name)
            user = node if isinstance(node, nodes.Supposition) else value
            found = self.checked(user, settings, name, value.type, value.scope)
            if found and _is_argument(found[0], settings, name):
                place = settings.place_of(name)
                found_settings[value] = Case(name, None, found[0], node.citation, place=place)
        return found_settings

    def link_reroute(self, rule: nodes.Rule, otherwise: Fields) -> None:
        if (
            rule.effect is not nodes.Effect.REROUTE
            or not self.layout.written[rule][0].layer.supplement
        ):
            otherwise.complain("", "only a supplement's `reroute` can have `with` or `without`")
            return
        for value, setting in self.settings(rule, otherwise.group("with")).items():
            if value.same_as:
                otherwise.complain("with", f"`{value.name}` is the same as another value")
            rerouting.substitute(value, setting, rule)
        for name in otherwise.scalars("without"):
            within = _nodes_within(rule.scope, self.layout.definitions.author(name))
            path = str(name.text)
            node = within.get(path)
            if isinstance(node, Value | nodes.Rule | nodes.Reuse | nodes.Supposition):
                rerouting.set_aside(node, rule)
            # One supplement lies over several editions, and one of them may have removed the name.
            elif rule.scope.path_of(path) not in self.layout.definitions.removed_paths:
                cause = f"{quoted(path)} is not a value or a rule here"
                otherwise.complain("without", cause, did_you_mean(path, within))

    def link_condition(
        self, node: nodes.Condition, declaration: Declaration, fields: Fields
    ) -> None:
        fields.required("says", "State the condition in a sentence.")
        fields.required("require")
        node.require = self.expression(node, fields, "require", FLAG) or node.require
        if isinstance(node, nodes.Check):
            node.remedy, about = fields.text("remedy"), fields.text("about")
            meanings = node.scope.meanings(about, self.author(fields, "about"))
            node.about = next((e.name for e in meanings if isinstance(e, nodes.Field)), "")
            if about and not node.about:
                cause = f"{quoted(about)} is not an input here"
                fields.complain("about", cause, did_you_mean(about, node.scope.nodes))
        elif isinstance(node, nodes.Rule):
            fields.required("clause", _CITE)
            otherwise = fields.group("otherwise", OTHERWISE_KEYS)
            otherwise.required("effect", "Say under `otherwise` what a violation leads to.")
            node.effect = nodes.Effect(otherwise.choice("effect", list(nodes.Effect), "refuse"))
            self.breaches.append((node, otherwise))
            if node.effect is nodes.Effect.ASK:
                self.link_question(node, otherwise)
            elif "for" in otherwise:
                otherwise.complain("for", "only the effect `ask` takes `for`")
            if "clause" in otherwise:
                node.otherwise_clause = declaration.citation(otherwise).clause
            definitions, names = self.layout.definitions, fields.scalars("gates")
            node.gates = tuple(definitions.final("gates", name) for name in names)
            node.gates_author = definitions.author(names[0] if names else None)

    def link_question(self, rule: nodes.Rule, otherwise: Fields) -> None:
        if "for" not in otherwise:
            otherwise.complain("", "`for` is missing", "Name the input that would settle it.")
        for name in otherwise.scalars("for"):
            text = str(name.text)
            meanings = rule.scope.meanings(text, self.layout.definitions.author(name))
            if inputs := [each for each in meanings if isinstance(each, nodes.Input)]:
                rule.asks_for.append(inputs[0])
            else:
                cause = f"{quoted(text)} is not an input here"
                otherwise.complain("for", cause, did_you_mean(text, rule.scope.nodes))

    def link_value(self, node: Value, declaration: Declaration, fields: Fields) -> None:
        if sum(key in fields for key in ("formula", "cases", "same_as")) != 1:
            fields.complain("", "a value has exactly one of `formula`, `cases` and `same_as`")
            return
        node.estimate = self.expression(node, fields, "estimate", FLAG)
        if "same_as" in fields:
            self.link_alias(node, fields)
            return
        cases = fields.group("cases")
        written = {name: cases.group(name, CASE_KEYS) for name in cases.mapping.entries}
        if "cases" in fields and not 0 < len(written) <= limits.CASES:
            fields.complain("cases", f"a value has from 1 to {limits.CASES} cases")
        if sum("when" not in case for case in written.values()) > 1:
            fields.complain("cases", "only one case may go without `when`")
        types = []
        for name, case in (written or {"": fields}).items():
            citation = declaration.citation(case, node.citation)
            if not citation.clause and citation.basis != HELPER:
                case.complain("", "`clause` is missing", _CITE)
            when = self.expression(node, case, "when", FLAG) if name else None
            case.required("formula")
            if found := self.checked(node, case, "formula", node.type):
                says = case.text("says") if name else ""
                shown_as = case.text("shown_as")
                node.cases.append(Case(name, when, found[0], citation, says, case.place, shown_as))
                types.append(found[1])
        node.cases.sort(key=lambda case: case.when is None)
        _let_amendments_prevail(node, declaration)
        if node.type is None and types:
            node.type = _common_type(fields, types)

    def link_figure(self, node: Value, fields: Fields) -> None:
        if node.citation.basis != HELPER:
            fields.required("clause", _CITE)
        label_name, _, key = node.name.rpartition(".")
        label = node.scope.nodes[label_name]
        assert isinstance(label, nodes.Input)
        name = name_for(label)
        node.needs[label] = None
        node.when = syntax.Call("given", (name,)) if label.absent else None
        formula = syntax.Call(syntax.READ, (name, syntax.Word(key)))
        node.cases = [Case("", None, formula, node.citation, place=node.place)]

    def link_alias(self, node: Value, fields: Fields) -> None:
        node.same_as = True
        if not (found := self.checked(node, fields, "same_as", node.type)):
            return
        tree, node.type = found
        if not isinstance(tree, syntax.Name) or not isinstance(tree.target.node, Value):
            fields.complain("same_as", "`same_as` takes the name of a value")
            return
        other = tree.target.node
        node.unit = node.unit if "unit" in fields else other.unit
        node.says, node.label = node.says or other.says, node.label or other.label
        node.symbol = node.symbol or other.symbol
        node.cases = [Case("", None, tree, node.citation, place=node.place)]


def _let_amendments_prevail(value: Value, declaration: Declaration) -> None:
    """Makes the cases that choices gave hold only where no case of an amendment does.

    A release may describe a choice for which an amendment had a case of its own already.
    """
    amended = (each.when for each in value.cases if each.name in declaration.amended_cases)
    unless = [syntax.Unary("not", when) for when in amended if when]
    for case in value.cases:
        if unless and case.when and case.name in declaration.chosen_cases:
            case.when = syntax.Logic("and", (case.when, *unless))


def _nodes_within(outer: Scope, author: Author) -> dict[str, Node]:
    """The nodes in and within `outer`, apart from fields, by the paths that `author` writes."""
    found = {}
    for layer in reversed(author.layers):
        for scope in outer.descendants():
            holders = [each.holder for each in scope.lineage()[: -len(outer.lineage())]]
            start = "".join(f"{each.written}." for each in reversed(holders) if each)
            for (whose, name), node in scope.names.items():
                if whose == layer and not isinstance(node, nodes.Field):
                    found[start + name] = node
    return found


def _is_argument(tree: Expression, given: Fields, name: str) -> bool:
    fits = isinstance(tree, syntax.Name | syntax.Number | syntax.Word)
    if not fits:
        hint = "A formula needs a clause: give it a name under `values`."
        given.complain(name, "an argument is a name or a constant", hint)
    return fits


def _common_type(fields: Fields, types: list[Type]) -> Type | None:
    first = types[0]._replace(options=None)
    if first.sort == "number":
        if "unit" not in fields:
            hint = "Declare it; `unit: 1` is a plain number."
            fields.complain("", f"`unit` is missing, and the formula gives {first}", hint)
    elif first.sort not in ("flag", "text", "item"):
        fields.complain("", f"a value cannot be {first}")
    elif not all(map(first.is_like, types)):
        fields.complain("cases", "the cases give different kinds of value")
    elif all(each.options for each in types):
        options = dict.fromkeys(text for each in types for text in each.options or ())
        return first._replace(options=tuple(options))
    else:
        return first
    return None
