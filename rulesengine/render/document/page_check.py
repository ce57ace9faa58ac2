"""Whether a report's pages are those of its record: it is made again, and every byte compared.

So a comment, a second attachment or changes saved at its end all show, whatever a viewer makes
of them. A report that names another maker is never believed: at best its pages go unchecked.
"""

from collections.abc import Sequence
from dataclasses import replace

from rulesengine.audit import html_blocks, pdf_attachments
from rulesengine.audit.carriers import RECIPE_NAME, RECORD_NAME, Carrier
from rulesengine.audit.records import RECORD_BYTES
from rulesengine.audit.signatures import EXPIRED, SignatureCheck
from rulesengine.audit.verification import PageCheck, Verification
from rulesengine.documents.problems import InputError
from rulesengine.documents.wording import quoted
from rulesengine.packs.sources import PackSource
from rulesengine.render.document import report_bytes
from rulesengine.render.document.recipe import (
    Recipe,
    Signer,
    recipe_of,
    stated_maker,
    this_maker,
    translations_digest,
)
from rulesengine.render.translations import N_, _, all_of

_OTHER_TRANSLATIONS = N_(
    "They were made with translations of the house rules that you do not have, and no record "
    "covers those. Give `--rules` a folder that you trust, with the same translations."
)


def with_pages_checked(
    carrier: Carrier, verification: Verification, translated: Sequence[PackSource] = ()
) -> Verification:
    """`translated` holds the reader's own copies of house rules, with their catalogues."""
    if carrier.kind == "json":
        return verification
    pages = PageCheck("not_checked", carrier.kind, stated_maker(carrier), this_maker(carrier.kind))
    if verification.ok:
        pages = _checked(pages, carrier, verification, translated)
    return replace(verification, pages=pages)


def _checked(
    pages: PageCheck, carrier: Carrier, verification: Verification, translated: Sequence[PackSource]
) -> PageCheck:
    def differs(cause: str) -> PageCheck:
        return pages._replace(status="differs", cause=cause)

    def comparable(data: bytes) -> bytes:
        # A browser reads either line end alike, and mail or git may change them.
        if carrier.kind != "html":
            return data
        data = data.replace(b"\r\n", b"\n")
        return html_blocks.with_digest_for(RECORD_NAME, RECORD_BYTES, data, carrier.record.file)

    if not pages.maker:
        return differs(_("it does not say what made it, as every report does"))
    data = comparable(carrier.data)
    try:
        recipe = recipe_of(carrier)
        if recipe.translations:
            assert verification.evaluation
            options = replace(recipe.options, translated=tuple(translated))
            if translations_digest(options, verification.evaluation.pack) != recipe.translations:
                return pages._replace(cause=_(_OTHER_TRANSLATIONS))
            recipe = recipe._replace(options=options)
        again = comparable(_made_again(carrier, verification, recipe))
    except InputError:
        pass
    else:
        if data == again:
            if cause := _false_signer(recipe, verification):
                return differs(cause)
            unchecked = any(each.status != "verified" for each in verification.signatures)
            return pages._replace(
                status="agrees", unconfirmed_signers=bool(recipe.signers) and unchecked
            )
        if data.startswith(again):
            return differs(_("something was added at its end, such as a comment or a signature"))
    names, file = (RECORD_NAME, RECIPE_NAME), carrier.record.file
    if carrier.kind == "pdf" and (cause := pdf_attachments.addition(data, names, file)):
        return differs(cause)
    if pages.maker == pages.checker:
        return differs(_("it has been edited, or saved again by another program"))
    return pages


def _made_again(carrier: Carrier, verification: Verification, recipe: Recipe) -> bytes:
    """As its maker saw the signatures, who may have had other allowed signers, or none."""
    checks = [SignatureCheck(*each[:3], "unchecked") for each in verification.signatures]
    if recipe.signers:
        checks = [_as_stated(*each) for each in zip(checks, recipe.signers, strict=True)]
    stated = replace(verification, signatures=tuple(checks))
    assert stated.evaluation
    return report_bytes(
        carrier.kind, stated.evaluation, stated.record, stated, recipe.options, recipe.maker
    )


def _as_stated(check: SignatureCheck, signer: Signer) -> SignatureCheck:
    remark = EXPIRED * signer.expired
    return check._replace(
        status="verified", principals=signer.principals, key=signer.key, remark=remark
    )


def _false_signer(recipe: Recipe, verification: Verification) -> str:
    for signer, check in zip(recipe.signers, verification.signatures, strict=False):
        if check.key and check.key != signer.key:
            cause = _("it shows another key for {name} than the one that signed")
            return cause.format(name=quoted(check.name))
        if check.status == "verified" and not {*signer.principals} <= {*check.principals}:
            shown, known = (all_of(map(quoted, each.principals)) for each in (signer, check))
            cause = _("it gives a signature to {shown}, and your allowed signers to {known}")
            return cause.format(shown=shown, known=known)
    return ""
