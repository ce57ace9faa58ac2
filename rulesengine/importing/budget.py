"""Bounds what all the tables of one design may hold together."""

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Mapping, Scalar, Sequence, Tree

_LIMITS = {
    "rows": (
        limits.SCHEDULE_ROWS,
        say("the design's tables have more than {most} rows in all", most=limits.SCHEDULE_ROWS),
    ),
    "bytes": (
        limits.SCHEDULE_TOTAL_BYTES,
        say(
            "the tables are larger than {most} MiB in all",
            most=limits.SCHEDULE_TOTAL_BYTES // 2**20,
        ),
    ),
    "streamed": (
        limits.MAKER_FILE_BYTES,
        say(
            "the catalogues are larger than {most} GiB in all",
            most=limits.MAKER_FILE_BYTES // 2**30,
        ),
    ),
    "parts": (
        limits.CATALOGUE_PARTS,
        say("more than {most} parts have the design's part numbers", most=limits.CATALOGUE_PARTS),
    ),
    "values": (
        limits.NODES,
        say("the design holds more than {most} values, with its tables read in", most=limits.NODES),
    ),
}


class TooMuch(Exception):
    """A limit on all tables together is exceeded. Unlike an `InputError`, it ends the import."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem


class Budget:
    def __init__(self, document: Mapping) -> None:
        self.spent = dict.fromkeys(_LIMITS, 0) | {"values": _size(document)}

    def spend(self, kind: str, amount: int, place: Place) -> None:
        self.spent[kind] += amount
        most, cause = _LIMITS[kind]
        if self.spent[kind] > most:
            raise TooMuch(Problem(cause, place))

    def added(self, item: Mapping, instead_of: Tree | None = None) -> Mapping:
        """Charges an item's size to the budget, and returns the item.

        One table named many times, or one long text in many rows, must not fill the memory.
        """
        self.spend("values", _size(item) - _size(instead_of), item.place)
        return item


def _size(tree: Tree | None) -> int:
    if isinstance(tree, Mapping):
        return 1 + sum(map(_size, tree.entries.values()))
    if isinstance(tree, Sequence):
        return 1 + sum(map(_size, tree.items))
    return 1 + (len(tree.text or "") >> 6) if isinstance(tree, Scalar) else 0
