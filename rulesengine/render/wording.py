"""The words that every kind of report uses for a verdict, a rule or a result."""

from rulesengine.documents.wording import printable
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.nodes import Effect
from rulesengine.packs.pack import Pack
from rulesengine.render.phrases import numeral, running, said, where_of, words
from rulesengine.render.translations import N_, _, all_of, language, ngettext
from rulesengine.results.summary import Summary

_FIELDS_SHOWN = 6
MEANINGS = {
    Verdict.PASS: N_("The method applies and every limit is kept."),
    Verdict.CONDITIONAL: N_("Within limits, but further verification is required."),
    Verdict.INCOMPLETE: N_("Facts that matter are missing."),
    Verdict.FAIL: N_("A limit is exceeded."),
    Verdict.NOT_APPLICABLE: N_("The method does not apply to this design."),
}
PROVISIONAL = N_("* Provisional: a condition for using the method is still undecided.")
ESTIMATED = N_("≈ Estimated: it rests on a typical figure, and not on the maker's.")
ESTIMATES = N_("Estimated (≈), largest first. Fetch these data sheets.")
SEE_ALSO = N_("What else to try")
# Headings for violated rules, the gravest first.
CONSEQUENCES = {
    Effect.REFUSE: N_("Why the method does not apply"),
    Effect.FAIL: N_("Limits exceeded"),
    Effect.ASK: N_("Why more facts are needed"),
    Effect.VERIFY: N_("To verify further"),
    Effect.REROUTE: N_("Calculated another way"),
    Effect.ADVISE: N_("Advice"),
}


_VERDICTS = {
    **{"pass": N_("pass"), "conditional": N_("conditional"), "incomplete": N_("incomplete")},
    **{"fail": N_("fail"), "not_applicable": N_("not applicable"), "error": N_("error")},
}
_CHANGES = {
    "replaced": N_("replaced {kind} {name}"),
    "amended": N_("amended {kind} {name}"),
    "removed": N_("removed {kind} {name}"),
}


# The states and kinds that the JSON has as plain words. `_` shows them.
STATES = (
    *(N_("agreed"), N_("not run"), N_("stated"), N_("user"), N_("not relevant")),
    *(N_("rule"), N_("value"), N_("input"), N_("table"), N_("check")),
)


def verdict_text(verdict: str) -> str:
    return _(_VERDICTS[verdict]) if verdict in _VERDICTS else verdict.replace("_", " ")


def standard_title(pack: Pack) -> str:
    """`Pack.title`, which is also in the JSON, for people."""
    if language() == "en":
        return pack.title
    by = {change.by for change in pack.changes}
    changing = dict.fromkeys(each.company for each in pack.house_rules if each.id in by)
    adding = {each.company: None for each in pack.house_rules if each.company not in changing}
    added = [said(each.title) for each in pack.supplements]
    if adding:
        added.append(_("the house rules of {company}").format(company=all_of(adding)))
    title = said(pack.header.title)
    if added:
        title = _("{standard} with {additions}").format(standard=title, additions=all_of(added))
    if changing:
        changed = _("{standard} as changed by {company}")
        title = changed.format(standard=title, company=all_of(changing))
    return title


def unused_text(summary: Summary) -> str:
    """The sentence on facts that were not needed.

    Empty if every fact is used. It names each field once, however many items have it.
    """
    names = []
    for node, (first, *others) in summary.unused.items():
        holder = node.scope.holder
        where = f"{words(node.scope.item)} {first.name}"
        if holder and others:
            items = running(said(holder.heading))
            where = _("{count} {items}").format(count=len(others) + 1, items=items)
        names.append(f"{node.key} ({where})" if holder else node.key)
    if len(names) > _FIELDS_SHOWN + 1:
        names[_FIELDS_SHOWN:] = [and_more(len(names) - _FIELDS_SHOWN)]
    return printable(f"{_('Given, but not needed here:')} {', '.join(names)}.") if names else ""


def and_more(count: int) -> str:
    return ngettext("and {count} more", "and {count} more", count).format(count=count)


def estimate_rows(summary: Summary) -> list[tuple[str, str]]:
    """A row for each estimate: its figure, then the item that it belongs to."""
    text = summary.evaluation.figures.text
    return [
        (f"≈ {numeral(text(each.value, each.data['unit']))}", where_of(each.item))
        for each in summary.estimates
    ]


def changes_text(pack: Pack) -> str:
    """The sentences on how house rules have changed the standard. Empty if they have not."""
    if not pack.changes:
        return ""
    sentences = [_("This is not the plain standard.")]
    for header in pack.house_rules:
        own = (each for each in pack.changes if each.by == header.id)
        texts = (_(_CHANGES[e.action]).format(kind=_(e.kind), name=e.name) for e in own)
        if changes := "; ".join(texts):
            which = f" `{header.id}`" if len(pack.house_rules) > 1 else ""
            sentence = _("The house rules{which} have {changes}.")
            sentences.append(sentence.format(which=which, changes=changes))
    return " ".join(sentences)
