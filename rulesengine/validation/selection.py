"""What `--only` picks from a pack: files, or single rules, values, tables, examples and laws."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rulesengine.documents.problems import InputError, Problem, refusal
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.packs.nodes import Field, Node, Value
from rulesengine.packs.pack import Pack
from rulesengine.validation.definitions import answers_for, definitions, item_name
from rulesengine.validation.examples import FOLDER, Suite
from rulesengine.validation.laws import Law


class Target(NamedTuple):
    """Something that can be picked, by any of its names or by the file that it is written in."""

    names: tuple[str, ...]
    file: str

    def is_picked_by(self, typed: str) -> bool:
        return typed in self.names or _is_file(typed, self.file)


@dataclass(frozen=True)
class Selection:
    """The names that were given with `--only`. With none, it picks everything."""

    names: tuple[str, ...] = ()

    def picks(self, target: Target) -> bool:
        return not self.names or any(map(target.is_picked_by, self.names))

    def picks_item(self, item: str, file: str) -> bool:
        return self.picks(Target(_short_names(item), file))

    def picks_any(self, targets: Iterable[Target]) -> bool:
        return not self.names or any(map(self.picks, targets))

    def unmatched(self, targets: Sequence[Target]) -> list[str]:
        return [name for name in self.names if not any(t.is_picked_by(name) for t in targets)]

    def require_matches(self, targets: Sequence[Target], what: str) -> None:
        """Raises `InputError` for each name that picks none of `targets`, which are `what`."""
        problems = []
        for name in self.unmatched(targets):
            cause = f"{quoted(name)} is no {what}, nor a file that has one"
            problems.append(Problem(cause, field="--only", mend=_hint(name, targets)))
        if problems:
            raise InputError(problems)


EVERYTHING = Selection()


def packs_to_test(
    packs: list[tuple[Pack, Suite]], only: Selection, mutate: bool
) -> list[tuple[Pack, Suite]]:
    """The packs in which `only` picks something. Raises `InputError` for a name that none has."""
    items = [item_targets(pack) for pack, _ in packs]
    examples = [example_targets(suite) for _, suite in packs]
    all_items = [target for targets in items for target in targets]
    all_examples = [target for targets in examples for target in targets]
    only.require_matches(all_items + all_examples, "rule, value, table or example")
    if mutate and (names := only.unmatched(all_items)):
        cause = f"{quoted(names[0])} names examples, but a mutant is tried on all of them"
        raise refusal(cause, field="--only", hint="Name the rules to mutate, or do not mutate.")
    return [
        pair
        for pair, its_items, its_examples in zip(packs, items, examples, strict=True)
        if only.picks_any(its_items) or (not mutate and only.picks_any(its_examples))
    ]


def item_targets(pack: Pack) -> list[Target]:
    """The rules, values, cases and tables that the pack's examples have to cover."""
    nodes = [node for node in definitions(pack) if answers_for(pack, node.origin)]
    tables = [table for table in pack.tables.values() if answers_for(pack, table.origin)]
    return [
        *(target for node in nodes for target in _node_targets(node)),
        *(Target((table.name,), table.place.file) for table in tables),
    ]


def example_targets(suite: Suite) -> list[Target]:
    return [Target((name,), example.place.file) for name, example in suite.examples.items()]


def law_target(law: Law) -> Target:
    return Target((law.name,), law.place.file)


def _node_targets(node: Node) -> Iterator[Target]:
    if not isinstance(node, Field):
        yield Target(_short_names(node.path), node.place.file)
    if isinstance(node, Value):
        for case in node.cases:
            yield Target(_short_names(item_name(node, case.name)), case.place.file)


@cache
def _short_names(item: str) -> tuple[str, ...]:
    """Every way to name an item: with or without its case, and the lists that it stands in.

    >>> _short_names("boxes.rating/long")
    ('boxes.rating', 'rating', 'boxes.rating/long', 'rating/long')
    """
    path, _, case = item.partition("/")
    steps = path.split(".")
    names = [".".join(steps[start:]) for start in range(len(steps))]
    return (*names, *(f"{name}/{case}" for name in names if case))


def _short_file(file: str) -> str:
    """The file's name. An example file keeps its folder, as a rule file often has the same name.

    >>> _short_file("lifts/ropes.yaml"), _short_file("lifts/examples/ropes.yaml")
    ('ropes.yaml', 'examples/ropes.yaml')
    """
    path = Path(file)
    return f"{FOLDER}/{path.name}" if path.parent.name == FOLDER else path.name


def _is_file(typed: str, file: str) -> bool:
    """Whether `typed` is a path to the file, or the end of its path."""
    path = Path(typed)
    if not file or path.name != Path(file).name:
        return False
    whole = Path(file).resolve()
    if len(path.parts) == 1 and typed == _short_file(file):
        return True
    is_its_end = len(path.parts) > 1 and whole.parts[-len(path.parts) :] == path.parts
    return is_its_end or path.resolve() == whole


def _hint(typed: str, targets: Sequence[Target]) -> str:
    files = [_short_file(target.file) for target in targets if target.file]
    if files and Path(typed).suffix.lower() in (".yaml", ".yml"):
        # The ending that they all share would make any two files look alike.
        by_stem = {Path(file).stem: file for file in sorted(set(files), key=len, reverse=True)}
        nearest = get_close_matches(Path(typed).stem, by_stem, n=1)
        return f"Did you mean `{by_stem[nearest[0]]}`?" if nearest else did_you_mean("", files)
    return did_you_mean(typed, [*(name for each in targets for name in each.names[::-1]), *files])
