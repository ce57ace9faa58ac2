"""Splits an expression into tokens."""

import re
from typing import NamedTuple

from rulesengine.documents.wording import quoted
from rulesengine.language.syntax import KEYWORDS, ExpressionError

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?)
    | (?P<name>[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*)
    | (?P<text>"[^"\n]*"|'[^'\n]*')
    | (?P<sign><=|>=|==|!=|[-+*/^<>()\[\],=×·−≤≥≠])
    | (?P<end>\Z)
    )""",
    re.VERBOSE,
)
# A unit runs to the next space, comma or unmatched bracket: `1160 J/(m³·K)`, `0.004 /K`.
_UNIT = re.compile(r"\s*((?:[A-Za-zµμΩ°%]|(?<= )/(?=[A-Za-z]))(?:[^\s,()\[\]]|\([^\s()]*\))*)")
_SIGNS = {"×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "=": "=="}


class Token(NamedTuple):
    kind: str
    text: str
    offset: int


def tokenize(source: str) -> list[Token]:
    """The tokens of an expression, then `end`. A keyword or a sign is its own kind.

    >>> [token.kind for token in tokenize("not width ≤ 2 m")]
    ['not', 'name', '<=', 'number', 'unit', 'end']
    """
    tokens: list[Token] = []
    position = 0
    while not tokens or tokens[-1].kind != "end":
        found = _TOKEN.match(source, position)
        if found is None:
            offset = len(source) - len(source[position:].lstrip())
            raise ExpressionError(f"{quoted(source[offset])} has no meaning here", offset)
        kind = str(found.lastgroup)
        text, offset, position = found[kind], found.start(kind), found.end()
        if kind == "sign" or (kind == "name" and text in KEYWORDS):
            kind = _SIGNS.get(text, text)
        tokens.append(Token(kind, text, offset))
        unit = _UNIT.match(source, position) if kind == "number" else None
        if unit and unit[1] not in KEYWORDS:
            tokens.append(Token("unit", unit[1], unit.start(1)))
            position = unit.end()
    return tokens
