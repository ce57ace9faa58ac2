"""Keeps slow work on disk between runs. It is off until `turn_on` is called.

An entry is found by a hash of all that it was made from, the engine's own code included. So an
entry that is out of date is never found, and one that is damaged is made again.
"""

import hashlib
import os
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from rulesengine.documents.files import shipped, write_bytes
from rulesengine.documents.problems import InputError

# The layers whose code decides what a pack is built into.
_LAYERS = ("documents", "quantities", "language", "packs")
_ENTRIES_KEPT = 20
_folder: Path | None = None


def user_folder() -> Path:
    """The folder for all that rulesengine keeps between runs."""
    from platformdirs import user_cache_path

    return Path(os.environ.get("RULESENGINE_CACHE") or user_cache_path("rulesengine", False))


def turn_on(folder: Path | None) -> None:
    """Keeps the cache in `folder` from now on. None turns it off.

    Entries are pickles, which can run code, so a folder that others can write is not used.
    """
    global _folder
    _folder = None
    with suppress(OSError):
        if folder:
            folder.mkdir(0o700, parents=True, exist_ok=True)
            _folder = folder if _is_private(folder) else None


def _is_private(folder: Path) -> bool:
    # Windows keeps a user's folders private, and a browser's files are the page's own.
    if sys.platform in ("win32", "emscripten"):
        return True
    status = folder.stat()
    return status.st_uid == os.getuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def is_on() -> bool:
    return _folder is not None


def load(made_from: Iterable[str]) -> bytes | None:
    """The entry that was stored for `made_from`, or None if it is absent or damaged."""
    try:
        content = _path(made_from).read_bytes()
    except OSError:
        return None
    checksum, data = content[:32], content[32:]
    return data if hashlib.sha256(data).digest() == checksum else None


def store(made_from: Iterable[str], data: bytes) -> None:
    """Saves an entry and drops the oldest. It does nothing where the disk is full or read-only."""
    path = _path(made_from)
    with suppress(OSError, InputError):
        write_bytes(path, hashlib.sha256(data).digest() + data)
        entries = sorted(path.parent.glob("*.cached"), key=lambda each: each.stat().st_mtime)
        for old in entries[:-_ENTRIES_KEPT]:
            old.unlink()


def _path(made_from: Iterable[str]) -> Path:
    assert _folder
    key = repr((_engine(), *made_from)).encode()
    return _folder / f"{hashlib.sha256(key).hexdigest()}.cached"


@cache
def _engine() -> str:
    """A hash of the Python version, the code that builds packs, and the unit definitions."""
    package = Path(__file__).resolve().parent.parent
    paths = [path for layer in _LAYERS for path in (package / layer).glob("*.py")]
    digest = hashlib.sha256(sys.version.encode())
    for path in sorted([*paths, *shipped("units").glob("*.*")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()
