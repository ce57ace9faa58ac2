"""Rounding never hides how a rule was decided."""

import pytest

from rulesengine.audit.records import make_record
from rulesengine.designs.loading import open_design
from rulesengine.render.document import render_html
from rulesengine.results.evaluation import evaluate
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.web.workbench.summary import summary_of
from tests.render.reading import Html, tidy
from tests.support import design, write_pack

SHELF = """
inputs: {mass: {unit: kg}, limit: {unit: kg}}
values:
  load: {clause: "1", unit: kg, formula: mass / 3}
  is_light: {clause: "1", formula: load <= limit}
rules:
  rating: {says: Light enough., clause: "2", require: %s, otherwise: {effect: fail}}
results: [load]
"""


@pytest.fixture
def shown(run, saved):
    """The text of the terminal, of JUnit, of the report's first page and of the workbench."""

    def shown(data, rules=None):
        opened = open_design(data)
        evaluation = evaluate(opened.facts(opened.pack(None, rules)))
        command = ["check", saved(data), *(["--rules", rules] if rules else [])]
        report = Html(render_html(evaluation, make_record(evaluation)))
        numbers = summary_of(evaluation, FieldPointers(evaluation.facts))["numbers"]
        texts = [
            run(*command).out,
            run(*command, "--format", "junit").out,
            report.text,
            " ".join(value["text"] for each in numbers for value in each["values"]),
        ]
        return evaluation.verdict, list(map(tidy, texts))

    return shown


def test_air_just_above_its_limit(shown):
    """Example 1 of Annex A rises by 18.23486 K."""
    verdict, texts = shown(design(site={"ambient": "36.768 °C"}))
    assert verdict == "fail"
    for text in texts:
        assert "55.003 °C" in text
        assert "55.0 °C" not in text
        assert "0.0 K" not in text


def test_a_capacity_does_not_read_as_the_load_that_exceeds_it(shown):
    """(19.9998 K / 18.23486 K) ^ (1 / 0.804) × 300 W is 336.53 W."""
    verdict, texts = shown(design({"power_loss": "336.54 W"}, site={"ambient": "35.0002 °C"}))
    assert verdict == "fail"
    assert all("336.53" in text for text in texts)


@pytest.mark.parametrize(("load", "verdict"), [("3556.45 W", "fail"), ("3556.4 W", "pass")])
def test_a_cabinet_at_its_capacity(shown, load, verdict):
    cabinet = {"width": "600 mm", "depth": "600 mm", "height": "2 m", "airflow": "1000 m³/h"}
    cabinet |= {"indoor": True, "standalone": True, "sealed": False, "fans": "cabinet"}
    data = {"standard": "iec-62610-5:2016", "cabinet": cabinet, "temperature_rise": "10 K"}
    found, texts = shown(data | {"heat_load": load})
    assert found == verdict
    for text in texts:
        assert "3556.4 W" in text
        assert "3556 W" not in text


@pytest.mark.parametrize(
    "require",
    ["load <= limit", "load <= 60 kg", "is_light", "0 kg < 2 * load <= limit + 60 kg"],
)
@pytest.mark.parametrize(
    ("mass", "figure"), [("180.006", "60.002"), ("180.000006", "60.000002"), ("150.1", "50.0")]
)
def test_any_pack_gets_digits_only_where_they_tell(shown, tmp_path, require, mass, figure):
    rules = write_pack(tmp_path / "shelf", SHELF % require)
    _, texts = shown({"mass": f"{mass} kg", "limit": "60 kg"}, rules)
    for text in texts:
        assert f"{figure} kg" in text
        assert "60.0 kg" not in text
