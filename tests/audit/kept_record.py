"""The record of format 1 that every release must verify.

`python -m tests.audit.kept_record` made it, with a key that was then thrown away. Once it has been
released, a failure to verify it is a fault in the code: never make it again.
"""

import tempfile
from pathlib import Path

import yaml

from rulesengine.audit.records import save_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from tests.audit.support import allowed, new_key, record_of
from tests.support import EXAMPLES

RECORD = Path(__file__).parent / "data" / "format-1.json"
SIGNERS = RECORD.with_name("allowed_signers")


def main():
    facts = yaml.safe_load((EXAMPLES / "main-board.yaml").read_text(encoding="utf-8"))
    facts["name"] = "Главный щит MDB-1"
    facts["sections"][0]["ventilation"]["outlet"] = "300 cm²"
    facts["further_verification"] = {"outlet_ratio": "Test report 117"}
    with tempfile.TemporaryDirectory() as folder:
        key = new_key(Path(folder, "key"))
        record = sign(verify(record_of(facts)), key, "Отдел проверки", "Checker")
        SIGNERS.write_bytes(allowed("checker@example.com", key).encode())
    RECORD.unlink(missing_ok=True)
    save_record(record, RECORD)


if __name__ == "__main__":
    main()
