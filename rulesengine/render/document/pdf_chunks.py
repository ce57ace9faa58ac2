"""Typesets a long report in several runs, because typst holds megabytes for each page of a run.

The chunks come first, as bare pages. The last run makes the whole document, with pages left
empty for them: so the numbering, the contents, the bookmarks and the metadata are all typst's own.
"""

import io
import json
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from math import ceil
from typing import Any, TypeAlias
from urllib.parse import unquote

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    StreamObject,
)

from rulesengine.render.document.wrapping import Attachments

# The report, or a part of it, as the template reads it.
Data: TypeAlias = dict[str, Any]
# Characters of JSON in one chunk, and of one chapter, whose long tables cost more for each.
_SIZE, _CHAPTER_SIZE = 300_000, 150_000
# Twice as quick as the usual level, for a file that is a fifth larger.
_COMPRESSION_LEVEL = 3
# The template's links that only tell where something stands, and those that lead to a row.
_PLACE, _ROW = "place:", "row:"


def in_chunks(
    report: Data, apart: slice, attachments: Attachments, typeset: Callable[[Data], bytes]
) -> bytes:
    """A report's PDF, joined from several runs.

    `apart` selects the chapters to set apart. `typeset` must leave the attachments empty.
    """
    chapters = report["chapters"]
    chunks = [
        PdfReader(io.BytesIO(typeset(report | {"chapters": each, "is_chunk": True})))
        for each in _chunks(chapters[apart])
    ]
    bare = [page for each in chunks for page in each.pages]
    room = [
        [(int(name[0]), name[1:], top) for name, top in _places(page) if name[0].isdigit()]
        for page in bare
    ]
    titles = [each | {"blocks": []} for each in chapters[apart]]
    frame = [*chapters[: apart.start], *titles, *chapters[apart.stop :]]
    whole = report | {"chapters": frame, "apart": [apart.start, apart.stop, room]}
    writer = PdfWriter(clone_from=io.BytesIO(typeset(whole)), keep_initial_header=True)
    places = [_places(page) for page in writer.pages]
    first = next((index for index, found in enumerate(places) if "room" in dict(found)), 0)
    for index, page in enumerate(bare, first):
        _copy_page_into(page, writer.pages[index], writer)
        places[index] = _places(page)
    _resolve_links(writer.pages, places)
    for each in writer.attachment_list:
        _fill(each.pdf_object, attachments[each.name]())
    # A typesetter that cannot omit tags has described empty pages.
    for key in ("/StructTreeRoot", "/MarkInfo"):
        writer.root_object.pop(key, None)
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def _chunks(chapters: list[Data]) -> Iterator[list[Data]]:
    """The chapters in groups, each small enough for one run."""
    taken: list[Data] = []
    size = 0
    for chapter in (piece for each in chapters for piece in _pieces(each)):
        own = _size(chapter)
        if taken and (size + own > _SIZE or not chapter["title"]):
            yield taken
            taken, size = [], 0
        taken.append(chapter)
        size += own
    if taken:
        yield taken


def _pieces(chapter: Data) -> Iterator[Data]:
    """A chapter in pieces. A long one is cut in or after a table, and goes on without a title."""
    blocks: list[Data] = []
    size = 0
    for block in (part for each in chapter["blocks"] for part in _parts(each)):
        own = _size(block)
        if blocks and blocks[-1]["kind"] == "table" and size + own > _CHAPTER_SIZE:
            yield chapter | {"blocks": blocks}
            chapter, blocks, size = chapter | {"title": "", "caption": ""}, [], 0
        blocks.append(block)
        size += own
    yield chapter | {"blocks": blocks}


def _parts(block: Data) -> list[Data]:
    if block["kind"] != "table" or not (rows := block["rows"]):
        return [block]
    each = ceil(len(rows) / ceil(_size(block) / _CHAPTER_SIZE))
    return [block | {"rows": rows[start : start + each]} for start in range(0, len(rows), each)]


def _size(data: Data) -> int:
    return len(json.dumps(data, ensure_ascii=False, separators=(",", ":")))


def _links(page: PageObject, scheme: str) -> Iterator[tuple[str, Any]]:
    for link in (each.get_object() for each in page.annotations or ()):
        if (address := link.get("/A", {}).get("/URI", "")).startswith(scheme):
            yield unquote(address.removeprefix(scheme)), link


def _places(page: PageObject) -> list[tuple[str, float]]:
    """The name and height of each link target and heading on a page.

    A heading's name begins with its level.
    """
    return [(name, float(link["/Rect"][3])) for name, link in _links(page, _PLACE)]


def _resolve_links(pages: Sequence[PageObject], places: list[list[tuple[str, float]]]) -> None:
    targets = {
        name: [page.indirect_reference, NameObject("/XYZ"), *map(FloatObject, (0, top + 10, 0))]
        for page, found in zip(pages, places, strict=True)
        for name, top in found
    }
    for page in pages:
        for name, link in _links(page, _ROW):
            del link["/A"]
            link.pop("/Contents", None)
            link[NameObject("/Dest")] = ArrayObject(targets[name])
        spent = {link.indirect_reference for _name, link in _links(page, _PLACE)}
        if links := page.annotations:
            page.annotations = ArrayObject(each for each in links if each not in spent)


def _copy_page_into(source: Any, page: Any, writer: PdfWriter) -> None:
    """Draws the page `source` on `page`.

    It goes in as a PDF form, whose names for fonts are its own, and whose stream needs no
    unpacking.
    """
    form = source["/Contents"].clone(writer)
    form[NameObject("/Type")] = NameObject("/XObject")
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = ArrayObject(source.mediabox)
    form[NameObject("/Resources")] = source.raw_get("/Resources").clone(writer)
    resources = page[NameObject("/Resources")] = DictionaryObject(page["/Resources"])
    forms = resources[NameObject("/XObject")] = DictionaryObject(
        resources.get("/XObject", DictionaryObject()).get_object()
    )
    forms[NameObject("/Chunk")] = form.indirect_reference
    _pack(page["/Contents"], [b"/Chunk Do\n", page["/Contents"].get_data()])


def _fill(attachment: Any, pieces: Iterable[str]) -> None:
    """Writes an attachment's content piece by piece.

    Typst would hold several whole copies of it.
    """
    stream = attachment["/EF"]["/F"]
    size = _pack(stream, (each.encode() for each in pieces))
    stream["/Params"][NameObject("/Size")] = NumberObject(size)


def _pack(stream: StreamObject, pieces: Iterable[bytes]) -> int:
    """Replaces the stream's content, and gives its size unpacked."""
    packer, packed, size = zlib.compressobj(_COMPRESSION_LEVEL), bytearray(), 0
    for piece in pieces:
        packed += packer.compress(piece)
        size += len(piece)
    stream[NameObject("/Filter")] = NameObject("/FlateDecode")
    StreamObject.set_data(stream, bytes(packed + packer.flush()))
    return size
