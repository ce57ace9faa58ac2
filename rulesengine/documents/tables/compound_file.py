"""The streams of a compound file ([MS-CFB]), which is the container of an XLS workbook.

xlrd's own reader of it follows a looped chain or directory until the memory is full.
"""

import struct
from collections.abc import Iterator, Sequence

from rulesengine.documents.tables.damage import required, required_at

_ENTRY = struct.Struct("<64sHBxiii36xiI4x")
_SHORT_STREAM, _SHORT_SECTOR = 4096, 64


class CompoundFile:
    """The container of an XLS workbook. Damage raises `ValueError` or `struct.error`."""

    def __init__(self, data: bytes) -> None:
        (shift,) = struct.unpack_from("<H", data, 30)
        self.size = required({9: 512, 12: 4096}, shift)
        self.sectors = memoryview(data)[self.size :]
        count, directory, _, _, self.short_table, _, more = struct.unpack_from("<7i", data, 44)
        if not 0 < count * self.size <= len(data):
            raise ValueError("the table of sectors is larger than the file")
        listed = _numbers(data[76:512])
        while len(listed) < count:
            *further, more = _numbers(self._joined([more]))
            listed += further
        self.table = _numbers(self._joined(listed[:count]))
        self.entries = self._joined(_chain(self.table, directory))

    def stream(self, name: str) -> bytes | None:
        """The named stream of the top folder, or None. Lower folders hold embedded documents."""
        *_, child, short_start, _ = _ENTRY.unpack_from(self.entries)
        waiting, seen = [child], set()
        while waiting:
            index = waiting.pop()
            if index < 0 or index in seen:
                continue
            seen.add(index)
            entry = _ENTRY.unpack_from(self.entries, index * _ENTRY.size)
            label, length, kind, left, right, _, start, size = entry
            if kind == 2 and label[: length - 2].decode("utf-16-le").lower() == name.lower():
                return self._content(start, size, short_start)
            waiting += left, right
        return None

    def _content(self, start: int, size: int, short_start: int) -> bytes:
        if size >= _SHORT_STREAM:
            content = self._joined(_chain(self.table, start))
        else:
            held = self._joined(_chain(self.table, short_start))
            table = _numbers(self._joined(_chain(self.table, self.short_table)))
            starts = (each * _SHORT_SECTOR for each in _chain(table, start))
            content = b"".join(held[at : at + _SHORT_SECTOR] for at in starts)
        if len(content) < size:
            raise ValueError("the stream is cut short")
        return content[:size]

    def _joined(self, sectors: Sequence[int] | Iterator[int]) -> bytes:
        joined = bytearray()
        for sector in sectors:
            at = sector * self.size
            if not 0 <= at < len(self.sectors):
                raise ValueError("a sector lies outside the file")
            joined += self.sectors[at : at + self.size]
        return bytes(joined)


def _numbers(data: bytes) -> list[int]:
    return list(struct.unpack(f"<{len(data) // 4}i", data))


def _chain(table: list[int], sector: int) -> Iterator[int]:
    seen = set()
    while sector >= 0:
        if sector in seen:
            raise ValueError("the chain of sectors is a loop")
        seen.add(sector)
        yield sector
        sector = required_at(table, sector)
