"""What other languages call a pack's choices. It is read only when a word is not known."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import NamedTuple

from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.wording import folded, quoted, unaccented
from rulesengine.packs.fields import Fields
from rulesengine.packs.sources import PackSource

WORD_GROUPS = ("choices", "at_worst")
NO_WORDS_OF_OVERLAYS = "house rules and supplements may not give words a meaning unseen"


class Meaning(NamedTuple):
    choice: str
    # The word fits several choices, and this is the least favourable.
    is_worst: bool


class Words:
    """The words that a pack's files give for its choices."""

    def __init__(
        self, sources: Sequence[PackSource], of_choices: Sequence[tuple[str, Sequence[str]]] = ()
    ) -> None:
        """`of_choices` has each choice that is described in its input, with the words there."""
        self.sources = tuple(sources)
        self.of_choices = of_choices

    def meaning(self, word: str, choices: Collection[str]) -> Meaning | None:
        """The choice that a word stands for. None unless that is exactly one of `choices`."""
        found = {each for each in self.meanings.get(_plain(word), ()) if each.choice in choices}
        return found.pop() if len(found) == 1 else None

    @cached_property
    def meanings(self) -> dict[str, list[Meaning]]:
        meanings: dict[str, list[Meaning]] = {}
        problems: list[Problem] = []
        for choice, words in self.of_choices:
            for plain in filter(None, map(_plain, words)):
                meanings.setdefault(plain, []).append(Meaning(choice, is_worst=False))
        for source in self.sources:
            for tree in source.parts("words"):
                fields = Fields(tree, WORD_GROUPS, "words", problems)
                if source.header.is_overlay:
                    fields.complain("", NO_WORDS_OF_OVERLAYS, "Amend the input's `aliases`.")
                for name in WORD_GROUPS:
                    group = fields.group(name)
                    for choice in group.mapping.entries:
                        meaning = Meaning(choice, name == "at_worst")
                        for word in group.texts(choice):
                            if not _plain(word):
                                group.complain(choice, f"{quoted(word)} has no letter or digit")
                            meanings.setdefault(_plain(word), []).append(meaning)
        if problems:
            raise InputError(problems)
        return meanings


def _plain(word: str) -> str:
    return unaccented(folded(word))
