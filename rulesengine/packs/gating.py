"""Connects each rule to the values that it gates."""

from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.packs.nodes import Effect, Node, Rule, Value
from rulesengine.packs.ownership import Author


def connect(rule: Rule, groups: dict[str, tuple[str, ...]], problems: list[Problem]) -> None:
    """Makes each value that the rule gates wait for it.

    A name in `gates` means every value so named in the rule's scope and those within it.
    """
    scopes = list(rule.scope.descendants())
    values = [node for scope in scopes for node in scope.nodes.values() if isinstance(node, Value)]
    gated: list[Value] = []
    for name in rule.gates:
        names = groups.get(name, (name,))
        named = [value for each in names for value in _named(values, each, rule.gates_author)]
        if not named:
            hint = did_you_mean(name, [*groups, *(value.name for value in values)])
            cause = f"{quoted(name)} is no value that this rule can gate"
            problems.append(Problem(cause, rule.place, rule.name, hint))
        gated += named
    if rule.effect is Effect.REFUSE and not rule.gates:
        own_operands = _upstream(rule)
        gated = [value for scope in scopes for value in scope.results if value not in own_operands]
    for value in dict.fromkeys(gated):
        value.gated_by.append(rule)
        value.needs[rule] = None


def _named(values: list[Value], name: str, author: Author) -> list[Value]:
    """The values that `author` means by `name`."""
    if not author.own:
        return [value for value in values if name in (value.name, value.other_name)]
    alike = [e for e in values if name in (e.written, e.other_name) and e.layer in author.layers]
    if own := [value for value in alike if value.layer == author.own]:
        scopes = {value.scope for value in own}
        first = (e for e in alike if name in e.scope.first_names and e.scope not in scopes)
        return [*own, *first]
    return alike


def _upstream(node: Node) -> set[Node]:
    """All that the node needs, directly or through others."""
    found: set[Node] = set()
    pending = [node]
    while pending:
        fresh = [need for need in pending.pop().needs if need not in found]
        found.update(fresh)
        pending += fresh
    return found
