"""What a report carries besides its record, so that `verify` can make it again.

Anyone can write a recipe. So it holds only choices that any sender has, and one claim, which
`verify` tests or disowns: whose keys made the signatures.
"""

import base64
import hashlib
import json
import re
import zlib
from collections.abc import Sequence
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rulesengine.audit.carriers import RECIPE_NAME, Carrier, Kind
from rulesengine.audit.signatures import EXPIRED, SignatureCheck, is_plain_claim
from rulesengine.audit.strict_json import read_json
from rulesengine.documents.files import shipped
from rulesengine.documents.letterheads.letterhead import Letterhead, letterhead_of
from rulesengine.documents.letterheads.logos import logo_of
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tree import from_plain
from rulesengine.packs.model import Pack
from rulesengine.render.document import typesetting
from rulesengine.render.document.options import CHOICES, ReportOptions, today
from rulesengine.render.translations import _, own_sentences
from rulesengine.version import __version__

# Too narrow to hold a sentence, since `verify` shows it.
_MAKER = re.compile(
    r"rulesengine \d[\w.]{0,15}\+[0-9a-f]{16}(?:, typst[\w.-]{0,8} \d[\w.-]{0,15})?"
)
_KEY = re.compile(r"SHA256:[\w+/]{43}")
_SHAPING_LAYERS = (
    *("documents", "quantities", "language", "packs", "designs", "evaluation", "results"),
    *("presentation", "workflows", "audit", "render"),
)
_SHAPING_SUFFIXES = (".py", ".typ", ".html", ".css", ".js", ".po", ".yaml", ".csv", ".txt")
_UNREADABLE = (ValueError, TypeError, KeyError, AttributeError, RecursionError)


class Signer(NamedTuple):
    """Whose key the maker of a report took one signature for."""

    principals: tuple[str, ...]
    key: str
    expired: bool


class Recipe(NamedTuple):
    maker: str
    options: ReportOptions
    # One for each signature, or none if they were not checked.
    signers: tuple[Signer, ...]
    # Names the house rules' own translations, if it has any. It never holds them: no signature
    # covers a translation, so only the reader's own copy can be believed.
    translations: str = ""

    def to_json(self) -> str:
        data = {
            "maker": self.maker,
            **{name: getattr(self.options, name) for name in CHOICES},
            "made_on": self.options.made_on.isoformat(),
            "translations": self.translations,
            "signers": [each._asdict() for each in self.signers],
            "letterhead": self.options.letterhead and _letterhead_data(self.options.letterhead),
        }
        return json.dumps(data, indent=1) + "\n"


def this_maker(kind: Kind) -> str:
    if kind != "pdf":
        return _this_release()
    import pypdf

    # These two join and pack a long report.
    joiners = f"{pypdf.__version__} {zlib.ZLIB_RUNTIME_VERSION}"
    return f"{_this_release(joiners)}, {typesetting.typesetter()}"


def translations_digest(options: ReportOptions, pack: Pack) -> str:
    own = own_sentences(options.language, options.sources_for(pack))
    return hashlib.sha256(json.dumps(own, sort_keys=True).encode()).hexdigest() if own else ""


def signers_of(checks: Sequence[SignatureCheck]) -> tuple[Signer, ...]:
    if any(each.status != "verified" for each in checks):
        return ()
    return tuple(Signer(each.principals, each.key, each.remark == EXPIRED) for each in checks)


def stated_maker(carrier: Carrier) -> str:
    """Empty if it states none. Every release keeps this one key as it is."""
    try:
        maker = _data(carrier)["maker"]
        return str(maker) if _MAKER.fullmatch(maker) else ""
    except _UNREADABLE:
        return ""


def recipe_of(carrier: Carrier) -> Recipe:
    try:
        data = _data(carrier)
        chosen = {name: words[words.index(data[name])] for name, words in CHOICES.items()}
        letterhead = None if data["letterhead"] is None else _letterhead(data["letterhead"])
        signers = tuple(map(_signer, data["signers"]))
        made_on = date.fromisoformat(data["made_on"]) if "made_on" in data else today()
        translations = str(data.get("translations", ""))
        if len(signers) not in (0, len(carrier.record.signatures)):
            raise ValueError("the signers are not the record's")
    except _UNREADABLE:
        cause = _("the report's layout and letterhead cannot be read")
        mend = _("Give `report` the option `--letterhead FILE` or `--no-letterhead`.")
        raise refusal(cause, Place(carrier.record.file), RECIPE_NAME, mend) from None
    options = ReportOptions(chosen["detail"], chosen["language"], letterhead, made_on=made_on)
    return Recipe(stated_maker(carrier), options, signers, translations)


def _data(carrier: Carrier) -> Any:
    return read_json(carrier.recipe.decode(), "", "")


def _signer(data: Any) -> Signer:
    principals = tuple(data["principals"])
    if not (principals and all(map(is_plain_claim, principals)) and _KEY.fullmatch(data["key"])):
        raise ValueError("not a signer")
    return Signer(principals, data["key"], data["expired"] is True)


def _letterhead_data(letterhead: Letterhead) -> dict[str, Any]:
    logo = letterhead.logo and base64.b64encode(letterhead.logo.data).decode()
    named = {"company": letterhead.company, "details": letterhead.details}
    return named | dict(sorted(letterhead.people.items())) | {"logo": logo}


def _letterhead(data: Any) -> Letterhead:
    return letterhead_of(from_plain(data), lambda logo: logo_of(base64.b64decode(logo.text or "")))


@cache
def _this_release(libraries: str = "") -> str:
    """Names all that shapes a page. The installed rules do: they say if a pass still stands."""
    package = Path(__file__).resolve().parents[2]
    folders = [*(package / each for each in _SHAPING_LAYERS), shipped("rules"), shipped("units")]
    paths = (path for each in folders for path in each.rglob("*"))
    texts = (path.read_bytes() for path in paths if path.suffix in _SHAPING_SUFFIXES)
    content = b"".join(sorted(text.replace(b"\r\n", b"\n") for text in texts))
    digest = hashlib.sha256(content + libraries.encode()).hexdigest()
    return f"rulesengine {__version__}+{digest[:16]}"
