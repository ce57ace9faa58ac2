"""A pack's inputs as the page needs them to build its form."""

from typing import Any

from rulesengine.importing.vocabulary import takes_schedule, vocabulary_of
from rulesengine.packs.nodes import Field, Group, Input, Listing, Node
from rulesengine.packs.pack import Pack
from rulesengine.presentation.layout import Entry
from rulesengine.presentation.reading import presentation_of
from rulesengine.render.phrases import cited, form_label, said
from rulesengine.render.wording import standard_title


def form_of(pack: Pack) -> dict[str, Any]:
    return {
        "standard": pack.header.id,
        "title": standard_title(pack),
        "supplements": [
            {"id": each.id, "title": said(each.title), "says": said(each.says)}
            for each in pack.supplements
        ],
        "fields": _described(pack, pack.root.fields),
    }


def members_of(node: Field) -> dict[str, Field]:
    """The fields of a group, or of each item of a list."""
    if isinstance(node, Listing):
        return node.inner.fields
    return node.members if isinstance(node, Group) else {}


def _described(pack: Pack, fields: dict[str, Field]) -> list[dict[str, Any]]:
    # As in a new design file, a pack marks its everyday inputs by giving them an example.
    has_examples = any(node.example for node in fields.values()) or fields is pack.root.fields
    row = pack.presentation.get("row")
    faces = f"{row.get('for')}.{row.get('input')}" if isinstance(row, dict) else None
    entries = presentation_of(pack).form
    described = []
    for key, node in fields.items():
        entry: dict[str, Any] = {
            "key": key,
            "label": form_label(node),
            "says": said(node.says),
            "clause": cited(node.citation.clause),
            "absent": said(node.absent),
            "ignored": said(node.ignored),
        }
        if isinstance(node, Input):
            is_required = not node.absent and not node.default_text
            entry |= {
                "form": node.form,
                "unit": node.unit.text,
                "choices": node.choices,
                "default": node.default_text,
                "example": node.example,
                "vouched": node.vouched,
                "needsEvidence": node.needs_evidence,
                "everyday": bool(node.example) or not has_examples,
                "always": (is_required and not has_examples)
                or node in entries.get(node.scope, Entry()).shows,
                "faces": node.path == faces,
            }
            if listing := node.refers_to:
                # Each list around the one referred to takes a key and an index of the path.
                depth = 2 * (len(listing.scope.lineage()) - 1)
                entry["refersTo"] = {
                    "depth": depth,
                    "key": listing.key,
                    "namedBy": listing.named_by,
                }
        else:
            entry |= {"form": "group", "fields": _described(pack, members_of(node))}
        if isinstance(node, Listing):
            entry |= {"form": "list", "item": said(node.inner.item), "namedBy": node.named_by}
            entry["imports"] = takes_schedule(node)
            entry |= _laid_out(pack, node) | _of_parts(pack, node)
        described.append(entry)
    return described


def _of_parts(pack: Pack, listing: Listing) -> dict[str, Any]:
    """For a list whose items have part numbers: the fields that the library of parts keeps."""
    terms = vocabulary_of(pack).of(listing)
    keys = {"number": terms.part_key, "gives": terms.catalogue_gives, "main": terms.main_keys}
    keys["alternatives"] = terms.alternatives
    return {"parts": keys} if terms.part_key else {}


def _laid_out(pack: Pack, listing: Listing) -> dict[str, Any]:
    """A grid's `columns` and `results`. A row of boxes has the keys of a box's `size`."""
    presentation = presentation_of(pack)
    entry, row = presentation.form.get(listing.inner, Entry()), presentation.row
    size = {}
    if row and row.items and row.items.node is listing:
        names = {"height": row.height, "width": row.width, "depth": row.depth}
        own: dict[Node, str] = {node: key for key, node in listing.inner.fields.items()}
        size = {side: own[name.node] for side, name in names.items() if name and name.node in own}
    return {
        "columns": [node.key for node in entry.shows],
        "results": [said(label) for label, _ in entry.results],
        "size": size,
    }
