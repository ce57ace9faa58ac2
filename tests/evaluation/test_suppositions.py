"""`suppose`, on a small pack: vans whose crates may be weighed wet."""

import pytest

from rulesengine import InputError, check
from rulesengine.packs.library import load_pack
from tests.render.boards import evaluated
from tests.render.reading import html, pages, pdf, squeezed
from tests.support import assert_problem, problems_of, write_pack

PACK = """\
inputs:
  rain: {type: flag}
  vans:
    item: van
    named_by: name
    fields:
      name: {type: text}
      rating: {unit: kg}
      axle_count: {type: integer}
      crates: {item: crate, fields: {dry: {unit: kg}}}
calculation share:
  parameters: {whole: What is shared., ways: Among how many.}
  values:
    each: {clause: "4", unit: kg, formula: whole / ways}
for vans.crates:
  values:
    soaked: {clause: "1", unit: kg, formula: 3 * dry}
    mass: {clause: "1", unit: kg, formula: factor * dry}
  rules:
    liftable: {says: Light enough., clause: "1", require: mass <= 100 kg, otherwise: {effect: verify}}
for vans:
  values:
    factor: {clause: "2", unit: 1, formula: "1"}
    load: {clause: "2", unit: kg, formula: sum(mass for crates)}
    spare: {clause: "3", unit: kg, formula: rating - load}
    axles_used: {clause: "4", unit: 1, formula: axle_count}
    axle_load: {clause: "4", unit: kg, formula: max(each for axles)}
    heaviest: {clause: "5", formula: item_with_greatest(mass for crates)}
    heaviest_mass: {same_as: heaviest.mass}
    wet_verdict: {clause: "6", formula: verdict(wet)}
    wet_spare: {clause: "6", unit: kg, when: rain, formula: wet.spare}
  reuse:
    axles: {clause: "4", calculation: share, item: axle, count: axles_used, with: {whole: load, ways: axles_used}}
    half: {clause: "4", calculation: share, with: {whole: load, ways: "2"}}
  rules:
    weighable: {says: On the scale., clause: "2", require: load <= 1000 kg, gates: [spare], otherwise: {effect: refuse}}
    carried: {says: Within its rating., clause: "3", require: spare >= 0 kg, otherwise: {effect: fail}}
  suppose:
    wet: {says: The van in the rain., clause: "6", when: rain, with: {factor: "2"}}
  results: [load, spare]
"""


def pack_with(folder, values=(), suppose=()):
    """Each is a line to add for a van."""
    text = PACK
    for anchor, lines in (("    factor:", values), ("    wet:", suppose)):
        text = text.replace(anchor, "".join(f"    {line}\n" for line in lines) + anchor)
    return write_pack(folder, text)


def fleet(*crates, rating=200, **facts):
    van = {"name": "a", "rating": f"{rating} kg", "axle_count": 2}
    van["crates"] = [{"dry": f"{mass} kg"} for mass in crates]
    return {"vans": [van], **({"rain": True} | facts)}


def traced(data, rules):
    """The result, and van a's steps. Every id that a step names is a step."""
    result = check(data, rules=rules).to_dict()
    steps = result["steps"]
    for step in steps.values():
        named = [key for name in ("uses", "chosen_by", "gated_by") for key in step.get(name, ())]
        assert {*named, *(step[name] for name in ("same_as", "supposed") if name in step)} <= {
            *steps
        }
    return result, {key.removeprefix("vans[a]."): step for key, step in steps.items()}


def read(tmp_path, formula, setting=None):
    suppose = [f'other: {{clause: "7", with: {{{setting}}}}}'] if setting else []
    rules = pack_with(tmp_path, [f'seen: {{clause: "7", unit: kg, formula: {formula}}}'], suppose)
    result, steps = traced(fleet(10, 30), rules)
    assert (result["verdict"], steps["load"]["value"], steps["axle_load"]["value"]) == (
        "pass",
        40,
        20,
    )
    return steps["seen"]["value"]


@pytest.mark.parametrize(
    ("formula", "setting", "expected"),
    [
        ("wet.load", None, 80),
        ("wet.rating", None, 200),
        ("wet.axle_load", None, 40),
        ("wet.half.each", None, 40),
        ("wet.heaviest_mass", None, 60),
        ("wet.heaviest.mass", None, 60),
        ("other.load", "crates.mass: soaked", 120),
        ("other.heaviest_mass", "crates.mass: 7 kg", 7),
        ("other.axle_load", 'axles_used: "4"', 10),
        ("other.axle_load", 'axles_used: "4", factor: "3"', 30),
        ("other.spare", "load: rating", 0),
        # A setting is read from the real van, so these two change places.
        ("other.load - other.spare", "load: spare, spare: load", 120),
    ],
)
def test_all_that_follows_from_a_setting_is_calculated_again(tmp_path, formula, setting, expected):
    assert read(tmp_path, formula, setting) == expected


@pytest.mark.parametrize(
    ("crates", "rating", "verdict"),
    [
        ((10, 30), 200, "pass"),
        ((10, 60), 200, "conditional"),
        ((40, 40, 40), 200, "fail"),
        ((90,) * 6, 5000, "not_applicable"),
    ],
)
def test_its_verdict_is_not_the_designs(tmp_path, crates, rating, verdict):
    result, steps = traced(fleet(*crates, rating=rating), pack_with(tmp_path))
    assert steps["wet"]["value"] == steps["wet_verdict"]["value"] == verdict
    assert (result["verdict"], result["obligations"], result["faults"]) == ("pass", [], [])
    assert list(result["results"]) == ["vans[a].load", "vans[a].spare"]
    assert {step["outcome"] for step in steps.values() if step["kind"] == "rule"} == {"met"}


def test_each_item_has_its_own(tmp_path):
    data = fleet(10)
    data["vans"].append(fleet(40, 40, 40)["vans"][0] | {"name": "b"})
    _, steps = traced(data, pack_with(tmp_path))
    assert (steps["wet"]["value"], steps["vans[b].wet"]["value"]) == ("pass", "fail")


def test_only_what_may_differ_has_a_step_and_it_is_marked(tmp_path):
    _, steps = traced(fleet(10), pack_with(tmp_path))
    assert steps["wet.spare"]["uses"] == ["vans[a].rating", "vans[a].wet.load"]
    assert steps["wet.spare"]["substituted"] == "200 kg − 20 kg"
    assert (steps["wet.factor"]["clause"], steps["wet.factor"]["case"]) == ("6", "supposed")
    assert (steps["wet.carried"]["kind"], steps["wet.carried"]["value"]) == ("value", True)
    for key, step in steps.items():
        assert step.get("supposed") == ("vans[a].wet" if key.startswith("wet.") else None)


def test_it_is_not_relevant_where_its_when_is_false(tmp_path):
    value = 'cramped: {clause: "7", formula: rain and wet.spare < 0 kg}'
    _, steps = traced(fleet(10, rain=False), pack_with(tmp_path, [value]))
    assert steps["wet_verdict"]["value"] == "not_relevant"
    assert steps["cramped"]["substituted"] == "rain"
    assert not [key for key in steps if key.partition(".")[0] == "wet"]


def test_it_is_incomplete_where_its_when_is_unknown(tmp_path):
    data = fleet(10)
    del data["rain"]
    rules = write_pack(
        tmp_path, PACK.replace("when: rain, formula", "formula").replace("spare]\n", "wet_spare]\n")
    )
    result, steps = traced(data, rules)
    assert (steps["wet"]["status"], steps["wet_verdict"]["value"]) == ("unknown", "incomplete")
    assert (result["verdict"], result["missing"]) == ("incomplete", ["rain"])


def test_a_fact_that_is_missing_inside_it_leaves_it_incomplete(tmp_path):
    data = fleet(10)
    del data["vans"][0]["rating"]
    _, steps = traced(data, pack_with(tmp_path))
    assert (steps["wet"]["value"], steps["wet.spare"]["status"]) == ("incomplete", "unknown")


def test_its_own_refusal_withholds_only_inside_it(tmp_path):
    _, steps = traced(fleet(*[90] * 6, rating=5000), pack_with(tmp_path))
    assert steps["spare"]["value"] == 4460
    for key in ("wet.spare", "wet_spare"):
        assert steps[key]["status"] == "withheld"
        assert not {"value", "substituted"} & steps[key].keys()


def test_what_a_refusal_outside_it_withholds_stays_withheld(tmp_path):
    rule = 'rated: {says: S., clause: "3", require: rating < 1 kg, gates: [spare], otherwise: {effect: refuse}}'
    rules = write_pack(tmp_path, PACK.replace("    carried:", f"    {rule}\n    carried:"))
    result, steps = traced(fleet(10), rules)
    assert result["verdict"] == "not_applicable"
    assert {steps[key]["status"] for key in ("spare", "wet.spare", "wet_spare")} == {"withheld"}
    assert steps["wet"]["value"] != "pass"


def test_a_supposed_number_is_explained_only_when_asked_for_by_name(tmp_path):
    value = 'drip: {clause: "7", unit: kg, when: factor > 1, formula: load / 10}'
    seen = 'seen: {clause: "7", unit: kg, formula: wet.drip}'
    result = check(fleet(10), rules=pack_with(tmp_path, [value, seen]))
    assert result.explain("wet.drip").startswith("vans[a].wet.drip = 2 kg")
    assert result.explain("mass").startswith("vans[a].crates[1].mass = 10 kg")
    with pytest.raises(InputError, match="has no step"):
        result.explain("drip")


def test_a_fault_inside_it_is_not_reported_as_the_designs(tmp_path, run, saved):
    seen = 'seen: {clause: "7", formula: verdict(none) == "pass"}'
    text = PACK.replace("formula: rating - load", "formula: rating - load / factor")
    text = text.replace("    wet:", '    none: {clause: "7", with: {factor: "0"}}\n    wet:')
    rules = write_pack(tmp_path / "pack", text.replace("    factor:", f"    {seen}\n    factor:"))
    _, steps = traced(fleet(10), rules)
    assert (steps["none"]["value"], steps["none.spare"]["status"]) == (
        "not_applicable",
        "uncomputable",
    )
    junit = run("check", saved(fleet(10)), "--rules", rules, "--format", "junit")
    assert junit.code == 0
    assert "none.spare" not in junit.out


@pytest.mark.parametrize(
    ("more", "heading"),
    [
        ("", "Supposed: van a, wet"),
        (
            'suppose:\n  light: {clause: "8", with: {vans.factor: "0.5"}}\n'
            'rules:\n  lighter: {says: S., clause: "8", require: verdict(light) != "fail", otherwise: {effect: advise}}\n',
            "Supposed: van a, light",
        ),
    ],
)
def test_a_report_sets_supposed_steps_apart(tmp_path, more, heading):
    evaluation, record = evaluated(fleet(40, 40, 40), None, write_pack(tmp_path, PACK + more))
    page = html(evaluation, record)
    assert set(evaluation.relevant.steps) <= set(page.values("data-id"))
    assert {href.removeprefix("#") for href in page.values("href")} <= set(page.values("id"))
    assert heading in page.text
    assert "Not met" not in page.text
    assert "exceeded" not in page.chapter("Conditions")
    title = f"Vans, supposed: {heading.rpartition(' ')[2]}"
    assert squeezed(title) in "".join(pages(pdf(evaluation, record)))


def test_rules_show_says_when_it_applies_and_what_it_sets(tmp_path, run):
    shown = " ".join(run("rules", "show", "wet", "--rules", pack_with(tmp_path)).out.split())
    assert "When rain Sets factor to 2" in shown


@pytest.mark.parametrize(
    ("supposition", "cause"),
    [
        ('{with: {factor: "2"}}', "`clause` is missing"),
        ('{clause: "7"}', "`with` is missing"),
        ('{clause: "7", with: {}}', "`with` is missing"),
        ('{clause: "7", with: {factr: "2"}}', "`factr` is not a value here"),
        ('{clause: "7", with: {rating: 1 kg}}', "`rating` is not a value here"),
        ('{clause: "7", with: {carried: "true"}}', "`carried` is not a value here"),
        ('{clause: "7", with: {factor: ~}}', "`factor` is missing"),
        ('{clause: "7", with: {factor: 2 kg}}', "of mass, not a plain number"),
        ('{clause: "7", with: {factor: 1 + 1}}', "a name or a constant"),
        ('{clause: "7", with: {factor: nothing}}', "`nothing` is not defined here"),
        ('{clause: "7", when: load, with: {factor: "2"}}', "of mass, not a yes or no"),
        ('{clause: "7", formula: "1", with: {factor: "2"}}', "`formula`"),
        ('{clause: "7", with: {axles_used: "3", axles.each: 1 kg}}', "also changes `axles`"),
        ('{clause: "7", when: other.load > 0 kg, with: {factor: "2"}}', "depends on itself"),
    ],
)
def test_a_mistake_in_a_supposition(tmp_path, supposition, cause):
    [problem] = problems_of(load_pack, rules=pack_with(tmp_path, [], [f"other: {supposition}"]))
    assert_problem(problem, cause, line=PACK[: PACK.index("    wet:")].count("\n") + 1)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("wet.lod > 0 kg", "`wet.lod` is not defined here"),
        ("wet > 0 kg", "cannot compare a supposition"),
        ('verdict(load) == "pass"', "`verdict` takes a supposition"),
        ('verdict(wet) == "passed"', "`passed` is not one of the choices"),
        ("wet.wet.load > 0 kg", "`wet` cannot be read through `wet`"),
        ("sum(mass for wet.crates) > 0 kg", "cannot range through another item"),
    ],
)
def test_a_mistake_in_reading_one(tmp_path, formula, cause):
    value = f"seen:\n      clause: '7'\n      formula: {formula}"
    [problem] = problems_of(load_pack, rules=pack_with(tmp_path, [value]))
    assert_problem(problem, cause, field="seen")
