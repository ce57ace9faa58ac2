import codecs

import pytest

from rulesengine.documents.decoding import decode
from tests.support import assert_problem, problems_of


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_unicode_is_read_without_a_warning(encoding, line_end):
    text, warnings = "name: Щит Größe\nambient: 35 °C\n", []
    assert decode(text.replace("\n", line_end).encode(encoding), "f", warnings) == text
    assert warnings == []


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("name: Größe\ninlet: 300 cm²", "cp1252"),
        ("Schütz;3 × 2,5 mm²;Ø 22;à côté", "cp1252"),
        ("name: Cœur d’armoire – été", "cp1252"),
        ("loss: 3 Вт", "cp1251"),
        ("current: 630 А", "cp1251"),
        ("ambient: 35 °С", "cp1251"),
        ("Обозначение;Кол-во;Потери, Вт\nQF1;1;3,3", "cp1251"),
    ],
)
def test_a_code_page_is_found_from_a_few_letters_and_named(text, page):
    warnings = []
    assert decode(text.encode(page), "f", warnings) == text
    assert_problem(warnings[0], f"read as Windows-{page[2:]}")


def test_a_degree_sign_alone_needs_no_guess():
    warnings = []
    assert decode(b"35 \xb0C", "f", warnings) == "35 °C"
    assert warnings == []


def test_a_doubled_mark_and_a_dos_ending_are_dropped():
    assert decode(codecs.BOM_UTF8 * 2 + b"a: 1\r\n\x1a", "f") == "a: 1\n"


def test_a_stray_byte_in_utf8_is_refused_at_its_line():
    (problem,) = problems_of(decode, "a: 35 °C\nb: 40 °C\nc: ".encode() + b"Zo\xeb\n", "f")
    assert_problem(problem, "UTF-8 text, but this line is not", line=3)


def test_utf16_cut_short_is_refused():
    (problem,) = problems_of(decode, "a: 1\nb: 2".encode("utf-16")[:-1], "f")
    assert_problem(problem, "begins as UTF-16")
