"""The tables that a design names. A browser cannot fetch them, so its user uploads them."""

from dataclasses import replace
from typing import Any

from rulesengine.designs.loading import Design, open_design
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, ReadingError
from rulesengine.documents.wording import quoted
from rulesengine.importing.named_files import plan_named_files
from rulesengine.packs.pack import Pack
from rulesengine.render.messages import translated
from rulesengine.web.bodies import file_in, part_of, strict_json
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.design_data import draft_of

_UPLOAD_IT = say("Press “Upload the files”, at the top of the form.")


def with_tables(design: Design, pack: Pack, files: dict[str, bytes]) -> tuple[Design, list[str]]:
    """The design with its tables written in, and the names of those that `files` lacks."""
    lacking: list[str] = []

    def fetch(name: str) -> bytes:
        if name not in files:
            lacking.append(name)
            raise ReadingError(
                say("a browser cannot fetch {name} by itself", name=quoted(name)), _UPLOAD_IT
            )
        return files[name]

    if whole := plan_named_files(design.document, pack, fetch):
        # Their fields are a table's, and no part of the form.
        problems = [
            replace(p, field="") if p.mend == _UPLOAD_IT else p for p in whole.all_problems()
        ]
        design = Design(whole.document, None, problems, tuple(dict.fromkeys(whole.warnings)))
    return design, list(dict.fromkeys(lacking))


def taken_in(body: bytes, standards: Standards) -> dict[str, Any]:
    """The design with the rows of its uploaded tables written in.

    `body` holds a design, and by name each table in Base64. One faulty row refuses all.
    """
    sent = strict_json(body)
    data, encoded = part_of(sent, "design", dict), part_of(sent, "files", dict)
    files = {name: file_in(encoded, name) for name in encoded}
    design = open_design(data)
    whole, _ = with_tables(design, standards.pack_for(design), files)
    if whole.problems:
        raise InputError(whole.problems)
    warnings = [translated(each).to_dict() for each in whole.warnings]
    return {"design": draft_of(whole, standards), "warnings": warnings}
