"""The choices that shape a report. A report carries them, so that it can be made again."""

import os
from dataclasses import dataclass, field
from datetime import UTC, date, datetime

from rulesengine.documents.letterheads.letterhead import Letterhead
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.render.translations import LANGUAGES

DETAILS = ("full", "short")
# Each option that is one of a few words. One that is missing here is lost to `verify`.
CHOICES = {"detail": DETAILS, "language": LANGUAGES}


def today() -> date:
    """Today's date.

    `SOURCE_DATE_EPOCH` takes the clock's place, as is usual for repeatable files.
    """
    seconds = os.environ.get("SOURCE_DATE_EPOCH", "")
    is_fixed = seconds.isascii() and seconds.isdigit() and len(seconds) <= 11
    return datetime.fromtimestamp(int(seconds), UTC).date() if is_fixed else date.today()


@dataclass(frozen=True)
class ReportOptions:
    detail: str = "full"
    language: str = "en"
    letterhead: Letterhead | None = None
    # House rules as read from their folders, for the catalogues that a record lacks.
    translated: tuple[PackSource, ...] = ()
    # A draft shows it, since no signature dates a draft.
    made_on: date = field(default_factory=today)

    def sources_for(self, pack: Pack) -> list[PackSource]:
        offered = {each.digest: each for each in self.translated}
        return [offered.get(each.digest, each) for each in pack.sources]
