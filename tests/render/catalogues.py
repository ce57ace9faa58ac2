"""What each shipped catalogue must hold. `python -m tests.regenerate` updates them all."""

import ast
import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from babel.messages.extract import extract_from_file

from rulesengine.documents.files import shipped as shipped_folder
from rulesengine.language.syntax import Number
from rulesengine.packs import library
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import TRANSLATIONS
from rulesengine.quantities.kinds import every_kind, with_article
from rulesengine.render import phrases
from rulesengine.render.translations import LANGUAGES, catalogues, shipped
from rulesengine.render.translations.catalogues import Sentence
from rulesengine.render.translations.pack_sentences import parts_of, sentences_of, texts_of

PACKAGE = Path(shipped.__file__).parents[2]
TRANSLATED = [each for each in LANGUAGES if each != "en"]
_IN_SCRIPTS = {"t": None, "plural": (1, 2)}
_SOURCES = (
    ("render/**/*.html", "jinja2.ext:babel_extract", {"_": None}),
    ("web/**/*.js", "javascript", _IN_SCRIPTS),
)
_CALL = re.compile(r"\b(?:N?_|[np]gettext|t|plural|say)\(")


def _packs() -> Iterator[tuple[str, Pack]]:
    """Parents first, each by the id of the pack whose catalogue takes its new sentences."""
    standards = library.shipped_ids()
    for name in sorted(standards, key=lambda each: len(library.layers_of(each, None))):
        yield name, library.load_pack(name)
    for name in library.supplement_ids():
        source = library.shipped_source(name)
        for standard in source.header.applies_to:
            yield name, library.pack_of(library.layers_of(standard, None), [source])


def _units() -> Iterator[Sentence]:
    for _, pack in _packs():
        units = [node.unit.text for node in pack.nodes()]
        units += [unit.text for table in pack.tables.values() for unit in table.columns.values()]
        parts = (part for node in pack.nodes() for part in parts_of(node))
        units += [part.unit for part in parts if isinstance(part, Number)]
        names = (name for unit in units for name in phrases.UNIT_NAME.findall(unit))
        yield from (Sentence(name, phrases.UNIT) for name in names)


def _kinds() -> Iterator[Sentence]:
    return (Sentence(str(with_article(kind))) for kind in every_kind())


def _in_python() -> Iterator[Sentence]:
    """Before Python 3.12, Babel overlooks a call within an f-string."""
    texts = (path.read_text("utf-8") for path in sorted(PACKAGE.glob("**/*.py")))
    for node in (
        each for text in texts if _CALL.search(text) for each in ast.walk(ast.parse(text))
    ):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            literals = [each.value for each in node.args if isinstance(each, ast.Constant)]
            match node.func.id, literals:
                case "_" | "N_" | "say", [text]:
                    yield Sentence(text)
                case "pgettext", [context, text]:
                    yield Sentence(text, context)
                case "ngettext", [text, plural]:
                    yield Sentence(text, plural=plural)


def _in_pages() -> Iterator[Sentence]:
    for pattern, method, keywords in _SOURCES:
        comment = shipped.FOR_SCRIPTS if method == "javascript" else ""
        for path in sorted(PACKAGE.glob(pattern)):
            if "vendor" in path.parts or not _CALL.search(path.read_text("utf-8")):
                continue
            options = {"parse_template_string": True} if comment else {}
            for _, texts, _, context in extract_from_file(method, path, keywords, (), options):
                text, plural = (texts, "") if isinstance(texts, str) else texts
                yield Sentence(text, context or "", plural, comment)


def _shared_texts(pack: Pack) -> dict[str, Path]:
    """The texts that only an included folder has, each with the folder of its catalogues."""
    shared, own = {}, set()
    for node in pack.nodes():
        folder = Path(node.place.file).parent
        if folder in pack.sources[-1].included:
            shared |= dict.fromkeys(texts_of(node, pack), folder / TRANSLATIONS)
        else:
            own.update(texts_of(node, pack))
    return {text: folder for text, folder in shared.items() if text not in own}


@cache
def wanted() -> dict[Path, list[Sentence]]:
    """By the folder of their catalogues."""
    program: dict[str, Sentence] = {}
    for each in (*_units(), *_kinds(), *_in_python(), *_in_pages()):
        known = program.get(each.key, each)
        program[each.key] = each._replace(plural=each.plural or known.plural)
    found, seen = {shipped.program_file("de").parent: list(program.values())}, set()
    for name, pack in _packs():
        folder = Path(library.shipped_source(name).catalogue_file("de")).parent
        fresh = [each for each in sentences_of(pack) if each.key not in seen]
        seen |= {each.key for each in fresh}
        shared = _shared_texts(pack) if library.shipped_source(name).included else {}
        for each in fresh:
            found.setdefault(shared.get(each.text, folder), []).append(each)
    return found


def current_catalogues() -> tuple[dict[Path, bytes], list[str]]:
    """What each file should hold, and what is then left to translate. It changes no file."""
    files, faults = {}, []
    for language in TRANSLATED:
        # A sentence may move from one pack to another.
        of_packs = dict(shipped.of_packs(language))
        for folder, sentences in wanted().items():
            path = folder / f"{language}.po"
            known = of_packs if folder.is_relative_to(shipped_folder("rules")) else {}
            with tempfile.TemporaryDirectory() as scratch:
                copy = Path(scratch, path.name)
                if path.exists():
                    # A broken file is reported under its own name, not the copy's.
                    catalogues.parsed(path.read_text("utf-8"), str(path))
                    shutil.copy(path, copy)
                catalogue = catalogues.update(copy, language, sentences, known)
                files[path] = copy.read_bytes()
            name = os.path.relpath(path)
            faults += (f"{name}: {each}" for each in catalogues.faults(catalogue, sentences))
    return files, faults
