"""Works out what a supposition changes, and what must be calculated again to judge it."""

from collections.abc import Callable, Container, Iterable
from dataclasses import replace

from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import listed
from rulesengine.packs.nodes import Effect, Node, Rule, Supposition, Value

_JUDGING = (Effect.REFUSE, Effect.FAIL, Effect.ASK, Effect.VERIFY)


def settle_all(
    nodes: list[Node],
    operands: dict[Node, list[Node]],
    house_rules: Container[str],
    problems: list[Problem],
) -> None:
    """Settles each supposition among `nodes`, and adds the needs that order it.

    `house_rules` holds the ids of the packs that are house rules.
    """
    for node in nodes:
        if isinstance(node, Supposition):
            settle(node, operands, house_rules, problems)
    order_comparisons(nodes)


def settle(
    node: Supposition,
    operands: dict[Node, list[Node]],
    house_rules: Container[str],
    problems: list[Problem],
) -> None:
    """Works out which nodes the supposition changes, calculates again and needs first.

    `operands` holds what each node reads, without the rules that only gate it.
    """
    inside = [each for scope in node.scope.descendants() for each in scope.nodes.values()]
    users = _users_of(inside)
    for each in inside:
        if isinstance(each, Value) and each.type and each.type.sort == "item":
            # It would go on naming an item of the real design.
            for member in each.type.scope.nodes.values():
                users.setdefault(member, []).append(each)
    # Suppositions do not nest: within one, every supposition is not relevant.
    fixed = {*node.settings, *(each for each in inside if isinstance(each, Supposition))}
    node.changed = changed = _reached(fixed, lambda each: users.get(each, ()))

    def needs(each: Node) -> list[Node]:
        if each in fixed or each not in changed:
            return []
        gates = each.gated_by if isinstance(each, Value) else ()
        return [*operands[each], *(rule for rule in gates if rule.effect is Effect.REFUSE)]

    if node.covers_house_rules:
        _cover_house_rules(node, operands, house_rules)
    rules = filter(_judges, inside)
    wanted = _reached({*node.read, *node.read_from_outside, *changed.intersection(rules)}, needs)
    node.recomputed = (wanted & changed) - fixed
    in_order = sorted(wanted - changed, key=lambda each: (each.scope.index, each.slot))
    node.needs |= dict.fromkeys(in_order)
    _add_needs_in_other_items(node)
    _refuse_settings_in_changed_lists(node, problems)


def _cover_house_rules(
    node: Supposition, operands: dict[Node, list[Node]], house_rules: Container[str]
) -> None:
    """Finds what house rules read from outside the item, of all that the supposition changes."""
    users = _users_of(list(operands))
    later = _reached({node}, lambda each: users.get(each, ()))

    def changed_operands(reader: Node) -> list[Node]:
        # A formula that reads a value through the supposition too has allowed for the change.
        found = (each for each in operands[reader] if each in node.changed and each is not node)
        return [each for each in found if reader not in node.read.get(each, ())]

    def read_by(reader: Node) -> frozenset[Node]:
        # What follows from the supposition has no value yet, so its own operands stand for it.
        found = _reached({reader}, lambda e: changed_operands(e) if e in later | {reader} else ())
        return found - later - {reader}

    outside = [
        each
        for each in operands
        if each.origin in house_rules and node.scope not in each.scope.lineage() and read_by(each)
    ]
    judged = [e for e in outside if any(map(_judges, _reached({e}, lambda n: users.get(n, ()))))]
    if not judged:
        return
    read = set().union(*map(read_by, judged))
    node.read_from_outside = tuple(each for each in operands if each in read)
    node.needs |= dict.fromkeys(node.read_from_outside)
    names = listed((f"`{each.name}`" for each in judged), "and")
    note = (
        f"It cannot recalculate {names} of the house rules. "
        "If it changes a value that is read there, its verdict is at best conditional."
    )
    node.citation = replace(node.citation, note=f"{node.citation.note} {note}".strip())


def _judges(node: Node) -> bool:
    return isinstance(node, Rule) and node.effect in _JUDGING


def _add_needs_in_other_items(node: Supposition) -> None:
    """Has the supposition wait for all that its recalculation reads outside the copy."""
    for each in sorted(node.recomputed, key=lambda each: (each.scope.index, each.slot)):
        for scope, need in sorted(each.needs_in_all, key=lambda pair: pair[1].path):
            # Items outside the copy are the real ones.
            if node.scope not in scope.lineage()[1:]:
                node.needs[need] = None
                node.needs_in_all.add((scope, need))


def _refuse_settings_in_changed_lists(node: Supposition, problems: list[Problem]) -> None:
    """Reports each value that is set within items that the supposition itself makes anew."""
    for value, setting in node.settings.items():
        holders = (scope.holder for scope in value.scope.lineage() if scope is not node.scope)
        if holder := next((each for each in holders if each in node.changed), None):
            cause = f"`{value.name}` cannot be set, because this also changes `{holder.name}`"
            problems.append(Problem(cause, setting.place, node.name))


def order_comparisons(nodes: list[Node]) -> None:
    """Has the real item's rules decided before a supposition that wants only new findings.

    A rule that itself needs the supposition cannot come first, so its finding always counts.
    """
    users = _users_of(nodes)
    for node in nodes:
        if isinstance(node, Supposition) and node.new_findings_only:
            later = _reached({node}, lambda each: users.get(each, ()))
            earlier = node.recomputed - later
            rules = [each for each in nodes if each in earlier and isinstance(each, Rule)]
            node.compared = frozenset(rules)
            for rule in rules:
                node.needs[rule] = None
                users.setdefault(rule, []).append(node)


def _users_of(nodes: list[Node]) -> dict[Node, list[Node]]:
    """For each node, those of `nodes` that need it."""
    users: dict[Node, list[Node]] = {}
    for each in nodes:
        for need in each.needs:
            users.setdefault(need, []).append(each)
    return users


def _reached(start: set[Node], onward: Callable[[Node], Iterable[Node]]) -> frozenset[Node]:
    found, pending = set(start), list(start)
    while pending:
        fresh = [each for each in onward(pending.pop()) if each not in found]
        found.update(fresh)
        pending += fresh
    return frozenset(found)
