"""The one wrapper of expat, for workbooks, makers' files and logos.

No entity can be declared and no other file is opened, and nesting is bounded. Each reader words
its own refusals, and bounds what else it holds.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn, TypeAlias
from xml.parsers import expat

from rulesengine.documents import limits

Attributes: TypeAlias = dict[str, str]
OnText: TypeAlias = Callable[[str], None]


class MalformedXml(ValueError):
    """The bytes are not well-formed XML. Its line and column count from 1."""

    def __init__(self, error: expat.ExpatError) -> None:
        super().__init__(str(error))
        self.reason = expat.ErrorString(error.code)
        self.line, self.column = error.lineno, error.offset + 1


class UnreadableEncoding(ValueError):
    """The XML declares an encoding that expat cannot read."""


@dataclass(slots=True)
class _Progress:
    """Kept apart from the parser, so that its callbacks form no cycle that would hold memory."""

    elements: int = 0
    # Whether a document type or an instruction was met.
    has_prolog: bool = False


class XmlParser:
    """Calls `start` and `end` for each element in the bytes that it is fed.

    Names come without their prefix, or with `namespaces` as the namespace, a space and the name.
    `refuse_doctype` is called for a document type with declarations of its own. Merely naming a
    DTD is harmless, since it is not opened, and is refused only without `may_name_dtd`.
    `refuse_nesting` is called in place of `start` for an element that stands too deep.
    During each call, `path` holds the elements around the one that is named.
    """

    def __init__(
        self,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        *,
        refuse_nesting: Callable[[str, Attributes], NoReturn],
        refuse_doctype: Callable[[], NoReturn],
        may_name_dtd: bool = False,
        namespaces: bool = False,
        instruction: Callable[[str, str], None] | None = None,
        skipped_entity: Callable[[str, bool], None] | None = None,
        path: list[str] | None = None,
    ) -> None:
        open_elements = [] if path is None else path
        # Every name met so far, which expat keeps.
        self.names: dict[str, str] = {}
        progress = self._progress = _Progress()

        def on_start(tag: str, attributes: Attributes) -> None:
            progress.elements += 1
            name = tag if namespaces else tag.rpartition(":")[2]
            if len(open_elements) == limits.NESTING:
                refuse_nesting(name, attributes)
            start(name, attributes)
            open_elements.append(name)

        def on_doctype(name: str, system: str | None, public: str | None, has_subset: int) -> None:
            progress.has_prolog = True
            if has_subset or not may_name_dtd:
                refuse_doctype()

        def on_instruction(target: str, data: str) -> None:
            progress.has_prolog = True
            if instruction:
                instruction(target, data)

        separator = " " if namespaces else None
        parser = self._parser = expat.ParserCreate(namespace_separator=separator, intern=self.names)
        parser.buffer_text = True
        parser.StartElementHandler = on_start
        parser.EndElementHandler = lambda _: end(open_elements.pop())
        parser.StartDoctypeDeclHandler = on_doctype
        parser.SkippedEntityHandler = skipped_entity
        if instruction:
            parser.ProcessingInstructionHandler = on_instruction

    @property
    def elements(self) -> int:
        """How many elements have started."""
        return self._progress.elements

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber

    @property
    def byte_index(self) -> int:
        """How far expat has parsed. It wraps at 32 bits on some systems."""
        return self._parser.CurrentByteIndex

    def send_text_to(self, receiver: OnText | None) -> None:
        """From now on, passes the text between tags to `receiver`. With None it is dropped."""
        self._parser.CharacterDataHandler = receiver

    def feed(self, data: bytes, is_last: bool = False) -> None:
        """Raises `MalformedXml`, `UnreadableEncoding`, or whatever a callback raises."""
        try:
            self._parser.Parse(data, is_last)
        except expat.ExpatError as error:
            raise MalformedXml(error) from None
        except (LookupError, ValueError) as error:
            # expat meets the encoding before any callback, so a later error is the callback's own.
            if self._progress.elements or self._progress.has_prolog:
                raise
            raise UnreadableEncoding(str(error)) from None
