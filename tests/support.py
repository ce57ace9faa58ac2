"""Designs and packs for tests, and one way to assert an error."""

import copy
import textwrap
from pathlib import Path

import pytest

import rulesengine

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "docs" / "examples"
REGENERATE = "python -m tests.regenerate"

# IEC TR 60890:2022, Annex A, Example 1, with a site and a supply that meet every condition.
_EXAMPLE_1 = {
    "site": {"ambient": "35 °C", "ambient_peak": "40 °C", "sun": False},
    "supply": {"kind": "ac", "current": "160 A", "frequency": "50 Hz"},
    "enclosure": {"material": "steel", "coating": "both_sides", "wall": "single"},
    "statements": {"even_losses": True, "free_circulation": True, "loss_data_complete": True},
    "sections": [
        {
            "name": "a",
            "height": "2200 mm",
            "width": "1000 mm",
            "depth": "500 mm",
            "covered": [],
            "partitions": 0,
            "power_loss": "300 W",
            "max_air_temperature": "55 °C",
        }
    ],
}


def design(section=None, **changes):
    """Example 1 with changes to its section and its groups. None removes a field."""
    data = copy.deepcopy(_EXAMPLE_1)
    _change(data["sections"][0], section or {})
    _change(data, changes)
    return data


def _change(data, changes):
    for key, value in changes.items():
        if value is None:
            data.pop(key, None)
        elif isinstance(value, dict) and isinstance(data.get(key), dict):
            _change(data[key], value)
        else:
            data[key] = copy.deepcopy(value)


def write_pack(folder, body, header="id: test\ntitle: Test\nversion: 1\n"):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pack.yaml").write_text(header, encoding="utf-8")
    (folder / "rules.yaml").write_text(textwrap.dedent(body).lstrip("\n"), encoding="utf-8")
    return folder


def problems_of(call, *arguments, **options):
    with pytest.raises(rulesengine.InputError) as raised:
        call(*arguments, **options)
    return raised.value.problems


def assert_problem(problem, cause, *, field=None, line=None, column=None, hint=None):
    """An error is one plain line with no internal names, at the right place, then help."""
    assert cause in problem.cause
    assert "\n" not in problem.cause
    assert not any(word in problem.cause for word in ("Error", "None", "Scalar", "Mapping"))
    assert field is None or problem.field == field
    assert line is None or problem.place.line == line
    assert column is None or problem.place.column == column
    assert hint is None or hint in problem.mend
