"""The zip archive of a workbook, and the XML parts in it, read within bounds."""

import posixpath
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import BinaryIO, NoReturn

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tables.damage import damage_refused, required
from rulesengine.documents.xml_parser import Attributes, XmlParser

_CHUNK = 2**16


class Handler:
    """Receives a part's elements by their names without a prefix."""

    def start(self, name: str, attributes: Attributes) -> None:
        pass

    def end(self, name: str) -> None:
        pass

    def text(self, text: str) -> None:
        pass


def parse_in_steps(chunks: Iterable[bytes], handler: Handler, file: str) -> Iterator[None]:
    """Parses XML into `handler`, and yields after each chunk so that its rows can be taken."""

    def refuse_nesting(name: str, attributes: Attributes) -> NoReturn:
        cause = say("the workbook is nested more than {most} levels deep", most=limits.NESTING)
        raise refusal(cause, Place(file))

    def refuse_doctype() -> NoReturn:
        raise ValueError("a workbook declares no document type")

    parser = XmlParser(
        handler.start, handler.end, refuse_nesting=refuse_nesting, refuse_doctype=refuse_doctype
    )
    parser.send_text_to(handler.text)
    stalled = 0
    for chunk in chunks:
        elements = parser.elements
        parser.feed(chunk)
        stalled = 0 if parser.elements > elements else stalled + len(chunk)
        if stalled > 4 * limits.TABLE_LINE_CHARACTERS:
            cause = say(
                "a cell is longer than {most} characters", most=limits.TABLE_LINE_CHARACTERS
            )
            raise refusal(cause, Place(file))
        yield
    parser.feed(b"", is_last=True)
    yield


class Package:
    """A workbook's zip archive, whose files are called parts."""

    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.archive = archive
        self.file = file
        self.parts = {
            part.filename.replace("\\", "/").lstrip("/").lower(): part
            for part in archive.infolist()
        }
        self.size = sum(part.file_size for part in archive.infolist())

    def chunks(self, name: str) -> Iterator[bytes]:
        with self.archive.open(required(self.parts, name.lower())) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk

    def parse(self, name: str, handler: Handler) -> None:
        """Parses a whole part into `handler`. Its size is bounded, as it is held in memory."""
        if required(self.parts, name.lower()).file_size > limits.WORKBOOK_PART_BYTES:
            size = limits.WORKBOOK_PART_BYTES // 2**20
            cause = say("the workbook's texts or styles unpack to more than {size} MiB", size=size)
            raise refusal(cause, Place(self.file), hint=say("Save the sheet as CSV."))
        for _ in parse_in_steps(self.chunks(name), handler, self.file):
            pass

    def visit(self, name: str, visitor: Callable[[str, Attributes], None]) -> None:
        """Calls `visitor` for each element of a part that says everything in attributes."""
        handler = Handler()
        handler.start = visitor  # type: ignore[method-assign,assignment]
        self.parse(name, handler)

    def relations(self, name: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that a part refers to, by id."""
        folder, base = posixpath.split(name)
        found = {}

        def visitor(tag: str, attributes: Attributes) -> None:
            if tag == "Relationship":
                link, kind, target = (required(attributes, e) for e in ("Id", "Type", "Target"))
                target = posixpath.normpath(posixpath.join(folder, target))
                found[link] = kind.rpartition("/")[2], target.lstrip("/")

        self.visit(posixpath.join(folder, "_rels", f"{base}.rels"), visitor)
        return found


@contextmanager
def open_package(opener: Callable[[], BinaryIO], file: str, limit: int) -> Iterator[Package]:
    """Opens a workbook's archive. Damage that is met inside the block is refused too."""
    with (
        damage_refused(file, say("an XLSX or ODS workbook"), "zipfile"),
        opener() as stream,
        zipfile.ZipFile(stream) as archive,
    ):
        # zipfile unpacks no more than a part declares, but only for these two methods.
        methods = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED
        if any(part.compress_type not in methods for part in archive.infolist()):
            raise ValueError("a workbook uses no other compression")
        package = Package(archive, file)
        if package.size > limit:
            cause = say("the workbook unpacks to more than {most} MiB", most=limit // 2**20)
            raise refusal(cause, Place(file), hint=say("Save the sheet alone, or as CSV."))
        yield package
