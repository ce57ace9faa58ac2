"""No route drops a value of a parameter, a header or a key."""

from concurrent.futures import ThreadPoolExecutor
from typing import Annotated, get_args

import anyio
import httpx
import pytest
from fastapi import Query

from rulesengine.web import api
from rulesengine.web.app import create_app
from rulesengine.web.settings import Settings
from rulesengine.web.standards import Standards
from rulesengine.web.workbench import routes as workbench
from tests.web.servers import errors_of

ROUTES = [*api.router.routes, *workbench.router.routes]
# Their bodies are not JSON.
TAKE_FILES = ("/workbench/schedule", "/workbench/parts", "/workbench/signers", "/workbench/revoked")


@pytest.mark.parametrize(
    ("method", "path", "name"),
    [
        (method, route.path, each.alias)
        for route in ROUTES
        for method in route.methods
        for each in route.dependant.query_params
        if "list" not in str(each.field_info.annotation)
    ],
)
def test_every_parameter_refuses_a_second_value(client, method, path, name):
    [error] = errors_of(client.request(method, f"{path}?{name}=a&{name}=b"))
    assert error["field"] == f"?{name}"
    assert "given 2 times" in error["cause"]


@pytest.mark.parametrize(
    "path", [each.path for each in ROUTES if "POST" in each.methods and each.path not in TAKE_FILES]
)
def test_every_body_refuses_a_key_given_twice(client, path):
    [route] = (each for each in ROUTES if each.path == path)
    needed = {
        each.alias: (*get_args(each.field_info.annotation), "json")[0]
        for each in route.dependant.query_params
        if each.field_info.is_required()
    }
    reply = client.post(path, params=needed, content='{"standard": "a", "standard": "b"}')
    assert "twice" in errors_of(reply)[0]["cause"]


@pytest.mark.parametrize("name", ["Authorization", "Sec-Fetch-Site"])
def test_a_header_that_is_read_refuses_a_second_value(client, name):
    [error] = errors_of(client.get("/v1/standards", headers=[(name, "a"), (name, "b")]), 400)
    assert f"`{name}` is given 2 times" in error["cause"]


def test_a_parameter_declared_as_a_list_keeps_every_value():
    app = create_app(Settings(), Standards(None))

    @app.get("/echo")
    def echo(rules: Annotated[list[str] | None, Query()] = None):
        return rules

    async def ask():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app), trust_env=False) as client:
            return await client.get("http://localhost/echo?rules=a&rules=b")

    # In a thread, since the browser's fixture may hold this one's event loop.
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(anyio.run, ask).result().json() == ["a", "b"]
