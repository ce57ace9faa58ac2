"""Works through a stream on several cores, in order, with a bounded amount in flight."""

import gc
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

Part = TypeVar("Part")
Done = TypeVar("Done")

_MOST_ON_WINDOWS = 61
_work: Callable[[Any], Any]


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_processes(
    make_worker: Callable[[], Callable[[Part], Done]],
    parts: Iterable[Part],
    jobs: int,
    folder: Path,
) -> Generator[Done, None, None]:
    """Each process calls `make_worker` once. Raises `BrokenExecutor` if a process dies."""
    # Sent down a pipe, a large worker would block for ever if its process died while starting.
    worker_file = folder / "worker.pickle"
    worker_file.write_bytes(pickle.dumps(make_worker))
    jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(jobs, context, _start, (worker_file, gc.get_threshold()))
    flying: deque[Future[Done]] = deque()
    try:
        for part in parts:
            with _interrupts_held():
                flying.append(pool.submit(_do, part))
            if len(flying) > 3 * jobs:
                yield flying.popleft().result()
        while flying:
            yield flying.popleft().result()
    finally:
        with _interrupts_held():
            pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started meanwhile inherits the hold, so Ctrl-C cannot catch it half started."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start(worker_file: Path, gc_threshold: tuple[int, int, int]) -> None:
    global _work
    # The command line looks for garbage less often than Python does, which saves much time.
    gc.set_threshold(*gc_threshold)
    # Ctrl-C reaches every process, and only the first is to answer it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_follow_parent, daemon=True).start()
    _work = pickle.loads(worker_file.read_bytes())()


def _follow_parent() -> None:
    """A worker whose parent was killed would otherwise wait for work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(part: Any) -> Any:
    return _work(part)
