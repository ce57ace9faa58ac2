"""Whatever works on a typed list works on a schedule."""

import csv
import json

import pytest

from tests.workbooks import workbook

TABLE = "Tag;Qty;Loss [W]\nQ1;2;100,5\nQ2;1;99\nTotal;;300\n"


def test_a_record_holds_the_rows_and_replays_without_the_files(board, run, tmp_path):
    (tmp_path / "parts.csv").write_text("Part;Loss [W]\nX;100,5\n", encoding="utf-8")
    book = workbook([["Tag", "Qty", "Part", "Loss"], ["Q1", 2, "X"], ["Q2", 1, None, "99 Вт"]])
    path, record = (
        board(book, "list.xlsx", top={"catalogue": "parts.csv"}),
        tmp_path / "record.json",
    )
    assert run("check", path, "--record", record).code == 0
    for name in (path.name, "list.xlsx", "parts.csv"):
        (tmp_path / name).unlink()
    data = json.loads(record.read_bytes())
    assert data["facts"]["sections"][0]["devices"] == [
        {"tag": "Q1", "quantity": "2", "part_number": "X", "loss": "100,5 W"},
        {"tag": "Q2", "quantity": "1", "loss": "99 Вт"},
    ]
    assert data["result"]["provenance"]["sources"]["sections[a].devices[Q2].loss"].endswith(
        "sheet List, row 3"
    )
    trust = ("--trust", data["packs"][0]["digest"])
    assert run("verify", record, *trust).code == 0
    record.write_bytes(record.read_bytes().replace(b'"loss": "100,5 W"', b'"loss": "10,5 W"', 1))
    assert run("verify", record, *trust).code == 1


def test_a_batch_overrides_a_row_of_the_schedule(board, run, tmp_path):
    (tmp_path / "rows.csv").write_text(
        "id,sections[a].devices[Q2].loss [W]\nsame,99\nhot,300\n", encoding="utf-8"
    )
    ran = run("batch", tmp_path / "rows.csv", "--base", board(TABLE), "-o", tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert ([row["verdict"] for row in rows], ran.code) == (["pass", "fail"], 1)


def test_solve_finds_the_most_that_a_scheduled_device_may_lose(board, run):
    ran = run("solve", board(TABLE), "--for", "devices[Q2].loss", "--format", "json")
    # Example 1 rises 18.23486 K at 300 W, by the power 0.804, and may rise 20 K.
    most = 300 * (20 / 18.23486) ** (1 / 0.804) - 201
    assert ran.json()["limit"]["value"] == pytest.approx(most, abs=0.1)


def test_compare_reads_the_schedule_under_each_edition(board, run):
    ran = run("compare", board(TABLE))
    assert ran.out.count("300.0 W") == 3
