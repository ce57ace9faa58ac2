"""Lays packs over one another: a child standard or house rules state only their differences."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath

from rulesengine.documents.problems import InputError, Place, Problem
from rulesengine.documents.tree import Mapping, Scalar, Tree, is_blank, to_plain
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.language.syntax import KEYWORDS
from rulesengine.packs.borrowing import borrowed
from rulesengine.packs.breaches import without_stale_breach
from rulesengine.packs.choices import (
    Choice,
    add_cases,
    add_rows,
    described_choices,
    drop_cases,
    ready_for_amendment,
    with_groups_of,
    written_out,
)
from rulesengine.packs.citations import HELPER, recited
from rulesengine.packs.contested_keys import settle_key
from rulesengine.packs.declarations import Block, Declaration, Declarations, Referral
from rulesengine.packs.fields import Fields
from rulesengine.packs.model import Change, Clause
from rulesengine.packs.ownership import author_of, first_names, qualified, scalars_in
from rulesengine.packs.retired import still_named
from rulesengine.packs.sources import HEADER_FILE, HEADER_KEYS, Header, PackSource, is_set_aside
from rulesengine.packs.words import NO_WORDS_OF_OVERLAYS

_KINDS = {
    **{"values": "value", "rules": "rule", "checks": "check", "reuse": "reuse"},
    **{"suppose": "supposition", "laws": "law"},
}
BLOCK_KEYS = ("inputs", *_KINDS, "results", "summary", "replace", "amend", "remove", "borrow")
ROOT_KEYS = (
    *BLOCK_KEYS,
    *("tables", "gates", "foreign_rules", "recite", "clauses", "presentation", "schedules"),
    *("catalogues", "words", "see_also", "retired"),
)
_OF_INPUTS_ALONE = {"default", "absent", "min", "max", "choices", "aliases", "groups"}
_BLOCK_HEADING = re.compile(r"for ([a-z0-9_.]+)|calculation [a-z0-9_]+")
_NAME = re.compile(r"[a-z_][a-z0-9_]*(\.[a-z_][a-z0-9_]*)*")
# A block's heading, its keys, and where it stands.
_Written = tuple[str, Fields, Place]


class Merger:
    """Collects problems in `problems`; what it could read stands in `definitions`."""

    def __init__(self, sources: Sequence[PackSource], problems: list[Problem]) -> None:
        self.problems = problems
        self.definitions = Declarations()
        self.changes: list[Change] = []
        self.idle_changes: list[Problem] = []
        self.clauses: dict[str, Clause] = {}
        # The described choices of every layer, and those of the layer being laid, by their scope.
        self.choices_by_scope: dict[str, list[Choice]] = {}
        self.choices_to_lay: list[tuple[str, Choice]] = []
        parent: Header | None = None
        headers = [source.header for source in sources]
        self.first_names = first_names(headers[0].id) if headers[-1].is_overlay else {}
        for position, source in enumerate(sources, 1):
            self.layer, self.choices_to_lay = source.header, []
            self.author = author_of(self.layer, headers)
            if is_set_aside(self.layer, headers):
                self.lay_inputs(source)
            else:
                self.lay(source, parent)
                self.lay_retired(source, sources[position:])
            parent = parent if self.layer.is_overlay else self.layer

    def lay(self, source: PackSource, parent: Header | None) -> None:
        files = self.files_of(source)
        if parent and self.layer.borrows:
            self.borrow(files, parent)
        elif parent and not self.layer.is_overlay:
            self.recite(files, parent)
        blocks = [pair for file in files for pair in self.blocks_of(file)]
        for _, fields, _ in blocks:
            if "borrow" in fields and not self.layer.borrows:
                hint = f"Name the standard under `borrows` in `{HEADER_FILE}`."
                fields.complain("borrow", "there is nothing to borrow from", hint)
        if self.layer.supplement:
            self.hold_to_adding(blocks)
        if self.layer.is_overlay:
            scalars = (scalar for file in files for scalar in scalars_in(file.mapping))
            self.definitions.authors |= dict.fromkeys(map(id, scalars), self.author)
            self.claim_calculations(blocks)
            # What a heading means depends on the names that the blocks further out define.
            blocks.sort(key=lambda each: each[0].count(".") + bool(each[0]))
        # Removals come first, so that any file may use a name that another one frees.
        removed = []
        for heading, fields, place in blocks:
            for name in fields.scalars("remove"):
                block = self.block(path := self.path_of(heading), place)
                removed.append((path, block.meaning(str(name.text), self.author)))
                self.remove(*removed[-1], name.place)
        for heading, fields, place in blocks:
            self.block(path := self.path_of(heading), place)
            self.add(path, fields)
            self.alter(path, fields)
        for path, choice in self.choices_to_lay:
            self.lay_choice(path, choice)
        for path, gone in removed:
            self.unset(path, gone)
        for path, block in self.definitions.blocks.items():
            block.first_names |= self.first_names.get(path, frozenset())
        for file in files:
            self.read_pack_wide(file)

    def lay_choice(self, path: str, choice: Choice) -> None:
        """It waits for the rest of its layer, since any file may hold what it adds to."""
        if self.layer.is_overlay:
            self.definitions.authors[id(choice.when)] = self.author
            if "words" in choice.fields:
                choice.fields.complain("words", NO_WORDS_OF_OVERLAYS, "Use `aliases`.")
        for name, tree, place in choice.fields.entries("tables"):
            self.define("", Declaration("table", name, self.body(name, tree), place, self.layer))
        add_rows(choice, self.definitions.blocks[""], self.layer.id)
        add_cases(choice, self.definitions.blocks[path], self.layer.id)
        self.choices_by_scope.setdefault(path, []).append(choice)

    def lay_retired(self, source: PackSource, later: Sequence[PackSource]) -> None:
        """A design's evidence for a retired rule stays valid, whether or not the rule is laid."""
        groups = [Fields(tree, None, "retired", self.problems) for tree in source.parts("retired")]
        for topics in (group.group("topics") for group in groups):
            self.definitions.retired_topics |= {e: topics.texts(e) for e in topics.mapping.entries}
        retired = [
            (path, Declaration(_KINDS[key], name, self.body(name, tree), place, self.layer))
            for group in groups
            for path, fields, _ in self.blocks_of(group)
            for key in ("values", "rules")
            for name, tree, place in fields.entries(key)
        ]
        self.definitions.rule_names.update(e.name for _, e in retired if e.kind == "rule")
        for path, declaration in still_named(retired, _documents(later)) if retired else ():
            self.block(path, declaration.place)
            self.define(path, declaration)

    def files_of(self, source: PackSource) -> list[Fields]:
        names = [name for name in source.file_order() if name not in source.deferred]
        return [fields for name in names if (fields := self.open(source, name))]

    def borrow(self, files: list[Fields], lender: Header) -> None:
        # Unknown keys are reported when the blocks are laid.
        quiet = (Fields(file.mapping, None, "", []) for file in files)
        blocks = [(path, each) for file in quiet for path, each, _ in self.blocks_of(file)]
        self.definitions = borrowed(self.definitions, lender, self.layer, blocks, self.problems)
        self.clauses = {}

    def lay_inputs(self, source: PackSource) -> None:
        for file in self.files_of(source):
            for heading, fields, place in self.blocks_of(file):
                self.block(path := self.path_of(heading), place)
                self.add_inputs(path, "", fields.entries("inputs"))
                self.definitions.rule_names.update(fields.group("rules").mapping.entries)

    def claim_calculations(self, blocks: list[_Written]) -> None:
        """One that an overlay both writes and reuses is its own, though a lower layer has one."""
        reuses = (body for _, fields, _ in blocks for _, body, _ in fields.entries("reuse"))
        reused = {Fields(body, None, "", []).text("calculation") for body in reuses}
        known = self.definitions.blocks
        for heading in {each[0] for each in blocks} & known.keys() - self.first_names.keys():
            if (name := heading.removeprefix("calculation ")) != heading and name in reused:
                taken = {each.removeprefix("calculation ") for each in known}
                self.definitions.renamed[self.layer.id, heading] = qualified(
                    name, self.layer.id, taken
                )

    def path_of(self, heading: str) -> str:
        if renamed := self.definitions.renamed.get((self.author.own, heading)):
            return f"calculation {renamed}"
        path = ""
        for part in heading.split("."):
            name = self.definitions.blocks.get(path, Block()).meaning(part, self.author, True)
            path = f"{path}.{name}" if path else name
        return path if self.author.own else heading

    def hold_to_adding(self, blocks: list[_Written]) -> None:
        for _, fields, _ in blocks:
            for key in filter(fields.__contains__, ("amend", "replace", "remove", "recite")):
                fields.complain(key, f"a supplement only adds, so it has no `{key}`")

    def open(self, source: PackSource, name: str) -> Fields | None:
        try:
            document = source.document(name)
        except InputError as error:
            self.problems += error.problems
            return None
        headings = [key for key in document.entries if _BLOCK_HEADING.fullmatch(key)]
        allowed = (*ROOT_KEYS, *headings, *(HEADER_KEYS if name == HEADER_FILE else ()))
        return Fields(document, allowed, "", self.problems)

    def blocks_of(self, file: Fields) -> list[_Written]:
        blocks = [("", file, file.place)]
        for key in file.mapping.entries:
            if heading := _BLOCK_HEADING.fullmatch(key):
                allowed = BLOCK_KEYS if heading[1] else (*BLOCK_KEYS[1:], "says", "parameters")
                place = file.mapping.place_of(key)
                blocks.append((heading[1] or key, file.group(key, allowed), place))
        return blocks

    def block(self, path: str, place: Place) -> Block:
        return self.definitions.blocks.setdefault(path, Block(place))

    def recite(self, files: list[Fields], parent: Header) -> None:
        groups = [file.group("recite") for file in files]
        renumbering = {old: each.required(old) for each in groups for old in each.mapping.entries}
        self.clauses = {}
        for block in self.definitions.blocks.values():
            for name, declaration in block.declarations.items():
                body = recited(declaration.body, renumbering, parent.title)
                block.declarations[name] = replace(declaration, body=body)

    def add(self, path: str, fields: Fields) -> None:
        block = self.definitions.blocks[path]
        self.add_inputs(path, "", fields.entries("inputs"))
        for key, kind in (*_KINDS.items(), *([] if path else [("tables", "table")])):
            for name, tree, place in fields.entries(key):
                self.define(path, Declaration(kind, name, self.body(name, tree), place, self.layer))
        parameters = fields.group("parameters")
        block.parameters |= {name: parameters.text(name) for name in parameters.mapping.entries}
        block.results += fields.scalars("results")
        if "summary" in fields:
            block.summary = block.summary * self.layer.supplement + fields.scalars("summary")

    def add_inputs(
        self, path: str, group: str, entries: list[tuple[str, Tree, Place]], moved: str = ""
    ) -> None:
        """Groups flatten to dotted names. A list opens a scope of its own.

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
                self.choices_to_lay += ((path, each) for each in choices)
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

    def body(self, name: str, tree: Tree) -> Mapping:
        return Fields(tree, None, name, self.problems).mapping

    def define(self, path: str, declaration: Declaration) -> Declaration:
        block, name = self.definitions.blocks[path], declaration.name
        owner = self.layer if self.layer.is_overlay else None
        declaration = replace(declaration, owner=owner, written=name)
        dotted = "." in name and declaration.kind != "input"
        if not _NAME.fullmatch(name) or name in KEYWORDS or dotted or len(name) > 100:
            cause, hint = f"{quoted(name)} cannot be a name", "Use a to z, digits and underscores."
        elif earlier := self.in_the_way(block, declaration):
            cause = f"`{name}` is already defined at {earlier.place}"
            hint = "Choose another name, or change an inherited item under `replace` or `amend`."
        else:
            return self.enter(path, declaration)
        self.problems.append(Problem(cause, declaration.place, mend=hint))
        return declaration

    def in_the_way(self, block: Block, new: Declaration) -> Declaration | None:
        if not new.owner:
            return block.declarations.get(new.name)
        for old in block.declarations.values():
            if old.written == new.name and new.owner.id in old.layers:
                return old
            if new.key and old.key == new.key and new.key in block.first_names and not old.owner:
                return old
        return None

    def enter(self, path: str, new: Declaration) -> Declaration:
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

    def inherited(self, path: str, name: str, place: Place, action: str) -> Declaration | None:
        declarations = self.definitions.blocks[path].declarations
        if name not in declarations:
            cause = f"there is no {quoted(name)} here to be {action}"
            self.problems.append(Problem(cause, place, mend=did_you_mean(name, declarations)))
            return None
        self.note_change(action, declarations[name].kind, name)
        return declarations[name]

    def note_change(self, action: str, kind: str, name: str) -> None:
        if self.layer.company:
            self.changes.append(Change(action, kind, name, self.layer.id))

    def remove(self, path: str, name: str, place: Place) -> None:
        if declaration := self.inherited(path, name, place, "removed"):
            blocks = self.definitions.blocks
            del blocks[path].declarations[name]
            self.definitions.removed_paths.add(f"{path}.{name}" if path else name)
            blocks[path].results = [each for each in blocks[path].results if each.text != name]
            blocks[path].summary = [each for each in blocks[path].summary if each.text != name]
            if declaration.kind in ("reuse", "input"):
                inner = f"{path}.{name}." if path else f"{name}."
                for key in [key for key in blocks if f"{key}.".startswith(inner)]:
                    blocks[key] = Block()

    def unset(self, path: str, name: str) -> None:
        """A removed value drops out of every supposition, which may be newer than the removal."""
        declared = self.definitions.blocks[path].declarations
        if name in declared:
            return
        without = Mapping({"with": Mapping({name: Scalar(None)})})
        for key, each in declared.items():
            if each.kind == "supposition" and not _nothing_to_remove(each.body, without):
                declared[key] = replace(each, body=_amended(each.body, without))

    def alter(self, path: str, fields: Fields) -> None:
        for key, action in (("replace", "replaced"), ("amend", "amended")):
            for name, tree, place in fields.entries(key):
                body = self.body(name, tree)
                name = self.definitions.blocks[path].meaning(name, self.author)
                self.change(path, self.meant(path, name, body), body, place, action)

    def meant(self, path: str, name: str, body: Mapping) -> str:
        """Where a value has taken an input's key for its name, an input's keys mean the input."""
        declared = self.definitions.blocks[path].declarations.values()
        inputs = (each.name for each in declared if each.kind == "input" and each.key == name)
        return next(inputs, name) if _OF_INPUTS_ALONE & body.entries.keys() else name

    def change(self, path: str, name: str, body: Mapping, place: Place, action: str) -> None:
        declarations, amends = self.definitions.blocks[path].declarations, action == "amended"
        known = declarations.get(name)
        if known and (cause := self.why_in_vain(known, body, amends)):
            self.idle_changes.append(Problem(cause, place, name))
        given = Fields(body, None, name, self.problems)
        is_input = known is not None and known.kind == "input"
        if known and is_input:
            only_leads = list(body.entries) == ["fields"] and "fields" in known.body.entries
            if amends and only_leads and "fields" in given:
                # Its fields are announced by their own names.
                self.change_fields(path, known, given, action)
                return
            if "fields" in given:
                body = replace(body, entries=body.entries | {"fields": Mapping({})})
        if old := self.inherited(path, name, place, action):
            if amends:
                old = ready_for_amendment(old, body)
                kept = _without_stale_cases(without_stale_breach(old.body, body), body)
                body = _amended(kept, body)
            else:
                old = replace(old, chosen_cases=frozenset(), amended_cases=frozenset())
                body = with_groups_of(old.body, body)
            was_helper = old.amends_helper or old.fields(None, []).text("basis") == HELPER
            changed = replace(old, body=body, place=place, layer=self.layer, inherited=True)
            declarations[name] = replace(
                changed, amended=amends, amends_helper=amends and was_helper
            )
            if is_input:
                self.change_fields(path, declarations[name], given, action)
                self.drop_lost_choices(path, declarations[name])

    def drop_lost_choices(self, path: str, changed: Declaration) -> None:
        left = changed.fields(None, []).texts("choices")
        for choice in self.choices_by_scope.get(path, ()):
            if choice.input_name == changed.name and choice.name not in left:
                drop_cases(choice, self.definitions.blocks[path])

    def why_in_vain(self, old: Declaration, body: Mapping, amends: bool) -> str:
        """Packs that are released may have such a change, so it is a warning and no error."""
        # Fields are definitions of their own, which `change_fields` answers for.
        own = replace(body, entries={k: v for k, v in body.entries.items() if k != "fields"})
        if amends and self.layer.company and (key := _nothing_to_remove(old.body, own)):
            return f"there is no {quoted(key)} here for `~` to remove"
        if amends and all(isinstance(t, Mapping) and not t.entries for t in body.entries.values()):
            return "this amends nothing: give the keys to change, or list the name under `remove`"
        if not amends and old.inherited and old.layer is self.layer:
            # A record keeps these words, so they name no folder.
            place = old.place._replace(file=PurePath(old.place.file).name)
            return f"this undoes the change at {place}"
        if old.kind == "input" and "as" in body.entries:
            wanted = Fields(body, None, old.name, self.problems).text("as", old.key)
            if wanted.rpartition(".")[2] != old.name.rpartition(".")[2]:
                return "`as` cannot rename an inherited input: remove it, and add it anew"
        return ""

    def change_fields(self, path: str, holder: Declaration, given: Fields, action: str) -> None:
        """The fields of a group or a list are definitions of their own, outside its body."""
        inner, group, members = self.members(path, holder)
        entries = given.entries("fields")
        if action == "replaced" or ("fields" in given.mapping.entries and "fields" not in given):
            for key in [key for key in members if key not in {each[0] for each in entries}]:
                self.remove_field(inner, members[key], holder.place)
        for key, tree, place in entries:
            if key in members and is_blank(tree):
                self.remove_field(inner, members[key], place)
            elif key in members:
                self.change(inner, members[key].name, self.body(key, tree), place, action)
            elif is_blank(tree):
                cause = f"there is no {quoted(key)} here to be removed"
                self.idle_changes.append(Problem(cause, place, mend=did_you_mean(key, members)))
            else:
                self.note_change(action, "input", holder.name)
                self.add_inputs(inner, group, [(key, tree, place)])

    def members(self, path: str, holder: Declaration) -> tuple[str, str, dict[str, Declaration]]:
        """The scope of an input's fields, the start of their names, and each field by its key."""
        group = f"{holder.name}."
        if "item" in Fields(holder.body, None, holder.name, self.problems):
            path, group = f"{path}.{holder.name}" if path else holder.name, ""
        members = {
            key: declaration
            for declaration in self.block(path, holder.place).declarations.values()
            if declaration.kind == "input" and declaration.key.startswith(group)
            if "." not in (key := declaration.key.removeprefix(group))
        }
        return path, group, members

    def remove_field(self, path: str, field: Declaration, place: Place) -> None:
        inner, _, members = self.members(path, field)
        for member in members.values():
            self.remove_field(inner, member, place)
        self.remove(path, field.name, place)

    def own_gates(self, name: str) -> str:
        """A group that is named like a lower layer's value would take that value's place too."""
        declared = (each.declarations for each in self.definitions.blocks.values())
        taken = {*self.definitions.gates, *(each for names in declared for each in names)}
        final = qualified(name, self.layer.id, taken) if name in taken else name
        return self.definitions.renamed.setdefault((self.layer.id, f"gates {name}"), final)

    def read_pack_wide(self, file: Fields) -> None:
        gates = file.group("gates")
        for name in gates.mapping.entries:
            final = name
            if self.author.own and name not in self.first_names.get("gates", ()):
                final = self.own_gates(name)
            elif name in self.definitions.gates and self.layer.supplement:
                gates.complain(name, f"a supplement only adds, so it cannot replace `{name}`")
            elif name in self.definitions.gates:
                self.note_change("replaced", "gate", name)
            self.definitions.gates[final] = gates.texts(name)
        self.definitions.rule_names.update(file.texts("foreign_rules"))
        if self.layer.company:
            for key in ("recite", "clauses", "presentation", "see_also"):
                if key in file:
                    file.complain(key, f"`{key}` belongs to a standard, not to house rules")
            return
        referrals = file.group("see_also")
        for standard, _, place in file.entries("see_also"):
            says = referrals.required(standard, "Say what that standard offers.")
            self.definitions.referrals[standard] = Referral(standard, says, place)
        own = f"{self.layer.title}, " * self.layer.supplement
        presentation = to_plain(file.group("presentation").mapping)
        self.definitions.presentation |= {own + key: each for key, each in presentation.items()}
        clauses = file.group("clauses")
        for number, tree in clauses.mapping.entries.items():
            if isinstance(tree, Mapping):
                entry = clauses.group(number, ("title", "no_rule"))
                title, no_rule = entry.required("title"), entry.text("no_rule")
            else:
                title, no_rule = clauses.required(number), ""
            self.clauses[own + number] = Clause(title, no_rule, self.layer.id)


def _documents(sources: Sequence[PackSource]) -> Iterator[Tree]:
    for source in sources:
        for name in source.files.keys() - source.deferred.keys():
            # A file that cannot be read is reported when its own layer is laid.
            with suppress(InputError):
                yield source.document(name)


def _nothing_to_remove(old: Mapping, new: Mapping) -> str:
    for key, tree in new.entries.items():
        before = old.entries.get(key)
        if is_blank(tree) and before is None:
            return key
        if not isinstance(before, Mapping) or not isinstance(tree, Mapping):
            continue
        if within := _nothing_to_remove(before, tree):
            return within
    return ""


def _without_stale_cases(old: Mapping, new: Mapping) -> Mapping:
    """A new formula takes the place of cases, which may be newer than the amendment."""
    if "formula" not in new.entries or is_blank(new.entries["formula"]) or "cases" in new.entries:
        return old
    return replace(old, entries={key: tree for key, tree in old.entries.items() if key != "cases"})


def _amended(old: Mapping, new: Mapping) -> Mapping:
    """The given keys over the old ones, group by group. A null removes a key."""
    entries = dict(old.entries)
    for key, tree in new.entries.items():
        before = entries.get(key)
        if is_blank(tree):
            entries.pop(key, None)
        elif isinstance(before, Mapping) and isinstance(tree, Mapping):
            entries[key] = _amended(before, tree)
        else:
            entries[key] = tree
    return Mapping(entries, new.place, old.key_places | new.key_places)
