"""A pack as a Markdown page: each clause with what implements it, and what is not its word."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rulesengine.documents.wording import listed, printable
from rulesengine.language.printer import print_expression
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Rule
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import Header
from rulesengine.render import wording
from rulesengine.validation.cited_clauses import Citing, citations
from rulesengine.validation.definitions import definitions
from rulesengine.validation.laws import Law, laws_of

_MARKUP = re.compile(r"[\\<>\[\]*|&~$]|(?<![^\W_])_|_(?![^\W_])")
_CODE_SPAN = re.compile(r"(`[\w. :-]+`)")
_KIND_HEADINGS = {
    **{"rule": "Rules", "value": "Values", "calculation": "Calculations"},
    **{"table": "Tables", "input": "Inputs", "supposition": "Suppositions"},
    "law": "Exceptions to laws",
}
_BASES = {
    "interpreted": (
        "Interpretations",
        "Here the standard is silent or unclear. This is our reading.",
    ),
    "derived": (
        "Derived data",
        "These figures come from another source. Confirm them against the standard or that source.",
    ),
    "user": ("Figures and rules of the user", "The trace marks these as the user's word."),
}


def pack_page(pack: Pack) -> str:
    """A pack's page in Markdown. A supplement's page holds its own items only."""
    header = pack.top if pack.top.supplement else pack.header
    cited = [each for each in citations(pack) if _is_shown(pack, each.origin)]
    blocks = [
        f"# {_text(header.title if header.supplement else pack.title)}",
        "<!-- Written by `rulesengine rules export --format markdown`. Edit the pack instead. -->",
        f"**{_text(wording.changes_text(pack))}**" if pack.changes else "",
        _text(header.says),
        _text(_identity(pack, header)),
        _text(header.scope),
        *_section("Rules", "", ("Rule", "Clause", "Condition", "If violated"), _rule_rows(pack)),
        *_section(
            "Clauses",
            "The titles are our own. `rulesengine rules show NAME` shows any item in full.",
            ("Clause", "Subject", "Implemented by"),
            _clause_rows(pack, cited),
        ),
        *_law_sections(pack),
        *_remark_sections(cited),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _identity(pack: Pack, header: Header) -> str:
    """The sentences that name the pack, its version and the packs that it builds on."""
    if header.supplement:
        standards = listed(f"`{each}`" for each in header.applies_to)
        text = f"Supplement `{header.id}`, version {header.version}. It adds to {standards}."
    else:
        text = f"Pack `{pack.id}`, version {header.version}."
        if pack.lenders:
            lender = pack.lenders[-1]
            text += f" It borrows its inputs and some items from {lender.title}, and cites them so."
    for source in pack.sources:
        if source.header.id == header.extends:
            text += f" It states its differences from {source.header.title}."
    return text


def _law_sections(pack: Pack) -> list[str]:
    laws = [
        replace(law, exemptions=[e for e in law.exemptions if _is_shown(pack, e.origin)])
        for law in laws_of(pack)
    ]
    laws = [law for law in laws if law.exemptions or not law.origin or _is_shown(pack, law.origin)]
    lead = "What must hold between two designs. `rulesengine rules probe` tries to break them."
    blocks = _section(
        "Laws", lead, ("Law", "Statement"), ((f"`{e.name}`", _text(e.says)) for e in laws)
    )
    lead = "Where the standard, or what a design can say, does not keep a law."
    columns = ("Law", "Clause", "Exception")
    return blocks + _section("Exceptions to the laws", lead, columns, _exception_rows(laws))


def _remark_sections(cited: list[Citing]) -> list[str]:
    """The sections on interpretations, derived data, users' figures, references and notes."""
    blocks = []
    for basis, (heading, lead) in _BASES.items():
        reasons = [(each, each.citation.reason) for each in cited if each.citation.basis == basis]
        blocks += _section(heading, lead, ("Item", "Clause", "Reason"), _remark_rows(reasons))
    sources = [(each, each.citation.source) for each in cited if each.citation.source]
    lead = "Whose work the derived data is."
    blocks += _section("References", lead, ("Item", "Clause", "Source"), _remark_rows(sources))
    notes = [(each, each.citation.note) for each in cited if each.citation.note]
    lead = "Misprints that we do not follow, and other remarks that the trace carries."
    return blocks + _section("Notes", lead, ("Item", "Clause", "Note"), _remark_rows(notes))


def _is_shown(pack: Pack, origin: str) -> bool:
    return not pack.top.supplement or origin == pack.top.id


def _text(text: str) -> str:
    r"""Text as Markdown on one line, with no markup but names in backticks.

    >>> print(_text("`rise_top` < 2 * limit"))
    `rise_top` \< 2 \* limit
    """
    parts = _CODE_SPAN.split(printable(" ".join(text.split())))
    return "".join(
        part if index % 2 else _MARKUP.sub(r"\\\g<0>", part).replace("`", "\\`")
        for index, part in enumerate(parts)
    )


def _code(tree: Expression) -> str:
    text = printable(" ".join(print_expression(tree).split()))
    return _text(text) if "`" in text else "`{}`".format(text.replace("|", "\\|"))


def _section(
    heading: str, lead: str, columns: tuple[str, ...], rows: Iterable[tuple[str, ...]]
) -> list[str]:
    if not (body := list(rows)):
        return []
    lines = (f"| {' | '.join(row)} |" for row in (columns, ("---",) * len(columns), *body))
    return [f"## {heading}", lead, "\n".join(lines)]


def _rule_rows(pack: Pack) -> Iterator[tuple[str, ...]]:
    for rule in definitions(pack):
        if isinstance(rule, Rule) and _is_shown(pack, rule.origin):
            basis = "" if rule.citation.basis == "stated" else f" ({rule.citation.basis})"
            lines = [_text(rule.says), _code(rule.require)]
            if rule.when:
                lines.append(f"when {_code(rule.when)}")
            yield (
                f"`{rule.name}`",
                _text(rule.citation.clause) + basis,
                "<br>".join(lines),
                _text(", ".join(filter(None, (rule.effect, rule.otherwise_clause)))),
            )


def _exception_rows(laws: list[Law]) -> Iterator[tuple[str, ...]]:
    for law in laws:
        for each in law.exemptions:
            fields = ", ".join(f"`{node.key}`" for node in each.fields)
            remarks = ", ".join(f"`{name}`" for name in each.remarks)
            lines = (
                _text(each.says),
                fields and f"Fields: {fields}",
                remarks and f"Remark: {remarks}",
            )
            yield f"`{law.name}`", _text(each.clause), "<br>".join(filter(None, lines))


def _short(each: Citing) -> str:
    """An item's name with its nearest holder only: `cables.total_loss`. A rule's stands alone."""
    return ".".join(each.name.split(".")[-1 if each.kind == "rule" else -2 :])


def _clause_rows(pack: Pack, cited: list[Citing]) -> Iterator[tuple[str, ...]]:
    by_clause: dict[str, list[Citing]] = {
        number: [] for number in pack.clauses if _is_shown(pack, pack.clauses[number].origin)
    }
    lent = tuple(f"{each.title}, " for each in pack.lenders)
    for each in cited:
        if each.citation.clause.startswith(lent):
            continue
        for part in pack.clauses_in(each.citation.clause):
            by_clause.setdefault(part, []).append(each)
    for number, citing in by_clause.items():
        title, no_rule, _ = pack.clauses.get(number, ("", "", ""))
        lines = [
            f"{heading}: {', '.join(dict.fromkeys(names))}"
            for kind, heading in _KIND_HEADINGS.items()
            if (names := [f"`{_short(each)}`" for each in citing if each.kind == kind])
        ]
        unneeded = f"Needs no rule. {_text(no_rule)}" if no_rule else "**Nothing cites it.**"
        if number:
            yield _text(number), _text(title), "<br>".join(lines) or unneeded


def _remark_rows(remarks: list[tuple[Citing, str]]) -> Iterator[tuple[str, ...]]:
    """A row for each remark, with all the items that share it."""
    rows: dict[str, list[Citing]] = {}
    for each, remark in remarks:
        rows.setdefault(remark, []).append(each)
    for remark, citing in rows.items():
        whole = {each.name for each in citing if not each.case}
        items = [each for each in citing if not each.case or each.name not in whole]
        names = (f"`{_short(e)}`" + (f" ({_text(e.case)})" if e.case else "") for e in items)
        clauses = dict.fromkeys(_text(each.citation.clause) for each in items)
        reason = _text(remark) or "The design gives this figure."
        yield "<br>".join(dict.fromkeys(names)), "<br>".join(filter(None, clauses)), reason
