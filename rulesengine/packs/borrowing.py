"""Cuts a pack down to what another one borrows from it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePath

from rulesengine.documents.problems import Problem
from rulesengine.documents.wording import did_you_mean, quoted
from rulesengine.language import syntax
from rulesengine.packs import nodes
from rulesengine.packs.citations import cited_under
from rulesengine.packs.declarations import Block, Declaration, Declarations
from rulesengine.packs.fields import Fields
from rulesengine.packs.linking import Linker
from rulesengine.packs.scopes import Layout
from rulesengine.packs.sources import Header

# With these, a design is good or bad input under both packs alike.
_ALWAYS = ("input", "check")


def borrowed(
    lent: Declarations,
    lender: Header,
    borrower: Header,
    blocks: Sequence[tuple[str, Fields]],
    problems: list[Problem],
) -> Declarations:
    """The lender's definitions that the borrower keeps.

    They are the inputs, the checks, what `blocks` and the header name, and all that those need.
    """
    layout = Layout(lent, problems)
    Linker(layout)
    wanted = {*_of_topics(lent, borrower, problems), *_named(lent, blocks, problems)}
    # What the borrower defines anew does not bring along what the lender's definition needed.
    replaced = {(path, name) for path, each in blocks for name, _, _ in each.entries("replace")}
    pending = [
        node
        for node, (declaration, _) in layout.written.items()
        if declaration.kind in _ALWAYS or id(declaration) in wanted
    ]
    reached = set(pending)
    while pending:
        node = pending.pop()
        wanted.add(id(layout.written[node][0]))
        if (node.scope.path, node.name) not in replaced:
            fresh = [each for each in _needs(node) if each in layout.written]
            pending += set(fresh) - reached
            reached.update(fresh)
            wanted.update(id(lent.blocks[""].declarations[name]) for name in _tables(node))
    kept = Declarations(rule_names=lent.rule_names)
    for path, block in lent.blocks.items():
        declarations = {
            name: replace(each, body=cited_under(each.body, lender.title))
            for name, each in block.declarations.items()
            if id(each) in wanted
        }
        if declarations:
            kept.blocks[path] = Block(block.place, declarations, block.parameters)
    return kept


def _of_topics(lent: Declarations, borrower: Header, problems: list[Problem]) -> Iterator[int]:
    """The `id()` of each declaration in the files under `borrowed_topics`."""
    by_topic: dict[str, list[Declaration]] = {}
    for block in lent.blocks.values():
        for each in block.declarations.values():
            by_topic.setdefault(PurePath(each.place.file).stem, []).append(each)
    for topic in borrower.borrowed_topics:
        if moved := lent.retired_topics.get(topic, ()):
            yield from (id(e) for each in by_topic.values() for e in each if e.name in moved)
        elif topic not in by_topic:
            cause = f"`{borrower.borrows}` has no topic {quoted(topic)} to borrow"
            problems.append(Problem(cause, borrower.place, mend=did_you_mean(topic, by_topic)))
        declarations = by_topic.get(topic, [])
        # Laws come only from a file of their own. Any other may speak of what is left behind.
        yield from map(id, [each for each in declarations if each.kind != "law"] or declarations)


def _named(
    lent: Declarations, blocks: Sequence[tuple[str, Fields]], problems: list[Problem]
) -> Iterator[int]:
    """The `id()` of each declaration that a block lists under `borrow`."""
    for path, fields in blocks:
        known = lent.blocks.get(path, Block()).declarations
        for name in fields.scalars("borrow"):
            if (text := str(name.text)) in known:
                yield id(known[text])
            else:
                cause = f"there is no {quoted(text)} here to be borrowed"
                problems.append(Problem(cause, name.place, mend=did_you_mean(text, known)))


def _needs(node: nodes.Node) -> Iterator[nodes.Node]:
    yield from node.needs
    if isinstance(node, nodes.Supposition):
        yield from (*node.settings, *node.read)
    if isinstance(node, nodes.Reuse):
        # A calculation comes with the conditions on its use.
        yield from node.inner.rules


def _tables(node: nodes.Node) -> Iterator[str]:
    holders = (node, *(node.cases if isinstance(node, nodes.Value) else ()))
    keys = ("when", "formula", "require", "count", "estimate")
    for tree in filter(None, (getattr(each, key, None) for each in holders for key in keys)):
        for part in syntax.walk(tree):
            if isinstance(part, syntax.Call) and part.table:
                yield part.function.partition(".")[0]
