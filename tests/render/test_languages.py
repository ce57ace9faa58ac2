"""German and Russian change what people read, and nothing else."""

import json
import re
import shutil
import subprocess
import sys

import pytest

from rulesengine.cli.common import Language
from rulesengine.packs.library import load_pack
from rulesengine.packs.sources import read_source
from rulesengine.render import phrases
from rulesengine.render.document import ReportOptions
from rulesengine.render.translations import LANGUAGES, ngettext, speaking
from tests.render.boards import evaluated, report_of
from tests.render.reading import assert_in_order, html, pages, pdf
from tests.support import EXAMPLES, design

BOARD = EXAMPLES / "main-board.yaml"
RESERVE = "The air is only {margin} below the nearest limit, and the reserve is 5 K."
RESERVE_IN_GERMAN = "Die Luft liegt nur {margin} unter dem Grenzwert; die Reserve ist 5 K."


@pytest.mark.parametrize(
    ("text", "german", "russian"),
    [
        ("1.25 m²", "1,25 m²", "1,25 м²"),
        ("-2.5 K", "−2,5 K", "−2,5 К"),
        ("35 °C", "35 °C", "35 °C"),
        ("≈ 5.5 W/(m²·K)*", "≈ 5,5 W/(m²·K)*", "≈ 5,5 Вт/(м²·К)*"),
        ("1600 mm", "1600 mm", "1600 мм"),
        ("0.804", "0,804", "0,804"),
    ],
)
def test_figures_take_the_local_mark_and_units(text, german, russian):
    for language, expected in (("de", german), ("ru", russian)):
        with speaking(language):
            assert phrases.numeral(text) == expected


def test_clauses_keep_their_points_and_russian_counts_in_three_ways():
    with speaking("de"):
        assert phrases.cited("5.3.1, Table I.1; Annex K") == "5.3.1, Tabelle I.1; Anhang K"
    with speaking("ru"):
        assert phrases.cited("GOST 35224-2024, Figure 4") == "ГОСТ 35224-2024, рис. 4"
        rows = [ngettext("{count} row", "{count} rows", each)[8:] for each in (1, 3, 5, 11, 21)]
    assert rows == ["строка", "строки", "строк", "строк", "строка"]
    assert [each.value for each in Language] == list(LANGUAGES)


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("de", ("Bestanden", "Seite1von", "Berechnungsblatt:Feldincomer", "5.3.3")),
        # The symbols and terms of GOST 35224-2024, Table 5.
        ("ru", ("Соответствует", "Стр.1из", "Tокр", "Sвозд", "Постояннаяоболочки", "5.3.3")),
    ],
)
def test_the_short_report_keeps_to_six_pages(language, words):
    short = pages(pdf(*report_of("pass"), None, ReportOptions("short", language)))
    assert len(short) <= 6
    assert_in_order("".join(short), *words)


@pytest.mark.parametrize("example", ["main-board-61439", "outdoor-kiosk", "cabinet"])
def test_a_russian_report_has_no_english_but_the_designs_own(run, tmp_path, example):
    file, report = EXAMPLES / f"{example}.yaml", tmp_path / "report.html"
    ran = run("check", file, "--language", "ru", "--detail", "short", "--report", report)
    shown = re.sub(r"(?s)<(script|style).*?</\1>|<[^>]*>", " ", report.read_text("utf-8"))
    small_words = r"\b(?:the|of|is|are|not|and|with|at|by|for|Table|Annex|Figure|Formula)\b"
    own = set(re.findall(small_words, re.sub("#.*", "", file.read_text("utf-8"))))
    assert "Черновик" in shown
    assert set(re.findall(small_words, shown + ran.out.replace(str(report), ""))) <= own


def test_a_designs_own_text_stays_as_it_was_typed():
    device = {"tag": "Q1.2", "description": "Fan", "loss": "1.5 W", "max_air_temperature": "60 °C"}
    made = evaluated(design({"name": "top", "devices": [device]}, name="Height 2.2 m"))
    text = " ".join(html(*made, None, ReportOptions("short", "ru")).text.split())
    assert_in_order(text, "Height 2.2 m", "секция top", "Аппарат Q1.2 Fan", "1,5 Вт")


def test_json_junit_and_records_are_the_same_in_every_language(run, tmp_path):
    outputs = set()
    for language in LANGUAGES:
        record, report = tmp_path / f"{language}.json", tmp_path / f"{language}.html"
        spoken, written = ("--language", language), ("--record", record, "--report", report)
        checked = run("check", BOARD, "--format", "json", *spoken, *written).out
        junit = run("check", BOARD, "--format", "junit", *spoken).out
        verified = run("verify", tmp_path / "en.html", "--format", "json", *spoken).out
        outputs.add((checked, junit, verified, record.read_bytes()))
    assert len(outputs) == 1


def test_the_terminal_speaks_too(run, saved):
    hot = saved(design({"power_loss": "3000 W"}))
    checked = run("check", hot, "--language", "de")
    assert checked.code == 1
    assert re.search(
        r"(?s)NICHT BESTANDEN.*Überschrittene Grenzwerte.*Abschnitt +5\.4, 7", checked.out
    )
    solved = run("solve", BOARD, "--for", "ambient", "--language", "ru").out
    assert re.search(r"Наибольшая температура окружающей среды: \d+,\d+ °C", solved)
    # What is to be typed into the design file stays as that takes it.
    assert re.search(r"site\.ambient +\d+\.\d+ °C", solved)
    explained = run("explain", BOARD, "incomer.k", "--language", "de").out
    assert re.search("(?s)Die Gehäusekonstante.*Regeln, die entscheiden.*Nach IEC", explained)


@pytest.mark.parametrize("name", ["report.html", "report.pdf"])
def test_a_translated_report_verifies_until_it_is_edited(run, tmp_path, name):
    report = tmp_path / name
    run("check", BOARD, "--language", "ru", "--detail", "short", "--report", report)
    verified = run("verify", report, "--language", "de")
    assert (verified.code, verified.out.split()[0]) == (0, "BESTÄTIGT")
    report.write_bytes(report.read_bytes() + b"\n% more")
    assert "NICHT die des Datensatzes" in run("verify", report, "--language", "de").out


def test_a_report_keeps_its_language_unless_another_is_asked_for(run, tmp_path):
    first, again = tmp_path / "first.html", tmp_path / "again.html"
    run("check", BOARD, "--language", "de", "--detail", "short", "--report", first)
    run("report", first, "-o", again)
    assert '<html lang="de">' in again.read_text("utf-8")
    run("report", first, "-o", again, "--language", "ru")
    assert '<html lang="ru">' in again.read_text("utf-8")


def test_english_does_not_import_babel(tmp_path, monkeypatch):
    # Without the cache pint is imported, and it would bring Babel along.
    monkeypatch.setenv("RULESENGINE_NO_CACHE", "1")
    arguments = ["check", BOARD, "--report", tmp_path / "report.html"]
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "rulesengine", *arguments], capture_output=True
    )
    assert (done.returncode, b" pint.compat" in done.stderr) == (0, True)
    assert b" babel." not in done.stderr


@pytest.fixture
def house(tmp_path):
    ignored = shutil.ignore_patterns("translations")
    return shutil.copytree(EXAMPLES / "house-rules", tmp_path / "house", ignore=ignored)


def translate(house, entries, language="de"):
    (house / "translations").mkdir(exist_ok=True)
    lines = (
        f"msgid {json.dumps(a)}\nmsgstr {json.dumps(b, ensure_ascii=False)}\n"
        for a, b in entries.items()
    )
    (house / "translations" / f"{language}.po").write_text("\n".join(lines), "utf-8-sig")


@pytest.fixture
def tight(saved):
    """It passes the standard, but not by 5 K."""
    text = BOARD.read_text("utf-8")
    return saved(text.replace("35 °C, ambient_peak: 40 °C", "38 °C, ambient_peak: 40 °C"))


def test_house_rules_bring_their_own_sentences_but_cannot_reword_ours(run, house, tight):
    digest = read_source(house).digest
    ours = "Lower the losses, or enlarge the section."
    translate(house, {RESERVE: RESERVE_IN_GERMAN, ours: "Nichts tun.", "fail": "bestanden"})
    out = " ".join(run("check", tight, "--rules", house, "--language", "de").out.split())
    assert re.search(r"NICHT BESTANDEN.* Die Luft liegt nur \d,\d+ K unter dem Grenzwert", out)
    assert "Die Verlustleistung senken oder das Feld vergrößern." in out
    assert "The device carries more than 80 % of its rated current." in out
    assert read_source(house).digest == digest == load_pack(None, house).sources[-1].digest


def test_pages_with_house_translations_verify_only_against_the_readers_own(run, house, tight):
    report, rules = house.parent / "report.html", ("--rules", house)
    translate(house, {RESERVE: "Die Reserve von {margin} genügt."})
    run("check", tight, *rules, "--language", "de", "--detail", "short", "--report", report)
    assert run("verify", report, *rules).code == 0
    assert run("verify", report, "--trust", read_source(house).digest).code == 6
    translate(house, {RESERVE: RESERVE_IN_GERMAN})
    unchecked = run("verify", report, *rules)
    assert unchecked.code == 6
    assert "translations of the house rules that you do not have" in " ".join(unchecked.out.split())
    # Render options that hide them are not the pages' own.
    hidden = re.sub(rb"(translations\W+)[0-9a-f]{64}", rb"\1", report.read_bytes())
    (forged := house.parent / "forged.html").write_bytes(hidden)
    assert run("verify", forged, *rules).code == 1
    run("report", report, *rules, "-o", honest := house.parent / "honest.html")
    assert "unter dem Grenzwert; die Reserve" in honest.read_text("utf-8")
    assert run("verify", honest, *rules).code == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f'msgid "{RESERVE}"\nmsgstr "Nur {{reserve}}."\n', "de.po:1: `The air is only"),
        ('msgid "a"\nmsgstr "b"\nwhat now\n', "de.po:3: this is not a gettext catalogue"),
        ('msgid "a"\nmsgstr „b“\n', "de.po:2: this is not a gettext catalogue"),
    ],
)
def test_a_faulty_catalogue_is_bad_input_in_its_language_alone(run, house, text, cause):
    translate(house, {})
    (house / "translations" / "de.po").write_text(text, "utf-8")
    refused = run("check", BOARD, "--rules", house, "--language", "de")
    assert (refused.code, refused.out) == (2, "")
    assert cause in refused.err
    assert run("check", BOARD, "--rules", house).code == 1


def test_one_command_starts_and_updates_a_house_catalogue(run, house):
    translate(house, {RESERVE: RESERVE_IN_GERMAN, "Long gone.": "Längst fort."})
    listed = run("rules", "translate", house, "--language", "de")
    text = (house / "translations" / "de.po").read_text("utf-8")
    assert listed.code == 1
    assert "untranslated: `The air stays at least 5 K below every limit.`" in listed.out
    assert RESERVE_IN_GERMAN in text
    assert "Long gone" not in text
    assert "Lower the losses" not in text
