"""The signature fields of a PDF: what each one claims, and where its box is drawn.

Nothing here checks a signature. `certificates.py` does that.
"""

import re
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any, NamedTuple

from rulesengine.audit.pdf_attachments import of_kind, opened
from rulesengine.audit.signatures import TIME_FORMAT

if TYPE_CHECKING:
    from pypdf import PageObject

# A field with one of these can run a script, or bring other annotations with it.
_UNSAFE_KEYS = {"/A", "/AA", "/Kids", "/Parent"}
# An annotation with this flag keeps its size on screen, and so may outgrow its place on the page.
_NO_ZOOM = 8
_LARGEST_SHARE_OF_PAGE = 0.1
# A letter's width, and its reach below and above the line, as shares of the font's size.
_LETTER_WIDTH, _DESCENT, _ASCENT = 0.6, 0.2, 0.8
_HEX_STRING = re.compile(rb"<[0-9A-Fa-f\s]*>")
_DATE = re.compile(r"D:(\d{14})(?:([+-]\d\d)'?(\d\d)?)?")


class SignatureField(NamedTuple):
    field: str
    name: str
    role: str
    # UTC, as in 2026-03-01T09:30:00Z. Empty if it states none.
    time: str
    # The start and length of the two parts that it signs. Empty if more than its value is left out.
    byte_range: tuple[int, ...]

    @property
    def signed_length(self) -> int:
        return sum(self.byte_range[2:])


class Box(NamedTuple):
    """The part of a page where a signature is shown. Its signer may have drawn anything there."""

    page: int
    is_large: bool
    covers_text: bool


def is_signature_field(annotation: Any) -> bool:
    return (
        isinstance(annotation, dict)
        and (annotation.get("/Subtype"), annotation.get("/FT")) == ("/Widget", "/Sig")
        and _UNSAFE_KEYS.isdisjoint(annotation)
    )


def is_signed(field: Any) -> bool:
    """Whether a field holds a signature. A time stamp on the whole file is nobody's signature."""
    has_value = "/V" in field and isinstance(field["/V"], dict)
    return has_value and field["/V"].get("/Type") != "/DocTimeStamp"


def is_visible(annotation: Any) -> bool:
    left, bottom, right, top = _corners(annotation)
    return left < right and bottom < top


def may_be_signed(data: bytes) -> bool:
    """Whether the bytes have `/ByteRange`. Every signature and time stamp has it, uncompressed."""
    return b"/ByteRange" in data


def signature_fields(data: bytes, file: str) -> list[SignatureField]:
    """The PDF's signature fields that are signed, oldest first."""
    found = []
    with opened(data, file) as reader:
        form: Any = reader.root_object.get("/AcroForm")
        fields = of_kind(dict, form).get("/Fields") if form else None
        if not fields:
            return []
        for field in [of_kind(dict, each) for each in of_kind(list, fields)]:
            if field.get("/FT") == "/Sig" and is_signed(field):
                name, value = str(field.get("/T")), field["/V"]
                signer, role = (str(value[e]) if e in value else "" for e in ("/Name", "/Reason"))
                time = utc_time(str(value.get("/M")))
                found.append(SignatureField(name, signer, role, time, _byte_range(value, data)))
    return sorted(found, key=lambda each: each.signed_length)


def signature_boxes(data: bytes, file: str) -> list[Box]:
    boxes = []
    with opened(data, file) as reader:
        for number, page in enumerate(reader.pages, 1):
            annotations: list[Any] = [each.get_object() for each in page.annotations or ()]
            shown = [each for each in annotations if is_signature_field(each) and is_visible(each)]
            if shown:
                boxes.append(_box(number, page, shown))
    return boxes


def utc_time(date: str) -> str:
    """A PDF date in UTC, or an empty string if it is no date.

    >>> utc_time("D:20260301103000+01'00'"), utc_time("soon")
    ('2026-03-01T09:30:00Z', '')
    """
    if not (found := _DATE.match(date)):
        return ""
    text = found[1] + (found[2] or "+00") + (found[3] or "00")
    try:
        return datetime.strptime(text, "%Y%m%d%H%M%S%z").astimezone(UTC).strftime(TIME_FORMAT)
    except (ValueError, OverflowError):
        return ""


def _byte_range(value: Any, data: bytes) -> tuple[int, ...]:
    if "/ByteRange" not in value:
        return ()
    match of_kind(list, value["/ByteRange"]):
        case [0, int(gap), int(resumes), int(rest)] if 0 < gap < resumes and rest > 0:
            is_whole = _HEX_STRING.fullmatch(data, gap, resumes) and resumes + rest <= len(data)
            return (0, gap, resumes, rest) if is_whole else ()
    return ()


def _corners(annotation: Any) -> tuple[float, float, float, float]:
    x1, y1, x2, y2 = (_number(annotation["/Rect"], position) for position in range(4))
    return min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)


def _entry(array: Any, position: int) -> Any:
    entries = of_kind(list, array)
    return entries[position] if position < len(entries) else None


def _number(array: Any, position: int) -> float:
    return float(of_kind(int | float, _entry(array, position)))


def _box(number: int, page: "PageObject", shown: list[Any]) -> Box:
    """One `Box` for all the signatures that are shown on a page."""
    places = [_corners(each) for each in shown]
    areas = [(right - left) * (top - bottom) for left, bottom, right, top in places]
    is_large = sum(areas) > _LARGEST_SHARE_OF_PAGE * page.mediabox.width * page.mediabox.height
    may_grow = any("/F" in each and of_kind(int, each["/F"]) & _NO_ZOOM for each in shown)
    covers_text = any(
        left < text[2] and text[0] < right and bottom < text[3] and text[1] < top
        for text in _text_places(page)
        for left, bottom, right, top in places
    )
    return Box(number, is_large, covers_text or may_grow)


def _text_places(page: "PageObject") -> list[tuple[float, float, float, float]]:
    """The corners of each run of text, judged a little too large."""
    from pypdf import Transformation

    places = []
    size = 0.0

    def note(operator: bytes, operands: Any, on_page: Any, in_text: Any) -> None:
        nonlocal size
        if operator == b"Tf":
            size = _number(operands, 1)
        elif operator in (b"Tj", b"TJ"):
            pieces = of_kind(list, _entry(operands, 0)) if operator == b"TJ" else operands
            # Typst writes two bytes for each letter.
            letters = sum(len(each) for each in pieces if isinstance(each, bytes | str)) / 2
            placed = Transformation(tuple(in_text)).transform(Transformation(tuple(on_page)))
            x1, y1 = placed.apply_on((0, -_DESCENT * size))
            x2, y2 = placed.apply_on((_LETTER_WIDTH * size * letters, _ASCENT * size))
            places.append((min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)))

    page.extract_text(visitor_operand_before=note)
    return places
