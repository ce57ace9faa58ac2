"""The command line. Commands are thin, and import what is heavy only when they run."""

import atexit
import errno
import gc
import os
import sys
from typing import NoReturn

from rulesengine.documents import cache
from rulesengine.documents.problems import InputError
from rulesengine.quantities.units import own_the_process
from rulesengine.render.terminal.console import tolerate_any_encoding

BAD_INPUT = 2
INTERNAL_ERROR = 70
CLOSED_PIPE = 141
NO_CACHE = "RULESENGINE_NO_CACHE"
# Those that verify or sign always build their rules from the text.
_CACHING_COMMANDS = ("check", "compare", "explain", "solve")
_SHELL_EXPANDS = os.name != "nt"


def start() -> NoReturn:
    """The program's entry point."""
    is_short_run = bool(sys.argv[1:2]) and sys.argv[1] in _CACHING_COMMANDS
    # Nearly all that a check makes lives to the end, so looking for garbage early is wasted.
    # A command that may run for long must still free what its earlier designs left.
    gc.set_threshold(2_000_000 if is_short_run else 100_000)
    own_the_process()
    if is_short_run and not os.environ.get(NO_CACHE):
        cache.turn_on(cache.user_folder() / "packs")
    status: list[int] = []
    # Registered first, it runs after every library's own tidying up.
    atexit.register(_exit_quickly, status)
    try:
        main()
    except SystemExit as leaving:
        if isinstance(leaving.code, int):
            status.append(leaving.code)
        raise


def _exit_quickly(status: list[int]) -> None:
    """Exits without freeing every object one by one, which takes a tenth of a check's time."""
    try:
        sys.stdout.flush()
        sys.stderr.flush()
    except (OSError, ValueError, AttributeError):
        # The usual way out reports output that was lost.
        return
    if status:
        os._exit(status[0])


def main(arguments: list[str] | None = None) -> NoReturn:
    from rulesengine.cli.app import app
    from rulesengine.cli.commands import register
    from rulesengine.cli.common import print_problems

    given = sys.argv[1:] if arguments is None else arguments
    register(given[0] if given else "")
    tolerate_any_encoding()
    if arguments is None and not _SHELL_EXPANDS:
        from rulesengine.cli.wildcards import expanded

        arguments = list(expanded(sys.argv[1:]))
    try:
        app(arguments, prog_name="rulesengine")
    except SystemExit as leaving:
        # typer and rich answer a closed pipe with 1, which reads as the verdict `fail`.
        if isinstance(leaving.__context__, BrokenPipeError):
            sys.exit(CLOSED_PIPE)
        raise
    except InputError as error:
        print_problems(error.problems)
        sys.exit(BAD_INPUT)
    except Exception as error:
        if os.environ.get("RULESENGINE_DEBUG"):
            raise
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:
            print(f"error: the output cannot be written: {error.strerror}", file=sys.stderr)
            sys.exit(BAD_INPUT)
        # Python would exit with 1, which reads as the verdict `fail`.
        print(f"internal error: {type(error).__name__}: {error}", file=sys.stderr)
        print("  help: This is a fault in rulesengine. Please report it.", file=sys.stderr)
        sys.exit(INTERNAL_ERROR)
    raise AssertionError("a command always exits")
