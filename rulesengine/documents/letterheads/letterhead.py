"""`letterhead.yaml`: what it holds, and where it is found."""

import os.path
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from rulesengine.documents import limits
from rulesengine.documents.files import read_bytes, read_text
from rulesengine.documents.letterheads.logos import Logo, logo_of
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, is_blank, shape_of
from rulesengine.documents.wording import did_you_mean, normal_key, printable, quoted

FILE_NAME = "letterhead.yaml"
DUTIES = ("prepared_by", "checked_by", "approved_by")
_KEYS = ("company", "details", "logo", *DUTIES)
TEMPLATE = """\
# Your letterhead. It heads the report of every job in this folder and in the folders below it.
company: Your company

# Up to four lines, such as the address.
details: |
  Street, town
  Telephone, web address

# A PNG, JPEG or SVG file in this folder. Remove the # to use it.
# logo: logo.png

# Who usually does these. A name is no signature: a line says "not signed" until its person signs.
prepared_by:
checked_by:
approved_by:

# Each job gives the rest in its design, and may name other people there:
#   project: {document: TR-104, revision: B, date: 2026-03-01, checked_by: A. Name}
"""


@dataclass(frozen=True)
class Letterhead:
    company: str
    details: tuple[str, ...] = ()
    logo: Logo | None = None
    # By each of `DUTIES`, who usually does it.
    people: dict[str, str] = field(default_factory=dict)


def find_letterhead(folder: Path) -> Path | None:
    """The path of the nearest letterhead, in this folder or any above it."""
    folder = folder.resolve()
    paths = (each / FILE_NAME for each in (folder, *folder.parents))
    return next(filter(os.path.isfile, paths), None)


def load_letterhead(path: Path) -> Letterhead:
    def logo_beside(name: Scalar) -> Logo:
        text = (name.text or "").strip()
        # A path could name another computer, or put any picture of this one into a report.
        if re.search(r"[/\\:\x00]", text):
            hint = f"Copy the logo beside {path.name}, and give only its name."
            raise refusal(f"{quoted(text)} is not a file's name", name.place, "logo", hint)
        if not os.path.isfile(file := path.parent / text):  # noqa: PTH113 (raises on a long name)
            cause = f"there is no file {quoted(text)} beside {path.name}"
            raise refusal(cause, name.place, "logo", "Give its whole name, such as `logo.png`.")
        return logo_of(read_bytes(file), str(file))

    return letterhead_of(parse(read_text(path), str(path)), logo_beside)


def letterhead_of(tree: Tree, read_logo: Callable[[Scalar], Logo]) -> Letterhead:
    if not isinstance(tree, Mapping):
        hint = "`rulesengine letterhead` writes one to fill in."
        raise refusal("this is not a letterhead", tree.place, hint=hint)
    given: dict[str, Tree] = {}
    for key, value in tree.entries.items():
        place, name = tree.place_of(key), normal_key(key)
        if name not in _KEYS:
            hint = did_you_mean(key, _KEYS)
            if name in ("document", "revision", "date"):
                hint = "It belongs to a job, so give it under `project` in the design."
            raise refusal(f"a letterhead has no {quoted(key)}", place, hint=hint)
        if name in given:
            raise refusal(f"{quoted(name)} is given twice", place, hint="Remove one of them.")
        if not is_blank(value):
            given[name] = value
    if "company" not in given:
        raise refusal("the company's name is missing", Place(tree.place.file), "company")
    logo = given.get("logo")
    return Letterhead(
        _lines(given["company"], "company", 1)[0],
        _lines(given["details"], "details", limits.LETTERHEAD_LINES) if "details" in given else (),
        read_logo(_scalar(logo, "logo")) if logo else None,
        {duty: _lines(given[duty], duty, 1)[0] for duty in DUTIES if duty in given},
    )


def _scalar(tree: Tree, key: str) -> Scalar:
    if not isinstance(tree, Scalar):
        hint = "Put text that holds `: ` in quotes."
        raise refusal(f"expected text, not {shape_of(tree)}", tree.place, key, hint)
    return tree


def _lines(tree: Tree, key: str, most: int) -> tuple[str, ...]:
    parts = tree.items if isinstance(tree, Sequence) and most > 1 else [tree]
    texts = (line for each in parts for line in (_scalar(each, key).text or "").splitlines())
    lines = tuple(filter(None, (printable(" ".join(line.split())) for line in texts)))
    if len(lines) > most:
        raise refusal(f"there are {len(lines)} lines, and room for {most}", tree.place, key)
    if any(len(line) > limits.LETTERHEAD_CHARACTERS for line in lines):
        cause = f"a line is longer than {limits.LETTERHEAD_CHARACTERS} characters"
        raise refusal(cause, tree.place, key, "Shorten it.")
    return lines
