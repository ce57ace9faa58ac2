"""Lists in which a row is part of an assembly, by its level or by naming its parent."""

import re
from collections.abc import Iterator
from itertools import pairwise

from rulesengine.documents.messages import say
from rulesengine.documents.tables.cells import Row
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import folded, quoted, words_of
from rulesengine.importing.answers import IN_ALL, PER_ASSEMBLY
from rulesengine.importing.columns import dismiss
from rulesengine.importing.figures import pieces_of
from rulesengine.importing.headed_table import HeadedTable
from rulesengine.importing.plan import Choice, Fate, Item
from rulesengine.importing.vocabulary import patterns

_OUTLINE = re.compile(r"[0-9]{1,4}(?:[.,-][0-9]{1,3})*\.?")
_LEVEL = re.compile(r"[.·\-_ ]*L?([0-9]{1,2})")
_MEANINGS = {
    PER_ASSEMBLY: say("a part's count is for each assembly"),
    IN_ALL: say("a part's count is for all assemblies together"),
}


def settle_nesting(grid: HeadedTable, pairs: list[tuple[Row, Item]]) -> None:
    """Multiplies each part's count by its assembly's, if the user says so.

    Nesting matters only where an assembly counts more than one, and then the user is asked.
    """
    plan, terms, items = grid.plan, grid.terms, [item for _, item in pairs]
    counts = [pieces_of(item.cells, terms) for item in items]
    position, parents = _parents(grid, pairs) if max(counts, default=0) > 1 else (0, {})
    if not plan.answers.nested:
        if any(counts[parent] > 1 for parent in parents.values()):
            choices = [
                Choice(k, says, plan.answers.plus(nested=k)) for k, says in _MEANINGS.items()
            ]
            title = grid.titles[position]
            if position in grid.unread():
                choices.append(dismiss(grid.headers, title))
            cause = say(
                "the column {title} may give the levels of a nested list", title=quoted(title)
            )
            grid.ask("nested", position, cause, choices)
        return
    for index in parents:
        item, count, line = items[index], counts[index], [index]
        while line[-1] in parents and parents[line[-1]] not in line:
            line.append(parents[line[-1]])
            count, item.owner = count * counts[line[-1]], item.owner or items[line[-1]].owner
        plan.column_fates[position] = Fate.READ
        if count > counts[index] and plan.answers.nested == PER_ASSEMBLY:
            place = item.cells.get(terms.count_key, item).place
            item.cells[terms.count_key] = Scalar(str(count), place)


def _parents(grid: HeadedTable, pairs: list[tuple[Row, Item]]) -> tuple[int, dict[int, int]]:
    """The column that shows the nesting, and by each part's index that of its assembly."""
    rows, parent_headers = [row for row, _ in pairs], patterns(*grid.headers.vocabulary.parents)
    for at in grid.unread():
        if parent_headers.found_in(grid.titles[at]) and (parents := _by_names(rows, at)):
            return at, parents
    for at, levels in _possible_levels(grid, rows):
        if parents := _by_levels(levels):
            return at, parents
    return 0, {}


def _possible_levels(grid: HeadedTable, rows: list[Row]) -> Iterator[tuple[int, list[int]]]:
    """Each column that may show levels, the likeliest first, with the level of each row."""
    words, titles, terms = grid.headers.vocabulary, grid.titles, grid.terms
    unread = [at for at in grid.unread() if not patterns(*words.unrelated).found_in(titles[at])]
    # `Level code` is a header of levels, but `Stock level` is not.
    heads = {at: titles[at] if at in unread else titles[at].split()[0] for at in grid.unread()}
    headed = [at for at, head in heads.items() if patterns(*words.levels).found_in(head)]
    name = grid.columns.get(terms.listing.named_by)
    known = {*map(folded, (*words.places, *words.numbering))}
    count_hints = terms.hints.get(terms.count_key, ())
    for at in dict.fromkeys((*headed, *unread, *([name.position] if name else []))):
        cells = [shown_text(row.cells[at]) for row in rows]
        levels = outline_levels(cells, at in headed)
        is_counted = any(hint in folded(titles[at]) for hint in count_hints)
        if at in headed or (at in unread and not is_counted and {*words_of(titles[at])} - known):
            levels = levels or numbered_levels(cells, at in headed)
        yield at, levels


def _by_names(rows: list[Row], position: int) -> dict[int, int]:
    """By each row's index, that of the parent which its cell at `position` names.

    A parent is named by any column in which the rows differ, such as that of the tags.
    """
    columns = [
        [folded(shown_text(cell)) for cell in e]
        for e in zip(*(row.cells for row in rows), strict=False)
    ]
    named, found = columns.pop(position), list[dict[int, int]]()
    for cells in (each for each in columns if 2 * len({*each}) > len(each)):
        indexes = {cell: index for index, cell in enumerate(cells) if cell}
        found.append({n: indexes[e] for n, e in enumerate(named) if indexes.get(e, n) != n})
    return max(found, key=len, default={})


def _by_levels(levels: list[int]) -> dict[int, int]:
    """By each row's index, that of the nearest row above it with a lower level.

    >>> _by_levels([1, 2, 3, 2, 1])
    {1: 0, 2: 1, 3: 0}
    """
    parents, above = dict[int, int](), list[int]()
    for index, level in enumerate(levels):
        above = [each for each in above if levels[each] < level]
        if above:
            parents[index] = above[-1]
        above.append(index)
    return parents


def outline_levels(cells: list[str], is_headed_so: bool) -> list[int]:
    """Each row's level by its outline number. Empty unless most cells are such numbers.

    >>> outline_levels(["1", "1.1", "1.2", "2"], False)
    [1, 2, 2, 1]
    """
    paths = [
        [int(n) for n in re.findall("[0-9]+", e)] if _OUTLINE.fullmatch(e) else [] for e in cells
    ]
    # Some lists head a group `1.0`.
    paths = [path[:-1] if path[1:] and not path[-1] else path for path in paths]
    firsts = (b[-1] for a, b in pairwise(paths) if a and b[:-1] == a)
    has_parts = any(is_headed_so or first in (1, 2, 10) for first in firsts)
    is_most = 4 * sum(map(bool, paths)) >= 3 * sum(map(bool, cells))
    return [len(path) or 1 for path in paths] if has_parts and is_most else []


def numbered_levels(cells: list[str], is_headed_so: bool) -> list[int]:
    """Each row's level, where the cells state it. Empty if they do not.

    Unless the header speaks of levels, they must begin at 0 or 1, and only ever rise by one.

    >>> numbered_levels(["1", ".2", ".2", "1"], False), numbered_levels([".", "..", ""], True)
    ([1, 2, 2, 1], [1, 2, 0])
    """
    found = [_LEVEL.fullmatch(cell) for cell in cells]
    numbers = [int(each[1]) for each in found if each]
    if is_headed_so and not numbers:
        return [len(cell) for cell in cells]
    steps = [after - before for before, after in pairwise(numbers)]
    is_likely = steps and numbers[0] <= 1 and max(steps) == 1 > min(steps)
    if not is_headed_so and not (is_likely and 4 * len(numbers) >= 3 * len(cells)):
        return []
    return [int(each[1]) if each else min(numbers) for each in found]
