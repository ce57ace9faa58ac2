"""Searches for a design that falls in a gap or an overlap between a value's cases."""

from dataclasses import dataclass
from typing import Any

from rulesengine.designs.loading import open_design
from rulesengine.documents.problems import InputError
from rulesengine.evaluation.runtime import NO_CASE
from rulesengine.language.absent import Absent
from rulesengine.packs.graph import dependency_graph
from rulesengine.packs.nodes import Value
from rulesengine.packs.pack import Pack
from rulesengine.results.evaluation import evaluate
from rulesengine.validation.generation.design_generator import DesignGenerator
from rulesengine.validation.generation.samples import FactKey, Sample, design_of, without
from rulesengine.validation.proofs import CaseLogic

# How many designs a search tries for one value.
MOST_SAMPLES = 3000


@dataclass
class Fault:
    """A gap or an overlap, with a `design` that makes the evaluator stop for this `cause`."""

    kind: str
    cause: str
    design: dict[str, Any]


class Search:
    """A search for a design in which none of a value's cases holds, or several do.

    It changes one input at a time, and keeps each design that gives the conditions new outcomes.
    Where a changed number alters them, it bisects towards the limit, as faults sit on limits.
    """

    def __init__(self, pack: Pack, value: Value, logic: CaseLogic, seeds: list[Sample]) -> None:
        import networkx

        self.pack = pack
        self.value = value
        upstream = networkx.ancestors(dependency_graph(pack.nodes()), value) | {value}
        self.generator = DesignGenerator(
            pack, [node for node in pack.nodes() if node in upstream], seeds, 0
        )
        self.seeds = seeds
        self.atoms = logic.atoms
        self.kept: dict[object, Sample] = {}
        self.faults: dict[str, Fault] = {}
        self.possible = logic.possible_faults
        self.visited: set[object] = set()
        self.tried = 0
        self.budget = MOST_SAMPLES
        # Designs in which the value took a case.
        self.reached = 0

    def run(self) -> None:
        generator, random = self.generator, self.generator.random
        for seed in (generator.filled({}, self.pack.root.fields, ()), *self.seeds):
            self.try_sample(seed)
        self.budget += self.tried
        while generator.fields and not self.is_over():
            before, sample = random.choice(list(self.kept.items()))
            for _ in range(random.randint(1, 6)):
                other, key = generator.touched(sample, random.choice(generator.fields))
                other = generator.connected(other)
                after = self.try_sample(other)
                if getattr(key[0], "form", "") == "quantity" and key in sample and key in other:
                    self.bisect(other, key, [(sample[key], before), (other[key], after)])
                before, sample = after, other

    def bisect(self, sample: Sample, node: FactKey, ends: list[tuple[float, object]]) -> None:
        """Bisects between two numbers, towards each limit that has not been visited yet."""
        stretches = [ends]
        while stretches and not self.is_over():
            (one, before), (other, after) = stretches.pop()
            turn = frozenset((before, after, node))
            if before == after or turn in self.visited:
                continue
            if (middle := _round_number_between(one, other)) is None:
                self.visited.add(turn)
                continue
            found = (middle, self.try_sample(sample | {node: middle}))
            stretches += [[(one, before), found], [found, (other, after)]]

    def is_over(self) -> bool:
        return self.tried >= self.budget or self.faults.keys() >= self.possible

    def try_sample(self, sample: Sample) -> object:
        """Evaluates a design, notes any fault, and returns how the smallest conditions came out."""
        self.tried += 1
        outcome: object
        try:
            facts = open_design(design_of(sample, self.pack.root)).facts(self.pack)
            items = evaluate(facts).design.every(self.value.scope)
            self.reached += any(item.case(self.value) for item in items)
            outcome = frozenset(
                (item.case(self.value), *(_known(item.compute(atom)) for atom in self.atoms))
                for item in items
            )
        except InputError:
            fault = self.fault_of(sample)
            outcome = fault.kind if fault else None
            if fault and fault.kind not in self.faults and not self.is_rounding(sample):
                self.faults[fault.kind] = self.smallest(sample, fault)
        self.kept.setdefault(outcome, sample)
        return outcome

    def fault_of(self, sample: Sample) -> Fault | None:
        design = design_of(sample, self.pack.root)
        try:
            evaluate(open_design(design).facts(self.pack))
        except InputError as error:
            if (problem := error.problems[0]).place == self.value.place:
                kind = "gap" if problem.cause.startswith(NO_CASE) else "overlap"
                return Fault(kind, problem.cause, design)
        return None

    def is_rounding(self, sample: Sample) -> bool:
        """Whether the fault goes away when a number moves by a rounding error.

        Two ways to write one limit can differ in the last bit, which no real design would hit.
        """
        return any(
            self.fault_of(sample | {node: value * nudge}) is None
            for node, value in sample.items()
            if isinstance(value, float) and float(f"{value:.9g}") != value
            for nudge in (1 - 1e-13, 1 + 1e-13)
        )

    def smallest(self, sample: Sample, fault: Fault) -> Fault:
        """The fault with as little stated as will still show it."""
        for key in list(sample):
            less = without(sample, key)
            found = self.fault_of(less)
            if found and found.kind == fault.kind:
                sample, fault = less, found
        return fault


def _known(value: object) -> object:
    return None if isinstance(value, Absent) else value


def _round_number_between(one: float, other: float) -> float | None:
    """The number with the fewest digits near the middle, so that examples read well.

    >>> _round_number_between(10.0, 27.0)
    20.0
    """
    middle, reach = (one + other) / 2, abs(one - other) / 3
    numbers = (0.0, *(float(f"{middle:.{digits}g}") for digits in range(1, 13)))
    return next((number for number in numbers if abs(number - middle) < reach), None)
