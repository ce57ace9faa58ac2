"""The ledger of released packs, and the command that keeps it."""

import pytest

from rulesengine.audit import ledger
from rulesengine.audit.records import load_record
from rulesengine.audit.verification import verify
from tests.audit.kept_record import RECORD
from tests.support import REGENERATE


def test_every_shipped_pack_is_listed_under_its_version():
    unlisted = [entry[:2] for entry in ledger.unlisted(ledger.read_ledger(ledger.FILE))]
    assert not unlisted, f"Run `{REGENERATE}`."


def test_the_kept_records_packs_stay_listed(monkeypatch):
    monkeypatch.setattr(ledger, "released", lambda: ledger.read_ledger(ledger.FILE))
    assert {pack.status for pack in verify(load_record(RECORD)).packs} == {"released"}


def test_only_a_packs_newest_version_can_be_unreleased():
    listed = ledger.read_ledger(ledger.FILE)
    assert all(version == [*listed[pack]][-1] for pack, version in ledger.unreleased().items())


@pytest.fixture
def update(tmp_path, monkeypatch):
    """Runs the command on an empty ledger, for one pack, and gives that pack's entries."""
    for name in ("FILE", "UNRELEASED_FILE"):
        monkeypatch.setattr(ledger, name, tmp_path / name)
        (tmp_path / name).touch()

    def update(version, digests, *options):
        monkeypatch.setattr(ledger, "installed", lambda: {"pack": {version: list(digests)}})
        ledger.main(list(options))
        return ledger.read_ledger(ledger.FILE)["pack"]

    return update


@pytest.mark.parametrize("options", [(), ("--rewrite",)])
def test_an_entry_is_replaced_until_its_version_is_released(update, options):
    assert update("1.10", "a") == update("1.10", "a") == {"1.10": ["a"]}
    assert update("1.10", "b", *options) == {"1.10": ["b"]}
    assert ledger.unreleased() == {"pack": "1.10"}
    assert update("1.10", "c", "--release") == {"1.10": ["c"]}
    assert ledger.unreleased() == {}


@pytest.mark.parametrize("options", [(), ("--rewrite",), ("--release",)])
@pytest.mark.parametrize(("digests", "what"), [("ax", "it"), ("xb", "a pack that it builds on")])
def test_a_released_entry_is_never_replaced(update, options, digests, what):
    update("1", "ab", "--release")
    update("2", "ac")
    before = ledger.FILE.read_bytes()
    with pytest.raises(SystemExit, match=f"1 is released, and {what} has changed since\n.*Raise"):
        update("1", digests, *options)
    assert ledger.FILE.read_bytes() == before


def test_a_raised_version_is_unreleased_and_one_that_was_skipped_is_dropped(update):
    update("1", "a", "--release")
    assert update("2", "b") == {"1": ["a"], "2": ["b"]}
    assert update("3", "c") == {"1": ["a"], "3": ["c"]}
    assert ledger.unreleased() == {"pack": "3"}


def test_a_change_that_is_taken_back_leaves_no_entry_to_release(update):
    update("1", "a", "--release")
    update("2", "b")
    assert update("1", "a") == {"1": ["a"]}
    assert ledger.unreleased() == {}
