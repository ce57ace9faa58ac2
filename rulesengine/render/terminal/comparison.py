"""The editions side by side in a terminal, then the rules and values that part them."""

from collections.abc import Callable, Iterator

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from rulesengine.documents.wording import printable, some_of
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.pack import Pack
from rulesengine.render import wording
from rulesengine.render.phrases import result_words
from rulesengine.render.terminal.result import COLOURS, Row, labelled, print_trimmed
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.findings import reasons_for
from rulesengine.results.items import Item
from rulesengine.results.summary import Summary
from rulesengine.results.trace.step_values import StepData, outcome_text
from rulesengine.workflows.comparison import Comparison, Difference

_PLACES_SHOWN = 3
_EFFECTS = {
    "refuse": "the method does not apply",
    "fail": "a limit is exceeded",
    "verify": "it needs further verification",
    "ask": "more facts are needed",
    "reroute": "it is calculated another way",
    "advise": "there is advice",
}


def print_comparison(screen: Console, comparison: Comparison, file: str = "") -> None:
    screen.print(Text(printable(comparison.name or file), "bold"))
    packs = [each.pack for each in comparison.editions if each.evaluation]
    if packs[0].overlays:
        screen.print(printable(f"(+) {packs[0].title}, and each other edition likewise."))
    for text in filter(None, dict.fromkeys(map(wording.changes_text, packs))):
        screen.print(printable(text), style="bold yellow")
    for block in (*_side_by_side(comparison), *_reasons(comparison)):
        screen.print()
        print_trimmed(screen, block)


def _marked(pack: Pack) -> str:
    return " (+)" if pack.overlays else ""


def _verdict(verdict: Verdict) -> Text:
    return Text(wording.verdict_text(verdict), f"bold {COLOURS[verdict]}")


def _side_by_side(comparison: Comparison) -> Iterator[RenderableType]:
    evaluations = [each.evaluation for each in comparison.editions if each.evaluation]
    table = Table(box=None, pad_edge=False, header_style="bold")
    table.add_column(overflow="fold")
    for evaluation in evaluations:
        title = Text(printable(evaluation.pack.header.title + _marked(evaluation.pack)))
        table.add_column(title, justify="right", overflow="fold")
    table.add_row(Text("Verdict", "bold"), *(_verdict(each.verdict) for each in evaluations))
    _add_results(table, [each.design for each in evaluations])
    by_id = [{item.id: item for item in each.design.listed} for each in evaluations]
    for key, item in by_id[0].items():
        verdicts = (_verdict(e.verdicts[key]) if key in e.verdicts else "" for e in evaluations)
        table.add_row()
        table.add_row(Text(f"{item.scope.item.capitalize()} {item.name}", "bold"), *verdicts)
        _add_results(table, [each.get(key) for each in by_id])
    yield table
    if any(Summary(each).is_provisional for each in evaluations):
        yield Text(wording.PROVISIONAL, "dim")
    if any(each.estimates for each in evaluations):
        yield Text(wording.ESTIMATED, "dim")
    for edition in comparison.editions:
        if edition.problems:
            problems = [(each.field, each.cause) for each in edition.problems[:_PLACES_SHOWN]]
            yield labelled(f"Not compared: {edition.pack.header.title}", problems)


def _add_results(table: Table, items: list[Item | None]) -> None:
    """A row for each result that has a number in some edition."""
    nodes = {node.name: node for item in items if item for node in item.scope.results}
    for name, node in nodes.items():
        own = [(item, item.scope.nodes.get(name) if item else None) for item in items]
        if any(item and each and not item.outcome(each) for item, each in own):
            cells = (result_words(item, each) if item and each else "" for item, each in own)
            label = node.label or (name if len(name) == 1 else node.heading)
            table.add_row(
                Text(printable(f"  {label}")), *(Text(printable(c or "–")) for c in cells)
            )


def _reasons(comparison: Comparison) -> Iterator[RenderableType]:
    evaluations = [each.evaluation for each in comparison.editions if each.evaluation]
    titles = {each.pack.id: each.pack.header.title for each in evaluations}
    deciding = [(each.pack.header.title, _deciding(each)) for each in evaluations]
    if rows := [row for row in deciding if row[1]]:
        yield labelled("What stands in the way of a pass", rows)
    if comparison.rules:
        yield labelled("Rules that differ", _rows(comparison.rules, titles, _rule_text))
    if comparison.values:
        yield labelled("Values that differ", _rows(comparison.values, titles, _value_text))
    if len(comparison.editions) == 1:
        yield Text("This standard has no other edition to compare with.")
    elif len(evaluations) > 1 and not comparison.rules and not comparison.values:
        yield Text("No rule or value makes the editions differ for this design.")


def _deciding(evaluation: Evaluation) -> str:
    if evaluation.verdict is Verdict.INCOMPLETE:
        return f"missing: {some_of(list(evaluation.missing), _PLACES_SHOWN)}"
    reasons = reasons_for(evaluation.findings)
    return ", ".join(dict.fromkeys(f"{each.rule} ({each.clause})" for each in reasons))


def _rows(
    differences: list[Difference], titles: dict[str, str], text_of: Callable[[StepData | None], str]
) -> list[Row]:
    """Each rule or value in full at its first place, with its other places named."""
    by_name: dict[str, list[Difference]] = {}
    for difference in differences:
        by_name.setdefault(difference.name, []).append(difference)
    rows: list[Row] = []
    for name, (first, *others) in by_name.items():
        places = [each.step.rpartition(".")[0] for each in (first, *others)]
        where = f"in {places[0]}" if places[0] else ""
        if others:
            where += f"; it also differs in {some_of(places[1:], _PLACES_SHOWN)}"
        rows += [("", ""), (Text(name, "bold"), Text(printable(where), "dim"))]
        rows += [(titles[edition], text_of(step)) for edition, step in first.editions.items()]
    return rows[1:]


def _cited(step: StepData) -> str:
    basis = f", {step['basis']}" if step.get("basis", "stated") != "stated" else ""
    return f"  [{step['clause']}{basis}]" if step.get("clause") else ""


def _rule_text(step: StepData | None) -> str:
    if step is None:
        return "no such rule applies"
    effect = f", so {_EFFECTS[step['effect']]}" if step["outcome"] == "violated" else ""
    return f"{outcome_text(step)}{effect}: {step.get('says', '')}{_cited(step)}"


def _value_text(step: StepData | None) -> str:
    if step is None:
        return "not used"
    remark = step.get("fault") or ("by default" if step.get("default") else "")
    return f"{outcome_text(step)}{f' ({remark})' if remark else ''}{_cited(step)}"
