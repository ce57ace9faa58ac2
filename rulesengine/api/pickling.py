"""An evaluation as plain data, since its compiled pack cannot be pickled.

The verdict and the results are stored. The trace is worked out again when it is first asked for.
"""

from dataclasses import dataclass, fields, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from rulesengine.designs.reader import read_facts
from rulesengine.documents.problems import InputError, refusal
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs import library
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.results.evaluation import Evaluation, Quantity, evaluate
from rulesengine.version import __version__

# Reading the design's document again gives these parts of its facts.
_READ_AGAIN = ("pack", "root", "given", "item_places")


class _Layer(NamedTuple):
    """One source of a pack. A shipped one leaves its text out, and is known by its digest."""

    id: str
    digest: str
    folder: str = ""
    files: tuple[tuple[str, str], ...] = ()
    translations: tuple[tuple[str, str], ...] = ()


@dataclass
class PickledEvaluation:
    standard: str
    verdict: Verdict
    results: dict[str, Quantity]
    missing: tuple[str, ...]
    second_gate: str
    facts: dict[str, Any]
    layers: tuple[_Layer, ...]
    release: str

    @classmethod
    def of(cls, evaluation: Evaluation) -> "PickledEvaluation":
        facts = evaluation.facts
        return cls(
            facts.pack.id,
            evaluation.verdict,
            evaluation.results,
            tuple(evaluation.missing),
            evaluation.second_gate,
            {e.name: getattr(facts, e.name) for e in fields(facts) if e.name not in _READ_AGAIN},
            tuple(map(_layer, facts.pack.sources)),
            __version__,
        )

    def __getstate__(self) -> dict[str, Any]:
        return {each.name: getattr(self, each.name) for each in fields(self)}

    @cached_property
    def evaluation(self) -> Evaluation:
        if self.release != __version__:
            raise _outdated("rulesengine")
        facts = read_facts(self.facts["document"], _pack(self.layers))
        evaluation = evaluate(replace(facts, **self.facts))
        if evaluation.verdict is not self.verdict:
            raise _outdated("rulesengine")
        evaluation.second_gate = self.second_gate
        return evaluation


def _layer(source: PackSource) -> _Layer:
    named = _Layer(source.header.id, source.digest)
    if library.is_shipped(named.id) and library.shipped_source(named.id) is source:
        return named
    texts = tuple(source.files.items()), tuple(source.translations.items())
    return _Layer(named.id, named.digest, source.folder, *texts)


@lru_cache(maxsize=8)
def _pack(layers: tuple[_Layer, ...]) -> Pack:
    return library.pack_of([_source(each) for each in layers])


def _source(layer: _Layer) -> PackSource:
    if layer.files:
        return PackSource(dict(layer.files), layer.folder, dict(layer.translations))
    if (source := library.shipped_source(layer.id)).digest != layer.digest:
        raise _outdated(layer.id)
    return source


def _outdated(what: str) -> InputError:
    cause = f"this result was pickled under another version of `{what}`"
    return refusal(cause, hint="Check the design again. Use a record to keep a result.")
