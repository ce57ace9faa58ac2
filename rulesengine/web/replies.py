"""What a job answers with, on the server and in the browser. Every refusal has the same shape."""

import json
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from rulesengine.documents.problems import Problem


class Reply(NamedTuple):
    body: bytes
    media_type: str
    status: int = 200
    headers: Mapping[str, str] | None = None


def text_reply(text: str, media_type: str) -> Reply:
    return Reply(text.encode(), media_type)


def json_reply(data: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Reply:
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return Reply(text.encode("utf-8", "backslashreplace"), "application/json", status, headers)


def error_reply(
    status: int, problems: Iterable[Problem], headers: Mapping[str, str] | None = None
) -> Reply:
    return json_reply({"errors": [problem.to_dict() for problem in problems]}, status, headers)


def refusal_reply(
    status: int, cause: str, hint: str = "", headers: Mapping[str, str] | None = None
) -> Reply:
    return error_reply(status, [Problem(cause, mend=hint)], headers)
