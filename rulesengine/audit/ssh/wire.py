"""The fields that keys, signatures and revocation lists are made of (RFC 4251, section 5)."""


class Malformed(ValueError):
    pass


class Uncheckable(Exception):
    """A signature or key that may be sound, but cannot be checked here. The text says why."""


class Fields:
    r"""Reads fields from bytes, one after another. It is true while bytes are left.

    >>> fields = Fields(b"\0\0\0\2hi\1\0")
    >>> fields.text(), fields.number(2), bool(fields)
    ('hi', 256, False)
    """

    def __init__(self, data: bytes) -> None:
        self._data, self.position = data, 0

    def __bool__(self) -> bool:
        return self.position < len(self._data)

    def take(self, count: int) -> bytes:
        start, self.position = self.position, self.position + count
        if self.position > len(self._data):
            raise Malformed
        return self._data[start : self.position]

    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size))

    def string(self) -> bytes:
        return self.take(self.number(4))

    def text(self) -> str:
        return self.string().decode("utf-8", "replace")

    def strings(self) -> list[bytes]:
        found = []
        while self:
            found.append(self.string())
        return found

    def integer(self) -> int:
        """Reads an integer that is not negative.

        It must be written in the one shortest way, so that a key has one fingerprint.
        """
        data = self.string()
        value = int.from_bytes(data)
        shortest = value.bit_length() // 8 + 1 if value else 0
        if len(data) != shortest:
            raise Malformed
        return value

    def end(self) -> None:
        if self:
            raise Malformed


def packed(*strings: bytes) -> bytes:
    return b"".join(len(each).to_bytes(4) + each for each in strings)
