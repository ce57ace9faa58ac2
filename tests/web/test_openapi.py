import json
import os
import subprocess
import sys

import jsonschema

from tests.support import ROOT


def test_the_description_lists_the_api_and_nothing_of_the_workbench(client):
    posts = ["check", "compare", "record", "report", "solve", "verify"]
    gets = ["schemas/design", "schemas/pack", "schemas/result", "standards"]
    paths = client.get("/openapi.json").json()["paths"]
    expected = {f"/v1/{name}": ["post" if name in posts else "get"] for name in posts + gets}
    assert {path: list(methods) for path, methods in paths.items()} == expected


def test_the_descriptions_examples_fit_it_and_are_accepted(client):
    document = client.get("/openapi.json").json()
    schema = document["components"]["schemas"]["Design"]
    assert len(schema["examples"]) >= 5
    for example in schema["examples"]:
        jsonschema.Draft202012Validator(document | schema).validate(example)
        assert client.post("/v1/check", json=example).status_code == 200


def test_schemathesis_finds_no_5xx_and_no_undescribed_reply(address, client, tmp_path):
    # The first answer loads every pack, and schemathesis waits only ten seconds for it.
    client.get("/openapi.json")
    checks = "not_a_server_error,status_code_conformance,content_type_conformance"
    command = [
        *(sys.executable, "-X", "utf8", "-m", "schemathesis.cli", "run", f"{address}/openapi.json"),
        *("--checks", f"{checks},response_schema_conformance", "--phases", "examples,fuzzing"),
        *("--seed", "1", "--max-examples", "10", "--request-timeout", "120"),
        *("--suppress-health-check", "all", "--generation-database", "none"),
        *("--report", "har", "--report-har-path", "calls.har"),
    ]
    hooks = {"SCHEMATHESIS_HOOKS": "tests.web.valid_requests", "PYTHONPATH": str(ROOT)}
    ran = subprocess.run(
        command, cwd=tmp_path, env=os.environ | hooks, capture_output=True, encoding="utf-8"
    )
    assert ran.returncode == 0, ran.stdout[-6000:] + ran.stderr
    assert "Tested: 10" in ran.stdout
    calls = json.loads((tmp_path / "calls.har").read_bytes())["log"]["entries"]
    for route in ("check", "solve", "report", "verify"):
        own = [each["response"]["status"] for each in calls if route in each["request"]["url"][:40]]
        assert own.count(200) > len(own) / 2, (route, own)
