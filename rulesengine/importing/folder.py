"""The only way from a name in a design to a file: within the design's own folder tree."""

import os
import re
from contextlib import suppress
from pathlib import Path

from rulesengine.documents.messages import say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import printable, quoted

# Windows opens a device for these in any folder, and with any extension.
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.I)
_TABLE_FILE = re.compile(r"\.(csv|tsv|txt|xlsx|xlsm|xls|ods|fods|xml|html?)\s*$", re.IGNORECASE)
_SLASH = re.compile(r"[/\\]")
_MOVE_IT = say("Keep the file in the design's folder or below it, and name it from there.")


def is_table_file(name: str) -> bool:
    return bool(_TABLE_FILE.search(name))


def file_within(folder: Path | None, name: str) -> Path:
    """The file that `name` means in `folder`. Raises `ReadingError` if it may not be read.

    Both slashes separate folders, and every system refuses the same names.
    """
    if folder is None:
        raise ReadingError(
            say(
                "{name} is not read, since only a design file on disk may name other files",
                name=quoted(name),
            ),
            say(
                "List the rows in the design itself, or save it beside the file and check it there."
            ),
        )
    parts = _SLASH.split(name)
    if _leads_outside(name):
        raise ReadingError(
            say("{name} is outside the design's folder", name=quoted(name)), _MOVE_IT
        )
    if not is_table_file(name):
        raise ReadingError(
            say("{name} is not a CSV file or a workbook", name=quoted(name)),
            say("Name a .csv, .xlsx, .xls or .ods file."),
        )
    if not _can_be_a_name(name) or any(map(_DEVICE.fullmatch, parts)):
        raise ReadingError(say("{name} is not a valid file name", name=quoted(name)))
    path = folder.joinpath(*parts)
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        raise ReadingError(
            say("{name} links to outside the design's folder", name=quoted(name)), _MOVE_IT
        )
    # A pipe or a device would keep us waiting.
    with suppress(OSError):
        if path.is_file():
            return path
    hint = say("Name it from the design's folder, and mind the capital letters.")
    raise ReadingError(say("there is no file {name}", name=quoted(name)), hint)


def upload_name(name: str) -> str:
    r"""The name that a design and its records keep for a file uploaded in place of `name`.

    >>> upload_name(r"lists\parts.csv"), upload_name(r"C:\Users\anna\parts.csv")
    ('lists/parts.csv', 'parts.csv')
    """
    parts = _SLASH.split(name)
    return parts[-1] if _leads_outside(name) or name.startswith("~") else "/".join(parts)


def _leads_outside(name: str) -> bool:
    parts = _SLASH.split(name)
    # Windows drops the spaces and dots that end a name, so `.. ` climbs too.
    climbs = any(part.startswith("..") and not part.strip(". ") for part in parts)
    return not parts[0] or ":" in name or climbs


def _can_be_a_name(name: str) -> bool:
    try:
        return len(os.fsencode(name)) <= 1000 and printable(name) == name
    except UnicodeEncodeError:
        return False
