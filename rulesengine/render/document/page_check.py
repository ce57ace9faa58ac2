"""Whether a report's pages are unchanged.

A seal or a certificate shows that, if the reader accepts its signer. Anyone can make a key, so
every other report is made again from its record, and compared byte for byte.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulesengine.audit import html_blocks, pdf_attachments, pdf_updates, seals
from rulesengine.audit.pdf_signatures import Box, may_be_signed, signature_boxes
from rulesengine.audit.records import RECORD_BYTES
from rulesengine.audit.report_file import OPTIONS_NAME, RECORD_NAME, ReportFile
from rulesengine.audit.signatures import EXPIRED, SignatureCheck
from rulesengine.audit.ssh.wire import Uncheckable
from rulesengine.audit.verification import PageCheck, Verification
from rulesengine.documents.problems import InputError
from rulesengine.documents.wording import quoted
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.render.document import ReportOptions, report_bytes
from rulesengine.render.document.render_options import (
    RenderOptions,
    Signer,
    render_options_of,
    says_certified,
    says_sealed,
    stated_maker,
    stated_signers,
    this_maker,
    translations_digest,
)
from rulesengine.render.translations import N_, _, all_of

_OTHER_TRANSLATIONS = N_(
    "They were made with translations of the house rules that you do not have, and no record "
    "covers those. Give `--rules` a folder that you trust, with the same translations."
)


def check_pages(
    file: ReportFile, found: Verification, house_rules: Sequence[PackSource] = ()
) -> PageCheck:
    """Checks that a report's pages belong to its verified record.

    `house_rules` are the reader's own copies, with their translations.
    """
    return _Checker(file, found, house_rules).check()


class _Checker:
    def __init__(
        self, file: ReportFile, found: Verification, house_rules: Sequence[PackSource]
    ) -> None:
        self.file, self.found, self.house_rules = file, found, house_rules
        self.name = file.record.file
        self.unchecked = PageCheck(
            "not_checked", file.kind, stated_maker(file), this_maker(file.kind)
        )

    def check(self) -> PageCheck:
        if not self.found.record_ok:
            return self.unchecked
        if cause := self.fault_at_the_end():
            return self.differs(cause)
        pages = self.by_seal() or self.by_making_again()
        if pages.status != "differs" and self.found.certificates:
            pages = self.with_certificates(pages)
        if pages.status == "agrees":
            pages = pages._replace(remarks=(*pages.remarks, *self.other_names_for_signers()))
        return pages

    def differs(self, cause: str) -> PageCheck:
        return self.unchecked._replace(status="differs", cause=cause)

    def fault_at_the_end(self) -> str:
        """What is wrong with the end of the file, or an empty string.

        A seal or signature that is gone, or anything added but signatures with certificates.
        """
        data, (_pages, seal, added) = self.file.data, self.file.parts
        if seal is None and says_sealed(self.file):
            return _("its seal is gone, as when a file is edited or saved again by another program")
        if says_certified(self.file) and not self.found.certificates:
            return _("the signature with a certificate that it lists is gone")
        if not added.strip():
            return ""
        if self.file.kind != "pdf" or not may_be_signed(added):
            return _("something was added at its end, such as a comment")
        if not pdf_updates.adds_only_signatures(data, len(data) - len(added), self.name):
            return _("more than a signature was added at its end")
        if self.file.certificate_fields:
            length = self.file.certificate_fields[-1].signed_length
            if length < len(data) and not pdf_updates.looks_the_same(data, length, self.name):
                return _("a signature's box was changed after it was signed")
        return ""

    def by_seal(self) -> PageCheck | None:
        """Judges the pages by their seal.

        None if there is no seal, or if it is sound but the reader does not know its signer.
        """
        if self.file.parts.seal is None:
            return None
        try:
            key = seals.key_of(self.file.parts)
        except Uncheckable as why:
            return self.differs(_("its seal cannot be checked: {why}").format(why=why))
        if not key:
            return self.differs(_("it has been changed since it was sealed"))
        if not (own := [each for each in self.found.signatures if each.key == key]):
            return self.differs(_("it is sealed with a key that has not signed the record"))
        if own[-1].status != "verified":
            return None
        signer = all_of(own[-1].principals)
        return self.unchecked._replace(status="agrees", shown_by="seal", signer=signer)

    def with_certificates(self, pages: PageCheck) -> PageCheck:
        """Revises `pages` by the last certificate's signature, which covers all that is shown."""
        last, remarks = self.found.certificates[-1], []
        signer = last.certificate if last.status == "verified" else ""
        if pages.status == "not_checked":
            # Or one signer could put any pages over the signatures that others made with keys.
            may_have_lost_seal = self.found.signatures and self.file.parts.seal is None
            if not signer or may_have_lost_seal:
                return pages
            remarks.append(_("This release cannot compare them with the record."))
        # A signature's box shows whatever its signer drew, and hides what is beneath it.
        for box in signature_boxes(self.file.data, self.name):
            if box.is_large:
                cause = _("a signature's box hides much of page {page}")
                return self.differs(cause.format(page=box.page))
            if box.covers_text and not signer:
                cause = _(
                    "The report is genuine, but a signature's box covers text on page {page}. "
                    "It may show anything, unless you trust the certificate of its signer."
                )
                return self.unchecked._replace(cause=cause.format(page=box.page))
            remarks.append(_box_remark(box, signer))
        if signer and pages.shown_by != "seal":
            pages = self.unchecked._replace(status="agrees", shown_by="certificate", signer=signer)
        return pages._replace(remarks=tuple(remarks))

    def by_making_again(self) -> PageCheck:
        """Judges the pages by making the report again from its record, and comparing the bytes."""
        if not self.unchecked.maker:
            return self.differs(_("it does not say what made it, as every report does"))
        try:
            stated = render_options_of(self.file)
            stated = stated._replace(options=self.with_translations(stated))
            if stated.translations != translations_digest(stated.options, self.pack):
                return self.unchecked._replace(cause=_(_OTHER_TRANSLATIONS))
            again = self.comparable(self.made_again(stated))
        except InputError:
            return self.not_made_again()
        if self.comparable(self.file.parts.pages) != again:
            return self.not_made_again()
        if cause := self.false_signer(stated):
            return self.differs(cause)
        is_unconfirmed = any(each.status != "verified" for each in self.found.signatures)
        return self.unchecked._replace(
            status="agrees",
            shown_by="making_again",
            unconfirmed_signers=bool(stated.signers) and is_unconfirmed,
        )

    @property
    def pack(self) -> Pack:
        assert self.found.evaluation
        return self.found.evaluation.pack

    def with_translations(self, stated: RenderOptions) -> ReportOptions:
        used = tuple(self.house_rules) if stated.translations else ()
        return replace(stated.options, translated=used)

    def made_again(self, stated: RenderOptions) -> bytes:
        """The report made again, with the signatures as its maker saw them.

        The maker may have had other allowed signers, or none.
        """
        signers = stated.signers or [None] * len(self.found.signatures)
        as_seen = replace(
            self.found,
            signatures=tuple(map(_as_stated, self.found.signatures, signers)),
            certificates=(stated.certificate,) if stated.certificate else (),
        )
        assert as_seen.evaluation
        return report_bytes(
            self.file.kind,
            as_seen.evaluation,
            as_seen.record,
            as_seen,
            stated.options,
            stated.maker,
            stated.is_sealed,
        )

    def comparable(self, pages: bytes) -> bytes:
        if self.file.kind == "html":
            pages = html_blocks.with_digest_for(RECORD_NAME, RECORD_BYTES, pages, self.name)
        return pages.rstrip()

    def not_made_again(self) -> PageCheck:
        """The outcome for pages that could not be reproduced.

        A report that names another maker is never believed: at best it goes unchecked.
        """
        pages, names = self.file.parts.pages, (RECORD_NAME, OPTIONS_NAME)
        if self.file.kind == "pdf" and (cause := pdf_attachments.addition(pages, names, self.name)):
            return self.differs(cause)
        if self.unchecked.maker == self.unchecked.checker:
            return self.differs(_("it has been edited, or saved again by another program"))
        if self.file.parts.seal is not None:
            cause = _(
                "They are sealed, but anyone can seal a file with a key of their own. "
                "They are checked once their signer is among your allowed signers."
            )
        elif self.found.certificates:
            cause = _(
                "They are signed with a certificate, but anyone can make one. "
                "They are checked once `rulesengine verify` is given its `--trust-root`."
            )
        else:
            cause = ""
        return self.unchecked._replace(cause=cause)

    def false_signer(self, stated: RenderOptions) -> str:
        """How the pages misstate who signed, or an empty string."""
        for shown, check in zip(stated.signers, self.found.signatures, strict=False):
            if check.key and check.key != shown.key:
                cause = _("it shows another key for {name} than the one that signed")
                return cause.format(name=quoted(check.name))
        if listed := stated.certificate:
            first = self.found.certificates[0]
            # The standalone file knows a signature's claims, but not its certificate.
            keys = ["name", "role"]
            if first.key:
                keys += ["key", "certificate"]
            if any(getattr(listed, key) != getattr(first, key) for key in keys):
                return _("it lists another signer than the one whose certificate signed it")
        return ""

    def other_names_for_signers(self) -> Iterator[str]:
        for shown, check in zip(stated_signers(self.file), self.found.signatures, strict=False):
            if check.status == "verified" and not {*shown.principals} <= {*check.principals}:
                remark = _("The pages call one signer {shown}. You know that key as {known}.")
                yield remark.format(
                    shown=all_of(map(quoted, shown.principals)),
                    known=all_of(map(quoted, check.principals)),
                )


def _box_remark(box: Box, signer: str) -> str:
    if not signer:
        text = _(
            "A signature's box on page {page} is no part of the report. Anyone could have drawn it."
        )
    elif box.covers_text:
        text = _("A signature's box on page {page} covers text. {signer} signed the file with it.")
    else:
        text = _(
            "A signature's box on page {page} is no part of the report. "
            "{signer} signed the file with it."
        )
    return text.format(page=box.page, signer=signer)


def _as_stated(check: SignatureCheck, signer: Signer | None) -> SignatureCheck:
    if signer is None:
        return check._replace(status="unchecked", principals=(), remark="")
    remark = EXPIRED if signer.expired else ""
    return check._replace(
        status="verified", principals=signer.principals, key=signer.key, remark=remark
    )
