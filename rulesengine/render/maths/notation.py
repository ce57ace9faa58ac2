"""Typeset mathematics as plain data. Whatever text it holds is never read as markup."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Maths(NamedTuple):
    """A formula or a part of one.

    A `kind` of symbol, number, words, sign or link has a `text`. The other kinds have `parts`: row;
    fraction; scripts, with a base, a subscript and an exponent; root; and fence, whose `text` is
    its two brackets.
    """

    kind: str
    text: str = ""
    parts: "tuple[Maths, ...]" = ()


NOTHING = Maths("row")
# A standard writes `Ae` and `Δt0.5` for a letter and its subscript.
_SYMBOL = re.compile(r"(Δ?[^\W\d_])_?([^^]*)(?:\^(.+))?")


def row(*parts: Maths) -> Maths:
    flat = [each for part in parts for each in (part.parts if part.kind == "row" else [part])]
    return flat[0] if len(flat) == 1 else Maths("row", parts=tuple(flat))


def sign(text: str) -> Maths:
    return Maths("sign", text)


def text(words: str) -> Maths:
    return Maths("words", words)


def between(separator: Maths, parts: Iterable[Maths]) -> Maths:
    return row(*[each for part in parts for each in (separator, part)][1:])


def fenced(inner: Maths, brackets: str = "()") -> Maths:
    return Maths("fence", brackets, (inner,))


def scripts(base: Maths, below: Maths = NOTHING, above: Maths = NOTHING) -> Maths:
    if base.kind == "scripts" and below == base.parts[2] == NOTHING:
        base, below, _ = base.parts
    return base if below == above == NOTHING else Maths("scripts", parts=(base, below, above))


def symbol(written: str) -> Maths:
    """A symbol as a pack writes it, taken apart into its letter, subscript and exponent.

    >>> [part.text for part in symbol("Δt0.5").parts]
    ['Δt', '0.5', '']
    """
    if not (found := _SYMBOL.fullmatch(written)):
        return text(written)
    letter, below, above = found.groups()
    return scripts(
        Maths("symbol", letter),
        text(below) if below else NOTHING,
        Maths("symbol", above) if above else NOTHING,
    )


def is_tall(maths: Maths) -> bool:
    return maths.kind == "fraction" or any(map(is_tall, maths.parts))


def linear(maths: Maths) -> str:
    """A formula on one line, for a terminal.

    >>> linear(Maths("fraction", parts=(symbol("P"), row(symbol("k"), sign("×"), symbol("Ae")))))
    'P / (k × Ae)'
    """
    kind, words, parts = maths
    if kind == "row":
        # On one line, a fraction that is divided by needs the brackets that its bar stood for.
        divisors = (before == sign("/") for before in (NOTHING, *parts))
        return "".join(
            _grouped(e) if d else linear(e) for e, d in zip(parts, divisors, strict=False)
        )
    if kind == "fence":
        return f"{words[0]}{linear(parts[0])}{words[1]}"
    if kind == "fraction":
        return f"{_grouped(parts[0])} / {_grouped(parts[1])}"
    if kind == "root":
        return f"√({linear(parts[0])})"
    if kind == "scripts":
        base, below, above = parts
        index = linear(below) if base.kind == "symbol" or below == NOTHING else f"[{linear(below)}]"
        return linear(base) + index + ("" if above == NOTHING else f"^{_grouped(above)}")
    if kind in ("sign", "link"):
        return f"{words} " if words in ",;" else f" {words} "
    return words


def _grouped(maths: Maths) -> str:
    return f"({linear(maths)})" if maths.kind in ("row", "fraction") else linear(maths)
