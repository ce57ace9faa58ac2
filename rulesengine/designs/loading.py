"""From a file or a mapping to a design's document, and on to its pack and facts."""

import os
from collections import abc
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TypeAlias

from rulesengine.designs.envelope import named_supplements
from rulesengine.designs.facts import Facts
from rulesengine.designs.reader import read_facts
from rulesengine.documents.decoding import decode
from rulesengine.documents.files import read_bytes
from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import NOWHERE, InputError, Place, Problem, refusal
from rulesengine.documents.tree import Mapping, Scalar, Tree, from_plain, is_blank, shape_of
from rulesengine.documents.wording import listed, normal_key
from rulesengine.packs.library import Folders, is_named, layers_of, pack_of, supplement_source
from rulesengine.packs.pack import Pack
from rulesengine.packs.scopes import SUPPLEMENTS
from rulesengine.packs.sources import PackSource, is_set_aside

# How workbooks, old and new, and PDF files begin.
_ARCHIVES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-")


@dataclass(frozen=True)
class Design:
    """A design before any pack has typed it. One with no `folder` may name no other file."""

    document: Mapping
    folder: Path | None = None
    problems: list[Problem] = field(default_factory=list)
    warnings: tuple[Problem, ...] = ()

    def standard(self, instead: str | None = None) -> tuple[str | None, Place]:
        """The standard to go by, and where the design names it, if it does."""
        if instead:
            return instead, NOWHERE
        for key, tree in self.document.entries.items():
            if normal_key(key) == "standard" and isinstance(tree, Scalar):
                return (tree.text or "").strip(), tree.place
        return instead, NOWHERE

    def supplements(self, layers: abc.Sequence[PackSource]) -> list[PackSource]:
        """The shipped supplements that the design names, and that are not among `layers`."""
        entries = self.document.entries
        tree = next((entries[key] for key in entries if normal_key(key) == SUPPLEMENTS), None)
        if tree is None or any(layer.has_input(SUPPLEMENTS) for layer in layers):
            return []
        headers = [layer.header for layer in layers]
        standard = [each for each in headers if not each.is_overlay][-1]
        sources = []
        for each in named_supplements(tree, []):
            if not any(pack.supplement and is_named(pack.id, str(each.text)) for pack in headers):
                source = supplement_source(str(each.text), each.place)
                sources.append(source)
                fitting = source.header.applies_to
                if standard.id not in fitting and not is_set_aside(source.header, headers):
                    cause = say(
                        "{title} does not apply to {other}",
                        title=from_pack(source.header.title),
                        other=from_pack(standard.title),
                    )
                    hint = say("Remove it, or go by {names}.", names=listed(fitting))
                    raise refusal(cause, each.place, SUPPLEMENTS, hint)
        return sources

    def pack(self, standard: str | None = None, rules: Folders = None) -> Pack:
        """The pack that `standard`, or else the design, names, with the design's supplements."""
        standard, place = self.standard(standard)
        try:
            layers = layers_of(standard, rules, place)
            return pack_of(layers, self.supplements(layers))
        except InputError as error:
            raise InputError([*self.problems, *error.problems]) from None

    def facts(self, pack: Pack) -> Facts:
        facts = read_facts(self.document, pack)
        # The reader reports a file's name as a problem, so only then is the importer loaded.
        if facts.problems:
            from rulesengine.importing.folder import file_within
            from rulesengine.importing.named_files import plan_named_files

            if whole := plan_named_files(self.document, pack, partial(file_within, self.folder)):
                facts = read_facts(whole.document, pack)
                facts.problems += whole.all_problems()
                facts.warnings[:0] = dict.fromkeys(whole.warnings)
                facts.tables += whole.accounts
                files = {each.file for each in whole.accounts}
                places = facts.item_places.items()
                facts.item_rows |= {key[:-1]: at for key, at in places if at.file in files}
        if self.folder:
            on_disk = (each.file for each in facts.tables if not each.uploaded)
            for file in (self.document.place.file, *on_disk):
                facts.relative_paths[file] = Path(file).relative_to(self.folder).as_posix()
        facts.folder = self.folder and self.folder.absolute()
        facts.problems += self.problems
        facts.warnings += (*self.warnings, *pack.idle_changes)
        return facts


DesignSource: TypeAlias = str | os.PathLike[str] | abc.Mapping[str, object] | Design


def open_design(source: DesignSource) -> Design:
    if isinstance(source, Design):
        return source
    if isinstance(source, abc.Mapping):
        return Design(_document(from_plain(source), ""))
    if not isinstance(source, str | os.PathLike) or "\0" in os.fspath(source):
        raise refusal(say("a design is the path of a file, or a mapping"))
    path = Path(source)
    return design_from_bytes(read_bytes(path), str(path), path.parent)


def design_from_bytes(data: bytes, file: str, folder: Path | None = None) -> Design:
    warnings: list[Problem] = []
    if data.startswith(_ARCHIVES) or file.lower().endswith((".csv", ".tsv")):
        hint = say("A design is YAML or JSON. It may name a table, and `batch` reads one.")
        raise refusal(say("this is a table or a document, not a design"), Place(file), hint=hint)
    design = design_from_text(decode(data, file, warnings), file, folder)
    return replace(design, warnings=tuple(warnings))


def design_from_text(text: str, file: str, folder: Path | None = None) -> Design:
    problems: list[Problem] = []
    return Design(_document(parse(text, file, problems), file), folder, problems)


def _document(tree: Tree, file: str) -> Mapping:
    if isinstance(tree, Mapping):
        if tree.entries.keys() >= {"digest", "facts", "result"}:
            hint = say("`rulesengine verify` checks a record.")
            raise refusal(say("this is a record, not a design"), Place(file), hint=hint)
        return tree
    hint = say("`rulesengine init` writes a design to fill in.")
    if is_blank(tree):
        raise refusal(say("the file is empty"), Place(file), hint=hint)
    raise refusal(
        say("a design is a group of fields, not {found}", found=shape_of(tree)),
        tree.place,
        hint=hint,
    )
