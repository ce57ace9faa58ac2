"""How a server is set up, and its bounds."""

import ipaddress
from dataclasses import dataclass

from rulesengine.documents import limits
from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import quoted

TOKEN_VARIABLE = "RULESENGINE_TOKEN"
_SHORTEST_TOKEN = 16
_MAKE_A_TOKEN = 'python -c "import secrets; print(secrets.token_urlsafe())"'


@dataclass(frozen=True)
class Settings:
    host: str = "127.0.0.1"
    token: str = ""
    # Names, besides `host` and `localhost`, that a request's Host header may give.
    allowed_hosts: tuple[str, ...] = ()
    body_bytes: int = limits.FILE_BYTES
    # A record holds the design, the rules and the whole trace.
    record_bytes: int = 8 * limits.FILE_BYTES
    # The bodies of all requests that are arriving, waiting or being worked on.
    held_bytes: int = 16 * limits.FILE_BYTES
    connections: int = 100
    # How long a client may keep the server waiting.
    read_seconds: float = 30
    work_seconds: float = 120

    def __post_init__(self) -> None:
        hint = f"Set {TOKEN_VARIABLE} to a long random text, such as that of: {_MAKE_A_TOKEN}"
        if not self.token and not is_loopback(self.host):
            cause = f"other computers can reach {quoted(self.host)}, so the server needs a token"
            raise refusal(cause, field="--host", hint=hint)
        is_plain = all("!" <= sign <= "~" for sign in self.token)
        if self.token and (len(self.token) < _SHORTEST_TOKEN or not is_plain):
            cause = f"a token has at least {_SHORTEST_TOKEN} ASCII characters, and no spaces"
            raise refusal(cause, field=TOKEN_VARIABLE, hint=hint)

    def answers_to(self, name: str) -> bool:
        """Whether a request's Host header may give this name.

        A web page can point a name of its own at this server, but not an address.
        """
        if is_loopback(name) or name in map(str.casefold, (self.host, *self.allowed_hosts)):
            return True
        return not is_loopback(self.host) and _address(name) is not None


def is_loopback(host: str) -> bool:
    """Whether only this computer can reach the host.

    >>> is_loopback("LocalHost"), is_loopback("::1"), is_loopback("0.0.0.0")
    (True, True, False)
    """
    address = _address(host)
    return address.is_loopback if address else host.casefold() == "localhost"


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
