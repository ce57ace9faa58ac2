"""What `verify` and `diff` found, on the terminal."""

from collections.abc import Iterator, Sequence

from rich.console import Console
from rich.text import Text

from rulesengine.audit.comparison import Change, Comparison
from rulesengine.audit.differences import Finding, is_number, one_line
from rulesengine.audit.records import Record, Signature
from rulesengine.audit.signatures import SignatureCheck
from rulesengine.audit.trust import PackStanding
from rulesengine.audit.verification import Today, Verification
from rulesengine.documents.wording import listed
from rulesengine.evaluation.step_values import Step, value_text
from rulesengine.quantities.display import with_unit
from rulesengine.reports import wording
from rulesengine.reports.terminal import COLOURS, labelled, print_trimmed

Row = tuple[str | Text, str | Text]

_SHOWN = 12
_REPLAY = {
    "agrees": "agrees with the record to 1e-9",
    "differs": "differs from the record",
    "failed": "cannot be done",
    "not_run": "not run, because the rules are neither released nor trusted",
}
_STANDING = {
    "released": "a released pack",
    "changed": "NOT the released rules of this standard",
    "unknown": "not a pack that we released",
}
_TODAY = {
    "same_rules": "the installed standard has the same rules",
    "agrees": "the installed rules differ, but decide alike",
    "decides_otherwise": "the installed rules DECIDE OTHERWISE",
    "cannot_decide": "the installed rules cannot take these facts",
    "not_compared": "not compared",
}
_SIGNATURE_COLOURS = {"verified": "green", "unchecked": "yellow"}


def pack_text(pack: PackStanding) -> str:
    trust = ", trusted on your word" * (pack.trusted and pack.status != "released")
    return one_line(f"{pack.id} version {pack.version}: {_STANDING[pack.status]}{trust}")


def signature_text(check: SignatureCheck) -> str:
    """Who made a signature, as far as that is known."""
    if check.status == "verified":
        text = f"Signed with the key of {listed(check.principals, 'and')}"
    elif check.status == "unchecked":
        text = "NOT CHECKED: anyone could have made this signature"
    else:
        return one_line(f"{check.status.replace('_', ' ').upper()}: {check.remark}")
    return one_line(f"{text}; {check.remark}" if check.remark else text)


def print_verification(screen: Console, verification: Verification) -> None:
    word, colour = ("VERIFIED", "green") if verification.ok else ("NOT VERIFIED", "red")
    _print_headline(screen, word, colour, verification.record)
    unchecked = any(each.status == "unchecked" for each in verification.signatures)
    if not verification.ok:
        screen.print("Do not rely on this record.")
    elif unchecked:
        text = "The signatures are NOT CHECKED. Add --allowed-signers FILE to learn who made them."
        screen.print(text, style="bold yellow")
    elif not verification.signatures:
        screen.print("The result follows from the facts and rules, but nobody has signed it.")
    blocks = (
        ("Problems", _findings(verification.problems)),
        ("Record", _summary(verification)),
        ("Signatures", _signatures(verification.signatures)),
        ("Under the installed rules", _changes(verification.today.changes, _SHOWN)),
        ("Worded otherwise by this release", _findings(verification.reworded, 3)),
    )
    for heading, rows in blocks:
        _print_block(screen, heading, list(rows))


def print_signed(screen: Console, verification: Verification, signature: Signature) -> None:
    _print_headline(screen, "SIGNED", "green", verification.record)
    screen.print(f"By {signature.name}, {signature.role}, at {signature.time}.")
    _print_block(screen, "Record", list(_summary(verification)))


def print_reported(screen: Console, verification: Verification, file: str) -> None:
    _print_headline(screen, "WRITTEN", "green", verification.record)
    screen.print(one_line(f"The record verifies. Its report is {file}."), soft_wrap=True)
    if not verification.signatures:
        screen.print("It is marked as a draft, because nobody has signed the record.")
    elif any(each.status == "unchecked" for each in verification.signatures):
        text = "It is marked as a draft. Add --allowed-signers FILE to check the signatures."
        screen.print(text, style="bold yellow")
    _print_block(screen, "Record", list(_summary(verification)))
    _print_block(screen, "Signatures", list(_signatures(verification.signatures)))


def _print_headline(screen: Console, word: str, colour: str, record: Record) -> None:
    name = one_line(record.result["name"] or record.file)
    screen.print(Text.assemble((f" {word} ", f"bold reverse {colour}"), " ", (name, "bold")))


def _print_block(screen: Console, heading: str, rows: list[Row]) -> None:
    if rows:
        screen.print()
        print_trimmed(screen, labelled(heading, rows))


def _summary(verification: Verification) -> Iterator[Row]:
    evaluation, verdict = verification.evaluation, verification.verdict
    if evaluation and verdict:
        word = (wording.verdict_text(verdict).upper(), f"bold {COLOURS[verdict]}")
        yield "Verdict", Text.assemble(word, f". {wording.MEANINGS[verdict]}")
        yield "Standard", one_line(evaluation.pack.title)
        if changes := wording.changes_text(evaluation.pack):
            yield "", Text(one_line(changes), "bold yellow")
        for step, _, evidence in evaluation.obligations[:_SHOWN]:
            yield "Obligation", one_line(f"{step}: {evidence or 'no evidence'}")
        yield from _rest(len(evaluation.obligations) - _SHOWN)
    record = verification.record
    is_intact = record.digest == record.stated_digest
    yield "Digest", record.digest
    if not is_intact:
        yield "States", Text(one_line(record.stated_digest[:80]), "red")
    gate = f"; second gate {evaluation.second_gate}" if evaluation else ""
    yield "Replay", _REPLAY[verification.replay] + gate
    for pack in verification.packs:
        yield "Rules", Text(pack_text(pack), "" if pack.status == "released" else "bold yellow")
    # A verdict on facts that someone has changed would only mislead.
    if is_intact:
        yield "Today", _today(verification.today)


def _today(today: Today) -> Text:
    verdict = today.verdict and f"the verdict is {wording.verdict_text(today.verdict)}"
    text = ": ".join(filter(None, (_TODAY[today.status], verdict or today.remark)))
    alarming = today.status in ("decides_otherwise", "cannot_decide")
    return Text(one_line(text), "bold yellow" * alarming)


def _signatures(checks: Sequence[SignatureCheck]) -> Iterator[Row]:
    for position, check in enumerate(checks, 1):
        yield (
            str(position),
            Text(signature_text(check), _SIGNATURE_COLOURS.get(check.status, "red")),
        )
        yield "", one_line(f"States: {check.name[:200]}, {check.role[:200]}, {check.time[:30]}")
        if check.key:
            yield "", Text(f"Key: {check.key}", "dim")


def _findings(findings: Sequence[Finding], most: int = _SHOWN) -> Iterator[Row]:
    for place, cause, mend in findings[:most]:
        yield "-", Text.assemble((one_line(place), "bold"), f": {one_line(cause)}")
        if mend:
            yield "", f"help: {mend}"
    yield from _rest(len(findings) - most)


def _rest(count: int) -> Iterator[Row]:
    if count > 0:
        yield "", f"and {count} more"


def print_comparison(
    screen: Console, comparison: Comparison, records: Sequence[Record], everything: bool
) -> None:
    rows: list[Row] = []
    for letter, record in zip("AB", records, strict=True):
        verdict, standard = (
            wording.verdict_text(record.result["verdict"]),
            record.result["standard"],
        )
        rows.append((letter, one_line(f"{record.file}: {verdict} under {standard}")))
    print_trimmed(screen, labelled("Records, as they state themselves", rows))
    blocks = (
        ("Packs changed", comparison.packs),
        ("Verdicts changed", comparison.verdicts),
        ("Inputs changed", comparison.inputs),
        ("Rules flipped", comparison.rules),
        ("Results moved", comparison.results),
        ("Other values moved", comparison.values if everything else []),
    )
    for heading, changes in blocks:
        _print_block(screen, heading, list(_changes(changes, len(changes) if everything else 40)))
    if not any(comparison):
        screen.print()
        screen.print("No input, rule or number differs.")
    elif not everything and (comparison.values or max(map(len, comparison)) > 40):
        screen.print()
        screen.print(f"Other values moved: {len(comparison.values)}. Add --all to list everything.")


def _changes(changes: Sequence[Change], most: int) -> Iterator[Row]:
    for change in changes[:most]:
        sides = _side(change.before, 6), _side(change.after, 6)
        if sides[0] == sides[1]:
            sides = _side(change.before, 12), _side(change.after, 12)
        step = change.after or change.before or {}
        text = Text(one_line(" → ".join(sides)))
        if (delta := change.delta) and "typed" not in step:
            # A difference of two temperatures is in kelvins.
            unit = str(step.get("unit", "")).replace("°C", "K")
            text.append(one_line(f"  ({'+' * (delta > 0)}{with_unit(delta, unit, 3)})"), "dim")
        if "outcome" in step:
            text.append(one_line(f"  [{step.get('clause', '')}]"), "cyan")
        yield one_line(change.id), text
    yield from _rest(len(changes) - most)


def _side(step: Step | None, digits: int) -> str:
    """Nothing here assumes that a record's step is well formed."""
    if step is None:
        return "–"
    if "digest" in step:
        return f"version {step['version']} ({step['digest'][:19]})"
    if "outcome" in step:
        effect = f" ({step.get('effect')})" * (step["outcome"] == "violated")
        return f"{step['outcome']}{effect}".replace("_", " ")
    value = step.get("value")
    if "typed" in step:
        text = (
            f"list of {value}" if step["typed"] == "given" and is_number(value) else step["typed"]
        )
    elif value is None:
        text = step.get("status", "missing" if step.get("missing") else "not given")
    else:
        plain = [*map(str, value)] if isinstance(value, list) else value
        text = value_text(plain, str(step.get("unit", "")), digits)
    marks = [
        f"({mark})" for mark in ("default", "provisional") if step.get(mark) and value is not None
    ]
    evidence = [f"(evidence: {step['evidence']})"] if "evidence" in step else []
    return " ".join((str(text), *marks, *evidence))
