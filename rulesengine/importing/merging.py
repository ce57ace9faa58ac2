"""Merges a revised table into the items that a design has, by their tags.

A value follows the table unless the user has typed another. Where both have changed, and where
rows are gone, the user decides.
"""

from collections import Counter, defaultdict
from typing import NamedTuple

from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree
from rulesengine.importing.accounts import CATALOGUE, ORIGIN
from rulesengine.importing.plan import Change, Plan
from rulesengine.importing.trail import origins_of, put, text_in, uploads_in
from rulesengine.importing.vocabulary import Terms
from rulesengine.packs.input_values import is_same_value


class Placed(NamedTuple):
    """An item, with the list that has it or is to take it, and the name of that list's holder."""

    item: Mapping
    listed: list[Tree]
    owner: str
    # For a new item, the fields that its sheet has columns for.
    fields: frozenset[str] = frozenset()
    # A correction that its count may have rested on no longer finds its row.
    is_count_in_doubt: bool = False


class Merger:
    """Merges rows into one kind of list, by the user's decisions.

    Those are `merging: add`, `gone: remove`, `others: remove`, and `take` for a conflict.
    """

    def __init__(self, plan: Plan, terms: Terms) -> None:
        self.plan, self.terms, self.uploads = plan, terms, uploads_in(plan.document)
        texts = (key for key, node in terms.inputs.items() if node.form == "text")
        self.text_keys = [*dict.fromkeys([terms.listing.named_by, *texts])]

    def merge_list(self, old: list[Placed], new: list[Placed]) -> None:
        """Merges the `new` rows into `old`, which are all the design's items of this kind."""
        plan, pairs = self.plan, self._revised(old, new)
        revised = {self._upload_of(each) for each in pairs.values()} - {""}
        matched, filled = {id(e.item) for e in pairs.values()}, {id(e.listed) for e in new}
        removed = set()
        for each in (each for each in old if id(each.item) not in matched):
            group = "gone" if self._upload_of(each) in revised else "others"
            if group == "gone" or id(each.listed) in filled:
                plan.note(Change(group, each.owner, self._name(each.item), id=group))
                if plan.decisions.get(group) == "remove":
                    removed.add(id(each.item))
        for each in new:
            item, listed, owner, *_ = each
            if (before := pairs.get(id(item))) is None:
                plan.note(Change("added", owner, self._name(item)))
                listed.append(item)
                continue
            changes = self.merged(before.item, each)
            if before.listed is not listed:
                changes = [e for e in changes if e.code != "same"]
                changes.append(Change("moved", owner, self._name(item), "", before.owner, owner))
                removed.add(id(before.item))
                listed.append(Mapping(before.item.entries, item.place))
            plan.note(*changes)
        for listed in {id(each.listed): each.listed for each in old}.values():
            listed[:] = [item for item in listed if id(item) not in removed]

    def _revised(self, old: list[Placed], new: list[Placed]) -> dict[int, Placed]:
        """By the id of each new item, the old one that it revises.

        A table is taken for a revision if most rows of an earlier one are in it as they were. If
        some only look alike, the user must say.
        """
        pairs: dict[int, Placed] = {}
        if self.plan.decisions.get("merging") == "add":
            return pairs
        self._pair(old, new, pairs, [[*self.terms.inputs]])
        same = Counter(self._upload_of(each) for each in pairs.values())
        sizes = Counter(map(self._upload_of, old))
        plain = {upload for upload in same if 2 * same[upload] > sizes[upload]}
        tag, *texts = self.text_keys
        ways = [[tag, *texts], [tag, self.terms.part_key], [tag]]
        self._pair(old, new, pairs, ways)
        # Only what came from such a table may have moved, or have been given another tag.
        headers = {self._headers_of(each) for each in new}
        touched = {self._upload_of(each) for each in pairs.values()} - {""}
        alike = [e for e in old if self._upload_of(e) in touched or self._headers_of(e) in headers]
        self._pair(alike, new, pairs, [[*self.terms.inputs], *ways], anywhere=True)
        self._pair([e for e in alike if self._upload_of(e) in touched], new, pairs, [texts])
        if not plain.issuperset(map(self._upload_of, pairs.values())):
            self.plan.note(Change("merging", "", "", id="merging"))
        return pairs

    def _pair(
        self,
        old: list[Placed],
        new: list[Placed],
        pairs: dict[int, Placed],
        ways: list[list[str]],
        anywhere: bool = False,
    ) -> None:
        """Adds to `pairs` the items that agree in all the fields of one of `ways`.

        Items that are alike pair off in order. With `anywhere`, they may be in different lists.
        """
        for keys in ways:
            taken, waiting = {id(e.item) for e in pairs.values()}, defaultdict(list)
            for each in (each for each in reversed(old) if id(each.item) not in taken):
                waiting[anywhere or id(each.listed), self._texts(each, keys)].append(each)
            for each in (each for each in new if waiting and id(each.item) not in pairs):
                twins = waiting.get((anywhere or id(each.listed), self._texts(each, keys)))
                if twins and any(self._texts(each, [k for k in keys if k in self.text_keys])):
                    pairs[id(each.item)] = twins.pop()

    def _texts(self, placed: Placed, keys: list[str]) -> tuple[str, ...]:
        """An item's texts for these fields, as its table gave them if it came from one."""
        rows = self._origins(placed.item)[0]
        read = rows[0].entries.get("read") if rows else placed.item
        return tuple(text_in(read, key).lstrip("-").casefold() for key in keys)

    def _headers_of(self, placed: Placed) -> object:
        return text_in(self.uploads.get(self._upload_of(placed)), "signature") or id(placed)

    def merged(self, old: Mapping, row: Placed) -> list[Change]:
        """Updates the item `old` from its revised row, and returns the changes.

        A field that the table has no column for stays.
        """
        new, name, changes = row.item, self._name(row.item), []
        rows, looked_up = self._origins(old)
        was, now, given = read_in(rows), read_in(origins_of(new)), read_in(looked_up)
        # These differ from `now` where the user has corrected a cell.
        values = {key: _text_of(_at(new, key)) for key in row.fields if key in self.terms.inputs}
        revised = [key for key in sorted(values) if not self._is_same(key, was, now.get(key, ""))]
        corrected = [key for key, text in values.items() if text != now.get(key, "")]
        is_another_part = self._is_another_part(revised, was, now)
        for key in self._fields_to_update([*revised, *corrected], given, is_another_part):
            has, wanted = _text_of(_at(old, key)), values.get(key, "")
            if self._is_same(key, values, has):
                continue
            change = Change("changed", row.owner, name, key, has, wanted)
            is_of_file = key in values and self._is_same(key, was, has)
            is_doubted = row.is_count_in_doubt and key == self.terms.count_key
            if has and (is_doubted or not (is_of_file or self._is_same(key, given, has))):
                change = change._replace(code="conflict", id="/".join(change[1:]))
            changes.append(change)
            if self._is_accepted(change):
                put(old, key, _at(new, key))
            for origin in looked_up:
                put(origin, f"read.{key}", None)
        self._drop_other_alternatives(old, changes)
        old.entries[ORIGIN] = Sequence([*origins_of(new), *([] if is_another_part else looked_up)])
        return changes or [Change("same", row.owner, name)]

    def _is_another_part(
        self, revised: list[str], was: dict[str, str], now: dict[str, str]
    ) -> bool:
        """Whether the `revised` fields show that the row no longer lists the same part."""
        terms = self.terms
        describing = {terms.part_key, *terms.labels, *terms.catalogue_gives} - {*terms.main_keys}
        is_renamed = terms.listing.named_by in revised and terms.part_key not in now
        has_new_number = terms.part_key in revised and bool(was)
        return is_renamed or has_new_number or any(k in was and k in describing for k in revised)

    def _fields_to_update(
        self, changed: list[str], looked_up: dict[str, str], is_another_part: bool
    ) -> list[str]:
        """The changed fields, and those that the change puts in doubt.

        What was typed or looked up for one part, or for want of a figure, may hold no longer.
        """
        terms, keys = self.terms, list(changed)
        if not {*changed}.isdisjoint(terms.alternatives):
            keys += terms.alternatives
        if is_another_part:
            keys += (e for e in terms.catalogue_gives if e in looked_up or e in terms.main_keys)
            keys += (e for e in terms.labels if e not in terms.catalogue_gives)
            keys += (e for e in terms.asked if terms.is_number(e) and e != terms.count_key)
        return list(dict.fromkeys(keys))

    def _is_accepted(self, change: Change) -> bool:
        """Whether the change needs no decision, or the user has chosen the table's value."""
        return not change.id or self.plan.decisions.get(change.id) == "take"

    def _drop_other_alternatives(self, item: Mapping, changes: list[Change]) -> None:
        """Where the user keeps a main figure, removes the other fields that would state it too."""
        alternatives = {*self.terms.alternatives}
        kept = {each.field for each in changes if not self._is_accepted(each)}
        if kept & alternatives:
            for key in alternatives - kept:
                put(item, key, None)

    def _origins(self, item: Mapping) -> tuple[list[Mapping], list[Mapping]]:
        """An item's origin in a schedule, if it has one, and its origins in catalogues."""
        parts = catalogue_origins(item, self.uploads)
        return [each for each in origins_of(item) if each not in parts][:1], parts

    def _upload_of(self, placed: Placed) -> str:
        return "".join(text_in(origin, "upload") for origin in self._origins(placed.item)[0])

    def _name(self, item: Mapping) -> str:
        return next(filter(None, (text_in(item, key) for key in self.text_keys)), "")

    def _is_same(self, key: str, read: dict[str, str], text: str) -> bool:
        own, node = read.get(key, ""), self.terms.inputs[key]
        return own == text or bool(own and text and is_same_value(node, own, text))


def catalogue_origins(item: Mapping, uploads: dict[str, Mapping]) -> list[Mapping]:
    kinds = ((e, text_in(uploads.get(text_in(e, "upload")), "kind")) for e in origins_of(item))
    return [origin for origin, kind in kinds if kind == CATALOGUE]


def read_in(origins: list[Mapping]) -> dict[str, str]:
    """By field, the texts that were read from the rows of these origins."""
    reads = (read for each in origins if isinstance(read := each.entries.get("read"), Mapping))
    return {key: text_in(read, key) for read in reads for key in read.entries}


def _at(item: Tree | None, dotted_key: str) -> Tree | None:
    for key in dotted_key.split("."):
        item = item.entries.get(key) if isinstance(item, Mapping) else None
    return item


def _text_of(tree: Tree | None) -> str:
    """A value as one text: choices with commas between them, and without any evidence."""
    if isinstance(tree, Sequence):
        return ", ".join(map(_text_of, tree.items)) or "none"
    if isinstance(tree, Mapping):
        return _text_of(tree.entries.get("value"))
    return (tree.text or "").strip() if isinstance(tree, Scalar) else ""
