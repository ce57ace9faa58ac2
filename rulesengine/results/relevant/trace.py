"""Chooses the steps of the relevant trace, and puts each after those that it uses."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from rulesengine.language import deciding
from rulesengine.language.absent import NOT_RELEVANT
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Effect, Group, Input, Listing, Reuse, Rule, Supposition
from rulesengine.results.items import Evaluated, Item, Step
from rulesengine.results.relevant.facts import as_found
from rulesengine.results.relevant.terms import Reference, outside_sentences, reference, references
from rulesengine.results.relevant.text import with_names, with_numbers
from rulesengine.results.relevant.workings import Working, Workings
from rulesengine.results.trace.step_values import OTHERWISE, SUPPOSED, StepData, present

_REWRITTEN = ("formula", "substituted", "when", "when_substituted", "uses", "chosen_by", "same_as")


class RelevantTrace:
    """The steps that bear on one design, with helpers worked into their formulas.

    Every step has the id and the value that it has in the full trace.
    """

    def __init__(self, evaluation: Evaluated) -> None:
        self.evaluation = evaluation
        self.full = evaluation.steps
        self.workings = Workings(evaluation.pack, evaluation.design, self.full)
        self._steps: dict[str, Step] = {}

    @cached_property
    def steps(self) -> dict[str, Step]:
        """What was typed, the rules that apply, the results, and all that those use."""
        return self.closure(self._roots(self.evaluation.design))

    def closure(self, keys: Iterable[str]) -> dict[str, Step]:
        """These steps, each after all that it uses, and the rules that allow them."""
        ordered: dict[str, Step] = {}
        seen: set[str] = set()
        roots = list(keys)
        # The list grows as the loop finds rules that gate a step.
        for root in roots:
            pending = [(root, False)]
            while pending:
                key, is_ready = pending.pop()
                if is_ready:
                    ordered[key] = self.step(key)
                elif key not in seen:
                    seen.add(key)
                    _, data, _, item = self.step(key)
                    roots += data.get("gated_by", ())
                    needs = [*self._introduction(item), *data.get("uses", ())]
                    pending += [(key, True), *((each, False) for each in reversed(needs))]
        return ordered

    def step(self, key: str) -> Step:
        """Any step of the full trace, as this one would show it. Raises `KeyError`."""
        if key not in self._steps:
            step = self.evaluation.step(key)
            self._steps[key] = (
                step if step.kind == "input" else step._replace(data=self._data(step))
            )
        return self._steps[key]

    def working(self, step: Step) -> Working:
        if step.kind == "input":
            return Working()
        return self.workings.of(reference(step.item, step.node))

    def requirement(self, rule: Step) -> Expression | None:
        """A rule's formula as a reader sees it. This takes far less work than its whole working."""
        return self.workings.requirement(reference(rule.item, rule.node))

    def compared_in(self, rule: Step) -> list[Step]:
        """The steps that a rule's requirement names."""
        formula = self.requirement(rule)
        names = outside_sentences(formula) if formula else ()
        keys = dict.fromkeys(name.text for name in names if self._has_step(name))
        return list(map(self.evaluation.step, keys))

    def standing_for(self, key: str) -> str:
        """The id of the step that is shown for `key`: its own, or the one that it only repeats.

        It is empty for a helper, which has none.
        """
        step = self.evaluation.step(key)
        term = self.workings.term(reference(step.item, step.node))
        return term.text if isinstance(term, Reference) and self._has_step(term) else ""

    def _roots(self, item: Item) -> Iterator[str]:
        """The ids that the trace starts from, for the design or for one of its outermost items."""
        listed = [each for each in item.walk() if each.outermost is item]
        names = [reference(each, node) for each in listed for node in each.scope.nodes.values()]
        yield from self._given_inputs(names)
        rules = [each for each in names if isinstance(each.node, Rule) and self._is_listed(each)]
        # The conditions for using the method come before the numbers, and the limits after them.
        yield from (each.text for each in rules if isinstance(each.node, Rule) and each.node.gates)
        yield from self._repeat_counts(names)
        yield from self._results(listed)
        yield from (each.text for each in rules)
        if item.parent is None:
            for scope in item.scope.children:
                for outermost in item.inner(scope):
                    yield from self._roots(outermost)

    def _given_inputs(self, names: list[Reference]) -> Iterator[str]:
        inputs = (each for each in names if isinstance(each.node, Input) and self._has_step(each))
        return (each.text for each in inputs if "default" not in self.full[each.text])

    def _repeat_counts(self, names: list[Reference]) -> Iterator[str]:
        """The ids of the steps that say how often each reused calculation is repeated."""
        for name in names:
            if isinstance(name.node, Reuse) and name.node.count and name.value is not NOT_RELEVANT:
                yield from self.step(name.text).operands

    def _results(self, items: list[Item]) -> Iterator[str]:
        results = (reference(item, node) for item in items for node in item.scope.results)
        return (each.text for each in results if self._has_step(each))

    def _introduction(self, item: Item) -> list[str]:
        """The id of the step that says what the item is for, if it is a one-off calculation."""
        holder = item.scope.holder
        if item.parent and isinstance(holder, Reuse) and not holder.repeated:
            key = item.parent.prefix + holder.name
            return [key] if key in self.full else []
        return []

    def _is_listed(self, rule: Reference) -> bool:
        if rule.value is True:
            return not rule.node.scope.is_recalculation
        return rule.value is not NOT_RELEVANT

    def _has_step(self, name: Reference) -> bool:
        step = self.full.get(name.text)
        if step is None or "absent" in step or step.get("outcome") == "not_relevant":
            return False
        return "value" not in step or not isinstance(name.node, Group | Listing | Reuse)

    def _data(self, step: Step) -> StepData:
        full, working = step.data, self.working(step)
        data = {key: entry for key, entry in full.items() if key not in _REWRITTEN}
        made_of = self._used([working.formula] if working.formula else [])
        if isinstance(step.node, Supposition):
            made_of = self._conditions_under(step)
        choosing = self._used([*working.facts, *working.by_way_of])
        chosen_by = [key for key in choosing if key not in made_of]
        if "same_as" in full and full["same_as"] in made_of:
            data.pop("case", None)
        data |= present(**_formula_texts(step, working), **_condition_texts(step.item, working))
        data |= {"uses": [*made_of, *chosen_by]} | present(chosen_by=chosen_by)
        if "gated_by" in full:
            gates = (self.evaluation.step(key) for key in full["gated_by"])
            listed = (each for each in gates if self._is_listed(reference(each.item, each.node)))
            data["gated_by"] = [each.key for each in listed]
        return data

    def _used(self, trees: Iterable[Expression]) -> list[str]:
        names = (name for tree in trees for name in references(tree))
        return list(dict.fromkeys(name.text for name in names if self._has_step(name)))

    def _conditions_under(self, supposition: Step) -> list[str]:
        """The ids of the rules to show under a supposition.

        They are those that it does not meet, and the limits that it meets with other numbers.
        """
        keys = []
        for step in map(self.evaluation.step, supposition.data["uses"]):
            if isinstance(step.node, Rule) and step.item.supposition is supposition.node:
                is_limit = step.node.effect is Effect.FAIL and not self._is_as_real(step)
                if is_limit or step.value is not True:
                    keys.append(step.key)
        return keys

    def _is_as_real(self, rule: Step) -> bool:
        real = rule.item.real
        if real is rule.item or real.value(rule.node) is not True:
            return False
        return self.working(rule).formula == self.workings.of(reference(real, rule.node)).formula


def held_statement(step: Step, formula: Expression) -> Expression:
    """A step's formula as a true statement: a test that came out false is negated."""
    value = step.item.value(step.node)
    is_test = isinstance(value, bool) and step.data.get("case") != SUPPOSED
    return as_found(deciding.statement(formula, value)) if is_test else formula


def _formula_texts(step: Step, working: Working) -> dict[str, str]:
    if working.formula is None:
        return {}
    texts = {"formula": with_names(working.formula, step.item)}
    if "substituted" in step.data:
        texts["substituted"] = with_numbers(held_statement(step, working.formula), step.item)
    return texts


def _condition_texts(item: Item, working: Working) -> dict[str, str]:
    if working.is_otherwise:
        return {"when": OTHERWISE}
    if not working.facts:
        return {}
    facts = deciding.joined("and", working.facts)
    names, numbers = with_names(facts, item), with_numbers(as_found(facts), item)
    return {"when": names, "when_substituted": "" if numbers == names else numbers}
