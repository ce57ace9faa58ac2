"""Finds English that is written as plain text, where it should be a message."""

import ast
import re
from collections.abc import Iterator

_WORDS = re.compile(r"[a-zA-Z]{2,}[,:.]? | [a-zA-Z]{2,}")
# The first argument of these is translated, is no sentence, or is never shown.
_CALLS = {"say", "_", "N_", "ngettext", "ValueError", "re.compile"}
# The schema's descriptions, the names of Excel's formats, a pattern, and YAML.
_CONSTANTS = {"OPTIONS", "_NAMED_FORMATS", "_NUMBER", "_WITH_EVIDENCE", "_COLUMNS"}
# What designs and records call a column or a sheet, and a fault's name in libyaml.
_NAMES = {"column #", "# (no header)", " (hidden)", "exceeded maximum"}


def text_of(node: ast.AST) -> str:
    """With `#` for each value of an f-string."""
    if isinstance(node, ast.JoinedStr):
        return "".join(text_of(each) or "#" for each in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def plain_sentences(node: ast.AST) -> Iterator[ast.expr]:
    children = list(ast.iter_child_nodes(node))
    match node:
        case ast.Expr(value=ast.Constant()):
            return
        case ast.Assign(targets=[ast.Name(id=name)]) if name in _CONSTANTS:
            return
        case ast.Call(args=[first, *_]) if ast.unparse(node.func) in _CALLS:
            if ast.unparse(node.func) != "say" or isinstance(first, ast.Constant):
                children.remove(first)
        case ast.JoinedStr() | ast.Constant():
            if (text := text_of(node)) in _NAMES:
                return
            if _WORDS.search(text):
                yield node
                return
        case ast.AnnAssign():
            children.remove(node.annotation)
    for child in children:
        yield from plain_sentences(child)
