"""What a rule says when it is broken: what is wrong, and what to do about it.

These only word a result. A name that a later layer has removed must not keep the pack from
loading, so a fault here is left for lint, and the wording falls back to something plainer.
"""

import re
from collections.abc import Callable
from typing import TypeAlias

from rulesengine.documents.problems import Problem
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree
from rulesengine.documents.wording import quoted
from rulesengine.language import syntax
from rulesengine.language.checker import expect
from rulesengine.language.parser import parse_expression
from rulesengine.language.types import FLAG
from rulesengine.packs.fields import Fields
from rulesengine.packs.names import Names
from rulesengine.packs.nodes import Remedy, Rule

REMEDY_KEYS = ("says", "when")
FIGURE = re.compile(r"\{([^{}]*)\}")
_MOST_REMEDIES = 12
# How the names in a piece of the pack's text are looked up.
NamesIn: TypeAlias = Callable[[Scalar], Names]


def read_breach(rule: Rule, otherwise: Fields, names_in: NamesIn) -> None:
    if sentence := otherwise.scalar("says"):
        try:
            text = otherwise.text("says")
            figures = {name: _figure(name, names_in(sentence)) for name in FIGURE.findall(text)}
            rule.breach, rule.figures = text, {name: e.target for name, e in figures.items()}
        except syntax.ExpressionError as error:
            rule.wording_faults.append(Problem(error.cause, sentence.place, rule.path, error.hint))
    if "remedy" in otherwise:
        tree = otherwise.mapping.entries["remedy"]
        entries = tree.items if isinstance(tree, Sequence) else [tree]
        if len(entries) > _MOST_REMEDIES:
            otherwise.complain("remedy", f"a rule has at most {_MOST_REMEDIES} remedies")
        rule.remedies = [_remedy(rule, e, otherwise, names_in) for e in entries[:_MOST_REMEDIES]]
        rule.remedy = " ".join(each.says for each in rule.remedies)


def _figure(text: str, names: Names) -> syntax.Name:
    found, kind = names.resolve(syntax.Name(text))
    if not isinstance(found, syntax.Name) or kind.sort not in ("number", "text", "options"):
        raise syntax.ExpressionError(f"{quoted(text)} is no figure that a sentence can quote", 0)
    return found


def _remedy(rule: Rule, tree: Tree, otherwise: Fields, names_in: NamesIn) -> Remedy:
    body = tree if isinstance(tree, Mapping) else Mapping({"says": tree}, tree.place)
    fields = Fields(body, REMEDY_KEYS, otherwise.name, otherwise.problems)
    says = fields.required("says")
    if when := fields.scalar("when"):
        try:
            return Remedy(says, expect(parse_expression(when.text or ""), FLAG, names_in(when)))
        except syntax.ExpressionError as error:
            rule.wording_faults.append(Problem(error.cause, when.place, rule.path, error.hint))
    return Remedy(says, None)


def without_stale_breach(old: Mapping, change: Mapping) -> Mapping:
    """`old` without `otherwise.says` if the requirement changes, as it quotes the old limit."""
    otherwise = old.entries.get("otherwise")
    if {"require", "says"}.isdisjoint(change.entries) or not isinstance(otherwise, Mapping):
        return old
    kept = {key: tree for key, tree in otherwise.entries.items() if key != "says"}
    entries = old.entries | {"otherwise": Mapping(kept, otherwise.place, otherwise.key_places)}
    return Mapping(entries, old.place, old.key_places)
