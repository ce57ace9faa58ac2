"""The standards that a server offers. Its `--rules` folders are read once, at the start."""

import copy
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import combinations
from typing import TypeAlias

from rulesengine.api.rule_sets import facts_of
from rulesengine.designs.facts import Facts
from rulesengine.designs.loading import Design
from rulesengine.documents.letterheads.letterhead import Letterhead
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Problem, refusal
from rulesengine.documents.wording import listed, quoted
from rulesengine.packs import library
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource, read_source
from rulesengine.render.translations import LANGUAGES, own_sentences
from rulesengine.results.evaluation import Evaluation, evaluate

_Files: TypeAlias = tuple[tuple[str, str], ...]
# Each source of a pack: its folder's name, its files and its catalogues.
_Texts: TypeAlias = tuple[tuple[str, _Files, _Files], ...]


class Standards:
    """The standards on offer, and the letterhead.

    It holds only text, so that a worker process can be handed it and builds the same packs.
    """

    def __init__(self, rules: library.Folders = None, letterhead: Letterhead | None = None) -> None:
        self.letterhead = letterhead
        self._texts: dict[str, _Texts] = {}
        self._refusals: dict[str, tuple[Problem, ...]] = {}
        headers = (read_source(folder).header for folder in library.folders_of(rules))
        own = [header.id for header in headers if not header.is_overlay]
        for standard in own[:1] or library.shipped_ids():
            try:
                sources = library.load_pack(standard, rules).sources
            except InputError as error:
                # Faults in rules are for their author, and stay English.
                self._refusals[standard] = tuple(
                    replace(e, cause=str(e.cause)) for e in error.problems
                )
            else:
                # A faulty catalogue stops the server's start, and not a request.
                for language in LANGUAGES:
                    own_sentences(language, sources)
                texts = (
                    (each.folder, tuple(each.files.items()), tuple(each.translations.items()))
                    for each in sources
                )
                self._texts[standard] = tuple(texts)
        if not self._texts:
            raise InputError(next(iter(self._refusals.values())))

    @property
    def ids(self) -> list[str]:
        return list(self._texts)

    @property
    def default(self) -> str:
        """The standard of a design that names none.

        House rules that leave the default standard out do not make another the default.
        """
        usual = library.default_standard()
        return usual if usual in (*self._texts, *self._refusals) else self.ids[0]

    def packs(self) -> list[Pack]:
        return [_built(texts) for texts in self._texts.values()]

    @property
    def sources(self) -> tuple[PackSource, ...]:
        return tuple(source for pack in self.packs() for source in pack.sources)

    def supplemented(self, pack: Pack) -> Iterator[Pack]:
        """One of `packs` with each choice of the shipped supplements that fit it."""
        fitting = [
            name
            for name in library.supplement_ids()
            if pack.header.id in library.shipped_source(name).header.applies_to
            and all(each.id != name for each in pack.supplements)
        ]
        for count in range(1, len(fitting) + 1):
            for names in combinations(fitting, count):
                yield self.pack(pack.header.id, names)

    def editions_for(self, design: Design) -> Iterator[Pack]:
        """Each standard with the design's supplements. One that they do not fit comes without."""
        for pack in self.packs():
            with suppress(InputError):
                pack = self.pack_for(design, pack.header.id)
            yield pack

    def pack(self, standard: str | None = None, supplements: Iterable[str] = ()) -> Pack:
        name = standard or self.default
        if name not in self._texts and library.is_shipped(name):
            name = library.shipped_source(name).header.id
        if name in self._refusals:
            raise InputError(self._refusals[name])
        if name not in self._texts:
            cause = say("{name} is not a standard of this server", name=quoted(name))
            raise refusal(cause, field="standard", hint=say("Use {names}.", names=listed(self.ids)))
        return _built(
            self._texts[name], *dict.fromkeys(map(library.supplement_source, supplements))
        )

    def pack_for(self, design: Design, standard: str | None = None) -> Pack:
        """The pack that `standard`, or else the design, names, with the design's supplements."""
        pack = self.pack(design.standard(standard)[0])
        named = [source.header.id for source in design.supplements(pack.sources)]
        return self.pack(pack.header.id, named) if named else pack

    def evaluate(
        self, design: Design, standard: str | None = None, second_gate: bool = False
    ) -> Evaluation:
        return evaluate(facts_of(design, standard, self), second_gate)


def despite_errors(facts: Facts) -> Evaluation:
    """Evaluates with each wrong field taken as missing. No verdict or number may come of this."""
    lenient = copy.copy(facts)
    lenient.problems = []
    return evaluate(lenient)


@cache
def _built(texts: _Texts, *supplements: PackSource) -> Pack:
    layers = [PackSource(dict(files), folder, dict(words)) for folder, files, words in texts]
    return library.pack_of(layers, supplements)
