"""The trail that a table leaves: its account, and for an upload each item's row.

A design keeps an upload's account, warnings and answers under `$uploads`. An item's `$origin` has
the rows that it came from, as they were read, so that a later edit can be told from them.
"""

import hashlib
from collections import defaultdict
from dataclasses import replace

from rulesengine.documents.messages import stored
from rulesengine.documents.problems import Problem
from rulesengine.documents.tables.cells import column_letters
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, from_plain, to_plain
from rulesengine.importing import accounts
from rulesengine.importing.accounts import CATALOGUE, ORIGIN, UPLOADS, ReadColumn, TableAccount
from rulesengine.importing.answers import NONE
from rulesengine.importing.figures import pieces_of
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.plan import REASONS, Fate, Item, Plan, SheetPlan, Source

_LONGEST_HEADER = 100


def upload_key(source: Source, *reading: object) -> str:
    """An upload's key under `$uploads`, or an empty string for a file on disk.

    The same file read in the same way has the same key.
    """
    if not isinstance(source.data, bytes):
        return ""
    return f"u{hashlib.sha256(source.data + ascii(reading).encode()).hexdigest()[:8]}"


def sheet_key(sheet: SheetPlan) -> str:
    return upload_key(sheet.source, sheet.gives, sheet.table.sheet, sheet.answers.plain())


def tree_of(item: Item, upload: str) -> Mapping:
    """The item as a design lists it."""
    tree = Mapping({}, item.place)
    for key, cell in item.cells.items():
        put(tree, key, cell)
    return with_origin(tree, upload, item) if upload else tree


def put(holder: Mapping, dotted_key: str, value: Tree | None) -> None:
    """Sets the value at a key such as `read.loss`, making groups on the way. None removes it."""
    key, _, rest = dotted_key.partition(".")
    if rest:
        group = holder.entries.get(key)
        if not isinstance(group, Mapping):
            holder.entries[key] = group = Mapping({}, holder.place)
        put(group, rest, value)
    elif value is None:
        holder.entries.pop(key, None)
    else:
        holder.entries[key] = value


def with_origin(tree: Mapping, upload: str, row: Item) -> Mapping:
    origin = {"upload": upload, "row": row.place.line} | ({"owner": row.owner} if row.owner else {})
    texts = {key: cell.text for key, cell in row.cells.items()} | row.in_file
    read = {"read": {key: text for key, text in texts.items() if text}}
    origins = Sequence([*origins_of(tree), from_plain(origin | read)])
    return replace(tree, entries=tree.entries | {ORIGIN: origins})


def origins_of(item: Tree) -> list[Mapping]:
    origins = item.entries.get(ORIGIN) if isinstance(item, Mapping) else None
    listed = origins.items if isinstance(origins, Sequence) else []
    return [each for each in listed if isinstance(each, Mapping)]


def text_in(tree: Tree | None, key: str) -> str:
    found = tree.entries.get(key) if isinstance(tree, Mapping) else None
    return (found.text or "").strip() if isinstance(found, Scalar) else ""


def uploads_in(document: Mapping) -> dict[str, Mapping]:
    uploads = document.entries.get(UPLOADS)
    entries = uploads.entries.items() if isinstance(uploads, Mapping) else ()
    return {key: entry for key, entry in entries if isinstance(entry, Mapping)}


def earlier_uploads(document: Mapping, signature: str) -> list[Mapping]:
    """The design's uploads of sheets with the same headers."""
    return [e for e in uploads_in(document).values() if text_in(e, "signature") == signature]


def texts_in(entries: list[Mapping], key: str) -> set[str]:
    lists = (each.entries.get(key) for each in entries)
    return {str(to_plain(e)) for each in lists if isinstance(each, Sequence) for e in each.items}


def keep_account(
    plan: Plan, upload: str, account: TableAccount, warnings: list[Problem], **more: object
) -> None:
    """Stores a table's account: an upload's in the design, and a file's in the plan.

    An upload keeps its earlier warnings, since the items still have the figures that they concern.
    """
    if not upload:
        plan.accounts.append(account)
        return
    earlier = to_plain(uploads_in(plan.document).get(upload, Mapping({}))).get("warnings")
    texts = ({"at": e.place.worded(), "cause": e.cause, "mend": e.mend} for e in warnings)
    notes = [
        {k: str(v) for k, v in each.items()} | {accounts.WORDING: stored(each)} for each in texts
    ]
    said = {
        _english(each): each for each in (*(earlier if isinstance(earlier, list) else ()), *notes)
    }
    entry = account.to_dict() | {"warnings": [*said.values()]} | more
    put(plan.document, f"{UPLOADS}.{upload}", from_plain({k: v for k, v in entry.items() if v}))


def _english(note: object) -> str:
    """A warning's English text, by which repeats are found. Earlier releases kept no more."""
    return str(
        [note.get(key) for key in ("at", "cause", "mend")] if isinstance(note, dict) else note
    )


def keep_trail(plan: Plan, grid: HeadedTable, taken: list[Item]) -> None:
    """Records what was read from a table. `taken` has an item as often as the design lists it."""
    sheet, account = grid.plan, _account_of(plan, grid, taken)
    if sheet.gives == CATALOGUE:
        account = replace(account, kind=CATALOGUE, counted_by="", pieces=0)
    kept: dict[str, object] = {}
    if sheet.source.is_of_dialog:
        dismissed = (each for each in plan.sheets if each.answers.gives == NONE)
        kept = {
            "signature": sheet.signature,
            "answers": replace(sheet.answers, gives=sheet.gives).plain(),
            "sheets_left_out": [f"{e.table.sheet.strip()} {e.signature}" for e in dismissed],
            "names_left_out": [name for name, target in plan.targets.items() if target == ""],
        }
    keep_account(plan, sheet_key(sheet), account, sheet.warnings, **kept)


def _account_of(plan: Plan, grid: HeadedTable, taken: list[Item]) -> TableAccount:
    sheet, table, terms = grid.plan, grid.table, grid.terms
    below = {number for number in sheet.row_fates if number > table.header.number}
    rows = {item.place.line for item in taken}
    others = (each.table for each in plan.sheets if each.source is sheet.source and not each.gives)
    read = _fields_by_position(grid)
    return TableAccount(
        file=table.file,
        sheet=table.sheet,
        kind=accounts.SCHEDULE,
        gives=terms.listing.key,
        counted_by=terms.count_key,
        rows_listed=len({*below, *rows, *(row.number for row in grid.rows)}),
        rows_read=len(rows),
        pieces=sum(pieces_of(item.cells, terms) for item in taken),
        columns_read=_columns_read(grid, read),
        columns_passed_over=_columns_passed_over(grid, read),
        rows_passed_over=_rows_passed_over(grid),
        sheets_passed_over=tuple(e.sheet + (" (hidden)" if e.hidden else "") for e in others),
    )


def _fields_by_position(grid: HeadedTable) -> dict[int, str]:
    """Every column that was read, with the field to name for it if it has none of its own."""
    read = {at: "level" for at, fate in grid.plan.column_fates.items() if fate is Fate.READ}
    return read | dict.fromkeys(grid.accessories, grid.terms.part_key)


def _columns_read(grid: HeadedTable, read: dict[int, str]) -> tuple[ReadColumn, ...]:
    fields = {(e.position, e.key) for e in grid.read if e.position in read}
    fields |= {(at, key) for at, key in read.items() if at not in dict(fields)}
    return tuple(
        ReadColumn(grid.titles[at][:_LONGEST_HEADER], key, at + 1) for at, key in sorted(fields)
    )


def _columns_passed_over(grid: HeadedTable, read: dict[int, str]) -> tuple[str, ...]:
    rows = (grid.table.header, *grid.rows)
    filled = {at for row in rows for at, cell in enumerate(row.cells) if cell}
    return tuple(
        grid.titles[at][:_LONGEST_HEADER]
        if grid.has_header(at)
        else f"{column_letters(at)} (no header)"
        for at in sorted(filled - read.keys())
    )


def _rows_passed_over(grid: HeadedTable) -> tuple[accounts.PassedRows, ...]:
    """The rows that were not counted, by reason. The header counts only where it is repeated."""
    passed = defaultdict(list)
    for number, fate in sorted(grid.plan.row_fates.items()):
        if fate in REASONS and (fate is not Fate.HEADER or number > grid.table.header.number):
            passed[REASONS[fate]].append(number)
    return tuple(accounts.PassedRows.of(why, numbers) for why, numbers in passed.items())
