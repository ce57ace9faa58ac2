"""Pyodide, typst and the fonts: fetched once by npm, and held to their hashes at every use."""

import base64
import hashlib
import io
import os
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import NamedTuple

import yaml

from rulesengine.documents.cache import user_folder
from rulesengine.documents.files import unwritable, write_bytes
from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import printable

_HERE = Path(__file__).parent
_SECONDS = 600


class Package(NamedTuple):
    name: str
    version: str
    integrity: str
    source: str
    licences: list[str]
    files: dict[str, str]

    @property
    def spec(self) -> str:
        return f"{self.name}@{self.version}"


def pinned() -> list[Package]:
    return [Package(**each) for each in yaml.safe_load((_HERE / "packages.yaml").read_bytes())]


def contents(package: Package) -> tuple[dict[str, bytes], str]:
    """The files that the page needs, and their licence."""
    with tarfile.open(fileobj=io.BytesIO(_archive(package))) as archive:
        held = {
            member.name.partition("/")[2]: stream.read()
            for member in archive
            if (stream := archive.extractfile(member))
        }
    texts = (
        held.get(each) or (_HERE / "licences" / each).read_bytes() for each in package.licences
    )
    licence = "\n\n".join([f"Source: {package.source}", *(each.decode() for each in texts)])
    return {name: held[path] for name, path in package.files.items()}, licence


def find_program(name: str) -> str | None:
    # Left to itself, Windows looks first in the current folder.
    endings = (".exe", ".cmd") if os.name == "nt" else ("",)
    folders = (folder for folder in map(Path, os.get_exec_path()) if folder.is_absolute())
    paths = (folder / f"{name}{ending}" for folder in folders for ending in endings)
    return next(filter(None, (shutil.which(str(path)) for path in paths)), None)


def _archive(package: Package) -> bytes:
    cache = user_folder()
    path = cache / f"{package.name.lstrip('@').replace('/', '-')}-{package.version}.tgz"
    try:
        if path.is_file():
            data = path.read_bytes()
            if _integrity(data) == package.integrity:
                return data
        cache.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None
    data = _fetch(package)
    if _integrity(data) != package.integrity:
        cause = f"what npm gave for `{package.spec}` is not the file that this release pins"
        raise refusal(cause, hint="Check which registry npm uses: `npm config get registry`.")
    write_bytes(path, data)
    return data


def _integrity(data: bytes) -> str:
    return f"sha512-{base64.b64encode(hashlib.sha512(data).digest()).decode()}"


def _fetch(package: Package) -> bytes:
    if not (npm := find_program("npm")):
        cause = "making the file needs `npm`, to fetch Pyodide, typst and the fonts once"
        hint = "Install Node.js 20 or later, which brings npm. Those who use the file need neither."
        raise refusal(cause, hint=hint)
    command = [npm, "pack", package.spec, "--ignore-scripts", "--loglevel=error"]
    with tempfile.TemporaryDirectory(prefix="rulesengine-") as folder:
        try:
            done = subprocess.run(command, cwd=folder, capture_output=True, timeout=_SECONDS)
            said = done.stderr.decode(errors="replace").strip().partition("\n")[0]
        except (OSError, subprocess.TimeoutExpired) as error:
            said = str(error)
        else:
            if done.returncode == 0 and (archive := next(Path(folder).glob("*.tgz"), None)):
                return archive.read_bytes()
    cause = f"npm could not fetch `{package.spec}`: {printable(said) or 'it gave no reason'}"
    raise refusal(cause, hint="See that npm reaches its registry, and try again.")
