"""Writes each value's formula out for one item, in terms of the steps that are shown.

A helper or a copy is replaced by what it is made of, and a condition by the facts that decided it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rulesengine.language import deciding, syntax
from rulesengine.language.absent import NOT_RELEVANT
from rulesengine.language.syntax import Expression
from rulesengine.packs.citations import HELPER
from rulesengine.packs.nodes import Case, Condition, Ordinal, Reuse, Supposition, Value
from rulesengine.packs.pack import Pack
from rulesengine.results.items import Item
from rulesengine.results.relevant import facts, simplifying, terms
from rulesengine.results.relevant.current_items import CurrentItems, around
from rulesengine.results.relevant.facts import Fact
from rulesengine.results.relevant.terms import Answered, Reference, reference
from rulesengine.results.trace.step_values import Steps


class Working(NamedTuple):
    """How a value or a rule came about."""

    # None where no case was taken.
    formula: Expression | None = None
    # True statements that say why its case was taken, or why the rule applies.
    facts: tuple[Expression, ...] = ()
    # Its case is the one that applies if no other does.
    is_otherwise: bool = False
    # What it reads through: `hottest` in `hottest.k`.
    by_way_of: tuple[Reference, ...] = ()


class _Written(NamedTuple):
    working: Working
    is_shown: bool = True
    # The facts that decided it, such as `kind = "mcb"`. They stand in for it if it is not shown.
    facts: Sequence[Fact] = ()


class Workings:
    """The working of each value and rule, made when it is asked for. `steps` is the full trace."""

    def __init__(self, pack: Pack, design: Item, steps: Steps) -> None:
        self.pack = pack
        self.steps = steps
        self._written: dict[str, _Written] = {}
        self._results = {
            original: result
            for item in design.walk()
            for result in (reference(item, node) for node in item.scope.results)
            if (original := _repeated_by(result))
        }

    def of(self, name: Reference) -> Working:
        return self.written(name).working

    def requirement(self, rule: Reference) -> Expression | None:
        """A rule's formula, without the facts behind its helpers' sentences, which may be many."""
        if rule.text in self._written or not isinstance(rule.node, Condition):
            return self.of(rule).formula
        if rule.value is NOT_RELEVANT:
            return None
        return _Writer(self).requirement(rule.node.require, around(rule.item), is_brief=True)

    def is_helper(self, name: Reference) -> bool:
        return bool(self.steps.get(name.text, {}).get("basis", HELPER) == HELPER)

    def term(self, name: Reference) -> Expression:
        """What stands for a value in other formulas: its name, or if not shown its formula."""
        return _Writer(self).term(name)

    def written(self, name: Reference) -> _Written:
        if name.text not in self._written:
            original = _repeated_by(name)
            found = self.written(original) if original else _Writer(self).write(name)
            self._written[name.text] = found._replace(is_shown=found.is_shown or _is_result(name))
        return self._written[name.text]

    def is_always_shown(self, name: Reference) -> bool:
        """Whether a value is sure to be shown.

        This is decided without writing its formula, which would write all that it is made of.
        """
        if name.text in self._written or isinstance(name.value, bool):
            return False
        step = self.steps.get(name.text, {})
        is_remarked_on = (
            step.get("basis", HELPER) not in (HELPER, "stated") and "same_as" not in step
        )
        return _is_result(name) or is_remarked_on

    def simplest(self, name: Reference) -> Reference:
        """The reference to show for a value: a result that stands for it, or what it repeats."""
        if name.item.supposition and self._is_as_real(name, name.item.supposition):
            name = reference(name.item.real, name.node)
        if name.node.scope.is_recalculation and (outer := name.item.parent):
            node = outer.scope.nodes.get(name.node.name)
            if isinstance(node, Value) and self._is_same(name, reference(outer, node)):
                return self.simplest(reference(outer, node))
        return self._results.get(name, name)

    def _is_as_real(self, name: Reference, supposition: Supposition) -> bool:
        real, latest = reference(name.item.real, name.node), self.pack.last_supposition
        # A real value that is worked out from the supposition cannot also explain it.
        is_earlier = latest[name.node] < latest[supposition]
        return real != name and is_earlier and self._is_same(name, real)

    def _is_same(self, name: Reference, other: Reference) -> bool:
        is_equal = isinstance(name.value, float | bool | str) and other.value == name.value
        return is_equal and (bool(_setting(name)) or self.of(name)[:2] == self.of(other)[:2])

    def is_default(self, name: Reference) -> bool:
        return "default" in self.steps.get(name.text, ())


def _is_result(name: Reference) -> bool:
    return name.node in name.node.scope.results and not name.item.supposition


def _repeated_by(name: Reference) -> Reference | None:
    """The value that a result is the same as, if that stands in the only item of a calculation."""
    item, node = name.item, name.node
    if not (isinstance(node, Value) and node.same_as and _is_result(name)):
        return None
    original = node.cases[0].formula
    assert isinstance(original, syntax.Name)
    holder = item.holder_of(original.target) if name.value is not NOT_RELEVANT else None
    is_only_item = holder and holder.parent is item and not holder.title
    return reference(holder, original.target.node) if holder and is_only_item else None


def _setting(name: Reference) -> Case | None:
    """The case that a supposition sets a value to, if it sets it."""
    supposition, node = name.item.supposition, name.node
    return supposition.settings.get(node) if supposition and isinstance(node, Value) else None


def _as_test(found: list[Fact], holds: bool) -> Expression:
    told = facts.statements(found) or (syntax.Word(True),)
    return deciding.statement(deciding.joined("and", told), holds)


@dataclass
class _Writer:
    """Writes one working."""

    workings: Workings
    # The facts that chose the constants in its formula.
    behind: list[Fact] = field(default_factory=list)
    by_way_of: dict[Reference, None] = field(default_factory=dict)

    def write(self, name: Reference) -> _Written:
        node, items = name.node, around(name.item)
        if isinstance(node, Value):
            return self.write_value(name, node)
        assert isinstance(node, Condition | Reuse | Supposition)
        applies = self.facts(node.when, items)
        if name.value is not NOT_RELEVANT:
            applies = [each for each in applies if not each.is_absence]
        if not name.is_known:
            applies += self.open_facts([node.when], items)
        formula = None
        if isinstance(node, Condition) and name.value is not NOT_RELEVANT:
            formula = self.requirement(node.require, items)
        elif isinstance(node, Reuse) and node.count:
            formula = self.expression(node.count, items)
        return _Written(self.working(formula, applies))

    def write_value(self, name: Reference, node: Value) -> _Written:
        if setting := _setting(name):
            return _Written(Working(self.expression(setting.formula, around(name.item.real))))
        items, conditions = around(name.item), [each.when for each in node.cases]
        is_helper = self.workings.is_helper(name)
        if (case := name.item.case(node)) is None:
            return _Written(self.working(None, self.open_facts([node.when, *conditions], items)))
        is_otherwise = case.when is None and any(conditions)
        deciders = conditions if is_otherwise else [case.when]
        chosen = [fact for each in deciders for fact in self.facts(each, items)]
        if node.type and node.type.sort == "flag":
            formula, decided = self.test(case.formula, items)
        else:
            formula, decided = self.expression(case.formula, items), []
        working = self.working(formula, chosen, is_otherwise)
        found = [*decided, *chosen, *self.behind]
        if isinstance(name.value, bool) and is_helper:
            return _Written(working, False, facts.in_brief(name, found))
        if isinstance(name.value, bool):
            is_shown = not all(each.is_about_presence for each in found)
            return _Written(working, is_shown, facts.worth_telling(found))
        return _Written(working, not is_helper and not self.is_copy(name, case, formula), found)

    def is_copy(self, name: Reference, case: Case, formula: Expression) -> bool:
        """Whether a value only repeats a step or a helper's constant.

        A copy adds no interpretation, remark or symbol.
        """
        step = self.workings.steps[name.text]
        adds_remark = step["basis"] != "stated" or "note" in step
        if isinstance(formula, syntax.Number | syntax.Word):
            return formula is not case.formula and not adds_remark
        if not isinstance(formula, Reference):
            return False
        adds_symbol = name.node.symbol not in ("", formula.node.symbol)
        return "same_as" in step or not (adds_remark or adds_symbol)

    def working(
        self, formula: Expression | None, found: list[Fact], is_otherwise: bool = False
    ) -> Working:
        told = facts.statements([*found, *facts.through_helper(self.behind)])
        return Working(formula, told, is_otherwise, tuple(self.by_way_of))

    def test(self, tree: Expression, items: CurrentItems) -> tuple[Expression, list[Fact]]:
        """The part of a condition that decided it, and the facts that did."""
        if (holds := items.holds(tree)) is None:
            return self.open_part(tree, items), []
        found = self.facts(tree, items)
        return _as_test(found, holds), found

    def requirement(
        self, tree: Expression, items: CurrentItems, is_brief: bool = False
    ) -> Expression | None:
        """The part of a rule's requirement that decided it.

        Unlike in `test`, a limit stays a limit, and a helper keeps its sentence. It is None where
        no fact decided it, as for `any` of no items.
        """
        if (holds := items.holds(tree)) is None:
            return self.open_part(tree, items)
        found: list[Fact] = []
        tree = deciding.parts_in_force(tree, items.outcome)
        for test, outcome in deciding.deciding_tests(tree, holds, items.outcome):
            flag = self.place(test, items) if isinstance(test, syntax.Name) else None
            if is_brief and flag and isinstance(flag.node, Value) and self.is_hidden(flag):
                found.append(Fact(facts.sentence(flag)))
                continue
            own = self.facts_of(test, outcome, items, keeps_numbers=True)
            if flag and isinstance(self.workings.term(flag), syntax.Word):
                own = [Fact(facts.sentence(flag, facts.statements(own)))]
            found += own
        return _as_test(found, holds) if found else None

    def is_hidden(self, flag: Reference) -> bool:
        return self.workings.is_helper(flag) and not _is_result(flag)

    def open_facts(self, trees: list[Expression | None], items: CurrentItems) -> list[Fact]:
        undecided = (tree for tree in trees if tree and items.holds(tree) is None)
        return [Fact(self.open_part(tree, items)) for tree in undecided]

    def open_part(self, tree: Expression, items: CurrentItems) -> Expression:
        return deciding.undecided_part(tree, items.outcome, lambda e: self.expression(e, items))

    def facts(self, tree: Expression | None, items: CurrentItems) -> list[Fact]:
        """The facts that decided a condition. Empty for one that is undecided."""
        if tree is None or (holds := items.holds(tree)) is None:
            return []
        tests = deciding.deciding_tests(tree, holds, items.outcome)
        return [fact for test, found in tests for fact in self.facts_of(test, found, items)]

    def facts_of(
        self, test: Expression, holds: bool, items: CurrentItems, keeps_numbers: bool = False
    ) -> list[Fact]:
        match test:
            case syntax.Name():
                return self.facts_of_flag(self.place(test, items), holds)
            case syntax.Aggregate():
                return self.facts_of_items(test, holds, items)
            case syntax.Call("given" | "violated" | "relevant", (syntax.Name() as name,)):
                return self.facts_of_question(test, self.place(name, items), holds)
        writer = _Writer(self.workings, by_way_of=self.by_way_of)
        written = writer.expression(test, items)
        is_kept = keeps_numbers and isinstance(test, syntax.Comparison) and test.numeric
        if terms.is_constant(written) and not is_kept:
            return facts.through_helper(writer.behind)
        self.behind += writer.behind
        named = terms.references(written)
        if any(each.value is NOT_RELEVANT for each in named):
            return []
        is_absence = bool(named) and all(map(self.workings.is_default, named))
        return [Fact(deciding.statement(written, holds), is_absence)]

    def facts_of_flag(self, flag: Reference, holds: bool) -> list[Fact]:
        if isinstance(flag.node, Value):
            flag = self.workings.simplest(flag)
            if not (written := self.workings.written(flag)).is_shown:
                return list(written.facts)
        elif isinstance(flag.node, Ordinal) and flag.item.is_alone:
            return []
        return [Fact(deciding.statement(flag, holds), self.workings.is_default(flag))]

    def facts_of_question(self, call: syntax.Call, asked: Reference, holds: bool) -> list[Fact]:
        fact = deciding.statement(replace(call, arguments=(asked,)), holds)
        if call.function == "given":
            return [Fact(fact, is_absence=not holds)]
        if asked.value is NOT_RELEVANT or isinstance(asked.node, Reuse):
            return []
        is_left_out = call.function == "relevant" and self.workings.term(asked) != asked
        return [] if is_left_out else [Fact(fact)]

    def facts_of_items(
        self, tree: syntax.Aggregate, holds: bool, items: CurrentItems
    ) -> list[Fact]:
        """The facts that decided an `any` or an `all`.

        One item settles a true `any` or a false `all`. Otherwise it takes them all.
        """
        counted = (inside for _, inside in items.counted(tree))
        if holds == (tree.function == "any"):
            sure = (each for each in counted if not tree.where or each.holds(tree.where))
            first = next(each for each in sure if each.holds(tree.body) is holds)
            return [*self.facts(tree.where, first), *self.facts(tree.body, first)]
        found = (fact for each in counted for fact in self.facts(tree.body, each))
        return [Fact(each) for each in facts.statements(e for e in found if not e.is_absence)]

    def expression(self, tree: Expression, items: CurrentItems) -> Expression:
        if isinstance(tree, syntax.Name):
            return self.term(self.place(tree, items))
        if isinstance(tree, syntax.Aggregate):
            return self.aggregate(tree, items)
        parts = tuple([self.expression(each, items) for each in syntax.children(tree)])
        match tree:
            case syntax.Unary():
                return syntax.Unary(tree.operator, parts[0])
            case syntax.Arithmetic():
                return simplifying.arithmetic(tree, *parts)
            case syntax.Comparison() | syntax.Logic():
                return replace(tree, operands=parts)
            case syntax.Call():
                return self.call(tree, parts, items)
        return tree

    def call(
        self, tree: syntax.Call, arguments: tuple[Expression, ...], items: CurrentItems
    ) -> Expression:
        if tree.table or tree.function in ("count", "figure", syntax.READ):
            return Answered(tree.function, arguments, tree.table, value=items.value(tree))
        if tree.function in ("min", "max") and all(map(self.is_fixed, arguments)):
            return simplifying.picked(arguments, items.value(tree))
        if tree.function in ("min", "max", "sum"):
            return simplifying.of_several(tree.function, arguments)
        return replace(tree, arguments=arguments)

    def is_fixed(self, term: Expression) -> bool:
        """Whether a term is one that nothing stated in the design can have changed."""
        if isinstance(term, Reference) and self.workings.is_default(term):
            return term.is_known
        return isinstance(term, syntax.Number) or terms.is_not_relevant(term)

    def aggregate(self, tree: syntax.Aggregate, items: CurrentItems) -> Expression:
        collection, function = self.place(tree.collection, items), tree.function
        if not collection.is_known:
            return collection
        counted = dict(items.counted(tree))
        if function not in ("any", "all", "count"):
            written = {item: self.expression(tree.body, inside) for item, inside in counted.items()}
            return simplifying.over_items(function, collection, written)
        # A decided `any` or `all` is told as facts, so here only the undecided items matter.
        wanted = (True, None) if function == "count" else (None,)
        tests = [
            self.test(tree.body, e)[0] for e in counted.values() if e.holds(tree.body) in wanted
        ]
        if function == "count" and not tests:
            return simplifying.ZERO
        return Answered(function, terms.abridged(tuple(tests)), value=items.value(tree))

    def place(self, name: syntax.Name, items: CurrentItems) -> Reference:
        """The node and item that a name leads to. It stops at an item that is not there."""
        anchor, (*way, last) = name.target
        item = items.by_scope[anchor]
        for node in way:
            through = reference(item.home_of(node), node)
            if not (within := item.within(node)):
                return through
            if isinstance(term := self.workings.term(through), Reference):
                self.by_way_of[term] = None
            item = within[0]
        return reference(item.home_of(last), last)

    def term(self, name: Reference) -> Expression:
        if not isinstance(name.node, Value) or name.value is NOT_RELEVANT:
            return name
        name = self.workings.simplest(name)
        if self.workings.is_always_shown(name):
            return name
        working, is_shown, found = self.workings.written(name)
        if is_shown or working.formula is None:
            return name
        if isinstance(name.value, bool):
            self.behind += found
            return syntax.Word(name.value)
        self.by_way_of |= dict.fromkeys(working.by_way_of)
        if not terms.is_constant(working.formula):
            return working.formula
        self.behind += found
        is_number = isinstance(name.value, float)
        return simplifying.number_of(name.node, name.value) if is_number else working.formula
