"""What the page starts with: each standard's form, and the examples."""

import contextlib
from functools import cache
from typing import Any

from rulesengine.designs.loading import design_from_text
from rulesengine.documents.files import read_text, shipped
from rulesengine.documents.problems import InputError
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.drafts import draft_of
from rulesengine.web.workbench.form import form_of


@cache
def _example_texts() -> dict[str, str]:
    folder = shipped("examples") if shipped("examples").is_dir() else shipped("docs/examples")
    return {path.name: read_text(path) for path in sorted(folder.glob("*.yaml"))}


def catalogue_of(standards: Standards) -> dict[str, Any]:
    examples = []
    for file, text in _example_texts().items():
        # Left out: one that names a schedule, or a standard that this server does not offer.
        with contextlib.suppress(InputError):
            design = design_from_text(text, file)
            name = standards.evaluate(design).facts.name or file
            examples.append({"name": name, "file": file, "design": draft_of(design, standards)})
    forms = [form_of(pack) for pack in standards.packs()]
    return {"forms": forms, "usual": standards.default, "examples": examples}
