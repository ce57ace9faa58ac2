"""Puts the server together."""

from fastapi import Depends, FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from rulesengine.documents.problems import InputError, Problem
from rulesengine.web import api, parameters
from rulesengine.web.guards import Guards
from rulesengine.web.replies import error_reply, refusal_reply
from rulesengine.web.settings import Settings
from rulesengine.web.standards import Standards
from rulesengine.web.transport import response_of
from rulesengine.web.uploads import Uploads
from rulesengine.web.work import Workers
from rulesengine.web.workbench import routes as workbench


def create_app(settings: Settings, standards: Standards) -> FastAPI:
    app = FastAPI(
        # FastAPI's own pages load their scripts from the internet.
        openapi_url=None,
        redirect_slashes=False,
        dependencies=[Depends(parameters.refuse_repeated)],
        exception_handlers={
            InputError: _bad_input,
            RequestValidationError: _bad_parameters,
            HTTPException: _refused,
            Exception: _internal_error,
        },
    )
    app.state.workers = Workers(settings, standards)
    app.include_router(api.router)
    app.include_router(workbench.router)
    app.add_middleware(Guards, settings=settings)
    app.add_middleware(Uploads, settings=settings)
    return app


async def _bad_input(_: Request, error: InputError) -> Response:
    return response_of(error_reply(422, error.problems))


async def _bad_parameters(_: Request, error: RequestValidationError) -> Response:
    problems = (
        Problem(each["msg"][0].lower() + each["msg"][1:], field=f"?{each['loc'][1]}")
        for each in error.errors()
    )
    return response_of(error_reply(422, problems))


async def _refused(_: Request, error: HTTPException) -> Response:
    is_lost = error.status_code in (404, 405)
    cause = error.detail.lower() if is_lost else error.detail
    hint = "`/openapi.json` lists the routes." if is_lost else ""
    return response_of(refusal_reply(error.status_code, cause, hint, error.headers))


async def _internal_error(_: Request, error: Exception) -> Response:
    hint = "This is a fault in rulesengine. Please report it, with the server's log."
    return response_of(refusal_reply(500, f"internal error: {type(error).__name__}", hint))
