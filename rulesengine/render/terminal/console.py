"""The terminal. Users' text is never read as markup, and any console encoding will do."""

import codecs
import io
import sys
import unicodedata
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import Console

_PLAIN_SIGNS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*", "−": "-", "–": "-", "…": "..."},
    **{"Δ": "d", "Ω": "ohm", "°": "deg", "→": "->", "⅔": " 2/3"},
    **{"│": "|", "├": "|", "└": "`", "─": "-"},
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    signs = (_PLAIN_SIGNS.get(sign, sign) for sign in error.object[error.start : error.end])
    text = unicodedata.normalize("NFKC", "".join(signs))
    return text.encode("ascii", "backslashreplace").decode(), error.end


def tolerate_any_encoding() -> None:
    """Makes the standard streams spell out signs that the console lacks, as `<=` for `≤`."""
    codecs.register_error("rulesengine", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="rulesengine")


def console(stderr: bool = False) -> "Console":
    from rich.console import Console

    screen = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not screen.is_terminal:
        # A log or a pipe has no edge to wrap at.
        screen.width = max(screen.width, 160)
    return screen


def write_utf8(text: str) -> None:
    """Writes output for programs, which is UTF-8 whatever the console's encoding."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode("utf-8", "backslashreplace"))
    sys.stdout.buffer.flush()
