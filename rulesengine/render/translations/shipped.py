"""The catalogues that ship with the program and with its packs.

Babel parses them. That is slow, so what it finds is kept in the cache on disk, where that is on.
"""

import hashlib
import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rulesengine.documents import cache as disk_cache
from rulesengine.documents.files import shipped
from rulesengine.packs.sources import TRANSLATIONS

# The comment on each sentence that a page's script shows.
FOR_SCRIPTS = "script"
# The code that decides what an entry of the cache holds.
_READERS = ("shipped.py", "catalogues.py", "keys.py")


class Catalogue(NamedTuple):
    """The finished translations of one language."""

    # By key: one translation, or one for each plural form.
    forms: dict[str, list[str]]
    # Which plural form a count takes.
    form_for: Callable[[int], int]
    # The keys of the sentences that scripts show.
    for_scripts: list[str]


def program_file(language: str) -> Path:
    return Path(__file__).with_name(f"{language}.po")


@cache
def of_program(language: str) -> Catalogue:
    return read([program_file(language)])


@cache
def of_packs(language: str) -> dict[str, str]:
    """The translations of all shipped packs. A sentence that several have stands in one of them."""
    paths = sorted(shipped("rules").glob(f"*/{TRANSLATIONS}/{language}.po"))
    return {key: forms[0] for key, forms in read(paths).forms.items()} if paths else {}


def read(paths: list[Path]) -> Catalogue:
    """Several `.po` files of one language as one catalogue."""
    from gettext import c2py

    forms, plural_rule, for_scripts = json.loads(_cached_json(paths))
    return Catalogue(forms, c2py(plural_rule), for_scripts)


def _cached_json(paths: list[Path]) -> bytes:
    if not disk_cache.is_on():
        return _parsed_json(paths)
    files = [*(Path(__file__).with_name(name) for name in _READERS), *paths]
    made_from = [hashlib.sha256(path.read_bytes()).hexdigest() for path in files]
    data = disk_cache.load(made_from)
    if data is None:
        data = _parsed_json(paths)
        disk_cache.store(made_from, data)
    return data


def _parsed_json(paths: list[Path]) -> bytes:
    from rulesengine.render.translations import catalogues

    parsed = [catalogues.parsed(path.read_text("utf-8"), str(path)) for path in paths]
    forms, for_scripts = {}, []
    for catalogue in parsed:
        for key, translations, comments in catalogues.finished_entries(catalogue):
            forms[key] = translations
            if FOR_SCRIPTS in comments:
                for_scripts.append(key)
    return json.dumps([forms, parsed[0].plural_expr, for_scripts], ensure_ascii=False).encode()
