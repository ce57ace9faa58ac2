"""A design's findings as one flat list of plain texts, for programs."""

from collections.abc import Iterator

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.nodes import Effect, Rule
from rulesengine.render.phrases import breach_text, remedy_text
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.findings import Finding
from rulesengine.results.summary import Ruling


def finding_rows(evaluation: Evaluation) -> Iterator[tuple[str, ...]]:
    """Rule, effect, item, sentence, clause, remedy and step of each. The gravest is first."""
    order = list(Verdict)
    is_refused = bool(evaluation.violations(Effect.REFUSE))
    for each in sorted(evaluation.findings, key=lambda each: order.index(each.verdict)):
        if row := _row(each, is_refused):
            yield (each.node.name, row[0], each.item.id, *row[1:], each.key)


def _row(finding: Finding, is_refused: bool) -> tuple[str, str, str, str] | None:
    """A finding's effect, sentence, clause and remedy.

    None for a value that a refusal withholds, since that refusal is a finding itself.
    """
    node = finding.node
    if isinstance(node, Rule) and finding.is_violation:
        ruling = Ruling(node, [finding.step])
        return node.effect.value, breach_text(ruling), finding.step.clause, remedy_text(ruling)
    step = finding.item.own(node)
    clause = step.clause if step else node.citation.clause
    if finding.verdict is Verdict.NOT_APPLICABLE and (finding.fault or not is_refused):
        why = finding.fault or "it lies outside the method"
        return "uncomputable", f"It cannot be computed: {why}.", clause, ""
    if finding.missing:
        names = ", ".join(f"`{path}`" for path in finding.missing)
        return "unknown", f"Not decided: {node.says or node.name}", clause, f"Give {names}."
    return None
