"""A request's body: read within a limit, and made a design that can name no file."""

import json
from typing import Any

from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request

from rulesengine.designs.loading import Design, open_design
from rulesengine.documents import limits
from rulesengine.documents.json_text import untyped_json
from rulesengine.documents.problems import Place, ReadingError, refusal


async def read_body(request: Request, limit: int) -> bytes:
    too_large = HTTPException(413, f"the body is larger than {limit / 2**20:g} MiB")
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    body = bytearray()
    try:
        # A chunked body declares no length.
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                raise too_large
    except ClientDisconnect:
        raise HTTPException(400, "the body was cut short") from None
    return bytes(body)


def design_of(body: bytes) -> Design:
    data = strict_json(body)
    if not isinstance(data, dict):
        raise refusal("the body must be a JSON object that holds a design")
    return open_design(data)


def strict_json(body: bytes) -> Any:
    """Numbers stay text, as in a design file."""
    try:
        return untyped_json(body)
    except ReadingError as error:
        raise refusal(error.cause, mend=error.mend) from None
    except json.JSONDecodeError as error:
        place = Place("", error.lineno, error.colno)
        raise refusal(f"the body is not JSON: {error.msg.lower()}", place) from None
    except UnicodeError:
        raise refusal("the body is not Unicode text", mend="Send it as UTF-8.") from None
    except RecursionError:
        raise refusal(f"the body is nested more than {limits.NESTING} levels deep") from None
