import pytest

from rulesengine.audit import ledger
from rulesengine.audit.records import load_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from rulesengine.render.document import render_html
from tests.audit.kept_record import RECORD, RECORD_2, SIGNERS, SIGNERS_2


@pytest.fixture(autouse=True)
def _every_release(_isolated, monkeypatch):
    """Other tests here know only today's packs, and these records have earlier ones."""
    monkeypatch.setattr(ledger, "released", lambda: ledger.read_ledger(ledger.FILE))


def test_the_record_of_format_1_still_proves_itself(approver):
    record = load_record(RECORD)
    trusted = [source.digest for source in record.sources]
    verification = verify(
        record,
        trusted=trusted,
        allowed_signers=SIGNERS.read_text(encoding="utf-8"),
        second_gate=True,
    )
    assert verification.problems == ()
    assert verification.verdict == "conditional"
    assert verification.signatures[0].principals == ("checker@example.com",)
    assert "Test report 117" in render_html(verification.evaluation, record, verification)
    countersigned = sign(verification, approver, "Chief engineer", "Approver")
    assert verify(countersigned, trusted=trusted).ok


def test_the_record_with_a_supplement_a_table_and_estimates_still_proves_itself():
    record = load_record(RECORD_2)
    verification = verify(
        record, allowed_signers=SIGNERS_2.read_text(encoding="utf-8"), second_gate=True
    )
    assert (verification.problems, verification.verdict) == ((), "conditional")
    assert verification.signatures[0].principals == ("checker@example.com",)
    assert "stuklijst.csv" in render_html(verification.evaluation, record, verification)
