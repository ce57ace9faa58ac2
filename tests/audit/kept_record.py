"""The signed files that every release must verify, for each released version of the packs.

`python -m tests.audit.kept_record` adds a record and a report for today's version, with keys that
are then thrown away. A later failure to verify them is a fault in the code: never make them again.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from rulesengine.audit.records import make_record, save_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from rulesengine.designs.loading import open_design
from rulesengine.results.evaluation import evaluate
from tests.audit.certificates import NOW, YEAR, authority, holder
from tests.audit.support import allowed, new_key
from tests.support import EXAMPLES, ROOT

RECORD = Path(__file__).parent / "data" / "format-1.json"
SIGNERS = RECORD.with_name("allowed_signers")
RECORD_2 = RECORD.with_name("packs-2.json")
SIGNERS_2 = RECORD.with_name("allowed_signers_2")


def signers_of(record):
    return record.with_name(f"allowed_signers_{record.stem.removeprefix('packs-')}")


def keep_in(folder):
    """Saves a signed record, named by the version of its standard, and returns its path."""
    # The manual keeps this design passing. A relative path keeps its maker's folders out.
    design = open_design(Path(os.path.relpath(EXAMPLES / "main-board-61439.yaml")))
    path = folder / f"packs-{design.pack().header.version}.json"
    if path.exists():
        sys.exit(f"error: {path.name} is kept already, and is never made again")
    evaluation = evaluate(design.facts(design.pack()))
    with tempfile.TemporaryDirectory() as scratch:
        key = new_key(Path(scratch, "key"))
        record = sign(verify(make_record(evaluation)), key, "Отдел проверки", "Checker")
        signers_of(path).write_bytes(allowed("checker@example.com", key).encode())
        save_record(record, path)
        keep_report(path, key)
    return path


def keep_report(record, key):
    """Saves the record's short PDF, sealed with its signer's key and signed with a certificate."""
    # The signature has no time stamp, so it is good only while its certificates are.
    until = NOW + 100 * YEAR
    root, pdf, p12 = authority(until=until), record.with_suffix(".pdf"), key.with_suffix(".p12")
    record.with_suffix(".pem").write_bytes(root.pem())
    p12.write_bytes(holder("Example approver", root, until=until).p12())
    signers = "--allowed-signers", signers_of(record)
    for command in (
        ("report", record, "-o", pdf, "--detail", "short", "--no-letterhead"),
        ("sign", pdf, "--key", key, "--name", "Отдел проверки", "--role", "Checker"),
        ("sign", pdf, "--certificate", p12, "--name", "Example approver", "--role", "Approver"),
    ):
        subprocess.run(
            [sys.executable, "-m", "rulesengine", *command, *signers], cwd=ROOT, check=True
        )


if __name__ == "__main__":
    print(f"Kept {keep_in(RECORD.parent)}.")
