"""The routes under /v1. `description.py` says what each takes and gives."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query
from starlette.requests import Request
from starlette.responses import Response

from rulesengine.render.translations import Language
from rulesengine.results.result import Trace, standard_dict
from rulesengine.schemas.design import design_schema
from rulesengine.schemas.pack import pack_schema
from rulesengine.schemas.result import result_schema
from rulesengine.web import jobs, parameters
from rulesengine.web.description import describe, operation
from rulesengine.web.replies import json_reply
from rulesengine.web.transport import response_of
from rulesengine.web.work import Work
from rulesengine.workflows.questions import Direction

router = APIRouter(dependencies=[Depends(parameters.refuse_unknown)])

_REPORTS = tuple(jobs.MEDIA_TYPES.values())

Standard = Annotated[
    str, Query(description="A standard's id. It goes before the one that the design names.")
]
SecondGate = Annotated[
    bool, Query(description="Have durable-rules decide every rule again, where it is installed.")
]


@router.get("/openapi.json", include_in_schema=False)
def openapi(request: Request, work: Work) -> Response:
    return response_of(json_reply(describe(router.routes, work.settings, work.standards)))


@router.get("/v1/standards", **operation(gives="Standards"))
def standards(work: Work) -> Response:
    """The standards that this server checks by."""
    offered = work.standards
    entries = [
        {**standard_dict(pack), "version": pack.header.version, "says": pack.header.says}
        | {"id": pack.header.id, "default": pack.header.id == offered.default}
        for pack in offered.packs()
    ]
    return response_of(json_reply({"standards": entries}))


@router.get("/v1/schemas/design", **operation(gives="Schema"))
def schema_of_design(
    work: Work,
    standard: Annotated[str, Query(description="A standard's id.")] = "",
    supplement: Annotated[list[str] | None, Query(description="A supplement's id.")] = None,
) -> Response:
    """The JSON Schema of a design under one standard."""
    return response_of(
        json_reply(design_schema(work.standards.pack(standard, supplement or ()), files=False))
    )


@router.get("/v1/schemas/result", **operation(gives="Schema"))
def schema_of_result() -> Response:
    """The JSON Schema of a result."""
    return response_of(json_reply(result_schema()))


@router.get("/v1/schemas/pack", **operation(gives="Schema"))
def schema_of_pack() -> Response:
    """The JSON Schema of a pack's files."""
    return response_of(json_reply(pack_schema()))


@router.post("/v1/check", **operation(takes="Design", gives="Result"))
async def check(
    work: Work,
    standard: Standard = "",
    second_gate: SecondGate = False,
    trace: Annotated[Trace, Query(description="Every step, or only the relevant ones.")] = "full",
) -> Response:
    """Checks a design. The status is 200 for every verdict, so read `verdict`."""
    return await work.run(standard=standard, second_gate=second_gate, trace=trace)


@router.post("/v1/solve", **operation(takes="Design", gives="Solution"))
async def solve(
    work: Work,
    field: Annotated[str, Query(alias="for", description="A field's name or path.")],
    find: Annotated[Direction | None, Query(description="Which limit to look for.")] = None,
    standard: Standard = "",
) -> Response:
    """Finds how far one field can go with the design still within limits."""
    return await work.run(for_=field, find=find, standard=standard)


@router.post("/v1/compare", **operation(takes="Design", gives="Comparison"))
async def compare(work: Work, standard: Standard = "") -> Response:
    """Checks a design under every edition of its standard, and says where they differ."""
    return await work.run(standard=standard)


@router.post("/v1/record", **operation(takes="Design", gives="Record"))
async def record(work: Work, standard: Standard = "", second_gate: SecondGate = False) -> Response:
    """Makes a design's record. Keep its bytes: written out afresh, it may lose its digest."""
    return await work.run(standard=standard, second_gate=second_gate)


@router.post("/v1/report", **operation(takes="Record", or_files=_REPORTS, gives=_REPORTS))
async def report(
    work: Work,
    format: Literal["pdf", "html"] = "pdf",
    detail: Literal["full", "short"] | None = None,
    language: Language | None = None,
) -> Response:
    """Makes the report of a record. A record that does not verify is refused."""
    return await work.run(format=format, detail=detail, language=language)


@router.post("/v1/verify", **operation(takes="Record", or_files=_REPORTS, gives="Verification"))
async def verify(work: Work, second_gate: SecondGate = False) -> Response:
    """Recomputes a record, and checks a report's pages. The status is 200, so read `ok`."""
    return await work.run(second_gate=second_gate)
