import json

import pytest
import yaml
from jsonschema import Draft202012Validator

import rulesengine
from rulesengine.designs.loading import open_design
from rulesengine.packs.library import load_pack
from rulesengine.schemas.design import design_schema
from rulesengine.schemas.pack import pack_schema
from rulesengine.schemas.result import result_schema
from tests.render.published_schemas import FOLDER, current_schemas
from tests.support import EXAMPLES, REGENERATE, ROOT, design

DESIGNS = sorted(EXAMPLES.glob("*.yaml"))
PACK_FILES = sorted(
    file
    for folder in (ROOT / "rules", EXAMPLES)
    for header in folder.glob("*/pack.yaml")
    for file in header.parent.glob("*.yaml")
)


def loaded(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))


def errors(schema, data):
    found = Draft202012Validator(schema).iter_errors(data)
    return [(error.json_path, error.message[:300]) for error in found]


def closed(schema):
    """The published schema allows for later keys. Today's must all be described."""
    if isinstance(schema, list):
        return [closed(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    more = {"additionalProperties": False} if "required" in schema else {}
    return {key: closed(each) for key, each in schema.items()} | more


def test_the_published_schemas_are_current_and_valid():
    published = {path.name: json.loads(path.read_bytes()) for path in FOLDER.glob("*.json")}
    is_current = published == current_schemas()
    assert is_current, f"Run `{REGENERATE}`."
    for name in ("pack", "result", "iec-tr-60890-2022"):
        Draft202012Validator.check_schema(published[f"{name}.schema.json"])


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.name)
def test_every_example_and_its_result_fit(path):
    data = loaded(path)
    assert errors(design_schema(open_design(path).pack()), data) == []
    assert errors(closed(result_schema()), rulesengine.check(path).to_dict()) == []


@pytest.mark.parametrize(
    "section",
    [
        {"ventilaton": {}},
        {"height": 2200},
        {"height": "2200"},
        {"height": "tall"},
        {"partitions": 1.5},
        {"partitions": -1},
        {"covered": ["bottom"]},
        {"tested_d": 1.2},
        {"tested_d": {"value": 1.2}},
        {"ventilation": {"filter": "perhaps"}},
        {"devices": {"sheet": "List"}},
        {"devices": ["Q1"]},
    ],
    ids=str,
)
def test_schema_and_check_refuse_the_same_mistakes(section):
    assert errors(design_schema(load_pack()), design(section))
    with pytest.raises(rulesengine.InputError):
        rulesengine.check(design(section))


@pytest.mark.parametrize(
    "section",
    [
        {"height": "2,2 м"},
        {"height": {"value": "86½ in", "evidence": "Drawing"}},
        {"ventilation": {"inlet": "300 cm2", "outlet": "360cm^2"}},
        {"ventilation": "none"},
        {"covered": "back"},
        {"loading": "80 %", "name": 1},
        {"tested_d": {"value": 1.2, "evidence": "Test report"}},
    ],
    ids=str,
)
def test_schema_and_check_accept_the_same_spellings(section):
    assert errors(design_schema(load_pack()), design(section)) == []
    assert rulesengine.check(design(section)).results


def test_a_design_with_no_folder_names_no_file():
    data = design({"devices": "devices.csv"})
    assert errors(design_schema(load_pack()), data) == []
    assert errors(design_schema(load_pack(), files=False), data)


def test_every_file_of_every_pack_fits():
    assert len(PACK_FILES) > 10
    found = {str(path): errors(pack_schema(), loaded(path)) for path in PACK_FILES}
    assert {path: each for path, each in found.items() if each} == {}


@pytest.mark.parametrize(
    "text",
    [
        "value: {}",
        "values: {a: {formla: x}}",
        "for sections: {rules: {a: {says: s, clause: '1', require: x, otherwise: {effect: warn}}}}",
        "rules: {a: {says: s, require: x, otherwise: {effect: fail}}}",
        "inputs: {a: {fields: {b: {type: number}}}}",
    ],
)
def test_mistakes_in_a_pack_do_not_fit(text):
    assert errors(pack_schema(), yaml.safe_load(text))


_SMALL_OUTLET = {"ventilation": {"inlet": "300 cm²", "outlet": "300 cm²", "filter": False}}


@pytest.mark.parametrize(
    ("data", "verdict"),
    [
        (design({"power_loss": "1.200 kW"}), "fail"),
        (design(site={"ambient": "55 °C", "ambient_peak": "60 °C"}), "not_applicable"),
        (design(statements=None), "incomplete"),
        ({}, "incomplete"),
        (
            design(
                _SMALL_OUTLET | {"power_loss": "400 W"},
                enclosure={"ip": "IP31"},
                further_verification={"outlet_ratio": "Test report"},
            ),
            "conditional",
        ),
    ],
)
def test_every_kind_of_result_fits(data, verdict):
    result = rulesengine.check(data).to_dict()
    assert result["verdict"] == verdict
    assert errors(closed(result_schema()), result) == []


def test_a_result_under_house_rules_fits(tmp_path):
    (tmp_path / "pack.yaml").write_text(
        "id: house\ntitle: House\nversion: 1\ncompany: Example Ltd\nremove: [ambient_range]\n",
        encoding="utf-8",
    )
    result = rulesengine.check(design(), rules=tmp_path).to_dict()
    assert result["house_rules"]["changes"]
    assert errors(closed(result_schema()), result) == []


def test_the_command_prints_each_schema(run):
    assert run("rules", "schema").json() == design_schema(load_pack())
    assert run("rules", "schema", "pack").json() == pack_schema()
    assert run("rules", "schema", "result").json() == result_schema()
    other = run("rules", "schema", "--standard", "iec-62610-5:2016").json()
    assert "cabinet" in other["properties"]
