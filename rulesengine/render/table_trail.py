"""The tables behind a result, in the words that every front shows."""

from collections.abc import Iterator
from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.documents.wording import printable
from rulesengine.importing.accounts import CATALOGUE, TableAccount
from rulesengine.render.phrases import said
from rulesengine.render.translations import _, all_of, ngettext


class TableTrail(NamedTuple):
    name: str
    # What it gave, in one line.
    brief: str
    # How much was passed over, in one line; empty if nothing was.
    passed_over: str
    # Label and text, for a front with room.
    details: list[tuple[str, str]]


def trails_of(facts: Facts) -> list[TableTrail]:
    return [
        TableTrail(
            printable(str(account.place())),
            printable(_brief(account)),
            _passed_over(account),
            [(label, printable(text)) for label, text in _details(account) if text],
        )
        for account in facts.tables
    ]


def _brief(account: TableAccount) -> str:
    read, listed = account.rows_read, account.rows_listed
    if account.kind == CATALOGUE:
        text = ngettext(
            "catalogue, {read} of {count} part used",
            "catalogue, {read} of {count} parts used",
            listed,
        )
    else:
        text = ngettext(
            "{items}, {pieces} from {read} of {count} row",
            "{items}, {pieces} from {read} of {count} rows",
            listed,
        )
    items = _field(account.gives)
    text = text.format(items=items, pieces=_pieces(account.pieces), read=read, count=listed)
    since = []
    if changed := account.rows_changed:
        since.append(_("{rows} edited or removed").format(rows=_rows(changed)))
    if account.uploaded and account.pieces_now != account.pieces:
        since.append(_("now {pieces}").format(pieces=_pieces(account.pieces_now)))
    later = _("{table}; since the upload, {changes}").format(table=text, changes=all_of(since))
    return later if since else text


def _passed_over(account: TableAccount) -> str:
    columns, sheets = len(account.columns_passed_over), len(account.sheets_passed_over)
    rows = 0 if account.kind == CATALOGUE else account.rows_listed - account.rows_read
    counts = (
        (columns, ngettext("{count} column", "{count} columns", columns)),
        (rows, _rows(rows)),
        (sheets, ngettext("{count} sheet", "{count} sheets", sheets)),
    )
    return ", ".join(text.format(count=count) for count, text in counts if count > 0)


def _details(account: TableAccount) -> Iterator[tuple[str, str]]:
    if account.uploaded:
        yield _("Uploaded"), _("The design states what follows. This check did not open the file.")
    read = (
        _("“{header}” as {field}").format(header=each.header, field=_field(each.field))
        for each in account.columns_read
    )
    yield _("Columns read"), "; ".join(read)
    unread = (_("“{header}”").format(header=each) for each in account.columns_passed_over)
    yield _("Columns passed over"), "; ".join(unread)
    rows = (f"{each.rows} ({_(each.why)})" for each in account.rows_passed_over)
    yield _("Rows passed over"), "; ".join(rows)
    yield _("Sheets passed over"), "; ".join(account.sheets_passed_over)


def _field(name: str) -> str:
    """A field's name in the reader's language. A pack's catalogue has it as a label."""
    name = name.replace("_", " ")
    label = name.capitalize()
    return said(name) if said(label) == label else said(label)


def _pieces(count: int) -> str:
    return ngettext("{count} piece", "{count} pieces", count).format(count=count)


def _rows(count: int) -> str:
    return ngettext("{count} row", "{count} rows", count).format(count=count)
