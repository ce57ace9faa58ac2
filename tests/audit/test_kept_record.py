import pytest

import rulesengine
from rulesengine.audit import ledger
from rulesengine.audit.records import load_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from rulesengine.packs.library import load_pack
from rulesengine.render.document import render_html
from tests.audit import kept_record
from tests.audit.kept_record import RECORD, RECORD_2, SIGNERS, SIGNERS_2, signers_of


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


@pytest.mark.parametrize("path", sorted(RECORD.parent.glob("packs-*.json")), ids=lambda p: p.name)
def test_every_kept_record_proves_itself_under_packs_that_can_no_longer_change(path):
    signers = signers_of(path).read_text(encoding="utf-8")
    verification = verify(load_record(path), allowed_signers=signers)
    assert verification.problems == ()
    in_work = [
        each.id for each in verification.packs if ledger.unreleased().get(each.id) == each.version
    ]
    assert not in_work, "Run `python -m rulesengine.audit.ledger --release`."


@pytest.mark.parametrize("path", sorted(RECORD.parent.glob("packs-*.pdf")), ids=lambda p: p.name)
def test_every_kept_report_proves_its_pages_and_its_signers(path):
    found = rulesengine.verify(
        path, allowed_signers=signers_of(path), trust_roots=path.with_suffix(".pem")
    )
    assert (found.verdict, found.signers) == ("pass", ("checker@example.com", "Example approver"))
    assert found.to_dict()["pages"]["shown_by"] == "seal"


def test_the_released_version_has_its_record_and_its_report():
    header = load_pack().header
    if ledger.unreleased().get(header.id) != header.version:
        kept = {each.suffix for each in RECORD.parent.glob(f"packs-{header.version}.*")}
        assert kept >= {".json", ".pdf"}, "Run `python -m tests.audit.kept_record`."


def test_a_new_kept_record_never_takes_the_place_of_an_earlier_one(tmp_path):
    made = kept_record.keep_in(tmp_path)
    before = made.read_bytes()
    assert made.name != RECORD_2.name
    assert verify(load_record(made), allowed_signers=signers_of(made).read_text("utf-8")).ok
    with pytest.raises(SystemExit, match="is kept already"):
        kept_record.keep_in(tmp_path)
    assert made.read_bytes() == before
