"""An XML file of any length, read in flat memory. It can expand no entity and name no file."""

from collections.abc import Callable
from typing import BinaryIO, NoReturn

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.xml_parser import Attributes, MalformedXml, UnreadableEncoding, XmlParser

_CHUNK = 2**16


class XmlStream:
    """Reads a maker's XML file, naming its elements without their prefix.

    Text is gathered only where it is asked for.
    """

    _parser: XmlParser

    def __init__(self, stream: BinaryIO, file: str) -> None:
        self.stream, self.file = stream, file
        self.path: list[str] = []
        self._is_gathering = False
        self._text: list[str] = []
        self._text_size = 0

    @property
    def place(self) -> Place:
        return Place(self.file, self._parser.line)

    def gather_text(self) -> None:
        self._text, self._text_size, self._is_gathering = [], 0, True
        self._parser.send_text_to(self._add_text)

    def gathered_text(self) -> str:
        self._parser.send_text_to(None)
        self._is_gathering = False
        return " ".join("".join(self._text).split())

    def read(self, start: Callable[[str, Attributes], None], end: Callable[[str], None]) -> None:
        """Calls `start` and `end` for each element, while `path` holds the elements around it."""
        self._parser = XmlParser(
            start,
            end,
            refuse_nesting=self._refuse_nesting,
            refuse_doctype=self._refuse_doctype,
            may_name_dtd=True,
            # The file that would define it is never opened. Left out, it could change a number.
            skipped_entity=lambda name, _: self._add_text(f"&{name};"),
            path=self.path,
        )
        try:
            self._feed()
        except MalformedXml as error:
            cause = say("the file is not well-formed XML: {value}", value=error.reason)
            place = Place(self.file, error.line, error.column)
            raise refusal(cause, place, hint=say("Export or download it again.")) from None
        except UnreadableEncoding:
            cause = say("the file is in an encoding that cannot be read")
            raise refusal(cause, Place(self.file, 1), hint=say("Save it as UTF-8.")) from None

    def _feed(self) -> None:
        fed = 0
        while chunk := self.stream.read(_CHUNK):
            self._parser.feed(chunk)
            fed += len(chunk)
            # The parser holds an unfinished tag whole, and every name that it has met.
            if (fed - self._parser.byte_index) % 2**32 > limits.XML_TAG_BYTES:
                self._refuse(
                    say("a tag is longer than {most} MiB", most=limits.XML_TAG_BYTES // 2**20)
                )
            if len(self._parser.names) > limits.XML_NAMES or self._names_are_long():
                self._refuse(
                    say(
                        "the file has more than {most} names, or very long ones",
                        most=limits.XML_NAMES,
                    )
                )
        self._parser.feed(b"", is_last=True)

    def _names_are_long(self) -> bool:
        return sum(len(name or "") for name in self._parser.names) > limits.XML_TAG_BYTES

    def _add_text(self, text: str) -> None:
        if self._is_gathering:
            self._text.append(text)
            self._text_size += len(text)
            if self._text_size > limits.TABLE_LINE_CHARACTERS:
                self._refuse(
                    say(
                        "a text is longer than {most} characters", most=limits.TABLE_LINE_CHARACTERS
                    )
                )

    def _refuse_nesting(self, name: str, attributes: Attributes) -> NoReturn:
        self._refuse(say("the file is nested more than {most} levels deep", most=limits.NESTING))

    def _refuse_doctype(self) -> NoReturn:
        self._refuse(say("the file declares entities or a document type of its own"))

    def _refuse(self, cause: str) -> NoReturn:
        raise refusal(cause, self.place)
