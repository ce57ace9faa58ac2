"""A pack's dependency graph as DOT, for Graphviz, and as Mermaid."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import did_you_mean, listed, printable, quoted
from rulesengine.packs.graph import dependency_graph
from rulesengine.packs.nodes import Condition, Field, Node, Ordinal, Rule
from rulesengine.packs.pack import Pack
from rulesengine.results.paths import nodes_named

if TYPE_CHECKING:
    import networkx

_FILLS = {"input": "#eef2f6", "value": "#ffffff", "rule": "#fdf0d5"}
_DOT_SHAPES = {"input": "ellipse", "value": "box", "rule": "hexagon"}
_MERMAID_SHAPES = {"input": '(["{}"])', "value": '["{}"]', "rule": '{{{{"{}"}}}}'}


def graph_of(
    pack: Pack, name: str | None = None, depth: int | None = None
) -> "networkx.DiGraph[Node]":
    """The whole graph, or the item `name` with what it needs, up to `depth` steps away."""
    import networkx

    whole = dependency_graph(pack.nodes())
    kept = {node for node in whole if whole.degree(node) or not isinstance(node, Ordinal)}
    if name is not None:
        upstream = whole.reverse(copy=False)
        kept = set(networkx.single_source_shortest_path_length(upstream, _named(pack, name), depth))
    # A subgraph view would list its nodes in the order of their hashes.
    graph: networkx.DiGraph[Node] = networkx.DiGraph()
    graph.add_nodes_from(node for node in pack.nodes() if node in kept)
    for start, end, data in whole.edges(data=True):
        # A list or a gate reaches every link of a chain. One arrow at its head says enough.
        earlier = (need for need in end.needs if need in kept and start in need.needs)
        is_implied = (data["gate"] or start is end.scope.holder) and any(
            whole.edges[start, need]["gate"] == data["gate"] for need in earlier
        )
        if start in kept and end in kept and not is_implied:
            graph.add_edge(start, end, **data)
    return graph


def _named(pack: Pack, name: str) -> Node:
    """Of the items whose path ends with the name, the outermost."""
    found = nodes_named(pack, name)
    if not found:
        hint = did_you_mean(name, (node.name for node in pack.nodes()))
        raise refusal(f"{pack.title} has no rule, value or input named {quoted(name)}", hint=hint)
    least = min(len(node.scope.lineage()) for node in found)
    outermost = [node for node in found if len(node.scope.lineage()) == least]
    if len(outermost) > 1:
        paths = listed(f"`{node.path}`" for node in outermost)
        raise refusal(f"{quoted(name)} could mean {paths}", hint="Give more of its path.")
    return outermost[0]


def _kind(node: Node) -> str:
    if isinstance(node, Condition):
        return "rule"
    return "input" if isinstance(node, Field | Ordinal) else "value"


def _label(node: Node) -> list[str]:
    effect = f"otherwise {node.effect}" if isinstance(node, Rule) else ""
    clauses = [case.citation.clause for case in getattr(node, "cases", ())]
    clause = "; ".join(dict.fromkeys(filter(None, clauses))) or node.citation.clause
    return [line for line in (node.name, clause and f"[{clause}]", effect) if line]


def _scopes(graph: "networkx.DiGraph[Node]") -> Iterator[tuple[str, list[Node]]]:
    for path in dict.fromkeys(node.scope.path for node in graph):
        yield path, [node for node in graph if node.scope.path == path]


def _dot_text(*lines: str) -> str:
    plain = (printable(" ".join(line.split())) for line in lines)
    escaped = (
        each.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for each in plain
    )
    return '"' + "\\n".join(escaped) + '"'


def dot(graph: "networkx.DiGraph[Node]", caption: list[str]) -> str:
    """The graph as DOT. An arrow runs from a node to one that needs it, dashed for a gate."""
    lines = [
        "digraph {",
        f'  graph [label={_dot_text(*caption)}, labelloc=t, rankdir=LR, fontname="Helvetica"]',
        '  node [style=filled, fontname="Helvetica", fontsize=10]',
    ]
    for path, nodes in _scopes(graph):
        drawn = [
            f"  {_dot_text(node.path)} [label={_dot_text(*_label(node))}, "
            f'shape={_DOT_SHAPES[_kind(node)]}, fillcolor="{_FILLS[_kind(node)]}"]'
            for node in nodes
        ]
        if path:
            opening = f"  subgraph {_dot_text(f'cluster {path}')} {{"
            drawn = [opening, f"    label={_dot_text(path)}", *(f"  {e}" for e in drawn), "  }"]
        lines += drawn
    for start, end, data in graph.edges(data=True):
        style = " [style=dashed]" if data["gate"] else ""
        lines.append(f"  {_dot_text(start.path)} -> {_dot_text(end.path)}{style}")
    return "\n".join([*lines, "}", ""])


def _mermaid_text(lines: list[str]) -> str:
    """The lines as a label. Mermaid reads HTML and Markdown, so most signs become entities."""
    plain = (printable(" ".join(line.split())) for line in lines)
    return "<br>".join(
        "".join(sign if sign.isalnum() or sign in " _.,()" else f"#{ord(sign)};" for sign in line)
        for line in plain
    )


def mermaid(graph: "networkx.DiGraph[Node]", caption: list[str]) -> str:
    """The graph as Mermaid. Nodes are numbered, as a name such as `end` would be a keyword."""
    ids = {node: f"n{number}" for number, node in enumerate(graph, 1)}
    lines = ["flowchart LR", f'  caption["{_mermaid_text(caption)}"]:::caption']
    for number, (path, nodes) in enumerate(_scopes(graph)):
        drawn = [
            f"  {ids[node]}{_MERMAID_SHAPES[_kind(node)].format(_mermaid_text(_label(node)))}"
            f":::{_kind(node)}"
            for node in nodes
        ]
        if path:
            drawn = [f'  subgraph s{number} ["{path}"]', *(f"  {each}" for each in drawn), "  end"]
        lines += drawn
    for start, end, data in graph.edges(data=True):
        lines.append(f"  {ids[start]} {'-.->' if data['gate'] else '-->'} {ids[end]}")
    lines += [f"  classDef {kind} fill:{fill},color:#000" for kind, fill in _FILLS.items()]
    return "\n".join([*lines, "  classDef caption fill:none,stroke:none,font-weight:bold", ""])
