"""What a POSIX shell does to arguments, and the shells of Windows leave to the program."""

import glob
import os
from collections.abc import Iterable, Iterator


def expanded(arguments: Iterable[str]) -> Iterator[str]:
    """The arguments with `~`, `*` and `?` expanded. No file's name on Windows holds `*` or `?`.

    typer's own expansion also takes brackets for a pattern, and so would check `board1.yaml` in
    place of `board[1].yaml`.
    """
    for argument in map(os.path.expanduser, arguments):
        is_pattern = "*" in argument or "?" in argument
        pattern = argument.replace("[", "[[]")
        found = glob.glob(pattern, recursive=True) if is_pattern else []  # noqa: PTH207
        yield from sorted(found) or [argument]
