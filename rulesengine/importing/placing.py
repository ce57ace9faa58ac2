"""Puts the sheets' rows into the design, each under its holder, such as a section."""

from collections.abc import Iterable, Iterator

from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import Problem
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, is_blank
from rulesengine.documents.wording import normal_key, quoted, some_of
from rulesengine.importing.accounts import UPLOADS
from rulesengine.importing.budget import Budget
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.merging import Merger, Placed
from rulesengine.importing.plan import Choice, Fate, Item, Plan
from rulesengine.importing.sheets import Uses
from rulesengine.importing.trail import (
    earlier_uploads,
    keep_trail,
    origins_of,
    put,
    sheet_key,
    text_in,
    texts_in,
    tree_of,
    uploads_in,
)
from rulesengine.importing.vocabulary import patterns
from rulesengine.packs.nodes import Listing


def typed_key(holder: Tree, key: str) -> str:
    """The key as the design spells it. Empty if it is missing, or stands twice.

    A key that stands twice is reported later, by the design's reader.
    """
    found = [e for e in getattr(holder, "entries", ()) if normal_key(e) == key]
    return found[0] if len(found) == 1 else ""


def listed_in(holder: Tree, key: str) -> list[Tree]:
    found = holder.entries.get(typed_key(holder, key)) if isinstance(holder, Mapping) else None
    return found.items if isinstance(found, Sequence) else []


def name_of(item: Tree, listing: object) -> str:
    key = typed_key(item, listing.named_by) if isinstance(listing, Listing) else ""
    return " ".join(text_in(item, key).split())


def items_of(document: Mapping, listing: Listing) -> list[Placed]:
    """The design's items of one kind, in all the lists that have them."""
    outer, holders = listing.scope.holder, [document]
    if isinstance(outer, Listing):
        holders = [each.item for each in items_of(document, outer)]
    lists = ((listed_in(holder, listing.key), name_of(holder, outer)) for holder in holders)
    return [Placed(e, own, name) for own, name in lists for e in own if isinstance(e, Mapping)]


def drop_unused_uploads(document: Mapping, listings: Iterable[Listing]) -> None:
    """Removes the uploads of earlier revisions, from which no item stems any longer."""
    uploads = uploads_in(document)
    if not uploads:
        return
    items = (each.item for listing in listings for each in items_of(document, listing))
    used = {text_in(origin, "upload") for item in items for origin in origins_of(item)}
    for key in (key for key, each in uploads.items() if text_in(each, "rows_read")):
        if key not in used and "." not in key:
            put(document, f"{UPLOADS}.{key}", None)


class Placer:
    """Adds the tables' items to the design. A holder is the item whose list takes them."""

    def __init__(self, plan: Plan, uses: Uses, grids: list[HeadedTable], budget: Budget) -> None:
        self.plan, self.uses, self.grids, self.budget = plan, uses, grids, budget

    def place_all(self) -> None:
        plan, fresh = self.plan, dict[Listing, list[Placed]]()
        for grid in self.grids:
            sheet, listing, upload = grid.plan, grid.terms.listing, sheet_key(grid.plan)
            shares = [*self._rows_by_holder(grid)]
            fields = frozenset((*grid.columns, *(key for e in sheet.items for key in e.cells)))
            keep_trail(plan, grid, [item for _, items in shares for item in items])
            for holder, items in shares:
                trees = [self.budget.added(tree_of(item, upload)) for item in items]
                if sheet.gives not in self.uses.lists:
                    row = Placed(trees[0], [], items[0].owner, fields - {listing.named_by})
                    changes = Merger(plan, grid.terms).merged(holder, row)
                    # Its first row has nothing to be compared with.
                    plan.note(*(e for e in changes if e.old or e.code == "same"))
                elif sheet.source.is_of_dialog:
                    own = self._list(holder, listing, grid)
                    name = name_of(holder, listing.scope.holder)
                    is_in_doubt = grid.has_lost_corrections()
                    rows = (Placed(each, own, name, fields, is_in_doubt) for each in trees)
                    fresh.setdefault(listing, []).extend(rows)
                else:
                    self._list(holder, listing, grid).extend(trees)
        for listing, placed in fresh.items():
            merger = Merger(plan, self.uses.vocabulary.of(listing))
            merger.merge_list(items_of(plan.document, listing), placed)

    def _list(self, holder: Mapping, listing: Listing, grid: HeadedTable) -> list[Tree]:
        """The holder's own list, which is begun if need be."""
        typed = typed_key(holder, listing.key) or listing.key
        if typed not in holder.entries or is_blank(holder.entries[typed]):
            holder.entries[typed] = Sequence([], grid.plan.answers.places.get("file", grid.place()))
        elif not isinstance(holder.entries[typed], Sequence):
            cause = say(
                "the design's {key} is not a list, so no rows can join it", key=quoted(listing.key)
            )
            hint = say("If it names a file, upload that first, or clear the field.")
            self.plan.problems.append(Problem(cause, holder.entries[typed].place, mend=hint))
        return listed_in(holder, listing.key)

    def _rows_by_holder(self, grid: HeadedTable) -> Iterator[tuple[Mapping, list[Item]]]:
        """Each holder with the rows that it takes."""
        sheet, source, listing = grid.plan, grid.plan.source, grid.terms.listing
        outer = listing.scope.holder if sheet.gives in self.uses.lists else listing
        if not isinstance(outer, Listing):
            yield self.plan.document, sheet.items
            return
        holders = _Holders(outer, self._list(self.plan.document, outer, grid))
        self.plan.holders = self.plan.holders or holders.names()
        by_owner = self._by_owner(grid, holders)
        found = {owner: holders.position_of(owner) for owner in by_owner}
        fallback = self._fallback_holders(grid, holders, found)
        taken: dict[int, list[Item]] = {}
        for owner, items in by_owner.items():
            at = found[owner]
            positions = fallback if at is None else [at]
            if not positions and not owner and len(holders.items) == 1:
                positions = [0]
            decide = (
                self._holders_in_dialog if source.is_of_dialog else self._holders_for_named_file
            )
            for position in decide(grid, items, positions, holders):
                taken.setdefault(position, []).extend(items)
        for at, items in taken.items():
            if isinstance(holder := holders.items[at], Mapping):
                yield holder, sorted(items, key=lambda each: each.place.line)

    def _fallback_holders(
        self, grid: HeadedTable, holders: "_Holders", found: dict[str, int | None]
    ) -> list[int]:
        """The holders that name the file, if they are to take all its rows. Else none.

        They do where no owner in `found` matches a holder: a column such as `Location` need not
        name this design's items at all.
        """
        source = grid.plan.source
        named = [at for at in source.holders if at < len(holders.items)]
        is_form = source.is_of_dialog and len(found) > 1 and all(map(holders.is_spare, named))
        if is_form or {*found.values()} != {None}:
            return []
        if named and grid.owners and any(found):
            names = some_of([quoted(each) for each in found if each])
            cause = say("the rows belong to {names}, and every one is counted here", names=names)
            grid.plan.warnings.append(Problem(cause, grid.place(grid.owners.position)))
        return named

    def _by_owner(self, grid: HeadedTable, holders: "_Holders") -> dict[str, list[Item]]:
        """The sheet's items, by the name of the holder that each says it belongs to.

        A lone sheet's name, such as `Parts`, counts as that name only if there is such a holder.
        """
        sheet, outer, found = grid.plan, holders.outer, dict[str, list[Item]]()
        stated, name = self.uses.by_name((grid.continued or grid).table.sheet)
        alike = (e for e in self.grids if e.plan.source is sheet.source and e.terms is grid.terms)
        has_peers = sum(not each.continued for each in alike) > 1
        is_known = holders.position_of(name) is not None
        is_owner = has_peers and is_known
        if sheet.source.is_of_dialog:
            is_page = patterns(*grid.headers.vocabulary.unrelated).found_in(name)
            is_owner = is_known or ((bool(stated) or has_peers) and not is_page)
        for item in sheet.items:
            if grid.terms.listing is outer:
                item.owner = text_in(Mapping({**item.cells}), outer.named_by)
                item.cells.pop(outer.named_by, None)
                if not item.owner or item.owner in found:
                    cause = say("each row of this sheet needs a name of its own")
                    sheet.reject(Problem(cause, item.place))
            elif is_owner and not grid.owners:
                item.owner = name
            found.setdefault(item.owner, []).append(item)
        return found

    def _holders_for_named_file(
        self, grid: HeadedTable, items: list[Item], positions: list[int], holders: "_Holders"
    ) -> list[int]:
        """The holders that take these rows, for a file that the design names.

        Rows that no holder would take are a question.
        """
        sheet, owner, noun = grid.plan, items[0].owner, from_pack(holders.outer.inner.item)
        same = (e.plan.source.holders for e in self.grids if e.table.place() == grid.table.place())
        names = some_of([quoted(name) for name in holders.names()])
        cause = ""
        hint = say("The design has {names}.", names=names) if names else say("The design has none.")
        if positions and not any(not each or positions[0] in each for each in same):
            name = quoted(holders.names()[positions[0]])
            cause = say("the row belongs to {name}, which does not name this table", name=name)
            hint = say("Name the file at the top of the design.")
        elif not positions and grid.owners:
            lacks = say("the design has no {noun} {owner}", noun=noun, owner=quoted(owner))
            cause = lacks if owner else say("the row names no {noun}", noun=noun)
        elif not positions:
            cause = say("no column says which {noun} each row belongs to", noun=noun)
            hint = say(
                "Add a column `{header}`, or name the file within one {noun}.",
                header=str(noun),
                noun=noun,
            )
        if cause:
            answers = sheet.answers.plus(leave_out=[owner])
            choices = (
                [Choice("leave_out", say("its rows are no part of it"), answers)] if owner else []
            )
            sheet.ask("owner", Problem(cause, items[0].place, mend=hint), *choices)
        return [at for at in positions if at in sheet.source.holders or not sheet.source.holders]

    def _holders_in_dialog(
        self, grid: HeadedTable, items: list[Item], positions: list[int], holders: "_Holders"
    ) -> list[int]:
        """The holder that takes these rows, for a file in the dialog.

        A name that the design lacks makes a new holder, unless the user chooses another or none.
        """
        plan, owner, names = self.plan, items[0].owner, holders.names()
        usual = names[positions[0]] if positions else owner or (None if names else "1")
        earlier = earlier_uploads(plan.document, grid.plan.signature)
        usual = "" if not positions and owner in texts_in(earlier, "names_left_out") else usual
        plan.targets[owner] = target = plan.decisions.get(f"owner/{owner}", usual)
        if target is None:
            plan.undecided.add(f"owner/{owner}")
        elif not target:
            grid.plan.row_fates |= {item.place.line: Fate.LEFT_OUT for item in items}
            cause = say("the rows with no name are left out, as was asked")
            if owner:
                cause = say("the rows of {owner} are left out, as was asked", owner=quoted(owner))
            grid.plan.warnings.append(Problem(cause, grid.place()))
        return [holders.find_or_add(target)] if target else []


class _Holders:
    """The items of the outer list. One with no name is called by its position."""

    def __init__(self, outer: Listing, items: list[Tree]) -> None:
        self.outer, self.items = outer, items
        self.lists = [key for key, node in outer.inner.fields.items() if isinstance(node, Listing)]

    def names(self) -> list[str]:
        return [name_of(each, self.outer) or str(n) for n, each in enumerate(self.items, 1)]

    def is_spare(self, at: int) -> bool:
        """Whether the holder has no name and no rows yet, as in a new design."""
        holder = self.items[at]
        has_rows = any(listed_in(holder, key) for key in self.lists)
        return isinstance(holder, Mapping) and not name_of(holder, self.outer) and not has_rows

    def position_of(self, owner: str) -> int | None:
        """The position of the one holder that `owner` names, or None.

        Drawings write `A1` as `+A1`. If no name fits, it is where that owner's rows went before.
        """
        names, loose = [*enumerate(self.names())], normal_key(owner.lstrip("+"))
        found = [at for at, name in names if name == owner]
        found = found or [at for at, name in names if normal_key(name.lstrip("+")) == loose]
        if owner and not found:
            for at, holder in enumerate(self.items):
                rows = (holder, *(row for key in self.lists for row in listed_in(holder, key)))
                if any(text_in(e, "owner") == owner for row in rows for e in origins_of(row)):
                    found.append(at)
        return found[0] if len(found) == 1 else None

    def find_or_add(self, name: str) -> int:
        """The position of the item of this name, which takes a spare one's place or is added."""
        if (at := self.position_of(name)) is None:
            at = next(filter(self.is_spare, range(len(self.items))), len(self.items))
            if at == len(self.items):
                self.items.append(Mapping({}))
            if isinstance(holder := self.items[at], Mapping) and name != str(at + 1):
                holder.entries[self.outer.named_by] = Scalar(name)
        return at
