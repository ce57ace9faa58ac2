"""What `solve`, `suggest`, `compare` and `verify` return.

Each shows a few plain values, and `to_dict()` gives all that its command prints as JSON. The
command line prints from `_detail`, which is private like every module of the package.
"""

from typing import TYPE_CHECKING, Any, NamedTuple

from rulesengine.evaluation.verdicts import Verdict

if TYPE_CHECKING:
    from rulesengine.audit import verification
    from rulesengine.workflows import comparison, solution


class Suggestion(NamedTuple):
    """One change that brings a failing section, or the whole design, within limits."""

    # The section's name. Empty for the whole design.
    item: str
    # The new value of each field, by its path, as it would be typed.
    changes: dict[str, str]
    # Facts that the change needs and the design does not give, with what was assumed for them.
    assumed: dict[str, str]
    # That of the item after the change: `pass` or `conditional`.
    verdict: Verdict
    # It is a figure to reach, such as a lower loss. Enter it only once it is true.
    is_target: bool


class Solution:
    """How far one field can go."""

    def __init__(self, found: "solution.Solution") -> None:
        self._detail = found

    def __repr__(self) -> str:
        answer = self._detail.limit.text if self._detail.limit else self.status
        return f"<Solution for {self._detail.path}: {answer}, {self.verdict}>"

    @property
    def status(self) -> str:
        """`found`, `unbounded`, `none` if no value is within limits, or `incomplete`."""
        return self._detail.status.value

    @property
    def value(self) -> float | None:
        """The field's limit, in `unit` and rounded to the safe side. None if there is no answer."""
        return float(self._detail.limit.confirmed.number) if self._detail.limit else None

    @property
    def unit(self) -> str:
        return self._detail.targets[0].node.unit.text

    @property
    def verdict(self) -> Verdict:
        """The design's verdict at `value`. With no answer, the best that any value gives."""
        return self._detail.verdict

    def to_dict(self) -> dict[str, Any]:
        return self._detail.to_dict()


class Comparison:
    """One design under every edition of its standard."""

    def __init__(self, found: "comparison.Comparison") -> None:
        self._detail = found

    def __repr__(self) -> str:
        return f"<Comparison {', '.join(f'{k}: {v}' for k, v in self.verdicts.items())}>"

    @property
    def verdicts(self) -> dict[str, Verdict | None]:
        """The verdict by standard, the design's own first. None where one cannot take it."""
        editions = self._detail.editions
        return {e.pack.id: e.evaluation.verdict if e.evaluation else None for e in editions}

    def to_dict(self) -> dict[str, Any]:
        return self._detail.to_dict()


class Verification:
    """Whether a report or a record is genuine."""

    def __init__(self, found: "verification.Verification") -> None:
        self._detail = found

    def __repr__(self) -> str:
        return f"<Verification ok: {self.verdict}>" if self.ok else "<Verification not ok>"

    def __bool__(self) -> bool:
        """The same as `ok`, so that `if verify(file):` never lets a forgery through."""
        return self.ok

    @property
    def ok(self) -> bool:
        """The record is genuine and any pages are unchanged. The verdict may still be `fail`."""
        return self._detail.ok

    @property
    def verdict(self) -> Verdict | None:
        """The record's verdict, or None unless the file is `ok`."""
        return self._detail.verdict

    @property
    def signers(self) -> tuple[str, ...]:
        """Whom your allowed signers or roots show to have signed. One key gives one name."""
        checks = self._detail.all_signatures if self.ok else ()
        by_key = {each.key: each.principals[0] for each in checks if each.status == "verified"}
        return tuple(by_key.values())

    def to_dict(self) -> dict[str, Any]:
        return self._detail.to_dict()
