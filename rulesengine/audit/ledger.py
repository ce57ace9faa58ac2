"""The digests of every version of the shipped packs, and which versions are not yet released."""

import argparse
import sys
from functools import cache
from pathlib import Path
from typing import TypeAlias

import yaml

from rulesengine.documents.files import read_text, shipped, write_bytes
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import to_plain
from rulesengine.packs import library

# By id and version: the digests of the packs that it extends, eldest first, then its own.
Ledger: TypeAlias = dict[str, dict[str, list[str]]]

FILE = shipped("rules") / "released.yaml"
UNRELEASED_FILE = FILE.with_name("unreleased.yaml")
_HEADING = """\
# Every pack ever released, by id and version: the digests of the packs that it extends, then its
# own. Records are verified against this list, so a released entry never changes or goes.
# `python -m tests.regenerate` adds new versions, and unreleased.yaml names those not yet released.
"""
_UNRELEASED_HEADING = """\
# The versions in released.yaml that no release has shipped yet. Only their entries may be replaced.
# `python -m tests.regenerate` keeps this list, and a release empties it: see CONTRIBUTING.md.
"""


def read_ledger(path: Path) -> Ledger:
    return to_plain(parse(read_text(path), str(path))) or {}


@cache
def released() -> Ledger:
    return read_ledger(FILE)


def installed() -> Ledger:
    """The ledger that today's packs alone would make."""
    sources = map(library.shipped_source, (*library.shipped_ids(), *library.supplement_ids()))
    return {
        source.header.id: {source.header.version: [each.digest for each in library.lineage(source)]}
        for source in sources
    }


def unlisted(ledger: Ledger) -> list[tuple[str, str, list[str]]]:
    """The id, version and digests of each of today's packs that `ledger` does not have as it is."""
    return [
        (pack, version, digests)
        for pack, versions in installed().items()
        for version, digests in versions.items()
        if ledger.get(pack, {}).get(version) != digests
    ]


def unreleased() -> dict[str, str]:
    """By a pack's id, its version that is still being worked on. Every other one is released."""
    return to_plain(parse(read_text(UNRELEASED_FILE), str(UNRELEASED_FILE))) or {}


def updated_files(release: bool = False) -> dict[Path, bytes]:
    """What the two files should hold for today's packs. With `release`, none stays unreleased.

    Raises `InputError` for a pack that has changed under a version that is released.
    """
    ledger, in_work = read_ledger(FILE), unreleased()
    today = installed()
    for pack, version in list(in_work.items()):
        if version not in today.get(pack, {}):
            # Its number was raised again, or put back, so that version will never be released.
            ledger.get(pack, {}).pop(version, None)
            del in_work[pack]
    problems = []
    for pack, version, digests in unlisted(ledger):
        versions = ledger.setdefault(pack, {})
        if version in versions and version != in_work.get(pack):
            problems.append(_changed_since_release(pack, version, versions[version], digests))
            continue
        versions[version], in_work[pack] = digests, version
    if problems:
        raise InputError(problems)
    still_in_work = yaml.safe_dump(in_work, sort_keys=False) if in_work and not release else ""
    return {
        FILE: (_HEADING + yaml.safe_dump(ledger, sort_keys=False)).encode(),
        UNRELEASED_FILE: (_UNRELEASED_HEADING + still_in_work).encode(),
    }


def _changed_since_release(pack: str, version: str, listed: list[str], now: list[str]) -> Problem:
    what = "it" if listed[-1] != now[-1] else "a pack that it builds on"
    cause = f"version {version} is released, and {what} has changed since"
    return Problem(cause, field=pack, mend="Raise `version` in its pack.yaml.")


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        "python -m rulesengine.audit.ledger", description="List today's packs in the ledger."
    )
    parser.add_argument(
        "--release",
        action="store_true",
        help="mark today's versions as released, so that their entries never change again",
    )
    # Still taken, for scripts that give it. An unreleased version's entry is replaced anyway.
    parser.add_argument("--rewrite", action="store_true", help=argparse.SUPPRESS)
    release = parser.parse_args(arguments).release
    entries = unlisted(read_ledger(FILE))
    try:
        files = updated_files(release)
    except InputError as error:
        sys.exit("\n".join(f"error: {problem}" for problem in error.problems))
    for path, content in files.items():
        write_bytes(path, content)
    for pack, version, _ in entries:
        print(f"Listed {pack} version {version}.")
    if release:
        print("Every listed version now counts as released.")


if __name__ == "__main__":
    main()
