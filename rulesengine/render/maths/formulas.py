"""A step's formula in the standard's symbols and the trade's words, and with its numbers."""

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rulesengine.language import deciding, syntax
from rulesengine.language.printer import AND, ATOM, COMPARISON, NOT, OR, POWER, PRODUCT, SIGN, SUM
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Field, Node, Supposition
from rulesengine.packs.pack import Pack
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
    said,
    symbol_of,
    title_of,
    words,
)
from rulesengine.render.translations import N_, _, decimal_mark, ngettext
from rulesengine.results.evaluation import evaluation_of
from rulesengine.results.items import Item, Step
from rulesengine.results.relevant import terms
from rulesengine.results.relevant.facts import as_found
from rulesengine.results.relevant.terms import Answered, More, Reference, Sentence, Shown, Spread
from rulesengine.results.relevant.text import is_shadowed, unit_of
from rulesengine.results.relevant.trace import held_statement

_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_LINKS = {"and": N_("and"), "or": N_("or"), "in": N_("is one of"), "has": N_("includes")}
_LINKS |= {"not in": N_("is none of"), "has no": N_("does not include")}
_PHRASES = {
    "not": N_("not {first}"),
    "given": N_("{first} is given"),
    "relevant": N_("{first} applies"),
    "listed": N_("{first} is listed"),
    "verdict": N_("verdict on {first}"),
    "name": N_("name of {first}"),
    "count": N_("number of {first}"),
    "any": N_("any of {first}"),
    "all": N_("all of {first}"),
    "starts": N_("{first} begins with {second}"),
    "figure": N_("number in {first}"),
    syntax.READ: N_("read from {first}"),
}
_NEGATIONS = {
    "given": N_("{first} is not given"),
    "listed": N_("{first} is not listed"),
    "starts": N_("{first} does not begin with {second}"),
}
_OVER_A_LIST = {"sum": "Σ", "item_with_greatest": N_("greatest"), "item_with_least": N_("least")}
# A fraction cannot be broken over lines, so one with more characters than these takes a slash.
_WIDEST_FRACTION = 44


class Equation(NamedTuple):
    formula: Maths
    # The units that the formula's bare numbers are in: `Ae in m²`.
    units: Maths


def tree_of(step: Step) -> Expression | None:
    """The expression that gave the step its value, as the relevant trace has it."""
    return evaluation_of(step.item).relevant.working(step).formula


def equation_of(step: Step) -> Equation | None:
    if (tree := tree_of(step)) is None:
        return None
    typesetter, tree = _typesetter_for(step, tree)
    formula = typesetter.set(tree)
    units = (
        _phrase(_("{first} in {second}"), between(sign(","), names), text(local_unit(unit)))
        for unit, names in typesetter.assumed.items()
    )
    return Equation(formula, between(sign(";"), units))


def substitution_of(step: Step, digits: int) -> Maths | None:
    if (tree := tree_of(step)) is None or "substituted" not in step.data:
        return None
    typesetter, tree = _typesetter_for(step, tree)
    return replace(typesetter, digits=digits).set(held_statement(step, tree))


def facts_of(step: Step, digits: int) -> list[tuple[Maths, Maths]]:
    """The facts that chose a step's case or make it apply, each by its names and by its numbers."""
    names = _Typesetter(step.item, keeps_units=True)
    numbers = replace(names, digits=digits)
    facts = evaluation_of(step.item).relevant.working(step).facts
    return [(names.set(fact), numbers.set(as_found(fact))) for fact in facts]


def requirement_text(rule: Step) -> str:
    """A rule's formula on one line.

    Empty unless it compares numbers: the rule's sentence says anything else better.
    """
    tree = evaluation_of(rule.item).relevant.requirement(rule)
    tests = deciding.tests_in(tree) if tree else ()
    if not any(isinstance(each, syntax.Comparison) and each.numeric for each in tests):
        return ""
    equation = equation_of(rule)
    return linear(equation.formula) if equation else ""


def name_of(node: Node, pack: Pack) -> Maths:
    written = symbol_of(node)
    return symbol(written) if written else text(running(label_of(node, pack)))


def _typesetter_for(step: Step, tree: Expression) -> "tuple[_Typesetter, Expression]":
    """A typesetter for a step, and the formula to give it.

    Quantities are bare numbers only where no name would then stand for two different ones.
    """
    typesetter, (bare, result) = _Typesetter(step.item), _bare(tree, step.node)
    typesetter.set(bare)
    if result:
        typesetter.assumed.setdefault(result.text, {})[name_of(step.node, typesetter.pack)] = None
    names = [
        name for each in (*typesetter.assumed.values(), typesetter.with_units) for name in each
    ]
    if len(names) > len(set(names)):
        return _Typesetter(step.item, keeps_units=True), tree
    return typesetter, bare


def _bare(tree: Expression, node: Node) -> tuple[Expression, Unit | None]:
    """A formula without a last `* 1 K`, and that unit, if the value is stated in just that unit."""
    number, result = fits.times_one(tree)
    return (number, result) if result == node.unit else (tree, None)


def _phrase(pattern: str, first: Maths, second: Maths = NOTHING) -> Maths:
    places = {"{first}": first, "{second}": second}
    pieces = filter(None, re.split(r"(\{first\}|\{second\})", pattern))
    return row(*(places.get(piece, text(piece)) for piece in pieces))


def _quantity(number: float, unit: str, digits: int) -> tuple[Maths, int]:
    return _number(with_unit(number, unit, digits))


def _number(figure: str) -> tuple[Maths, int]:
    """A figure as notation, with its precedence.

    >>> linear(_number("2.5e-07")[0])
    '2.5 × 10^−7'
    """
    shown, has_unit = numeral(figure), " " in figure
    mantissa, power, exponent = shown.partition("e-")
    if power and not has_unit:
        ten = scripts(Maths("number", "10"), above=Maths("number", f"−{int(exponent)}"))
        return row(Maths("number", mantissa), sign("×"), ten), PRODUCT
    return Maths("number", shown), SUM if figure.startswith("-") else SIGN if has_unit else ATOM


@dataclass
class _Typesetter:
    """Sets a formula for a reader who stands in `item`. With `digits`, values replace names."""

    item: Item
    digits: int = 0
    keeps_units: bool = False
    # Within a fit, the unit in which quantities are bare numbers.
    bare: Unit | None = None
    is_small: bool = False
    assumed: dict[str, dict[Maths, None]] = field(default_factory=dict)
    with_units: dict[Maths, None] = field(default_factory=dict)

    @property
    def pack(self) -> Pack:
        return evaluation_of(self.item).pack

    def set(self, tree: Expression, need: int = OR, leads: bool = True) -> Maths:
        """A formula as notation, in brackets if its precedence is lower than `need`.

        A negative number that `leads` a product needs no brackets.
        """
        maths, level = self.with_precedence(tree)
        if (
            not leads
            and maths.kind == "row"
            and maths.parts[0].text.startswith("−")
            and level >= need
        ):
            return row(fenced(maths.parts[0]), *maths.parts[1:])
        is_led = leads and maths.kind == "number" and need <= PRODUCT
        return fenced(maths) if level < need and not is_led else maths

    def with_precedence(self, tree: Expression) -> tuple[Maths, int]:
        """A formula as notation, and how tightly that binds."""
        if not self.keeps_units and (fit := fits.fit_of(tree)):
            return replace(self, bare=fit.unit).with_precedence(fit.tree)
        match tree:
            case syntax.Number() | syntax.Word() | syntax.Options():
                return self.literal(tree)
            case Reference():
                return self.value(tree) if self.digits else self.name(tree)
            case More() | syntax.Unary(operand=More()):
                return _more(tree), ATOM
            case syntax.Unary():
                return self.unary(tree)
            case syntax.Arithmetic():
                return self.arithmetic(tree)
            case syntax.Comparison():
                return self.comparison(tree), COMPARISON
            case syntax.Logic():
                return self.logic(tree)
            case Spread():
                return self.spread(tree)
            case Answered(value=float(value)) if self.digits:
                return self.quantity(value, unit_of(tree))
            case syntax.Call():
                return self.look_up(tree) if tree.table else self.call(tree)
        raise TypeError(tree)

    def literal(self, tree: syntax.Number | syntax.Word | syntax.Options) -> tuple[Maths, int]:
        if isinstance(tree, syntax.Options):
            return fenced(between(_comma(), (text(words(each)) for each in tree.values))), ATOM
        if isinstance(tree, syntax.Word):
            if isinstance(tree.value, str):
                return text(words(tree.value)), ATOM
            return text(_("yes") if tree.value else _("no")), ATOM
        if self.bare and fits.unit_of(tree).dimension:
            return _quantity(magnitude(tree.base_value, self.bare), "", phrases.TYPED)
        return _quantity(tree.value, tree.unit, phrases.TYPED)

    def unary(self, tree: syntax.Unary) -> tuple[Maths, int]:
        if tree.operator == "not":
            return self.negation(tree.operand), NOT
        return row(text("−"), self.set(tree.operand, POWER)), SUM

    def comparison(self, tree: syntax.Comparison) -> Maths:
        parts = [self.set(tree.operands[0], SUM)]
        for operator, right in zip(tree.operators, tree.operands[1:], strict=True):
            parts += [_operator(operator), self.choices(tree.operands[0], right)]
        return row(*parts)

    def logic(self, tree: syntax.Logic) -> tuple[Maths, int]:
        operands = (self.set(each, NOT) for each in tree.operands)
        level = OR if tree.operator == "or" else AND
        return between(_operator(tree.operator), operands), level

    def choices(self, left: Expression, right: Expression) -> Maths:
        """The right side of a comparison.

        An input's choices are spelt as that input spells them.
        """
        if isinstance(left, Reference) and isinstance(right, syntax.Word | syntax.Options):
            values = right.values if isinstance(right, syntax.Options) else (right.value,)
            if texts := [phrases.choice_text(left.node, e) for e in values if isinstance(e, str)]:
                listed = between(_comma(), map(text, texts))
                return fenced(listed) if isinstance(right, syntax.Options) else listed
        return self.set(right, SUM)

    def name(self, tree: Reference) -> tuple[Maths, int]:
        maths = name_of(tree.node, self.pack)
        level = SIGN if maths.kind == "words" and " " in maths.text else ATOM
        if whose := self.whose(tree):
            maths, level = row(maths, text(f" ({whose})")), SIGN
        if fits.unit_of(tree).dimension:
            names = self.assumed.setdefault(self.bare.text, {}) if self.bare else self.with_units
            names[maths] = None
        return maths, level

    def whose(self, tree: Reference) -> str:
        """The words that tell a value from those around the reader: `device Q1`."""
        near = [*self.item.lineage, *self.item.real.lineage]
        if tree.item in near:
            return words(tree.item.scope.item) if is_shadowed(tree, self.item) else ""
        owners = [each.real for each in reversed(tree.item.lineage) if each.real not in near]
        # The only section need not be named before its device.
        titles = [
            title_of(e) for e in owners if not e.is_alone or e is owners[-1] or not e.scope.lists
        ]
        if (supposition := tree.item.supposition) and not self.item.supposition:
            titles.append(said(supposition.title))
        return ", ".join(map(running, filter(None, titles)))

    def value(self, tree: Reference) -> tuple[Maths, int]:
        node, value = tree.node, tree.value
        if isinstance(node, Supposition):
            return text(words(tree.item.verdict_under(node))), ATOM
        if isinstance(value, float):
            return self.quantity(value, node.unit, isinstance(node, Field))
        if isinstance(value, bool):
            return text(_("yes") if value else _("no")), ATOM
        if isinstance(value, str | tuple):
            return text(phrases.text_words(node, value) or _("none")), ATOM
        return self.name(tree)

    def quantity(self, value: float, unit: Unit, is_typed: bool = False) -> tuple[Maths, int]:
        digits = phrases.TYPED if is_typed else self.digits
        if self.bare and unit.dimension:
            return _quantity(magnitude(value, self.bare), "", digits)
        figures = evaluation_of(self.item).figures
        return _number(figures.text(magnitude(value, unit), unit.text, digits))

    def negation(self, tree: Expression) -> Maths:
        if isinstance(tree, Sentence):
            return _phrase(_("not so: {first}"), self.set(tree))
        if isinstance(tree, Reference):
            return _phrase("{first}: {second}", self.name(tree)[0], text(_("no")))
        if isinstance(tree, syntax.Call) and tree.function == "violated":
            return _phrase(_("met: {first}"), self.sentence(*terms.references(tree)))
        if isinstance(tree, syntax.Call) and tree.function in _NEGATIONS:
            return self.phrase(_NEGATIONS[tree.function], tree)
        return _phrase(_(_PHRASES["not"]), self.set(tree, SIGN))

    def sentence(self, about: Reference) -> Maths:
        says = said(about.node.says).removesuffix(".") or label_of(about.node, self.pack)
        whose = self.whose(about)
        return text(_("“{sentence}”").format(sentence=says) + (f" ({whose})" if whose else ""))

    def phrase(self, pattern: str, tree: syntax.Call) -> Maths:
        """A call in words, such as `width is given`.

        Its arguments keep their names, unless it reads a figure from a label.
        """
        named = self if tree.function == syntax.READ else replace(self, digits=0)
        parts = [named.set(each, SIGN) for each in tree.arguments]
        if tree.function in ("count", "any", "all"):
            parts = [between(sign(";"), parts)]
        return _phrase(_(pattern), *parts)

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
        table, keys = tree.table.table, replace(self, bare=None)
        name = (
            symbol(local_symbol(table.symbol))
            if table.symbol
            else text(
                (running(said(table.label)) if table.label else cited(table.citation.clause)) + " "
            )
        )
        return row(name, fenced(between(_comma(), map(keys.set, tree.arguments)))), SIGN

    def call(self, tree: syntax.Call) -> tuple[Maths, int]:
        function, arguments = tree.function, tree.arguments
        if isinstance(tree, Sentence):
            return self.sentence(tree.about), ATOM
        if isinstance(tree, Shown):
            [name] = terms.references(tree)
            return _phrase("{first}: {second}", self.name(name)[0], self.value(name)[0]), NOT
        if function == "violated":
            return _phrase(_("not met: {first}"), self.sentence(*terms.references(tree))), NOT
        if function == "verdict" and self.digits:
            return self.with_precedence(arguments[0])
        if function in _PHRASES:
            return self.phrase(_PHRASES[function], tree), COMPARISON
        if function == "exp":
            above = replace(self, is_small=True).set(arguments[0])
            return scripts(text("e"), above=above), POWER
        inner = between(_comma(), map(self.set, arguments))
        if function == "sqrt":
            return Maths("root", parts=(inner,)), SIGN
        if function in _FENCES:
            return fenced(inner, _FENCES[function]), ATOM
        return row(text(function), fenced(inner)), ATOM

    def spread(self, tree: Spread) -> tuple[Maths, int]:
        """A function of many terms, as in `12 W + 30 W + …`.

        By its names, a sum over like items is `Σ devices (loss)`.
        """
        function = text(_(_OVER_A_LIST.get(tree.function, tree.function)))
        if tree.alike and not self.digits:
            listing, first = tree.alike
            body = replace(self, item=first).set(tree.arguments[0])
            return row(
                scripts(function, text(running(label_of(listing, self.pack)))), fenced(body)
            ), SIGN
        arguments = terms.abridged(tree.arguments)
        if tree.function == "sum":
            return between(sign("+"), (self.set(e, PRODUCT, leads=False) for e in arguments)), SUM
        return row(function, fenced(between(_comma(), map(self.set, arguments)))), ATOM


def _more(tree: Expression) -> Maths:
    """The words for the terms that a long list leaves out: `12 more`."""
    [count] = (each.count for each in syntax.walk(tree) if isinstance(each, More))
    return text(ngettext("{count} more", "{count} more", count).format(count=count))


def _comma() -> Maths:
    """The separator in a list: a comma, or a semicolon where numbers have commas of their own."""
    return sign("," if decimal_mark() == "." else ";")


def _operator(operator: str) -> Maths:
    if operator in _LINKS:
        return Maths("link", _(_LINKS[operator]))
    return sign(_SIGNS.get(operator, operator))
