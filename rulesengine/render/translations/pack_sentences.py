"""Every text of a pack that a result or a message can show."""

from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass

from rulesengine.evaluation.verdicts import Verdict
from rulesengine.importing.catalogues.terms import catalogue_terms_of
from rulesengine.language import syntax
from rulesengine.packs.citations import Citation
from rulesengine.packs.nodes import Binding, Check, Field, Input, Node, Rule, Supposition, Value
from rulesengine.packs.pack import Pack
from rulesengine.presentation.reading import presentation_of
from rulesengine.presentation.templates import templates_of
from rulesengine.render import phrases
from rulesengine.render.translations import speaking
from rulesengine.render.translations.catalogues import Sentence
from rulesengine.workflows.questions import questions_of


def sentences_of(pack: Pack) -> list[Sentence]:
    found: dict[str, Sentence] = {}

    def add(texts: Iterable[str], context: str = "") -> None:
        for text in texts:
            if any(map(str.isalpha, text)):
                sentence = Sentence(text, context)
                found.setdefault(sentence.key, sentence)

    nodes = [each for each in pack.nodes() if not isinstance(each, Check)]
    with speaking("en"):
        for node in nodes:
            add(texts_of(node, pack))
            add([node.symbol], phrases.SYMBOL)
    for header in (pack.header, *pack.supplements):
        add([header.title, header.scope])
    add(each.says for each in pack.supplements)
    for table in pack.tables.values():
        add([*_remarks(table.citation), table.label])
        add([table.symbol], phrases.SYMBOL)
    add(_item_names(pack))
    add(_clause_words(pack, nodes), phrases.CLAUSE)
    add(each.title for each in pack.clauses.values())
    add(each.says for each in pack.referrals)
    add(_input_messages(pack))
    add(each.says for each in questions_of(pack))
    add(text for each in templates_of(pack) for text in (each.title, each.says))
    add(_laid_out(presentation_of(pack)))
    return list(found.values())


def _item_names(pack: Pack) -> Iterator[str]:
    """The words for each list, for one of its items, and for all of them."""
    for scope in pack.root.descendants():
        if holder := scope.holder:
            yield holder.heading
            if holder.type is not None and holder.type.sort == "item":
                yield holder.label or _spaced(holder.name)
        if scope.item:
            yield from (_spaced(scope.item), phrases.EVERY.format(item=_spaced(scope.item)))


def _clause_words(pack: Pack, nodes: list[Node]) -> Iterator[str]:
    """The words that stand before numbers in its citations, such as `Table`."""
    citations = [each.citation for each in nodes] + [e.citation for e in pack.tables.values()]
    citations += [case.citation for each in nodes if isinstance(each, Value) for case in each.cases]
    clauses = [each.clause for each in citations]
    clauses += [each.otherwise_clause for each in nodes if isinstance(each, Rule)]
    return (word for each in clauses for word in phrases.CLAUSE_WORDS.findall(each))


def _input_messages(pack: Pack) -> Iterator[str]:
    """What the pack says of a design's conflicting facts, and of the parts in a catalogue."""
    for node in pack.nodes():
        if isinstance(node, Check):
            yield from (node.says, node.remedy)
    for terms in catalogue_terms_of(pack).values():
        for each in terms.formats.values():
            for remark in (*each.cases, *each.unread):
                yield from (str(remark.says), str(remark.remedy))


def parts_of(node: Node) -> Iterator[syntax.Expression]:
    """Every part of a node's formulas that a report prints."""
    if isinstance(node, Rule):
        yield from syntax.walk(node.require)
    elif isinstance(node, Value):
        for case in node.cases:
            yield from syntax.walk(case.formula)


def _spaced(name: str) -> str:
    return name.replace("_", " ")


def _remarks(citation: Citation) -> list[str]:
    return [citation.reason, citation.note, citation.source]


def _words_in_formulas(node: Node) -> Iterator[str]:
    for part in parts_of(node):
        if isinstance(part, syntax.Call) and part.function == syntax.READ:
            break
        if isinstance(part, syntax.Word) and isinstance(part.value, str) and part.value.islower():
            yield _spaced(part.value)


def texts_of(node: Node, pack: Pack) -> Iterator[str]:
    yield from (node.says, *_remarks(node.citation))
    if len(label := phrases.label_of(node, pack)) > 1:
        yield label
    if node.label or node in (*node.scope.results, *node.scope.summary):
        yield node.heading
    yield from _words_in_formulas(node)
    if isinstance(node, Supposition):
        yield from (node.title, "supposed", *map(_spaced, Verdict))
    if isinstance(node, Field):
        yield from (node.absent, node.ignored, phrases.form_label(node))
    if isinstance(node, Input):
        yield from (node.vouched_zero, *(phrases.choice_text(node, each) for each in node.choices))
    elif node.type:
        yield from map(_spaced, node.type.options or ())
    if isinstance(node, Rule):
        yield from (node.breach, *(each.says for each in node.remedies))
    if isinstance(node, Value):
        for case in node.cases:
            yield from (case.says or _spaced(case.name), case.shown_as, *_remarks(case.citation))


def _laid_out(part: object) -> Iterator[str]:
    """Every text of a layout. Each is a title or a label."""
    if isinstance(part, str):
        yield part
    elif isinstance(part, list | tuple) and not isinstance(part, Binding):
        for each in part:
            yield from _laid_out(each)
    elif isinstance(part, dict):
        yield from _laid_out(list(part.values()))
    elif is_dataclass(part) and not isinstance(part, Node | syntax.Expression):
        yield from _laid_out([getattr(part, each.name) for each in fields(part)])
