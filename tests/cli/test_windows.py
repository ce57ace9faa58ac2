"""What differs on Windows, as far as any system can show it."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import rulesengine
from rulesengine import cli
from rulesengine.cli.wildcards import expanded
from rulesengine.documents.files import shipped
from rulesengine.packs.library import shipped_source
from rulesengine.packs.sources import read_source
from tests.support import EXAMPLES, ROOT, assert_problem, design, problems_of

TOO_HOT = design({"power_loss": "900 W"})


@pytest.fixture
def typed_on_windows(monkeypatch, tmp_path, capsys):
    def typed(*arguments):
        monkeypatch.chdir(tmp_path)
        monkeypatch.setattr(cli, "_SHELL_EXPANDS", False)
        monkeypatch.setattr(sys, "argv", ["rulesengine", *arguments])
        with pytest.raises(SystemExit) as exited:
            cli.main()
        return exited.value.code, capsys.readouterr().out

    return typed


def test_a_wildcard_checks_every_design_in_order(typed_on_windows, saved, tmp_path):
    (tmp_path / "[old]").mkdir()
    saved(TOO_HOT, "[old]/b.yaml")
    saved(design(), "[old]/a.yaml")
    code, out = typed_on_windows("check", "[old]/*.yaml", "--format", "json")
    found = [(Path(each["file"]).name, each["verdict"]) for each in json.loads(out)["files"]]
    assert (code, found) == (1, [("a.yaml", "pass"), ("b.yaml", "fail")])


def test_a_wildcard_that_matches_nothing_is_no_pass(typed_on_windows):
    assert typed_on_windows("check", "*.yaml")[0] == 2


def test_brackets_in_a_name_never_pick_another_file(typed_on_windows, saved):
    saved(design(), "board1.yaml")
    saved(TOO_HOT, "board[1].yaml")
    assert typed_on_windows("check", "board[1].yaml")[0] == 1


def test_only_a_home_folder_and_wildcards_are_expanded():
    plain = ["sections[*].power_loss", "$PATH", "%PATH%", "-"]
    assert list(expanded(plain)) == plain
    assert [*map(Path, expanded(["~/key"]))] == [Path.home() / "key"]


def test_a_file_that_another_program_holds_is_left_whole(run, saved, tmp_path, monkeypatch):
    def held(*_):
        raise PermissionError(13, "Access is denied")

    path, report = saved(design()), tmp_path / "report.html"
    run("check", path, "--report", report, "--detail", "short")
    old = report.read_bytes()
    monkeypatch.setattr(Path, "replace", held)
    ran = run("check", path, "--report", report)
    assert ran.code == 2
    assert "close it" in ran.err
    assert (report.read_bytes(), {*tmp_path.iterdir()}) == (old, {path, report})


def test_a_pack_with_windows_line_ends_and_a_mark_has_the_same_digest(tmp_path):
    for path in (shipped("rules") / "iec-tr-60890-2022").glob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        (tmp_path / path.name).write_text(text, encoding="utf-8-sig", newline="\r\n")
    assert read_source(tmp_path).digest == shipped_source("iec-tr-60890:2022").digest


def test_house_rules_that_notepad_saved_as_text_are_not_passed_over(tmp_path):
    folder = shutil.copytree(EXAMPLES / "house-rules", tmp_path / "house")
    (folder / "more.yaml.txt").write_bytes(b"rules: {}")
    [problem] = problems_of(rulesengine.check, design(), rules=folder)
    assert_problem(problem, "would not be read", hint="`more.yaml`")


@pytest.mark.parametrize("page", ["cp1252", "cp866", "ascii"])
def test_redirected_output_in_a_code_page_keeps_the_verdict(saved, page):
    def output(*options):
        command = [sys.executable, "-m", "rulesengine", "check", path, *options]
        environment = os.environ | {"PYTHONIOENCODING": page}
        done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True)
        assert (done.returncode, done.stderr) == (1, b"")
        return done.stdout

    path = saved(TOO_HOT | {"name": "Щит 配电"})
    assert re.search("Needs .* [<>]= ", output().decode(page))
    assert json.loads(output("--format", "json").decode("utf-8"))["name"] == "Щит 配电"
