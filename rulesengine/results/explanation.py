"""Tells why a step has its value: a tree from the number down to what was typed."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, TypeAlias

from rulesengine.documents.problems import ReadingError, refusal
from rulesengine.documents.wording import guess_at, normal_key, printable, quoted
from rulesengine.packs.citations import HELPER
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.paths import matches, the_outermost
from rulesengine.results.trace.step_values import OTHERWISE, StepData, Steps, outcome_text

# Puts a heading into the reader's language. It is called `_`, so that the catalogues find them.
Translate: TypeAlias = Callable[[str], str]


class Line(NamedTuple):
    """One line of an explanation.

    `role` is step, input, detail or heading. `branch` draws the tree.
    """

    branch: str
    text: str
    role: str
    aside: str = ""


def find_step(evaluation: Evaluation, name: str) -> str:
    """The id that `name` means: `rise_top` and `incomer.rise_top` do, if only one id fits."""
    if name in evaluation.steps:
        return name
    try:
        if found := [each for each in matches(evaluation.design, name) if each.item.own(each.node)]:
            item, node, _, _ = the_outermost(found, name)
            return item.prefix + node.name
    except ReadingError as error:
        raise refusal(error.cause, hint=error.hint) from None
    last = normal_key(name.rpartition(".")[2])
    hint = guess_at(last, (key.rpartition(".")[2] for key in evaluation.steps))
    if not hint or f"`{last}`" in hint:
        hint = "A value that is not relevant has no step. `check --format json` lists them all."
    raise refusal(f"this design has no step {quoted(name)}", hint=hint)


def explanation(
    steps: Steps, key: str, sources: Mapping[str, str], full: bool, _: Translate = str
) -> list[Line]:
    """The lines that explain the step `key`, as a tree that has each step once.

    `sources` says where each input was typed. Unless `full`, the tree follows what a number is made
    of, and not also what chose each case.
    """
    full = full or steps[key]["kind"] == "rule" or isinstance(steps[key].get("value"), bool)
    children = _spanning_tree(steps, key, full)
    lines: list[Line] = []
    pending = [(key, "", "")]
    while pending:
        current, branch, stem = pending.pop()
        step, below = steps[current], children[current]
        name = _within(current, key) if lines else current
        margin = stem + ("│  " if below else "   ")
        lines += _lines_of(step, name, (branch, margin), sources.get(current, ""), _)
        for index, used in enumerate(reversed(below)):
            twig, trunk = ("├─ ", "│  ") if index else ("└─ ", "   ")
            pending.append((used, stem + twig, stem + trunk))
    lines += _rules_behind(steps, key, _)
    return [line._replace(text=printable(line.text), aside=printable(line.aside)) for line in lines]


def trace_lines(steps: Steps, sources: Mapping[str, str], _: Translate = str) -> list[Line]:
    """Every step in the order given, each with its working."""
    lines = (
        line
        for key, step in steps.items()
        for line in _lines_of(step, key, ("", "    "), sources.get(key, ""), _)
    )
    return [line._replace(text=printable(line.text), aside=printable(line.aside)) for line in lines]


def _lines_of(
    step: StepData, name: str, indents: tuple[str, str], source: str, _: Translate
) -> Iterator[Line]:
    sign = ":" if step["kind"] == "rule" or "value" not in step or "absent" in step else " ="
    # A reused calculation with a single item has only its own name for a value.
    is_own_name = step["kind"] == "value" and name.rpartition(".")[2] == step.get("value")
    head = name if is_own_name else f"{name}{sign} {outcome_text(step, _)}"
    if step["kind"] == "input":
        symbol = f" ({step['symbol']})" if "symbol" in step else ""
        yield Line(indents[0], head + symbol, "input", _origin(step, source, _))
        # Nobody typed a default, so its name may mean nothing to the reader.
        if "default" in step and "says" in step:
            yield Line(indents[1], step["says"], "detail")
    else:
        yield Line(indents[0], head, "step", step["clause"])
        yield from (Line(indents[1], text, "detail") for text in _details(step, _))


def _spanning_tree(steps: Steps, key: str, full: bool) -> dict[str, list[str]]:
    """The children of each step in the tree.

    A step that several use stands under the one nearest to the root.
    """
    children: dict[str, list[str]] = {key: []}
    queue = [key]
    for current in queue:
        step = steps[current]
        uses, choosing = step.get("uses", ()), set(step.get("chosen_by", ()))
        if not full and "value" in step:
            made_of = [used for used in uses if used not in choosing]
            uses = made_of or [used for used in uses if not _is_decision(steps[used])]
        for used in uses:
            if used not in children:
                children[used] = []
                children[current].append(used)
                queue.append(used)
    return children


def _is_decision(step: StepData) -> bool:
    return step["kind"] == "rule" or (
        step["kind"] == "value" and isinstance(step.get("value"), bool)
    )


def _rules_behind(steps: Steps, key: str, _: Translate) -> list[Line]:
    """The rules that gate the step or anything that it uses, and those that chose its path."""
    behind = _spanning_tree(steps, key, full=True)
    gates = {gate for used in behind for gate in steps[used].get("gated_by", ())}
    lines = []
    for rule, step in steps.items():
        chose = rule in behind and step.get("outcome", "not_relevant") != "not_relevant"
        if rule != key and (chose or rule in gates):
            lines.append(
                Line("  ", f"{_within(rule, key)}: {outcome_text(step, _)}", "step", step["clause"])
            )
            details = [step["says"], *(_details(step, _) if step["outcome"] != "met" else ())]
            lines += (Line("     ", text, "detail") for text in dict.fromkeys(details))
    heading = [
        Line("", "", "detail"),
        Line("", _("Rules that decide whether it may be used"), "heading"),
    ]
    return heading + lines if lines else []


def explanation_text(lines: list[Line]) -> str:
    return "\n".join(
        f"{line.branch}{line.text}{f'  [{line.aside}]' if line.aside else ''}" for line in lines
    )


def _within(key: str, root: str) -> str:
    """An id without the outermost item that it shares with the step being explained.

    >>> _within("sections[incomer].loss", "sections[incomer].rise_top")
    'loss'
    """
    item, bracket, _ = root.partition("].")
    return key.removeprefix(item + bracket) if bracket else key


def _origin(step: StepData, source: str, _: Translate) -> str:
    """Where an input's value came from: a default, a clause, a place in a file, any evidence."""
    parts = [_("default") if step.get("default") and "absent" not in step else ""]
    if step.get("typed", "given") not in ("given", outcome_text(step)):
        parts.append(_("typed {text}").format(text=quoted(step["typed"])))
    is_ours = step.get("basis") in ("interpreted", "derived")
    parts += [step.get("clause", ""), _(step["basis"]) if is_ours else "", source]
    if "evidence" in step:
        parts.append(f"{_('evidence')}: {step['evidence']}")
    return "; ".join(filter(None, parts))


def _details(step: StepData, _: Translate) -> Iterator[str]:
    """The lines under a step: its meaning, its condition, its formula and any remarks."""
    if "says" in step:
        yield step["says"] + (f" {_('Case')}: {step['case']}." if "case" in step else "")
    if step.get("when") == OTHERWISE:
        yield _("otherwise: no other case applies")
    elif "when" in step:
        yield f"{_('when')} {step['when']}" + _here(step.get("when_substituted"), _)
    if "formula" in step:
        yield from _formula_lines(step, _)
    if step["basis"] == HELPER:
        yield _("It only helps the calculation, and has no clause.")
    elif step["basis"] != "stated":
        yield ": ".join(filter(None, (_(step["basis"]), step.get("reason"))))
    labels = {"source": _("source"), "note": _("note"), "evidence": _("evidence")}
    for key, label in (labels | {"remedy": _("remedy"), "fault": _("fault")}).items():
        if step.get(key):
            yield f"{label}: {step[key]}"


def _formula_lines(step: StepData, _: Translate) -> Iterator[str]:
    """A step's formula with its numbers. A long equation takes two lines."""
    formula, substituted = step["formula"], step.get("substituted")
    numbers = substituted if substituted != formula else None
    equation = list(dict.fromkeys(filter(None, (step.get("symbol"), formula, substituted))))
    if step["kind"] == "rule":
        yield f"{_('requires')} {formula}" + _here(numbers, _)
    elif isinstance(step.get("value"), bool):
        yield f"{_('tests')} {formula}" + _here(numbers, _)
    elif len(equation) > 1 and sum(map(len, equation)) > 80:
        yield " = ".join(equation[:-1])
        yield f"  = {equation[-1]}"
    elif len(equation) > 1 or "value" not in step:
        yield " = ".join(equation)


def _here(substituted: str | None, _: Translate) -> str:
    return f", {_('here')} {substituted}" if substituted else ""
