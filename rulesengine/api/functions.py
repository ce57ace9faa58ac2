"""The functions of the library. Each imports what only it needs, so that `check` starts quickly.

The command line and the server call these, or the one function beneath each where they show more.
"""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, TypeAlias

from rulesengine.api.answers import Comparison, Solution, Suggestion, Verification
from rulesengine.api.result import Result
from rulesengine.api.rule_sets import OfferedRules, Rules, facts_of, pack_for
from rulesengine.designs.loading import DesignSource, open_design
from rulesengine.documents.problems import NOWHERE, InputError, ReadingError, refusal
from rulesengine.packs.library import Folders, folders_of
from rulesengine.results.evaluation import evaluate

FilePath: TypeAlias = str | os.PathLike[str]


def check(
    path_or_mapping: DesignSource,
    standard: str | None = None,
    *,
    rules: Rules = None,
    second_gate: bool = False,
) -> Result:
    """Checks a design, given as the path of a YAML or JSON file or as the same data in a mapping.

    `standard` overrides the one that the design names. `rules` is a folder with house rules or a
    pack of one's own, or a list of such folders, which lie over one another in that order.
    `second_gate` has durable-rules decide every rule again, where it is installed. Bad input
    raises `InputError`, which holds every problem found.
    """
    return Result(evaluate(facts_of(path_or_mapping, standard, rules), second_gate))


def check_many(
    designs: Iterable[DesignSource],
    standard: str | None = None,
    *,
    rules: Folders = None,
    second_gate: bool = False,
    jobs: int = 1,
) -> Iterator[Result | InputError]:
    """Checks each design as it comes. A bad one gives its `InputError`, and the rest go on.

    The answers keep the order of the designs. `jobs` is the number of processes. With more than
    one, a script must make this call under `if __name__ == "__main__":`.
    """
    from rulesengine.api.many import checked_in_order

    if isinstance(designs, str | os.PathLike | Mapping):
        raise refusal("`check_many` takes several designs", hint="Give a list, or use `check`.")
    if not isinstance(jobs, int) or jobs < 1:
        raise refusal("expected a whole number of 1 or more", field="jobs")
    return checked_in_order(designs, standard, folders_of(rules), second_gate, jobs)


def solve(
    design: DesignSource,
    field: str,
    standard: str | None = None,
    *,
    find: str | None = None,
    rules: Rules = None,
) -> Solution:
    """Finds how far a numeric field, such as `sections[a].power_loss`, can go within limits.

    `find` is `most` or `least`, for the end that is not the usual one for that field.
    """
    from rulesengine.workflows import solving
    from rulesengine.workflows.questions import Direction

    if not isinstance(field, str):
        raise refusal("expected a field's path, such as `site.ambient`", field="field")
    if find not in (None, *Direction):
        raise refusal("expected `most` or `least`", field="find")
    facts = facts_of(design, standard, rules)
    return Solution(solving.solve(facts, field, Direction(find) if find else None))


def suggest(
    design: DesignSource,
    standard: str | None = None,
    *,
    margin: float | str | None = None,
    rules: Rules = None,
) -> list[Suggestion]:
    """Single changes that would bring a failing design within limits. Each has been checked.

    `margin` is how many kelvin they keep from each temperature limit. The list is empty for any
    other verdict, while facts are missing, and if no single change is enough.
    """
    from rulesengine.workflows.margins import read_margin
    from rulesengine.workflows.suggestions import suggestions_for

    try:
        kelvin = None if margin is None else read_margin(str(margin))
    except ReadingError as error:
        raise InputError([error.at(NOWHERE, "margin")]) from None
    return [
        Suggestion(
            each.item,
            {path: text for path, text in each.texts.items() if path not in each.assumed},
            {path: each.texts[path] for path in each.assumed},
            each.verdict,
            each.is_target,
        )
        for each in suggestions_for(evaluate(facts_of(design, standard, rules)), kelvin).found
    ]


def compare(
    design: DesignSource, standard: str | None = None, *, rules: Rules = None
) -> Comparison:
    """Checks a design under every edition of its standard, and finds why they differ."""
    from rulesengine.workflows import comparison

    opened = open_design(design)
    pack = pack_for(opened, standard, rules)
    if isinstance(rules, OfferedRules):
        return Comparison(comparison.compare_packs(opened, pack, rules.editions_for(opened)))
    return Comparison(comparison.compare_with_shipped(opened, pack))


def verify(
    file: FilePath | bytes | Mapping[str, Any],
    *,
    allowed_signers: FilePath | None = None,
    revoked: FilePath | None = None,
    trust_roots: FilePath | Iterable[FilePath] = (),
    online: bool = False,
    rules: Folders = None,
    trust: str | Iterable[str] = (),
) -> Verification:
    """Verifies a report or a record: its path, its bytes, or what `Result.record` gave.

    The keywords are the options of `rulesengine verify`. Without `allowed_signers` or
    `trust_roots`, nothing says who signed. A file that cannot be read raises `InputError`.
    """
    from rulesengine.api.verifying import read_trust, verify_file
    from rulesengine.audit.report_file import load_report_file, report_file_on_disk

    if isinstance(file, Mapping):
        file = _as_json(file)
    if not isinstance(file, str | os.PathLike | bytes):
        raise refusal("expected a path, a file's bytes, or what `record()` gave", field="file")
    read = (
        report_file_on_disk(file, "") if isinstance(file, bytes) else load_report_file(Path(file))
    )
    trusted = read_trust(
        folders_of(rules),
        [trust] if isinstance(trust, str) else trust or (),
        None if allowed_signers is None else Path(allowed_signers),
        None if revoked is None else Path(revoked),
        folders_of(trust_roots),
        online,
    )
    return Verification(verify_file(read, trusted))


def _as_json(record: Mapping[str, Any]) -> bytes:
    try:
        return json.dumps(dict(record)).encode()
    except (TypeError, ValueError) as error:
        raise refusal(f"this is not a record: {error}") from None
