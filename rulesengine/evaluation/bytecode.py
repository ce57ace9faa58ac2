"""Compiles the Python that is written for a pack. The cache on disk keeps it by its source."""

import atexit
import marshal
from functools import cache as once
from types import CodeType

from rulesengine.documents import cache

_MADE_FROM = ["bytecode"]
# Beyond this many, most are of rules that have since been changed.
_MOST_KEPT = 5000
_new: dict[str, bytes] = {}


def compiled(source: str) -> CodeType:
    if cache.is_on() and (kept := _kept().get(source)):
        found: CodeType = marshal.loads(kept)
        return found
    code = compile(source, "<compiled pack>", "exec")
    if cache.is_on():
        _new[source] = marshal.dumps(code)
    return code


def keep_new() -> None:
    """Adds what this run has compiled to the cache on disk."""
    if _new and cache.is_on():
        earlier = _kept() if len(_kept()) < _MOST_KEPT else {}
        cache.store(_MADE_FROM, marshal.dumps(earlier | _new))


@once
def _kept() -> dict[str, bytes]:
    """The bytecode on disk, by its source. The first call arranges for `keep_new` at exit."""
    atexit.register(keep_new)
    data = cache.load(_MADE_FROM)
    return marshal.loads(data) if data else {}
