"""Which item of a pack cites which clause."""

from collections.abc import Iterator
from typing import NamedTuple

from rulesengine.documents.problems import Place
from rulesengine.packs.citations import HELPER, Citation
from rulesengine.packs.nodes import Field, Rule, Value
from rulesengine.packs.pack import Pack
from rulesengine.validation.definitions import definitions, kind_of
from rulesengine.validation.laws import read_laws


class Citing(NamedTuple):
    kind: str
    # Its name with its scope; for an input, its path in a design.
    name: str
    case: str
    citation: Citation
    place: Place
    origin: str


def citations(pack: Pack) -> Iterator[Citing]:
    """Every citation in the pack. Helpers have none.

    A case is listed only where its citation differs from its value's.
    """
    for node in definitions(pack):
        name = node.path
        if isinstance(node, Field):
            name = name.removesuffix(node.name) + node.key
        own = Citing(kind_of(node), name, "", node.citation, node.place, node.origin)
        if node.citation.clause or node.citation.basis not in ("stated", HELPER):
            yield own
        if isinstance(node, Rule) and node.otherwise_clause:
            yield own._replace(citation=Citation(node.otherwise_clause, is_declared=True))
        if isinstance(node, Value):
            for case in node.cases:
                if case.citation != node.citation and case.citation.basis != HELPER:
                    yield own._replace(case=case.name, citation=case.citation, place=case.place)
    for law in read_laws(pack, []):
        for each in law.exemptions:
            citation = Citation(each.clause, is_declared=True)
            yield Citing("law", law.name, each.name, citation, each.place, each.origin)
    for table in pack.tables.values():
        yield Citing("table", table.name, "", table.citation, table.place, table.origin)
