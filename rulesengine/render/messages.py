"""The messages of the lower layers, in the reader's language."""

from dataclasses import replace

from rulesengine.documents.messages import JOINED, OF_PACK, Message, filled
from rulesengine.documents.problems import Problem
from rulesengine.render.phrases import said
from rulesengine.render.translations import _, language, of_pack


def shown(text: str) -> str:
    """A message in the reader's language.

    Plain text stays as it is, and so does a template that no catalogue has.
    """
    if not isinstance(text, Message) or language() == "en":
        return text
    if text.kind == OF_PACK:
        spoken = of_pack(text.template.replace("_", " ")) or said(text.template)
        return str(text) if spoken == text.template else spoken
    values = {name: shown(each) for name, each in text.values.items()}
    if text.kind == JOINED:
        return text.template.join(values.values())
    return filled(_(text.template), values)


def translated(problem: Problem) -> Problem:
    """A problem in the reader's language, only for showing.

    One whose cause is plain English keeps its English help.
    """
    if not isinstance(problem.cause, Message):
        return problem
    return replace(problem, cause=shown(problem.cause), mend=shown(problem.mend))
