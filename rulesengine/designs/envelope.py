"""The fields that every design may have, whatever its standard."""

from rulesengine.designs.facts import Facts
from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import Problem
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, is_blank, shape_of
from rulesengine.documents.wording import did_you_mean, normal_key, quoted
from rulesengine.packs.library import is_named
from rulesengine.packs.scopes import SUPPLEMENTS

FORMAT = "1"


def named_supplements(tree: Tree | None, problems: list[Problem]) -> list[Scalar]:
    """The ids of the supplements that a design names, in a list or as a single id."""
    if tree is None:
        return []
    named = []
    for item in tree.items if isinstance(tree, Sequence) else [tree]:
        if not isinstance(item, Scalar):
            cause = say("expected a supplement's id, found {found}", found=shape_of(item))
            hint = say("Write the id with no space after its colon.")
            problems.append(Problem(cause, item.place, SUPPLEMENTS, hint))
        elif not is_blank(item):
            named.append(item)
    return named


def read_envelope(facts: Facts, entries: dict[str, Tree]) -> None:
    """Reads the format, name, supplements, project and further verification into `facts`."""
    keys = ("format", "name", "standard")
    texts = {key: _text(facts, entries[key], key) for key in keys if key in entries}
    facts.name = texts.get("name", "")
    if texts.get("format", FORMAT) not in (FORMAT, f"{FORMAT}.0", ""):
        cause = say(
            "this release reads format {format}, not {text}",
            format=FORMAT,
            text=quoted(texts["format"]),
        )
        hint = say("Install a later release.")
        facts.problems.append(Problem(cause, entries["format"].place, "format", hint))
    if SUPPLEMENTS in entries and SUPPLEMENTS not in facts.pack.root.fields:
        _check_supplements(facts, entries[SUPPLEMENTS])
    project = entries.get("project")
    if isinstance(project, Mapping):
        facts.project = {
            key: _text(facts, tree, f"project.{key}") for key, tree in project.entries.items()
        }
    elif project is not None:
        facts.project = {"project": _text(facts, project, "project")}
    if "further_verification" in entries:
        _read_evidence(facts, entries["further_verification"])


def _text(facts: Facts, tree: Tree, path: str) -> str:
    if isinstance(tree, Scalar):
        return (tree.text or "").strip()
    cause = say("expected text, found {found}", found=shape_of(tree))
    facts.problems.append(Problem(cause, tree.place, path))
    return ""


def _check_supplements(facts: Facts, tree: Tree) -> None:
    """Reports each supplement that the design names and the pack lacks, however it was loaded."""
    for each in named_supplements(tree, facts.problems):
        name = str(each.text)
        if any(is_named(aside.id, name) for aside in facts.pack.set_aside):
            cause = say(
                "{name} is set aside, with all its conditions: it does not apply to {title}",
                name=quoted(name),
                title=from_pack(facts.pack.header.title),
            )
            facts.warnings.append(Problem(cause, each.place, SUPPLEMENTS))
        elif not any(is_named(pack.id, name) for pack in facts.pack.supplements):
            cause = say("the supplement {name} is not among these rules", name=quoted(name))
            facts.problems.append(Problem(cause, each.place, SUPPLEMENTS))


def _read_evidence(facts: Facts, evidence: Tree) -> None:
    if not isinstance(evidence, Mapping):
        cause = say("expected a group of fields, found {found}", found=shape_of(evidence))
        hint = say("Write `rule: evidence`.")
        facts.problems.append(Problem(cause, evidence.place, "further_verification", hint))
        return
    for key, tree in evidence.entries.items():
        name = _obligation(facts, evidence, key)
        if name and not is_blank(tree):
            facts.evidence[name] = _text(facts, tree, f"further_verification.{key}")


def _obligation(facts: Facts, evidence: Mapping, key: str) -> str:
    """The obligation that a key of `further_verification` names, or "" after a complaint.

    `outlet_ratio` stands for the whole design, `sections[incomer].outlet_ratio` for one item.
    """
    item, dot, rule = key.strip().rpartition(".")
    meant = facts.pack.rule_aliases.get(normal_key(rule), normal_key(rule))
    name = item + dot + meant
    if meant not in facts.pack.rule_names:
        cause, hint = (
            say("there is no rule {rule}", rule=quoted(rule)),
            did_you_mean(rule, sorted(facts.pack.rule_names)),
        )
    elif item + dot not in facts.item_places:
        items = (prefix[:-1] for prefix in facts.item_places if prefix)
        cause, hint = say("there is no item {item}", item=quoted(item)), did_you_mean(item, items)
    elif name in facts.evidence:
        cause, hint = say("`{name}` is given twice", name=name), say("Remove one of them.")
    else:
        return name
    facts.problems.append(
        Problem(cause, evidence.place_of(key), f"further_verification.{key}", hint)
    )
    return ""
