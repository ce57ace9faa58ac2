"""The words by which tables name things, as packs declare them under `schedules`."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache

from rulesengine.documents.messages import from_pack
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.wording import did_you_mean, folded, quoted, words_of
from rulesengine.packs.fields import Fields
from rulesengine.packs.nodes import Input, Listing, Scope
from rulesengine.packs.pack import Pack

WORD_KEYS = (
    *("totals", "notes", "headings", "blanks", "pieces", "catalogues"),
    *("unrelated", "places", "numbering", "vague", "groups", "titles"),
    *("approximate", "remarks", "levels", "per_part", "counts", "parents"),
)
LIST_WORD_KEYS = ("names", "ignore", "repeats", "sizes")
LIST_FIELD_KEYS = (
    *("alternatives", "zero_is_empty", "catalogue_key", "catalogue_gives"),
    *("asked", "size_gives", "counted_by", "figure_or_text"),
    *("if_all_fit", "if_any_fits", "labels", "fractional", "size_parts"),
)
OVERLAY_KEYS = ("names", "headers", "hints")
BY_FIELD_KEYS = ("headers", "hints", "by_cells", "factors", "sub_counts", "unlike", "usual")


class Patterns:
    """Words in which `*` stands for any letters. Several words match only a whole text.

    >>> Patterns(("price*",)).found_in("Unit prices"), Patterns(("unit price",)).found_in("Price")
    (True, False)
    """

    def __init__(self, texts: tuple[str, ...]) -> None:
        parts = ([" ".join(words_of(part)) for part in text.split("*")] for text in texts)
        choices = "|".join(r"\w*".join(each) for each in parts if any(each) and len(each) < 4)
        self.fullmatch = re.compile(choices or "(?!)").fullmatch

    def found_in(self, text: str) -> bool:
        words = words_of(text)
        return any(map(self.fullmatch, (*words, " ".join(words))))


@lru_cache(maxsize=64)
def patterns(*texts: str) -> Patterns:
    return Patterns(texts)


@dataclass
class Terms:
    """What tables call one list and its fields. Words are folded, and the likeliest come first."""

    listing: Listing
    inputs: dict[str, Input]
    # For an outer list, headers of the column that names its items; for an inner, names of sheets.
    names: list[str]
    headers: dict[str, list[str]]
    # Parts of an unknown header that suggest a field.
    hints: dict[str, list[str]] = field(default_factory=dict)
    # Headers that mean a field only if the cells below fit it. Else they keep their usual meaning.
    by_cells: dict[str, list[str]] = field(default_factory=dict)
    # Headers of a second column of counts: one that multiplies, and one for an assembly's parts.
    factors: dict[str, list[str]] = field(default_factory=dict)
    sub_counts: dict[str, list[str]] = field(default_factory=dict)
    # Fields for which an unread column is questioned if its cells fit, whatever its header.
    asked: list[str] = field(default_factory=list)
    # Fields for which a column with no unit is questioned if it has decimals like a measure's.
    fractional: list[str] = field(default_factory=list)
    # By field, its usual values. A column with no unit that holds only these is questioned.
    usual: dict[str, list[str]] = field(default_factory=dict)
    # Fields whose headers people also put above free text. Their columns are read only if all
    # cells fit the field, or if any does.
    if_all_fit: list[str] = field(default_factory=list)
    if_any_fits: list[str] = field(default_factory=list)
    # Texts that only describe an item.
    labels: list[str] = field(default_factory=list)
    # Patterns, as declared, for headers that have a field's unit but another meaning.
    unlike: dict[str, list[str]] = field(default_factory=dict)
    # Headers of a column with cells like `2x50x10`, and the fields that these give.
    sizes: list[str] = field(default_factory=list)
    size_gives: list[str] = field(default_factory=list)
    # Fields that one cell may hold in an order that only its header or the user can tell.
    size_parts: list[str] = field(default_factory=list)
    # A number's field and a text's. Under a header of both, each cell goes where it suits.
    figure_or_text: list[str] = field(default_factory=list)
    ignore: list[str] = field(default_factory=list)
    # Headers that make a row stand for several items, where no field can say so.
    repeats: list[str] = field(default_factory=list)
    # Fields that state one thing in different ways. Among them, a zero means "not stated".
    alternatives: list[str] = field(default_factory=list)
    zero_is_empty: list[str] = field(default_factory=list)
    catalogue_key: list[str] = field(default_factory=list)
    catalogue_gives: list[str] = field(default_factory=list)
    counted_by: list[str] = field(default_factory=list)

    def is_number(self, key: str) -> bool:
        return key in self.inputs and self.inputs[key].is_number

    @property
    def noun(self) -> str:
        return from_pack(self.listing.inner.item)

    @property
    def count_key(self) -> str:
        return self.counted_by[-1] if self.counted_by else ""

    @property
    def part_key(self) -> str:
        return self.catalogue_key[-1] if self.catalogue_key else ""

    @property
    def main_keys(self) -> list[str]:
        """The fields that add up to the list's main quantity, such as a device's loss."""
        return [*self.alternatives, *self.zero_is_empty]

    def counts_parts(self, key: str) -> bool:
        """Whether it counts the parts of one piece, such as poles, and has no default."""
        node = self.inputs.get(key)
        return node is not None and node.form == "integer" and bool(node.absent)


@dataclass
class Vocabulary:
    lists: dict[str, Terms]
    # These words are not folded, since they are matched word by word or sign by sign.
    totals: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)
    # Patterns for headers of plain numbers that count no items; whole headers of positions, and
    # those that may head row numbers.
    unrelated: list[str] = field(default_factory=list)
    places: list[str] = field(default_factory=list)
    numbering: list[str] = field(default_factory=list)
    # Patterns for headers of figures that need a unit to be suspect, and for headings of columns.
    vague: list[str] = field(default_factory=list)
    groups: list[str] = field(default_factory=list)
    # Patterns for the first cell of a title's row.
    titles: list[str] = field(default_factory=list)
    # Words before a rough number, harmless remarks in a header, and headers of levels.
    approximate: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    levels: list[str] = field(default_factory=list)
    # Phrases such as `per pole`, and those with which a header of a count begins.
    per_part: list[str] = field(default_factory=list)
    counts: list[str] = field(default_factory=list)
    # Words in the header of a column that names each part's assembly.
    parents: list[str] = field(default_factory=list)
    blanks: list[str] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)
    catalogues: list[str] = field(default_factory=list)

    def of(self, listing: Listing) -> Terms:
        return self.lists[listing.path]

    def outer(self, listing: Listing) -> Terms | None:
        holder = listing.scope.holder
        return self.of(holder) if isinstance(holder, Listing) else None


def takes_schedule(listing: Listing) -> bool:
    """Whether a table can give this list.

    The list must be flat, and stand in the design itself or in an item of an outermost list.
    """
    has_lists = any(isinstance(node, Listing) for node in listing.inner.fields.values())
    return not has_lists and len(listing.scope.lineage()) <= 2


def shared_lists(root: Scope) -> dict[str, Listing]:
    """The inner lists that a design may name once, at its top, for all of an outermost list."""
    return {
        key: node
        for outer in root.fields.values()
        if isinstance(outer, Listing)
        for key, node in outer.inner.fields.items()
        if isinstance(node, Listing) and takes_schedule(node) and key not in root.fields
    }


def vocabulary_of(pack: Pack) -> Vocabulary:
    """The pack's words for tables, to which each layer adds.

    Raises `InputError` with the mistakes of the topmost layer.
    """
    if Vocabulary not in pack.compiled:
        pack.compiled[Vocabulary] = _read(pack)
    vocabulary: Vocabulary = pack.compiled[Vocabulary]
    return vocabulary


def _read(pack: Pack) -> Vocabulary:
    listings = (node for node in pack.nodes() if isinstance(node, Listing))
    vocabulary = Vocabulary({node.path: _own_terms(node) for node in listings})
    problems: list[Problem] = []
    for source in pack.sources:
        # A lower layer may name a field that a higher one has removed.
        problems = []
        for tree in source.parts("schedules"):
            # Anything more would let an overlay change a result without saying so.
            keys = ("lists",) if source.header.is_overlay else (*WORD_KEYS, "lists")
            fields = Fields(tree, keys, "schedules", problems)
            _add(vocabulary, fields, source.header.is_overlay)
    if problems:
        raise InputError(problems)
    return vocabulary


def _own_terms(listing: Listing) -> Terms:
    inputs = {node.key: node for node in listing.inner.nodes.values() if isinstance(node, Input)}
    headers = {
        key: [folded(each) for each in (key, node.label) if each] for key, node in inputs.items()
    }
    return Terms(listing, inputs, [folded(listing.inner.item), folded(listing.key)], headers)


def _add(vocabulary: Vocabulary, fields: Fields, is_overlay: bool) -> None:
    for key in WORD_KEYS:
        getattr(vocabulary, key).extend(fields.texts(key))
    lists = fields.group("lists", vocabulary.lists)
    allowed = OVERLAY_KEYS if is_overlay else (*BY_FIELD_KEYS, *LIST_WORD_KEYS, *LIST_FIELD_KEYS)
    for path, terms in vocabulary.lists.items():
        if is_overlay or not terms.listing.layer:
            _add_terms(terms, lists.group(path, allowed), is_overlay)


def _add_terms(terms: Terms, fields: Fields, is_overlay: bool) -> None:
    # A standard's words are not for an overlay's field that has taken the key of its own.
    own = [key for key, node in terms.inputs.items() if is_overlay or not node.layer]
    for key in LIST_WORD_KEYS:
        getattr(terms, key).extend(filter(None, map(folded, fields.texts(key))))
    for key in LIST_FIELD_KEYS:
        getattr(terms, key).extend(field_names(fields, key, own, terms))
    for key in BY_FIELD_KEYS:
        group = fields.group(key, terms.inputs)
        for name in own:
            texts = group.texts(name)
            texts = texts if key in ("unlike", "usual") else tuple(map(folded, texts))
            if words := [*filter(None, texts)]:
                if is_overlay and key == "headers":
                    _release_headers(terms, words)
                getattr(terms, key).setdefault(name, []).extend(words)
    if len(terms.size_gives) == 1 or not all(map(terms.is_number, terms.size_gives)):
        fields.complain("size_gives", "a size gives a count, and then at least one measure")
    if len(terms.figure_or_text) not in (0, 2):
        fields.complain("figure_or_text", "it names a number's field, and then a text's")
    _release_headers_of_new_fields(terms)
    owners: dict[str, str] = {}
    for name, headers in terms.headers.items():
        for header in headers:
            if {owners.setdefault(header, name), name} not in ({name}, {*terms.figure_or_text}):
                cause = f"the header `{header}` stands for both `{owners[header]}` and `{name}`"
                fields.complain("headers", cause)


def field_names(fields: Fields, key: str, known: Collection[str], terms: Terms) -> list[str]:
    """The known fields that are named under `key`. Each other name is a complaint."""
    for name in (each for each in fields.texts(key) if each not in known):
        cause = f"{quoted(name)} is not a field of `{terms.listing.path}`"
        fields.complain(key, cause, did_you_mean(name, terms.inputs))
    return [name for name in fields.texts(key) if name in known]


def _release_headers(terms: Terms, words: list[str]) -> None:
    """Removes from the standard's fields the headers that house rules use.

    A company's header stays its own when a later release learns the word for another field.
    """
    for key, headers in terms.headers.items():
        headers[:] = [each for each in headers if each not in words or each == folded(key)]
    for by_field in (terms.by_cells, terms.factors, terms.sub_counts):
        for headers in by_field.values():
            headers[:] = [each for each in headers if each not in words]
    terms.ignore[:] = [each for each in terms.ignore if each not in words or each in terms.inputs]


def _release_headers_of_new_fields(terms: Terms) -> None:
    """Removes the headers that house rules use from fields that the standard has gained since."""
    theirs = {h for key, node in terms.inputs.items() if node.layer for h in terms.headers[key]}
    for key, node in terms.inputs.items():
        if theirs and not node.layer and key not in node.scope.first_names:
            terms.headers[key] = [each for each in terms.headers[key] if each not in theirs]
