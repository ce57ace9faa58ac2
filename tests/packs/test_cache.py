"""The cache of built packs changes no answer, and is never believed when it may be wrong."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from rulesengine.designs.loading import open_design
from rulesengine.documents import cache
from rulesengine.packs import cached_building
from rulesengine.packs.building import build_pack
from rulesengine.packs.library import layers_of
from rulesengine.results.evaluation import evaluate
from rulesengine.results.result import result_dict
from tests.audit.support import HOUSE_HEADER, HOUSE_RULES
from tests.support import EXAMPLES, ROOT, design, write_pack

WARM_SITE = design(site={"ambient": "38 °C"})


@pytest.fixture
def folder(tmp_path):
    cache.turn_on(tmp_path / "cache")
    yield tmp_path / "cache"
    cache.turn_on(None)


def verdict(rules):
    opened = open_design(WARM_SITE | {"sections": design({"power_loss": "100 W"})["sections"]})
    return evaluate(opened.facts(opened.pack(None, rules))).verdict


@pytest.mark.parametrize(
    "file",
    [*sorted(EXAMPLES.glob("*.yaml")), ROOT / "tests/project/packs_2/design.yaml"],
    ids=lambda path: path.stem,
)
def test_a_pack_from_the_cache_gives_the_same_traces(file):
    opened = open_design(file)
    sources = opened.pack().sources
    kept = cached_building.unpickled(cached_building.pickled(build_pack(sources)), sources)
    for trace in ("full", "relevant"):
        built, cached = (evaluate(opened.facts(pack)) for pack in (opened.pack(), kept))
        assert result_dict(cached, trace=trace) == result_dict(built, trace=trace)


def test_changed_rules_are_built_anew_even_with_the_same_size_and_time(folder, tmp_path):
    rules = write_pack(tmp_path / "house", HOUSE_RULES, HOUSE_HEADER)
    assert verdict(rules) == verdict(rules) == "pass"
    [file] = (each for each in rules.iterdir() if b"cool_site" in each.read_bytes())
    before = file.stat()
    file.write_text(file.read_text("utf-8").replace("<= 40 °C", "<= 30 °C"), "utf-8")
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert verdict(rules) == "fail"


def test_a_damaged_entry_is_made_again(folder, tmp_path):
    sources = layers_of(None, write_pack(tmp_path / "house", HOUSE_RULES, HOUSE_HEADER))
    cached_building.built_pack(sources)
    [entry] = folder.iterdir()
    entry.write_bytes(damaged := entry.read_bytes().replace(b"cool_site", b"warm_site"))
    assert "cool_site" in cached_building.built_pack(sources).root.nodes
    assert entry.read_bytes() != damaged


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such permissions")
def test_a_folder_that_others_can_write_is_not_used(folder):
    folder.chmod(0o777)
    cache.turn_on(folder)
    assert not cache.is_on()


def test_the_command_keeps_a_cache_for_its_own_code_and_never_for_verifying(tmp_path):
    copy = tmp_path / "copy"
    for name in ("rulesengine", "rules", "units"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("web"))
    environment = os.environ | {"RULESENGINE_CACHE": str(tmp_path), "PYTHONPATH": str(copy)}

    def entries_after(*arguments, **variables):
        command = [sys.executable, "-m", "rulesengine", *arguments, "--format", "json"]
        ran = subprocess.run(command, cwd=copy, env=environment | variables, capture_output=True)
        assert json.loads(ran.stdout)["verdict"] == "pass"
        return len(list(tmp_path.glob("packs/*")))

    check = "check", EXAMPLES / "annex-a-example-1.yaml"
    assert entries_after(*check, "--record", "a.json", RULESENGINE_NO_CACHE="1") == 0
    assert entries_after("verify", "a.json") == 0
    assert entries_after(*check) == entries_after(*check) == 2
    with (copy / "rulesengine/language/checker.py").open("a") as code:
        code.write("\n")
    assert entries_after(*check) == 4
