"""What a report carries besides its record, so that `verify` can make it again.

Anyone can write these options. So they hold only choices that any sender has, and claims that
`verify` tests or disowns: whose keys made the signatures, and that the file is sealed.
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

from rulesengine.audit.report_file import OPTIONS_NAME, Kind, ReportFile
from rulesengine.audit.signatures import EXPIRED, SignatureCheck, is_plain_claim
from rulesengine.audit.strict_json import read_json
from rulesengine.documents.files import shipped
from rulesengine.documents.letterheads.letterhead import Letterhead, letterhead_of
from rulesengine.documents.letterheads.logos import logo_of
from rulesengine.documents.problems import InputError, Place, refusal
from rulesengine.documents.tree import from_plain
from rulesengine.packs.pack import Pack
from rulesengine.render.document import typesetting
from rulesengine.render.document.options import CHOICES, ReportOptions, today
from rulesengine.render.translations import _, own_sentences
from rulesengine.version import __version__

# `verify` shows the maker, so this pattern is too strict to let a sentence through.
_MAKER = re.compile(
    r"rulesengine \d[\w.]{0,15}\+[0-9a-f]{16}(?:, typst[\w.-]{0,8} \d[\w.-]{0,15})?"
)
_KEY = re.compile(r"SHA256:[\w+/]{43}")
_SHAPING_LAYERS = (
    *("documents", "quantities", "language", "packs", "designs", "evaluation", "results"),
    *("presentation", "workflows", "audit", "render"),
)
_SHAPING_SUFFIXES = (".py", ".typ", ".html", ".css", ".js", ".po", ".yaml", ".csv", ".txt")
_CERTIFICATE_KEYS = ("name", "role", "time", "key", "certificate")


class Signer(NamedTuple):
    """Whose key the maker of a report took one signature for."""

    principals: tuple[str, ...]
    key: str
    expired: bool


class RenderOptions(NamedTuple):
    maker: str
    options: ReportOptions
    # One for each signature, or none if they were not checked.
    signers: tuple[Signer, ...]
    # Names the house rules' own translations, if it has any. It never holds them: no signature
    # covers a translation, so only the reader's own copy can be believed.
    translations: str = ""
    # The pages were made for a signer to seal, so a file without the seal has lost it.
    is_sealed: bool = False
    # They were made for this signature with a certificate, and list it.
    certificate: SignatureCheck | None = None

    def to_json(self) -> str:
        data = {
            "maker": self.maker,
            **{name: getattr(self.options, name) for name in CHOICES},
            "made_on": self.options.made_on.isoformat(),
            "translations": self.translations,
            "signers": [each._asdict() for each in self.signers],
            "letterhead": self.options.letterhead and _letterhead_data(self.options.letterhead),
        }
        if self.is_sealed:
            data["sealed"] = True
        if self.certificate:
            data["certificate"] = {key: getattr(self.certificate, key) for key in _CERTIFICATE_KEYS}
        return json.dumps(data, indent=1) + "\n"


def this_maker(kind: Kind) -> str:
    """The name of this release and, for a PDF, of its typesetter, as a report states it."""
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


def stated_maker(report_file: ReportFile) -> str:
    """The release that a report says made it.

    Empty if it states none. Every release keeps the keys `maker`, `sealed` and `certificate` as
    they are.
    """
    maker = _data(report_file).get("maker")
    return maker if isinstance(maker, str) and _MAKER.fullmatch(maker) else ""


def says_sealed(report_file: ReportFile) -> bool:
    return "sealed" in _data(report_file)


def says_certified(report_file: ReportFile) -> bool:
    return "certificate" in _data(report_file)


def stated_signers(report_file: ReportFile) -> tuple[Signer, ...]:
    """The signers that a report names.

    Empty if the pages call no signature verified, or if that cannot be read.
    """
    given = _data(report_file).get("signers")
    signers = tuple(filter(None, map(_signer, given))) if isinstance(given, list) else ()
    return signers if len(signers) == len(report_file.record.signatures) else ()


def render_options_of(report_file: ReportFile) -> RenderOptions:
    data = _data(report_file)
    try:
        chosen = {name: words[words.index(data.get(name))] for name, words in CHOICES.items()}
        letterhead = None if data.get("letterhead") is None else _letterhead(data["letterhead"])
        made_on = date.fromisoformat(str(data["made_on"])) if "made_on" in data else today()
    except ValueError:
        cause = _("the report's layout and letterhead cannot be read")
        hint = _("Give `report` the option `--letterhead FILE` or `--no-letterhead`.")
        raise refusal(cause, Place(report_file.record.file), OPTIONS_NAME, hint) from None
    return RenderOptions(
        stated_maker(report_file),
        ReportOptions(chosen["detail"], chosen["language"], letterhead, made_on=made_on),
        stated_signers(report_file),
        str(data.get("translations", "")),
        says_sealed(report_file),
        _certificate(data.get("certificate")),
    )


def _data(report_file: ReportFile) -> dict[str, Any]:
    """A report's render options as read. Empty if they are not a JSON object."""
    try:
        data = read_json(report_file.render_options.decode(), "", "")
    except (InputError, UnicodeDecodeError, RecursionError):
        return {}
    return data if isinstance(data, dict) else {}


def _signer(data: object) -> Signer | None:
    match data:
        case {"principals": [_, *_] as principals, "key": str(key), "expired": bool(expired)}:
            if _KEY.fullmatch(key) and all(map(_is_claim, principals)):
                return Signer(tuple(principals), key, expired)
    return None


def _certificate(data: object) -> SignatureCheck | None:
    if not isinstance(data, dict) or not all(_is_claim(data.get(e)) for e in _CERTIFICATE_KEYS):
        return None
    claims = {key: data[key] for key in _CERTIFICATE_KEYS}
    return SignatureCheck(status="unchecked", kind="certificate", **claims)


def _is_claim(text: object) -> bool:
    return isinstance(text, str) and is_plain_claim(text)


def _letterhead_data(letterhead: Letterhead) -> dict[str, Any]:
    logo = letterhead.logo and base64.b64encode(letterhead.logo.data).decode()
    named = {"company": letterhead.company, "details": letterhead.details}
    return named | dict(sorted(letterhead.people.items())) | {"logo": logo}


def _letterhead(data: Any) -> Letterhead:
    return letterhead_of(from_plain(data), lambda logo: logo_of(base64.b64decode(logo.text or "")))


@cache
def _this_release(libraries: str = "") -> str:
    """The version, with a hash of all that shapes a page.

    That includes the installed rules, since they say whether a pass still stands.
    """
    package = Path(__file__).resolve().parents[2]
    folders = [*(package / each for each in _SHAPING_LAYERS), shipped("rules"), shipped("units")]
    paths = (path for each in folders for path in each.rglob("*"))
    texts = (path.read_bytes() for path in paths if path.suffix in _SHAPING_SUFFIXES)
    content = b"".join(sorted(text.replace(b"\r\n", b"\n") for text in texts))
    digest = hashlib.sha256(content + libraries.encode()).hexdigest()
    return f"rulesengine {__version__}+{digest[:16]}"
