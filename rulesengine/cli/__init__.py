"""The command line. Commands are thin, and import what is heavy only when they run."""

import atexit
import gc
import os
import sys
from typing import NoReturn

from rulesengine.documents.problems import InputError
from rulesengine.reports.console import tolerate_any_encoding

BAD_INPUT = 2
INTERNAL_ERROR = 70


def start() -> NoReturn:
    """The program's entry point."""
    # Nearly all that is made lives to the end, so looking for garbage early and at exit is wasted.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    main()


def main(arguments: list[str] | None = None) -> NoReturn:
    from rulesengine.cli.app import app
    from rulesengine.cli.commands import register_all
    from rulesengine.cli.common import print_problems

    register_all()
    tolerate_any_encoding()
    try:
        app(arguments, prog_name="rulesengine")
    except InputError as error:
        print_problems(error.problems)
        sys.exit(BAD_INPUT)
    except Exception as error:
        if os.environ.get("RULESENGINE_DEBUG"):
            raise
        # Python would exit with 1, which reads as the verdict `fail`.
        print(f"internal error: {type(error).__name__}: {error}", file=sys.stderr)
        print("  help: This is a fault in rulesengine. Please report it.", file=sys.stderr)
        sys.exit(INTERNAL_ERROR)
    raise AssertionError("a command always exits")
