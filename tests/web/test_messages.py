"""Errors, warnings and questions about input come in the reader's language."""

import base64
import copy
import json
import pickle

import pytest

from rulesengine.documents.messages import Message, from_pack, joined, restored, say, stored
from rulesengine.documents.wording import some_of
from rulesengine.render.messages import shown
from rulesengine.render.translations import speaking
from tests.support import design

PARTS = "Tag,Loss [W],Price,Colour\nQ1,10,5 €,red\nQ2,ca. 12,6 €,red\n"


def post(client, job, language, body):
    return client.post(f"/workbench/{job}", params={"language": language}, json=body).json()


def imported(client, language, table):
    file = {"name": "parts.csv", "data": base64.b64encode(table.encode()).decode()}
    return post(client, "import", language, {"design": design({"power_loss": None}), "file": file})


def causes(problems):
    return [each["cause"] for each in problems]


@pytest.mark.parametrize(
    ("section", "german", "russian"),
    [
        ({"height": "2000"}, "`2000` hat keine Einheit Geben Sie", "у `2000` нет единицы Укажите"),
        ({"height": "2 W"}, "keine Einheit für „Länge“ Verwenden", "величины «длина» Используйте"),
        ({"height": "2 W"}, " oder ", " или "),
        ({"hieght": "2 m"}, "Meinten Sie `height`?", "имелось в виду `height`?"),
        ({"devices": 5}, "jeden Eintrag (Gerät)", "каждый элемент (аппарат)"),
        (
            {"power_loss": None, "devices": [{"loss": "3 W", "loss_per_pole": "1 W", "poles": 3}]},
            "als auch je Pol angegeben Behalten Sie",
            "и на полюс Оставьте",
        ),
    ],
)
def test_an_error_in_the_form(client, section, german, russian):
    for language, words in (("de", german), ("ru", russian)):
        errors = post(client, "view", language, design(section))["errors"]
        assert words in " ".join(f"{each['cause']} {each['mend']}" for each in errors)


@pytest.mark.parametrize(
    ("language", "cause"),
    [
        ("en", "the key `name` is given twice (first on line 1)"),
        ("de", "der Schlüssel `name` ist zweimal angegeben (zuerst in Zeile 1)"),
        ("ru", "ключ `name` указан дважды (впервые в строке 1)"),
    ],
)
def test_a_file_that_cannot_be_opened(client, language, cause):
    query = {"name": "a.yaml", "language": language}
    reply = client.post("/workbench/open", params=query, content="name: a\nname: b\n")
    assert (reply.status_code, causes(reply.json()["errors"])) == (422, [cause])


@pytest.mark.parametrize(
    ("language", "cause"),
    [
        ("de", "`Q1, Q2, Q3` nennt 3 Einträge (Gerät), aber die Zeile hat die Anzahl 2"),
        ("ru", "в `Q1, Q2, Q3` названо элементов (аппарат): 3, а количество в строке: 2"),
    ],
)
def test_a_question_about_a_table(client, language, cause):
    [sheet] = imported(client, language, "Tag;Qty;Loss [W]\nQ1, Q2, Q3;2;10\n")["sheets"]
    assert causes(sheet["questions"]) == [cause]


def test_an_upload_is_saved_in_english_and_shown_translated(client):
    english, german = (imported(client, each, PARTS) for each in ("en", "de"))
    saved = german["design"]
    assert saved == english["design"]
    assert "übergangene Spalten: `Price`, `Colour`" in causes(german["warnings"])
    russian = post(client, "view", "ru", saved)["warnings"]
    assert "пропущенные столбцы: `Price`, `Colour`" in causes(russian)
    [upload] = saved["$uploads"].values()
    assert causes(upload["warnings"]) == causes(english["warnings"])
    for note in upload["warnings"]:
        del note["wording"]
    assert causes(post(client, "view", "ru", saved)["warnings"]) == causes(english["warnings"])


def test_a_report_translates_its_warnings_and_still_verifies(client):
    record = client.post("/v1/record", json=imported(client, "en", PARTS)["design"]).content
    report = client.post("/v1/report?format=html&language=de", content=record)
    assert "Übergangene Spalten: " in report.text
    assert "Ignored columns" not in report.text
    assert client.post("/v1/verify", content=report.content).json()["pages"]["status"] == "agrees"


def test_a_message_survives_copying_and_storing():
    names = some_of([from_pack("device"), *"abcd"], 2)
    message = joined(" ", (say("The choices are {names}.", names=names), "{names}"))
    assert message == "The choices are device, a and 3 more. {names}"
    again = restored(str(message), stored({"cause": message}), "cause")
    for each in (pickle.loads(pickle.dumps(message)), copy.deepcopy(message), again):
        with speaking("de"):
            assert shown(each) == "Zur Auswahl stehen Gerät, a und 3 weitere. {names}"


@pytest.mark.parametrize(
    "kept",
    [
        ["say", "the file is empty", {}],
        ["say", "{a.__class__}", {"a": "x"}],
        ["say", "{a:>999999999}", {"a": "x"}],
        ["say", ["x"], {}],
        ["say", "{a}", {"a": 1}],
        ["say", "x", []],
        None,
    ],
)
def test_wording_that_does_not_give_the_english_is_not_used(kept):
    for english in ("a heading is not counted", "['x']"):
        assert not isinstance(restored(english, json.dumps({"cause": kept}), "cause"), Message)
