"""The only tests that read the real ledger of released packs."""

import pytest

from rulesengine.audit import ledger
from rulesengine.audit.records import load_record
from rulesengine.audit.verification import verify
from tests.audit.kept_record import RECORD


def test_every_shipped_pack_is_listed_under_its_version():
    unlisted = [entry[:2] for entry in ledger.unlisted(ledger.read_ledger(ledger.FILE))]
    assert not unlisted, "Raise the version, then run `python -m rulesengine.audit.ledger`."


def test_the_kept_records_packs_stay_listed(monkeypatch):
    monkeypatch.setattr(ledger, "released", lambda: ledger.read_ledger(ledger.FILE))
    assert {pack.status for pack in verify(load_record(RECORD)).packs} == {"released"}


def test_the_command_adds_versions_and_rewrites_only_when_told(tmp_path, monkeypatch):
    def update(version, digest, *options):
        monkeypatch.setattr(ledger, "installed", lambda: {"pack": {version: [digest]}})
        ledger.main(list(options))
        return ledger.read_ledger(ledger.FILE)["pack"]

    monkeypatch.setattr(ledger, "FILE", tmp_path / "released.yaml")
    ledger.FILE.touch()
    assert update("1.10", "a") == update("1.10", "a") == {"1.10": ["a"]}
    with pytest.raises(SystemExit, match=r"has changed since version 1\.10"):
        update("1.10", "b")
    assert ledger.unlisted(ledger.read_ledger(ledger.FILE)) == [("pack", "1.10", ["b"])]
    assert update("2", "b") == {"1.10": ["a"], "2": ["b"]}
    assert update("2", "c", "--rewrite") == {"1.10": ["a"], "2": ["c"]}
