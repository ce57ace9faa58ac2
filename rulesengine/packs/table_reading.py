"""Reads a table's definition."""

import re
from typing import Any

from rulesengine.documents import limits
from rulesengine.documents.problems import Problem
from rulesengine.documents.tree import Scalar, Sequence, Tree
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.packs.citations import CITATION_KEYS
from rulesengine.packs.declarations import Declaration
from rulesengine.packs.fields import Fields
from rulesengine.packs.tables import BETWEEN, Key, Row, Table
from rulesengine.quantities.units import PLAIN, Unit

TABLE_KEYS = (
    *("says", "label", "symbol", *CITATION_KEYS),
    *("keys", *BETWEEN, "unit", "columns", "across", "rows"),
)
_NUMBER = re.compile(r"-?([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]{1,2})?")
_MOST_KEYS = 4


def read_table(declaration: Declaration, problems: list[Problem]) -> Table:
    fields = declaration.fields(TABLE_KEYS, problems)
    fields.required("clause")
    keys = _keys(fields)
    if "columns" in fields:
        named = fields.group("columns")
        columns = {name: named.unit(name) or PLAIN for name in named.mapping.entries}
    else:
        fields.required("unit", "Give the cells' `unit` (1 for plain numbers), or `columns`.")
        columns = {"": fields.unit("unit") or PLAIN}
    rows = _rows(fields, keys, list(columns.values())) if keys and columns else []
    if not rows:
        fields.complain("rows", "a table needs `keys` and at least one row")
    says, citation = fields.text("says"), declaration.citation(fields)
    return Table(
        declaration.name,
        says,
        citation,
        keys,
        columns,
        rows,
        declaration.layer.id,
        declaration.place,
        declaration.layers,
        declaration.written,
        label=fields.text("label"),
        symbol=fields.text("symbol"),
    )


def _keys(fields: Fields) -> tuple[Key, ...]:
    declared = fields.group("keys")
    numeric = [name for name in declared.mapping.entries if declared.text(name) != "text"]
    between: dict[str, str] = {}
    for way in BETWEEN:
        for name in fields.texts(way):
            if name not in numeric:
                cause = f"{quoted(name)} is not a numeric key"
                fields.complain(way, cause, did_you_mean(name, numeric))
            elif between.setdefault(name, way) != way:
                fields.complain(way, f"`{name}` is also under `{between[name]}`", "Keep one.")
    keys = tuple(
        Key(name, declared.unit(name) or PLAIN, between.get(name, ""))
        if name in numeric
        else Key(name, None)
        for name in declared.mapping.entries
    )
    if len(keys) > _MOST_KEYS:
        fields.complain("keys", f"a table has at most {_MOST_KEYS} keys")
    return keys[:_MOST_KEYS]


def _rows(fields: Fields, keys: tuple[Key, ...], units: list[Unit]) -> list[Row]:
    """The table's rows. With `across`, the last key's values head the columns of a grid."""
    across: list[tuple[Any, ...]] = [
        (_cell(fields, each, keys[-1].unit),) for each in fields.scalars("across")
    ]
    leading = keys[:-1] if across else keys
    width = len(leading) + len(units) * (len(across) or 1)
    listing = fields.mapping.entries.get("rows")
    rows: list[Row] = []
    seen: set[tuple[Any, ...]] = set()
    lines = listing.items if isinstance(listing, Sequence) else []
    for line in lines:
        if not isinstance(line, Sequence) or len(line.items) != width:
            cause = f"a row of this table is a list of {width} entries"
            fields.problems.append(Problem(cause, line.place, fields.name))
            continue
        entries = iter(line.items)
        start = tuple(_cell(fields, next(entries), key.unit) for key in leading)
        for end in across or [()]:
            row = Row(start + end, tuple(_cell(fields, next(entries), each) for each in units))
            cause = "a key is empty" if None in row.keys else _order_fault(rows, seen, row, keys)
            if cause:
                fields.problems.append(Problem(cause, line.place, fields.name))
            else:
                rows.append(row)
                seen.add(row.keys)
    return rows


def _order_fault(
    rows: list[Row], seen: set[tuple[Any, ...]], row: Row, keys: tuple[Key, ...]
) -> str:
    """Why `row` cannot follow `rows`, or an empty string. A key out of order is mostly a typo."""
    if row.keys in seen:
        return "an earlier row has the same keys"
    for key, before, now in zip(keys, rows[-1].keys if rows else (), row.keys, strict=False):
        if before != now:
            unordered = key.unit is not None and now < before
            return f"the table is not in rising order of `{key.name}`" if unordered else ""
    return ""


def _cell(fields: Fields, tree: Tree, unit: Unit | None) -> Any:
    text = tree.text if isinstance(tree, Scalar) else "[…]"
    if text is None or unit is None:
        return text
    if _NUMBER.fullmatch(text) and abs(float(text)) <= limits.MAGNITUDE:
        return unit.to_base(float(text))
    hint = "Write a decimal point and no unit, or `~` for an empty cell."
    fields.problems.append(
        Problem(f"{quoted(text)} is not a number", tree.place, fields.name, hint)
    )
    return 0.0
