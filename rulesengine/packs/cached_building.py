"""Builds a pack, or takes it from the cache on disk, which is ten times as quick."""

import io
import pickle
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from rulesengine.documents import cache
from rulesengine.packs.building import build_pack
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.quantities import units


def built_pack(sources: Sequence[PackSource]) -> Pack:
    if not cache.is_on():
        return build_pack(sources)
    # A pack names its folders in its messages.
    made_from = ["pack", *(repr((e.digest, e.folder, e.included, [*e.files])) for e in sources)]
    if data := cache.load(made_from):
        return unpickled(data, sources)
    pack = build_pack(sources)
    # A formula of a user's pack may be nested too deeply to pickle.
    with suppress(RecursionError):
        cache.store(made_from, pickled(pack))
    return pack


def pickled(pack: Pack) -> bytes:
    """The pack as bytes for the cache.

    Nodes and scopes go by number, or pickle would follow their links beyond Python's stack.

    The unit symbols go with it, so that a run that meets no others need not import pint.
    """
    scopes = list(pack.root.descendants())
    parts: list[Any] = [*scopes, *(node for scope in scopes for node in scope.nodes.values())]
    numbers = {id(each): number for number, each in enumerate((*parts, *pack.sources))}

    class Pickler(pickle.Pickler):
        def persistent_id(self, value: object) -> int | None:
            return numbers.get(id(value))

    out = io.BytesIO()
    pickle.dump(([type(part) for part in parts], units.known_symbols), out)
    Pickler(out).dump(([vars(part) for part in parts], pack))
    return out.getvalue()


def unpickled(data: bytes, sources: Sequence[PackSource]) -> Pack:
    stream = io.BytesIO(data)
    kinds, symbols = pickle.load(stream)
    units.known_symbols.update(symbols)
    parts = [object.__new__(kind) for kind in kinds]
    numbered = [*parts, *sources]

    class Unpickler(pickle.Unpickler):
        def persistent_load(self, number: int) -> object:
            return numbered[number]

    states, pack = Unpickler(stream).load()
    assert isinstance(pack, Pack)
    for part, state in zip(parts, states, strict=True):
        vars(part).update(state)
    return pack
