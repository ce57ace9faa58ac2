"""Shares out the work on one pack among several processes."""

import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeAlias, TypeVar

from rulesengine.packs.building import build_pack
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.processes import in_processes, usable_cores

Part = TypeVar("Part")
Done = TypeVar("Done")
# Takes how many things are done, and their total.
OnProgress: TypeAlias = Callable[[int, int], None]


def no_progress(done: int, total: int) -> None:
    """An `OnProgress` that does nothing."""


def jobs_for(work: int, least_share: int) -> int:
    """How many processes to use: one a core, as long as each gets `least_share` of the work."""
    return max(1, min(usable_cores(), work // least_share))


def in_parts(things: Sequence[Part], length: int) -> list[Sequence[Part]]:
    """Cuts a sequence into parts of `length`.

    >>> in_parts([1, 2, 3], 2)
    [[1, 2], [3]]
    """
    return [things[start : start + length] for start in range(0, len(things), length)]


@contextmanager
def shared_out(
    pack: Pack,
    make_worker: Callable[[Pack], Callable[[Part], Done]],
    parts: Iterable[Part],
    jobs: int,
) -> Iterator[Iterator[Done]]:
    """Gives what a worker makes of each part, in the order of the parts.

    Each process calls `make_worker` once, with a copy of the pack that it is free to change.
    """
    # A pack cannot be pickled, but its text can. `replace` leaves the parsed trees behind.
    sources = [replace(source, translations={}) for source in pack.sources]
    start = partial(_worker_from, sources, make_worker)
    if jobs == 1:
        yield map(start(), parts)
        return
    with (
        tempfile.TemporaryDirectory(prefix="rulesengine-", ignore_cleanup_errors=True) as folder,
        closing(in_processes(start, parts, jobs, Path(folder))) as results,
    ):
        yield results


def _worker_from(
    sources: list[PackSource], make_worker: Callable[[Pack], Callable[[Part], Done]]
) -> Callable[[Part], Done]:
    return make_worker(build_pack(sources))
