import json
import re

import pytest
import yaml
from jsonschema import validate

from rulesengine.packs.library import shipped_ids


def named_schema(path):
    first_line = path.read_text(encoding="utf-8").splitlines()[0]
    return path.parent / first_line.removeprefix("# yaml-language-server: $schema=")


@pytest.mark.parametrize("standard", shipped_ids())
def test_the_template_fits_the_schema_beside_it_and_can_be_checked(run, tmp_path, standard):
    path = tmp_path / "new.yaml"
    assert run("init", path, "--standard", standard).code == 0
    validate(yaml.safe_load(path.read_bytes()), json.loads(named_schema(path).read_bytes()))
    checked = run("check", path, "--format", "json")
    assert checked.err == ""
    assert checked.json()["standard"] == standard


def test_the_template_vouches_for_nothing(run, tmp_path):
    run("init", tmp_path / "new.yaml")
    result = run("check", tmp_path / "new.yaml", "--format", "json").json()
    assert result["verdict"] == "incomplete"
    assert all(path.startswith("statements.") for path in result["missing"])


def test_every_optional_field_can_be_switched_on_as_the_template_says(run):
    text = run("init", "-").out.split("\n\n", 1)[1]
    data = yaml.safe_load(re.sub("(?m)^# ", "", text))
    validate(data, run("rules", "schema").json())
    assert data["sections"][0]["ventilation"]["inlet"] == "300 cm²"
    assert "loss_per_pole" in data["sections"][0]["devices"][0]


def test_nothing_is_overwritten_and_designs_share_a_schema(run, tmp_path):
    mine = tmp_path / "iec-tr-60890-2022.schema.json"
    mine.write_text("mine", encoding="utf-8")
    first, second = tmp_path / "a.yaml", tmp_path / "b.yaml"
    assert [run("init", path).code for path in (first, second, first, mine)] == [0, 0, 2, 2]
    assert mine.read_text(encoding="utf-8") == "mine"
    assert named_schema(first) == named_schema(second) != mine
    assert len(list(tmp_path.iterdir())) == 4


def test_a_json_file_gets_json(run, tmp_path):
    run("init", tmp_path / "new.json")
    data = json.loads((tmp_path / "new.json").read_bytes())
    validate(data, json.loads((tmp_path / data["$schema"]).read_bytes()))
    assert run("check", tmp_path / "new.json").code == 4
