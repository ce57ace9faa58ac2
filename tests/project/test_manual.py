"""Runs every page of the manual. CONTRIBUTING.md describes the blocks."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from markdown_it import MarkdownIt

from rulesengine.language.checker import FUNCTIONS
from rulesengine.packs import input_reading, scopes, sources, table_reading
from rulesengine.packs.blocks import ROOT_KEYS
from rulesengine.packs.library import load_pack, shipped_ids
from rulesengine.packs.nodes import Input
from tests.support import EXAMPLES, ROOT

DOCS = ROOT / "docs"
PAGES = [*ROOT.glob("*.md"), *sorted(DOCS.rglob("*.md"))]
PROGRAMS = {
    "rulesengine": [sys.executable, "-m", "rulesengine"],
    "python": [sys.executable],
    "ssh-keygen": ["ssh-keygen"],
}


def text_of(page):
    return page.read_text(encoding="utf-8")


def tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(text_of(page))


def blocks(page):
    return [token for token in tokens(page) if token.type == "fence"]


def execute(command, folder, stdin=b""):
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    return subprocess.run(command, cwd=folder, env=environment, input=stdin, capture_output=True)


def run_command(line, folder):
    stated = re.search(r"# exit (\d+)$", line)
    words, redirected = shlex.split(line, comments=True), {}
    while len(words) > 2 and words[-2] in "<>":
        redirected[words[-2]] = folder / words[-1]
        del words[-2:]
    stdin = redirected["<"].read_bytes() if "<" in redirected else b""
    done = execute([*PROGRAMS[words[0]], *words[1:]], folder, stdin)
    if ">" in redirected:
        redirected[">"].write_bytes(done.stdout)
    output = (done.stderr + done.stdout).decode().replace(os.sep, "/")
    assert done.returncode == (int(stated[1]) if stated else 0), f"{line}\n{output}"
    return output


def run_session(session, folder):
    for command, *expected in (
        part.splitlines() for part in re.split(r"^\$ ", session, flags=re.M)[1:]
    ):
        output = run_command(command, folder)
        rest = " ".join(output.split())
        for piece in (" ".join(part.split()) for line in expected for part in line.split("...")):
            assert piece in rest, f"{command}\nlacks, in this order: {piece}\n{output}"
            rest = rest[rest.index(piece) + len(piece) :]


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(each.info in ("console", "python") for each in blocks(page))],
    ids=lambda page: page.name,
)
def test_the_commands_and_examples_of_a_page_work(page, tmp_path):
    if "$ ssh-keygen" in text_of(page) and not shutil.which("ssh-keygen"):
        pytest.skip("ssh-keygen is not installed")
    folder = shutil.copytree(EXAMPLES, tmp_path / "work")
    for block in blocks(page):
        if title := re.search(r'title="(.+)"', block.info):
            (folder / title[1]).parent.mkdir(parents=True, exist_ok=True)
            (folder / title[1]).write_text(block.content, encoding="utf-8")
        elif block.info == "console":
            run_session(block.content, folder)
        elif block.info == "python":
            done = execute([sys.executable, "-"], folder, block.content.encode())
            assert done.returncode == 0, done.stderr.decode()


def links(page):
    for token in tokens(page):
        for child in token.children or ():
            target = child.attrs.get("href") or child.attrs.get("src")
            if target and "://" not in target:
                path, _, anchor = target.partition("#")
                yield (page.parent / path).resolve() if path else page, anchor


def anchors(page):
    headings = re.findall(r"^#+ (.+)", text_of(page), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in links(page):
        assert path.exists()
        assert not anchor or anchor in anchors(path)


def test_the_readme_leads_to_every_page():
    readme = ROOT / "README.md"
    assert set(PAGES) - {readme} <= {path for path, _ in links(readme)}


def test_ci_runs_the_readmes_test_command():
    [command] = [each.content for each in blocks(ROOT / "README.md") if "pytest" in each.content]
    assert text_of(ROOT / ".ci" / "run").endswith(f"\n{command}")


def named_in(page):
    return set(
        re.findall(
            r"\w+", " ".join(re.findall(r"`[^`]+`", text_of(DOCS / page).replace("```", "`")))
        )
    )


def test_every_field_of_a_design_is_documented():
    inputs = [
        node
        for each in shipped_ids()
        for node in load_pack(each).nodes()
        if isinstance(node, Input)
    ]
    assert {part for node in inputs for part in node.key.split(".")} <= named_in("design-file.md")


def test_every_key_and_function_of_a_pack_is_documented():
    keys = {*sources.HEADER_KEYS, *ROOT_KEYS, *table_reading.TABLE_KEYS, *FUNCTIONS}
    keys |= {*input_reading.INPUT_KEYS, *input_reading.LISTING_KEYS}
    keys |= {key for each in scopes.ITEM_KEYS.values() for key in each}
    assert keys <= named_in("rule-language.md")
