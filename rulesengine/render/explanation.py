"""An explanation in the reader's language. Its names, formulas and figures stay the pack's."""

import re

from rulesengine.documents.wording import printable
from rulesengine.render.phrases import cited, said
from rulesengine.render.translations import _
from rulesengine.render.wording import standard_title
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.explanation import Line, explanation, find_step, trace_lines
from rulesengine.results.result import input_sources
from rulesengine.results.trace.step_values import StepData

_SENTENCES = ("says", "case", "reason", "note", "source", "remedy", "absent")
_FORMULAS = ("formula", "substituted", "when", "when_substituted")
# A helper's sentence within a formula, without its full stop.
_QUOTED = re.compile("“([^”]*)”")


def explanation_of(evaluation: Evaluation, step: str, full: bool) -> list[Line]:
    key = find_step(evaluation, step)
    steps = {each.key: _worded(each.data) for each in evaluation.relevant.closure([key]).values()}
    lines = explanation(steps, key, input_sources(evaluation.facts, steps), full, _)
    by = _("By {standard}.").format(standard=standard_title(evaluation.pack))
    return [*lines, Line("", "", "detail"), Line("", printable(by), "detail")]


def relevant_trace_of(evaluation: Evaluation) -> list[Line]:
    steps = {key: _worded(each.data) for key, each in evaluation.relevant.steps.items()}
    return [
        Line("", _("Trace"), "heading"),
        *trace_lines(steps, input_sources(evaluation.facts, steps), _),
    ]


def _worded(step: StepData) -> StepData:
    words = {key: said(step[key]) for key in _SENTENCES if key in step}
    words |= {key: _QUOTED.sub(_said_in_quotes, step[key]) for key in _FORMULAS if key in step}
    return step | words | ({"clause": cited(step["clause"])} if "clause" in step else {})


def _said_in_quotes(found: re.Match[str]) -> str:
    return _("“{sentence}”").format(sentence=said(f"{found[1]}.").removesuffix("."))
