"""An estimate is marked in every output, and is never a pass."""

import csv
import json

import jsonschema
import pytest

from rulesengine import check
from rulesengine.audit.verification import why_not_to_sign
from rulesengine.schemas.result import result_schema
from tests.support import design, write_pack

# A pole may lose 3.5 W at 16 A, and 6 W at 32 A.
BREAKERS = [
    {"tag": "F1", "kind": "mcb", "rating": "B16 1P", "quantity": 2},
    {"tag": "F2", "kind": "mcb", "rating": "C32 3P"},
    {"tag": "F3", "kind": "mcb", "rating": "C32 3P", "loss": "9 W"},
]


def board(devices=BREAKERS, **changes):
    return design({"power_loss": "100 W", "devices": devices}, **{"estimates": True} | changes)


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "board.json").write_text(json.dumps(board()), encoding="utf-8")
    return path


def test_the_result_lists_estimates_by_size_and_marks_what_rests_on_them():
    result = check(board()).to_dict()
    jsonschema.validate(result, result_schema())
    assert [(each["item"], each["value"]) for each in result["estimates"]] == [
        ("sections[a].devices[F2]", 18),
        ("sections[a].devices[F1]", 7),
    ]
    assert result["results"]["sections[a].power_loss"] == {
        "value": 134,
        "unit": "W",
        "estimated": True,
    }
    assert "estimated" in result["steps"]["sections[a].top_temperature"]
    assert "estimated" not in result["steps"]["sections[a].devices[F3].total_loss"]
    assert "estimated" not in result["results"]["sections[a].effective_surface"]


def test_with_the_makers_figures_nothing_is_marked():
    result = check(board(BREAKERS[2:])).to_dict()
    assert result["verdict"] == "pass"
    assert "estimates" not in result
    assert not any("estimated" in step for step in result["steps"].values())


def test_any_pack_can_declare_an_estimate(tmp_path):
    body = """
    inputs:
      heat: {unit: W, absent: a typical one}
    values:
      taken:
        clause: "1"
        unit: W
        estimate: not given(heat)
        cases: {own: {when: given(heat), formula: heat}, typical: {formula: 5 W}}
      twice: {clause: "1", unit: W, formula: 2 * taken}
    results: [twice]
    rules:
      some: {says: S., clause: "1", require: twice > 0 W, otherwise: {effect: fail, remedy: R.}}
    """
    rules = write_pack(tmp_path / "pack", body)
    assert check({"name": "a"}, rules=rules).to_dict()["results"]["twice"]["estimated"]
    assert "estimated" not in check({"heat": "1 W"}, rules=rules).to_dict()["results"]["twice"]


@pytest.mark.parametrize(
    ("arguments", "marks"),
    [
        (["check"], ["≈ 134.0 W", "≈ 18.0 W  a, device F2"]),
        (["check", "--format", "junit"], ["≈ 134.0 W", "Estimated: ≈ 7.0 W, a, device F1"]),
        (["explain", "sections[a].power_loss"], ["134 W (estimated)"]),
        (["compare"], ["≈ 134.0 W", "≈ Estimated"]),
        (["compare", "--format", "json"], ['"estimated": true']),
        (["solve", "--for", "power_loss"], ["CONDITIONAL", "Loss ≈", "rests on estimates"]),
        (["solve", "--for", "power_loss", "--format", "json"], ['"estimated": true']),
    ],
)
def test_each_command_marks_them(run, file, arguments, marks):
    out = run(arguments[0], file, *arguments[1:]).out
    assert [mark for mark in marks if mark not in out] == []


def test_a_batch_names_them(run, file, tmp_path):
    (table := tmp_path / "rows.csv").write_text("id,sections[a].partitions\nx,0\n")
    for name in ("out.csv", "out.jsonl"):
        assert run("batch", table, "--base", file, "-o", tmp_path / name).code == 5
    [row] = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert row["estimated"] == "sections[a].devices[F2]; sections[a].devices[F1]"
    assert len(json.loads((tmp_path / "out.jsonl").read_text("utf-8"))["estimates"]) == 2


def test_a_report_and_a_diff_mark_them(run, file, tmp_path):
    before, after, page = (tmp_path / name for name in ("a.json", "b.json", "a.html"))
    run("check", file, "--record", before)
    assert run("report", before, "-o", page).err == ""
    html = page.read_text("utf-8")
    assert "Fetch these data sheets" in html
    assert "≈\u00a0134" in html
    file.write_text(json.dumps(board(BREAKERS[2:])), encoding="utf-8")
    run("check", file, "--record", after)
    assert "134 W (estimated)" in run("diff", before, after).out


@pytest.mark.parametrize("standard", ["iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"])
def test_evidence_allows_signing_but_never_makes_a_pass(standard):
    assert "makers_loss_known" in why_not_to_sign(check(board(standard=standard))._evaluation)
    evidence = {"makers_loss_known": "Tested as a whole"}
    result = check(board(standard=standard, further_verification=evidence))
    assert (result.verdict, why_not_to_sign(result._evaluation)) == ("conditional", "")


def test_a_missing_loss_says_what_could_stand_in(run, file):
    file.write_text(json.dumps(board(estimates=False)), encoding="utf-8")
    assert "Where `estimates` are allowed" in " ".join(run("check", file).out.split())
    file.write_text(json.dumps(board([{"kind": "acb", "rating": "40 A"}])), encoding="utf-8")
    code, out, _ = run("check", file)
    assert code == 4
    assert "This kind has no estimate" in out


def test_a_rating_with_no_estimate_is_told_how_its_kind_is_rated(run, file):
    design = board([{"kind": "transformer", "rating": "400 W"}])
    file.write_text(json.dumps(design), encoding="utf-8")
    assert "like 400 VA" in " ".join(run("check", file).out.split())
