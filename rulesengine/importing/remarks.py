"""Titles, notes and remarks that say what the figures mean, or how often a list counts."""

import re

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Problem
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tables.table import split_unit
from rulesengine.documents.wording import folded, quoted, words_of
from rulesengine.importing.column_cells import Figure, is_unit_of, value_of
from rulesengine.importing.columns import read_as
from rulesengine.importing.headed_table import HeadedTable, row_text
from rulesengine.importing.headers import Column
from rulesengine.importing.plan import Choice, Fate
from rulesengine.importing.vocabulary import patterns

_ONE = Figure(1, "", True)
_TOKEN = re.compile(r"([0-9][0-9.,]*\s?)?([^\W\d_]+)")


def meaning_in(text: str, grid: HeadedTable, is_of_item: bool = False) -> tuple[str, str] | None:
    """The field and unit that a text gives the main figure, where its column has others.

    `Losses are per pole` names another field, and `in kW` another unit. Beside an item, `another
    110 W of loss` is a doubt too.
    """
    terms = grid.terms
    if not (column := main_column(grid)):
        return None
    node, words = terms.inputs[column.key], f" {' '.join(words_of(text))} "
    is_about_it = any(hint in words for hint in terms.hints.get(node.key, ()))
    phrases = (f" {' '.join(words_of(each))} " for each in grid.headers.vocabulary.per_part)
    is_per_part = any(each == words or (is_about_it and each in words) for each in phrases)
    if is_per_part and column.key != terms.alternatives[-1]:
        return terms.alternatives[-1], column.unit
    own, tokens = value_of(_ONE, column.unit or node.unit.text, node), _TOKEN.findall(text[:300])
    is_of_another = patterns(*terms.unlike.get(node.key, ())).found_in(text)
    if is_of_another and not is_about_it:
        return None
    # The first word is skipped: `kW meter` and a lone `kW` say nothing of the figure.
    for number, unit in tokens[1:]:
        is_doubt = is_of_item and is_about_it if number else value_of(_ONE, unit, node) != own
        if is_doubt and len(unit) < 5 and is_unit_of(unit, node):
            return node.key, unit
    return None


def main_column(grid: HeadedTable) -> Column | None:
    return next(filter(None, map(grid.columns.get, grid.terms.alternatives)), None)


def ask_about_remarks(grid: HeadedTable) -> None:
    """Asks about each title, note or heading that could change what the figures mean."""
    plan, passed = grid.plan, (Fate.TITLE, Fate.NOTE, Fate.HEADING)
    for row in (e for e in (*grid.above, *grid.rows) if plan.row_fates.get(e.number) in passed):
        text, choices = row_text(row), []
        meaning = meaning_in(text, grid)
        if grid.is_skipped(row) or not (meaning or _counts_the_list(row, grid)):
            continue
        hint = say("If it does, multiply each `{key}` first.", key=grid.terms.count_key)
        if meaning and (column := main_column(grid)):
            header, (key, unit) = column.header, meaning
            hint = say("If it does, correct the header or the figures first.")
            if split_unit(header)[1] in ("", unit):
                named = header if split_unit(header)[1] or not unit else f"{header} [{unit}]"
                answers = plan.answers.without_column(header).plus(columns={key: named})
                choices, hint = [read_as(grid.headers, named, key)._replace(answers=answers)], ""
        skipped = plan.answers.plus(skip=[text])
        choices.append(Choice("ignore", say("it has no bearing on the result"), skipped))
        plan.row_fates[row.number] = Fate.ASKED
        cause = say(
            "{text} is not read, but it could change what the figures mean", text=quoted(text)
        )
        plan.ask("remark", Problem(cause, grid.table.place(row.number), mend=hint), *choices)


def _counts_the_list(row: Row, grid: HeadedTable) -> bool:
    """Whether a row says how often the whole list counts.

    `Number of assemblies: 4` does, but `Number of pages: 4` does not.
    """
    label, _, last = row_text(row).rpartition(" ")
    terms, words = grid.terms, grid.headers.vocabulary
    hints = (*terms.hints.get(terms.count_key, ()), *map(folded, words.counts))
    is_count = last.isdecimal() and 1 < int(last) < 100 and folded(label).startswith(hints)
    outer = words.outer(terms.listing)
    others = patterns(*words.unrelated, *(f"{name}*" for name in (outer.names if outer else ())))
    return bool(terms.count_key) and is_count and not others.found_in(label)
