"""The modules that read designs and tables write every sentence as a message."""

import ast

from tests.render.catalogues import PACKAGE
from tests.render.plain_sentences import plain_sentences

COVERED = (
    *("documents/*.py", "documents/tables/*.py", "quantities/*.py", "designs/*.py"),
    *("importing/**/*.py", "packs/input_values.py", "packs/contested_keys.py", "packs/fields.py"),
)
# The comments of a new design, the layout of a problem in the terminal, and errors in packs.
ENGLISH = {
    *("designs/template.py", "documents/problems.py"),
    *("importing/vocabulary.py", "importing/catalogues/terms.py"),
}


def test_no_sentence_is_plain_text():
    names = {e.relative_to(PACKAGE).as_posix() for glob in COVERED for e in PACKAGE.glob(glob)}
    found = [
        f"{name}:{each.lineno}: {ast.unparse(each)}"
        for name in sorted(names - ENGLISH)
        for each in plain_sentences(ast.parse((PACKAGE / name).read_text("utf-8")))
    ]
    assert found == [], "Write it with `say`, from `rulesengine.documents.messages`."


def test_a_plain_sentence_is_found():
    def count(code):
        return len([*plain_sentences(ast.parse(code))])

    assert count('Problem(f"{text} has no unit", mend="Give one.")') == 2
    assert count('say(f"{text} has no unit")') == 1
    assert count('say("{text} has {what}", text=text, what="no unit")') == 1
    assert count('say("{text} has no unit", text=text)') == 0
