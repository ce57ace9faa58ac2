"""Whether a record's rules are ones that we released, or that the auditor trusts."""

from collections.abc import Collection, Iterator, Sequence
from typing import Literal, NamedTuple

from rulesengine.audit import ledger
from rulesengine.audit.differences import NOTHING, Difference, Finding, differences, shown
from rulesengine.audit.records import Record
from rulesengine.documents.problems import InputError
from rulesengine.documents.tree import to_plain
from rulesengine.documents.wording import quoted
from rulesengine.packs import library
from rulesengine.packs.sources import PackSource
from rulesengine.results.result import pack_entry


class PackStanding(NamedTuple):
    """Whether one of a record's packs is released or trusted.

    A `changed` pack goes by a shipped standard's id, but is no release of it.
    """

    id: str
    version: str
    digest: str
    status: Literal["released", "changed", "unknown"]
    # The auditor named its digest.
    trusted: bool

    @property
    def accepted(self) -> bool:
        return self.status == "released" or self.trusted


def standings(record: Record, trusted: Collection[str]) -> tuple[PackStanding, ...]:
    found = []
    digests = [source.digest for source in record.sources]
    for count, entry in enumerate(record.content["packs"], 1):
        pack, version, digest = entry["id"], entry["version"], digests[count - 1]
        status: Literal["released", "changed", "unknown"] = "unknown"
        # A pack is released together with those that it extends, not over any version of them.
        # A supplement extends none.
        together = [digest] if library.is_supplement(pack) else digests[:count]
        if ledger.released().get(pack, {}).get(version) == together:
            status = "released"
        elif library.is_shipped(pack):
            status = "changed"
        found.append(PackStanding(pack, version, digest, status, digest in trusted))
    return tuple(found)


def pack_findings(record: Record, packs: Sequence[PackStanding]) -> Iterator[Finding]:
    listed = []
    for entry, source, pack in zip(record.content["packs"], record.sources, packs, strict=True):
        if not pack.accepted:
            yield from _changes(source, pack)
            what = f"{quoted(pack.id)} version {quoted(pack.version)} is not a released pack"
            hint = f"Once you have read these rules and accept them, add `--trust {pack.digest}`."
            yield Finding(source.folder, what, hint)
        listed.append({key: entry[key] for key in ("id", "version", "digest")})
        try:
            actual = pack_entry(source)
        except InputError as error:
            yield from problem_findings(error, source.folder)
            continue
        for each in differences(listed[-1], actual, source.folder):
            cause = f"the record has {shown(each.first)}, but the files give {shown(each.second)}"
            yield Finding(each.place, cause)
    for each in differences(
        record.result["provenance"]["packs"], listed, "result.provenance.packs"
    ):
        if each.second is not NOTHING or isinstance(each.path[-1], int):
            yield Finding(each.place, "this does not name the record's packs")


def problem_findings(error: InputError, place: str) -> Iterator[Finding]:
    for problem in error.problems:
        field = f"{place}.{problem.field}" if problem.field else place
        yield Finding(str(problem.place) if problem.place.file else field, problem.cause)


def _changes(source: PackSource, pack: PackStanding) -> Iterator[Finding]:
    """Where a pack departs from the installed one of its id."""
    if pack.status != "changed":
        return
    ours = library.shipped_source(pack.id)
    theirs = f"version {ours.header.version} as installed"
    for file in differences(source.files, ours.files, source.folder, "files"):
        if file.first is NOTHING or file.second is NOTHING:
            yield Finding(
                file.place,
                f"only {'the record' if file.second is NOTHING else theirs} has this file",
            )
            continue
        items = _changed_items(source, ours, str(file.path[-1]))
        for item in items:
            cause = f"the record has {shown(item.first)}, but {theirs} has {shown(item.second)}"
            yield Finding(f"{file.place}: {item.place}", cause)
        if not items:
            pairs = zip(file.first.split("\n"), file.second.split("\n"), strict=False)
            lines = (number for number, (one, other) in enumerate(pairs, 1) if one != other)
            line = next(lines, None)
            yield Finding(
                file.place, f"{f'line {line}' if line else 'its end'} differs from {theirs}"
            )


def _changed_items(source: PackSource, ours: PackSource, name: str) -> list[Difference]:
    try:
        return list(differences(to_plain(source.document(name)), to_plain(ours.document(name))))
    except InputError:
        return []
