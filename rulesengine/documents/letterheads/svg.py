"""Admits an SVG that only draws shapes: it runs nothing, loads nothing, and is quick to draw."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NoReturn

from rulesengine.documents import limits
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import quoted
from rulesengine.documents.xml_parser import Attributes, MalformedXml, UnreadableEncoding, XmlParser

_SVG = "http://www.w3.org/2000/svg"
_DRAWN = frozenset(
    (
        *("svg", "g", "defs", "symbol", "use", "style", "title", "desc", "metadata"),
        *("path", "rect", "circle", "ellipse", "line", "polyline", "polygon"),
        *("linearGradient", "radialGradient", "stop", "clipPath", "mask"),
    )
)
# What drawing programs note for themselves. No viewer acts on it.
_NOTES = re.compile(
    r"http://(?:sodipodi\.sourceforge\.net|www\.inkscape\.org|ns\.adobe\.com|purl\.org/dc"
    r"|creativecommons\.org|web\.resource\.org|www\.w3\.org/1999/02)/|adobe:ns:meta/"
)
_URL = re.compile(r"""url\s*\(\s*["']?\s*([^"')\s]*)""", re.IGNORECASE)
# An escape or a comment could hide any of the others.
_UNSAFE_STYLE = re.compile(r"[\\@]|/\*|(?:image(?:-set)?|src)\s*\(", re.IGNORECASE)
_CLASS = re.compile(r"\s*\.([\w-]+)\s*")
_AS_PNG = "Save the logo as PNG."


@dataclass(eq=False)
class _Element:
    name: str
    weight: int = 1
    classes: list[str] = field(default_factory=list)
    references: list[str] = field(default_factory=list)
    children: list["_Element"] = field(default_factory=list)


def check_svg(data: bytes) -> None:
    """Raises `ReadingError` unless `data` is an SVG that only draws shapes."""
    reader = _Reader()
    parser = XmlParser(
        reader.start,
        reader.end,
        refuse_nesting=reader.refuse_nesting,
        refuse_doctype=lambda: _refuse("declares entities of its own"),
        may_name_dtd=True,
        namespaces=True,
        instruction=_instruction,
    )
    parser.send_text_to(reader.text)
    try:
        parser.feed(data, is_last=True)
    except (MalformedXml, UnreadableEncoding) as error:
        raise ReadingError(f"the SVG is damaged: {error}", _AS_PNG) from None
    reader.check_size()


def _instruction(target: str, data: str) -> None:
    if target != "xpacket":
        _refuse(f"holds the instruction {quoted(target)}")


def _refuse(what: str, hint: str = _AS_PNG) -> NoReturn:
    raise ReadingError(f"the SVG {what}", hint)


def _inner(target: str) -> str:
    if not target.startswith("#"):
        _refuse(f"refers to {quoted(target)}, which lies outside it")
    return target[1:]


def _references(style: str) -> list[str]:
    if found := _UNSAFE_STYLE.search(style):
        _refuse(f"has {quoted(found[0])} in a style")
    return [_inner(target) for target in _URL.findall(style)]


class _Reader:
    def __init__(self) -> None:
        self.open = [_Element("")]
        self.by_id: dict[str, list[_Element]] = defaultdict(list)
        self.style: list[str] = []

    def check_element(self, tag: str, attributes: Attributes) -> None:
        """Refuses an element that does anything but draw shapes."""
        space, _, name = tag.rpartition(" ")
        if len(self.open) == 1 and (space, name) != (_SVG, "svg"):
            raise ReadingError("this is not a PNG, JPEG or SVG picture", _AS_PNG)
        if name == "script" or any(key.lower().startswith("on") for key in attributes):
            _refuse("holds a script")
        if (space, name) == (_SVG, "text"):
            hint = "Convert its text to outlines, or save the logo as PNG."
            _refuse("holds text, whose font a report does not have", hint)
        if not (name in _DRAWN if space == _SVG else _NOTES.match(space)):
            _refuse(f"holds {quoted(name)}, and a logo may hold only shapes")

    def refuse_nesting(self, tag: str, attributes: Attributes) -> NoReturn:
        self.check_element(tag, attributes)
        _refuse(f"is nested more than {limits.NESTING} levels deep")

    def start(self, tag: str, attributes: Attributes) -> None:
        self.check_element(tag, attributes)
        space, _, name = tag.rpartition(" ")
        element = _Element(name, classes=attributes.get("class", "").split())
        for key, value in attributes.items():
            element.weight += len(value) >> 7
            if key.rpartition(" ")[2] in ("href", "base"):
                element.references.append(_inner(value.strip()))
            elif key == "id":
                self.by_id[value].append(element)
            elif space == _SVG and " " not in key and not key.startswith(("data-", "aria-")):
                element.references += _references(value)
        self.open[-1].children.append(element)
        self.open.append(element)

    def end(self, tag: str) -> None:
        self.open.pop()

    def text(self, text: str) -> None:
        if any(each.name == "style" for each in self.open):
            self.style.append(text)

    def check_size(self) -> None:
        """Refuses too many shapes. A few that reuse one another can stand for millions."""
        by_class: dict[str, list[str]] = defaultdict(list)
        for name, target in _class_references("".join(self.style)):
            by_class[name].append(target)
        left = limits.LOGO_ELEMENTS

        def visit(element: _Element, depth: int) -> None:
            nonlocal left
            left -= element.weight + len(element.references)
            left -= sum(len(by_class[name]) for name in element.classes)
            if left < 0 or depth > 2 * limits.NESTING:
                _refuse(f"draws more than {limits.LOGO_ELEMENTS} shapes")
            styled = (target for name in element.classes for target in by_class[name])
            reused = (each for key in (*element.references, *styled) for each in self.by_id[key])
            for each in (*element.children, *reused):
                visit(each, depth + 1)

        visit(self.open[0], 0)


def _class_references(sheet: str) -> Iterator[tuple[str, str]]:
    """Each class of a style sheet, with each id that its rule refers to.

    >>> list(_class_references(".a, .b {fill: url(#sky)} .c {fill: red}"))
    [('a', 'sky'), ('b', 'sky')]
    """
    rules = re.sub(r"(?s)/\*.*?(?:\*/|\Z)", " ", sheet).split("}")
    if sum(rule.count(",") + 1 for rule in rules) > limits.LOGO_ELEMENTS // 20:
        _refuse(f"has more than {limits.LOGO_ELEMENTS // 20} style rules")
    for rule in rules:
        if len(targets := _references(rule)) > limits.NESTING:
            _refuse("has a style that is too involved")
        if not targets:
            continue
        for selector in rule.partition("{")[0].split(","):
            if not (found := _CLASS.fullmatch(selector)):
                _refuse("has a style that is too involved")
            yield from ((found[1], target) for target in targets)
