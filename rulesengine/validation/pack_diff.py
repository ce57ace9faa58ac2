"""How the definitions of two packs differ, once each has been laid over its parents."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from rulesengine.documents.tree import Mapping, Scalar, Tree, is_blank
from rulesengine.language.parser import parse_expression
from rulesengine.language.printer import print_expression
from rulesengine.packs.declarations import Declaration
from rulesengine.packs.merging import Merger
from rulesengine.packs.pack import Pack
from rulesengine.validation.definitions import EXPRESSION_KEYS, cells_of

# These change no verdict and no number. Any other key is taken to, so a new one is never hidden.
_WORDING = (
    *("says", "label", "term", "symbol", "shown_as", "spelt", "remedy", "example"),
    *("clause", "basis", "reason", "note", "source"),
)
# It matters whether these are there, but not what they say.
_SWITCHES = ("absent", "ignored")
# The keys of these groups are the author's names, whatever they spell.
_NAMING = ("with", "keys", "columns", "aliases", "groups", "cases")
_ORDER = (
    *("rule", "check", "gate", "value", "calculation", "reuse", "supposition"),
    *("table", "input", "results"),
)


class Aspect(NamedTuple):
    """The text under one key of a definition, and whether it can change a verdict or a number."""

    text: str
    decides: bool


class Edit(NamedTuple):
    """A key of a definition, such as `otherwise.effect`. A side that lacks it has None."""

    key: str
    before: str | None
    after: str | None
    # Whether it can change a verdict or a number, rather than only words or citations.
    decides: bool


class Difference(NamedTuple):
    """A definition that differs between two packs. `action` is added, removed or changed."""

    action: str
    kind: str
    name: str
    edits: list[Edit]

    @property
    def decides(self) -> bool:
        return self.action != "changed" or any(edit.decides for edit in self.edits)

    def to_dict(self) -> dict[str, Any]:
        edits = [edit._asdict() for edit in self.edits]
        return self._asdict() | {"decides": self.decides, "edits": edits}


def differences(before: Pack, after: Pack) -> list[Difference]:
    """The definitions that differ, rules first.

    The reports' layout, the laws and the index of clauses are not compared.
    """
    old, new = dict(_items(before)), dict(_items(after))
    found = []
    for item in sorted(old | new, key=lambda each: _ORDER.index(each[0])):
        action = "added" if item not in old else "removed" if item not in new else "changed"
        edits = list(_edits(old.get(item, {}), new.get(item, {})))
        if edits or action != "changed":
            found.append(Difference(action, *item, edits))
    return found


def _edits(old: dict[str, Aspect], new: dict[str, Aspect]) -> Iterator[Edit]:
    for key, aspect in (old | new).items():
        before, after = (side[key].text if key in side else None for side in (old, new))
        if before != after:
            is_switched = key in _SWITCHES and None in (before, after)
            yield Edit(key, before, after, aspect.decides or is_switched)


def _items(pack: Pack) -> Iterator[tuple[tuple[str, str], dict[str, Aspect]]]:
    written = Merger(pack.sources, []).definitions
    for heading, block in written.blocks.items():
        scope = heading.removeprefix("calculation ")
        if scope != heading:
            yield ("calculation", scope), {"parameters": _names(block.parameters)}
        for name, declaration in block.declarations.items():
            if declaration.kind != "law":
                yield (
                    (declaration.kind, f"{scope}.{name}" if scope else name),
                    _aspects(pack, declaration),
                )
        if results := [str(each.text) for each in (*block.results, *block.summary)]:
            yield ("results", scope or "of the design"), {"values": _names(results)}
    for name, members in written.gates.items():
        yield ("gate", name), {"values": _names(members)}


def _names(names: Iterable[str]) -> Aspect:
    return Aspect(", ".join(sorted(set(names))), True)


def _aspects(pack: Pack, declaration: Declaration) -> dict[str, Aspect]:
    aspects = dict(_flattened(declaration.body, "", ""))
    if declaration.layer.company:
        aspects["company"] = Aspect(declaration.layer.company, False)
    if declaration.kind == "input" and declaration.key != declaration.name:
        aspects["as"] = Aspect(f"{declaration.name}, for {declaration.key}", True)
    if declaration.kind == "table":
        aspects = {key: each for key, each in aspects.items() if key not in ("rows", "across")}
        table = pack.tables[declaration.name]
        # The order of the keys is the order of a look-up's arguments.
        aspects["keys"] = Aspect(", ".join(key.name for key in table.keys), True)
        aspects |= {cell.name: Aspect(f"{cell.number:.12g}", True) for cell in cells_of(table)}
    return aspects


def _flattened(body: Mapping, prefix: str, group: str) -> Iterator[tuple[str, Aspect]]:
    """Each key of `body` as a dotted path, with its text.

    `group` is the keyword that `body` stands under, if it stands under one.
    """
    for key, tree in body.entries.items():
        keyword = "" if group in _NAMING else key
        if isinstance(tree, Mapping):
            yield from _flattened(tree, f"{prefix}{key}.", keyword)
        elif not is_blank(tree):
            text = _text(tree)
            if group == "with" or keyword in EXPRESSION_KEYS:
                text = print_expression(parse_expression(text))
            if (keyword, text) != ("basis", "stated") or prefix:
                yield prefix + key, Aspect(text, keyword not in (*_WORDING, *_SWITCHES))


def _text(tree: Tree) -> str:
    if isinstance(tree, Scalar):
        return (tree.text or "").strip()
    if isinstance(tree, Mapping):
        return ", ".join(f"{key}: {_text(each)}" for key, each in tree.entries.items())
    return ", ".join(map(_text, tree.items))
