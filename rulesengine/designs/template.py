"""A commented design to fill in, written from a pack's inputs."""

import json
import textwrap
from typing import NamedTuple

from rulesengine.designs.envelope import FORMAT
from rulesengine.documents.parsing import parse
from rulesengine.documents.tree import to_plain
from rulesengine.documents.wording import listed
from rulesengine.importing.vocabulary import takes_schedule
from rulesengine.packs.nodes import Field, Group, Input, Listing
from rulesengine.packs.pack import Pack

_WIDTH = 110
_HELP_COLUMN = 36
_OPENING = """\
# A design for `rulesengine check`. The values are examples: replace every one.
# A field behind `#` is optional, or matters only in some designs. To use it, delete the `# `.
# Write each quantity with its unit. `check` asks for whatever is still missing.
"""


class _Line(NamedTuple):
    entry: str
    help: str = ""
    active: bool = True


def design_template(pack: Pack, schema: str = "") -> str:
    """The commented YAML of a new design. `schema` is where an editor finds its schema."""
    supplements = [each.id for each in pack.supplements]
    lines = [
        _Line(f"format: {FORMAT}"),
        _Line("name: My design"),
        _Line(f"standard: {pack.header.id}", "`rulesengine rules list` names the others."),
        *([_Line(f"supplements: [{', '.join(supplements)}]")] if supplements else []),
        _Line("project:", "Free text for the report.", False),
        _Line("  customer: Example Ltd", active=False),
        _Line("  document: TR-104", "On every page, as are `revision` and `date`.", False),
    ]
    for key, node in pack.root.fields.items():
        if not node.ignored:
            lines += [_Line(""), *_lines(key, node, "", active=True)]
    lines += [
        _Line(""),
        _Line("further_verification:", "Evidence for an open obligation, by its rule.", False),
        _Line("  rule_name: Test report 117", active=False),
    ]
    for_editors = f"# yaml-language-server: $schema={schema}\n" if schema else ""
    return for_editors + _OPENING + "\n" + "".join(map(_laid_out, lines))


def json_template(pack: Pack, schema: str) -> str:
    """A new design as JSON. With no comments, it holds only the fields that most designs need."""
    design = {"$schema": schema} | to_plain(parse(design_template(pack), ""))
    return json.dumps(design, ensure_ascii=False, indent=2) + "\n"


def _laid_out(line: _Line) -> str:
    text = line.entry if line.active else f"# {line.entry}"
    notes = textwrap.wrap(line.help, _WIDTH - _HELP_COLUMN - 2, break_on_hyphens=False)
    starts = [text, *[""] * len(notes)]
    commented = (
        f"{start:{_HELP_COLUMN - 1}} # {note}\n" for start, note in zip(starts, notes, strict=False)
    )
    return "".join(commented) or f"{text}\n"


def _lines(key: str, node: Field, indent: str, active: bool) -> list[_Line]:
    if isinstance(node, Input):
        # Only a person may vouch, so a statement is left open.
        value = "" if node.vouched else node.example or node.default_text
        entry = f"{indent}{key}: {value}".rstrip()
        # The item that an optional reference's example names may not be there.
        is_usual = bool(node.example) and not (node.refers_to and node.absent)
        return [_Line(entry, _help(node), active and is_usual)]
    active = active and not node.absent
    if isinstance(node, Listing):
        members, inner = node.inner.fields, indent + "    "
    else:
        assert isinstance(node, Group)
        members, inner = node.members, indent + "  "
    lines = [
        line
        for name, member in members.items()
        if not member.ignored
        for line in _lines(name, member, inner, active)
    ]
    if not isinstance(node, Listing):
        return [_Line(f"{indent}{key}:", node.says, active), *lines]
    if lines and lines[0].active == active:
        lines[0] = lines[0]._replace(entry=f"{indent}  - {lines[0].entry.lstrip()}")
    else:
        lines.insert(0, _Line(f"{indent}  -", active=active))
    as_file = f" Or name a CSV or XLSX file: `{key}: {key}.csv`." if takes_schedule(node) else ""
    heading = _Line(f"{indent}{key}:", node.says + as_file, active)
    return [_Line(""), heading, *lines] if indent else [heading, *lines]


def reference_hint(listing: Listing) -> str:
    return f"Give the `{listing.named_by}` of one of the `{listing.key}`."


def _help(node: Input) -> str:
    if node.choices:
        hint = f"{'Any' if node.form == 'choices' else 'One'} of {listed(node.choices)}."
    elif node.refers_to:
        hint = reference_hint(node.refers_to)
    elif node.form == "flag":
        hint = "Write true or false." if node.vouched or not node.example else ""
    elif node.needs_evidence:
        hint = "Write `{value: …, evidence: …}`."
    else:
        hint = f"[{node.unit.text}]" if node.unit.text and not node.example else ""
    return f"{node.says} {hint}".strip()
