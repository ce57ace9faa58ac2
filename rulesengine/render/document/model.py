"""What a report is made of. It is all plain text and numbers; a renderer adds the markup."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from rulesengine.render.document.colours import TONES
from rulesengine.render.maths.notation import Maths, linear
from rulesengine.render.translations import language

# In the units of a drawing.
PAGE_WIDTH = 660


class Span(NamedTuple):
    """A run of text. `step` is the id of the step that it leads to.

    `style` is strong, quiet, small, code, clause, or a verdict, whose colour it takes as a badge.
    """

    text: str
    step: str = ""
    style: str = ""
    # If it is there, it is typeset in place of the text.
    maths: Maths | None = None


class Bar(NamedTuple):
    """A bar across this share of its cell."""

    share: float


Cell: TypeAlias = list[Span]


BREAK = Span("\n")


def plain(text: str, style: str = "") -> Cell:
    return [Span(text, style=style)] if text else []


def typeset(maths: Maths, style: str = "") -> Span:
    return Span(linear(maths), style=style, maths=maths)


def prose(text: str, style: str = "", names: str = "") -> Cell:
    """A pack's or our own sentence as a cell.

    Backticks mark a name, so it is not for a design's text. In English a name reads as words,
    unless `names` gives it a style of its own. In any other language it would read as an English
    word, so it is set as code.

    >>> [span.text for span in prose("Give `rated_current` too.")]
    ['Give ', 'rated current', ' too.']
    """
    names = names or ("" if language() == "en" else "code")
    spans = []
    for index, part in enumerate(re.split(r"`([^`]+)`", text)):
        if index % 2 and names:
            spans += plain(part, names)
        else:
            spans += plain(re.sub(r"_|(?<=[a-z])\.", " ", part) if index % 2 else part, style)
    return spans


def joined(cells: Iterable[Cell], separator: Span = BREAK) -> Cell:
    return [span for cell in cells if cell for span in (separator, *cell)][1:]


def anchor(step: str) -> str:
    """A name for a step that is safe in any markup, whatever its item is called."""
    digest = hashlib.blake2s(step.encode("utf-8", "surrogatepass"), digest_size=8)
    return f"step-{digest.hexdigest()}"


class Column(NamedTuple):
    """A column of a table.

    `width` is a share of the table's, in proportion to the other columns'.
    """

    title: str
    width: float
    right: bool = False


@dataclass(slots=True)
class Row:
    """A row of a table.

    The first cell spans any columns that have none. Links to `targets` land here.

    `style` is group, for a heading within the table, or total.
    """

    cells: list[Cell | Bar]
    style: str = ""
    targets: list[str] = field(default_factory=list)


@dataclass
class Table:
    columns: list[Column]
    rows: list[Row]
    # A row for each of a great many items, which a PDF sets as plain lines.
    is_bulk: bool = False
    is_dense: bool = False
    kind = "table"


@dataclass
class Heading:
    text: str
    kind = "heading"


@dataclass
class Paragraph:
    spans: Cell
    kind = "paragraph"


@dataclass
class Notice:
    """A box that cannot be missed, in the colour of the verdict `tone`."""

    tone: str
    title: str
    text: str
    large: bool = False
    kind = "notice"


@dataclass
class Shape:
    """A line through `points`, closed if it has a fill; or a circle about one point."""

    points: list[tuple[float, float]]
    stroke: str = "none"
    fill: str = "none"
    width: float = 0.8
    dashed: bool = False
    radius: float = 0
    step: str = ""
    tooltip: str = ""
    # For a face of an item: what a page needs to make it clickable.
    face: dict[str, str] = field(default_factory=dict)
    kind = "shape"


def box(left: float, top: float, width: float, height: float) -> list[tuple[float, float]]:
    """A rectangle's corners, clockwise from the top left."""
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]


@dataclass
class Label:
    """Text on the baseline `y`. `align` is start, middle or end."""

    x: float
    y: float
    text: str
    colour: str
    align: str = "middle"
    size: float = 10.5
    bold: bool = False
    step: str = ""
    kind = "label"


@dataclass
class Drawing:
    """Shapes and labels, in units of which the page is `PAGE_WIDTH` wide."""

    title: str
    width: float
    height: float
    marks: list[Shape | Label]
    kind = "drawing"


@dataclass
class Beside:
    """On paper, two runs of blocks side by side. `share` of the width is the left one's."""

    left: "list[Block]"
    right: "list[Block]"
    share: float
    kind = "beside"


Block: TypeAlias = Table | Heading | Paragraph | Notice | Drawing | Beside


def titled(title: str, remark: str, columns: list[Column], rows: list[Row]) -> list[Block]:
    """A table under its heading, or nothing if it has no rows."""
    remarks = [Paragraph(plain(remark, "quiet"))] if remark else []
    return [Heading(title), *remarks, Table(columns, rows)] if rows else []


def pairs_table(pairs: list[tuple[Cell, Cell]], label_share: float = 0.5, across: int = 2) -> Table:
    """Labels and values, `across` pairs to a row."""
    cells: list[Cell | Bar] = [cell for pair in pairs for cell in pair]
    cells += [[], []] * (-len(pairs) % across)
    columns = [Column("", label_share), Column("", 1 - label_share)] * across
    starts = range(0, len(cells), len(columns))
    return Table(columns, [Row(cells[start : start + len(columns)]) for start in starts])


def _room_for(span: Span) -> int:
    """The width that a span needs, in letters. A badge is bold, and has a margin."""
    return len(span.text) + (3 if span.style in TONES else 0)


def fitted(table: Table) -> Table:
    """The table with each column as wide as its text asks, within reason."""
    whole = [row.cells for row in table.rows if len(row.cells) == len(table.columns)]
    columns = []
    for index, column in enumerate(table.columns):
        cells = (row[index] for row in whole)
        lengths = (sum(map(_room_for, cell)) for cell in cells if isinstance(cell, list))
        # A long title may take two lines, so that it does not squeeze the words of the others.
        title = max(
            min(len(column.title), 14), len(column.title) // 2, *map(len, column.title.split())
        )
        columns.append(column._replace(width=min(max(title, 5, *lengths), 26) + 3))
    return Table(columns, table.rows)


@dataclass
class Chapter:
    title: str
    blocks: list[Block]
    badge: Cell = field(default_factory=list)
    new_page: bool = True
    # A line under the title, and a shorter title for where space is tight.
    caption: str = ""
    short_title: str = ""
    # On paper it is set smaller, where that keeps it to one page.
    may_shrink: bool = False


@dataclass
class Report:
    title: str
    name: str
    standard: str
    subtitle: str
    # Said on every page, so that none can pass for a signed one or for the plain standard's.
    status: list[Span]
    digest: str
    summary: list[Block]
    # On the first page if there is room.
    picture: list[Block]
    # Scope, record and signatures: on the first page however long the summary is.
    closing: list[Block]
    chapters: list[Chapter]
    # A short report has no contents, no working and no trace.
    is_full: bool = True
