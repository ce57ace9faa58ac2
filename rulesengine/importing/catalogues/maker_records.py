"""Streams a maker's XML file, keeping only the parts that a design asks for."""

import io
import os
import re
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import BinaryIO, NamedTuple, TypeAlias

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import listed, quoted
from rulesengine.documents.xml_stream import XmlStream
from rulesengine.importing.accounts import CATALOGUE
from rulesengine.importing.catalogues.terms import Format
from rulesengine.importing.plan import Source

# What keeping a value costs beside its text.
_VALUE_BYTES = 300
_OF_A_FEATURE = ("name", "value", "unit")
_WORKBOOK = re.compile(rb"<(\w+:)?(Workbook|document)\s[^>]*(:spreadsheet|:opendocument:)")


class Stated(NamedTuple):
    text: str
    unit: str
    place: Place


class Record(NamedTuple):
    place: Place
    # By attribute, element or feature. Variants and ranges give several.
    values: dict[str, list[Stated]]


IsWanted: TypeAlias = Callable[[Format, Record], bool]


def is_makers_xml(source: Source) -> bool:
    """Whether the source is a catalogue in XML, and not a workbook saved as XML."""
    if source.gives != CATALOGUE or not source.name.strip().lower().endswith(".xml"):
        return False
    with suppress(OSError), _opened(source.data) as stream:
        return not _WORKBOOK.search(stream.read(2**14).replace(b"\0", b""))
    return True


def read_maker_file(
    source: Source, formats: Iterable[Format], more_names: Collection[str], is_wanted: IsWanted
) -> tuple[Format, list[Record], int, int]:
    """The file's format, the wanted records, how many parts it lists, and its size in bytes."""
    file = source.name
    try:
        with _opened(source.data) as stream:
            if (size := stream.seek(0, os.SEEK_END)) > limits.MAKER_FILE_BYTES:
                most = limits.MAKER_FILE_BYTES // 2**30
                raise refusal(say("the file is larger than {most} GiB", most=most), Place(file))
            stream.seek(0)
            reader = _Reader(XmlStream(stream, file), [*formats], more_names, is_wanted)
            reader.xml.read(reader.start, reader.end)
    except OSError as error:
        raise refusal(
            say("the file cannot be read: {reason}", reason=error.strerror), Place(file)
        ) from None
    if not reader.count:
        raise refusal(
            say("the file is {title}, but it lists no part", title=reader.format.title), Place(file)
        )
    return reader.format, reader.kept, reader.count, size


def _opened(source: Path | bytes) -> BinaryIO:
    return source.open("rb") if isinstance(source, Path) else io.BytesIO(source)


class _Reader:
    format: Format

    def __init__(
        self, xml: XmlStream, formats: list[Format], more_names: Collection[str], wanted: IsWanted
    ) -> None:
        self.xml, self.path, self.formats, self.is_wanted = xml, xml.path, formats, wanted
        self.names = {*more_names}
        self.kept: list[Record] = []
        self.count = self.kept_size = self.size = 0
        self.record: Record | None = None
        # How deep the part, the feature and the text that are being read stand; 0 for none.
        self.part_depth = self.feature_depth = self.text_depth = 0
        self.is_skipped = False
        self.feature: dict[str, list[str]] = {}
        self.feature_place = self.text_place = Place()

    def start(self, name: str, attributes: dict[str, str]) -> None:
        depth = len(self.path)
        if self.feature_depth:
            if name in self.feature and not self.text_depth:
                self.text_depth = depth
                self.xml.gather_text()
        elif self.record is None:
            self.start_outside(name, attributes)
        elif depth == self.part_depth + 1 or self.is_directly_within(depth):
            if name in self.format.within:
                self.add_attributes(attributes)
            elif name in self.format.feature.get("element", ()):
                self.feature_depth, self.feature_place = depth, self.xml.place
                self.feature = {e: [] for k in _OF_A_FEATURE for e in self.format.feature[k]}
            elif name in self.names and not self.text_depth:
                self.text_depth, self.text_place = depth, self.xml.place
                self.xml.gather_text()

    def is_directly_within(self, depth: int) -> bool:
        """Whether the element stands directly in one of the part's `within` elements.

        Deeper down, a part's accessories have numbers and figures of their own.
        """
        return depth == self.part_depth + 2 and self.path[-1] in self.format.within

    def start_outside(self, name: str, attributes: dict[str, str]) -> None:
        if not self.path:
            self.choose_format(name)
        elif name in self.format.parts:
            self.record, self.part_depth = Record(self.xml.place, {}), len(self.path)
            self.size = 0
            self.is_skipped = any(attributes.get(k) == v for k, v in self.format.skip.items())
            self.add_attributes(attributes)

    def choose_format(self, root: str) -> None:
        for each in self.formats:
            if each.root.casefold() == root.casefold():
                self.format = each
                self.names |= each.names()
                return
        known = listed((say("a table"), *(each.title for each in self.formats)))
        cause = say("XML that begins with {root} is no known kind of catalogue", root=quoted(root))
        raise refusal(cause, self.xml.place, hint=say("Name {known}.", known=known))

    def end(self, name: str) -> None:
        depth = len(self.path)
        if self.record is None:
            return
        if depth == self.text_depth:
            self.text_depth, text = 0, self.xml.gathered_text()
            if self.feature_depth:
                self.count_bytes(text)
                self.feature[name].append(text)
            else:
                self.add(name, Stated(text, "", self.text_place))
        elif depth == self.feature_depth:
            self.feature_depth = 0
            names, values, units = (
                [text for element in self.format.feature[key] for text in self.feature[element]]
                for key in _OF_A_FEATURE
            )
            for known, text in product(self.names.intersection(names), values):
                self.add(known, Stated(text, units[0] if units else "", self.feature_place))
        elif depth == self.part_depth:
            if not self.is_skipped:
                self.count += 1
                if self.is_wanted(self.format, self.record):
                    self.kept.append(self.record)
                    self.kept_size += self.size
            self.record = None

    def add_attributes(self, attributes: dict[str, str]) -> None:
        place = self.xml.place
        for name in self.names.intersection(attributes):
            self.add(name, Stated(" ".join(attributes[name].split()), "", place))

    def add(self, name: str, stated: Stated) -> None:
        if stated.text and self.record:
            self.count_bytes(stated.text + stated.unit)
            self.record.values.setdefault(name, []).append(stated)

    def count_bytes(self, text: str) -> None:
        """Counts a text towards the limit on what is kept in memory."""
        self.size += len(text) + _VALUE_BYTES
        if self.size + self.kept_size > limits.MAKER_KEPT_BYTES:
            most = limits.MAKER_KEPT_BYTES // 2**20
            cause = say("the parts that the design uses hold more than {most} MiB", most=most)
            raise refusal(cause, self.xml.place)
