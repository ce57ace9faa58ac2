"""Types a design's document by its pack, finding every fault in one pass."""

from collections.abc import Collection
from typing import Any

from rulesengine.designs.envelope import read_envelope
from rulesengine.designs.facts import Facts, Given
from rulesengine.designs.references import Reference, resolve_references
from rulesengine.designs.uploads import Sourced, read_uploads
from rulesengine.documents import limits
from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import Place, Problem, ReadingError, refusal
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, is_blank, shape_of
from rulesengine.documents.wording import did_you_mean, guess_at, normal_key, printable, quoted
from rulesengine.importing.accounts import ORIGIN, UPLOADS
from rulesengine.language.absent import Absent
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.input_values import choice_words, read_choices, read_value
from rulesengine.packs.nodes import Field, Group, Input, Listing, Scope
from rulesengine.packs.pack import Pack
from rulesengine.packs.scopes import DESIGN_KEYS, SUPPLEMENTS

_WITH_EVIDENCE = "`{value: …, evidence: …}`"


def read_facts(document: Mapping, pack: Pack) -> Facts:
    facts = Facts(pack, document)
    reader = _Reader(facts)
    entries = reader.entries(document, (*pack.root.fields, *DESIGN_KEYS, SUPPLEMENTS), "")
    facts.root = reader.current[pack.root] = pack.root.frame("", "", 1, 1)
    reader.fill(facts.root, pack.root.fields, entries)
    if reader.references:
        resolve_references(facts, reader.references)
    facts.item_places[""] = document.place
    read_envelope(facts, entries)
    if UPLOADS in entries:
        read_uploads(facts, entries[UPLOADS], reader.sourced)
    return facts


def read_field(facts: Facts, frame: Frame, node: Input, tree: Tree | None) -> None:
    _Reader(facts).fill(frame, {node.key: node}, {node.key: tree} if tree else {})


class _Reader:
    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.sourced: list[Sourced] = []
        # The item that is being read in each scope.
        self.current: dict[Scope, Frame] = {}
        self.references: list[Reference] = []

    def complain(self, cause: str, place: Place, path: str, hint: str = "") -> None:
        self.facts.problems.append(Problem(cause, place, path, hint))

    def entries(self, tree: Tree, known: Collection[str], path: str) -> dict[str, Tree]:
        """A group's entries under their proper keys, without the blank ones."""
        if not isinstance(tree, Mapping):
            hint = say("Its fields are {names}.", names=", ".join(known))
            self.complain(
                say("expected a group of fields, found {found}", found=_found(tree)),
                tree.place,
                path,
                hint,
            )
            return {}
        found: dict[str, Tree] = {}
        for typed, value in tree.entries.items():
            key = typed if typed in known else normal_key(typed)
            if key in known and key not in found:
                found[key] = value
                continue
            field = f"{path}.{printable(typed)}" if path else printable(typed)
            if key in found:
                cause, hint = say("`{key}` is given twice", key=key), say("Remove one of them.")
            else:
                cause, hint = (
                    say("{text} is not a known field", text=quoted(typed)),
                    self.hint_for(typed, value, known),
                )
            self.complain(cause, tree.place_of(typed), field, hint)
        filled = {key: value for key, value in found.items() if not is_blank(value)}
        if len(filled) < len(found) and isinstance(known, dict):
            for key in (key for key in found if key not in filled):
                self.warn_of_blank(known[key], f"{path}.{key}", found[key].place)
        return filled

    def warn_of_blank(self, node: Field, path: str, place: Place) -> None:
        """Warns of a blank that is taken to mean something, as it may be a figure to come.

        A blank with no meaning is simply missing.
        """
        meaning = from_pack(node.absent) or getattr(node, "default_text", "")
        if meaning and place.file and getattr(node, "form", "") != "text":
            cause = say("this is blank, which is taken as: {meaning}", meaning=meaning)
            self.facts.warnings.append(
                Problem(cause, place, path, say("Fill it in, or remove it."))
            )

    def hint_for(self, typed: str, value: Tree, known: Collection[str]) -> str:
        if ":" in typed and is_blank(value):
            return say("Put a space after the colon.")
        if len(self.facts.problems) > limits.PROBLEMS_HELPED:
            return ""
        if guess := guess_at(typed, known):
            return guess
        for node in self.facts.pack.nodes():
            same_key = isinstance(node, Field) and node.key.split(".")[-1] == normal_key(typed)
            if same_key and "." in node.path:
                return say("It belongs under `{value}`.", value=node.path.rpartition(".")[0])
        return did_you_mean(typed, known)

    def fill(self, frame: Frame, fields: dict[str, Field], entries: dict[str, Tree]) -> None:
        """Puts each field's value into its slot of `frame`."""
        prefix = frame[PREFIX]
        for key, node in fields.items():
            tree, path = entries.get(key), prefix + node.key
            if tree is not None and (node.ignored or node.contested):
                self.warn_of_field(node, tree.place, path)
            if isinstance(node, Input):
                value = node.default if tree is None else self.value(node, tree, path)
                frame[node.slot] = Absent((path,)) if value is None else value
                if value is not None and node.refers_to:
                    holder = self.current[node.refers_to.scope]
                    self.references.append(Reference(node, frame, holder))
            elif isinstance(node, Group):
                self.fill_group(frame, node, tree, path)
            elif isinstance(node, Listing):
                items = [] if tree is None else self.items(node, tree, path)
                frame[node.slot] = items if items or node.absent else Absent((path,))

    def warn_of_field(self, node: Field, place: Place, path: str) -> None:
        """Warns that the design gives a field which the pack ignores, or which is contested."""
        if node.ignored:
            remark = say(
                "{standard} has no use for this. {why}",
                standard=from_pack(self.facts.pack.header.title),
                why=from_pack(node.ignored),
            )
            self.facts.warnings.append(Problem(remark, place, path))
        if node.contested:
            self.facts.warnings.append(Problem(node.contested, place, path))

    def fill_group(self, frame: Frame, node: Group, tree: Tree | None, path: str) -> None:
        if node.absent and isinstance(tree, Scalar) and _says_none(tree, self.facts.pack):
            tree = None
        frame[node.slot] = tree is not None
        if tree is not None:
            self.facts.given[path] = Given("given", tree.place)
        members = {} if tree is None else self.entries(tree, node.members, path)
        self.fill(frame, node.members, members)

    def value(self, node: Input, tree: Tree, path: str) -> Any:
        evidence = ""
        if isinstance(tree, Mapping):
            parts = self.entries(tree, ("value", "evidence"), path)
            if isinstance(proof := parts.get("evidence"), Scalar):
                evidence = str(proof.text).strip()
            elif proof is not None:
                self.complain(
                    say("evidence is text, not {found}", found=shape_of(proof)), proof.place, path
                )
            if "value" not in parts:
                return node.default
            tree = parts["value"]
        if node.needs_evidence and not evidence:
            hint = say("Write {form}, naming the test report or other source.", form=_WITH_EVIDENCE)
            self.complain(
                say("this takes the place of the standard's figure, so it needs evidence"),
                tree.place,
                path,
                hint,
            )
        try:
            if node.form == "choices":
                value, typed = _choices(node, tree)
            elif isinstance(tree, Scalar):
                typed = tree.text or ""
                value, warning = read_value(node, typed)
                if warning:
                    self.facts.warnings.append(Problem(warning, tree.place, path))
            else:
                raise ReadingError(
                    say("expected a single value, found {found}", found=shape_of(tree))
                )
        except ReadingError as error:
            self.facts.problems.append(error.at(tree.place, path))
            return None
        self.facts.given[path] = Given(typed, tree.place, evidence)
        return value

    def items(self, node: Listing, tree: Tree, path: str) -> list[Frame]:
        if not isinstance(tree, Sequence):
            hint = say("Begin each {noun} with `- `.", noun=from_pack(node.inner.item))
            self.complain(
                say("expected a list, found {found}", found=_found(tree)), tree.place, path, hint
            )
            return []
        if len(tree.items) + len(self.facts.item_places) > limits.OUTER_ITEMS:
            _check_list_size(node, tree, len(self.facts.item_places))
        self.facts.given[path] = Given("given", tree.place)
        frames = []
        repeats: dict[str, int] = {}
        for position, item in enumerate(tree.items, 1):
            name = first = item_name(node, item) or str(position)
            while f"{path}[{name}]." in self.facts.item_places:
                if node.scope.parent is None:
                    cause = say(
                        "another {noun} is also named {first}",
                        noun=from_pack(node.inner.item),
                        first=quoted(first),
                    )
                    self.complain(cause, item.place, path, say("Give each a name of its own."))
                # Parts lists repeat tags, so inner lists number the repeats.
                repeats[first] = repeats.get(first, 1) + 1
                name = f"{first} #{repeats[first]}"
            prefix = f"{path}[{name}]."
            self.facts.item_places[prefix] = item.place
            frames.append(node.inner.frame(prefix, name, position, len(tree.items)))
            entries = self.entries(
                self.without_origin(node, item, frames[-1]), node.inner.fields, prefix[:-1]
            )
            self.current[node.inner] = frames[-1]
            self.fill(frames[-1], node.inner.fields, entries)
        return frames

    def without_origin(self, node: Listing, item: Tree, frame: Frame) -> Tree:
        """The item without its origin, which is kept for later."""
        if not isinstance(item, Mapping) or ORIGIN not in item.entries:
            return item
        self.sourced.append(Sourced(node, frame, item))
        entries = {key: tree for key, tree in item.entries.items() if key != ORIGIN}
        return Mapping(entries, item.place, item.key_places)


def _check_list_size(node: Listing, tree: Sequence, so_far: int) -> None:
    if node.inner.children and node.scope.parent is None and len(tree.items) > limits.OUTER_ITEMS:
        raise refusal(
            say("the list has more than {most} items", most=limits.OUTER_ITEMS),
            tree.place,
            node.key,
        )
    if so_far + len(tree.items) > limits.ITEMS:
        raise refusal(
            say("the design's lists have more than {most} items in all", most=limits.ITEMS),
            tree.place,
        )


def item_name(node: Listing, item: Tree) -> str:
    """The name that an item gives itself, or an empty string."""
    if not isinstance(item, Mapping):
        return ""
    for key, tree in item.entries.items():
        if normal_key(key) == node.named_by and isinstance(tree, Scalar):
            return printable(" ".join((tree.text or "").split()))
    return ""


def _found(tree: Tree) -> str:
    if is_blank(tree):
        return say("nothing")
    return quoted(str(tree.text)) if isinstance(tree, Scalar) else shape_of(tree)


def _says_none(tree: Scalar, pack: Pack) -> bool:
    text = tree.text or ""
    return normal_key(text) in ("none", "no", "false") or bool(pack.words.meaning(text, ["none"]))


def _choices(node: Input, tree: Tree) -> tuple[tuple[str, ...], str]:
    """The choices in a list, in a text with commas, or in `none`; and how they were typed."""
    texts = []
    for item in tree.items if isinstance(tree, Sequence) else [tree]:
        if not isinstance(item, Scalar) or item.text is None:
            raise ReadingError(
                say("expected a list of choices, found {found} in it", found=_found(item))
            )
        texts.append(item.text)
    words = choice_words(texts)
    chosen = read_choices(node, words)
    return tuple(choice for choice in node.choices if choice in chosen), f"[{', '.join(words)}]"
