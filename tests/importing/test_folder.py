"""A design names files only within its own folder tree."""

import io
import json
import os
import sys

import pytest

import rulesengine
from tests.importing.support import loss
from tests.support import assert_problem, design, problems_of

TABLE = "Tag,Part,Loss [W]\nQ1,X,300\n"


@pytest.fixture
def naming(tmp_path, saved):
    (tmp_path / "job" / "lists").mkdir(parents=True)
    for name in ("outside.csv", "job/lists/inside.csv"):
        (tmp_path / name).write_text(TABLE, encoding="utf-8")

    def naming(name, as_catalogue=False):
        data = (
            design(catalogue=name)
            if as_catalogue
            else design({"power_loss": None, "devices": name})
        )
        return saved(data, "job/design.json")

    return naming


def link(path, target):
    try:
        path.symlink_to(target, target.is_dir())
    except OSError:
        pytest.skip("this account may not make symbolic links")


@pytest.mark.parametrize("name", ["lists/inside.csv", "lists\\inside.csv", "./lists/inside.csv"])
def test_a_file_below_the_design_is_read(naming, name):
    assert loss(naming(name)) == 300


@pytest.mark.parametrize("as_catalogue", [False, True])
@pytest.mark.parametrize(
    "name",
    [
        *("../outside.csv", "..\\outside.csv", "lists/../../outside.csv", ".. /outside.csv"),
        *("{}/outside.csv", "{}/job/lists/inside.csv", "C:\\lists\\a.csv", "C:a.csv", "\\a.csv"),
        *("\\\\server.invalid\\share\\a.csv", "//server.invalid/share/a.csv", "a.txt:stream.csv"),
    ],
)
def test_a_name_that_leads_outside_is_refused(naming, tmp_path, name, as_catalogue):
    (problem,) = problems_of(rulesengine.check, naming(name.format(tmp_path), as_catalogue))
    assert_problem(problem, "is outside the design's folder")


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("NUL.csv", "not a valid file name"),
        ("a\0.csv", "not a valid file name"),
        ("x" * 300 + ".csv", "there is no file"),
        ("none.csv", "there is no file"),
        ({"file": "design.json"}, "not a CSV file or a workbook"),
    ],
)
def test_other_names_that_cannot_be_read(naming, name, cause):
    (problem,) = problems_of(rulesengine.check, naming(name))
    assert_problem(problem, cause)


def test_a_link_is_followed_only_within_the_folder(naming, tmp_path):
    link(tmp_path / "job" / "near.csv", tmp_path / "job" / "lists" / "inside.csv")
    link(tmp_path / "job" / "far.csv", tmp_path / "outside.csv")
    link(tmp_path / "job" / "up", tmp_path)
    assert loss(naming("near.csv")) == 300
    for name in ("far.csv", "up/outside.csv", "up/absent.csv"):
        (problem,) = problems_of(rulesengine.check, naming(name))
        assert_problem(problem, "links to outside")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="this system has no named pipes in folders")
def test_a_pipe_is_not_waited_for(naming, tmp_path):
    os.mkfifo(tmp_path / "job" / "pipe.csv")
    assert_problem(problems_of(rulesengine.check, naming("pipe.csv"))[0], "there is no file")


@pytest.mark.parametrize(
    "data",
    [
        design({"devices": "outside.csv"}),
        design(devices={"file": "outside.csv"}),
        design(catalogue="outside.csv"),
    ],
)
def test_neither_a_mapping_nor_standard_input_names_a_file(
    naming, tmp_path, monkeypatch, run, data
):
    monkeypatch.chdir(tmp_path)
    (problem,) = problems_of(rulesengine.check, data)
    assert_problem(problem, "only a design file on disk")
    monkeypatch.setattr(
        sys, "stdin", io.TextIOWrapper(io.BytesIO(json.dumps(data).encode()), encoding="utf-8")
    )
    ran = run("check", "-")
    assert (ran.code, "only a design file on disk" in ran.err) == (2, True)
