"""Signatures through `ssh-keygen -Y`, so that people use the keys and agents that they have."""

import base64
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rulesengine.documents.problems import Place, refusal

NAMESPACE = "rulesengine-record"
_ARMOUR = re.compile(
    r"-----BEGIN SSH SIGNATURE-----\n((?:[A-Za-z0-9+/=]{70}\n){0,400}[A-Za-z0-9+/=]{1,70})\n"
    r"-----END SSH SIGNATURE-----\n"
)
_VERSION_1 = b"SSHSIG\0\0\0\1"
_TOO_OLD = re.compile('usage:|unsupported operation|invalid option|invalid "verify-time', re.I)
_INSTALL = (
    "Install OpenSSH 9.1 or later: the optional feature OpenSSH Client on Windows, "
    "the package openssh-client on Linux."
)
_SECONDS = 60


def find_program() -> str | None:
    # Left to itself, Windows looks first in the current folder, which may have come with a record.
    name = "ssh-keygen.exe" if sys.platform == "win32" else "ssh-keygen"
    folders = (folder for folder in map(Path, os.get_exec_path()) if folder.is_absolute())
    return next(filter(None, (shutil.which(str(folder / name)) for folder in folders)), None)


def _program() -> str:
    if program := find_program():
        return program
    raise refusal("signatures need `ssh-keygen`, which is not on the PATH", mend=_INSTALL)


@contextmanager
def _scratch(**texts: str) -> Iterator[Path]:
    """A private folder with a file for each text."""
    try:
        with tempfile.TemporaryDirectory(prefix="rulesengine-") as folder:
            for name, text in texts.items():
                Path(folder, name).write_bytes(text.encode("utf-8", "replace"))
            yield Path(folder)
    except subprocess.TimeoutExpired:
        raise refusal(f"`ssh-keygen` gave no answer in {_SECONDS} seconds") from None
    except OSError as error:
        raise refusal(f"`ssh-keygen` cannot be run: {error.strerror}") from None


def sign(statement: str, key: Path) -> str:
    """ssh-keygen keeps the terminal, to ask for a passphrase or for a touch of a security key."""
    command = [_program(), "-q", "-Y", "sign", "-n", NAMESPACE, "-f", str(key)]
    with _scratch(statement=statement) as folder:
        command.append(str(folder / "statement"))
        done = subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        if done.returncode == 0 and (folder / "statement.sig").is_file():
            return (folder / "statement.sig").read_text("ascii")
    mend = "Name a private key and give its passphrase, or a public key that ssh-agent holds."
    raise refusal("`ssh-keygen` could not sign with this key", Place(str(key)), mend=mend)


def is_well_formed(signature: str) -> bool:
    """Exactly as ssh-keygen writes it. It would itself overlook some changes."""
    if not (found := _ARMOUR.fullmatch(signature)):
        return False
    text = found[1].replace("\n", "")
    try:
        blob = base64.b64decode(text, validate=True)
    except ValueError:
        return False
    return blob.startswith(_VERSION_1) and base64.b64encode(blob).decode() == text


def _ask(operation: str, *options: str, statement: str = "", **files: str) -> str | None:
    """What ssh-keygen prints, or None if it says no. Each of `files` goes to the flag it names."""
    command = [_program(), "-Y", operation, *options]
    with _scratch(**files) as folder:
        command += (part for flag in files for part in (f"-{flag}", str(folder / flag)))
        done = subprocess.run(
            command, input=statement.encode(), capture_output=True, timeout=_SECONDS, check=False
        )
    if done.returncode == 0:
        return done.stdout.decode("utf-8", "replace")
    if any(map(_TOO_OLD.match, done.stderr.decode("utf-8", "replace").splitlines())):
        raise refusal(f"this `ssh-keygen` is too old for `-Y {operation}`", mend=_INSTALL)
    return None


def signing_key(statement: str, signature: str) -> str | None:
    """The fingerprint of the key that signed `statement`, whoever owns it. None if none did."""
    answer = _ask("check-novalidate", "-n", NAMESPACE, statement=statement, s=signature)
    return None if answer is None else "".join(answer.split()[-1:])


def principals(signature: str, allowed_signers: str, time: str) -> list[str]:
    """Those who may have made a signature. This checks neither it nor its namespace."""
    found = _ask("find-principals", *_as_of(time, allowed_signers), f=allowed_signers, s=signature)
    return [each for each in dict.fromkeys((found or "").splitlines()) if not each.startswith("!")]


def is_signed_by(
    principal: str, statement: str, signature: str, allowed_signers: str, time: str = ""
) -> bool:
    """By a key that `allowed_signers` gives to `principal` at `time`, or else now."""
    options = "-n", NAMESPACE, "-I", principal, *_as_of(time, allowed_signers)
    return _ask("verify", *options, statement=statement, f=allowed_signers, s=signature) is not None


def _as_of(time: str, allowed_signers: str) -> list[str]:
    # Only these options depend on the time, and releases before 9.1 cannot take one in UTC.
    timed = time and re.search("valid-after|valid-before|cert-authority", allowed_signers, re.I)
    return [f"-Overify-time={re.sub('[-:T]', '', time)}"] if timed else []
