"""Rows that stand for more pieces than they count, by their tags, texts or a further column."""

import math
import re
from operator import add, mul

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Problem
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import folded, quoted
from rulesengine.importing.column_cells import count_in, figure_in
from rulesengine.importing.columns import count_by
from rulesengine.importing.figures import pieces_of
from rulesengine.importing.headed_table import HeadedTable, is_among, row_name
from rulesengine.importing.plan import Choice, Fate, Item
from rulesengine.importing.tags import tag_counts

_ONE = re.compile(r"1([.,]0{1,2})?\D*")


def apply_further_counts(grid: HeadedTable, pairs: list[tuple[Row, Item]]) -> None:
    """Changes each count by the columns that the user has named under `add` and `multiply`."""
    answers, key, rows = grid.plan.answers, grid.terms.count_key, [row for row, _ in pairs]
    if not key:
        return
    for headers, combined in ((answers.add, add), (answers.multiply, mul)):
        named = {*map(folded, headers)}
        for at in (each for each in grid.unread() if folded(grid.titles[each]) in named):
            grid.plan.column_fates[at], cells = Fate.READ, grid.headers.filled(rows, at)
            for row, item in (pair for pair in pairs if pair[0].number in cells):
                figure, place = figure_in(cells[row.number]), grid.table.place(row.number, at)
                if figure and figure.is_plain and figure.value.is_integer() and figure.value >= 0:
                    count = combined(pieces_of(item.cells, grid.terms), int(figure.value))
                    item.cells[key] = Scalar(str(count), item.cells.get(key, item).place)
                else:
                    cause = say("{cell} is not a whole number", cell=quoted(cells[row.number]))
                    item.problems.append(Problem(cause, place, mend=say("Give the count alone.")))


def check_counts(grid: HeadedTable, pairs: list[tuple[Row, Item]]) -> None:
    """Finds the rows that stand for more pieces than they count.

    `K1…K12` is not one item, and neither is `12 x MCB`, or a row of cables that counts 3.
    """
    _reject_repeats(grid, pairs)
    key = grid.terms.count_key
    if not key or grid.headers.is_settled(key):
        return
    tags, uncounted = tag_counts(grid.names()), []
    for row, item in pairs:
        found = _compare_count_with_texts(grid, item, tags)
        if found and not is_among(row, grid.plan.answers.count):
            uncounted.append((row, item, *found))
    _ask_about_uncounted(grid, uncounted)


def _reject_repeats(grid: HeadedTable, pairs: list[tuple[Row, Item]]) -> None:
    """Rejects a count other than 1 in a list whose items have no field for a count."""
    terms, headers, noun = grid.terms, grid.headers, grid.terms.noun
    for at in (e for e in grid.unread() if headers.is_among(grid.titles[e], terms.repeats)):
        for number, text in headers.filled([row for row, _ in pairs], at).items():
            if not _ONE.fullmatch(text):
                cause = say(
                    "the row counts {text}, but a row is read as one {noun}",
                    text=quoted(text),
                    noun=noun,
                )
                hint = say(
                    "Give each {noun} a row, or say that this column is not to be read.", noun=noun
                )
                place = grid.table.place(number, at)
                grid.plan.reject(Problem(cause, place, grid.titles[at], hint))


def _compare_count_with_texts(
    grid: HeadedTable, item: Item, tags: dict[str, float]
) -> tuple[str, str] | None:
    """Compares an item's count with the pieces that its texts name.

    A count that is too low is increased, or else reported.
    Returns the field and the text that name several pieces, if the row has no count for them.
    """
    terms, key = grid.terms, grid.terms.count_key
    is_by_texts = key in grid.columns and grid.columns[key].counts_by is not None
    count = pieces_of(item.cells, terms) if key in item.cells else None
    if item.problems:
        return None
    for field, cell in list(item.cells.items()):
        text = " ".join(str(cell.text).split())
        named = tags.get(text, 0) if field == terms.listing.named_by else 0
        is_text = terms.inputs[field].form == "text" and field != terms.part_key
        if is_text and (count is None or is_by_texts):
            named = max(named, count_in(text, grid.headers.piece_words, field in terms.labels))
        if is_by_texts and (count or 1) < named < math.inf:
            count, item.cells[key] = int(named), Scalar(str(named), cell.place)
        elif (count is None and named > 1) or (is_by_texts and math.isinf(named)):
            return field, text
        else:
            _note_low_count(grid, item, text, count, named)
    return None


def _note_low_count(
    grid: HeadedTable, item: Item, text: str, count: int | None, named: float
) -> None:
    """Where `text` names more pieces than the row counts: a remark for 1, and else a problem."""
    if count == 1 and named > 1:
        item.remarks.append(say("a row has several tags but counts 1, so it is counted once"))
    elif count and count < named < 1000:
        cause = say(
            "{text} names {named} {noun}s, but the row counts {count}",
            text=quoted(text),
            named=named,
            noun=grid.terms.noun,
            count=count,
        )
        hint = say("Correct the count. Give 1 if the row's figures are for them all.")
        item.problems.append(Problem(cause, item.cells[grid.terms.count_key].place, mend=hint))


def _ask_about_uncounted(grid: HeadedTable, uncounted: list[tuple[Row, Item, str, str]]) -> None:
    """Each such row is a problem if the table has a column of counts. Else all are one question."""
    headers, noun, key = grid.headers, grid.terms.noun, grid.terms.count_key
    for row, item, field, text in uncounted:
        cause = say(
            "{text} names several {noun}s, but the row gives no `{key}`",
            text=quoted(text),
            noun=noun,
            key=key,
        )
        if column := grid.columns.get(key):
            hint = say("Give it: 1 if the row's figures are for them all.")
            place = grid.table.place(row.number, column.position)
            item.problems.append(Problem(cause, place, mend=hint))
            continue
        answers = grid.plan.answers.plus(count=[row_name(each) for each, *_ in uncounted])
        once = Choice("for_all", say("each such row's figures are for them all"), answers)
        counted = count_by(headers, grid.columns[field].header)
        grid.plan.ask("several", Problem(cause, item.cells[field].place), counted, once)
        return
