"""For the first page: whatever keeps the design from a pass, or qualifies one."""

from collections.abc import Iterator

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.nodes import Effect
from rulesengine.render import wording
from rulesengine.render.document.model import (
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Row,
    Span,
    joined,
    plain,
    prose,
    titled,
)
from rulesengine.render.document.places import found, places
from rulesengine.render.document.step_text import citation_of, span_of, step_label
from rulesengine.render.phrases import ROUNDED, breach_text, capital, remedy_text, said, where_of
from rulesengine.render.translations import _, ngettext, some_of
from rulesengine.results.items import Step
from rulesengine.results.outline import Outline
from rulesengine.results.steps import grouped
from rulesengine.results.table_rows import row_of


def findings(outline: Outline, is_full: bool) -> Iterator[Block]:
    yield from _violated(outline, Effect.REFUSE)
    faults = outline.summary.faults
    yield from _listed(outline, _("What cannot be computed"), _("Why"), faults, "fault")
    yield from _violated(outline, Effect.FAIL)
    yield from _violated(outline, Effect.ASK)
    missing = grouped((e for e in outline.steps.values() if "missing" in e.data), lambda e: e.node)
    yield from _listed(outline, _("Missing facts"), _("Meaning"), missing, "says")
    yield from _violated(outline, Effect.VERIFY)
    rows = [
        Row([plain(where_of(each.item)), [span_of(each, ROUNDED)]])
        for each in outline.summary.estimates
    ]
    columns = [Column(_("Where"), 80), Column(_("Estimate"), 20, True)]
    yield from titled(_(wording.ESTIMATES), "", columns, rows)
    for effect in (Effect.REROUTE, Effect.ADVISE):
        yield from _violated(outline, effect)
    for pointer in outline.summary.pointers:
        yield Heading(_(wording.SEE_ALSO))
        yield Paragraph(prose(said(pointer.says)))


def obligations_cell(outline: Outline) -> Cell:
    """The count of open obligations, which stays on the first page even if the list runs over."""
    evaluation = outline.evaluation
    if not (count := len(evaluation.obligations)):
        if evaluation.verdict in (Verdict.INCOMPLETE, Verdict.NOT_APPLICABLE):
            return plain(_("None so far, but the design is not verified."))
        return plain(_("None."))
    if bare := sum(not each.evidence for each in evaluation.obligations):
        text = ngettext(
            "{count} open; {bare} with no evidence yet.",
            "{count} open; {bare} with no evidence yet.",
            count,
        )
    else:
        text = ngettext(
            "{count} open; evidence is recorded.", "{count} open; evidence is recorded.", count
        )
    return plain(text.format(count=count, bare=bare), "strong")


def _violated(outline: Outline, effect: Effect) -> list[Block]:
    rows = []
    for ruling in outline.summary.violated(effect):
        actual = found(outline, ruling.steps, most=2)
        if ruling.lacks_evidence:
            actual.append(plain(_("Evidence is still needed."), "strong"))
        what = joined([plain(breach_text(ruling), "strong"), prose(remedy_text(ruling))])
        rows.append(Row([citation_of(ruling.first), what, joined(actual)]))
    title = _("Open obligations") if effect is Effect.VERIFY else _(wording.CONSEQUENCES[effect])
    columns = [Column(_("Clause"), 13), Column(_("Finding"), 50), Column(_("Actual value"), 37)]
    return titled(title, "", columns, rows)


def _listed(
    outline: Outline, title: str, column: str, groups: list[list[Step]], key: str
) -> list[Block]:
    rows = []
    for group in groups:
        first = group[0]
        why = prose(capital(said(first.data.get(key, ""))))
        found = (row_of(outline.evaluation.portable_facts, step.key) for step in group)
        if listed := list(dict.fromkeys(filter(None, found))):
            why = joined(
                [why, plain(_("Listed in {rows}").format(rows=some_of(listed, 6)), "quiet")]
            )
        rows.append(Row([[Span(step_label(first), first.key)], why, places(outline, group)]))
    columns = [Column(_("What"), 28), Column(column, 50), Column(_("Where"), 22)]
    return titled(title, "", columns, rows)
