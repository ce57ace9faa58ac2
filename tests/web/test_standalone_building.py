"""Making the standalone file: what it takes in, and what it says when it cannot."""

import base64

import pytest

from rulesengine.web.standalone import npm, python_files
from rulesengine.web.standalone.bundling import bundled


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("RULESENGINE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_without_npm_it_says_what_it_needs_and_writes_nothing(run, tmp_path, monkeypatch, cache):
    monkeypatch.setenv("PATH", str(tmp_path))
    ran = run("standalone", "-o", tmp_path / "workbench.html")
    assert ran.code == 2
    assert "Install Node.js" in ran.err
    assert list(tmp_path.rglob("*")) == [cache]


def test_a_package_with_another_hash_is_not_used_fetched_or_cached(
    run, tmp_path, monkeypatch, cache
):
    cache.mkdir()
    (cache / f"pyodide-{npm.pinned()[0].version}.tgz").write_bytes(b"damaged")
    monkeypatch.setattr(npm, "_fetch", lambda _: b"another file")
    ran = run("standalone", "-o", tmp_path / "workbench.html")
    assert ran.code == 2
    assert "not the file that this release pins" in " ".join(ran.err.split())
    assert not (tmp_path / "workbench.html").exists()


@pytest.mark.parametrize(
    ("name", "said"), [("board.yaml", ".html"), ("none/a.html", "cannot be written")]
)
def test_a_wrong_output_is_refused(run, tmp_path, name, said):
    ran = run("standalone", "-o", tmp_path / name)
    assert (ran.code, said in ran.err) == (2, True)


def test_libraries_come_with_their_own_needs_and_licences_as_pure_python():
    libraries = python_files.libraries()
    assert all(map(python_files.licence_of, libraries))
    names = {name for each in libraries for name in python_files.files_of(each)}
    assert {"markupsafe/__init__.py", "flexparser/__init__.py", "babel/locale-data/ru.dat"} <= names
    assert "babel/locale-data/fr.dat" not in names
    assert not [each for each in names if each.endswith((".so", ".pyd")) or "starlette" in each]


def test_modules_styles_and_images_of_any_folder_are_bundled(page, tmp_path):
    files = {
        "index.html": """<!doctype html><head><meta charset="utf-8"><link rel="stylesheet" href="static/a.css">
            <script type="module" src="static/main.js"></script></head><body><p>wait</p></body>""",
        "a.css": '@import "vendor/b.css";',
        "vendor/b.css": "p { background: url(../dot.svg?v=1) }",
        "dot.svg": "<svg/>",
        "main.js": """import { twice } from './vendor/grid.mjs'; export const one = () => "ü</script>";
            import("./late.js").then((late) => { document.querySelector("p").textContent = twice() + late.end; });""",
        "vendor/grid.mjs": 'import{one}from"../main.js";export const twice=()=>one()+one();',
        "late.js": 'import words from "./de.json" with { type: "json" }; export const { end } = words;',
        "de.json": '{"end": "!"}',
    }
    text = bundled({name: each.encode() for name, each in files.items()}, "", "")
    (tmp_path / "page.html").write_bytes(text.encode())
    page.goto((tmp_path / "page.html").as_uri())
    shown = page.get_by_text("ü</script>ü</script>!")
    assert base64.b64encode(b"<svg/>").decode() in shown.evaluate(
        "p => getComputedStyle(p).backgroundImage"
    )
