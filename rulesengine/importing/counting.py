"""Rows that stand for more pieces than they count: parts of an assembly, or several tags."""

import re

from rulesengine.documents.problems import Problem
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import quoted
from rulesengine.importing.answers import IN_ALL, NONE, PER_ASSEMBLY
from rulesengine.importing.columns import count_tags_in, dismiss
from rulesengine.importing.counts import holds_count, numbered_levels, outline_levels
from rulesengine.importing.figures import pieces_of
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.plan import Choice, Fate, Item
from rulesengine.importing.tags import tag_counts
from rulesengine.importing.vocabulary import patterns

_ONE = re.compile(r"1([.,]0{1,2})?\D*")
_NESTED = {PER_ASSEMBLY: "a part's count is for each assembly", IN_ALL: "it is for them all"}


def settle_nesting(grid: HeadedTable, pairs: list[tuple[Row, Item]]) -> None:
    """It matters only where an assembly counts more than one, and then the user must say."""
    plan, terms, key = grid.plan, grid.terms, grid.terms.count_key
    position, levels = _levels(grid, [row for row, _ in pairs]) if key else (0, [])
    above: list[tuple[int, Item]] = []
    for level, (_, item) in zip(levels, pairs, strict=False):
        above = [each for each in above if each[0] < level]
        times = pieces_of(above[-1][1].cells, terms) if above else 1
        if times > 1 and not plan.answers.nested:
            choices = [Choice(e, says, plan.answers.plus(nested=e)) for e, says in _NESTED.items()]
            title = grid.titles[position]
            choices += [dismiss(grid.headers, title)] if position in grid.unread() else []
            cause = f"the column {quoted(title)} may give the levels of a nested list"
            grid.ask("nested", position, cause, choices)
            return
        if above and plan.answers.nested:
            plan.column_fates[position], item.owner = Fate.READ, item.owner or above[-1][1].owner
        own = pieces_of(item.cells, terms)
        if times > 1 and own and plan.answers.nested == PER_ASSEMBLY:
            item.cells[key] = Scalar(str(times * own), item.cells.get(key, item).place)
        above.append((level, item))


def _levels(grid: HeadedTable, rows: list[Row]) -> tuple[int, list[int]]:
    """The column that shows the levels, and each row's. A column that is headed so goes first."""
    vocabulary, unread = grid.headers.vocabulary, grid.unread()
    headed = [at for at in unread if patterns(*vocabulary.levels).found_in(grid.titles[at])]
    others = [at for at in unread if not patterns(*vocabulary.unrelated).found_in(grid.titles[at])]
    name = grid.columns.get(grid.terms.listing.named_by)
    for at in (*headed, *others, *([name.position] if name else [])):
        cells = [shown_text(row.cells[at]) for row in rows]
        numbered = numbered_levels(cells, at in headed) if at in unread else []
        if levels := outline_levels(cells) or numbered:
            return at, levels
    return 0, []


def check_counts(grid: HeadedTable, pairs: list[tuple[Row, Item]]) -> None:
    """`K1…K12` is not one item, and neither is `12 x MCB`, or a row of cables that counts 3."""
    terms, headers, noun, key = grid.terms, grid.headers, grid.terms.noun, grid.terms.count_key
    for at in (e for e in grid.unread() if headers.is_among(grid.titles[e], terms.repeats)):
        for number, text in headers.filled([row for row, _ in pairs], at).items():
            if not _ONE.fullmatch(text):
                cause = f"the row counts {quoted(text)}, but a row is read as one {noun}"
                mend = f"Give each {noun} a row, or say that this column is not to be read."
                place = grid.table.place(number, at)
                grid.plan.reject(Problem(cause, place, grid.titles[at], mend))
    unrelated, column = patterns(*headers.vocabulary.unrelated), grid.columns.get(key)
    pieces = {word for word in headers.pieces if not unrelated.fullmatch(word)}
    tags = tag_counts(grid.names())
    for row, item in pairs if key and not headers.is_settled(key) else ():
        count = pieces_of(item.cells, terms) if key in item.cells else None
        for field, cell in () if item.problems else item.cells.items():
            text = " ".join(str(cell.text).split())
            tagged = tags.get(text, 0) if field == terms.listing.named_by else 0
            cause = f"{quoted(text)} names several {noun}s, but the row gives no `{key}`"
            if count is not None:
                # A count of 1 says that the row's figures are for all its tags.
                if 1 < count < tagged < 1000:
                    cause = f"{quoted(text)} names {tagged} {noun}s, but the row counts {count}"
                    item.problems.append(Problem(cause, item.cells[key].place))
                continue
            is_text = terms.inputs[field].form == "text" and field != terms.part_key
            if tagged < 2 and not (is_text and holds_count(text, pieces, field in terms.labels)):
                continue
            if column:
                mend = "Give it: 1 if the row's figures are for them all."
                place = grid.table.place(row.number, column.position)
                item.problems.append(Problem(cause, place, mend=mend))
                break
            answers = grid.plan.answers.plus(columns={key: NONE})
            choices = [count_tags_in(headers, grid.columns[field].header)] if tagged > 1 else []
            choices.append(Choice("for_all", "a row's figures are for them all", answers))
            grid.plan.ask("several", Problem(cause, cell.place), *choices)
            return
