"""Reading and writing files: bounded, with plain errors, and never half-written."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

from rulesengine.documents import limits
from rulesengine.documents.decoding import decode
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, refusal


def shipped(name: str) -> Path:
    """A data folder: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / name if (package / name).is_dir() else package.parent / name


def read_stream(stream: BinaryIO, name: str, limit: int = limits.FILE_BYTES) -> bytes:
    """A stream's bytes, refused beyond `limit`.

    It reads in pieces, since a single read would allocate the whole limit at once.
    """
    data = BytesIO()
    while piece := stream.read(2**20):
        data.write(piece)
        if data.tell() > limit:
            raise refusal(
                say("the file is larger than {most} MiB", most=limit // 2**20), Place(name)
            )
    return data.getvalue()


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        if path.is_dir():
            raise refusal(say("this is a folder, not a file"), Place(str(path)))
        with path.open("rb") as stream:
            return read_stream(stream, str(path), limit)
    except FileNotFoundError:
        raise refusal(
            say("there is no such file"), Place(str(path)), hint=say("Check the path.")
        ) from None
    except OSError as error:
        raise refusal(
            say("the file cannot be read: {reason}", reason=error.strerror), Place(str(path))
        ) from None
    except UnicodeEncodeError:
        raise refusal(say("this is not a valid file name"), Place(ascii(str(path)))) from None


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path that takes the name `path` only if the block finishes."""
    scratch = path.parent / f".{path.name}.{os.urandom(4).hex()}.partial"
    try:
        scratch.touch(exist_ok=False)
        try:
            yield scratch
            with scratch.open("rb+") as written:
                os.fsync(written.fileno())
            scratch.replace(path)
        finally:
            # Windows does not delete a file that is read-only.
            with suppress(OSError):
                scratch.chmod(0o600)
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None


def unwritable(path: Path, error: OSError) -> InputError:
    # Windows says no more than "Access is denied" of a file that Excel or a PDF viewer holds.
    is_held = isinstance(error, PermissionError) and os.path.lexists(path)
    hint = say("If another program has it open, close it.") if is_held else ""
    return refusal(
        say("the file cannot be written: {reason}", reason=error.strerror),
        Place(str(path)),
        hint=hint,
    )


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)
