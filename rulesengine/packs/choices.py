"""Choices that are described one by one, each with all that the pack says about it.

They reduce to what could be written out: the input's lists, tables, rows and cases.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rulesengine.documents.problems import Place
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.packs.declarations import Block, Declaration
from rulesengine.packs.fields import Fields

CHOICE_KEYS = ("spelt", "aliases", "words", "in", "rows", "tables", "cases", "case_name")


@dataclass(frozen=True)
class Choice:
    name: str
    input_name: str
    place: Place
    fields: Fields
    # The condition that it is chosen.
    when: Scalar


def described_choices(fields: Fields, input_name: str) -> list[Choice]:
    """The choices that an input describes one by one. Empty where `choices` is a plain list."""
    if not isinstance(fields.mapping.entries.get("choices"), Mapping):
        return []
    guard = f"given({input_name}) and " if "absent" in fields else ""
    return [
        Choice(
            name,
            input_name,
            place,
            Fields(tree, CHOICE_KEYS, name, fields.problems),
            Scalar(f'{guard}{input_name} == "{name}"', place, None),
        )
        for name, tree, place in fields.entries("choices")
    ]


def written_out(fields: Fields, choices: list[Choice]) -> dict[str, Tree]:
    """The input's `choices`, `aliases`, `spelt` and `groups`."""
    aliases, spelt = (dict(fields.group(key).mapping.entries) for key in ("aliases", "spelt"))
    declared = fields.group("groups")
    groups: dict[str, list[Tree]] = {g: [*declared.scalars(g)] for g in declared.mapping.entries}
    names: list[Tree] = []
    for choice in choices:
        name = Scalar(choice.name, choice.place)
        names.append(name)
        for alias in choice.fields.texts("aliases"):
            if aliases.setdefault(alias, name) is not name:
                choice.fields.complain("aliases", f"{quoted(alias)} is another choice's alias")
        if spelling := choice.fields.scalar("spelt"):
            spelt[choice.name] = spelling
        joined = choice.fields.texts("in")
        for group in joined:
            if group not in declared.mapping.entries:
                hint = did_you_mean(group, declared.mapping.entries)
                choice.fields.complain("in", f"{quoted(group)} is not one of the `groups`", hint)
        for group in dict.fromkeys((*joined, *choice.fields.group("cases").mapping.entries)):
            groups.setdefault(group, []).append(name)
    members: dict[str, Tree] = {g: Sequence(each, fields.place) for g, each in groups.items()}
    return {
        "choices": Sequence(names, fields.place_of("choices")),
        "aliases": Mapping(aliases, fields.place),
        "spelt": Mapping(spelt, fields.place),
        "groups": Mapping(members, fields.place),
    }


def add_rows(choice: Choice, root: Block, layer: str) -> None:
    """Adds the choice's rows to their tables, with the choice as the first key of each."""
    for table, tree, _ in _targets(choice, "rows", root, "table", layer):
        cells = tree.items if isinstance(tree, Sequence) else [tree]
        row = Sequence([Scalar(choice.name, choice.place), *cells], tree.place)
        rows = table.body.entries.get("rows")
        earlier = rows.items if isinstance(rows, Sequence) else []
        _set(root, table, "rows", Sequence([*earlier, row], table.place))


def add_cases(choice: Choice, block: Block, layer: str) -> None:
    """Adds the choice's cases to their values. A case may be written as its formula alone."""
    name = choice.fields.text("case_name", choice.name)
    for value, tree, place in _targets(choice, "cases", block, "value", layer):
        case = tree if isinstance(tree, Mapping) else Mapping({"formula": tree}, place)
        cases = value.fields(None, []).group("cases").mapping
        if "when" in case.entries:
            choice.fields.complain("cases", "a choice's case holds where it is chosen: drop `when`")
        elif name in cases.entries:
            choice.fields.complain("cases", f"`{value.name}` already has a case `{name}`")
        else:
            case = replace(case, entries={"when": choice.when, **case.entries})
            entries, places = cases.entries | {name: case}, cases.key_places | {name: place}
            value = replace(value, chosen_cases=value.chosen_cases | {name})
            _set(block, value, "cases", Mapping(entries, cases.place, places))


def with_groups_of(old: Mapping, new: Mapping) -> Mapping:
    """An input's replacement `new` with the groups of `old`, which newer formulas may ask for."""
    before, after = Fields(old, None, "", []), Fields(new, None, "", [])
    if "groups" not in before or "choices" not in after:
        return new
    groups, choices = before.group("groups"), after.texts("choices")
    kept: dict[str, Tree] = {
        name: Sequence([each for each in groups.scalars(name) if each.text in choices], new.place)
        for name in groups.mapping.entries
    }
    own = new.entries.get("groups", Mapping({}))
    if not isinstance(own, Mapping):
        return new
    merged = Mapping(kept | own.entries, new.place, own.key_places)
    return replace(new, entries=new.entries | {"groups": merged})


def drop_cases(choice: Choice, block: Block) -> None:
    """Removes the cases that a choice gave to values, once its input no longer has it."""
    for value in [each for each in block.declarations.values() if each.chosen_cases]:
        cases = value.fields(None, []).group("cases")
        kept = {
            name: case
            for name, case in cases.mapping.entries.items()
            if cases.group(name).scalar("when") is not choice.when
        }
        if len(kept) < len(cases.mapping.entries):
            _set(block, value, "cases", replace(cases.mapping, entries=kept))


def ready_for_amendment(value: Declaration, amendment: Mapping) -> Declaration:
    """The value without any choice's case that the amendment writes in full under the same name.

    The choice's case may be newer than the amendment's, which must not inherit its `reason`.
    """
    given = Fields(amendment, None, "", []).group("cases")
    own = {name for name in given.mapping.entries if "when" in given.group(name)}
    whole = {name for name in own & value.chosen_cases if "formula" in given.group(name)}
    if whole and isinstance(cases := value.body.entries.get("cases"), Mapping):
        kept = replace(cases, entries={k: v for k, v in cases.entries.items() if k not in whole})
        body = replace(value.body, entries=value.body.entries | {"cases": kept})
        value = replace(value, body=body)
    return replace(
        value, chosen_cases=value.chosen_cases - own, amended_cases=value.amended_cases | own
    )


def _targets(
    choice: Choice, key: str, block: Block, kind: str, layer: str
) -> Iterator[tuple[Declaration, Tree, Place]]:
    """The tables or values that the choice names under `key`, each with what it adds to them.

    They must be the same pack's own, since a change to another's must be announced.
    """
    own = {
        each.written: each
        for each in block.declarations.values()
        if each.kind == kind and each.layer.id == layer and not each.inherited
    }
    for name, tree, place in choice.fields.entries(key):
        if name in own:
            yield own[name], tree, place
        else:
            cause = f"{quoted(name)} is not a {kind} that this pack defines here"
            choice.fields.complain(key, cause, did_you_mean(name, own))


def _set(block: Block, declaration: Declaration, key: str, tree: Tree) -> None:
    body = replace(declaration.body, entries=declaration.body.entries | {key: tree})
    block.declarations[declaration.name] = replace(declaration, body=body)
