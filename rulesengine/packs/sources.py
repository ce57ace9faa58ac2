"""A pack's files as text, whether they come from a folder or from a record."""

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from rulesengine.documents.files import read_text, shipped
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.documents.tree import Mapping, Tree, is_blank
from rulesengine.documents.wording import quoted
from rulesengine.packs.fields import Fields

HEADER_FILE = "pack.yaml"
FORMAT = "1"
# The folder of a pack's gettext catalogues, one for each language.
TRANSLATIONS = "translations"
HEADER_KEYS = (
    *("format", "id", "title", "version", "says", "scope", "topics"),
    *("extends", "company", "supplement", "applies_to", "borrows", "borrowed_topics", "includes"),
)
# Long lists of words that few designs need. A file with nothing else is parsed on first use.
_DEFERRED = re.compile(r"(schedules|words): *")


@dataclass(frozen=True)
class Header:
    """What `pack.yaml` says about the pack itself."""

    id: str
    title: str
    version: str
    says: str
    # What a result under this pack does and does not claim.
    scope: str
    topics: tuple[str, ...]
    extends: str
    # Set for house rules, which lie over a standard instead of being one.
    company: str
    # It lies over a standard too, but only adds to it, and is cited under its own title.
    supplement: bool
    applies_to: tuple[str, ...]
    place: Place
    # Another standard, whose inputs it shares and of whose other items it takes some.
    borrows: str = ""
    borrowed_topics: tuple[str, ...] = ()

    @property
    def parent(self) -> str:
        """The standard that is merged before it, if any."""
        return self.extends or self.borrows

    @property
    def is_overlay(self) -> bool:
        return bool(self.company) or self.supplement

    @property
    def cited_as(self) -> str:
        """What an overlay's clauses begin with."""
        return self.title if self.supplement else self.company

    @property
    def key_prefix(self) -> str:
        """What keeps a supplement's keys in `clauses` and `presentation` apart from others."""
        return f"{self.title}, " if self.supplement else ""


@dataclass(frozen=True, eq=False)
class PackSource:
    """The text of a pack's files, without its examples. `folder` only names them in errors.

    A file of a folder that the pack `includes` is named like `switchboard/labels.yaml`.
    """

    files: dict[str, str]
    folder: str = ""
    # The text of each language's catalogue. Neither the digest nor a record has it.
    translations: dict[str, str] = field(default_factory=dict)
    # The shipped folders that it includes, where it was read from disk.
    included: tuple[Path, ...] = ()

    def catalogue_file(self, language: str) -> str:
        return str(Path(self.folder, TRANSLATIONS, f"{language}.po"))

    @cached_property
    def digest(self) -> str:
        canonical = json.dumps(self.files, sort_keys=True, separators=(",", ":"))
        return f"sha256:{hashlib.sha256(canonical.encode()).hexdigest()}"

    @cached_property
    def header(self) -> Header:
        if HEADER_FILE not in self.files:
            raise refusal(f"a pack needs a `{HEADER_FILE}`", Place(self.folder))
        problems: list[Problem] = []
        fields = Fields(self.document(HEADER_FILE), None, HEADER_FILE, problems)
        if fields.text("format", FORMAT) != FORMAT:
            fields.complain("format", f"this release reads packs of format {FORMAT}")
        header = Header(
            id=fields.required("id"),
            title=fields.required("title"),
            version=fields.required("version"),
            says=fields.text("says"),
            scope=fields.text("scope"),
            topics=fields.texts("topics"),
            extends=fields.text("extends"),
            company=fields.text("company"),
            supplement=fields.flag("supplement"),
            applies_to=fields.texts("applies_to"),
            place=fields.place,
            borrows=fields.text("borrows"),
            borrowed_topics=fields.texts("borrowed_topics"),
        )
        if header.borrows and (header.extends or header.is_overlay):
            fields.complain("borrows", "only a standard that extends no other can borrow")
        if header.borrowed_topics and not header.borrows:
            fields.complain("borrowed_topics", "`borrows` is missing", "Name the standard.")
        if header.company and header.extends:
            fields.complain("extends", "house rules lie over a standard", "Use `applies_to`.")
        if header.supplement:
            if not header.applies_to:
                fields.complain(
                    "", "`applies_to` is missing", "Name the standards that it adds to."
                )
            fields.required("scope", "Say what a result with this supplement claims.")
            for key in filter(fields.__contains__, ("company", "extends")):
                fields.complain(key, f"a supplement has no `{key}`")
        stems = {Path(name).stem for name in self.files}
        for topic in header.topics:
            if topic not in stems:
                fields.complain("topics", f"there is no file `{topic}.yaml`")
        if problems:
            raise InputError(problems)
        return header

    def document(self, name: str) -> Mapping:
        if name not in self._documents:
            is_included = self.included and "/" in name
            file = str(Path(shipped("rules") if is_included else self.folder, name))
            tree = parse(self.files[name], file)
            if is_blank(tree):
                tree = Mapping({}, Place(file))
            if not isinstance(tree, Mapping):
                raise refusal("a pack's file is a group of named parts", tree.place)
            self._documents[name] = tree
        return self._documents[name]

    def parts(self, key: str) -> Iterator[Tree]:
        """What its files hold under one key at their top."""
        for name in self.file_order():
            # A pack from the cache has parsed no file yet, and most files lack the very word.
            may_have_it = key in self.files[name] and self.deferred.get(name, key) == key
            if may_have_it and key in self.document(name).entries:
                yield self.document(name).entries[key]

    @cached_property
    def deferred(self) -> dict[str, str]:
        """The files that need no parsing yet, each with its only key."""
        found = {}
        for name, text in self.files.items():
            tops = (line for line in text.splitlines() if line[:1] not in ("", " ", "#"))
            key = _DEFERRED.fullmatch(next(tops, "")) if _DEFERRED.search(text) else None
            if key and next(tops, None) is None and not _starts_indented(text):
                found[name] = key[1]
        return found

    def has_input(self, key: str) -> bool:
        """Whether the pack declares an input with this key at the top level of a design."""
        groups = self.parts("inputs")
        return any(isinstance(group, Mapping) and key in group.entries for group in groups)

    def file_order(self) -> list[str]:
        """The header, its `topics` as listed, then the rest by name."""
        rank = {topic: index for index, topic in enumerate(("pack", *self.header.topics))}
        return sorted(self.files, key=lambda name: (rank.get(Path(name).stem, len(rank)), name))

    @cached_property
    def _documents(self) -> dict[str, Mapping]:
        return {}


def lenders_among(headers: Sequence[Header]) -> Sequence[Header]:
    """The layers beneath the last one that borrows."""
    return headers[: max((at for at, each in enumerate(headers) if each.borrows), default=0)]


def is_set_aside(overlay: Header, layers: Sequence[Header]) -> bool:
    """Whether `overlay` supplements only a lender, and not the standard that borrows from it.

    Then only its inputs are merged, so that designs stay valid.
    """
    standard = [each for each in layers if not each.is_overlay][-1]
    fits_a_lender = any(each.id in overlay.applies_to for each in lenders_among(layers))
    return overlay.supplement and fits_a_lender and standard.id not in overlay.applies_to


def _starts_indented(text: str) -> bool:
    lines = (line for line in text.splitlines() if line.lstrip()[:1] not in ("", "#"))
    return next(lines, "").startswith(" ")


def read_source(folder: Path, translated: bool = True) -> PackSource:
    if not folder.is_dir():
        raise refusal("there is no such folder", Place(str(folder)), hint="Name a pack's folder.")
    files = _files_in(folder)
    included = _included_folders(files.get(HEADER_FILE, ""), str(folder / HEADER_FILE))
    for each in included:
        files |= {f"{each.name}/{name}": text for name, text in _files_in(each).items()}
    catalogues = sorted((folder / TRANSLATIONS).glob("??.po")) if translated else ()
    translations = {path.stem: read_text(path) for path in catalogues}
    return PackSource(files, str(folder), translations, included)


def _files_in(folder: Path) -> dict[str, str]:
    files = {}
    for path in sorted(each for each in folder.iterdir() if not each.name.startswith(".")):
        if path.suffix.lower() in (".yaml", ".yml"):
            files[path.name] = read_text(path)
        elif path.name.lower().endswith((".yaml.txt", ".yml.txt")):
            # Notepad adds the ending, and Explorer hides it.
            cause = "the name ends in `.txt`, so the rules in this file would not be read"
            raise refusal(cause, Place(str(path)), hint=f"Name it `{path.stem}`, or move it away.")
    return files


def _included_folders(header: str, file: str) -> tuple[Path, ...]:
    """The shipped folders that a header names. Each holds definitions, and is no pack itself."""
    if "includes" not in header:
        return ()
    problems: list[Problem] = []
    fields = Fields(parse(header, file), None, HEADER_FILE, problems)
    folders = (each for each in shipped("rules").iterdir() if each.is_dir())
    shared = {each.name: each for each in folders if not (each / HEADER_FILE).exists()}
    names = fields.texts("includes")
    for name in names:
        if name not in shared:
            hint = f"Use {', '.join(sorted(shared))}."
            fields.complain("includes", f"{quoted(name)} is not a folder of shared rules", hint)
    if problems:
        raise InputError(problems)
    return tuple(shared[name] for name in names)
