"""The records that every release must verify: one for each released version of the packs.

`python -m tests.audit.kept_record` adds one for today's version, with a key that is then thrown
away. A later failure to verify it is a fault in the code: never make it again.
"""

import os
import sys
import tempfile
from pathlib import Path

from rulesengine.audit.records import make_record, save_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from rulesengine.designs.loading import open_design
from rulesengine.results.evaluation import evaluate
from tests.audit.support import allowed, new_key
from tests.support import EXAMPLES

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
    return path


if __name__ == "__main__":
    print(f"Kept {keep_in(RECORD.parent)}.")
