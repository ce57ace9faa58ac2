"""A batch table's header: which fields each column sets, and how its cells are read."""

from pathlib import Path
from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.documents.problems import InputError, Place, Problem, ReadingError, refusal
from rulesengine.documents.tables.cells import STREAMED, column_letters
from rulesengine.documents.tables.table import Table, open_tables, split_unit
from rulesengine.documents.wording import listed, normal_key, quoted
from rulesengine.packs.nodes import Input
from rulesengine.packs.pack import Pack
from rulesengine.quantities.columns import NumberColumn
from rulesengine.quantities.kinds import typed_unit
from rulesengine.results.items import stated
from rulesengine.results.paths import Target, find_fields, inputs_named, why_ignored

ID = "id"
_NO_UNIT = ("", "1", "-", "–")


class Column(NamedTuple):
    """A column that sets fields.

    It names its fields by path, since a pack's nodes cannot pass between processes.
    """

    position: int
    header: str
    path: str
    # None unless the field is a number.
    numbers: NumberColumn | None


class Header(NamedTuple):
    columns: list[Column]
    id_position: int | None
    # How many rows stand below it.
    rows: int
    warnings: list[Problem]


def open_table(path: Path, pack: Pack, sheet: str | None) -> Table:
    def is_header(text: str) -> bool:
        return normal_key(text) == ID or bool(inputs_named(pack.root, split_unit(text)[0]))

    tables = open_tables(path, str(path), is_header, STREAMED)
    names = listed(quoted(table.sheet) for table in tables if table.sheet)
    if sheet is not None:
        named = [table for table in tables if table.sheet.casefold() == sheet.casefold()]
        if not named:
            hint = f"Use {names}." if names else "A CSV file has no sheets."
            raise refusal(f"there is no sheet {quoted(sheet)}", Place(str(path)), hint=hint)
        return named[0]
    fitting = [table for table in tables if table.recognised and not table.hidden]
    if len(fitting) > 1:
        hint = f"Choose {listed(quoted(table.sheet) for table in fitting)} with --sheet."
        raise refusal("several sheets could hold the rows", Place(str(path)), hint=hint)
    return (fitting or [table for table in tables if not table.hidden] or tables)[0]


def read_header(table: Table, base: Facts) -> Header:
    """Reads a table's header.

    Raises `InputError` with all that is wrong with the columns, before any row is judged.
    """
    columns: list[Column] = []
    problems, warnings = [], list(table.warnings)
    taken: dict[str, str] = {}
    marks: set[str] = set()
    id_position = None
    for position, header in enumerate(map(str, table.header.cells)):
        place = table.place(table.header.number, position)
        try:
            if normal_key(header) == ID:
                _take(taken, [ID], header)
                id_position = position
            elif header:
                path, unit = split_unit(header)
                targets = find_fields(stated(base), path)
                node = _settable(targets, base.pack)
                _take(taken, [target.path for target in targets], header)
                columns.append(Column(position, header, path, _numbers(node, unit, marks)))
                if reason := why_ignored(node):
                    remark = f"{base.pack.header.title} has no use for this. {reason}"
                    warnings.append(Problem(remark, place, path))
        except ReadingError as error:
            problems.append(error.at(place))
    if not columns and not problems:
        hint = "Head each column with a field's path, such as those that `check` prints."
        problems.append(Problem("no column names a field", table.place(), mend=hint))
    if problems:
        raise InputError(problems)
    return Header(columns, id_position, _survey(table, columns, id_position), warnings)


def _take(taken: dict[str, str], paths: list[str], header: str) -> None:
    for path in paths:
        if path in taken:
            cause = f"`{path}` is also set by the column {quoted(taken[path])}"
            raise ReadingError(cause, "Remove one of them.")
        taken[path] = header


def _settable(targets: list[Target], pack: Pack) -> Input:
    node = targets[0].node
    if node.key == node.scope.named_by:
        cause = f"a row cannot rename a {node.scope.item}"
        raise ReadingError(cause, f"To label the rows, head the column `{ID}`.")
    if node.needs_evidence:
        cause = f"`{node.key}` needs evidence, which a cell cannot give"
        raise ReadingError(cause, "State it in the base design.")
    # Such as a part number: its loss was looked up when the base was read.
    if node.form == "text" and not any(node in other.needs for other in pack.nodes()):
        raise ReadingError(f"no result depends on `{node.key}`", "Remove the column.")
    return node


def _numbers(node: Input, unit: str, marks: set[str]) -> NumberColumn | None:
    unit = "" if unit in _NO_UNIT else unit
    if not node.is_number:
        if unit:
            raise ReadingError(f"`{node.key}` is not a number, so it takes no unit")
        return None
    if unit and node.unit.text:
        typed_unit(unit, node.unit.text)
    elif unit not in ("", "%"):
        raise ReadingError(f"`{node.key}` is a plain number, so it is not in {quoted(unit)}")
    return NumberColumn(node.unit.text, unit, table_marks=marks)


def _survey(table: Table, columns: list[Column], id_position: int | None) -> int:
    """Counts the rows in a first pass, in which the cells also settle the decimal mark."""
    numeric = [(each.position, each.numbers.see) for each in columns if each.numbers]
    headed = {id_position, *(column.position for column in columns)}
    width = len(table.header.cells)
    bare = [position for position in range(width) if position not in headed]
    count = 0
    for row in table.rows():
        count += 1
        if row.fault:
            continue
        for position, see in numeric:
            see(row.cells[position])
        for position in (*bare, *range(width, len(row.cells))):
            if row.cells[position]:
                cause = f"column {column_letters(position)} has a value, but no header"
                hint = "Head it with a field's path, or remove it."
                raise refusal(cause, table.place(row.number, position), hint=hint)
    if not count:
        raise refusal("the table has no rows below its header", table.place())
    return count
