"""The row of boxes from the front and from above, with its covered faces."""

from collections.abc import Iterator
from math import ceil, cos, pi, sin
from textwrap import wrap
from typing import NamedTuple

from rulesengine.presentation.layout import RowOfBoxes
from rulesengine.render.document.colours import ACCENT, INK, PALE, QUIET, RULE, SKY, TONES, WHITE
from rulesengine.render.document.model import PAGE_WIDTH, Drawing, Label, Shape, box
from rulesengine.render.document.step_text import shortened, text_of
from rulesengine.render.phrases import ROUNDED
from rulesengine.render.translations import N_, _
from rulesengine.results.items import Item
from rulesengine.results.outline import Outline

_PER_DRAWING = 12
_LEFT, _ROOM, _TOP = 62, 560, 12
_FACE = 5
_FILLS = {"covered": "#3d4856", "exposed": SKY, "unknown": WHITE}
_FACE_NAMES = {
    "covered": N_("covered face"),
    "exposed": N_("exposed face"),
    "unknown": N_("unknown face"),
}
# More lines than these would only blacken a box.
_MOST_LINES = 12
# The corners of a fan's blade, each a distance and an angle from its hub.
_BLADE = ((0, 0), (3.4, -0.5), (6.4, 0.1), (6.2, 0.6), (3, 0.35))
Marks = Iterator[Shape | Label]


class _Box(NamedTuple):
    """An item at its place and size in the drawing."""

    item: Item
    left: float
    width: float
    height: float
    depth: float

    @property
    def text_size(self) -> float:
        return 10.5 if self.width >= 60 else 9


def row_drawings(outline: Outline, row: RowOfBoxes | None) -> list[Drawing]:
    """The drawings of the row of boxes. A long row continues in further drawings."""
    if not row:
        return []
    items = outline.root.items(row.items) if row.items else [outline.root]
    if not items:
        return []
    length = ceil(len(items) / ceil(len(items) / _PER_DRAWING))
    starts = range(0, len(items), length)
    return [_drawing(outline, row, items[start : start + length]) for start in starts]


def _boxes(row: RowOfBoxes, items: list[Item]) -> list[_Box]:
    """The items as boxes, to scale except that none is too small to label.

    A missing size is drawn as typical.
    """
    sizes = [
        [item.number(name) or 0 for item in items] for name in (row.width, row.height, row.depth)
    ]
    largest = max(map(max, sizes))
    widths, heights, depths = (
        [size if size > 0 else max(*each, largest / 3, 1e-9) for size in each] for each in sizes
    )
    scale = min(_ROOM / sum(widths), 150 / max(heights), 70 / max(depths))
    widths = [max(width * scale, min(64, _ROOM / len(items))) for width in widths]
    squeeze = min(1, _ROOM / sum(widths))
    left = _LEFT + (_ROOM - sum(widths) * squeeze) / 2
    boxes = []
    for item, width, height, depth in zip(items, widths, heights, depths, strict=True):
        boxes.append(
            _Box(item, left, width * squeeze, max(height * scale, 64), max(depth * scale, 28))
        )
        left += width * squeeze
    return boxes


def _drawing(outline: Outline, row: RowOfBoxes, items: list[Item]) -> Drawing:
    boxes = _boxes(row, items)
    floor = _TOP + max(each.height for each in boxes)
    names = [_name_lines(each) for each in boxes]
    lines = max(map(len, names))
    rear = floor + 26 + 12 * lines
    front = rear + max(each.depth for each in boxes)
    start, end = boxes[0].left, boxes[-1].left + boxes[-1].width
    marks: list[Shape | Label] = []
    for each, label in zip(boxes, names, strict=True):
        marks += _from_the_front(outline, row, each, floor)
        middle, points = each.left + each.width / 2, each.text_size
        for index, line in enumerate(label):
            marks.append(Label(middle, floor + 14 + 12 * index, line, INK, size=points, bold=True))
        if width := each.item.find(row.width):
            marks.append(Label(middle, rear - 11, text_of(width), INK, size=points, step=width.key))
        marks += _from_above(row, each, rear)
    marks.append(Shape([(start - 8, floor), (end + 8, floor)], INK, width=1.4))
    first = boxes[0]
    for title, name, middle in (
        (_("Front view"), row.height, floor - first.height / 2),
        (_("Plan"), row.depth, rear + first.depth / 2),
    ):
        marks.append(Label(start - 9, middle - 2, title, QUIET, "end"))
        if (size := first.item.find(name)) and len({each.number(name) for each in items}) == 1:
            marks.append(Label(start - 9, middle + 10, text_of(size), INK, "end", step=size.key))
    marks.append(Label(end + 6, rear + 6, _("rear"), QUIET, "start", 9.5))
    marks.append(Label(end + 6, rear + boxes[-1].depth, _("front"), QUIET, "start", 9.5))
    states = {mark.face["state"] for mark in marks if isinstance(mark, Shape) and mark.face}
    shown = [state for state in _FILLS if state in states or (states and state != "unknown")]
    pitch = max((40 + 5 * len(_(_FACE_NAMES[state])) for state in shown), default=0)
    for index, state in enumerate(shown):
        x = _LEFT + _ROOM / 2 + (index - len(shown) / 2) * pitch + 8
        marks.append(Shape(box(x, front + 12, 16, _FACE + 1), QUIET, _FILLS[state], 0.5))
        marks.append(Label(x + 21, front + 18.5, _(_FACE_NAMES[state]), QUIET, "start"))
    return Drawing(_("From the front and from above"), PAGE_WIDTH, front + 26, marks)


def _from_the_front(outline: Outline, row: RowOfBoxes, each: _Box, floor: float) -> Marks:
    item, left, width, height = each[:4]
    top, middle = floor - height, left + width / 2
    yield Shape(box(left, top, width, height), INK, PALE, tooltip=item.name)
    for level in _divisions((item.number(row.partitions) or 0) + 1):
        y = top + height * level
        yield Shape([(left, y), (left + width, y)], RULE)
    for share in _divisions(item.number(row.parts) or 1):
        x = left + width * share
        yield Shape([(x, top), (x, floor)], QUIET, dashed=True)
    if item.holds(row.openings):
        for y in (top + 10, top + 13, top + 16, floor - 6, floor - 9, floor - 12):
            yield Shape([(middle - width / 4, y), (middle + width / 4, y)], QUIET)
    if item.holds(row.fan):
        y = floor - 10
        yield Shape([(middle, y)], ACCENT, WHITE, radius=7.5)
        for blade in range(5):
            corners = ((reach, 2 * pi * blade / 5 + turn) for reach, turn in _BLADE)
            yield Shape([(middle + r * cos(a), y + r * sin(a)) for r, a in corners], fill=ACCENT)
    yield from _face(row, item, "top", box(left, top, width, _FACE))

    size = each.text_size
    verdict = outline.evaluation.verdicts.get(item.id, outline.evaluation.verdict)
    shown = [entry for name in row.shows if (entry := item.find(name))]
    if shown:
        # What a box shows is what its top has to bear, so it stands there, clear of the outlet.
        y, room = top + (28 if item.holds(row.openings) else 17), min(width - 4, 52)
        strong, tint = TONES[verdict]
        yield Shape(box(middle - room / 2, y - 8, room, 12 * len(shown) + 4), strong, tint, 0.5)
        for index, entry in enumerate(shown):
            text = shortened(text_of(entry, ROUNDED), 10)
            yield Label(middle, y + 3.5 + 12 * index, text, strong, size=size, step=entry.key)


def _name_lines(each: _Box) -> list[str]:
    """A box's name on at most two lines.

    A long one keeps its end, where names most often differ.
    """
    room = max(int(each.width / (0.6 * each.text_size)), 4)
    name = " ".join(each.item.name.split()) if each.item.title else ""
    lines = wrap(name, room)
    return lines if len(lines) <= 2 else [lines[0], f"…{name[1 - room :]}"]


def _divisions(count: float) -> list[float]:
    return [index / count for index in range(1, int(count))] if count <= _MOST_LINES else []


def _from_above(row: RowOfBoxes, each: _Box, rear: float) -> Marks:
    outer = box(each.left, rear, each.width, each.depth)
    inner = box(each.left + _FACE, rear + _FACE, each.width - 2 * _FACE, each.depth - 2 * _FACE)
    yield Shape(outer, fill=PALE)
    for start, face in enumerate(("rear", "right", "front", "left")):
        end = (start + 1) % 4
        yield from _face(row, each.item, face, [outer[start], outer[end], inner[end], inner[start]])
    yield Shape([*outer, outer[0]], INK)


def _face(row: RowOfBoxes, item: Item, face: str, points: list[tuple[float, float]]) -> Marks:
    if face in row.faces:
        entry = item.find(row.faces[face])
        value = entry.data.get("value") if entry else None
        state = "unknown" if value is None else "covered" if value == "covered" else "exposed"
        position = str(item.position)
        yield Shape(
            points,
            QUIET,
            _FILLS[state],
            0.4,
            tooltip=f"{item.name}, {face}: {state}",
            face={"item": item.id, "position": position, "face": face, "state": state},
        )
