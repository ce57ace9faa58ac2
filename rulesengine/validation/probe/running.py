"""Runs the probe on design after design, until it has tried enough or its time is up."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from time import monotonic
from typing import Any

from rulesengine.packs.pack import Pack
from rulesengine.validation.examples import Suite
from rulesengine.validation.laws import Law, laws_of, read_laws
from rulesengine.validation.probe.search import Counterexample, Findings, Search, has_subject
from rulesengine.validation.selection import EVERYTHING, Selection, law_target
from rulesengine.validation.sharing import OnProgress, jobs_for, no_progress, shared_out

# Work is counted as designs times the pack's nodes. Starting a process costs about this much.
_LEAST_SHARE = 10_000


@dataclass
class ProbeReport:
    seed: int
    designs_asked: int
    # By law. One that no pair concerned is not shown to hold.
    pairs: dict[str, int]
    # Fewer than were asked for if the time ran out.
    designs_tried: int = 0
    # Those of them that the pack could read.
    designs: int = 0
    # By `law.exception`.
    excused: Counter[str] = field(default_factory=Counter)
    broken: list[Counterexample] = field(default_factory=list)

    @property
    def timed_out(self) -> bool:
        return self.designs_tried < self.designs_asked

    @property
    def untried(self) -> list[str]:
        return [name for name, count in self.pairs.items() if not count]

    @property
    def is_clean(self) -> bool:
        """Whether no law is broken or untried. Untried laws do not count if the time ran out."""
        return not self.broken and (self.timed_out or not self.untried)

    def add(self, findings: Findings) -> None:
        self.designs_tried += 1
        self.designs += findings.designs
        self.excused += findings.excused
        for name, count in findings.pairs.items():
            self.pairs[name] += count
        known = {(each.law, each.change) for each in self.broken}
        self.broken += [each for each in findings.broken if (each.law, each.change) not in known]

    def to_dict(self) -> dict[str, Any]:
        broken = [each._asdict() for each in self.broken]
        return vars(self) | {"broken": broken, "timed_out": self.timed_out}


def run_probe(
    pack: Pack,
    suite: Suite,
    designs: int,
    seed: int,
    *,
    only: Selection = EVERYTHING,
    seconds: float | None = None,
    jobs: int | None = None,
    on_progress: OnProgress = no_progress,
) -> ProbeReport:
    """Tries the pack's laws on made-up designs, and reports each broken change of a law once.

    A law that cannot be read is left out. The report depends on the seed and on how many designs
    are tried, but not on `jobs`.
    """
    deadline = None if seconds is None else monotonic() + seconds
    report = ProbeReport(seed, designs, {law.name: 0 for law in _laws_to_try(pack, only)})
    jobs = jobs or jobs_for(designs * len(pack.order), _LEAST_SHARE)
    make_worker = partial(_search, suite, seed, only)
    with shared_out(pack, make_worker, range(designs), jobs) as results:
        for findings in results:
            report.add(findings)
            on_progress(report.designs_tried, designs)
            if deadline is not None and monotonic() >= deadline:
                break
    return report


def packs_to_probe(packs: list[Pack], only: Selection) -> list[Pack]:
    """The packs in which `only` picks a law. Raises `InputError` for a faulty or unknown one."""
    laws = [law for pack in packs for law in laws_of(pack) if has_subject(law, pack)]
    only.require_matches([law_target(law) for law in laws], "law")
    return [pack for pack in packs if _laws_to_try(pack, only)]


def time_shares(seconds: float | None, packs: int) -> Iterator[float | None]:
    """The time for each pack as its turn comes: an even share of what is then left."""
    start = monotonic()
    for left in range(packs, 0, -1):
        yield None if seconds is None else (start + seconds - monotonic()) / left


def _laws_to_try(pack: Pack, only: Selection) -> list[Law]:
    laws = read_laws(pack, [])
    return [law for law in laws if has_subject(law, pack) and only.picks(law_target(law))]


def _search(suite: Suite, seed: int, only: Selection, pack: Pack) -> Search:
    return Search(pack, _laws_to_try(pack, only), suite, seed)
