"""Reads the examples that stand in a pack's `examples` folder."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from rulesengine.documents.files import read_text
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.documents.tree import Mapping, Scalar
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.packs.fields import Fields
from rulesengine.packs.nodes import Scope
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import Header, PackSource
from rulesengine.validation.example_changes import changed

FOLDER = "examples"
# The verdict of a design that violates one of the pack's checks.
BAD_INPUT = "bad_input"
_FILE_KEYS = ("from", "examples", "rerun", "except", "survivors")
_KEYS = (
    *("says", "design", "from", "change", "under"),
    *("verdict", "violated", "missing", "expect", "cases"),
)
_LONGEST_CHAIN = 50


@dataclass(frozen=True)
class Example:
    name: str
    # The name of its file, without the ending.
    topic: str
    place: Place
    design: Mapping
    verdict: str
    violated: tuple[str, ...]
    missing: tuple[str, ...]
    expect: dict[str, Scalar]
    cases: dict[str, Scalar]


class Excuse(NamedTuple):
    """Why no example can notice a mutant."""

    reason: str
    place: Place


@dataclass
class Suite:
    examples: dict[str, Example] = field(default_factory=dict)
    # By the item and the change, as the mutation run prints them.
    excuses: dict[tuple[str, str], Excuse] = field(default_factory=dict)
    # Every design that `from` may name, which includes those of the parents' examples.
    designs: dict[str, Mapping] = field(default_factory=dict)


def read_suite(pack: Pack) -> Suite:
    """The examples of the pack's topmost layer. Raises `InputError` with every problem in them."""
    return _suite(pack.sources, pack.root)


def _suite(sources: Sequence[PackSource], root: Scope) -> Suite:
    parent = _suite(sources[:-1], root) if len(sources) > 1 else Suite()
    standard = [each.header.id for each in sources if not each.header.is_overlay][-1]
    reader = _Reader(parent, root, standard, sources[-1].header)
    folders = (each / FOLDER for each in (Path(sources[-1].folder), *sources[-1].included))
    paths = [path for folder in folders if folder.is_dir() for path in sorted(folder.iterdir())]
    for path in paths:
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith("."):
            reader.read_file(path)
    for name in reader.written:
        reader.read_example(name)
    if reader.problems:
        raise InputError(sorted(reader.problems, key=lambda problem: problem.place))
    return reader.suite


class _Written(NamedTuple):
    fields: Fields
    file: Fields
    topic: str


class _Reader:
    def __init__(self, parent: Suite, root: Scope, standard: str, header: Header) -> None:
        nodes = (node for scope in root.descendants() for node in scope.nodes.values())
        # An overlay's examples mean its own items too.
        self.renamed = {
            e.written: e.name for e in nodes if e.layer == header.id and e.written != e.name
        }
        self.parent = parent
        self.standard = standard
        self.header = header
        self.root = root
        self.suite = Suite(designs=dict(parent.designs))
        self.problems: list[Problem] = []
        self.written: dict[str, _Written] = {}

    def read_file(self, path: Path) -> None:
        try:
            file = Fields(parse(read_text(path), str(path)), _FILE_KEYS, "", self.problems)
        except InputError as error:
            self.problems += error.problems
            return
        for name, tree, place in file.entries("examples"):
            if name in self.written:
                cause = f"another example has this name, at {self.written[name].fields.place}"
                self.problems.append(Problem(cause, place, name))
            fields = Fields(tree, _KEYS, name, self.problems)
            fields.place = place
            self.written.setdefault(name, _Written(fields, file, path.stem))
        self.rerun(file)
        survivors = file.group("survivors")
        for item in survivors.mapping.entries:
            reasons = survivors.group(item)
            for change in reasons.mapping.entries:
                reason = reasons.required(change, "Say why no example can notice this change.")
                self.suite.excuses[item, change] = Excuse(reason, reasons.mapping.place_of(change))

    def rerun(self, file: Fields) -> None:
        inherited = self.parent.examples.values()
        topics = self.known(file, "rerun", [each.topic for each in inherited], "file of examples")
        chosen = {each.name: each for each in inherited if each.topic in topics}
        left_out = self.known(file, "except", list(chosen), "example in the files to rerun")
        self.suite.examples |= {name: chosen[name] for name in chosen if name not in left_out}

    def known(self, file: Fields, key: str, names: list[str], what: str) -> tuple[str, ...]:
        for name in file.scalars(key):
            if (text := str(name.text)) not in names:
                cause = f"the parent pack has no {what} named {quoted(text)}"
                self.problems.append(Problem(cause, name.place, key, did_you_mean(text, names)))
        return file.texts(key)

    def read_example(self, name: str) -> None:
        fields, _, topic = self.written[name]
        try:
            design = self.suite.designs[name] = self.design(name, ())
        except InputError as error:
            self.problems += error.problems
            return
        fields.required("verdict", "Say which verdict the design must get.")
        under = fields.texts("under")
        for standard in under:
            if standard not in self.header.applies_to:
                cause = f"{quoted(standard)} is not in the pack's `applies_to`"
                fields.complain("under", cause, did_you_mean(standard, self.header.applies_to))
        if under and self.standard not in under:
            return
        self.suite.examples[name] = Example(
            name=name,
            topic=topic,
            place=fields.place,
            design=design,
            verdict=fields.choice("verdict", [*Verdict, BAD_INPUT], Verdict.PASS),
            violated=tuple(map(self.meant, fields.texts("violated"))),
            missing=fields.texts("missing"),
            expect=self.scalars(fields.group("expect")),
            cases=self.scalars(fields.group("cases")),
        )

    def design(self, name: str, chain: tuple[str, ...]) -> Mapping:
        fields, file, _ = self.written[name]
        if name in chain or len(chain) > _LONGEST_CHAIN:
            raise refusal("`from` goes round in a circle, or on too long", fields.place, name)
        # An example that takes the place of a parent's starts from the parent's design.
        replaces = name in self.parent.designs and not (
            self.header.supplement or self.header.borrows
        )
        start = fields.text("from", name if replaces else file.text("from"))
        if "design" in fields:
            if "from" in fields:
                raise refusal("an example has `design` or `from`, not both", fields.place, name)
            design = fields.group("design").mapping
        elif start in self.written and start != name:
            design = self.design(start, (*chain, name))
        elif start in self.parent.designs:
            design = self.parent.designs[start]
        elif start:
            hint = did_you_mean(
                start, [*self.parent.designs, *sorted(self.written.keys() - {name})]
            )
            raise refusal(f"there is no other example {quoted(start)}", fields.place, name, hint)
        else:
            hint = "Give it a `design`, or name another example under `from`."
            raise refusal("the example has no design", fields.place, name, hint)
        return changed(design, fields.group("change").mapping, self.root)

    def meant(self, name: str) -> str:
        start, dot, last = name.rpartition(".")
        return start + dot + self.renamed.get(last, last)

    def scalars(self, fields: Fields) -> dict[str, Scalar]:
        named = (name for name in fields.mapping.entries if fields.required(name))
        return {self.meant(name): scalar for name in named if (scalar := fields.scalar(name))}
