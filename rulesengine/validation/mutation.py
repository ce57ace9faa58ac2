"""Runs a pack's examples against each of its mutants."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress
from typing import Any

from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import quoted
from rulesengine.evaluation.editable import EditableProgram
from rulesengine.packs.nodes import Node
from rulesengine.packs.pack import Pack
from rulesengine.validation.examples import Suite
from rulesengine.validation.mutants import Mutant, mutants_of
from rulesengine.validation.selection import EVERYTHING, Selection
from rulesengine.validation.sharing import OnProgress, in_parts, jobs_for, no_progress, shared_out
from rulesengine.validation.testing import Trial

# Starting a process costs about as much as trying this many mutants.
_LEAST_SHARE = 150
_PART = 16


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


def run_mutants(
    pack: Pack,
    suite: Suite,
    tables: bool = False,
    *,
    only: Selection = EVERYTHING,
    jobs: int | None = None,
    on_progress: OnProgress = no_progress,
) -> MutationReport:
    """Finds the mutants that no example notices. The examples must pass on the pack as it is."""
    mutants = mutants_of(pack, tables)
    picked = [n for n, each in enumerate(mutants) if only.picks_item(each.item, each.place.file)]
    parts = in_parts(picked, _PART)
    jobs = jobs or jobs_for(len(picked), _LEAST_SHARE)
    survives: list[bool] = []
    if parts:
        on_progress(0, len(picked))
        with shared_out(pack, partial(_Worker, suite, tables), parts, jobs) as results:
            for result in results:
                survives += result
                on_progress(len(survives), len(picked))
    report = MutationReport(len(picked), len(pack.sources) > 1, tables, [], [], [])
    unused = dict(suite.excuses)
    for mutant in (mutants[index] for index in compress(picked, survives)):
        if excuse := unused.pop((mutant.item, mutant.change), None):
            report.excused.append((mutant, excuse.reason))
        else:
            report.survivors.append(mutant)
    tried = {(mutants[index].item, mutants[index].change) for index in picked}
    for (item, change), excuse in unused.items():
        if (item, change) in tried:
            why = "an example notices"
        elif only.names or (item in pack.tables and not tables):
            # It may belong to a mutant that this run left out.
            continue
        else:
            why = "there is no mutant"
        cause = f"the reason is stale: {why} {quoted(change)}"
        report.stale.append(Problem(cause, excuse.place, item, "Remove it."))
    return report


class _Worker:
    """Says of each mutant, given by its position, whether it survives every example."""

    def __init__(self, suite: Suite, tables: bool, pack: Pack) -> None:
        self.program = EditableProgram(pack)
        self.mutants = mutants_of(pack, tables)
        self.trials = [Trial(example, pack) for example in suite.examples.values()]
        # The examples that reach a node, and under a case's name those that take that case.
        self.reaching: dict[tuple[Node, str], set[Trial]] = defaultdict(set)
        for trial in self.trials:
            # Asking for its failures evaluates the example.
            any(trial.failures())
            for node, outcome in trial.reached():
                if outcome != "not_relevant":
                    self.reaching[node, ""].add(trial)
                    self.reaching[node, outcome].add(trial)

    def __call__(self, positions: Sequence[int]) -> list[bool]:
        return [self.survives(self.mutants[position]) for position in positions]

    def survives(self, mutant: Mutant) -> bool:
        trials = self.likeliest_first(mutant)
        with mutant.applied(self.program):
            noticing = next((trial for trial in trials if any(trial.failures())), None)
        if noticing:
            # Neighbouring mutants tend to fall to the same examples.
            self.trials.remove(noticing)
            self.trials.insert(0, noticing)
        return noticing is None

    def likeliest_first(self, mutant: Mutant) -> list[Trial]:
        """The examples, with those first that reach the mutated item.

        The others stay, since one that does not reach the item may do so once it is changed.
        """
        reaching = {
            trial for node, site, _ in mutant.edits for trial in self.reaching[node, site.case]
        }
        return sorted(self.trials, key=lambda trial: trial not in reaching)
