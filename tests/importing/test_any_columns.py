"""However a known list is headed, ordered and saved, it is read rightly or there is no pass."""

import csv
import io
import random
import re

import pytest
import yaml

import rulesengine
from tests.importing.support import LANGUAGES
from tests.workbooks import workbook

FIELDS = ("tag", "quantity", "loss", "loss_per_pole", "poles", "fixed_loss", "max_air_temperature")
UNITS = {"loss": "W", "loss_per_pole": "W", "fixed_loss": "W", "max_air_temperature": "°C"}
EXTRAS = {"Price": (2, 90), "Gewicht [kg]": (1, 9), "Page": (1, 40), "Цена, руб.": (100, 900)}


def known_list(draw):
    """Its rows, and their loss."""
    rows, total = [], 0
    for number in range(draw.randint(1, 6)):
        count, each, fixed = (
            draw.choice([1, 1, 2, 5, 12]),
            draw.randint(2, 19) / 2,
            draw.choice([0, 4]),
        )
        row = {"tag": f"Q{number}", "quantity": count, "fixed_loss": fixed or ""}
        row["max_air_temperature"] = draw.choice([55, 60, 70])
        if draw.random() < 0.3:
            row |= {"loss_per_pole": each, "poles": 3}
        else:
            row["loss"] = each
        total += count * (each * row.get("poles", 1) + fixed)
        rows.append(row)
    return rows, total


def disguised(draw, rows):
    """The file, and the field under each invented header."""
    headers, _, pages = LANGUAGES[draw.choice([*LANGUAGES])]
    columns, invented = [], {}
    for field, header in zip(FIELDS, headers.split(";"), strict=True):
        cells, unit = [row.get(field, "") for row in rows], UNITS.get(field)
        if draw.random() < 0.25:
            header = "".join(draw.choice("bdkmrtz") + draw.choice("aeiu") for _ in range(4)).title()
            if unit and (form := draw.choice(["{} [{}]", "{} ({})", "{}, {}", "{} in {}", ""])):
                header = form.format(header, unit)
            elif unit:
                cells = [cell and f"{cell} {unit}" for cell in cells]
            invented[header] = field
        columns.append([draw.choice([str, str.strip, "{} ".format])(header), *cells])
    for header, span in EXTRAS.items():
        if draw.random() < 0.3 and (header.isascii() or "cp1251" in pages):
            columns.append([header, *(draw.randint(*span) for _ in rows)])
    draw.shuffle(columns)
    if draw.random() < 0.3 and len(rows) > 1:
        columns.insert(0, ["No.", *range(1, len(rows) + 1)])
    table = [[*row] for row in zip(*columns, strict=True)]
    if draw.random() < 0.15:
        return workbook(table), invented
    separator, text = draw.choice(";,\t|"), io.StringIO()
    if separator == ";":
        table[1:] = [[str(cell).replace(".", ",") for cell in row] for row in table[1:]]
    csv.writer(text, delimiter=separator).writerows(table)
    return text.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16", *pages])), invented


def is_right(result, rows, total):
    steps = result.to_dict()["steps"]
    limits = [
        step["value"]
        for path, step in steps.items()
        if re.search(r"devices\[.*\]\.max_air_temperature$", path)
    ]
    return result.results["sections[a].power_loss"].value == pytest.approx(total) and limits == [
        pytest.approx(row["max_air_temperature"]) for row in rows
    ]


@pytest.mark.parametrize("seed", range(4))
def test_the_total_is_right_or_there_is_no_pass_and_the_advice_leads_to_it(board, seed):
    draw, answered = random.Random(seed), 0
    for _ in range(30):
        rows, total = known_list(draw)
        data, invented = disguised(draw, rows)
        options = {}
        for _ in range(len(invented) + 1):
            try:
                result = rulesengine.check(board(data, **options))
            except rulesengine.InputError as error:
                assert invented, data
                if not (options := truthful_answer(error.problems, invented)):
                    break
                answered += 1
            else:
                if result.verdict == "pass" or not invented:
                    assert is_right(result, rows, total), data
                break
    assert answered > 10


def truthful_answer(problems, invented):
    """The offered line that a user who knows the list would copy."""
    for problem in problems:
        for header, field in invented.items():
            if f"the column `{header}`" in problem.cause:
                lines = re.findall(r"`(devices: .*)`", problem.mend)
                offers = [yaml.safe_load(line)["devices"] for line in lines]
                [right] = [
                    o for o in offers if o.get("columns", {}).get(field, "").startswith(header)
                ]
                del right["file"]
                return right
    return None
