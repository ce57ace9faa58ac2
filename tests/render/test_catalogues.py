"""The shipped catalogues are whole, and say what the English says as far as a machine can tell."""

import re
from collections import Counter

import pytest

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


def test_our_quick_reader_agrees_with_babel(read):
    for path, catalogue in read.items():
        assert shipped.read(path).forms == {
            shipped.key_of(each.context, each.id[0] if each.pluralizable else each.id): (
                list(each.string) if each.pluralizable else [each.string]
            )
            for each in catalogue
            if each.id and each.string and not each.fuzzy
        }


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
