"""Finds the items that a design's references name."""

from typing import NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.documents import limits
from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import quoted, some_of
from rulesengine.language.absent import Absent
from rulesengine.packs.frames import NAME, PREFIX, Frame
from rulesengine.packs.nodes import Input, Listing

# Tags are so short that `QO` is as near to `Q1` as to `Q0`, unless look-alikes count as the same.
_LOOK_ALIKES = str.maketrans("oilавсекмнортх", "011abcekmh0ptx", "-_ .=+")


class Reference(NamedTuple):
    node: Input
    frame: Frame
    # The item that holds the list which it refers to.
    holder: Frame


def resolve_references(facts: Facts, references: list[Reference]) -> None:
    """Leaves in each slot the item's exact name, or else reports why there is none."""
    indexes: dict[tuple[int, Listing], _Index] = {}
    for node, frame, holder in references:
        assert node.refers_to
        key = id(holder), node.refers_to
        if key not in indexes:
            indexes[key] = _Index(node.refers_to, holder)
        try:
            with_hint = len(facts.problems) <= limits.PROBLEMS_HELPED
            frame[node.slot] = indexes[key].name_of(frame[node.slot], with_hint)
        except ReadingError as error:
            path = frame[PREFIX] + node.key
            facts.problems.append(error.at(facts.given.pop(path).place, path))
            frame[node.slot] = Absent((path,))


class _Index:
    """The items of one list, by their names.

    A position is no name: it would mean another item as soon as a row is added.
    """

    def __init__(self, listing: Listing, holder: Frame) -> None:
        self.noun = from_pack(listing.inner.item)
        self.path = holder[PREFIX] + listing.key
        self.items: dict[str, list[tuple[str, Frame]]] = {}
        slot = listing.inner.fields[listing.named_by].slot
        for frame in holder[listing.slot]:
            if isinstance(frame[slot], str):
                name = " ".join(frame[slot].split())
                self.items.setdefault(name.casefold(), []).append((name, frame))

    def name_of(self, typed: str, with_hint: bool) -> str:
        """The exact name of the item meant. Case matters only where it tells two items apart."""
        typed = " ".join(typed.split())
        alike = self.items.get(typed.casefold(), [])
        found = [each for each in alike if each[0] == typed] or alike
        if len(found) == 1:
            return str(found[0][1][NAME])
        if found:
            cause = say(
                "{count} items of `{path}` are named {text}",
                count=len(found),
                path=self.path,
                text=quoted(typed),
            )
            raise ReadingError(cause, say("Give each {noun} a name of its own.", noun=self.noun))
        cause = say(
            "no {noun} of `{path}` is named {text}",
            noun=self.noun,
            path=self.path,
            text=quoted(typed),
        )
        raise ReadingError(cause, self.hint_for(typed) if with_hint else "")

    def hint_for(self, typed: str) -> str:
        import difflib

        names = [each[0][0] for each in self.items.values()]
        if not names:
            return say("Add that {noun}, or give it its name.", noun=self.noun)
        plain = {_plain(name): name for name in names}
        if nearest := difflib.get_close_matches(_plain(typed), plain, n=1, cutoff=0.5):
            return say("Did you mean {name}?", name=quoted(plain[nearest[0]]))
        return say("The names there are {names}.", names=some_of([quoted(name) for name in names]))


def _plain(name: str) -> str:
    return name[:100].casefold().translate(_LOOK_ALIKES)
