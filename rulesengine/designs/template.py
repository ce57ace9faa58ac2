"""A commented design to fill in, written from a pack's inputs."""

import textwrap

from rulesengine.documents.wording import listed
from rulesengine.packs.model import Field, Group, Input, Listing, Pack

_WIDTH = 100
_OPENING = """\
# A design for `rulesengine check`. The values are examples: replace every one.
# A line behind `#` is optional, or is asked for only where it matters.
"""


def design_template(pack: Pack) -> str:
    lines = ["format: 1", "name: My design", f"standard: {pack.header.id}"]
    lines.append("# project: {customer: Example Ltd, drawing: E-104}")
    for key, node in pack.root.fields.items():
        lines += ["", *_lines(key, node, "", active=True)] if not node.ignored else []
    lines += ["", "# Evidence for an open obligation, by the rule's name."]
    lines += ["# further_verification:", "#   rule_name: Test report 2026-117"]
    return _OPENING + "\n".join(lines) + "\n"


def _lines(key: str, node: Field, indent: str, active: bool) -> list[str]:
    notes = textwrap.wrap(_help(node), _WIDTH - len(indent) - 3)
    if isinstance(node, Input):
        active = active and bool(node.example)
        # Only a person may vouch, so a statement is left open.
        value = "" if node.vouched else node.example or node.default_text
        entry = f"{'' if active else '# '}{key}: {value}".rstrip()
        return [*(f"{indent}## {note}" for note in notes), indent + entry]
    active = active and not node.absent
    lines = [*(f"{indent}## {note}" for note in notes), f"{indent}{'' if active else '# '}{key}:"]
    if isinstance(node, Listing):
        lines.append(f"{indent}  {'' if active else '# '}-")
        members, inner = node.inner.fields, indent + "    "
    else:
        assert isinstance(node, Group)
        members, inner = node.members, indent + "  "
    for name, member in members.items():
        lines += _lines(name, member, inner, active) if not member.ignored else []
    return lines


def _help(node: Field) -> str:
    if not isinstance(node, Input):
        return node.says
    if node.choices:
        return (
            f"{node.says} {'Any' if node.form == 'choices' else 'One'} of {listed(node.choices)}."
        )
    if node.form == "flag":
        return f"{node.says} Write true or false."
    return (
        f"{node.says} In {node.unit.text}, or a like unit."
        if node.unit.text and not node.example
        else node.says
    )
