"""JUnit XML: a suite for each design, with a case for its verdict and one for each rule."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from rulesengine.documents.problems import InputError
from rulesengine.documents.wording import printable
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.nodes import Effect
from rulesengine.render import wording
from rulesengine.render.phrases import breach_text, remedy_text
from rulesengine.results.evaluation import Evaluation, evaluation_of
from rulesengine.results.items import Step
from rulesengine.results.summary import Summary, result_text
from rulesengine.results.trace.step_values import outcome_text

_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
_NOT_IN_XML = re.compile("[\ufffe\uffff]")


class _Case(NamedTuple):
    name: str
    # `failure`, `error` or `skipped`; empty for a case that passes.
    outcome: str = ""
    kind: str = ""
    message: str = ""
    details: str = ""


def suite_of(file: str, checked: Evaluation | InputError, accepted: Collection[Verdict]) -> Element:
    """One design's test suite.

    It holds a failure or an error unless the verdict is among the accepted ones.
    """
    suite = Element("testsuite", name=_text(file))
    if isinstance(checked, InputError):
        cases = [_Case("verdict", "error", "bad_input", checked.problems[0].cause, str(checked))]
    else:
        properties = SubElement(suite, "properties")
        named = {
            "name": checked.facts.name,
            "standard": checked.pack.id,
            "verdict": checked.verdict,
        }
        for name, value in named.items():
            SubElement(properties, "property", name=name, value=_text(value))
        unless_passed = "skipped" if checked.verdict in accepted else "failure"
        cases = [_verdict_case(checked, unless_passed), *_rule_cases(checked, unless_passed)]
    for case in cases:
        element = SubElement(suite, "testcase", classname=_text(file), name=_text(case.name))
        if case.outcome:
            outcome = SubElement(element, case.outcome, type=case.kind, message=_text(case.message))
            outcome.text = _text(case.details)
        elif case.details:
            SubElement(element, "system-out").text = _text(case.details)
    if isinstance(checked, Evaluation) and checked.facts.warnings:
        SubElement(suite, "system-err").text = _text("\n".join(map(str, checked.facts.warnings)))
    return _counted(suite)


def junit_text(suites: Iterable[Element]) -> str:
    root = Element("testsuites", name="rulesengine")
    root.extend(suites)
    ElementTree.indent(_counted(root))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'


def _verdict_case(evaluation: Evaluation, unless_passed: str) -> _Case:
    pack, verdict, steps = evaluation.pack, evaluation.verdict, evaluation.steps
    message = f"{pack.title}. {wording.MEANINGS[verdict]}"
    lines = [message, wording.changes_text(pack)]
    lines += (f"{item}: {wording.verdict_text(own)}" for item, own in evaluation.verdicts.items())
    for item in evaluation.design.walk():
        for step in (item.own(node) for node in item.scope.results if not item.outcome(node)):
            assert step
            status = ", provisional" if step.is_provisional else ""
            lines.append(f"{step.key} = {result_text(item, step.node)} [{step.clause}{status}]")
    lines += (
        f"Estimated: {text}, {where}" for text, where in wording.estimate_rows(Summary(evaluation))
    )
    lines += (f"Missing: {path}. {node.says}" for path, node in evaluation.missing.items())
    faults = (key for key, step in steps.items() if "fault" in step and "supposed" not in step)
    lines += (f"{key}: {steps[key]['fault']}" for key in faults)
    outcome = "" if verdict is Verdict.PASS else unless_passed
    return _Case("verdict", outcome, verdict.value, message, "\n".join(filter(None, lines)))


def _rule_cases(evaluation: Evaluation, unless_passed: str) -> Iterator[_Case]:
    rules = [each for each in Summary(evaluation).rules if each[0].first.outcome != "not_relevant"]
    names = Counter(each[0].rule.name for each in rules)
    for each in rules:
        rule, steps = each[0].rule, [step for ruling in each for step in ruling.steps]
        name = rule.path if names[rule.name] > 1 else rule.name
        if lines := [
            _line(evaluation.relevant.step(step.key))
            for step in steps
            if step.outcome == "violated"
        ]:
            outcome = "" if rule.effect in (Effect.ADVISE, Effect.REROUTE) else unless_passed
            broken = [ruling for ruling in each if ruling.first.outcome == "violated"]
            details = "\n".join([*lines, *dict.fromkeys(map(remedy_text, broken))]).strip()
            yield _Case(name, outcome, rule.effect.value, breach_text(broken[0]), details)
        elif unknown := [step.key for step in steps if step.outcome == "unknown"]:
            yield _Case(name, "skipped", "unknown", "It cannot be decided.", "\n".join(unknown))
        else:
            yield _Case(name)


def _counted(element: Element) -> Element:
    for name, tag in _COUNTS.items():
        element.set(name, str(sum(1 for _ in element.iter(tag))))
    return element


def _text(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", printable(str(text)))


def _line(step: Step) -> str:
    return f"{step.key} [{step.clause}]: needs {step.data['formula']}; found {_found(step)}"


def _found(rule: Step) -> str:
    """The actual values that a rule was decided on: `Ta = 55 °C`."""
    evaluation = evaluation_of(rule.item)
    texts = []
    for key, data, _, _ in evaluation.relevant.compared_in(rule):
        name = key.rpartition("].")[2]
        if name not in rule.data["formula"]:
            name = data.get("symbol", name)
        if data["kind"] == "value" and isinstance(number := data.get("value"), float):
            data = data | {"value": evaluation.figures.text(number, data["unit"], 6)}
        texts.append(f"{name} = {outcome_text(data)}")
    return ", ".join(texts[:8]) + (", …" if len(texts) > 8 else "")
