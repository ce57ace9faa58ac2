import json
import os

import pytest

import rulesengine
from rulesengine.audit import records
from rulesengine.audit.records import load_record, parse_record, save_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from tests.audit.support import data_of, edited, from_data, record_of, redigested
from tests.support import ROOT, assert_problem, design, problems_of


def test_a_record_holds_the_facts_as_typed_the_rules_and_the_result():
    typed = design(site={"ambient": "95 °F"}, project={"z": "1", "a": "2"})
    data = data_of(record_of(typed))
    assert data["facts"]["site"]["ambient"] == "95 °F"
    assert list(data["facts"]["project"]) == ["z", "a"]
    rise = (ROOT / "rules/iec-tr-60890-2022/rise.yaml").read_text(encoding="utf-8")
    assert data["packs"][0]["files"]["rise.yaml"] == rise
    assert data["result"] == rulesengine.check(typed).to_dict()


def test_the_same_facts_give_the_same_bytes():
    assert record_of().to_json() == record_of().to_json()


def test_a_saved_record_reads_back_unchanged(signed, record, stored):
    path = stored(signed)
    assert load_record(path).to_json().encode() == path.read_bytes()
    assert load_record(path).digest == record.digest
    assert os.listdir(path.parent) == [path.name]  # noqa: PTH208


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_layout_and_encoding_are_no_change(signed, signers, tmp_path, encoding):
    path = tmp_path / "copy.json"
    path.write_text(json.dumps(data_of(signed), indent=4), encoding=encoding, newline="\r\n")
    assert verify(load_record(path), allowed_signers=signers).ok


def test_the_order_of_keys_is_covered(record):
    data = edited(record, ("facts", "project"), dict(reversed(record.facts["project"].items())))
    assert not verify(from_data(data)).ok


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"verdict": "pass"', '"verdict": "fail", "verdict": "pass"', "`verdict` is given twice"),
        ("35.0", "NaN", "`NaN` is not a number"),
        ("35.0", "-Infinity", "`-Infinity` is not a number"),
        ("35.0", "1e999", "`1e999` is not a number"),
        ("35.0", "9" * 5000, "is not a number"),
        ("35.0", "[" * 100 + "]" * 100, "nested too deeply"),
        ("35.0", "[" * 100_000 + "]" * 100_000, "nested too deeply"),
        ("35.0", "35.0.0", "not valid JSON"),
        ('"format": 1', '"format": 2', "records of format 1, not 2"),
        ('"format": 1', '"format": true', "expected a whole number"),
        ('"format": 1', '"format": 1, "approved": true', "no such field"),
        ('"signatures": []', '"signatures": [{}]', "missing"),
        ('"rise.yaml"', '"../rise.yaml"', "not a pack's file name"),
        ('"rise.yaml": "', '"rise.yaml": "\\ud800', "not Unicode text"),
        ('"rulesengine record"', '"result"', "not a record"),
    ],
    ids=lambda text: text[:20],
)
def test_a_malformed_record_is_refused(record, old, new, cause):
    # The packs' text has such figures too.
    key = '"value": ' if old == "35.0" else ""
    text = record.to_json().replace(key + old, key + new, 1)
    [problem] = problems_of(parse_record, text, "r.json")
    assert_problem(problem, cause)
    assert problem.place.file == "r.json"


def test_a_record_too_large_to_read_is_not_written(record, tmp_path, monkeypatch):
    monkeypatch.setattr(records, "RECORD_BYTES", 1000)
    assert_problem(*problems_of(parse_record, record.to_json()), "larger than")
    assert_problem(*problems_of(save_record, record, tmp_path / "r.json"), "larger than")
    assert not any(tmp_path.iterdir())


def test_an_unsigned_record_or_an_empty_file_is_replaced(record, stored, tmp_path):
    (tmp_path / "record.json").touch()
    stored(record_of())
    assert load_record(stored(record)).digest == record.digest


def test_a_signed_record_is_never_overwritten(record, signed, approver, stored):
    path = stored(signed)
    signed_by_another = sign(verify(record), approver, "Chief engineer", "Approver")
    for other in (record, record_of(), signed_by_another):
        assert_problem(*problems_of(save_record, other, path), "is signed")
    assert path.read_bytes() == signed.to_json().encode()
    assert list(path.parent.iterdir()) == [path]


def test_nor_is_a_file_that_may_be_signed(record, signed, tmp_path):
    path = tmp_path / "record.json"
    later = signed.to_json().replace('"format": 1', '"format": 2', 1)
    for content in (signed.to_json()[:-50].encode(), later.encode(), b"name: A design", b"\xff\0"):
        path.write_bytes(content)
        assert_problem(*problems_of(save_record, record, path), "cannot be shown to be an unsigned")
        assert path.read_bytes() == content


@pytest.mark.parametrize("change", ["signed", "remade"])
def test_what_happens_while_someone_signs_is_not_lost(record, signed, approver, stored, change):
    path = stored(record)
    late = sign(verify(load_record(path)), approver, "Chief engineer", "Approver")
    meanwhile = stored(signed if change == "signed" else record_of()).read_bytes()
    assert_problem(*problems_of(save_record, late, path), "changed while it was being signed")
    assert path.read_bytes() == meanwhile


def test_one_program_writes_at_a_time(record, tmp_path):
    (tmp_path / ".r.json.lock").touch()
    [problem] = problems_of(save_record, record, tmp_path / "r.json")
    assert_problem(problem, "another program", hint=".r.json.lock")


def test_a_failed_write_leaves_the_old_record(record, signed, stored, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    path = stored(record)
    monkeypatch.setattr(os, "fsync", full)
    assert_problem(*problems_of(save_record, signed, path), "No space left")
    assert path.read_bytes() == record.to_json().encode()
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("name", [".", "absent/r.json", "x" * 300], ids=len)
def test_a_place_that_cannot_hold_a_record_is_refused(record, tmp_path, name):
    assert_problem(*problems_of(save_record, record, tmp_path / name), "file")


@pytest.mark.skipif(os.name == "nt", reason="links and modes are POSIX")
def test_signing_follows_a_link_and_keeps_the_mode(record, signed, stored, tmp_path):
    path = stored(record)
    path.chmod(0o600)
    (tmp_path / "link.json").symlink_to(path)
    stored(signed, "link.json")
    assert load_record(path).signatures == signed.signatures
    assert path.stat().st_mode & 0o777 == 0o600


def test_a_file_name_that_is_not_unicode_survives(record, stored):
    odd = redigested(edited(record, ("result", "provenance", "sources"), {"a": "\udcff.yaml"}))
    assert load_record(stored(odd)).digest == odd.digest


def test_a_record_may_be_far_larger_than_a_design(stored):
    devices = [{"tag": f"Q{n}", "fixed_loss": "5 W", "height": "1 m"} for n in range(42)]
    section = design({"devices": devices, "power_loss": None})["sections"][0]
    large = design(sections=[section | {"name": f"s{n}"} for n in range(12)])
    path = stored(record_of(large))
    assert path.stat().st_size > 8 * 2**20
    assert verify(load_record(path)).ok
