"""Definitions that a pack has dropped since a release, and keeps for the packs that name them."""

import re
from collections.abc import Iterable, Sequence

from rulesengine.documents.tree import Tree
from rulesengine.packs.declarations import Declaration
from rulesengine.packs.ownership import scalars_in
from rulesengine.packs.sources import PackSource

_WORD = re.compile(r"\w+")


def still_named(
    retired: Sequence[tuple[str, Declaration]], later: Iterable[PackSource]
) -> list[tuple[str, Declaration]]:
    """Those whose names stand in a later layer's text, and all that they name in turn."""
    texts = (text for source in later for text in source.files.values())
    words = {word for text in texts for word in _WORD.findall(text)}
    named: list[tuple[str, Declaration]] = []
    while len(found := [each for each in retired if each[1].name in words]) > len(named):
        named = found
        words.update(word for _, each in named for word in _words_in(each.body))
    return named


def _words_in(body: Tree) -> list[str]:
    return [word for scalar in scalars_in(body) for word in _WORD.findall(scalar.text or "")]
