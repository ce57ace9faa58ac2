"""Finds an item's part in a catalogue. Letter case, spaces and a maker's prefix do not matter."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import folded, quoted
from rulesengine.importing.catalogues.parts import Catalogue, Part, agree
from rulesengine.importing.catalogues.terms import CatalogueTerms

_LONGEST_PREFIX = 8


def plain(number: str) -> str:
    return "".join(number.split()).casefold()


def split_prefix(number: str, mark: str) -> tuple[str, str]:
    """The maker's prefix, which may be empty, and the rest. Both lose their case and spaces.

    >>> split_prefix("SIE.3RT 2015", "."), split_prefix("10.5", ".")
    (('sie', '3rt2015'), ('', '10.5'))
    """
    number = plain(number)
    prefix, _, rest = number.partition(mark) if mark else ("", "", "")
    letters = prefix.replace("-", "").replace("&", "")
    if rest and letters.isalpha() and 2 <= len(prefix) <= _LONGEST_PREFIX:
        return prefix, rest
    return "", number


def same_maker(one: str, other: str) -> bool:
    """Whether two names may be one maker's. A name that is not given contradicts none.

    >>> same_maker("PXC", "Phoenix Contact"), same_maker("ABB", "Siemens"), same_maker("", "ABB")
    (True, False, True)
    """
    short, full = sorted((folded(one), folded(other)), key=len)
    letters = iter(full)
    return not short or (short[0] == full[0] and all(each in letters for each in short))


class Match(NamedTuple):
    part: Part | None = None
    # The catalogue's number, where it differs from the item's by a prefix.
    listed_as: str = ""


class Finder:
    """Looks part numbers up in one catalogue. In doubt there is no match.

    `asked` has every part number of the design.
    """

    def __init__(self, catalogue: Catalogue, terms: CatalogueTerms, asked: Iterable[str]) -> None:
        self.catalogue, self.terms, self.faults = catalogue, terms, list[Problem]()
        self.listed: dict[str, list[tuple[str, str, Part]]] = {}
        for part in catalogue.parts:
            for number in part.numbers:
                prefix, rest = split_prefix(number, terms.prefix_mark)
                self.listed.setdefault(rest, []).append((prefix, number, part))
        self.prefixes: dict[str, set[str]] = {}
        for prefix, rest in (split_prefix(number, terms.prefix_mark) for number in asked):
            self.prefixes.setdefault(rest, set()).update({prefix} - {""})
        self.found: dict[tuple[str, str], Match] = {}

    def find(self, number: str, maker: str) -> Match:
        key = plain(number), maker
        if key not in self.found:
            self.found[key] = self.search(number, maker)
        return self.found[key]

    def search(self, number: str, maker: str) -> Match:
        prefix, rest = split_prefix(number, self.terms.prefix_mark)
        near = self.listed.get(rest, [])
        same = (part for theirs, _, part in near if theirs == prefix)
        if exact := [part for part in same if prefix or same_maker(maker, self.maker_of(part))]:
            return Match(self.only(number, exact))
        fitting = [
            (theirs, written, part)
            for theirs, written, part in near
            if not (prefix and theirs)
            and same_maker(prefix or maker, self.maker_of(part) or theirs)
        ]
        # `AB.100` and `CD.100` cannot both be `100`, unless the catalogue names its maker.
        rivals = self.prefixes.get(rest, set()) if prefix else {theirs for theirs, _, _ in fitting}
        if fitting and sum(same_maker(each, self.maker_of(fitting[0][2])) for each in rivals) < 2:
            return Match(self.only(number, [part for _, _, part in fitting]), fitting[0][1])
        return Match(None, near[0][1] if near else "")

    def maker_of(self, part: Part) -> str:
        return next((str(part.cells[k].text) for k in self.terms.maker if k in part.cells), "")

    def only(self, number: str, parts: list[Part]) -> Part:
        """The one part for a number. Entries that disagree are a fault, or give no figures."""
        first, *others = parts = [*dict.fromkeys(parts)]
        self.faults += (problem for part in parts for problem in part.problems)
        if self.catalogue.grid:
            for other in self.differing(first, others):
                cause = say(
                    "{number} is also in row {line}, with other figures",
                    number=quoted(number),
                    line=first.place.line,
                )
                self.faults.append(Problem(cause, other.place, mend=say("Keep one of the rows.")))
        elif rival := next(self.differing(first, others), None):
            # Nobody can be asked to correct a maker's file.
            cause = say(
                "the part is also in line {line}, with other figures", line=first.place.line
            )
            remark = Problem(cause, rival.place, mend=say("Give the figures in the design."))
            return Part(first.numbers, first.place, remarks=[remark], is_incomplete=True)
        return first

    def differing(self, first: Part, others: list[Part]) -> Iterator[Part]:
        inputs = self.terms.of_list.inputs
        for other in others:
            keys = first.cells.keys() | other.cells.keys()
            if first.is_incomplete != other.is_incomplete or not all(
                agree(inputs[key], first.cells.get(key), other.cells.get(key)) for key in keys
            ):
                yield other
