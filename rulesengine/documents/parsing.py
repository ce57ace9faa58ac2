"""YAML and JSON text to a tree, keeping lines and columns and typing nothing."""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from rulesengine.documents import limits
from rulesengine.documents.json_text import untyped_json
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, Problem, ReadingError, refusal
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, from_plain, is_blank
from rulesengine.documents.wording import quoted

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
# What stands before a line's value: its indentation, any dash, and its key.
_LAYOUT = re.compile(r'(?m)^[- \xa0]*+(?:"?[\w$]++"?:[ \xa0]++)?')
_DECIMALS = re.compile(r"\d")


def parse(text: str, file: str, problems: list[Problem] | None = None) -> Tree:
    """The document's tree.

    Duplicate keys go to `problems` where it is given, so that a caller can report them together
    with its own findings. Anything else wrong raises `InputError`.

    >>> parse("{height: 2,2 m}", "design.yaml").entries["height"].text
    '2,2 m'
    """
    text = _without_paste_damage(text)
    builder = _Builder(text, file)
    try:
        _count_first(text, file)
        tree = builder.document()
    except yaml.YAMLError as error:
        tree = _json_that_is_not_yaml(text, file, error)
    if problems is not None:
        problems += builder.problems
    elif builder.problems:
        raise InputError(builder.problems)
    return tree


def _without_paste_damage(text: str) -> str:
    """Undoes what copying from a web page or a chat does, keeping every line and column."""
    if text.startswith("```") and text.rstrip().endswith("\n```"):
        text = text[text.index("\n") : text.rindex("```")]
    if "\xa0" in text:
        text = _LAYOUT.sub(lambda found: found[0].replace("\xa0", " "), text)
    return text


def _count_first(text: str, file: str) -> None:
    """Refuses a text with too many values before it is built, as counting is far quicker."""
    if len(text) > limits.NODES and sum(map(text.count, ",:\n")) > limits.NODES:
        depth = values = 0
        for event in yaml.parse(text, Loader=_LOADER):
            if isinstance(event, yaml.CollectionEndEvent):
                depth -= 1
                continue
            if isinstance(event, yaml.CollectionStartEvent):
                depth += 1
            if depth > limits.NESTING:
                return
            values += 1
            if values > limits.NODES + 2:
                raise refusal(
                    say("the document holds more than {most} values", most=limits.NODES),
                    Place(file),
                )


def _json_that_is_not_yaml(text: str, file: str, error: yaml.YAMLError) -> Tree:
    """The tree of a text that YAML refused, if it is JSON. Else raises `InputError`.

    JSON may hold what YAML forbids: surrogate escapes, and tabs before the first brace.
    """
    try:
        data = untyped_json(text)
    except ReadingError as fault:
        raise InputError([fault.at(Place(file))]) from None
    except (json.JSONDecodeError, RecursionError, UnicodeEncodeError):
        raise InputError([_syntax_problem(text, file, error)]) from None
    return from_plain(data, Place(file))


def _syntax_problem(text: str, file: str, error: yaml.YAMLError) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        found = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, found.start()) + 1 if found else 0
        return Problem(
            say("the file holds a control character, so it is not YAML or JSON text"),
            Place(file, line),
            mend=say("Save it as plain text."),
        )
    mark = error.problem_mark
    if "exceeded maximum" in str(error.problem):
        # Newer releases of libyaml have a bound of their own, and look further ahead than we do.
        cause = say("the document is nested more than {most} levels deep", most=limits.NESTING)
        return Problem(cause, Place(file, mark.line + 1))
    line_text = "".join(text.split("\n")[mark.line : mark.line + 1])
    if "\t" in line_text[: mark.column + 1]:
        hint = say("Indent with spaces, not tabs.")
    elif comment := re.search(r"(?m)^ *+/[/*]", text):
        place = Place(file, text.count("\n", 0, comment.start()) + 1)
        return Problem(
            say("neither JSON nor YAML has this kind of comment"), place, mend=say("Remove it.")
        )
    else:
        hint = say(
            "Check the indentation and brackets, and put text that holds `: ` or `#` in quotes."
        )
    begun = error.context_mark
    cause = say("not valid YAML or JSON: {fault}", fault=error.problem)
    if begun and error.context:
        cause = say(
            "not valid YAML or JSON: {fault} ({context}, line {line})",
            fault=error.problem,
            context=error.context,
            line=begun.line + 1,
        )
    place = Place(file, mark.line + 1, mark.column + 1)
    return Problem(cause, place, mend=hint)


class _Builder:
    """Builds from parser events, so that limits hold before memory is spent."""

    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.file = file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Tree, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def document(self) -> Tree:
        found: Tree = Scalar(None, Place(self.file, 1, 1))
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                tree = self.node(next(self.events), 1)
                if is_blank(found):
                    found = tree
                elif not is_blank(tree):
                    hint = say("Keep one document in a file.")
                    raise refusal(say("a second document starts here"), tree.place, hint=hint)
        return found

    def grow(self, size: int, depth: int, place: Place) -> None:
        self.size += size
        if depth > self.deepest:
            self.deepest = depth
        if self.size > limits.NODES:
            cause = say(
                "the document holds more than {most} values, with aliases expanded",
                most=limits.NODES,
            )
            raise refusal(cause, place)
        if depth > limits.NESTING:
            raise refusal(
                say("the document is nested more than {most} levels deep", most=limits.NESTING),
                place,
            )

    def node(self, event: Any, depth: int) -> Tree:
        mark = event.start_mark
        place = Place(self.file, mark.line + 1, mark.column + 1)
        if isinstance(event, yaml.ScalarEvent):
            # Long text counts for more, or aliases of it could fill the memory.
            size = 1 + (len(event.value) >> 6)
            self.grow(size, depth, place)
            tree: Tree = self.scalar(event, place)
            if event.anchor:
                self.anchors[event.anchor] = (tree, size, 0)
            return tree
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(
                    say("no anchor {value} is complete here", value=quoted(f"&{event.anchor}")),
                    place,
                )
            tree, size, height = self.anchors[str(event.anchor)]
            self.grow(size, depth + height, place)
            return tree
        size_before, deepest_before, self.deepest = self.size, self.deepest, 0
        self.grow(1, depth, place)
        if isinstance(event, yaml.SequenceStartEvent):
            tree = Sequence([], place)
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                tree.items.append(self.node(item, depth + 1))
        else:
            tree = self.mapping(place, depth, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (tree, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return tree

    @staticmethod
    def scalar(event: Any, place: Place) -> Scalar:
        if not event.style and event.value in _NULLS:
            return Scalar(None, place)
        one_line = event.start_mark.line == event.end_mark.line
        return Scalar(event.value, place, (1 if event.style else 0) if one_line else None)

    def mapping(self, place: Place, depth: int, in_braces: bool) -> Mapping:
        mapping = Mapping({}, place)
        merged: list[Tree] = []
        previous: Tree | None = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.node(event, depth + 1)
            value = self.node(next(self.events), depth + 1)
            if not isinstance(key, Scalar):
                raise refusal(say("a key must be plain text"), key.place)
            name = key.text or ""
            if in_braces and _is_split_decimal(previous, key, value):
                assert isinstance(previous, Scalar)
                previous.text = f"{previous.text},{name}"
                continue
            previous = value
            if name == "<<":
                merged += value.items if isinstance(value, Sequence) else [value]
            elif name in mapping.entries:
                first = mapping.key_places[name].line
                cause = say(
                    "the key {name} is given twice (first on line {first})",
                    name=quoted(name),
                    first=first,
                )
                self.problems.append(Problem(cause, key.place, mend=say("Remove one of them.")))
            else:
                mapping.entries[name] = value
                mapping.key_places[name] = key.place
        for source in merged:
            if not isinstance(source, Mapping):
                raise refusal(say("`<<` merges only a group of fields"), source.place)
            mapping.entries = {**source.entries, **mapping.entries}
            mapping.key_places = {**source.key_places, **mapping.key_places}
        return mapping


def _is_split_decimal(previous: Tree | None, key: Scalar, value: Tree) -> bool:
    """Whether `key` is only the decimals of the value before it.

    YAML reads `{height: 2,2 m}` as the value `2` and then a key `2 m`.
    """
    return (
        isinstance(previous, Scalar)
        and previous.text is not None
        and previous.indent == key.indent == 0
        and previous.text[-1].isdigit()
        and bool(_DECIMALS.match(key.text or ""))
        and is_blank(value)
        and key.place.line == previous.place.line
        and key.place.column == previous.place.column + len(previous.text) + 1
    )
