"""A verified record as the page shows it. One that fails shows no verdict and no number."""

from dataclasses import replace
from typing import Any

from rulesengine.audit.differences import one_line
from rulesengine.audit.signatures import NOT_ACCEPTED, SignatureCheck
from rulesengine.audit.signing import KEY_AFTER_CERTIFICATE, objection
from rulesengine.audit.verification import Verification
from rulesengine.render import outdated_pass
from rulesengine.render.document.fragments import trace_html
from rulesengine.render.messages import shown
from rulesengine.render.page_findings import page_lines
from rulesengine.render.terminal.verification import pack_text
from rulesengine.render.translations import _
from rulesengine.render.wording import verdict_text
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.web.workbench.summary import summary_of

_PROBLEMS_SHOWN = 20


def audit_of(found: Verification) -> dict[str, Any]:
    shown = _record_shown(replace(found, pages=None)) | {"ok": found.ok}
    shown |= {"name": found.record.result["name"], "objection": objection(found)}
    if found.certificates and found.ok:
        shown["objection"] = _(KEY_AFTER_CERTIFICATE)
    if pages := found.pages:
        lines = page_lines(found)
        shown["pages"] = {"status": pages.status, "format": pages.format, "lines": lines}
    return shown


def _record_shown(found: Verification) -> dict[str, Any]:
    facts = [(_("Design"), found.record.result["name"])]
    if found.ok and found.evaluation:
        facts += [
            (f"{_('Project')}: {key}", text) for key, text in found.evaluation.facts.project.items()
        ]
    facts += [(_("Digest"), found.record.digest)]
    # The reader has not given the trust, so a caution tells of it.
    facts += [(_("Rules"), pack_text(pack._replace(trusted=False))) for pack in found.packs]
    shown: dict[str, Any] = {
        "ok": found.ok,
        "facts": [(term, text) for term, text in facts if text],
        "signatures": [_signature(each, found) for each in found.all_signatures],
        # Nothing else is wrong, so the reader may only lack a colleague's public line.
        "onlyStrangers": 0 < len(found.problems) == sum(map(_is_unknown_signer, found.signatures)),
        "cautions": _cautions(found),
        "problems": [
            {"field": each.place, "cause": each.cause} for each in found.problems[:_PROBLEMS_SHOWN]
        ],
        "problemCount": len(found.problems),
    }
    if lines := outdated_pass.outdated_pass_lines(found):
        shown["lapsed"] = {"headline": _(outdated_pass.HEADLINE), "text": " ".join(lines)}
    if found.ok and (evaluation := found.evaluation):
        shown["summary"] = summary_of(evaluation, FieldPointers(evaluation.facts))
        shown["trace"] = trace_html(evaluation)
    return shown


def _is_unknown_signer(check: SignatureCheck) -> bool:
    return check.remark.startswith(NOT_ACCEPTED)


def _signature(check: SignatureCheck, found: Verification) -> dict[str, Any]:
    claims = {key: one_line(getattr(check, key)[:200]) for key in ("name", "role", "time")}
    claims["remark"] = shown(check.remark)
    # No signature looks good on a record that fails.
    is_void = not check.failed and not found.ok
    return check._asdict() | claims | ({"status": "void"} if is_void else {})


def _cautions(found: Verification) -> list[str]:
    cautions = []
    if found.ok and (own := [pack.id for pack in found.packs if pack.status != "released"]):
        cautions.append(
            _(
                "It rests on rules that were never released: {names}. "
                "They are trusted only because this workbench itself runs them."
            ).format(names=", ".join(own))
        )
    if found.replay == "not_run":
        cautions.append(
            _(
                "Its rules are neither released nor this workbench's own, so they were not run. "
                "To trust house rules, give `serve` or `standalone` the option `--rules DIR`."
            )
        )
    if outdated_pass.outdated_pass_lines(found):
        return cautions
    if found.today.status == "decides_otherwise" and found.today.is_stricter:
        verdict = verdict_text(found.today.verdict or "")
        cautions.append(
            _("The installed rules decide otherwise. Their verdict is: {verdict}.").format(
                verdict=verdict
            )
        )
    elif found.today.status == "cannot_decide":
        cautions.append(
            _("The installed rules cannot take these facts: {why}").format(why=found.today.remark)
        )
    return cautions
