"""What the result rests on besides the design's facts and the standard's word."""

from collections.abc import Iterable

from rulesengine.packs.nodes import Field
from rulesengine.render.document.clause_index import clause_list, clause_order
from rulesengine.render.document.model import (
    Block,
    Cell,
    Chapter,
    Column,
    Paragraph,
    Row,
    Span,
    joined,
    plain,
    prose,
    titled,
)
from rulesengine.render.document.places import places
from rulesengine.render.document.step_text import span_of, step_label
from rulesengine.render.phrases import capital, list_name, running, said, words
from rulesengine.render.translations import N_, _, ngettext
from rulesengine.results.items import Step
from rulesengine.results.outline import Outline
from rulesengine.results.steps import grouped

# Each basis with its heading and its remark.
_BASES = {
    "user": (
        N_("Overrides and house rules"),
        N_("Figures and rules that come from the design or from a company."),
    ),
    "derived": (N_("Derived data"), N_("These figures are not from the standard’s text.")),
    "interpreted": (
        N_("Interpretations"),
        N_("Where the standard is silent or unclear, and how it was read."),
    ),
}
_ACTIONS = {"replaced": N_("Replaced"), "amended": N_("Amended"), "removed": N_("Removed")}


class Assumptions:
    """The defaults, overrides and interpretations behind a result.

    `warnings` are those of reading the design: a field and a cause each.
    """

    def __init__(self, outline: Outline, warnings: Iterable[tuple[str, str]]) -> None:
        self.outline = outline
        self.warnings = list(warnings)
        self.used = [entry for entry in outline.steps.values() if "status" not in entry.data]
        self.by_basis = {
            basis: _by_reason([each for each in self.used if each.data.get("basis") == basis])
            for basis in _BASES
        }
        defaults = grouped((e for e in outline.inputs if e.data.get("default")), lambda e: e.node)
        self.defaults = [group for group in defaults if "absent" not in group[0].data]
        self.left_out = [group for group in defaults if "absent" in group[0].data]

    def tally(self, is_full: bool) -> Cell:
        """How many there are of each kind, for the first page, so that no override goes unseen."""
        vouched = sum(bool(e.data.get("vouched") and "typed" in e.data) for e in self.used)
        defaults, warnings = len(self.defaults), len(self.warnings)
        user, derived, read = map(len, self.by_basis.values())
        counts = (
            (
                vouched,
                ngettext("{count} statement by people", "{count} statements by people", vouched),
            ),
            (defaults, ngettext("{count} default", "{count} defaults", defaults)),
            (
                user,
                ngettext(
                    "{count} override or house rule", "{count} overrides or house rules", user
                ),
            ),
            (read, ngettext("{count} interpretation", "{count} interpretations", read)),
            (
                derived,
                ngettext("{count} set of derived data", "{count} sets of derived data", derived),
            ),
        )
        things = ", ".join(text.format(count=count) for count, text in counts if count)
        listing = _("{things}; this report lists them.")
        listing = listing if is_full else _("{things}; the full report lists them all.")
        sentences = [listing.format(things=things) if things else _("The facts alone.")]
        if warnings:
            gave = ngettext(
                "Reading the design gave {count} warning.",
                "Reading the design gave {count} warnings.",
                warnings,
            )
            sentences.append(gave.format(count=warnings))
        return plain(" ".join(sentences))

    def chapter(self, is_full: bool) -> Chapter:
        blocks: list[Block] = titled(
            _("Changes to the standard"),
            _("The house rules make these. What follows from them is not the standard’s result."),
            [Column(_("Change"), 18), Column(_("Kind"), 18), Column(_("Name"), 64)],
            [
                Row(
                    [plain(_(_ACTIONS[each.action])), plain(_(each.kind)), plain(each.name, "code")]
                )
                for each in self.outline.pack.changes
            ],
        )
        if is_full:
            blocks += self._warnings()
        for basis, (title, remark) in _BASES.items():
            if is_full or basis != "interpreted":
                blocks += self._reasons(_(title), _(remark), self.by_basis[basis], "reason")
        if is_full:
            notes = _by_reason([each for each in self.used if "note" in each.data], "note")
            blocks += self._reasons(_("Notes on the standard"), "", notes, "note")
            blocks += self._ignored()
        blocks += _line(_("Defaults:"), map(self._default, self.defaults))
        if not blocks and not self.by_basis["interpreted"]:
            blocks = [
                Paragraph(plain(_("The result rests on no default, override or interpretation.")))
            ]
        if is_full:
            blocks += _line(_("Optional facts that were left out:"), self._left_out())
        blocks += _line(_("Given, but not needed here:"), self._unused())
        full, short = _("Defaults, overrides and interpretations"), _("What the result rests on")
        return Chapter(full if is_full else short, blocks, new_page=False)

    def _warnings(self) -> list[Block]:
        rows = [
            Row([joined([plain(field, "code"), prose(capital(cause), names="code")], Span(": "))])
            for field, cause in self.warnings
        ]
        return titled(_("Warnings on reading the design"), "", [Column("", 100)], rows)

    def _reasons(self, title: str, remark: str, groups: list[list[Step]], key: str) -> list[Block]:
        rows = []
        for group in groups:
            first = group[0]
            why = prose(said(first.data.get(key) or _unexplained(first)))
            evidence = first.evidence and _("Evidence: {text}").format(text=first.evidence)
            what = joined(
                [joined([prose(_subject(group), "quiet"), why], Span(" ")), plain(evidence)]
            )
            clauses = plain(clause_list(self.outline.pack, group))
            rows.append(Row([clauses, what, places(self.outline, group, 2)]))
        columns = [
            Column(_("Clause"), 13),
            Column(_("Subject and reason"), 72),
            Column(_("Where"), 15),
        ]
        return titled(title, remark, columns, rows)

    def _default(self, group: list[Step]) -> Cell:
        first = group[0]
        where = (
            [Span(" ("), *places(self.outline, group, 1), Span(")")] if first.item.parent else []
        )
        return [Span(f"{running(step_label(first))}: "), span_of(first), *where]

    def _left_out(self) -> Iterable[Cell]:
        for firsts in grouped((group[0] for group in self.left_out), lambda each: each.item.scope):
            names = ([Span(running(step_label(each)), each.key)] for each in firsts)
            whose = f" ({running(list_name(firsts[0].item.scope))})"
            yield [*joined(names, Span(", ")), Span(whose)]

    def _ignored(self) -> list[Block]:
        typed = (each for each in self.outline.steps.values() if "typed" in each.data)
        rows = [
            Row([_field(group[0]), prose(said(node.ignored)), places(self.outline, group)])
            for group in grouped(typed, lambda each: each.node)
            if isinstance(node := group[0].node, Field) and node.ignored
        ]
        columns = [Column(_("Field"), 28), Column(_("Why"), 57), Column(_("Where"), 15)]
        return titled(_("Given, but not used by this standard"), "", columns, rows)

    def _unused(self) -> Iterable[Cell]:
        for node, items in self.outline.summary.unused.items():
            entries = list(filter(None, (item.own(node) for item in items)))
            cell = [Span(running(step_label(entries[0])), entries[0].key)]
            if node.scope.parent:
                cell += [Span(" ("), *places(self.outline, entries, 1), Span(")")]
            yield cell


def _by_reason(entries: list[Step], key: str = "reason") -> list[list[Step]]:
    """The steps grouped into rows.

    Steps that rest on one reason share a row, but each override has its own.
    """
    groups = grouped(
        entries,
        lambda each: (
            each.data.get(key) or each.data.get("case"),
            each.node.name if each.data.get("basis") == "user" else "",
            each.data.get("evidence"),
        ),
    )
    return sorted(groups, key=lambda group: clause_order(group[0].clause))


def _line(lead: str, cells: Iterable[Cell]) -> list[Block]:
    spans = [each._replace(style="small") for each in joined(cells, Span("; "))]
    ends = Span(f"{lead} ", style="strong"), Span(".", style="small")
    return [Paragraph([ends[0], *spans, ends[1]])] if spans else []


def _subject(group: list[Step]) -> str:
    """What a row of steps is about.

    A number is the clearest thing to name, where a reason holds for several steps.
    """
    first = min(group, key=lambda each: isinstance(each.value, bool))
    if first.kind == "rule":
        return _("Condition: {sentence}").format(sentence=said(first.says))
    return f"{capital(step_label(first))}."


def _unexplained(entry: Step) -> str:
    if entry.kind == "rule":
        return _("A rule of the company.")
    case = entry.data.get("case")
    return f"{capital(said(case))}." if case else _("Not the standard’s figure.")


def _field(entry: Step) -> Cell:
    """A field's label with its kind of item, which tells apart fields of one name in two lists."""
    item = entry.node.scope.item
    return [Span(step_label(entry)), *plain(item and f" ({words(item)})", "quiet")]
