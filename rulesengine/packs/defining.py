"""Adds the new inputs, values and rules of one layer, each under a name that is free."""

import re
from collections.abc import Iterable
from dataclasses import replace

from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Mapping, Tree
from rulesengine.documents.wording import quoted
from rulesengine.language.syntax import KEYWORDS
from rulesengine.packs.blocks import KINDS, WrittenBlock
from rulesengine.packs.choices import (
    Choice,
    add_cases,
    add_rows,
    described_choices,
    written_out,
)
from rulesengine.packs.contested_keys import settle_key
from rulesengine.packs.declarations import Block, Declaration, Declarations
from rulesengine.packs.fields import Fields
from rulesengine.packs.ownership import Author, qualified
from rulesengine.packs.sources import Header
from rulesengine.packs.words import NO_WORDS_OF_OVERLAYS

_NAME = re.compile(r"[a-z_][a-z0-9_]*(\.[a-z_][a-z0-9_]*)*")


class Definer:
    """Writes what `layer` defines into `definitions`."""

    def __init__(
        self, definitions: Declarations, layer: Header, author: Author, problems: list[Problem]
    ) -> None:
        self.definitions = definitions
        self.layer = layer
        self.author = author
        self.problems = problems
        # The layer's described choices with their scopes' paths. They are merged after all else.
        self.choices_to_merge: list[tuple[str, Choice]] = []

    def claim_calculations(self, blocks: list[WrittenBlock], first_headings: Iterable[str]) -> None:
        """Renames each calculation that the overlay writes and reuses, if a lower layer has one.

        A heading that the first release had goes on meaning the standard's calculation.
        """
        reuses = (body for _, fields, _ in blocks for _, body, _ in fields.entries("reuse"))
        reused = {Fields(body, None, "", []).text("calculation") for body in reuses}
        known = self.definitions.blocks
        for heading in {each[0] for each in blocks} & known.keys() - first_headings:
            name = heading.removeprefix("calculation ")
            if name != heading and name in reused:
                taken = {each.removeprefix("calculation ") for each in known}
                self.definitions.renamed[self.layer.id, heading] = qualified(
                    name, self.layer.id, taken
                )

    def path_of(self, heading: str) -> str:
        """The final path of the scope or calculation that this layer's `heading` means."""
        if renamed := self.definitions.renamed.get((self.author.own, heading)):
            return f"calculation {renamed}"
        path = ""
        for part in heading.split("."):
            name = self.definitions.blocks.get(path, Block()).meaning(
                part, self.author, with_items=True
            )
            path = f"{path}.{name}" if path else name
        return path if self.author.own else heading

    def block(self, path: str, place: Place) -> Block:
        return self.definitions.blocks.setdefault(path, Block(place))

    def add(self, path: str, fields: Fields) -> None:
        block = self.definitions.blocks[path]
        self.add_inputs(path, "", fields.entries("inputs"))
        kinds = KINDS if path else KINDS | {"tables": "table"}
        for key, kind in kinds.items():
            for name, tree, place in fields.entries(key):
                self.define(path, Declaration(kind, name, self.body(name, tree), place, self.layer))
        parameters = fields.group("parameters")
        block.parameters |= {name: parameters.text(name) for name in parameters.mapping.entries}
        block.results += fields.scalars("results")
        if "summary" in fields:
            kept = block.summary if self.layer.supplement else []
            block.summary = kept + fields.scalars("summary")

    def add_inputs(
        self, path: str, group: str, entries: list[tuple[str, Tree, Place]], moved: str = ""
    ) -> None:
        """Defines inputs. Groups flatten to dotted names, and a list opens a scope of its own.

        `moved` is what the keys begin with, where the group has had to take another.
        """
        for key, tree, place in entries:
            fields = Fields(tree, None, key, self.problems)
            name = group + fields.text("as", key)
            own = dict(fields.mapping.entries)
            if "fields" in own:
                own["fields"] = Mapping({})
            if choices := described_choices(fields, name):
                own |= written_out(fields, choices)
                self.choices_to_merge += ((path, each) for each in choices)
            body = replace(fields.mapping, entries=own)
            declared = Declaration("input", name, body, place, self.layer, (moved or group) + key)
            defined = self.define(path, declared)
            if "item" in fields:
                inner = f"{path}.{defined.name}" if path else defined.name
                self.block(inner, place)
                self.add_inputs(inner, "", fields.entries("fields"))
            else:
                start = f"{defined.key}." if defined.key != group + key else ""
                self.add_inputs(path, f"{name}.", fields.entries("fields"), start)

    def add_choice(self, path: str, choice: Choice) -> None:
        """Defines a described choice's tables, and adds its rows and cases."""
        if self.layer.is_overlay:
            self.definitions.authors[id(choice.when)] = self.author
            if "words" in choice.fields:
                choice.fields.complain("words", NO_WORDS_OF_OVERLAYS, "Use `aliases`.")
        for name, tree, place in choice.fields.entries("tables"):
            self.define("", Declaration("table", name, self.body(name, tree), place, self.layer))
        add_rows(choice, self.definitions.blocks[""], self.layer.id)
        add_cases(choice, self.definitions.blocks[path], self.layer.id)

    def body(self, name: str, tree: Tree) -> Mapping:
        return Fields(tree, None, name, self.problems).mapping

    def define(self, path: str, declaration: Declaration) -> Declaration:
        """Enters a new declaration, or reports that its name is invalid or taken."""
        block, name = self.definitions.blocks[path], declaration.name
        owner = self.layer if self.layer.is_overlay else None
        declaration = replace(declaration, owner=owner, written=name)
        dotted = "." in name and declaration.kind != "input"
        if not _NAME.fullmatch(name) or name in KEYWORDS or dotted or len(name) > 100:
            cause, hint = f"{quoted(name)} cannot be a name", "Use a to z, digits and underscores."
        elif earlier := self.conflicting(block, declaration):
            cause = f"`{name}` is already defined at {earlier.place}"
            hint = "Choose another name, or change an inherited item under `replace` or `amend`."
        else:
            return self.enter(path, declaration)
        self.problems.append(Problem(cause, declaration.place, mend=hint))
        return declaration

    def conflicting(self, block: Block, new: Declaration) -> Declaration | None:
        """The earlier declaration that keeps `new` from having its name or key, if any."""
        if not new.owner:
            return block.declarations.get(block.meaning(new.name, self.author))
        for old in block.declarations.values():
            if old.written == new.name and new.owner.id in old.layers:
                return old
            if new.key and old.key == new.key and new.key in block.first_names and not old.owner:
                return old
        return None

    def enter(self, path: str, new: Declaration) -> Declaration:
        """Stores `new` and returns it, renamed if another layer has its name or key."""
        block = self.definitions.blocks[path]
        if new.owner and new.key:
            if (settled := settle_key(self.definitions.blocks, path, new)) is None:
                return next(each for each in block.declarations.values() if each.key == new.key)
            new = settled
        if new.name in block.declarations:
            new = replace(new, name=qualified(new.name, self.layer.id, block.declarations))
        block.declarations[new.name] = new
        if new.kind == "rule":
            self.definitions.rule_names.add(new.name)
        return new
