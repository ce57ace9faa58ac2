"""Runs a batch from its table to its output file."""

import tempfile
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.documents.files import replacing
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tables.cells import Row
from rulesengine.packs.building import build_pack
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.processes import in_processes, usable_cores
from rulesengine.workflows.batch.columns import open_table, read_header
from rulesengine.workflows.batch.judging import Judge, Outcome, Terms
from rulesengine.workflows.batch.layout import Layout
from rulesengine.workflows.batch.outputs import check_size, output_for

# Work is counted in items: a row has as many as the base design.
_PART, _WORTH_A_POOL = 1000, 10_000
_PART_CHARACTERS = 2**19
_PROBLEMS_KEPT = 5


@dataclass
class Tally:
    verdicts: Counter[str] = field(default_factory=Counter)
    # The first few of those that made rows bad.
    problems: list[Problem] = field(default_factory=list)
    warned: int = 0

    def add(self, other: "Tally") -> None:
        self.verdicts += other.verdicts
        self.problems = [*self.problems, *other.problems][:_PROBLEMS_KEPT]
        self.warned += other.warned


class _Done(NamedTuple):
    prepared: Any
    tally: Tally


class _Worker:
    def __init__(self, pack: Pack, terms: Terms, out: Path, standard_text: str) -> None:
        self.judge = Judge(pack, terms)
        self.layout = Layout(self.judge.base, standard_text)
        self.prepare = output_for(out).prepare

    def __call__(self, rows: list[Row]) -> _Done:
        tally = Tally()

        def outcomes() -> Iterator[Outcome]:
            for outcome in map(self.judge.outcome, rows):
                tally.verdicts[outcome.verdict] += 1
                tally.warned += bool(outcome.warnings)
                if len(tally.problems) < _PROBLEMS_KEPT:
                    tally.problems += outcome.problems
                yield outcome

        return _Done(self.prepare(self.layout, outcomes()), tally)


def _worker_from(sources: list[PackSource], terms: Terms, out: Path, text: str) -> _Worker:
    return _Worker(build_pack(sources), terms, out, text)


def _in_parts(rows: Iterable[Row], length: int) -> Iterator[list[Row]]:
    """The rows in parts of at most `length`.

    Long rows make short parts, since several parts are in memory at once.
    """
    part: list[Row] = []
    characters = 0
    for row in rows:
        part.append(row)
        characters += sum(map(len, row.cells))
        if len(part) == length or characters > _PART_CHARACTERS:
            yield part
            part, characters = [], 0
    if part:
        yield part


class Batch:
    """A table of variants, ready to run.

    Making one reads the table through and finds whatever would stop the whole run.

    `standard_text` names the standard in each row of a sheet.
    """

    def __init__(
        self,
        table: Path,
        base: Facts,
        out: Path,
        standard_text: str,
        *,
        sheet: str | None = None,
        empty_keeps_base: bool = False,
        second_gate: bool = False,
    ) -> None:
        self.output = output_for(out)
        if base.problems:
            raise InputError(sorted(base.problems, key=lambda problem: problem.place))
        self.base, self.out, self.standard_text = base, out, standard_text
        self.table = open_table(table, base.pack, sheet)
        self.header = read_header(self.table, base)
        place = self.table.place()
        self.terms = Terms(base.document, self.header, place, empty_keeps_base, second_gate)
        self.headings = Layout(base, standard_text).headings
        check_size(out, self.header.rows, len(self.headings))

    def run(self, jobs: int | None, on_progress: Callable[[int], None]) -> Tally:
        """Judges the rows and writes the output.

        The output takes its name only once it is whole. `on_progress` gets the rows done.
        """
        tally = Tally()

        def counted(parts: Iterable[_Done]) -> Iterator[Any]:
            for prepared, own in parts:
                yield prepared
                tally.add(own)
                on_progress(tally.verdicts.total())
            if tally.verdicts.total() != self.header.rows:
                cause = "the table changed while it was being read"
                raise InputError([Problem(cause, self.table.place(), mend="Run the batch again.")])

        with (
            replacing(self.out) as scratch,
            tempfile.TemporaryDirectory(
                prefix="rulesengine-", ignore_cleanup_errors=True
            ) as folder,
            closing(self._parts(jobs, Path(folder))) as parts,
        ):
            self.output.write(scratch, Path(folder), self.headings, counted(parts))
        return tally

    def _parts(self, jobs: int | None, folder: Path) -> Generator[_Done, None, None]:
        pack, size = self.base.pack, len(self.base.item_places)
        parts = _in_parts(self.table.rows(), max(1, _PART // size))
        if jobs is None:
            jobs = usable_cores() if self.header.rows * size >= _WORTH_A_POOL else 1
        arguments = (self.terms, self.out, self.standard_text)
        if jobs == 1:
            yield from map(_Worker(pack, *arguments), parts)
        else:
            sources = [PackSource(source.files, source.folder) for source in pack.sources]
            yield from in_processes(partial(_worker_from, sources, *arguments), parts, jobs, folder)
