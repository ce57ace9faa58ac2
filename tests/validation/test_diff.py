"""`rules diff`"""

import shutil

import pytest

from tests.support import EXAMPLES, ROOT
from tests.validation.lifts import lifts, overlay


@pytest.fixture
def diff(run, tmp_path):
    def diff(edits, *options):
        return run("rules", "diff", lifts(tmp_path / "a"), lifts(tmp_path / "b", edits), *options)

    return diff


def edits_of(answer):
    return [
        (each["kind"], each["name"], *edit.values())
        for each in answer.json()["differences"]
        for edit in each["edits"]
    ]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("<= 4 m/s", "< 4 m/s", ("rule", "speed_limit", "require", "speed ≤ 4 m/s", "speed < 4 m/s", True)),
        ("effect: fail", "effect: advise", ("rule", "rope_strength", "otherwise.effect", "fail", "advise", True)),
        ('"12"', '"11"', ("value", "factor", "cases.fast.formula", "12", "11", True)),
        ("[10, 50]", "[10, 50.00001]", ("table", "strength", "(10)", "50", "50.00001", True)),
        ("[10, 50]", "[10, 50], [12, 70]", ("table", "strength", "(12)", None, "70", True)),
        ("    unit: kN\n", "    unit: N\n", ("table", "strength", "unit", "kN", "N", True)),
        ("min: 1}", "min: 1, default: 2}", ("input", "ropes", "default", None, "2", True)),
        ("min: 1}", "min: 1, absent: no ropes}", ("input", "ropes", "absent", None, "no ropes", True)),
        ("[force]", "[force, factor]", ("results", "of the design", "values", "force", "factor, force", True)),
        ('clause: "1"', 'clause: "4"', ("rule", "speed_limit", "clause", "1", "4", False)),
        ("more ropes", "thicker ropes", ("rule", "rope_strength", "otherwise.remedy", "Use more ropes.", "Use thicker ropes.", False)),
    ],
)  # fmt: skip
def test_each_kind_of_change(diff, old, new, expected):
    assert edits_of(diff({old: new}, "--format", "json")) == [expected]


def test_spacing_brackets_and_comments_are_no_change(diff):
    edits = {"factor * load / ropes}": "(factor*load)/ropes}  # per rope", "[8, 30]": "[8.0, 30.0]"}
    assert diff(edits, "--format", "json").json()["same"] is True
    assert "define the same rules" in diff(edits).out


def test_a_case_may_be_named_like_a_key_for_words(run, tmp_path):
    first = lifts(tmp_path / "a", {"  fast: ": "  note: "})
    second = lifts(tmp_path / "b", {"  fast: ": "  note: ", '"12"': '"11"'})
    assert edits_of(run("rules", "diff", first, second, "--format", "json"))[0][-1] is True


def test_words_are_counted_and_shown_on_request(diff):
    edits = {"Use more ropes.": "'Use [red]thicker[/red] ropes.'", "<= 4 m/s": "<= 5 m/s"}
    brief, full = diff(edits), diff(edits, "--all")
    assert brief.code == 0
    assert "B: speed ≤ 5 m/s" in brief.out
    assert "thicker" not in brief.out
    assert "1 changed, 0 only in A, 0 only in B, 1 different only in words" in brief.out
    assert "B: Use [red]thicker[/red] ropes." in full.out


def test_a_renamed_rule_is_in_each_pack_alone(diff):
    text = diff({"speed_limit:": "top_speed:"}).out
    assert "Only in A\n  rule speed_limit  The lift runs at 4 m/s at most. [1]" in text
    assert "Only in B\n  rule top_speed" in text


def test_the_editions(run):
    found = edits_of(
        run("rules", "diff", "iec-tr-60890:2022", "iec-tr-60890:2014", "--format", "json")
    )
    assert (
        "rule",
        "sections.partition_count",
        "require",
        "partitions ≤ 5",
        "partitions ≤ 3",
        True,
    ) in found
    assert (
        "rule",
        "sections.parts.outlet_ratio",
        "otherwise.effect",
        "verify",
        "refuse",
        True,
    ) in found
    assert ("input", "site.ambient", "default", None, "35 °C", True) in found


def test_gost_changes_no_table_and_renumbers_them(run):
    found = edits_of(
        run("rules", "diff", "iec-tr-60890:2022", "gost-35224:2024", "--format", "json")
    )
    assert ("table", "top_factor", "clause", "Table 3", "Table 6", False) in found
    assert not [edit for edit in found if edit[0] == "table" and edit[-1]]


def test_house_rules_lie_over_the_other_argument(run):
    answer = run(
        "rules", "diff", "gost-35224:2024", EXAMPLES / "house-rules", "--format", "json"
    ).json()
    assert {each["action"] for each in answer["differences"]} == {"added"}
    assert answer["after"]["title"] == "GOST 35224-2024 with the house rules of Example Ltd"


def test_a_changed_gate_shows(run, tmp_path):
    own = overlay(tmp_path, "gates: {method: [k]}")
    (edit,) = edits_of(run("rules", "diff", "iec-tr-60890:2022", own, "--format", "json"))
    assert (*edit[:3], *edit[4:]) == ("gate", "method", "values", "k", True)


def test_an_edited_copy_of_a_standard_under_its_own_folder_name(run, tmp_path, monkeypatch):
    copy = shutil.copytree(ROOT / "rules" / "iec-62610-5-2016", tmp_path / "iec-62610-5-2016")
    text = (copy / "conditions.yaml").read_text(encoding="utf-8")
    (copy / "conditions.yaml").write_text(text.replace("== 20 K", "== 25 K"), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    answer = run("rules", "diff", "iec-62610-5:2016", "./iec-62610-5-2016", "--format", "json")
    assert [edit[:3] for edit in edits_of(answer)] == [("rule", "rise_level", "require")]


@pytest.mark.parametrize(
    ("name", "cause"), [("nothing", "not a known standard"), ("no/folder", "no such folder"), ("x" * 5000, "not a known")]
)  # fmt: skip
def test_an_argument_that_names_no_pack(run, name, cause):
    answer = run("rules", "diff", "iec-tr-60890:2022", name)
    assert (answer.code, answer.out) == (2, "")
    assert cause in answer.err


def test_a_pack_that_does_not_load(diff):
    answer = diff({"<= 4 m/s": "<= 4 kN"})
    assert answer.code == 2
    assert "rules.yaml" in answer.err
