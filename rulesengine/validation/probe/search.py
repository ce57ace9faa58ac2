"""Tries laws on one made-up design, which is also moved to where its verdict turns."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rulesengine.packs.nodes import Field, Group, Input, Listing
from rulesengine.packs.pack import Pack
from rulesengine.results.evaluation import Evaluation
from rulesengine.validation.examples import Suite
from rulesengine.validation.generation.design_generator import DesignGenerator
from rulesengine.validation.generation.samples import (
    Address,
    FactKey,
    Sample,
    design_of,
    evaluated,
    items_in,
    sample_of,
    without,
)
from rulesengine.validation.generation.values import in_own_unit
from rulesengine.validation.laws import DEFAULTS, SILENCE, USED, Change, Law, Move
from rulesengine.validation.probe.pairs import Edit, Experiment, Side
from rulesengine.validation.probe.shrinking import shrunk
from rulesengine.validation.testing import facts_of

_SHARES = (0.001, 0.02, 0.1, 0.3, 0.6, 0.9)


class Counterexample(NamedTuple):
    law: str
    says: str
    change: str
    cause: str
    first: dict[str, Any]
    second: dict[str, Any]


@dataclass
class Findings:
    """What came of trying the laws on one design, or on several."""

    # Now and then an attempt gives no design that the pack can read, and it is not counted.
    designs: int = 0
    # By law.
    pairs: Counter[str] = field(default_factory=Counter)
    # By `law.exception`.
    excused: Counter[str] = field(default_factory=Counter)
    broken: list[Counterexample] = field(default_factory=list)


def has_subject(law: Law, pack: Pack) -> bool:
    """Whether the law applies. Two built-in ones need an optional field or a default."""
    fields = [node for node in pack.nodes() if isinstance(node, Field)]
    if law.name == SILENCE:
        return any(map(_is_optional, fields))
    if law.name == DEFAULTS:
        inputs = (node for node in fields if isinstance(node, Input))
        return any(n.default is not None and n.key != n.scope.named_by for n in inputs)
    return True


class Search:
    """Called with a number, it makes the design of that number and tries `laws` on it.

    The design depends only on the seed and its number, so any process may take any design.
    """

    def __init__(self, pack: Pack, laws: list[Law], suite: Suite, seed: int) -> None:
        self.pack = pack
        self.laws = laws
        self.seed = seed
        read = (facts_of(design, pack) for design in suite.designs.values())
        examples = [sample_of(each) for each in read if not each.problems]
        self.generator = DesignGenerator(pack, list(pack.nodes()), examples, seed)
        self.random = self.generator.random
        self.usual = {node: value for (node, _), value in sorted(self.generator.usual, key=repr)}
        # Each law and change that it has reported. Shrinking is slow, and only the first is shown.
        self.reported: set[tuple[str, str]] = set()

    def __call__(self, number: int) -> Findings:
        self.random.seed(f"{self.seed} {number}")
        samples = self.samples()
        findings = Findings(designs=1 if samples else 0)
        readable = [Side(each, found) for each in samples if (found := evaluated(each, self.pack))]
        for law in self.laws:
            # A law is tried in the same way whichever other laws are tried.
            self.random.seed(f"{self.seed} {number} {law.name}")
            for sample, evaluation in readable:
                self.try_law(law, sample, evaluation, findings)
        return findings

    def samples(self) -> list[Sample]:
        if not (made := self.generator.design()):
            return []
        sample, evaluation = made
        if self.random.random() < 0.5:
            sample = self.generator.onto_a_limit(sample, evaluation)
            evaluation = evaluated(sample, self.pack) or evaluation
        lacking = [without(sample, fact_key) for fact_key in self.some([*_optional(sample)], 1)]
        return [sample, *lacking, *self.generator.onto_the_verdict(sample, evaluation)]

    def try_law(self, law: Law, sample: Sample, evaluation: Evaluation, findings: Findings) -> None:
        for experiment in self.experiments(law, sample):
            breach = experiment.breach(sample, evaluation)
            if experiment.applied:
                findings.pairs[law.name] += 1
            if experiment.excused_by:
                findings.excused[f"{law.name}.{experiment.excused_by.name}"] += 1
            if breach and (law.name, experiment.change) not in self.reported:
                self.reported.add((law.name, experiment.change))
                first, second, cause = shrunk(experiment, breach, self.usual)
                named = {"standard": self.pack.header.id}
                sides = (named | design_of(s.sample, self.pack.root) for s in (first, second))
                found = Counterexample(law.name, law.says, experiment.change, cause, *sides)
                findings.broken.append(found)

    def experiments(self, law: Law, sample: Sample) -> Iterator[Experiment]:
        items = items_in(sample, law.scope)
        if items:
            for change in law.changes:
                address = self.random.choice(items)
                if edits := self.edits(change, sample, address):
                    yield Experiment(self.pack, law, change.text, address, edits)
        for edit, how in self.built_in_edits(law, sample):
            node = edit.move.field
            path = ".".join(filter(None, (node.scope.path, node.key)))
            yield Experiment(self.pack, law, f"{path}: {how}", (), [edit])

    def edits(self, change: Change, sample: Sample, within: Address) -> list[Edit]:
        edits = []
        share = self.random.choice(_SHARES)
        for move in change.moves:
            if not (items := items_in(sample, move.field.scope, within)):
                return []
            # Later moves of a change stay with the item that an earlier one chose.
            address = self.random.choice(items)
            within = max(within, address, key=len)
            drawn: Any = share
            if move.how == "added":
                drawn = self.generator.addition(sample, move.field, address)
            edits.append(Edit(move, address, drawn))
        return edits

    def built_in_edits(self, law: Law, sample: Sample) -> Iterator[tuple[Edit, str]]:
        stated = [(node, address) for node, address in sample if isinstance(node, Input)]
        if law.name == SILENCE:
            for node, address in self.some(list(dict.fromkeys(_optional(sample))), 6):
                yield Edit(Move(node, "left out"), address), "left out"
        elif law.name == USED:
            for node, address in self.some(stated, 2):
                value = self.generator.value(node, sample[node, address])
                yield Edit(Move(node, "="), address, value), "changed"
        elif law.name == DEFAULTS:
            defaulted = (node for node in self.generator.inputs if node.default is not None)
            keys = [(node, item) for node in defaulted for item in items_in(sample, node.scope)]
            for node, address in self.some(
                [fact_key for fact_key in keys if fact_key not in sample], 1
            ):
                yield Edit(Move(node, "="), address, in_own_unit(node, node.default)), "written out"

    def some(self, keys: list[Any], count: int) -> list[Any]:
        return self.random.sample(keys, min(count, len(keys)))


def _is_optional(node: Field) -> bool:
    is_name = node.key == node.scope.named_by
    return not is_name and (bool(node.absent) or getattr(node, "default", None) is not None)


def _optional(sample: Sample) -> Iterator[FactKey]:
    """Each fact, group and list of the sample that a design may leave out."""
    for node, address in sample:
        group = node.scope.nodes.get(node.key.rpartition(".")[0])
        if isinstance(group, Group) and _is_optional(group):
            yield group, address
            if len(sample) - len(without(sample, (group, address))) == 1:
                # The group would go with its last member.
                continue
        if _is_optional(node):
            yield node, address[:-1] if isinstance(node, Listing) else address
