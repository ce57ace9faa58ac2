"""A pack's words and a design's numbers, as people read them on every front.

Every text of a pack is shown through `said`, every clause through `cited`, and every number
through `numeral`.
"""

import re

from rulesengine.language.syntax import Word
from rulesengine.packs.breaches import FIGURE
from rulesengine.packs.nodes import Field, Input, Listing, Node, Scope, Supposition, Value
from rulesengine.packs.pack import Pack
from rulesengine.presentation.reading import presentation_of
from rulesengine.render.translations import N_, _, language, of_pack, pgettext, with_decimal_mark
from rulesengine.results.evaluation import evaluation_of
from rulesengine.results.items import Item, Step
from rulesengine.results.summary import Ruling, actual_values, result_text

# Significant digits. ROUNDED is as in summaries.
TYPED, EXACT, SHORT, ROUNDED = 12, 6, 4, 0
_OPERANDS = 6
# Contexts in the catalogues.
SYMBOL, CLAUSE, UNIT = "symbol", "clause", "unit"
# The word before the number of a table, a figure or the like.
CLAUSE_WORDS = re.compile(r"(?:^|(?<=[,;] ))[A-Z][a-z]+(?: [a-z]+)*(?= \(?[A-ZА-Я\d]|[,;]|$)")
# A pack's catalogue has the whole phrase, since `every` may change with the noun's gender.
EVERY = "every {item}"
_SENTENCE_END = re.compile(r"(?<=[.?]) ")
# Not a symbol or an abbreviation, such as `T max` or `IP`.
_WORD_START = re.compile(r".[a-zа-яё]|[AВСУ] [a-zа-яё]{3}")
# An adjective before its noun, as in "Höchster Strom". Nouns keep their capital.
_GERMAN_ADJECTIVE = re.compile(r"\w{4,}e[rs]? (\w{6,}e[rs]? )?[A-ZÄÖÜ][a-zäöü]{2}")
UNIT_NAME = re.compile(r"[^\W\d²³]+")
_STATES = {
    **{"met": N_("met"), "violated": N_("violated"), "not_relevant": N_("not relevant")},
    **{"unknown": N_("unknown"), "withheld": N_("withheld"), "uncomputable": N_("uncomputable")},
}


def said(text: str) -> str:
    """A pack's label or sentences in the reader's language.

    What no catalogue has stays in the pack's own words.
    """
    return text if language() == "en" else of_pack(text) or _said_in_parts(text)


def _said_in_parts(text: str) -> str:
    """Translates sentences that the trace has joined, such as a rule's remedies, piece by piece."""
    for end in _SENTENCE_END.finditer(text):
        if first := of_pack(text[: end.start()]):
            return f"{first} {said(text[end.end() :])}"
    return text


def cited(clause: str) -> str:
    """A citation in the reader's language. Its numbers and letters stay as they are."""
    if language() == "en":
        return clause
    named = "".join(of_pack(part) or part for part in re.split("([,;] )", clause))
    return CLAUSE_WORDS.sub(lambda word: of_pack(word[0], CLAUSE) or word[0], named)


def local_symbol(symbol: str) -> str:
    return of_pack(symbol, SYMBOL) or symbol


def local_unit(unit: str) -> str:
    return UNIT_NAME.sub(lambda name: pgettext(UNIT, name[0]), unit)


def plain_numeral(text: str) -> str:
    """A number and any unit in the reader's language, with a minus that a spreadsheet reads."""
    if language() != "en" and (found := re.fullmatch(r"(\D*\d\S*)( .*|)", text)):
        text = with_decimal_mark(found[1]) + local_unit(found[2])
    return text


def numeral(text: str) -> str:
    """A number and any unit in the reader's language, with a typographic minus.

    >>> from rulesengine.render.translations import speaking
    >>> with speaking("de"):
    ...     numeral("-2.5 K")
    '−2,5 K'
    """
    text = plain_numeral(text)
    return f"−{text[1:]}" if text.startswith("-") else text


def words(name: str) -> str:
    """A pack's name for a choice, a case or a kind of item."""
    return said(name.replace("_", " "))


def choice_text(node: Node, choice: str) -> str:
    spelling = node.spellings.get(choice) if isinstance(node, Input) else None
    return said(spelling) if spelling else words(choice)


def capital(text: str) -> str:
    """The text with a capital first letter. Unlike `str.capitalize`, it leaves the others alone."""
    return text[:1].upper() + text[1:]


def lowered(text: str) -> str:
    """The text with a small first letter, for use within a sentence.

    A symbol or an abbreviation keeps its capital, and so does a German noun.

    >>> lowered("Rated current"), lowered("IP code")
    ('rated current', 'IP code')
    """
    start = _GERMAN_ADJECTIVE if language() == "de" else _WORD_START
    return text[0].lower() + text[1:] if start.match(text) else text


def running(label: str) -> str:
    """A label for use within a sentence or a formula, where a comma would seem to part two things.

    >>> running("Air temperature, top")
    'air temperature (top)'
    """
    # Other languages have a comma before every dependent clause.
    if language() == "en":
        label = re.sub(r"^([^,(]+), ([^,(]+)$", r"\1 (\2)", label)
    return lowered(label)


def symbol_of(node: Node) -> str:
    """A node's symbol, or an empty text. A name of one letter is its own symbol."""
    if node.symbol:
        return local_symbol(node.symbol)
    return node.name if len(node.name) == 1 else ""


def label_of(node: Node, pack: Pack) -> str:
    if label_of not in pack.compiled:
        facts = presentation_of(pack).facts
        pack.compiled[label_of] = {name.node: label for label, name in facts if name}
    if label := pack.compiled[label_of].get(node) or node.term or node.label:
        return said(label)
    name = node.key if isinstance(node, Field) else node.name
    # `k` and `K` are different things.
    return name if len(name) == 1 else said(capital(re.sub("[_.]", " ", name)))


def form_label(node: Field) -> str:
    """A field's label in a form: the pack's, or else made from the key that a design uses.

    A key of one or two letters is a symbol or an abbreviation.
    """
    key = node.key.rpartition(".")[2]
    short = key.upper() if len(key) == 2 else key
    return said(node.label or (key.replace("_", " ").capitalize() if len(key) > 2 else short))


def list_name(scope: Scope) -> str:
    holder = scope.holder
    return said(holder.heading) if holder else _("Whole design")


def every_item(scope: Scope) -> str:
    item = scope.item.replace("_", " ")
    return of_pack(EVERY.format(item=item)) or _("every {item}").format(item=said(item))


def item_name(item: Item) -> str:
    """An item's name. A supposed copy's name ends in the pack's words for the supposition."""
    supposition = item.supposition
    if not supposition or supposition.scope is not item.scope:
        return item.name
    return item.name.removesuffix(supposition.title) + said(supposition.title)


def title_of(item: Item) -> str:
    """An item's kind and name, as in `device Q1`. Only the kind is translated."""
    holder, title = item.scope.holder, item.title
    if not title or language() == "en":
        return title
    if holder and holder.type and holder.type.sort == "item":
        return said(title)
    return f"{words(item.scope.item)} {item_name(item)}".strip()


def where_of(item: Item) -> str:
    """An item's place in the design, in the reader's language: `feeders, device Q1`."""
    if item.parent is None or language() == "en":
        return item.where
    if item.parent.parent is None and isinstance(item.scope.holder, Listing):
        return title_of(item) if item.name.isdigit() else item_name(item)
    return ", ".join(filter(None, (where_of(item.parent), title_of(item))))


def within(item: Item, outer: Item) -> str:
    """What an item's place adds to that of one that holds it: `part 2`."""
    return where_of(item).removeprefix(where_of(outer)).removeprefix(", ")


def value_words(step: Step, digits: int = EXACT) -> str:
    """A step's value in words, or why it has none.

    Inputs keep their digits. An asterisk marks a provisional value.
    """
    data, value = step.data, step.value
    if value is None:
        if state := step.outcome or data.get("status"):
            return _(_STATES[state])
        return said(data["absent"]) if "absent" in data else _("missing")
    if step.number is not None:
        digits = TYPED if data["kind"] == "input" else digits
        text = numeral(evaluation_of(step.item).figures.text(value, data["unit"], digits))
        text = f"≈ {text}" if "estimated" in data else text
    elif isinstance(value, bool):
        text = _("yes") if value else _("no")
    else:
        text = _shown_as(step.item, step.node, text_words(step.node, value))
    text = text or _("none")
    return f"{text}*" if step.is_provisional else text


def text_words(node: Node, value: str | list[str] | tuple[str, ...]) -> str:
    """A text or a list of choices, for people.

    Choices are the pack's words. Any other text is the design's, and stays as it was typed.
    """
    texts = [value] if isinstance(value, str) else value
    is_choice = isinstance(node, Supposition) or bool(node.type and node.type.options)
    is_choice = bool(node.choices) if isinstance(node, Input) else is_choice
    return ", ".join(choice_text(node, each) if is_choice else each for each in texts)


def _shown_as(item: Item, node: Node, text: str) -> str:
    case = item.case(node) if isinstance(node, Value) else None
    if case and isinstance(case.formula, Word) and text == case.formula.value:
        text = said(text)
    return said(case.shown_as).replace("{value}", text) if case and case.shown_as else text


def result_words(item: Item, node: Node) -> str:
    """A result as a table of results shows it. Empty where it is not relevant."""
    text = result_text(item, node)
    if not text or text in _STATES:
        return text and _(_STATES[text])
    if node.type and node.type.sort == "number":
        return plain_numeral(text)
    return value_words(step) if (step := item.own(node)) else text


def operand_name(entry: Step, seen_from: Item) -> str:
    name = running(label_of(entry.node, entry.evaluation.pack))
    if (supposition := entry.item.supposition) and not seen_from.supposition:
        return f"{name} ({running(said(supposition.title))})"
    is_near = entry.item.scope in seen_from.scope.lineage()
    return name if is_near or not entry.item.title else f"{name} ({title_of(entry.item)})"


def operands_shown(rule: Step) -> list[tuple[str, Step]]:
    """Each value that a rule was decided on, with its name."""
    return [(operand_name(each, rule.item), each) for each in actual_values(rule)[:_OPERANDS]]


def place_of(item: Item) -> str:
    """An item's place by names alone: `feeders, Q1`."""
    return ", ".join(dict.fromkeys(filter(None, (item.outermost.name, item.owner.name))))


def found_line(rule: Step) -> str:
    """Where a rule stands, and the actual values."""
    values = (f"{name} = {value_words(each, SHORT)}" for name, each in operands_shown(rule))
    return ": ".join(filter(None, (place_of(rule.item), "; ".join(values))))


def breach_text(ruling: Ruling) -> str:
    """The sentence that says what is wrong where a rule is violated.

    The rule's own sentence says what should be so, and would read as if it were.
    """
    sentence, figures, item = ruling.breach
    if not sentence:
        return _("Not met: {requirement}").format(requirement=said(ruling.rule.says))

    def figure(found: re.Match[str]) -> str:
        entry = figures.get(found[1])
        return value_words(entry, SHORT) if entry else "–"

    text = FIGURE.sub(figure, said(sentence))
    return f"{place_of(item)}: {text}" if item else text


def remedy_text(ruling: Ruling) -> str:
    return " ".join(map(said, ruling.remedies))
