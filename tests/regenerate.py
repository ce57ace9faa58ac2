"""Rewrites every generated file that is out of date: the ledger of packs, the standards' pages,
the schemas and the translation catalogues.

It exits with 0 when nothing is left to do, and otherwise with 1.
"""

import argparse
import os
import sys
from pathlib import Path

from rulesengine.audit import ledger
from rulesengine.documents.problems import InputError
from rulesengine.render.terminal.console import tolerate_any_encoding
from rulesengine.schemas.parts import schema_text
from tests.render import catalogues, published_schemas
from tests.support import REGENERATE
from tests.validation import standard_pages

_MOST_SHOWN = 40


def generated() -> tuple[dict[Path, bytes | None], list[str]]:
    """What each file should hold, or None if it should go; and what is left to translate."""
    files: dict[Path, bytes | None] = dict(ledger.updated_files())
    for folder in (standard_pages.FOLDER, published_schemas.FOLDER):
        files |= dict.fromkeys(folder.glob("[!.]*"))
    for name, page in standard_pages.current_pages().items():
        files[standard_pages.FOLDER / name] = page.encode()
    for name, schema in published_schemas.current_schemas().items():
        files[published_schemas.FOLDER / name] = schema_text(schema).encode()
    translated, to_translate = catalogues.current_catalogues()
    return files | translated, to_translate


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(REGENERATE, description=__doc__)
    parser.add_argument("--check", action="store_true", help="only list them, and write nothing")
    only_check = parser.parse_args(arguments).check
    try:
        files, to_translate = generated()
    except InputError as error:
        print(*(f"error: {each}" for each in error.problems), sep="\n", file=sys.stderr)
        print("Nothing was written.", file=sys.stderr)
        return 1
    stale = {path: wanted for path, wanted in files.items() if _content(path) != wanted}
    for path, wanted in stale.items():
        done = "stale" if only_check else _write(path, wanted)
        print(f"{done}: {os.path.relpath(path)}")
    if stale and only_check:
        print(f"Run `{REGENERATE}`, and commit what it changes.")
        return 1
    if to_translate:
        print(*to_translate[:_MOST_SHOWN], sep="\n")
        print(f"Entries left to translate: {len(to_translate)}. Then run `{REGENERATE}` again.")
        return 1
    print("All generated files are up to date.")
    return 0


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.exists() else None


def _write(path: Path, content: bytes | None) -> str:
    if content is None:
        path.unlink()
        return "removed"
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
    return "wrote"


if __name__ == "__main__":
    tolerate_any_encoding()
    sys.exit(main())
