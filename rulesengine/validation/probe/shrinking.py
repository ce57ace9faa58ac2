"""Cuts a design that breaks a law down to the smallest that still does."""

from collections.abc import Iterator
from typing import Any

from rulesengine.packs.nodes import Field, Group, Input
from rulesengine.validation.generation.samples import FactKey, Sample, without
from rulesengine.validation.probe.pairs import Breach, Experiment


def shrunk(experiment: Experiment, breach: Breach, usual: dict[Field, Any]) -> Breach:
    """The breach, simplified until no item, group or fact can go and no number can lose a digit."""
    verdicts = _verdicts(breach)
    is_smaller = True
    while is_smaller:
        is_smaller = False
        for fact_key in _facts(breach.first.sample):
            for sample in _simpler(breach.first.sample, fact_key, usual):
                # With other verdicts it would be another fault, or a design too bare to read.
                if (found := experiment.breach(sample)) and _verdicts(found) == verdicts:
                    breach, is_smaller = found, True
                    break
    return breach


def _verdicts(breach: Breach) -> tuple[str, str]:
    return breach.first.evaluation.verdict, breach.second.evaluation.verdict


def _facts(sample: Sample) -> list[FactKey]:
    """The keys of all that could be removed from the sample, items and groups first."""
    groups = (
        (group, address)
        for node, address in sample
        if isinstance(group := node.scope.nodes.get(node.key.rpartition(".")[0]), Group)
    )
    keys: list[FactKey] = [*dict.fromkeys(groups), *sample]
    return sorted(keys, key=lambda fact_key: isinstance(fact_key[0], Input))


def _simpler(sample: Sample, fact_key: FactKey, usual: dict[Field, Any]) -> Iterator[Sample]:
    if len(fewer := without(sample, fact_key)) < len(sample):
        yield fewer
    value = sample.get(fact_key)
    if value is None or value == usual.get(fact_key[0]):
        return
    if fact_key[0] in usual:
        yield sample | {fact_key: usual[fact_key[0]]}
    if isinstance(value, tuple):
        yield from (sample | {fact_key: value[:n] + value[n + 1 :]} for n in range(len(value)))
    if isinstance(value, float):
        for digits in range(1, 10):
            if (rounded := float(f"{value:.{digits}g}")) == value:
                break
            yield sample | {fact_key: rounded}
