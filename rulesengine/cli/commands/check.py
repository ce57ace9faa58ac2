"""`rulesengine check`"""

import sys
from collections.abc import Iterable, Iterator
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import typer

from rulesengine.api.rule_sets import facts_of
from rulesengine.cli import common
from rulesengine.cli.app import EXIT_CODES_HELP, app
from rulesengine.cli.commands.letterhead import (
    LetterheadOption,
    NoLetterheadOption,
    chosen_letterhead,
)
from rulesengine.cli.common import Detail, DetailOption, RulesOption, StandardOption
from rulesengine.documents.problems import InputError, ReadingError, refusal
from rulesengine.documents.wording import printable
from rulesengine.evaluation.verdicts import ERROR, Verdict, gravest
from rulesengine.render.terminal.console import console, write_utf8
from rulesengine.render.translations import _, all_of, ngettext, own_sentences, speaking
from rulesengine.results.evaluation import Evaluation, evaluate
from rulesengine.results.result import FORMAT, result_dict

if TYPE_CHECKING:
    from rulesengine.documents.letterheads.letterhead import Letterhead


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    JUNIT = "junit"


class Trace(StrEnum):
    FULL = "full"
    RELEVANT = "relevant"


class Acceptable(StrEnum):
    CONDITIONAL = Verdict.CONDITIONAL.value
    INCOMPLETE = Verdict.INCOMPLETE.value


class _Checked(NamedTuple):
    file: str
    outcome: Evaluation | InputError

    @property
    def verdict(self) -> str:
        return self.outcome.verdict.value if isinstance(self.outcome, Evaluation) else ERROR


@app.command(epilog=f"{EXIT_CODES_HELP} With several files, the gravest decides.")
def check(
    files: Annotated[
        list[str],
        typer.Argument(metavar="FILE...", help="Designs in YAML or JSON, or - for standard input."),
    ],
    standard: StandardOption = None,
    rules: RulesOption = None,
    format: Annotated[
        Format, typer.Option("--format", help="How to print the answer.")
    ] = Format.TEXT,
    trace: Annotated[
        Trace | None,
        typer.Option("--trace", help="Every step, or only those that bear on this design."),
    ] = None,
    record: Annotated[
        Path | None,
        typer.Option("--record", metavar="OUT.json", help="Save a record to verify and sign."),
    ] = None,
    report: Annotated[
        Path | None,
        typer.Option("--report", metavar="OUT.html|OUT.pdf", help="Write the report."),
    ] = None,
    accept: Annotated[
        list[Acceptable] | None,
        typer.Option("--accept", help="Exit with 0 for this verdict too. May be repeated."),
    ] = None,
    margin: Annotated[
        str | None,
        typer.Option(
            "--margin",
            metavar="KELVIN",
            help="How far a suggestion stays from each temperature limit.",
        ),
    ] = None,
    detail: DetailOption = None,
    language: common.LanguageOption = None,
    letterhead: LetterheadOption = None,
    no_letterhead: NoLetterheadOption = False,
) -> None:
    """Check designs against their standard.

    It gives the verdict, the temperatures, and whatever stands in the way.
    """
    written = [path for path in (record, report) if path]
    _check_files(files, written)
    _check_report_options(report, letterhead, detail)
    _check_format_options(format, trace, margin)
    kelvin = None if margin is None else _margin(margin)
    head = chosen_letterhead(letterhead, no_letterhead, Path(files[0]).parent) if report else None
    accepted = {Verdict.PASS, *map(Verdict, accept or ())}
    verdicts: list[str] = []
    spoken = (language or common.Language.EN).value

    def each_checked() -> Iterator[_Checked]:
        """One at a time, so that each is shown as it comes and none stops the rest."""
        for file in files:
            name = "<stdin>" if file == "-" else file
            try:
                facts = facts_of(common.read_design(file), standard, rules)
                # First, since a guessed code page or an ignored column may explain an error.
                common.print_problems(facts.warnings, "warning")
                evaluation = evaluate(facts, second_gate=True)
                # A faulty catalogue is bad input, and is told before anything is written.
                own_sentences(spoken, facts.pack.sources)
                if written:
                    _write(evaluation, record, report, head, detail or Detail.FULL, spoken)
                checked = _Checked(name, evaluation)
            except InputError as error:
                common.print_problems(error.problems)
                checked = _Checked(name, error)
            verdicts.append(checked.verdict)
            yield checked

    if format is Format.JUNIT:
        from rulesengine.render.junit import junit_text, suite_of

        write_utf8(junit_text(suite_of(*each, accepted) for each in each_checked()))
    elif len(files) == 1:
        name, outcome = next(each_checked())
        if isinstance(outcome, Evaluation):
            if format is Format.JSON:
                common.print_json(_result(outcome, trace))
            else:
                with speaking(spoken, outcome.pack.sources):
                    _print(outcome, name, written, trace, kelvin)
                    if report:
                        _remind_sender(outcome)
    elif format is Format.JSON:
        entries = [_entry(each, trace) for each in each_checked()]
        common.print_json({"format": FORMAT, "verdict": gravest(verdicts), "files": entries})
    else:
        _print_several(each_checked(), spoken, trace, kelvin)
    raise typer.Exit(common.exit_code(each for each in verdicts if each not in accepted))


def _check_files(files: list[str], written: list[Path]) -> None:
    if written and len(files) > 1:
        raise refusal("a record or a report is of one design", hint="Check each file on its own.")
    if files.count("-") > 1:
        raise refusal("standard input can be read only once", hint="Give `-` once.")


def _check_report_options(
    report: Path | None, letterhead: Path | None, detail: Detail | None
) -> None:
    if letterhead and not report:
        raise refusal("a letterhead is for a report", hint="Add `--report OUT.pdf`.")
    if detail and not report:
        raise refusal("`--detail` is for a report", hint="Add `--report OUT.pdf`.")


def _check_format_options(format: Format, trace: Trace | None, margin: str | None) -> None:
    if trace and (format is Format.JUNIT or (format is Format.TEXT and trace is Trace.FULL)):
        raise refusal(f"`--trace {trace}` is for JSON", hint="Add `--format json`.")
    if margin is not None and format is not Format.TEXT:
        cause = "`--margin` is for suggestions, which only the text has"
        raise refusal(cause, hint=f"Leave out `--format {format}`.")


def _margin(text: str) -> float:
    from rulesengine.workflows.margins import read_margin

    try:
        return read_margin(text)
    except ReadingError as error:
        raise refusal(error.cause, field="--margin", hint=error.hint) from None


def _result(evaluation: Evaluation, trace: Trace | None) -> dict[str, Any]:
    return result_dict(evaluation, trace="relevant" if trace is Trace.RELEVANT else "full")


def _entry(checked: _Checked, trace: Trace | None) -> dict[str, Any]:
    entry = {"file": checked.file, "verdict": checked.verdict}
    if isinstance(checked.outcome, Evaluation):
        return entry | {"result": _result(checked.outcome, trace)}
    return entry | {"problems": [problem.to_dict() for problem in checked.outcome.problems]}


def _print_several(
    every: Iterable[_Checked], language: str, trace: Trace | None, margin: float | None
) -> None:
    from rich.text import Text

    from rulesengine.render.terminal.result import COLOURS, labelled, print_trimmed
    from rulesengine.render.wording import verdict_text

    screen, verdicts = console(), []
    for checked in every:
        if isinstance(checked.outcome, Evaluation):
            screen.print(printable(f"{checked.file}:"), style="dim", soft_wrap=True)
            with speaking(language, checked.outcome.pack.sources):
                _print(checked.outcome, checked.file, [], trace, margin)
            screen.print()
        else:
            print(file=sys.stderr)
        verdicts.append((checked.verdict, checked.file))
    with speaking(language):
        rows = [
            (Text(_("bad input"), "red"), file)
            if verdict == ERROR
            else (Text(verdict_text(verdict), COLOURS[Verdict(verdict)]), file)
            for verdict, file in verdicts
        ]
        heading = ngettext("{count} design", "{count} designs", len(rows))
    print_trimmed(screen, labelled(heading.format(count=len(rows)), rows))


def _write(
    evaluation: Evaluation,
    record_path: Path | None,
    report_path: Path | None,
    letterhead: "Letterhead | None",
    detail: Detail,
    language: str,
) -> None:
    from rulesengine.api.reporting import write_files

    options = None
    if report_path:
        from rulesengine.render.document import ReportOptions

        options = ReportOptions(detail.value, language, letterhead)
    write_files(evaluation, record_path, report_path, options)


def _print(
    evaluation: Evaluation,
    file: str,
    written: list[Path],
    trace: Trace | None,
    margin: float | None,
) -> None:
    from rulesengine.render.terminal.result import print_explanation, print_pointers, print_result

    screen = console()
    print_result(screen, evaluation, file)
    if evaluation.verdict is Verdict.FAIL:
        from rulesengine.render.terminal.solution import print_suggestions

        print_suggestions(screen, evaluation, margin)
    print_pointers(screen, evaluation, "-" if file == "<stdin>" else file)
    if trace:
        from rulesengine.render.explanation import relevant_trace_of

        screen.print()
        print_explanation(screen, relevant_trace_of(evaluation))
    if written:
        screen.print()
        wrote = _("Wrote {files}.").format(files=all_of(map(str, written)))
        screen.print(printable(wrote), soft_wrap=True)


def _remind_sender(evaluation: Evaluation) -> None:
    """Asks the sender to confirm derived data. The report only says where it comes from."""
    if any(each.data.get("basis") == "derived" for each in evaluation.relevant.steps.values()):
        text = _(
            "Before you send it, confirm what it lists under “Derived data” against the sources."
        )
        console().print(text, soft_wrap=True)
