"""Applies one layer's `remove`, `replace` and `amend` to the definitions beneath it."""

from dataclasses import dataclass, field, replace
from pathlib import PurePath

from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Mapping, Scalar, is_blank
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.packs.breaches import without_stale_breach
from rulesengine.packs.choices import (
    Choice,
    drop_cases,
    ready_for_amendment,
    with_groups_of,
)
from rulesengine.packs.citations import HELPER
from rulesengine.packs.declarations import Block, Declaration
from rulesengine.packs.defining import Definer
from rulesengine.packs.fields import Fields
from rulesengine.packs.pack import Change
from rulesengine.packs.sources import Header

_OF_INPUTS_ALONE = {"default", "absent", "min", "max", "choices", "aliases", "groups"}


@dataclass
class ChangeLog:
    """What the layers have changed so far."""

    # The changes that house rules made.
    changes: list[Change] = field(default_factory=list)
    # Warnings about changes that are written, but have no effect.
    idle_changes: list[Problem] = field(default_factory=list)

    def note(self, layer: Header, action: str, kind: str, name: str) -> None:
        if layer.company:
            self.changes.append(Change(action, kind, name, layer.id))


class Amender:
    """Changes inherited definitions for the layer of `definer`, and notes each change in `log`."""

    def __init__(
        self, definer: Definer, log: ChangeLog, choices_by_scope: dict[str, list[Choice]]
    ) -> None:
        self.definer = definer
        self.definitions = definer.definitions
        self.layer = definer.layer
        self.problems = definer.problems
        self.log = log
        self.choices_by_scope = choices_by_scope

    def inherited(self, path: str, name: str, place: Place, action: str) -> Declaration | None:
        """The declaration to change, with the change logged. Reports it if there is none."""
        declarations = self.definitions.blocks[path].declarations
        if name not in declarations:
            cause = f"there is no {quoted(name)} here to be {action}"
            self.problems.append(Problem(cause, place, mend=did_you_mean(name, declarations)))
            return None
        self.log.note(self.layer, action, declarations[name].kind, name)
        return declarations[name]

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
        """Drops a removed value from every supposition, which may be newer than the removal."""
        declared = self.definitions.blocks[path].declarations
        if name in declared:
            return
        without = Mapping({"with": Mapping({name: Scalar(None)})})
        for key, each in declared.items():
            if each.kind == "supposition" and not _nothing_to_remove(each.body, without):
                declared[key] = replace(each, body=_amended(each.body, without))

    def alter(self, path: str, fields: Fields) -> None:
        """Applies a block's `replace`, and then its `amend`."""
        for key, action in (("replace", "replaced"), ("amend", "amended")):
            for name, tree, place in fields.entries(key):
                body = self.definer.body(name, tree)
                name = self.definitions.blocks[path].meaning(name, self.definer.author)
                self.change(path, self.target_name(path, name, body), body, place, action)

    def target_name(self, path: str, name: str, body: Mapping) -> str:
        """The name of the declaration that a change to `name` is meant for.

        Where a value is named like an input's key, a change with keys such as `default` means the
        input.
        """
        declared = self.definitions.blocks[path].declarations.values()
        inputs = (each.name for each in declared if each.kind == "input" and each.key == name)
        return next(inputs, name) if _OF_INPUTS_ALONE & body.entries.keys() else name

    def change(self, path: str, name: str, body: Mapping, place: Place, action: str) -> None:
        declarations, amends = self.definitions.blocks[path].declarations, action == "amended"
        known = declarations.get(name)
        if known and (cause := self.why_no_effect(known, body, amends)):
            self.log.idle_changes.append(Problem(cause, place, name))
        given = Fields(body, None, name, self.problems)
        is_input = known is not None and known.kind == "input"
        if known and is_input:
            has_only_fields = list(body.entries) == ["fields"] and "fields" in known.body.entries
            if amends and has_only_fields and "fields" in given:
                # Each change to one of its fields is logged by itself.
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

    def why_no_effect(self, old: Declaration, body: Mapping, amends: bool) -> str:
        """Why a change has no effect, or an empty string if it has one.

        Released packs may have such a change, so it is a warning and no error.
        """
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
        """Changes the fields of a group or a list, which are declarations of their own."""
        inner, group, members = self.members(path, holder)
        entries = given.entries("fields")
        if action == "replaced" or ("fields" in given.mapping.entries and "fields" not in given):
            for key in [key for key in members if key not in {each[0] for each in entries}]:
                self.remove_field(inner, members[key], holder.place)
        for key, tree, place in entries:
            if key in members and is_blank(tree):
                self.remove_field(inner, members[key], place)
            elif key in members:
                self.change(inner, members[key].name, self.definer.body(key, tree), place, action)
            elif is_blank(tree):
                cause = f"there is no {quoted(key)} here to be removed"
                self.log.idle_changes.append(Problem(cause, place, mend=did_you_mean(key, members)))
            else:
                self.log.note(self.layer, action, "input", holder.name)
                self.definer.add_inputs(inner, group, [(key, tree, place)])

    def members(self, path: str, holder: Declaration) -> tuple[str, str, dict[str, Declaration]]:
        """The scope of an input's fields, the start of their names, and each field by its key."""
        group = f"{holder.name}."
        if "item" in Fields(holder.body, None, holder.name, self.problems):
            path, group = f"{path}.{holder.name}" if path else holder.name, ""
        members = {}
        for declaration in self.definer.block(path, holder.place).declarations.values():
            key = declaration.key.removeprefix(group)
            if declaration.kind == "input" and declaration.key.startswith(group) and "." not in key:
                members[key] = declaration
        return path, group, members

    def remove_field(self, path: str, removed: Declaration, place: Place) -> None:
        inner, _, members = self.members(path, removed)
        for member in members.values():
            self.remove_field(inner, member, place)
        self.remove(path, removed.name, place)


def _nothing_to_remove(old: Mapping, new: Mapping) -> str:
    """The first key that `new` removes with a null although `old` lacks it, or an empty string."""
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
    """`old` without its cases if `new` gives a formula. They may be newer than the amendment."""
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
