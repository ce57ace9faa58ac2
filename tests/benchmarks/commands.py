"""Whole commands, each in a process of its own: the cold start, and growth with size."""

import compileall
import csv
import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from timeit import timeit
from typing import NamedTuple

import psutil
import yaml

import rulesengine
from rulesengine.designs.loading import open_design
from rulesengine.packs.library import load_pack
from rulesengine.workflows.batch.running import Batch
from tests import maker_files
from tests.benchmarks import cases
from tests.support import EXAMPLES, ROOT, design

RULESENGINE = (sys.executable, "-m", "rulesengine")
BATCH_BASE = EXAMPLES / "annex-a-example-1.yaml"
VERDICT_CODES = (0, 1, 3, 4, 5)


class Cost(NamedTuple):
    seconds: float
    # The peak resident memory of the process and its workers together.
    memory: int


def timed(*command, **variables):
    start = time.perf_counter()
    subprocess.run(
        command, cwd=ROOT, env=os.environ | variables, stdout=subprocess.DEVNULL, check=True
    )
    return time.perf_counter() - start


def cost_of(*arguments):
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [*RULESENGINE, *map(str, arguments)], cwd=ROOT, stdout=subprocess.DEVNULL
    )
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(each.memory_info().rss for each in family))
        time.sleep(0.02)
    assert process.returncode in VERDICT_CODES, arguments
    return Cost(time.perf_counter() - start, peak)


def least(costs):
    return Cost(*map(min, zip(*costs, strict=True)))


def cold_start(rounds):
    """Seconds for `check`, for it with no cache, and for the three imports: the best of each."""
    # An installed package has its bytecode, as the libraries in the baseline do.
    compileall.compile_dir(ROOT / "rulesengine", quiet=2)
    check = (*RULESENGINE, "check", str(EXAMPLES / "main-board.yaml"))
    imports = (sys.executable, "-c", "import pint, networkx, yaml")
    timed(*check)
    times = [
        (timed(*check), timed(*check, RULESENGINE_NO_CACHE="1"), timed(*imports))
        for _ in range(rounds)
    ]
    return tuple(map(min, zip(*times, strict=True)))


def batch_table(folder, rows):
    table = folder / "rows.csv"
    with table.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["id", "sections[single].power_loss [W]", "sections[single].width [mm]"])
        writer.writerows((f"v{n}", 50 + n % 4001 / 10, 400 + n % 997) for n in range(rows))
    return table


def batch(folder, rows):
    out = folder / "out.csv"
    cost = cost_of("batch", batch_table(folder, rows), "--base", BATCH_BASE, "-o", out)
    with out.open("rb") as file:
        assert sum(1 for _ in file) == rows + 1
    return cost


def batch_row(folder, rows, rounds):
    """Seconds for a row, from table to table on one core, and for the library's check of it."""
    table, base = batch_table(folder, rows), yaml.safe_load(BATCH_BASE.read_bytes())
    with table.open(encoding="utf-8") as file:
        cells = list(csv.reader(file))[1:]
    sections = (
        base["sections"][0] | {"power_loss": f"{loss} W", "width": f"{width} mm"}
        for _, loss, width in cells
    )
    designs = [base | {"sections": [section]} for section in sections]
    facts = open_design(BATCH_BASE).facts(load_pack())

    def in_a_batch():
        Batch(table, facts, folder / "out.csv", "standard").run(1, lambda done: None)

    def one_by_one():
        for each in designs:
            assert rulesengine.check(each).results

    times = [(timeit(in_a_batch, number=1), timeit(one_by_one, number=1)) for _ in range(rounds)]
    return tuple(min(each) / rows for each in zip(*times, strict=True))


def board(folder, sections, devices, rounds, only=None):
    """The cost of a check, of one that saves a record, and of one that writes each report."""
    design = folder / "board.json"
    design.write_text(json.dumps(cases.large_design(sections, devices)), encoding="utf-8")
    options = {
        "check": (),
        "record": ("--record", folder / "record.json"),
        "HTML report": ("--report", folder / "report.html"),
        "PDF report": ("--report", folder / "report.pdf"),
    }
    options = {name: options[name] for name in only or options}
    costs = {name: [] for name in options}
    for _ in range(rounds):
        for name, extra in options.items():
            (folder / "record.json").unlink(missing_ok=True)
            costs[name].append(cost_of("check", design, *extra))
    return {name: least(each) for name, each in costs.items()}


MAKER_FILES = {
    "EPLAN": (
        maker_files.eplan,
        lambda n: maker_files.part(f"P{n}", "3,3 W", P_ARTICLE_NOTE="de_DE@Text;" * 40),
    ),
    "BMEcat": (
        maker_files.bmecat,
        lambda n: maker_files.product(
            f"P{n}", EF005387=3.3, EF008618=1, **{f"EF9000{k}": n for k in range(10, 30)}
        ),
    ),
}


def catalogue(folder, name, parts):
    """A design that uses 100 of the parts, from all through the file."""
    whole, part = MAKER_FILES[name]
    head, tail = whole("|").split("|")
    with (folder / "parts.xml").open("w", encoding="utf-8") as file:
        file.write(head)
        file.writelines(part(n) + "\n" for n in range(parts))
        file.write(tail)
    devices = [{"part_number": f"P{n}"} for n in range(0, parts, parts // 100)]
    data = design({"power_loss": None, "devices": devices}, catalogue="parts.xml")
    (folder / "design.json").write_text(json.dumps(data), encoding="utf-8")
    return cost_of("check", folder / "design.json")
