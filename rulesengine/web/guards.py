"""What a request must satisfy before any route sees it, and the headers of every reply."""

import hmac
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rulesengine.documents.wording import quoted
from rulesengine.web.replies import Reply, refusal_reply
from rulesengine.web.settings import Settings
from rulesengine.web.transport import response_of

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:\[\]]+))(?::[0-9]*)?")
# Every header that the server reads. Of two, it would heed only the first.
_READ = ("Host", "Authorization", "Origin", "Sec-Fetch-Site", "Content-Length")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}


class Guards:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self.app = app
        self.settings = settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refused = self.refusal(scope) if scope["type"] == "http" else None
        answer = response_of(refused) if refused else self.app
        await answer(scope, receive, send_with_headers)

    def refusal(self, scope: Scope) -> Reply | None:
        headers = Headers(scope=scope)
        for name in _READ:
            if (count := len(headers.getlist(name))) > 1:
                cause = f"the header `{name}` is given {count} times, but takes one value"
                return refusal_reply(400, cause, "Give it once.")
        host = _HOST.fullmatch(headers.get("host", "").casefold())
        if not host or not self.settings.answers_to(host[1] or host[2]):
            cause = f"this server does not answer to the host {quoted(headers.get('host', ''))}"
            return refusal_reply(400, cause, "Start it with `--allow-host NAME` to add a name.")
        if self.is_from_another_site(scope["method"], headers):
            return refusal_reply(403, "another site's page may not call this server")
        # The page itself holds no secret, and must load in order to ask for the token.
        is_page = scope["path"] == "/" or scope["path"].startswith("/static/")
        if self.settings.token and not is_page and not self.has_token(headers):
            hint = "Send the server's token in the header `Authorization: Bearer TOKEN`."
            cause = "the token is missing or wrong"
            return refusal_reply(401, cause, hint, {"WWW-Authenticate": "Bearer"})
        return None

    def is_from_another_site(self, method: str, headers: Headers) -> bool:
        """Whether a browser sent the request from another site's page.

        A browser sends `Sec-Fetch-Site` to loopback and over TLS only, but `Origin` anywhere.
        """
        site, origin = headers.get("sec-fetch-site"), headers.get("origin")
        if site == "same-origin":
            return False
        if origin is None:
            return method == "POST" and site in ("cross-site", "same-site")
        address = origin.casefold().partition("://")[2]
        if address == headers["host"].casefold():
            return site == "cross-site"
        # A proxy may have put its own name in `Host`.
        return site is not None or address not in map(str.casefold, self.settings.allowed_hosts)

    def has_token(self, headers: Headers) -> bool:
        scheme, _, token = headers.get("authorization", "").partition(" ")
        matches = hmac.compare_digest(token.strip().encode(), self.settings.token.encode())
        return matches and scheme.casefold() == "bearer"
