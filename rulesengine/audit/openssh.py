"""Signs through `ssh-keygen -Y`, so that people use the keys and agents that they have."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from rulesengine.audit.ssh.sshsig import NAMESPACE
from rulesengine.documents.problems import Place, refusal

_INSTALL = (
    "Sign in the workbench, or install OpenSSH 8.2 or later: the optional feature OpenSSH Client "
    "on Windows, the package openssh-client on Linux."
)


def _program() -> str:
    # Left to itself, Windows looks first in the current folder, which may have come with a record.
    name = "ssh-keygen.exe" if sys.platform == "win32" else "ssh-keygen"
    for folder in map(Path, os.get_exec_path()):
        if folder.is_absolute() and (program := shutil.which(str(folder / name))):
            return program
    raise refusal("signing needs `ssh-keygen`, which is not on the PATH", hint=_INSTALL)


def sign(statement: str, key: Path) -> str:
    """The signature on `statement`, as ssh-keygen makes it with `key`.

    ssh-keygen keeps the terminal, to ask for a passphrase or for a touch of a security key.
    """
    command = [_program(), "-q", "-Y", "sign", "-n", NAMESPACE, "-f", str(key)]
    try:
        with tempfile.TemporaryDirectory(prefix="rulesengine-") as folder:
            (file := Path(folder, "statement")).write_bytes(statement.encode("utf-8", "replace"))
            done = subprocess.run([*command, str(file)], stdout=subprocess.DEVNULL, check=False)
            if done.returncode == 0 and (made := file.with_suffix(".sig")).is_file():
                return made.read_text("ascii")
    except OSError as error:
        raise refusal(f"`ssh-keygen` cannot be run: {error.strerror}") from None
    hint = (
        "Name a private key and give its passphrase, or a public key that ssh-agent holds. "
        "It takes OpenSSH 8.2 or later."
    )
    raise refusal("`ssh-keygen` could not sign with this key", Place(str(key)), hint=hint)
