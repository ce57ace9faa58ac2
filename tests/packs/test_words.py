"""Choices in other languages, and word lists that a plain check does not parse."""

import pytest

from rulesengine import check
from rulesengine.packs.building import build_pack
from rulesengine.packs.input_values import read_value
from rulesengine.packs.library import load_pack
from rulesengine.packs.nodes import Input
from rulesengine.packs.sources import PackSource
from tests.support import assert_problem, design, problems_of, write_pack


def written(standard, kind, steel, coating, wall, rear, no, laying, copper):
    cable = {"cross_section": "16 mm²", "conductors": 3, "length": "2 m", "current": "30 A"}
    return design(
        {"covered": [rear], "fan": no, "cables": [cable | {"laying": laying, "material": copper}]},
        standard=standard,
        supply={"kind": kind},
        enclosure={"material": steel, "coating": coating, "wall": wall},
    )


@pytest.mark.parametrize(
    "words",
    [
        "ГОСТ 35224-2024|переменный|сталь|с двух сторон|однослойная|сзади|нет|в коробе|Медь",
        "gost-35224:2024|Wechselstrom|Stahl|beidseitig|einwandig|hinten|keine|im Kanal|Kupfer",
        "GOST 35224-2024|alternatif|acier|deux faces|simple|arriere|aucun|goulotte|cuivre",
    ],
)
def test_a_design_gives_the_same_in_any_language(words):
    english = "gost-35224:2024 ac steel both_sides single rear none trunking copper"
    expected, result = check(written(*english.split())), check(written(*words.split("|")))
    assert result.to_dict()["results"] == expected.to_dict()["results"]


def test_every_word_stands_for_one_choice_of_each_input_that_has_it():
    pack = load_pack()
    inputs = [node for node in pack.nodes() if isinstance(node, Input)]
    for word, meanings in pack.words.meanings.items():
        for choice, _ in meanings:
            nodes = [node for node in inputs if choice in node.choices]
            assert nodes or choice in ("true", "false")
            assert all(read_value(node, word)[0] == choice for node in nodes), word


def test_a_colour_with_no_shade_is_the_darkest_and_says_so():
    result = check(design(enclosure={"colour": "серый"}, statements={"even_losses": "oui"}))
    assert "taken as `dark_grey`" in result.to_dict()["warnings"][0]["cause"]


def test_building_a_pack_parses_no_word_list():
    source = PackSource(load_pack().sources[0].files)
    build_pack([source])
    assert {*source.files} - {*source._documents} == {
        "switchboard/schedules.yaml",
        "switchboard/words.yaml",
    }


@pytest.mark.parametrize(
    "text", ["words:\n  choices: {}\nrules: {}\n", "  rules: {}\nwords:\n", "words:\n---\n  a: b\n"]
)
def test_a_file_with_anything_else_is_not_put_off(text):
    assert not PackSource({"words.yaml": text}).deferred


def test_house_rules_give_no_word_a_meaning_unseen(tmp_path):
    header = "id: house\ntitle: House\nversion: 1\ncompany: Example Ltd\n"
    rules = write_pack(tmp_path, "words:\n  choices: {steel: [wood]}\n", header)
    [problem] = problems_of(check, design(enclosure={"material": "wood"}), rules=rules)
    assert_problem(problem, "may not give words a meaning")
