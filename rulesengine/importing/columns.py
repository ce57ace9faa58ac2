"""Chooses the columns to read, where headers alone would leave a doubt."""

from collections.abc import Collection

from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import NOWHERE, Problem
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tables.table import split_unit
from rulesengine.documents.wording import listed, normal_key, quoted, some_of
from rulesengine.importing.column_cells import fits
from rulesengine.importing.headers import SIZE_JOINT, Column, Headers, with_its_unit
from rulesengine.importing.plan import Choice, Fate, SheetPlan
from rulesengine.packs.nodes import Input


def read_as(headers: Headers, header: str, key: str) -> Choice:
    """The answer that the column with this header gives the field `key`."""
    node = headers.terms.inputs.get(key.partition(SIZE_JOINT)[0])
    named = with_its_unit(header, node) if node else header
    meaning = node.says.partition(". ")[0].rstrip(".") if node and SIZE_JOINT not in key else ""
    if node and meaning:
        meaning = from_pack(
            node.label or key.replace("_", " ").capitalize(), meaning[0].lower() + meaning[1:]
        )
    meaning = meaning or say("the {field}", field=from_pack(key.replace("_", " ")))
    says = say("it gives {meaning}", meaning=meaning)
    if named != header:
        says = say("it gives {meaning}, in {unit}", meaning=meaning, unit=split_unit(named)[1])
    answers = headers.answers.without_column(header).plus(columns={key: named})
    return Choice("read_as", says, answers, key)


def dismiss(headers: Headers, header: str) -> Choice:
    """The answer that the column with this header is not to be read."""
    answers = headers.answers.without_column(header).plus(ignore=[header])
    return Choice("ignore", say("it has no bearing on the result"), answers)


def count_by(headers: Headers, header: str) -> Choice:
    """The answer that each row counts as many pieces as this column names."""
    choice = read_as(headers, header, headers.terms.count_key)
    says = say("there are as many {noun}s as that column names", noun=headers.terms.noun)
    return choice._replace(code="count_tags", says=says)


def set_aside(
    headers: Headers, found: list[Column], rows: list[Row], names: Collection[str] | None
) -> dict[Column, Row]:
    """Each column whose cells do not fit its header, with the first such row.

    `names` are those that a reference may give. If they are not known yet, any one word will do.
    """
    terms, aside, rows = headers.terms, {}, _rows_in_use(headers, found, rows)
    doubted = {*terms.if_all_fit, *terms.if_any_fits} - headers.mapped.keys()
    for column in (each for each in found if each.key in doubted):
        node, filled = terms.inputs[column.key], headers.filled(rows, column.position)
        good = _fitting_cells({*filled.values()}, column, node, names)
        odd = [row for row in rows if row.number in filled and filled[row.number] not in good]
        # A reference brings its item's current along, so one that fits must not be lost.
        needs_all = column.key in terms.if_all_fit and not node.refers_to
        if (odd and not good) or (needs_all and (odd or column.fault) and rows):
            aside[column] = (odd or rows)[0]
    return aside


def _fitting_cells(
    cells: set[str], column: Column, node: Input, names: Collection[str] | None
) -> set[str]:
    """The cells that the field could take. `names` are as in `set_aside`."""
    if not node.refers_to:
        return {cell for cell in cells if fits(cell, column.unit, node)}
    if names is None:
        return {cell for cell in cells if len(cell.split()) == 1}
    return {cell for cell in cells if " ".join(cell.split()).casefold() in names}


def _rows_in_use(headers: Headers, found: list[Column], rows: list[Row]) -> list[Row]:
    """The rows that have no fault, and whose owner the user has not left out."""
    left_out = {normal_key(name) for name in headers.answers.leave_out}
    owners = [column for column in found if column.key == headers.outer_key]
    rows = [row for row in rows if not row.fault]
    return [row for row in rows if left_out.isdisjoint(normal_key(e.cell(row)) for e in owners)]


def chosen_columns(
    plan: SheetPlan, headers: Headers, found: list[Column], rows: list[Row]
) -> list[Column]:
    """The columns to read, one for each key and role. Asks wherever one could be mistaken."""
    rivals: dict[tuple[str, str], list[Column]] = {}
    for column in found:
        if column.role == "sizes":
            # A header's `[mm²]` above cells like `50x10` is the unit of their product, so no fault.
            column = column._replace(fault=None)
        group = f"{column.position}" if column.role == "sizes" else column.role and "further"
        rivals.setdefault((column.key, group), []).append(column)
    for key, wanted in headers.mapped.items():
        if (key.partition(SIZE_JOINT)[0], "") not in rivals:
            _ask_about_missing(plan, headers, key, wanted)
    chosen = []
    for (key, _), alike in rivals.items():
        columns = _distinct(headers, alike, rows) if alike[1:] else alike
        usable = [each for each in columns if not each.fault] or columns[:1]
        first, *others = sorted(usable, key=lambda each: each.rank)
        if first.fault or (others and _are_rivals(headers, key, first, others[0])):
            plan.column_fates |= {each.position: Fate.ASKED for each in usable}
            _ask(plan, headers, usable)
        else:
            chosen.append(first)
    return chosen


def _are_rivals(headers: Headers, key: str, likeliest: Column, second: Column) -> bool:
    """Whether the user must choose between two columns for one field.

    For a label any will do, and for another text the likelier header wins.
    """
    node = headers.terms.inputs.get(key)
    if node and node.form != "text":
        return True
    return key not in headers.terms.labels and second.rank == likeliest.rank


def _ask_about_missing(plan: SheetPlan, headers: Headers, key: str, wanted: str) -> None:
    """Reports a header that the user has given under `columns`, and that the table lacks."""
    names = some_of([quoted(cell) for cell in plan.table.header.cells if cell])
    hint = say("Its headers are {names}.", names=names)
    cause = say("the table has no column {wanted} for `{key}`", wanted=quoted(wanted), key=key)
    place = headers.answers.places.get(key, NOWHERE)
    plan.ask("no_column", Problem(cause, place, "columns", hint))


def _ask(plan: SheetPlan, headers: Headers, columns: list[Column]) -> None:
    first, names = columns[0], [each.header for each in columns]
    place = plan.table.place(plan.table.header.number, first.position)
    cause = say(
        "the columns {names} each give `{key}`",
        names=listed(map(quoted, names), "and"),
        key=first.key,
    )
    choices = [read_as(headers, name, first.key) for name in names]
    if first.fault:
        # A count has no unit, so its bracket may be a remark that only the user can judge.
        choices = [] if headers.terms.inputs[first.key].unit.text else choices
        choices.append(dismiss(headers, first.header))
        plan.ask("column", first.fault.at(place, first.header), *choices)
    elif len({*names}) < len(names):
        hint = say("If two lists stand side by side, put the right one below the left.")
        plan.ask("side_by_side", Problem(cause, place, mend=hint))
    else:
        says = (say("{name} is right", name=quoted(name)) for name in names)
        choices = [each._replace(code="rival", says=next(says)) for each in choices]
        plan.ask("rivals", Problem(cause, place), *choices)


def _distinct(headers: Headers, columns: list[Column], rows: list[Row]) -> list[Column]:
    """The columns of one field, without empty ones and those that only repeat another."""
    kept: dict[object, Column] = {}
    for column in sorted(columns, key=lambda each: each.rank):
        if cells := headers.filled(rows, column.position):
            first = kept.setdefault((column.unit, bool(column.fault), *cells.items()), column)
            if first is not column and first.rank == column.rank:
                kept[column.position] = column
    return sorted(kept.values(), key=lambda each: each.position) or columns[:1]
