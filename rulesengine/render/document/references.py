"""Whose work the derived data of a result is."""

from collections.abc import Iterator

from rulesengine.language import syntax
from rulesengine.packs.citations import Citation
from rulesengine.packs.nodes import Value
from rulesengine.render.document.clause_index import clause_list, clause_order
from rulesengine.render.document.model import Chapter, Column, Row, Table, plain
from rulesengine.render.maths.formulas import tree_of
from rulesengine.render.phrases import said
from rulesengine.render.translations import _
from rulesengine.results.items import Step
from rulesengine.results.outline import Outline


def references_chapter(outline: Outline, used: list[Step]) -> Chapter:
    credited: dict[str, list[Step]] = {}
    for entry in sorted(
        (each for each in used if each.data.get("basis", "stated") != "stated"),
        key=lambda each: clause_order(each.clause),
    ):
        for citation in _citations(entry):
            if citation.source:
                credited.setdefault(citation.source, []).append(entry)
    rows = [
        Row([plain(clause_list(outline.pack, entries)), plain(said(source))])
        for source, entries in credited.items()
    ]
    table = Table([Column(_("For"), 20), Column(_("Source"), 80)], rows)
    return Chapter(_("References"), [table] if rows else [], new_page=False)


def _citations(entry: Step) -> Iterator[Citation]:
    node, tree = entry.node, tree_of(entry)
    case = entry.item.case(node) if isinstance(node, Value) else None
    yield (case or node).citation
    for whole in filter(None, (tree, getattr(node, "when", None))):
        for part in syntax.walk(whole):
            if isinstance(part, syntax.Call) and part.table:
                yield part.table.table.citation
