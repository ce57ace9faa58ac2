"""Reads the trail of the tables that a design has taken in, which `importing.trail` wrote."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.documents.messages import restored
from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Mapping, Scalar, Tree
from rulesengine.importing.accounts import (
    CATALOGUE,
    ORIGIN,
    UPLOADS,
    WORDING,
    TableAccount,
    count_of,
    groups_of,
    read_account,
)
from rulesengine.packs.fields import Fields
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.input_values import is_same_value
from rulesengine.packs.nodes import Input, Listing


class Sourced(NamedTuple):
    """An item that has an origin."""

    listing: Listing
    frame: Frame
    item: Mapping


def read_uploads(facts: Facts, tree: Tree, sourced: list[Sourced]) -> None:
    """Adds the accounts and warnings under `$uploads` to `facts`, and cites each item's row.

    An origin with no upload is ignored, and so is an upload whose rows are all gone.
    """
    entries = Fields(tree, None, UPLOADS, facts.problems).mapping.entries
    accounts = {key: read_account(each, UPLOADS, facts.problems) for key, each in entries.items()}
    intact: dict[str, set[int]] = defaultdict(set)
    pieces: dict[str, int] = {}
    for each in sourced:
        item = Fields(each.item, None, each.frame[PREFIX] + ORIGIN, facts.problems)
        for origin in groups_of(item, ORIGIN):
            key = origin.text("upload")
            if account := accounts.get(key):
                row = count_of(origin, "row")
                if _trace(facts, each, account, row, origin.group("read")):
                    intact[key].add(row)
                pieces[key] = pieces.get(key, 0) + _pieces(each, account)
                if account.kind != CATALOGUE:
                    facts.item_rows[each.frame[PREFIX][:-1]] = account.place(row)
    for key, account in accounts.items():
        if key in pieces or not account.rows_read:
            changed = max(0, account.rows_read - len(intact[key]))
            now = pieces.get(key, 0)
            account = replace(account, uploaded=True, rows_changed=changed, pieces_now=now)
            facts.tables.append(account)
            for note in groups_of(Fields(entries[key], None, UPLOADS, facts.problems), "warnings"):
                facts.warnings.append(_warning(note))


def _warning(note: Fields) -> Problem:
    """An upload's stored warning, translatable unless an earlier release kept only the English."""
    kept = note.mapping.entries.get(WORDING)
    line = (kept.text or "") if isinstance(kept, Scalar) else ""
    at, cause, hint = (restored(note.text(key), line, key) for key in ("at", "cause", "mend"))
    return Problem(cause, Place(at), mend=hint)


def _trace(facts: Facts, item: Sourced, account: TableAccount, row: int, read: Fields) -> bool:
    """Cites the row for each value that is still as it was read, and says whether all are."""
    is_intact = True
    for key in read.mapping.entries:
        node, path = _input(item, key), item.frame[PREFIX] + key
        given, cell = facts.given.get(path), read.scalar(key)
        if node and given and cell and is_same_value(node, given.typed, str(cell.text)):
            facts.given[path] = given._replace(place=account.place(row, key))
        else:
            is_intact = False
    return is_intact


def _pieces(item: Sourced, account: TableAccount) -> int:
    node = _input(item, account.counted_by)
    count = item.frame[node.slot] if node else 1
    return int(count) if isinstance(count, int | float) and account.kind != CATALOGUE else 0


def _input(item: Sourced, key: str) -> Input | None:
    fields = item.listing.inner.fields
    *groups, last = key.split(".")
    for name in groups:
        fields = getattr(fields.get(name), "members", {})
    node = fields.get(last)
    return node if isinstance(node, Input) else None
