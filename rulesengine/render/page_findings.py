"""The words for what `verify` found of a report's pages."""

from rulesengine.audit.verification import PageCheck, Verification
from rulesengine.render.messages import shown
from rulesengine.render.translations import _


def page_lines(verification: Verification) -> list[str]:
    """What `verify` found of the pages.

    The first line says what to rely on. There are none for a record by itself, or for one that
    fails.
    """
    pages = verification.pages
    if pages is None or not verification.record_ok:
        return []
    anew = _("For pages that you can rely on, make a new report from this file.")
    if pages.status == "differs":
        return [
            _("The pages are NOT those of the record. Do not rely on them."),
            _("The record is genuine, but the file is not its report: {cause}.").format(
                cause=shown(pages.cause)
            ),
            anew,
        ]
    if pages.status == "not_checked":
        why = _(
            "Only the attached record was checked. No signer has sealed the pages, and this "
            "release cannot make them again: the file says that {maker} made it, and this is "
            "{checker}."
        )
        return [
            _("The pages were NOT CHECKED, and may say anything. Do not rely on them."),
            pages.cause or why.format(maker=pages.maker, checker=pages.checker),
            anew,
        ]
    return [*_why_they_agree(pages), *pages.remarks]


def _why_they_agree(pages: PageCheck) -> list[str]:
    if pages.shown_by == "seal":
        text = _("The pages and the letterhead are unchanged since {signer} sealed them.")
        return [text.format(signer=pages.signer)]
    if pages.shown_by == "certificate":
        text = _("The pages and the letterhead are unchanged since {signer} signed them.")
        return [text.format(signer=pages.signer)]
    lines = [
        _("The pages are those of the record: made again, the report has the same bytes."),
        _("The letterhead is the sender's own choice. No checked signature covers it."),
    ]
    if pages.unconfirmed_signers:
        lines.append(_("Anyone can print “Signed” on a page. Who signed was not checked."))
    return lines
