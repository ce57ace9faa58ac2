"""The product, installed as users install it and run away from the checkout."""

import importlib.util
import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.skipif(not importlib.util.find_spec("pip"), reason="pip is not installed")
# The dependencies and the build backend are this environment's, so nothing is downloaded.
OFFLINE = ("--quiet", "--no-deps", "--no-build-isolation", "--no-index")


def python(*arguments, **options):
    return subprocess.run(
        [sys.executable, *map(str, arguments)], check=True, capture_output=True, **options
    ).stdout


def wheel(folder):
    python("-m", "pip", "wheel", *OFFLINE, "--wheel-dir", folder, ROOT)
    return next(folder.glob("enclosure_rulesengine-*-py3-none-any.whl"))


def git_url(folder):
    if not shutil.which("git") or not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_installed_elsewhere_it_checks_and_reports_a_design(source, tmp_path):
    site = tmp_path / "site"
    python("-m", "pip", "install", *OFFLINE, "--target", site, source(tmp_path))
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert {path.name for path in site.iterdir() if path.suffix != ".dist-info"} <= {
        "rulesengine",
        "bin",
        "Scripts",
    }
    assert list(site.glob("*/rulesengine*")), "the command is installed"
    where = python("-c", "import rulesengine; print(ascii(rulesengine.__file__))", **elsewhere)
    assert where.decode().strip() == ascii(str(site / "rulesengine" / "__init__.py"))

    example = site / "rulesengine" / "examples" / "annex-a-example-2.yaml"
    for report in ("report.html", "report.pdf"):
        options = ("--format", "json", "--report", report, "--record", "record.json")
        result = json.loads(python("-m", "rulesengine", "check", example, *options, **elsewhere))
        assert result["results"]["sections[wide].rise_top"]["value"] == pytest.approx(
            22.10340, abs=1e-5
        )
        assert (tmp_path / report).stat().st_size > 10_000
    assert b"VERIFIED" in python("-m", "rulesengine", "verify", "record.json", **elsewhere)
