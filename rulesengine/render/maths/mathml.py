"""Notation as MathML. Every text is escaped."""

from markupsafe import Markup, escape

from rulesengine.documents.wording import printable
from rulesengine.render.maths.notation import NOTHING, Maths, is_tall

_TAGS = {"symbol": "mi", "number": "mn", "words": "mtext", "sign": "mo"}
_TAGS |= {"row": "mrow", "fraction": "mfrac", "root": "msqrt"}


def mathml(maths: Maths) -> Markup:
    """A formula as MathML.

    Browsers break no line within a `math`, so each term of a long formula has its own.
    """
    terms = [""]
    for part in _flattened(maths):
        if part.kind in ("sign", "link") and part.text not in ",;":
            terms.append("")
        terms[-1] += _element(part)
    return Markup("".join(f'<math displaystyle="true">{term}</math>' for term in terms if term))


def _flattened(maths: Maths) -> list[Maths]:
    if maths.kind == "fence" and not is_tall(maths):
        left, right = (Maths("words", each) for each in maths.text)
        return [left, *_flattened(maths.parts[0]), right]
    return [e for part in maths.parts for e in _flattened(part)] if maths.kind == "row" else [maths]


def _element(maths: Maths) -> str:
    kind, text, parts = maths
    inner = "".join(_element(part) for part in parts if kind != "scripts" or part != NOTHING)
    if kind == "fence":
        tag = "mo" if is_tall(maths) else "mtext"
        return f"<mrow><{tag}>{text[0]}</{tag}>{inner}<{tag}>{text[1]}</{tag}></mrow>"
    if kind == "scripts":
        below = "sub" if parts[1] != NOTHING else ""
        above = "sup" if parts[2] != NOTHING else ""
        tag = f"m{below}{above}"
        return f"<{tag}>{inner}</{tag}>"
    shown = escape(printable(text).replace(" ", "\u00a0"))
    if kind == "link":
        return f"<mtext>\u00a0{shown}\u00a0</mtext>"
    form = ' form="infix"' if kind == "sign" else ""
    return f"<{_TAGS[kind]}{form}>{inner}{shown}</{_TAGS[kind]}>"
