"""Runs in the browser's worker, and does there what the server's routes do."""

import pickle
import traceback
from collections.abc import Iterator
from functools import cache
from inspect import Parameter
from typing import Any, Literal, get_args, get_origin
from urllib.parse import parse_qsl

from rulesengine.audit.ssh import primitives
from rulesengine.documents import cache as disk_cache
from rulesengine.documents.files import shipped
from rulesengine.documents.problems import InputError, refusal
from rulesengine.documents.wording import listed, quoted
from rulesengine.web.job_table import JOBS, Job, collect_garbage_less_often
from rulesengine.web.replies import Reply, error_reply, refusal_reply
from rulesengine.web.settings import Settings
from rulesengine.web.standalone import webcrypto
from rulesengine.web.standards import Standards


@cache
def offered() -> tuple[Standards, Settings]:
    """The standards and settings that the file was built with."""
    # Its packs were built when the file was, and are part of it.
    disk_cache.turn_on(shipped("rules").parent / "cache")
    standards, settings = pickle.loads((shipped("rules").parent / "offered.pickle").read_bytes())
    return standards, settings


def answer(path: str, query: str, body: bytes) -> Reply:
    standards, settings = offered()
    if not (job := JOBS.get(path)):
        return refusal_reply(404, f"there is no job {quoted(path)}")
    if len(body) > (limit := job.limit(settings)):
        return refusal_reply(413, f"the file is larger than {limit / 2**20:g} MiB")
    try:
        return job.answer(standards, body, **dict(_options(job, query)))
    except InputError as error:
        return error_reply(422, error.problems)
    except MemoryError:
        return refusal_reply(422, "the work needs more memory than this browser gives")
    except Exception as error:
        traceback.print_exc()
        hint = "This is a fault in rulesengine. Please report it, with the browser's console."
        return refusal_reply(500, f"internal error: {type(error).__name__}", hint)


def answer_for_script(path: str, query: str, body: Any) -> list[object]:
    primitives.answer = webcrypto.answer
    collect_garbage_less_often()
    reply = answer(path, query, body.to_bytes())
    return [reply.status, reply.media_type, reply.body]


def _options(job: Job, query: str) -> Iterator[tuple[str, object]]:
    given = dict(parse_qsl(query, keep_blank_values=True))
    if unknown := given.keys() - job.parameters.keys():
        raise refusal("this job has no such parameter", field=f"?{next(iter(unknown))}")
    for name, parameter in job.parameters.items():
        if name in given:
            yield parameter.name, _value(given[name], parameter.annotation, name)
        elif parameter.default is Parameter.empty:
            raise refusal("this parameter is needed", field=f"?{name}")


def _value(text: str, kind: Any, name: str) -> object:
    """A query parameter's text as the type that the job declares.

    >>> _value("true", bool, "parcel"), _value("pdf", Literal["pdf", "html"] | None, "format")
    (True, 'pdf')
    """
    choices = _choices(kind)
    if choices and text not in choices:
        raise refusal(f"{quoted(text)} is not {listed(list(choices))}", field=f"?{name}")
    return choices.get(text, text)


def _choices(kind: Any) -> dict[str, object]:
    if kind is bool:
        return {"true": True, "false": False}
    if get_origin(kind) is Literal:
        return {each: each for each in get_args(kind)}
    return {text: value for each in get_args(kind) for text, value in _choices(each).items()}
