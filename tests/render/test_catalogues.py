"""The shipped catalogues are whole, and say what the English says as far as a machine can tell."""

import re
from collections import Counter
from unittest.mock import Mock

import pytest

from rulesengine.documents import cache
from rulesengine.render.translations import catalogues, shipped
from rulesengine.render.translations.catalogues import Sentence
from tests.render.catalogues import TRANSLATED, wanted
from tests.support import REGENERATE

NEGATIONS = {
    "de": r"nicht|nein|niemand|kein|\bnie|ohne|weder|\bun[a-zäöü]{4}",
    "ru": r"\bне|\bни|\bбез|отсутств",
}
NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
CODE = re.compile(r"`[^`]*`|--[a-z-]+")


@pytest.fixture(scope="module", params=TRANSLATED)
def language(request):
    return request.param


@pytest.fixture(scope="module")
def read(language):
    paths = (folder / f"{language}.po" for folder in wanted())
    return {path: catalogues.parsed(path.read_text("utf-8"), str(path)) for path in paths}


@pytest.fixture(scope="module")
def pairs(read):
    return [
        (entry.id[1] if entry.pluralizable else entry.id, form)
        for catalogue in read.values()
        for entry in catalogue
        if entry.id
        for form in (entry.string if entry.pluralizable else [entry.string])
    ]


def test_every_sentence_is_translated_and_none_is_stale(read):
    faults = [
        f"{path}: {fault}"
        for path, catalogue in read.items()
        for fault in catalogues.faults(catalogue, wanted()[path.parent])
    ]
    assert faults == [], f"Run `{REGENERATE}`, and translate what it lists."


SMALL = """msgid ""
msgstr "Plural-Forms: nplurals=2; plural=(n != 1);\\n"

#. script
msgid "row"
msgid_plural "rows"
msgstr[0] "Zeile"
msgstr[1] "Zeilen"

msgctxt "plot"
msgid "value"
msgstr "Wert"

#, fuzzy
msgid "pass"
msgstr "nicht bestanden"

msgid "fail"
msgstr ""
"""


def test_only_finished_translations_are_read(tmp_path):
    (path := tmp_path / "de.po").write_text(SMALL, "utf-8")
    forms, form_for, for_scripts = shipped.read([path])
    assert forms == {"row": ["Zeile", "Zeilen"], "plot\x04value": ["Wert"]}
    assert ([form_for(count) for count in (0, 1, 2)], for_scripts) == ([1, 0, 1], ["row"])


def test_a_catalogue_is_parsed_again_only_once_it_has_changed(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_folder", tmp_path)
    monkeypatch.setattr(catalogues, "parsed", parsed := Mock(wraps=catalogues.parsed))
    (path := tmp_path / "de.po").write_text(SMALL, "utf-8")
    assert shipped.read([path]).forms == shipped.read([path]).forms
    assert parsed.call_count == 1
    path.write_text(SMALL.replace("Wert", "Zahl"), "utf-8")
    assert shipped.read([path]).forms["plot\x04value"] == ["Zahl"]


def test_no_translation_changes_a_number_or_a_name_in_code(pairs):
    def fixed(text):
        return Counter(each.replace(",", ".") for each in NUMBER.findall(text) + CODE.findall(text))

    assert [pair for pair in pairs if fixed(pair[0]) != fixed(pair[1])] == []


def test_no_translation_drops_a_negation(pairs, language):
    negated = re.compile(r"\b(not|no|never|cannot|neither|nobody|nothing|without)\b", re.I)
    kept = re.compile(NEGATIONS[language], re.I)
    assert [
        pair for pair in pairs if negated.search(CODE.sub("", pair[0])) and not kept.search(pair[1])
    ] == []


def test_each_kind_of_fault_is_found():
    text = """
msgid "Empty."
msgstr ""

#, fuzzy
msgid "Doubtful."
msgstr "Fraglich."

msgid "Above {limit}."
msgstr "Über {grenze}."

msgid "Gone."
msgstr "Fort."

msgid "Sound."
msgstr "Gut."
"""
    sentences = map(Sentence, ("Empty.", "Doubtful.", "Above {limit}.", "New.", "Sound."))
    assert list(catalogues.faults(catalogues.parsed(text, "de.po"), sentences)) == [
        "untranslated: `Empty.`",
        "fuzzy: `Doubtful.`",
        "`Above {limit}.` and its translation differ in `{grenze}`",
        "untranslated: `New.`",
        "stale: `Gone.`",
    ]
