"""Merges packs, one over another: a child standard or house rules state only their differences."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import Tree
from rulesengine.packs import pack_wide
from rulesengine.packs.amending import Amender, ChangeLog
from rulesengine.packs.blocks import KINDS, WrittenBlock, blocks_of, files_of
from rulesengine.packs.borrowing import borrowed
from rulesengine.packs.choices import Choice
from rulesengine.packs.citations import recited
from rulesengine.packs.declarations import Declaration, Declarations
from rulesengine.packs.defining import Definer
from rulesengine.packs.fields import Fields
from rulesengine.packs.ownership import author_of, first_names, scalars_in
from rulesengine.packs.pack import Clause
from rulesengine.packs.retired import add_old_names, names_used, still_named
from rulesengine.packs.sources import HEADER_FILE, Header, PackSource, is_set_aside


class Merger:
    """Merges `sources` into `definitions`, lowest layer first, and adds to `problems`."""

    def __init__(self, sources: Sequence[PackSource], problems: list[Problem]) -> None:
        self.problems = problems
        self.definitions = Declarations()
        self.log = ChangeLog()
        self.clauses: dict[str, Clause] = {}
        # The described choices of every layer, by their scope.
        self.choices_by_scope: dict[str, list[Choice]] = {}
        parent: Header | None = None
        headers = [source.header for source in sources]
        self.first_names = first_names(headers[0].id) if headers[-1].is_overlay else {}
        for position, source in enumerate(sources, 1):
            layer, files = source.header, files_of(source, problems)
            if parent and layer.borrows:
                self.borrow(files, parent, layer)
            elif parent and not layer.is_overlay:
                self.recite(files, parent)
            definer = Definer(self.definitions, layer, author_of(layer, headers), problems)
            if is_set_aside(layer, headers):
                self.merge_inputs(definer, files)
            else:
                self.merge(definer, files)
                self.merge_retired(definer, source, sources[position:])
            parent = parent if layer.is_overlay else layer

    def merge(self, definer: Definer, files: list[Fields]) -> None:
        """Merges the files of one layer into the definitions."""
        blocks = [block for file in files for block in blocks_of(file)]
        _refuse_misplaced_keys(blocks, definer.layer)
        if definer.layer.is_overlay:
            scalars = (scalar for file in files for scalar in scalars_in(file.mapping))
            self.definitions.authors |= dict.fromkeys(map(id, scalars), definer.author)
            definer.claim_calculations(blocks, self.first_names.keys())
            # What a heading means depends on the names that the blocks further out define.
            blocks.sort(key=lambda each: _depth(each[0]))
        self.merge_blocks(definer, blocks)
        for path, block in self.definitions.blocks.items():
            block.first_names |= self.first_names.get(path, frozenset())
        for file in files:
            self.read_pack_wide(file, definer.layer)

    def merge_blocks(self, definer: Definer, blocks: list[WrittenBlock]) -> None:
        amender = Amender(definer, self.log, self.choices_by_scope)
        # Removals come first, so that any file may use a name that another one frees.
        removed = []
        for heading, fields, place in blocks:
            for name in fields.scalars("remove"):
                path = definer.path_of(heading)
                final = definer.block(path, place).meaning(str(name.text), definer.author)
                amender.remove(path, final, name.place)
                removed.append((path, final))
        for heading, fields, place in blocks:
            path = definer.path_of(heading)
            definer.block(path, place)
            definer.add(path, fields)
            amender.alter(path, fields)
        # A choice waits for the rest of its layer, since any file may hold what it adds to.
        for path, choice in definer.choices_to_merge:
            definer.add_choice(path, choice)
            self.choices_by_scope.setdefault(path, []).append(choice)
        for path, gone in removed:
            amender.unset(path, gone)

    def merge_inputs(self, definer: Definer, files: list[Fields]) -> None:
        """Merges only the inputs and the rules' names of a supplement that is set aside."""
        for file in files:
            for heading, fields, place in blocks_of(file):
                path = definer.path_of(heading)
                definer.block(path, place)
                definer.add_inputs(path, "", fields.entries("inputs"))
                self.definitions.rule_names.update(fields.group("rules").mapping.entries)

    def merge_retired(
        self, definer: Definer, source: PackSource, later: Sequence[PackSource]
    ) -> None:
        """Brings back those retired definitions and names of `source` that `later` layers use.

        A design's evidence for a retired rule stays valid, whether or not the rule is brought back.
        """
        groups = [Fields(tree, None, "retired", self.problems) for tree in source.parts("retired")]
        for topics in (group.group("topics") for group in groups):
            self.definitions.retired_topics |= {e: topics.texts(e) for e in topics.mapping.entries}
        retired = [
            (path, Declaration(KINDS[key], name, definer.body(name, tree), place, definer.layer))
            for group in groups
            for path, fields, _ in blocks_of(group)
            for key in ("values", "rules")
            for name, tree, place in fields.entries(key)
        ]
        self.definitions.rule_names.update(e.name for _, e in retired if e.kind == "rule")
        if not groups:
            return
        used = names_used(_documents(later))
        for group in groups:
            add_old_names(group.group("renamed"), self.definitions.blocks, used)
        for path, declaration in still_named(retired, used):
            definer.block(path, declaration.place)
            definer.define(path, declaration)

    def borrow(self, files: list[Fields], lender: Header, borrower: Header) -> None:
        """Cuts the definitions so far down to what `borrower` takes from them."""
        # Unknown keys are reported when the blocks are merged.
        quiet = (Fields(file.mapping, None, "", []) for file in files)
        blocks = [(path, each) for file in quiet for path, each, _ in blocks_of(file)]
        self.definitions = borrowed(self.definitions, lender, borrower, blocks, self.problems)
        self.clauses = {}

    def recite(self, files: list[Fields], parent: Header) -> None:
        """Renumbers the inherited citations as the child standard's `recite` says."""
        groups = [file.group("recite") for file in files]
        renumbering = {old: each.required(old) for each in groups for old in each.mapping.entries}
        self.clauses = {}
        for block in self.definitions.blocks.values():
            for name, declaration in block.declarations.items():
                body = recited(declaration.body, renumbering, parent.title)
                block.declarations[name] = replace(declaration, body=body)

    def read_pack_wide(self, file: Fields, layer: Header) -> None:
        definitions = self.definitions
        pack_wide.read_gates(file, layer, definitions, self.first_names.get("gates", ()), self.log)
        definitions.rule_names.update(file.texts("foreign_rules"))
        if layer.company:
            pack_wide.refuse_keys_of_standards(file)
            return
        definitions.referrals |= pack_wide.read_referrals(file)
        definitions.presentation |= pack_wide.read_presentation(file, layer)
        self.clauses |= pack_wide.read_clauses(file, layer)


def _depth(heading: str) -> int:
    """How deep a block lies: 0 for the design's own, and 2 for `sections.devices`."""
    return len(heading.split(".")) if heading else 0


def _refuse_misplaced_keys(blocks: list[WrittenBlock], layer: Header) -> None:
    """Reports `borrow` in a pack that has no lender, and any change in a supplement."""
    for _, fields, _ in blocks:
        if "borrow" in fields and not layer.borrows:
            hint = f"Name the standard under `borrows` in `{HEADER_FILE}`."
            fields.complain("borrow", "there is nothing to borrow from", hint)
    if layer.supplement:
        for _, fields, _ in blocks:
            for key in ("amend", "replace", "remove", "recite"):
                if key in fields:
                    fields.complain(key, f"a supplement only adds, so it has no `{key}`")


def _documents(sources: Sequence[PackSource]) -> Iterator[Tree]:
    for source in sources:
        for name in source.files.keys() - source.deferred.keys():
            # A file that cannot be read is reported when its own layer is merged.
            with suppress(InputError):
                yield source.document(name)
