"""The engine and the libraries that it needs, taken from this installation as pure Python."""

import re
import tomllib
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path, PurePath

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from rulesengine.documents.files import shipped
from rulesengine.render.translations import LANGUAGES
from rulesengine.web.examples import examples_folder

_PROJECT = "enclosure-rulesengine"
_PACKAGE = Path(__file__).resolve().parents[2]
# Every other dependency goes in.
_LEFT_OUT = {
    *("anyio", "fastapi", "uvicorn", "typer", "packaging"),
    # Compiled. A browser has typst's own build and WebCrypto, and the second gate is optional.
    *("typst", "cryptography", "durable-rules"),
    # These need `cryptography`.
    *("pyhanko", "asn1crypto"),
    # Large, and only for pack authors and for terminals.
    *("networkx", "pygments", "markdown-it-py"),
}
_NOT_PURE = {".so", ".pyd", ".dll", ".dylib", ".exe", ".pyc", ".pyi", ".c", ".pth"}
_LICENCE = re.compile(r"licen[cs]e|copying|notice", re.I)


def engine_files() -> dict[str, bytes]:
    """The engine's files, laid out as in a wheel. They are unchanged: records name their hash."""
    folders = {"": _PACKAGE, "rules/": shipped("rules"), "units/": shipped("units")}
    return {
        f"rulesengine/{prefix}{name}": path.read_bytes()
        for prefix, folder in (folders | {"examples/": examples_folder()}).items()
        for path in sorted(folder.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts
        if not (name := path.relative_to(folder).as_posix()).startswith("web/workbench/static/")
    }


def libraries() -> list[metadata.Distribution]:
    found: dict[str, metadata.Distribution] = {}
    wanted = [each for each in _needed(_own_requirements()) if each not in _LEFT_OUT]
    while wanted:
        if (name := wanted.pop()) not in found:
            found[name] = metadata.distribution(name)
            wanted += (
                each for each in _needed(found[name].requires or []) if each not in _LEFT_OUT
            )
    return [found[name] for name in sorted(found)]


def files_of(library: metadata.Distribution) -> dict[str, bytes]:
    return {path.as_posix(): path.read_binary() for path in library.files or () if _goes_in(path)}


def is_licence(name: str) -> bool:
    """Whether a file holds a licence, guessed from its name.

    >>> is_licence("LICENSE.txt"), is_licence("licenses.py")
    (True, False)
    """
    return bool(_LICENCE.search(name)) and not name.endswith((".py", ".pyc", ".js", ".css"))


def licence_of(library: metadata.Distribution) -> str:
    paths = (path for path in library.files or () if is_licence(path.name))
    texts = [path.read_binary().decode(errors="replace") for path in paths]
    stated = library.metadata.get_all("License-Expression") or library.metadata.get_all("License")
    return "\n\n".join(texts or stated or ())


def own_licence() -> str:
    if _is_checkout():
        return (_PACKAGE.parent / "LICENSE").read_text("utf-8")
    return licence_of(metadata.distribution(_PROJECT))


def _is_checkout() -> bool:
    return shipped("rules").parent != _PACKAGE


def _own_requirements() -> list[str]:
    # An editable installation's metadata is as old as its last `pip install`.
    if _is_checkout():
        project = tomllib.loads((_PACKAGE.parent / "pyproject.toml").read_text("utf-8"))
        return list(project["project"]["dependencies"])
    return metadata.requires(_PROJECT) or []


def _needed(requirements: list[str]) -> Iterator[str]:
    for each in map(Requirement, requirements):
        if not each.marker or each.marker.evaluate({"extra": ""}):
            yield canonicalize_name(each.name)


def _goes_in(path: PurePath) -> bool:
    if path.parts[0].endswith(".dist-info"):
        # Some libraries read their version from it.
        return path.name == "METADATA"
    if path.parent.name == "locale-data":
        return path.stem.partition("_")[0] in ("root", *LANGUAGES)
    is_test = not {"tests", "testsuite"}.isdisjoint(path.parts)
    return path.parts[0] != ".." and path.suffix not in _NOT_PURE and not is_test
