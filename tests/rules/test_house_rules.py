"""The example house rules, and how any overlay is told from the plain standard."""

import shutil

import pytest

from tests.support import EXAMPLES, design

HOUSE_RULES = EXAMPLES / "house-rules"
EDITIONS = ["iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"]
CHANGES = {
    "removed": "remove: [wall_construction]",
    "amended": "amend: {wall_construction: {require: 'enclosure.wall != \"insulated\"'}}",
    "replaced": (
        "replace: {wall_construction: {says: Any wall will do., clause: DR-3, require: 'true', "
        "otherwise: {effect: refuse}}}"
    ),
}


@pytest.mark.parametrize("standard", EDITIONS)
def test_they_fail_a_board_that_the_standard_passes_and_change_no_number(run, standard):
    command = ("check", EXAMPLES / "main-board.yaml", "--standard", standard, "--format", "json")
    plain, strict = run(*command).json(), run(*command, "--rules", HOUSE_RULES).json()
    assert (plain["verdict"], strict["verdict"]) == ("pass", "fail")
    assert strict["results"] == plain["results"]
    # Q0 carries 560 A of its 630 A.
    step = strict["steps"]["sections[incomer].devices[Q0].device_reserve"]
    assert step["outcome"] == "violated"
    assert (step["clause"], step["basis"]) == ("Example Ltd, DR-1", "user")
    assert all(strict["steps"][key] == step for key, step in plain["steps"].items())


@pytest.mark.parametrize("standard", EDITIONS)
@pytest.mark.parametrize(("limit", "code"), [("60 °C", 0), ("57 °C", 1)])
def test_they_want_5_k_of_margin(run, saved, standard, limit, code):
    """Example 1 reaches 53.2 °C, or about 54 °C by the 2014 charts."""
    command = ("check", saved(design({"max_air_temperature": limit})), "--standard", standard)
    assert run(*command).code == 0
    strict = run(*command, "--rules", HOUSE_RULES)
    assert strict.code == code
    assert "house rules of Example Ltd" in strict.out
    assert ("Example Ltd, DR-2" in strict.out) == bool(code)


@pytest.mark.parametrize("standard", EDITIONS)
@pytest.mark.parametrize("action", CHANGES)
def test_a_change_to_the_standard_is_declared(run, saved, tmp_path, standard, action):
    overlay = shutil.copytree(HOUSE_RULES, tmp_path / "overlay")
    (overlay / "walls.yaml").write_text(CHANGES[action], encoding="utf-8")
    data = design({"max_air_temperature": "70 °C"}, enclosure={"wall": "air_gap"})
    command = ("check", saved(data), "--standard", standard)
    assert run(*command).code != 0

    changed = run(*command, "--rules", overlay)
    assert changed.code == 0
    text = " ".join(changed.out.split())
    assert "not the plain standard" in text.lower()
    assert "wall_construction" in text
    result = run(*command, "--rules", overlay, "--format", "json").json()
    change = {"action": action, "kind": "rule", "name": "wall_construction"}
    assert result["house_rules"]["changes"] == [change]
    if action != "removed":
        assert result["steps"]["wall_construction"]["clause"].startswith("Example Ltd, ")


@pytest.mark.parametrize(("heading", "code"), [("calculation rise", 1), ("calculation rises", 2)])
def test_a_rule_under_a_misspelt_heading_is_never_passed_over(run, saved, tmp_path, heading, code):
    overlay = shutil.copytree(HOUSE_RULES, tmp_path / "overlay")
    rule = "{says: Never., clause: DR-3, require: 'false', otherwise: {effect: fail}}"
    (overlay / "more.yaml").write_text(f"{heading}: {{rules: {{never: {rule}}}}}", encoding="utf-8")
    ran = run("check", saved(design({"max_air_temperature": "70 °C"})), "--rules", overlay)
    assert ran.code == code
    assert ("Did you mean `rise`?" in ran.err) == (code == 2)
