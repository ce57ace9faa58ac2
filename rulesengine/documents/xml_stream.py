"""An XML file of any length, read in flat memory. It can expand no entity and name no file."""

from collections.abc import Callable
from typing import BinaryIO, NoReturn
from xml.parsers import expat

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, refusal

_CHUNK = 2**16


class XmlStream:
    """Elements are named without their prefix. Text is gathered only where it is asked for."""

    def __init__(self, stream: BinaryIO, file: str) -> None:
        self.stream, self.file = stream, file
        self.path: list[str] = []
        self._names: dict[str, str] = {}
        self._parser = expat.ParserCreate(intern=self._names)
        self._text: list[str] = []
        self._text_size = 0

    @property
    def place(self) -> Place:
        return Place(self.file, self._parser.CurrentLineNumber)

    def gather_text(self) -> None:
        self._text, self._text_size = [], 0
        self._parser.CharacterDataHandler = self._add_text

    def gathered_text(self) -> str:
        self._parser.CharacterDataHandler = None
        return " ".join("".join(self._text).split())

    def read(
        self, start: Callable[[str, dict[str, str]], None], end: Callable[[str], None]
    ) -> None:
        """During both calls, `path` holds the elements around the one that is named."""
        parser, path = self._parser, self.path
        has_started = False

        def on_start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal has_started
            has_started = True
            if len(path) == limits.NESTING:
                self._refuse(
                    say("the file is nested more than {most} levels deep", most=limits.NESTING)
                )
            name = tag.rpartition(":")[2]
            start(name, attributes)
            path.append(name)

        parser.buffer_text = True
        parser.StartElementHandler = on_start
        parser.EndElementHandler = lambda _: end(path.pop())
        parser.StartDoctypeDeclHandler = self._check_doctype
        # The file that would define it is never opened. Left out, it could change a number.
        parser.SkippedEntityHandler = lambda name, _: self._add_text(f"&{name};")
        try:
            self._feed()
        except InputError:
            raise
        except expat.ExpatError as error:
            cause = say(
                "the file is not well-formed XML: {value}", value=expat.ErrorString(error.code)
            )
            place = Place(self.file, error.lineno, error.offset + 1)
            raise refusal(cause, place, hint=say("Export or download it again.")) from None
        except (LookupError, ValueError):
            # expat meets the encoding before any element. What comes later is a fault of ours.
            if has_started:
                raise
            cause = say("the file is in an encoding that cannot be read")
            raise refusal(cause, Place(self.file, 1), hint=say("Save it as UTF-8.")) from None

    def _feed(self) -> None:
        fed = 0
        while chunk := self.stream.read(_CHUNK):
            self._parser.Parse(chunk, False)
            fed += len(chunk)
            # The parser holds an unfinished tag whole, and every name that it has met.
            if (fed - self._parser.CurrentByteIndex) % 2**32 > limits.XML_TAG_BYTES:
                self._refuse(
                    say("a tag is longer than {most} MiB", most=limits.XML_TAG_BYTES // 2**20)
                )
            if len(self._names) > limits.XML_NAMES or self._names_are_long():
                self._refuse(
                    say(
                        "the file has more than {most} names, or very long ones",
                        most=limits.XML_NAMES,
                    )
                )
        self._parser.Parse(b"", True)

    def _names_are_long(self) -> bool:
        return sum(len(name or "") for name in self._names) > limits.XML_TAG_BYTES

    def _add_text(self, text: str) -> None:
        if self._parser.CharacterDataHandler:
            self._text.append(text)
            self._text_size += len(text)
            if self._text_size > limits.TABLE_LINE_CHARACTERS:
                self._refuse(
                    say(
                        "a text is longer than {most} characters", most=limits.TABLE_LINE_CHARACTERS
                    )
                )

    def _check_doctype(self, _: str, __: str | None, ___: str | None, has_subset: int) -> None:
        """Naming a DTD is usual, and harmless since it is not opened."""
        if has_subset:
            self._refuse(say("the file declares entities or a document type of its own"))

    def _refuse(self, cause: str) -> NoReturn:
        raise refusal(cause, self.place)
