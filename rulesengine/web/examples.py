"""The example designs that ship with the package."""

import contextlib
from functools import cache
from pathlib import Path

from rulesengine.designs.facts import Facts
from rulesengine.designs.loading import open_design
from rulesengine.documents.files import shipped
from rulesengine.documents.problems import InputError
from rulesengine.web.standards import Standards


def examples_folder() -> Path:
    return shipped("examples") if shipped("examples").is_dir() else shipped("docs/examples")


@cache
def examples_for(standards: Standards) -> dict[str, Facts]:
    """Each example's facts, by file name. Their document has the rows of any table written in."""
    examples = {}
    for path in sorted(examples_folder().glob("*.yaml")):
        # Left out: one of a standard that this server does not offer.
        with contextlib.suppress(InputError):
            examples[path.name] = standards.evaluate(open_design(path)).facts
    return examples
