"""A pack's dependency graph."""

import graphlib
from collections.abc import Iterable
from typing import TYPE_CHECKING

from rulesengine.documents.problems import Problem
from rulesengine.packs.nodes import Node, Value

if TYPE_CHECKING:
    import networkx


def dependency_graph(nodes: Iterable[Node]) -> "networkx.DiGraph[Node]":
    """An edge runs from a node to one that needs it; `gate` marks a rule that gates a value."""
    import networkx

    graph: networkx.DiGraph[Node] = networkx.DiGraph()
    for node in nodes:
        graph.add_node(node)
        for need in node.needs:
            graph.add_edge(need, node, gate=isinstance(node, Value) and need in node.gated_by)
    return graph


def evaluation_order(nodes: list[Node], problems: list[Problem]) -> list[Node]:
    """Each node after all that it needs. Each cycle is reported as a path."""
    # Importing networkx takes longer than a whole check, so only a faulty pack pays for it.
    try:
        return list(graphlib.TopologicalSorter({node: node.needs for node in nodes}).static_order())
    except graphlib.CycleError:
        problems += _cycles(nodes)
        return []


def _cycles(nodes: list[Node]) -> list[Problem]:
    import networkx

    graph = dependency_graph(nodes).reverse()
    rank = {node: index for index, node in enumerate(nodes)}
    problems = []
    for component in networkx.strongly_connected_components(graph):
        start = min(component, key=rank.__getitem__)
        ways_back = [
            networkx.shortest_path(graph, need, start) for need in start.needs if need in component
        ]
        if ways_back:
            path = " → ".join(node.name for node in (start, *min(ways_back, key=len)))
            hint = "Each needs the next, in a formula or as a gate. Break one link."
            problems.append(
                Problem(f"this depends on itself: {path}", start.place, start.name, hint)
            )
    return problems
