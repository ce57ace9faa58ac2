"""However a known list is moved, split, nested or saved, its loss is right or there is no pass.

And every way in gives the same design.
"""

import base64
import csv
import io
import json
import random

import pytest

from rulesengine import InputError, check
from rulesengine.designs.loading import open_design
from rulesengine.importing.named_files import plan_named_files
from rulesengine.importing.plan import Fate
from rulesengine.packs.library import load_pack
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.importing import imported, read_upload
from rulesengine.web.workbench.tables import taken_in
from tests.support import design
from tests.workbooks import workbook

HEADERS = [["Tag", "Qty", "Loss [W]"], ["BMK", "Stück", "Verlustleistung [W]"], ["Обозначение", "Кол-во", "Потери, Вт"]]  # fmt: skip
ENCODINGS = [["utf-8", "cp1252"], ["utf-16", "cp1252", "cp850"], ["utf-8-sig", "cp1251", "cp866"]]
# The first choice of these questions is the true one for every list that `shaped` makes.
TRUE_CHOICES = {"count", "read_sheet", "count_tags", "per_assembly", "read_as"}


def shaped(draw):
    """The file's name and bytes, and the loss of its devices."""
    rows = [
        [f"Q{n}", draw.choice([1, 2, 3, 6]), draw.randint(3, 30)]
        for n in range(1, draw.randint(4, 9))
    ]
    total, language = sum(count * each for _, count, each in rows), draw.randrange(3)
    header, shape = (
        [*HEADERS[language]],
        draw.choice(["plain", "plain", "nested", "outline", "tags", "units"]),
    )
    if shape in ("nested", "outline"):
        rows[0][1], total = 4, total + (4 - rows[0][1]) * rows[0][2] + 3 * rows[1][1] * rows[1][2]
        levels = [1, 2, *[1] * len(rows)] if shape == "nested" else [1, "1.1", *range(2, 12)]
        header, rows = (
            [draw.choice(["Level", "Taso"]), *header],
            [[levels[n], *e] for n, e in enumerate(rows)],
        )
    elif shape == "tags":
        forms = ["{0}K1…{0}K{1}", "-{0}K1...-{0}K{1}", "+S1-{0}K1..{1}", "{0}K1-{1}"]
        header = [draw.choice([header[0], "Jel"]), header[2]]
        rows = [
            [draw.choice(forms).format(n, e[1]) if e[1] > 1 else e[0], e[2]]
            for n, e in enumerate(rows, 1)
        ]
    elif shape == "units":
        header, rows = [*header, "Unit"], [[*e, "W"] for e in rows]
        rows[-1][2:] = rows[-1][2] * 100, "mW"
        total -= rows[-1][1] * rows[-1][2] * (1 / 100 - 1 / 1000)
    order = draw.sample(range(len(header)), len(header))
    header, *rows = ([row[at] for at in order] for row in (header, *rows))
    cut = draw.choice([0, 0, 1, 2]) if shape == "plain" else 0
    title = [["Board E-104"], []] if draw.random() < 0.5 and not cut else []
    if shape == "plain" and draw.random() < 0.5:
        second = [header, *rows[-1:]] if draw.random() < 0.5 else rows[-1:]
        return (
            "list.xlsx",
            workbook(Parts=[*title, *rows[:cut], header, *rows[cut:-1]], More=second),
            total,
        )
    table = [*title, *rows[:cut], header, *rows[cut:]]
    if draw.random() < 0.3:
        return "list.xlsx", workbook(Cover=[["Order", 4711]], Parts=table), total
    csv.writer(text := io.StringIO(), delimiter=draw.choice(";\t|")).writerows(table)
    encoding = "utf-8" if "…" in text.getvalue() else draw.choice(ENCODINGS[language])
    return "list.csv", text.getvalue().encode(encoding), total


def answered(name, data):
    """The long form that a user who knows the list arrives at, and the plan that it gives."""
    said = {"file": name}
    for _ in range(4):
        document = open_design(design({"power_loss": None, "devices": said})).document
        plan = plan_named_files(document, load_pack(None), lambda _: data)
        questions = [each for sheet in plan.sheets for each in sheet.questions]
        if not questions:
            return said, plan
        assert {each.code for each in questions[0].choices[:1]} & TRUE_CHOICES, questions[0]
        said = questions[0].choices[0].answers.plain()
    raise AssertionError(data)


def by_dialog(name, data):
    file = {"name": name, "data": base64.b64encode(data).decode(), "sheets": {}}
    body = {
        "design": design({"power_loss": None}),
        "file": file,
        "list": "sections.devices",
        "holder": 0,
    }
    for _ in range(4):
        reading = imported(json.dumps(body).encode(), Standards(None))
        for sheet in reading["sheets"]:
            for question in sheet["questions"][:1]:
                file["sheets"][sheet["name"]] = question["choices"][0]["answers"]
    return reading["design"]


def devices_of(whole):
    [section] = whole["sections"]
    return [{k: v for k, v in each.items() if k != "$origin"} for each in section["devices"]]


def loss_of(source):
    return check(source).results["sections[a].power_loss"].value


@pytest.mark.parametrize("seed", range(4))
def test_the_loss_is_right_or_there_is_no_pass_and_true_answers_lead_to_it(board, seed):
    draw, refused = random.Random(seed), 0
    for _ in range(30):
        name, data, total = shaped(draw)
        try:
            assert loss_of(board(data, name)) == pytest.approx(total), data
        except InputError:
            refused += 1
        said, plan = answered(name, data)
        del said["file"]
        assert loss_of(board(data, name, **said)) == pytest.approx(total), data
        fates = {
            sheet.fate(row.number, at)
            for sheet in plan.sheets
            for row in sheet.table.source()
            for at, cell in enumerate(row.cells)
            if cell
        }
        assert Fate.READ in fates and not fates & {Fate.ASKED, Fate.BAD}
    assert 10 < refused < 30


@pytest.mark.parametrize("seed", range(2))
def test_every_way_in_gives_the_same_design(board, seed):
    draw = random.Random(100 + seed)
    for _ in range(12):
        name, data, total = shaped(draw)
        said, _ = answered(name, data)
        named = design({"power_loss": None, "devices": said})
        body = {"design": named, "files": {name: base64.b64encode(data).decode()}}
        uploaded, dialog = (
            taken_in(json.dumps(body).encode(), Standards(None))["design"],
            by_dialog(name, data),
        )
        del said["file"]
        alone = read_upload(data, name, load_pack(None), "sections.devices", json.dumps(said))
        assert (
            devices_of(uploaded)
            == devices_of(dialog)
            == devices_of({"sections": [{"devices": alone["items"]}]})
        )
        assert loss_of(dialog) == loss_of(board(data, name, **said)) == pytest.approx(total)


@pytest.mark.parametrize(
    "devices", [[{"tag": "MAIN", "loss": "9 W", "rated_current": "63 A", "loading": 1.4}], []]
)
def test_a_circuit_is_read_in_the_dialog_too_and_before_its_device(devices):
    cables = (
        "Tag;Circuit;CSA [mm²];Cores;Length [m];Current [A];Laying\nW1;MAIN;16;3;10;40;spaced\n"
    )
    file = {"name": "c.csv", "data": base64.b64encode(cables.encode()).decode()}
    body = {"design": design({"devices": devices}), "file": file}
    [section] = imported(json.dumps(body).encode(), Standards(None))["design"]["sections"]
    assert section["cables"][0]["circuit"] == "MAIN"
