"""Citations taken apart and put in order, and the index by clause."""

import re
from collections.abc import Iterable

from rulesengine.packs.pack import Pack
from rulesengine.render.document.model import Chapter, Column, Row, Span, Table, joined, plain
from rulesengine.render.phrases import cited, label_of, running, said
from rulesengine.render.translations import _
from rulesengine.results.items import Step


def clauses_of(pack: Pack, citation: str) -> list[str]:
    return [clause for part in citation.split("; ") for clause in pack.clauses_in(part)]


def clause_order(clause: str) -> list[tuple[int, str]]:
    """A key for sorting clauses by their numbers.

    >>> sorted(["5.10", "Table 1", "5.9"], key=clause_order)
    ['5.9', '5.10', 'Table 1']
    """
    return [
        (len(part), part) if part.isdigit() else (100, part)
        for part in re.findall(r"[0-9]+|[^0-9]+", clause)
    ]


def place_in_index(pack: Pack, citation: str) -> tuple[int, list[tuple[int, str]]]:
    """A key that sorts a citation by its first clause: in the pack's index, or by number."""
    first = next(iter(clauses_of(pack, citation)), "")
    index = list(pack.clauses)
    return index.index(first) if first in pack.clauses else len(index), clause_order(first)


def clause_list(pack: Pack, entries: Iterable[Step]) -> str:
    citations = dict.fromkeys(each.clause for each in entries)
    clauses = {clause: None for each in citations for clause in clauses_of(pack, each)}
    return ("; " if any("," in each for each in clauses) else ", ").join(
        map(cited, sorted(clauses, key=clause_order))
    )


def index_chapter(pack: Pack, entries: Iterable[Step]) -> Chapter:
    citing: dict[str, dict[str, Step]] = {}
    for entry in entries:
        if entry.kind != "input" and entry.clause:
            citing.setdefault(entry.data["clause"], {}).setdefault(entry.node.name, entry)
    index: dict[str, dict[str, Step]] = {}
    for citation, named in citing.items():
        for clause in clauses_of(pack, citation):
            index[clause] = named | index.get(clause, {})
    rows = []
    for clause in sorted(index, key=clause_order):
        title = said(pack.clauses[clause].title) if clause in pack.clauses else ""
        named = {running(label_of(each.node, pack)): each for each in index[clause].values()}
        steps = ([Span(name, entry.key)] for name, entry in sorted(named.items()))
        cells = [plain(cited(clause), "clause"), plain(title, "quiet"), joined(steps, Span("; "))]
        rows.append(Row(list(cells if pack.clauses else cells[::2])))
    columns = [Column(_("Clause"), 11), Column(_("Subject"), 29), Column(_("Cited by"), 60)]
    table = Table(columns if pack.clauses else columns[::2], rows, is_dense=True)
    return Chapter(_("Index by clause"), [table], new_page=False)
