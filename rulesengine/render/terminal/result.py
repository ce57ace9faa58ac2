"""A result on one screen: the verdict, the numbers, then whatever stands in the way."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from rulesengine.documents.wording import printable
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.render import wording
from rulesengine.render.maths.formulas import requirement_text
from rulesengine.render.phrases import (
    breach_text,
    capital,
    cited,
    found_line,
    remedy_text,
    result_words,
    said,
    words,
)
from rulesengine.render.table_trail import trails_of
from rulesengine.render.translations import N_, _
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.explanation import Line
from rulesengine.results.summary import Ruling, Summary, headline_values

Row = tuple[str | Text, str | Text]

COLOURS = {
    Verdict.PASS: "green",
    Verdict.CONDITIONAL: "yellow",
    Verdict.INCOMPLETE: "cyan",
    Verdict.FAIL: "red",
    Verdict.NOT_APPLICABLE: "magenta",
}
_BASES = {"interpreted": N_("interpreted"), "derived": N_("derived")}
_PLACES_SHOWN = 3
_QUESTIONS_SHOWN = 15


def print_result(screen: Console, evaluation: Evaluation, file: str = "") -> None:
    pack, verdict, summary = evaluation.pack, evaluation.verdict, Summary(evaluation)
    badge = (f" {wording.verdict_text(verdict).upper()} ", f"bold reverse {COLOURS[verdict]}")
    screen.print(Text.assemble(badge, " ", (printable(evaluation.facts.name or file), "bold")))
    screen.print(printable(f"{wording.standard_title(pack)}. {_(wording.MEANINGS[verdict])}"))
    if pack.changes:
        screen.print(printable(wording.changes_text(pack)), style="bold yellow")
    for block in (
        *_numbers(summary, screen.width),
        *_obstacles(summary),
        *_estimates(summary),
        *_questions(summary),
        *_tables_read(summary),
    ):
        screen.print()
        print_trimmed(screen, block)
    if unused := wording.unused_text(summary):
        screen.print()
        print_trimmed(screen, Text(unused, "dim"))


def print_pointers(screen: Console, evaluation: Evaluation, file: str) -> None:
    for pointer in Summary(evaluation).pointers:
        screen.print()
        screen.print(_(wording.SEE_ALSO), style="bold")
        print_trimmed(
            screen, Padding(Text(printable(said(pointer.says))), (0, 0, 0, 2), expand=False)
        )
        # On one line, to be copied.
        screen.print(Text(printable(f"  {pointer.command(file)}"), "cyan"), soft_wrap=True)


def print_trimmed(screen: Console, block: RenderableType) -> None:
    """Prints a block without the spaces that pad each line, which only clutter a log."""
    for segments in screen.render_lines(block, pad=False):
        line = Text.assemble(*((each.text, each.style or "") for each in segments))
        line.rstrip()
        screen.print(line, soft_wrap=True)


def labelled(heading: str, rows: Iterable[Row]) -> RenderableType:
    """A heading over two columns whose right one wraps."""
    grid = Table.grid(padding=(0, 2))
    grid.add_column(overflow="fold")
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*(cell if isinstance(cell, Text) else Text(printable(cell)) for cell in row))
    block = Table.grid()
    block.add_row(Text(printable(heading), "bold"))
    block.add_row(Padding(grid, (0, 0, 0, 2), expand=False))
    return block


def print_block(screen: Console, heading: str, rows: list[Row]) -> None:
    if rows:
        screen.print()
        print_trimmed(screen, labelled(heading, rows))


def rest_row(count: int) -> Iterator[Row]:
    if count > 0:
        yield "", wording.and_more(count)


class _Column(NamedTuple):
    heading: str
    cells: list[Text]
    is_numeric: bool = False

    @property
    def width(self) -> int:
        """Its width, with the gap before it.

        A long name folds rather than take the whole screen.
        """
        return 2 + min(max(text.cell_len for text in (Text(self.heading), *self.cells)), 30)


def _tables(columns: list[_Column], width: int) -> Iterator[Table]:
    """The columns as tables.

    Those that do not fit go into a further one, so no number is broken.
    """
    names, *others = columns
    groups = [[names]]
    for column in others:
        if sum(each.width for each in (*groups[-1], column)) - 2 > width and len(groups[-1]) > 1:
            groups.append([names])
        groups[-1].append(column)
    for group in groups:
        table = Table(box=None, pad_edge=False, header_style="bold")
        for heading, _cells, is_numeric in group:
            justify: Literal["left", "right"] = "right" if is_numeric else "left"
            table.add_column(Text(heading), justify=justify, overflow="fold")
        for row in zip(*(column.cells for column in group), strict=True):
            table.add_row(*row)
        yield table


def _numbers(summary: Summary, width: int) -> Iterator[RenderableType]:
    design, verdicts = summary.evaluation.design, summary.evaluation.verdicts
    cells = [(said(node.heading), result_words(design, node)) for node in headline_values(design)]
    if rows := [(heading, text) for heading, text in cells if text]:
        yield labelled(_("Results"), rows)
    for items in filter(None, (design.inner(listing.inner) for listing in design.scope.lists)):
        own = [verdicts[item.id] for item in items]
        columns = [
            _Column(capital(words(items[0].scope.item)), [Text(item.name) for item in items]),
            _Column(_("Verdict"), [Text(wording.verdict_text(v), COLOURS[v]) for v in own]),
        ]
        for node in headline_values(items[0]):
            if any(texts := [printable(result_words(item, node)) for item in items]):
                numeric = node.type is not None and node.type.sort == "number"
                texts_shown = [Text(text or "–") for text in texts]
                columns.append(_Column(printable(said(node.heading)), texts_shown, numeric))
        yield from _tables(columns, width)
    if summary.is_provisional:
        yield Text(_(wording.PROVISIONAL), "dim")


def _obstacles(summary: Summary) -> Iterator[RenderableType]:
    for effect, heading in wording.CONSEQUENCES.items():
        if rows := [row for each in summary.violated(effect) for row in (("", ""), *_rule(each))]:
            yield labelled(_(heading), rows[1:])
    if faults := [(step.key, step.data["fault"]) for each in summary.faults for step in each]:
        yield labelled(_("What cannot be computed"), faults[:_QUESTIONS_SHOWN])


def _rule(ruling: Ruling) -> Iterator[Row]:
    rule, step = ruling.rule, ruling.first.data
    yield Text(_("Finding"), "dim"), Text(printable(breach_text(ruling)), "bold")
    places = ruling.places
    rest = len(places) - _PLACES_SHOWN if len(places) > _PLACES_SHOWN + 1 else 0
    lines = [found_line(each) for each in places[: len(places) - rest]]
    if found := "\n".join([*lines, *(str(text) for _label, text in rest_row(rest))]):
        yield Text(_("Found"), "dim"), found
    if needs := requirement_text(ruling.first):
        yield Text(_("Needs"), "dim"), needs
    basis = f" ({_(_BASES[step['basis']])})" if step["basis"] in _BASES else ""
    yield Text(_("Clause"), "dim"), cited(step["clause"]) + basis
    if remedy := remedy_text(ruling):
        yield Text(_("Remedy"), "dim"), remedy
    if ruling.evidence:
        yield Text(_("Evidence"), "dim"), ruling.evidence
    # Evidence is given under this name, and `explain` takes it.
    yield Text(_("Rule"), "dim"), Text(rule.name, "dim")


def _estimates(summary: Summary) -> Iterator[RenderableType]:
    if rows := wording.estimate_rows(summary):
        shown = [*rows[:_QUESTIONS_SHOWN], *rest_row(len(rows) - _QUESTIONS_SHOWN)]
        yield labelled(_(wording.ESTIMATES), shown)


def _tables_read(summary: Summary) -> Iterator[RenderableType]:
    trails = trails_of(summary.evaluation.facts)
    passed = "; " + _("passed over {parts}")
    rows: list[Row] = [
        (
            each.name,
            each.brief + (passed.format(parts=each.passed_over) if each.passed_over else ""),
        )
        for each in trails[:_QUESTIONS_SHOWN]
    ]
    if rows:
        yield labelled(_("Tables read"), [*rows, *rest_row(len(trails) - len(rows))])


def _questions(summary: Summary) -> Iterator[RenderableType]:
    rows: list[Row] = []
    for path, node in summary.evaluation.missing.items():
        says, clause, row = said(node.says), cited(node.citation.clause), summary.row_of(path)
        lines = (
            f"{says} ({clause})" if clause else says,
            row and _("Listed in {rows}").format(rows=row),
        )
        rows.append((path, "\n".join(filter(None, lines))))
    if len(rows) > _QUESTIONS_SHOWN + 1:
        rest = wording.and_more(len(rows) - _QUESTIONS_SHOWN)
        rows[_QUESTIONS_SHOWN:] = [(rest, _("`--format json` lists them all."))]
    if rows:
        yield labelled(_("Missing"), rows)


def print_explanation(screen: Console, lines: list[Line]) -> None:
    styles = {"step": "bold", "heading": "bold underline", "input": "green", "detail": ""}
    for line in lines:
        text = Text.assemble((line.text, styles[line.role]))
        if line.aside:
            text.append(f"  [{line.aside}]", "cyan")
        room = max(screen.width - len(line.branch), 30) if screen.is_terminal else len(text) + 1
        stem = line.branch.replace("├─", "│ ").replace("└─", "  ")
        for index, part in enumerate(text.wrap(screen, room)):
            part.rstrip()
            screen.print(
                Text.assemble((stem if index else line.branch, "dim"), part), soft_wrap=True
            )
