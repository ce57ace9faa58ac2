"""The report's drawings and trace for use in another page, with `trace.css` and `trace.js`."""

from collections.abc import Container, Iterator

from rulesengine.presentation.layout import Plot
from rulesengine.presentation.reading import presentation_of
from rulesengine.render.document.calculation_sheets import sheets_of, subject_of
from rulesengine.render.document.html import asset, macros
from rulesengine.render.document.links import linked_steps
from rulesengine.render.document.model import Drawing
from rulesengine.render.document.trace_steps import PageTrace
from rulesengine.render.drawings.enclosure.profile import plot_drawing
from rulesengine.render.drawings.enclosure.row import row_drawings
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Item
from rulesengine.results.outline import Outline

__all__ = ["asset", "plot_svgs", "plotted", "row_svg", "step_html", "trace_html"]


def row_svg(evaluation: Evaluation) -> str:
    """The drawing of the row of sections.

    Empty if the pack draws no row. A long row is several `svg` elements.
    """
    drawings = row_drawings(Outline(evaluation), presentation_of(evaluation.pack).row)
    return "".join(map(macros("blocks.html").drawing, drawings))


def plot_svgs(evaluation: Evaluation, only: Container[str] | None = None) -> dict[str, str]:
    """The plots by the id of their item, such as `sections[incomer]`.

    With `only`, it draws just those items' plots, narrow enough to fit beside a form.
    """
    plots: dict[str, str] = {}
    for item, drawing in _plots(Outline(evaluation), only):
        plots[item] = plots.get(item, "") + str(macros("blocks.html").drawing(drawing))
    return plots


def _plots(outline: Outline, only: Container[str] | None = None) -> Iterator[tuple[str, Drawing]]:
    for item, subject, plot in plotted(outline, only):
        if drawing := plot_drawing(subject, plot, is_narrow=only is not None):
            yield item.id, drawing


def plotted(outline: Outline, only: Container[str] | None) -> Iterator[tuple[Item, Item, Plot]]:
    """Each item that has a plot, with the item that the plot is about."""
    for item, parts in sheets_of(outline, presentation_of(outline.pack)):
        if only is not None and item.id not in only:
            continue
        for part in parts:
            if isinstance(part, Plot) and (subject := subject_of(item, part)):
                yield item, subject, part


def trace_html(evaluation: Evaluation) -> str:
    """The relevant trace as HTML, with any further steps that the plots link to."""
    outline = Outline(evaluation)
    linked = linked_steps([drawing for _item, drawing in _plots(outline)])
    return str(macros("trace.html").trace(PageTrace(outline, linked)))


def step_html(evaluation: Evaluation, step: str) -> str:
    """One step as HTML. Raises `KeyError` if there is no such step."""
    entry = evaluation.relevant.step(step)
    return str(macros("trace.html").step(Outline(evaluation), evaluation.steps, entry))
