"""Finds the pack for a design: among the shipped standards and folders, or among a server's."""

import os
from collections.abc import Iterable
from typing import Protocol, TypeAlias, runtime_checkable

from rulesengine.designs.facts import Facts
from rulesengine.designs.loading import Design, DesignSource, open_design
from rulesengine.documents.problems import InputError, refusal
from rulesengine.packs.library import Folders, folders_of, layers_of, pack_of
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource


class RuleSet(Protocol):
    def pack_for(self, design: Design, standard: str | None = None) -> Pack: ...


@runtime_checkable
class OfferedRules(RuleSet, Protocol):
    """The rules that a server offers, which it read at its start."""

    def editions_for(self, design: Design) -> Iterable[Pack]: ...


Rules: TypeAlias = Folders | RuleSet


class RulesReadOnce:
    """Folders of rules whose packs are built once, for many designs in a row.

    Building a pack of house rules takes longer than 1,000 checks.
    """

    def __init__(self, rules: Folders) -> None:
        self._folders = folders_of(rules)
        self._layers: dict[str | None, list[PackSource]] = {}
        self._packs: dict[tuple[PackSource, ...], Pack] = {}

    def pack_for(self, design: Design, standard: str | None = None) -> Pack:
        standard, place = design.standard(standard)
        try:
            if standard not in self._layers:
                self._layers[standard] = layers_of(standard, self._folders, place)
            layers = self._layers[standard]
            supplements = design.supplements(layers)
            sources = (*layers, *supplements)
            if sources not in self._packs:
                self._packs[sources] = pack_of(layers, supplements)
        except InputError as error:
            raise InputError([*design.problems, *error.problems]) from None
        return self._packs[sources]


def pack_for(design: Design, standard: str | None, rules: Rules) -> Pack:
    if standard is not None and not isinstance(standard, str):
        raise refusal("expected a standard's id, such as `iec-tr-60890:2022`", field="standard")
    if rules is None or isinstance(rules, Iterable | os.PathLike):
        return design.pack(standard, rules)
    if not hasattr(rules, "pack_for"):
        raise refusal("expected a folder, or a list of folders", field="rules")
    return rules.pack_for(design, standard)


def facts_of(source: DesignSource, standard: str | None, rules: Rules) -> Facts:
    design = open_design(source)
    return design.facts(pack_for(design, standard, rules))
