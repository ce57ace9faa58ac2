import pytest

from rulesengine import check
from rulesengine.designs.loading import open_design
from rulesengine.documents.problems import ReadingError
from rulesengine.results.items import stated
from rulesengine.results.paths import find_fields
from tests.support import EXAMPLES, design


def facts_of(source):
    opened = open_design(source)
    return opened.facts(opened.pack())


def paths(source, typed):
    return [target.path for target in find_fields(stated(facts_of(source)), typed)]


def row(*names):
    data = design()
    data["sections"] = [data["sections"][0] | {"name": name} for name in names]
    return data


BOARD = EXAMPLES / "main-board.yaml"


@pytest.mark.parametrize(
    ("typed", "path"),
    [
        ("site.ambient", "site.ambient"),
        ("Ambient Peak", "site.ambient_peak"),
        ("sections[incomer].power_loss", "sections[incomer].power_loss"),
        (" Sections[ INCOMER ]. power-loss ", "sections[incomer].power_loss"),
        ("sections[2].width", "sections[feeders].width"),
        ("feeders.height", "sections[feeders].height"),
        ("feeders.inlet", "sections[feeders].ventilation.inlet"),
        ("controls.airflow", "sections[controls].fan.airflow"),
        ("Q1.current", "sections[feeders].devices[Q1].current"),
        ("devices[A1].height", "sections[controls].devices[A1].height"),
        ("sections[2].devices[3].loss", "sections[feeders].devices[Q3].loss"),
        ("sections[1].hot_unit.power_loss", "sections[incomer].hot_unit.power_loss"),
    ],
)
def test_a_path_names_one_field(typed, path):
    assert paths(BOARD, typed) == [path]


@pytest.mark.parametrize(
    ("typed", "cause", "hint"),
    [
        ("power_loss", "several fields", "`sections[*].power_loss`"),
        ("current", "several fields", "`supply.current`"),
        ("B1.length", "several fields", "sections[feeders].busbars[B1].length"),
        ("site.ambiant", "not a field", "`ambient`"),
        ("site.width", "not a field of this design", "sections[incomer].width"),
        ("sections[incomr].width", "no `incomr` among its sections", "`incomer`"),
        ("sections[4].width", "no `4` among its sections", "feeders"),
        ("sections[0].width", "no `0`", "feeders"),
        ("sections[Q1].loss", "no `Q1` among its sections", "feeders"),
        ("sections[1].ventilation", "not a single value", "inlet"),
        ("rise_top", "not a field", ""),
        ("", "not a field", ""),
        ("[[[", "not a field", ""),
    ],
)
def test_a_bad_path_is_explained(typed, cause, hint):
    with pytest.raises(ReadingError) as raised:
        paths(BOARD, typed)
    assert cause in raised.value.cause
    assert hint in raised.value.hint


def test_a_star_names_every_item_even_those_without_the_group():
    names = ("incomer", "feeders", "controls")
    assert paths(BOARD, "sections[*].inlet") == [f"sections[{n}].ventilation.inlet" for n in names]


def test_a_name_goes_before_a_position_and_may_hold_any_sign():
    data = row("2", "+A.1[x]", "b", "B")
    assert paths(data, "sections[2].width") == ["sections[2].width"]
    assert paths(data, "sections[+A.1[x]].width") == ["sections[+A.1[x]].width"]
    assert paths(data, "sections[B].width") == ["sections[B].width"]


@pytest.mark.parametrize(
    "typed",
    ["sections[2].width", "Sections[ FEEDERS ].width", "feeders.width", "sections[feeders].width"],
)
def test_every_command_takes_the_same_paths(run, typed):
    path = "sections[feeders].width"
    assert run("explain", BOARD, typed).out.startswith(f"{path} = ")
    assert run("solve", BOARD, "--for", typed, "--format", "json").json()["field"] == path


def test_explain_takes_a_position_at_any_depth():
    assert (
        check(BOARD).explain("sections[3].devices[1].air").startswith("sections[controls].devices[")
    )
