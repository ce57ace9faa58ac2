"""In the standalone file this is the module `typst`. It calls `browser/typesetter.js`."""

import json
from typing import Any

# The worker sets it when a job first needs it.
typesetter: Any = None
# The font that typst takes for formulas by itself is not on npm.
_PREAMBLE = '#show math.equation: set text(font: "Libertinus Math");'


class TypstError(Exception):
    pass


class TypesetterNotLoaded(BaseException):
    """Has the worker load the typesetter and run the job again. No handler here catches it."""


def compile(
    source: bytes, sys_inputs: dict[str, str], pdf_standards: list[str], **_: object
) -> bytes:
    if typesetter is None:
        raise TypesetterNotLoaded
    # This build writes no PDF/A, whose check is how the report learns of missing characters.
    if pdf_standards and typesetter.lacksGlyphs(sys_inputs.get("report", "")):
        raise TypstError("PDF/A allows no character without a glyph")
    made = typesetter.typeset(_PREAMBLE + source.decode(), json.dumps(sys_inputs))
    if isinstance(made, str):
        raise TypstError(made)
    return bytes(made.to_bytes())
