"""The page's files, which the server sends and the standalone file holds."""

import json
from functools import cache
from pathlib import Path

from rulesengine.render.document.fragments import asset
from rulesengine.render.translations import LANGUAGES, shipped

_SENTENCES = b'<script type="application/json" id="sentences">'
# Not from `mimetypes`: on Windows that asks the registry, which may call a script plain text.
_MEDIA_TYPES = {
    "html": "text/html",
    "css": "text/css",
    "js": "text/javascript",
    "mjs": "text/javascript",
    "json": "application/json",
    "svg": "image/svg+xml",
    "png": "image/png",
    "woff2": "font/woff2",
}


@cache
def static_files() -> dict[str, bytes]:
    """Every file's content by name. All are read at once, so a request's path is only a key."""
    folder = Path(__file__).with_name("static")
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    own = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    own["index.html"] = own["index.html"].replace(_SENTENCES, _SENTENCES + _sentences())
    return own | {f"report/{name}": asset(name).encode() for name in ("trace.css", "trace.js")}


def _sentences() -> bytes:
    """The scripts' translations as JSON. They stand in the page, so nothing waits for them."""
    catalogues = {each: shipped.of_program(each) for each in LANGUAGES if each != "en"}
    data = {
        language: {key: each.forms[key] for key in each.for_scripts}
        for language, each in catalogues.items()
    }
    return json.dumps(data, ensure_ascii=False).replace("<", "\\u003c").encode()


def media_type_of(name: str) -> str:
    return _MEDIA_TYPES.get(name.rpartition(".")[2], "text/plain")
