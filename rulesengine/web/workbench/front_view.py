"""An item as seen from the front: what stands in it at which height, on the values of its plot."""

from collections.abc import Container
from math import inf
from typing import Any

from rulesengine.packs.nodes import Input, Listing
from rulesengine.presentation.layout import Plot
from rulesengine.presentation.reading import presentation_of
from rulesengine.quantities.display import magnitude
from rulesengine.render.document.fragments import plotted
from rulesengine.render.document.step_text import text_of
from rulesengine.render.drawings.enclosure.profile import continued, level_of, lines_of, points_of
from rulesengine.render.phrases import ROUNDED, said
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.items import Item
from rulesengine.results.outline import Outline
from rulesengine.web.workbench.field_pointers import FieldPointers


def fronts_of(
    evaluation: Evaluation, pointers: FieldPointers, wanted: Container[str]
) -> dict[str, dict[str, Any]]:
    """The front views, by the pointer of each list whose items have a height to set."""
    fronts, row = {}, presentation_of(evaluation.pack).row
    for _, item, plot in plotted(Outline(evaluation), wanted):
        for point in plot.points:
            listing, node = point.items and point.items.node, point.height and point.height.node
            height = item.number(plot.height)
            if isinstance(listing, Listing) and isinstance(node, Input) and height and height > 0:
                fronts[pointers.of(item.prefix + listing.key).pointer] = {
                    "key": node.key,
                    "height": magnitude(height, node.unit),
                    "width": (item.number(row.width) or 0) / height if row else 0,
                    "quantity": said(plot.quantity),
                    "items": _items(item, plot, item.items(point.items), node),
                    **_background(item, plot),
                }
    return fronts


def _items(holder: Item, plot: Plot, items: list[Item], height: Input) -> list[dict[str, Any]]:
    """Each item's name, height, value and limit.

    `rank` is 0 for the one nearest its limit, which is the holder's unless it has its own.
    """
    points = {each.item.id: each for each in points_of(holder, plot, 1)}
    shared = holder.number(plot.limit.name) or inf
    margins = {key: (e.limit if e.shown_limit else shared) - e.value for key, e in points.items()}
    limited = sorted((e.id for e in items if margins.get(e.id, inf) < inf), key=margins.__getitem__)
    ranks = {key: rank for rank, key in enumerate(limited)}
    found = []
    for item in items:
        point, at = points.get(item.id), item.value(height)
        found.append(
            {
                "name": item.name,
                "at": magnitude(at, height.unit) if isinstance(at, float) else None,
                "value": text_of(point.shown, ROUNDED) if point else "",
                "limit": text_of(point.shown_limit, ROUNDED) if point and point.shown_limit else "",
                "exceeds": bool(point and point.exceeds),
                "rank": ranks.get(item.id),
            }
        )
    return found


def _background(item: Item, plot: Plot) -> dict[str, Any]:
    """The colours and marks behind the items.

    `stops` has shares of the height, each with its warmth: 0 at the base, and 1 at the limit.
    """
    base = item.number(plot.base.name)
    if base is None or not (lines := lines_of(item, plot, base)):
        return {"stops": [], "marks": []}
    line = max(lines, key=max)
    span = (item.number(plot.limit.name) or max(line)[0]) - base
    corners = (*continued(line, base)[1:], *line)
    marks = ((level_of(item, level), item.find(name)) for level, name in plot.marks)
    return {
        "stops": [(level, (value - base) / span if span > 0 else 2) for value, level in corners],
        "marks": [(level, text_of(step, ROUNDED)) for level, step in marks if level and step],
    }
