"""Real servers for tests, each on a free port of 127.0.0.1."""

import threading
from contextlib import contextmanager

import httpx

from rulesengine.web.serving import address_of, listen, server_for
from rulesengine.web.settings import Settings
from rulesengine.web.standards import Standards

TOKEN = "a-token-for-these-tests"


@contextmanager
def running(rules=None, **settings):
    server = server_for(Settings(**settings), Standards(rules))
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            yield address_of(listener)
        finally:
            server.should_exit = True
            thread.join()


@contextmanager
def client_of(rules=None, **settings):
    with (
        running(rules, **settings) as address,
        httpx.Client(base_url=address, timeout=120, trust_env=False) as client,
    ):
        yield client


def errors_of(reply, status=422):
    assert reply.status_code == status, reply.text[:500]
    return reply.json()["errors"]
