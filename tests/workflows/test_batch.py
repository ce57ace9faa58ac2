import csv
import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import BrokenExecutor
from functools import partial

import openpyxl
import pytest

import rulesengine
from rulesengine import processes
from rulesengine.evaluation import durable
from rulesengine.workflows.batch import outputs, running
from tests.support import EXAMPLES, ROOT, design
from tests.workflows import standard


@pytest.fixture
def batch(run, saved, tmp_path):
    """Runs a table given as text or as a path, and returns the run and the rows written."""

    def batch(table, *options, base=None, out="out.csv"):
        table = saved(table, "table.csv") if isinstance(table, str) else table
        path = tmp_path / out
        ran = run("batch", table, "--base", saved(base or design()), "-o", path, *options)
        return ran, read(path) if path.exists() else None

    return batch


def read(path):
    if path.suffix == ".xlsx":
        headings, *rows = openpyxl.load_workbook(path).active.values
        return [dict(zip(headings, row, strict=True)) for row in rows]
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file) if path.suffix == ".csv" else map(json.loads, file))


def column(rows, name):
    return [row[name] for row in rows]


RISE = "sections[a].rise_top [K]"


@pytest.mark.parametrize("out", ["out.csv", "out.xlsx"])
def test_rows_come_out_in_order_with_verdict_results_and_clauses(batch, out):
    table = "id,sections[a].power_loss [W],partitions\nx,100,0\ny,900,0\nz,1 kW,6\n"
    ran, rows = batch(table, out=out)
    assert column(rows, "id") == ["x", "y", "z"]
    assert column(rows, "verdict") == ["pass", "fail", "not_applicable"]
    assert column(rows, "clauses") == ["5.4, 7", "5.4, 7", "5.1"]
    assert float(rows[1][RISE]) == pytest.approx(standard.closed_rise(900))
    assert not rows[2][RISE]
    assert (ran.code, ran.err) == (3, "")
    assert "3 rows: 1 pass, 1 fail, 1 not applicable" in ran.out


def test_a_row_gives_what_check_gives(batch):
    table = "covered,coating,site.ambient [°F],airflow [CFM],altitude\n"
    _, [row] = batch(table + '"rear, left",Both sides,100,50,1 km\n', out="out.jsonl")
    section = {"covered": ["rear", "left"], "fan": {"airflow": "50 CFM"}}
    data = design(section, site={"ambient": "100 °F", "altitude": "1 km"})
    expected = rulesengine.check(data).to_dict()
    assert all(row[key] == expected[key] for key in ("verdict", "verdicts", "results", "missing"))


@pytest.mark.parametrize(
    ("rows", "code"),
    [("1 W", 0), ("1 W\n9 kW", 1), ("1 W\nnone", 4), ("9 kW\nx", 2), ("", 2)],
)
def test_it_exits_with_0_only_if_every_row_passes(batch, rows, code):
    assert batch(f"power_loss\n{rows}\n")[0].code == code


def test_a_bad_row_is_reported_in_its_place(batch):
    table = "id,power_loss [W],ambient [°C]\na,3 m,35\nb,1,45\nc,3,3,35\nd,1\ne,1,35\n"
    ran, rows = batch(table)
    assert column(rows, "verdict") == ["error"] * 4 + ["pass"]
    causes = ("not a unit for a power", "peak is below", "4 cells", "empty", "")
    assert all(cause in row["problems"] for cause, row in zip(causes, rows, strict=True))
    assert "table.csv:2:2" in ran.err


def test_an_empty_cell_keeps_the_base_only_on_request(batch):
    table = "id,power_loss [W]\na,900\nb,\n"
    assert column(batch(table)[1], "verdict") == ["fail", "error"]
    _, rows = batch(table, "--empty-keeps-base")
    assert float(rows[1][RISE]) == pytest.approx(standard.closed_rise(300))


def test_none_leaves_a_field_out_unless_it_is_one_of_the_choices(batch):
    base = design({"power_loss": "900 W", "fan": {"airflow": "500 m³/h"}}, site={"altitude": "0 m"})
    table = "airflow,coating,even_losses\n1 m³/s,both_sides,yes\nNone,both_sides,yes\n"
    _, rows = batch(table + "none,none,yes\nnone,both_sides,none\n", base=base)
    assert column(rows, "verdict") == ["conditional", "fail", "not_applicable", "fail"]
    assert rows[3]["missing"] == "statements.even_losses"
    assert "sections[a].rise_top" in rows[3]["provisional"]


def test_a_late_cell_settles_the_decimal_mark_of_an_early_one(batch):
    _, rows = batch("Variants\n\nid;power_loss [W]\n" + "a;1.200\n" * 100 + "b;3,5\n")
    assert (rows[0]["sections[a].power_loss [W]"], rows[0]["verdict"]) == ("1200.0", "fail")


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ("power_loss,ambiant", "Did you mean `ambient`"),
        ("power_loss,sections[b].width", "no `b` among"),
        ("power_loss,sections[1].power_loss", "also set by"),
        ("power_loss,width [W]", "not a unit for a length"),
        ("power_loss,sun [W]", "takes no unit"),
        ("power_loss,name", "cannot rename"),
        ("power_loss,tested_d", "needs evidence"),
        ("power_loss,part_number", "no result depends"),
        ("power_loss,", "has a value, but no header"),
        ("id,", "no column names a field"),
    ],
)
def test_a_bad_column_is_an_error_before_any_work(batch, header, cause):
    ran, rows = batch(f"{header}\n1 W,1\n", base=design({"devices": [{"loss": "1 W"}]}))
    assert (ran.code, rows) == (2, None)
    assert cause in ran.err


def test_a_bad_base_is_an_error_before_any_work(batch):
    ran, rows = batch("power_loss\n1 W\n", base=design({"hieght": "2 m"}))
    assert (ran.code, rows) == (2, None)


@pytest.mark.parametrize(
    ("out", "cause"),
    [
        ("out.txt", "what kind of file"),
        ("no/out.xlsx", "cannot be written"),
        ("table.csv", "input"),
    ],
)
def test_a_bad_output_is_refused(batch, tmp_path, out, cause):
    ran, _ = batch("power_loss\n1 W\n", out=out)
    assert ran.code == 2
    assert cause in ran.err
    assert (tmp_path / "table.csv").read_text(encoding="utf-8") == "power_loss\n1 W\n"


def test_more_rows_than_a_sheet_holds_are_refused(batch, monkeypatch):
    monkeypatch.setattr(outputs, "_EXCEL_ROWS", 3)
    assert batch("power_loss\n" + "1 W\n" * 3, out="a.xlsx")[1] is None
    assert len(batch("power_loss\n" + "1 W\n" * 2, out="b.xlsx")[1]) == 2


def test_cells_that_begin_like_a_formula_stay_text(batch, tmp_path):
    ids = ["=1+1", "+A1", "-Q1", "@SUM(1)", "{=1}", "http://example.com", "<r>&</r>"]
    table = "id,power_loss\n" + "".join(f"{each},900 W\n" for each in ids)
    _, rows = batch(table)
    assert column(rows, "id") == [f"'{each}" for each in ids[:4]] + ids[4:]
    assert float(rows[0]["sections[a].margin [K]"]) < 0
    batch(table, out="out.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["B"][1:]
    assert [(c.value.strip(), c.data_type, c.hyperlink) for c in cells] == [
        (each, "s", None) for each in ids
    ]


def test_a_workbook_with_two_fitting_sheets_needs_a_choice(batch, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    for name, loss in (("Cool", 1.234), ("Hot", 900)):
        sheet = book.create_sheet(name)
        sheet.append(["id", "power_loss [W]", "sun"])
        sheet.append([7, loss, False])
    book.save(path := tmp_path / "table.xlsx")
    assert "--sheet" in batch(path)[0].err
    ran, [row] = batch(path, "--sheet", "cool")
    assert (ran.code, row["id"], row["sections[a].power_loss [W]"]) == (0, "7", "1.234")


def test_several_processes_write_what_one_does_and_name_the_house_rules(batch):
    table = "id,power_loss [W]\n" + "".join(f"{n},{n % 500 or 'x'}\n" for n in range(4500))
    options = ("--rules", EXAMPLES / "house-rules", "--jobs")
    (_, alone), (_, shared) = (batch(table, *options, jobs) for jobs in (1, 2))
    assert alone == shared
    assert column(shared, "id") == [str(n) for n in range(4500)]
    assert column(shared, "verdict").count("pass") == 9 * int(standard.closed_loss(15))
    assert "Example Ltd" in shared[0]["standard"]


def test_a_small_table_starts_no_process(batch, monkeypatch):
    monkeypatch.delattr(running, "in_processes")
    assert batch("power_loss\n1 W\n")[0].code == 0


@pytest.mark.skipif(not durable.is_installed(), reason="durable-rules is not installed")
def test_the_second_gate_runs_on_request(batch):
    assert "second_gate" not in batch("power_loss\n1 W\n", out="a.jsonl")[1][0]
    assert (
        batch("power_loss\n1 W\n", "--second-gate", out="b.jsonl")[1][0]["second_gate"] == "agreed"
    )


def test_the_work_in_flight_is_bounded(tmp_path):
    parts = iter(range(1000))
    done = processes.in_processes(partial(partial, abs), parts, 2, tmp_path)
    assert next(done) == 0
    done.close()
    assert next(parts) < 10


def test_a_worker_that_dies_is_noticed(tmp_path):
    with pytest.raises(BrokenExecutor):
        list(processes.in_processes(partial(partial, os._exit), [1, 1], 2, tmp_path))


@pytest.mark.parametrize("out", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize(("stop", "code"), [(KeyboardInterrupt, 130), (BrokenExecutor, 70)])
def test_a_run_that_stops_leaves_nothing(batch, tmp_path, monkeypatch, out, stop, code):
    def stopping(self, other):
        raise stop

    monkeypatch.setattr(running.Tally, "add", stopping)
    ran, _ = batch("power_loss\n1 W\n", out=out)
    assert ran.code == code
    assert "was not written" in ran.err
    assert {path.name for path in tmp_path.iterdir()} == {"design.yaml", "table.csv"}


@pytest.mark.skipif(sys.platform == "win32", reason="sends Ctrl-C as a POSIX terminal does")
def test_ctrl_c_leaves_the_old_output_and_no_traceback(saved, tmp_path):
    table = saved("power_loss\n" + "1 W\n" * 200_000, "table.csv")
    out = saved("old", "out.csv")
    command = [sys.executable, "-m", "rulesengine", "batch", table, "--base", saved(design())]
    process = subprocess.Popen(
        [*command, "-o", out, "--jobs", "2"],
        cwd=ROOT,
        stderr=subprocess.PIPE,
        start_new_session=True,
        # A test run in the background ignores Ctrl-C, and would pass that on.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not any(p.stat().st_size for p in tmp_path.glob(".*.partial")):
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGINT)
    error = process.communicate()[1].decode()
    assert (process.returncode, error) == (
        130,
        f"interrupted; {out} is as it was before this run\n",
    )
    assert (out.read_text(encoding="utf-8"), list(tmp_path.glob(".*"))) == ("old", [])
