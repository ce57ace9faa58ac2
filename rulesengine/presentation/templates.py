"""The kinds of design that a pack offers to start from, under `presentation.templates`."""

from typing import NamedTuple

from rulesengine.documents.problems import InputError, Problem, ReadingError
from rulesengine.documents.wording import quoted
from rulesengine.packs.fields import Fields
from rulesengine.packs.input_values import read_choices, read_value
from rulesengine.packs.nodes import Input
from rulesengine.packs.pack import Pack
from rulesengine.results.paths import general_path, inputs_of


class Template(NamedTuple):
    title: str
    says: str
    # Empty for the pack's own.
    standard: str
    # By field, as in `sections.covered`: a typical value as a design would give it.
    fills: dict[str, str | list[str]]
    # By list, as in `sections.devices`: the keys of its grid's columns.
    columns: dict[str, list[str]]
    # By field: the key of a list beside it, which the form asks for in its place.
    instead: dict[str, str]


def templates_of(pack: Pack) -> list[Template]:
    """The templates of the topmost standard that has any. Raises `InputError` with every fault."""
    found, problems = list[Template](), list[Problem]()
    own = [e for e in pack.sources if not e.header.is_overlay and e.header not in pack.lenders]
    for source in own:
        # A pack may have removed a field that its parent's templates name.
        faults = problems if source is pack.sources[-1] else []
        for tree in source.parts("presentation"):
            group = Fields(tree, None, "presentation", faults).group("templates")
            found = [_template(title, group, pack) for title in group.mapping.entries] or found
    if problems:
        raise InputError(problems)
    return found


def _template(title: str, templates: Fields, pack: Pack) -> Template:
    given = templates.group(title, ("says", "standard", "fills", "columns", "instead"))
    inputs = {general_path(node): node for node in inputs_of(pack)}
    fills, lists = given.group("fills", inputs), given.group("columns")
    values, columns = {}, {}
    for path in (each for each in fills.mapping.entries if each in inputs):
        try:
            values[path] = _typical_value(inputs[path], [*fills.texts(path)])
        except ReadingError as error:
            fills.complain(path, error.cause, error.hint)
    for path in lists.mapping.entries:
        columns[path] = [key for key in lists.texts(path) if f"{path}.{key}" in inputs]
        for key in (each for each in lists.texts(path) if each not in columns[path]):
            lists.complain(path, f"{quoted(key)} is not a field of {quoted(path)}")
    others = given.group("instead", inputs)
    instead = {path: others.text(path) for path in others.mapping.entries}
    return Template(title, given.required("says"), given.text("standard"), values, columns, instead)


def _typical_value(node: Input, texts: list[str]) -> str | list[str]:
    if node.vouched or node.vouched_zero or node.needs_evidence:
        raise ReadingError(f"only a person can state `{node.key}`, so no template fills it in")
    if node.form == "choices":
        return read_choices(node, texts)
    if len(texts) != 1:
        raise ReadingError(f"`{node.key}` takes one value")
    value = read_value(node, texts[0])[0]
    return str(value).lower() if node.form in ("flag", "choice") else texts[0]
