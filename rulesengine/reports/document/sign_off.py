"""What a report may say of its record, its rules and its signatures."""

from collections.abc import Sequence

from rulesengine.audit.records import Record
from rulesengine.audit.signatures import SignatureCheck
from rulesengine.audit.trust import PackStanding, standings
from rulesengine.audit.verification import Verification
from rulesengine.documents.problems import Place, refusal
from rulesengine.reports.document.model import (
    Block,
    Cell,
    Column,
    Heading,
    Notice,
    Row,
    Span,
    Table,
    joined,
    plain,
)


class SignOff:
    """Refuses a record that is known to be unsound, so that no caller can make a report of one."""

    def __init__(self, record: Record, verification: Verification | None) -> None:
        sound = verification is None or (verification.ok and verification.record is record)
        if not sound or record.digest != record.stated_digest:
            cause = "the record does not verify, so it gets no report"
            raise refusal(cause, Place(record.file), mend="`rulesengine verify` says why.")
        self.record = record
        self.today = verification.today if verification else None
        self.packs = verification.packs if verification else standings(record, ())
        self.signatures: Sequence[SignatureCheck] = (
            verification.signatures
            if verification
            else [
                SignatureCheck(each.name, each.role, each.time, "unchecked")
                for each in record.signatures
            ]
        )

    @property
    def status(self) -> Span:
        if not self.signatures:
            return Span("Draft: not signed", style="conditional")
        if all(each.status == "verified" for each in self.signatures):
            return Span("Signed", style="pass")
        return Span("Draft: signatures not checked", style="conditional")

    def notices(self) -> list[Block]:
        notices: list[Block] = []
        if names := [each.id for each in self.packs if each.status != "released"]:
            text = f"No release of rulesengine holds {', '.join(names)} as it was used here."
            if any(each.status == "changed" for each in self.packs):
                text += " It goes by a standard’s name, but differs from the released rules."
            notices.append(Notice("conditional", "Unreleased rules.", text))
        if self.today and self.today.status in ("decides_otherwise", "cannot_decide"):
            text = "The standard’s rules as now installed do not decide as these did."
            notices.append(
                Notice("conditional", "Superseded rules.", f"{text} `rulesengine verify` says how.")
            )
        return notices

    def facts(self) -> list[tuple[str, Cell]]:
        engine = str(self.record.content["engine"]).partition("+")[0]
        rules = joined((plain(_pack_text(each)) for each in self.packs), Span("; "))
        return [
            ("Rules", [*rules, Span(f". Calculated with rulesengine {engine}.")]),
            ("Record", plain(self.record.digest, "code")),
        ]

    def blocks(self) -> list[Block]:
        columns = [
            Column("Name", 27),
            Column("Role", 20),
            Column("Time (UTC)", 17),
            Column("Signature", 36),
        ]
        rows = [
            Row(
                [
                    plain(each.name, "strong"),
                    plain(each.role),
                    plain(each.time.replace("T", " ").removesuffix("Z")),
                    _checked(each),
                ]
            )
            for each in self.signatures
        ]
        draft = [
            Span("Draft. ", style="strong"),
            Span("Nobody has signed the record of this report."),
        ]
        return [Heading("Sign-off"), Table(columns, rows or [Row([draft])])]


def _pack_text(pack: PackStanding) -> str:
    standing = "released" if pack.status == "released" else "not released"
    trusted = ", trusted by whoever made this report" * (pack.trusted and pack.status != "released")
    return f"{pack.id}, version {pack.version} ({standing}{trusted})"


def _checked(check: SignatureCheck) -> Cell:
    if check.status != "verified":
        return [Span("not checked", style="conditional"), Span(" Anyone could have made it.")]
    owner = [Span("verified", style="pass"), Span(f" key of {', '.join(check.principals)}")]
    return joined([owner, plain(check.key, "small"), plain(check.remark, "strong")])
