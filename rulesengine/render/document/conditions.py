"""The standard's conditions, and how the design meets them."""

from typing import NamedTuple

from rulesengine.language import syntax
from rulesengine.packs.nodes import Effect, Rule
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import Header
from rulesengine.render.document.clause_index import place_in_index
from rulesengine.render.document.formula_cells import formula_cell
from rulesengine.render.document.model import (
    Block,
    Cell,
    Chapter,
    Column,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    plain,
    prose,
    titled,
)
from rulesengine.render.document.places import found
from rulesengine.render.document.step_text import badge_of, citation_of, clause_of, span_of
from rulesengine.render.maths.formulas import requirement_text
from rulesengine.render.phrases import breach_text, said, where_of
from rulesengine.render.translations import _, language, ngettext
from rulesengine.results.evaluation import evaluation_of
from rulesengine.results.items import Step
from rulesengine.results.outline import Outline
from rulesengine.results.summary import Ruling, rulings

# More lines than these go under their rule, where they have the whole width.
_FEW_LINES = 6
# More lines that all say "met" would hide the ones that matter.
_MET_LINES = 2


def conditions_chapter(outline: Outline, is_full: bool) -> Chapter:
    """The chapter of conditions.

    The standard's conditions stand in its own order. Ours and any others follow apart.
    """
    every = [ruling for each in outline.summary.rules for ruling in each]
    every.sort(key=lambda each: place_in_index(outline.pack, each.rule.citation.clause))
    applying = [each for each in every if each.first.outcome != "not_relevant"]
    idle = [each for each in every if each.first.outcome == "not_relevant"]
    vouching, calculated = _vouched_and_calculated(applying)

    clause = Column(_("Clause"), 13)
    outcome = Column(_("Outcome"), 9.5 if language() == "en" else 12.5)
    stated = [Column(_("Statement"), 42), Column(_("Stated"), 9), Column(_("Evidence"), 26.5)]
    blocks = titled(
        _("Vouched for by people"),
        _("No calculation can check these statements. Whoever signs answers for them."),
        [clause, *stated, outcome],
        _vouched_rows(outline, vouching),
    )
    columns = [Column(_("Requirement"), 42), Column(_("Actual value and evidence"), 35.5)]
    for author in _authors(outline.pack):
        own = [each for each in calculated if _author_of(each.rule, outline.pack) == author]
        blocks += _author_blocks(outline, author, own, [clause, *columns, outcome], is_full)
        if is_full and author != _ours():
            blocks += _not_applying([e for e in idle if _author_of(e.rule, outline.pack) == author])
    return Chapter(_("Conditions"), blocks, new_page=False)


def _vouched_and_calculated(applying: list[Ruling]) -> tuple[list[Step], list[Ruling]]:
    """The steps of the rules that read a person's statement, and the rules that read more.

    A rule can be among both. One that has evidence is always among the second.
    """
    vouching, calculated = [], []
    for ruling in applying:
        vouched = [entry.data.get("vouched", False) for entry in _operands(ruling.first)]
        if any(vouched):
            vouching += ruling.steps
        if not vouched or not all(vouched) or ruling.evidence:
            calculated.append(ruling)
    return vouching, calculated


class _Author(NamedTuple):
    """Whose conditions a table lists, as its heading and the remark below that."""

    heading: str
    remark: str = ""


def _author_blocks(
    outline: Outline, author: _Author, own: list[Ruling], columns: list[Column], is_full: bool
) -> list[Block]:
    # What could only ever lead to advice is no condition, and a short report leaves it out.
    listed = [e for e in own if is_full or e.first.outcome != "met" or not _advises(e)]
    rows = [row for ruling in listed for row in _rows(outline, ruling, is_full)]
    return titled(*author, columns, rows) + _passed_checks(len(own) - len(listed))


def _ours() -> _Author:
    remark = _(
        "These rest on our reading where the standard is silent or unclear, "
        "or are checks of our own."
    )
    return _Author(_("Conditions as we read them, and further checks"), remark)


def _of_pack(header: Header) -> _Author:
    if header.company:
        return _Author(_("House rules of {company}").format(company=header.company))
    return _Author(_("Conditions of {standard}").format(standard=said(header.title)))


def _authors(pack: Pack) -> list[_Author]:
    standards = map(_of_pack, (pack.header, *pack.lenders, *pack.supplements))
    return list(dict.fromkeys([*standards, _ours(), *map(_of_pack, pack.house_rules)]))


def _author_of(rule: Rule, pack: Pack) -> _Author:
    for header in (*pack.supplements, *pack.house_rules):
        if rule.origin == header.id:
            return _of_pack(header)
    standard = next((each for each in pack.lenders if each.id == rule.origin), pack.header)
    return _of_pack(standard) if rule.citation.basis == "stated" else _ours()


def _advises(ruling: Ruling) -> bool:
    return ruling.rule.effect is Effect.ADVISE and ruling.rule.citation.basis != "user"


def _operands(rule: Step) -> list[Step]:
    return [
        each for each in evaluation_of(rule.item).relevant.compared_in(rule) if not each.holds_items
    ]


def _passed_checks(count: int) -> list[Block]:
    text = ngettext(
        "{count} further check gave no cause for advice.",
        "{count} further checks gave no cause for advice.",
        count,
    )
    return [Paragraph(plain(text.format(count=count), "small"))] if count else []


def _not_applying(idle: list[Ruling]) -> list[Block]:
    """A table of the conditions that do not apply, so an auditor sees that none was overlooked."""
    rows = [
        Row([plain(clause_of(each.first), "small"), prose(said(each.rule.says), "small")])
        for each in idle
        if each.rule.effect is not Effect.ADVISE
    ]
    lead = _("These concern cases that the design does not have or describe:")
    table = Table([Column("", 13), Column("", 87)], rows)
    return [Paragraph(plain(lead, "quiet")), table] if rows else []


def _requirement(ruling: Ruling, is_full: bool) -> Cell:
    """A rule's sentence, and in a full report its formula too if that calculates something."""
    parts = syntax.walk(ruling.rule.require)
    calculates = is_full and any(isinstance(each, syntax.Arithmetic) for each in parts)
    calculates = calculates and bool(requirement_text(ruling.first))
    formula = [each._replace(style="small") for each in formula_cell(ruling.first) if calculates]
    return joined([prose(said(ruling.rule.says)), formula])


def _rows(outline: Outline, ruling: Ruling, is_full: bool) -> list[Row]:
    first, rules = ruling.first, ruling.steps
    most = (_MET_LINES if is_full else 1) if first.outcome == "met" else None
    lines = found(outline, rules, most)
    shown = next((rule for rule in rules if rule.is_provisional), first)
    below = lines if len(lines) > _FEW_LINES else []
    if below:
        many = ngettext(
            "In {count} place, as follows.", "In {count} places, as follows.", len(rules)
        )
        lines = [plain(many.format(count=len(rules)), "quiet")]
    if first.outcome == "violated" and ruling.rule.breach:
        lines.insert(0, plain(breach_text(ruling), "strong"))
    cells = [citation_of(first), _requirement(ruling, is_full), joined(lines), [badge_of(shown)]]
    row = Row([*cells], targets=[rule.key for rule in rules])
    return [row, *(Row([line]) for line in below)]


def _vouched_rows(outline: Outline, rules: list[Step]) -> list[Row]:
    """The rows for people's statements, one for each rule that reads them.

    A statement that no rule reads directly has a row too.
    """
    readers: dict[str, list[Step]] = {}
    for rule in rules:
        for entry in _operands(rule):
            readers.setdefault(entry.key, []).append(rule)
    rows = []
    for entry in outline.steps.values():
        if entry.data.get("vouched"):
            evidence = plain(entry.evidence) or plain(_("none given"), "quiet")
            where = [Span(f"{where_of(entry.item)}: ")] if entry.item.where else []
            stated = [[*where, span_of(entry)], evidence]
            for read, steps in rulings(readers.get(entry.key, ())):
                cells = [citation_of(steps[0]), prose(said(read.says)), *stated]
                rows.append(Row([*cells, [badge_of(steps[0])]], targets=[e.key for e in steps]))
            if entry.key not in readers and "absent" not in entry.data:
                rows.append(Row([citation_of(entry), prose(said(entry.says)), *stated, []]))
    return rows
