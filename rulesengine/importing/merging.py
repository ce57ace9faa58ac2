"""Merges a revised table into the items that a design has, by their tags.

A value follows the table unless the user has typed another. Where both have changed, and where
rows are gone, the user decides.
"""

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


class Merger:
    """It obeys `merging: add`, `gone: remove`, `others: remove`, and a conflict's `take`."""

    def __init__(self, plan: Plan, terms: Terms) -> None:
        self.plan, self.terms, self.uploads = plan, terms, uploads_in(plan.document)
        texts = (key for key, node in terms.inputs.items() if node.form == "text")
        self.text_keys = [terms.listing.named_by, *texts]

    def merge_list(self, old: list[Placed], new: list[Placed]) -> None:
        """`old` are all the design's items of this kind."""
        plan = self.plan
        pairs = self._paired(old, new) if plan.decisions.get("merging") != "add" else {}
        revised = {self._upload_of(each) for each in pairs.values()} - {""}
        matched = {id(each.item) for each in pairs.values()}
        gone = [e for e in old if id(e.item) not in matched and self._upload_of(e) in revised]
        # One that is gone from its holder and new in another has moved.
        pairs |= self._paired(gone, [e for e in new if id(e.item) not in pairs], anywhere=True)
        matched, filled = {id(e.item) for e in pairs.values()}, {id(e.listed) for e in new}
        removed = set()
        for each in (each for each in old if id(each.item) not in matched):
            group = "gone" if self._upload_of(each) in revised else "others"
            if group == "gone" or id(each.listed) in filled:
                plan.note(Change(group, each.owner, self._name(each.item), id=group))
                removed |= {id(each.item)} if plan.decisions.get(group) == "remove" else set()
        for item, listed, owner in new:
            if (before := pairs.get(id(item))) is None:
                plan.note(Change("added", owner, self._name(item)))
                listed.append(item)
                continue
            plan.note(*self.merged(before.item, item, owner))
            if before.listed is not listed:
                plan.note(Change("moved", owner, self._name(item), old=before.owner, new=owner))
                removed.add(id(before.item))
                listed.append(Mapping(before.item.entries, item.place))
        for listed in {id(each.listed): each.listed for each in old}.values():
            listed[:] = [item for item in listed if id(item) not in removed]

    def merged(self, old: Mapping, new: Mapping, owner: str) -> list[Change]:
        """Changes `old`, and says how."""
        terms, name, changes = self.terms, self._name(new), []
        row, looked_up = self._origins(old)
        was, now, given = _read_in(row), _read_in(origins_of(new)), _read_in(looked_up)
        keys = [key for key in now | was if key in terms.inputs]
        keys = [key for key in keys if not self._is_same(key, was, now.get(key, ""))]
        is_another_part = any(k in was and k in (terms.part_key, *terms.labels) for k in keys)
        # What was typed or looked up for one part, or for want of a figure, may hold no longer.
        outdated = [] if {*keys}.isdisjoint(terms.alternatives) else terms.alternatives
        if is_another_part:
            outdated = [e for e in terms.catalogue_gives if e in given or terms.is_number(e)]
        for key in dict.fromkeys([*keys, *(each for each in outdated if each not in now)]):
            has, wanted = _text_of(_at(old, key)), now.get(key, "")
            if self._is_same(key, now, has):
                continue
            change = Change("changed", owner, name, key, has, wanted)
            if has and not self._is_same(key, was, has) and not self._is_same(key, given, has):
                change = change._replace(code="conflict", id="/".join(change[1:]))
            changes.append(change)
            if not change.id or self.plan.decisions.get(change.id) == "take":
                put(old, key, _at(new, key))
            for origin in looked_up:
                put(origin, f"read.{key}", None)
        old.entries[ORIGIN] = Sequence([*origins_of(new), *([] if is_another_part else looked_up)])
        return changes or [Change("same", owner, name)]

    def _paired(
        self, old: list[Placed], new: list[Placed], anywhere: bool = False
    ) -> dict[int, Placed]:
        """By the id of each new item, the old one that it revises. Namesakes pair off in order."""
        waiting: dict[object, list[Placed]] = {}
        for each in reversed(old):
            waiting.setdefault((anywhere or id(each.listed), self._identity(each)), []).append(each)
        keys = {id(e.item): (anywhere or id(e.listed), self._identity(e)) for e in new}
        return {at: waiting[key].pop() for at, key in keys.items() if key[1] and waiting.get(key)}

    def _identity(self, placed: Placed) -> tuple[str, ...]:
        """Its tag. A row with none is known by its texts, on a sheet of the same name."""
        rows = self._origins(placed.item)[0]
        read = rows[0].entries.get("read") if rows else placed.item
        tag, *texts = (text_in(read, key) for key in self.text_keys)
        if tag:
            return (tag.lstrip("-").casefold(),)
        sheet = text_in(self.uploads.get(self._upload_of(placed)), "sheet")
        return (sheet, *texts) if rows and any(texts) else ()

    def _origins(self, item: Mapping) -> tuple[list[Mapping], list[Mapping]]:
        """Its origin in a schedule, if it has one, and those in catalogues."""
        rows, parts = list[Mapping](), list[Mapping]()
        for origin in origins_of(item):
            kind = text_in(self.uploads.get(text_in(origin, "upload")), "kind")
            (parts if kind == CATALOGUE else rows).append(origin)
        return rows[:1], parts

    def _upload_of(self, placed: Placed) -> str:
        return "".join(text_in(origin, "upload") for origin in self._origins(placed.item)[0])

    def _name(self, item: Mapping) -> str:
        return next(filter(None, (text_in(item, key) for key in self.text_keys)), "")

    def _is_same(self, key: str, read: dict[str, str], text: str) -> bool:
        own, node = read.get(key, ""), self.terms.inputs[key]
        return own == text or bool(own and text and is_same_value(node, own, text))


def _read_in(origins: list[Mapping]) -> dict[str, str]:
    reads = (read for each in origins if isinstance(read := each.entries.get("read"), Mapping))
    return {key: text_in(read, key) for read in reads for key in read.entries}


def _at(item: Tree | None, dotted_key: str) -> Tree | None:
    for key in dotted_key.split("."):
        item = item.entries.get(key) if isinstance(item, Mapping) else None
    return item


def _text_of(tree: Tree | None) -> str:
    """A list of choices has commas between them, and a value with evidence is only the value."""
    if isinstance(tree, Sequence):
        return ", ".join(map(_text_of, tree.items)) or "none"
    if isinstance(tree, Mapping):
        return _text_of(tree.entries.get("value"))
    return (tree.text or "").strip() if isinstance(tree, Scalar) else ""
