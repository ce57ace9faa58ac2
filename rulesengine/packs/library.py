"""Finds packs: the shipped standards and supplements, and a user's own in a folder."""

import os
import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from rulesengine.documents import limits
from rulesengine.documents.files import read_text, shipped
from rulesengine.documents.messages import say
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import NOWHERE, Place, refusal
from rulesengine.documents.tree import to_plain
from rulesengine.documents.wording import listed, quoted
from rulesengine.packs.cached_building import built_pack
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import HEADER_FILE, PackSource, read_source

Folders: TypeAlias = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


def _folder_name(standard: str) -> str:
    """The name of the folder for a standard's id or title.

    >>> _folder_name("IEC TR 60890:2022")
    'iec-tr-60890-2022'
    """
    return re.sub(r"[\W_]+", "-", standard.strip().casefold())


@cache
def _folders() -> dict[str, Path]:
    return {path.parent.name: path.parent for path in shipped("rules").glob(f"*/{HEADER_FILE}")}


@cache
def _library() -> Any:
    path = shipped("rules") / "library.yaml"
    return to_plain(parse(read_text(path), str(path)))


def default_standard() -> str:
    return str(_library()["default"])


def _shipped_name(standard: str) -> str:
    """The name of a shipped standard's folder, from its id or title in any known spelling.

    >>> _shipped_name("ГОСТ 35224-2024")
    'gost-35224-2024'
    """
    if (name := _folder_name(standard)) in _folders():
        return name
    return "-".join(_library()["spellings"].get(word, word) for word in name.split("-"))


@cache
def _shipped_source(folder_name: str) -> PackSource:
    return read_source(_folders()[folder_name], translated=False)


def shipped_ids() -> list[str]:
    """The ids of the shipped standards, the default first."""
    headers = (_shipped_source(name).header for name in _folders())
    ids = (each.id for each in headers if not each.supplement)
    return sorted(ids, key=lambda each: (each != default_standard(), each))


def supplement_ids() -> list[str]:
    headers = (_shipped_source(name).header for name in _folders())
    return sorted(each.id for each in headers if each.supplement)


def is_supplement(name: str) -> bool:
    return is_shipped(name) and shipped_source(name).header.supplement


def supplement_source(name: str, place: Place = NOWHERE) -> PackSource:
    if not is_supplement(name):
        ids = supplement_ids()
        hint = say("Use {names}.", names=listed(ids)) if ids else say("This release has none.")
        raise refusal(
            say("{name} is not a known supplement", name=quoted(name)), place, "supplements", hint
        )
    return shipped_source(name)


def is_named(pack_id: str, typed: str) -> bool:
    return _folder_name(pack_id) == _folder_name(typed)


def usual_standard(supplement: PackSource) -> str:
    """What a supplement lies over where it is looked at by itself."""
    fitting = supplement.header.applies_to
    return default_standard() if default_standard() in fitting else fitting[0]


def shipped_pack(name: str) -> Pack:
    """A standard, or a supplement over its usual standard."""
    if (source := shipped_source(name)).header.supplement:
        return pack_of(layers_of(usual_standard(source), None), [source])
    return load_pack(name)


def is_shipped(standard: str) -> bool:
    return _shipped_name(standard) in _folders()


def shipped_source(standard: str, place: Place = NOWHERE) -> PackSource:
    if not is_shipped(standard):
        cause = say("{standard} is not a known standard", standard=quoted(standard))
        raise refusal(cause, place, "standard", say("Use {names}.", names=listed(shipped_ids())))
    return _shipped_source(_shipped_name(standard))


def lineage(source: PackSource) -> list[PackSource]:
    """The shipped packs that `source` extends or borrows from, eldest first, then `source`."""
    sources = [source]
    while (header := sources[0].header).parent:
        if len(sources) > limits.PACK_LAYERS:
            raise refusal("`extends` goes round in a circle", header.place)
        sources.insert(0, shipped_source(header.parent, header.place))
    return sources


def folders_of(rules: Folders) -> list[Path]:
    if isinstance(rules, str | os.PathLike):
        return [Path(rules)]
    return [Path(folder) for folder in rules or ()]


def load_pack(standard: str | None = None, rules: Folders = None) -> Pack:
    return pack_of(layers_of(standard, rules))


def layers_of(standard: str | None, rules: Folders, place: Place = NOWHERE) -> list[PackSource]:
    """A standard with its parents, then the overlays among `rules`, in their order.

    A standard among `rules` takes the shipped one's place. `place` is where that was named.
    """
    folders = folders_of(rules)
    if len(folders) > limits.PACK_LAYERS:
        raise refusal(f"at most {limits.PACK_LAYERS} folders of rules can be given")
    own = [read_source(folder) for folder in folders]
    base = _base(standard, [each for each in own if not each.header.is_overlay], place)
    for source in own:
        if not source.header.company:
            _forbid_impersonation(source)
    return [*lineage(base), *(each for each in own if each.header.is_overlay)]


def pack_of(layers: Sequence[PackSource], supplements: Iterable[PackSource] = ()) -> Pack:
    """The pack built from `layers`, with the supplements between standard and house rules."""
    sources = sorted(
        dict.fromkeys((*supplements, *layers)),
        key=lambda each: (each.header.is_overlay, bool(each.header.company)),
    )
    if all(
        is_shipped(each.header.id) and shipped_source(each.header.id) is each for each in sources
    ):
        return installed_pack(*sources)
    return built_pack(sources)


@cache
def installed_pack(*sources: PackSource) -> Pack:
    """The pack built from shipped sources. It is kept for as long as the process lives."""
    return built_pack(sources)


def _base(standard: str | None, own: list[PackSource], place: Place) -> PackSource:
    """The standard to check by: the one among the user's `own` packs, or else a shipped one."""
    if not own:
        source = shipped_source(standard or default_standard(), place)
        if (header := source.header).supplement:
            hint = say(
                "Name {names}, and add `supplements: [{id}]`.",
                names=listed(header.applies_to),
                id=header.id,
            )
            raise refusal(
                say("`{id}` is a supplement, not a standard", id=header.id), place, "standard", hint
            )
        return source
    first, header = own[0], own[0].header
    if len(own) > 1:
        cause = f"`{first.folder}` and `{own[1].folder}` are both standards, and only one can hold"
        hint = "Give a pack a `company` to lay it over the other."
        raise refusal(cause, own[1].header.place, hint=hint)
    if standard and _folder_name(standard) != _folder_name(header.id):
        cause = (
            f"this asks for {quoted(standard)}, but the pack in `{first.folder}` is `{header.id}`"
        )
        hint = f"Name `{header.id}`, or give the pack a `company` to lay it over a standard."
        raise refusal(cause, place, "standard", hint)
    return first


def _forbid_impersonation(own: PackSource) -> None:
    names = {_folder_name(own.header.id), _folder_name(own.header.title)}
    for name in _folders():
        other = _shipped_source(name)
        if other.digest != own.digest and {name, _folder_name(other.header.title)} & names:
            cause = f"a changed pack may not pass itself off as {other.header.title}"
            raise refusal(cause, own.header.place, hint="Give it an id and a title of its own.")
