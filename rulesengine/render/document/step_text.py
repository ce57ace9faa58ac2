"""Steps and items in the words of the report."""

import re

from rulesengine.render.document.model import Cell, Span, typeset
from rulesengine.render.maths.notation import symbol
from rulesengine.render.phrases import (
    EXACT,
    ROUNDED,
    capital,
    cited,
    label_of,
    running,
    said,
    symbol_of,
    title_of,
    value_words,
    within,
)
from rulesengine.render.translations import N_, _
from rulesengine.render.wording import verdict_text
from rulesengine.results.evaluation import evaluation_of
from rulesengine.results.items import Item, Step

_IF_VIOLATED = {
    "refuse": (N_("not met"), "not_applicable"),
    "fail": (N_("exceeded"), "fail"),
    "verify": (N_("to verify"), "conditional"),
    "ask": (N_("missing"), "incomplete"),
    "reroute": (N_("other path"), "incomplete"),
    "advise": (N_("advice"), "incomplete"),
}
_OUTCOMES = {
    "met": (N_("met"), "pass"),
    "unknown": (N_("undecided"), "incomplete"),
    "not_relevant": ("–", "quiet"),
}
_BASES = {
    "interpreted": N_("interpreted"),
    "derived": N_("derived"),
    "user": N_("not the standard’s"),
    "helper": N_("only helps the calculation"),
}
# `Table 7` is never parted at the end of a line.
_BEFORE_NUMBER = re.compile(r"(?<=[^\W\d]) (?=\(?(?:[A-Z]\b|\d))")


def step_label(step: Step) -> str:
    return label_of(step.node, step.evaluation.pack)


def with_symbol(label: str, step: Step, style: str = "") -> Cell:
    """A label followed by the step's symbol, so that the symbols need no list of their own."""
    written = symbol_of(step.node)
    if not written or written in label.replace(",", "").split()[:-1]:
        return [Span(label, style=style)]
    words = "" if label == written else label.removesuffix(f" {written}") + " "
    return [Span(words, style=style), typeset(symbol(written), style)]


def name_of(step: Step) -> str:
    """A step's label, and the symbol that formulas show for it."""
    label, written = step_label(step), symbol_of(step.node)
    return label if not written or written in label.split() else f"{label} {written}"


def supposed_from(step: Step, item: Item) -> str:
    """The title of a step's supposition in brackets.

    Empty if the step stands under no supposition, or if `item` stands under one too.
    """
    supposition = step.item.supposition
    return f" ({said(supposition.title)})" if supposition and not item.supposition else ""


def clause_of(step: Step) -> str:
    return _BEFORE_NUMBER.sub("\u00a0", cited(step.clause))


def text_of(step: Step, digits: int = EXACT) -> str:
    """A step's value as text. A number is never parted from its unit."""
    text = value_words(step, digits)
    return text if step.number is None else text.replace(" ", "\u00a0")


def span_of(step: Step, digits: int = EXACT, style: str = "") -> Span:
    return Span(text_of(step, digits), step.key, "quiet" if step.value is None else style)


def badge_of(rule: Step) -> Span:
    text, style = _OUTCOMES.get(rule.outcome) or _IF_VIOLATED[rule.data["effect"]]
    mark = "*" if rule.is_provisional else ""
    return Span(_(text) + mark, rule.key, style)


def basis_of(step: Step) -> str:
    """The word for a step's basis, such as `interpreted`. Empty for the standard's own word."""
    basis = step.data.get("basis", "stated")
    return _(_BASES[basis]) if basis in _BASES else ""


def citation_of(step: Step, basis: bool = True) -> Cell:
    if not step.clause:
        return []
    remark = [Span(f" ({basis_of(step)})", style="small")] if basis and basis_of(step) else []
    return [Span(clause_of(step)), *remark]


def cell_of(step: Step | None, digits: int = ROUNDED, style: str = "") -> Cell:
    """A step's value or outcome for a narrow column, where a field that was left out is a dash."""
    if step is None or "absent" in step.data:
        return [Span("–", style="quiet")]
    return [badge_of(step) if step.outcome else span_of(step, digits, style)]


def heading_of(item: Item) -> str:
    top, supposition = item.outermost, item.supposition
    whole = "" if item.title else _("calculated whole")
    parts = (
        [title_of(top), within(item, top), whole] if item.parent else [running(_("Whole design"))]
    )
    if supposition and supposition.scope.parent is None:
        parts.append(said(supposition.title))
    text = ", ".join(filter(None, parts))
    return _("Supposed: {place}").format(place=text) if supposition else capital(text)


def verdict_cell(item: Item) -> Cell:
    """The item's own verdict, if it has one."""
    verdict = item.evaluation and evaluation_of(item).verdicts.get(item.id)
    return [Span(verdict_text(verdict), style=verdict.value)] if verdict else []


def abridged(name: str, length: int) -> str:
    """A name cut to a length in its middle, since names most often differ at their end.

    >>> abridged("outgoing feeder 12", 10)
    'outg…er 12'
    """
    name, tail = " ".join(name.split()), length // 2
    return name if len(name) <= length else f"{name[: length - tail - 1]}…{name[-tail:]}"


def shortened(text: str, length: int) -> str:
    """A text on one line, cut to a length at its end.

    >>> shortened("outgoing feeder 12", 10)
    'outgoing …'
    """
    text = " ".join(text.split())
    return text if len(text) <= length else f"{text[: max(length - 1, 1)]}…"
