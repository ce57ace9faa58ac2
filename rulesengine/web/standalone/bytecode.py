"""Runs under Pyodide while the file is built. It compiles what the jobs import, to start sooner."""

import json
import py_compile
import sys
import tempfile
import zipfile
from importlib import import_module
from importlib.util import cache_from_source
from pathlib import Path

from rulesengine.evaluation.bytecode import keep_new
from rulesengine.render.translations import LANGUAGES, shipped
from rulesengine.web.standalone import answering
from rulesengine.web.workbench.startup import catalogue_of


def write_archives(engine: str, folder: str) -> None:
    _exercise()
    keep_new()
    used = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
    with zipfile.ZipFile(Path(folder, "engine.zip"), "w") as archive:
        for path in sorted(Path(engine).rglob("*")):
            if path.is_file() and "__pycache__" not in path.parts:
                name = path.relative_to(engine).as_posix()
                source = path.read_bytes()
                archive.writestr(zipfile.ZipInfo(name), source)
                if str(path) in used:
                    entry = zipfile.ZipInfo(cache_from_source(name))
                    archive.writestr(entry, _bytecode(source, str(path)))
    library = next(each for each in sys.path if each.endswith(".zip"))
    with (
        zipfile.ZipFile(library) as sources,
        zipfile.ZipFile(Path(folder, "python_stdlib.zip"), "w") as archive,
    ):
        for name in sources.namelist():
            content = sources.read(name)
            if (origin := f"{library}/{name}") in used and name.endswith(".py"):
                name, content = f"{name}c", _bytecode(content, origin)
            archive.writestr(zipfile.ZipInfo(name), content)


def _exercise() -> None:
    """Runs typical jobs. Libraries are imported lazily, so only real work shows which are used."""
    for example in catalogue_of(answering.offered()[0])["examples"][:1]:
        design = json.dumps(example["design"]).encode()
        answering.answer("/workbench/view", "", design)
        record = answering.answer("/v1/record", "", design).body
        answering.answer("/v1/report", "format=html", record)
        answering.answer("/workbench/audit", "", record)
    # This leaves the parsed catalogues in the cache, which becomes part of the file.
    for language in LANGUAGES:
        if language != "en":
            shipped.of_program(language)
            shipped.of_packs(language)
    for name in ("charset_normalizer", "xlrd"):
        import_module(name)


def _bytecode(source: bytes, origin: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "source.py").write_bytes(source)
        mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
        paths = f"{folder}/source.py", f"{folder}/compiled"
        py_compile.compile(*paths, origin, doraise=True, invalidation_mode=mode)
        return Path(folder, "compiled").read_bytes()
