"""What the page starts with: each standard's form, and the examples."""

from typing import Any

from rulesengine.designs.loading import Design
from rulesengine.packs.model import Input
from rulesengine.render.phrases import choice_text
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
    return {
        "forms": forms,
        "supplemented": supplemented,
        "choices": choices if language != "en" else {},
        "usual": standards.default,
        "examples": examples,
    }
