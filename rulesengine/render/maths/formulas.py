"""A step's formula in the standard's symbols and the trade's words, and with its numbers."""

import re
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rulesengine.language import syntax
from rulesengine.language.absent import NOT_RELEVANT, Absent
from rulesengine.language.printer import AND, ATOM, COMPARISON, NOT, OR, POWER, PRODUCT, SIGN, SUM
from rulesengine.language.syntax import Expression
from rulesengine.packs.model import Condition, Field, Node, Pack, Reuse, Scope, Value
from rulesengine.quantities.display import magnitude, with_unit
from rulesengine.quantities.units import Unit
from rulesengine.render import phrases
from rulesengine.render.maths import fits
from rulesengine.render.maths.notation import (
    NOTHING,
    Maths,
    between,
    fenced,
    linear,
    row,
    scripts,
    sign,
    symbol,
    text,
)
from rulesengine.render.phrases import (
    cited,
    label_of,
    local_symbol,
    local_unit,
    numeral,
    running,
    symbol_of,
    words,
)
from rulesengine.render.translations import N_, _, decimal_mark, ngettext
from rulesengine.results.items import Item
from rulesengine.results.steps import Step

_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_LINKS = {"and": N_("and"), "or": N_("or"), "in": N_("is one of"), "has": N_("includes")}
_PHRASES = {
    "not": N_("not {first}"),
    "given": N_("{first} is given"),
    "relevant": N_("{first} applies"),
    "violated": N_("{first} is not met"),
    "listed": N_("{first} is listed"),
    "verdict": N_("verdict on {first}"),
    "name": N_("name of {first}"),
    "count": N_("number of {first}"),
    "starts": N_("{first} begins with {second}"),
    "figure": N_("number in {first}"),
    syntax.READ: N_("read from {first}"),
}
_OVER_A_LIST = {
    **{"sum": "Σ", "min": "min", "max": "max", "count": N_("number"), "any": N_("any")},
    **{"all": N_("all"), "item_with_greatest": N_("greatest"), "item_with_least": N_("least")},
}
_TERMS_SHOWN = 8
# A fraction cannot be broken over lines, so one with more characters than these takes a slash.
_WIDEST_FRACTION = 44


class Equation(NamedTuple):
    formula: Maths
    # The units that the formula's bare numbers are in: `Ae in m²`.
    units: Maths


def tree_of(step: Step) -> Expression | None:
    """The expression that gave the step its value."""
    node, supposition = step.node, step.item.supposition
    if isinstance(node, Value):
        if supposition and node in supposition.settings:
            return supposition.settings[node].formula
        case = step.item.case(node)
        return case.formula if case else None
    if isinstance(node, Condition):
        return node.require
    return node.count if isinstance(node, Reuse) else None


def original_of(step: Step) -> Step:
    """A `same_as` value shows the working of the one that it stands for."""
    key = step.data.get("same_as")
    return original_of(step.evaluation.step(key)) if key else step


def equation_of(step: Step, pruned: bool = False) -> Equation | None:
    """`pruned` leaves out the terms that are not relevant to this step."""
    step = original_of(step)
    if (tree := tree_of(step)) is None:
        return None
    setter = _Setter(step.evaluation.pack, _items(step) if pruned else {})
    tree, result = _bare(tree, step.node)
    formula = setter.set(tree)
    if result:
        setter.assumed.setdefault(result.text, {})[name_of(step.node, setter.pack)] = None
    units = (
        _phrase(_("{first} in {second}"), between(sign(","), names), text(local_unit(unit)))
        for unit, names in setter.assumed.items()
    )
    return Equation(formula, between(sign(";"), units))


def substitution_of(step: Step, digits: int) -> Maths | None:
    step = original_of(step)
    tree = tree_of(step)
    is_set = step.item.supposition and step.node in step.item.supposition.settings
    if tree is None or is_set or "substituted" not in step.data:
        return None
    return _Setter(step.evaluation.pack, _items(step), digits).set(_bare(tree, step.node)[0])


def requirement_text(rule: Step) -> str:
    """Empty unless it compares numbers: the rule's sentence says anything else better."""
    tree, equation = tree_of(rule), equation_of(rule)
    parts = syntax.walk(tree) if tree else ()
    compares = any(isinstance(each, syntax.Comparison) and each.numeric for each in parts)
    return linear(equation.formula) if equation and compares else ""


def name_of(node: Node, pack: Pack) -> Maths:
    written = symbol_of(node)
    return symbol(written) if written else text(running(label_of(node, pack)))


def _items(step: Step) -> dict[Scope, Item]:
    return {each.scope: each for each in step.item.lineage}


def _bare(tree: Expression, node: Node) -> tuple[Expression, Unit | None]:
    """Without a last `* 1 K`, where the value is stated in just that unit."""
    number, result = fits.times_one(tree)
    return (number, result) if result == node.unit else (tree, None)


def _phrase(pattern: str, first: Maths, second: Maths = NOTHING) -> Maths:
    places = {"{first}": first, "{second}": second}
    pieces = filter(None, re.split(r"(\{first\}|\{second\})", pattern))
    return row(*(places.get(piece, text(piece)) for piece in pieces))


def _quantity(number: float, unit: str, digits: int) -> tuple[Maths, int]:
    return _number(with_unit(number, unit, digits))


def _number(figure: str) -> tuple[Maths, int]:
    shown, has_unit = numeral(figure), " " in figure
    mantissa, power, exponent = shown.partition("e-")
    if power and not has_unit:
        ten = scripts(Maths("number", "10"), above=Maths("number", f"−{int(exponent)}"))
        return row(Maths("number", mantissa), sign("×"), ten), PRODUCT
    return Maths("number", shown), SUM if figure.startswith("-") else SIGN if has_unit else ATOM


@dataclass
class _Setter:
    """With `digits`, it sets the values of the `items` in place of their names."""

    pack: Pack
    items: dict[Scope, Item]
    digits: int = 0
    # Within a fit, the unit in which quantities are bare numbers.
    bare: Unit | None = None
    is_small: bool = False
    assumed: dict[str, dict[Maths, None]] = field(default_factory=dict)

    def set(self, tree: Expression, need: int = OR, leads: bool = True) -> Maths:
        """A negative number that `leads` a product needs no brackets."""
        maths, level = self.ranked(tree)
        if (
            not leads
            and maths.kind == "row"
            and maths.parts[0].text.startswith("−")
            and level >= need
        ):
            return row(fenced(maths.parts[0]), *maths.parts[1:])
        is_led = leads and maths.kind == "number" and need <= PRODUCT
        return fenced(maths) if level < need and not is_led else maths

    def ranked(self, tree: Expression) -> tuple[Maths, int]:
        """With how tightly it binds."""
        if fit := fits.fit_of(tree):
            return replace(self, bare=fit.unit).ranked(fit.tree)
        match tree:
            case syntax.Number():
                if self.bare and fits.unit_of(tree).dimension:
                    return _quantity(magnitude(tree.base_value, self.bare), "", phrases.TYPED)
                return _quantity(tree.value, tree.unit, phrases.TYPED)
            case syntax.Word(value=str(word)):
                return text(words(word)), ATOM
            case syntax.Word():
                return text(_("yes") if tree.value else _("no")), ATOM
            case syntax.Options():
                return fenced(between(_comma(), (text(words(each)) for each in tree.values))), ATOM
            case syntax.Name():
                return self.value(tree) if self.digits else self.name(tree)
            case syntax.Unary(operator="not"):
                return _phrase(_(_PHRASES["not"]), self.set(tree.operand, SIGN)), NOT
            case syntax.Unary():
                return row(text("−"), self.set(tree.operand, POWER)), SUM
            case syntax.Arithmetic():
                return self.arithmetic(tree)
            case syntax.Comparison():
                parts = [self.set(tree.operands[0], SUM)]
                for operator, right in zip(tree.operators, tree.operands[1:], strict=True):
                    parts += [_operator(operator), self.set(right, SUM)]
                return row(*parts), COMPARISON
            case syntax.Logic():
                operands = (self.set(each, NOT) for each in tree.operands)
                level = OR if tree.operator == "or" else AND
                return between(_operator(tree.operator), operands), level
            case syntax.Call():
                return self.look_up(tree) if tree.table else self.call(tree)
            case syntax.Aggregate():
                return self.spread(tree) if self.digits else self.over_a_list(tree)
        raise TypeError(tree)

    def name(self, tree: syntax.Name) -> tuple[Maths, int]:
        anchor, steps = tree.target
        maths = name_of(steps[-1], self.pack)
        whose = [running(label_of(each, self.pack)) for each in steps[:-1]]
        if anchor.item and tree.text.startswith(f"{anchor.item}."):
            whose.insert(0, words(anchor.item))
        level = SIGN if maths.kind == "words" and " " in maths.text else ATOM
        if whose:
            maths, level = row(maths, text(f" ({', '.join(whose)})")), SIGN
        if self.bare and fits.unit_of(tree).dimension:
            self.assumed.setdefault(self.bare.text, {})[maths] = None
        return maths, level

    def held(self, tree: syntax.Name) -> Any:
        holder = self.items[tree.target.anchor].holder_of(tree.target)
        return holder.value(tree.target.node) if holder else NOT_RELEVANT

    def value(self, tree: syntax.Name) -> tuple[Maths, int]:
        node, value = tree.target.node, self.held(tree)
        if node.type.sort in ("item", "collection", "supposition", "rule"):
            return self.name(tree)
        if isinstance(value, str | tuple):
            return text(phrases.text_words(node, value)), ATOM
        return self.shown(value, node.unit, isinstance(node, Field))

    def shown(self, value: Any, unit: Unit, is_typed: bool = False) -> tuple[Maths, int]:
        if isinstance(value, Absent):
            return text("–" if value is NOT_RELEVANT else "?"), ATOM
        if isinstance(value, bool):
            return text(_("yes") if value else _("no")), ATOM
        digits = phrases.TYPED if is_typed else self.digits
        if self.bare and unit.dimension:
            return _quantity(magnitude(value, self.bare), "", digits)
        evaluation = next(iter(self.items.values())).evaluation
        assert evaluation
        return _number(evaluation.figures.text(magnitude(value, unit), unit.text, digits))

    def computed(self, tree: Expression) -> Any:
        first, *others = self.items.values()
        return first.compute(tree, *others)

    def arithmetic(self, tree: syntax.Arithmetic) -> tuple[Maths, int]:
        if tree.operator == "^":
            above = replace(self, is_small=True).set(tree.right)
            base = self.set(tree.left, ATOM)
            is_raised = base.kind == "scripts" and base.parts[2] != NOTHING
            return scripts(fenced(base) if is_raised else base, above=above), POWER
        if tree.operator == "/" and not self.is_small:
            inner = replace(self, is_small=True)
            parts = inner.set(tree.left), inner.set(tree.right)
            if max(len(linear(each)) for each in parts) <= _WIDEST_FRACTION:
                return Maths("fraction", parts=parts), SIGN
        level = SUM if tree.operator in "+-" else PRODUCT
        left, right = self.set(tree.left, level), self.set(tree.right, level + 1, leads=False)
        return row(left, _operator(tree.operator), right), level

    def look_up(self, tree: syntax.Call) -> tuple[Maths, int]:
        if self.digits:
            return self.shown(self.computed(tree), fits.unit_of(tree))
        table, keys = tree.table.table, replace(self, bare=None)
        name = (
            symbol(local_symbol(table.symbol))
            if table.symbol
            else text(cited(table.citation.clause) + " ")
        )
        return row(name, fenced(between(_comma(), map(keys.set, tree.arguments)))), SIGN

    def call(self, tree: syntax.Call) -> tuple[Maths, int]:
        function, arguments = tree.function, list(tree.arguments)
        if function in _PHRASES:
            if self.digits and function in ("count", "figure"):
                return self.shown(self.computed(tree), fits.unit_of(tree))
            named = self if function == syntax.READ else replace(self, digits=0, items={})
            parts = (named.set(each, SIGN) for each in arguments)
            return _phrase(_(_PHRASES[function]), *parts), COMPARISON
        if function in ("min", "max", "sum") and self.items:
            arguments = [each for each in arguments if self.is_relevant(each)] or arguments
            if len(arguments) == 1:
                return self.ranked(arguments[0])
        if function == "sum":
            return between(sign("+"), (self.set(e, PRODUCT, leads=False) for e in arguments)), SUM
        if function == "exp":
            above = replace(self, is_small=True).set(arguments[0])
            return scripts(text("e"), above=above), POWER
        inner = between(_comma(), map(self.set, arguments))
        if function == "sqrt":
            return Maths("root", parts=(inner,)), SIGN
        if function in _FENCES:
            return fenced(inner, _FENCES[function]), ATOM
        return row(text(function), fenced(inner)), ATOM

    def is_relevant(self, tree: Expression) -> bool:
        return self.computed(tree) is not NOT_RELEVANT

    def over_a_list(self, tree: syntax.Aggregate) -> tuple[Maths, int]:
        inner = replace(self, items={})
        body = inner.set(tree.body)
        if tree.where:
            body = row(body, Maths("link", _("where")), inner.set(tree.where))
        items = text(running(label_of(tree.collection.target.node, self.pack)))
        if tree.key:
            items = _phrase(_("{first} by {second}"), items, inner.set(tree.key))
        return row(scripts(text(_(_OVER_A_LIST[tree.function])), items), fenced(body)), SIGN

    def spread(self, tree: syntax.Aggregate) -> tuple[Maths, int]:
        """`12 W + 30 W + …`, with the items that count."""
        collection, function = tree.collection.target, tree.function
        if function.startswith("item_with"):
            return replace(self, digits=0).over_a_list(tree)
        if function not in ("sum", "min", "max"):
            return self.shown(self.computed(tree), fits.unit_of(tree))
        items = self.items[collection.anchor].items(collection)
        if tree.matching:
            items = self.items[tree.matching.scope].matching(tree)
        inside = (replace(self, items=self.items | {item.scope: item}) for item in items)
        counted = [
            each
            for each in inside
            if not tree.where or each.computed(tree.where) is not False
            if each.is_relevant(tree.body)
        ]
        if len(counted) < 2:
            nothing = text("0" if function == "sum" else "–"), ATOM
            return counted[0].ranked(tree.body) if counted else nothing
        need = PRODUCT if function == "sum" else OR
        terms = [each.set(tree.body, need, leads=False) for each in counted[:_TERMS_SHOWN]]
        if (rest := len(counted) - _TERMS_SHOWN + 1) > 1:
            terms[-1] = text(ngettext("{count} more", "{count} more", rest).format(count=rest))
        if function == "sum":
            return between(sign("+"), terms), SUM
        return row(text(function), fenced(between(_comma(), terms))), ATOM


def _comma() -> Maths:
    """Between numbers that have commas of their own, a semicolon."""
    return sign("," if decimal_mark() == "." else ";")


def _operator(operator: str) -> Maths:
    if operator in _LINKS:
        return Maths("link", _(_LINKS[operator]))
    return sign(_SIGNS.get(operator, operator))
