"""The words for a recorded pass that the installed rules would not give."""

from rulesengine.audit.differences import one_line
from rulesengine.audit.today import Reason
from rulesengine.audit.verification import Verification
from rulesengine.render.phrases import cited, said
from rulesengine.render.translations import N_, _
from rulesengine.render.wording import verdict_text

HEADLINE = N_("This pass would not be a pass today.")
_SHOWN = 3
_OPENINGS = {"rule": N_("Not met"), "missing": N_("Missing"), "fault": N_("Cannot be computed")}


def outdated_pass_lines(verification: Verification) -> list[str]:
    """What follows `HEADLINE`: today's verdict, then what decides it. Empty if the pass stands."""
    today = verification.today
    if not (verification.record_ok and today.no_longer_passes):
        return []
    if today.verdict is None:
        return [
            one_line(
                _("The installed rules cannot take these facts: {why}").format(why=today.remark)
            )
        ]
    # One rule may decide in many places, which must not crowd out another.
    alike: dict[tuple[str, ...], list[Reason]] = {}
    for each in today.decided_by:
        alike.setdefault((each.kind, each.id.rpartition("].")[2], each.clause), []).append(each)
    opening = _("Under the installed rules the verdict is {verdict}.")
    lines = [opening.format(verdict=verdict_text(today.verdict))]
    for first, *others in list(alike.values())[:_SHOWN]:
        places = " " + _("and {count} more like it").format(count=len(others)) if others else ""
        clause = f" ({cited(first.clause)})" if first.clause else ""
        text = f"{_(_OPENINGS[first.kind])}: {first.id}{places}{clause}. {said(first.says)}"
        lines.append(one_line(text.rstrip()))
    if len(alike) > _SHOWN:
        more = _("And {count} more: check the design again to see them all.")
        lines.append(more.format(count=len(alike) - _SHOWN))
    return lines
