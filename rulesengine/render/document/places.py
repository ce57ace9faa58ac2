"""Where in the design something holds, and the actual values that a rule was decided on."""

from rulesengine.render.document.model import BREAK, Cell, Span, joined, plain
from rulesengine.render.document.step_text import span_of
from rulesengine.render.phrases import (
    SHORT,
    every_item,
    operands_shown,
    running,
    where_of,
    within,
)
from rulesengine.render.translations import _, ngettext
from rulesengine.results.items import Step
from rulesengine.results.outline import Outline
from rulesengine.results.steps import grouped
from rulesengine.results.summary import actual_values, compared, gaps

_NAMED = 3


def places(outline: Outline, entries: list[Step], most: int | None = _NAMED) -> Cell:
    """The items of the design in which some steps stand, each leading to its step."""
    cells: list[Cell] = []
    for group in grouped(entries, lambda each: each.item.owner.scope):
        owners = {each.item.owner.id: each for each in reversed(group)}
        scope = group[0].item.owner.scope
        if len(owners) == outline.counts[scope] > 1:
            cells.append([Span(every_item(scope), group[0].key)])
        else:
            firsts = (each for each in group if owners[each.item.owner.id] is each)
            whole = running(_("Whole design"))
            cells += ([Span(where_of(each.item.owner) or whole, each.key)] for each in firsts)
    rest = len(cells) - 1
    if most and rest >= most:
        more = ngettext("and {count} more", "and {count} more", rest).format(count=rest)
        return [*cells[0], Span(f" {more}", style="quiet")]
    return joined(cells, Span("; "))


def found(outline: Outline, rules: list[Step], most: int | None = None) -> list[Cell]:
    """One rule's actual values and evidence, a line for each place or for places that agree.

    Where it is met in more ways than `most`, the place nearest the limit stands for them all.
    """
    alike = grouped(rules, _what_decided)
    is_met = rules[0].outcome == "met"
    if is_met and len(alike) > (most or len(alike)):
        return [_extremes(outline, rules)]
    if not is_met and (apart := gaps([group[0] for group in alike])):
        alike.sort(key=lambda group: -apart[group[0].key])
    lines = [_line(outline, group, _NAMED if most else None) for group in alike[:most]]
    if rest := sum(map(len, alike[len(lines) :])):
        more = ngettext(
            "and {count} more, listed under “Conditions”",
            "and {count} more, listed under “Conditions”",
            rest,
        )
        lines.append(plain(more.format(count=rest), "quiet"))
    return lines


def _what_decided(rule: Step) -> tuple[object, ...]:
    return rule.item.aside, rule.evidence, *(str(each.value) for each in actual_values(rule))


def _line(outline: Outline, rules: list[Step], named: int | None) -> Cell:
    first = rules[0]
    where: Cell = []
    if first.item.where and len(rules) == 1:
        where = [Span(where_of(first.item), first.key)]
    elif first.item.where:
        aside = within(first.item, first.item.owner)
        where = places(outline, rules, named) + plain(aside and f", {aside}")
    cell = joined([where, _actual(first)], Span(" – "))
    if first.evidence:
        if cell:
            cell.append(BREAK)
        cell += plain(_("Evidence: {text}").format(text=first.evidence))
    return cell


def _actual(rule: Step) -> Cell:
    cells = (
        [Span(f"{name}: ", style="quiet"), span_of(entry, SHORT)]
        for name, entry in operands_shown(rule)
    )
    return joined(cells, Span("; "))


def _extremes(outline: Outline, rules: list[Step]) -> Cell:
    """One line for a rule that is met in many places.

    It gives the range of the values, or else the place nearest the limit, or else the first.
    """
    count = len(rules)
    if numbers := compared(rules, 1):
        lowest, *_between, highest = sorted(rules, key=lambda rule: numbers[rule.key])
        ends = [
            [span_of(entry, SHORT)]
            for rule in (lowest, highest)
            for _name, entry in operands_shown(rule)
            if entry.number is not None
        ]
        [name] = (name for name, entry in operands_shown(lowest) if entry.number is not None)
        named = [Span(f"{name}: ", style="quiet"), *joined(ends, Span(" … "))]
        return joined([places(outline, rules), named], Span(" – "))
    if apart := gaps(rules):
        lead = ngettext("(closest of {count})", "(closest of {count})", count)
        example = min(rules, key=lambda rule: apart[rule.key])
    else:
        lead, example = ngettext("(one of {count})", "(one of {count})", count), rules[0]
    return [*_line(outline, [example], None), Span(f" {lead.format(count=count)}", style="small")]
