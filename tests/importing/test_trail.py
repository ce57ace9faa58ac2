"""What was read and passed over, in the result, the record, the report and an uploaded design."""

import base64
import json

import jsonschema
import pytest

import rulesengine
from rulesengine.packs.library import load_pack
from rulesengine.schemas.design import design_schema
from rulesengine.schemas.result import result_schema
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.importing import read_upload
from rulesengine.web.workbench.tables import taken_in
from tests.maker_files import eplan, part
from tests.support import assert_problem, design, problems_of
from tests.workbooks import workbook

ROWS = [
    ["Drawing E-104"],
    ["Tag", "Qty", "Loss [W]", "Supplier", "Hersteller", "Typnummer"],
    ["Q1", 3, 10, "Stock", "Acme", "MB-16"],
    ["M1", 1, 900, "Stock"],
    ["K1", 4, None, "Stock"],
    ["Total", 8, 930],
]
CSV = "Tag;Qty;Loss [W];Supplier\nQ1;3;10;Stock\nK1;4;20;Stock\nTotal;7;110;\n"
K1 = "sections[a].devices[K1]"


def provenance(design):
    result = rulesengine.check(design).to_dict()
    jsonschema.validate(result, result_schema())
    return result["provenance"]


@pytest.fixture
def path(board):
    return board(workbook(Parts=ROWS, Cover=[["Client"]]), "list.xlsx", leave_out=["M1"])


def test_the_result_accounts_for_columns_rows_sheets_and_pieces(path, tmp_path):
    found = provenance(path)
    (table,) = found["tables"]
    assert (table["rows_listed"], table["rows_read"], table["pieces"]) == (4, 2, 7)
    fields = [each["field"] for each in table["columns_read"]]
    assert fields == ["tag", "quantity", "loss", "maker", "type"]
    assert (table["columns_passed_over"], table["sheets_passed_over"]) == (["Supplier"], ["Cover"])
    above, left_out, total = table["rows_passed_over"]
    assert (above["rows"], left_out["rows"], total["rows"]) == ("1", "4", "6")
    assert "left out" in left_out["why"] and "totals" in total["why"]
    assert found["rows"] == {K1: f"{tmp_path / 'list.xlsx'}, sheet Parts, row 5"}


def test_a_table_that_two_sections_take_counts_twice(tmp_path, saved):
    (tmp_path / "list.csv").write_text(CSV, encoding="utf-8")
    sections = [design({"name": name, "devices": "list.csv"})["sections"][0] for name in "ab"]
    (table,) = provenance(saved(design(sections=sections)))["tables"]
    assert (table["rows_read"], table["pieces"]) == (2, 14)


def test_the_trail_outlives_the_files(path, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown = " ".join(run("check", path.name, "--record", "r.json").out.split())
    assert "7 pieces from 2 of 4 rows; passed over 1 column, 2 rows, 1 sheet" in shown
    assert "Listed in list.xlsx, sheet Parts, row 5" in shown
    (tmp_path / "list.xlsx").unlink()
    assert run("report", "r.json", "-o", "r.html").code == 0
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    for text in ("7 pieces from 2 of 4 rows", "“Supplier”", "Cover", "Parts, row 5", "Acme, MB-16"):
        assert text in report
    record = (tmp_path / "r.json").read_text(encoding="utf-8")
    data = json.loads(record)
    data["result"]["provenance"]["tables"][0]["pieces"] = 8
    (tmp_path / "r.json").write_text(json.dumps(data), encoding="utf-8")
    assert run("verify", "r.json").code == 1


@pytest.fixture
def uploaded():
    upload = read_upload(CSV.encode(), "list.csv", load_pack(None), "sections.devices")
    return design({"power_loss": None, "devices": upload["items"]}) | {
        "$uploads": upload["uploads"]
    }


def test_an_upload_keeps_its_rows_and_warnings(uploaded, saved, run, tmp_path):
    jsonschema.validate(uploaded, design_schema(load_pack(None)))
    assert provenance(uploaded)["sources"][f"{K1}.loss"] == "list.csv:3:3"
    causes = [each["cause"] for each in rulesengine.check(uploaded).to_dict()["warnings"]]
    assert any("totals" in cause for cause in causes)
    run("check", saved(uploaded), "--record", tmp_path / "r.json")
    assert run("report", tmp_path / "r.json", "-o", tmp_path / "r.html").code == 0
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("7 pieces from 2 of 3") == 1


def test_an_edited_value_is_no_longer_traced_to_its_row(uploaded):
    uploaded["sections"][0]["devices"][1]["quantity"] = "1"
    found = provenance(uploaded)
    assert f"{K1}.quantity" not in found["sources"] and f"{K1}.loss" in found["sources"]
    assert [found["tables"][0][k] for k in ("pieces", "pieces_now", "rows_changed")] == [7, 4, 1]


def test_an_upload_whose_rows_are_all_gone_leaves_no_trail(uploaded):
    uploaded["sections"][0]["devices"] = [{"loss": "5 W"}]
    result = rulesengine.check(uploaded).to_dict()
    assert (result["provenance"]["tables"], result["warnings"]) == ([], [])


def test_a_damaged_origin_is_an_error(uploaded):
    uploaded["sections"][0]["devices"][0]["$origin"][0]["row"] = "x"
    (problem,) = problems_of(rulesengine.check, uploaded)
    assert_problem(problem, "whole number", field="sections[a].devices[Q1].$origin")


def test_the_files_that_a_design_names_keep_their_trail_when_uploaded():
    files = {"list.csv": "Tag;Part\nQ1;A\nK1;B\n", "parts.xml": eplan(part("A", "3 W"), part("C"))}
    body = {
        "design": design({"devices": "list.csv"}, catalogue="parts.xml"),
        "files": {name: base64.b64encode(text.encode()).decode() for name, text in files.items()},
    }
    whole = taken_in(json.dumps(body).encode(), Standards(None))["design"]
    found = provenance(whole)
    assert found["sources"]["sections[a].devices[Q1].loss"] == "parts.xml:3"
    assert found["rows"] == {K1: "list.csv:3"}
    counts = [(t["rows_listed"], t["rows_read"], t["rows_changed"]) for t in found["tables"]]
    assert counts == [(2, 2, 0), (2, 1, 0)]
    (warning,) = rulesengine.check(whole).to_dict()["warnings"]
    assert "`B` is not in the catalogue" in warning["cause"]
