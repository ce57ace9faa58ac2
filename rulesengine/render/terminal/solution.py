"""The answer to a design question, and the suggestions for a failing design, in a terminal."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from rich.console import Console, RenderableType
from rich.text import Text

from rulesengine.documents.problems import InputError
from rulesengine.documents.wording import printable
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.nodes import Field
from rulesengine.quantities.display import with_unit
from rulesengine.render import wording
from rulesengine.render.phrases import cited, label_of, plain_numeral, result_words, said
from rulesengine.render.terminal.result import COLOURS, Row, labelled, print_trimmed
from rulesengine.render.translations import N_, _, language, some_of
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.findings import Reason
from rulesengine.results.summary import headline_values
from rulesengine.workflows.questions import Direction
from rulesengine.workflows.solution import Gap, Limit, Solution, Status, reasons_among
from rulesengine.workflows.suggestions import Suggestion, Suggestions, suggestions_for
from rulesengine.workflows.trials import Trial

_Rows: TypeAlias = list[Row]
_NAMES_SHOWN = 3
_ROWS_SHOWN = 8
_OUTERMOST_ITEM = re.compile(r"^([^[]*)\[.*?\]\.")
_OUTCOMES = {
    Verdict.FAIL: N_("a limit is exceeded"),
    Verdict.NOT_APPLICABLE: N_("the method does not apply"),
    Verdict.INCOMPLETE: N_("facts are missing"),
    Verdict.CONDITIONAL: N_("further verification is required"),
}


def print_solution(screen: Console, solution: Solution, file: str = "") -> None:
    pack, question = solution.base.pack, solution.question
    asked = said(question.says) if question.find is solution.find else ""
    field = question.node.key.rpartition(".")[2].replace("_", " ")
    if language() != "en":
        field = label_of(question.node, pack)
    asked = asked or _by_direction(solution, _("The most {field}"), _("The least {field}"))
    asked = asked.replace("{field}", field)
    word = wording.verdict_text(solution.verdict) if solution.limit else _("no answer")
    badge = (f" {word.upper()} ", f"bold reverse {COLOURS[solution.verdict]}")
    answer = f"{asked}: {plain_numeral(solution.limit.text)}" if solution.limit else asked
    screen.print(Text.assemble(badge, " ", (printable(answer), "bold")))
    name = solution.base.facts.name or file
    by = _("{design}, by {standard}.").format(design=name, standard=wording.standard_title(pack))
    screen.print(printable(f"{by} {_meaning(solution)}"))
    if pack.changes:
        screen.print(printable(wording.changes_text(pack)), style="bold yellow")
    for block in _blocks(solution):
        screen.print()
        print_trimmed(screen, block)


def _by_direction(solution: Solution, most: str, least: str) -> str:
    return most if solution.find is Direction.MOST else least


def _settings(limit: Limit) -> _Rows:
    """The fields to set and their values, in English, as a design file takes them."""
    return _few(list(limit.confirmed.texts.items()))


def _meaning(solution: Solution) -> str:
    if solution.status is Status.INCOMPLETE:
        return _(wording.MEANINGS[Verdict.INCOMPLETE])
    if solution.status is Status.NONE:
        return _("No value of {field} brings the design within limits.").format(field=solution.path)
    if solution.verdict is Verdict.CONDITIONAL:
        return _("A full check finds it within limits, but further verification is required.")
    return _("A full check of these values passes.")


def _blocks(solution: Solution) -> Iterator[RenderableType]:
    if limit := solution.limit:
        yield labelled(_("Set"), _settings(limit))
        if rows := _results(limit):
            yield labelled(_("Which gives"), _few(rows))
        yield _beyond(solution, limit)
        if limit.obligations:
            yield labelled(_("To verify further"), _reasons(limit.obligations))
        if outright := solution.unconditional:
            headings = _("The most that passes outright"), _("The least that passes outright")
            yield labelled(_by_direction(solution, *headings), _settings(outright))
    if (limit.confirmed.evaluation if limit else solution.base).estimates:
        yield Text(_("This answer rests on estimates (≈), which `check` lists."), "yellow")
    if solution.obstacles:
        yield labelled(_("What stands in the way"), _reasons(solution.obstacles))
    if limit := solution.item_limit:
        headings = _("The most, once that is corrected"), _("The least, once that is corrected")
        yield labelled(_by_direction(solution, *headings), _settings(limit))
    for gap in solution.gaps:
        span = _span(gap, solution.question.node.unit.text)
        heading = _("Take care: {span}, {outcome}").format(span=span, outcome=_outcome(gap.trials))
        yield labelled(heading, _obstacles(gap.trials))
    if solution.missing:
        fields = {node.key: node for node in solution.base.pack.nodes() if isinstance(node, Field)}
        known = solution.base.missing
        nodes = {p: known.get(p) or fields.get(p.rpartition("].")[2]) for p in solution.missing}
        yield labelled(
            _("Missing"), _few([(p, said(n.says) if n else "") for p, n in nodes.items()])
        )


def _few(rows: _Rows) -> _Rows:
    if len(rows) <= _ROWS_SHOWN + 1:
        return rows
    more = (wording.and_more(len(rows) - _ROWS_SHOWN), _("`--format json` lists them all."))
    return [*rows[:_ROWS_SHOWN], more]


def _results(limit: Limit) -> _Rows:
    evaluation = limit.confirmed.evaluation
    touched = tuple(limit.confirmed.texts)
    rows: _Rows = []
    for item in (evaluation.design, *evaluation.design.listed):
        if limit.target.item.parent and not any(path.startswith(item.prefix) for path in touched):
            continue
        known = (node for node in headline_values(item) if not item.outcome(node))
        if texts := [f"{said(node.heading)} {result_words(item, node)}" for node in known]:
            rows.append((item.name or _("Results"), "; ".join(texts)))
    return rows


def _beyond(solution: Solution, limit: Limit) -> RenderableType:
    if limit.beyond and limit.beyond.verdict:
        side = _by_direction(solution, _("Above that, {outcome}"), _("Below that, {outcome}"))
        return labelled(side.format(outcome=_outcome([limit.beyond])), _obstacles([limit.beyond]))
    end = _by_direction(
        solution,
        _("No rule stops it: {value} is the most that a design can state"),
        _("No rule stops it: {value} is the least that a design can state"),
    ).format(value=plain_numeral(limit.text))
    if limit.beyond:
        end += "; " + _("beyond it, {problem}").format(problem=limit.beyond.problem)
    return Text(printable(f"{end}."), "bold")


def _outcome(trials: list[Trial]) -> str:
    verdicts = dict.fromkeys(trial.verdict for trial in trials if trial.verdict)
    return f" {_('or')} ".join(_(_OUTCOMES[verdict]) for verdict in verdicts)


def _obstacles(trials: list[Trial]) -> _Rows:
    undecided = [trial for trial in trials if trial.verdict is Verdict.INCOMPLETE]
    missing = list(dict.fromkeys(path for trial in undecided for path in trial.missing))
    reasons = reasons_among([trial for trial in trials if trial.verdict is not Verdict.INCOMPLETE])
    return _reasons(reasons) + ([(_("Missing"), some_of(missing, _NAMES_SHOWN))] if missing else [])


def _reasons(reasons: list[Reason]) -> _Rows:
    rows: _Rows = []
    for rule, clause in dict.fromkeys((reason.rule, reason.clause) for reason in reasons):
        alike = [reason for reason in reasons if (reason.rule, reason.clause) == (rule, clause)]
        places = [place for each in alike if (place := each.step.rpartition(".")[0])]
        text = f"{said(alike[0].says)}  [{cited(clause)}]"
        if places:
            text += "\n" + _("in {places}").format(places=some_of(places, _NAMES_SHOWN))
        rows.append((Text(rule, "bold"), text))
    return rows


def _span(gap: Gap, unit: str) -> str:
    above, below = (
        None if end is None else plain_numeral(with_unit(end, unit, 12)) for end in gap[:2]
    )
    if above and below:
        return _("between {low} and {high}").format(low=above, high=below)
    return (_("above {value}") if above else _("below {value}")).format(value=above or below)


def print_suggestions(screen: Console, evaluation: Evaluation, margin: float | None = None) -> None:
    """Prints the changes that would bring a failing design within limits.

    For any other verdict it prints nothing.
    """
    try:
        found = suggestions_for(evaluation, margin)
    except InputError as error:
        # A fault in the pack's questions must not take the verdict away.
        screen.print()
        screen.print(printable(_("No changes can be suggested: {error}").format(error=error)))
        return
    if not (rows := _suggestion_rows(found)):
        return
    failing = sum(verdict is Verdict.FAIL for verdict in evaluation.verdicts.values())
    heading = _("What would bring it within limits (any one line, each checked)")
    if failing > 1:
        heading = _(
            "What would bring it within limits (one line for each name, "
            "or one for the whole design, each checked)"
        )
    if found.margin is not None:
        kept = _("{heading}, with a margin of {margin}")
        heading = kept.format(heading=heading, margin=_kelvin(found.margin))
    screen.print()
    print_trimmed(screen, labelled(heading, rows))
    if found.margin is None and margin is not None:
        screen.print("  " + _("These rules define no margin, so none is kept."))


def _kelvin(margin: float) -> str:
    return plain_numeral(with_unit(margin, "K", 12))


def _suggestion_rows(found: Suggestions) -> _Rows:
    rows: _Rows = []
    for item in dict.fromkeys(suggestion.item for suggestion in found.found):
        lines = (
            line
            for suggestion in found.found
            if suggestion.item == item
            for line in _suggestion_lines(suggestion)
        )
        rows.append((item or _("The whole design"), "\n".join(lines)))
    nothing = _("No single change of the usual kinds is enough.")
    if found.margin:
        nothing = _(
            "No single change of the usual kinds keeps a margin of {margin}. "
            "A smaller `--margin` may help."
        ).format(margin=_kelvin(found.margin))
    rows += [(item, nothing) for item in found.unsolved]
    if found.untried:
        names = some_of(found.untried, _NAMES_SHOWN)
        left = _("{names}. `rulesengine solve` takes any field.").format(names=names)
        rows.append((_("Not tried"), left))
    if found.margin is not None and not rows:
        rows.append((_("The whole design"), nothing))
    return rows


def _suggestion_lines(suggestion: Suggestion) -> Iterator[str]:
    changes = (path for path in suggestion.texts if path not in suggestion.assumed)
    # What the items share is said once, for all of them.
    instead = "" if suggestion.item else r"\1[*]."
    shown = (f"{_OUTERMOST_ITEM.sub(instead, path)}: {suggestion.texts[path]}" for path in changes)
    line = ", ".join(dict.fromkeys(shown))
    if suggestion.is_target:
        line += f"  ({_('a target: enter it only once it is true')})"
    if rules := list(dict.fromkeys(reason.rule for reason in suggestion.obligations)):
        line += f"  ({_('conditional')}: {some_of(rules, _NAMES_SHOWN)})"
    yield line
    if suggestion.assumed:
        paths = {
            at: _OUTERMOST_ITEM.sub("", at) if suggestion.item else at for at in suggestion.assumed
        }
        facts = ", ".join(f"{path}: {suggestion.texts[at]}" for at, path in paths.items())
        yield "  " + _("assuming {facts}").format(facts=facts)
