"""Runs a pack's examples against each of its mutants."""

import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from typing import Any

from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import quoted
from rulesengine.packs.building import build_pack
from rulesengine.packs.model import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.validation.examples import Suite
from rulesengine.validation.mutants import Mutant, mutants_of
from rulesengine.validation.testing import Trial

# Starting a process costs about as much as trying this many mutants.
_LEAST_SHARE = 100


@dataclass
class MutationReport:
    mutants: int
    # Whether inherited items and table cells were left alone.
    own_items_only: bool
    tables: bool
    survivors: list[Mutant]
    # Survivors, each with its written reason.
    excused: list[tuple[Mutant, str]]
    # Written reasons that no surviving mutant needs.
    stale: list[Problem]

    def to_dict(self) -> dict[str, Any]:
        reasons = [*((mutant, None) for mutant in self.survivors), *self.excused]
        return {
            "mutants": self.mutants,
            "own_items_only": self.own_items_only,
            "tables": self.tables,
            "survivors": [
                {"item": mutant.item, "change": mutant.change, "reason": reason}
                | {"file": mutant.place.file, "line": mutant.place.line}
                for mutant, reason in reasons
            ],
            "stale": [each.to_dict() for each in self.stale],
        }


def run_mutants(pack: Pack, suite: Suite, tables: bool = False) -> MutationReport:
    """The examples must pass on the pack as it is."""
    mutants = mutants_of(pack, tables)
    workers = max(1, min(os.cpu_count() or 1, len(mutants) // _LEAST_SHARE))
    sources = [PackSource(source.files, source.folder) for source in pack.sources]
    jobs = [(sources, suite, tables, range(n, len(mutants), workers)) for n in range(workers)]
    if workers == 1:
        shares = [_surviving(*jobs[0])]
    else:
        with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn")) as pool:
            shares = list(pool.map(_surviving, *zip(*jobs, strict=True)))
    report = MutationReport(len(mutants), len(sources) > 1, tables, [], [], [])
    unused = dict(suite.excuses)
    for index in sorted(index for share in shares for index in share):
        mutant = mutants[index]
        if excuse := unused.pop((mutant.item, mutant.change), None):
            report.excused.append((mutant, excuse.reason))
        else:
            report.survivors.append(mutant)
    tried = {(mutant.item, mutant.change) for mutant in mutants}
    for (item, change), excuse in unused.items():
        if tables or item not in pack.tables:
            why = "an example notices" if (item, change) in tried else "there is no mutant"
            cause = f"the reason is stale: {why} {quoted(change)}"
            report.stale.append(Problem(cause, excuse.place, item, "Remove it."))
    return report


def _surviving(sources: list[PackSource], suite: Suite, tables: bool, share: range) -> list[int]:
    pack = build_pack(sources)
    mutants = mutants_of(pack, tables)
    trials = [Trial(example, pack) for example in suite.examples.values()]
    survivors = []
    for index in share:
        with mutants[index].applied(pack):
            killer = next((trial for trial in trials if any(trial.failures())), None)
        if killer is None:
            survivors.append(index)
        else:
            # Neighbouring mutants tend to fall to the same examples.
            trials.remove(killer)
            trials.insert(0, killer)
    return survivors
