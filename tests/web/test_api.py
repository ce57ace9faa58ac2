import io
import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import jsonschema
import pytest
from pypdf import PdfReader

import rulesengine
from tests.support import EXAMPLES, design
from tests.web.servers import client_of, errors_of

RISE = "sections[a].rise_top"
VERDICTS = {
    "pass": design(),
    "fail": design({"power_loss": "600 W"}),
    "incomplete": design(statements=None),
    "not_applicable": design(enclosure={"coating": "none"}),
    "conditional": design(
        {
            "ventilation": {"inlet": "300 cm²", "outlet": "300 cm²", "filter": False},
            "power_loss": "400 W",
        },
        enclosure={"ip": "IP31"},
    ),
}


def rise_at(watts):
    """Example 1 gives 18.2349 K at 300 W, and a closed enclosure's rise goes with P^0.804."""
    return 18.23486 * (watts / 300) ** 0.804


@pytest.fixture
def described(client):
    """Posts, and holds the reply to what /openapi.json says of it."""
    document = client.get("/openapi.json").json()

    def post(path, **request):
        reply = client.post(path, **request)
        answer = document["paths"][path]["post"]["responses"][str(reply.status_code)]
        schema = answer["content"]["application/json"]["schema"]
        jsonschema.Draft202012Validator(document | schema).validate(reply.json())
        named = document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
        assert reply.json().keys() <= named["properties"].keys()
        return reply

    return post


@pytest.mark.parametrize("verdict", VERDICTS)
def test_every_verdict_is_status_200_and_the_librarys_result(described, verdict):
    reply = described("/v1/check", json=VERDICTS[verdict])
    assert (reply.status_code, reply.json()["verdict"]) == (200, verdict)
    assert reply.json() == rulesengine.check(VERDICTS[verdict]).to_dict()


def test_a_withheld_number_is_nowhere_in_the_reply(client):
    reply = client.post("/v1/check", json=VERDICTS["not_applicable"])
    assert RISE not in reply.json()["results"]
    assert "18.23" not in reply.text


def test_bad_input_lists_every_error_with_its_field(described):
    bad = design({"height": "2200", "ventilaton": {}}, site={"sun": "perhaps"})
    errors = errors_of(described("/v1/check", json=bad))
    fields = {"site.sun", "sections[a].height", "sections[a].ventilaton"}
    assert {error["field"] for error in errors} == fields
    assert all(error["cause"] and error["mend"] for error in errors)


@pytest.mark.parametrize(
    "route", ["/v1/check", "/v1/verify", "/workbench/view", "/workbench/tables"]
)
@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"name: yaml",
        b"[]",
        b'{"name": "a", "name": "b"}',
        b'{"name": NaN}',
        b'{"name": -Infinity}',
        b'{"name": "\\ud800"}',
        b'{"\\udfff": 1}',
        b'{"name": "\xed\xa0\x80"}',
        b'{"name": "\xff"}',
        b'{"project": ' + b"[" * 40 + b"]" * 40 + b"}",
        b"[" * 50_000,
    ],
    ids=lambda body: ascii(body[:24]),
)
def test_a_malformed_body_is_422(client, route, body):
    assert errors_of(client.post(route, content=body))


def test_a_number_of_any_length_is_an_error_at_its_field(client):
    body = json.dumps(design({"partitions": 7})).replace(": 7", ": " + "7" * 5000)
    [error] = errors_of(client.post("/v1/check", content=body))
    assert error["field"] == "sections[a].partitions"


def test_the_query_names_the_standard_before_the_design_does(client):
    named = design(standard="iec-tr-60890:2022")
    reply = client.post("/v1/check?standard=GOST 35224-2024", json=named)
    assert reply.json()["standard"] == "gost-35224:2024"
    [error] = errors_of(client.post("/v1/check?standard=other", json=named))
    assert error["field"] == "standard"
    assert "iec-tr-60890:2022" in error["mend"]


def test_a_bad_parameter_is_named(client):
    [error] = errors_of(client.post("/v1/solve", json=design()))
    assert error["field"] == "?for"
    [error] = errors_of(client.post("/v1/report?format=doc", content=b"{}"))
    assert error["field"] == "?format"


def test_a_misspelt_parameter_is_not_passed_over(client):
    [error] = errors_of(client.post("/v1/check?standrad=gost-35224:2024", json=design()))
    assert (error["field"], error["mend"]) == ("?standrad", "Did you mean `standard`?")


def test_a_request_cannot_make_the_server_read_a_file(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    schedule = tmp_path / "devices.csv"
    schedule.write_text("tag,loss\nPRIVATE,5 W\n", encoding="utf-8")
    (tmp_path / "design.json").write_text(json.dumps(design(name="PRIVATE")), encoding="utf-8")
    bodies = [
        str(tmp_path / "design.json"),
        design({"devices": str(schedule)}),
        design({"devices": "devices.csv"}),
        design({"devices": {"file": "devices.csv"}}),
        design(devices="devices.csv"),
        design({"devices": [{"part_number": "PART"}]}, catalogue="devices.csv"),
        design(standard=str(EXAMPLES / "house-rules")),
    ]
    for route in ("/v1/check", "/v1/compare", "/v1/record", "/v1/solve?for=power_loss"):
        for body in bodies:
            reply = client.post(route, json=body)
            assert errors_of(reply)
            assert "PRIVATE" not in reply.text
    for body in bodies[1:]:
        view = client.post("/workbench/view", json=body)
        tables = client.post("/workbench/tables", json={"design": body, "files": {}})
        assert view.json()["errors"] and errors_of(tables)
        assert "PRIVATE" not in view.text + tables.text
    assert errors_of(client.get("/static/..%2Froutes.py"), 404)


def test_32_clients_at_once_each_get_their_own_answer(client):
    together = Barrier(32)

    def ask(number):
        watts = 100 + 10 * number
        together.wait()
        for _ in range(3):
            own = design({"power_loss": f"{watts} W"}, name=f"client {number}")
            result = client.post("/v1/check", json=own).json()
            assert result["name"] == f"client {number}"
            assert result["results"][RISE]["value"] == pytest.approx(rise_at(watts), abs=1e-4)
            assert result["verdict"] == ("pass" if rise_at(watts) <= 20 else "fail")

    with ThreadPoolExecutor(32) as pool:
        list(pool.map(ask, range(32)))


def test_a_large_design_is_checked_in_another_process_alike(client):
    devices = [{"tag": f"Q{n}", "fixed_loss": "1 W", "description": "x" * 300} for n in range(300)]
    reply = client.post("/v1/check", json=design({"power_loss": None, "devices": devices}))
    assert reply.json()["results"][RISE]["value"] == pytest.approx(rise_at(300), abs=1e-4)
    devices[7]["fixed_loss"] = "1"
    [error] = errors_of(client.post("/v1/check", json=design({"devices": devices})))
    assert error["field"] == "sections[a].devices[Q7].fixed_loss"


def test_standards_and_their_schemas(client):
    standards = client.get("/v1/standards").json()["standards"]
    assert [each["id"] for each in standards if each["default"]] == ["iec-tr-60890:2022"]
    assert len(standards) == 5
    jsonschema.validate(design(), client.get("/v1/schemas/design").json())
    cabinet = client.get("/v1/schemas/design?standard=iec-62610-5:2016").json()
    assert "heat_load" in cabinet["properties"]
    assert "rules" in client.get("/v1/schemas/pack").json()["properties"]
    result = client.post("/v1/check", json=design()).json()
    jsonschema.validate(result, client.get("/v1/schemas/result").json())


def test_solve(described):
    limit = described("/v1/solve", params={"for": "power_loss"}, json=design()).json()["limit"]
    most = 300 * (20 / rise_at(300)) ** (1 / 0.804)
    assert most - 1 < limit["value"] <= most
    for each in VERDICTS.values():
        assert described("/v1/solve", params={"for": "ambient"}, json=each).status_code == 200
    assert errors_of(described("/v1/solve", params={"for": "nothing"}, json=design()))


@pytest.mark.parametrize("verdict", ["pass", "not_applicable"])
def test_compare(described, verdict):
    editions = described("/v1/compare", json=VERDICTS[verdict]).json()["editions"]
    assert (editions[0]["standard"], editions[0]["verdict"]) == ("iec-tr-60890:2022", verdict)
    assert {each["standard"] for each in editions[1:]} == {"iec-tr-60890:2014", "gost-35224:2024"}


def test_a_record_verifies_and_has_a_report(client, described):
    record = described("/v1/record", json=design(name="Board 7")).content
    found = described("/v1/verify", content=record).json()
    assert (found["ok"], found["verdict"], found["name"]) == (True, "pass", "Board 7")
    pdf = client.post("/v1/report", content=record)
    assert pdf.headers["content-type"] == "application/pdf"
    assert "18.2" in PdfReader(io.BytesIO(pdf.content)).pages[0].extract_text()
    assert found["digest"][7:] in client.post("/v1/report?format=html", content=record).text
    short = client.post("/v1/report?detail=short", content=record).content
    assert len(PdfReader(io.BytesIO(short)).pages) < len(PdfReader(io.BytesIO(pdf.content)).pages)


def test_an_edited_record_has_no_verdict_and_no_report(client, described):
    record = client.post("/v1/record", json=VERDICTS["fail"]).text
    edited = record.replace('"verdict": "fail"', '"verdict": "pass"')
    found = described("/v1/verify", content=edited).json()
    assert (found["ok"], found["verdict"]) == (False, None)
    assert "does not verify" in errors_of(client.post("/v1/report", content=edited))[0]["cause"]


def test_house_rules_are_read_once_and_trusted_only_by_their_own_server(client, tmp_path):
    rules = shutil.copytree(EXAMPLES / "house-rules", tmp_path / "rules")
    expected = rulesengine.check(design(), rules=rules).to_dict()
    with client_of(rules) as own:
        shutil.rmtree(rules)
        assert own.post("/v1/check", json=design()).json() == expected
        editions = own.post("/v1/compare", json=design()).json()["editions"]
        assert all("house_rules" in each for each in editions)
        assert "house_rules" in own.post("/v1/solve?for=power_loss", json=design()).json()
        assert (
            "Example Ltd" in own.post("/workbench/view", json=design()).json()["summary"]["title"]
        )
        record = own.post("/v1/record", json=design()).content
        assert own.post("/v1/verify", content=record).json()["ok"]
        assert (
            "never released" in own.post("/workbench/audit", content=record).json()["cautions"][0]
        )
    elsewhere = client.post("/v1/verify", content=record).json()
    assert (elsewhere["ok"], elsewhere["replay"]) == (False, "not_run")


def test_the_relevant_trace_can_be_asked_for(described):
    steps = described("/v1/check", json=design(), params={"trace": "relevant"}).json()["steps"]
    assert steps.keys() == rulesengine.check(design()).to_dict(trace="relevant")["steps"].keys()
    assert described("/v1/check", json=design(), params={"trace": "some"}).status_code == 422
