import pytest

from rulesengine import check
from tests.support import EXAMPLES, assert_problem, design, problems_of

EXAMPLE = (EXAMPLES / "annex-a-example-1.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("power_loss:", "Power Loss:"),
        ("max_air_temperature:", "MAX-AIR-TEMPERATURE:"),
        ("both_sides", "Both sides"),
        ("ambient: 35 °C", "ambient: 35,0 °C"),
        ("covered: []", "covered: none"),
        ("partitions: 0", "partitions: 00\n    ventilation: none\n    devices:"),
        ("sun: false", "sun: No"),
        ("even_losses: true", "even_losses: {value: yes, evidence: Layout 4}"),
        ("iec-tr-60890:2022", "IEC TR 60890:2022"),
        ("name: Annex", "---\nformat: 1\nproject: Depot\nname: Annex"),
        ("    depth: 500 mm", "    <<: {depth: 500 mm, width: 9 m}"),
    ],
)
def test_the_same_design_typed_another_way(saved, old, new):
    assert old in EXAMPLE
    result = check(saved(EXAMPLE.replace(old, new)))
    assert (result.verdict, result.results) == ("pass", check(saved(EXAMPLE)).results)


def test_scalars_stay_text(saved):
    result = check(saved(EXAMPLE.replace("name: single", "name: 010")))
    assert "sections[010].k" in result.results


@pytest.mark.parametrize(
    ("old", "new", "cause", "field", "line", "hint"),
    [
        ("    covered:", "    ventilaton: {}\n    covered:", "not a known field", "sections[single].ventilaton", 13, "`ventilation`"),
        ("    covered:", "    width: 2 m\n    covered:", "given twice (first on line 11)", None, 13, "Remove"),
        ("    covered:", "    Width: 2 m\n    covered:", "given twice", "sections[single].Width", 13, "Remove"),
        ("    covered:", "    ip: IP31\n    covered:", "not a known field", "sections[single].ip", 13, "under `enclosure`"),
        ("2200 mm", "2.2 mm", "`2.2 mm` is not possible", "sections[single].height", 10, "unit"),
        ("2200 mm", "2200 m", "`2200 m` is not possible", "sections[single].height", 10, "unit"),
        ("2200 mm", "2200", "has no unit", "sections[single].height", 10, "`2200 mm`"),
        ("2200 mm", "[2,2 m]", "found a list", "sections[single].height", 10, ""),
        ("300 W", "-300 W", "the least is 0 W", "sections[single].power_loss", 15, ""),
        ("160 A", "1,600 A", "two ways", "supply.current", 5, "`1600 A`"),
        ("partitions: 0", "partitions: 1.5", "not a whole number", "sections[single].partitions", 14, ""),
        ("covered: []", "covered: [raer]", "not one of the choices", "sections[single].covered", 13, "`rear`"),
        ("steel", "steel, ip: IP7", "not a valid code", "enclosure.ip", 6, "IP31"),
        ("sun: false", "sun: maybe", "neither true nor false", "site.sun", 4, ""),
        ("sun: false", "sun:false", "not a known field", None, 4, "space after the colon"),
        ("ambient_peak: 40", "ambient_peak: 30", "peak is below", "site.ambient_peak", 4, ""),
        ("    covered:", "    tested_d: 1.1\n    covered:", "needs evidence", "sections[single].tested_d", 13, "evidence:"),
        ("  - name", "    name", "expected a list", "sections", 9, "`- `"),
        ("60890:2022\nsite", "60890:2099\nsite", "not a known standard", "standard", 3, "iec-tr-60890:2022"),
        ("name: Annex", "format: 2\nname: Annex", "reads format 1", "format", 2, ""),
        ("name: Annex", "further_verification: {outlet_ration: R}\nname: Annex", "no rule", None, 2, "`outlet_ratio`"),
        ("    depth", "\tdepth", "not valid YAML", None, 12, "not tabs"),
    ],
)  # fmt: skip
def test_an_error_names_the_place_the_cause_and_a_hint(saved, old, new, cause, field, line, hint):
    assert old in EXAMPLE
    file = saved(EXAMPLE.replace(old, new))
    [problem] = problems_of(check, file)
    assert_problem(problem, cause, field=field, line=line, hint=hint)
    assert problem.place.file == str(file)


def test_sections_need_different_names_and_repeated_tags_are_numbered():
    [problem] = problems_of(check, design(sections=design()["sections"] * 2))
    assert_problem(problem, "also named `a`")
    result = check(design({"devices": [{"tag": "Q", "loss": "10 W"}, {"tag": "Q", "loss": "5 W"}]}))
    assert result.results["sections[a].power_loss"].value == 315
    assert "sections[a].devices[Q #2].loss" in result.to_dict()["steps"]


@pytest.mark.parametrize(
    "text", ["", "# nothing", "- a", "just text", "a: 1\n---\nb: 2", "a: *b", "{", "a: \x00"]
)
def test_a_file_that_is_no_design(saved, text):
    assert problems_of(check, saved(text))


@pytest.mark.parametrize("source", ["no-such-file.yaml", EXAMPLES, "a\0b", 42, None])
def test_a_source_that_is_no_file(source):
    assert problems_of(check, source)


def test_json_that_is_not_yaml(saved):
    assert check(saved('\t{"name": "\\ud83d\\ude00"}', "a.json")).to_dict()["name"] == "😀"


@pytest.mark.parametrize("field", ["loss", "quantity", "max_air_temperature"])
def test_a_blank_that_has_a_meaning_is_warned_of(saved, field):
    file = saved(
        design({"devices": [{"tag": "K1", "description": None, "fixed_loss": "3 W", field: None}]})
    )
    [warning] = check(file).to_dict()["warnings"]
    assert warning["field"] == f"sections[a].devices[K1].{field}"


def test_a_shortened_key_gets_its_full_name():
    [problem] = problems_of(check, design({"max_temp": "55 °C"}))
    assert problem.mend == "Did you mean `max_air_temperature`?"
