"""A design file to the plain data that the page edits, and back, losing no field."""

import contextlib
from collections.abc import Iterator
from typing import Any

import yaml

from rulesengine.designs.loading import Design
from rulesengine.documents.problems import InputError, ReadingError
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, to_plain
from rulesengine.documents.wording import normal_key
from rulesengine.packs.input_values import choice_words, read_choices, read_value
from rulesengine.packs.library import is_named
from rulesengine.packs.nodes import Field, Input, Listing
from rulesengine.packs.scopes import DESIGN_KEYS, SUPPLEMENTS
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.form import members_of

_NEVER_FOLD = 2**30


def draft_of(design: Design, standards: Standards) -> dict[str, Any]:
    """The design as plain data for the page to edit.

    Keys and choices take the form's spelling. All else stays as typed, right or wrong.
    """
    if design.problems:
        # A key given twice cannot be shown, and one of its values would be lost.
        raise InputError(design.problems)
    draft = _respelt(to_plain(design.document), dict.fromkeys((*DESIGN_KEYS, SUPPLEMENTS)))
    try:
        pack = standards.pack_for(design)
    except InputError:
        return draft
    if draft.get("standard") and isinstance(draft["standard"], str):
        draft["standard"] = pack.header.id
    if SUPPLEMENTS not in pack.root.fields and (named := draft.get(SUPPLEMENTS)):
        draft[SUPPLEMENTS] = [
            next((e.id for e in pack.supplements if is_named(e.id, str(typed))), typed)
            for typed in (named if isinstance(named, list) else [named])
        ]
    return _respelt(draft, {**pack.root.fields})


def _respelt(entries: dict[str, Any], fields: dict[str, Field | None]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for typed, value in entries.items():
        key = normal_key(typed)
        if typed in fields or key not in fields or key in entries or key in found:
            key = typed
        node = fields.get(key)
        found[key] = _value(node, value) if node else value
    return found


def _value(node: Field, value: Any) -> Any:
    if isinstance(node, Input):
        if not isinstance(value, dict):
            return _choice(node, value)
        parts = _respelt(value, {"value": None, "evidence": None})
        return parts | ({"value": _choice(node, parts["value"])} if "value" in parts else {})

    def members(item: Any) -> Any:
        return _respelt(item, {**members_of(node)}) if isinstance(item, dict) else item

    if isinstance(node, Listing):
        return [members(item) for item in value] if isinstance(value, list) else value
    return members(value)


def _choice(node: Input, value: Any) -> Any:
    if isinstance(value, str) and not value.strip():
        # A blank is no answer, whereas an empty list is one.
        return value
    with contextlib.suppress(ReadingError):
        if node.form == "choices" and value:
            texts = value if isinstance(value, list) else [value]
            if all(isinstance(text, str) for text in texts):
                return read_choices(node, choice_words(texts))
        elif node.form in ("flag", "choice") and isinstance(value, str):
            chosen = read_value(node, value)[0]
            return str(chosen).lower() if node.form == "flag" else chosen
    return value


def yaml_of(document: Mapping) -> str:
    """The document as YAML, quoted only where our reader would take a text for something else."""
    events = [
        yaml.StreamStartEvent(),
        yaml.DocumentStartEvent(),
        *_events(document),
        yaml.DocumentEndEvent(),
        yaml.StreamEndEvent(),
    ]
    return str(yaml.emit(events, allow_unicode=True, width=_NEVER_FOLD))


def _events(tree: Tree) -> Iterator[yaml.Event]:
    if isinstance(tree, Scalar):
        text = tree.text
        needs_quotes = text is not None and (
            text.casefold() in ("", "~", "null") or not text.isprintable()
        )
        written = "null" if text is None else text
        style = '"' if needs_quotes else None
        yield yaml.ScalarEvent(None, None, (True, True), written, style=style)
    elif isinstance(tree, Sequence):
        on_one_line = all(isinstance(item, Scalar) for item in tree.items)
        yield yaml.SequenceStartEvent(None, None, True, flow_style=on_one_line)
        for item in tree.items:
            yield from _events(item)
        yield yaml.SequenceEndEvent()
    else:
        yield yaml.MappingStartEvent(None, None, True, flow_style=False)
        for key, value in tree.entries.items():
            yield from _events(Scalar(key))
            yield from _events(value)
        yield yaml.MappingEndEvent()
