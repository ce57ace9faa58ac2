"""Makes designs that combine the features of a pack's examples, and moves them onto its limits."""

from collections import Counter
from collections.abc import Callable
from random import Random
from typing import Any

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.nodes import Field, Group, Input, Listing, Node, Value
from rulesengine.packs.pack import Pack
from rulesengine.quantities.display import magnitude
from rulesengine.results.evaluation import Evaluation
from rulesengine.validation.generation.samples import (
    Address,
    FactKey,
    Sample,
    evaluated,
    holds,
    items_in,
    referable,
    without,
)
from rulesengine.validation.generation.values import ValuePicker

_JUDGED = (Verdict.PASS, Verdict.CONDITIONAL, Verdict.FAIL)
# Halvings of the way to a limit. They leave a design within about 0.01 % of it.
_HALVINGS = 13
_MOST_ITEMS = 3


class DesignGenerator:
    """Makes random designs by varying the fields among `nodes`, starting from `seeds`.

    It favours the figures that those nodes are written with.
    """

    def __init__(self, pack: Pack, nodes: list[Node], seeds: list[Sample], seed: int) -> None:
        self.pack = pack
        self.random = Random(seed)
        self.picker = ValuePicker(nodes, self.random)
        self.fields = [n for n in nodes if isinstance(n, Field) and n.key != n.scope.named_by]
        self.inputs = [node for node in self.fields if isinstance(node, Input)]
        seeds = seeds or [self.filled({}, pack.root.fields, ())]
        self.seen: dict[Field, list[Any]] = {}
        counts = Counter(fact for each in seeds for fact in each.items())
        for (node, _), value in counts:
            self.seen.setdefault(node, []).append(value)
        self.usual = {fact for fact, count in counts.items() if 2 * count > len(seeds)}
        # Seeds that differ only in their numbers count as one, so that rare features come up.
        kinds: dict[object, list[Sample]] = {}
        for each in seeds:
            unusual = frozenset(
                fact_key[0] for fact_key in each if (fact_key, each[fact_key]) not in self.usual
            )
            kinds.setdefault(unusual, []).append(each)
        self.kinds = list(kinds.values())

    def design(self) -> tuple[Sample, Evaluation] | None:
        """A new design and its evaluation. Few are refused ones, as refusals are all alike."""
        for _ in range(20):
            sample = self.seed()
            for _ in range(self.random.choice((0, 1, 1, 2, 3, 4))):
                sample = self.crossed(sample, self.seed())
            for _ in range(self.random.choice((0, 1, 2, 3, 5, 8))):
                sample = self.varied(sample)
            sample, evaluation = self.completed(sample)
            if evaluation and (evaluation.verdict in _JUDGED or self.random.random() < 0.1):
                return sample, evaluation
        return None

    def seed(self) -> Sample:
        return self.random.choice(self.random.choice(self.kinds))

    def crossed(self, sample: Sample, other: Sample) -> Sample:
        """The sample with the unusual facts of `other`, whose items may be added or merged."""
        depth = self.random.choice((1, 2, 2, 2, 2, 2, 9))
        moved = {
            (
                node,
                tuple(n + 10 if level == depth else n for level, n in enumerate(address, 1)),
            ): value
            for (node, address), value in other.items()
            if len(address) >= depth or ((node, address), value) not in self.usual
        }
        return sample | moved

    def varied(self, sample: Sample) -> Sample:
        if sample and self.random.random() < 0.7:
            node, _ = fact_key = self.random.choice(list(sample))
            if not isinstance(node, Input) or (node.absent and self.random.random() < 0.3):
                return without(sample, fact_key)
            return sample | {fact_key: self.value(node, sample[fact_key])}
        return self.touched(sample, self.random.choice(self.inputs))[0]

    def touched(self, sample: Sample, node: Field) -> tuple[Sample, FactKey]:
        """The sample with `node` set, added or left out, and the key of that fact.

        An item is added if the field has none to stand in.
        """
        address: Address = ()
        for scope in node.scope.lineage()[-2::-1]:
            if not items_in(sample, scope, address) and isinstance(scope.holder, Listing):
                sample = sample | self.addition(sample, scope.holder, address)
            address = self.random.choice(items_in(sample, scope, address))
        key = node, address
        if node.absent and self.random.random() < 0.3:
            return without(sample, key), key
        if isinstance(node, Input):
            return sample | {key: self.picker.value(node, sample.get(key))}, key
        return self.addition(sample, node, address) | sample, key

    def value(self, node: Input, now: Any = None) -> Any:
        seen = self.random.choice(self.seen.get(node) or [None])
        if not node.is_number or self.random.random() < 0.1 or (now is None and seen is None):
            is_code = node.form in ("code", "text") and seen is not None
            return seen if is_code else self.picker.value(node, now)
        if seen is not None and (now is None or self.random.random() < 0.4):
            return seen
        return within_bounds(node, float(f"{now * 2 ** self.random.gauss(0, 0.8):.3g}"))

    def completed(self, sample: Sample) -> tuple[Sample, Evaluation | None]:
        """The sample with values for the facts that the pack asks for, and its evaluation."""
        sample = self.connected(sample)
        evaluation = evaluated(sample, self.pack)
        for _ in range(3):
            if evaluation is None or not evaluation.missing:
                break
            for node in dict.fromkeys(evaluation.missing.values()):
                if isinstance(node, Input):
                    for address in items_in(sample, node.scope):
                        sample = {(node, address): self.value(node)} | sample
            sample = self.connected(sample)
            evaluation = evaluated(sample, self.pack)
        return sample, evaluation

    def connected(self, sample: Sample) -> Sample:
        """The sample with each reference to a missing item pointed at another, or removed."""
        for (node, address), number in list(sample.items()):
            if isinstance(node, Input) and node.refers_to:
                numbers = referable(sample, node.refers_to, address)
                if not numbers:
                    sample = without(sample, (node, address))
                elif number not in numbers:
                    sample = sample | {(node, address): self.random.choice(numbers)}
        return sample

    def addition(self, sample: Sample, node: Field, address: Address) -> Sample:
        """The facts that state a field that is left out, or one more item of a list."""
        if isinstance(node, Input):
            return {(node, address): self.value(node)}
        if isinstance(node, Listing):
            siblings = items_in(sample, node.inner, address)
            if len(siblings) > _MOST_ITEMS:
                return {}
            address = (*address, max((each[-1] for each in siblings), default=-1) + 1)
        for _ in range(50):
            other = self.seed()
            places = [where for each, where in other if each is node or _is_member(each, node)]
            if places:
                fact_key = (node, self.random.choice(places))
                facts = ((each, value) for each, value in other.items() if holds(fact_key, each))
                return {(n, (*address, *a[len(address) :])): value for (n, a), value in facts}
        if isinstance(node, Listing):
            return self.filled({(node, address): None}, node.inner.fields, address)
        return self.filled({}, node.members if isinstance(node, Group) else {}, address)

    def filled(self, sample: Sample, fields: dict[str, Field], address: Address) -> Sample:
        """Adds a typical value to the sample for each of `fields` that may not be left out."""
        for node in (each for each in fields.values() if not each.absent):
            if isinstance(node, Input):
                sample[node, address] = self.picker.typical(node)
            elif isinstance(node, Group):
                self.filled(sample, node.members, address)
            elif isinstance(node, Listing):
                sample[node, (*address, 0)] = None
                self.filled(sample, node.inner.fields, (*address, 0))
        return sample

    def onto_a_limit(self, sample: Sample, evaluation: Evaluation) -> Sample:
        """The sample with one number moved just beside a limit of some case or rule."""
        keys = _quantities(sample)
        sides = self.bisect(sample, evaluation, self.random.choice(keys), _path) if keys else []
        return self.random.choice(sides or [sample])

    def onto_the_verdict(self, sample: Sample, evaluation: Evaluation) -> list[Sample]:
        """Two samples on either side of a change of verdict, where any wrong move shows."""
        keys = _quantities(sample)
        if not keys:
            return []
        for _ in range(4):
            fact_key = self.random.choice(keys)
            if sides := self.bisect(sample, evaluation, fact_key, _judged_verdict):
                return sides
        return []

    def bisect(
        self,
        sample: Sample,
        evaluation: Evaluation,
        fact_key: FactKey,
        aspect: Callable[[Evaluation], object],
    ) -> list[Sample]:
        """Two samples close to either side of where one number changes `aspect`, or none."""
        node, start = fact_key[0], aspect(evaluation)
        assert isinstance(node, Input)

        def found(number: float) -> object:
            other = evaluated(sample | {fact_key: number}, self.pack)
            return aspect(other) if other else None

        near = sample[fact_key]
        factors = self.random.sample((1.3, 3, 12, 0.75, 0.3, 0.05), 4)
        ends = (within_bounds(node, (near or 1.0) * factor) for factor in factors)
        far = next((end for end in ends if found(end) not in (start, None)), None)
        if far is None:
            return []
        for _ in range(_HALVINGS):
            middle = float(f"{(near + far) / 2:.6g}")
            near, far = (middle, far) if found(middle) == start else (near, middle)
        return [sample | {fact_key: number} for number in (near, far)]


def within_bounds(node: Input, number: float) -> float:
    if node.lowest is not None:
        number = max(number, magnitude(node.lowest, node.unit))
    if node.highest is not None:
        number = min(number, magnitude(node.highest, node.unit))
    return float(round(number)) if node.form == "integer" else number


def _is_member(node: Field, group: Field) -> bool:
    return node.scope is group.scope and node.key.startswith(f"{group.key}.")


def _quantities(sample: Sample) -> list[FactKey]:
    return [fact_key for fact_key in sample if getattr(fact_key[0], "form", "") == "quantity"]


def _judged_verdict(evaluation: Evaluation) -> object:
    return evaluation.verdict if evaluation.verdict in _JUDGED else None


def _path(evaluation: Evaluation) -> object:
    """The cases that an evaluation takes and the conditions that it meets."""
    return [
        (isinstance(node, Value) and item.case(node), item.value(node) is True)
        for item in evaluation.design.walk()
        for node in item.scope.nodes.values()
    ]
