"""Runs a request's work off the event loop, so that no request holds up another."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, TypeAlias

import anyio
from anyio import to_process, to_thread
from fastapi import Depends
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from rulesengine.web.bodies import read_body
from rulesengine.web.settings import Settings
from rulesengine.web.standards import Standards

# Called with the standards, the body and the route's own options.
Job: TypeAlias = Callable[..., Response]

# A larger body takes long enough to be worth a process.
_QUICK_BYTES = 2**16
_PROCESSES = 4


class Workers:
    """One for each server."""

    def __init__(self, settings: Settings, standards: Standards) -> None:
        self.settings = settings
        self.standards = standards
        self.processes = anyio.CapacityLimiter(_PROCESSES)

    async def in_process(self, call: Callable[[], Response]) -> Response:
        """A process shares no interpreter lock with the server, and can be stopped."""
        seconds = self.settings.work_seconds
        async with self.processes:
            try:
                with anyio.move_on_after(seconds):
                    own = anyio.CapacityLimiter(1)
                    return await to_process.run_sync(call, cancellable=True, limiter=own)
            except anyio.BrokenWorkerProcess:
                raise HTTPException(422, "the work needs more than this server has") from None
        raise HTTPException(422, f"the work was stopped after {seconds:g} s")


class _Work:
    """One for each request."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.workers: Workers = request.app.state.workers
        self.standards = self.workers.standards

    async def quick(self, job: Job, *options: object) -> Response:
        """Work in proportion to the body."""
        body = await read_body(self.request, self.workers.settings.body_bytes)
        call = partial(job, self.standards, body, *options)
        run = to_thread.run_sync if len(body) <= _QUICK_BYTES else self.workers.in_process
        return await run(call)

    async def slow(self, job: Job, *options: object, of_record: bool = False) -> Response:
        """Work that may take long however small the body: a search, a document, foreign rules."""
        settings = self.workers.settings
        limit = settings.record_bytes if of_record else settings.body_bytes
        body = await read_body(self.request, limit)
        return await self.workers.in_process(partial(job, self.standards, body, *options))


async def _work(request: Request) -> _Work:
    return _Work(request)


Work: TypeAlias = Annotated[_Work, Depends(_work)]
