"""The document's number, revision and date, and who prepared, checked and approved it.

A design gives them under `project`, where its record and signatures cover them. A typed name is no
signature, so a line reads as done only if that person has verifiably signed in that role.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rulesengine.audit.signatures import SignatureCheck
from rulesengine.documents.letterheads.letterhead import DUTIES, Letterhead
from rulesengine.documents.wording import normal_key
from rulesengine.render.document.model import BREAK, Block, Cell, Column, Row, Span, Table, plain
from rulesengine.render.document.step_text import shortened
from rulesengine.render.translations import N_, _

_ROOM = 40
_NUMBERING = {
    "document": N_("Document {text}"),
    "revision": N_("Revision {text}"),
    "date": N_("Date {text}"),
}


class _Duty(NamedTuple):
    done: str
    pending: str
    # What a signer may give as their role. No language changes which signatures count.
    roles: tuple[str, ...]


_DUTIES = {
    "prepared_by": _Duty(
        N_("Prepared by"),
        N_("Prepared by"),
        ("preparer", "prepared", "author", "ersteller", "erstellt", "разработал"),
    ),
    "checked_by": _Duty(
        N_("Checked by"),
        N_("To be checked by"),
        ("checker", "checked", "prüfer", "geprüft", "проверил"),
    ),
    "approved_by": _Duty(
        N_("Approved by"),
        N_("To be approved by"),
        ("approver", "approved", "freigeber", "freigegeben", "утвердил"),
    ),
}


def other_lines(project: Mapping[str, str]) -> dict[str, str]:
    """The lines of `project` that the title block does not show whole."""
    shown = {key for key, text in _given(project).values() if _brief(text) == text}
    return {key: text for key, text in project.items() if key not in shown}


def numbering(project: Mapping[str, str]) -> list[str]:
    given = _given(project)
    return [
        _(words).format(text=_brief(given[name][1]))
        for name, words in _NUMBERING.items()
        if name in given
    ]


def duty_blocks(
    project: Mapping[str, str], letterhead: Letterhead | None, checks: Sequence[SignatureCheck]
) -> list[Block]:
    people = dict(letterhead.people) if letterhead else {}
    people |= {name: text for name, (_key, text) in _given(project).items() if name in DUTIES}
    if not people and not letterhead:
        return []
    row = Row([_duty_cell(_DUTIES[name], people.get(name, ""), checks) for name in DUTIES])
    return [Table([Column("", 1)] * len(DUTIES), [row])]


def _duty_cell(duty: _Duty, name: str, checks: Sequence[SignatureCheck]) -> Cell:
    own = [
        each
        for each in checks
        if normal_key(each.role).removesuffix("_by") in duty.roles
        and (not name or normal_key(each.name) == normal_key(name))
    ]
    if signed := [each for each in own if each.status == "verified" or each.kind == "certificate"]:
        label, name, mark = duty.done, signed[0].name, _signed_mark(signed[0])
    else:
        label = duty.pending
        mark = Span(_("signature not checked") if own else _("not signed"), style="conditional")
    return [Span(_(label), style="quiet"), Span("  "), mark, BREAK, *plain(_brief(name), "strong")]


def _signed_mark(check: SignatureCheck) -> Span:
    if check.same_key:
        return Span(_("same key"), style="conditional")
    # Only the reader can say whether a certificate is trusted.
    style = "incomplete" if check.kind == "certificate" else "pass"
    return Span(_("signed {date}").format(date=check.time[:10]), style=style)


def _given(project: Mapping[str, str]) -> dict[str, tuple[str, str]]:
    """The lines of `project` that the title block shows, by our name: the typed key and the text.

    >>> _given({"Document number": "D-17", "customer": "ACME"})
    {'document': ('Document number', 'D-17')}
    """
    given: dict[str, tuple[str, str]] = {}
    for key, text in project.items():
        name = normal_key(key).replace("document_number", "document")
        if text.strip() and (name in _NUMBERING or name in DUTIES):
            given.setdefault(name, (key, text))
    return given


def _brief(text: str) -> str:
    return shortened(" ".join(text.split()), _ROOM)
