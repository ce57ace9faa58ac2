"""What a report may say of its record, its rules and its signatures."""

from collections.abc import Sequence
from datetime import date

from rulesengine.audit.records import Record
from rulesengine.audit.signatures import SignatureCheck
from rulesengine.audit.trust import PackStanding, standings
from rulesengine.audit.verification import Verification
from rulesengine.documents.problems import Place, refusal
from rulesengine.render import outdated_pass, wording
from rulesengine.render.document.model import (
    BREAK,
    Block,
    Cell,
    Chapter,
    Column,
    Heading,
    Notice,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    plain,
)
from rulesengine.render.document.step_text import shortened
from rulesengine.render.messages import shown
from rulesengine.render.translations import _
from rulesengine.results.evaluation import Evaluation

# More signatures than these get a chapter of their own.
_FIRST_PAGE = 4


class SignOff:
    """The parts of a report that tell of its record, its rules and its signatures.

    It refuses a record that is known to be unsound, so that no caller can make a report of one.
    """

    def __init__(
        self, evaluation: Evaluation, record: Record, verification: Verification | None
    ) -> None:
        sound = verification is None or (verification.ok and verification.record is record)
        if not sound or record.digest != record.stated_digest:
            cause = "the record does not verify, so it gets no report"
            raise refusal(cause, Place(record.file), hint="`rulesengine verify` says why.")
        if not _belong_together(evaluation, record):
            raise ValueError("the evaluation is not that of the record")
        self.record = record
        self.pack = evaluation.pack
        self.today = verification.today if verification else None
        self.outdated_pass = outdated_pass.outdated_pass_lines(verification) if verification else []
        self.packs = verification.packs if verification else standings(record, ())
        self.signatures: Sequence[SignatureCheck] = (
            verification.all_signatures
            if verification
            else [
                SignatureCheck(each.name, each.role, each.time, "unchecked")
                for each in record.signatures
            ]
        )

    @property
    def status(self) -> list[Span]:
        cautions = [Span(_("Not a pass today"), style="fail")] if self.outdated_pass else []
        if self.pack.changes or any(each.status == "changed" for each in self.packs):
            cautions.append(Span(_("Not the plain standard"), style="fail"))
        if not self.signatures:
            return [*cautions, Span(_("Draft: not signed"), style="conditional")]
        if any(each.same_key for each in self.signatures):
            cautions.append(Span(_("Same key used twice"), style="conditional"))
        if any(each.kind == "key" and each.status != "verified" for each in self.signatures):
            return [*cautions, Span(_("Draft: signatures not checked"), style="conditional")]
        if any(each.kind == "certificate" for each in self.signatures):
            # Not green, since only the reader can say whether the certificate is trusted.
            return [*cautions, Span(_("Signed with a certificate"), style="incomplete")]
        return [*cautions, Span(_("Signed"), style="pass")]

    def notices(self) -> list[Block]:
        notices: list[Block] = []
        if self.outdated_pass:
            text = " ".join(shortened(line, 300) for line in self.outdated_pass)
            notices.append(Notice("fail", _(outdated_pass.HEADLINE), text))
        if changes := wording.changes_text(self.pack):
            notices.append(Notice("fail", _("House rules."), shortened(changes, 400)))
        if names := [each.id for each in self.packs if each.status == "changed"]:
            text = _(
                "The rules used here go by the name of {names}, but differ from "
                "every release of it. Verify the record to see where."
            ).format(names=", ".join(names))
            notices.append(Notice("fail", _("Changed rules."), text))
        house = {each.id for each in self.pack.house_rules}
        if any(each.status == "unknown" and each.id not in house for each in self.packs):
            text = _("They were not released with rulesengine. Their author answers for them.")
            notices.append(Notice("conditional", _("Own rules."), text))
        if self.today and self.today.is_stricter and not self.outdated_pass:
            text = _(
                "The standard’s rules as now installed do not decide as these did. "
                "Verify the record to see how."
            )
            notices.append(Notice("conditional", _("Superseded rules."), text))
        return notices

    def facts(self) -> list[tuple[str, Cell]]:
        engine = str(self.record.content["engine"]).partition("+")[0]
        made = _("Made by rulesengine {release}. It is attached to this file.")
        made = made.format(release=shortened(engine, 40))
        return [
            (_("Rules"), joined(map(_pack_cell, self.packs))),
            (
                _("Record"),
                [Span(self.record.digest, style="code"), BREAK, Span(made, style="small")],
            ),
        ]

    def blocks(self, made_on: date) -> list[Block]:
        if not self.signatures:
            text = _(
                "Nobody had signed it when these pages were made. "
                "A PDF reader shows any signature that was added there later."
            )
            title = _("Draft of {date}.").format(date=made_on.isoformat())
            return [Heading(_("Sign-off")), Notice("conditional", title, text)]
        remark = _("Anyone can print signatures on a page. Verify this file to rely on them.")
        if rest := len(self.signatures[_FIRST_PAGE:]):
            more = _("“Signatures” lists {count} more.").format(count=rest)
            remark = f"{more} {remark}"
        table = _table(self.signatures[:_FIRST_PAGE])
        return [Heading(_("Sign-off")), table, Paragraph(plain(remark, "small"))]

    def chapters(self) -> list[Chapter]:
        if len(self.signatures) <= _FIRST_PAGE:
            return []
        return [Chapter(_("Signatures"), [_table(self.signatures)], new_page=False)]


def _belong_together(evaluation: Evaluation, record: Record) -> bool:
    digests = [
        [each.digest for each in sources] for sources in (evaluation.pack.sources, record.sources)
    ]
    stated = record.result["name"], record.result["verdict"]
    return digests[0] == digests[1] and stated == (evaluation.facts.name, evaluation.verdict)


def _table(signatures: Sequence[SignatureCheck]) -> Table:
    columns = [
        Column(_("Name"), 21),
        Column(_("Role"), 14),
        Column(_("Time (UTC)"), 18),
        Column(_("Signature"), 47),
    ]
    rows = []
    for each in signatures:
        time = each.time.replace("T", " ").removesuffix("Z")
        rows.append(
            Row([plain(each.name, "strong"), plain(each.role), plain(time), _checked(each)])
        )
    return Table(columns, rows)


def _pack_cell(pack: PackStanding) -> Cell:
    name = _("{pack}, version {version}").format(pack=pack.id, version=pack.version)
    if pack.status == "released":
        return plain(_("{pack}, as released with rulesengine.").format(pack=name))
    digest = Span(pack.digest, style="code")
    return [
        Span(f"{name}, "),
        Span(_("not released with rulesengine:"), style="strong"),
        BREAK,
        digest,
    ]


def _checked(check: SignatureCheck) -> Cell:
    if check.kind == "certificate":
        owner = plain(_("certificate of {name}").format(name=check.certificate))
        return joined([owner, plain(_("Your PDF reader says whether it is valid."), "small")])
    same_key = plain(_("Same key as another signature."), "strong") if check.same_key else []
    if check.status != "verified":
        doubt = [
            Span(_("not checked"), style="conditional"),
            Span(" " + _("Anyone could have made it.")),
        ]
        return joined([doubt, same_key])
    key = _("key of {names}").format(names=", ".join(check.principals))
    mark = (
        Span(_("same key"), style="conditional") if same_key else Span(_("verified"), style="pass")
    )
    remark = plain(shown(check.remark), "strong")
    owner = [mark, BREAK, Span(key)] if same_key else [mark, Span(f" {key}")]
    return joined([owner, plain(check.key, "small"), remark])
