"""Reads an input's definition."""

from typing import Any

from rulesengine.documents.problems import ReadingError
from rulesengine.documents.wording import did_you_mean, normal_key, quoted
from rulesengine.language.types import FLAG, TEXT, Groups, Type, number_type
from rulesengine.packs.citations import CITATION_KEYS
from rulesengine.packs.fields import Fields
from rulesengine.packs.input_values import read_value
from rulesengine.packs.label_reading import read_label
from rulesengine.packs.nodes import Input, Listing
from rulesengine.packs.ownership import Author
from rulesengine.quantities.reading import read_quantity
from rulesengine.quantities.units import PLAIN

FORMS = ("quantity", "integer", "flag", "choice", "choices", "code", "text", "reference", "label")
FIELD_KEYS = ("says", "label", *CITATION_KEYS, "absent", "ignored", "example")
GROUP_KEYS = (*FIELD_KEYS, "fields")
LISTING_KEYS = (*GROUP_KEYS, "item", "named_by")
INPUT_KEYS = (
    *FIELD_KEYS,
    *("type", "as", "symbol", "unit", "min", "max", "default"),
    *("choices", "aliases", "spelt", "matches", "vouched", "needs_evidence", "refers_to"),
    *("vouched_zero", "figures", "passes_over", "groups"),
)
_NEEDS = {
    **{"quantity": "unit", "choice": "choices", "choices": "choices", "code": "matches"},
    **{"reference": "refers_to", "label": "figures"},
}


def read_input(fields: Fields, common: dict[str, Any], amended: bool) -> Input:
    """The input that `fields` define.

    An amendment may give a default to an input that a later release has made optional.
    """
    implied = "choice" if "choices" in fields else "quantity"
    form = fields.choice("type", FORMS, "reference" if "refers_to" in fields else implied)
    if "refers_to" in fields and form != "reference":
        fields.complain("type", f"an input of type {form} cannot have `refers_to`")
    if form in _NEEDS and _NEEDS[form] not in fields:
        fields.complain("type", f"an input of type {form} needs `{_NEEDS[form]}`")
    label_reader = read_label(fields) if form == "label" else None
    # Apart from the figures that are read from it, a label is text like any other.
    form = "text" if label_reader else form
    node = Input(
        **common,
        form=form,
        label_reader=label_reader,
        vouched_zero=fields.text("vouched_zero"),
        unit=(fields.unit("unit") if form == "quantity" else None) or PLAIN,
        choices=fields.texts("choices"),
        patterns=fields.texts("matches"),
        vouched=fields.flag("vouched"),
        needs_evidence=fields.flag("needs_evidence"),
        default_text=fields.text("default"),
    )
    node.type = {
        "flag": FLAG,
        "choice": Type("text", options=node.choices, groups=_groups(fields, node, amended)),
        "choices": Type("options", options=node.choices),
        "code": TEXT,
        "text": TEXT,
    }.get(form, number_type(node.unit))
    _read_aliases(fields, node)
    spelt = fields.group("spelt", None if amended else node.choices)
    node.spellings = {choice: spelt.required(choice) for choice in spelt.mapping.entries}
    node.lowest, node.highest = _bound(fields, node, "min"), _bound(fields, node, "max")
    if node.default_text and ((node.absent and not amended) or form in ("choices", "reference")):
        fields.complain("default", "this input takes `absent` or nothing, not a `default`")
    elif node.default_text:
        try:
            node.default, _ = read_value(node, node.default_text)
        except ReadingError as error:
            fields.complain("default", error.cause, error.hint)
    return node


def link_reference(node: Input, fields: Fields, author: Author) -> None:
    """Finds the list that an input `refers_to`. Call it once every list is laid out."""
    name, scopes = fields.text("refers_to"), node.scope.lineage()
    named = (scope.names.get((layer, name)) for layer in author.layers for scope in scopes)
    listing = next((each for each in named if isinstance(each, Listing)), None)
    node.type = None
    if listing is None:
        cause = f"{quoted(name)} is not a list beside this input or further out"
        known = (each.written for scope in scopes for each in scope.lists)
        fields.complain("refers_to", cause, did_you_mean(name, known))
    elif not listing.named_by:
        hint = "Give that list `named_by`."
        fields.complain("refers_to", f"the items of `{name}` have no names", hint)
    else:
        node.refers_to, node.type = listing, Type("item", scope=listing.inner)


def _read_aliases(fields: Fields, node: Input) -> None:
    aliases = fields.group("aliases")
    for alias in aliases.mapping.entries:
        choice = aliases.text(alias)
        if choice not in node.choices:
            cause = f"{quoted(choice)} is not one of the choices"
            aliases.complain(alias, cause, did_you_mean(choice, node.choices))
        node.aliases[normal_key(alias)] = choice
    node.aliases |= {normal_key(choice): choice for choice in node.choices}


def _groups(fields: Fields, node: Input, amended: bool) -> Groups:
    """The input's named groups of choices. A choice that an amendment drops leaves them too."""
    groups, found = fields.group("groups"), []
    for name in groups.mapping.entries:
        members = groups.texts(name)
        for each in members:
            if each not in node.choices and not amended:
                cause = f"{quoted(each)} is not one of the choices"
                groups.complain(name, cause, did_you_mean(each, node.choices))
        found.append((name, tuple(each for each in members if each in node.choices)))
    return tuple(found)


def _bound(fields: Fields, node: Input, key: str) -> float | None:
    try:
        return read_quantity(fields.text(key), node.unit.text).value if key in fields else None
    except ReadingError as error:
        fields.complain(key, error.cause, error.hint)
        return None
