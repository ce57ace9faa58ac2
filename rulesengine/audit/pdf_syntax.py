"""Whether the updates at the end of a PDF are so plain that every viewer reads them alike.

Viewers differ in how they find objects, and repair what they take for damage. So a forger can
write an update that pypdf reads as harmless, and that a viewer shows as other pages. Here every
byte must belong to an object or to a table that lists just those objects.
"""

import io
import re
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pypdf import PdfReader

_GAP = rb"(?:[ \t\r\n]|%[^\r\n]*[\r\n])*+"
_OBJECT = re.compile(_GAP + rb"([1-9]\d{0,7}) (0|[1-9]\d{0,4}) obj\s*")
_OBJECT_END = re.compile(rb"\s*endobj\s")
_TABLE = re.compile(_GAP + rb"(xref)\s+")
_SUBSECTION = re.compile(rb"(\d{1,8}) (\d{1,8}) ?(?:\r\n|\r|\n)")
_ENTRY = re.compile(rb"(\d{10}) (\d{5}) ([nf])(?: \r| \n|\r\n)")
_TRAILER = re.compile(rb"\s*trailer\s*")
_ENDING = re.compile(rb"\s*startxref\s+(\d{1,12})\s+%%EOF")
# What a viewer looks for when it repairs a file, even within a comment or a stream.
_FOUND_IN_REPAIR = re.compile(rb"[\d\r\n][ \t\f\0]*obj|trailer|startxref")
_TRAILER_KEYS = {"/Size", "/Root", "/Info", "/ID", "/Prev", "/DocChecksum"}


class _NotPlain(Exception):
    pass


def has_plain_updates(data: bytes, start: int, before: "PdfReader", after: "PdfReader") -> bool:
    """Whether all that follows the first `start` bytes is plain updates.

    `before` reads the first `start` bytes, and `after` the whole file.
    """
    updates = _Updates(data, start, before, after)
    try:
        while updates.position < len(data.rstrip()):
            updates.read_one()
    except _NotPlain:
        return False
    return len(_FOUND_IN_REPAIR.findall(data, start)) == updates.keywords


class _Updates:
    def __init__(self, data: bytes, start: int, before: "PdfReader", after: "PdfReader") -> None:
        self.data, self.position, self.after = data, start, after
        self.stream = io.BytesIO(data)
        self.root = before.trailer.raw_get("/Root").idnum
        self.generations = {
            n: generation for generation, table in before.xref.items() for n in table
        }
        self.last_table = int(data[data.rfind(b"startxref", 0, start) : start].split()[1])
        # How many of the words that a repair looks for have been read in their proper places.
        self.keywords = 0

    def read_one(self) -> None:
        defined = self.read_objects()
        table = self.take(_TABLE).start(1)
        if self.read_entries() != defined:
            raise _NotPlain
        self.take(_TRAILER)
        trailer = self.read_value()
        if not (
            isinstance(trailer, dict)
            and trailer.keys() <= _TRAILER_KEYS
            and trailer.get("/Prev") == self.last_table
            and getattr(dict.get(trailer, "/Root"), "idnum", None) == self.root
            and isinstance(trailer.get("/Size"), int)
            and trailer.get("/Size", 0) > max(self.generations)
            and int(self.take(_ENDING)[1]) == table
        ):
            raise _NotPlain
        self.last_table = table
        self.keywords += len(defined) + 2

    def read_objects(self) -> dict[int, tuple[int, int]]:
        """Reads an update's objects. Returns the offset and generation of each, by its number."""
        defined = {}
        while _OBJECT.match(self.data, self.position):
            head = self.take(_OBJECT)
            number, generation, value = int(head[1]), int(head[2]), self.read_value()
            holds_objects = isinstance(value, dict) and ("/First" in value and "/N" in value)
            if number in defined or holds_objects:
                raise _NotPlain
            if self.generations.setdefault(number, generation) != generation:
                raise _NotPlain
            defined[number] = head.start(1), generation
            self.take(_OBJECT_END)
        return defined

    def read_entries(self) -> dict[int, tuple[int, int]]:
        listed = {}
        while _SUBSECTION.match(self.data, self.position):
            first, count = map(int, self.take(_SUBSECTION).groups())
            for number in range(first, first + count):
                offset, generation, use = self.take(_ENTRY).groups()
                if number in listed or (use == b"f" and number in self.generations):
                    raise _NotPlain
                if use == b"n":
                    listed[number] = int(offset), int(generation)
        return listed

    def read_value(self) -> Any:
        from pypdf.generic import read_object

        self.stream.seek(self.position)
        value = read_object(self.stream, self.after)
        self.position = self.stream.tell()
        return value

    def take(self, pattern: re.Pattern[bytes]) -> re.Match[bytes]:
        if not (found := pattern.match(self.data, self.position)):
            raise _NotPlain
        self.position = found.end()
        return found
