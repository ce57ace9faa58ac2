"""A query parameter that a route would pass over must not change a result unnoticed."""

from collections import Counter
from typing import Any, get_args, get_origin

from starlette.requests import Request

from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.wording import did_you_mean


async def refuse_unknown(request: Request) -> None:
    known = list(_declared(request))
    problems = [
        Problem(
            "this route has no such parameter", field=f"?{name}", mend=did_you_mean(name, known)
        )
        for name in request.query_params
        if name not in known
    ]
    if problems:
        raise InputError(problems)


async def refuse_repeated(request: Request) -> None:
    """Refuses a parameter that is given twice, unless it is declared as a list.

    FastAPI would keep only its last value.
    """
    declared = _declared(request)
    counts = Counter(name for name, _ in request.query_params.multi_items())
    problems = [
        Problem(
            f"this parameter is given {count} times, but takes one value",
            field=f"?{name}",
            mend="Give it once.",
        )
        for name, count in counts.items()
        if count > 1 and name in declared and not _is_list(declared[name])
    ]
    if problems:
        raise InputError(problems)


def _declared(request: Request) -> dict[str, Any]:
    parameters = request.scope["route"].dependant.query_params
    return {each.alias: each.field_info.annotation for each in parameters}


def _is_list(annotation: Any) -> bool:
    return get_origin(annotation) is list or any(map(_is_list, get_args(annotation)))
