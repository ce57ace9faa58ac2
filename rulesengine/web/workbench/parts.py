"""A whole catalogue's parts, for the library that the page keeps."""

from typing import Any

from rulesengine.designs.loading import open_design
from rulesengine.documents.problems import InputError, Place, refusal
from rulesengine.documents.tables.number_formats import shown_text
from rulesengine.documents.wording import folded
from rulesengine.importing.accounts import CATALOGUE
from rulesengine.importing.answers import Answers
from rulesengine.importing.catalogues.maker_records import is_makers_xml
from rulesengine.importing.catalogues.terms import catalogue_terms_of
from rulesengine.importing.placing import items_of
from rulesengine.importing.plan import Plan, Source
from rulesengine.importing.planning import plan
from rulesengine.importing.trail import text_in
from rulesengine.render.translations import _
from rulesengine.web.standards import Standards

# The header under which the page writes where a figure comes from.
_SOURCE = "Source"


def parts_in(data: bytes, name: str, standards: Standards) -> list[dict[str, Any]]:
    """Each part of a catalogue, as a design would get it. Raises `InputError` with every fault."""
    source = Source(name, data, CATALOGUE, answers=Answers(ignore=(_SOURCE,)))
    pack = next((each for each in standards.packs() if catalogue_terms_of(each)), None)
    if not pack or is_makers_xml(source):
        hint = _("Load a maker's XML file under “Catalogue”.")
        raise refusal(_("the library takes only a table of parts"), Place(name), hint=hint)
    terms = next(iter(catalogue_terms_of(pack).values()))
    first = plan(open_design({}).document, pack, [source])
    sources = {} if first.is_open else _sources_by_number(first, terms.key, name)
    # A catalogue is read for the parts that a design has, so make a design that has them all.
    design: Any = [{terms.key: number} for number in sources]
    for key in reversed(terms.of_list.listing.path.split(".")):
        design = [{key: design}]
    found = plan(open_design(design[0]).document, pack, [source]) if sources else first
    if found.is_open:
        raise InputError(found.all_problems())
    filled = items_of(found.document, terms.of_list.listing)
    parts = []
    for (number, cited_source), (item, *_rest) in zip(sources.items(), filled, strict=True):
        texts = {key: text_in(item, key) for key in terms.of_list.catalogue_gives}
        values = {key: text for key, text in texts.items() if text}
        if not values.keys().isdisjoint(terms.of_list.main_keys):
            parts.append({"number": number, "values": values, "source": cited_source})
    return parts


def _sources_by_number(read: Plan, number_key: str, file_name: str) -> dict[str, str]:
    """Each part number in the catalogue, with its `Source` cell, or else the file's name."""
    sources = {}
    for grid in (sheet.grid for sheet in read.sheets if sheet.grid):
        cited = [at for at, title in enumerate(grid.titles) if folded(title) == folded(_SOURCE)]
        for row in grid.rows:
            if number := shown_text(grid.columns[number_key].cell(row)):
                sources[number] = next((row.cells[at] for at in cited), "") or file_name
    return sources
