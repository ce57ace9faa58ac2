"""Customers' house rules use the names of the shipped packs, so a released name never goes."""

from pathlib import Path

import pytest
import yaml

from rulesengine import check
from rulesengine.packs.library import load_pack
from rulesengine.packs.nodes import Check, Field, Reuse, Rule, Value
from tests.support import design, write_pack

RELEASED = yaml.safe_load(
    (Path(__file__).parent / "data" / "released_names.yaml").read_text(encoding="utf-8")
)
KINDS = {"inputs": Field, "values": Value, "rules": Rule, "checks": Check, "reuse": Reuse}
# Formulas read it as before. Its input is `stated_law`.
MOVED = {("sections.devices", "inputs", "loss_law"): ("sections.devices", "values", "loss_law")}


@pytest.mark.parametrize("standard", RELEASED)
def test_every_released_name_is_still_there_in_its_scope(standard):
    pack = load_pack(standard)
    present = {("", "tables", name) for name in pack.tables} | {
        (node.scope.path, kind, node.name)
        for node in pack.nodes()
        for kind, sort in KINDS.items()
        if isinstance(node, sort)
    }
    released = {
        (scope, kind, name)
        for scope, kinds in RELEASED[standard].items()
        for kind, names in kinds.items()
        for name in names.split()
    }
    assert released
    assert sorted({MOVED.get(each, each) for each in released} - present) == []


@pytest.mark.parametrize("device", [{"loss": "1 W"}, {"fixed_loss": "1 W"}])
def test_house_rules_read_every_devices_loss_law(tmp_path, device):
    body = """
    for sections.devices:
      rules:
        square: {says: S., clause: "1", require: loss_law == "square", otherwise: {effect: fail}}
    """
    header = "id: h\ntitle: H\nversion: 1\ncompany: C\napplies_to: [iec-tr-60890:2022]\n"
    rules = write_pack(tmp_path, body, header)
    for law, verdict in (({}, "pass"), ({"loss_law": "linear"}, "fail")):
        assert check(design({"devices": [device | law]}), rules=rules).verdict == verdict


def test_house_rules_still_give_their_defaults_to_inputs_that_became_optional(tmp_path):
    body = """
    amend: {site.altitude: {default: 2500 m}}
    for sections.devices:
      amend: {loss_law: {default: linear}}
    """
    rules = write_pack(tmp_path, body, "id: own\ntitle: Own\nversion: 1\ncompany: Own\n")
    device = {"loss": "40 W", "rated_current": "100 A", "current": "50 A"}
    steps = check(design({"devices": [device]}), rules=rules).to_dict()["steps"]
    assert steps["sections[a].devices[1].total_loss"]["value"] == 20
    assert steps["site.altitude"]["value"] == 2500
