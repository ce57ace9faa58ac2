"""`python -m tests.benchmarks`: every ratio of docs/performance.md, from one run."""

import argparse
import os
import platform
import tempfile
from pathlib import Path

from tests.benchmarks import commands, engines, profiling, workbench

ENGINES = {
    "plain": "Plain Python",
    "ours": "rulesengine, verdict and results",
    "durable": "durable-rules, gate only",
    "zen": "ZEN",
    "zen_trace": "ZEN with its trace",
    "pint": "pint at run time",
    "ours_trace": "rulesengine, text in and whole trace out",
    "ours_relevant": "rulesengine, text in and relevant trace out",
}


def figure(name, text):
    print(f"  {name:<48}{text:>24}", flush=True)


def ratio(name, value, most=None, least=None):
    met = value <= most if most else value >= least
    goal = f"at most {most}" if most else f"at least {least}"
    print(f"  {name:<48}{value:>22.2f} x  {goal}: {'met' if met else 'MISSED'}", flush=True)


def costs(name, *measured):
    figure(
        name,
        " | ".join(f"{each.seconds:.2f} s, {each.memory / 2**20:.0f} MiB" for each in measured),
    )


def one_design(folder, quick):
    best = engines.measure(3 if quick else 60)
    for key, name in ENGINES.items():
        figure(name, f"{best[key] * 1e6:.1f} us" if key in best else "not installed")
    ratio("Our rate against ZEN's", best["zen"] / best["ours"], least=12)
    figure("Our time against plain Python's", f"{best['ours'] / best['plain']:.2f} x")
    ratio("Our time with the trace against ZEN's", best["ours_trace"] / best["zen_trace"], most=2)
    ratio("The same with the relevant trace", best["ours_relevant"] / best["zen_trace"], most=1)
    for name, count in profiling.profile().items():
        figure(name, count)


def cold_start(folder, quick):
    check, first, imports = commands.cold_start(1 if quick else 20)
    figure("rulesengine check", f"{check * 1e3:.0f} ms")
    figure("The same with no cache, as on a first run", f"{first * 1e3:.0f} ms")
    figure("import pint, networkx, yaml", f"{imports * 1e3:.0f} ms")
    ratio("Time", check / imports, most=1.5)
    figure("Time with no cache", f"{first / imports:.2f} x")


def batch(folder, quick):
    rows = 1000 if quick else 100_000
    small, large = commands.batch(folder, rows), commands.batch(folder, 10 * rows)
    costs(f"{rows:,} | {10 * rows:,} rows", small, large)
    ratio("Time", large.seconds / small.seconds, most=11)
    ratio("Peak memory", large.memory / small.memory, most=1.2)


def batch_row(folder, quick):
    row, check = commands.batch_row(folder, *((50, 1) if quick else (5000, 10)))
    figure("A row on one core", f"{row * 1e6:.0f} us")
    figure("check(mapping).results", f"{check * 1e6:.0f} us")
    ratio("Time", row / check, most=1)


def report(folder, quick):
    found = commands.board(
        folder, *((1, 5, 1) if quick else (48, 2000, 3)), ("check", "PDF report")
    )
    check, pdf = found.values()
    costs("check | the full PDF", check, pdf)
    ratio("Time", pdf.seconds / check.seconds, most=4)
    ratio("Peak memory, against 500 MiB", pdf.memory / 2**20 / 500, most=1)


def board(folder, quick):
    sections, devices, rounds = (1, 5, 1) if quick else (12, 500, 1)
    small = commands.board(folder, sections, devices, rounds)
    large = commands.board(folder, 10 * sections, 10 * devices, rounds)
    print(f"  {sections} sections, {devices} devices | ten times as many")
    for name in small:
        costs(name, small[name], large[name])
        ratio("  Time", large[name].seconds / small[name].seconds, most=11)
        ratio("  Peak memory", large[name].memory / small[name].memory, most=11)


def catalogue(folder, quick):
    parts = 1000 if quick else 10_000
    for name in commands.MAKER_FILES:
        small, large = (commands.catalogue(folder, name, n) for n in (parts, 10 * parts))
        costs(f"{name}, {parts:,} | {10 * parts:,} parts", small, large)
        ratio("  Time", large.seconds / small.seconds, most=11)
        ratio("  Peak memory", large.memory / small.memory, most=1.2)


def editing(folder, quick):
    for name, times in workbench.measure(folder, 2 if quick else 20).items():
        print(f"  {name}")
        figure("  rulesengine.check of the YAML file", f"{times.check * 1e3:.0f} ms")
        figure("  From Enter until the verdict shows", f"{times.verdict * 1e3:.0f} ms")
        figure("  Until every number shows", f"{times.whole * 1e3:.0f} ms")
        ratio("  Time until the verdict", times.verdict / times.check, most=2)
        ratio("  Time until every number", times.whole / times.check, most=4)


def opening(folder, quick):
    runtime, verdict = workbench.first_verdict(folder, 1 if quick else 5)
    figure("Pyodide's own start", f"{runtime * 1e3:.0f} ms")
    figure("From opening the file until the verdict shows", f"{verdict * 1e3:.0f} ms")
    ratio("Time", verdict / runtime, most=2)


PARTS = {
    "engines": one_design,
    "start": cold_start,
    "row": batch_row,
    "report": report,
    "batch": batch,
    "board": board,
    "catalogue": catalogue,
    "workbench": editing,
    "standalone": opening,
}


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks")
    parser.add_argument("--only", choices=PARTS, action="append", help="run just this part")
    parser.add_argument("--quick", action="store_true", help="only show that it runs")
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name in options.only or PARTS:
        print(f"\n{name}")
        with tempfile.TemporaryDirectory() as folder:
            PARTS[name](Path(folder), options.quick)


if __name__ == "__main__":
    main()
