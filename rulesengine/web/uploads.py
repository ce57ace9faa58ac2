"""Bounds the time and the memory that requests' bodies take, whichever route reads them."""

import anyio
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rulesengine.web.settings import Settings

# Each such piece that arrives earns a second more, so a slow line is served and a trickle is not.
_BYTES_A_SECOND = 2**16
# A body up to this size is always taken, since the cap on connections bounds the sum.
_ORDINARY_BYTES = 2**18


class Uploads:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self.app = app
        self.settings = settings
        self.held = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        upload = _Upload(self, scope, receive, send)
        try:
            await self.app(scope, upload.receive, upload.send)
        finally:
            self.held -= upload.size


class _Upload:
    def __init__(self, uploads: Uploads, scope: Scope, receive: Receive, send: Send) -> None:
        self.uploads = uploads
        self.seconds = uploads.settings.read_seconds
        self.next_message = receive
        self.pass_on = send
        self.started = anyio.current_time()
        self.size = 0
        self.is_whole = False
        # A client that expects `100 Continue` sends nothing until it is asked to.
        self.is_arriving = Headers(scope=scope).get("expect", "").casefold() != "100-continue"

    async def receive(self) -> Message:
        if self.is_whole:
            return await self.next_message()
        allowed = self.started + self.size / _BYTES_A_SECOND - anyio.current_time()
        with anyio.move_on_after(self.seconds + min(allowed, 0)):
            return self.counted(await self.next_message())
        self.is_arriving = False
        raise HTTPException(408, f"the body stopped arriving, or took over {self.seconds:g} s")

    def counted(self, message: Message) -> Message:
        self.is_arriving, self.is_whole = True, not message.get("more_body")
        more = len(message.get("body", b""))
        self.size += more
        self.uploads.held += more
        if self.size > _ORDINARY_BYTES and self.uploads.held > self.uploads.settings.held_bytes:
            cause = "the server holds too many large requests: try again shortly"
            raise HTTPException(503, cause, {"Retry-After": "5"})
        return message

    async def send(self, message: Message) -> None:
        if message["type"] == "http.response.start" and not self.is_whole:
            await self.discard_the_rest()
            if not self.is_whole:
                message["headers"] = [*message["headers"], (b"connection", b"close")]
        await self.pass_on(message)

    async def discard_the_rest(self) -> None:
        """Reads and drops the rest of the body.

        Most clients read no reply until they have sent all. Closing sooner resets them.
        """
        with anyio.move_on_after(self.seconds):
            while self.is_arriving and not self.is_whole:
                self.is_whole = not (await self.next_message()).get("more_body")
