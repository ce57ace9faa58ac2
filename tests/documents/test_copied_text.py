"""Files as editors, chats and exports leave them give the result of the clean one."""

import json
import unicodedata

import pytest
import yaml

import rulesengine
from tests.support import assert_problem, design, problems_of

DATA = design(name="Verteilung Süd")
YAML = yaml.safe_dump(DATA, allow_unicode=True, sort_keys=False)
JSON = json.dumps(DATA, ensure_ascii=False, indent=2)


@pytest.mark.parametrize("text", [YAML, JSON], ids=["yaml", "json"])
@pytest.mark.parametrize(
    "saved_as",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode("cp1252"),
        lambda text: f"```yaml\n{text}\n```\n".encode(),
        lambda text: text.replace("  ", "\xa0\xa0").replace(": ", ":\xa0").encode(),
        lambda text: text.replace("300 W", "３００ Ｗ").replace("steel", "ｓｔｅｅｌ").encode(),
    ],
)
def test_a_design_reads_the_same(tmp_path, text, saved_as):
    (path := tmp_path / "design.yaml").write_bytes(saved_as(text))
    result = rulesengine.check(path)
    assert (result.verdict, result.to_dict()["name"]) == ("pass", "Verteilung Süd")
    assert result.results["sections[a].rise_top"].value == pytest.approx(18.23486, abs=1e-5)


def test_a_comment_in_json_is_named(saved):
    (problem,) = problems_of(rulesengine.check, saved(f"// exported\n{JSON}"))
    assert_problem(problem, "this kind of comment", line=1)


def test_a_guessed_code_page_is_named_beside_the_errors(run, tmp_path):
    (path := tmp_path / "design.yaml").write_bytes(YAML.replace("steel", "stähl").encode("cp1252"))
    ran = run("check", path)
    assert ran.code == 2
    assert "read as Windows-1252" in ran.err


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("低压开关柜进线断路器和电流互感器", "gbk"),
        ("저압 배전반 인입 차단기와 변류기", "cp949"),
        ("Ввод 400 кВА, 5 кВт, ЩитАВР", "cp1251"),
    ],
)
def test_other_code_pages(tmp_path, name, page):
    (path := tmp_path / "design.yaml").write_bytes(
        YAML.replace("Verteilung Süd", name).encode(page)
    )
    assert rulesengine.check(path).to_dict()["name"] == name


def test_a_schedule_with_split_accents_and_zero_bytes(saved, tmp_path):
    table = unicodedata.normalize("NFD", "Feld;BMK;Stück;Pv [W]\nSüd;Q1\0\0;2;150\n")
    (tmp_path / "list.csv").write_bytes(table.encode())
    path = saved(design({"name": "Süd", "power_loss": None}, devices="list.csv"))
    assert (
        rulesengine.check(path).to_dict()["steps"]["sections[Süd].devices[Q1].total_loss"]["value"]
        == 300
    )


def test_a_count_that_may_be_thousands_brings_a_warning():
    result = rulesengine.check(
        design({"loading": "1.125", "devices": [{"quantity": "2.000", "loss": "1 mW"}]})
    )
    assert [each["cause"] for each in result.to_dict()["warnings"]] == [
        "`2.000` is read as 2; if it means 2000, write it so"
    ]
