"""Whether a record is what it claims to be, judged from the record alone."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from rulesengine.audit.differences import NOTHING, Finding, differences
from rulesengine.audit.records import Record, checksums_of, this_engine
from rulesengine.audit.replay import as_finding, departures, is_decisive, is_rounding, replay
from rulesengine.audit.signatures import SignatureCheck, check_signatures
from rulesengine.audit.ssh.allowed_signers import AllowedSigners, read_allowed_signers
from rulesengine.audit.ssh.revocations import Revocations
from rulesengine.audit.today import Today, today_of
from rulesengine.audit.trust import PackStanding, pack_findings, problem_findings, standings
from rulesengine.documents.problems import InputError
from rulesengine.documents.wording import some_of
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.result import result_dict

FORMAT = 1
_LISTED = 200


class PageCheck(NamedTuple):
    """Whether a report's pages are unchanged."""

    status: Literal["agrees", "differs", "not_checked"]
    format: str
    # What the report says made it, which anyone can write; and what compared it.
    maker: str
    checker: str
    # Why it differs, or could not be checked.
    cause: str = ""
    # The pages say who signed, and no allowed signers were given to test that.
    unconfirmed_signers: bool = False
    # What shows that the pages agree, and for a seal or a certificate, whose it is.
    shown_by: Literal["seal", "certificate", "making_again"] | None = None
    signer: str = ""
    # What else a reader of pages that agree should know.
    remarks: Sequence[str] = ()


@dataclass(frozen=True)
class Verification:
    record: Record
    # Each of these fails the record.
    problems: tuple[Finding, ...]
    # Where another release words the trace differently.
    reworded: tuple[Finding, ...]
    replay: Literal["agrees", "differs", "failed", "not_run"]
    # None unless the rules are released or trusted, and accept the facts.
    evaluation: Evaluation | None
    packs: tuple[PackStanding, ...]
    today: Today
    signatures: tuple[SignatureCheck, ...]
    # None for a record by itself.
    pages: PageCheck | None = None
    # Signatures on a PDF. Unlike the others, they are not in the record.
    certificates: tuple[SignatureCheck, ...] = ()

    @property
    def all_signatures(self) -> tuple[SignatureCheck, ...]:
        return (*self.signatures, *self.certificates)

    @property
    def record_ok(self) -> bool:
        """The record is genuine. Its verdict may be any, and its signers may be unchecked."""
        return not self.problems

    @property
    def ok(self) -> bool:
        """The record is genuine, and so are any pages around it.

        Unchecked pages are not enough, since someone who edits them can make them uncheckable.
        """
        return self.record_ok and (self.pages is None or self.pages.status == "agrees")

    @property
    def is_record_only(self) -> bool:
        return self.record_ok and self.pages is not None and self.pages.status == "not_checked"

    @property
    def verdict(self) -> Verdict | None:
        """The replayed verdict, or None unless the file is `ok`."""
        return self.evaluation.verdict if self.evaluation and self.ok else None

    def to_dict(self) -> dict[str, Any]:
        result = self.record.result
        return {
            "format": FORMAT,
            "ok": self.ok,
            "record_ok": self.record_ok,
            "pages": self.pages and self.pages._asdict() | {"remarks": list(self.pages.remarks)},
            "digest": self.record.digest,
            "name": result["name"],
            "standard": result["standard"],
            "verdict": self.verdict.value if self.verdict else None,
            "replay": self.replay,
            "second_gate": self.evaluation.second_gate if self.evaluation else "not run",
            "packs": [each._asdict() for each in self.packs],
            "today": self.today._asdict()
            | {
                "changes": [each.to_dict() for each in self.today.changes[:_LISTED]],
                "decided_by": [each._asdict() for each in self.today.decided_by[:_LISTED]],
            },
            "signatures": [
                each._asdict() | {"principals": list(each.principals)}
                for each in self.all_signatures
            ],
            "problem_count": len(self.problems),
            "problems": [each._asdict() for each in self.problems[:_LISTED]],
            "reworded": [each._asdict() for each in self.reworded[:_LISTED]],
        }


def verify(
    record: Record,
    *,
    trusted: Collection[str] = (),
    allowed_signers: str | AllowedSigners | None = None,
    revoked: Revocations | None = None,
    second_gate: bool = False,
) -> Verification:
    """Checks a record's digest, packs, result and signatures.

    `trusted` holds digests of packs. `allowed_signers` is OpenSSH's file, as text or read.

    Rules that are neither released nor trusted are never run.
    """
    if isinstance(allowed_signers, str):
        allowed_signers = read_allowed_signers(allowed_signers, "allowed signers")
    is_intact = record.digest == record.stated_digest
    packs = standings(record, frozenset(trusted))
    problems = [*_edits(record), *pack_findings(record, packs)]

    if all(pack.accepted for pack in packs):
        replayed = _replay_and_compare(record, is_intact, second_gate)
    else:
        replayed = _Replayed("not_run")
    outcome, evaluation = replayed.outcome, replayed.evaluation
    problems += replayed.problems
    if not is_intact:
        cause = "the content has changed since the record was made, and no longer has this digest"
        problems.append(Finding("digest", cause))

    signatures = check_signatures(record, allowed_signers, revoked)
    problems += _signature_problems(signatures, needs_signature=allowed_signers is not None)
    if signatures and evaluation and not problems:
        reason = why_not_to_sign(evaluation)
        if reason:
            problems.append(Finding("signatures", f"the record may not be signed: {reason}"))

    today = today_of(record, packs)
    return Verification(
        record, tuple(problems), replayed.reworded, outcome, evaluation, packs, today, signatures
    )


class _Replayed(NamedTuple):
    """What came of computing a record's result again. The fields are as in `Verification`."""

    outcome: Literal["agrees", "differs", "failed", "not_run"]
    evaluation: Evaluation | None = None
    problems: tuple[Finding, ...] = ()
    reworded: tuple[Finding, ...] = ()


def _replay_and_compare(record: Record, is_intact: bool, second_gate: bool) -> _Replayed:
    """Runs the record's own rules, which must all be accepted, and compares the two results.

    Another engine may word the trace differently. The engine that made the record must give the
    same words, apart from the rounding of a tie in a record that is intact.
    """
    try:
        evaluation = replay(record, record.sources, second_gate)
    except InputError as error:
        return _Replayed("failed", problems=tuple(problem_findings(error, "facts")))
    word_for_word = record.content["engine"] == this_engine()
    problems, reworded = [], []
    for each in departures(record.result, result_dict(evaluation)):
        if is_decisive(each) or (word_for_word and not (is_intact and is_rounding(each))):
            problems.append(as_finding(each))
        elif each.first is not NOTHING:
            reworded.append(as_finding(each))
    return _Replayed(
        "differs" if problems else "agrees", evaluation, tuple(problems), tuple(reworded)
    )


def _signature_problems(
    signatures: Sequence[SignatureCheck], needs_signature: bool
) -> Iterator[Finding]:
    for position, check in enumerate(signatures, 1):
        if check.failed:
            yield Finding(f"signatures[{position}]", check.remark)
    if needs_signature and not signatures:
        yield Finding("signatures", "the record is not signed")


def unverified(record: Record, evaluation: Evaluation) -> Verification:
    """For a record just made from `evaluation`: what `verify` would say, signatures aside."""
    packs = standings(record, {source.digest for source in record.sources})
    checks = (SignatureCheck(*each[:3], "unchecked") for each in record.signatures)
    today = today_of(record, packs)
    return Verification(record, (), (), "not_run", evaluation, packs, today, tuple(checks))


def why_not_to_sign(evaluation: Evaluation) -> str:
    """Why a design with this result may not be signed, or an empty string."""
    if evaluation.verdict not in (Verdict.PASS, Verdict.CONDITIONAL):
        return f"its verdict is `{evaluation.verdict}`"
    bare = [f"`{each.step}`" for each in evaluation.obligations if not each.evidence]
    return f"it has no evidence for {some_of(bare, 5)}" if bare else ""


def _edits(record: Record) -> Iterator[Finding]:
    """Each value that no longer matches its checksum."""
    for each in differences(record.content["checksums"], checksums_of(record.content)):
        if each.first is NOTHING:
            how = "added"
        elif each.second is NOTHING:
            how = "removed"
        else:
            how = "changed"
        yield Finding(each.place, f"this has been {how} since its checksum was taken")
