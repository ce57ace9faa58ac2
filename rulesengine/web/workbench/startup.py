"""What the page starts with: each standard's form, the kinds of design, and the examples."""

from typing import Any

from rulesengine.designs.loading import Design
from rulesengine.importing.vocabulary import vocabulary_of
from rulesengine.packs.nodes import Input
from rulesengine.packs.pack import Pack
from rulesengine.presentation.templates import templates_of
from rulesengine.render.phrases import choice_text, said
from rulesengine.render.translations import speaking
from rulesengine.web.examples import examples_for
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.design_data import draft_of
from rulesengine.web.workbench.form import form_of


def catalogue_of(standards: Standards, language: str = "en") -> dict[str, Any]:
    examples = [
        {
            "name": facts.name or file,
            "file": file,
            "design": draft_of(Design(facts.document), standards),
        }
        for file, facts in examples_for(standards).items()
    ]
    packs = standards.packs()
    with speaking(language, standards.sources):
        forms = [form_of(pack) for pack in packs]
        supplemented = [form_of(each) for pack in packs for each in standards.supplemented(pack)]
        inputs = (node for pack in packs for node in pack.nodes() if isinstance(node, Input))
        choices = {each: choice_text(node, each) for node in inputs for each in node.choices}
        templates = _templates(standards)
    return {
        "templates": templates,
        "forms": forms,
        "supplemented": supplemented,
        "choices": choices if language != "en" else {},
        "headers": sorted(_known_headers(packs)),
        "usual": standards.default,
        "examples": examples,
    }


def _known_headers(packs: list[Pack]) -> set[str]:
    """Every known column header, folded. By these the page tells if pasted rows have a header."""
    lists = (terms for pack in packs for terms in vocabulary_of(pack).lists.values())
    return {
        e for terms in lists for headers in terms.headers.values() for e in headers if len(e) > 2
    }


def _templates(standards: Standards) -> list[dict[str, Any]]:
    """The kinds of board to start from.

    Editions inherit them, so each is offered once, under the usual standard where possible.
    """
    found: dict[str, dict[str, Any]] = {}
    for pack in sorted(standards.packs(), key=lambda each: each.header.id != standards.default):
        for each in templates_of(pack):
            standard = each.standard or pack.header.id
            words = {"title": said(each.title), "says": said(each.says), "standard": standard}
            if standard in standards.ids:
                found.setdefault(each.title, each._asdict() | words)
    return [*found.values()]
