"""Tries every law on many designs, each also moved to where its verdict turns."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rulesengine.packs.model import Field, Group, Input, Listing, Pack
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
from rulesengine.validation.probe.pairs import Edit, Experiment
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
class ProbeReport:
    seed: int
    designs: int = 0
    # By law. One that no pair concerned is not shown to hold.
    pairs: dict[str, int] = field(default_factory=dict)
    # By `law.exception`.
    excused: Counter[str] = field(default_factory=Counter)
    broken: list[Counterexample] = field(default_factory=list)

    @property
    def untried(self) -> list[str]:
        return [name for name, count in self.pairs.items() if not count]

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"broken": [each._asdict() for each in self.broken]}


def run_probe(pack: Pack, laws: list[Law], suite: Suite, designs: int, seed: int) -> ProbeReport:
    """The same arguments give the same report. Each change of each law is reported once."""
    read = (facts_of(design, pack) for design in suite.designs.values())
    search = _Search(pack, laws, [sample_of(each) for each in read if not each.problems], seed)
    for _ in range(designs):
        for sample in search.samples():
            search.try_laws(sample)
    return search.report


class _Search:
    def __init__(self, pack: Pack, laws: list[Law], seeds: list[Sample], seed: int) -> None:
        self.pack = pack
        self.laws = laws
        self.generator = DesignGenerator(pack, list(pack.nodes()), seeds, seed)
        self.random = self.generator.random
        fields = [node for node in pack.nodes() if isinstance(node, Field)]
        has_subject = {
            SILENCE: any(map(_is_optional, fields)),
            DEFAULTS: any(node.default is not None for node in self.generator.inputs),
        }
        names = [law.name for law in laws if has_subject.get(law.name, True)]
        self.report = ProbeReport(seed, pairs=dict.fromkeys(names, 0))
        self.usual = {node: value for (node, _), value in sorted(self.generator.usual, key=repr)}

    def samples(self) -> list[Sample]:
        if not (made := self.generator.design()):
            return []
        self.report.designs += 1
        sample, evaluation = made
        if self.random.random() < 0.5:
            sample = self.generator.onto_a_limit(sample, evaluation)
            evaluation = evaluated(sample, self.pack) or evaluation
        lacking = [without(sample, fact_key) for fact_key in self.some([*_optional(sample)], 1)]
        return [sample, *lacking, *self.generator.onto_the_verdict(sample, evaluation)]

    def try_laws(self, sample: Sample) -> None:
        if not (evaluation := evaluated(sample, self.pack)):
            return
        report = self.report
        for law in self.laws:
            known = {each.change for each in report.broken if each.law == law.name}
            for experiment in self.experiments(law, sample):
                if experiment.change in known:
                    continue
                breach = experiment.breach(sample, evaluation)
                if experiment.applied:
                    report.pairs[law.name] += 1
                if experiment.excused_by:
                    report.excused[f"{law.name}.{experiment.excused_by.name}"] += 1
                if breach:
                    first, second, cause = shrunk(experiment, breach, self.usual)
                    named = {"standard": self.pack.header.id}
                    sides = (named | design_of(s.sample, self.pack.root) for s in (first, second))
                    found = Counterexample(law.name, law.says, experiment.change, cause, *sides)
                    report.broken.append(found)
                    known.add(experiment.change)

    def experiments(self, law: Law, sample: Sample) -> Iterator[Experiment]:
        items = items_in(sample, law.scope)
        for change in law.changes if items else ():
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
            within = max(within, address := self.random.choice(items), key=len)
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
    """Each fact, group and list that leaving out has a meaning for."""
    for node, address in sample:
        group = node.scope.nodes.get(node.key.rpartition(".")[0])
        if isinstance(group, Group) and _is_optional(group):
            yield group, address
            if len(sample) - len(without(sample, (group, address))) == 1:
                # The group would go with its last member.
                continue
        if _is_optional(node):
            yield node, address[:-1] if isinstance(node, Listing) else address
