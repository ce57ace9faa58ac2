"""What the server answers with. Every refusal has the same shape."""

import json
from collections.abc import Iterable, Mapping

from starlette.responses import Response

from rulesengine.documents.problems import Problem


def json_reply(
    data: object, status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return Response(text.encode("utf-8", "backslashreplace"), status, headers, "application/json")


def error_reply(
    status: int, problems: Iterable[Problem], headers: Mapping[str, str] | None = None
) -> Response:
    return json_reply({"errors": [problem.to_dict() for problem in problems]}, status, headers)


def refusal_reply(
    status: int, cause: str, mend: str = "", headers: Mapping[str, str] | None = None
) -> Response:
    return error_reply(status, [Problem(cause, mend=mend)], headers)
