"""Puts the standalone file together."""

import base64
import gzip
import html
import io
import pickle
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import NamedTuple

from rulesengine.render.translations import LANGUAGES
from rulesengine.version import __version__
from rulesengine.web.replies import json_reply
from rulesengine.web.settings import Settings
from rulesengine.web.standalone import npm, python_files
from rulesengine.web.standalone.bundling import bundled
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.startup import catalogue_of
from rulesengine.web.workbench.static_files import static_files

_HERE = Path(__file__).parent
_COMPILING_SECONDS = 600


class Built(NamedTuple):
    page: bytes
    # Without compiled Python the file works as well, and starts more slowly.
    is_compiled: bool


def build(standards: Standards, settings: Settings) -> Built:
    parts: dict[str, bytes] = {}
    licences = {f"rulesengine {__version__}": python_files.own_licence()}
    packages = npm.pinned()
    for package in packages:
        files, licences[package.spec] = npm.contents(package)
        parts |= files
    sources = python_files.engine_files()
    for library in python_files.libraries():
        sources |= python_files.files_of(library)
        licences[f"{library.name} {library.version}"] = python_files.licence_of(library)
    typst = next(each for each in packages if "typst.wasm" in each.files)
    version = f'\n__version__ = "{typst.version}-browser"\n'
    sources["typst.py"] = (_HERE / "typst_in_browser.py").read_bytes() + version.encode()
    # As a server hands them to its worker processes.
    sources["rulesengine/offered.pickle"] = pickle.dumps((standards, settings), protocol=5)
    parts["engine.zip"] = _zipped(sources)
    compiled = _compiled(parts)
    return Built(_page(standards, parts | compiled, licences).encode(), bool(compiled))


def _page(standards: Standards, parts: dict[str, bytes], licences: dict[str, str]) -> str:
    browser = {path.name: path.read_bytes() for path in (_HERE / "browser").iterdir()}
    files = static_files() | {
        name: browser[name].replace(b"../../workbench/static/", b"./")
        for name in ("transport.js", "workers.js", "webcrypto.js", "progress.js", "standalone.css")
    }
    licences = licences | {
        name: text.decode(errors="replace")
        for name, text in files.items()
        if python_files.is_licence(name)
    }
    notices = "\n\n\n".join(
        f"{name}\n{'=' * len(name)}\n\n{text}" for name, text in licences.items()
    )
    before = '<link rel="stylesheet" href="static/standalone.css">'
    for language in LANGUAGES:
        answer = json_reply(catalogue_of(standards, language)).body.decode().replace("<", "\\u003c")
        asked = f"workbench/catalogue?language={language}"
        before += f'\n<script type="application/json" data-answer="{asked}">{answer}</script>'
    after = [
        '<footer id="licences"><details><summary>Licences</summary>'
        f"<pre>{html.escape(notices)}</pre></details></footer>",
        *(
            f'<script type="text/plain" data-part="{name}">'
            f"{_base64(gzip.compress(content, 6, mtime=0))}</script>"
            for name, content in (parts | {"typesetter.js": browser["typesetter.js"]}).items()
        ),
        # Last, so that a file that has it is whole.
        f'<script type="text/plain" id="worker">{_base64(browser["worker.js"])}</script>',
    ]
    return bundled(files, before, "\n".join(after))


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()


def _zipped(files: dict[str, bytes]) -> bytes:
    """An uncompressed zip: the browser unpacks a whole part faster than Python would each file."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return packed.getvalue()


def _compiled(parts: dict[str, bytes]) -> dict[str, bytes]:
    """Both archives with bytecode added. Only Pyodide's own Python can write it."""
    if not (node := npm.find_program("node")):
        return {}
    with tempfile.TemporaryDirectory(prefix="rulesengine-") as folder:
        for name, content in parts.items():
            Path(folder, name).write_bytes(content)
        Path(folder, "compile.mjs").write_bytes((_HERE / "compile.js").read_bytes())
        try:
            command = [node, "compile.mjs"]
            subprocess.run(
                command, cwd=folder, capture_output=True, check=True, timeout=_COMPILING_SECONDS
            )
        except (OSError, subprocess.SubprocessError):
            return {}
        names = ("engine.zip", "python_stdlib.zip")
        return {name: Path(folder, f"compiled-{name}").read_bytes() for name in names}
