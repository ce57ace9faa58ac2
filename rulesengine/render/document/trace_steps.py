"""The relevant trace for a page: its steps by item, and what each of them shows."""

from collections.abc import Iterable, Iterator

from markupsafe import Markup

from rulesengine.packs.nodes import Rule
from rulesengine.render.document.step_text import basis_of
from rulesengine.render.maths.formulas import equation_of, facts_of, substitution_of
from rulesengine.render.maths.mathml import mathml
from rulesengine.render.maths.notation import NOTHING, Maths, linear
from rulesengine.render.phrases import EXACT, cited, said
from rulesengine.render.translations import N_, _
from rulesengine.results.items import Item, Step
from rulesengine.results.outline import Outline
from rulesengine.results.trace.step_values import OTHERWISE

# The steps of a longer list have their formulas as plain text, which takes a third of the room.
_TYPESET_ITEMS = 100
# A list that is longer still has a row for each item in a table, and no steps of its own.
_LISTED_ITEMS = 1000
_REMARKS = {"reason": N_("Reason"), "note": N_("Note"), "remedy": N_("Remedy")}
_AS_TYPED = {"fault": N_("Fault"), "typed": N_("Typed"), "evidence": N_("Evidence")}


class PageTrace:
    """The relevant trace, with the working of any further steps that the page links to."""

    def __init__(self, outline: Outline, linked: Iterable[str] = ()) -> None:
        self.outline = outline
        self.all_steps = outline.evaluation.relevant.closure([*outline.steps, *linked])
        self.steps = {key: e for key, e in self.all_steps.items() if not self._is_tabulated(e.item)}

    @property
    def by_item(self) -> dict[Item, list[Step]]:
        return self.outline.by_item(self.steps.values())

    @property
    def tabulated(self) -> list[Step]:
        return [step for key, step in self.all_steps.items() if key not in self.steps]

    def _is_tabulated(self, item: Item) -> bool:
        return self.outline.counts[item.owner.scope] > _LISTED_ITEMS


def details_of(entry: Step, outline: Outline) -> Iterator[tuple[str, str]]:
    """What the trace says of a step, besides its value and its links."""
    step = entry.data
    if step.get("default"):
        yield _("Source"), _("not given") if "absent" in step else _("default")
    if step.get("vouched"):
        yield _("Source"), _("vouched for by a person")
    clause, basis = cited(entry.clause), basis_of(entry)
    if clause or basis:
        yield _("Clause"), f"{clause} ({basis})" if clause and basis else clause or basis
    if "case" in step:
        yield _("Case"), said(step["case"])
    yield from _condition(entry)
    yield from _formula(entry, outline.counts[entry.item.scope] <= _TYPESET_ITEMS)
    yield from ((_(title), said(step[key])) for key, title in _REMARKS.items() if step.get(key))
    yield from ((_(title), step[key]) for key, title in _AS_TYPED.items() if step.get(key))
    if source := outline.sources.get(entry.key):
        yield _("Typed at"), source


def _condition(entry: Step) -> Iterator[tuple[str, str]]:
    """A line for each fact, with its numbers if it has any."""
    if entry.data.get("when") == OTHERWISE:
        yield _("When"), _("otherwise: no other case applies")
    elif facts := facts_of(entry, EXACT):
        lines = dict.fromkeys(_with_numbers(*map(linear, each)) for each in facts)
        title = _("Applies as") if isinstance(entry.node, Rule) else _("When")
        yield title, Markup("<br>").join(lines)


def _with_numbers(names: str, numbers: str) -> str:
    """A fact by its names and then by its numbers, unless the second says it all.

    >>> _with_numbers("h > 2 m", "2.2 m > 2 m"), _with_numbers("kind = MCB", "kind: MCB")
    ('h > 2 m, here 2.2 m > 2 m', 'kind: MCB')
    """
    name, has_colon, _value = numbers.partition(": ")
    is_said = numbers == names or (has_colon and name in names)
    return numbers if is_said else f"{names}, {_('here')} {numbers}"


def _formula(entry: Step, is_typeset: bool) -> Iterator[tuple[str, str]]:
    def shown(maths: Maths) -> str:
        return mathml(maths) if is_typeset and entry.number is not None else linear(maths)

    if (equation := equation_of(entry)) is None:
        return
    formula, numbers = shown(equation.formula), substitution_of(entry, EXACT)
    if equation.units != NOTHING:
        formula = Markup("{}<br><small>{}</small>").format(formula, shown(equation.units))
    is_test = isinstance(entry.node, Rule) or isinstance(entry.value, bool)
    yield (
        (_("Requires") if isinstance(entry.node, Rule) else _("Test") if is_test else _("Formula")),
        formula,
    )
    if numbers and numbers != equation.formula:
        yield (_("Here") if is_test else _("Substituted")), shown(numbers)
