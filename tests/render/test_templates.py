"""The kinds of design that a pack offers to start from."""

import pytest

from rulesengine.packs.library import load_pack
from rulesengine.presentation.templates import templates_of
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.startup import catalogue_of
from tests.support import assert_problem, problems_of, write_pack

HEADER = "id: own\ntitle: Own\nversion: 1\nextends: iec-tr-60890:2022\n"


def own(folder, template):
    body = f"presentation:\n  templates:\n    Box: {{says: A box., {template}}}\n"
    return load_pack("own", [write_pack(folder, body, HEADER)])


def test_each_kind_is_offered_once_under_its_own_standard():
    standards = [each["standard"] for each in catalogue_of(Standards(None))["templates"]]
    assert standards == [*["iec-tr-60890:2022"] * 3, *["heat-balance"] * 2]


def test_a_packs_own_kinds_replace_its_parents(tmp_path):
    [box] = templates_of(own(tmp_path, "fills: {site.sun: no, sections.covered: [rear, top]}"))
    assert box.fills == {"site.sun": "false", "sections.covered": ["rear", "top"]}


@pytest.mark.parametrize(
    ("template", "cause"),
    [
        ("fills: {statements.even_losses: true}", "only a person can state"),
        ("fills: {sections.wiring_length: 0 m}", "only a person can state"),
        ("fills: {site.ambient: 35}", "no unit"),
        ("fills: {site.ambiant: 35 °C}", "site.ambiant"),
        ("columns: {sections.devices: [tag, watts]}", "`watts` is not a field"),
    ],
)
def test_a_fault_is_named_at_its_line(tmp_path, template, cause):
    [problem] = problems_of(templates_of, own(tmp_path, template))
    assert_problem(problem, cause, line=3)
