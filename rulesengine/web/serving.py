"""Opens the port and runs the server on it."""

import socket
from functools import partial
from typing import Any

import uvicorn

from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import quoted
from rulesengine.web.app import create_app
from rulesengine.web.connections import Connection
from rulesengine.web.settings import Settings
from rulesengine.web.standards import Standards


def listen(host: str, port: int) -> socket.socket:
    """Opens the port. uvicorn would answer a port in use with the exit code of `fail`."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError, ValueError) as error:
        reason = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        cause = f"cannot listen on {quoted(host)}, port {port}: {reason}"
        raise refusal(cause, hint="Give another `--port` or `--host`.") from None
    # Connections inherit this. Without it, a small reply waits some 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def server_for(settings: Settings, standards: Standards) -> uvicorn.Server:
    connection: Any = partial(Connection, settings=settings)
    config = uvicorn.Config(
        create_app(settings, standards),
        log_level="warning",
        server_header=False,
        http=connection,
        ws="none",
        timeout_graceful_shutdown=5,
    )
    return uvicorn.Server(config)
