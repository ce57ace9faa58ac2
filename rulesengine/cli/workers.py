"""What the commands that use several processes share: `--jobs`, and stopping tidily."""

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from rulesengine.cli import INTERNAL_ERROR
from rulesengine.documents.wording import printable

INTERRUPTED = 130

JobsOption = Annotated[
    int | None,
    typer.Option("--jobs", min=1, max=256, metavar="N", help="Processes; by default one a core."),
]


@contextmanager
def stopping_tidily(what_is_left: Callable[[], str]) -> Iterator[None]:
    """Ends the command with one line and an exit code if it is interrupted or a worker dies."""
    from concurrent.futures import BrokenExecutor

    # Asked to stop, it tidies up as it does for Ctrl-C.
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    except KeyboardInterrupt:
        cause, code = "interrupted", INTERRUPTED
    except BrokenExecutor:
        cause = "error: a worker process was killed, perhaps for lack of memory"
        code = INTERNAL_ERROR
    else:
        return
    finally:
        signal.signal(signal.SIGTERM, before)
    print(printable(f"{cause}; {what_is_left()}"), file=sys.stderr)
    raise typer.Exit(code)
