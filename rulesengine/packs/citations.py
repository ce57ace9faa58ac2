"""Where an item comes from, and whose word it is."""

from dataclasses import dataclass, field

from rulesengine.documents.tree import Mapping, Scalar, Tree
from rulesengine.packs.fields import Fields

# The basis of a value that only helps the calculation, and so cites no clause.
HELPER = "helper"
BASES = ("stated", "interpreted", "derived", "user", HELPER)
CITATION_KEYS = ("clause", "basis", "reason", "note", "source")


@dataclass(frozen=True, slots=True)
class Citation:
    clause: str = ""
    basis: str = "stated"
    reason: str = ""
    # A remark for the trace, such as a misprint that is not followed.
    note: str = ""
    # Whose work derived data is, for the references.
    source: str = ""
    # The pack names the basis, and does not leave it to the default.
    is_declared: bool = field(default=False, compare=False)


NO_CITATION = Citation()


@dataclass(slots=True)
class Uncited(Scalar):
    """A parent standard's citation, for which the child standard gives none of its own."""


@dataclass(slots=True)
class Borrowed(Scalar):
    """A citation that names the pack which lent its item. No later layer renumbers it."""


def parts_of(clause: str) -> list[str]:
    """The separate things that a citation names.

    >>> parts_of("5.3.3, Formula (2)")
    ['5.3.3', 'Formula (2)']
    """
    return [part.strip() for part in clause.split(",") if part.strip()]


def read_citation(fields: Fields, fallback: Citation = NO_CITATION) -> Citation:
    basis = fields.choice("basis", BASES, fallback.basis)
    reason = fields.text("reason", fallback.reason if basis == fallback.basis else "")
    if basis in ("interpreted", "derived") and not reason:
        hint = "Say why we read it so, or which source it comes from."
        fields.complain("basis", f"`basis: {basis}` needs a `reason`", hint)
    if basis == HELPER:
        return Citation(basis=HELPER, is_declared=True)
    clause = fields.text("clause", fallback.clause)
    source = fields.text("source", fallback.source if basis == fallback.basis else "")
    note = fields.text("note", fallback.note)
    is_declared = "basis" in fields or fallback.is_declared
    return Citation(clause, basis, reason, note, source, is_declared)


def recited(body: Mapping, renumbering: dict[str, str], parent_title: str) -> Mapping:
    """The definition with each `clause` in it cited as the child standard numbers it."""
    entries: dict[str, Tree] = dict(body.entries)
    for key, tree in body.entries.items():
        if isinstance(tree, Mapping) and key != "with":
            entries[key] = recited(tree, renumbering, parent_title)
        elif key == "clause" and type(tree) is Scalar and tree.text:
            parts = parts_of(tree.text)
            if tree.text in renumbering:
                entries[key] = Scalar(renumbering[tree.text], tree.place)
            elif all(part in renumbering for part in parts):
                renumbered = (new for part in parts for new in parts_of(renumbering[part]))
                entries[key] = Scalar(", ".join(dict.fromkeys(renumbered)), tree.place)
            else:
                entries[key] = Uncited(f"{parent_title}, {tree.text}", tree.place)
    return Mapping(entries, body.place, body.key_places)


def cited_under(body: Mapping, title: str) -> Mapping:
    """The definition with each `clause` in it named as that of the pack with this title."""
    entries: dict[str, Tree] = dict(body.entries)
    for key, tree in body.entries.items():
        if isinstance(tree, Mapping) and key != "with":
            entries[key] = cited_under(tree, title)
        elif key == "clause" and type(tree) is Scalar and tree.text:
            entries[key] = Borrowed(f"{title}, {tree.text}", tree.place)
    return Mapping(entries, body.place, body.key_places)


def uncited_in(body: Mapping) -> list[Uncited]:
    found = []
    for tree in body.entries.values():
        if isinstance(tree, Uncited):
            found.append(tree)
        elif isinstance(tree, Mapping):
            found += uncited_in(tree)
    return found
