"""Builds a checked pack from its sources."""

from collections.abc import Sequence

from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.packs import gating, suppositions
from rulesengine.packs.citations import uncited_in
from rulesengine.packs.declarations import Declarations
from rulesengine.packs.graph import evaluation_order
from rulesengine.packs.linking import Linker
from rulesengine.packs.merging import Merger
from rulesengine.packs.nodes import Effect, Input, Node, Rule
from rulesengine.packs.pack import Pack
from rulesengine.packs.scopes import Layout
from rulesengine.packs.sources import Header, PackSource, is_set_aside, lenders_among
from rulesengine.packs.words import Words


def build_pack(sources: Sequence[PackSource]) -> Pack:
    """Merges, links and orders the sources. Raises `InputError` with every problem found.

    `sources` holds a standard's parents, the standard, any supplements, any house rules.
    """
    headers = [source.header for source in sources]
    standard, overlays = _layers(headers)
    supplements, set_aside, house_rules = _overlays_by_kind(overlays, headers)
    problems: list[Problem] = []
    merger = Merger(sources, problems)
    definitions = merger.definitions
    layout = Layout(definitions, problems)
    try:
        Linker(layout)
    except RecursionError:
        raise refusal("too long a chain of values has no declared unit", standard.place) from None
    nodes = [node for scope in layout.scopes for node in scope.nodes.values()]
    rules = [node for node in nodes if isinstance(node, Rule)]
    words = _share_words(sources, merger, nodes)
    # Taken before the rules are connected, so that it has no gates.
    operands = {node: list(node.needs) for node in nodes}
    _connect_gates(rules, definitions, problems)
    suppositions.settle_all(nodes, operands, {each.id for each in house_rules}, problems)
    order = evaluation_order(nodes, problems)
    if not rules and not problems:
        cause = "the pack has no rule, so it would pass every design"
        problems.append(Problem(cause, standard.place))
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.place))
    return Pack(
        sources=tuple(sources),
        header=standard,
        supplements=supplements,
        set_aside=set_aside,
        lenders=tuple(lenders_among(headers)),
        referrals=tuple(definitions.referrals.values()),
        house_rules=house_rules,
        changes=tuple(dict.fromkeys(merger.log.changes)),
        idle_changes=tuple(merger.log.idle_changes),
        root=layout.root,
        tables=layout.tables,
        order=order,
        operands=operands,
        clauses=merger.clauses,
        uncited=_uncited(definitions),
        rule_names=frozenset((*definitions.rule_names, *(rule.name for rule in rules))),
        rule_aliases=_obligation_aliases(rules),
        removed_paths=frozenset(definitions.removed_paths),
        presentation=definitions.presentation,
        words=words,
        laws=tuple(layout.laws),
    )


def _overlays_by_kind(
    overlays: tuple[Header, ...], headers: list[Header]
) -> tuple[tuple[Header, ...], tuple[Header, ...], tuple[Header, ...]]:
    """The supplements in force, the supplements that are set aside, and the house rules."""
    set_aside = tuple(each for each in overlays if is_set_aside(each, headers))
    supplements = tuple(each for each in overlays if each.supplement and each not in set_aside)
    return supplements, set_aside, tuple(each for each in overlays if each.company)


def _share_words(sources: Sequence[PackSource], merger: Merger, nodes: list[Node]) -> Words:
    """Collects the pack's words for choices in other languages, and gives them to each input."""
    choices = (each for described in merger.choices_by_scope.values() for each in described)
    words = Words(sources, [(each.name, each.fields.texts("words")) for each in choices])
    for node in nodes:
        if isinstance(node, Input):
            node.words = words
    return words


def _connect_gates(rules: list[Rule], definitions: Declarations, problems: list[Problem]) -> None:
    # Rules that name their values come first: the others gate whatever they do not need.
    for rule in sorted(rules, key=lambda each: not each.gates):
        gating.connect(rule, definitions.gates, problems)


def _uncited(definitions: Declarations) -> tuple[tuple[str, str, Place], ...]:
    """The name, citation and place of each inherited item that still cites a parent standard."""
    return tuple(
        (declaration.name, str(clause.text), clause.place)
        for block in definitions.blocks.values()
        for declaration in block.declarations.values()
        for clause in uncited_in(declaration.body)
    )


def _obligation_aliases(rules: list[Rule]) -> dict[str, str]:
    """The final name of each `verify` rule, by the name that its author gave it.

    A name that several of them share is left out, so that evidence is never misplaced.
    """
    meanings: dict[str, set[str]] = {}
    for rule in rules:
        if rule.effect is Effect.VERIFY:
            meanings.setdefault(rule.written, set()).add(rule.name)
    return {written: min(names) for written, names in meanings.items() if len(names) == 1}


def _layers(headers: list[Header]) -> tuple[Header, tuple[Header, ...]]:
    """The standard and its overlays. Refuses layers that do not fit together."""
    standards = [header for header in headers if not header.is_overlay]
    overlays = tuple(headers[len(standards) :])
    if not standards or standards != headers[: len(standards)]:
        raise refusal("house rules need a standard to lie over")
    for parent, child in zip(["", *(each.id for each in standards)], standards, strict=False):
        if child.parent != parent:
            raise refusal(f"`{child.id}` does not extend `{parent or 'nothing'}`", child.place)
    standard = standards[-1]
    for position, header in enumerate(overlays):
        fits = not header.applies_to or standard.id in header.applies_to
        if not fits and not is_set_aside(header, headers):
            what = f"{header.title} applies" if header.supplement else "these house rules apply"
            raise refusal(
                f"{what} to {', '.join(header.applies_to)}, not {standard.id}", header.place
            )
        if any(each.id == header.id for each in overlays[:position]):
            hint = "Name each pack once, and give each an id of its own."
            raise refusal(f"two of the packs have the id `{header.id}`", header.place, hint=hint)
    return standard, overlays
