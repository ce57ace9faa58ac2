"""The files that a design names in place of its lists."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeAlias

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Problem, ReadingError, refusal
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree, copied, is_blank
from rulesengine.documents.wording import normal_key
from rulesengine.importing.accounts import CATALOGUE
from rulesengine.importing.answers import CATALOGUE_OPTIONS, SCHEDULE_OPTIONS, Answers, read_answers
from rulesengine.importing.folder import is_table_file, upload_name
from rulesengine.importing.placing import listed_in, typed_key
from rulesengine.importing.plan import Plan, Source
from rulesengine.importing.planning import plan
from rulesengine.importing.vocabulary import shared_lists, takes_schedule, vocabulary_of
from rulesengine.packs.nodes import Listing
from rulesengine.packs.pack import Pack

# From a name as typed to a file on disk or its bytes. It raises `ReadingError` or `InputError`.
Fetch: TypeAlias = Callable[[str], Path | bytes]


def plan_named_files(document: Mapping, pack: Pack, fetch: Fetch) -> Plan | None:
    """The plan for the files that a design names, or None if it names none.

    Nothing is read but what `fetch` gives.
    """
    document, problems = copied(document), list[Problem]()
    mentions: dict[tuple[str, bool, str], tuple[Answers, list[int]]] = {}
    trees = [*_taken_mentions(document, pack)]
    for use, position, tree in trees:
        try:
            options = CATALOGUE_OPTIONS if use == CATALOGUE else SCHEDULE_OPTIONS
            answers = read_answers(tree, use.rpartition(".")[2], options)
        except InputError as error:
            problems += error.problems
            continue
        # Items that name one file in the same way share one reading of it.
        _, holders = mentions.setdefault((use, position is None, answers.as_yaml()), (answers, []))
        if position is not None:
            holders.append(position)
    if len(mentions) > limits.SCHEDULE_FILES:
        cause = say("the design names more than {most} tables", most=limits.SCHEDULE_FILES)
        raise refusal(cause, trees[-1][2].place)
    sources = []
    for (use, *_), (answers, holders) in mentions.items():
        try:
            data = fetch(answers.file)
            name = str(data) if isinstance(data, Path) else upload_name(answers.file)
            sources.append(Source(name, data, use, tuple(holders), answers))
        except InputError as error:
            problems += error.problems
        except ReadingError as error:
            problems.append(error.at(answers.places["file"], use.rpartition(".")[2]))
    if not trees:
        return None
    found = plan(document, pack, sources)
    found.problems[:0] = problems
    return found


def _taken_mentions(document: Mapping, pack: Pack) -> Iterator[tuple[str, int | None, Tree]]:
    """Removes each mention of a file. Gives its use, and the position of the item that has it."""
    root = pack.root
    top = {key: node for key, node in root.fields.items() if isinstance(node, Listing)}
    for key, node in (top | shared_lists(root)).items():
        if takes_schedule(node):
            yield from ((node.path, None, tree) for tree in _take(document, key))
        if key not in top:
            continue
        for position, holder in enumerate(listed_in(document, key)):
            for name, inner in node.inner.fields.items():
                if isinstance(inner, Listing) and takes_schedule(inner):
                    yield from ((inner.path, position, tree) for tree in _take(holder, name))
    typed = typed_key(document, CATALOGUE) if CATALOGUE not in root.fields else ""
    if typed and any(terms.part_key for terms in vocabulary_of(pack).lists.values()):
        tree = document.entries.pop(typed)
        trees = tree.items if isinstance(tree, Sequence) else [tree]
        yield from ((CATALOGUE, None, each) for each in trees if not is_blank(each))


def _take(holder: Tree, key: str) -> Iterator[Tree]:
    """Removes and yields the value under `key`, if it names a file."""
    if isinstance(holder, Mapping) and (typed := typed_key(holder, key)):
        tree = holder.entries[typed]
        is_name = isinstance(tree, Scalar) and is_table_file(tree.text or "")
        keys = {*map(normal_key, tree.entries)} if isinstance(tree, Mapping) else set()
        if is_name or not keys.isdisjoint(SCHEDULE_OPTIONS):
            yield holder.entries.pop(typed)
