"""Beyond a limit there is a clear refusal, under a cap on memory."""

import json
import subprocess
import sys

import pytest

import rulesengine
from tests.limits.oversized import CASES, MIB, listing, sections
from tests.support import ROOT

# One process meets every case, so that the pack is loaded once.
CAPPED = f"""
import contextlib, gc, io, json, resource, sys
resource.setrlimit(resource.RLIMIT_DATA, ({400 * MIB}, {400 * MIB}))
from rulesengine.cli import main

outcomes = {{}}
for name, arguments in json.load(sys.stdin).items():
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(out):
        try:
            main(arguments)
        except SystemExit as exited:
            outcomes[name] = exited.code, out.getvalue()
    gc.collect()
    # What is left is in use, and need not be walked after each later case.
    gc.freeze()
try:
    bytearray({500 * MIB})
except MemoryError:
    print(json.dumps(outcomes))
"""


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    if sys.platform != "linux":
        pytest.skip("only Linux enforces a cap on a process's memory through `resource`")
    commands = {name: make(tmp_path_factory.mktemp(name)) for name, (make, _) in CASES.items()}
    command = [sys.executable, "-c", CAPPED]
    ran = subprocess.run(
        command,
        input=json.dumps(commands),
        capture_output=True,
        encoding="utf-8",
        cwd=ROOT,
        check=True,
    )
    assert ran.stdout, "the cap was not enforced"
    return json.loads(ran.stdout)


@pytest.mark.parametrize("name", CASES)
def test_beyond_a_limit_there_is_a_short_refusal(outcomes, name):
    code, output = outcomes[name]
    assert CASES[name][1] in " ".join(output.split())
    # What cannot be computed lies outside the method. All else is bad input.
    assert code == (3 if name in ("fictitious_parts", "expression_overflow") else 2)
    assert len(output) < 5000


def test_the_most_sections_are_judged():
    assert len(rulesengine.check(sections(500)).to_dict()["verdicts"]) == 500


def test_the_most_rows_are_read(tmp_path):
    _, path = listing(tmp_path, "Tag,Qty,Loss [mW]\n" + "Q,1,1\n" * 20_000)
    assert rulesengine.check(path).results["sections[a].power_loss"].value == pytest.approx(320)
