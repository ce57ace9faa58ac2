"""`rules export`"""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from rulesengine.evaluation import durable
from rulesengine.packs.library import load_pack, shipped_ids
from rulesengine.packs.nodes import Rule
from tests.validation.lifts import lifts

needs_durable = pytest.mark.skipif(
    not durable.is_installed(), reason="durable-rules is not installed"
)
EDGES = {
    *(("speed", "factor"), ("speed", "speed_limit"), ("diameter", "rope_strength")),
    *(("factor", "force"), ("load", "force"), ("ropes", "force"), ("force", "rope_strength")),
}
GATES = {("speed_limit", "force")}
MARKUP = """'<b>"a" & \\ | `b` [c](d) *e*'"""


def dot_edges(text, ending=""):
    return set(re.findall(rf'(?m)^  "(.+)" -> "(.+)"{ending}$', text))


def test_dot(run, tmp_path):
    text = run("rules", "export", lifts(tmp_path)).out
    assert dot_edges(text) == EDGES
    assert dot_edges(text, r" \[style=dashed\]") == GATES
    assert '"speed_limit" [label="speed_limit\\n[1]\\notherwise refuse", shape=hexagon' in text


def test_mermaid(run, tmp_path):
    text = run("rules", "export", lifts(tmp_path), "--format", "mermaid").out
    names = dict(re.findall(r'(n\d+)[(\[{]+"(\w+)', text))
    for arrow, edges in (("-->", EDGES), ("-.->", GATES)):
        pairs = re.findall(rf"(n\d+) {re.escape(arrow)} (n\d+)", text)
        assert {(names[start], names[end]) for start, end in pairs} == edges


def test_one_item_with_what_it_needs(run, tmp_path):
    command = ("rules", "export", lifts(tmp_path), "--for")
    assert dot_edges(run(*command, "factor").out) == {("speed", "factor")}
    near = {("diameter", "rope_strength"), ("force", "rope_strength")}
    assert dot_edges(run(*command, "rope_strength", "--depth", 1).out) == near


@pytest.mark.parametrize("standard", shipped_ids())
def test_every_rule_is_drawn_and_every_arrow_has_both_ends(run, standard):
    text = run("rules", "export", standard).out
    drawn = set(re.findall(r'(?m)^ +"(.+)" \[label', text))
    assert drawn >= {node.path for node in load_pack(standard).nodes() if isinstance(node, Rule)}
    assert drawn >= {end for edge in dot_edges(text, ".*") for end in edge}


@pytest.mark.parametrize(
    ("format", "escaped"),
    [
        ("dot", '<b>\\"a\\" &amp; \\\\ | `b`'),
        ("mermaid", "#60;b#62;#34;a#34; #38; #92; #124; #96;b#96;"),
        ("markdown", '\\<b\\>"a" \\& \\\\ \\| `b` \\[c\\](d) \\*e\\*'),
    ],
)
def test_a_packs_text_stays_text(run, tmp_path, format, escaped):
    pack = lifts(tmp_path, {'clause: "1"': f"clause: {MARKUP}"})
    assert escaped in run("rules", "export", pack, "--format", format).out


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--for", "rise_tpo"), "Did you mean `rise_top`?"),
        (("--for", "total_loss"), "could mean `sections.devices.total_loss`"),
        (("--depth", 2), "Name one with `--for`"),
        (("--for", "k", "--format", "durable"), "cuts down a graph"),
        (("gost-35224:2024", "--standard", "iec-tr-60890:2014"), "not both"),
    ],
)
def test_bad_usage(run, options, cause):
    answer = run("rules", "export", *options)
    assert (answer.code, answer.out) == (2, "")
    assert cause in answer.err


def fired(export, posts):
    """`posts` holds a ruleset's name and its operands, spelt as in the legend."""
    messages = []
    for name, operands in posts:
        keys = {text: key for key, text in export["legend"][name]["operands"].items()}
        messages.append((name, {keys[text]: value for text, value in operands.items()}))
    job = json.dumps({"rulesets": export["rulesets"], "messages": messages})
    command = [sys.executable, Path(__file__).with_name("durable_host.py")]
    done = subprocess.run(command, input=job, capture_output=True, encoding="utf-8", timeout=120)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@needs_durable
def test_the_export_fires_in_durable_rules_own_host(run):
    ac = {"is_assembly": True, "is_ac": True, "conductor_current": 0}
    leaning = {"is_ventilated": True, "passes_without_credit": False}
    cases = [
        ("ambient_range", {"site.ambient": 323.15}, "met"),
        ("ambient_range", {"site.ambient": 323.2}, "violated"),
        ("ac_current", {**ac, "supply.current": 1600}, "met"),
        ("ac_current", {**ac, "supply.current": 1601}, "violated"),
        ("ac_current", {**ac, "is_ac": False, "supply.current": 100}, "not_relevant"),
        ("ac_current", {**ac, "is_ac": False, "supply.current": 1601}, "not_relevant"),
        ("ac_current", ac, "unknown"),
        ("wall_construction", {"enclosure.wall": "layered"}, "met"),
        ("wall_construction", {"enclosure.wall": "air_gap"}, "violated"),
        (
            "sections.parts.outlet_ratio",
            {**leaning, "outlet": 0.036, "1.1 × inlet": 0.033},
            "met",
        ),
        (
            "sections.parts.outlet_ratio",
            {**leaning, "outlet": 0.03, "1.1 × inlet": 0.033},
            "violated",
        ),
        (
            "sections.parts.outlet_ratio",
            {**leaning, "outlet": 110, "1.1 × inlet": 1.1 * 100},
            "met",
        ),
        (
            "sections.parts.outlet_ratio",
            {**leaning, "outlet": -5, "1.1 × inlet": -5},
            "met",
        ),
        ("sections.parts.outlet_ratio", {**leaning, "outlet": 0.03}, "unknown"),
    ]
    export = run("rules", "export", "--format", "durable").json()
    assert fired(export, [case[:2] for case in cases]) == [case[2] for case in cases]


@pytest.mark.parametrize("standard", shipped_ids())
def test_every_rule_of_a_standard_is_exported(run, standard):
    export = run("rules", "export", standard, "--format", "durable").json()
    rules = {node.path: node for node in load_pack(standard).nodes() if isinstance(node, Rule)}
    assert export["left_out"] == {}
    assert export["rulesets"].keys() == export["legend"].keys() >= rules.keys()
    assert all(export["legend"][path]["effect"] == rule.effect for path, rule in rules.items())


@needs_durable
@pytest.mark.parametrize("standard", shipped_ids())
def test_every_standard_loads_in_the_host(run, standard):
    export = run("rules", "export", standard, "--format", "durable").json()
    name = next(name for name, entry in export["legend"].items() if entry["kind"] == "rule")
    assert fired(export, [(name, {})]) == ["unknown"]


@pytest.mark.parametrize(
    ("condition", "reason"),
    [
        ("speed >= 0.01 mm/s", "exponent"),
        (" or ".join(f"ropes == {n}" for n in range(9)), "more parts"),
    ],
)
def test_what_durable_rules_cannot_take_is_named(run, tmp_path, condition, reason):
    pack = lifts(tmp_path, {"speed <= 4 m/s": condition})
    export = run("rules", "export", pack, "--format", "durable").json()
    assert list(export["rulesets"]) == ["rope_strength"]
    assert reason in export["left_out"]["speed_limit"]
