"""Opens the files of a pack and splits each into blocks, such as `for sections`."""

import re
from typing import TypeAlias

from rulesengine.documents.problems import InputError, Place, Problem
from rulesengine.packs.fields import Fields
from rulesengine.packs.sources import HEADER_FILE, HEADER_KEYS, PackSource

# The kind of declaration that stands under each key of a block.
KINDS = {
    **{"values": "value", "rules": "rule", "checks": "check", "reuse": "reuse"},
    **{"suppose": "supposition", "laws": "law"},
}
BLOCK_KEYS = ("inputs", *KINDS, "results", "summary", "replace", "amend", "remove", "borrow")
ROOT_KEYS = (
    *BLOCK_KEYS,
    *("tables", "gates", "foreign_rules", "recite", "clauses", "presentation", "schedules"),
    *("catalogues", "words", "see_also", "retired"),
)
_BLOCK_HEADING = re.compile(r"for ([a-z0-9_.]+)|calculation [a-z0-9_]+")
# A block's heading, its keys, and where it stands.
WrittenBlock: TypeAlias = tuple[str, Fields, Place]


def files_of(source: PackSource, problems: list[Problem]) -> list[Fields]:
    """The pack's files in order, without those that are deferred or cannot be read."""
    names = [name for name in source.file_order() if name not in source.deferred]
    return [fields for name in names if (fields := _open(source, name, problems))]


def _open(source: PackSource, name: str, problems: list[Problem]) -> Fields | None:
    try:
        document = source.document(name)
    except InputError as error:
        problems += error.problems
        return None
    headings = [key for key in document.entries if _BLOCK_HEADING.fullmatch(key)]
    allowed = (*ROOT_KEYS, *headings, *(HEADER_KEYS if name == HEADER_FILE else ()))
    return Fields(document, allowed, "", problems)


def blocks_of(file: Fields) -> list[WrittenBlock]:
    """The file's top level as a block with an empty heading, then each block under a heading."""
    blocks = [("", file, file.place)]
    for key in file.mapping.entries:
        if heading := _BLOCK_HEADING.fullmatch(key):
            allowed = BLOCK_KEYS if heading[1] else (*BLOCK_KEYS[1:], "says", "parameters")
            place = file.mapping.place_of(key)
            blocks.append((heading[1] or key, file.group(key, allowed), place))
    return blocks
