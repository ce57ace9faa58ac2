"""What `verify`, `sign` and `report` found, on the terminal."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rich.console import Console
from rich.text import Text

from rulesengine.audit.differences import Finding, one_line
from rulesengine.audit.records import Signature
from rulesengine.audit.signatures import SignatureCheck
from rulesengine.audit.today import Today
from rulesengine.audit.trust import PackStanding
from rulesengine.audit.verification import Verification
from rulesengine.render import outdated_pass, wording
from rulesengine.render.messages import shown
from rulesengine.render.page_findings import page_lines
from rulesengine.render.terminal.record_diff import change_rows
from rulesengine.render.terminal.result import COLOURS, Row, print_block, rest_row
from rulesengine.render.translations import N_, _, all_of

_SHOWN = 12
_REPLAY = {
    "agrees": N_("agrees with the record to 1e-9"),
    "differs": N_("differs from the record"),
    "failed": N_("cannot be done"),
    "not_run": N_("not run, because the rules are neither released nor trusted"),
}
_STANDING = {
    "released": N_("a released pack"),
    "changed": N_("NOT the released rules of this standard"),
    "unknown": N_("not a pack that we released"),
}
_TODAY = {
    "same_rules": N_("the installed standard has the same rules"),
    "agrees": N_("the installed rules differ, but decide alike"),
    "decides_otherwise": N_("the installed rules DECIDE OTHERWISE"),
    "cannot_decide": N_("the installed rules cannot take these facts"),
    "not_compared": N_("not compared"),
}
_REFUSED = {"not_allowed": N_("NOT ALLOWED"), "invalid": N_("INVALID")}
_HOW_TO_CHECK = {
    "key": N_("The signatures are NOT CHECKED. Add --allowed-signers FILE to learn who made them."),
    "certificate": N_(
        "The certificates are NOT CHECKED. Add --trust-root FILE to learn whose they are."
    ),
}
SAME_KEY = N_("The same key made more than one signature. Count them as one person's.")
_SIGNATURE_COLOURS = {"verified": "green", "unchecked": "yellow"}


def pack_text(pack: PackStanding) -> str:
    trust = f", {_('trusted on your word')}" if pack.trusted and pack.status != "released" else ""
    name = _("{pack} version {version}").format(pack=pack.id, version=pack.version)
    return one_line(f"{name}: {_(_STANDING[pack.status])}{trust}")


def signature_text(check: SignatureCheck) -> str:
    """Who made a signature, as far as that is known."""
    if check.status == "verified" and check.kind == "certificate":
        text = _("Signed with the certificate of {name}").format(name=check.certificate)
    elif check.status == "verified":
        text = _("Signed with the key of {names}").format(names=all_of(check.principals))
    elif check.status == "unchecked":
        text = _("NOT CHECKED: anyone could have made this signature")
    elif check.status == "uncheckable":
        return one_line(_("NOT ACCEPTED: {why}").format(why=shown(check.remark)))
    else:
        return one_line(f"{_(_REFUSED[check.status])}: {shown(check.remark)}")
    return one_line(f"{text}; {shown(check.remark)}" if check.remark else text)


def print_verification(screen: Console, verification: Verification) -> None:
    word, colour = (_("VERIFIED"), "green") if verification.ok else (_("NOT VERIFIED"), "red")
    if verification.is_record_only:
        word, colour = _("PAGES NOT CHECKED"), "yellow"
    _print_headline(screen, word, colour, verification)
    for position, line in enumerate(page_lines(verification)):
        style = "" if verification.ok or position else f"bold {colour}"
        is_remark = verification.pages and line in verification.pages.remarks
        screen.print(Text(line, "yellow" if is_remark else style))
    # What follows is about the record alone.
    verification = replace(verification, pages=None)
    if verification.ok:
        _print_doubts_about_signers(screen, verification.all_signatures)
    else:
        screen.print(_("Do not rely on this record."))
    blocks = (
        (_("Problems"), _findings(verification.problems)),
        (_("Record"), _summary(verification)),
        (_("Signatures"), _signatures(verification.all_signatures)),
        (_("Under the installed rules"), change_rows(verification.today.changes, _SHOWN)),
        (_("Worded otherwise by this release"), _findings(verification.reworded, 3)),
    )
    for heading, rows in blocks:
        print_block(screen, heading, list(rows))


def _print_doubts_about_signers(screen: Console, checks: Sequence[SignatureCheck]) -> None:
    if not checks:
        screen.print(_("The result follows from the facts and rules, but nobody has signed it."))
    for kind in dict.fromkeys(each.kind for each in checks if each.status == "unchecked"):
        screen.print(_(_HOW_TO_CHECK[kind]), style="bold yellow")
    if any(each.same_key for each in checks):
        screen.print(_(SAME_KEY), style="bold yellow")


def print_signed(
    screen: Console, verification: Verification, signature: Signature, notes: Sequence[str]
) -> None:
    _print_headline(screen, _("SIGNED"), "green", verification)
    screen.print(f"By {signature.name}, {signature.role}, at {signature.time}.")
    for note in notes:
        screen.print(note, style="bold yellow")
    print_block(screen, _("Record"), list(_summary(verification)))


def print_pages_ignored(screen: Console, file: str) -> None:
    text = _("Only the record within {file} was read. Its pages were not checked.")
    screen.print(Text(one_line(text.format(file=file)), "yellow"), soft_wrap=True)


def print_reported(screen: Console, verification: Verification, file: str) -> None:
    _print_headline(screen, _("WRITTEN"), "green", verification)
    screen.print(
        one_line(_("The record verifies. Its report is {file}.").format(file=file)), soft_wrap=True
    )
    if not verification.signatures:
        screen.print(_("It is marked as a draft, because nobody has signed the record."))
    elif any(each.status == "unchecked" for each in verification.signatures):
        text = _("It is marked as a draft. Add --allowed-signers FILE to check the signatures.")
        screen.print(text, style="bold yellow")
    if verification.signatures:
        screen.print(_("Its pages are new, so they have no seal until a signer runs `sign` on it."))
    print_block(screen, _("Record"), list(_summary(verification)))
    print_block(screen, _("Signatures"), list(_signatures(verification.signatures)))


def _print_headline(screen: Console, word: str, colour: str, verification: Verification) -> None:
    record = verification.record
    name = one_line(record.result["name"] or record.file)
    screen.print(Text.assemble((f" {word} ", f"bold reverse {colour}"), " ", (name, "bold")))
    if lines := outdated_pass.outdated_pass_lines(verification):
        screen.print(_(outdated_pass.HEADLINE), style="bold red")
        for line in lines:
            screen.print(Text(line, "yellow"))


def _summary(verification: Verification) -> Iterator[Row]:
    evaluation, verdict = verification.evaluation, verification.verdict
    if evaluation and verdict:
        word = (wording.verdict_text(verdict).upper(), f"bold {COLOURS[verdict]}")
        yield _("Verdict"), Text.assemble(word, f". {_(wording.MEANINGS[verdict])}")
        yield _("Standard"), one_line(wording.standard_title(evaluation.pack))
        if changes := wording.changes_text(evaluation.pack):
            yield "", Text(one_line(changes), "bold yellow")
        for step, _rule, evidence in evaluation.obligations[:_SHOWN]:
            yield _("Obligation"), one_line(f"{step}: {evidence or _('no evidence')}")
        yield from rest_row(len(evaluation.obligations) - _SHOWN)
    record = verification.record
    is_intact = record.digest == record.stated_digest
    yield _("Digest"), record.digest
    if not is_intact:
        yield _("States"), Text(one_line(record.stated_digest[:80]), "red")
    gate = (
        "; " + _("second gate {outcome}").format(outcome=_(evaluation.second_gate))
        if evaluation
        else ""
    )
    yield _("Replay"), _(_REPLAY[verification.replay]) + gate
    for pack in verification.packs:
        yield _("Rules"), Text(pack_text(pack), "" if pack.status == "released" else "bold yellow")
    # A verdict on facts that someone has changed would only mislead.
    if is_intact:
        yield _("Today"), _today(verification.today)


def _today(today: Today) -> Text:
    verdict = today.verdict and _("the verdict is {verdict}").format(
        verdict=wording.verdict_text(today.verdict)
    )
    status = _(_TODAY[today.status])
    if today.status == "decides_otherwise" and not today.is_stricter:
        status = _("the installed rules are less strict with this design")
    text = ": ".join(filter(None, (status, verdict or shown(today.remark))))
    return Text(one_line(text), "bold yellow" if today.is_stricter else "")


def _signatures(checks: Sequence[SignatureCheck]) -> Iterator[Row]:
    for position, check in enumerate(checks, 1):
        colour = _SIGNATURE_COLOURS.get(check.status, "red")
        if check.same_key and not check.failed:
            colour = "yellow"
        yield str(position), Text(signature_text(check), colour)
        if check.certificate and check.status != "verified":
            yield "", _("Its certificate names {name}").format(name=check.certificate)
        claims = ", ".join(filter(None, (check.name[:200], check.role[:200], check.time[:30])))
        yield "", one_line(f"{_('States')}: {claims}")
        if check.key:
            yield "", Text(f"{_('Key')}: {check.key}", "dim")
        if check.same_key:
            yield "", Text(_("Same key as another signature."), "bold yellow")


def _findings(findings: Sequence[Finding], most: int = _SHOWN) -> Iterator[Row]:
    for place, cause, hint in findings[:most]:
        yield "-", Text.assemble((one_line(place), "bold"), f": {one_line(cause)}")
        if hint:
            yield "", f"help: {hint}"
    yield from rest_row(len(findings) - most)
