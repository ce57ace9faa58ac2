"""A quantity against height, with points at their heights and limits.

Only positions are worked out here. Apart from the scales, every number shown is a step's.
"""

from collections.abc import Iterator
from math import ceil, floor, inf, isclose, log10
from typing import NamedTuple

from rulesengine.presentation.layout import Name, Plot
from rulesengine.quantities.display import magnitude, number_text
from rulesengine.quantities.units import Unit
from rulesengine.render.document.colours import ACCENT, INK, PALE, QUIET, RULE, TONES, WHITE
from rulesengine.render.document.model import PAGE_WIDTH, Drawing, Label, Shape, box
from rulesengine.render.document.step_text import abridged, shortened, text_of
from rulesengine.render.phrases import ROUNDED, local_unit, numeral, said
from rulesengine.render.translations import _, pgettext
from rulesengine.results.items import Item, Step

_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 450, 34, 224
# A narrow plot names no points, so its text comes out larger in a narrow column.
_NARROW_RIGHT = 335
_LINE = 13
_RED = TONES["fail"][0]
Marks = Iterator[Shape | Label]
# A value in base units, and a share of the height.
Corner = tuple[float, float]


class PlotPoint(NamedTuple):
    name: str
    level: float
    value: float
    limit: float
    shown: Step
    shown_limit: Step | None
    item: Item

    @property
    def exceeds(self) -> bool:
        return self.value > self.limit and not isclose(self.value, self.limit)


class _Scale(NamedTuple):
    """The horizontal scale of a plot, in the unit that is shown."""

    unit: Unit
    ticks: list[float]
    right: int

    def x(self, value: float) -> float:
        return self.at(magnitude(value, self.unit))

    def at(self, shown: float) -> float:
        share = (shown - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return _LEFT + (self.right - _LEFT) * share


def _y(level: float) -> float:
    return _BOTTOM - (_BOTTOM - _TOP) * min(max(level, 0), 1)


def _ticks(low: float, high: float) -> list[float]:
    """Round numbers from at most `low` to at least `high`.

    >>> _ticks(33, 78)
    [30.0, 40.0, 50.0, 60.0, 70.0, 80.0]
    """
    span = max(high - low, abs(high) * 1e-3, 1e-6)
    power = 10.0 ** floor(log10(span / 7))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if span / (power * factor) <= 7)
    first = floor(low / step)
    return [index * step for index in range(first, max(ceil(high / step), first + 1) + 1)]


def plot_drawing(item: Item, plot: Plot, is_narrow: bool = False) -> Drawing | None:
    """An item's plot. None where there is nothing to plot, as when the values are withheld."""
    height, base = item.number(plot.height), item.number(plot.base.name)
    if not (plot.height and plot.base.name and height and height > 0) or base is None:
        return None
    lines = lines_of(item, plot, base)
    points = sorted(points_of(item, plot, height), key=lambda point: point.limit - point.value)
    if not lines and not points:
        return None
    ticks = _ticks_across(_values_across(item, plot, base, lines, points), plot.base.name.node.unit)
    scale = _Scale(plot.base.name.node.unit, ticks, _NARROW_RIGHT if is_narrow else _RIGHT)
    marks = [*_axes(plot, scale, height, plot.height.node.unit), *_references(item, plot, scale)]
    marks += _curves(lines, base, scale)
    if not is_narrow:
        marks += _names(points, scale)
    marks += [*_marked(item, plot, scale), *_dots(points, scale)]
    width = PAGE_WIDTH if points and not is_narrow else scale.right + 50
    return Drawing(said(plot.title), width, _BOTTOM + 34, marks)


def _values_across(
    item: Item, plot: Plot, base: float, lines: list[tuple[Corner, ...]], points: list[PlotPoint]
) -> list[float]:
    """Every value that the horizontal scale must take in, in base units."""
    values = [base, *(value for line in lines for value, _ in line)]
    values += [each for point in points for each in (point.value, point.limit) if each != inf]
    named = (plot.limit.name, *(name for _, name in plot.marks))
    return values + [value for name in named if (value := item.number(name)) is not None]


def _ticks_across(values: list[float], unit: Unit) -> list[float]:
    """The ticks of the horizontal scale, with a little room on either side of the values."""
    low, high = magnitude(min(values), unit), magnitude(max(values), unit)
    return _ticks(low - (high - low) / 50, high + (high - low) / 20)


def _curves(lines: list[tuple[Corner, ...]], base: float, scale: _Scale) -> Marks:
    """Each line, and its dashed continuation to the floor."""
    for line in lines:
        yield Shape([(scale.x(x), _y(y)) for x, y in line], ACCENT, width=2)
        if below := [(scale.x(x), _y(y)) for x, y in continued(line, base)]:
            yield Shape(below, ACCENT, width=1.2, dashed=True)


def lines_of(item: Item, plot: Plot, base: float) -> list[tuple[Corner, ...]]:
    boxes = item.items(plot.lines) if plot.lines else [item]
    return list(dict.fromkeys(filter(None, (_line(each, plot, base) for each in boxes))))


def level_of(item: Item, level: Name | float) -> float | None:
    return level if isinstance(level, float) else item.number(level)


def _line(item: Item, plot: Plot, base: float) -> tuple[Corner, ...]:
    corners = []
    for level, name in plot.through:
        rise, share = item.number(name), level_of(item, level)
        if rise is None or share is None:
            return ()
        corners.append((base + rise, share))
    return tuple(dict.fromkeys(corners))


def continued(line: tuple[Corner, ...], base: float) -> list[Corner]:
    """The first stretch of a line, carried on down to the floor but never to less than `base`.

    >>> continued(((50, 0.5), (60, 1)), base=35)
    [(50, 0.5), (40.0, 0)]
    """
    if len(line) < 2 or line[1][1] <= line[0][1] or not base <= line[0][0] <= line[1][0]:
        return []
    (value, level), (next_value, next_level) = line[:2]
    slope = (next_value - value) / (next_level - level)
    if value - slope * level >= base:
        return [line[0], (value - slope * level, 0)]
    return [line[0], (base, 0)]


def points_of(item: Item, plot: Plot, height: float) -> Iterator[PlotPoint]:
    for point in plot.points:
        members = item.items(point.items) if point.items else [item]
        for each in members:
            value, shown = each.number(point.value), each.find(point.value)
            if value is not None and shown:
                at, limit = each.number(point.height), each.number(point.limit)
                yield PlotPoint(
                    each.name if point.items else said(point.label),
                    1 if at is None else at / height,
                    value,
                    inf if limit is None else limit,
                    shown,
                    None if limit is None else each.find(point.limit),
                    each,
                )


def _axes(plot: Plot, scale: _Scale, height: float, unit: Unit) -> Marks:
    yield Shape(box(_LEFT, _TOP, scale.right - _LEFT, _BOTTOM - _TOP), RULE, PALE)
    for tick in scale.ticks:
        x = scale.at(tick)
        yield Shape([(x, _TOP), (x, _BOTTOM)], RULE, width=0.4)
        yield Label(x, _BOTTOM + 14, numeral(number_text(tick)), QUIET)
    across = ", ".join(
        filter(None, (shortened(said(plot.quantity), 60), local_unit(scale.unit.text)))
    )
    yield Label((_LEFT + scale.right) / 2, _BOTTOM + 29, across, QUIET)
    top = magnitude(height, unit)
    for tick in _ticks(0, top):
        if 0 <= tick <= top:
            y = _y(tick / top) if top else _BOTTOM
            yield Shape([(_LEFT, y), (scale.right, y)], RULE, width=0.4)
            yield Label(_LEFT - 6, y + 3.5, numeral(number_text(tick)), QUIET, "end")
    yield Label(_LEFT - 6, _TOP - 9, local_unit(unit.text), QUIET, "end")


def _references(item: Item, plot: Plot, scale: _Scale) -> Marks:
    """The base and the limit, as upright lines named on rows of their own."""
    for (label, name), colour, y in ((plot.base, QUIET, _TOP - 9), (plot.limit, _RED, _TOP - 22)):
        value, entry = item.number(name), item.find(name)
        if value is not None and entry:
            x = scale.x(value)
            yield Shape([(x, y + 3), (x, _BOTTOM)], colour, dashed=True)
            align = "start" if x < _LEFT + 70 else "middle"
            text = f"{shortened(said(label), 24)} {text_of(entry, ROUNDED)}"
            yield Label(x - 4 if align == "start" else x, y, text, colour, align, step=entry.key)


def _marked(item: Item, plot: Plot, scale: _Scale) -> Marks:
    for level, name in plot.marks:
        value, entry, share = item.number(name), item.find(name), level_of(item, level)
        if value is not None and entry and share is not None:
            x, y = scale.x(value), _y(share)
            yield Shape(box(x - 2.5, y - 2.5, 5, 5), fill=ACCENT, step=entry.key)
            # Limits stand to the right of the line, so a label goes to the left where it can.
            if share < 0.9 and x > _LEFT + 58:
                left, top = x - 55, y - 18
            else:
                left, top = x - 55 if x > scale.right - 56 else x + 7, y + 4
            text = shortened(text_of(entry, ROUNDED), 10)
            yield Shape(box(left, top, 48, 13), RULE, WHITE, 0.4)
            yield Label(left + 24, top + 10, text, ACCENT, bold=True, step=entry.key)


def _names(points: list[PlotPoint], scale: _Scale) -> Marks:
    """The labels of the points, as far as there is room.

    `points` begins with those nearest their limits.
    """
    room = (_BOTTOM - _TOP) // _LINE - 1
    named = sorted(points[:room], key=lambda point: -point.level)
    y = _TOP - _LINE + 2.0
    for index, point in enumerate(named):
        y = min(max(_y(point.level), y + _LINE), _BOTTOM - _LINE * (len(named) - index))
        start = (scale.x(point.value), _y(point.level))
        yield Shape([start, (_RIGHT, start[1]), (_RIGHT + 18, y)], RULE, width=0.6)
        colour = _RED if point.exceeds else INK
        yield Label(_RIGHT + 22, y + 3.5, abridged(point.name, 12), colour, "start", bold=True)
        for x, entry in ((_RIGHT + 160, point.shown), (PAGE_WIDTH - 2, point.shown_limit)):
            if entry:
                yield Label(x, y + 3.5, text_of(entry, ROUNDED), colour, "end", step=entry.key)
    if named:
        yield Shape([(_RIGHT + 122, _TOP - 12.5)], ACCENT, WHITE, 1.2, radius=3)
        yield Label(_RIGHT + 160, _TOP - 9, pgettext("plot", "value"), QUIET, "end")
        yield _limit_mark(PAGE_WIDTH - 32, _TOP - 12.5)
        yield Label(PAGE_WIDTH - 2, _TOP - 9, _("limit"), QUIET, "end")
    if len(points) > room:
        yield Label(
            PAGE_WIDTH - 2, _BOTTOM + 14, _("Named: those nearest a limit"), QUIET, "end", 9.5
        )


def _dots(points: list[PlotPoint], scale: _Scale) -> Marks:
    for point in reversed(points):
        y = _y(point.level)
        if limit := point.shown_limit:
            yield _limit_mark(scale.x(point.limit), y, limit.key, f"{point.name}: {text_of(limit)}")
        stroke, fill = (_RED, _RED) if point.exceeds else (ACCENT, WHITE)
        tooltip = f"{point.name}: {text_of(point.shown, ROUNDED)}"
        centre = [(scale.x(point.value), y)]
        yield Shape(centre, stroke, fill, 1.2, radius=3, step=point.shown.key, tooltip=tooltip)


def _limit_mark(x: float, y: float, step: str = "", tooltip: str = "") -> Shape:
    return Shape([(x, y - 4), (x, y + 4), (x - 6, y)], fill=_RED, step=step, tooltip=tooltip)
