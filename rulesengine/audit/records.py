"""A record: the facts as typed, the packs' sources and the result, in one JSON file."""

import hashlib
import shutil
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

from rulesengine.audit.shape import FORMAT, HOW_TO_MAKE, KIND, check_shape
from rulesengine.audit.strict_json import digest_of, json_pieces, read_json
from rulesengine.documents.files import read_text, replacing, unwritable
from rulesengine.documents.problems import InputError, Place, refusal
from rulesengine.documents.tree import to_plain
from rulesengine.packs.sources import PackSource
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.result import pack_entry, result_dict
from rulesengine.version import __version__

RECORD_BYTES = 2**30
# The parts of a result that say how it was come by, which no replay gives again.
NOT_REPLAYED = ("warnings", "provenance")
_LAYERS_THAT_TRACE = ("documents", "quantities", "language", "packs", "designs", "evaluation")


class Signature(NamedTuple):
    """What a signer claims. Only `verify` with a list of allowed signers says who it was."""

    name: str
    role: str
    # UTC, as in 2026-03-01T09:30:00Z.
    time: str
    digest: str
    signature: str

    @property
    def statement(self) -> str:
        """The text that was signed. Format 1 fixes it."""
        return (
            f"rulesengine sign-off 1\nrecord: {self.digest}\n"
            f"name: {self.name}\nrole: {self.role}\ntime: {self.time}\n"
        )


@dataclass(frozen=True, eq=False, repr=False)
class Record:
    """A record's content, digest and signatures.

    Nothing in a record that was read is to be believed until `verify` has passed it.
    """

    # Every field of the file but `digest` and `signatures`.
    content: dict[str, Any]
    # The digest that the content has, and the one that the file states.
    digest: str
    stated_digest: str
    signatures: tuple[Signature, ...] = ()
    file: str = ""

    @property
    def facts(self) -> dict[str, Any]:
        return dict(self.content["facts"])

    @property
    def result(self) -> dict[str, Any]:
        return dict(self.content["result"])

    @cached_property
    def sources(self) -> tuple[PackSource, ...]:
        return tuple(
            PackSource(pack["files"], f"packs[{position}]")
            for position, pack in enumerate(self.content["packs"], 1)
        )

    @property
    def warnings(self) -> list[tuple[str, str]]:
        """The field and cause of each recorded warning.

        A replay reads no schedule, so it may not repeat them.
        """
        return [(each["field"], each["cause"]) for each in self.content["result"]["warnings"]]

    @property
    def input_sources(self) -> dict[str, str]:
        """Where each input was typed, for those that came from a file."""
        return dict(self.content["result"]["provenance"]["sources"])

    def with_signature(self, signature: Signature) -> "Record":
        return replace(self, signatures=(*self.signatures, signature))

    def to_json(self) -> str:
        return "".join(self.json_pieces())

    def json_pieces(self) -> Iterator[str]:
        signatures = [each._asdict() for each in self.signatures]
        # These two stand early, where people look first.
        entries = [*self.content.items()]
        entries[2:2] = ("digest", self.stated_digest), ("signatures", signatures)
        return json_pieces(dict(entries))


@cache
def this_engine() -> str:
    """Names the code that writes traces. One engine must give one trace, word for word."""
    package = Path(__file__).resolve().parent.parent
    paths = (path for layer in _LAYERS_THAT_TRACE for path in (package / layer).rglob("*.py"))
    code = b"".join(sorted(path.read_bytes() for path in paths))
    return f"{__version__}+{hashlib.sha256(code).hexdigest()[:16]}"


def checksums_of(content: dict[str, Any]) -> dict[str, Any]:
    """A short checksum for each value that a replay would not show to have changed.

    They prove nothing. They only find the place of a change.
    """

    def checksum(value: Any) -> str:
        return digest_of(value)[-8:]

    def mirrored(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: mirrored(entry) for key, entry in value.items()}
        return [mirrored(entry) for entry in value] if isinstance(value, list) else checksum(value)

    return {
        **{key: mirrored(content[key]) for key in ("engine", "facts", "packs")},
        "result": {key: checksum(content["result"].get(key)) for key in NOT_REPLAYED},
    }


def make_record(evaluation: Evaluation, shares_trace: bool = False) -> Record:
    """The unsigned record of an evaluation.

    With `shares_trace` it holds the evaluation's own trace, which saves writing a second one. Use
    that only where nobody can change the record afterwards.
    """
    content = {
        "kind": KIND,
        "format": FORMAT,
        "engine": this_engine(),
        "facts": to_plain(evaluation.facts.document),
        "packs": [
            {**pack_entry(source), "files": dict(source.files)}
            for source in evaluation.pack.sources
        ],
        "result": result_dict(evaluation, shares_trace, portable=True),
    }
    content["checksums"] = checksums_of(content)
    digest = digest_of(content)
    return Record(content, digest, digest)


def parse_record(text: str, file: str = "") -> Record:
    """Reads a record from its JSON.

    Raises `InputError` unless `text` has a record's shape. `file` only names it in errors.
    """
    _check_size(len(text), file)
    try:
        content = read_json(text, file, f"It is damaged, or it is not a record. {HOW_TO_MAKE}")
    except RecursionError:
        raise refusal("the file is nested too deeply to be a record", Place(file)) from None
    check_shape(content, file)
    stated = content.pop("digest")
    signatures = tuple(Signature(**each) for each in content.pop("signatures"))
    return Record(content, digest_of(content), stated, signatures, file)


def load_record(path: Path) -> Record:
    return parse_record(read_text(path, RECORD_BYTES), str(path))


def save_record(record: Record, path: Path) -> None:
    """Writes the record whole or not at all.

    A signed record is overwritten only by the same record with more signatures.
    """
    data = record.to_json().encode()
    _check_size(len(data), str(path))
    write_guarded(path, data, lambda: check_replaceable(path, record))


def write_guarded(path: Path, data: bytes, check: Callable[[], None]) -> None:
    """Writes `data` under a lock, once `check` has passed.

    `check` raises if what is at `path` must stay. No other writer comes between.
    """
    target = path.resolve() if _has_content(path) else path
    with _locked(target), replacing(target) as scratch:
        check()
        scratch.write_bytes(data)
        with suppress(FileNotFoundError):
            shutil.copymode(target, scratch)


def check_replaceable(path: Path, by: Record | None = None) -> None:
    """Raises `InputError` unless nothing signed, and nothing unknown, would be lost at `path`."""
    if not _has_content(path):
        return
    hint = "Choose another name."
    try:
        old = load_record(path)
    except InputError:
        cause = "this file cannot be shown to be an unsigned record, so it is not overwritten"
        raise refusal(cause, Place(str(path)), hint=hint) from None
    if by and by.digest == old.digest and by.signatures[: len(old.signatures)] == old.signatures:
        return
    if by and by.signatures and by.file == str(path):
        cause = "the record changed while it was being signed"
        raise refusal(cause, Place(str(path)), hint="Look at it, and sign it again.")
    if old.signatures:
        raise refusal(
            "this record is signed, so it is never overwritten", Place(str(path)), hint=hint
        )


def _has_content(path: Path) -> bool:
    try:
        status = path.stat()
    except FileNotFoundError:
        return False
    except OSError as error:
        raise unwritable(path, error) from None
    if not stat.S_ISREG(status.st_mode):
        cause = "this is not a file that can hold a record"
        raise refusal(cause, Place(str(path)), hint="Name a file.")
    return status.st_size > 0


def readable_pieces(record: Record) -> Iterator[str]:
    """The record's JSON in pieces, for a report.

    Raises `InputError` once it is too large to be read again.
    """
    size = 0
    for piece in record.json_pieces():
        size += len(piece.encode())
        _check_size(size, record.file)
        yield piece


def _check_size(size: int, file: str) -> None:
    if size > RECORD_BYTES:
        raise refusal(f"a record may not be larger than {RECORD_BYTES // 2**20} MiB", Place(file))


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """Holds a lock file, so that two people who sign at once do not lose a signature."""
    lock = path.parent / f".{path.name}.lock"
    try:
        lock.touch(exist_ok=False)
    except FileExistsError:
        hint = f"Try again. If no other program is running, delete `{lock}`."
        raise refusal(
            "another program is writing this record", Place(str(path)), hint=hint
        ) from None
    except OSError as error:
        raise unwritable(path, error) from None
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)
