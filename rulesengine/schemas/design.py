"""The schema of a design, from a pack's inputs.

It holds keys and choices to their proper spelling, so that an editor offers those. No field is
required, because a partial design is a valid precheck.
"""

from collections.abc import Iterable

from rulesengine.designs.envelope import FORMAT
from rulesengine.designs.template import reference_hint
from rulesengine.importing.accounts import CATALOGUE, ORIGIN, UPLOADS
from rulesengine.importing.answers import (
    CATALOGUE_OPTIONS,
    IN_ALL,
    OPTIONS,
    PER_ASSEMBLY,
    SCHEDULE_OPTIONS,
)
from rulesengine.importing.vocabulary import shared_lists, takes_schedule, vocabulary_of
from rulesengine.packs.nodes import Field, Group, Input, Listing
from rulesengine.packs.pack import Pack
from rulesengine.quantities.display import quantity_text
from rulesengine.schemas.parts import (
    DIALECT,
    TYPED_TEXT,
    Schema,
    described,
    typed_choice,
    typed_group,
    typed_list,
    typed_names,
)

_FLAG = typed_choice((True, False, "true", "false", "yes", "no"))
_FILE: Schema = {"type": "string", "pattern": r"\.[A-Za-z]{3,4}$"}


def design_schema(pack: Pack, files: bool = True) -> Schema:
    """The JSON Schema of a design under `pack`.

    Without `files`, for a design that stands in no folder, a list cannot name a schedule.
    """
    shared = shared_lists(pack.root) if files else {}
    properties = {
        "$schema": {"type": "string"},
        UPLOADS: described(
            "Written by the workbench: the tables that it took in.", {"type": "object"}
        ),
        "format": described("The file's format.", typed_choice((int(FORMAT), FORMAT))),
        "name": described("What to call the design.", TYPED_TEXT),
        "standard": described(
            "The standard to check it by.",
            {"type": ["string", "null"], "examples": [pack.header.id]},
        ),
        "supplements": described(
            "Shipped packs that add their conditions to the standard's.",
            {"anyOf": [typed_list(TYPED_TEXT), TYPED_TEXT]},
        ),
        "project": described(
            "Free text for the report.", {"anyOf": [typed_names(TYPED_TEXT), TYPED_TEXT]}
        ),
        **_fields(pack.root.fields, files),
        **{
            key: described(
                f"One schedule for all, with a column that names each row's {node.scope.item}.",
                {"anyOf": _schedule(node)},
            )
            for key, node in shared.items()
        },
        **(_catalogue(pack) if files else {}),
        "further_verification": described(
            "Evidence for an open obligation, by the rule's name.", typed_names(TYPED_TEXT)
        ),
    }
    head = {"$schema": DIALECT, "title": f"A design under {pack.title}"}
    return head | typed_group(properties) | {"type": "object"}


def _fields(fields: dict[str, Field], files: bool) -> dict[str, Schema]:
    return {key: described(_help(node), _field(node, files)) for key, node in fields.items()}


def _help(node: Field) -> str:
    sentences = [node.says]
    if node.ignored:
        sentences.append(f"This standard has no use for it. {node.ignored}")
    if isinstance(node, Input):
        for word, bound in (("least", node.lowest), ("most", node.highest)):
            if bound is not None:
                sentences.append(f"At {word} {quantity_text(bound, node.unit)}.")
        if node.refers_to:
            sentences.append(reference_hint(node.refers_to))
        if node.default_text:
            sentences.append(f"If left out: {node.default_text}.")
    if node.absent:
        sentences.append(f"If left out: {node.absent}.")
    return " ".join(filter(None, sentences))


def _field(node: Field, files: bool) -> Schema:
    if isinstance(node, Group):
        group = typed_group(_fields(node.members, files))
        return {"anyOf": [group, {"enum": ["none", False]}]} if node.absent else group
    if isinstance(node, Listing):
        fields = _fields(node.inner.fields, files)
        if takes_schedule(node):
            fields[ORIGIN] = described(
                "Written by the workbench: the rows that it came from.", {"type": "array"}
            )
        items = typed_list(typed_group(fields) | {"type": "object"})
        may_name_file = files and takes_schedule(node)
        return {"anyOf": [items, *_schedule(node)]} if may_name_file else items
    assert isinstance(node, Input)
    value = _value(node)
    evidenced = typed_group({"value": value, "evidence": TYPED_TEXT})
    if node.needs_evidence:
        return evidenced | {"dependentRequired": {"value": ["evidence"]}}
    return {"anyOf": [value, evidenced | {"type": "object"}]}


def _value(node: Input) -> Schema:
    choices = [*dict.fromkeys((*node.choices, *node.aliases))]
    choices_as_typed = [*choices, *(int(each) for each in choices if each.isdecimal())]
    if node.form == "choice":
        return typed_choice(choices_as_typed)
    if node.form == "choices":
        return {"type": ["array", "string", "null"], "items": {"enum": choices_as_typed}}
    if node.form == "flag":
        return _FLAG
    if node.form in ("text", "code", "reference"):
        return TYPED_TEXT
    if node.unit.text:
        example = node.example or quantity_text(node.lowest or 0, node.unit)
        # A number, then a unit.
        pattern = r"^[^A-Za-z]*[0-9¼-¾⅐-⅞].*[^0-9\s.,]"
        return {"type": ["string", "null"], "pattern": pattern, "examples": [example]}
    bounds = {"minimum": node.lowest, "maximum": node.highest}
    return {
        "type": ["integer" if node.form == "integer" else "number", "string", "null"],
        "pattern": r"^[^A-Za-z]*[0-9¼-¾⅐-⅞]",
        **{key: bound for key, bound in bounds.items() if bound is not None},
    }


def _schedule(listing: Listing, keys: Iterable[str] = SCHEDULE_OPTIONS) -> list[Schema]:
    """The two ways to name a schedule: a file's name, or a group with `file` and options."""
    texts = {"anyOf": [typed_list(TYPED_TEXT), TYPED_TEXT]}
    columns = typed_names(TYPED_TEXT) | {"properties": dict.fromkeys(listing.inner.fields, True)}
    shapes = {"file": _FILE, "encoding": TYPED_TEXT, "per": TYPED_TEXT, "columns": columns}
    shapes["nested"] = {"enum": [PER_ASSEMBLY, IN_ALL]}
    properties = {key: described(OPTIONS[key], shapes.get(key, texts)) for key in keys}
    return [_FILE, typed_group(properties) | {"type": "object", "required": ["file"]}]


def _catalogue(pack: Pack) -> dict[str, Schema]:
    for terms in vocabulary_of(pack).lists.values():
        if terms.catalogue_key and CATALOGUE not in pack.root.fields:
            says = f"Tables or makers' XML files that give figures by `{terms.catalogue_key[-1]}`."
            forms = _schedule(terms.listing, CATALOGUE_OPTIONS)
            forms = [*forms, typed_list({"anyOf": forms})]
            return {CATALOGUE: described(says, {"anyOf": forms})}
    return {}
