"""Builds the Python source of a compiled pack, line by line."""

from collections.abc import Iterator
from contextlib import contextmanager

from rulesengine.evaluation.expressions import Translator, frame_of
from rulesengine.packs.nodes import Effect, Node, Reuse, Rule


class SourceWriter:
    def __init__(self, translator: Translator) -> None:
        self.translator = translator
        self.constant = translator.constant
        self.source = translator.source
        self.lines: list[str] = []
        self.depth = 0

    def line(self, text: str) -> None:
        self.lines.append(" " * self.depth + text)

    @contextmanager
    def block(self, heading: str) -> Iterator[None]:
        self.line(heading)
        self.depth += 1
        yield
        self.depth -= 1

    def finding(self, node: Node) -> str:
        """A statement that adds the node, in its current frame, to the findings."""
        lineage = node.scope.lineage()
        top = frame_of(lineage[-2] if len(lineage) > 1 else node.scope)
        return f"findings.append(({self.constant(node)}, {frame_of(node.scope)}, {top}))"


def matters(node: Node) -> bool:
    """Whether the absence of this value, or of this calculation's items, could hide a verdict."""
    if not isinstance(node, Reuse):
        return node in node.scope.results
    return any(
        (isinstance(inner, Rule) and inner.effect is not Effect.ADVISE) or inner in scope.results
        for scope in node.inner.descendants()
        for inner in scope.nodes.values()
    )
