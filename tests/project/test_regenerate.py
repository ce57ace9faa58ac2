"""`python -m tests.regenerate`, with its files moved to a folder of the test's own."""

import shutil

import pytest

from rulesengine.audit import ledger
from tests import regenerate
from tests.render import catalogues, published_schemas
from tests.render.catalogues import Sentence
from tests.support import REGENERATE
from tests.validation import standard_pages


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name in ("FILE", "UNRELEASED_FILE"):
        path = getattr(ledger, name)
        monkeypatch.setattr(ledger, name, shutil.copyfile(path, tmp_path / path.name))
    monkeypatch.setattr(standard_pages, "FOLDER", tmp_path / "pages")
    monkeypatch.setattr(standard_pages, "current_pages", lambda: {"a.md": "A page.\n"})
    monkeypatch.setattr(published_schemas, "FOLDER", tmp_path / "schemas")
    monkeypatch.setattr(published_schemas, "current_schemas", lambda: {"a.json": {"title": "A"}})
    monkeypatch.setattr(catalogues, "TRANSLATED", ["de"])
    monkeypatch.setattr(catalogues, "wanted", lambda: {tmp_path / "po": []})

    def command(*arguments):
        return regenerate.main(list(arguments)), "".join(capsys.readouterr())

    return command


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_check_names_the_command_and_writes_nothing(command, tmp_path):
    before = contents(tmp_path)
    code, said = command("--check")
    assert (code, contents(tmp_path)) == (1, before)
    assert all(each in said for each in ("a.md", "a.json", "de.po", f"Run `{REGENERATE}`"))


def test_one_run_leaves_nothing_stale(command, tmp_path):
    (tmp_path / "pages").mkdir()
    (tmp_path / "pages" / "gone.md").touch()
    assert command()[0] == 0
    assert contents(tmp_path / "pages") == {tmp_path / "pages" / "a.md": b"A page.\n"}
    assert command("--check") == (0, "All generated files are up to date.\n")


def test_it_fails_until_a_new_sentence_is_translated(command, tmp_path, monkeypatch):
    monkeypatch.setattr(catalogues, "wanted", lambda: {tmp_path / "po": [Sentence("New.")]})
    for code, said in (command(), command("--check")):
        assert code == 1
        assert "de.po: untranslated: `New.`" in said
    path = tmp_path / "po" / "de.po"
    path.write_bytes(path.read_bytes().replace(b'"New."\nmsgstr ""', b'"New."\nmsgstr "Neu."'))
    assert command()[0] == 0


def test_a_changed_release_stops_it_before_anything_is_written(command, tmp_path, monkeypatch):
    monkeypatch.setattr(ledger, "installed", lambda: {"heat-balance": {"1": ["sha256:other"]}})
    before = contents(tmp_path)
    code, said = command()
    assert (code, contents(tmp_path)) == (1, before)
    assert "heat-balance: version 1 is released" in said
    assert "Raise `version`" in said
