"""Checks a stream of designs, in this process or in several."""

import pickle
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias

from rulesengine.api.result import Result
from rulesengine.api.rule_sets import RulesReadOnce, facts_of
from rulesengine.designs.loading import DesignSource, open_design
from rulesengine.documents.problems import InputError
from rulesengine.results.evaluation import evaluate

Answer: TypeAlias = Result | InputError
# Sending a design to a process costs about as much as checking it, so they go in groups.
_GROUP = 16


def checked_in_order(
    designs: Iterable[DesignSource],
    standard: str | None,
    folders: list[Path],
    second_gate: bool,
    jobs: int,
) -> Iterator[Answer]:
    if jobs == 1:
        yield from map(_checker(standard, folders, second_gate), designs)
        return
    from rulesengine.processes import in_processes

    failures: list[Exception] = []
    packed = _until_it_fails(map(_packed, designs), failures)
    groups = iter(lambda: list(islice(packed, _GROUP)), [])
    with TemporaryDirectory(prefix="rulesengine-") as folder:
        make_worker = partial(_worker, standard, folders, second_gate)
        for answers in in_processes(make_worker, groups, jobs, Path(folder)):
            yield from answers
    if failures:
        raise failures[0]


def _until_it_fails(
    source: Iterator[bytes | InputError], failures: list[Exception]
) -> Iterator[bytes | InputError]:
    """Holds back an error of the caller's iterable, so that the designs before it are answered."""
    try:
        yield from source
    except Exception as error:
        failures.append(error)


def _checker(
    standard: str | None, folders: list[Path], second_gate: bool
) -> Callable[[DesignSource], Answer]:
    rules = RulesReadOnce(folders)

    def check(design: DesignSource) -> Answer:
        try:
            return Result(evaluate(facts_of(design, standard, rules), second_gate))
        except InputError as error:
            # Its traceback would keep the whole design in memory.
            return InputError(error.problems)

    return check


def _packed(design: DesignSource) -> bytes | InputError:
    """Pickles a design at once, because the caller may change the same mapping for the next."""
    try:
        return pickle.dumps(design)
    except (pickle.PicklingError, TypeError, AttributeError, RecursionError):
        # Such as a read-only mapping. Once it is read, it is plain data.
        try:
            return pickle.dumps(open_design(design))
        except InputError as error:
            return error


def _worker(
    standard: str | None, folders: list[Path], second_gate: bool
) -> Callable[[list[bytes | InputError]], list[Answer]]:
    check = _checker(standard, folders, second_gate)
    return lambda group: [e if isinstance(e, InputError) else check(pickle.loads(e)) for e in group]
