"""What a record of format 1 must look like before anything in it is read."""

import re
from typing import Any, NamedTuple, NoReturn

from rulesengine.audit.strict_json import SURROGATE
from rulesengine.documents import limits
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import printable, quoted

FORMAT = 1
KIND = "rulesengine record"
HOW_TO_MAKE = "`rulesengine check DESIGN --record FILE` writes a record."
_FILE_NAME = re.compile(r"([\w-]{1,50}/)?[^/\x00]{1,250}\.ya?ml", re.IGNORECASE)


class _Each(NamedTuple):
    """A list, or a group with any keys, whose entries all have one shape."""

    holder: type
    shape: Any


class _AtLeast(NamedTuple):
    """A group to which later releases may add keys."""

    shape: dict[str, Any]


_RESULT = {
    "standard": str,
    "name": str,
    "verdict": str,
    "verdicts": _Each(dict, str),
    "results": _Each(dict, _AtLeast({"value": object, "unit": str})),
    "steps": _Each(dict, _AtLeast({"kind": str})),
    "warnings": _Each(list, _AtLeast({"field": str, "cause": str})),
    "provenance": _AtLeast({"version": str, "packs": list, "sources": _Each(dict, str)}),
}
_RECORD = {
    "kind": str,
    "format": int,
    "digest": str,
    "signatures": _Each(list, dict.fromkeys(("name", "role", "time", "digest", "signature"), str)),
    "engine": str,
    "facts": dict,
    "packs": _Each(list, {"id": str, "version": str, "digest": str, "files": _Each(dict, str)}),
    "result": _AtLeast(_RESULT),
    "checksums": dict,
}
_WORDS = {str: "text", int: "a whole number", list: "a list", dict: "a group of fields"}
SIGNATURES = 100


def check_shape(data: Any, file: str) -> None:
    """Raises `InputError` unless `data` has the fields, types and sizes of a record."""
    if not isinstance(data, dict) or data.get("kind") != KIND:
        cause = f"this is not a record: its `kind` is not `{KIND}`"
        raise refusal(cause, Place(file), hint=HOW_TO_MAKE)
    if type(found := data.get("format")) is int and found != FORMAT:
        cause = f"this release reads records of format {FORMAT}, not {found}"
        raise refusal(cause, Place(file), "format", "Install a later release.")
    _check(data, _RECORD, "", file)
    if _nesting_depth(data) > limits.NESTING + 4:
        _refuse(file, "", "the record is nested too deeply")
    if len(data["signatures"]) > SIGNATURES:
        _refuse(file, "signatures", f"a record holds at most {SIGNATURES} signatures")
    if not 0 < len(data["packs"]) <= limits.PACK_LAYERS + 2:
        _refuse(file, "packs", f"a record holds 1 to {limits.PACK_LAYERS + 2} packs")
    _check_pack_files(data["packs"], file)


def _check_pack_files(packs: list[dict[str, Any]], file: str) -> None:
    for position, pack in enumerate(packs, 1):
        for name, text in pack["files"].items():
            if not _FILE_NAME.fullmatch(name):
                _refuse(
                    file, f"packs[{position}].files", f"{quoted(name)} is not a pack's file name"
                )
            if SURROGATE.search(name + text):
                _refuse(file, f"packs[{position}].files.{name}", "this is not Unicode text")


def _check(value: Any, shape: Any, path: str, file: str) -> None:
    """Refuses a `value` that lacks `shape`. A plain dict as a shape allows only its own keys."""
    if isinstance(shape, _Each):
        _check(value, shape.holder, path, file)
        if shape.holder is dict:
            for key, entry in value.items():
                _check(entry, shape.shape, f"{path}.{key}", file)
        else:
            for position, entry in enumerate(value, 1):
                _check(entry, shape.shape, f"{path}[{position}]", file)
    elif isinstance(shape, _AtLeast):
        _check_fields(value, shape.shape, path, file)
    elif isinstance(shape, dict):
        _check_fields(value, shape, path, file)
        if unknown := value.keys() - shape.keys():
            _refuse(file, f"{path}.{min(unknown)}", "a record has no such field")
    elif shape is not object and type(value) is not shape:
        _refuse(file, path, f"expected {_WORDS[shape]}")


def _check_fields(value: Any, shapes: dict[str, Any], path: str, file: str) -> None:
    """Refuses a `value` that is not a dict with each of these keys, in its shape."""
    _check(value, dict, path, file)
    for key, shape in shapes.items():
        if key not in value:
            _refuse(file, f"{path}.{key}", "this is missing")
        _check(value[key], shape, f"{path}.{key}", file)


def _refuse(file: str, path: str, cause: str) -> NoReturn:
    hint = "The record is damaged. Use an intact copy."
    raise refusal(cause, Place(file), printable(path.removeprefix("."))[:300], hint)


def _nesting_depth(data: dict[str, Any]) -> int:
    level: list[Any] = [data]
    height = 0
    while level:
        inside = (each.values() if type(each) is dict else each for each in level)
        level = [entry for entries in inside for entry in entries if type(entry) in (dict, list)]
        height += 1
    return height
