"""Reads the keys of one definition in a pack, collecting problems instead of stopping."""

from collections.abc import Collection
from itertools import pairwise

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, Problem, ReadingError
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, is_blank, shape_of
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.quantities.units import Unit, unit

SPLIT_BY_COMMA = say(
    "Between {opening} and {closing}, a comma ends a value. Put the whole value in quotes.",
    opening="`{`",
    closing="`}`",
)


class Fields:
    """The keys of one definition. Each method adds what is wrong with a key to `problems`."""

    def __init__(
        self, tree: Tree, allowed: Collection[str] | None, name: str, problems: list[Problem]
    ) -> None:
        self.name = name
        self.problems = problems
        self.place = tree.place
        self.mapping = tree if isinstance(tree, Mapping) else Mapping({}, tree.place)
        if not isinstance(tree, Mapping) and not is_blank(tree):
            self.complain(
                "", say("expected a group of fields, found {found}", found=shape_of(tree))
            )
        for key in self.mapping.entries:
            if allowed is not None and key not in allowed:
                cause, hint = (
                    say("{key} is not a known key", key=quoted(key)),
                    did_you_mean(key, allowed),
                )
                hint = SPLIT_BY_COMMA if key in self.split_by_commas().values() else hint
                problems.append(Problem(cause, self.mapping.place_of(key), name, hint))

    def split_by_commas(self) -> dict[str, str]:
        """The keys that YAML made by cutting a value at a comma, each by the key before it.

        In YAML, `{formula: min(a, b)}` has a key `b)`.
        """
        split = {}
        for (key, tree), (after, rest) in pairwise(self.mapping.entries.items()):
            place = self.mapping.place_of(after)
            is_beside = place.column and place.line == self.mapping.place_of(key).line
            if is_beside and isinstance(tree, Scalar) and is_blank(rest):
                split[key] = after
        return split

    def __contains__(self, key: str) -> bool:
        return key in self.mapping.entries and not is_blank(self.mapping.entries[key])

    def place_of(self, key: str) -> Place:
        return self.mapping.entries[key].place if key in self else self.place

    def complain(self, key: str, cause: str, hint: str = "") -> None:
        self.problems.append(Problem(cause, self.place_of(key), self.name, hint))

    def scalar(self, key: str) -> Scalar | None:
        tree = self.mapping.entries.get(key)
        if tree is None or is_blank(tree):
            return None
        if isinstance(tree, Scalar):
            return tree
        hint = say("Put text that begins with a bracket in quotes.")
        self.complain(
            key,
            say("`{key}` takes a single value, not {found}", key=key, found=shape_of(tree)),
            hint,
        )
        return None

    def text(self, key: str, default: str = "") -> str:
        scalar = self.scalar(key) if key in self.mapping.entries else None
        return " ".join((scalar.text or "").split()) if scalar else default

    def required(self, key: str, hint: str = "") -> str:
        if key not in self:
            self.complain(key, say("`{key}` is missing", key=key), hint)
        return self.text(key)

    def choice(self, key: str, choices: Collection[str], default: str) -> str:
        text = self.text(key, default)
        if text in choices:
            return text
        self.complain(
            key,
            say("{text} is not a known {key}", text=quoted(text), key=key),
            did_you_mean(text, choices),
        )
        return default

    def flag(self, key: str) -> bool:
        return self.choice(key, ("true", "false"), "false") == "true"

    def unit(self, key: str) -> Unit | None:
        try:
            return unit(self.text(key)) if key in self else None
        except ReadingError as error:
            self.complain(key, error.cause, error.hint)
            return None

    def scalars(self, key: str) -> list[Scalar]:
        """A list, or one value standing for a list of one."""
        if key not in self:
            return []
        tree = self.mapping.entries[key]
        items = tree.items if isinstance(tree, Sequence) else [tree]
        scalars = [item for item in items if isinstance(item, Scalar) and not is_blank(item)]
        if len(scalars) < len(items):
            self.complain(key, say("`{key}` takes a list of single values", key=key))
        return scalars

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(str(scalar.text) for scalar in self.scalars(key))

    def group(self, key: str, allowed: Collection[str] | None = None) -> "Fields":
        tree = self.mapping.entries.get(key, Mapping({}, self.place))
        return Fields(tree, allowed, self.name, self.problems)

    def entries(self, key: str) -> list[tuple[str, Tree, Place]]:
        """The named parts under `key`, each with the place of its name."""
        mapping = self.group(key).mapping
        return [(name, tree, mapping.place_of(name)) for name, tree in mapping.entries.items()]
