"""What the page starts with: each standard's form, and the examples."""

import contextlib
from functools import cache
from typing import Any

from rulesengine.designs.loading import Design, open_design
from rulesengine.documents.files import shipped
from rulesengine.documents.problems import InputError
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.drafts import draft_of
from rulesengine.web.workbench.form import form_of


@cache
def catalogue_of(standards: Standards) -> dict[str, Any]:
    folder = shipped("examples") if shipped("examples").is_dir() else shipped("docs/examples")
    examples = []
    for path in sorted(folder.glob("*.yaml")):
        # Left out: one of a standard that this server does not offer.
        with contextlib.suppress(InputError):
            # The facts' document has the rows of any table written in.
            facts = standards.evaluate(open_design(path)).facts
            draft = draft_of(Design(facts.document), standards)
            examples.append({"name": facts.name or path.name, "file": path.name, "design": draft})
    forms = [form_of(pack) for pack in standards.packs()]
    return {"forms": forms, "usual": standards.default, "examples": examples}
