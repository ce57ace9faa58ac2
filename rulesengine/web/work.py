"""Runs a request's work off the event loop, so that no request holds up another."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Annotated, TypeAlias

import anyio
from anyio import to_process, to_thread
from fastapi import Depends
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from rulesengine.documents.problems import InputError
from rulesengine.web.bodies import design_of
from rulesengine.web.job_table import JOBS, collect_garbage_less_often
from rulesengine.web.replies import Reply
from rulesengine.web.settings import Settings
from rulesengine.web.standards import Standards, despite_errors
from rulesengine.web.transport import read_body, response_of

# With a larger body or more items, the work takes long enough to be worth a process.
_LIGHT_BYTES = 2**16
_LIGHT_ITEMS = 200
_PROCESSES = 3


class Workers:
    """A server's queues for worker processes. There are two, so no check waits for a search."""

    def __init__(self, settings: Settings, standards: Standards) -> None:
        self.settings = settings
        self.standards = standards
        self.large = anyio.CapacityLimiter(_PROCESSES)
        self.slow = anyio.CapacityLimiter(_PROCESSES)


class _Work:
    """Runs one request's job, in a thread or in a process."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.workers: Workers = request.app.state.workers
        self.settings = self.workers.settings
        self.standards = self.workers.standards

    async def run(self, **options: object) -> Response:
        """Runs the job that has this route's path."""
        job = JOBS[self.request.scope["route"].path]
        body = await read_body(self.request, job.limit(self.settings))
        call = partial(job.answer, self.standards, body, **options)
        if job.is_slow:
            return response_of(await self._in_process(call, self.workers.slow))
        if len(body) <= _LIGHT_BYTES and await to_thread.run_sync(self._has_few_items, body):
            return response_of(await to_thread.run_sync(call))
        return response_of(await self._in_process(call, self.workers.large))

    def _has_few_items(self, body: bytes) -> bool:
        """Whether the design is small enough for a thread.

        A short design can derive thousands of items. Counting them is cheap; tracing is not.
        """
        try:
            design = design_of(body)
            pack = self.standards.pack_for(design, self.request.query_params.get("standard"))
            items = despite_errors(design.facts(pack)).design.walk()
        except InputError:
            return True
        return not any(islice(items, _LIGHT_ITEMS, None))

    async def _in_process(self, call: Callable[[], Reply], queue: anyio.CapacityLimiter) -> Reply:
        """Runs `call` in a process, which shares no interpreter lock and can be stopped."""
        seconds = self.settings.work_seconds
        async with queue:
            if await self.request.is_disconnected():
                raise HTTPException(400, "the client has stopped waiting")
            try:
                with anyio.move_on_after(seconds):
                    own = anyio.CapacityLimiter(1)
                    return await to_process.run_sync(
                        _in_worker, call, cancellable=True, limiter=own
                    )
            except anyio.BrokenWorkerProcess:
                raise HTTPException(422, "the work needs more than this server has") from None
        raise HTTPException(422, f"the work was stopped after {seconds:g} s")


def _in_worker(call: Callable[[], Reply]) -> Reply:
    collect_garbage_less_often()
    return call()


async def _work(request: Request) -> _Work:
    return _Work(request)


Work: TypeAlias = Annotated[_Work, Depends(_work)]
