"""What `check` returns."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, NoReturn, get_args

from rulesengine.documents.problems import refusal
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.results.evaluation import Evaluation, Quantity
from rulesengine.results.explanation import explanation_text
from rulesengine.results.result import Trace, explain, result_dict

if TYPE_CHECKING:
    from rulesengine.api.pickling import PickledEvaluation


class Finding(NamedTuple):
    """A rule that is violated or cannot be decided, or a result that cannot be computed."""

    rule: str
    # That of a violated rule, such as `fail` or `advise`. Otherwise `unknown` or `uncomputable`.
    effect: str
    # Where, such as `sections[a].devices[Q1]`. Empty for the whole design.
    item: str
    # What is wrong, with its figures.
    says: str
    clause: str
    remedy: str
    # Its id in the trace, for `Result.explain`.
    step: str


class Result:
    """A design's verdict, results and trace. Immutable, and safe to share between threads."""

    __slots__ = ("_state",)
    _state: "Evaluation | PickledEvaluation"

    def __init__(self, state: "Evaluation | PickledEvaluation") -> None:
        object.__setattr__(self, "_state", state)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a result cannot be changed")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a result cannot be changed")

    def __repr__(self) -> str:
        return f"<Result {self.verdict} under {self.standard}>"

    def __reduce__(self) -> tuple[Any, ...]:
        from rulesengine.api.pickling import PickledEvaluation

        state = self._state
        return Result, (PickledEvaluation.of(state) if isinstance(state, Evaluation) else state,)

    def _repr_html_(self) -> str:
        """A notebook shows this."""
        from rulesengine.render.notebook import result_html

        return result_html(self._evaluation, [each._asdict() for each in self.findings])

    @property
    def _evaluation(self) -> Evaluation:
        return self._state if isinstance(self._state, Evaluation) else self._state.evaluation

    @property
    def standard(self) -> str:
        return self._state.pack.id if isinstance(self._state, Evaluation) else self._state.standard

    @property
    def verdict(self) -> Verdict:
        return self._state.verdict

    @property
    def results(self) -> Mapping[str, Quantity]:
        """The values by id, such as `sections[a].rise_top`. Withheld or unknown ones are absent."""
        return MappingProxyType(self._state.results)

    @property
    def missing(self) -> tuple[str, ...]:
        """The paths of the facts that are missing and matter."""
        return tuple(self._state.missing)

    @property
    def findings(self) -> tuple[Finding, ...]:
        """The findings, the gravest first.

        A pass may have remarks, and any other verdict has at least one finding.
        """
        from rulesengine.render.finding_list import finding_rows

        return tuple(Finding(*row) for row in finding_rows(self._evaluation))

    def explain(self, step: str) -> str:
        """Why `step` has its value, down to what was typed. An unambiguous short name will do."""
        return explanation_text(explain(self._evaluation, step))

    def to_dict(self, trace: Trace = "full") -> dict[str, Any]:
        """What `rulesengine check --format json` prints. Each call gives a fresh copy.

        With `trace="relevant"`, `steps` holds only what bears on this design.
        """
        if trace not in get_args(Trace):
            raise ValueError(f'`trace` is "full" or "relevant", not {trace!r}')
        return result_dict(self._evaluation, trace=trace)

    def record(self) -> dict[str, Any]:
        """What `rulesengine check --record` saves. `json.dump` keeps it whole, unless it sorts."""
        from rulesengine.audit.records import make_record

        record: dict[str, Any] = json.loads(make_record(self._evaluation, True).to_json())
        return record

    def report(
        self,
        path: str | os.PathLike[str],
        *,
        detail: Literal["full", "short"] = "full",
        language: Literal["en", "de", "ru"] = "en",
        letterhead: str | os.PathLike[str] | bool | None = True,
    ) -> None:
        """Writes the report, as a PDF or as HTML by the ending of `path`. It is an unsigned draft.

        `letterhead` is a file, or False for none. By default a design's file gets the nearest one.
        """
        from rulesengine.api.reporting import letterhead_for, write_files
        from rulesengine.render.document.options import CHOICES, ReportOptions

        for name, chosen in (("detail", detail), ("language", language)):
            if chosen not in CHOICES[name]:
                raise refusal(f"expected one of {', '.join(CHOICES[name])}", field=name)
        options = ReportOptions(detail, language, letterhead_for(self._evaluation, letterhead))
        write_files(self._evaluation, None, Path(path), options)
