"""Recomputes a record's result from its facts, and finds where the two part."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from rulesengine.audit.differences import NOTHING, Difference, Finding, differences, shown
from rulesengine.audit.records import NOT_REPLAYED, Record
from rulesengine.designs.facts import Facts
from rulesengine.designs.reader import read_facts
from rulesengine.documents.problems import Place
from rulesengine.documents.tree import Mapping, from_plain
from rulesengine.importing.accounts import groups_of, read_account
from rulesengine.packs import library
from rulesengine.packs.building import build_pack
from rulesengine.packs.fields import Fields
from rulesengine.packs.pack import Pack
from rulesengine.packs.sources import PackSource
from rulesengine.results.evaluation import Evaluation, evaluate

# What every release must give again. The rest of a result is wording, which a release may change.
_DECISIVE = frozenset(
    (
        *("standard", "house_rules", "name", "verdict", "verdicts", "missing", "obligations"),
        *("supplements", "estimates", "faults", "results", "steps"),
    )
)
_DECISIVE_IN_ENTRY = frozenset(
    (
        *("kind", "value", "unit", "outcome", "effect", "clause", "basis", "status"),
        *("provisional", "estimated", "missing", "default", "evidence", "rule", "step"),
        *("packs", "changes", "id", "company", "action", "name", "by"),
    )
)
_WITH_ROUNDED_NUMBERS = ("substituted", "when_substituted", "fault")
_NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)")


def replay(record: Record, sources: Sequence[PackSource], second_gate: bool = False) -> Evaluation:
    """Evaluates the record's facts under `sources`.

    It reads no file: the facts go straight to the reader, which knows of none.
    """
    document = from_plain(record.facts)
    assert isinstance(document, Mapping)
    facts = read_facts(document, _pack(sources))
    _restore_table_sources(facts, record.content["result"]["provenance"])
    return evaluate(facts, second_gate)


def _restore_table_sources(facts: Facts, provenance: dict[str, Any]) -> None:
    """Copies from the record which table files and rows the facts came from.

    Only the record knows of files. Uploads are among the facts, and are worked out again.
    """
    recorded = from_plain({key: provenance.get(key) for key in ("tables", "rows")})
    given = Fields(recorded, None, "provenance", facts.problems)
    accounts = (
        read_account(t.mapping, given.name, given.problems) for t in groups_of(given, "tables")
    )
    facts.tables += (each for each in accounts if not each.uploaded)
    rows = given.group("rows")
    places = {item: Place(rows.text(item)) for item in rows.mapping.entries}
    facts.item_rows = places | facts.item_rows


def _pack(sources: Sequence[PackSource]) -> Pack:
    """The pack of these sources. An installed one with the very same text is not built again."""
    ids = [each.header.id for each in sources]
    if all(map(library.is_shipped, ids)):
        installed = [library.shipped_source(each) for each in ids]
        if [each.digest for each in installed] == [each.digest for each in sources]:
            return library.installed_pack(*installed)
    return build_pack(sources)


def departures(recorded: dict[str, Any], replayed: dict[str, Any]) -> Iterator[Difference]:
    """Each difference between a recorded result and its replay."""
    for key in replayed | recorded:
        if key not in NOT_REPLAYED:
            sides = recorded.get(key, NOTHING), replayed.get(key, NOTHING)
            yield from differences(*sides, "result", key)


def is_decisive(difference: Difference) -> bool:
    """Whether a difference is in what every release must give again, and not just in wording."""
    _, part, *within = difference.path
    if part not in _DECISIVE:
        return False
    if part == "steps" and len(within) == 1 and difference.first is NOTHING:
        # A later release may trace more of what was left out, or steps of a new kind.
        return difference.second["kind"] in ("value", "rule") or "typed" in difference.second
    keys = within[1:2] if part in ("steps", "results", "verdicts") else within
    return all(isinstance(key, int) or key in _DECISIVE_IN_ENTRY for key in keys)


def is_rounding(difference: Difference) -> bool:
    """Whether two texts differ only in the last digit of their numbers.

    Another machine may round a tie in a substituted formula the other way.

    >>> is_rounding(Difference(("substituted",), "2 * 1.00001", "2 * 1.00002"))
    True
    >>> is_rounding(Difference(("substituted",), "2 * 1.1", "2 * 1.2"))
    False
    """
    texts = difference.first, difference.second
    if difference.path[-1] not in _WITH_ROUNDED_NUMBERS or {type(each) for each in texts} != {str}:
        return False
    first, second = map(_NUMBER.split, texts)
    return first[::2] == second[::2] and all(
        math.isclose(float(one), float(other), rel_tol=1.1e-5, abs_tol=1e-9)
        for one, other in zip(first[1::2], second[1::2], strict=True)
    )


def as_finding(difference: Difference) -> Finding:
    recorded, replayed = shown(difference.first), shown(difference.second)
    return Finding(difference.place, f"the record has {recorded}, but the replay gives {replayed}")
