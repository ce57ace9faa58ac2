"""Two layers may each declare an input with one key, but a design can give that key only once."""

from dataclasses import replace

from rulesengine.documents.messages import joined, say
from rulesengine.documents.tree import to_plain
from rulesengine.packs.citations import CITATION_KEYS
from rulesengine.packs.declarations import Block, Declaration
from rulesengine.packs.ownership import qualified

_WORDING = ("says", "label", "symbol", "example", *CITATION_KEYS)


def settle_key(blocks: dict[str, Block], path: str, new: Declaration) -> Declaration | None:
    """The overlay's input as it is to be defined, or None where it shares an earlier one.

    Designs were written for the house rules, so it is a shipped input that gives way.
    """
    block = blocks[path]
    inputs = {each.key: each for each in block.declarations.values() if each.kind == "input"}
    old = inputs.get(new.key)
    if old is None or new.layer.id in old.layers:
        return new
    taken = {*inputs, *block.declarations}
    if old.owner and _meaning(old) == _meaning(new):
        block.declarations[old.name] = replace(old, shared_with=(*old.shared_with, new.layer.id))
        return None
    if new.layer.company and not (old.owner and old.owner.company):
        key = qualified(old.key, old.layers[0], taken)
        _move(blocks, path, old, key)
        return replace(new, contested=_remark(new, old, key))
    key = qualified(new.key, new.layer.id, taken)
    remark = joined(" ", filter(None, (old.contested, _remark(old, new, key))))
    block.declarations[old.name] = replace(old, contested=remark)
    return replace(new, key=key, name=key if new.name == new.key else new.name)


def _meaning(input: Declaration) -> object:
    """What two inputs must have in common to count as the same: all but their wording."""
    body = {key: each for key, each in to_plain(input.body).items() if key not in _WORDING}
    return input.written, body | {"absent": "absent" in body}


def _remark(keeper: Declaration, other: Declaration, key: str) -> str:
    first, second = (
        f"`{each.owner.id}`" if each.owner else say("the standard") for each in (keeper, other)
    )
    last = key.rpartition(".")[2]
    return say(
        "this is read only by {first}. For the field of {second}, write `{last}`.",
        first=first,
        second=second,
        last=last,
    )


def _move(blocks: dict[str, Block], path: str, old: Declaration, key: str) -> None:
    """Gives the input `old` and its fields another key, keeping their order among the others."""

    def moved(text: str, start: str, to: str) -> str:
        return to + text.removeprefix(start) if f"{text}.".startswith(f"{start}.") else text

    declarations = [
        replace(each, name=moved(each.name, old.key, key), key=moved(each.key, old.key, key))
        if each.kind == "input"
        else each
        for each in blocks[path].declarations.values()
    ]
    blocks[path].declarations = {each.name: each for each in declarations}
    if old.has_items and old.name == old.key:
        start = f"{path}." if path else ""
        for inner in list(blocks):
            blocks[moved(inner, start + old.key, start + key)] = blocks.pop(inner)
